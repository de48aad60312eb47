"""From a database to the study's tables."""

from collections.abc import Sequence
from functools import partial
from math import isnan

from cardiocore.models.core import Job
from cardiocore.models.evaluation import Cell, Scores, Table
from cardiocore.models.metrics.agreement import lead_agreement
from cardiocore.models.preproc.bandlimit.core import CORE, CUTOFF_HZ, DECIMATION
from cardiocore.models.preproc.bandlimit.reference import fft_method
from cardiocore.models.preproc.baseline.input import INPUT, RAW
from cardiocore.models.preproc.thinning import original_of
from cardiocore.models.records import Record
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.scripts.scoring.excerpts import Excerpts, Tally, pooled, survey
from cardiocore.scripts.studies.bandlimit.figures import example_image, gaps_image
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.toolchain.tools import default_simulator

_BANDS = ((25, 16), (25, 20), (30, 16))
_INPUTS = (RAW, "baseline-free")
_CLAIMED = ("r2_percent", "correlation_percent", "regression", "within_limits_percent")
_MEASURED = (*_CLAIMED, "bias_uv", "lower_limit_uv", "upper_limit_uv")
_PUBLISHED: dict[tuple[Cell, Cell], tuple[float, ...]] = {
    (25, "I"): (95.505, 97.691, 0.978, 94.606),
    (25, "II"): (95.768, 97.822, 0.985, 95.001),
    (25, "III"): (95.274, 97.558, 0.984, 95.201),
    (30, "I"): (97.362, 98.647, 0.971, 94.792),
}
_FFT = "FFT"


def _rows(job: Job, method: str, lead_scores: dict[str, Scores]) -> Table:
    case = {"input": job.settings[INPUT.name], "cutoff_hz": job.settings[CUTOFF_HZ.name]}
    return [
        {**case, "record": job.record.name, "lead": lead, "method": method}
        | {key: scores.get(key) for key in (*_MEASURED, "fft_r2_percent", "r2_gap_points")}
        for lead, scores in lead_scores.items()
        if not isnan(scores["r2_percent"])
    ]


def _measure(simulator: str, records: Sequence[Record], tally: Tally) -> None:
    for cutoff_hz, decimation in _BANDS:
        band: Settings = {CUTOFF_HZ.name: cutoff_hz, DECIMATION.name: decimation}
        cases = [(record, {**band, INPUT.name: kind}) for record in records for kind in _INPUTS]
        for job, outputs in tally.simulate(CORE, cases, simulator):
            if decimation == DECIMATION.default:
                original = original_of(job)
                ideal_mv = fft_method(original.mv, original.rate_hz, cutoff_hz)
                ideal = lead_agreement(original.leads, original.mv, ideal_mv, original.invalid)
                tally.rows += _rows(job, _FFT, ideal)
            method = f"RTL, {CORE.rate_hz / decimation:g}/s"
            tally.rows += _rows(job, method, CORE.evaluate(job, outputs).lead_scores)


def _by_lead(rows: Table, kind: str) -> Table:
    by = ("cutoff_hz", "lead", "method")
    means = pooled([row for row in rows if row["input"] == kind], by, _MEASURED)
    table: Table = []
    for case in sorted(means, key=lambda case: (*map(str, case[:2]), case[2] != _FFT)):
        place = dict(zip(by, case, strict=True))
        if kind == RAW and case[2] == _FFT and (claim := _PUBLISHED.get((case[0], case[1]))):
            table.append({**place, "method": "design B", **dict(zip(_CLAIMED, claim, strict=True))})
        table.append({**place, **means[case]})
    return table


def _worst(rtl_rows: Table) -> Table:
    """For each filter and input, the lead that is farthest from the FFT method."""
    by = ("input", "cutoff_hz", "method")
    ranked = sorted(rtl_rows, key=lambda row: float(row["r2_gap_points"] or 0))
    farthest = {tuple(row[name] for name in by): row for row in ranked}
    shown = (*by, "record", "lead", "fft_r2_percent", "r2_percent", "r2_gap_points")
    return [{key: farthest[case][key] for key in shown} for case in sorted(farthest, key=str)]


def _scores(rows: Table, worst: Table) -> Scores:
    raw = [row for row in rows if row["input"] == RAW]
    names: dict[Cell, str] = {_FFT: "fft", "RTL, 62.5/s": "rtl", "RTL, 50/s": "rtl_50_per_s"}
    return {
        **{
            f"{names[method]}_{cutoff_hz}_hz_r2_percent": means["r2_percent"]
            for (cutoff_hz, method), means in pooled(raw, ("cutoff_hz", "method"), _CLAIMED).items()
        },
        "max_r2_gap_points": max(float(row["r2_gap_points"] or 0) for row in worst),
    }


class BandlimitStudy(Study):
    summary = "Design B's band-limiting to 25 and 30 Hz, by its FFT method and by the RTL"
    database = "ptbdb"
    options = (Option("SECONDS", 20.0, Interval(1, 600), "of each record's start"),)

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        simulator = default_simulator()
        excerpts = Excerpts(BIPOLAR_LEADS, float(settings["SECONDS"]))
        tally = survey(database, excerpts, partial(_measure, simulator), jobs)
        rtl_rows = [row for row in tally.rows if row["method"] != _FFT]
        worst, example = _worst(rtl_rows), excerpts.read(str(tally.rows[0]["record"]))
        ((job, outputs),) = tally.simulate(CORE, [(example, {})], simulator)
        result = CORE.evaluate(job, outputs).output
        assert result is not None
        caption = "Means over the records. The limits are Bland-Altman's, at 1.96 SD."
        shown = ("cutoff_hz", "lead", "method", *_CLAIMED, "lower_limit_uv", "upper_limit_uv")
        return Findings(
            f"Up to {excerpts.seconds:g} s of {tally.cohort()}, against the input: by FFT in "
            "floating point, and by the RTL of bandlimit with the host's interpolation.",
            _scores(tally.rows, worst),
            exhibits=(
                Exhibit("raw", "Raw leads", _by_lead(tally.rows, RAW), caption, shown),
                Exhibit("baseline_free", "Without wander", _by_lead(tally.rows, _INPUTS[1])),
                Exhibit("worst", "Farthest from the FFT method", worst, shown=[*worst[0]]),
                Exhibit("leads", "Each lead of each record", tally.rows),
            ),
            pictures=(
                Picture(
                    "The RTL against the FFT method",
                    gaps_image(rtl_rows),
                    "A dot for each lead of each record. The dashed lines are 1.5 points away.",
                ),
                Picture(
                    "What 25 Hz leaves",
                    example_image(example, result),
                    f"{example.name}, from the RTL at 62.5 samples/s.",
                ),
            ),
            warnings=[*dict.fromkeys(tally.warnings)],
            facts=tally.rtl_facts(),
            simulator=simulator,
        )
