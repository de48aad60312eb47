"""Every core on IHP's library: no latch, timing met, and no more area than was committed."""

import re

import pytest

from cardiocore.asic.measured import PAGES, area_regression, filled_tables, read_measured
from cardiocore.asic.structure import find_structure
from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.signoff import Budget
from cardiocore.scripts.signoff.asic_result import SCORE_KEYS
from cardiocore.tb.harness.design import core_design

# docs/guides/asic.md says why. test_generate.py holds the pages' tables to the figures.
OVER_BUDGET = {"uart": ["area_mm2"]}
each_core = pytest.mark.parametrize("name", core_names())


@each_core
def test_it_closes_timing_within_its_area(cardiocore, ihp, name):
    ran = cardiocore("asic", name, "--quick")
    result = ran.result
    assert (ran.status, result["faults"]) == (0, [])
    over = [f"area_mm2 is {result['area_mm2']:.4g}, over the budget of 0.01"] * (name == "uart")
    assert result["warnings"] == over
    assert [corner["corner"] for corner in result["corners"]] == ["slow", "typical", "fast"]
    assert result["fmax_mhz"] == result["corners"][0]["fmax_mhz"] >= 50
    assert result["scores"]["clock_gates"] > 0
    assert area_regression(name, result["scores"]) is None
    # So that the README's figure cannot go stale the other way either.
    assert result["area_mm2"] == pytest.approx(read_measured()[name]["area_mm2"], rel=0.02)


@each_core
def test_its_committed_figures_are_whole_and_over_its_budget_only_where_known(name):
    figures, budget = read_measured()[name], find_core(name).budget
    assert figures["power_uw"], f"run make asic CORE={name} ARGS=--update"
    assert list(figures) == list(SCORE_KEYS)
    assert list(budget.exceeded_by(figures)) == OVER_BUDGET.get(name, [])
    for page, key in zip(PAGES, ("area_mm2", "cell_area_mm2"), strict=True):
        assert re.search(rf"(?m)^\| \[?`{name}`.*\| {figures[key]:#.3g} \|", page.read_text())


def test_the_tables_follow_the_figures_and_keep_their_other_cells():
    figures = {"area_mm2": 0.2, "power_uw": 24.26, "clock_hz": 20_225_000, "power_2mhz_uw": 6.297}
    figures |= {"queued_power_uw": 4.94, "queued_clock_hz": 623_000, "queue_area_mm2": 0.03}
    figures |= find_core("delineate").budget.held_against(figures)
    head = (
        "| Core | Does | Power with no queue, µW | Behind a queue, µW | At 2 MHz, µW "
        "| Budget: mm², µW |\n|---|---|---|---|---|---|\n"
        "| [`delineate`](a.md), with `qrs` | waves |"
    )
    assert filled_tables(f"{head} 1 | | 3 | |\n", {"delineate": figures}) == (
        f"{head} 24.3 at 20.225 MHz | 4.94 at 623 kHz | 6.30, behind a queue "
        "| 0.21, 10, behind a queue: **over** in area |\n"
    )


@pytest.mark.parametrize(
    ("alone", "queued", "held"),
    [(4, 3, (1, 4)), (6, 3, (1.5, 3)), (7, 6, (1, 7)), (6, None, (1, 6))],
)
def test_a_budget_counts_the_queue_only_where_the_core_needs_it(alone, queued, held):
    scores = {"area_mm2": 1, "power_uw": alone, "queued_power_uw": queued, "queue_area_mm2": 0.5}
    assert tuple(Budget(2, 5).held_against(scores).values()) == held


def test_growth_of_the_logic_is_not_hidden_by_the_sram():
    known = read_measured()["baseline"]
    assert area_regression("baseline", known) is None
    grown = known | {"cell_area_mm2": 1.03 * known["cell_area_mm2"]}
    assert "cell_area_mm2 has grown" in area_regression("baseline", grown)
    assert "no committed area" in area_regression("newcomer", known)


def test_a_table_is_not_counted_as_memory(tmp_path):
    core = find_core("rules")
    assert find_structure(core_design(core, core.settings()), tmp_path).memory_bits == 256 * 8
