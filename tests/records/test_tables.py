import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from cardiocore.models.errors import InputError
from cardiocore.models.records import table_reader

MV = [[0.125, -1.5], [0.25, 1.234], [-0.5, 0], [1, 0.75]]
PLAIN = "time,I (mV),II (mV)\n0.000,0.125,-1.5\n0.004,0.25,1.234\n0.008,-0.5,0\n0.012,1,0.75\n"
GIVEN = {"fs": 250, "units": "mV"}
PACKETS = "t (ms),s0,s1,s2,s3\n" + "".join(f"{32 * n},1,2,3,4\n" for n in range(9))
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")


def rows(template):
    return "".join(template.format(n=n, ms=4 * n, a=a, b=b) + "\n" for n, (a, b) in enumerate(MV))


SAME_TABLE = {
    "plain": PLAIN,
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", "|"),
    "spaces": PLAIN.replace(",", " "),
    "aligned": PLAIN.replace(",", "    "),
    "padded": PLAIN.replace(",", ", "),
    "decimal-commas": EUROPEAN,
    "decimal-commas-and-spaces": EUROPEAN.replace(";", " "),
    "quoted-decimal-commas": '"' + EUROPEAN.replace(";", '","').replace("\n", '"\n"')[:-1],
    "sep-line": "sep=;\n" + EUROPEAN,
    "crlf": PLAIN.replace("\n", "\r\n"),
    "cr": PLAIN.replace("\n", "\r"),
    "blank-rows": PLAIN.replace("\n", "\n\n") + ",,\n",
    "trailing-delimiters": PLAIN.replace("\n", ",\n"),
    "titles": "Resting ECG, 2024,,\nAge,54\n2024\n\n" + PLAIN,
    "comments": "# exported\n" + PLAIN.replace("0.008", "# lead check\n0.008"),
    "numpy-heading": "# " + PLAIN,
    "ruler": PLAIN.replace("\n", "\n----,----,----\n", 1),
    "two-line-names": 't,"I\n(mV)","II\n(mV)"\n' + rows("0.{ms:03},{a},{b}"),
    "units-row": "Zeit,I,II\n[ms],[mV],[mV]\n" + rows("{ms},{a},{b}"),
    "partial-units-row": "I (mV),II (mV),t\n-,-,ms\n" + rows("{a},{b},{ms}"),
    "units-in-cells": "time,I,II\n" + rows("0.{ms:03} s,{a} mV,{b} mV"),
    "units-in-cells-and-names": "t (s),I (mV),II (mV)\n" + rows("{ms} ms,{a}mV,{b}"),
    "units-in-spaced-cells": "t I II\n" + rows("{ms}ms {a}mV {b}mV"),
    "units-and-decimal-commas": "t;I;II\n" + rows("{ms} ms;{a}\xa0mV;{b} mV").replace(".", ","),
    "units-that-vary": "t,I,II\n0,125 µV,-1.5 mV\n4 ms,0.25 mV,1.234 mV\n"
    + "8 ms,-0.5 mV,0\n12 ms,1 mV,0.75 mV\n",
    "full-width": PLAIN.replace("0.125,-", "\uff10\uff0e\uff11\uff12\uff15,\uff0d"),
    "unit-suffixes": "time_ms,lead_i_mv,II/mV\n" + rows("{ms},{a},{b}"),
    "unit-line": "Units: mV\nSampling rate: 250 Hz\nI,II\n" + rows("{a},{b}"),
    "time-last": "I [mV],II [mV],t [ms]\n" + rows("{a},{b},{ms}"),
    "index-and-time": ",time (ms),I (mV),II (mV)\n" + rows("{n},{ms},{a},{b}"),
    "other-columns": "t,note,I (mV),HR (bpm),II (mV)\n" + rows('0.{ms:03},"a, b",{a},60,{b}'),
    "epoch": "timestamp,I (mV),II (mV)\n" + rows("1700000000.{ms:03},{a},{b}"),
    "epoch-ms": "timestamp,I (mV),II (mV)\n" + rows("1700000000{ms:03},{a},{b}"),
    "iso": "when,I (mV),II (mV)\n" + rows("2024-03-05T10:00:00.{ms:03}+01:00,{a},{b}"),
    "month-name": "when,I (mV),II (mV)\n" + rows("5 Mar 2024 10:00:00.{ms:03},{a},{b}"),
    "midnight": PLAIN.replace("0.000", "23:59:59.996")
    .replace("0.004", "00:00:00.000")
    .replace("0.008", "00:00:00.004")
    .replace("0.012", "00:00:00.008"),
    "rdsamp-clock": "'Elapsed time','i','ii'\n'hh:mm:ss.mmm','mV','mV'\n"
    + rows("'0:00.{ms:03}',{a},{b}"),
    "rdsamp-date": "'Time and date','i','ii'\n'hh:mm:ss.mmm dd/mm/yyyy','mV','mV'\n"
    + rows("'[10:00:00.{ms:03} 01/10/1990]',{a},{b}"),
    "rdsamp-interval": "'sample interval','i','ii'\n'0.004 sec','mV','mV'\n" + rows("{n},{a},{b}"),
    "rdsamp-text": "Elapsed time\t  i\t ii\n   (seconds)\t(mV)\t(mV)\n"
    + rows("   0.{ms:03}\t {a}\t {b}"),
}


