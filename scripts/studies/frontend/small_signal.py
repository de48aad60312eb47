"""The response and common-mode rejection of a board from AC analyses, and their spread."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Scores
from cardiocore.scripts.studies.frontend import spice
from cardiocore.scripts.studies.frontend.spice import ADC_NODES, Circuit, Values, columns, keep
from cardiocore.scripts.studies.shared.cohort import with_progress

_EXPONENTS = range(5)
_MIDBAND_HZ = 10
_NYQUIST_HZ = 500
_DRIFT_HZ = 0.2
_HALF_POWER_DB = -10 * np.log10(2)
_HELD, _LIMIT = (
    [f"xfront.x{channel}.xlead_off.{node}" for channel in spice.CHANNELS]
    for node in ("held", "limit")
)

_BOARDS_IN_A_DECK = 20


@dataclass(frozen=True)
class Curve:
    """`db` is shaped (frequencies, channels)."""

    hz: Floats
    db: Floats

    def at(self, hz: float) -> Floats:
        return np.array([np.interp(np.log(hz), np.log(self.hz), db) for db in self.db.T])


@dataclass(frozen=True)
class Board:
    """`response` is against the gain at 10 Hz. `figures` has one entry for each channel."""

    response: Curve
    rejection: Curve
    undriven_rejection: Curve
    figures: list[Scores]


def _db(ratio: Floats) -> Floats:
    return 20 * np.log10(np.abs(ratio))


def _stimulate(nodes: Sequence[str]) -> list[str]:
    return [f"alter @v{node}[acmag] = {node in nodes:d}" for node in (*spice.LEAD_NODES, "mains")]


def _gain_pins(exponent: int) -> list[str]:
    return [f"alter v{pin} = {5 * (exponent >> n & 1)}" for n, pin in enumerate(spice.GAIN_NODES)]


def _on_each(
    circuit: Circuit, boards: Sequence[Values], commands: Sequence[str]
) -> list[list[spice.Vectors]]:
    fittings = ([f"alter {name} = {value:.9g}" for name, value in one.items()] for one in boards)
    every = [command for fitting in fittings for command in (*fitting, *commands)]
    analyses = spice.run(circuit.lines({}), every).analyses
    each = len(analyses) // len(boards)
    return [analyses[start : start + each] for start in range(0, len(analyses), each)]


def _differential_commands(mains_hz: int) -> list[str]:
    commands = [*_stimulate(spice.LEAD_NODES), *_gain_pins(0)]
    commands += keep(f"ac dec 50 {mains_hz / 1e4} {mains_hz * 20}", ADC_NODES)
    commands += keep(f"ac lin 3 {mains_hz - _DRIFT_HZ} {mains_hz + _DRIFT_HZ}", ADC_NODES)
    for exponent in _EXPONENTS:
        commands += _gain_pins(exponent)
        commands += keep(f"ac lin 1 {_MIDBAND_HZ} {_MIDBAND_HZ}", ADC_NODES)
    return [*commands, *keep("op", [*ADC_NODES, *_HELD, *_LIMIT])]


def _half_power_hz(hz: Floats, db: Floats) -> float:
    """Where the curve first rises through -3 dB."""
    above = int(np.argmax(db > _HALF_POWER_DB))
    edge = slice(above - 1, above + 1)
    return float(np.exp(np.interp(_HALF_POWER_DB, db[edge], np.log(hz[edge]))))


def _differential(analyses: Sequence[spice.Vectors]) -> tuple[Curve, dict[str, Floats]]:
    sweep, near_mains, *settings, rest = analyses
    midband = np.array([columns(setting, ADC_NODES)[0] for setting in settings])
    gains = np.abs(midband)
    steps = gains[1:] / gains[:-1] / 2 - 1
    response = Curve(sweep["frequency"].real, _db(columns(sweep, ADC_NODES) / gains[0]))
    notch_db = -_db(columns(near_mains, ADC_NODES) / gains[0])
    hz = response.hz
    return response, {
        "gain": gains[0],
        "top_gain": gains[-1],
        "gain_step_error_percent": 100 * np.abs(steps).max(axis=0),
        "low_corner_hz": np.array([_half_power_hz(hz, db) for db in response.db.T]),
        "high_corner_hz": np.array([_half_power_hz(hz[::-1], db[::-1]) for db in response.db.T]),
        "delay_ms": -1000 * np.angle(midband[0]) / (2 * np.pi * _MIDBAND_HZ),
        "nyquist_loss_db": -response.at(_NYQUIST_HZ),
        "notch_db": notch_db[1],
        "drifted_notch_db": notch_db.min(axis=0),
        "top_gain_offset_mv": 1000 * (columns(rest, ADC_NODES)[0] - spice.MID_V),
        "loose_margin_mv": 1000 * (columns(rest, _LIMIT) - columns(rest, _HELD))[0],
    }


def _rejections(circuit: Circuit, boards: Sequence[Values]) -> list[list[Curve]]:
    """For each board, against the voltage that the mains would put on the body, and that it does.

    The notch is left out, as it would hide the figure.
    """
    sweep = f"ac dec 10 {circuit.mains_hz / 100} {circuit.mains_hz * 10}"
    commands = [*_stimulate(spice.LEAD_NODES), *keep(sweep, ADC_NODES)]
    commands += [*_stimulate(["mains"]), *keep(sweep, [*ADC_NODES, "xbody.trunk"])]
    circuit, curves = replace(circuit, notched=False), []
    for signal, hum in _on_each(circuit, boards, commands):
        at_input = columns(hum, ADC_NODES) / columns(signal, ADC_NODES)
        sources = (spice.parts_of(circuit).mains_share, hum["xbody.trunk"][:, None])
        curves.append([Curve(hum["frequency"].real, _db(source / at_input)) for source in sources])
    return curves


def measure(circuit: Circuit, boards: Sequence[Values]) -> list[Board]:
    """Each board is the values that differ from the one before; the first, from the netlists'."""
    mains_hz, measured = circuit.mains_hz, []
    for analyses, (driven, amplifier), (undriven, _) in zip(
        _on_each(circuit, boards, _differential_commands(mains_hz)),
        _rejections(circuit, boards),
        _rejections(replace(circuit, driven=False), boards),
        strict=True,
    ):
        response, figures = _differential(analyses)
        figures |= {
            "amplifier_rejection_db": amplifier.at(mains_hz),
            "undriven_rejection_db": undriven.at(mains_hz),
            "rejection_db": driven.at(mains_hz),
        }
        by_channel = zip(*(values.tolist() for values in figures.values()), strict=True)
        channels = [dict(zip(figures, values, strict=True)) for values in by_channel]
        measured.append(Board(response, driven, undriven, channels))
    return measured


def drawn_boards(
    circuit: Circuit, count: int, tolerance_percent: float, seed: int, jobs: int | None
) -> list[Board]:
    """The Monte Carlo: each board has its own random values of the parts."""
    parts = spice.parts_of(circuit)
    draws = [parts.drawn(tolerance_percent, seed, board) for board in range(count)]
    decks = [draws[n : n + _BOARDS_IN_A_DECK] for n in range(0, count, _BOARDS_IN_A_DECK)]
    measured = with_progress(f"{count} boards", partial(measure, circuit), decks, jobs)
    return [board for deck in measured for board in deck]


def spreads(nominal: Board, boards: Sequence[Board]) -> dict[str, Scores]:
    """Each figure on the nominal board's first channel, and over every channel of the others."""
    found = {}
    for key, value in nominal.figures[0].items():
        drawn = np.array([figures[key] for board in boards for figures in board.figures])
        least, median, most = np.percentile(drawn, (0, 50, 100)).tolist()
        found[key] = {"nominal": value, "min": least, "median": median, "max": most}
    return found
