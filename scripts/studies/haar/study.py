"""From a database to the study's tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.stats import binomtest

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.records import list_records, read_record
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.models.training.patients import Identity, identify, patients_of
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.studies.haar.experiment import METHODS, Cohort, called_diseased, tally
from cardiocore.scripts.studies.haar.figures import accuracy_image, examples_image
from cardiocore.scripts.studies.haar.pictures import FEATURES, features, plotted
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study

_PUBLISHED = {"tn": 20, "fp": 0, "fn": 2, "tp": 18}
_LEAST_OF_A_CLASS = 4


@dataclass(frozen=True)
class _Plots:
    """One record's bipolar leads. `features` is shaped (leads, features)."""

    identity: Identity
    diseased: bool
    features: Floats


def _pictures(source: str, settings: Settings) -> tuple[Identity, bool, list[Floats]]:
    seconds = float(settings["SECONDS"])
    record = read_record(source, BIPOLAR_LEADS, seconds=seconds)
    if record.healthy is None:
        raise InputError(f"{source} is not labelled healthy or diseased")
    if record.seconds < seconds - 1 / record.rate_hz:
        raise InputError(f"{source} has {record.seconds:g} s, and SECONDS is {seconds:g}")
    if not np.ptp(record.mv, axis=0).all():
        raise InputError(f"{source} has a flat lead")
    pictures = [plotted(lead, float(settings["HEIGHT_MV"])) for lead in record.mv.T]
    return identify(record), not record.healthy, pictures


def _plot(settings: Settings, source: str) -> _Plots | str:
    """Or the reason why not."""
    try:
        identity, diseased, pictures = _pictures(source, settings)
    except InputError as error:
        return str(error)
    return _Plots(identity, diseased, np.array([features(picture) for picture in pictures]))


def _first_of_each_patient(usable: Sequence[_Plots]) -> dict[str, _Plots]:
    patients = patients_of([plots.identity for plots in usable])
    first: dict[str, _Plots] = {}
    for plots in usable:
        first.setdefault(patients[plots.identity.name], plots)
    return first


def _cohort(database: str, people: Sequence[_Plots], left_out: Sequence[str]) -> Cohort:
    diseased = np.array([plots.diseased for plots in people], dtype=bool)
    if min(diseased.sum(), (~diseased).sum()) < _LEAST_OF_A_CLASS:
        also = f"; {len(left_out)} records are left out, as {left_out[0]}" if left_out else ""
        raise InputError(
            f"the study needs {_LEAST_OF_A_CLASS} healthy and {_LEAST_OF_A_CLASS} diseased people, "
            f"and {database} has {(~diseased).sum()} and {diseased.sum()}{also}"
        )
    return Cohort(diseased, np.array([plots.features for plots in people]))


def _published() -> Scores:
    test = binomtest(_PUBLISHED["tn"] + _PUBLISHED["tp"], sum(_PUBLISHED.values()))
    low, high = test.proportion_ci(method="wilson")
    rates = {"percent": test.statistic, "low": low, "high": high}
    return _PUBLISHED | {f"accuracy_{key}": 100 * float(rate) for key, rate in rates.items()}


def _scores(tallies: Sequence[Scores]) -> Scores:
    scores = {
        f"{classifier}_{'_'.join(chosen)}_accuracy_percent": found["accuracy_percent"]
        for (classifier, chosen), found in zip(METHODS, tallies, strict=True)
    }
    whole = tallies[METHODS.index(("svm", FEATURES))]
    return {
        **{key: whole[key] for key in ("accuracy_percent", "accuracy_low", "accuracy_high")},
        "best_method_accuracy_percent": max(scores.values()),
        "best_split_accuracy_percent": max(found["best_split_percent"] for found in tallies),
        **scores,
    }


