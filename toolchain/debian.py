"""Unpacks Debian's OpenSTA into the cache, since conda-forge has none. It needs no root."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from cardiocore.toolchain.tools import opensta_prefix

_PACKAGES = ("opensta", "libtcl8.6")
_LAUNCHER = """#!/bin/sh
usr=$(dirname "$0")/../usr
for folder in "$usr"/lib/*-linux-*; do
  LD_LIBRARY_PATH=$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
done
export LD_LIBRARY_PATH TCL_LIBRARY="$usr/share/tcltk/tcl8.6"
exec "$usr/bin/sta" "$@"
"""


def can_fetch() -> bool:
    return all(map(shutil.which, ("apt-get", "dpkg-deb")))


def fetch_opensta() -> bool:
    """With package lists of its own, so the system's are neither needed nor touched."""
    prefix = opensta_prefix()
    prefix.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".partial-", dir=prefix.parent) as scratch:
        folder = Path(scratch)
        for name in ("lists/partial", "cache", "root/bin"):
            (folder / name).mkdir(parents=True)
        apt = ["apt-get", "-qq", "-o", f"Dir::State::Lists={folder}/lists"]
        apt += ["-o", f"Dir::Cache={folder}/cache"]

        def run(*command: str) -> bool:
            done = subprocess.run(
                command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True
            )
            return done.returncode == 0

        # One unreachable source fails the update, though the others may have the packages.
        run(*apt, "update")
        if not run(*apt, "download", *_PACKAGES):
            return False
        if not all(run("dpkg-deb", "--extract", deb.name, "root") for deb in folder.glob("*.deb")):
            return False
        launcher = folder / "root" / "bin" / "sta"
        launcher.write_text(_LAUNCHER)
        launcher.chmod(0o755)
        shutil.rmtree(prefix, ignore_errors=True)
        (folder / "root").replace(prefix)
    return True
