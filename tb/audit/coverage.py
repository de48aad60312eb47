"""Line coverage of each RTL file, merged over the benches."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.clean_run import CleanRun
from cardiocore.tb.audit.mutants import code_of
from cardiocore.tb.audit.probes import merged
from cardiocore.tb.audit.tokens import Token, tokens_of

_PROCEDURAL = re.compile(r"^[^/\n]*\balways\b", re.MULTILINE)
_MODULE = re.compile(r"^[ \t]*module\b.*?\bendmodule\b", re.MULTILINE | re.DOTALL)
_CONSTANTS = ("localparam", "parameter")


@dataclass(frozen=True)
class FileCoverage:
    file: str
    simulated: bool
    # By line. One with several blocks or branches on it has the count of the rarest.
    hits: dict[int, int]
    # Left out of `hits`, as they run only while the design is compiled.
    elaboration_lines: int = 0

    @property
    def missed(self) -> list[int]:
        return [line for line, count in self.hits.items() if not count]


def _functions(tokens: list[Token]) -> dict[str, range]:
    """The tokens of each, by its name."""
    found = {}
    texts = [token.text for token in tokens]
    opens = [at for at, token in enumerate(tokens) if token.text in ("(", ";") and not token.depth]
    for start in (index for index, text in enumerate(texts) if text == "function"):
        ports = next(at for at in opens if at >= start)
        found[texts[ports - 1]] = range(start, texts.index("endfunction", start) + 1)
    return found


def elaboration_lines(text: str) -> set[int]:
    """The lines of functions that are called, but only for parameters or by other such ones.

    They run in the compiler, where nothing counts them.
    """
    tokens = tokens_of(text)
    functions = _functions(tokens)
    calls = {
        name: [at for at, token in enumerate(tokens) if token.text == name and at not in span]
        for name, span in functions.items()
    }
    constant: set[int] = {at for at, token in enumerate(tokens) if token.declares in _CONSTANTS}
    lines: set[int] = set()
    while ready := [name for name, places in calls.items() if places and constant >= {*places}]:
        for name in ready:
            del calls[name]
            span = functions[name]
            constant.update(span)
            first, last = (text.count("\n", 0, tokens[at].start) + 1 for at in (span[0], span[-1]))
            lines.update(range(first, last + 1))
    return lines


def _every_line_missed(text: str, first: int = 1) -> dict[int, int]:
    return {number: 0 for number, line in enumerate(text.split("\n"), first) if code_of(line)}


def line_coverage(
    checkout: Checkout, files: Iterable[str], runs: Sequence[CleanRun]
) -> list[FileCoverage]:
    simulated = {file for run in runs for file in run.files("verilator")}
    points = merged(point for run in runs for point in run.points)

    def of(file: str) -> FileCoverage:
        hits: dict[int, int] = {}
        for point in points:
            for line in point.lines if point.file == file else ():
                hits[line] = min(hits.get(line, point.hits), point.hits)
        text = checkout.text(file)
        # Only a file of plain wiring may have nothing to count.
        if file not in simulated or (not hits and _PROCEDURAL.search(text)):
            return FileCoverage(file, False, _every_line_missed(text))
        # Verilator drops a module that nothing instantiates, with its counters.
        for module in _MODULE.finditer(text):
            missed = _every_line_missed(module[0], text.count("\n", 0, module.start()) + 1)
            if _PROCEDURAL.search(module[0]) and hits.keys().isdisjoint(missed):
                hits |= missed
        constant = {line for line in elaboration_lines(text) if hits.get(line) == 0}
        counted = {line: hits[line] for line in sorted(hits.keys() - constant)}
        return FileCoverage(file, True, counted, len(constant))

    return [of(file) for file in files]


def lcov(files: Iterable[FileCoverage], root: Path) -> str:
    return "".join(
        f"SF:{root / each.file}\n"
        + "".join(f"DA:{line},{count}\n" for line, count in each.hits.items())
        + f"LF:{len(each.hits)}\nLH:{len(each.hits) - len(each.missed)}\nend_of_record\n"
        for each in files
    )
