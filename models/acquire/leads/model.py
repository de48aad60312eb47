"""Twelve leads from three in integers, bit for bit as `ecg_leads` does it."""

import numpy as np

from cardiocore.models.acquire.leads.reference import INPUTS
from cardiocore.models.acquire.leads.registers import Words, fraction_bits
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import overlapped
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.reconstruction.fit import CHEST_LEADS, LIMB_WEIGHTS

_LIMB_HALVES = (2 * np.array(list(LIMB_WEIGHTS.values()))).astype(np.int64).T


def _twelve(samples: Ints, words: Words) -> Ints:
    times = np.arange(len(samples))
    sums = np.zeros((len(samples), len(CHEST_LEADS)), dtype=np.int64)
    for term, (place, weights) in enumerate(zip(words.places, words.weights, strict=True)):
        at = np.clip(times + min(place, words.reach), 0, len(samples) - 1)
        sums += samples[at, term % INPUTS, None] * weights
    chest = round_shift(sums, fraction_bits(words.scale))
    chest[:, words.chest - 1] = samples[:, -1]
    return saturate(np.hstack([round_shift(samples[:, :2] @ _LIMB_HALVES, 1), chest]))


def twelve_leads(samples: Ints, words: Words) -> Ints:
    """I to V6 from one recording of I, II and the chest lead."""
    return overlapped(
        lambda block: _twelve(block, words), samples, max(map(abs, words.places), default=0)
    )
