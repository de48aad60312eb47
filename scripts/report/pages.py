"""Fills the page templates."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cardiocore.models.evaluation import Evaluation, Table, columns_of
from cardiocore.models.reconstruction.twelve_leads import Rebuilt
from cardiocore.scripts.output.folder import REPORT_FILE
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import figure, printable
from cardiocore.scripts.report import agreement, paper
from cardiocore.scripts.report.canvas import house_style
from cardiocore.scripts.report.pairs import pairs_image
from cardiocore.scripts.report.power_bars import power_image
from cardiocore.scripts.report.spread import spread_image
from cardiocore.scripts.report.traces import traces_image
from cardiocore.scripts.study import Findings

_UNITS = {"percent": "%", "uv": "µV", "mv": "mV", "s": "s", "ms": "ms", "hz": "Hz"}
_UNITS |= {"ns": "ns", "mhz": "MHz", "mm2": "mm²", "uw": "µW", "mj": "mJ", "bpm": "bpm"}
_WORDS = {"r2": "R²", "prdn": "PRDN", "auc": "AUC", "hurst": "Hurst"}
_WORDS |= {"p": "P", "t": "T", "pr": "PR", "qrs": "QRS", "qt": "QT", "qtc": "QTc", "st": "ST"}
_WORDS |= {"sram": "SRAM", "fmax": "Fmax", "opensta": "OpenSTA", "2mhz": "at 2 MHz"}


def label(key: str) -> str:
    """`max_error_uv` as "max error, µV"."""
    *words, last = key.split("_")
    unit = f", {_UNITS[last]}" if words and last in _UNITS else ""
    return " ".join(_WORDS.get(word, word) for word in (words if unit else [*words, last])) + unit


def _write(folder: Path, template: str, **context: object) -> None:
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.filters |= {"figure": figure, "label": label, "columns": columns_of}
    page = jinja.get_template(template).render(context)
    (folder / REPORT_FILE).write_text(printable(page), encoding="utf-8")


def write_record_page(
    folder: Path, result: Result, evaluation: Evaluation, rebuilt: Rebuilt | None = None
) -> None:
    with house_style():
        plots = [(p.title, traces_image(p)) for p in evaluation.plots if len(p.time_s) and p.curves]
        pairs = pairs_image(evaluation.tables.values(), label)
        images = rebuilt and {
            "paper": paper.paper_image(rebuilt),
            "scores": agreement.scores_image(rebuilt),
            "regression": agreement.regression_image(rebuilt),
            "bland_altman": agreement.bland_altman_image(rebuilt),
        }
    leads = [
        {"lead": lead, **({"role": rebuilt.role(lead)} if rebuilt else {}), **scores}
        for lead, scores in evaluation.lead_scores.items()
    ]
    _write(
        folder,
        "record.html.j2",
        result=result,
        sections={
            title: {key: evaluation.scores[key] for key in keys}
            for title, keys in (evaluation.sections or {"": list(evaluation.scores)}).items()
            if keys
        },
        leads=leads,
        plots=plots,
        pairs=pairs,
        images=images,
        tables=evaluation.tables,
        most_points=agreement.MOST_POINTS,
    )


def write_study_page(folder: Path, result: Result, findings: Findings) -> None:
    _write(folder, "study.html.j2", result=result, findings=findings)


def write_stopped_page(folder: Path, result: Result) -> None:
    _write(folder, "stopped.html.j2", result=result)


def write_fpga_page(folder: Path, result: Result) -> None:
    _write(folder, "fpga.html.j2", result=result)


def write_training_page(folder: Path, result: Result, tables: Mapping[str, Table]) -> None:
    _write(folder, "training.html.j2", result=result, tables=tables)


def _defined(scores: Result) -> Result:
    return {key: value for key, value in scores.items() if value is not None}


def write_asic_page(folder: Path, result: Result) -> None:
    with house_style():
        bars = next((power_image(p["blocks"]) for p in result.get("power", {}).values()), None)
    _write(folder, "asic.html.j2", result=result, bars=bars, figures=_defined(result["scores"]))


def write_asic_summary(folder: Path, summary: Result, results: Sequence[Result]) -> None:
    counts = [{"core": result["core"], **_defined(result["scores"])} for result in results]
    _write(folder, "asic_summary.html.j2", result=summary, results=results, counts=counts)


def write_database_page(
    folder: Path,
    result: Result,
    headline: Sequence[str],
    tables: Sequence[Table] = (),
    pooled: Mapping[str, Table] | None = None,
) -> None:
    keys = [key for key in headline if any(key in row for row in result["records"])]
    with house_style():
        spread = (
            spread_image(result["records"], {key: label(key) for key in keys}) if keys else None
        )
        pairs = pairs_image(tables, label)
    _write(
        folder, "database.html.j2", result=result, spread=spread, pairs=pairs, pooled=pooled or {}
    )
