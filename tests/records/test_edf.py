import numpy as np
import pyedflib
import pytest
from pyedflib import highlevel

from cardiocore.models.errors import InputError
from cardiocore.models.records import lead_names, read_record

DIGITAL = np.arange(-500, 500, dtype=np.int32) * 60
KINDS = ("edf", "edfplus", "bdf", "bdfplus")


def make_edf(folder, kind="edfplus"):
    path, file_type = folder / f"r.{kind[:3]}", getattr(pyedflib, f"FILETYPE_{kind.upper()}")
    headers = [
        highlevel.make_signal_header("SpO2", "%", 1, 0, 100),
        highlevel.make_signal_header("ECG II", "uV", 250, -5000, 5000),
        highlevel.make_signal_header("ECG V2", "mV", 250, 10, -2),
    ]
    signals = [np.zeros(4, dtype=np.int32), DIGITAL, DIGITAL]
    highlevel.write_edf(str(path), signals, headers, digital=True, file_type=file_type)
    return path


@pytest.fixture
def path(tmp_path):
    return make_edf(tmp_path)


def edit(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))


@pytest.mark.parametrize("kind", KINDS)
def test_ranges_and_units_give_millivolts(tmp_path, kind):
    record = read_record(str(make_edf(tmp_path, kind)))
    fraction = (DIGITAL + 32768) / 65535
    assert (record.leads, record.rate_hz) == (("II", "V2"), 250)
    assert np.allclose(record.mv.T, [10 * fraction - 5, 10 - 12 * fraction], atol=1e-9)
    assert np.array_equal(record.integers.values[:, 0], DIGITAL)


def test_seconds_and_lead_names(path):
    source = str(path)
    assert lead_names(source) == ["II", "V2"]
    assert np.array_equal(read_record(source, seconds=1.5).mv, read_record(source).mv[:375])


@pytest.mark.parametrize(
    ("old", "new"),
    [(b"uV ", b"\xb5V "), (b"uV ", "µV".encode()), (b"4       1       ", b"-1      1       ")],
    ids=["latin-micro", "utf8-micro", "unknown-length"],
)
def test_common_departures_from_the_standard_are_read(path, old, new):
    expected = read_record(str(path))
    edit(path, old, new)
    assert np.array_equal(read_record(str(path)).mv, expected.mv)


def test_a_missing_unit_must_be_given(path):
    expected = read_record(str(path), ["ii"])
    edit(path, b"uV", b"  ")
    with pytest.raises(InputError, match="II does not state its unit"):
        read_record(str(path), ["ii"])
    assert np.array_equal(read_record(str(path), ["ii"], units="uV").mv, expected.mv)


@pytest.mark.parametrize("kept", [100, 700, 3000])
def test_a_truncated_file_is_named_with_both_lengths(path, kept):
    path.write_bytes(path.read_bytes()[:kept])
    message = rf"r\.edf is truncated: it has {kept} bytes, and needs \d"
    with pytest.raises(InputError, match=message):
        read_record(str(path))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"EDF+C", b"EDF+D", "discontinuous"),
        (b"0       ", b"RIFF    ", "not an EDF"),
        (b"-5000", b"-5x00", "Physical Minimum"),
    ],
)
def test_unusable_files_are_explained(path, old, new, message):
    edit(path, old, new)
    with pytest.raises(InputError, match=message):
        read_record(str(path))


@pytest.mark.parametrize(
    ("start", "field"),
    [
        (8, b"no subfields"),
        (88, b"\x01\xff"),
        (168, b"31/02/2010:00:60"),
        (184, b"        "),
        (236, b"0       "),
        (244, b"1,0     "),
        (256 + 4 * 104, b"n/a     "),
        (256 + 4 * 120, b"32767   "),
    ],
    ids=["patient", "recording", "start", "size", "length", "duration", "range", "no-range"],
)
def test_a_field_that_the_lead_does_not_need_blocks_nothing(path, start, field):
    expected, data = read_record(str(path)), path.read_bytes()
    path.write_bytes(data[:start] + field + data[start + len(field) :])
    assert np.array_equal(read_record(str(path)).mv, expected.mv)


def test_a_signal_with_no_samples_blocks_only_itself(tmp_path):
    path = make_edf(tmp_path, "edf")
    data = bytearray(path.read_bytes())
    data[256 + 3 * 216 + 16 : 256 + 3 * 216 + 24] = b"0       "
    records = np.frombuffer(data[1024:], "<i2").reshape(4, 501)[:, :251]
    path.write_bytes(data[:1024] + records.tobytes())
    assert np.array_equal(read_record(str(path), ["ii"]).integers.values[:, 0], DIGITAL)
    with pytest.raises(InputError, match="ECG V2 has 0 samples"):
        read_record(str(path), ["v2"])
