"""Runs a tool of the ASIC or FPGA flow, and follows its log."""

import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cardiocore.models.errors import ToolError
from cardiocore.toolchain.pool import Report
from cardiocore.toolchain.tools import Tool


@dataclass(frozen=True)
class Log:
    program: str
    status: int
    text: str

    def check(self, heading: str = "") -> None:
        if self.status:
            lines = self.text.splitlines()
            errors = [line for line in lines if "ERROR" in line] or lines[-5:]
            heading = heading or f"{self.program} failed (status {self.status}):"
            raise ToolError("\n  ".join([heading, *errors[:5]]))


def run(
    tool: Tool,
    arguments: Sequence[str],
    folder: Path,
    milestones: Sequence[str] = (),
    progress: Report = lambda _: None,
) -> Log:
    """Progress is the share of `milestones` that the log has passed.

    Name files relative to `folder`: a YoWASP program has a temporary folder of its own.
    """
    lines, passed = [], 0
    with subprocess.Popen(
        [tool.program, *arguments],
        cwd=folder,
        # Its scratch files then go with `folder`, even if it is killed, and ABC meets no spaces.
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
                progress(passed / (len(milestones) + 1))
        except BaseException:
            process.kill()
            raise
    return Log(Path(tool.program).name, process.returncode, "".join(lines))