@pytest.mark.parametrize("name", SAME_TABLE)
def test_ways_of_saving_one_table_read_alike(read, name):
    record = read(SAME_TABLE[name])
    assert (record.leads, record.rate_hz, record.mv.tolist()) == (("I", "II"), 250, MV)
    assert not record.invalid.any()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("repeats", [1, 120_000])
def test_encodings(read, encoding, repeats):
    text = "I (µV),II (µV)\n" + rows("{a},{b}") * repeats
    assert np.allclose(read(text, encoding, fs=250, seconds=0.016).mv * 1000, MV)


@pytest.mark.parametrize(
    "text",
    [
        rows("{a},{b}"),
        rows("{n},{a},{b}"),
        rows("0.{ms:03} {a} {b}"),
        "My recording\n" + rows("{a};{b}"),
        "0,1\n" + rows("{a},{b}"),
        ",0,1\n" + rows("{n},{a},{b}"),
        "'sample #','MLII','V5'\n" + rows("{n},{a},{b}"),
        "time,1,2\n" + rows("{n},{a},{b}"),
    ],
)
def test_tables_that_need_a_rate_and_a_unit(read, text):
    assert read(text, fs=250, units="mV").mv.tolist() == MV


@pytest.mark.parametrize(
    "text",
    [
        "Name,Someone\nSample Rate,250 hertz\n,\nLead,Lead I\nUnit,µV\n,\n125\n-1500,5\n",
        "# fs = 250\nI\n0.125 mV\n-1.5005 mV\n",
        "# fs = 250\nI\n0,125 mV\n-1,5005 mV\n",
        "# fs = 250\nI\n0.5 uV\n250\n-3001\n",
        "# fs = 250\nI (mV)\n0,125\n-1,5005\n",
        "# fs = 250\nI (mV)\n\n0.125\n\n-1.5005\n\n",
    ],
)
def test_one_column(read, text):
    record = read(text)
    assert (record.leads, record.rate_hz) == (("I",), 250)
    assert np.allclose(record.mv, [[0.125], [-1.5005]])


def test_whole_numbers_are_the_files_integers(read):
    integers = read("II\n5\n-7\n", fs=250, units="0.5uV").integers
    assert (integers.values.tolist(), integers.per_mv) == ([[5], [-7]], (2000,))


@pytest.mark.parametrize("rate_hz", [128.5, 257, 360, 720, 960, 999.9, 1000, 1024, 2000])
def test_rounded_times_give_the_true_rate(read, rate_hz):
    count = 40_000 if rate_hz == 999.9 else 6000
    text = "time,II (mV)\n" + "".join(f"{n / rate_hz:.3f},{n % 7}\n" for n in range(count))
    record = read(text)
    assert (record.rate_hz, len(record), record.warnings) == (rate_hz, count, ())


def test_seconds_stops_before_the_rest_of_the_file(read):
    text = "t,II (mV)\n" + "".join(f"{n / 500},{n}\n" for n in range(8000)) + "broken\n"
    assert read(text, seconds=12).mv[:, 0].tolist() == list(range(6000))


