"""Which files of the chip's bytes `patient stream` and `device play` may write over."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from cardiocore.models.link.packets import FLAG
from cardiocore.models.soc.following import Deframer
from cardiocore.scripts.centre.files import Target
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Chunk, Recording
from cardiocore.scripts.output.folder import RESULT_FILE
from cardiocore.scripts.output.guard import files_of_source, same_file_among

_OPENING_BYTES = 1 << 12


def _holds(registry: Registry, recording: Recording, path: Path) -> bool:
    """Whether the file is that recording, or its start: it may have grown since."""
    if registry.size(recording.uid) < path.stat().st_size:
        return False
    with path.open("rb") as file:
        for chunk in registry.pieces(Chunk, recording.uid):
            if not chunk.data.startswith(file.read(len(chunk.data))):
                return False
    return True


def _is_a_copy(registry: Registry, wanted: Recording, path: Path) -> bool:
    """Of a stored recording, and not the file that another was received from."""
    recordings = registry.select(Recording)
    if same_file_among(path, (Path(each.source) for each in recordings if each.digest)):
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
    inputs = sorted(files_of_source(record))
    return Target(folder / "stream.bin", f"--out {folder}", _was_played, inputs)
