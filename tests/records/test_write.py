from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import wfdb

from cardiocore.models.errors import InputError
from cardiocore.models.records import Integers, read_record, record_of, write_wfdb


def written(record, folder, **options):
    return wfdb.rdrecord(str(write_wfdb(record, folder).with_suffix("")), **options)


@pytest.mark.parametrize(("lowest", "storage"), [(-32767, "16"), (-32768, "32")])
def test_integers_gain_and_zero_are_kept(tmp_path, lowest, storage):
    values = np.array([[lowest], [32767], [0]])
    integers = Integers(values, (2963.77,), (1024.0,))
    record = replace(record_of(values, rate_hz=128.5), integers=integers)
    back = written(record, tmp_path, physical=False)
    assert np.array_equal(back.d_signal, values)
    assert (back.fmt, back.adc_gain, back.baseline) == ([storage], [2963.77], [1024])
    assert (back.fs, back.units) == (128.5, ["mV"])
    assert not read_record(str(tmp_path / "out")).invalid.any()


@pytest.mark.parametrize(("per_mv", "zero"), [(6553.5, -0.5), (-200.0, 3.0), (77.7, 1 / 3)])
def test_fractional_zeros_and_negative_gains_keep_their_millivolts(tmp_path, per_mv, zero):
    values = np.array([[-32768], [32767], [1]])
    mv = (values - zero) / per_mv
    record = replace(record_of(values), mv=mv, integers=Integers(values, (per_mv,), (zero,)))
    assert np.abs(written(record, tmp_path).p_signal - mv).max() < 1e-6


@pytest.mark.parametrize("peak_mv", [0.01, 20, 2000, 1e5])
def test_floats_neither_clip_nor_lose_precision(tmp_path, peak_mv):
    mv = peak_mv * np.sin(np.arange(50.0))[:, None]
    record = replace(record_of(np.zeros(50)), mv=mv, integers=None)
    assert np.abs(written(record, tmp_path).p_signal - mv).max() <= max(5e-7, peak_mv * 1e-8)


@pytest.mark.parametrize("value", [7, 100_000])
def test_invalid_samples_are_written_as_invalid(tmp_path, value):
    invalid = np.array([[False], [True], [False]])
    record = replace(record_of(np.full(3, value)), invalid=invalid)
    assert np.array_equal(np.isnan(written(record, tmp_path).p_signal), invalid)


@pytest.mark.parametrize(("peak", "storage", "rate_hz"), [(900, "16", 360.0), (90_000, "32", 62.5)])
def test_the_files_are_those_that_wfdb_writes(tmp_path, peak, storage, rate_hz):
    values = np.random.default_rng(0).integers(-peak, peak, (50, 2))
    integers = Integers(values, (200.0, 2963.77), (-3.0, 1024.0))
    write_wfdb(
        replace(record_of(values, ("I", "chest lead"), rate_hz=rate_hz), integers=integers),
        tmp_path,
    )
    ours = {path: path.read_bytes() for path in tmp_path.iterdir()}
    fields = {"fmt": [storage] * 2, "adc_gain": [200.0, 2963.77], "baseline": [-3, 1024]}
    wfdb.wrsamp(
        "out",
        rate_hz,
        ["mV"] * 2,
        ["I", "chest lead"],
        d_signal=values,
        **fields,
        write_dir=tmp_path,
    )
    assert ours == {path: path.read_bytes() for path in tmp_path.iterdir()}


def test_any_lead_names_can_be_read_back(tmp_path):
    record = replace(record_of(np.zeros((1, 5))), leads=("a\nb", "Dérivation", "", "心", "電"))
    assert written(record, tmp_path).sig_name == ["a b", "Derivation", "ch3", "_", "_#2"]


def test_a_failed_write_leaves_the_old_record_alone(tmp_path, monkeypatch):
    write_wfdb(record_of(np.array([1, 2])), tmp_path)

    def disk_full(*_, **__):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_text", disk_full)
    with pytest.raises(InputError, match="No space left"):
        write_wfdb(record_of(np.array([3, 4, 5])), tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out.dat", "out.hea"]
    assert read_record(str(tmp_path / "out")).integers.values.tolist() == [[1], [2]]
