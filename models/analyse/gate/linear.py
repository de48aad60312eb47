"""The trained classifier: a logistic regression for each lead, and the mean of their log-odds.

Each lead is fitted alone, so one table of weights serves any choice and any order of leads.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.gate.formats import LOG_BITS, SCORE_BITS, WEIGHT_BITS
from cardiocore.models.analyse.gate.model import weighted_sum
from cardiocore.models.analyse.gate.registers import BIAS, WEIGHT
from cardiocore.models.arrays import Floats, Ints

# Level 1, over 250 Hz, holds the recorder's noise, and nothing at all from a slower recorder.
FIRST_LEVEL = 2
# scikit-learn's default, with each patient counting as one sample.
INVERSE_PENALTY = 1.0
_DECIMALS = 5


@dataclass(frozen=True)
class Case:
    """The frames of one labelled record: `logs` are words shaped (frames, leads, levels)."""

    patient: str
    abnormal: bool
    leads: tuple[str, ...]
    logs: Ints


@dataclass(frozen=True)
class LeadModel:
    """Log-odds of disease = bias + weights · log energies in log2 counts², finest level first."""

    bias: float
    weights: tuple[float, ...]


def _fit_lead(cases: Sequence[Case], lead: str) -> LeadModel:
    # Imported here because it takes a second, and streaming a record does not need it.
    from sklearn.linear_model import LogisticRegression

    sizes = [len(case.logs) for case in cases]
    logs = np.concatenate([case.logs[:, case.leads.index(lead)] for case in cases])
    abnormal = np.repeat([case.abnormal for case in cases], sizes)

    # The two classes weigh the same, and so do the patients within one: even odds lie at zero.
    frames: Counter[tuple[str, bool]] = Counter()
    for case in cases:
        frames[case.patient, case.abnormal] += len(case.logs)
    patients = Counter(label for _, label in frames)
    shares = [1 / (2 * patients[c.abnormal] * frames[c.patient, c.abnormal]) for c in cases]

    regression = LogisticRegression(C=INVERSE_PENALTY, solver="newton-cholesky", tol=1e-10)
    features = logs[:, FIRST_LEVEL - 1 :] / (1 << LOG_BITS)
    regression.fit(features, abnormal, sample_weight=len(frames) * np.repeat(shares, sizes))
    weights = np.pad(regression.coef_[0], (FIRST_LEVEL - 1, 0))
    return LeadModel(
        round(float(regression.intercept_[0]), _DECIMALS),
        tuple(round(float(weight), _DECIMALS) for weight in weights),
    )


def fit(cases: Sequence[Case], leads: Sequence[str]) -> dict[str, LeadModel]:
    """A model for each of `leads` that the cases show both healthy and diseased."""
    models = {}
    for lead in leads:
        having = [case for case in cases if lead in case.leads and len(case.logs)]
        if len({case.abnormal for case in having}) == 2:
            models[lead] = _fit_lead(having, lead)
    return models


def quantise(models: Mapping[str, LeadModel], leads: Sequence[str]) -> tuple[Ints, int]:
    """The WEIGHT and BIAS words for `leads`, of which one at least must have a model.

    Words too large for their registers are scaled down together, which moves no verdict.
    """
    known = [models[lead] for lead in leads if lead in models]
    unweighted = (0.0,) * len(known[0].weights)
    weights = np.array([models[lead].weights if lead in models else unweighted for lead in leads])
    weights *= (1 << WEIGHT_BITS) / len(known)
    bias = sum(model.bias for model in known) * (1 << SCORE_BITS) / len(known)
    excess = max(1, np.abs(weights).max() / WEIGHT.allowed[-1], abs(bias) / BIAS.allowed[-1])
    return np.rint(weights / excess).astype(np.int64), round(bias / excess)


def chip_scores(models: Mapping[str, LeadModel], case: Case) -> Floats:
    """The score that the chip would give each frame; NaN if no lead has a model."""
    if models.keys().isdisjoint(case.leads):
        return np.full(len(case.logs), np.nan)
    return weighted_sum(case.logs, *quantise(models, case.leads)) / (1 << SCORE_BITS)


def held_out_scores(cases: Sequence[Case], scored: Sequence[Case] | None = None) -> list[Floats]:
    """Scores of each case of `scored` (or of `cases`) from a fit to the other patients' cases."""
    scored = cases if scored is None else scored
    fits = {}
    for patient in {case.patient for case in scored}:
        leads = {lead for case in scored if case.patient == patient for lead in case.leads}
        fits[patient] = fit([case for case in cases if case.patient != patient], sorted(leads))
    return [chip_scores(fits[case.patient], case) for case in scored]
