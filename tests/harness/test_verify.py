"""The checks of `verify` and --rtl: each kind of broken core fails, and every file says so."""

import re
import shlex
import shutil
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest
from junitparser import Error, Failure, JUnitXml, Skipped

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.records import STANDARD_LEADS, example_source, select_leads, write_wfdb
from cardiocore.tb.harness import verify
from cardiocore.toolchain import tools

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
NOT_AT_RESET = ("rst || (take && s_axis_tlast)", "take && s_axis_tlast")
# In the filter of `cardiocore new`, with the register below.
SEEDED = {
    "wraps": ("full scale", ("{sum[17:2],", "{sum[16], sum[16:2],")),
    "ignores tready": (STALLS, ("!m_axis_tvalid || m_axis_tready", "1'b1")),
    "history outlives tlast": (IN_TURN, (NOT_AT_RESET[0], "rst")),
    "history never reset": ("reset at power-up", NOT_AT_RESET),
    "history outlives reset": (RESET, NOT_AT_RESET, ("] past;", "] past = 0;")),
    "register loses a bit": ("registers", ("prdata = tag", "prdata = tag[6:0]")),
    "register's reset value": ("registers", ("tag <= 5", "tag <= 4")),
    "wrong sum": ("one recording", ("18'd2", "18'd0")),
}
TAG_REGISTER = """m_axis_tready,
    input wire psel, penable, pwrite, input wire [11:0] paddr, input wire [15:0] pwdata,
    output wire [15:0] prdata, output wire pready
);
  reg [7:0] tag;
  assign pready = 1, prdata = tag;
  always @(posedge clk) if (rst) tag <= 5; else if (psel && penable && pwrite) tag <= pwdata;"""
QUICK = ("--sim", "icarus", "--seconds", "0.05")


@pytest.fixture
def brief(monkeypatch):
    monkeypatch.setitem(verify._BUDGET_CYCLES, "icarus", 600)


@pytest.fixture
def mine(cardiocore, brief):
    return cardiocore("new", "mine", out="my folder").folder


def edit(path, *changes):
    for old, new in changes:
        assert path.read_text().count(old) == 1
        path.write_text(path.read_text().replace(old, new))
    return path


def add_register(folder):
    edit(folder / "ecg_mine.v", ("m_axis_tready\n);", TAG_REGISTER))
    edit(
        folder / "core.py",
        ("from .model", "from cardiocore.models.settings import Register\nfrom .model"),
        ("delay=1,", "delay=1, registers=(Register('TAG', 0, 8, 5, 'unused'),),"),
    )


def copy_of(source, path, *changes):
    return edit(Path(shutil.copy(source, path)), *changes)


def variant(folder, old, new):
    return copy_of(CORRECT, folder / "my core.v", (old, new))


def faults_of(name, settings, leads, **options):
    outcomes = verify.verify_protocol(find_core(name), settings, leads, **options)
    return {check: fault for check, (status, fault, _) in outcomes.items() if status == "failed"}


def cases(ran, kind):
    """The names of the JUnit cases that ended so."""
    (suite,) = JUnitXml.fromfile(str(ran.folder / "junit.xml"))
    return [case.name for case in suite if any(isinstance(r, kind) for r in case.result)]


def deaf_to_tready(folder, source):
    head, end, body = (RTL_ROOT / source).read_text().partition("\n);")
    (folder / "my core.v").write_text(head + end + re.sub(r"(?<!\.)m_axis_tready", "1'b1", body))
    return folder / "my core.v"


@pytest.mark.parametrize("kind", BROKEN)
def test_a_broken_core_fails_its_check(tmp_path, brief, simulator, kind):
    check, old, new = BROKEN[kind]
    rtl = [variant(tmp_path, old, new)]
    faults = faults_of("notch", {}, LEADS, simulator=simulator, rtl=rtl, with_model=False)
    assert [*faults] == [check]


@pytest.mark.parametrize("fault", SEEDED)
def test_verify_names_the_check_that_a_fault_fails(cardiocore, mine, simulator, fault):
    check, *changes = SEEDED[fault]
    if check == "registers":
        add_register(mine)
    edit(mine / "ecg_mine.v", *changes)
    ran = cardiocore("verify", mine, "--sim", simulator)
    assert (ran.status, cases(ran, Failure)) == (1, [f"{simulator}: {check}"])
    assert f'fails the protocol check "{check}"' in ran.err
    of_registers = check == "registers"
    assert ("TAG reads" in ran.err) == of_registers
    assert ("in cycle" in ran.err and "failure.fst" in ran.result["files"]) != of_registers


def test_a_core_that_misses_the_sample_that_wakes_it_fails(tmp_path, simulator, monkeypatch, brief):
    dozing = """reg [1:0] idle;
  always @(posedge clk) idle <= rst ? 2'd0 : {idle[0], !full && !s_axis_tvalid && !m_axis_tlast};
  initial m_axis_tlast = 1;
  assign m_axis_tvalid"""
    rtl = variant(tmp_path, "assign m_axis_tvalid", dozing)
    edit(rtl, ("&& s_axis_tready)", "&& s_axis_tready && !(&idle))"))
    checks = {name: verify.CHECKS[name] for name in ("one recording", "wake-ups")}
    monkeypatch.setattr(verify, "CHECKS", checks)
    faults = faults_of("notch", {}, LEADS, simulator=simulator, rtl=[rtl], with_model=False)
    assert [*faults] == ["wake-ups"]


