"""Line coverage of each RTL file, merged over the benches."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.elaboration import elaboration_lines
from cardiocore.tb.audit.faults import code_of
from cardiocore.tb.audit.points import merged
from cardiocore.tb.audit.survey import CleanRun

_PROCEDURAL = re.compile(r"^[^/\n]*\balways\b", re.MULTILINE)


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


def _every_line_missed(text: str) -> dict[int, int]:
    return {number: 0 for number, line in enumerate(text.split("\n"), 1) if code_of(line)}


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
        constant = {line for line in elaboration_lines(text) if hits.get(line) == 0}
        counted = {line: hits[line] for line in sorted(hits.keys() - constant)}
        return FileCoverage(file, True, counted, len(constant))

    return [of(file) for file in files]


def lcov(files: Iterable[FileCoverage]) -> str:
    return "".join(
        f"SF:{each.file}\n"
        + "".join(f"DA:{line},{count}\n" for line, count in each.hits.items())
        + f"LF:{len(each.hits)}\nLH:{len(each.hits) - len(each.missed)}\nend_of_record\n"
        for each in files
    )
