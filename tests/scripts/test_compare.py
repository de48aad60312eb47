"""`cardiocore compare`. LibreLane's files are made up here, in the form that it writes."""

import json
import re
from pathlib import Path

import pytest

from cardiocore.models.records import example_source

ASIC = {
    "area_mm2": 0.25,
    "power_uw": 4.0,
    "clock_hz": 128000,
    "fmax_mhz": 62.5,
    "cell_area_mm2": 0.2,
    "sram_area_mm2": 0.05,
    "cells": 9000,
    "flip_flops": 700,
    "clock_gates": 40,
    "setup_slack_ns": 4.0,
    "hold_slack_ns": 0.1,
    "period_ns": 20.0,
    "leakage_uw": 1.0,
    "glitch_uw": 0.3,
}
METRICS = {
    "design__instance__area": 400000,
    "design__instance__area__stdcell": 200000.0,
    "design__instance__area__macros": 50000.0,
    "design__instance__count__stdcell": 9000,
    "design__instance__count__class:sequential_cell": 700,
    "design__die__bbox": "0.0 0.0 700.0 600.0",
    "timing__setup__ws": 4.0,
    "timing__setup__ws__corner:nom_slow_1p08V_125C": 4.0,
    "timing__setup__ws__corner:nom_typ_1p20V_25C": 9.5,
    "timing__setup_r2r__ws": float("inf"),
    "timing__hold__ws": 0.1,
    "timing__hold_r2r__ws": 1e39,
    "power__total": 0.0031,
    "power__leakage__total": 0.000004,
    "route__drc_errors": 0,
    "route__drc_errors__iter:1": 35,
    "ir__drop__worst": 0.0000026,
}


@pytest.fixture
def compare(cardiocore):
    def run(*words):
        ran = cardiocore("compare", *words, out=None)
        lines = [re.split(r"  +", line) for line in ran.out.splitlines()]
        ran.rows = {cells[0]: cells[1:] for cells in lines if len(cells) > 3}
        ran.outcomes = {key: cells[-1] for key, cells in ran.rows.items() if key != "figure"}
        return ran

    return run


def ours(name, scores, command="asic", **fields):
    result = {"format_version": 1, "command": command, "core": "gate", "bit_exact": True}
    Path(name).mkdir(exist_ok=True)
    Path(name, "result.json").write_text(json.dumps(result | {"scores": scores} | fields))
    return name


def layout(name, metrics=METRICS, period=20):
    final = Path(name, "final")
    final.mkdir(parents=True)
    (final / "metrics.json").write_text(json.dumps(metrics))
    lines = [f"{key},{value}\r\n" for key, value in {"Metric": "Value", **metrics}.items()]
    (final / "metrics.csv").write_text("".join(lines))
    settings = {"DESIGN_NAME": "ecg_gate", "CLOCK_PERIOD": period}
    Path(name, "resolved.json").write_text(json.dumps(settings))
    return name


def test_a_coarser_setting_of_a_real_run_is_a_regression(cardiocore, compare):
    words = ("sim", "compress", example_source(), "--seconds", 5)
    assert cardiocore(*words, "--set", "QUALITY=30", out="fine").status == 0
    assert cardiocore(*words, "--set", "QUALITY=14", out="coarse").status == 0
    assert compare("fine", "fine/result.json").status == 0
    ran = compare("fine", "coarse")
    assert ran.status == 1
    assert (ran.outcomes["prdn_percent"], ran.outcomes["II.prdn_percent"]) == ("REGRESSION",) * 2
    assert ran.outcomes["reduction_percent"] == "better"
    assert "note: QUALITY is 30 in A and 14 in B" in ran.out


