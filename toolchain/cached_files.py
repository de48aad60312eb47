"""Files that are kept between runs, and how damage to them shows. Ours have a SHA-256 each."""

import fcntl
import hashlib
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from pickle import PROTO, STOP

_ROOT = Path(__file__).parents[1]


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


def _numba_files() -> Iterator[Path]:
    folders = [_ROOT / "models", _ROOT / "asic"]
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        folders.append(Path(chosen))
    elif not os.access(folders[0], os.W_OK):
        folders.append(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "numba"))
    for folder in folders:
        yield from folder.rglob("*.nb[ic]")


def forget_damaged_code() -> None:
    """Numba compiles again what is missing, but fails for ever on a file that was cut short."""
    for path in _numba_files():
        with suppress(OSError):
            content = path.read_bytes()
            if not (content.startswith(PROTO) and content.endswith(STOP)):
                path.unlink()
