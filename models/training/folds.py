"""Cross-validation's folds, which keep each patient's records together."""

from collections.abc import Mapping

import numpy as np


def patient_folds(
    patients: Mapping[str, str], count: int, seed: int, kinds: Mapping[str, object] | None = None
) -> list[list[str]]:
    """The records that each fold holds out, given each record's patient.

    Patients are dealt out one kind after another, so that each fold has its share of each kind.
    With fewer patients than `count`, each is a fold.
    """
    kind_of = {patients[record]: str((kinds or {}).get(record)) for record in sorted(patients)}
    people = sorted(kind_of)
    shuffled = [people[place] for place in np.random.default_rng(seed).permutation(len(people))]
    dealt = sorted(shuffled, key=kind_of.__getitem__)
    fold_of = {patient: place % count for place, patient in enumerate(dealt)}
    folds: list[list[str]] = [[] for _ in range(min(count, len(people)))]
    for record in sorted(patients):
        folds[fold_of[patients[record]]].append(record)
    return folds
