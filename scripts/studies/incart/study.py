"""The runs' scores beside the published ones, and the first run's model through the RTL."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import FORM, Classes, parse_classes
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.classify.beatclass.core import CORE, MODEL
from cardiocore.models.classify.beatclass.scoring import (
    CONFUSION,
    NOTE,
    confusion_rows,
    label_scores,
    pooled,
)
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.settings import Interval, Option, Settings, Text
from cardiocore.models.training.model_file import MODEL_FILE, Origin, model_text
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.report.canvas import COLOURS, INK
from cardiocore.scripts.scoring.database import Task, score_tasks
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.studies.incart import protocol
from cardiocore.scripts.studies.incart.protocol import FEATURE_SETS, Dataset, Run
from cardiocore.scripts.studies.shared.cohort import with_progress
from cardiocore.scripts.studies.shared.exhibits import picture
from cardiocore.scripts.study import Exhibit, Findings, Study
from cardiocore.toolchain.tools import default_simulator

# Each feature set's scores in each run.
RunScores = Mapping[str, Sequence[Scores]]

_RATES = ("sensitivity", "positive_predictivity", "false_positive_rate")
_CLAIMED_ACCURACY = 96.5
_CLAIMED_RATES = {
    "normal": (97.9, 97.6, 7.7),
    "apc": (42.3, 50.9, 1.3),
    "pvc": (100.0, 99.4, 0.1),
    "rbbb": (97.5, 94.7, 0.4),
}

_APART = 0.3
_INCART_RECORDS, _INCART_PATIENTS = 75, 32
_SIMULATED_FEATURES = "all"
_NOTES = (
    "Scores named published are from the published features alone, and those named all from "
    f"every feature. Those named rtl are the first run's, with {_SIMULATED_FEATURES}.",
    f"{NOTE}. A missed or a false beat is an error, and a beat in no class is left out.",
)


def _rates_of(name: str) -> list[str]:
    return [f"{name.lower()}_{rate}_percent" for rate in _RATES]


def rate_names(classes: Classes) -> list[str]:
    return ["accuracy_percent", *(key for one in classes for key in _rates_of(one.name))]


def claimed(classes: Classes) -> Scores:
    """The published figures, if these are their classes."""
    if set(classes) != set(parse_classes("four")):
        return {}
    scores = {"accuracy_percent": _CLAIMED_ACCURACY}
    for name, rates in _CLAIMED_RATES.items():
        scores |= dict(zip(_rates_of(name), rates, strict=True))
    return scores


def spread(runs: Sequence[Scores], key: str) -> Scores:
    """Over the runs in which it is defined: a class that is never predicted has no predictivity."""
    values = np.array([scores[key] for scores in runs])
    values = values[~np.isnan(values)]
    return {
        "mean": float(values.mean()) if len(values) else np.nan,
        "sd": float(values.std(ddof=1)) if len(values) > 1 else np.nan,
        "lowest": min(values.tolist(), default=np.nan),
        "highest": max(values.tolist(), default=np.nan),
    }


def _summary(results: RunScores, classes: Classes) -> tuple[Scores, Exhibit]:
    scores, claim = Scores(), claimed(classes)
    rows: Table = [{"score": key, "design_d": claim.get(key)} for key in rate_names(classes)]
    for features, runs in results.items():
        for key, row in zip(rate_names(classes), rows, strict=True):
            found = spread(runs, key)
            row |= {f"{features}_{name}": value for name, value in found.items()}
            scores[f"{features}_{key}"] = found["mean"]
            scores[f"{features}_{key.removesuffix('percent')}sd_points"] = found["sd"]
    title = "Over the runs, with the published features and with all"
    caption = "The claim comes first. Runs share patients, so the SD is no standard error."
    shown = [f"{features}_{name}" for features in FEATURE_SETS for name in ("mean", "sd")]
    return scores, Exhibit("summary", title, rows, caption, ("score", "design_d", *shown))


def _run_rows(results: RunScores, runs: Sequence[Run]) -> Table:
    rows = Table()
    for place, run in enumerate(runs):
        for features, scores in results.items():
            beats, records = len(run.examples.classes), " ".join(run.train)
            rows.append({"run": place + 1, "features": features, "training_beats": beats})
            rows[-1] |= {**scores[place], "training_records": records}
    return rows


def _patient_rows(dataset: Dataset, runs: Sequence[Run]) -> Table:
    rows, columns = Table(), [f"{one.name.lower()}_beats" for one in dataset.classes]
    for person, counts in zip(dataset.people, dataset.beat_counts.tolist(), strict=True):
        records = [name for name, patient in dataset.patients.items() if patient == person]
        rows.append({"patient": person, "records": " ".join(records)})
        rows[-1] |= dict(zip(columns, counts, strict=True))
        rows[-1]["runs_tested"] = sum(records[0] in run.test for run in runs)
    return rows


@picture("Scores")
def _runs_picture(figure: Figure, results: RunScores, classes: Classes) -> str:
    keys, claim = rate_names(classes), claimed(classes)
    rows = np.arange(len(keys))
    figure.set_figheight(1 + 0.3 * len(keys))
    axes = figure.subplots()
    for place, (features, runs) in enumerate(results.items()):
        heights, colour = rows + _APART * (place - 0.5), COLOURS[1 + place]
        for scores in runs:
            axes.plot([scores[key] for key in keys], heights, ".", color=colour, alpha=0.25)
        means = [spread(runs, key)["mean"] for key in keys]
        axes.plot(means, heights, "D", color=colour, mec=INK, label=f"{features} features")
    if claim:
        axes.plot([claim[key] for key in keys], rows, "|", color=INK, ms=16, label="claimed")
    axes.set_yticks(rows, [key.removesuffix("_percent").replace("_", " ") for key in keys])
    axes.set(xlabel="%", xlim=(-1, 101), ylim=(len(keys) - 0.5, -0.5))
    axes.hlines(rows[1::3] - 0.5, -1, 101, color=INK, linewidth=0.3)
    figure.legend(loc="outside upper center", ncols=3)
    return "Dots are runs; diamonds, means."


def _simulate(
    model: str, sources: Sequence[str], lead: str, simulator: str, jobs: int | None
) -> tuple[Ints | None, dict[str, object]]:
    """The RTL's confusion matrix, or None if it gave no labels; and facts for result.json."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, MODEL_FILE)
        path.write_text(model, encoding="utf-8")
        request = Request(CORE.name, simulator, {MODEL.name: str(path)}, [lead])
        with Progress(f"simulating {len(sources)} records") as progress:
            outcomes = score_tasks(request, [*map(Task, sources)], jobs, progress)
    for outcome in outcomes:
        if outcome.status == "error":
            raise InputError(f"cannot simulate {outcome.task.source}: {outcome.message}")
    failures = [f"{one.task.source}: {one.message}" for one in outcomes if one.status == "failed"]
    tables = [one.scored.tables for one in outcomes if one.scored]
    matrices = [table[CONFUSION] for table in tables if CONFUSION in table]
    facts: dict[str, object] = {
        "bit_exact": not failures,
        # The replay is to use the copy that stays.
        "mismatch": failures[0].replace(str(path), MODEL_FILE) if failures else None,
        "rtl_records": len(sources),
        "cycles": sum(one.cycles for one in outcomes),
    }
    return pooled(matrices) if matrices else None, facts


