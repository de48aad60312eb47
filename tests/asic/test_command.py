"""`cardiocore asic`, as users run it."""

import gzip
import json
from pathlib import Path

import pytest

from cardiocore.asic import measured
from cardiocore.asic.flow_files import core_sdc
from cardiocore.asic.structure import RAM_SOURCE
from cardiocore.models.catalogue import core_names
from cardiocore.models.records import example_source
from cardiocore.scripts.signoff import asic_run
from cardiocore.scripts.signoff.asic_result import SCORE_KEYS

UART = (RAM_SOURCE.parents[1] / "link" / "ecg_uart.v").read_text()
SMALL = ("--set", "TX_DEPTH=2", "--set", "RX_DEPTH=2")


def variant(old, new):
    assert UART.count(old) == 1
    Path("my uart.v").write_text(UART.replace(old, new))
    return ("--rtl", "my uart.v")


def test_gate_from_end_to_end(cardiocore, ihp, data):
    data("ptbdb/patient001")
    ran = cardiocore("asic", "gate", "--require", "budgeted_power_uw<=5")
    result, scores = ran.result, ran.result["scores"]
    assert (ran.status, result["bit_exact"], result["proof"]) == (0, True, "proved")
    assert result["record"] == "ptbdb/patient001/s0010_re"
    assert result["warnings"] == []
    assert list(scores) == list(SCORE_KEYS)
    assert None not in scores.values()
    parts = [scores[f"{part}_uw"] for part in ("leakage", "clock", "logic", "sram")]
    blocks = [block["total_uw"] for block in result["power"]["real_time"]["blocks"]]
    assert min(parts) > 0
    assert result["power_uw"] == pytest.approx(sum(parts)) == sum(blocks)
    assert scores["queued_clock_hz"] < result["clock_hz"] == scores["unqueued_clock_hz"] < 2e6
    assert result["power"]["real_time"]["longest_wait_s"] <= 0.001
    assert all(scores[f"budgeted_{key}"] == result[key] for key in ("area_mm2", "power_uw"))
    *_, queue = sorted(
        result["power"]["queued"]["blocks"], key=lambda row: row["block"] == "(queue)"
    )
    assert queue["total_uw"] == pytest.approx(scores["queue_power_uw"])
    waiting = 3 * 1000 * result["power"]["queued"]["longest_wait_s"]
    assert queue["sram_uw"] > 0 and 10 < waiting <= result["queue"]["words"] + 1 < 3 * waiting
    core_uw = scores["queued_power_uw"] - scores["queue_power_uw"]
    assert core_uw < result["power_uw"] < scores["power_2mhz_uw"]
    assert 3 * scores["leakage_uw"] < scores["hot_leakage_uw"] < scores["hot_power_uw"]
    assert scores["power_2mhz_uw"] < result["published"]["power_uw"]
    assert [abs(row["left_percent"]) < 15 for row in result["cross_check"]] == [True] * 3
    page = (ran.folder / "report.html").read_text()
    assert all(
        words in page for words in ("Pre-layout estimates without scan", "UMC 130 nm", "125 °C")
    )
    assert cardiocore("compare", "out", "out", out=None).status == 0
    for key in ("power_uw", "clock_hz"):
        assert scores[key] == pytest.approx(measured.read_measured()["gate"][key], rel=0.05)


def test_another_library_from_end_to_end(cardiocore, toy):
    deep = ("--set", "TX_DEPTH=256", "--set", "RX_DEPTH=2")
    ran = cardiocore("asic", "uart", example_source(), *toy.options, *deep, "--seconds", 0.05)
    result, counts = ran.result, ran.result["cell_counts"]
    assert (ran.status, result["bit_exact"], result["proof"]) == (0, True, "proved")
    assert (result["library"], result["budget"], counts["SRAM128X8"]) == ("toy", None, 2)
    assert counts["ICG"] > 0
    assert result["scores"]["sram_area_mm2"] == pytest.approx(0.006)
    assert result["scores"]["leakage_uw"] == pytest.approx(0.001 * sum(counts.values()), rel=0.02)
    wires, window = result["warnings"]
    assert wires == "wires count for nothing, as the library has no default wire-load model"
    assert "0.05 s may miss the work" in window
    page = (ran.folder / "report.html").read_text()
    assert "No independent tool confirms the total power" in page


