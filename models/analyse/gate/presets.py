"""From settings and lead names to what the gate's registers must hold."""

import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from cardiocore.models.analyse.gate.linear import LeadModel, quantise
from cardiocore.models.analyse.gate.registers import FRAME, SCALARS, Setup, reset_setup
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Option, Settings

PRESET = Option("PRESET", "trained", ("trained", "published"), "which classifier to load")
TRAINED_PATH = Path(__file__).with_name("trained.json")
FORMAT_VERSION = 1


@dataclass(frozen=True)
class Trained:
    """The trained preset. `patients` only tells in-sample figures from those on unseen ones."""

    frame: int
    patients: frozenset[str]
    models: dict[str, LeadModel]


@cache
def load_trained(path: Path = TRAINED_PATH) -> Trained:
    stored = json.loads(path.read_text(encoding="utf-8"))
    if stored["version"] != FORMAT_VERSION:
        raise InputError(f"{path} has format version {stored['version']}, not {FORMAT_VERSION}")
    models = {
        lead: LeadModel(model["bias"], tuple(model["weights"]))
        for lead, model in stored["leads"].items()
    }
    return Trained(stored["frame"], frozenset(stored["patients"]), models)


def _with_trained_weights(setup: Setup) -> Setup:
    trained = load_trained()
    unknown = [lead for lead in setup.leads if lead not in trained.models]
    lacking = f"the trained gate has weights for the 12 standard leads, not {', '.join(unknown)}"
    instead = "so the gate judges the Hurst exponent, as with PRESET=published"
    if setup.frame != trained.frame:
        reason = f"the trained gate needs FRAME={trained.frame}"
        return replace(setup, warnings=(f"{reason}, {instead}",))
    if len(unknown) == len(setup.leads):
        return replace(setup, warnings=(f"{lacking}, {instead}",))
    weights, bias = quantise(trained.models, setup.leads)
    return replace(
        setup,
        weighted=1,
        abnormal_below=0,
        threshold=0,
        bias=bias,
        weights=tuple(map(tuple, weights.tolist())),
        warnings=(f"{lacking}, so the score comes from the other leads",) if unknown else (),
    )


def _check(setup: Setup) -> None:
    if not setup.first_level < setup.last_level <= setup.levels:
        raise InputError(
            f"FIRST_LEVEL={setup.first_level} and LAST_LEVEL={setup.last_level} make no line: "
            f"the first must be under the last, and FRAME={setup.frame} has {setup.levels} levels"
        )
    if setup.hurst_lead >= len(setup.leads):
        numbered = ", ".join(f"{index} ({lead})" for index, lead in enumerate(setup.leads))
        raise InputError(f"HURST_LEAD={setup.hurst_lead}, but the leads are {numbered}")
    if setup.weighted and not setup.weights:
        reason = setup.warnings[0] if setup.warnings else "PRESET=published loads none"
        raise InputError(f"WEIGHTED=1 needs weights, but {reason}")


def configure(settings: Settings, leads: tuple[str, ...]) -> Setup:
    """The preset for these leads, under any registers that `settings` names."""
    setup = reset_setup(leads, int(settings.get(FRAME.name, FRAME.default)))
    hurst_lead = next((leads.index(lead) for lead in ("II", "MLII") if lead in leads), 0)
    setup = replace(setup, hurst_lead=hurst_lead)
    # WEIGHTED=0 asks for the Hurst exponent, to which the trained threshold does not belong.
    if settings.get(PRESET.name, PRESET.default) == "trained" and settings.get("WEIGHTED", 1):
        setup = _with_trained_weights(setup)
    given: dict[str, Any] = {
        register.name.lower(): int(settings[register.name])
        for register in SCALARS
        if register.name in settings
    }
    setup = replace(setup, **given)
    _check(setup)
    return setup
