"""Loads a user's own core from a folder whose `core.py` describes it."""

import importlib
import re
import sys
import traceback
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import ModuleType

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.verilog import modules_in, refuse_includes

DESCRIPTION_FILE, SUITE_FILE = "core.py", "suite.json"
NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")
NAME_FORM = "a lower-case letter, then up to 39 lower-case letters, digits or underscores"


@contextmanager
def blamed_on(folder: Path | None) -> Iterator[None]:
    """Turns an exception in the folder's own Python into one message with its file and line."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        places = [
            (frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)
        ]
        if isinstance(error, SyntaxError):
            places.append((error.filename or "", error.lineno))
        theirs = [place for place in places if folder and Path(place[0]).is_relative_to(folder)]
        if not theirs:
            raise
        file, line = theirs[-1]
        raise InputError(f"{file}:{line}: {type(error).__name__}: {error}") from None


def _import_description(folder: Path, package: str) -> ModuleType:
    """As part of a package, so that it can import its neighbours as `.model`."""
    sys.modules[package] = ModuleType(package)
    sys.modules[package].__path__ = [str(folder)]
    importlib.invalidate_caches()
    # Python trusts cached bytecode after an edit of the same size within the same second.
    kept, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        with blamed_on(folder):
            return importlib.import_module(f"{package}.core")
    finally:
        sys.dont_write_bytecode = kept


@cache
def _described(folder: Path, digest: int) -> Core:
    core = getattr(_import_description(folder, f"own_core_{digest:08x}"), "CORE", None)
    path = folder / DESCRIPTION_FILE
    if not isinstance(core, Core):
        raise InputError(f"{path} must name an instance of Core or Filter `CORE`")
    if missing := [part for part in ("name", "summary", "sources") if not getattr(core, part, "")]:
        raise InputError(f"{path} gives the core no {missing[0]}")
    if not NAME.fullmatch(core.name):
        raise InputError(f"{path} names the core {core.name!r}; a name is {NAME_FORM}")
    core.folder = folder
    return core


def _check_sources(core: Core) -> None:
    for source, path in zip(core.sources, core.source_paths(), strict=True):
        if not path.is_file():
            raise InputError(
                f"{core.name} lists the source {source}, which is not in {core.folder}"
            )
        refuse_includes(path)
    modules = [name for path in core.source_paths() for name in modules_in(path)]
    if core.top not in modules:
        raise InputError(
            f"the sources of {core.name} define {', '.join(modules) or 'no module'}, but not "
            f"{core.top}; name the top module as `top` in {DESCRIPTION_FILE}"
        )


def load_core(folder: Path) -> Core:
    """It is loaded again if its Python has changed, as it may between two calls of `simulate`."""
    if not (folder / DESCRIPTION_FILE).is_file():
        raise InputError(f"{folder} has no {DESCRIPTION_FILE}; `cardiocore new` writes one")
    folder = folder.resolve()
    texts = [bytes(folder), *(path.read_bytes() for path in sorted(folder.glob("*.py")))]
    core = _described(folder, zlib.crc32(b"\0".join(texts)))
    _check_sources(core)
    return core