def test_a_folded_memory_from_end_to_end(cardiocore, ihp):
    deep = ("--set", "TX_DEPTH=1024", "--set", "RX_DEPTH=2")
    ran = cardiocore("asic", "uart", example_source(), *deep, "--seconds", 0.05)
    assert (ran.status, ran.result["bit_exact"], ran.result["proof"]) == (0, True, "proved")
    assert [row["words_a_row"] for row in ran.result["memories"] if row["sram_mm2"]] == [2]


def test_a_users_core_may_sleep_behind_our_gate(cardiocore, ihp, own_core):
    description, verilog = own_core / "core.py", own_core / "ecg_smooth.v"
    sources = 'sources=["common/ecg_clock_gate.v", '
    description.write_text(description.read_text().replace("sources=[", sources))
    gate = "wire gated;\necg_clock_gate u_sleep (clk, rst, s_axis_tvalid || m_axis_tvalid, gated);"
    text = verilog.read_text().replace("\n);", f"\n);\n{gate}", 1)
    verilog.write_text(text.replace("posedge clk", "posedge gated"))
    ran = cardiocore("asic", own_core, example_source(), "--seconds", 0.05)
    assert (ran.status, ran.result["proof"], "its clock is stopped" in ran.err) == (
        0,
        "proved",
        False,
    )
    assert "sg13g2_lgcp_1 top__u_sleep__u_gate" in (ran.folder / "netlist.v").read_text()
    wrapper = Path(json.loads((ran.folder / "librelane.json").read_text())["VERILOG_FILES"][0])
    assert "sg13g2_lgcp_1 u_gate" in wrapper.read_text()


def test_a_gate_that_breaks_its_rule_gets_a_warning(cardiocore, toy):
    # PARITY is never 3 in the bench.
    rtl = variant(".awake    (receive_awake)", ".awake    (receive_awake && parity != 3)")
    ran = cardiocore("asic", "uart", "--quick", *SMALL, *toy.options, *rtl)
    assert (ran.status, "would change while its clock is stopped" in ran.err) == (0, True)


def test_a_liberty_file_as_people_save_it(cardiocore, toy, tmp_path):
    text = b"\xef\xbb\xbf" + toy.corners["typical"].read_bytes().replace(b"\n", b"\r\n")
    (tmp_path / "a=b.lib.gz").write_bytes(gzip.compress(text))
    clean, saved = (
        cardiocore("asic", "uart", "--quick", *SMALL, "--liberty", path).result
        for path in (toy.corners["typical"], "a=b.lib.gz")
    )
    assert saved["scores"] == clean["scores"]
    assert "not checked at the slow or fast corner" in saved["warnings"][0]


def test_without_a_library_it_counts_gates_and_says_how_to_get_one(cardiocore, monkeypatch):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    ran = cardiocore("asic", "uart")
    scores = ran.result["scores"]
    assert (ran.status, ran.result["area_mm2"], ran.result["power_uw"]) == (0, None, None)
    assert (scores["memory_bits"], 60 < scores["flip_flops"] < scores["gates"]) == (256, True)
    assert "IHP-Open-PDK" in ran.err
    assert cardiocore("asic", "uart", "--require", "area_mm2<=1").status == 1


def test_several_cores_get_a_folder_each_and_a_summary(cardiocore, toy, monkeypatch):
    monkeypatch.setattr("cardiocore.scripts.commands.asic.core_names", lambda: ["gate", "uart"])
    ran = cardiocore("asic", "--quick", *toy.options, "--require", "gate.area_mm2<0.001")
    assert (ran.status, "FAILED: gate.area_mm2<0.001" in ran.err) == (1, True)
    for name in ("gate", "uart"):
        own = json.loads((ran.folder / name / "result.json").read_text())
        assert ran.result["scores"][f"{name}.area_mm2"] == own["area_mm2"] > 0
        assert f'href="{name}/report.html"' in (ran.folder / "report.html").read_text()


def test_a_latch_fails_and_replaces_the_last_result(cardiocore, toy):
    assert cardiocore("asic", "uart", "--quick", *SMALL, *toy.options).status == 0
    rtl = variant("default:     prdata = 16'd0;", "")
    ran = cardiocore("asic", "uart", *toy.options, *rtl)
    assert (ran.status, ran.result["area_mm2"]) == (1, None)
    assert "FAILED: there is a latch at my_uart.v:" in ran.err
    assert not (ran.folder / "netlist.v").exists()


