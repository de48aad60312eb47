from pathlib import Path

import numpy as np
import pydicom
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import STANDARD_LEADS, example_source, read_record


@pytest.fixture
def dataset():
    return pydicom.dcmread(example_source())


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


def test_sensitivity_correction_baseline_and_unit_all_apply(dataset, read):
    stored = read("ii").integers.values
    channel = dataset.WaveformSequence[0].ChannelDefinitionSequence[1]
    channel.ChannelSensitivity = 0.005
    channel.ChannelSensitivityCorrectionFactor = 1.1
    channel.ChannelBaseline = -0.3
    channel.ChannelSensitivityUnitsSequence[0].CodeValue = "mV"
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
