"""Text from bytes that do not declare their encoding."""

from pathlib import Path
from typing import TextIO

import chardet

from cardiocore.models.errors import InputError

# Given every encoding to choose from, chardet takes a lone µ among digits for Polish or Chinese.
_ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
_DETECTED_BYTES = 1 << 22


def decode(data: bytes, source: Path | str = "the input") -> str:
    return data.decode(_encoding(data, source), errors="replace")


def open_text(path: Path) -> TextIO:
    with path.open("rb") as file:
        return path.open(encoding=_encoding(file.read(_DETECTED_BYTES), path), errors="replace")


def _encoding(data: bytes, source: Path | str) -> str:
    found = chardet.detect(data, include_encodings=_ENCODINGS, max_bytes=len(data) + 1)
    if found["encoding"] is None:
        raise InputError(f"{source} is not text: it holds binary data or control characters")
    return found["encoding"]
