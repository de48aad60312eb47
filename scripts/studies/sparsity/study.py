"""From a database to the study's tables and picture."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure
from scipy.stats import rankdata

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Table
from cardiocore.models.records import STANDARD_LEADS, Record
from cardiocore.models.records.resample import resample
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.scripts.report.canvas import PAGE_WIDTH_INCHES, data_uri, house_style
from cardiocore.scripts.scoring.excerpts import Excerpts, Tally, pooled, survey
from cardiocore.scripts.studies.sparsity.measures import SEGMENT, WAVELETS, segments, sparsity
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study

_RATE_HZ = 1000
_PUBLISHED = ("sym4", "sym6")
_MEASURES = {"prdn_percent": "error", "terms": "energy"}
_ALL = "all"


def _measure(kept: int, records: Sequence[Record], tally: Tally) -> None:
    for record in records:
        signal = resample(record.mv, record.rate_hz, _RATE_HZ)
        # Rounding a slower record's length can leave it a few samples short.
        signal = np.pad(signal, ((0, max(SEGMENT - len(signal), 0)), (0, 0)), mode="edge")
        leads = {
            lead: rows
            for lead, samples, mv in zip(record.leads, signal.T, record.mv.T, strict=True)
            if np.ptp(mv) and len(rows := segments(samples))
        }
        if not leads:
            continue
        stacked, ends = np.vstack([*leads.values()]), np.cumsum([*map(len, leads.values())])
        for wavelet in WAVELETS:
            parts = np.split(np.array(sparsity(stacked, wavelet, kept)), ends[:-1], axis=1)
            for lead, part in zip(leads, parts, strict=True):
                means = dict(zip(_MEASURES, part.mean(axis=1).tolist(), strict=True))
                tally.rows.append({"lead": lead, "wavelet": wavelet, **means})


def _by_lead(rows: Table, measure: str) -> dict[str, Floats]:
    """The mean for each of WAVELETS: of each lead, and then of all."""
    means = pooled(rows, ("lead", "wavelet"), [measure])
    leads = {
        str(lead): np.array([means[lead, wavelet][measure] for wavelet in WAVELETS])
        for lead in dict.fromkeys(row["lead"] for row in rows)
    }
    return leads | {_ALL: np.mean([*leads.values()], axis=0)}


def _rank(values: Floats, wavelet: str) -> int:
    # db2 and sym2 are one wavelet but for rounding, as are several others, and share a rank.
    return int(rankdata(values.round(6), method="min")[WAVELETS.index(wavelet)])


def _winners(leads: dict[str, Floats], measure: str) -> Table:
    table: Table = []
    for lead, values in leads.items():
        ranked = [WAVELETS[i] for i in np.argsort(values.round(6), kind="stable")]
        orthogonal = next(wavelet for wavelet in ranked if wavelet.startswith(("db", "sym")))
        table.append({"lead": lead, "first": ranked[0], "second": ranked[1]})
        table[-1]["first_db_or_sym"] = orthogonal
        table[-1][measure] = float(values.min())
        for wavelet in _PUBLISHED:
            table[-1][f"{wavelet}_{measure}"] = float(values[WAVELETS.index(wavelet)])
            table[-1][f"{wavelet}_rank"] = _rank(values, wavelet)
    return table


def _image(leads: dict[str, Floats]) -> str:
    order = np.argsort(leads[_ALL])
    excess = [100 * (values[order] / values.min() - 1) for values in leads.values()]
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 1.4 + 0.2 * len(leads)), layout="constrained")
        axes = figure.subplots()
        cells = axes.imshow(excess, aspect="auto", cmap="viridis_r", vmin=0, vmax=25)
        axes.set_yticks(range(len(leads)), [lead[:20] for lead in leads])
        axes.set_xticks(range(len(order)), [WAVELETS[i] for i in order], rotation=90)
        for label in axes.get_xticklabels():
            label.set_fontweight("bold" if label.get_text() in _PUBLISHED else "normal")
        figure.colorbar(cells, label="over the lead's best, %", extend="max", pad=0.01)
        return data_uri(figure)


class SparsityStudy(Study):
    summary = "Design B's 48 wavelets, ranked for each lead by how few terms they need"
    database = "ptbdb"
    options = (
        Option("SECONDS", 8.0, Interval(SEGMENT / _RATE_HZ, 600), "of each record's start"),
        Option("KEPT", 200, range(1, SEGMENT // 2 + 1), f"largest terms of a segment's {SEGMENT}"),
    )

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        kept = int(settings["KEPT"])
        excerpts = Excerpts(STANDARD_LEADS, float(settings["SECONDS"]), SEGMENT / _RATE_HZ)
        tally = survey(database, excerpts, partial(_measure, kept), jobs)
        found = {measure: _by_lead(tally.rows, measure) for measure in _MEASURES}
        by_error, by_energy = (_winners(leads, measure) for measure, leads in found.items())
        everything: Table = [
            {"wavelet": wavelet}
            | {
                f"{lead}_{m}": float(v[i])
                for m, leads in found.items()
                for lead, v in leads.items()
            }
            for i, wavelet in enumerate(WAVELETS)
        ]
        return Findings(
            f"Floating point, with no RTL: up to {excerpts.seconds:g} s of {tally.cohort()}, in "
            f"segments of {SEGMENT} samples at 1 kHz. Design B put sym4 and sym6 first.",
            {
                f"{wavelet}_rank_by_{name}": _rank(found[measure][_ALL], wavelet)
                for measure, name in _MEASURES.items()
                for wavelet in _PUBLISHED
            }
            | {"best_prdn_percent": float(found["prdn_percent"][_ALL].min())},
            exhibits=(
                Exhibit(
                    "by_error",
                    f"By the error that the {kept} largest terms leave",
                    by_error,
                    shown=[*by_error[0]],
                ),
                Exhibit(
                    "by_energy",
                    "By the number of terms that hold 99% of the energy",
                    by_energy,
                    "This is an error of 1% only for an orthogonal wavelet.",
                    [*by_energy[0]],
                ),
                Exhibit("wavelets", "Each wavelet on each lead", everything),
            ),
            pictures=(
                Picture(
                    f"The error that {kept} terms leave",
                    _image(found["prdn_percent"]),
                    "The best wavelet is on the left, and design B's two are in bold.",
                ),
            ),
            warnings=tally.warnings,
        )
