"""The protocol checks of --rtl: each kind of broken core fails, and says so in every file."""

import re
import shlex
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest
from junitparser import JUnitXml

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.records import STANDARD_LEADS, example_source, select_leads, write_wfdb
from cardiocore.tb.harness import verify
from cardiocore.tb.harness.verify import verify_protocol

CORRECT = Path(__file__).with_name("ecg_difference.v")
LEADS = ("I", "II", "V2")
STALLS, IN_TURN, RESET = "stalls", "recordings back to back", "a reset in mid-stream"
BROKEN = {
    "ignores tready": (STALLS, "if (m_axis_tready) full", "full"),
    "waits for tready": (STALLS, "tvalid = full", "tvalid = full && m_axis_tready"),
    "changes tdata": (STALLS, "= difference", "= m_axis_tready ? difference : 16'd0"),
    "overruns": (STALLS, "s_axis_tready = !full", "s_axis_tready = 1'b1"),
    "ignores tvalid": (
        STALLS,
        "s_axis_tvalid && s_axis_tready",
        "(s_axis_tvalid || previous) && !full",
    ),
    "keeps its state": (IN_TURN, "s_axis_tlast ? 16'd0 : ", ""),
    "state misses reset": (
        RESET,
        "    if (rst) previous <= 16'd0;\n  end",
        "end initial previous = 0;",
    ),
    "tvalid misses reset": (
        RESET,
        "    if (rst) full <= 1'b0;",
        "end initial full = 0; always @(posedge clk) begin",
    ),
}
QUICK = ("--sim", "icarus", "--seconds", "0.05")


@pytest.fixture
def brief(monkeypatch):
    monkeypatch.setitem(verify._BUDGET_CYCLES, "icarus", 600)


def variant(folder, old, new):
    text = CORRECT.read_text()
    assert text.count(old) == 1
    (folder / "my core.v").write_text(text.replace(old, new))
    return folder / "my core.v"


def deaf_to_tready(folder, source):
    head, end, body = (RTL_ROOT / source).read_text().partition("\n);")
    (folder / "my core.v").write_text(head + end + re.sub(r"(?<!\.)m_axis_tready", "1'b1", body))
    return folder / "my core.v"


@pytest.mark.parametrize("kind", BROKEN)
def test_a_broken_core_fails_its_check(tmp_path, brief, simulator, kind):
    check, old, new = BROKEN[kind]
    rtl = [variant(tmp_path, old, new)]
    faults = verify_protocol(
        find_core("notch"), {}, LEADS, simulator=simulator, rtl=rtl, with_model=False
    )
    assert [name for name, fault in faults.items() if fault] == [check]


@pytest.mark.parametrize("with_model", [True, False])
@pytest.mark.parametrize("name", core_names())
def test_each_of_our_cores_passes(name, with_model):
    core = find_core(name)
    leads = core.default_leads(STANDARD_LEADS, {})
    leads = [*leads, *core.other_leads(leads)]
    faults = verify_protocol(core, {}, leads, simulator="verilator", with_model=with_model)
    assert list(faults.values()) == [None] * 4


def test_a_setting_that_outlives_a_reset_fails(tmp_path, brief):
    text = (RTL_ROOT / "acquire/ecg_sampler.v").read_text()
    text = text.replace("{seed, ratio} <= {16'd1, 3'd4}", "ratio <= 4")
    (rtl := tmp_path / "mine.v").write_text(
        text.replace("endmodule", "initial seed = 1; endmodule")
    )
    faults = verify_protocol(find_core("sampler"), {}, LEADS, simulator="icarus", rtl=[rtl])
    assert "SEED" in faults[RESET]


def test_the_recording_is_long_enough_for_a_frame(tmp_path, brief):
    rtl = deaf_to_tready(tmp_path, "analyse/ecg_gate.v")
    faults = verify_protocol(
        find_core("gate"), {"FRAME": 256}, ["II"], simulator="icarus", rtl=[rtl]
    )
    assert faults[STALLS]


def test_a_core_that_is_exact_without_stalls_fails_sim_and_its_replay(cardiocore, tmp_path, brief):
    rtl = deaf_to_tready(tmp_path, "acquire/ecg_sampler.v")
    ran = cardiocore("sim", "sampler", example_source(), *QUICK, "--leads", "v5,i", "--rtl", rtl)
    said = f'sampler with {rtl} fails the protocol check "stalls"'
    assert (ran.status, ran.result["bit_exact"], said in ran.err) == (1, False, True)
    assert [check["status"] for check in ran.result["checks"]] == ["passed", "failed", "passed"]
    assert said in unescape((ran.folder / "report.html").read_text())
    again = cardiocore(*shlex.split(ran.err.split("replay: cardiocore")[1]), out="again")
    assert (again.status, again.err) == (1, ran.err)


def test_a_correct_core_passes_and_is_named(cardiocore, brief):
    ran = cardiocore("sim", "notch", example_source(), *QUICK, "--rtl", CORRECT, "--no-model")
    assert (ran.status, ran.result["bit_exact"]) == (0, None)
    assert f"notch with {CORRECT} passes its protocol checks" in ran.out
    assert all(text in (ran.folder / "report.html").read_text() for text in (CORRECT.name, RESET))


def test_score_checks_each_number_of_leads_and_fails_in_junit(cardiocore, example, tmp_path, brief):
    start = replace(example, mv=example.mv[:50], invalid=example.invalid[:50], integers=None)
    for name, leads in (("a", ["I"]), ("b", ["I", "II"])):
        write_wfdb(select_leads(start, leads), tmp_path / "db", name)
    rtl = variant(tmp_path, *BROKEN["ignores tready"][1:])
    rtl.write_text(
        rtl.read_text().replace("ecg_difference", "ecg_difference #(parameter LEADS = 3)")
    )
    ran = cardiocore("score", "notch", "db", *QUICK, "--jobs", 1, "--rtl", rtl, "--no-model")
    (suite,) = JUnitXml.fromfile(str(ran.folder / "junit.xml"))
    failed = [case.name for case in suite if not case.is_passed]
    assert (ran.status, failed) == (1, [f"protocol on {n} lead(s): stalls" for n in (1, 2)])
    assert "fails the protocol check" in (ran.folder / "report.html").read_text()


def test_asic_fails_a_core_that_ignores_tready(cardiocore, tmp_path, monkeypatch, brief):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    rtl = variant(tmp_path, *BROKEN["ignores tready"][1:])
    ran = cardiocore("asic", "notch", "--sim", "icarus", "--rtl", rtl, "--no-model")
    assert (ran.status, ran.err.count("fails the protocol check")) == (1, 1)
    assert (ran.folder / "report.html").read_text().count("fails the protocol check") == 1
