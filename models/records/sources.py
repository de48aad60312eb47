"""From the name of a record to its file."""

import os
from importlib.util import find_spec
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import InputError, MissingRecordError, ToolError
from cardiocore.models.records import physionet
from cardiocore.models.records.formats import HEADER_SUFFIX, SUFFIXES


def example_source() -> str:
    """The real 12-lead recording that is installed with pydicom."""
    spec = find_spec("pydicom")
    path = Path((spec and spec.origin) or "").parent / "data" / "test_files" / "waveform_ecg.dcm"
    if not path.is_file():
        raise ToolError("pydicom's example recording is missing; reinstall pydicom")
    return str(path)


def data_folder() -> Path | None:
    folder = os.environ.get("ECG_DATA")
    return as_path(folder) if folder else None


def cache_folder() -> Path:
    return cache_dir() / "records"


def as_path(text: str) -> Path:
    return Path(os.path.expanduser(text))  # noqa: PTH111 (Path.expanduser raises on ~unknown)


def places(name: str) -> list[Path]:
    """Where a record or a folder of this name may be, in order."""
    data = data_folder()
    return [as_path(name), data / name] if data else [as_path(name)]


def locate(source: str) -> Path:
    """The file to open: at that path, under ECG_DATA, in the cache, or else downloaded."""
    if not source:
        raise InputError("no record was named")
    for place in places(source):
        if found := record_file(place):
            return found
    if any(place.is_dir() for place in places(source)):
        raise InputError(f"{source} is a folder, not a record; name one of the records in it")

    data = data_folder()
    under = f"not under ECG_DATA ({data})" if data else "ECG_DATA is not set"
    absent = f"no such record: {source} is not a file, and {under}"
    if not physionet.is_name(source):
        raise MissingRecordError(absent)
    try:
        return physionet.fetch(source, cache_folder())
    except InputError as error:
        raise MissingRecordError(f"{absent}; {error}") from error


def record_file(path: Path) -> Path | None:
    """The file itself, or the WFDB header of which it is the stem or a signal file."""
    exists = path.is_file()
    if exists and path.suffix.lower() in SUFFIXES:
        return path
    stems = [str(path)]
    if path.suffix and (exists or path.suffix.lower() == ".dat"):
        stems.append(str(path.with_suffix("")))
    headers = (Path(stem + end) for stem in stems for end in (HEADER_SUFFIX, HEADER_SUFFIX.upper()))
    return next(filter(Path.is_file, headers), path if exists else None)
