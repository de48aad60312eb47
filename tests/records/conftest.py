import numpy as np
import pytest


@pytest.fixture(autouse=True)
def _empty_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("CARDIOCORE_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def make_wfdb(tmp_path):
    """Writes a header as given and, beside it, samples in format 16."""

    def make(header, samples=None, name="r"):
        path = tmp_path / f"{name}.hea"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(header.encode())
        if samples is not None:
            np.array(samples, dtype="<i2").tofile(path.with_suffix(".dat"))
        return str(path.with_suffix(""))

    return make
