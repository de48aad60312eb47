"""The output folder. A command's files appear together, once all of them are whole."""

import json
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from cardiocore.models.errors import InputError

RESULT_FILE = "result.json"
_KIND = ("command", "core", "study")


def safe_name(name: str) -> str:
    return re.sub(r"[^\w.-]+", "_", name).strip("._")[-100:] or "record"


def default_folder(group: str, source: str) -> Path:
    return Path("out") / group / safe_name(Path(source).stem or Path(source).resolve().name)


def _read_result(folder: Path) -> dict[str, object]:
    try:
        result = json.loads((folder / RESULT_FILE).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return result if isinstance(result, dict) else {}


def _outdated(folder: Path, staging: Path) -> list[Path]:
    """What an earlier run of the same kind wrote, which would now pass for part of this one."""
    before, now = _read_result(folder), _read_result(staging)
    names = before.get("files")
    if not isinstance(names, list) or any(before.get(key) != now.get(key) for key in _KIND):
        return []
    return [path for path in folder.iterdir() if path.name in names and path.is_file()]


def _refuse_to_overwrite(folder: Path, inputs: Sequence[str]) -> None:
    for source in inputs:
        path = Path(source).resolve()
        if path.parent == folder.resolve() and path.name in ("out", "out.hea", "out.dat"):
            raise InputError(f"--out {folder} would overwrite the input {source}; choose another")


@contextmanager
def staged(folder: Path, inputs: Sequence[str] = ()) -> Iterator[Path]:
    """A folder to write in, whose files move to `folder` if nothing goes wrong."""
    _refuse_to_overwrite(folder, inputs)
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        staging = Path(tempfile.mkdtemp(prefix=".partial-", dir=folder))
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"cannot write to the folder {folder}: {cause}") from None
    try:
        yield staging
        files = sorted(staging.iterdir(), key=lambda path: path.name == RESULT_FILE)
        for path in files:
            if (folder / path.name).is_dir():
                raise InputError(f"cannot write {folder / path.name}: it is a folder")
        for path in _outdated(folder, staging):
            if not (staging / path.name).exists():
                path.unlink()
        for path in files:
            path.replace(folder / path.name)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        with suppress(OSError):
            for path in created:
                path.rmdir()
