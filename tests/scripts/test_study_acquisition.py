"""The studies `bandlimit`, `sparsity` and `sensing`, on small folders whose answers are known."""

import numpy as np
import pytest
import pywt

from cardiocore.models.acquire.sampler import model
from cardiocore.models.acquire.sampler.core import CORE
from cardiocore.models.records import record_of
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.sparsity import LEVELS, SEGMENT, WAVELETS, segments


@pytest.fixture(autouse=True)
def icarus(monkeypatch):
    """It builds at once, and these records are short."""
    monkeypatch.setattr("cardiocore.toolchain.tools.SIMULATORS", ("icarus",))


@pytest.fixture
def folder(tmp_path):
    """Writes records of lead II at 1 kHz, beside a flat one that every study must leave out."""

    def write(*leads_mv):
        (tmp_path / "few").mkdir()
        for index, mv in enumerate((np.ones(len(leads_mv[0])), *leads_mv)):
            table = np.column_stack([np.arange(len(mv)) / 1000, mv])
            path = tmp_path / "few" / f"r{index}.csv"
            np.savetxt(path, table, "%.6f", ",", header="time (s),II (mV)", comments="")
        return "few"

    return write


def tones(**amplitudes_by_hz):
    turns = 2 * np.pi * np.arange(1000) / 1000
    return sum(mv * np.sin(int(name[2:]) * turns) for name, mv in amplitudes_by_hz.items())


def test_bandlimit_finds_the_share_of_power_in_each_band(study, folder):
    ran = study("bandlimit", folder(tones(hz5=2, hz28=1, hz80=1)))
    scores = ran.result["scores"]
    assert (ran.status, ran.result["bit_exact"]) == (0, True)
    assert scores["fft_25_hz_r2_percent"] == pytest.approx(100 * 4 / 6, abs=0.01)
    assert scores["fft_30_hz_r2_percent"] == pytest.approx(100 * 5 / 6, abs=0.01)
    assert scores["rtl_25_hz_r2_percent"] == pytest.approx(100 * 4 / 6, abs=1.5)
    assert scores["rtl_30_hz_r2_percent"] == pytest.approx(100 * 5 / 6, abs=1.5)
    methods = [row["method"] for row in ran.rows("raw") if row["cutoff_hz"] == "25"]
    assert methods == ["claimed", "FFT", "RTL, 62.5/s", "RTL, 50/s"]
    assert len(ran.rows("worst")) == 6
    assert "r0.csv is flat" in ran.err


def test_sparsity_finds_the_wavelet_that_a_lead_was_built_from(study, folder):
    bands = pywt.wavedec(np.zeros(SEGMENT), "db7", "periodization", LEVELS)
    for band in bands[1:6]:
        band[[2, 9]] = 3, -3
    lead = pywt.waverec(bands, "db7", "periodization")
    ran = study("sparsity", folder(lead), KEPT=10)
    by_error, by_energy = ran.rows("by_error")[0], ran.rows("by_energy")[0]
    assert (by_error["lead"], by_error["first"], by_energy["first"]) == ("II", "db7", "db7")
    assert float(by_error["prdn_percent"]) < 0.01 < float(by_error["sym4_prdn_percent"])
    assert float(by_energy["terms"]) == 10
    assert len(ran.rows("wavelets")) == len(set(WAVELETS)) == 48


def test_segments_overlap_by_256():
    assert [len(segments(np.arange(float(n)))) for n in (4096, 7935, 7936)] == [1, 1, 2]


def test_sensing_takes_the_best_pattern_to_other_patients(study, folder):
    database = folder(tones(hz3=1, hz17=0.3), tones(hz2=1, hz25=0.2))
    ran = study("sensing", database, PATTERNS=3, PATIENTS=1, WAVEFORMS="none")
    assert (ran.status, ran.result["bit_exact"]) == (0, True)
    assert 97.5 < ran.result["scores"]["quarter_tomp_r2_percent"] < 100
    for pattern in ran.rows("patterns"):
        searched, other = (
            float(row["r2_percent"])
            for row in ran.rows("leads")
            if (row["ratio"], row["pattern"], row["recovery"]) == (pattern["ratio"], "best", "tomp")
        )
        assert float(pattern["worst"]) < float(pattern["best"]) == pytest.approx(searched, abs=1e-3)
        assert float(pattern["best_on_others"]) == pytest.approx(other)


def test_a_study_reports_rtl_that_differs_from_its_model(monkeypatch):
    sample, rtl = model.sample, Bench()
    monkeypatch.setattr(model, "sample", lambda *arguments: sample(*arguments) + 1)
    list(rtl.run_each(CORE, [(record_of(np.arange(9)), {})]))
    assert rtl.facts["bit_exact"] is False


@pytest.mark.parametrize("name", ["bandlimit", "sparsity", "sensing"])
def test_a_folder_that_will_not_do_gets_one_message(refusal, folder, name):
    assert "no record of few will do" in refusal(name, folder(tones(hz5=1)[:500]))


def test_waveforms_that_were_asked_for_must_exist(refusal, folder):
    message = refusal("sensing", folder(tones(hz5=1)[:500]), WAVEFORMS="nowhere")
    assert "no such database: 'nowhere'" in message
