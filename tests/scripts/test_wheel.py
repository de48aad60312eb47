"""The package as it is built for use away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
PACKAGES = ("api", "asic", "constraints", "fpga", "models", "rtl", "scripts", "tb", "toolchain")
LITTER = shutil.ignore_patterns("__pycache__", ".*", "*~")


def test_the_wheel_holds_every_file_and_runs_a_core_of_ones_own(tmp_path):
    source = tmp_path / "source"
    for package in PACKAGES:
        shutil.copytree(ROOT / package, source / package, ignore=LITTER)
    files = (path.relative_to(source) for path in source.rglob("*") if path.is_file())
    wanted = {f"cardiocore/{path}".replace("/api/", "/") for path in files}
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--wheel-dir", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", "wheel", *options, source], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert wanted - set(archive.namelist()) == set()
        archive.extractall(installed := tmp_path / "installed")

    script = f"""
import cardiocore.rtl
from cardiocore.models.records import example_source
from cardiocore.scripts.cli import main
assert cardiocore.rtl.__file__.startswith({str(installed)!r})
assert main(["new", "smooth"]) == 0
assert main(["sim", "smooth", example_source(), "--seconds", "0.2", "--sim", "icarus"]) == 0
"""
    environment = os.environ | {"PYTHONPATH": str(installed)}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
