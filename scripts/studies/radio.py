"""The error rates of dsss's samples through noise, beside the theory."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Table
from cardiocore.models.link.dsss import reference
from cardiocore.models.link.dsss.bursts import read_bursts
from cardiocore.models.link.dsss.channel import Channel
from cardiocore.models.link.dsss.core import CORE
from cardiocore.models.link.dsss.frames import LONGEST_FRAME, MOST_PAYLOAD
from cardiocore.models.link.dsss.hardware import RADIO
from cardiocore.models.link.dsss.receiver import receive, received_frames
from cardiocore.models.records import record_of
from cardiocore.models.settings import Option, Settings
from cardiocore.models.streams import Transfers
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.report.canvas import ACCENT, INK, PAGE_WIDTH_INCHES, data_uri, house_style
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.trial import prepare_job

FRAMES = Option("FRAMES", 400, range(1, 100_001), "frames at each noise level")
SEED = Option("SEED", 0, range(1 << 31), "of the bytes, the offsets and the noise")
_LEVELS_DB = (3, 4, 5, 6, 7, 8, 9, 10)
# The RTL sends so many; each then meets other noise, again and again.
_DISTINCT_FRAMES = 64
# The delimiter and the length must arrive too.
_FRAME_SYMBOLS = 2 * (LONGEST_FRAME + 2)
_THEORIES = {
    "orthogonal": reference.orthogonal_symbol_error_rate,
    "bound": reference.symbol_error_bound,
}


def _transmit(frames: int, seed: int) -> tuple[Transfers, int]:
    """The RTL's samples of full frames of random bytes, and the cycles that they took."""
    job = prepare_job(CORE, record_of(np.zeros((1, 1), dtype=np.int64)))
    data = np.random.default_rng(seed).bytes(frames * MOST_PAYLOAD)
    job = replace(job, inputs={"s_axis": Transfers.of_bytes(data)})
    run = run_bulk(CORE, [job])
    if mismatch := compare_with_model(CORE, [job], run.outputs):
        raise RtlError(str(mismatch))
    return run.outputs[RADIO.name], run.cycles


def _theory(ebn0_db: float) -> dict[str, float]:
    symbols = {name: rate(ebn0_db) for name, rate in _THEORIES.items()}
    return {f"symbol_{name}": rate for name, rate in symbols.items()} | {
        f"frame_{name}": 1 - (1 - rate) ** _FRAME_SYMBOLS for name, rate in symbols.items()
    }


def _measure(beats: Transfers, frames: int, seed: int, ebn0_db: int) -> dict[str, float]:
    rng, most_ppm = np.random.default_rng([seed, ebn0_db]), reference.MOST_OFFSET_PPM
    sent = list(zip(read_bursts(beats), received_frames(beats), strict=True))
    lost = wrong = symbols = 0
    for turn in range(frames):
        burst, frame = sent[turn % len(sent)]
        channel = Channel(ebn0_db, rng.uniform(-most_ppm, most_ppm))
        heard = [each.data for each in receive(channel.carry(burst, rng))]
        lost += frame.data not in heard
        for data in (data for data in heard if len(data) == len(frame.data)):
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


def _image(rows: Sequence[dict[str, float]]) -> str:
    levels = np.linspace(_LEVELS_DB[0], _LEVELS_DB[-1], 36)
    theory = [_theory(level) for level in levels]
    curves = {
        "orthogonal": ("16 orthogonal signals", "-"),
        "bound": ("the standard's 16, union bound", "--"),
    }
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 3.6), layout="constrained")
        for axes, unit in zip(figure.subplots(1, 2), ("symbol", "frame"), strict=True):
            for name, (label, line) in curves.items():
                rates = [point[f"{unit}_{name}"] for point in theory]
                axes.semilogy(levels, rates, line, color=INK, linewidth=0.8, label=label)
            measured = [row[f"{unit}_error_rate"] or np.nan for row in rows]
            axes.semilogy(_LEVELS_DB, measured, "o", color=ACCENT, label="RTL and receiver")
            axes.set(xlabel="Eb/N0, dB", ylabel=f"{unit} error rate")
            # The usual labels are mathematics, which the house style leaves as text.
            axes.yaxis.set_major_formatter("{x:g}")
            axes.legend()
        return data_uri(figure)


class RadioStudy(Study):
    summary = "The error rate of dsss's frames through noise, beside the theory"
    options = (FRAMES, SEED)
    headline = ("lost_frames_at_9_db", "lost_frames_at_10_db")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        frames, seed = int(settings[FRAMES.name]), int(settings[SEED.name])
        beats, cycles = _transmit(min(frames, _DISTINCT_FRAMES), seed)
        with Progress("radio: receiving") as progress:
            rows = in_parallel(partial(_measure, beats, frames, seed), _LEVELS_DB, jobs, progress)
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
            [Picture("Error rates", _image(rows), "A level with no error has no point.")],
            facts={"bit_exact": True, "cycles": cycles},
            simulator="verilator",
        )


STUDY = RadioStudy()
