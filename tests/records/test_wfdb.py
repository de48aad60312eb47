import shutil

import numpy as np
import pytest
import wfdb

from cardiocore.models import blocks
from cardiocore.models.errors import InputError
from cardiocore.models.records import STANDARD_LEADS, lead_names, list_records, read_record

PTB = "ptbdb/patient001/s0010_re"
TWO_LEADS = "r 2 500 4\nr.dat 16 200/mV 16 0 0 0 0 i\nr.dat 16 100(10)/uV 16 0 0 0 0 ii\n"
SAMPLES = [[200, 10], [400, 110], [600, 210], [800, 310]]
SINUS, AXIS = "Rhythm: Sinus rhythm.", "Electric axis of the heart"


def one_lead(length, calibration="100/mV", name="II", file="r"):
    return f"{file} 1 250 {length}\n{file}.dat 16 {calibration} 16 0 0 0 0 {name}\n"


def test_ptb_record_agrees_with_wfdb(data):
    record = read_record(PTB, ["V2", "i"])
    expected = wfdb.rdrecord(str(data(f"{PTB}.hea").with_suffix("")), channels=[7, 0])
    assert (record.leads, record.rate_hz, record.warnings) == (("V2", "I"), 1000, ())
    assert np.array_equal(record.mv, expected.p_signal)
    assert np.array_equal(record.integers.values, expected.adc())
    assert (record.patient, record.diagnosis) == ("patient001", "Myocardial infarction")
    assert record.healthy is False


def test_only_the_files_of_the_wanted_leads_are_needed(data, tmp_path):
    for suffix in (".hea", ".dat"):
        shutil.copy(data(f"{PTB}{suffix}"), tmp_path)
    source = str(tmp_path / "s0010_re")
    assert len(read_record(source, STANDARD_LEADS, seconds=1.5)) == 1500
    assert lead_names(source) == [*STANDARD_LEADS, "vx", "vy", "vz"]
    with pytest.raises(InputError, match=r"s0010_re\.xyz is missing"):
        read_record(source, ["vx"])


@pytest.mark.parametrize("suffix", ["", ".hea", ".dat"])
@pytest.mark.parametrize(
    "header",
    [
        TWO_LEADS,
        "\ufeff" + TWO_LEADS.replace("\n", "\r\n"),
        TWO_LEADS.replace("500 4", "500"),
        TWO_LEADS.replace("500 4", "5e2 4 05-Feb-2020 11:39:16"),
        TWO_LEADS.replace("uV", "µV").replace("200/", "2E+02/"),
    ],
    ids=["plain", "windows", "no-length", "odd-date", "odd-numbers"],
)
def test_spellings_of_one_header_read_alike(make_wfdb, header, suffix):
    record = read_record(make_wfdb(header, SAMPLES, name="a [1]/r") + suffix)
    assert record.rate_hz == 500
    assert record.mv.tolist() == [[1, 0], [2, 0.001], [3, 0.002], [4, 0.003]]
    assert (record.integers.per_mv, record.integers.zero) == ((200, 100_000), (0, 10))


def test_a_truncated_flac_file_is_named_with_both_lengths(tmp_path):
    noise = np.random.default_rng(0).integers(-999, 999, (20000, 1))
    fields = {"fmt": ["516"], "adc_gain": [200], "baseline": [0], "write_dir": str(tmp_path)}
    wfdb.wrsamp("r", 250, ["mV"], ["II"], d_signal=noise, **fields)
    file = tmp_path / "r.dat"
    file.write_bytes(file.read_bytes()[:15000])
    with pytest.raises(InputError, match=r"r\.dat is truncated: .* hold [1-9]\d+ .* says 20000"):
        read_record(str(tmp_path / "r"))


@pytest.mark.parametrize("storage", ["16", "32", "212"])
@pytest.mark.parametrize("leads", [1, 2, 3])
def test_blocks_of_the_usual_formats_join_up(tmp_path, monkeypatch, storage, leads):
    values = np.random.default_rng(leads).integers(-2047, 2048, (101, leads))
    names = ["I", "II", "V2"][:leads]
    fields = {"fmt": [storage] * leads, "adc_gain": [200] * leads, "baseline": [0] * leads}
    wfdb.wrsamp("r", 250, ["mV"] * leads, names, d_signal=values, write_dir=tmp_path, **fields)
    monkeypatch.setattr(blocks, "BLOCK_VALUES", 25)
    assert np.array_equal(read_record(str(tmp_path / "r"), names).integers.values, values)