@pytest.mark.parametrize("ending", ["\n", "\r", "\r\n", "\n\n"])
def test_a_table_past_the_limit_is_refused_before_its_cells_are_read(read, monkeypatch, ending):
    monkeypatch.setattr(table_reader, "MAX_VALUES", 20_000)
    rows = ["I,II", *["1,2"] * 9990]
    assert len(read(ending.join(rows), fs=250, units="mV")) == 9990
    text = ending.join([*rows, "unread,2", *rows])
    with pytest.raises(InputError, match=r"in its first 0 MB: .* pass the limit of 20000 values"):
        read(text, fs=250, units="mV")
    assert len(read(text, fs=250, units="mV", seconds=30)) == 7500


@pytest.mark.parametrize("cell", ["", "NaN", "-", "---", "*", "n/a", "inf", "#DIV/0!"])
@pytest.mark.parametrize("row", [0, 1])
def test_missing_cells_are_invalid(read, cell, row):
    cells = ["2", "2", "2"]
    cells[row] = cell
    record = read("I,II\n" + "".join(f"{each},1\n" for each in cells), fs=250, units="mV")
    assert record.mv.tolist() == [[2, 1]] * 3
    assert np.argwhere(record.invalid).tolist() == [[row, 0]]


@pytest.mark.parametrize(
    "text",
    [
        "time,II\n0,0\n0.004,1\n0.012,3\n0.016,4\n",
        "sample,II\n0,0\n1,1\n3,3\n4,4\n",
        "II\n0\n1\n\n3\n4\n",
        "II,V1\n0,0\n1,1\n,\n3,3\n4,4\n",
    ],
)
def test_dropped_rows_keep_their_place_in_time(read, text):
    record = read(text, fs=250, units="mV")
    assert record.mv[:, 0].tolist() == [0, 1, 2, 3, 4]
    assert record.invalid[:, 0].tolist() == [False, False, True, False, False]


def test_a_last_row_that_is_cut_short_is_left_out(read):
    assert read(PLAIN[:-6]).mv.tolist() == MV[:3]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("ends_at", [0, 10, 600, 900, 1100])
def test_a_column_may_end_early(read, delimiter, ends_at):
    lines = ["I,II,rr"] + [f"{n}.5,{-n}.25" + ",0.8" * (n < ends_at) for n in range(1200)]
    record = read("\n".join(lines).replace(",", delimiter), fs=250, units="mV")
    assert record.mv[:, 0].tolist() == [n + 0.5 for n in range(1200)]
    assert (record.leads, record.invalid.any()) == (("I", "II"), False)


def test_a_lead_that_starts_late_is_invalid_until_then(read):
    lines = ["I,II"] + [f"{n}.5" + ",0.25" * (n >= 100) for n in range(1000)]
    record = read("\n".join(lines), fs=250, units="mV")
    assert (len(record), record.invalid.sum(axis=0).tolist()) == (1000, [0, 100])


def test_a_sparse_last_column_may_hold_a_list(read):
    lines = [f"{4 * n},{n}.5" + ",70,850,860" * (n == 150) for n in range(200)]
    record = read("t (ms),ecg (mV),hr,rr\n" + "\n".join(lines))
    assert record.mv[:, 0].tolist() == [n + 0.5 for n in range(200)]


@pytest.mark.parametrize("mark", ["!", "Leads off!"])
@pytest.mark.parametrize("loose", [range(0, 1500), range(400, 900), range(2500, 3000)])
@pytest.mark.parametrize(
    "row", ["{value}", "10:00:{s:06.3f} -> {value}", "10:00:{s:06.3f},{value}"]
)
def test_marks_for_a_loose_lead_are_invalid_samples(read, mark, loose, row):
    lines = (row.format(s=n / 250, value=mark if n in loose else 500 + n % 7) for n in range(3000))
    record = read("\r\n".join(lines), fs=250, units="mV")
    assert np.flatnonzero(record.invalid).tolist() == list(loose)
    assert record.mv[2000, 0] == 500 + 2000 % 7


def test_labels_in_the_rows_name_the_columns(read):
    record = read("Ready\n" + rows("I:{a},II:{b}") + "Stopped\n", fs=250, units="mV")
    assert (record.leads, record.mv.tolist()) == (("I", "II"), MV)


