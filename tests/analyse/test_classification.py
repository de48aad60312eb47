import numpy as np
import pytest
from scipy.special import ndtr

from cardiocore.models.metrics.classification import (
    Subject,
    auc,
    auc_interval,
    classification,
    subjects_of,
)


def subject(patient, positive, *scores):
    return Subject(patient, positive, np.array(scores, dtype=float))


def test_a_tie_counts_half():
    assert auc(np.array([True, True, False, False]), np.array([2.0, 1, 1, 0])) == 3.5 / 4


def test_the_interval_covers_the_true_auc_on_a_small_cohort():
    rng, positive = np.random.default_rng(0), np.arange(31) < 10
    truth = ndtr(1.2 / np.sqrt(2))
    intervals = [auc_interval(positive, rng.normal(1.2 * positive)) for _ in range(2000)]
    assert 0.93 < np.mean([low <= truth <= high for low, high in intervals]) < 0.98


@pytest.mark.parametrize(
    ("positive", "scores"), [([1, 1, 0, 0], [3, 2, 1, 0]), ([1, 0, 0], [1, 2, 0]), ([], [])]
)
def test_there_is_no_interval_without_evidence_of_spread(positive, scores):
    assert np.isnan(auc_interval(np.array(positive, dtype=bool), np.array(scores))).all()


def test_a_patient_with_many_frames_counts_once():
    found = classification(
        [
            subject("long", True, *[1] * 100),
            subject("missed", True, -3, -3, -3, 1),
            subject("well", False, -1, 0),
        ]
    )
    assert (found["positive_patients"], found["negative_patients"]) == (2, 1)
    assert (found["sensitivity_percent"], found["specificity_percent"]) == (50, 100)
    assert (found["frame_sensitivity_percent"], found["frame_specificity_percent"]) == (62.5, 100)
    assert (found["auc"], found["frame_auc"]) == pytest.approx((0.5, 0.625))


def test_records_pool_by_patient_without_their_nans():
    records = [subject("a", True, 1, np.nan), subject("b", False, np.nan), subject("a", True, 2)]
    (pooled,) = subjects_of(records)
    assert (pooled.patient, pooled.scores.tolist()) == ("a", [1, 2])


def test_one_class_gives_only_its_own_figure():
    found = classification([subject("a", True, 1), subject("b", True, -1)])
    assert found["sensitivity_percent"] == 50
    assert np.isnan([found["auc"], found["auc_low"], found["specificity_percent"]]).all()
