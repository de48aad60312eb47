"""Install Verilator, Icarus, Yosys and OpenSTA, unless they are on PATH."""

import os
import shutil
import subprocess
from argparse import ArgumentParser, Namespace

from cardiocore.models.errors import ToolError
from cardiocore.scripts.output.terminal import PASSED, say, warn
from cardiocore.toolchain import debian, librelane, tools

_INSTALLERS = ("micromamba", "mamba", "conda")


def _missing() -> list[str]:
    return [found for found in map(tools.locate, tools.CONDA_TOOLS) if isinstance(found, str)]


def _install(installer: str) -> bool:
    prefix = tools.managed_prefix()
    say(f"installing Verilator, Icarus and Yosys in {prefix} (1.6 GB, about a minute)")
    shutil.rmtree(prefix, ignore_errors=True)
    prefix.parent.mkdir(parents=True, exist_ok=True)
    create = ["create"] if installer.endswith("micromamba") else ["env", "create"]
    done = subprocess.run(
        [installer, *create, "--prefix", str(prefix), "--file", str(tools.ENVIRONMENT_FILE)],
        env=os.environ | {"CONDA_ALWAYS_YES": "true", "MAMBA_ALWAYS_YES": "true"},
        stdin=subprocess.DEVNULL,
    )
    if done.returncode:
        shutil.rmtree(prefix, ignore_errors=True)
        return False
    tools.mark_installed()
    return True


def _fetch_opensta() -> None:
    """Only `asic` needs it, and says so itself where it cannot be fetched."""
    if isinstance(tools.locate("opensta"), tools.Tool) or not debian.can_fetch():
        return
    say(f"fetching OpenSTA into {tools.opensta_prefix()}")
    if not debian.fetch_opensta():
        warn(["apt-get could not fetch the package opensta, which `cardiocore asic` needs"])
    elif isinstance(fault := tools.locate("opensta"), str):
        warn([f"the fetched OpenSTA is no use: {fault}"])


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--librelane", action="store_true", help="also its Python package, to check files")
    add("--path", action="store_true", help="install nothing; print a PATH that has the tools")


def execute(arguments: Namespace) -> int:
    if arguments.path:
        warn(_missing())
        say(tools.search_path())
        return PASSED
    if arguments.librelane:
        for package in (librelane.LIBRELANE, librelane.YOSYS, librelane.NEWER_YOSYS):
            say(f"installing {package.name} {package.version}, unless it is in the cache")
            package.install()
    _fetch_opensta()
    if not _missing():
        return PASSED
    # In a shell they are often functions, and only these variables lead to the program.
    names = (*_INSTALLERS, os.environ.get("MAMBA_EXE"), os.environ.get("CONDA_EXE"))
    installer = next(filter(None, (shutil.which(name) for name in names if name)), None)
    if installer is None:
        cause = "there is no micromamba, mamba or conda to install the tools with"
    elif not _install(installer):
        cause = f"{installer} could not install the tools"
    elif _missing():
        cause = "the installed tools do not all run"
    else:
        return PASSED
    try:
        simulator = tools.default_simulator()
    except ToolError:
        raise ToolError(f"{cause}. Icarus alone is enough: {tools.INSTALL_ICARUS}") from None
    warn([f"{'; '.join(_missing())}; {cause}. Carrying on with {simulator}."])
    return PASSED
