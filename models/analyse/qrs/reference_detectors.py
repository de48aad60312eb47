"""Two detectors in wide use, run on a record's own samples for comparison."""

from collections.abc import Callable

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import MissingToolError


def _xqrs(mv: Floats, rate_hz: float) -> Floats:
    from wfdb.processing import xqrs_detect

    return np.asarray(xqrs_detect(mv, rate_hz, verbose=False)) / rate_hz


def _sleepecg(mv: Floats, rate_hz: float) -> Floats:
    try:
        from sleepecg.heartbeats import detect_heartbeats
    except ImportError:
        raise MissingToolError("RIVALS=yes needs sleepecg: pip install sleepecg") from None
    return detect_heartbeats(mv, rate_hz) / rate_hz


RIVALS: dict[str, Callable[[Floats, float], Floats]] = {"sleepecg": _sleepecg, "xqrs": _xqrs}
