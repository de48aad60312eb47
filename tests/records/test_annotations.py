from dataclasses import replace

import numpy as np
import pytest
import wfdb

from cardiocore.models.errors import InputError
from cardiocore.models.records import read_record, record_of
from cardiocore.models.records.annotations import Annotations, annotation_file, read_annotations

HEADER = "r 1 250 1000\nr.dat 16 200/mV 16 0 0 0 0 V5\n"


@pytest.fixture
def record(make_wfdb):
    return read_record(str(make_wfdb(HEADER, [0] * 1000)))


def annotate(record, samples, symbols, **fields):
    folder = str(record.path.parent)
    wfdb.wrann("r", "atr", np.array(samples), list(symbols), write_dir=folder, **fields)
    return record.path.with_suffix(".atr")


def test_beats_and_flutter_are_told_from_other_marks(record):
    annotate(record, [50, 100, 200, 300, 400, 500, 750], "+N[!]V[")
    marks = read_annotations(record, "atr")
    assert (marks.beats.times_s.tolist(), marks.beats.symbols.tolist()) == ([0.4, 2], ["N", "V"])
    assert marks.flutter == [(0.8, 1.6), (3, np.inf)]
    start = read_record(str(record.path), seconds=1)
    assert read_annotations(start, "atr").beats.times_s.tolist() == [0.4]


def test_a_file_may_have_its_own_rate_and_be_in_capitals(record):
    path = annotate(record, [1000], "N", fs=1000)
    path.rename(path.with_suffix(".ATR"))
    assert read_annotations(record, "atr").times_s.tolist() == [1]


def test_an_unknown_definition_is_skipped(record):
    annotate(record, [0, 250], '"N', aux_note=["## made by my tool", ""])
    assert read_annotations(record, "atr").beats.times_s.tolist() == [1]


def test_no_file_is_no_annotations(record):
    assert read_annotations(record, "atr") is None
    assert read_annotations(record_of([0, 1]), "atr") is None


@pytest.mark.parametrize("content", [b"", b"\1\4\1", b"time,label\n0.4,N\n", b"\1\4\xff\xfc\0\0"])
def test_a_damaged_file_is_refused(record, content):
    record.path.with_suffix(".atr").write_bytes(content)
    with pytest.raises(InputError, match=r"cannot read the annotations .*\.atr"):
        read_annotations(record, "atr")


@pytest.mark.parametrize("times_s", [[], [0, 0.5, 3.996]])
@pytest.mark.parametrize("rate_hz", [250, 257.5])
def test_our_files_read_back(record, times_s, rate_hz):
    marks = Annotations(np.array(times_s) * 250 / rate_hz, np.full(len(times_s), "N"))
    content = annotation_file(marks, replace(record, rate_hz=rate_hz))
    record.path.with_suffix(".qrs").write_bytes(content)
    np.testing.assert_allclose(read_annotations(record, "qrs").times_s, marks.times_s)


def test_ch1_is_the_first_signal_whatever_its_name(record):
    assert read_record(str(record.path), ["CH1"]).leads == ("V5",)
    with pytest.raises(InputError, match="has no lead ch2"):
        read_record(str(record.path), ["ch2"])
