"""Which channels to analyse when the user names none: by their names, then by their samples."""

import re
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.records.channels import Voltages
from cardiocore.models.records.leads import Kind, default_leads
from cardiocore.models.records.read import open_voltages, read_record
from cardiocore.models.records.record import Record
from cardiocore.models.records.resample import resample

_INSPECTED_S = 30
_Pick = Callable[[Sequence[str]], Sequence[str]]
_SAYS_ECG = re.compile("e[ck]g", re.IGNORECASE)
# D1 is a Holter lead, a board's pin or an EEG cap's electrode. V is a chest lead or a supply.
_PIN_OR_LEAD = re.compile(r"d\d|v", re.IGNORECASE)
_SCALP_ELECTRODE = re.compile(r"[cfopt]\d", re.IGNORECASE)
_RATE_HZ = 200
_QRS_BAND_HZ = 8, 30
_LONGEST_BEAT_S = 2
_FEWEST_STEP_SIZES = 9


def choose_leads(
    source: str, pick: _Pick = default_leads, *, fs: float | None = None, units: str | None = None
) -> list[str]:
    """What `pick` takes from the channels that are ECGs. In doubt, it lists them and stops."""
    voltages = open_voltages(source, fs, units)
    read = partial(read_record, source, seconds=_INSPECTED_S, fs=fs, units=units)
    named, unknown = _candidates(voltages)
    if named:
        if len(alike := list(filter(_SAYS_ECG.search, named))) > 1:
            idle = [name for name in alike if not _holds(read, name, beats=False)]
            named = [name for name in named if name not in idle] or named
        leads = named
        if pick(named) != pick(named + unknown):
            leads = named + [n for n in unknown if _holds(read, n, beats=True)]
    elif len(unknown) == len(voltages.names) == 1:
        leads = unknown
    else:
        leads = _by_content(read(unknown), voltages, unknown, pick) if unknown else []
    if not leads:
        raise InputError(
            f"{source}: no channel is clearly an ECG, by its name or its first {_INSPECTED_S} s; "
            f"choose with --leads from {', '.join(voltages.names)}"
        )
    chosen, working = pick(leads), [name for name in leads if name not in voltages.dead]
    return list(pick(working) if working and set(chosen) <= voltages.dead else chosen)


def _candidates(voltages: Voltages) -> tuple[list[str], list[str]]:
    """The channels that are ECGs by name, and those that may be. D1 or C3 depends on the others."""
    named, unknown = voltages.leads_of(Kind.ECG), voltages.leads_of(Kind.UNKNOWN)
    if unknown or any(map(_SAYS_ECG.search, named)):
        doubted = {*unknown, *filter(_PIN_OR_LEAD.fullmatch, named)}
        unknown = [name for name in voltages.names if name in doubted]
        named = [name for name in named if name not in unknown]
    if voltages.leads_of(Kind.OTHER):
        unknown = [name for name in unknown if not _SCALP_ELECTRODE.fullmatch(name)]
    return named, unknown


def _by_content(record: Record, voltages: Voltages, names: list[str], pick: _Pick) -> list[str]:
    """Of channels whose names do not tell, those with heartbeats, or all if no choice is needed."""
    channels = dict(zip(names, record.mv.T, strict=True))
    live = [name for name in names if _is_analogue(channels[name])]
    if beating := [name for name in live if _has_heartbeats(channels[name], record.rate_hz)]:
        return beating
    # WFDB numbers the signals of one recorder, such as noise1 and noise2.
    if voltages.is_wfdb and len({re.sub(r"\d", "", name) for name in voltages.names}) == 1:
        return live or names
    nothing_to_choose = live and len(pick(live)) >= len(live)
    return live if nothing_to_choose and not voltages.leads_of(Kind.OTHER) else []


def _holds(read: Callable[[Sequence[str]], Record], name: str, beats: bool) -> bool:
    """Whether a channel holds an analogue signal, and with `beats`, one with heartbeats."""
    try:
        record = read([name])
    except InputError:
        return False  # a spare channel that cannot be read must not block the named leads
    values = record.mv[:, 0]
    return _has_heartbeats(values, record.rate_hz) if beats else _is_analogue(values)


def _is_analogue(values: Floats) -> bool:
    """Whether it moves more freely than a constant, a counter or a digital pin."""
    return len(np.unique(np.diff(values).round(9))) >= min(_FEWEST_STEP_SIZES, len(values) // 4)


def _has_heartbeats(values: Floats, rate_hz: float) -> bool:
    """Whether it holds sharp peaks that are alike, stand out, and come at a heart's pace."""
    from scipy.signal import butter, find_peaks, sosfiltfilt  # slow to import, and seldom needed

    window, reach = _LONGEST_BEAT_S * _RATE_HZ, _RATE_HZ // 8
    signal = resample(values, rate_hz, _RATE_HZ)
    if len(signal) < window or not _is_analogue(values):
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
