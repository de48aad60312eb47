"""The low-cost acquisition thesis's irregular sampling, recovered by TOMP or interpolation."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from math import isnan

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.acquire.sampler import reference, tomp
from cardiocore.models.acquire.sampler.core import CORE, RATIO, RECOVERY, SEED
from cardiocore.models.acquire.sampler.host import RECOVERIES
from cardiocore.models.arrays import Floats
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import InputError, MissingRecordError
from cardiocore.models.evaluation import Cell, Evaluation, Scores, Table
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.records import Record, list_records, to_chip
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Option, Settings, Text
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import first_patients, read_cohort, with_progress
from cardiocore.scripts.studies.shared.excerpts import read_any_leads, seconds_option
from cardiocore.scripts.studies.shared.exhibits import column, grouped, picture, pooled, where
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study

_SEGMENT_SECONDS = tomp.STRIDE / CORE.rate_hz
_HALF_BEAT_SECONDS = 0.15

_RATIOS = {4: "quarter", 6: "sixth"}
_BEST, _DEFAULT, _REGULAR = "best", "default", "regular"
_METHODS = {_BEST: RECOVERIES, _DEFAULT: ("tomp",), _REGULAR: ("smooth", "linear")}
_KEYS = ("r2_percent", "correlation_percent", "regression", "max_error_uv")
_NONE = "none"
_WAVEFORMS = Option("WAVEFORMS", "aami-ec13", Text(f"a database, or {_NONE}"), "a second set")


def _try_seed(counts: Floats, ratio: int, seed: int) -> float:
    positions = reference.kept_positions(seed, ratio, len(counts))
    result = tomp.recover(positions, counts[positions], len(counts), ratio)
    pairs = zip(counts.T, result.T, strict=True)
    return float(np.mean([agreement(*pair)["r2_percent"] for pair in pairs]))


def _search(records: Sequence[Record], ratio: int, seeds: list[int], jobs: int | None) -> Floats:
    """Each seed's mean R² with TOMP, by which the thesis chose the best of many patterns."""
    signals = [to_chip(record)[0] for record in records]
    length = min(tomp.STRIDE, *map(len, signals))
    counts = np.hstack([signal[:length] for signal in signals]).astype(np.float64)
    counts = counts[:, np.ptp(counts, axis=0) > 0]
    if not counts.size:
        raise InputError(f"{records[0].name} is flat at the chip's scale")
    label = f"{len(seeds)} patterns at 1 in {ratio}"
    return np.array(with_progress(label, partial(_try_seed, counts, ratio), seeds, jobs))


@picture("What each recovery loses")
def _losses_picture(figure: Figure, rows: Table) -> str:
    groups = grouped(rows, "group", "ratio")
    panels = figure.subplots(1, len(groups), sharey=True)
    for axes, ((group, ratio), own) in zip(panels, groups.items(), strict=True):
        methods = grouped(own, "recovery")
        for place, leads in enumerate(methods.values()):
            values = 100 - column(leads, "r2_percent")
            across = place + np.linspace(-0.25, 0.25, len(values))
            axes.semilogy(across, values, ".", color=ACCENT, markersize=3)
            axes.hlines(np.mean(values), place - 0.35, place + 0.35, color=INK, zorder=3)
        axes.set_xticks(range(len(methods)), [method for (method,) in methods])
        axes.set_title(f"{group}, 1 in {ratio}")
    panels[0].yaxis.set_major_formatter("{x:g}")
    panels[0].yaxis.set_minor_formatter("")
    panels[0].set_ylabel("100 − R², points")
    return "With the best pattern: a dot for each lead, and a bar for their mean."


@picture("The patterns tried", 2.2)
def _patterns_picture(figure: Figure, searches: Mapping[int, Floats]) -> None:
    axes = figure.subplots()
    for (ratio, found), colour in zip(searches.items(), COLOURS[1:], strict=False):
        ranked = np.sort(found)[::-1]
        axes.plot(range(1, len(ranked) + 1), ranked, ".", color=colour, label=f"1 in {ratio}")
    axes.set(xlabel="rank", ylabel="TOMP's mean R², %")
    axes.legend()


