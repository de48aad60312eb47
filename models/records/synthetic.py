"""Made-up beats whose marks are known, in chip counts at 1 kHz."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records.chip import COUNTS_PER_MV

_P_MS, _T_MS = 100, 200


@dataclass(frozen=True)
class Beat:
    """Half sines for P and T, and straight lines for a QRS whose apex of 1 mV is at time 0."""

    pr_ms: int = 160
    qrs_ms: int = 90
    qt_ms: int = 400
    p_mv: float = 0.15
    t_mv: float = 0.3
    st_mv: float = 0
    q_mv: float = 0
    s_mv: float = 0

    @property
    def marks_ms(self) -> Floats:
        onset = -self.qrs_ms / 2
        starts = np.array([onset - self.pr_ms, onset, onset + self.qt_ms - _T_MS])
        return (starts[:, None] + np.outer([_P_MS, self.qrs_ms, _T_MS], [0, 0.5, 1])).ravel()

    def mv(self, ms: Ints) -> Floats:
        p, qrs, t = self.marks_ms.reshape(3, 3)
        bumps = [np.sin(np.interp(ms, wave[::2], [0, np.pi])) for wave in (p, t)]
        q_ms, s_ms = (qrs[0] * (0.6 if self.q_mv else 1), qrs[2] * (0.5 if self.s_mv else 1))
        levels = [0, -self.q_mv, 1, self.st_mv - self.s_mv, self.st_mv, self.st_mv, 0]
        rest = np.interp(ms, [qrs[0], q_ms, 0, s_ms, qrs[2], *t[1:]], levels)
        return self.p_mv * bumps[0] + self.t_mv * bumps[1] + rest

    def at(self, times_ms: list[int], length_ms: int) -> Ints:
        mv = np.sum([self.mv(np.arange(length_ms) - time) for time in times_ms], axis=0)
        return np.rint(COUNTS_PER_MV * mv).astype(np.int64)
