"""Builds each `ecg_ram` from SRAM macros, or leaves it to flip-flops where those are smaller."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from cardiocore.asic.technology import Macro, Technology
from cardiocore.asic.templating import render
from cardiocore.models.errors import InputError

MOST_FLIP_FLOP_BITS = 1 << 15
# A stored bit's share of the read multiplexer and the clock gates, on top of its flip-flop.
_FLIP_FLOP_OVERHEAD = 1.4
# What a further bank costs for each bit of the word, in flip-flops: multiplexer and buffers.
_BANK_OVERHEAD = 0.5
# How many words may share a row of the macros.
_FOLDS = (2, 4, 8)
# A wider macro takes more energy an access, so folding must save this share of the area.
_LEAST_FOLD_GAIN = 0.05


@dataclass(frozen=True, order=True)
class Shape:
    words: int
    bits: int

    @property
    def define(self) -> str:
        """The Verilog macro that selects this size in a wrapper that several designs share."""
        return f"ECG_RAM_{self.words}x{self.bits}"

    def folded(self, fold: int) -> "Shape":
        return Shape(-(-self.words // fold), self.bits * fold)


@dataclass(frozen=True)
class Bank:
    """Macros side by side, lowest bits first, for `words` rows from `first` on."""

    first: int
    words: int
    macros: Sequence[Macro]


@dataclass(frozen=True)
class Tiling:
    """`fold` neighbouring words share a row. With no banks, the memory is made of flip-flops."""

    shape: Shape
    banks: Sequence[Bank]
    fold: int = 1

    @property
    def macros(self) -> list[Macro]:
        return [macro for bank in self.banks for macro in bank.macros]

    @property
    def instances(self) -> list[str]:
        """The macros' names within `ecg_ram`."""
        return [
            f"g_{self.shape.words}x{self.shape.bits}.u_sram{row}_{column}"
            for row, bank in enumerate(self.banks)
            for column in range(len(bank.macros))
        ]


def _area(macros: Iterable[Macro]) -> float:
    return sum(macro.cell.area for macro in macros)


def _smallest_row(macros: Sequence[Macro], bits: int) -> list[Macro]:
    best: list[list[Macro]] = [[]]
    for wanted in range(1, bits + 1):
        best.append(min(([m, *best[max(0, wanted - m.bits)]] for m in macros), key=_area))
    return sorted(best[-1], key=lambda macro: -macro.bits)


def _smallest_banks(shape: Shape, macros: Sequence[Macro], bank_area: float) -> list[Bank]:
    """`bank_area` is the logic's that comes with each bank."""
    rows = {
        words: _smallest_row([macro for macro in macros if macro.words >= words], shape.bits)
        for words in sorted({macro.words for macro in macros}, reverse=True)
    }

    def cost(depths: Sequence[int]) -> float:
        return sum(_area(rows[d]) + bank_area for d in depths)

    @cache
    def stack(words: int, deepest: int) -> tuple[int, ...]:
        """The deepest banks come first, so that each starts at a multiple of its size."""
        options = []
        for depth in (depth for depth in rows if depth <= deepest):
            whole, rest = divmod(words, depth)
            options.append((depth,) * (whole + bool(rest)))
            if whole and rest and depth > min(rows):
                options.append((depth,) * whole + stack(rest, depth - 1))
        return min(options, key=cost)

    depths = stack(shape.words, max(rows)) if rows else ()
    return [Bank(sum(depths[:index]), depth, rows[depth]) for index, depth in enumerate(depths)]


def tile(shape: Shape, technology: Technology) -> Tiling:
    """The arrangement with the least area."""
    flip_flop = min(cell.area for cell in technology.cells.values() if cell.flip_flop)
    bank_area = _BANK_OVERHEAD * flip_flop * shape.bits

    def tiling(fold: int) -> Tiling:
        macros = [macro for macro in technology.macros.values() if macro.mask or fold == 1]
        return Tiling(shape, _smallest_banks(shape.folded(fold), macros, fold * bank_area), fold)

    def area(its: Tiling) -> float:
        return _area(its.macros) + len(its.banks) * its.fold * bank_area

    best, bits = tiling(1), shape.words * shape.bits
    for folded in (tiling(fold) for fold in _FOLDS if fold < shape.words):
        if folded.banks and area(folded) < (1 - _LEAST_FOLD_GAIN) * area(best):
            best = folded
    if not best.banks or bits * flip_flop * _FLIP_FLOP_OVERHEAD < area(best):
        check_fits_flip_flops(bits, f"a memory of {shape.words} x {shape.bits} bits")
        return Tiling(shape, ())
    return best


def check_fits_flip_flops(bits: int, what: str) -> None:
    if bits > MOST_FLIP_FLOP_BITS:
        raise InputError(
            f"{what} is too large for flip-flops (at most {MOST_FLIP_FLOP_BITS:,} bits). It must "
            "be an ecg_ram, and the library needs SRAM macros that --cell-map names"
        )


def ram_wrapper(tilings: Iterable[Tiling], *, selectable: bool = False) -> str:
    """The Verilog that takes the place of rtl/common/ecg_ram.v."""
    by_shape = {tiling.shape: tiling for tiling in tilings if tiling.banks}
    in_order = [by_shape[shape] for shape in sorted(by_shape)]
    return render("ecg_ram.v.j2", tilings=in_order, selectable=selectable)
