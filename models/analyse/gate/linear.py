"""The trained classifier: a logistic regression for each lead, and the mean of their log-odds.

Each lead is fitted alone, so one table of weights serves any choice and any order of leads.
The features are the chip's log energy words.
"""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Self

import numpy as np

from cardiocore.models.analyse.frames import FRAME, level_count
from cardiocore.models.analyse.gate.model import weighted_sum
from cardiocore.models.analyse.gate.registers import BIAS, LOG_BITS, SCORE_BITS, WEIGHT, WEIGHT_BITS
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.metrics.classification import Case, training_targets
from cardiocore.models.records import canonical_lead
from cardiocore.models.settings import parse_value
from cardiocore.models.training.trainer import Stored

# Level 1, over 250 Hz, holds the recorder's noise, and nothing at all from a slower recorder.
FIRST_LEVEL = 2
# scikit-learn's default, with each patient counting as one sample.
INVERSE_PENALTY = 1.0
_DECIMALS = 5
_LARGEST = 1e9


@dataclass(frozen=True)
class LeadModel:
    """Log-odds of disease = bias + weights · log energies in log2 counts², finest level first."""

    bias: float
    weights: tuple[float, ...]


def _fit_lead(cases: Sequence[Case], lead: str) -> LeadModel:
    # Imported here because it takes a second, and streaming a record does not need it.
    from sklearn.linear_model import LogisticRegression

    logs = np.concatenate([case.features[:, case.leads.index(lead)] for case in cases])
    regression = LogisticRegression(C=INVERSE_PENALTY, solver="newton-cholesky", tol=1e-10)
    # The classes weigh the same, so a score of zero is a probability of one half.
    regression.fit(logs[:, FIRST_LEVEL - 1 :] / (1 << LOG_BITS), *training_targets(cases))
    fitted = (*regression.intercept_, *np.pad(regression.coef_[0], (FIRST_LEVEL - 1, 0)))
    bias, *weights = (round(float(number), _DECIMALS) for number in fitted)
    return LeadModel(bias, tuple(weights))


def fit(cases: Sequence[Case], leads: Sequence[str]) -> dict[str, LeadModel]:
    """A model for each of `leads` that the cases show both healthy and diseased."""
    models = {}
    for lead in leads:
        having = [case for case in cases if lead in case.leads and len(case.features)]
        if len({case.abnormal for case in having}) == 2:
            models[lead] = _fit_lead(having, lead)
    return models


def quantise(models: Mapping[str, LeadModel], leads: Sequence[str]) -> tuple[Ints, int]:
    """The WEIGHT and BIAS words for `leads`, of which one at least must have a model.

    Words too large for their registers are scaled down together, which changes no decision.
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
        return np.full(len(case.features), np.nan)
    return weighted_sum(case.features, *quantise(models, case.leads)) / (1 << SCORE_BITS)


def held_out_scores(cases: Sequence[Case]) -> list[Floats]:
    """Scores of each case from a fit to the other patients' cases."""
    fits = {}
    for patient in {case.patient for case in cases}:
        leads = {lead for case in cases if case.patient == patient for lead in case.leads}
        fits[patient] = fit([case for case in cases if case.patient != patient], sorted(leads))
    return [chip_scores(fits[case.patient], case) for case in cases]


@dataclass(frozen=True)
class Trained:
    """A regression for each lead. The registers' words follow once the chip's leads are known."""

    frame: int
    models: dict[str, LeadModel]

    def stored(self) -> Stored:
        return {"frame": self.frame, "leads": {k: asdict(v) for k, v in self.models.items()}}

    @classmethod
    def parse(cls, stored: Stored) -> Self:
        frame = int(parse_value(FRAME.name, stored["frame"], FRAME.allowed))
        models = {
            canonical_lead(lead): LeadModel(float(m["bias"]), tuple(map(float, m["weights"])))
            for lead, m in stored["leads"].items()
        }
        if not models:
            raise ValueError("it has no lead")
        for lead, model in models.items():
            if len(model.weights) != level_count(frame):
                raise ValueError(f"lead {lead} needs {level_count(frame)} weights")
            if not all(abs(number) < _LARGEST for number in (model.bias, *model.weights)):
                raise ValueError(f"lead {lead} has a weight or a bias that is out of range")
        return cls(frame, models)
