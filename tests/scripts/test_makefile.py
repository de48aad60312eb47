"""The Makefile's choice of Python."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(("minor", "suits"), [(10, False), (11, True), (14, True), (15, False)])
def test_an_unsuitable_python_is_refused_before_anything_is_made(minor, suits, tmp_path):
    for name in ("Makefile", "requirements.txt", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    python = tmp_path / "python"
    python.write_text(
        "#!/bin/sh\n"
        'if [ "$1" = -m ]; then mkdir .venv; exit 1; fi\n'
        f'exec "{sys.executable}" -c "import sys; sys.version_info = (3, {minor}, 1); $2"\n'
    )
    python.chmod(0o755)
    command = ["make", "PYTHON=./python", "setup"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (tmp_path / ".venv").exists() == suits
    assert ("needs Python 3.11 to 3.14" in ran.stderr) != suits
