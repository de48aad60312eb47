import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from wfdb.processing import compare_annotations

from cardiocore.models.metrics.beats import match_beats


def matched(annotated, detected, aside=()):
    found = match_beats(np.array(annotated, float), np.array(detected, float), aside)
    pairs = list(zip(found.annotated.tolist(), found.detected.tolist(), strict=True))
    return pairs, found.missed.tolist(), found.false.tolist()


@pytest.mark.parametrize(
    ("annotated", "detected", "wanted"),
    [
        ([1, 2], [1.15, 1.849], ([(0, 0)], [1], [1])),
        ([1], [0.9, 1.02], ([(0, 1)], [], [0])),
        ([1, 1.2], [1.12], ([(1, 0)], [0], [])),
        ([1, 1.2], [1.12, 1.21], ([(0, 0), (1, 1)], [], [])),
        ([], [1], ([], [], [0])),
        ([1], [], ([], [0], [])),
    ],
)
def test_each_beat_pairs_once_within_150_ms(annotated, detected, wanted):
    assert matched(annotated, detected) == wanted


def test_a_span_set_aside_counts_neither_way():
    assert matched([1, 2, 3.05, 4], [1.5, 2, 2.95], [(0, 3)]) == ([(2, 2)], [3], [])


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(st.integers(700, 1500), st.integers(-190, 190)), min_size=2, max_size=30))
def test_the_counts_equal_those_of_wfdb(steps):
    annotated = np.cumsum([interval for interval, _ in steps])
    detected = annotated + [error for _, error in steps]
    theirs = compare_annotations(annotated, detected, 151)
    assert list(map(len, matched(annotated / 1000, detected / 1000))) == [
        theirs.tp,
        theirs.fn,
        theirs.fp,
    ]
