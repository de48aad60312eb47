"""Finds each tool on PATH if it is suitable, else where `cardiocore setup` put it."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.errors import MissingToolError

ENVIRONMENT_FILE = Path(__file__).with_name("environment.yml")
_INSTALLED_MARK = "installed"
SIMULATORS = ("verilator", "icarus")
CONDA_TOOLS = (*SIMULATORS, "yosys")


def _installer(formula: str, package: str) -> str:
    on_a_mac = sys.platform == "darwin"
    return f"brew install {formula}" if on_a_mac else f"sudo apt-get install {package}"


INSTALL_ICARUS = _installer("icarus-verilog", "iverilog")


@dataclass(frozen=True)
class Requirement:
    program: str
    version_flag: str
    oldest: str
    companions: tuple[str, ...] = ()
    advice: str = "`cardiocore setup` installs it with micromamba, mamba or conda"
    # Finds the version in what `version_flag` prints.
    version_pattern: str = r"\d+\.\d+"


REQUIREMENTS = {
    # cocotb 2 does not build with an older Verilator.
    "verilator": Requirement("verilator", "--version", "5.036", ("make",)),
    "icarus": Requirement("iverilog", "-V", "11.0", ("vvp",)),
    "yosys": Requirement("yosys", "-V", "0.46"),
    "opensta": Requirement(
        "sta",
        "-version",
        "2.0",
        advice="it is OpenSTA, which `cardiocore setup` fetches on Debian and Ubuntu; elsewhere "
        "build https://github.com/parallaxsw/OpenSTA",
    ),
    "ngspice": Requirement(
        "ngspice",
        "--version",
        "39",
        advice=f"install it with `{_installer('ngspice', 'ngspice')}`",
        version_pattern=r"(?<=ngspice-)\d+(\.\d+)?",
    ),
}


@dataclass(frozen=True)
class Tool:
    """A program, and the PATH on which its companions (its compiler, for Verilator) are found."""

    program: str
    version: str
    search_path: str

    def environment(self) -> dict[str, str]:
        # The flags of a calling make, such as -n or a job server, are not meant for ours.
        inherited = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MFLAGS")}
        return {**inherited, "PATH": self.search_path}

    def run(
        self, *words: str | Path, cwd: Path | None = None, timeout: float | None = None
    ) -> subprocess.CompletedProcess[str]:
        run = partial(subprocess.run, capture_output=True, text=True, errors="replace")
        return run([self.program, *words], cwd=cwd, env=self.environment(), timeout=timeout)


def managed_prefix() -> Path:
    """Named after the environment file, so that a change of version installs afresh."""
    return cache_dir() / f"tools-{hashlib.sha256(ENVIRONMENT_FILE.read_bytes()).hexdigest()[:8]}"


def opensta_prefix() -> Path:
    return cache_dir() / "tools-opensta"


def mark_installed() -> None:
    """An installation that was interrupted lacks this mark, and is never used."""
    (managed_prefix() / _INSTALLED_MARK).touch()
    _probe.cache_clear()


def _numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]


@cache
def _probe(name: str, search_path: str) -> Tool | str:
    """The tool, or why there is no suitable one."""
    need = REQUIREMENTS[name]
    program = shutil.which(need.program, path=search_path)
    if program is None:
        return f"{need.program} was not found"
    for companion in need.companions:
        if shutil.which(companion, path=search_path) is None:
            return f"{need.program} needs {companion}, which was not found"
    try:
        banner = Tool(program, "", search_path).run(need.version_flag, timeout=60).stdout
    except (OSError, subprocess.TimeoutExpired):
        banner = ""
    version = re.search(need.version_pattern, banner)
    if version is None:
        return f"{program} does not run"
    if _numbers(version[0]) < _numbers(need.oldest):
        return f"{program} is version {version[0]}, and {need.oldest} or later is needed"
    return Tool(program, version[0], search_path)


def locate(name: str) -> Tool | str:
    """The tool, or why there is no suitable one."""
    path = os.environ.get("PATH", os.defpath)
    on_path = _probe(name, path)
    prefix = managed_prefix() if name in CONDA_TOOLS else opensta_prefix()
    whole = prefix / _INSTALLED_MARK if name in CONDA_TOOLS else prefix
    if isinstance(on_path, Tool) or not whole.exists():
        return on_path
    managed = _probe(name, f"{prefix / 'bin'}{os.pathsep}{path}")
    return managed if isinstance(managed, Tool) else on_path


def find_tool(name: str) -> Tool:
    tool = locate(name)
    if isinstance(tool, str):
        raise MissingToolError(f"{tool}; {REQUIREMENTS[name].advice}")
    return tool


def search_path() -> str:
    """PATH with the tools that `setup` installed and `cocotb-config`, for a bench of one's own.

    Their folder holds another Python too, so it goes last, or just before a tool that is too old.
    """
    folders = [*os.get_exec_path(), sysconfig.get_path("scripts")]
    for name, need in REQUIREMENTS.items():
        if isinstance(tool := locate(name), Tool):
            found = [shutil.which(need.program, path=folder) for folder in folders]
            place = next((n for n, program in enumerate(found) if program), len(found))
            if tool.program not in found[place : place + 1]:
                folders.insert(place, str(Path(tool.program).parent))
    return os.pathsep.join(dict.fromkeys(folders))


def default_simulator() -> str:
    for name in SIMULATORS:
        if isinstance(locate(name), Tool):
            return name
    raise MissingToolError(
        f"no simulator: {locate('verilator')}, and {locate('icarus')}. Run `cardiocore setup` "
        f"(it needs micromamba, mamba or conda), or install Icarus alone: {INSTALL_ICARUS}"
    )
