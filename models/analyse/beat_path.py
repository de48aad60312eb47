"""`ecg_beat_path`, which is one `qrs` with the engines of `delineate` and `fqrs`: its model."""

import numpy as np

from cardiocore.models.analyse.delineate import report as waves
from cardiocore.models.analyse.delineate.core import CORE as DELINEATE
from cardiocore.models.analyse.delineate.model import delineate
from cardiocore.models.analyse.fqrs.core import CORE as FQRS
from cardiocore.models.analyse.fqrs.model import analyse
from cardiocore.models.analyse.fqrs.report import Complex, parse_reports
from cardiocore.models.analyse.qrs.report import Flag
from cardiocore.models.arrays import Ints
from cardiocore.models.streams import ABSENT

# Without the two cores' own top modules.
SOURCES = (*dict.fromkeys(DELINEATE.sources[:-1] + FQRS.sources[:-1]), "analyse/ecg_beat_path.v")


def _shape_words(shape: Complex) -> tuple[int, int, int]:
    heights = [0, *(turn.height_uv for turn in shape.turns)]
    sizes = (max(heights), max(heights) - min(heights)) if shape.turns else (ABSENT,) * 2
    return sizes[0], sizes[1], shape.words()[-1]


def measure_beats(samples: Ints) -> Ints:
    """A row of unsigned words for each report on one lead."""
    measured = delineate(samples).stream().data.reshape(-1, waves.WORDS)
    reports, complexes = parse_reports(analyse(samples))
    shapes = np.full((len(reports), 3), ABSENT)
    shapes[reports.has(Flag.BEAT)] = np.reshape(list(map(_shape_words, complexes)), (-1, 3))
    return np.hstack([measured, shapes & 0xFFFF])
