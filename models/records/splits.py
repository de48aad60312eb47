"""Which records are for training. MIT-BIH's halves are de Chazal, O'Dwyer and Reilly's (2004).

Train and tune on DS1 alone. Records 201 and 202 are of one man, so the halves share him.
"""

from collections.abc import Iterable
from pathlib import Path


def is_among(source: str, records: Iterable[str]) -> bool:
    """Whether it has the database and name of one of these. This is only for reports."""
    names = map(Path, records)
    return any(name.name == Path(source).stem and name.parts[0] in source for name in names)


def _mitdb(*numbers: int) -> tuple[str, ...]:
    return tuple(f"mitdb/{number}" for number in numbers)


DS1 = _mitdb(101, 106, 108, 109, 112, 114, 115, 116, 118, 119, 122, 124)
DS1 += _mitdb(201, 203, 205, 207, 208, 209, 215, 220, 223, 230)
DS2 = _mitdb(100, 103, 105, 111, 113, 117, 121, 123)
DS2 += _mitdb(200, 202, 210, 212, 213, 214, 219, 221, 222, 228, 231, 232, 233, 234)
