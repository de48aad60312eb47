"""A kernel gives the same in Python as compiled, and is compiled once its work is long."""

import numpy as np
import pytest

from cardiocore.models.common import kernel
from cardiocore.models.preproc.denoise import reference as denoise
from cardiocore.models.preproc.notch import model, reference

TIME = np.arange(3000)[:, None]
HUM = 3000 * np.sin(2 * np.pi * 0.06 * TIME + [0, 1])
COUNTS = np.rint(HUM + np.random.default_rng(0).normal(0, 200, HUM.shape)).astype(np.int64)
RAILS = np.where(COUNTS > 0, 32767, -32768)


@pytest.mark.parametrize("counts", [COUNTS, RAILS], ids=["hum", "rails"])
@pytest.mark.parametrize(
    ("function", "scale"),
    [(model.cancel_hum, 1), (reference.cancel_hum, 0.0005), (denoise.denoise, 0.0005)],
)
def test_python_and_numba_agree(monkeypatch, function, scale, counts):
    monkeypatch.setattr(kernel, "INTERPRETED_VALUES", np.inf)
    interpreted = function(scale * counts)
    monkeypatch.setattr(kernel, "INTERPRETED_VALUES", -1)
    np.testing.assert_allclose(function(scale * counts), interpreted, rtol=0, atol=1e-9)


def test_short_calls_add_up_to_a_compilation():
    @kernel.Kernel
    def total(values):
        return values.sum()

    half = np.ones(kernel.INTERPRETED_VALUES // 2)
    assert [total(half), total(half), "compiled" in vars(total)] == [len(half), len(half), False]
    assert [total(half), "compiled" in vars(total)] == [len(half), True]
