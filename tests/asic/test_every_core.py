"""Every core on IHP's library: no latch, timing met, and no more area than was committed."""

import re
from pathlib import Path

import pytest

from cardiocore.asic.measured import area_regression, read_measured
from cardiocore.asic.structure import find_structure
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.tb.harness.design import core_design

README = Path(__file__).parents[2] / "README.md"
each_core = pytest.mark.parametrize("name", core_names())


@each_core
def test_it_closes_timing_within_its_area(cardiocore, ihp, name):
    ran = cardiocore("asic", name, "--quick")
    result = ran.result
    assert (ran.status, result["faults"], result["warnings"]) == (0, [], [])
    assert [corner["corner"] for corner in result["corners"]] == ["slow", "typical", "fast"]
    assert result["fmax_mhz"] == result["corners"][0]["fmax_mhz"] >= 50
    assert result["scores"]["clock_gates"] > 0
    assert area_regression(name, result["scores"]) is None
    # So that the README's figure cannot go stale the other way either.
    assert result["area_mm2"] == pytest.approx(read_measured()[name]["area_mm2"], rel=0.02)


@each_core
def test_its_committed_figures_are_within_its_budget_and_in_the_readme(name):
    figures, budget = read_measured()[name], find_core(name).budget
    if budget:
        assert figures["budgeted_area_mm2"] <= budget.area_mm2
        assert figures["budgeted_power_uw"] <= budget.power_uw
    row = next(line for line in README.read_text().splitlines() if line.startswith(f"| [`{name}`]"))
    printed = re.findall(r"\d[\d,]*\.?\d*", row)
    for key in ("area_mm2", "power_uw", "power_2mhz_uw", "fmax_mhz"):
        assert f"{figures[key]:#.3g}".rstrip(".") in printed, key

    if budget and budget.aside:
        row = next(line for line in README.read_text().splitlines() if f"| `{name}`," in line)
        for key in ("budgeted_area_mm2", "budgeted_power_uw"):
            assert f"| {figures[key]:#.3g} |" in row, key


def test_the_chip_with_its_classifier_is_within_the_limits_of_the_whole():
    figures = read_measured()["soc"]
    assert figures["budgeted_area_mm2"] < figures["area_mm2"] <= 3.5
    assert figures["budgeted_power_uw"] < figures["power_uw"] <= 90


def test_growth_of_the_logic_is_not_hidden_by_the_sram():
    known = read_measured()["baseline"]
    assert area_regression("baseline", known) is None
    grown = known | {"cell_area_mm2": 1.03 * known["cell_area_mm2"]}
    assert "cell_area_mm2 has grown" in area_regression("baseline", grown)
    assert "no committed area" in area_regression("newcomer", known)


def test_a_table_is_not_counted_as_memory(tmp_path):
    core = find_core("rules")
    assert find_structure(core_design(core, core.settings()), tmp_path).memory_bits == 256 * 16
