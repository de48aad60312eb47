"""Wave marks as QTDB and LUDB have them, and found marks against those."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.metrics.beats import WINDOW_S
from cardiocore.models.records import Record
from cardiocore.models.records.annotations import BEAT_SYMBOLS, Annotations, read_annotations

WAVES = ("p", "qrs", "t")
MARKS = tuple(f"{wave}_{part}" for wave in WAVES for part in ("onset", "peak", "end"))
P_ONSET, P_PEAK, P_END, QRS_ONSET, QRS_PEAK, QRS_END, T_ONSET, T_PEAK, T_END = range(len(MARKS))
INTERVALS = {"pr": (P_ONSET, QRS_ONSET), "qrs": (QRS_ONSET, QRS_END), "qt": (QRS_ONSET, T_END)}
SYMBOLS = tuple("(p)(N)(t)")
# A wave further than this from a QRS peak belongs to another beat.
_P_REACH_MS, _T_REACH_MS = 600, 900


@dataclass(frozen=True)
class WaveTruth:
    """A row of `MARKS` for each marked beat, NaN where there is none.

    `no_p` is set where a beat has no P wave, as opposed to one that was left unmarked.
    """

    marks_ms: Floats
    no_p: Bools
    for_all_leads: bool


def marks_by_beat(annotations: Annotations) -> Floats:
    """Of several P waves, a beat takes the last. A T wave with two peaks keeps the first."""
    times, symbols = 1000 * annotations.times_s, ["", *annotations.symbols.tolist(), ""]
    peaks = 1000 * annotations.beats.times_s
    rows = np.full((len(peaks), len(MARKS)), np.nan)
    for at, time in enumerate(times if len(peaks) else ()):
        before, symbol, after = symbols[at : at + 3]
        onset = times[at - 1] if before == "(" else np.nan
        end = times[at + 1] if after == ")" else np.nan
        beat = int(np.searchsorted(peaks, time))
        if symbol in BEAT_SYMBOLS:
            rows[beat, QRS_ONSET:T_ONSET] = onset, time, end
        elif symbol == "p" and beat < len(peaks) and peaks[beat] - time < _P_REACH_MS:
            rows[beat, :QRS_ONSET] = onset, time, end
        elif symbol == "t" and beat and time - peaks[beat - 1] < _T_REACH_MS:
            if np.isnan(rows[beat - 1, T_PEAK]):
                rows[beat - 1, T_ONSET:] = onset, time, end
            elif np.isnan(rows[beat - 1, T_END]):
                rows[beat - 1, T_END] = end
    return rows


def wave_truth(record: Record) -> WaveTruth | None:
    """From NAME.q1c, or else from the marks for the first lead, as LUDB has them."""
    lead = record.leads[0].lower()
    shared = read_annotations(record, "q1c")
    found = shared or (read_annotations(record, lead) if lead.isalnum() else None)
    if found is None or not len(marks := marks_by_beat(found)):
        return None
    no_p = np.isnan(marks[:, P_PEAK])
    # LUDB's marks start at a QRS, whether or not a P wave leads it.
    no_p[0] &= shared is not None
    return WaveTruth(marks, no_p, shared is not None)


def nearest_errors(marked_ms: Floats, found_ms: Floats) -> Floats:
    """Found less marked, for the nearest found mark; NaN if none lies within the window."""
    found = np.concatenate([[-np.inf], np.sort(found_ms[~np.isnan(found_ms)]), [np.inf]])
    after = np.searchsorted(found, np.nan_to_num(marked_ms))
    errors = nearer(found[after - 1] - marked_ms, found[after] - marked_ms)
    return np.where(np.abs(errors) <= 1000 * WINDOW_S, errors, np.nan)


def nearer(first: Floats, second: Floats) -> Floats:
    """The smaller of two errors, or the one that is defined."""
    return np.where(np.isnan(first) | (np.abs(second) < np.abs(first)), second, first)
