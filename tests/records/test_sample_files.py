"""The wfdb package's own sample files, which cover every storage format and layout."""

import re

import numpy as np
import pytest
import wfdb

from cardiocore.models.errors import InputError
from cardiocore.models.records import Record, lead_names, list_records, read_record
from cardiocore.models.records.annotations import read_annotations
from cardiocore.models.records.sources import locate
from cardiocore.models.records.wfdb_header import read_header

pytestmark = pytest.mark.databases

REFUSED = {
    r"1003|12726|drive02.*|n16|n8_.*|wave_4|s00001-.*-31": r"\.dat is missing",
    r"p000878-.*": "pass the limit",
    r"s00001-.*-56": "no valid sample",
    r"s\d{5}-.*n": "not a voltage",
    r"test_edfann\.edf": "holds no signals",
}
ANNOTATORS = {"anI", "atr", "gqrsh", "gqrsl", "qrs", "sqrs", "wabp", "wqrs"}
# wfdb.rdrecord cannot read these. They have tests of their own.
NOT_COMPARED = ("binformats", "test_generator_2.edf")


def test_every_sample_file_is_read_as_wfdb_reads_it_or_refused(data):
    sources = list_records("wfdb-formats")
    assert len(sources) == 43
    for source in sources:
        name = source.rpartition("/")[2]
        if reasons := [why for pattern, why in REFUSED.items() if re.fullmatch(pattern, name)]:
            with pytest.raises(InputError, match=reasons[0]):
                read_record(source)
        elif name not in NOT_COMPARED:
            expected = wfdb.rdrecord(str(data("wfdb-formats").parent / source), smooth_frames=False)
            for lead in lead_names(source):
                index = expected.sig_name.index(lead)
                mv = expected.e_p_signal[index] * {"mV": 1, "uV": 1e-3}[expected.units[index]]
                record = read_record(source, [lead])
                assert record.rate_hz == expected.fs * expected.samps_per_frame[index], source
                assert np.array_equal(record.invalid[:, 0], np.isnan(mv)), source
                assert np.nanmax(np.abs(record.mv[:, 0] - mv)) < 1e-9, source
                assert not any("checksum" in warning for warning in record.warnings), source


def test_every_sample_file_is_part_of_a_record_or_is_annotations(data):
    folder = data("wfdb-formats")
    sources = [locate(source) for source in list_records("wfdb-formats")]
    covered = set(sources)
    for header in [read_header(path) for path in sources if path.suffix == ".hea"]:
        named = [header.path.with_name(f"{segment.name}.hea") for segment in header.segments]
        for part in [header, *(read_header(path) for path in named if path.exists())]:
            covered |= {part.path, *(part.path.with_name(s.file) for s in part.signals)}
    rest = {path for path in folder.rglob("*") if path.is_file()} - covered
    assert {path.suffix[1:] for path in rest} == ANNOTATORS
    for path in rest:
        header = read_header(path.with_suffix(".hea"))
        whole = np.broadcast_to(0.0, (header.frames, 1))
        record = Record(path.stem, header.frame_hz, ("II",), whole, whole, path=header.path)
        found = read_annotations(record, path.suffix[1:])
        expected = wfdb.rdann(str(path.with_suffix("")), path.suffix[1:])
        within = expected.sample / expected.fs < record.seconds
        assert np.array_equal(found.times_s, expected.sample[within] / expected.fs), path
        assert found.symbols.tolist() == np.array(expected.symbol, str)[within].tolist(), path


@pytest.mark.parametrize("name", ["100.atr", "a103l.mat", "binformats.d3", "flacformats.d0"])
def test_any_file_of_a_record_names_it(name, data):
    path = data("wfdb-formats") / name
    assert read_record(str(path), seconds=1).path == path.with_suffix(".hea")


def test_every_binary_format_matches_its_headers_first_value_and_checksum(data):
    header = wfdb.rdheader(str(data("wfdb-formats") / "binformats"))
    values = read_record("wfdb-formats/binformats").integers.values
    assert values[0].tolist() == header.init_value
    assert not ((values.sum(axis=0) - header.checksum) % 65536).any()


@pytest.mark.parametrize("name", ["binformats", "flacformats", "100skew", "310derive"])
@pytest.mark.parametrize("length", [1, 2, 3, 4, 5])
def test_an_excerpt_is_the_start_of_the_whole(name, length):
    whole = read_record(f"wfdb-formats/{name}")
    part = read_record(f"wfdb-formats/{name}", seconds=length / whole.rate_hz)
    assert np.array_equal(part.mv, whole.mv[:length])


def test_an_edf_file_agrees_with_its_wfdb_copy():
    edf = read_record("wfdb-formats/test_generator_2.edf")
    copy = read_record("wfdb-formats/test_generator_2")
    assert (edf.leads, edf.rate_hz) == (copy.leads, copy.rate_hz)
    assert np.abs(edf.mv - copy.mv).max() < 1 / copy.integers.per_mv[0]


def test_ludb_lists_its_records_and_not_its_table():
    sources = list_records("ludb")
    assert sources
    assert all(re.fullmatch(r"ludb/data/\d+", source) for source in sources)
    record = read_record("ludb/data/1")
    assert (record.diagnosis, record.healthy) == ("Sinus bradycardia", False)
