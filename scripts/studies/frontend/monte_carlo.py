"""Many boards, each with its own draw of the parts, and the spread of their figures."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from cardiocore.models.evaluation import Scores, Table
from cardiocore.scripts.studies.frontend.parts import parts_of
from cardiocore.scripts.studies.frontend.small_signal import Board, measure
from cardiocore.scripts.studies.frontend.spice import CHANNELS, Circuit
from cardiocore.scripts.studies.shared.cohort import with_progress

_BOARDS_IN_A_DECK = 20


def drawn_boards(
    circuit: Circuit, count: int, tolerance_percent: float, seed: int, jobs: int | None
) -> list[Board]:
    draws = [parts_of(circuit).drawn(tolerance_percent, seed, board) for board in range(count)]
    decks = [draws[n : n + _BOARDS_IN_A_DECK] for n in range(0, count, _BOARDS_IN_A_DECK)]
    measured = with_progress(f"{count} boards", partial(measure, circuit), decks, jobs)
    return [board for deck in measured for board in deck]


def channel_rows(boards: Sequence[Board]) -> Table:
    return [
        {"board": number, "channel": channel, **figures}
        for number, board in enumerate(boards)
        for channel, figures in zip(CHANNELS, board.figures, strict=True)
    ]


def spreads(nominal: Board, boards: Sequence[Board]) -> dict[str, Scores]:
    """Each figure on the nominal board's first channel, and over every channel of the others."""
    found = {}
    for key, value in nominal.figures[0].items():
        drawn = np.array([figures[key] for board in boards for figures in board.figures])
        least, median, most = np.percentile(drawn, (0, 50, 100)).tolist()
        found[key] = {"nominal": value, "min": least, "median": median, "max": most}
    return found
