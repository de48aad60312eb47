"""Other beat detectors, in floating point, to score beside ours."""

import numpy as np
import pywt

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import spans
from cardiocore.models.errors import MissingToolError

_FRAME, _LEVEL, _CHUNKS = 4096, 3, 4
_SHARE = 0.6
# In details, and in samples.
_GAP, _REFINE = 50, 20


def _frame_peaks(frame: Floats) -> list[int]:
    details = np.abs(pywt.downcoef("d", frame, "haar", level=_LEVEL))
    threshold = _SHARE * details.reshape(_CHUNKS, -1).max(axis=1).min()
    above = np.flatnonzero(details > threshold)
    peaks: list[int] = []
    for group in np.split(above, np.flatnonzero(np.diff(above) > _GAP) + 1) if len(above) else ():
        steepest = (2 * int(group[details[group].argmax()]) + 1) << _LEVEL - 1
        first = max(steepest - _REFINE, 0)
        heights = np.abs(frame[first : steepest + _REFINE + 1] - np.median(frame))
        peaks.append(first + int(heights.argmax()))
    return peaks


def published_beats(counts: Floats | Ints) -> Floats:
    """The monitoring SoC paper's frame-wise detector: times in s, from one lead at 1 kHz.

    The last frame reaches back, to be whole.
    """
    padded = np.pad(counts, (0, _FRAME - len(counts)), "edge") if len(counts) < _FRAME else counts
    peaks = []
    for span in spans(len(counts), multiple=_FRAME):
        for start in range(span.start, span.stop, _FRAME):
            first = min(start, len(padded) - _FRAME)
            found = _frame_peaks(padded[first : first + _FRAME].astype(np.float64))
            peaks += [first + peak for peak in found if start <= first + peak < len(counts)]
    return np.array(peaks, dtype=float) / 1000


def _xqrs(mv: Floats, rate_hz: float) -> Floats:
    from wfdb.processing import xqrs_detect

    return np.asarray(xqrs_detect(mv, rate_hz, verbose=False)) / rate_hz


def _sleepecg(mv: Floats, rate_hz: float) -> Floats:
    try:
        from sleepecg.heartbeats import detect_heartbeats
    except ImportError:
        raise MissingToolError("RIVALS=yes needs sleepecg: pip install sleepecg") from None
    return detect_heartbeats(mv, rate_hz) / rate_hz


# Two in wide use, which run on a record's own samples.
DETECTORS = {"sleepecg": _sleepecg, "xqrs": _xqrs}
