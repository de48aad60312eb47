"""From what a user types to files on disk."""

import os
from pathlib import Path

from cardiocore.models.errors import InputError


def example_source() -> str:
    import pydicom

    return str(Path(pydicom.__file__).parent / "data" / "test_files" / "waveform_ecg.dcm")


def locate(source: str) -> Path:
    for root in (Path(), Path(os.environ.get("ECG_DATA", ""))):
        path = root / (source.removesuffix(".hea").removesuffix(".dat") + ".hea")
        if path.is_file():
            return path
    raise InputError(f"no such record: {source}")


def list_records(database: str) -> list[str]:
    root = Path() if Path(database).is_dir() else Path(os.environ.get("ECG_DATA", ""))
    found = sorted((root / database).rglob("*.hea"))
    return [str(p.with_suffix("")).removeprefix(f"{root}/") for p in found]
