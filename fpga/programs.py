"""Finds nextpnr and its bitstream packer, and runs a program while following its log."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import MissingToolError, ToolError
from cardiocore.toolchain.tools import Tool

Progress = Callable[[float], None]


@dataclass(frozen=True)
class Log:
    program: str
    status: int
    text: str

    def check(self) -> None:
        if self.status:
            lines = self.text.splitlines()
            errors = [line for line in lines if "ERROR" in line] or lines[-5:]
            heading = f"{self.program} failed (status {self.status}):"
            raise ToolError("\n  ".join([heading, *errors[:5]]))


def find_program(name: str, family: str) -> Tool:
    """The YoWASP build of a family's program, which the `fpga` extra installs, or a native one."""
    # A virtual environment's programs are not on PATH unless it has been activated.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", os.defpath)])
    program = shutil.which(f"yowasp-{name}", path=path) or shutil.which(name, path=path)
    if program is None:
        install = shlex.join([sys.executable, "-m", "pip", "install", f"yowasp-nextpnr-{family}"])
        raise MissingToolError(f"{name} was not found; install it with: {install}")
    return Tool(str(Path(program).absolute()), "", path)


def run(
    tool: Tool,
    arguments: Sequence[str],
    folder: Path,
    milestones: Sequence[str] = (),
    progress: Progress | None = None,
) -> Log:
    """Progress is the share of `milestones` that the log has passed.

    Name files relative to `folder`: a YoWASP program has a temporary folder of its own.
    """
    lines, passed = [], 0
    with subprocess.Popen(
        [tool.program, *arguments],
        cwd=folder,
        # So that the program's own scratch files go with `folder`, even if it is killed.
        env=tool.environment() | {"TMPDIR": "."},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                lines.append(line)
                if passed < len(milestones) and milestones[passed] in line:
                    passed += 1
                if progress:
                    progress(passed / (len(milestones) + 1))
        except BaseException:
            process.kill()
            raise
    return Log(Path(tool.program).name, process.returncode, "".join(lines))


def nextpnr_version(tool: Tool, folder: Path) -> str:
    log = run(tool, ["--version"], folder)
    log.check()
    found = re.search(r"Version (?:nextpnr-)?([^)\s]+)", log.text)
    return found[1] if found else "unknown"