@pytest.mark.parametrize(
    ("key", "a", "b", "outcome"),
    [
        ("area_mm2", 0.3, 0.303, "ok"),
        ("area_mm2", 0.3, 0.3031, "REGRESSION"),
        ("uart.power_2mhz_uw", 4, 3, "better"),
        ("ice40_fmax_mhz", 30, 29, "REGRESSION"),
        ("xc7_luts", 200, 210, "REGRESSION"),
        ("ecp5_fits", True, False, "REGRESSION"),
        ("min_r2_percent", -50, -60, "REGRESSION"),
        ("trained_held_out_auc", 0.7, 0.8, "better"),
        ("max_regression", 1.0, 1.05, "REGRESSION"),
        ("min_regression", 0.9, 1.02, "better"),
        ("lower_limit_uv", -10, -20, "REGRESSION"),
        ("byte_errors", 0, 1, "REGRESSION"),
        ("unseen_ventricular_sent_percent", 99, 90, "REGRESSION"),
        ("min_events_with_waveform_percent", 100, 90, "REGRESSION"),
        ("normal_bytes_saved_percent", 90, 80, "REGRESSION"),
        ("nearer_p_end_found_percent", 98, 90, "REGRESSION"),
        ("radio_energy_mj", 5, 6, "REGRESSION"),
        ("false_beats", 2, 1, "better"),
        ("setup_slack_ns", 0.2, 0.05, "ok"),
        ("setup_slack_ns", 4, 0, "meets timing"),
        ("setup_slack_ns", -1, -2, "REGRESSION"),
        ("setup_slack_ns", -0.01, 0.01, "better"),
        ("fmax_mhz", 200, 50, "meets timing"),
        ("fmax_mhz", 50.1, 49.9, "REGRESSION"),
        ("fmax_mhz", 45, 40, "REGRESSION"),
        ("setup_slack_ns", 0.01, -0.01, "REGRESSION"),
        ("hold_slack_ns", 0.3, 0.01, "ok"),
        ("hold_slack_ns", -0.1, -0.2, "REGRESSION"),
        ("hurst", 0.5, 0.9, "not judged"),
        ("cells", 100, None, "MISSING"),
        ("hurst", 0.5, None, "MISSING"),
        ("cells", None, 100, "only in B"),
        ("bit_exact", None, False, "REGRESSION"),
    ],
)
def test_each_figure_is_checked_its_own_way(key, a, b, outcome, compare):
    ran = compare(ours("a", {"period_ns": 20, key: a}), ours("b", {"period_ns": 20, key: b}))
    assert ran.outcomes[key] == outcome
    assert ran.status == outcome.isupper()
    assert (f"{outcome}: {key} was" in ran.err) == outcome.isupper()


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ("", 1),
        ("--tolerance 5%", 0),
        ("--tolerance 4.9%", 1),
        ("--tolerance POWER_UW=0.2 --tolerance 0", 0),
        ("--tolerance 50% --tolerance *_uw=0.1", 1),
        ("--ignore power_uw", 0),
        ("--only *_mm2", 0),
        ("--only *_mm2 --only power_uw", 1),
        ("--tolerance 5% --tolerance clock_gates=3", 1),
        ("--tolerance 5% --tolerance clock_gates=10%", 0),
    ],
)
def test_options_choose_the_figures_and_how_far_they_may_move(options, status, compare):
    b = ours("b", ASIC | {"power_uw": 4.2, "clock_gates": 36})
    assert compare(ours("a", ASIC), b, *options.split()).status == status


def test_an_fmax_fails_on_its_constraint_or_on_a_tolerance_that_names_it(compare):
    a, slower = ours("a", ASIC), ours("b", ASIC | {"fmax_mhz": 55})
    assert [compare(a, slower, "--tolerance", t).status for t in ("0", "fmax_mhz=5%")] == [0, 1]
    assert compare(a, ours("relaxed", ASIC | {"fmax_mhz": 30, "period_ns": 40})).status == 1

    def placed(mhz, *warnings):
        targets = {"ice40": {"device": "UP5K"}}
        return ours(f"{mhz}", {"ice40_fmax_mhz": mhz}, "fpga", targets=targets, warnings=warnings)

    assert compare(placed(30), placed(20)).outcomes["ice40_fmax_mhz"] == "meets timing"
    ran = compare(placed(30), placed(0.5, "gate is too slow on the UP5K: clk"), "--tolerance=99%")
    assert (ran.status, "no longer meets its constraint" in ran.err) == (1, True)


def test_area_and_power_are_shown_by_block(compare):
    def run(name, **blocks):
        area = [{"block": b, "cell_mm2": size, "sram_mm2": 1} for b, size in blocks.items()]
        power = [{"block": b, "total_uw": 10 * size} for b, size in blocks.items()]
        return ours(name, ASIC, blocks=area, power={"real_time": {"blocks": power}})

    ran = compare(run("a", top=1, u_sum=3), run("b", top=1, u_sum=4, u_new=9))
    area, power = (" ".join(part.split()) for part in ran.out.split("\n\n")[2:4])
    assert area == "area_mm2 by block A B change u_new - 10 u_sum 4 5 +25.00% top 2 2"
    assert power == "power_uw by block A B change u_new - 90 u_sum 30 40 +33.33% top 10 10"
    assert ran.status == 0


