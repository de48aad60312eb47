"""What is damaged in a cache is made again, and nothing else is."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from cardiocore.models.catalogue import find_core
from cardiocore.models.errors import RtlError
from cardiocore.models.records import example_source, read_record
from cardiocore.tb.harness.trial import run_trial

RECORD = read_record(example_source(), ["I", "II", "V2"], seconds=0.02)
DAMAGE = {
    "cut": lambda path: path.write_bytes(path.read_bytes()[: path.stat().st_size // 2]),
    "zeroed": lambda path: path.write_bytes(bytes(path.stat().st_size)),
    "missing": Path.unlink,
    "no permissions": lambda path: path.chmod(0o200),
    "a folder": lambda path: (path.unlink(), path.mkdir()),
}


@pytest.fixture
def builds(tmp_path, monkeypatch):
    monkeypatch.setattr("cardiocore.tb.harness.build.cache_dir", lambda: tmp_path)
    return tmp_path / "builds"


def simulate(simulator, **options):
    return run_trial(find_core("notch"), RECORD, simulator=simulator, **options)


def test_a_damaged_build_is_made_again(builds):
    simulate("icarus")
    for pattern, kinds in (("*/simulation", DAMAGE), ("*/*.sha256", ["cut"])):
        for kind in kinds:
            (path,) = builds.glob(pattern)
            DAMAGE[kind](path)
            assert simulate("icarus").mismatch is None, kind


def test_verilator_s_damaged_library_is_made_again(builds):
    simulate("verilator")
    for pattern in ("*/simulation", "library-*/verilated.o", "*/*/*.gch", "*/*/headers.h"):
        (path,) = builds.glob(pattern)
        DAMAGE["cut"](path)
    assert simulate("verilator").mismatch is None


def test_rtl_that_fails_is_not_built_again(builds, tmp_path):
    text = Path(__file__).with_name("ecg_difference.v").read_text()
    (tmp_path / "stuck.v").write_text(text.replace("= !full", "= 1'b0"))
    built = set()
    for _ in range(2):
        with pytest.raises(RtlError, match="hangs"):
            simulate("icarus", rtl=[tmp_path / "stuck.v"])
        built |= {path.stat().st_mtime_ns for path in builds.glob("*/simulation")}
    assert len(built) == 1


def test_only_numba_s_damaged_files_are_forgotten(cardiocore, tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    whole = pickle.dumps(list(range(9)))
    for name, content in {"whole.nbc": whole, "cut.nbc": whole[:-3], "empty.nbi": b""}.items():
        (tmp_path / name).write_bytes(content)
    assert cardiocore("cores", "sampler", out=None).status == 0
    assert [path.name for path in tmp_path.iterdir()] == ["whole.nbc"]


def test_a_model_s_damaged_machine_code_is_compiled_again(tmp_path):
    code = "import sys; from cardiocore.scripts.cli import main; sys.exit(main())"
    words = ["sim", "qrs", example_source(), "--sim", "icarus", "--seconds", "0.02"]
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "numba")}
    command = [sys.executable, "-c", code, *words]
    for pattern in ("*.nbc", "*.nbi"):
        assert subprocess.call(command, cwd=tmp_path, env=environment) == 0
        assert [DAMAGE["cut"](path) for path in (tmp_path / "numba").rglob(pattern)]
    assert subprocess.call(command, cwd=tmp_path, env=environment) == 0
