"""The bursts that `fqrs` sends."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from cardiocore.models.analyse.fqrs.design import UV_PER_STEP
from cardiocore.models.analyse.qrs import report as qrs
from cardiocore.models.arrays import Ints
from cardiocore.models.errors import InputError
from cardiocore.models.streams import Transfers, signed

FORMAT_VERSION = 1
WAVES = ("Q", "R", "S", "R'", "S'")
MOST_NOTCHES = 7
# The header, the extent and the morphology.
_FIXED_WORDS = 3


class Morphology(IntEnum):
    PLAIN = 0
    NOTCHED_Q = 1
    NOTCHED_R = 2
    NOTCHED_S = 3
    RSR = 4
    FRAGMENTED = 5
    NO_WAVE = 6
    TOO_NOISY = 7

    @property
    def flagged(self) -> bool:
        return Morphology.NOTCHED_Q <= self <= Morphology.FRAGMENTED

    @property
    def label(self) -> str:
        names = "plain,notched Q,notched R,notched S,RSR',fragmented,no wave,too noisy"
        return names.split(",")[self]


class Size(IntEnum):
    ABSENT = 0
    SMALL = 1
    LARGE = 3


@dataclass(frozen=True)
class Turn:
    """An extremum: a wave's apex or one end of a notch. Its height is from the onset's level."""

    time_ms: int
    height_uv: int
    peak: bool
    notch: bool


@dataclass(frozen=True)
class Complex:
    """One QRS. Times are from the beat's R time; `waves` has a size for each of WAVES."""

    onset_ms: int
    end_ms: int
    threshold_uv: int
    turns: tuple[Turn, ...]
    waves: tuple[Size, ...]
    notch_count: int
    morphology: Morphology

    @property
    def notches(self) -> list[tuple[Turn, Turn]]:
        ends = [turn for turn in self.turns if turn.notch]
        return list(zip(ends[::2], ends[1::2], strict=True))

    @property
    def pattern(self) -> str:
        """Such as qRs or rSR'. A lone negative wave is QS."""
        named = [(name, size) for name, size in zip(WAVES, self.waves, strict=True) if size]
        if [name for name, _ in named] == ["Q"]:
            named.append(("S", named[0][1]))
        return "".join(name if size == Size.LARGE else name.lower() for name, size in named)

    def words(self) -> list[int]:
        header = FORMAT_VERSION << 12 | self.threshold_uv // UV_PER_STEP
        words = [header, (self.onset_ms & 0xFF) << 8 | self.end_ms & 0xFF]
        for turn in self.turns:
            words.append(turn.notch << 9 | turn.peak << 8 | turn.time_ms & 0xFF)
            words.append(turn.height_uv // UV_PER_STEP & 0xFFFF)
        waves = sum(size << 2 * index for index, size in enumerate(self.waves))
        return [*words, self.morphology << 13 | self.notch_count << 10 | waves]


def stream(reports: qrs.Reports, complexes: Sequence[Complex]) -> Transfers:
    """One burst for each report; `complexes` has one entry for each that is a beat."""
    heads, waiting = reports.stream().data.reshape(-1, qrs.WORDS), iter(complexes)
    bursts = (
        [*head, *(next(waiting).words() if is_beat else [FORMAT_VERSION << 12])]
        for head, is_beat in zip(heads, reports.has(qrs.Flag.BEAT), strict=True)
    )
    return Transfers.join([*map(Transfers.of, bursts)])


def parse_morphology(word: int) -> Complex:
    """From a beat's last word alone: no extent, and no extrema."""
    return _parse_complex([0, 0, word])


def _parse_complex(words: list[int]) -> Complex:
    header, extent, *middle, shape = words
    turns = tuple(
        Turn(signed(kind, 8), UV_PER_STEP * signed(height, 16), kind & 256 > 0, kind & 512 > 0)
        for kind, height in zip(middle[::2], middle[1::2], strict=True)
    )
    sizes = [shape >> 2 * index & 3 for index in range(len(WAVES))]
    if sum(turn.notch for turn in turns) % 2 or not set(sizes) <= set(Size):
        raise InputError("a report of fqrs has half a notch, or a wave of no known size")
    measures = signed(extent >> 8, 8), signed(extent, 8), UV_PER_STEP * (header & 0xFF)
    notches, morphology = shape >> 10 & MOST_NOTCHES, Morphology(shape >> 13)
    return Complex(*measures, turns, tuple(map(Size, sizes)), notches, morphology)


def parse_reports(output: Transfers) -> tuple[qrs.Reports, list[Complex]]:
    """The reports of `qrs`, and a complex for each that is a beat."""
    heads: list[Ints] = [output.data[:0]]
    complexes = []
    for burst in output.bursts():
        ours, is_beat = burst[qrs.WORDS :].tolist(), burst[0] & qrs.Flag.BEAT
        qrs.check_version([word >> 12 for word in ours[:1]], FORMAT_VERSION, "fqrs")
        if not (len(ours) >= _FIXED_WORDS and len(ours) % 2 if is_beat else len(ours) == 1):
            raise InputError(f"{len(burst)} words are not a report of fqrs")
        heads.append(burst[: qrs.WORDS])
        if is_beat:
            complexes.append(_parse_complex(ours))
    return qrs.parse_reports(np.concatenate(heads)), complexes
