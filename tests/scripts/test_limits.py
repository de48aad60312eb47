"""A record past a limit is refused before a sample of it is read, and a day is within them."""

import os
from functools import partial

import numpy as np
import pytest
from pyedflib import highlevel

from cardiocore.models.records import example_source
from cardiocore.models.scratch import Spool

HOUR_S = 3600


class ReadingError(Exception):
    pass


@pytest.fixture(autouse=True)
def _stop_at_the_first_samples(monkeypatch):
    def stop(*_):
        raise ReadingError

    monkeypatch.setattr(Spool, "append", stop)


def sparse(path, size):
    """A file that takes no room."""
    path.touch()
    os.truncate(path, size)
    return path


def wfdb_file(folder, seconds, rate_hz, leads, stated=True):
    sparse(folder / "r.dat", 2 * leads * seconds * rate_hz)
    length = seconds * rate_hz if stated else ""
    (folder / "r.hea").write_text(f"r {leads} {rate_hz} {length}\n" + "r.dat 16 200/mV\n" * leads)
    return folder / "r.hea"


def wfdb_segments(folder, seconds, rate_hz, leads):
    wfdb_file(folder, HOUR_S, rate_hz, leads)
    hours = seconds // HOUR_S
    lines = f"all/{hours} {leads} {rate_hz}\n" + f"r {HOUR_S * rate_hz}\n" * hours
    (folder / "all.hea").write_text(lines)
    return folder / "all.hea"


def edf_file(folder, seconds, rate_hz, leads):
    path = folder / "r.edf"
    headers = [highlevel.make_signal_header(f"V{n + 1}", "mV", rate_hz) for n in range(leads)]
    highlevel.write_edf(str(path), np.zeros((leads, rate_hz)), headers, file_type=0)
    header = path.read_bytes()[: 256 * (1 + leads)]
    path.write_bytes(header[:236] + f"{seconds:<8}".encode() + header[244:])
    return sparse(path, len(header) + 2 * leads * rate_hz * seconds)


FORMATS = (wfdb_file, partial(wfdb_file, stated=False), wfdb_segments, edf_file)


@pytest.mark.parametrize("make", FORMATS)
@pytest.mark.parametrize(("core", "leads"), [("qrs", 1), ("baseline", 3), ("compress", 1)])
def test_a_day_is_within_the_limits(make, core, leads, tmp_path, cardiocore):
    with pytest.raises(ReadingError):
        cardiocore("sim", core, make(tmp_path, 24 * HOUR_S, 360, leads))


@pytest.mark.parametrize("make", FORMATS)
@pytest.mark.parametrize(
    ("core", "hours", "rate_hz", "seconds"),
    [("qrs", 84, 360, 300_000), ("qrs", 42, 2000, 150_000), ("compress", 28, 360, 100_000)],
)
def test_a_longer_record_is_refused_from_its_header(
    make, core, hours, rate_hz, seconds, tmp_path, cardiocore
):
    ran = cardiocore("sim", core, make(tmp_path, hours * HOUR_S, rate_hz, 1))
    assert ran.status == 2
    assert f"use --seconds {seconds} or less" in ran.err


def test_a_large_dicom_file_is_refused_by_its_size(tmp_path, cardiocore):
    ran = cardiocore("sim", "qrs", sparse(tmp_path / "r.dcm", 400_000_001))
    assert (ran.status, "the limit for DICOM is 400000000" in ran.err) == (2, True)


def test_a_large_stream_is_refused_by_its_size(tmp_path, cardiocore):
    ran = cardiocore("decode", sparse(tmp_path / "stream.bin", (1 << 28) + 1))
    assert (ran.status, "is over 256 MiB" in ran.err) == (2, True)


def test_thirteen_leads_are_refused_unread(cardiocore):
    leads = ",".join(f"ch{n + 1}" for n in range(13))
    ran = cardiocore("sim", "baseline", example_source(), "--leads", leads)
    assert (ran.status, "1 to 12 leads, not 13" in ran.err) == (2, True)
