"""The committed figures of every core, which the README prints and CI holds the area to."""

import json
from collections.abc import Mapping
from pathlib import Path

FORMAT_VERSION = 1
PATH = Path(__file__).with_name("measured.json")
# Mapping moves by about a percent after an edit that changes no logic.
AREA_TOLERANCE = 0.02
Figures = Mapping[str, float | None]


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
