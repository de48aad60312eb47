"""Finds the cores: every `core.py` under `models/<group>/` describes one."""

import importlib
from functools import cache
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError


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
