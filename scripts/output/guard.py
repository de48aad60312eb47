"""Keeps a command from overwriting a file that it reads, or a record that it did not write."""

import glob
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.formats import HEADER_SUFFIX, SUFFIXES
from cardiocore.models.records.sources import cache_folder, places, record_file
from cardiocore.models.records.wfdb_header import read_header
from cardiocore.models.settings import Settings

# A WFDB annotation file shares its header's stem, and may have any suffix but these.
_NO_ANNOTATIONS = (*SUFFIXES, ".bin", ".html", ".json", ".xml")


def files_of_record(main: Path) -> set[Path]:
    """The file itself; for a WFDB header, also its annotations and whatever its headers name."""
    if main.suffix.lower() != HEADER_SUFFIX:
        return {main}
    beside = main.parent.glob(f"{glob.escape(main.stem)}.*")
    files = {main, *(path for path in beside if path.suffix.lower() not in _NO_ANNOTATIONS)}
    headers = [main]
    for path in headers:
        with suppress(InputError, OSError):
            header = read_header(path)
            segments = {path.parent / (part.name + HEADER_SUFFIX) for part in header.segments}
            headers += segments.difference(headers)
            files |= segments | {path.parent / signal.file for signal in header.signals}
    return {path for path in files if path.is_file()}


def files_of_source(source: str) -> set[Path]:
    """Those of the record that the user named. Empty if it is not at hand: nothing is fetched."""
    for place in (*places(source), cache_folder() / source):
        with suppress(OSError, ValueError):
            if main := record_file(place):
                return files_of_record(main) | ({place} if place.is_file() else set())
    return set()


def files_named_by(settings: Settings) -> set[Path]:
    """Such as a model, or a record to fit to."""
    texts = (value for value in settings.values() if isinstance(value, str))
    return {path for text in texts for path in files_of_source(text)}


def same_file_among(path: Path, others: Iterable[Path]) -> Path | None:
    """The one that is this file, by any name or link."""
    for other in others:
        with suppress(OSError):
            if path.samefile(other):
                return other
    return None


def refuse_to_overwrite(targets: Iterable[Path], inputs: Iterable[Path], option: str) -> None:
    """Raises if a file about to be written is one that is read. `option` is as in `--out DIR`."""
    read = sorted(inputs)
    for target in targets:
        if source := same_file_among(target, read):
            raise InputError(f"{option} would overwrite the input {source}; choose another")


def refuse_to_overwrite_record(target: Path, option: str) -> None:
    """Raises if `target` is a record, or a part of one, whoever wrote it."""
    if not target.is_file():
        return
    real = target.resolve()
    headers = (path for path in real.parent.iterdir() if path.suffix.lower() == HEADER_SUFFIX)
    parts = (part for header in headers for part in files_of_record(header))
    if real.suffix.lower() in SUFFIXES or same_file_among(real, parts):
        raise InputError(f"{option} would overwrite {target}, a record's file; choose another")
