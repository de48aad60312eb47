"""`sim` and `decode`, and what every command does with bad input."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import wfdb

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.link.dsss.frames import pcap
from cardiocore.models.link.packets import deframe, frame
from cardiocore.models.records import example_source, record_of, select_leads, to_chip, write_wfdb
from cardiocore.tb.harness.mailbox import CLOCK_PERIOD_NS
from cardiocore.tb.harness.trial import run_trial

EXAMPLE = example_source()
QUICK = ("sim", "baseline", EXAMPLE, "--sim", "icarus", "--seconds", "0.05", "--set", "LEVELS=2")


@pytest.fixture
def faulty(tmp_path):
    """A saturator that loses the lowest bit."""
    text = (RTL_ROOT / "common/ecg_saturate.v").read_text()
    path = tmp_path / "my saturate.v"
    path.write_text(text.replace("wide[OUT_BITS-1:0] :", "wide[OUT_BITS-1:0] | 1'b1 :"))
    return path


@pytest.mark.parametrize("core", core_names())
def test_every_core_leaves_a_result_and_a_report(cardiocore, core):
    ran = cardiocore("sim", core, EXAMPLE, "--sim", "icarus", "--seconds", "0.02")
    result = ran.result
    leads = ["II"] if find_core(core).fixed_leads == 1 else ["I", "II", "V2"]
    leads = ["I", "II", "III"] if core == "haarsvm" else leads
    if core == "leads":
        leads += ["III", "aVR", "aVL", "aVF", "V1", "V3", "V4", "V5", "V6"]
    assert (ran.status, result["bit_exact"], result["leads"]) == (0, True, leads)
    assert result["cycles"] > 0 < result["sim_seconds"]
    assert {"scores", "settings", "tools", "source_commit"} <= result.keys()
    assert {path.name for path in ran.folder.iterdir()} == {*result["files"], "result.json"}
    assert "report.html" in result["files"]
    assert core in cardiocore("cores", out=None).out
    assert f"ecg_{core}.v" in cardiocore("cores", core, out=None).out


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        ("min_whole_r2_percent >= 90", 0),
        ("ii.max_error_uv<5", 0),
        ("bit_exact==true", 0),
        ("cycles<=10", 1),
        ("min_r2_percent>=0", 1),
        ("min_r2_percent!=0", 1),
        ("r2>=90", 2),
    ],
)
def test_requirements_set_the_exit_status(cardiocore, requirement, status):
    ran = cardiocore(*QUICK, "--require", requirement)
    assert (ran.status, ran.result["bit_exact"]) == (status, True)


def replayed(ran):
    """The first failure of the printed line, in a shell elsewhere that cannot find cardiocore."""
    elsewhere = ran.folder.parent / "else where"
    elsewhere.mkdir()
    path = os.pathsep.join(p for p in os.get_exec_path() if not Path(p, "cardiocore").exists())
    line = ran.err.split("replay: ")[1].splitlines()[0]
    environment = os.environ | {"PATH": path, "ECG_DATA": ""}
    assert subprocess.run(line, shell=True, cwd=elsewhere, env=environment).returncode == 1
    return json.loads(next(elsewhere.rglob("result.json")).read_text())["failure"]


def test_a_variant_that_differs_explains_itself_until_it_passes(cardiocore, faulty):
    ran = cardiocore(*QUICK, "--rtl", faulty.name, "--seed", "7", "--stalls", "0.3")
    facts = ran.result["failure"]
    assert (ran.status, ran.result["bit_exact"], facts["transfers"]) == (1, False, 150)
    assert f"sample {facts['index']}: expected {facts['expected']}, got" in ran.err
    assert f"in cycle {facts['cycle']}\n  mismatches: {facts['mismatches']} of 150" in ran.err
    assert "out/failure.fst" in ran.out and (ran.folder / "failure.fst").exists()
    assert "RTL minus model" in (ran.folder / "report.html").read_text()
    assert replayed(ran) == facts
    assert cardiocore("sim", "notch", *QUICK[2:7]).result["failure"] is None
    assert not (ran.folder / "failure.fst").exists()


def test_score_traces_its_first_failure_in_a_core_of_one_s_own(cardiocore, saved, monkeypatch):
    rtl = cardiocore("new", "mine", out="my core").folder / "ecg_mine.v"
    rtl.write_text(rtl.read_text().replace("18'd2", "18'd1"))
    for name in "ab":
        saved(f"my data/two/{name}")
    monkeypatch.setenv("ECG_DATA", "my data")
    ran = cardiocore("score", "./my core", "two", "--jobs", "1", *QUICK[3:7])
    assert (ran.result["failures"], ran.err.count("failure.fst")) == (2, 1)
    assert "failure.fst" in ran.result["files"]
    assert 'alt="RTL minus model"' in (ran.folder / "report.html").read_text()
    assert {"record": "two/a", **replayed(ran)} == ran.result["failure"]


@pytest.mark.parametrize("words", [("sim", EXAMPLE), ("score", "db", "--jobs", 1), ("verify",)])
def test_a_failure_that_only_a_protocol_check_finds_has_its_facts(cardiocore, saved, words):
    text = (cardiocore("new", "mine", out="mine").folder / "ecg_mine.v").read_text()
    Path("stale.v").write_text(text.replace("rst || (take && s_axis_tlast)", "rst"))
    saved("db/a")
    options = QUICK[3:5] if words == ("verify",) else QUICK[3:7]
    ran = cardiocore(words[0], "mine", *words[1:], *options, "--rtl", "stale.v")
    facts, page = ran.result["failure"], (ran.folder / "report.html").read_text()
    (failed,) = (check["name"] for check in ran.result["checks"] if check["status"] == "failed")
    assert (ran.status, facts["check"]) == (1, failed)
    assert f"replay: {facts['replay']}" in ran.err
    assert "recordings back to back" in failed and "fails the protocol check" in page
    assert f"got {facts['got']}, in cycle {facts['cycle']}" in ran.err
    assert facts["waveform"] in ran.result["files"] and 'alt="RTL minus model"' in page


def test_help_imports_no_slow_library():
    script = "import sys, cardiocore.scripts.commands.sim; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"scipy", "matplotlib", "numba"}.intersection(imported)


def test_without_the_model_a_variant_is_only_scored(cardiocore, faulty):
    ran = cardiocore(*QUICK, "--rtl", faulty, "--no-model")
    assert (ran.status, ran.result["bit_exact"]) == (0, None)
    assert 0.5 < ran.result["scores"]["max_error_uv"] < 1.5


def test_waves_are_left_and_do_not_outlive_their_run(cardiocore, simulator):
    words = ("sim", "uart", EXAMPLE, "--seconds", "0.002", "--sim", simulator)
    waves = cardiocore(*words, "--waves").folder / "waves.vcd"
    assert "s_axis_tready" in waves.read_text()
    (waves.parent / "mine.txt").touch()
    assert cardiocore(*words).status == 0
    assert (waves.exists(), (waves.parent / "mine.txt").exists()) == (False, True)


def test_a_bench_s_waveform_is_an_excerpt_and_a_user_s_is_whole(tmp_path, monkeypatch, example):
    monkeypatch.setenv("CARDIOCORE_WAVES", str(tmp_path / "bench"))
    record = record_of(to_chip(example)[0][:100, :3])
    run_trial(find_core("uart"), record)
    cycles = run_trial(find_core("uart"), record, waves=tmp_path / "whole.vcd").cycles
    excerpt, whole = (
        int(path.read_text().rpartition("\n#")[2].split()[0]) // CLOCK_PERIOD_NS
        for path in (*(tmp_path / "bench").iterdir(), tmp_path / "whole.vcd")
    )
    assert 19_000 < excerpt <= 20_000 < cycles <= whole


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["sim", "nothing", EXAMPLE], "the cores are acquire, bandlimit, baseline"),
        (["sim", "baseline", "absent.edf"], "no such record"),
        (["sim", "baseline"], "RECORD"),
        ([*QUICK, "--set", "WAVELET=db4"], "one of sym4, sym8, haar"),
        ([*QUICK, "--set", "COLOUR=red"], "it has LEADS, WAVELET"),
        ([*QUICK, "--set", "LEVELS"], "NAME=VALUE"),
        ([*QUICK, "--set", "LEADS=2", "--leads", "i"], "LEADS=2"),
        ([*QUICK, "--leads", "v9"], "it has I, II"),
        ([*QUICK, "--seconds", "nan"], "positive number"),
        ([*QUICK, "--require", "cycles"], "in quotes"),
        ([*QUICK, "--rtl", "absent.v"], "cannot read the RTL file"),
        (["score", "baseline", "absent"], "no such database"),
        (["score", "baseline", ".", "--jobs", "0"], "--jobs"),
        (["decode", "absent.bin"], "absent.bin: No such file"),
        (["decode", EXAMPLE], "nothing to decode"),
        (["decode", "frames.pcap"], "capture of radio frames"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(cardiocore, words, cause):
    Path("frames.pcap").write_bytes(pcap([]))
    ran = cardiocore(*words, out="new/folder")
    assert (ran.status, ran.err.count("\n"), ran.folder.parent.exists()) == (2, 1, False)
    assert cause in ran.err


def test_a_failed_run_leaves_the_earlier_result_alone(cardiocore):
    folder = cardiocore(*QUICK).folder
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert cardiocore(*QUICK, "--leads", "v9").status == 2
    overwriting = cardiocore("sim", "baseline", "out/out", "--sim", "icarus")
    assert (overwriting.status, "overwrite" in overwriting.err) == (2, True)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_leads_name_stays_text(cardiocore, tmp_path):
    path = tmp_path / "odd.csv"
    path.write_text("<script>$\\x$\n" + "\n".join(str(n % 7) for n in range(30)))
    ran = cardiocore("sim", "baseline", path, "--fs", "1000", "--units", "mV", *QUICK[3:])
    page = (ran.folder / "report.html").read_text()
    assert (ran.status, "<script>" in page, "&lt;script&gt;" in page) == (0, False, True)


def test_decode_loses_only_what_was_hit_and_says_so(cardiocore, example, tmp_path):
    source = write_wfdb(select_leads(example, ["V1", "II"]), tmp_path, "two")
    stream = cardiocore("sim", "compress", source, "--set", "MODE=lossless").folder / "stream.bin"
    original = wfdb.rdrecord(str(tmp_path / "two"))
    whole = wfdb.rdrecord(str(cardiocore("decode", stream, out="whole").folder / "out"))
    assert whole.sig_name == ["V1", "II"]
    assert np.array_equal(whole.p_signal, original.p_signal)

    packets = deframe(stream.read_bytes()).packets
    kept = [frame([p.message], p.sequence) for p in packets[:-1] if p.sequence != 3]
    (tmp_path / "hit.bin").write_bytes(b"".join(kept))
    ran = cardiocore("decode", "hit.bin", out="hit")
    out = wfdb.rdrecord(str(ran.folder / "out")).p_signal
    assert (ran.status, "sequence 3" in ran.err, "cut short" in ran.err) == (0, True, True)
    ((start, stop),) = ran.result["recordings"][0]["lost_samples"]
    assert np.flatnonzero(np.isnan(out[:, 0])).tolist() == list(range(start, stop))
    assert np.array_equal(out[stop:], original.p_signal[stop:])
    assert cardiocore("decode", "hit.bin", "--require", "lost_packets==0").status == 1


def test_saturation_and_invalid_samples_are_warned_of(cardiocore, example, saved):
    mv, invalid = example.mv[:50, :1].copy(), np.zeros((50, 1), dtype=bool)
    mv[10], invalid[20:25] = 20, True
    source = saved("rough", leads=["I"], mv=mv, invalid=invalid)
    ran = cardiocore("sim", "baseline", source, *QUICK[3:])
    out = wfdb.rdrecord(str(ran.folder / "out")).p_signal
    assert (ran.status, "saturate" in ran.err, ran.result["invalid_samples"]) == (0, True, 5)
    assert np.array_equal(np.isnan(out), invalid)


def test_rtl_that_hangs_leaves_a_failing_result_and_its_waveform(cardiocore, tmp_path):
    text = (RTL_ROOT / "preproc/ecg_baseline_delay.v").read_text()
    stuck = tmp_path / "stuck.v"
    stuck.write_text(text.replace("== read_addr && wrote_last", "== read_addr"))
    assert cardiocore(*QUICK).result["bit_exact"]
    ran = cardiocore(*QUICK, "--rtl", stuck, "--no-model", "--waves")
    assert (ran.status, ran.result["bit_exact"], ran.result["scores"]) == (1, False, {})
    assert "hangs" in ran.result["mismatch"] and "cardiocore sim" in ran.err
    waveforms = ["failure.fst", "failure_protocol_on_3_lead_s.fst"]
    assert ran.result["files"] == [*waveforms, "report.html", "waves.vcd"]


def test_a_dead_lead_is_not_scored_and_is_named(cardiocore, example, saved):
    source = saved("dead", leads=["I", "II"], invalid=example.invalid[:, :2] | [False, True])
    ran = cardiocore("sim", "baseline", source, *QUICK[3:])
    assert ran.result["lead_scores"]["II"]["max_error_uv"] is None
    assert "lead II is flat or invalid" in ran.err


@pytest.mark.parametrize("core", ["qrs", "delineate", "fqrs", "rules"])
def test_a_flat_line_gets_a_warning_and_tables_with_their_headings(cardiocore, tmp_path, core):
    (tmp_path / "flat.csv").write_text("II\n" + "0\n" * 500)
    ran = cardiocore("sim", core, tmp_path / "flat.csv", "--fs", "100", "--units", "mV")
    assert (ran.status, ran.result["scores"]["beats"]) == (0, 0)
    assert ran.result["warnings"]
    assert (ran.folder / "beats.csv").read_text().startswith("time_s,")


def test_leads_is_fitted_to_the_leads_that_it_is_not_sent(cardiocore):
    ran = cardiocore("sim", "leads", EXAMPLE, "--leads", "i,ii,v4", "--seconds", "2.1")
    assert (ran.status, ran.result["leads"][:3]) == (0, ["I", "II", "V4"])
    assert ran.result["scores"]["min_rebuilt_leads"] == 5
    assert ran.result["lead_scores"]["V4"]["max_error_uv"] == 0
