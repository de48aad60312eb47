"""The error rates of dsss's samples through noise, beside the theory."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import Table
from cardiocore.models.link.dsss import reference
from cardiocore.models.link.dsss.channel import Channel
from cardiocore.models.link.dsss.core import CORE
from cardiocore.models.link.dsss.frames import LONGEST_FRAME, MOST_PAYLOAD
from cardiocore.models.link.dsss.hardware import RADIO, read_bursts
from cardiocore.models.link.dsss.receiver import receive, received_frames
from cardiocore.models.records import record_of
from cardiocore.models.settings import Option, Settings
from cardiocore.models.streams import Transfers
from cardiocore.scripts.report.canvas import ACCENT, INK
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import with_progress
from cardiocore.scripts.studies.shared.exhibits import picture
from cardiocore.scripts.study import Exhibit, Findings, Study
from cardiocore.tb.harness.trial import prepare_job

FRAMES = Option("FRAMES", 400, range(1, 100_001), "frames at each noise level")
SEED = Option("SEED", 0, range(1 << 31), "of the bytes, the offsets and the noise")
_LEVELS_DB = (3, 4, 5, 6, 7, 8, 9, 10)
# The RTL sends so many; each then meets other noise, again and again.
_DISTINCT_FRAMES = 64
# The delimiter and the length must arrive too.
_FRAME_SYMBOLS = 2 * (LONGEST_FRAME + 2)
# Each theory's symbol error rate, with the label and the line of its curve.
_THEORIES = {
    "orthogonal": (reference.orthogonal_symbol_error_rate, "16 orthogonal signals", "-"),
    "bound": (reference.symbol_error_bound, "the standard's 16, union bound", "--"),
}


def _transmit(frames: int, seed: int, bench: Bench) -> Transfers:
    """The RTL's samples of full frames of random bytes."""
    job = prepare_job(CORE, record_of(np.zeros((1, 1), dtype=np.int64)))
    data = np.random.default_rng(seed).bytes(frames * MOST_PAYLOAD)
    job = replace(job, inputs={"s_axis": Transfers.of_bytes(data)})
    return bench.bit_exact(CORE, job)[RADIO.name]


def _theory(ebn0_db: float) -> dict[str, float]:
    symbols = {name: rate(ebn0_db) for name, (rate, *_) in _THEORIES.items()}
    return {f"symbol_{name}": rate for name, rate in symbols.items()} | {
        f"frame_{name}": 1 - (1 - rate) ** _FRAME_SYMBOLS for name, rate in symbols.items()
    }


def _measure(samples: Transfers, frames: int, seed: int, ebn0_db: int) -> dict[str, float]:
    rng, most_ppm = np.random.default_rng([seed, ebn0_db]), reference.MOST_OFFSET_PPM
    sent = list(zip(read_bursts(samples), received_frames(samples), strict=True))
    lost = wrong = symbols = 0
    for number in range(frames):
        burst, frame = sent[number % len(sent)]
        channel = Channel(ebn0_db, rng.uniform(-most_ppm, most_ppm))
        decoded = [each.data for each in receive(channel.carry(burst, rng))]
        lost += frame.data not in decoded
        for data in (data for data in decoded if len(data) == len(frame.data)):
            differs = reference.to_symbols(data) != reference.to_symbols(frame.data)
            wrong, symbols = wrong + int(differs.sum()), symbols + len(differs)
    return {
        "ebn0_db": ebn0_db,
        "lost_frames": lost,
        "wrong_symbols": wrong,
        "symbol_error_rate": wrong / symbols if symbols else np.nan,
        "frame_error_rate": lost / frames,
        **_theory(ebn0_db),
    }


@picture("Error rates", 3.6)
def _error_rates(figure: Figure, rows: Sequence[dict[str, float]]) -> str:
    levels = np.linspace(_LEVELS_DB[0], _LEVELS_DB[-1], 36)
    theory = [_theory(level) for level in levels]
    for axes, unit in zip(figure.subplots(1, 2), ("symbol", "frame"), strict=True):
        for name, (_, label, line) in _THEORIES.items():
            rates = [point[f"{unit}_{name}"] for point in theory]
            axes.semilogy(levels, rates, line, color=INK, linewidth=0.8, label=label)
        measured = [row[f"{unit}_error_rate"] or np.nan for row in rows]
        axes.semilogy(_LEVELS_DB, measured, "o", color=ACCENT, label="RTL and receiver")
        axes.set(xlabel="Eb/N0, dB", ylabel=f"{unit} error rate")
        # The usual labels are mathematics, which the house style leaves as text.
        axes.yaxis.set_major_formatter("{x:g}")
        axes.legend()
    return "A level with no error has no point."


class RadioStudy(Study):
    summary = "The error rate of dsss's frames through noise, beside the theory"
    options = (FRAMES, SEED)
    headline = ("lost_frames_at_9_db", "lost_frames_at_10_db")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        frames, seed = int(settings[FRAMES.name]), int(settings[SEED.name])
        bench = Bench("verilator")
        sent = _transmit(min(frames, _DISTINCT_FRAMES), seed, bench)
        rows = with_progress("receiving", partial(_measure, sent, frames, seed), _LEVELS_DB, jobs)
        table: Table = [{**row} for row in rows]
        caption = (
            "Symbols are counted in the frames found with the right length. The theory is for a "
            "detector that knows the time and the frequency, but not the phase."
        )
        return Findings(
            f"The RTL's samples of {LONGEST_FRAME}-byte frames, {frames} at each level, through "
            "simulated white noise at a random time, phase and crystal offset within "
            f"±{reference.MOST_OFFSET_PPM} ppm, into the receiver in Python.",
            {f"lost_frames_at_{row['ebn0_db']}_db": row["lost_frames"] for row in rows},
            [Exhibit("errors", "Error rates", table, caption, [*rows[0]])],
            [_error_rates(rows)],
            facts=bench.facts,
            simulator=bench.simulator,
        )


STUDY = RadioStudy()
