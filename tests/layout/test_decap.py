"""`compare` counts a layout's decap cells. LibreLane's files are made up, in the form it writes."""

import json

import pytest

from cardiocore.scripts.comparison.reading import read_run

METRICS = {"design__instance__count__stdcell": 1, "design__instance__count__class:fill_cell": 500}
LIBERTY = """library (made_up) { leakage_power_unit : "1nW";
    cell (x_decap_4) { cell_leakage_power : %d; } cell (x_decap_8) { cell_leakage_power : 5; } }"""


@pytest.fixture
def layout(tmp_path):
    def write(name, small, large):
        run = tmp_path / name
        fill = ["x_decap_4"] * small + ["x_decap_8"] * large + ["x_fill_1"] * (500 - small - large)
        lines = [f" {cell} FILLER_0_{n} ();" for n, cell in enumerate(fill)]
        netlist = "\n".join(["module a;", " x_buf decap (.A(x_decap_4));", *lines, "endmodule"])
        state = {"nl": "/another/machine/52-fill/a.nl.v", "metrics": METRICS}
        corners = {"*_slow": [str(run / "slow.lib")], "*_typ": [str(run / "typ.lib")]}
        settings = {"CLOCK_PERIOD": 20, "DEFAULT_CORNER": "nom_typ", "LIB": corners}
        for file, text in {
            "final/nl/a.nl.v": netlist,
            "final/metrics.json": json.dumps(METRICS),
            "52-fill/a.nl.v": netlist,
            "55-sta/state_out.json": json.dumps(state),
            "resolved.json": json.dumps(settings),
            "typ.lib": LIBERTY % 2,
            "slow.lib": LIBERTY % 90,
        }.items():
            (run / file).parent.mkdir(parents=True, exist_ok=True)
            (run / file).write_text(text)
        return run

    return write


@pytest.mark.parametrize("part", ["", "final/metrics.json", "55-sta"])
def test_decap_cells_are_counted_with_their_leakage(layout, part):
    figures = read_run(layout("run", 100, 300) / part).figures
    assert (figures["fill_cells"], figures["decap_cells"]) == (500, 400)
    assert figures["decap_leakage_uw"] == pytest.approx((100 * 2 + 300 * 5) / 1000)


def test_without_the_library_the_leakage_is_unknown_and_not_zero(layout):
    run = layout("run", 1, 0)
    (run / "typ.lib").unlink()
    figures = read_run(run).figures
    assert (figures["decap_cells"], figures["decap_leakage_uw"]) == (1, None)


def test_decap_in_place_of_plain_fill_is_a_regression(cardiocore, layout, tmp_path):
    plain, leaky = layout("plain", 0, 0), layout("leaky", 0, 1)
    ran = cardiocore("compare", plain, leaky, out=None)
    assert ran.status == 1
    assert "REGRESSION: decap_leakage_uw was 0, and is 0.005" in ran.err
    (tmp_path / "metrics.json").write_text(json.dumps(METRICS))
    assert cardiocore("compare", plain, "metrics.json", out=None).status == 0


@pytest.mark.parametrize("count", [0, 1])
def test_decap_is_a_regression_from_our_estimate(cardiocore, layout, tmp_path, count):
    (tmp_path / "result.json").write_text(json.dumps({"command": "asic", "scores": {"cells": 1}}))
    ran = cardiocore("compare", "result.json", layout("run", count, 0), out=None)
    assert (ran.status, ran.err.count("REGRESSION: decap_")) == (count, 2 * count)