@picture("One beat from a sixth of its samples", 2.6)
def _beat_picture(figure: Figure, original: Record, results: Mapping[str, Record]) -> str:
    """Around the first lead's steepest step."""
    steepest = int(np.abs(np.diff(original.mv[:, 0])).argmax())
    reach = round(_HALF_BEAT_SECONDS * original.rate_hz)
    shown = np.arange(max(steepest - reach, 0), min(steepest + reach, len(original)))
    panels = figure.subplots(1, len(original.leads), squeeze=False)[0]
    for lead, axes in enumerate(panels):
        curves = {"input": original, **results}.items()
        for (name, record), colour in zip(curves, ("#afb8c1", *COLOURS[2:0:-1]), strict=False):
            mv = record.mv[shown, lead]
            axes.plot(shown / original.rate_hz, mv, color=colour, linewidth=0.9, label=name)
        axes.set(title=original.leads[lead][:20], xlabel="time, s", ylabel="mV")
    figure.legend(handles=axes.lines[:], loc="outside upper right", ncols=len(axes.lines))
    return f"{original.name}, from the RTL."


def _recovered(job: Job, outputs: Traffic, method: str) -> Evaluation:
    return CORE.evaluate(replace(job, settings={**job.settings, RECOVERY.name: method}), outputs)


def _measure(best_seeds: Mapping[int, int], records: Sequence[Record], bench: Bench) -> Table:
    rows: Table = []
    for ratio, best_seed in best_seeds.items():
        for pattern, seed in {_BEST: best_seed, _DEFAULT: SEED.reset or 0, _REGULAR: 0}.items():
            cases = [(record, {RATIO.name: ratio, SEED.name: seed}) for record in records]
            for job, outputs in bench.run_each(CORE, cases):
                for method in _METHODS[pattern]:
                    case: dict[str, Cell] = {"ratio": ratio, "pattern": pattern, "recovery": method}
                    rows += [
                        {"record": job.record.name, "lead": lead, **case}
                        | {key: scores[key] for key in _KEYS}
                        for lead, scores in _recovered(job, outputs, method).lead_scores.items()
                        if not isnan(scores["r2_percent"])
                    ]
    return rows


def _summary(rows: Table) -> Exhibit:
    by = ("group", "ratio", "pattern", "recovery")
    with_worst: Table = [{**row, "min_r2_percent": row["r2_percent"]} for row in rows]
    means = pooled(with_worst, by, (_KEYS[0], "min_r2_percent", *_KEYS[1:]))
    table: Table = [{**dict(zip(by, case, strict=True)), **means[case]} for case in means]
    caption = (
        "Means over all leads, or the worst lead. The default pattern is that of SEED 1, and the "
        "regular one that of SEED 0."
    )
    shown = [key for key in table[0] if key != "regression"]
    return Exhibit("recoveries", "Each recovery", table, caption, shown)


def _scores(summary: Table) -> Scores:
    scores = {}
    for row in where(summary, pattern=_BEST):
        group = "waveforms_" if row["group"] == "waveforms" else ""
        name = f"{group}{_RATIOS[int(row['ratio'] or 0)]}_{row['recovery']}_r2_percent"
        scores[name] = float(row["r2_percent"] or 0)
        scores[f"min_{name}"] = float(row["min_r2_percent"] or 0)
    return scores


def _pattern_row(found: Floats, ratio: int, best_seed: int, unsearched: Table) -> dict[str, Cell]:
    elsewhere = pooled(where(unsearched, ratio=ratio, recovery="tomp"), ["pattern"], ["r2_percent"])
    spread = np.percentile(found, [0, 50, 100]).tolist()
    return {
        "ratio": ratio,
        "best_seed": best_seed,
        **dict(zip(("worst", "median", "best"), spread, strict=True)),
        **{f"{pattern}_on_others": means["r2_percent"] for (pattern,), means in elsewhere.items()},
    }


