"""Reads the coverage points that a run on Verilator leaves."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

_ENTRY = re.compile(r"^C '(.*)' (\d+)$", re.MULTILINE)


class Point(NamedTuple):
    """A block, or one side of a branch. Every instance of a module has the same `place`."""

    file: str
    place: str
    lines: list[int]
    hits: int


def _lines(spans: str) -> list[int]:
    """From the form "3,7-9"."""
    ends = [[int(end) for end in span.split("-")] for span in spans.split(",") if span]
    return [line for span in ends for line in range(span[0], span[-1] + 1)]


def read_points(path: Path) -> Iterator[Point]:
    for keys, count in _ENTRY.findall(path.read_text(encoding="utf-8", errors="replace")):
        field = dict(item.split("\x02", 1) for item in keys.split("\x01") if item)
        place = f"{field['l']}:{field.get('n', '')}:{field.get('o', '')}"
        yield Point(field["f"], place, _lines(field.get("S", "")) or [int(field["l"])], int(count))


def merged(points: Iterable[Point]) -> list[Point]:
    """One point for each place, over all instances, parameters and runs."""
    found: dict[tuple[str, str], Point] = {}
    for point in points:
        if other := found.get((point.file, point.place)):
            lines = sorted({*point.lines, *other.lines})
            point = point._replace(lines=lines, hits=point.hits + other.hits)
        found[point.file, point.place] = point
    return list(found.values())