def test_the_replay_of_verify_fails_alike(cardiocore, mine):
    rtl = copy_of(mine / "ecg_mine.v", mine / "it's.v", *SEEDED["ignores tready"][1:])
    options = ("--sim", "icarus", "--set", "LEADS=2", "--seed", 9, "--no-model", "--rtl", rtl)
    ran = cardiocore("verify", mine, *options)
    again = cardiocore(*shlex.split(ran.err.split("replay: ")[1])[1:])
    assert (ran.status, again.status, again.err) == (1, 1, ran.err)


def test_verify_passes_registers_and_no_model_on_both_simulators(cardiocore, mine):
    add_register(mine)
    edit(mine / "core.py", ("model=model,", ""))
    ran = cardiocore("verify", mine, "--set", "TAG=9", "--leads", "v5")
    passed = [check["name"] for check in ran.result["checks"] if check["status"] == "passed"]
    assert passed == [f"{sim}: {name}" for sim in tools.SIMULATORS for name in verify.CHECKS]
    assert (ran.status, "With no model" in ran.out) == (0, True)


def test_a_missing_simulator_is_an_error(cardiocore, mine, monkeypatch):
    probe = tools._probe
    monkeypatch.setattr(tools, "_probe", lambda n, p: "gone" if n == "verilator" else probe(n, p))
    ran = cardiocore("verify", mine)
    assert (ran.status, ran.err.count("not checked on verilator: gone")) == (2, 1)
    assert cases(ran, Error) == [f"verilator: {name}" for name in verify.CHECKS]
    assert (cases(ran, Failure), cases(ran, Skipped)) == ([], ["icarus: registers"])


@pytest.mark.parametrize("with_model", [True, False])
@pytest.mark.parametrize("name", core_names())
def test_each_of_our_cores_passes(name, with_model):
    core = find_core(name)
    leads = core.default_leads(STANDARD_LEADS, {})
    leads = [*leads, *core.other_leads(leads)]
    assert not faults_of(name, {}, leads, simulator="verilator", with_model=with_model)


def test_a_setting_that_outlives_a_reset_fails(tmp_path, brief):
    unreset = ("{seed, ratio} <= {16'd1, 3'd4}", "ratio <= 4")
    initialised = ("endmodule", "initial seed = 1; endmodule")
    rtl = copy_of(RTL_ROOT / "acquire/ecg_sampler.v", tmp_path / "mine.v", unreset, initialised)
    assert "SEED" in faults_of("sampler", {}, LEADS, simulator="icarus", rtl=[rtl])["registers"]


def test_the_recording_is_long_enough_for_a_frame(tmp_path, brief):
    rtl = deaf_to_tready(tmp_path, "analyse/ecg_gate.v")
    assert faults_of("gate", {"FRAME": 256}, ["II"], simulator="icarus", rtl=[rtl])[STALLS]


def test_a_core_that_is_exact_without_stalls_fails_sim_and_its_replay(cardiocore, tmp_path, brief):
    rtl = deaf_to_tready(tmp_path, "acquire/ecg_sampler.v")
    ran = cardiocore("sim", "sampler", example_source(), *QUICK, "--leads", "v5,i", "--rtl", rtl)
    said = f'sampler with {rtl} fails the protocol check "stalls"'
    assert (ran.status, ran.result["bit_exact"], said in ran.err) == (1, False, True)
    *_, failed, record = ran.result["checks"]
    assert (failed["status"], record["status"]) == ("failed", "passed")
    assert "failure.fst" in ran.result["files"]
    assert said in unescape((ran.folder / "report.html").read_text())
    again = cardiocore(*shlex.split(ran.err.split("replay: ")[1])[1:], out="again")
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
    edit(rtl, ("module ecg_difference", "module ecg_difference #(parameter LEADS = 3)"))
    ran = cardiocore("score", "notch", "db", *QUICK, "--jobs", 1, "--rtl", rtl, "--no-model")
    assert ran.status == 1
    assert cases(ran, Failure) == [f"protocol on {n} lead(s): stalls" for n in (1, 2)]
    assert len([*ran.folder.glob("failure*.fst")]) == 2
    assert "fails the protocol check" in (ran.folder / "report.html").read_text()


def test_asic_fails_a_core_that_ignores_tready(cardiocore, tmp_path, monkeypatch, brief):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    rtl = variant(tmp_path, *BROKEN["ignores tready"][1:])
    ran = cardiocore("asic", "notch", "--sim", "icarus", "--rtl", rtl, "--no-model")
    assert (ran.status, ran.err.count("fails the protocol check")) == (1, 1)
    assert (ran.folder / "report.html").read_text().count("fails the protocol check") == 1
