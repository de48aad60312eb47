"""Which reader a file needs, or the name of its format if that is one that is not read."""

import re
from pathlib import Path

import chardet

from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import Reader
from cardiocore.models.records.edf_reader import BDF_MAGIC, EDF_MAGIC, EdfReader
from cardiocore.models.records.table_reader import TableReader
from cardiocore.models.records.text import decode
from cardiocore.models.records.wfdb_reader import WfdbReader

HEADER_SUFFIX = ".hea"
EDF_SUFFIXES = (".edf", ".bdf")
DICOM_SUFFIXES = (".dcm", ".dicom")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
SUFFIXES = (HEADER_SUFFIX, *EDF_SUFFIXES, *DICOM_SUFFIXES, *TABLE_SUFFIXES)

_HEAD_BYTES = 1 << 13

_READ = "WFDB, EDF, BDF, DICOM waveforms, and text tables (CSV, TSV, TXT) with a row a sample"
# Those that chardet has no signature for.
_SIGNATURES = {
    rb"MATLAB \d": "a MATLAB file with no WFDB header beside it",
    rb"\x1f\x8b": "a gzip compressed archive",
    rb"\x89HDF": "an HDF5 file",
    rb"\x93NUMPY": "a NumPy array",
    rb"\xd0\xcf\x11\xe0": "an Excel or other Office file",
    rb"ISHNE1": "an ISHNE Holter file",
    rb".{16}SCPECG": "an SCP-ECG file",
    rb"@.MFR ": "an MFER file",
    rb"GDF \d": "a GDF file",
    rb"XDF:": "an XDF file",
    rb"PAR1": "a Parquet file",
    rb"SQLite format": "an SQLite database",
    rb"MSH\|": "an HL7 v2 message",
    rb"Brain ?Vision ": "a BrainVision file",
}
_MEDIA_TYPES = {
    "pdf": "a PDF",
    "spreadsheet": "a spreadsheet",
    "document": "a word processor's or other office document",
    "zip|tar|7z|rar|xz|zstd": "a zip or other compressed archive",
    "^image": "an image",
    "^audio": "a sound file",
}
_OPENINGS = {
    r"<!doctype html|<html": "an HTML page",
    r"<.*AnnotatedECG": "XML (HL7 aECG)",
    r"<[?!]|<[a-z][^>]*>.*<": "XML",
    r"\{\\rtf": "an RTF document",
    r'\{\s*"|\[\s*[{\["]|\[\s*-?[\d.]+\s*,': "JSON",
    r".*\[(?:\s*-?[\d.]+[ ,]+){100}": "a table with a whole recording in one cell",
}
# For binary files with no signature.
_SUFFIXES = {".mat": "a MATLAB file", ".scp": "an SCP-ECG file", ".acq": "an AcqKnowledge file"}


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
    if kind := _foreign_kind(path, head):
        raise InputError(f"{path} is {kind}, which is not read; the formats read are {_READ}")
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


def _foreign_kind(path: Path, head: bytes) -> str:
    """The name of a format that is not read, or "" if one of the readers may take it."""
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return kind
    try:
        text = decode(head).lstrip()
    except InputError:
        media_type = chardet.detect(head)["mime_type"] or ""
        known = (kind for words, kind in _MEDIA_TYPES.items() if re.search(words, media_type))
        unknown = _SUFFIXES.get(path.suffix.lower(), "binary data of an unknown kind")
        may_be_binary = path.suffix.lower() in (*DICOM_SUFFIXES, *EDF_SUFFIXES, ".dat")
        return next(known, "" if may_be_binary else unknown)
    flags = re.IGNORECASE | re.DOTALL
    return next((kind for start, kind in _OPENINGS.items() if re.match(start, text, flags)), "")
