"""Formats that are not read, so that a refusal can name them."""

import re
from pathlib import Path

import chardet

from cardiocore.models.errors import InputError
from cardiocore.models.records.text import decode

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


def refuse_if_foreign(path: Path, head: bytes, binary_too: bool) -> None:
    """`binary_too` refuses binary data of an unknown kind as well."""
    if kind := _kind(path, head, binary_too):
        raise InputError(f"{path} is {kind}, which is not read; the formats read are {_READ}")


def _kind(path: Path, head: bytes, binary_too: bool) -> str:
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return kind
    try:
        text = decode(head).lstrip()
    except InputError:
        media_type = chardet.detect(head)["mime_type"] or ""
        known = (kind for words, kind in _MEDIA_TYPES.items() if re.search(words, media_type))
        unknown = _SUFFIXES.get(path.suffix.lower(), "binary data of an unknown kind")
        return next(known, unknown if binary_too else "")
    flags = re.IGNORECASE | re.DOTALL
    return next((kind for start, kind in _OPENINGS.items() if re.match(start, text, flags)), "")
