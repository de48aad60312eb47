"""SAIF, the switching file of power tools, from the VCD file of a bulk run."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cardiocore.tb.harness.mailbox import CLOCK_PERIOD_NS

SCOPE = ("bench_top", "dut")
_LEVELS = {"0": 0, "1": 1}
_UNKNOWN = 2


@dataclass(slots=True)
class _Bit:
    level: int = _UNKNOWN
    since: int = 0
    toggles: int = 0
    # At 0, at 1, and at X or Z.
    times: list[int] = field(default_factory=lambda: [0, 0, 0])

    def change(self, level: int, now: int) -> None:
        self.times[self.level] += now - self.since
        self.toggles += self.level + level == 1
        self.level, self.since = level, now


@dataclass
class _Scope:
    nets: dict[str, _Bit] = field(default_factory=dict)
    children: dict[str, "_Scope"] = field(default_factory=dict)


def _bit_names(name: str, span: str, width: int) -> list[str]:
    """The most significant first, as a VCD value has them."""
    if not (ends := re.fullmatch(r"\[(-?\d+):(-?\d+)\]", span)):
        return [name + span] if width == 1 else [f"{name}[{i}]" for i in reversed(range(width))]
    left, right = map(int, ends.groups())
    return [f"{name}[{left + k * (1 if right > left else -1)}]" for k in range(width)]


def _read_header(
    lines: Iterator[str], cells: Container[str]
) -> tuple[_Scope, dict[str, list[_Bit]]]:
    """The design's scope, and its signals by their codes."""
    root, signals = _Scope(), dict[str, list[_Bit]]()
    # None inside a cell.
    scopes, path = list[_Scope | None]([root]), list[str]()
    for line in lines:
        match line.split():
            case ["$scope", _, name, *_]:
                path.append(name.removeprefix("\\"))
                parent = scopes[-1] if path[-1] not in cells else None
                scopes.append(parent and parent.children.setdefault(name, _Scope()))
            case ["$upscope", *_]:
                del scopes[-1], path[-1]
            case ["$var", "wire" | "reg", width, code, name, span, *_]:
                if (scope := scopes[-1]) is None or tuple(path[:2]) != SCOPE:
                    continue
                bits = signals.setdefault(code, [_Bit() for _ in range(int(width))])
                names = _bit_names(name, span.removesuffix("$end"), len(bits))
                scope.nets |= zip(names, bits, strict=True)
            case ["$enddefinitions", *_]:
                break
    return root.children[SCOPE[0]].children[SCOPE[1]], signals


def _count(lines: Iterable[str], signals: dict[str, list[_Bit]]) -> int:
    """Returns the last time."""
    now = 0
    for line in lines:
        mark = line[0]
        if mark == "#":
            now = int(line[1:])
        elif mark in "01xz":
            for bit in signals.get(line[1:-1], ()):
                bit.change(_LEVELS.get(mark, _UNKNOWN), now)
        elif mark == "b":
            digits, code = line[1:].split()
            bits = signals.get(code, ())
            padded = digits.rjust(len(bits), "0" if digits[0] == "1" else digits[0])
            for bit, digit in zip(bits, padded, strict=False):
                bit.change(_LEVELS.get(digit, _UNKNOWN), now)
    for bits in signals.values():
        for bit in bits:
            bit.change(bit.level, now)
    return now


def _escaped(name: str) -> str:
    return re.sub(r"\W", r"\\\g<0>", name.removeprefix("\\"))


def _instance(name: str, scope: _Scope, scale: float) -> Iterator[str]:
    yield f"(INSTANCE {_escaped(name)}"
    if scope.nets:
        yield "(NET"
        for net, bit in scope.nets.items():
            low, high, unknown = (round(time * scale) for time in bit.times)
            yield f"  ({_escaped(net)} (T0 {low}) (T1 {high}) (TX {unknown}) (TC {bit.toggles}))"
        yield ")"
    for child, inner in scope.children.items():
        yield from _instance(child, inner, scale)
    yield ")"


def write_saif(vcd: Path, saif: Path, clock_hz: int, cells: Container[str]) -> None:
    """Timed at `clock_hz`, and without what is inside the instances named in `cells`."""
    scale = 1e9 / clock_hz / CLOCK_PERIOD_NS
    with vcd.open(encoding="utf-8", errors="replace") as lines:
        design, signals = _read_header(lines, cells)
        end = _count(lines, signals)
    header = [
        "(SAIFILE",
        '(SAIFVERSION "2.0")',
        '(DIRECTION "backward")',
        '(PROGRAM_NAME "cardiocore")',
        "(DIVIDER / )",
        "(TIMESCALE 1 ns)",
        f"(DURATION {round(end * scale)})",
    ]
    bench = _instance(SCOPE[0], _Scope(children={SCOPE[1]: design}), scale)
    saif.write_text("\n".join([*header, *bench, ")", ""]), encoding="utf-8")
