"""Numba's cache of the models' machine code."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from pickle import PROTO, STOP

_ROOT = Path(__file__).parents[1]


def _cached_files() -> Iterator[Path]:
    folders = [_ROOT / "models", _ROOT / "asic"]
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        folders.append(Path(chosen))
    elif not os.access(folders[0], os.W_OK):
        folders.append(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "numba"))
    for folder in folders:
        yield from folder.rglob("*.nb[ic]")


def forget_damaged_code() -> None:
    """Numba compiles again what is missing, but fails for ever on a file that was cut short."""
    for path in _cached_files():
        with suppress(OSError):
            content = path.read_bytes()
            if not (content.startswith(PROTO) and content.endswith(STOP)):
                path.unlink()
