"""Writing one file of a patient's, whole or not at all, and only over one of its kind."""

import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import FLAG
from cardiocore.models.soc.following import Deframer
from cardiocore.scripts.centre.registry import SQLITE_MAGIC, Registry
from cardiocore.scripts.centre.rows import Chunk, Recording
from cardiocore.scripts.output import guard
from cardiocore.scripts.output.folder import RESULT_FILE

# SQLite would take a file of such a name for a part of the database, and delete it.
_SIDECAR = re.compile("-(journal|wal|shm)$")
_OPENING_BYTES = 1 << 12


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
        guard.refuse_to_overwrite([path], self.inputs, option)
        if path.exists() and path.stat().st_size and not self.is_own(path):
            guard.refuse_to_overwrite_record(path, option)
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


def _holds(registry: Registry, recording: Recording, path: Path) -> bool:
    """Whether the file is that recording, or its start: it may have grown since."""
    if registry.size(recording.uid) < path.stat().st_size:
        return False
    with path.open("rb") as file:
        chunks = registry.pieces(Chunk, recording.uid)
        return all(chunk.data.startswith(file.read(len(chunk.data))) for chunk in chunks)


def _is_a_copy(registry: Registry, wanted: Recording, path: Path) -> bool:
    """Of a stored recording, and not the file that another was received from."""
    recordings = registry.select(Recording)
    if guard.same_file_among(path, (Path(each.source) for each in recordings if each.digest)):
        recordings = [wanted]
    return any(_holds(registry, each, path) for each in recordings)


def copy_target(registry: Registry, recording: Recording, path: Path) -> Target:
    return Target(path, f"--to {path}", partial(_is_a_copy, registry, recording), [registry.path])


def _was_played(path: Path) -> bool:
    """A played stream opens with packet 0, and is not among the files of a `result.json`."""
    with suppress(OSError):
        if f'"{path.name}"'.encode() in path.with_name(RESULT_FILE).read_bytes():
            return False
    with path.open("rb") as file:
        opening = file.read(_OPENING_BYTES)
    first = next(Deframer().feed(opening), None)
    return opening.startswith(FLAG) and first is not None and first.sequence == 0


def played_target(folder: Path, record: str) -> Target:
    inputs = sorted(guard.files_of_source(record))
    return Target(folder / "stream.bin", f"--out {folder}", _was_played, inputs)