def _picture_rows(people: dict[str, _Plots]) -> Table:
    return [
        {"patient": patient, "record": plots.identity.name, "lead": lead}
        | {"diseased": int(plots.diseased)}
        | dict(zip(FEATURES, numbers.tolist(), strict=True))
        for patient, plots in people.items()
        for lead, numbers in zip(BIPOLAR_LEADS, plots.features, strict=True)
    ]


def _examples(people: Sequence[_Plots], settings: Settings) -> Picture:
    shown: dict[str, Floats] = {}
    for diseased, label in enumerate(("healthy", "diseased")):
        source = next(plots.identity.name for plots in people if plots.diseased == diseased)
        *_, pictures = _pictures(source, settings)
        shown |= {f"{label}, {lead}": p for lead, p in zip(BIPOLAR_LEADS, pictures, strict=True)}
    return Picture("What is transformed", examples_image(shown), "The first person of each class.")


class HaarStudy(Study):
    summary = "Design E's classifiers, on the 2-D Haar transform of plotted bipolar leads"
    database = "ptbdb"
    options = (
        Option("SECONDS", 4.0, Interval(1, 60), "of the record's start in each picture"),
        Option("HEIGHT_MV", 0.0, Interval(0, 40), "of each picture; 0 fits it to the lead"),
        Option("SPLITS", 50, range(1, 1001), "random halvings of the patients"),
        Option("SEED", 0, range(2**31), "chooses the halves"),
    )
    headline = (
        "accuracy_percent",
        "accuracy_low",
        "accuracy_high",
        "best_method_accuracy_percent",
        "best_split_accuracy_percent",
    )

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        sources, seed = list_records(database), int(settings["SEED"])
        with Progress(f"plotting {len(sources)} records") as progress:
            outcomes = in_parallel(partial(_plot, settings), sources, jobs, progress)
        left_out = [reason for reason in outcomes if isinstance(reason, str)]
        people = _first_of_each_patient([plots for plots in outcomes if isinstance(plots, _Plots)])
        cohort = _cohort(database, [*people.values()], left_out)

        seeds = [(seed, split) for split in range(int(settings["SPLITS"]))]
        with Progress(f"{len(seeds)} splits") as progress:
            calls = np.array(in_parallel(partial(called_diseased, cohort), seeds, jobs, progress))
        tallies = [tally(cohort, calls[:, method], seed) for method in range(len(METHODS))]
        rows: Table = [
            {"classifier": classifier, "features": " ".join(chosen), **found}
            for (classifier, chosen), found in zip(METHODS, tallies, strict=True)
        ]

        claim, diseased = _published(), int(cohort.diseased.sum())
        shown = (*claim,)
        return Findings(
            f"Floating point, with no RTL: leads I, II and III of {len(people)} people, {diseased} "
            f"of them diseased, in {len(seeds)} random splits by patient.",
            _scores(tallies),
            exhibits=(
                Exhibit(
                    "methods",
                    "Each classifier and feature set",
                    rows,
                    "Counts are pictures, as means over the splits. Accuracy is the mean of "
                    "sensitivity and specificity. Low and high are its 95% interval, over people.",
                    ("classifier", "features", *shown),
                ),
                Exhibit(
                    "published",
                    "Design E's best, on 40 pictures",
                    [{**claim}],
                    "The interval is Wilson's, as if each picture were of another person.",
                    shown,
                ),
                Exhibit("pictures", "Each picture", _picture_rows(people)),
            ),
            pictures=(
                Picture(
                    "Accuracy",
                    accuracy_image(rows, claim["accuracy_percent"]),
                    "With 95% intervals. The solid line is chance, and the dashed one the claim.",
                ),
                _examples([*people.values()], settings),
            ),
            notes=(
                "The scores named accuracy are the SVM's on all three features. Those named best "
                "are picked after seeing the test patients, and so are too high.",
            ),
            warnings=[f"left out: {reason}" for reason in left_out],
            facts={"patients": len(people), "diseased_patients": diseased},
        )
