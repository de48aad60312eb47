"""Each electrode comes off for a second, and the circuit and `acquire` must say so."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.acquire.acquire.electrodes import flagged
from cardiocore.models.arrays import Bools
from cardiocore.models.evaluation import Cell, Scores, Table
from cardiocore.scripts.studies.frontend.chain import acquired
from cardiocore.scripts.studies.frontend.spice import CHANNELS, ELECTRODES, Circuit
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Hum, Pins, play
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.exhibits import column

FAULTS: dict[str, Sequence[str]] = {name: [name] for name in ELECTRODES} | {"all": ELECTRODES}
LEADS = ("I", "II", "chest")
OFF_MS, BACK_MS, END_MS = 200, 1200, 2700


def come_off(circuit: Circuit, fault: str) -> Pins:
    """There is no heartbeat, so what is left at the output is error."""
    off_s = dict.fromkeys(FAULTS[fault], (OFF_MS / RATE_HZ, BACK_MS / RATE_HZ))
    still = np.zeros((END_MS, len(CHANNELS)))
    return play(circuit, still, Hum(circuit.mains_hz, 0), off_s, steps_per_sample=1)


def flags_of(runs: Sequence[Pins], bench: Bench) -> Bools:
    """From `acquire`, on all the faults in turn; shaped (faults, samples, leads)."""
    in_turn = Pins(np.vstack([run.mv for run in runs]), np.vstack([run.loose for run in runs]))
    _, fault_words = acquired(in_turn, LEADS, bench)
    flags = np.stack([flagged(fault_words, "loose", lead) for lead in range(len(LEADS))], axis=-1)
    return flags.reshape(-1, END_MS, len(LEADS))


def _rise_ms(high: Bools) -> float:
    """Until every lead is high. A lead that is high too early, or never, gives NaN."""
    every = high.all(axis=1)
    return float(every.argmax() - OFF_MS) if every.any() and not high[:OFF_MS].any() else np.nan


def _row(fault: str, pins: Pins, flags: Bools) -> dict[str, Cell]:
    # Only the chest electrode is outside the driven leg's loop, and so affects one lead alone.
    affected = np.arange(len(LEADS)) == LEADS.index(fault) if fault in LEADS else slice(None)
    cleared = max(np.flatnonzero(flags.any(axis=1)), default=END_MS - 1) + 1
    left_mv = np.abs(pins.mv[cleared:] - pins.mv[0])
    return {
        "electrode": fault,
        "leads_flagged": " ".join(np.array(LEADS)[flags.any(axis=0)]),
        "pin_delay_ms": _rise_ms(pins.loose[:, affected]),
        "flag_delay_ms": _rise_ms(flags[:, affected]),
        "clear_delay_ms": float(cleared - BACK_MS) if left_mv.size else np.nan,
        "baseline_error_uv": 1000 * float(left_mv.max()) if left_mv.size else np.nan,
    }


def fault_rows(runs: Sequence[Pins], flags: Bools) -> Table:
    return [_row(*each) for each in zip(FAULTS, runs, flags, strict=True)]


def fault_scores(rows: Table) -> Scores:
    """A fault that was missed leaves its score undefined, which fails any requirement."""
    keys = ("pin_delay_ms", "flag_delay_ms", "clear_delay_ms", "baseline_error_uv")
    return {f"max_{key}": column(rows, key).max() for key in keys}
