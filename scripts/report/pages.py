"""The reports that have plots. Importing it takes Matplotlib, which is slow."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.evaluation import Evaluation, Table, headlined
from cardiocore.models.reconstruction.twelve_leads import Rebuilt
from cardiocore.models.records import Record
from cardiocore.models.signoff import Limit
from cardiocore.scripts.output.checks import Requirement
from cardiocore.scripts.output.result import Result
from cardiocore.scripts.report import ecg
from cardiocore.scripts.report.agreement import MOST_POINTS, pairs_image
from cardiocore.scripts.report.canvas import house_style
from cardiocore.scripts.report.charts import power_image, spread_image
from cardiocore.scripts.report.reporting import write_report
from cardiocore.scripts.report.traces import traces_image

# Scores with no limit fill the table up to so many rows.
_ROWS = 6
# The title of the plot that explains a mismatch.
_MISMATCH_PLOT = "RTL minus model"


def _first_scores(
    result: Result, headline: Sequence[str], limits: Sequence[Limit]
) -> list[tuple[str, float, Limit | None]]:
    """Those that open a report: the user's requirements, the core's limits, then its headline."""
    required = [
        Requirement.parse(check["name"].removeprefix("require "))
        for check in result["checks"]
        if check["kind"] == "requirement" and check["status"] in ("passed", "failed")
    ]
    rows: list[tuple[str, float, Limit | None]]
    rows = [(each.name, each.value_in(result), each) for each in required]
    scores = {k: v for k, v in result["scores"].items() if v is not None and not math.isnan(v)}
    for key, _, _ in rows:
        scores.pop(key, None)
    rows += [(limit.key, scores[limit.key], limit) for limit in limits if limit.key in scores]
    others = headlined(headline or ["*"], (k for k in scores if all(k != row[0] for row in rows)))
    return rows + [(key, scores[key], None) for key in others[: max(_ROWS - len(rows), 0)]]


def write_record_report(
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
        pairs = pairs_image(evaluation.tables.values())
        if rebuilt:
            pictures = ecg.of_twelve_leads(rebuilt, result, evaluation.files["stream.bin"])
        else:
            pictures = ecg.of_plots(drawn[bool(mismatch) :], evaluation, core, record)
    leads = [
        {"lead": lead, **({"role": rebuilt.role(lead)} if rebuilt else {}), **scores}
        for lead, scores in evaluation.lead_scores.items()
    ]
    write_report(
        folder,
        "record",
        result,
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
        first=_first_scores(result, *((core.headline, core.limits) if core else ((), ()))),
        tables=evaluation.tables,
        most_points=MOST_POINTS,
    )


def _defined(scores: Result) -> Result:
    return {key: value for key, value in scores.items() if value is not None}


def write_asic_report(folder: Path, result: Result) -> None:
    with house_style():
        bars = next((power_image(p["blocks"]) for p in result.get("power", {}).values()), None)
    write_report(folder, "asic", result, bars=bars, figures=_defined(result["scores"]))


def write_asic_summary_report(folder: Path, summary: Result, results: Sequence[Result]) -> None:
    counts = [{"core": result["core"], **_defined(result["scores"])} for result in results]
    write_report(folder, "asic_summary", summary, results=results, counts=counts)


def write_database_report(
    folder: Path,
    result: Result,
    headline: Sequence[str],
    tables: Sequence[Table] = (),
    pooled: Mapping[str, Table] | None = None,
    limits: Sequence[Limit] = (),
) -> None:
    keys = [key for key in headline if any(key in row for row in result["records"])]
    with house_style():
        spread = spread_image(result["records"], keys) if keys else None
        pairs = pairs_image(tables)
    write_report(
        folder,
        "database",
        result,
        spread=spread,
        pairs=pairs,
        pooled=pooled or {},
        first=_first_scores(result, headline, limits),
    )
