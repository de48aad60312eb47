import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import canonical_lead, default_leads, record_of, select_leads
from cardiocore.models.records.leads import distinct_names


@pytest.mark.parametrize(
    ("spelling", "lead"),
    [
        ("avr", "aVR"),
        (" v2 ", "V2"),
        ("Lead I (Einthoven)", "I"),
        ("ECG lead II", "II"),
        ("MDC_ECG_LEAD_AVF", "aVF"),
        ("ECG-V5", "V5"),
        ("DIII", "III"),
        ("mlii", "MLII"),
        ("-aVR", "-aVR"),
        ("ECG 1", "ECG 1"),
        ("ECG", "ECG"),
        ("C3", "C3"),
    ],
)
def test_canonical_names(spelling, lead):
    assert canonical_lead(spelling) == lead


def test_repeated_and_empty_names_become_distinct():
    assert distinct_names(["ii", "II", "", "II#2"]) == ["II", "II#3", "ch3", "II#2"]


@pytest.mark.parametrize(
    ("names", "count", "chosen"),
    [
        (["V2", "III", "II", "I"], 3, ["I", "II", "V2"]),
        (["I", "V1", "II", "V5"], 3, ["I", "V1", "II"]),
        (["MLII", "V5"], 3, ["MLII", "V5"]),
        (["V5", "MLII"], 1, ["MLII"]),
        (["I", "MLII", "II"], 1, ["II"]),
        (["V5", "V2"], 1, ["V5"]),
    ],
)
def test_default_leads(names, count, chosen):
    assert default_leads(names, count) == chosen


def test_selection_reorders_every_array():
    record = select_leads(record_of(np.array([[2, 4, 6]])), ["iii", "lead i"])
    assert record.leads == ("III", "I")
    assert record.mv.tolist() == [[0.003, 0.001]]
    assert record.integers.values.tolist() == [[6, 2]]
    assert record.invalid.shape == (1, 2)


@pytest.mark.parametrize(
    ("leads", "message"),
    [
        (["v2"], "no lead V2; it has I, II"),
        (["ii", "Lead II"], "II is asked for more than once"),
        ([], "no lead was asked for"),
    ],
)
def test_bad_selections_are_explained(leads, message):
    with pytest.raises(InputError, match=message):
        select_leads(record_of(np.zeros((1, 2))), leads)
