"""Which of the records in an output folder we wrote. Its result.json keeps a digest of each."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

RESULT_FILE = "result.json"
_DIGESTS = "sha256"
# Signals, tables, the chip's bytes and annotations: what a user may have no other copy of.
_RECORD_SUFFIXES = (".hea", ".dat", ".csv", ".bin", ".pcap")
_RECORD_STEM = "out"


def holds_a_record(path: Path) -> bool:
    return path.suffix in _RECORD_SUFFIXES or path.stem == _RECORD_STEM


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_result(folder: Path) -> dict[str, Any]:
    try:
        result = json.loads((folder / RESULT_FILE).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return result if isinstance(result, dict) and isinstance(result.get("files"), list) else {}


class Ownership:
    """As a folder's result.json has it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.result = read_result(folder)
        digests = self.result.get(_DIGESTS)
        self._digests = digests if isinstance(digests, dict) else None

    @property
    def has_digests(self) -> bool:
        """Without them, a result names only its own run's files, and not an earlier run's."""
        return self._digests is not None

    def is_foreign(self, path: Path) -> bool:
        """Whether this is a record that we did not write, or that has been changed since."""
        if not (holds_a_record(path) and path.is_file()):
            return False
        if self._digests is None:
            return path.name not in self.result.get("files", ())
        return path.name not in self._digests or self._digests[path.name] != digest(path)

    def hand_on(self, staging: Path, removed: Iterable[Path]) -> None:
        """Note in the new result.json its own records, and those of ours that stay beside them."""
        if not (result := read_result(staging)):
            return
        digests = self._digests
        if digests is None:
            listed = (p for p in self._folder.iterdir() if holds_a_record(p) and p.is_file())
            digests = {path.name: digest(path) for path in listed if not self.is_foreign(path)}
        staying = {path.name for path in {*self._folder.iterdir()}.difference(removed)}
        digests = {name: value for name, value in digests.items() if name in staying}
        digests |= {path.name: digest(path) for path in staging.iterdir() if holds_a_record(path)}
        text = json.dumps(result | {_DIGESTS: dict(sorted(digests.items()))}, indent=2)
        (staging / RESULT_FILE).write_text(text + "\n", encoding="utf-8")