def test_invalid_samples_are_bridged_and_flagged(make_wfdb):
    record = read_record(make_wfdb(one_lead(6), [-32768, 100, -32768, -32768, 400, -32768]))
    assert record.mv[:, 0].tolist() == [1, 1, 2, 3, 4, 4]
    assert record.integers.values[:, 0].tolist() == [100, 100, 200, 300, 400, 400]
    assert record.invalid[:, 0].tolist() == [True, False, True, True, False, True]
    assert record.warnings[0].startswith("lead II: 4 of 6 samples are invalid")


def test_a_wholly_invalid_lead_is_flat_and_refused_alone(make_wfdb):
    source = make_wfdb(TWO_LEADS, [[200, -32768]] * 4)
    record = read_record(source)
    assert not record.mv[:, 1].any()
    assert record.invalid[:, 1].all()
    assert record.warnings == ("lead II has no valid sample, and is flat",)
    with pytest.raises(InputError, match="no valid sample of II"):
        read_record(source, ["ii"])


def test_skew_moves_whole_frames(make_wfdb):
    source = make_wfdb("r 1 125 3\nr.dat 16x2:1 1/mV\n", [1, 2, 3, 4, 5, 6])
    record = read_record(source)
    assert (record.rate_hz, record.mv[:, 0].tolist()) == (250, [3, 4, 5, 6, 6, 6])
    assert record.invalid[:, 0].tolist() == [False] * 4 + [True] * 2
    assert read_record(source, seconds=0.012).mv[:, 0].tolist() == [3, 4, 5]


def test_a_slower_lead_is_brought_to_the_faster_rate(make_wfdb):
    source = make_wfdb("r 2 100 2\nr.dat 16x2 1/mV\nr.dat 16 1/mV\n", [1, 2, 7, 3, 4, 7])
    record = read_record(source)
    assert (record.rate_hz, record.integers) == (200, None)
    assert np.allclose(record.mv, [[1, 7], [2, 7], [3, 7], [4, 7]])
    assert read_record(source, ["ch2"]).rate_hz == 100


def test_segments_join_across_gaps_gains_and_units(make_wfdb, tmp_path):
    make_wfdb("layout 2 250 0\n~ 0 1/mV 16 0 0 0 0 V\n~ 0 1/mV 16 0 0 0 0 II\n", name="layout")
    make_wfdb(one_lead(2, file="a"), [100, 200], name="a")
    make_wfdb(one_lead(1, "2/uV", file="b"), [8000], name="b")
    source = make_wfdb("r/4 2 250 4\nlayout 0\na 2\n~ 1\nb 1\n")
    record = read_record(source, ["II"])
    assert np.allclose(record.mv[:, 0], [1, 2, 3, 4])
    assert record.invalid[:, 0].tolist() == [False, False, True, False]
    assert record.integers is None
    assert list_records(str(tmp_path)) == [source]

    (tmp_path / "b.dat").unlink()
    assert read_record(source, ["II"], seconds=0.008).integers.values.tolist() == [[100], [200]]


def test_other_signals_are_not_leads(make_wfdb):
    lines = ["r 3 250 1"] + [
        f"r.dat 16 1{unit} 16 0 0 0 0 {name}"
        for unit, name in [("/mmHg", "ABP"), ("", "RESP"), ("", "ECG")]
    ]
    source = make_wfdb("\n".join(lines), [1, 2, 3])
    assert lead_names(source) == ["ECG"]
    with pytest.raises(InputError, match="ABP is in mmHg, which is not a voltage"):
        read_record(source, ["abp"], units="mV")
    assert read_record(source, ["resp"], units="mV").mv.tolist() == [[2]]


def test_a_repeated_name_is_numbered_with_a_warning(make_wfdb):
    source = make_wfdb(TWO_LEADS.replace(" i\n", " II\n"), SAMPLES)
    assert lead_names(source) == ["II", "II#2"]
    assert "II#2" in read_record(source, ["ii"]).warnings[0]
    assert read_record(source, ["ii#2"]).mv[1, 0] == 0.001


def test_options_fill_in_what_the_header_leaves_out(make_wfdb):
    record = read_record(make_wfdb("r 1\nr.dat 16 1\n", [1000]), fs=360, units="uV")
    assert (record.rate_hz, record.mv.tolist()) == (360, [[1]])
    assert "uV is used as asked" in record.warnings[0]


def test_a_wrong_checksum_is_a_warning(make_wfdb):
    header = "r 1 250 2\nr.dat 16 1/mV 16 0 1 3 0 II\n"
    assert read_record(make_wfdb(header, [1, 2])).warnings == ()
    assert "checksum" in read_record(make_wfdb(header, [1, 3])).warnings[0]