def test_no_tolerance_excuses_a_mismatch(compare):
    ran = compare(ours("a", ASIC), ours("b", ASIC, bit_exact=False), "--tolerance", "500%")
    assert (ran.status, ran.outcomes["bit_exact"]) == (1, "REGRESSION")


def test_a_run_without_a_pdk_does_not_pass_for_one_with(compare):
    bare = ours("b", {"gates": 5000, "flip_flops": 700}, area_mm2=None, power_uw=None)
    ran = compare(ours("a", ASIC), bare)
    assert ran.status == 1
    assert (ran.outcomes["area_mm2"], ran.outcomes["flip_flops"]) == ("MISSING", "ok")


def test_a_leads_score_shows_only_if_it_fails_or_is_asked_for(compare):
    a = ours("a", {}, "sim", lead_scores={"I": {"r2_percent": 99}, "V2": {"r2_percent": 99}})
    b = ours("b", {}, "sim", lead_scores={"I": {"r2_percent": 99}, "V2": {"r2_percent": 90}})
    assert compare(a, b).outcomes == {"bit_exact": "ok", "V2.r2_percent": "REGRESSION"}
    assert compare(a, b, "--all").outcomes["I.r2_percent"] == "ok"


def test_runs_on_several_cores(compare):
    ours("all", {"gate.cells": 9000, "uart.cells": 500}, core=None)
    ours("all/gate", ASIC)
    ran = compare("all", ours("fewer", {"gate.cells": 9000}, core=None))
    assert (ran.status, ran.outcomes["uart.cells"]) == (1, "MISSING")
    assert compare("all", ours("one", ASIC | {"cells": 9900})).rows["cells"][:2] == ["9000", "9900"]
    assert compare(layout("run"), "all").outcomes["area_mm2"] == "ok"
    ran = compare("all", ours("other", ASIC, core="soc"))
    assert (ran.status, "covers gate, uart" in ran.err) == (2, True)


@pytest.mark.parametrize("file", ["", "/final", "/final/metrics.json", "/final/metrics.csv"])
def test_a_layout_is_read_in_our_units_and_its_power_is_not_compared(file, compare):
    ran = compare(ours("a", ASIC), layout("run") + file, "--tolerance", "0")
    assert ran.status == 0
    for key in ("area_mm2", "sram_area_mm2", "cells", "flip_flops", "fmax_mhz", "setup_slack_ns"):
        assert [float(cell) for cell in ran.rows[key][:2]] == [ASIC[key]] * 2
    assert ran.rows["power_uw"] == ["4", "3100", "not comparable"]
    assert ran.rows["ir__drop__worst"] == ["-", "2.6e-06", "only in B"]
    assert ran.outcomes["leakage_uw"] == "not comparable"
    assert ran.outcomes["glitch_uw"] == "only in A"
    assert "not comparable: power_uw: LibreLane guesses" in ran.out


def test_a_layout_that_lacks_its_timing_fails(compare):
    untimed = {key: value for key, value in METRICS.items() if "timing" not in key}
    ran = compare(ours("a", ASIC), layout("run", untimed))
    assert (ran.status, ran.outcomes["fmax_mhz"]) == (1, "MISSING")


def test_metrics_away_from_their_run_have_no_period(compare, tmp_path):
    (tmp_path / "state_out.json").write_text(json.dumps({"nl": "a.v", "metrics": METRICS}))
    ran = compare(ours("a", ASIC), "state_out.json")
    assert (ran.status, ran.outcomes["fmax_mhz"]) == (0, "only in A")
    assert ran.outcomes["setup_slack_ns"] == "not comparable"


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({"design__instance__area": 500000, "route__drc_errors__iter:1": 90}, []),
        ({"power__total": 0.004}, ["power_uw"]),
        ({"route__drc_errors": 2}, ["route__drc_errors"]),
        ({"route__drc_errors": None}, ["route__drc_errors"]),
        ({"design__instance__area__macros": 60000}, ["area_mm2", "sram_area_mm2"]),
        (
            {"timing__setup__ws__corner:nom_slow_1p08V_125C": -1},
            ["fmax_mhz", "setup_slack_ns", "timing__setup__ws__corner:nom_slow_1p08V_125C"],
        ),
    ],
)
def test_two_layouts(change, failed, compare):
    ran = compare(layout("a"), layout("b", METRICS | change))
    assert [key for key, outcome in ran.outcomes.items() if outcome.isupper()] == failed
    assert ran.status == bool(failed)


