"""The store of results: each is kept for later runs, under a digest of all that it depends on."""

import hashlib
import json
import os
import platform
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import requires, version
from pathlib import Path
from typing import Any

import numpy as np

from cardiocore.toolchain.tools import find_tool

# Those of our packages whose files decide what a simulation gives.
PACKAGES = ("models", "rtl", "scripts", "tb", "toolchain")
_LITTER = re.compile(r"__pycache__|\..*|.*~")
# A folder with one of these holds a command's output, or a virtual environment.
_NOT_SOURCE = {"result.json", "pyvenv.cfg"}


def digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


def source_files(root: Path) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(root):
        if Path(folder) != root and _NOT_SOURCE.intersection(names):
            subfolders.clear()
            continue
        subfolders[:] = [name for name in subfolders if not _LITTER.fullmatch(name)]
        paths = (Path(folder, name) for name in names if not _LITTER.fullmatch(name))
        yield from filter(Path.is_file, paths)


def versions(*tools: str) -> dict[str, str]:
    """Of these tools, of Python, and of each package that cardiocore requires."""
    required = (line for line in requires("cardiocore") or () if ";" not in line)
    needs = [re.split(r"[^\w.-]", line)[0] for line in required]
    return {
        **{tool.capitalize(): find_tool(tool).version for tool in tools},
        "Python": platform.python_version(),
        **{need: version(need) for need in needs},
    }


@dataclass(frozen=True)
class Store:
    """A file for each result, in Python's JSON, which keeps every float exactly, NaN too."""

    folder: Path

    def load(self, key: str) -> Any:  # noqa: ANN401 (whatever was kept)
        """None if there is none, or if it is damaged, as after a power cut."""
        with suppress(OSError, ValueError):
            checksum, _, text = (self.folder / f"{key}.json").read_text("ascii").partition("\n")
            if checksum == digest(text):
                return json.loads(text)
        return None

    def keep(self, key: str, result: object) -> Any:  # noqa: ANN401
        """Returns it as `load` would, so that nothing depends on whether a run was resumed."""
        text = json.dumps(result, default=np.generic.item)
        self.folder.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=self.folder, delete=False) as partial:
            partial.write(f"{digest(text)}\n{text}")
        Path(partial.name).replace(self.folder / f"{key}.json")
        return json.loads(text)

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        with suppress(OSError):
            self.folder.parent.rmdir()
