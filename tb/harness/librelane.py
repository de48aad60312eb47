"""Installs LibreLane's Python package into the cache, for the test of its configurations.

It gets an environment of its own, since it is large and pins its dependencies. The tools that its
flow runs do not come with it.
"""

import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import MissingToolError

VERSION = "3.0.17"


def _prefix() -> Path:
    return cache_dir() / f"tools-librelane-{VERSION}"


def find_python() -> Path:
    """The interpreter that can import LibreLane."""
    python = _prefix() / "bin" / "python"
    if not python.exists():
        raise MissingToolError(
            f"LibreLane {VERSION} is not in the cache: "
            "`python -m cardiocore.tb.harness.librelane` installs it (270 MB)"
        )
    return python


def install() -> None:
    prefix = _prefix()
    if (prefix / "bin" / "python").exists():
        return
    prefix.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".partial-", dir=prefix.parent) as scratch:
        fresh = Path(scratch) / "fresh"
        venv.create(fresh, symlinks=True)
        pip = [sys.executable, "-m", "pip", "--python", str(fresh / "bin" / "python")]
        options = ["--quiet", "--no-compile", "--disable-pip-version-check"]
        done = subprocess.run(
            [*pip, "install", *options, f"librelane=={VERSION}"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        if done.returncode:
            reason = done.stderr.strip().rpartition("\n")[2]
            raise MissingToolError(f"pip could not install LibreLane {VERSION}: {reason}")
        # Another process may have finished first. A folder whose interpreter has gone is replaced.
        if not (prefix / "bin" / "python").exists():
            if prefix.exists():
                prefix.replace(Path(scratch) / "broken")
            fresh.replace(prefix)


if __name__ == "__main__":
    try:
        install()
    except MissingToolError as error:
        sys.exit(f"cardiocore: {error}")
    print(find_python())