@pytest.mark.parametrize(
    ("header", "options", "message"),
    [
        (one_lead(4), {"fs": 360}, "sampled at 250 Hz, not 360"),
        (one_lead(4), {"fs": float("nan")}, "outside 10 to 100000 Hz"),
        (one_lead(4), {"units": "uV"}, "stated to be in mV, not uV"),
        (one_lead(4), {"units": "kg"}, "not a voltage"),
        (one_lead(4), {"seconds": 0}, "more than 0"),
        (one_lead(4), {"leads": ["v1"]}, "no lead V1; it has II"),
        (one_lead(4, "1e-300/mV"), {}, "gain or unit must be wrong"),
        (one_lead(4, "lots"), {}, "line 2"),
        (one_lead(4).replace("250", "0"), {}, "0 Hz is outside"),
        (one_lead(4).replace(".dat 16", ".dat 17"), {}, "17 is not a WFDB storage format"),
        (TWO_LEADS, {"seconds": 0.002}, r"r\.dat is truncated: .* hold 2 samples .* says 4"),
        (one_lead(10**15), {}, "truncated"),
        ("r 2 250 2\nr.dat 16\n", {}, "1 of its 2 signals"),
        ("r 1 250 1000000000000\n~ 0\n", {}, "pass the limit"),
        ("r 1 250 1000000000000\n~ 0\n", {"seconds": 1e6}, "pass the limit .*; only 400000 s fit"),
        ("r/1 1 250 4\nr 4\n", {}, "has segments itself"),
        ("r 1 250 4\nr.dat 8 1 8 0 99999999999\n", {}, "cannot be decoded"),
        ("r 0 250 4\n", {}, "holds no signals"),
        ("<html>\n", {}, "line 1"),
        ("", {}, "is empty"),
    ],
)
def test_bad_headers_and_options_are_explained(make_wfdb, header, options, message):
    with pytest.raises(InputError, match=message):
        read_record(make_wfdb(header, [1, 2, 3, 4]), **options)


@pytest.mark.parametrize(
    ("comments", "diagnosis", "healthy"),
    [
        (["Reason for admission: Healthy control"], "Healthy control", True),
        (["Reason for admission: n/a"], "", None),
        ([SINUS, f"{AXIS}: vertical."], "Sinus rhythm", True),
        (["Rhythm: Sinus bradycardia."], "Sinus bradycardia", False),
        ([SINUS, "STEMI: septal."], "STEMI", False),
        ([SINUS, f"{AXIS}: left axis deviation."], "Left axis deviation", False),
        (["69 M 1085 1629 x1"], "", None),
    ],
)
def test_diagnosis_comes_from_the_comments(make_wfdb, comments, diagnosis, healthy):
    if comments[0].startswith("Rhythm"):
        comments = ["<diagnoses>:", *comments]
    source = make_wfdb(one_lead(1) + "".join(f"#{line} \r\n" for line in comments), [0])
    record = read_record(source)
    assert (record.diagnosis, record.healthy, record.patient) == (diagnosis, healthy, source)


@pytest.mark.parametrize(
    ("record", "file"),
    [("old/r", "old/r.dat"), ("data/100", "/gone/r.dat"), ("r", r"C:\ecg\r.dat"), ("R", "R.DAT")],
)
def test_a_moved_record_finds_its_samples_beside_its_header(make_wfdb, record, file):
    source = make_wfdb(f"{record} 1 250 2\n{file} 16 1/mV 16 0 0 0 0 II\n", [1, 2])
    assert read_record(source).mv.tolist() == [[1], [2]]


@pytest.mark.parametrize("gain", ["nan/mV", "1e999(0)/mV", "1(x)/mV"])
def test_a_bad_gain_blocks_only_its_own_signal(make_wfdb, gain):
    source = make_wfdb(f"r 2 250\nr.dat 16 {gain} 16 0 0 0 0 I\nr.dat 16 1 16 0 0 0 0 II", [1, 2])
    assert read_record(source, ["ii"]).mv.tolist() == [[2]]
    with pytest.raises(InputError, match="line 2"):
        read_record(source, ["i"])


def test_a_malformed_format_blocks_only_the_signals_of_its_file(make_wfdb):
    header = "r 2 250 10\nr.dat 16 200/mV 16 0 0 0 0 II\nb.dat 16q 200/mV 16 0 0 0 0 V1"
    source = make_wfdb(header, range(10))
    assert read_record(source, ["II"]).mv[-1] == 9 / 200
    with pytest.raises(InputError, match=r"line 3: .* is not valid WFDB"):
        read_record(source, ["V1"])
    with pytest.raises(InputError, match="line 3"):
        read_record(make_wfdb(header.replace("b.dat", "r.dat")), ["II"])
