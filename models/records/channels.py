"""Whether a channel is an ECG, by its name and by its samples."""

import re
from enum import Enum, auto

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.records.resample import resample

# Old headers give these no unit, which in WFDB would make them millivolts.
NOT_A_VOLTAGE = re.compile(
    r"(?<![a-z])(?:resp|pleth|ppg|annotation|marker|accel|temp|label|event|status|trigger"
    r"|(?:abp|art|bp|cvp|pap|co2|spo2|sao2|gsr|hr|rr)(?![a-z]))",
    re.IGNORECASE,
)
# These outweigh ECG in a name, as in ECG_Quality. Those of _OTHER do not, as in ECG (thorax).
_ABOUT_AN_ECG = re.compile(
    r"(?<![a-z])(?:quality|counter|heart.?rate|rr.?(?:list|int)|ecgtohr|leads?.?off|impedance"
    r"|(?:bpm|hrv|ibi|rri|id|idx|index|flags?|peaks?|gain)(?![a-z]))",
    re.IGNORECASE,
)
_OTHER = re.compile(
    r"(?<![a-z])(?:eeg|eog|emg|gyro|v?batt|snor|airflow|thora|abdo|packet|digital|pulse"
    r"|(?:eda|egg|bvp|acc|chin|loc|roc|flow|rssi|fp[12z]|[fcpo]z)(?![a-z]))"
    r"|^[fcpot]\d\W+(?:[fcpotam]\d|ref|le|avg)$",  # an EEG derivation, such as C4-A1
    re.IGNORECASE,
)
_ECG = re.compile(
    r"(?<![a-z])e[ck]g|(?-i:E[CK]G)|ele[ck]t?t?ro[ck]ardio|экг|心電|心电|심전도"
    r"|^(?:i{1,3}|-?av[rlf]|v\dr?|v[xyz]?|mli{1,3}|mcl\d?|(?:ml|cm|cc|cs)\d|d[1-4]|v\d-v\d)(?:#\d+)?$",
    re.IGNORECASE,
)

_RATE_HZ = 200
_QRS_BAND_HZ = 8, 30
_LONGEST_BEAT_S = 2
_FEWEST_STEP_SIZES = 9


class Kind(Enum):
    ECG = auto()
    UNKNOWN = auto()
    OTHER = auto()


def kind_of(name: str) -> Kind:
    """By a canonical name."""
    if NOT_A_VOLTAGE.search(name) or _ABOUT_AN_ECG.search(name):
        return Kind.OTHER
    if _ECG.search(name):
        return Kind.ECG
    return Kind.OTHER if _OTHER.search(name) else Kind.UNKNOWN


def is_analogue(values: Floats) -> bool:
    """Whether it moves more freely than a constant, a counter or a digital pin."""
    return len(np.unique(np.diff(values).round(9))) >= min(_FEWEST_STEP_SIZES, len(values) // 4)


def has_heartbeats(values: Floats, rate_hz: float) -> bool:
    """Whether it holds sharp peaks that are alike, stand out, and come at a heart's pace."""
    from scipy.signal import butter, find_peaks, sosfiltfilt  # slow to import, and seldom needed

    window, reach = _LONGEST_BEAT_S * _RATE_HZ, _RATE_HZ // 8
    signal = resample(values, rate_hz, _RATE_HZ)
    if len(signal) < window or not is_analogue(values):
        return False

    def filtered(low_hz: float) -> Floats:
        band = butter(3, (low_hz, _QRS_BAND_HZ[1]), "bandpass", fs=_RATE_HZ, output="sos")
        return sosfiltfilt(band, signal)

    def usual_peak(wave: Floats) -> float:
        windows = np.abs(wave[: len(wave) // window * window]).reshape(-1, window)
        return float(np.median(windows.max(axis=1)))

    qrs = filtered(_QRS_BAND_HZ[0])
    height = usual_peak(qrs)
    # Noise and hum have no quiet between their peaks. A pulse wave is too slow for this band.
    if height <= 6 * np.quantile(np.abs(qrs), 0.4) or height < 0.2 * usual_peak(filtered(1)):
        return False
    peaks = find_peaks(np.abs(qrs[reach:-reach]), height=height / 2, distance=2 * reach)[0]
    if len(peaks) < 2:
        return False
    beats = qrs[peaks[:, None] + np.arange(2 * reach)]
    likeness = np.corrcoef(beats)[np.triu_indices(len(beats), 1)]
    return bool(np.quantile(likeness, 0.75) > 0.9)
