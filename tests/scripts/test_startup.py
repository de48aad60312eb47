"""What a command imports, which is most of a short one's time."""

import subprocess
import sys

import numpy as np
import pytest
import scipy

from cardiocore.models.common.wavelets import upfirdn
from cardiocore.models.records import example_source

NEVER = {"scipy.signal", "scipy.stats", "scipy.interpolate", "sklearn", "cocotb", "pytest"}
ONLY_FOR_WORK = {"matplotlib", "wfdb", "scipy.special", "scipy.linalg"}


@pytest.mark.parametrize(
    ("words", "unwanted"),
    [
        (["--help"], {"numpy"}),
        (["sim", "--help"], {*ONLY_FOR_WORK, "numba"}),
        (["compare", "--help"], ONLY_FOR_WORK),
        (["decode", "--help"], ONLY_FOR_WORK),
        (["run", "--help"], ONLY_FOR_WORK),
        (["cores"], ONLY_FOR_WORK),
        (["sim", "notch", example_source(), "--seconds", "1"], {"numba"}),
    ],
)
def test_a_command_leaves_alone_the_libraries_that_it_does_not_need(words, unwanted, tmp_path):
    program = (
        "import atexit, sys; from cardiocore.scripts.cli import main; "
        "atexit.register(lambda: print(*sys.modules)); sys.exit(main())"
    )
    done = subprocess.run(
        [sys.executable, "-c", program, *words], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    imported = set(done.stdout.splitlines()[-1].split())
    assert "cardiocore" in imported
    assert not imported & (NEVER | unwanted)


@pytest.mark.parametrize("rates", [{"up": 2}, {"down": 2}])
@pytest.mark.parametrize("shape", [(1, 3), (2,), (101, 3)])
def test_a_filter_bank_s_stage_is_scipy_s(shape, rates):
    random = np.random.default_rng(0)
    signal, taps = random.normal(size=shape), random.normal(size=9)
    wanted = scipy.signal.upfirdn(taps, signal, axis=0, **rates)
    np.testing.assert_allclose(upfirdn(taps, signal, **rates), wanted, rtol=0, atol=1e-12)