def _groups(database: str, waveforms: str, warnings: list[str]) -> dict[str, str]:
    """Only the default waveforms may be missing."""
    try:
        if waveforms.lower() != _NONE and list_records(waveforms) != list_records(database):
            return {"records": database, "waveforms": waveforms}
    except MissingRecordError:
        if waveforms != _WAVEFORMS.default:
            raise
        warnings.append(f"left out: the test waveforms, as {waveforms} is not under ECG_DATA")
    return {"records": database}


def _example(record: Record, seed: int, bench: Bench) -> Picture:
    ((job, outputs),) = bench.run_each(CORE, [(record, {RATIO.name: 6, SEED.name: seed})])
    results = {method: _recovered(job, outputs, method).output for method in ("tomp", "smooth")}
    return _beat_picture(record, {method: found for method, found in results.items() if found})


class SensingStudy(Study):
    summary = "The low-cost acquisition thesis's irregular sampling: TOMP against interpolation"
    database = "ptbdb"
    options = (
        seconds_option(11.5, _SEGMENT_SECONDS, 600),
        Option("PATTERNS", 100, range(1, 1001), "seeds to try"),
        Option("PATIENTS", 2, range(1, 33), "on whose first segment the seeds are tried"),
        _WAVEFORMS,
    )
    headline = tuple(f"quarter_{method}_r2_percent" for method in ("tomp", "linear", "smooth"))

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seconds, tries = float(settings["SECONDS"]), int(settings["PATTERNS"])
        bench, warnings = Bench(), list[str]()
        groups = _groups(database, str(settings[_WAVEFORMS.name]), warnings)
        read = partial(read_any_leads, leads=BIPOLAR_LEADS, seconds=_SEGMENT_SECONDS)
        searched, _ = first_patients(database, read, int(settings["PATIENTS"]))
        # The same for every run. Seed 0 is regular sampling, and no candidate.
        tried = np.random.default_rng(0).permutation(SEED.allowed[1:])[:tries].tolist()
        searches = {ratio: _search(searched, ratio, tried, jobs) for ratio in _RATIOS}
        seeds = {ratio: tried[found.argmax()] for ratio, found in searches.items()}
        cohorts, rows = {}, Table()
        for group, folder in groups.items():
            cohort = cohorts[group] = read_cohort(folder, partial(read, seconds=seconds), jobs)
            leads = cohort.tabulate_batches(partial(_measure, seeds), seconds, bench, jobs)
            rows += [{"group": group, **row} for row in leads]
            warnings += cohort.warnings

        seen = {record.patient for record in searched}
        members = cohorts["records"].members
        unseen = {one.name for one in members if not seen & {one.name, *one.identity.patients}}
        others = [row for row in where(rows, group="records") if row["record"] in unseen]
        patterns = [_pattern_row(searches[ratio], ratio, seeds[ratio], others) for ratio in _RATIOS]
        summary, example = _summary(rows), _example(searched[0], seeds[6], bench)
        losses = _losses_picture(where(rows, pattern=_BEST))
        also = f" and the waveforms of {groups['waveforms']}" if "waveforms" in groups else ""
        return Findings(
            f"Up to {seconds:g} s of {cohorts['records']}{also}, recovered from the samples that "
            f"the RTL of sampler kept. The search of {tries} patterns used no RTL.",
            _scores(summary.rows),
            exhibits=(
                summary,
                Exhibit(
                    "patterns",
                    "TOMP's mean R² by pattern, in percent",
                    patterns,
                    f"Worst, median and best are on the first segment of {len(seen)} patients. "
                    "The last two columns are on all the others.",
                    [*patterns[0]],
                ),
                Exhibit("leads", "Each lead of each record", rows),
            ),
            pictures=(losses, _patterns_picture(searches), example),
            warnings=[*dict.fromkeys(warnings + bench.warnings)],
            facts=bench.facts,
            simulator=bench.simulator,
        )


STUDY = SensingStudy()
