"""Which reader a file needs."""

from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.edf_reader import BDF_MAGIC, EDF_MAGIC, EdfReader
from cardiocore.models.records.foreign import refuse_if_foreign
from cardiocore.models.records.reader import Reader
from cardiocore.models.records.table_reader import TableReader
from cardiocore.models.records.wfdb_reader import WfdbReader

HEADER_SUFFIX = ".hea"
EDF_SUFFIXES = (".edf", ".bdf")
DICOM_SUFFIXES = (".dcm", ".dicom")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
SUFFIXES = (HEADER_SUFFIX, *EDF_SUFFIXES, *DICOM_SUFFIXES, *TABLE_SUFFIXES)

_HEAD_BYTES = 1 << 13


def open_reader(path: Path, fs: float | None) -> Reader:
    """Choose by signature, and without one by suffix."""
    suffix = path.suffix.lower()
    head = _head(path)
    if not head:
        raise InputError(f"{path} is empty")
    if suffix == HEADER_SUFFIX:
        return WfdbReader(path, fs)
    if is_dicom(path):
        return _dicom_reader(path, fs)
    if head.startswith((EDF_MAGIC, BDF_MAGIC)) and b"\n" not in head[:256]:
        return EdfReader(path, fs)
    refuse_if_foreign(path, head, suffix not in (*DICOM_SUFFIXES, *EDF_SUFFIXES, ".dat"))
    if suffix in DICOM_SUFFIXES:
        return _dicom_reader(path, fs)
    if suffix in EDF_SUFFIXES:
        return EdfReader(path, fs)
    if suffix == ".dat" and b"\0" in head:
        raise InputError(f"{path} needs its WFDB header, {path.stem}.hea, beside it")
    return TableReader(path, fs)


def _dicom_reader(path: Path, fs: float | None) -> Reader:
    # Importing pydicom takes longer than reading most records.
    from cardiocore.models.records.dicom_reader import DicomReader

    return DicomReader(path, fs)


def is_dicom(path: Path) -> bool:
    return _head(path)[128:132] == b"DICM"


def _head(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD_BYTES)
