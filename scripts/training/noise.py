"""Recorded noise, which augmentation mixes into the training signals."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records import read_record, to_chip
from cardiocore.models.settings import Option, Settings, Text

_LEAST_SECONDS, _FLAT_MS = 60, 4000


def noise_option(default: str) -> Option:
    return Option(
        "NOISE", default, Text("records, with commas between"), "noise to mix in: the last channel"
    )


def read_noises(settings: Settings) -> list[Ints]:
    """In counts at 1 kHz. The first channel of nstdb's is kept for its noise stress records."""
    noises = []
    for source in str(settings["NOISE"]).split(","):
        try:
            noises.append(counts := to_chip(read_record(source.strip()))[0][:, -1])
            if len(counts) < 1000 * _LEAST_SECONDS:
                raise InputError(f"{source} is under {_LEAST_SECONDS} s long")
            if not all(map(np.ptp, np.array_split(counts, len(counts) // _FLAT_MS))):
                raise InputError(f"{source} is flat for seconds on end")
        except InputError as error:
            raise InputError(f"cannot use the records of the setting NOISE: {error}") from None
    return noises
