"""From a database to the study's tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.analyse.gate.core import CORE as GATE
from cardiocore.models.analyse.gate.scoring import classify_database
from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scored, Scores, Table
from cardiocore.models.records import (
    MV_PER_COUNT,
    STANDARD_LEADS,
    Record,
    default_leads,
    lead_names,
    select_leads,
)
from cardiocore.models.settings import Option, Settings
from cardiocore.scripts.report.canvas import INK
from cardiocore.scripts.report.charts import strips_image
from cardiocore.scripts.studies.hurst import choices
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import PEOPLE, read_cohort
from cardiocore.scripts.studies.shared.excerpts import read_digitised, seconds_option
from cardiocore.scripts.studies.shared.figures import picture
from cardiocore.scripts.studies.shared.tables import wilson
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.trial import prepare_job

_CLAIMED = {"sensitivity_percent": 94.61, "specificity_percent": 99.66, "accuracy_percent": 97.75}
# Leaving one out must leave both kinds.
_LEAST_OF_A_CLASS = 2


@dataclass(frozen=True)
class _Measured:
    """Each lead's exponent for each run of levels, and what the RTL of `gate` said."""

    exponents: dict[str, Floats]
    gate: Scored


def _read(seconds: float, source: str) -> Record:
    leads = [lead for lead in STANDARD_LEADS if lead in lead_names(source)]
    record = read_digitised(source, leads or STANDARD_LEADS, seconds, choices.FRAME)
    if record.healthy is None:
        raise InputError(f"{source} is not labelled healthy or diseased")
    return record


def _measure(wavelet: str, record: Record, bench: Bench) -> _Measured:
    exponents = choices.mean_exponents(record.mv / MV_PER_COUNT, wavelet)
    job = prepare_job(GATE, select_leads(record, default_leads(record.leads)))
    found = GATE.evaluate(job, bench.bit_exact(GATE, job))
    who = record.name, record.patient, record.diagnosis, record.healthy
    gate = Scored(*who, job.record.leads, found.scores, found.tables)
    return _Measured(dict(zip(record.leads, exponents, strict=True)), gate)


def _rates(true_positives: int, true_negatives: int, diseased: Bools) -> Scores:
    return (
        wilson("sensitivity", true_positives, int(diseased.sum()))
        | wilson("specificity", true_negatives, int((~diseased).sum()))
        | wilson("accuracy", true_positives + true_negatives, len(diseased))
    )


def _rates_of(predicted: Bools, diseased: Bools) -> Scores:
    return _rates(int(np.sum(predicted & diseased)), int(np.sum(~predicted & ~diseased)), diseased)


def _gate_rates(gate: Scores, preset: str, diseased: Bools) -> Scores:
    positives = gate[f"{preset}_held_out_sensitivity_percent"] * diseased.sum() / 100
    negatives = gate[f"{preset}_held_out_specificity_percent"] * (~diseased).sum() / 100
    return _rates(round(positives), round(negatives), diseased)


def _choice_rows(names: Sequence[str], exponents: Floats, diseased: Bools) -> Table:
    rows: Table = []
    for choice, auc in enumerate(choices.aucs(exponents, diseased).tolist()):
        rule = choices.best_rule(exponents, diseased, choice)
        seen = _rates_of(rule.predict(exponents), diseased)
        unseen = _rates_of(choices.leave_one_out(exponents, diseased, choice), diseased)
        rows.append(
            {
                "choice": names[choice],
                "auc": auc,
                "diseased_is": "over" if rule.side > 0 else "under",
                "threshold": rule.threshold,
                **{key: seen[key] for key in _CLAIMED},
                **{f"held_out_{key}": unseen[key] for key in _CLAIMED},
            }
        )
    return rows


@picture("AUC of each choice")
def _auc_picture(figure: Figure, aucs: Floats, leads: Sequence[str], by_chance: float) -> str:
    grid = aucs.reshape(len(leads), len(choices.RUNS)).T
    axes = figure.subplots()
    cells = axes.imshow(grid, cmap="Blues", vmin=0.5, vmax=1, aspect="auto")
    for (run, lead), auc in np.ndenumerate(grid):
        colour = "white" if auc > 0.8 else INK
        axes.text(lead, run, f"{auc:.2f}", ha="center", va="center", color=colour)
    axes.set_xticks(range(len(leads)), leads)
    axes.set_yticks(
        range(len(choices.RUNS)), [f"levels {first} to {last}" for first, last in choices.RUNS]
    )
    figure.colorbar(cells, label="AUC")
    return f"In-sample. With shuffled labels, the best of them has a median AUC of {by_chance:.2f}."


