"""Installs LibreLane's Python package, and the Yosys that it runs, into the cache, for the tests.

Each gets an environment of its own, since they are large and pin their dependencies. LibreLane's
scripts need Yosys as a Python module, which conda's build lacks and YosysHQ's pyosys is.
"""

import os
import shlex
import subprocess
import sys
import tempfile
import venv
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import MissingToolError


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    companions: tuple[str, ...] = ()

    @property
    def _prefix(self) -> Path:
        return cache_dir() / f"tools-{self.name}-{self.version}"

    def find_python(self) -> Path:
        """The interpreter that can import it."""
        python = self._prefix / "bin" / "python"
        if not python.exists():
            raise MissingToolError(
                f"{self.name} {self.version} is not in the cache: "
                "`cardiocore setup --librelane` installs it"
            )
        return python

    def install(self) -> None:
        prefix = self._prefix
        if (prefix / "bin" / "python").exists():
            return
        prefix.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=prefix.parent) as scratch:
            fresh = Path(scratch) / "fresh"
            venv.create(fresh, symlinks=True)
            pip = [sys.executable, "-m", "pip", "--python", str(fresh / "bin" / "python")]
            options = ["--quiet", "--no-compile", "--disable-pip-version-check"]
            wanted = f"{self.name}=={self.version}"
            command = [*pip, "install", *options, wanted, *self.companions]
            done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
            if done.returncode:
                why = done.stderr.strip().rpartition("\n")[2]
                raise MissingToolError(f"pip could not install {self.name} {self.version}: {why}")
            # Another process may have finished first. A folder without its interpreter is replaced.
            if not (prefix / "bin" / "python").exists():
                if prefix.exists():
                    prefix.replace(Path(scratch) / "broken")
                fresh.replace(prefix)


LIBRELANE = Package("librelane", "3.0.17")
# The version that LibreLane pins, and the one in environment.yml.
YOSYS, NEWER_YOSYS = (Package("pyosys", version, ("click==8.2.1",)) for version in ("0.62", "0.69"))


def environment_with(yosys: Package, folder: Path) -> dict[str, str]:
    """In which LibreLane's `yosys -y SCRIPT -- ARGUMENTS` runs the script on that pyosys."""
    launcher, python = folder / "yosys", shlex.quote(str(yosys.find_python()))
    launcher.write_text(f'#!/bin/sh\nscript=$2\nshift 3\nexec {python} "$script" "$@"\n')
    launcher.chmod(0o755)
    return os.environ | {"_LLN_OVERRIDE_YOSYS": str(launcher)}
