"""The committed figures of every core, which fill the docs' tables and hold the area in CI."""

import json
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from cardiocore.asic.flow import COMPARISON_HZ
from cardiocore.models.catalogue import find_core
from cardiocore.models.signoff import Budget

FORMAT_VERSION = 1
PATH = Path(__file__).with_name("measured.json")
# Mapping moves by about a percent after an edit that changes no logic.
AREA_TOLERANCE = 0.02
Figures = Mapping[str, float | None]
PAGES = (PATH.parents[1] / "README.md", PATH.parents[1] / "docs/guides/asic.md")
_CORE = re.compile(r"\[?`(\w+)`")
Column = Callable[[Figures, Budget | None], str]


def read_measured() -> dict[str, Figures]:
    return json.loads(PATH.read_text(encoding="utf-8"))["cores"] if PATH.exists() else {}


def update_measured(core: str, figures: Figures) -> None:
    rounded = {k: float(f"{v:.5g}") if isinstance(v, float) else v for k, v in figures.items()}
    cores = dict(sorted((read_measured() | {core: rounded}).items()))
    partial = PATH.with_suffix(".partial")
    text = json.dumps({"format_version": FORMAT_VERSION, "cores": cores}, indent=2)
    partial.write_text(text + "\n", encoding="utf-8")
    partial.replace(PATH)


def area_regression(core: str, scores: Figures) -> str | None:
    """SRAM would hide a growth of the logic, so each is checked by itself."""
    advice = f"if that is meant, run make asic CORE={core} ARGS=--update"
    if (known := read_measured().get(core)) is None:
        return f"{core} has no committed area; {advice}"
    for key in ("cell_area_mm2", "sram_area_mm2"):
        before, now = known[key] or 0.0, scores[key] or 0.0
        if now > before * (1 + AREA_TOLERANCE):
            return f"{core}'s {key} has grown from {before:.5g} to {now:.5g}; {advice}"
    return None


def _number(value: float | None) -> str:
    if value is None:
        return "not measured"
    return f"{value:#.3g}".rstrip(".") if value else "0"


def _plain(key: str) -> Column:
    return lambda figures, _: _number(figures[key])


def _at_clock(power_uw: float | None, clock_hz: float | None) -> str:
    if clock_hz is None:
        return _number(None)
    clock = f"{clock_hz / 1e3:g} kHz" if clock_hz < 1e6 else f"{clock_hz / 1e6:g} MHz"
    return f"{_number(power_uw)} at {clock}"


def _queued(figures: Figures, _: Budget | None) -> str:
    clock_hz = figures["queued_clock_hz"]
    return _at_clock(figures["queued_power_uw"], clock_hz) if clock_hz else ""


def _compared(figures: Figures, _: Budget | None) -> str:
    too_slow = (figures["clock_hz"] or 0) > COMPARISON_HZ
    return _number(figures["power_2mhz_uw"]) + ", behind a queue" * too_slow


def _budget(figures: Figures, budget: Budget | None) -> str:
    if budget is None:
        return ""
    over = " and ".join(key.partition("_")[0] for key in budget.exceeded_by(figures))
    limits = f"{budget.area_mm2:g}, {budget.power_uw:g}"
    queued = figures["budgeted_power_uw"] != figures["power_uw"]
    return limits + ", behind a queue" * queued + f": **over** in {over}" * bool(over)


COLUMNS: Mapping[str, Column] = {
    "Area, mm²": _plain("area_mm2"),
    "Power with no queue, µW": lambda its, _: _at_clock(its["power_uw"], its["clock_hz"]),
    "Power, µW": _plain("power_uw"),
    "Behind a queue, µW": _queued,
    "The queue, mm²": lambda its, _: _number(its["queue_area_mm2"]) * bool(its["queued_clock_hz"]),
    "Hot, µW": _plain("hot_power_uw"),
    "Hot leakage, µW": _plain("hot_leakage_uw"),
    "At 2 MHz, µW": _compared,
    "Fmax, MHz": _plain("fmax_mhz"),
    "Budget: mm², µW": _budget,
    "Logic, mm²": _plain("cell_area_mm2"),
    "SRAM, mm²": _plain("sram_area_mm2"),
    "Leakage, µW": _plain("leakage_uw"),
    "Clock, µW": _plain("clock_uw"),
    "Logic, µW": _plain("logic_uw"),
    "SRAM, µW": _plain("sram_uw"),
}


def _filled_table(table: str, measured: Mapping[str, Figures]) -> str:
    headings, *rows = ([c.strip() for c in row.split("|")[1:-1]] for row in table.splitlines())
    lines = table.splitlines()
    for number, cells in enumerate(rows, 1):
        if (named := _CORE.match(cells[0])) and named[1] in measured:
            figures, budget = measured[named[1]], find_core(named[1]).budget
            filled = (
                COLUMNS[heading](figures, budget) if heading in COLUMNS else cell
                for heading, cell in zip(headings, cells, strict=True)
            )
            lines[number] = "|" + "".join(f" {cell} |" if cell else " |" for cell in filled)
    return "\n".join(lines) + "\n"


def filled_tables(text: str, measured: Mapping[str, Figures]) -> str:
    """A cell is known by its column's heading and its row's core. Others are left alone."""
    return re.sub(r"(?m)^\| Core \|.*\n(\|.*\n)+", lambda m: _filled_table(m[0], measured), text)


def table_pages() -> dict[Path, str]:
    """An installed package has no pages."""
    measured = read_measured()
    return {p: filled_tables(p.read_text("utf-8"), measured) for p in PAGES if p.exists()}
