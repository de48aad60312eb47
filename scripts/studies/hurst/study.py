"""From a database to the study's tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np
from scipy.stats import binomtest

from cardiocore.models.analyse.gate.core import CORE as GATE
from cardiocore.models.analyse.gate.summary import classify_database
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
from cardiocore.scripts.report.strips import strips_image
from cardiocore.scripts.scoring.survey import PEOPLE, Bench, read_excerpt, seconds_option, survey
from cardiocore.scripts.studies.hurst import choices
from cardiocore.scripts.studies.hurst.figures import areas_image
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
    record = read_excerpt(source, leads or STANDARD_LEADS, seconds, choices.FRAME)
    if record.healthy is None:
        raise InputError(f"{source} is not labelled healthy or diseased")
    return record


def _measure(wavelet: str, record: Record, bench: Bench) -> _Measured:
    exponents = choices.mean_exponents(record.mv / MV_PER_COUNT, wavelet)
    job = prepare_job(GATE, select_leads(record, default_leads(record.leads)))
    found = GATE.evaluate(job, bench.outputs(GATE, job))
    who = record.name, record.patient, record.diagnosis, record.healthy
    gate = Scored(*who, job.record.leads, found.scores, found.tables)
    return _Measured(dict(zip(record.leads, exponents, strict=True)), gate)


def _rates(caught: int, cleared: int, diseased: Bools) -> Scores:
    """With Wilson's 95% intervals."""
    counts = {
        "sensitivity": (caught, diseased.sum()),
        "specificity": (cleared, (~diseased).sum()),
        "accuracy": (caught + cleared, len(diseased)),
    }
    rates = Scores()
    for name, (right, people) in counts.items():
        low, high = binomtest(right, int(people)).proportion_ci(method="wilson")
        shares = {"percent": right / people, "low": low, "high": high}
        rates |= {f"{name}_{key}": 100 * float(share) for key, share in shares.items()}
    return rates


def _rates_of(calls: Bools, diseased: Bools) -> Scores:
    return _rates(int(np.sum(calls & diseased)), int(np.sum(~calls & ~diseased)), diseased)


def _gate_rates(gate: Scores, preset: str, diseased: Bools) -> Scores:
    caught = gate[f"{preset}_held_out_sensitivity_percent"] * diseased.sum() / 100
    cleared = gate[f"{preset}_held_out_specificity_percent"] * (~diseased).sum() / 100
    return _rates(round(caught), round(cleared), diseased)


def _choice_rows(names: Sequence[str], exponents: Floats, diseased: Bools) -> Table:
    rows: Table = []
    for choice, area in enumerate(choices.areas(exponents, diseased).tolist()):
        rule = choices.best_rule(exponents, diseased, choice)
        seen = _rates_of(rule.calls(exponents), diseased)
        unseen = _rates_of(choices.held_out_calls(exponents, diseased, choice), diseased)
        rows.append(
            {
                "choice": names[choice],
                "auc": area,
                "diseased_is": "over" if rule.side > 0 else "under",
                "threshold": rule.threshold,
                **{key: seen[key] for key in _CLAIMED},
                **{f"held_out_{key}": unseen[key] for key in _CLAIMED},
            }
        )
    return rows


def _judged(
    plain: Findings, leads: Sequence[str], exponents: Floats, gates: Sequence[Scored]
) -> Findings:
    """`plain` and all that needs both healthy and diseased people."""
    diseased, names = np.array([not gate.healthy for gate in gates]), _names(leads)
    areas, best = choices.areas(exponents, diseased), choices.best_rule(exponents, diseased)
    by_chance = choices.best_areas_by_chance(exponents, diseased)
    gate = classify_database(gates, GATE.settings())
    methods = {
        "in_sample": _rates_of(best.calls(exponents), diseased),
        "held_out": _rates_of(choices.held_out_calls(exponents, diseased), diseased),
        "rtl_published": _gate_rates(gate, "published", diseased),
        "rtl_trained": _gate_rates(gate, "trained", diseased),
    }
    scores = {
        "best_auc": float(areas.max()),
        "median_auc": float(np.median(areas)),
        "best_auc_by_chance": float(np.median(by_chance)),
        "best_auc_p_value": float((1 + np.sum(by_chance >= areas.max())) / (1 + len(by_chance))),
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
            [*summary, {"method": "design C's claim", **_CLAIMED}],
            f"in_sample is the best choice, {names[best.choice]}, on the people who chose it, and "
            "so is too high. held_out picks lead, levels, side and threshold without the person "
            "who is judged. The rtl rows are the presets of gate, fitted again without that "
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
        Picture(
            "AUC of each choice",
            areas_image(areas, leads),
            "On all the people, and on the better side. With shuffled labels the best of them "
            f"has {scores['best_auc_by_chance']:.2f} in the median.",
        ),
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
    summary = "Design C's Hurst gate for each choice of lead and levels, beside our gate"
    database = "ptbdb"
    options = (
        seconds_option(32.768, choices.FRAME / 1000),
        replace(PEOPLE, default=300),
        Option("WAVELET", "sym4", ("sym4", "sym8", "db4", "haar"), "design C names none"),
    )
    headline = ("best_auc*", "median_auc", "rtl_*_auc")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        read = partial(_read, float(settings["SECONDS"]))
        found = survey(database, read, partial(_measure, str(settings["WAVELET"])), settings, jobs)
        people = [person.answer for person in found.people]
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
            f"gate, on {found.scope}, {ill} of them diseased.",
            {},
            [Exhibit("people", "Each person's mean exponents", rows)],
            warnings=found.warnings,
            facts=found.facts | {"diseased_patients": ill},
            simulator=found.simulator,
        )
        if min(ill, len(gates) - ill) >= _LEAST_OF_A_CLASS:
            return _judged(plain, leads, exponents, gates)
        too_few = (
            f"there are only the exponents, in people.csv: scores need {_LEAST_OF_A_CLASS} healthy "
            f"and {_LEAST_OF_A_CLASS} diseased people"
        )
        return replace(plain, warnings=[*found.warnings, too_few])
