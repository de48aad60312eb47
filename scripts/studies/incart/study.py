"""From a database to the study's findings."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import FORM, Classes, parse_classes
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.classify.beatclass.core import CORE
from cardiocore.models.classify.beatclass.scoring import NOTE, confusion_rows, label_scores
from cardiocore.models.settings import Interval, Option, Settings, Text
from cardiocore.models.training.model_file import MODEL_FILE, Origin, model_text
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.studies.incart import protocol, tables
from cardiocore.scripts.studies.incart.beats import DATABASE, Dataset, read_dataset
from cardiocore.scripts.studies.incart.figures import runs_picture
from cardiocore.scripts.studies.incart.hardware import Simulated, simulate
from cardiocore.scripts.studies.incart.protocol import FEATURE_SETS, Run
from cardiocore.scripts.study import Exhibit, Findings, Study
from cardiocore.toolchain.tools import default_simulator

_INCART_RECORDS, _INCART_PATIENTS = 75, 32
_SIMULATED_FEATURES = "all"
_NOTES = (
    "Scores named published are from the published features alone, and those named all from "
    f"every feature. Those named rtl are the first run's, with {_SIMULATED_FEATURES}.",
    f"{NOTE}. A missed or a false beat is an error, and a beat in no class is left out.",
)


def _draw(dataset: Dataset, settings: Settings) -> list[Run]:
    percent, beats = float(settings["TRAIN_PERCENT"]), int(settings["BEATS"])
    count, runs = int(settings["RUNS"]), list[Run]()
    with Progress(f"drawing {count} runs") as progress:
        for place in range(count):
            runs.append(protocol.draw_run(dataset, percent, beats, (int(settings["SEED"]), place)))
            progress(len(runs) / count)
    return runs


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


def _confusions(matrices: Mapping[str, Ints], rtl: Simulated, classes: Classes) -> list[Exhibit]:
    titled = {
        features: (f"Beats of all the runs, with {features} features", of_runs.sum(axis=0))
        for features, of_runs in matrices.items()
    }
    if rtl.confusion is not None:
        titled["rtl"] = ("Beats that the RTL labelled", rtl.confusion)
    return [
        Exhibit(f"{name}_confusion", title, confusion_rows(matrix, classes))
        for name, (title, matrix) in titled.items()
    ]


class IncartStudy(Study):
    summary = "The FPGA beat classifier's protocol for beatclass: four classes from lead I"
    database = DATABASE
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
        dataset = read_dataset(database, lead, classes, jobs)
        runs = _draw(dataset, settings)
        models = protocol.fit_runs(classes, runs, jobs)
        matrices = protocol.score_runs(dataset, runs, models, jobs)
        results = {key: [label_scores(m, classes) for m in matrices[key]] for key in FEATURE_SETS}
        scores = tables.summary_scores(results, classes)

        model = _model_file(dataset, runs[0], models[0][_SIMULATED_FEATURES], settings)
        simulated = [dataset.sources[name] for name in runs[0].test[:most_simulated]]
        rtl = Simulated(None, {"bit_exact": None, "rtl_records": 0})
        if simulator:
            rtl = simulate(model, simulated, lead, simulator, jobs)
        if rtl.confusion is not None:
            scores |= {f"rtl_{k}": v for k, v in label_scores(rtl.confusion, classes).items()}

        shown = [f"{features}_{name}" for features in FEATURE_SETS for name in ("mean", "sd")]
        return Findings(
            _method(dataset, settings, len(simulated)),
            scores,
            exhibits=(
                Exhibit(
                    "summary",
                    "Over the runs, with the published features and with all",
                    tables.summary_rows(results, classes),
                    "The claim comes first. Runs share patients, so the SD is no standard error.",
                    ("score", "design_d", *shown),
                ),
                *_confusions(matrices, rtl, classes),
                Exhibit("patients", "Each patient", tables.patient_rows(dataset, runs)),
                Exhibit("runs", "Each run", tables.run_rows(results, runs)),
            ),
            pictures=[runs_picture(results, classes)],
            notes=_NOTES,
            warnings=[*_warnings(dataset, runs, int(settings["BEATS"]))],
            facts={
                "records": len(dataset.recordings),
                "patients": len(dataset.people),
                **rtl.facts,
            },
            simulator=simulator,
            files={MODEL_FILE: model},
        )
