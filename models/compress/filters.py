"""The byte in which a chip that sends raw leads names its filters, and the one left to the host."""

from dataclasses import dataclass

from cardiocore.models.preproc.baseline.core import LEVELS, WAVELET
from cardiocore.models.settings import Settings

_WAVELETS = {1: "sym4", 2: "sym8", 3: "haar"}
_NOTCH, _DENOISE = 0x80, 0x40


@dataclass(frozen=True)
class Filters:
    """The chip has applied `notch` and `denoise`. The host removes the baseline."""

    wavelet: str = str(WAVELET.default)
    levels: int = int(LEVELS.default)
    notch: bool = True
    denoise: bool = False

    @classmethod
    def of(cls, settings: Settings) -> "Filters":
        baseline = str(settings[WAVELET.name]), int(settings[LEVELS.name])
        return cls(*baseline, bool(settings["NOTCH"]), bool(settings["DENOISE"]))

    @classmethod
    def parse(cls, byte: int) -> "Filters | None":
        """None if it names no baseline filter."""
        wavelet, levels = _WAVELETS.get(byte >> 4 & 3), byte & 15
        if wavelet is None or not 1 <= levels <= 12:
            return None
        return cls(wavelet, levels, bool(byte & _NOTCH), bool(byte & _DENOISE))

    @property
    def byte(self) -> int:
        code = next(code for code, name in _WAVELETS.items() if name == self.wavelet)
        return _NOTCH * self.notch | _DENOISE * self.denoise | code << 4 | self.levels
