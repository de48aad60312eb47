"""Writing one file of a patient's, whole or not at all."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.scripts.centre.registry import SQLITE_MAGIC


def check_target(path: Path, *kept: Path) -> None:
    """It must not replace a registry, or any of the files `kept`."""
    if path.exists() and not path.is_file():
        raise InputError(f"cannot write {path}: it is not a file")
    if any(path.exists() and other.exists() and path.samefile(other) for other in kept):
        raise InputError(f"{path} is in use here, and would be overwritten; choose another name")
    if path.exists():
        with path.open("rb") as file:
            if file.read(len(SQLITE_MAGIC)) == SQLITE_MAGIC:
                raise InputError(f"{path} is a database, and would be overwritten")
    if not next(folder for folder in path.absolute().parents if folder.exists()).is_dir():
        raise InputError(f"cannot write {path}: a part of its path is not a folder")


@contextmanager
def replacing(path: Path, *kept: Path) -> Iterator[Path]:
    """A place to write, which becomes `path` if nothing goes wrong. Only its owner can read it."""
    check_target(path, *kept)
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".partial-", dir=path.parent) as folder:
        partial = Path(folder) / path.name
        partial.touch(0o600)
        yield partial
        partial.replace(path)
