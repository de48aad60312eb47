from functools import partial
from pathlib import Path

import numpy as np
import pydicom
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import (
    STANDARD_LEADS,
    choose_leads,
    default_leads,
    example_source,
    read_record,
)


@pytest.fixture
def dataset():
    return pydicom.dcmread(example_source())


@pytest.fixture
def lead_ii(dataset):
    return dataset.WaveformSequence[0].ChannelDefinitionSequence[1]


@pytest.fixture
def read(dataset, tmp_path):
    """Saves the edited dataset, with no suffix as scanners do, and reads it."""

    def save_and_read(*leads, **options):
        dataset.save_as(tmp_path / "IM0001")
        return read_record(str(tmp_path / "IM0001"), leads or None, **options)

    return save_and_read


def test_the_example_is_twelve_real_leads(dataset):
    record = read_record(example_source())
    assert (record.leads, record.rate_hz, len(record)) == (STANDARD_LEADS, 1000, 10000)
    assert np.allclose(record.mv, dataset.waveform_array(0) / 1000)
    assert np.abs(record.mv[:, 1] - record.mv[:, 0] - record.mv[:, 2]).max() < 0.005
    assert record.integers.per_mv == (800,) * 12


def test_the_rhythm_strip_is_read_wherever_it_is(dataset, read):
    dataset.WaveformSequence = list(reversed(dataset.WaveformSequence))
    assert len(read()) == 10000
    assert len(read(seconds=2)) == 2000


def test_sensitivity_correction_baseline_and_unit_all_apply(lead_ii, read):
    stored = read("ii").integers.values
    lead_ii.ChannelSensitivity = 0.005
    lead_ii.ChannelSensitivityCorrectionFactor = 1.1
    lead_ii.ChannelBaseline = -0.3
    lead_ii.ChannelSensitivityUnitsSequence[0].CodeValue = "mV"
    assert np.allclose(read("ii").mv, stored * 0.005 * 1.1 - 0.3)


def test_a_lead_is_known_by_its_code_or_else_its_meaning(dataset, read):
    first, second = dataset.WaveformSequence[0].ChannelDefinitionSequence[:2]
    first.ChannelSourceSequence[0].CodeValue = "private"
    second.ChannelSourceSequence[0].CodeValue = "2:2"
    second.ChannelSourceSequence[0].CodeMeaning = "Ableitung 2"
    assert read().leads == STANDARD_LEADS


def test_padding_is_invalid(dataset, read):
    group = dataset.WaveformSequence[0]
    padding = (-32768).to_bytes(2, "little", signed=True)
    group.add_new("WaveformPaddingValue", "OW", padding)
    group.WaveformData = group.WaveformData[:-2400] + padding * 1200
    record = read()
    assert np.array_equal(np.flatnonzero(record.invalid.all(axis=1)), np.arange(9900, 10000))
    assert np.array_equal(record.mv[-1], record.mv[9899])


def test_an_uncalibrated_channel_needs_units(dataset, read):
    expected = read("i").mv
    del dataset.WaveformSequence[0].ChannelDefinitionSequence[0].ChannelSensitivity
    with pytest.raises(InputError, match="I does not state its unit"):
        read("i")
    assert np.allclose(read("i", units="1.25uV").mv, expected)


def test_too_few_samples_are_named_with_both_lengths(dataset, read):
    group = dataset.WaveformSequence[0]
    group.WaveformData = group.WaveformData[:24000]
    with pytest.raises(InputError, match=r"IM0001 is truncated: it holds 1000 .* says 10000"):
        read()


def test_a_file_cut_short_is_named_with_both_lengths(tmp_path):
    path = tmp_path / "cut.dcm"
    path.write_bytes(Path(example_source()).read_bytes()[:100_000])
    with pytest.raises(InputError, match=r"cut\.dcm is truncated: it has 100000 .* end at \d{6}"):
        read_record(str(path))


def test_an_image_is_refused(dataset, read):
    del dataset.WaveformSequence
    with pytest.raises(InputError, match="no DICOM waveform"):
        read()


@pytest.mark.parametrize("status", ["DISCONNECTED", ["UNZEROED", "INVALID"]])
def test_a_dead_channel_is_invalid_and_is_no_default(lead_ii, read, tmp_path, status):
    lead_ii.ChannelStatus = status
    record = read("i", "ii")
    assert record.invalid.mean(axis=0).tolist() == [0, 1]
    assert not record.mv[:, 1].any()
    assert choose_leads(str(tmp_path / "IM0001"), partial(default_leads, count=1)) == ["I"]
    with pytest.raises(InputError, match=r"no valid sample of II .* disconnected or invalid"):
        read("ii")


@pytest.mark.parametrize(("status", "warnings"), [("OK", 0), ("QUESTIONABLE", 1), ("TEST DATA", 1)])
def test_a_doubtful_channel_is_read_with_a_warning(lead_ii, read, status, warnings):
    lead_ii.ChannelStatus = status
    record = read("ii")
    assert not record.invalid.any()
    assert record.warnings == (f"lead II is marked {status}",) * warnings


@pytest.mark.parametrize(
    ("fields", "samples"),
    [
        ({"ChannelSampleSkew": 5}, 5),
        ({"ChannelSampleSkew": 0.4}, 0.4),
        ({"ChannelTimeSkew": -0.00225}, -2.25),
        ({"ChannelTimeSkew": 0.0005, "ChannelOffset": 0.02}, 20.5),
    ],
)
def test_skew_and_offset_put_a_channel_on_the_groups_time(dataset, lead_ii, read, fields, samples):
    group, rows = dataset.WaveformSequence[0], np.arange(10000)
    stored = np.zeros((10000, 12), "<i2")
    stored[:, :2] = np.rint(8000 * np.sin(np.column_stack([rows, rows + samples]) / 10))
    group.WaveformData = stored.tobytes()
    del lead_ii.ChannelSampleSkew
    lead_ii.update(fields)
    record = read("i", "ii")
    assert np.abs(np.diff(record.mv[60:-60])).max() < 0.003
    assert record.invalid.sum(axis=0).tolist() == [0, abs(round(samples))]
    assert np.allclose(read("i", "ii", seconds=2).mv, record.mv[:2000])


def test_a_bad_field_blocks_only_its_own_channel(dataset, lead_ii, read, tmp_path):
    del dataset.WaveformSequence[1].ChannelDefinitionSequence
    lead_ii.ChannelSensitivity = "7.77"
    expected, path = read("i"), tmp_path / "IM0001"
    path.write_bytes(path.read_bytes().replace(b"7.77", b"none", 1))
    assert np.array_equal(read_record(str(path), ["i"]).mv, expected.mv)
    with pytest.raises(InputError, match="II has 'none' for its ChannelSensitivity"):
        read_record(str(path), ["ii"])
