"""Which source and which tools produced a result."""

import json
import platform
import subprocess
from importlib.metadata import distribution, version

from cardiocore.models.core import RTL_ROOT
from cardiocore.toolchain.tools import find_tool

_LIBRARIES = ("cardiocore", "cocotb", "numpy", "scipy", "PyWavelets", "wfdb")


def tool_versions(simulator: str | None) -> dict[str, str]:
    tools = {simulator: find_tool(simulator).version} if simulator else {}
    return tools | {"python": platform.python_version()} | {n: version(n) for n in _LIBRARIES}


def source_commit() -> str | None:
    """The checkout's commit, or the one that pip installed from. A plain wheel has neither."""
    checkout = RTL_ROOT.parent
    if (checkout / ".git").exists():
        describe = ["describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
        try:
            done = subprocess.run(
                ["git", "-C", checkout, *describe], capture_output=True, text=True
            )
        except OSError:
            return None
        return done.stdout.strip() or None
    origin = json.loads(distribution("cardiocore").read_text("direct_url.json") or "{}")
    return origin.get("vcs_info", {}).get("commit_id")
