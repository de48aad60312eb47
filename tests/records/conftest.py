import numpy as np
import pytest

from cardiocore.models.records import read_record


@pytest.fixture(autouse=True)
def _empty_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("CARDIOCORE_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def read(tmp_path):
    """Saves a text table and reads it."""

    def save_and_read(text, encoding="utf-8", **options):
        (tmp_path / "r.csv").write_bytes(text.encode(encoding))
        return read_record(str(tmp_path / "r.csv"), **options)

    return save_and_read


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
