"""Fits the trainable cores, with a folder for each."""

import importlib
import importlib.util
import sys
import zlib
from functools import cache
from pathlib import Path
from typing import Any

from cardiocore import models
from cardiocore.models.catalogue import find_core
from cardiocore.models.core import Core
from cardiocore.models.core_folder import blamed_on
from cardiocore.models.errors import InputError
from cardiocore.models.training.trainer import Trainer

_FILE = "trainer.py"


def _modules() -> dict[str, str]:
    """By core: the trainers in this folder, and any beside a core.py under models/."""
    return {
        path.parent.name: ".".join((package.__name__, *path.parts[-1 - depth : -1], path.stem))
        for package, depth in ((sys.modules[__name__], 1), (models, 2))
        for path in Path(package.__path__[0]).glob("*/" * depth + _FILE)
    }


@cache
def _users_trainer(path: Path) -> Trainer[Any]:
    """Loaded as a package, so that it can import its neighbours as `.model`."""
    spec = importlib.util.spec_from_file_location(
        f"own_trainer_{zlib.crc32(bytes(path)):08x}",
        path,
        submodule_search_locations=[str(path.parent)],
    )
    assert spec and spec.loader
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    with blamed_on(path.parent):
        spec.loader.exec_module(module)
    if not isinstance(trainer := getattr(module, "TRAINER", None), Trainer):
        raise InputError(f"{path} must name an instance of Trainer `TRAINER`")
    return trainer


def trainer_of(core: Core) -> Trainer[Any] | None:
    if core.folder:
        return _users_trainer(core.folder / _FILE) if (core.folder / _FILE).is_file() else None
    module = _modules().get(core.name)
    return importlib.import_module(module).TRAINER if module else None


def find_trainer(name: str) -> Trainer[Any]:
    """By the name of one of our cores, or by a user's folder."""
    if not (trainer := trainer_of(find_core(name))):
        raise InputError(
            f"{name} is not a core to train; those are {', '.join(sorted(_modules()))}, "
            f"and a folder with a {_FILE}"
        )
    return trainer
