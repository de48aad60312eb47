"""The tutorial's commands, as typed, print the lines that it shows."""

import os
import re
import subprocess
import sysconfig
from pathlib import Path

from cardiocore.asic.technology import ihp_technology

PAGE = (Path(__file__).parents[1] / "docs/tutorial.md").read_text()


def test_the_tutorial(tmp_path, data):
    data("ptbdb/patient001/s0010_re.hea")
    ihp_technology()
    steps = re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", PAGE, re.MULTILINE)
    assert len(steps) == PAGE.count("\n$ ") > 5
    path = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])
    options = {"cwd": tmp_path, "env": os.environ | {"PATH": path}, "text": True}
    for command, shown in steps:
        done = subprocess.run(f"{command} 2>&1", shell=True, stdout=subprocess.PIPE, **options)
        assert done.returncode == ("FAILED" in shown), done.stdout
        for line in shown.splitlines():
            pattern = re.escape(line).replace("…", ".*")
            assert re.search(f"^{pattern}$", done.stdout, re.MULTILINE), f"{line}\n{done.stdout}"