def _model_file(dataset: Dataset, run: Run, model: Classifier, settings: Settings) -> str:
    patients = sorted({dataset.patients[name] for name in run.train})
    database, lead = run.train[0].partition("/")[0], str(settings["LEAD"])
    origin = Origin(database, (*run.train,), (*patients,), (lead,), run.seed, settings)
    return model_text(CORE.name, model.stored(), origin)


def _method(dataset: Dataset, settings: Settings, simulated: int) -> str:
    trained = protocol.training_patients(dataset, float(settings["TRAIN_PERCENT"]))
    rtl = f"The first run's model also went through the RTL, on {simulated} of its test records."
    return (
        f"From the bit-true model: lead {settings['LEAD']} of {len(dataset.recordings)} records, "
        f"in {settings['RUNS']} runs. Each fits to {settings['BEATS']} beats a class from "
        f"{trained} of the {len(dataset.people)} patients, and is scored on all beats of the "
        "others. " + (rtl if simulated else "No RTL took part.")
    )


def _warnings(dataset: Dataset, runs: Sequence[Run], beats: int) -> Iterator[str]:
    yield from dataset.warnings
    if (len(dataset.recordings), len(dataset.people)) != (_INCART_RECORDS, _INCART_PATIENTS):
        yield (
            f"the claims are for INCART's {_INCART_RECORDS} records of {_INCART_PATIENTS} "
            f"patients; these are for {len(dataset.recordings)} of {len(dataset.people)}"
        )
    drawn = np.array([np.bincount(run.examples.classes) for run in runs])
    for beat_class, counts in zip(dataset.classes, drawn.T, strict=True):
        if short := np.sum(counts < beats):
            yield (
                f"in {short} of {len(runs)} runs the training patients have under {beats} beats "
                f"of the class {beat_class.name}, and as few as {counts.min()}"
            )


