"""Files that are kept between runs. Each has its SHA-256 beside it, so that damage shows."""

import fcntl
import hashlib
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def _seal_of(path: Path) -> Path:
    return path.with_name(f"{path.name}.sha256")


def _seal(path: Path) -> bytes:
    """With the owner's permissions, which an archive of the cache may lose."""
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return f"{digest} {path.stat().st_mode & 0o500:o}\n".encode()


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Parallel jobs that want the same file wait for the first of them."""
    if folder.is_file():
        folder.unlink(missing_ok=True)
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def is_intact(path: Path) -> bool:
    try:
        return _seal_of(path).read_bytes() == _seal(path)
    except OSError:
        return False


def keep(made: Path, target: Path) -> None:
    """Copy it to `target`, in a folder that is locked."""
    partial = target.with_suffix(".partial")
    for path in (partial, _seal_of(target), *([target] if target.is_dir() else [])):
        _remove(path)
    shutil.copy(made, partial)
    partial.replace(target)
    _seal_of(target).write_bytes(_seal(made))
