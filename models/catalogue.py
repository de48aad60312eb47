"""Finds the cores: every `core.py` under `models/<group>/` describes one."""

import importlib
from functools import cache
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.core_folder import DESCRIPTION_FILE, load_core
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
    """One of ours by its name, or else a user's by its folder or its `core.py`."""
    if name.lower() in _modules():
        return importlib.import_module(_modules()[name.lower()]).CORE
    path = Path(name).expanduser()
    if name and (folder := path.parent if path.name == DESCRIPTION_FILE else path).is_dir():
        return load_core(folder)
    raise InputError(
        f"there is no core {name!r}, and no such folder; the cores are {', '.join(core_names())}"
    )
