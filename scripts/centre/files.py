"""Writing one file of a patient's, whole or not at all, and over nothing but its like."""

import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.scripts.centre.registry import SQLITE_MAGIC
from cardiocore.scripts.output.guard import refuse_to_overwrite, refuse_to_overwrite_record

# SQLite would take a file of such a name for a part of the database, and delete it.
_SIDECAR = re.compile("-(journal|wal|shm)$")


def starts_with(path: Path, opening: bytes) -> bool:
    with path.open("rb") as file:
        return file.read(len(opening)) == opening


def check_folders(path: Path) -> None:
    if not next(folder for folder in path.absolute().parents if folder.exists()).is_dir():
        raise InputError(f"cannot write {path}: a part of its path is not a folder")


@dataclass(frozen=True)
class Target:
    """`option` named it. `is_own` tells what the command wrote earlier, and `inputs` are read."""

    path: Path
    option: str
    is_own: Callable[[Path], bool]
    inputs: Sequence[Path] = ()

    def check(self) -> None:
        path, option = self.path, self.option
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {path}: it is not a file")
        check_folders(path)
        database = Path(_SIDECAR.sub("", str(path.resolve())))
        if database.is_file() and starts_with(database, SQLITE_MAGIC):
            what = "is" if database == path.resolve() else "belongs to"
            raise InputError(f"{path} {what} a database, and would be overwritten")
        refuse_to_overwrite([path], self.inputs, option)
        if path.exists() and path.stat().st_size and not self.is_own(path):
            refuse_to_overwrite_record(path, option)
            raise InputError(
                f"{option} would overwrite {path}, which this command did not write; "
                "choose another, or remove it"
            )

    @contextmanager
    def replacing(self) -> Iterator[Path]:
        """A private place to write, which becomes `path` if nothing goes wrong."""
        self.check()
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=self.path.parent) as folder:
            partial = Path(folder) / self.path.name
            partial.touch(0o600)
            yield partial
            partial.replace(self.path)