def test_a_serial_monitors_greeting_is_no_sample(read):
    greeting = "09:59:58.000 -> Booting\n09:59:59.000 -> Ready\n"
    assert read(greeting + rows("10:00:00.{ms:03} -> {a},{b}"), units="mV").mv.tolist() == MV


def test_uneven_times_are_accepted_only_with_a_rate_that_fits(read):
    text = "t,II (mV)\n0,1\n0.001,1\n0.0011,1\n0.012,1\n0.016,1\n"
    with pytest.raises(InputError, match=r"line 5: column t is not evenly spaced.*--fs"):
        read(text)
    assert "taken as evenly spaced" in read(text, fs=250).warnings[0]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("I (mV)\n1\n2\n", {}, "--fs"),
        ("t,I\n0,1\n0.004,2\n", {}, "--units"),
        (PLAIN, {"fs": 500}, "sampled at 250 Hz, not 500"),
        (PLAIN, {"units": "uV"}, "stated to be in mV"),
        ("# fs: 500\n" + PLAIN, {}, "states a rate of 500 Hz, but its times give 250"),
        ("time,I (mV)\n0,5\n1,6\n2,7\n", {}, "line 3: .*a sample or a millisecond"),
        (PLAIN.replace("0.25", "0.2x"), {}, "line 3: '0.2x' in column I is not a number"),
        (PLAIN.replace("0.25", "0.25 s"), {}, "line 3: '0.25 s' does not fit column I, .* in mV"),
        ("t,I\n0,1 mV\n0.004,2\n0.008,3 mV\n0.012,4 mV\n", {}, "line 3: '2' does not fit"),
        ("I\n1\n2 mV\n3\n4\n", {"fs": 250, "units": "uV"}, "line 3: .*cells have no unit"),
        ("Time,I (mV)\n0h0m1s,1\n0h0m2s,2\n", {}, "'0h0m1s' in column Time, line 2, is no number"),
        (PLAIN + "\0\0\0", {}, "line 6: it has a NUL byte"),
        (PLAIN.replace("0.000", "zero"), {}, "line 2: .*neither samples nor known units"),
        (PLAIN.replace("0.008", "0.002"), {}, "not evenly spaced"),
        (PLAIN.replace("0.012", "9000"), {}, "line 5: .*not evenly spaced"),
        (PLAIN.replace("0.25", "0,25"), {}, "line 3: .* has 4 cells"),
        (PLAIN.replace("time,", ""), {}, "line 1: .* names 2 columns, but the rows have 3"),
        (EUROPEAN.replace("0,25", "0.25"), {}, "line 3: '0.25' has another decimal mark"),
        ("I;II\n950;1,234\n12;5\n", {"fs": 250, "units": "uV"}, "line 2: the comma in '1,234'"),
        ("I;II\n950;1.234\n12;5\n", {"fs": 250, "units": "uV"}, "line 2: the point in '1.234'"),
        ("1,25\n2,50\n3,75\n", GIVEN, "may be one number or two"),
        ("Monday\n1,25\n2,50\n", GIVEN, "may be one number or two"),
        (",".join(["0.5"] * 5000), {}, "transpose"),
        ("time,I,II\n", {}, "no rows of numbers"),
        ("II\n1\n2\nReconnected\n3\n4\n", GIVEN, "line 4: 'Reconnected' in column II is not a"),
        (PACKETS, {"units": "uV"}, "a packet of 4 samples"),
        ("PK\3\4\0\0", {}, "is a zip"),
    ],
)
def test_faults_and_ambiguities_are_explained(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


WORDS = ("time", "II", "(mV)", "uV", "nan", "1e999", "1e300", "0:01.5", "0.004")
PIECES = [*',;\t \n\n\n"#-.0123', *WORDS]


@settings(derandomize=True, deadline=None, max_examples=300, suppress_health_check=HealthCheck)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.integers(0, len(PLAIN)), st.booleans())
def test_any_damage_gives_a_finite_record_or_a_message(read, pieces, position, keep_rest):
    text = PLAIN[:position] + "".join(pieces) + PLAIN[position:] * keep_rest
    try:
        record = read(text, fs=250, units="mV")
    except InputError as error:
        assert "r.csv" in str(error)
    else:
        assert len(record) > 0
        assert np.isfinite(record.mv).all()
