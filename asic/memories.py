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


@dataclass(frozen=True, order=True)
class Shape:
    words: int
    bits: int

    @property
    def define(self) -> str:
        """The Verilog macro that selects this size in a wrapper that several designs share."""
        return f"ECG_RAM_{self.words}x{self.bits}"


@dataclass(frozen=True)
class Bank:
    """Macros side by side, lowest bits first, for `words` addresses from `first` on."""

    first: int
    words: int
    macros: Sequence[Macro]


@dataclass(frozen=True)
class Tiling:
    """With no banks, the memory is made of flip-flops."""

    shape: Shape
    banks: Sequence[Bank]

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


def tile(shape: Shape, technology: Technology) -> Tiling:
    """The arrangement with the least area."""
    flip_flop = min(cell.area for cell in technology.cells.values() if cell.flip_flop)
    macros = technology.macros.values()
    rows = {
        words: _smallest_row([macro for macro in macros if macro.words >= words], shape.bits)
        for words in sorted({macro.words for macro in macros}, reverse=True)
    }

    def cost(depths: Sequence[int]) -> float:
        return sum(_area(rows[d]) + _BANK_OVERHEAD * flip_flop * shape.bits for d in depths)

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
    bits = shape.words * shape.bits
    if not depths or bits * flip_flop * _FLIP_FLOP_OVERHEAD < cost(depths):
        check_fits_flip_flops(bits, f"a memory of {shape.words} x {shape.bits} bits")
        return Tiling(shape, ())
    banks = [Bank(sum(depths[:index]), depth, rows[depth]) for index, depth in enumerate(depths)]
    return Tiling(shape, banks)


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
