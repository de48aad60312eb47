"""The gate's part of a model file."""

import math
from dataclasses import asdict, dataclass
from typing import Self

from cardiocore.models.analyse.gate.linear import LeadModel
from cardiocore.models.analyse.gate.reference import level_count
from cardiocore.models.analyse.gate.registers import FRAME
from cardiocore.models.errors import InputError
from cardiocore.models.records import canonical_lead
from cardiocore.models.settings import parse_value
from cardiocore.models.training.trainer import Stored

_LARGEST = 1e9


@dataclass(frozen=True)
class Trained:
    """A regression for each lead. The registers' words follow once the chip's leads are known."""

    frame: int
    models: dict[str, LeadModel]

    def stored(self) -> Stored:
        return {"frame": self.frame, "leads": {k: asdict(v) for k, v in self.models.items()}}

    @classmethod
    def parse(cls, stored: Stored) -> Self:
        try:
            frame = int(parse_value(FRAME.name, stored["frame"], FRAME.allowed))
        except InputError as error:
            raise ValueError(error) from None
        models = {
            canonical_lead(lead): LeadModel(float(m["bias"]), tuple(map(float, m["weights"])))
            for lead, m in stored["leads"].items()
        }
        if not models:
            raise ValueError("it has no lead")
        for lead, model in models.items():
            if len(model.weights) != level_count(frame):
                raise ValueError(f"lead {lead} needs {level_count(frame)} weights")
            if not all(math.fabs(number) < _LARGEST for number in (model.bias, *model.weights)):
                raise ValueError(f"lead {lead} has a weight or a bias that is out of range")
        return cls(frame, models)