def _evaluated(
    plain: Findings, leads: Sequence[str], exponents: Floats, gates: Sequence[Scored]
) -> Findings:
    """`plain` and all that needs both healthy and diseased people."""
    diseased, names = np.array([not gate.healthy for gate in gates]), _names(leads)
    aucs, best = choices.aucs(exponents, diseased), choices.best_rule(exponents, diseased)
    by_chance = choices.best_aucs_by_chance(exponents, diseased)
    gate = classify_database(gates, GATE.settings())
    methods = {
        "in_sample": _rates_of(best.predict(exponents), diseased),
        "held_out": _rates_of(choices.leave_one_out(exponents, diseased), diseased),
        "rtl_published": _gate_rates(gate, "published", diseased),
        "rtl_trained": _gate_rates(gate, "trained", diseased),
    }
    scores = {
        "best_auc": float(aucs.max()),
        "median_auc": float(np.median(aucs)),
        "best_auc_by_chance": float(np.median(by_chance)),
        "best_auc_p_value": float((1 + np.sum(by_chance >= aucs.max())) / (1 + len(by_chance))),
        **{f"rtl_{name}_auc": gate[f"{name}_held_out_auc"] for name in ("published", "trained")},
        **{f"{name}_{k}": value for name, rates in methods.items() for k, value in rates.items()},
    }
    summary: Table = [{"method": name, **rates} for name, rates in methods.items()]
    kinds: Table = [
        {"kind": "diseased" if ill else "healthy", "hurst": value}
        for ill, value in zip(diseased, exponents[:, best.choice].tolist(), strict=True)
    ]
    exhibits = (
        Exhibit(
            "summary",
            "Telling patients from healthy people",
            [*summary, {"method": "published claim", **_CLAIMED}],
            f"in_sample is the best choice, {names[best.choice]}, on the people who chose it, and "
            "so is too high. held_out picks lead, levels, side and threshold without the person "
            "who is scored. The rtl rows are the presets of gate, fitted again without that "
            "person; their lead and levels were chosen with ptbdb in view. Low and high are "
            "Wilson's 95% interval.",
            ("method", *_CLAIMED, "accuracy_low", "accuracy_high"),
        ),
        Exhibit(
            "choices",
            "Each choice of lead and levels",
            _choice_rows(names, exponents, diseased),
            "Here held out is only the threshold and its side: the best row is still too high.",
        ),
    )
    pictures = (
        _auc_picture(aucs, leads, scores["best_auc_by_chance"]),
        Picture(
            f"The best choice, {names[best.choice]}",
            strips_image(kinds, "kind", {"hurst": best.threshold}),
            "A dot for each person, and a bar at the mean. The best threshold is dashed.",
        ),
    )
    return replace(plain, scores=scores, exhibits=(*exhibits, *plain.exhibits), pictures=pictures)


def _names(leads: Sequence[str]) -> list[str]:
    return [f"{lead} levels {first}-{last}" for lead, (first, last) in product(leads, choices.RUNS)]


class HurstStudy(Study):
    summary = "The monitoring SoC paper's Hurst gate in each lead and levels, beside our gate"
    database = "ptbdb"
    options = (
        seconds_option(32.768, choices.FRAME / 1000),
        replace(PEOPLE, default=300),
        Option("WAVELET", "sym4", ("sym4", "sym8", "db4", "haar"), "the paper names none"),
    )
    headline = ("best_auc*", "median_auc", "rtl_*_auc")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seconds, bench = float(settings["SECONDS"]), Bench()
        cohort = read_cohort(database, partial(_read, seconds), jobs)
        cohort = cohort.one_each(int(settings[PEOPLE.name]))
        people = cohort.simulate(partial(_measure, str(settings["WAVELET"])), bench, jobs)
        leads = [lead for lead in STANDARD_LEADS if all(lead in one.exponents for one in people)]
        if not leads:
            raise InputError(f"the records of {database} have no lead in common")
        exponents = np.array([np.hstack([one.exponents[n] for n in leads]) for one in people])
        gates = [one.gate for one in people]
        rows: Table = [
            {
                "patient": gate.patient,
                "record": gate.name,
                "diseased": int(not gate.healthy),
                "rtl_hurst": gate.scores["hurst"],
                **dict(zip(_names(leads), own.tolist(), strict=True)),
            }
            for gate, own in zip(gates, exponents, strict=True)
        ]
        ill = sum(not gate.healthy for gate in gates)
        plain = Findings(
            f"{exponents.shape[1]} choices of lead and levels in floating point, and the RTL of "
            f"gate, on up to {seconds:g} s of {cohort}, {ill} of them diseased.",
            {},
            [Exhibit("people", "Each person's mean exponents", rows)],
            warnings=cohort.warnings,
            facts={"patients": len(people), **bench.facts, "diseased_patients": ill},
            simulator=bench.simulator,
        )
        if min(ill, len(gates) - ill) >= _LEAST_OF_A_CLASS:
            return _evaluated(plain, leads, exponents, gates)
        too_few = (
            f"there are only the exponents, in people.csv: scores need {_LEAST_OF_A_CLASS} healthy "
            f"and {_LEAST_OF_A_CLASS} diseased people"
        )
        return replace(plain, warnings=[*cohort.warnings, too_few])
