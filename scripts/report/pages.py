"""Fills the page templates."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cardiocore.models.core import Core
from cardiocore.models.evaluation import Evaluation, Table, columns_of
from cardiocore.models.reconstruction.twelve_leads import Rebuilt
from cardiocore.models.records import Record
from cardiocore.models.signoff import Limit
from cardiocore.scripts.output.folder import REPORT_FILE
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.output.terminal import figure, printable
from cardiocore.scripts.report import ecg
from cardiocore.scripts.report.agreement import MOST_POINTS
from cardiocore.scripts.report.canvas import house_style
from cardiocore.scripts.report.limits import first_scores
from cardiocore.scripts.report.names import label, plain_name, unit_of
from cardiocore.scripts.report.pairs import pairs_image
from cardiocore.scripts.report.power_bars import power_image
from cardiocore.scripts.report.spread import spread_image
from cardiocore.scripts.report.traces import traces_image
from cardiocore.scripts.study import Findings

# The title of the plot that explains a mismatch.
_MISMATCH_PLOT = "RTL minus model"


def _write(folder: Path, template: str, **context: object) -> None:
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.filters |= {"figure": figure, "label": label, "columns": columns_of}
    jinja.filters |= {"plain": plain_name, "unit": unit_of}
    page = jinja.get_template(template).render(context)
    (folder / REPORT_FILE).write_text(printable(page), encoding="utf-8")


def write_record_page(
    folder: Path,
    result: Result,
    evaluation: Evaluation,
    rebuilt: Rebuilt | None = None,
    core: Core | None = None,
    record: Record | None = None,
) -> None:
    """`record` is what went into `core`."""
    with house_style():
        drawn = [plot for plot in evaluation.plots if len(plot.time_s) and plot.curves]
        plots = [(plot.title, traces_image(plot)) for plot in drawn]
        mismatch = plots.pop(0)[1] if plots and plots[0][0] == _MISMATCH_PLOT else None
        pairs = pairs_image(evaluation.tables.values(), label)
        if rebuilt:
            pictures = ecg.of_twelve_leads(rebuilt, result, evaluation.files["stream.bin"])
        else:
            pictures = ecg.of_plots(drawn[bool(mismatch) :], evaluation, core, record)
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
        mismatch=mismatch,
        pictures=pictures,
        first=first_scores(result, *((core.headline, core.limits) if core else ((), ()))),
        tables=evaluation.tables,
        most_points=MOST_POINTS,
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
    limits: Sequence[Limit] = (),
) -> None:
    keys = [key for key in headline if any(key in row for row in result["records"])]
    with house_style():
        spread = (
            spread_image(result["records"], {key: label(key) for key in keys}) if keys else None
        )
        pairs = pairs_image(tables, label)
    _write(
        folder,
        "database.html.j2",
        result=result,
        spread=spread,
        pairs=pairs,
        pooled=pooled or {},
        first=first_scores(result, headline, limits),
    )
