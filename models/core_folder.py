"""Loads a user's own core from a folder whose `core.py` describes it."""

import importlib
import re
import sys
import traceback
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import ModuleType

from cardiocore.models.core import Core, Job
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.streams import Transfers
from cardiocore.models.verilog import modules_in, refuse_includes

DESCRIPTION_FILE, SUITE_FILE = "core.py", "suite.json"
NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")
NAME_FORM = "a lower-case letter, then up to 39 lower-case letters, digits or underscores"


@contextmanager
def blamed_on(folder: Path | None) -> Iterator[None]:
    """Turns an exception in the folder's own Python into one message with its file and line."""
    try:
        yield
    except (InputError, RtlError):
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
        absent = error.name if isinstance(error, ModuleNotFoundError) else None
        hint = f"; write `from .{absent} import`" * Path(file).with_name(f"{absent}.py").exists()
        raise InputError(f"{file}:{line}: {type(error).__name__}: {error}{hint}") from None


def _import_description(folder: Path, package: str) -> ModuleType:
    """As part of a package, so that it can import its neighbours as `.model`."""
    for stale in [name for name in sys.modules if name.startswith(f"{package}.")]:
        del sys.modules[stale]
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


def _guard(core: Core, method: str, result: str, is_right: Callable[[object], bool]) -> None:
    """A mistake in that method of the user's then gets one message."""
    own = blamed_on(core.folder)(getattr(core, method))

    def guarded(*arguments: object) -> object:
        if not is_right(found := own(*arguments)):
            raise InputError(f"the `{method}` of {core.name} must return {result}")
        return found

    setattr(core, method, guarded)


def _is_traffic(found: object) -> bool:
    return isinstance(found, dict) and all(isinstance(part, Transfers) for part in found.values())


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
    for part in ("parameters", "options", "registers", "inputs", "outputs"):
        if not isinstance(getattr(core, part), tuple | list):
            raise InputError(f"{path}: {part} must be a tuple; one item needs a comma after it")
    for settings in (core.parameters, core.options, core.registers):
        if bad := [s.name for s in settings if not s.name.isupper() or getattr(s, "bits", 0) > 16]:
            raise InputError(f"{path}: {bad[0]} must be in capitals, and 16 bits at most")
    core.folder = folder
    _guard(core, "prepare", "a Job", lambda found: isinstance(found, Job))
    _guard(core, "model", "a dict of Transfers by output port", _is_traffic)
    _guard(core, "evaluate", "an Evaluation", lambda found: isinstance(found, Evaluation))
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


def forget_cores() -> None:
    """Each is loaded afresh, with any data files that its Python reads."""
    _described.cache_clear()


def load_core(folder: Path) -> Core:
    """It is loaded again if its Python has changed."""
    if not (folder / DESCRIPTION_FILE).is_file():
        raise InputError(f"{folder} has no {DESCRIPTION_FILE}; `cardiocore new` writes one")
    folder = folder.resolve()
    texts = [bytes(folder), *(path.read_bytes() for path in sorted(folder.glob("*.py")))]
    core = _described(folder, zlib.crc32(b"\0".join(texts)))
    _check_sources(core)
    return core