def _confusions(matrices: dict[str, Ints], rtl: Ints | None, classes: Classes) -> Iterator[Exhibit]:
    for features, of_runs in matrices.items():
        title = f"Beats of all the runs, with {features} features"
        yield Exhibit(f"{features}_confusion", title, confusion_rows(of_runs.sum(axis=0), classes))
    if rtl is not None:
        yield Exhibit("rtl_confusion", "Beats that the RTL labelled", confusion_rows(rtl, classes))


class IncartStudy(Study):
    summary = "The FPGA beat classifier's protocol for beatclass: four classes from lead I"
    database = protocol.DATABASE
    options = (
        Option("RUNS", 100, range(1, 1001), "draws of the patients and of their beats"),
        Option("BEATS", 100, range(1, 10_001), "of each class that a run trains on"),
        Option("TRAIN_PERCENT", 47.0, Interval(1, 99), "of the patients"),
        Option("SEED", 0, range(2**31), "chooses the draws"),
        Option("LEAD", "I", Text("a lead's name"), "the one that is read"),
        Option("CLASSES", "four", Text(FORM), "what to tell apart"),
        Option("RTL_RECORDS", 4, range(10_001), "the most test records that the RTL labels"),
    )
    headline = tuple(f"{name}_accuracy_percent" for name in (*FEATURE_SETS, "rtl"))

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        classes, lead = parse_classes(str(settings["CLASSES"])), str(settings["LEAD"])
        most_simulated = int(settings["RTL_RECORDS"])
        # A missing simulator is refused before the long work.
        simulator = default_simulator() if most_simulated else None
        dataset = protocol.read_dataset(database, lead, classes, jobs)
        count, beats = int(settings["RUNS"]), int(settings["BEATS"])
        seeds = [(int(settings["SEED"]), place) for place in range(count)]
        draw = partial(protocol.draw_run, dataset, float(settings["TRAIN_PERCENT"]), beats)
        runs = with_progress(f"drawing {count} runs", draw, seeds, jobs=1)
        fit = partial(protocol.fit_run, classes)
        models = with_progress(f"fitting {count} runs", fit, runs, jobs)
        matrices = protocol.score_runs(dataset, runs, models, jobs)
        results = {key: [label_scores(m, classes) for m in matrices[key]] for key in FEATURE_SETS}
        scores, summary = _summary(results, classes)

        model = _model_file(dataset, runs[0], models[0][_SIMULATED_FEATURES], settings)
        simulated = [dataset.sources[name] for name in runs[0].test[:most_simulated]]
        rtl, facts = None, dict[str, object](bit_exact=None, rtl_records=0)
        if simulator:
            rtl, facts = _simulate(model, simulated, lead, simulator, jobs)
        if rtl is not None:
            scores |= {f"rtl_{k}": v for k, v in label_scores(rtl, classes).items()}

        return Findings(
            _method(dataset, settings, len(simulated)),
            scores,
            exhibits=(
                summary,
                *_confusions(matrices, rtl, classes),
                Exhibit("patients", "Each patient", _patient_rows(dataset, runs)),
                Exhibit("runs", "Each run", _run_rows(results, runs)),
            ),
            pictures=[_runs_picture(results, classes)],
            notes=_NOTES,
            warnings=[*_warnings(dataset, runs, beats)],
            facts={"records": len(dataset.recordings), "patients": len(dataset.people), **facts},
            simulator=simulator,
            files={MODEL_FILE: model},
        )
