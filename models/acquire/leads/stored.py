"""A patient's coefficients on disk: the keys that `run` writes in its result.json."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from cardiocore.models.acquire.leads.reference import INPUTS
from cardiocore.models.acquire.leads.registers import Words
from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.fit import CHEST_LEADS, Coefficients
from cardiocore.models.records.sources import as_path
from cardiocore.models.records.text import decode

FILE = "coefficients.json"
FORMAT_VERSION = 1
MOST_BYTES = 1 << 22


@dataclass(frozen=True)
class Stored:
    coefficients: Coefficients
    fitted_on: str

    def to_bytes(self) -> bytes:
        fit = self.coefficients
        content = {
            "format_version": FORMAT_VERSION,
            "record": self.fitted_on,
            "chest_lead": fit.chest,
            "coefficients": {"taps_ms": fit.taps_ms.tolist(), "weights": fit.weights.tolist()},
        }
        return f"{json.dumps(content, indent=1)}\n".encode()


def _coefficients(content: Mapping[str, Any]) -> Coefficients:
    chest, numbers = content["chest_lead"], content["coefficients"]
    places, weights = (np.array(numbers[key], dtype=np.float64) for key in ("taps_ms", "weights"))
    if chest not in CHEST_LEADS:
        raise ValueError("chest_lead is not one of V1 to V6")
    if places.shape[1:] != (INPUTS,) or weights.shape != (*places.shape, len(CHEST_LEADS)):
        raise ValueError("they are not shaped taps_ms[tap][3] and weights[tap][3][6]")
    if not np.isfinite(weights).all():
        raise ValueError("a weight is not a number")
    if not ((np.abs(places) < 2**31) & (places == np.rint(places))).all():
        raise ValueError("a tap is not at a whole number of ms")
    return Coefficients(chest, places.astype(np.int64), weights)


def read_coefficients(name: str) -> Stored:
    """From a file, or the folder that a command wrote. What the chip cannot hold is refused."""
    path = as_path(name)
    try:
        if path.is_dir():
            path /= FILE if (path / FILE).exists() else "result.json"
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read the coefficients in {path}: {error.strerror}") from None
    if len(data) > MOST_BYTES:
        raise InputError(f"{path} holds no coefficients: it is over {MOST_BYTES >> 20} MiB")
    try:
        content = json.loads(decode(data, path))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} holds no coefficients: it is not JSON ({error})") from None
    if not isinstance(content, dict) or "coefficients" not in content:
        raise InputError(
            f"{path} holds no coefficients; give the result.json of `cardiocore run`, "
            f"or the {FILE} of `cardiocore sim leads`"
        )
    if (version := content.get("format_version")) != FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}; this release reads {FORMAT_VERSION}"
        )
    try:
        coefficients = _coefficients(content)
        Words.of(coefficients)
    except KeyError as error:
        raise InputError(f"the coefficients in {path} lack {error}") from None
    except (TypeError, ValueError, OverflowError, InputError) as error:
        raise InputError(f"the coefficients in {path} will not do: {error}") from None
    return Stored(coefficients, str(content.get("calibration") or content.get("record", "")))
