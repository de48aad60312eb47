"""Finds the cores: every `core.py` under `models/<group>/` describes one."""

import importlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.training.trainer import Trainer


@cache
def _modules() -> dict[str, str]:
    root = Path(__file__).parent
    return {
        path.parent.name: ".".join((__package__, *path.relative_to(root).with_suffix("").parts))
        for path in sorted(root.glob("*/**/core.py"))
    }


def core_names() -> list[str]:
    return sorted(_modules())


def find_core(name: str) -> Core:
    if name.lower() not in _modules():
        raise InputError(f"there is no core {name!r}; the cores are {', '.join(core_names())}")
    return importlib.import_module(_modules()[name.lower()]).CORE


def _trainer_module(name: str) -> str:
    return _modules()[name].removesuffix("core") + "trainer"


def trainable_names() -> list[str]:
    return [name for name in core_names() if find_spec(_trainer_module(name))]


def find_trainer(name: str) -> Trainer[Any]:
    if name.lower() not in trainable_names():
        raise InputError(f"{name} is not a core to train; those are {', '.join(trainable_names())}")
    return importlib.import_module(_trainer_module(name.lower())).TRAINER