def test_layouts_at_two_periods_are_compared_by_fmax(compare):
    faster = {key: value - 2 for key, value in METRICS.items() if "setup__ws" in key}
    ran = compare(layout("a"), layout("b", METRICS | faster | {"power__total": 0.004}, period=18))
    assert (ran.status, ran.outcomes["fmax_mhz"]) == (0, "ok")
    assert ran.outcomes["power_uw"] == ran.outcomes["setup_slack_ns"] == "not comparable"


def test_a_table_saved_by_a_spreadsheet(compare, tmp_path):
    table = tmp_path / layout("run") / "final/metrics.csv"
    rows = [line.split(",") for line in table.read_text().splitlines()]
    saved = "".join(f"{value.replace('.', ',')};{name};seen\r" for name, value in rows)
    table.write_text(f"my run;\n\n{saved};\n", encoding="utf-16")
    as_written = compare("run", "run", "--all").rows
    assert compare("run", table, "--tolerance", "0", "--all").rows == as_written


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("b.json", "", "not valid JSON"),
        ("b.json", '{"command": "asic", "scores": {"cel', "not valid JSON"),
        ("b.json", "[1]", "not a JSON object"),
        ("b.json", '{"CLOCK_PERIOD": 20}', "neither a result.json"),
        ("b.json", '{"command": "asic"}', "scores is not"),
        ("b.json", '{"command": "asic", "format_version": 2}', "format_version 2"),
        ("b.json", '{"command": "asic", "scores": {"cells": "many"}}', "cells is 'many'"),
        ("b.json", '{"command": "fpga", "scores": {"xc7_luts": 9}}', "no figure in common"),
        ("b.json", '{"command": "asic", "scores": {}, "blocks": [1]}', "a block is not"),
        ("b.csv", "record,r2_percent\n100,99\n", "neither JSON nor"),
        ("b.csv", "Metric,Value\nroute__drc_errors,none yet\n", "'none yet', not a number"),
        ("b.csv", "Metric,Value\npower__total,0,003\n", "more cells than the heading"),
        ("b.csv", "Metric,Value\npower__total,1\npower__total,2\n", "two values"),
        ("b.gds", "\0\6\0\2\xff", "neither JSON nor"),
    ],
)
def test_a_file_that_is_no_run_is_refused(name, content, cause, compare, tmp_path):
    (tmp_path / name).write_text(content)
    ran = compare(ours("a", ASIC), name)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert cause in ran.err and name in ran.err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("a", "required: B"),
        ("a absent", "no file or folder absent"),
        ("a .", "name a run within it"),
        ("a stopped", "did not finish"),
        ("a a --tolerance 5", "write 5% or KEY=5"),
        ("a a --tolerance cells=-1", "write it as"),
        ("a a --tolerance nan%", "write it as"),
        ("a a --tolerance powr_uw=1", "no figure is named like 'powr_uw'"),
        ("a a --ignore *", "no figure can be checked"),
        ("a run --only power_uw", "power_uw is not comparable"),
    ],
)
def test_bad_arguments_are_refused(words, cause, compare, tmp_path):
    ours("a", ASIC)
    layout("run")
    (tmp_path / "stopped").mkdir()
    (tmp_path / "stopped" / "resolved.json").write_text("{}")
    ran = compare(*words.split())
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert cause in ran.err


def test_a_run_that_failed_sign_off_fails_whatever_its_figures(compare):
    good, bad = ours("good", ASIC), ours("bad", ASIC, faults=["3 things unchecked"])
    empty = ours("empty", {}, bit_exact=None, faults=["there is a latch"])
    for words in ((good, bad), (bad, bad), (good, bad, "--only", "cells")):
        ran = compare(*words)
        assert (ran.status, ran.err) == (1, "B failed sign-off: 3 things unchecked\n")
        assert "FAILED: B failed sign-off" in ran.out
    assert compare(empty, empty).status == 1
    ran = compare(bad, good)
    assert (ran.status, "note: A failed sign-off: 3 things" in ran.out) == (0, True)


def test_seeded_faults_are_no_failure(compare):
    run = ours("a", {"faults": 1}, "mutate", faults=[{"caught": True}])
    assert compare(run, run).status == 0


def test_another_window_for_power_gets_a_note(compare):
    ran = compare(ours("a", ASIC, window_s=4.096), ours("b", ASIC, window_s=0.01))
    assert "note: window_s is 4.096 in A and 0.01 in B" in ran.out
