"""The classes that a model tells apart, each a set of WFDB beat symbols."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.labels import GROUPS
from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.design import MOST_CLASSES
from cardiocore.models.errors import InputError
from cardiocore.models.records.annotations import BEAT_SYMBOLS

UNKNOWN = list(GROUPS).index("Q")
PRESETS = {
    "aami": ",".join(f"{name}={symbols}" for name, symbols in GROUPS.items()),
    "four": "normal=N,apc=A,pvc=V,rbbb=R",
}
FORM = f"{', '.join(PRESETS)}, or names with their WFDB symbols, as in normal=NLR,early=AaV"
# The confusion matrix has rows and columns of these names.
FAR, MISSED, FALSE = "far", "missed", "false"
UNSEEN = "unseen"
NO_CLASS = -1
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]{0,19}")


@dataclass(frozen=True)
class BeatClass:
    name: str
    symbols: str

    @property
    def group(self) -> int:
        """The AAMI group of its first symbol, which is all that the rest of the chip is told."""
        return next(code for code, group in enumerate(GROUPS.values()) if self.symbols[0] in group)


Classes = tuple[BeatClass, ...]


def _fault(classes: Classes) -> str | None:
    names = [beat_class.name.lower() for beat_class in classes]
    symbols = "".join("".join(set(beat_class.symbols)) for beat_class in classes)
    if not 2 <= len(classes) <= MOST_CLASSES:
        return f"there must be 2 to {MOST_CLASSES} classes, not {len(classes)}"
    for name, beat_class in zip(names, classes, strict=True):
        spelling, members = beat_class.name, beat_class.symbols
        if not _NAME.fullmatch(spelling):
            return f"the name '{spelling}' is not a letter and up to 19 more letters or digits"
        if names.count(name) > 1:
            return f"the name {spelling} is taken, in one case or another"
        if name in (FAR, MISSED, FALSE, UNSEEN):
            return f"the name {spelling} is taken by the scores"
        if not members:
            return f"the class {spelling} has no symbol"
    for symbol in sorted(symbols):
        if symbol not in BEAT_SYMBOLS:
            return f"{symbol} is not a beat's symbol; those are {''.join(BEAT_SYMBOLS)}"
        if symbols.count(symbol) > 1:
            return f"the symbol {symbol} is in two classes"
    return None


def parse_classes(text: str) -> Classes:
    """A class with no `=` is named after its symbols."""
    parts = [part for part in PRESETS.get(text.strip().lower(), text).split(",") if part.strip()]
    pairs = (part.partition("=") if "=" in part else (part, "", part) for part in parts)
    classes = tuple(BeatClass(name.strip(), "".join(members.split())) for name, _, members in pairs)
    if fault := _fault(classes):
        raise InputError(f"the classes {text}: {fault}. Give {FORM}")
    return classes


def class_numbers(symbols: Iterable[str], classes: Classes) -> Ints:
    known = {s: number for number, beat_class in enumerate(classes) for s in beat_class.symbols}
    return np.array([known.get(symbol, NO_CLASS) for symbol in symbols], dtype=np.int64)
