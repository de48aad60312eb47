"""The circuit's parts as ngspice flattens them, and boards whose parts are off their values."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from cardiocore.scripts.studies.frontend.spice import Circuit, run

_MULTIPLES = {"": 1, "p": 1e-12, "n": 1e-9, "u": 1e-6, "m": 1e-3, "k": 1e3, "meg": 1e6}
_PART = re.compile(r"^ *\d+ : ([rci]\.\S+) \S+ \S+ +([-+.\de]+)(meg|[pnumk]?) *$", re.M)
_INSIDE_AN_OPAMP = re.compile(r"\.xu\d+\.")

# Values by the flattened name of their part, such as r.xfront.x1.xnotch.r1.
Values = Mapping[str, float]


@dataclass(frozen=True)
class Parts:
    values: Values

    @property
    def passives(self) -> dict[str, float]:
        """The resistors and capacitors that would be soldered to a board."""
        return {
            name: value
            for name, value in self.values.items()
            if name.startswith(("r.xfront.", "c.xfront.")) and not _INSIDE_AN_OPAMP.search(name)
        }

    @property
    def offsets(self) -> dict[str, float]:
        """One for each op-amp."""
        return {name: value for name, value in self.values.items() if name.endswith(".ioffset")}

    @property
    def mains_share(self) -> float:
        """The part of the mains' voltage that is on a body with no electrodes."""
        to_mains, to_earth = self.values["c.xbody.cmains"], self.values["c.xbody.cearth"]
        return to_mains / (to_mains + to_earth)

    def drawn(self, tolerance_percent: float, seed: int, board: int) -> dict[str, float]:
        """Each passive uniform within the tolerance, and each offset within ± its nominal size."""
        rng, spread = np.random.default_rng([seed, board]), tolerance_percent / 100
        return {
            name: value * rng.uniform(1 - spread, 1 + spread)
            for name, value in sorted(self.passives.items())
        } | {name: value * rng.uniform(-1, 1) for name, value in sorted(self.offsets.items())}


@cache
def parts_of(circuit: Circuit) -> Parts:
    listed = _PART.findall(run(circuit.lines({}), ["listing expand"]).printed)
    return Parts({name: float(number) * _MULTIPLES[suffix] for name, number, suffix in listed})


def fitting(values: Values) -> list[str]:
    """The commands that put these values in the circuit."""
    return [f"alter {name} = {value:.9g}" for name, value in values.items()]