def test_a_slow_path_fails(cardiocore, toy):
    rtl = variant("prdata = 16'd0;", "prdata = pwdata / paddr;")
    ran = cardiocore("asic", "uart", "--quick", *SMALL, *toy.options, *rtl)
    assert (ran.status, ran.result["fmax_mhz"] < 50) == (1, True)
    assert "setup fails by" in ran.result["faults"][0]


def test_an_unconstrained_port_fails(cardiocore, toy, monkeypatch):
    monkeypatch.setattr(asic_run, "core_sdc", lambda core: core_sdc(core).replace(" rx ", " "))
    ran = cardiocore("asic", "uart", "--quick", *SMALL, *toy.options)
    assert ran.status == 1
    assert "unchecked" in ran.result["faults"][0]


def test_rtl_that_differs_from_its_model_gets_no_power_unless_asked(cardiocore, toy):
    rtl = variant("(s_axis_tdata)", "(~s_axis_tdata)")
    words = ("asic", "uart", *SMALL, *toy.options, *rtl, "--seconds", 0.01)
    ran = cardiocore(*words)
    assert (ran.status, ran.result["bit_exact"], ran.result["power_uw"]) == (1, False, None)
    assert "uart.tx differs from its model" in ran.err
    ran = cardiocore(*words, "--no-model")
    assert (ran.status, ran.result["bit_exact"], ran.result["power_uw"] > 0) == (0, None, True)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("asic nonesuch", ", ".join(core_names())),
        ("asic uart --liberty absent.lib", "cannot read the Liberty file absent.lib"),
        ("asic uart --liberty notes.txt", "not a Liberty (.lib) file"),
        ("asic uart --liberty cut.lib", "not a Liberty file that can be read"),
        ("asic uart --liberty hot=toy.lib", "the corners are slow, typical, fast"),
        ("asic uart --liberty slow=toy.lib", "no file for the typical corner"),
        ("asic uart --liberty toy.lib --cell-map notes.txt", "is not TOML"),
        ("asic uart --liberty toy.lib --cell-map pin.toml", "names a pin CLK; SRAM128X8"),
        ("asic uart --liberty toy.lib --cell-map key.toml", "has no key clk"),
        ("asic uart --liberty toy.lib --cell-map new.toml", "format_version 2"),
        ("asic baseline --liberty toy.lib --quick", "too large for flip-flops"),
        ("asic uart absent.csv --liberty toy.lib", "no such record"),
        ("asic uart --seconds 3600", "0.01 to 60 s"),
        ("asic uart --require area<=1", "no such score"),
        ("asic uart --liberty toy.lib --require area<=1", "no such score"),
        ("asic uart --update --set TX_DEPTH=2", "takes no --set"),
        ("asic --rtl notes.txt", "--rtl needs a CORE"),
        ("asic uart nosuch.edf --quick", "--quick counts no power, so it takes no RECORD"),
        ("asic uart --seconds 1 --quick", "takes no --seconds"),
        ("asic uart nosuch.edf", "a RECORD is for power, which needs a library"),
        ("asic uart --cell-map nosuch.toml", "--cell-map needs a library"),
        ("asic uart --rtl drivers.v", "ecg_uart.pready has more than one driver"),
        ("fpga uart --family xc7 --rtl drivers.v", "pready has more than one driver"),
        ("asic uart --rtl header.v", "no includes are followed"),
        ("sim uart my.edf --rtl header.v", "no includes are followed"),
    ],
)
def test_bad_input_gets_one_message_and_no_files(cardiocore, toy, monkeypatch, line, cause):
    monkeypatch.delenv("PDK_ROOT", raising=False)
    liberty, cell_map = toy.corners["typical"].read_text(), toy.cell_map.read_text()
    files = {
        "notes.txt": "Dear diary",
        "toy.lib": liberty,
        "cut.lib": liberty[:3000],
        "pin.toml": cell_map.replace('"CK"', '"CLK"'),
        "key.toml": cell_map.replace("clock =", "clk ="),
        "new.toml": "format_version = 2",
        "drivers.v": UART.replace("endmodule", "assign pready = psel;\nendmodule"),
        "header.v": UART.replace("endmodule", '`include "defs.vh"\nendmodule'),
    }
    for name, text in files.items():
        Path(name).write_text(text)
    ran = cardiocore(*line.split())
    assert (ran.status, ran.err.count("\n"), ran.folder.exists()) == (2, 1, False)
    assert cause in ran.err
