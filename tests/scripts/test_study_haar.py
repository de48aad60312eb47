import numpy as np
import pytest
from sklearn.svm import LinearSVC

from cardiocore.models.records import record_of, write_wfdb
from cardiocore.scripts.studies import haar


def dataset_of(diseased, healthy, gap=0.0, seed=0):
    """Each person's pictures are alike, and unlike everybody else's."""
    rng, labels = np.random.default_rng(seed), np.arange(diseased + healthy) < diseased
    people = rng.normal(size=(len(labels), 1, 3)) + gap * labels[:, None, None]
    return haar.Dataset(labels, people + rng.normal(0, 1e-3, (len(labels), 3, 3)))


def test_the_transform_gives_the_published_example():
    found = haar.haar(np.array([88.0, 88, 89, 90, 92, 94, 96, 97]))
    assert found.tolist() == [91.75, -3, -0.75, -1.75, 0, -0.5, -1, -0.5]


def test_features_are_of_the_two_dimensional_transform():
    coefficients = np.array([5, -1, -2, 0])
    found = haar.features(np.array([[2.0, 4], [6, 8]]))
    np.testing.assert_allclose(found, [0.5, coefficients.std(), 30])


def test_a_picture_is_fitted_to_the_lead_unless_it_has_a_height():
    wave = np.sin(np.linspace(0, 6 * np.pi, 1001))

    def inked_rows(*arguments):
        picture = haar.plotted(*arguments)
        assert picture.shape == (256, 256)
        return np.sum(picture.min(axis=1) < 128)

    assert inked_rows(wave) == inked_rows(5 + wave / 8) > 230
    assert inked_rows(5 + wave, 4) == pytest.approx(128, abs=3)


def test_the_sd_follows_a_traces_noise_and_hardly_its_wave():
    def sd(hertz, noise):
        wave = np.sin(2 * np.pi * hertz * np.arange(1000) / 1000)
        trace = wave + np.random.default_rng(0).uniform(-noise, noise, 1000)
        return haar.features(haar.plotted(trace))[1]

    assert sd(20, 0.02) == pytest.approx(sd(2, 0.02), rel=0.04)
    assert sd(2, 0.3) > 1.1 * sd(2, 0.02)


def test_no_patient_is_on_both_sides_and_each_is_tested_once():
    dataset = dataset_of(9, 21)
    folds = list(haar.folds(dataset, np.random.default_rng(1)))
    assert sorted(np.concatenate([test for _, test in folds])) == list(range(30))
    for (train, test), count in zip(folds, (15, 12), strict=True):
        assert set(train // 3).isdisjoint(test)
        assert len(set(train)) == 2 * count == 2 * dataset.diseased[train // 3].sum()


def test_a_large_database_trains_on_the_published_forty():
    folds = haar.folds(dataset_of(50, 60), np.random.default_rng(1))
    assert [len(train) for train, _ in folds] == [40, 40]


def test_knowing_a_person_is_no_help_but_a_real_difference_is():
    def accuracies(dataset):
        positives = haar.predicted_diseased(dataset, [0])
        return [haar.evaluate(dataset, one[None], 0)["accuracy_percent"] for one in positives]

    assert max(accuracies(dataset_of(100, 100))) < 62
    assert min(accuracies(dataset_of(10, 10, gap=12))) == 100


def test_evaluation_counts_pictures_and_resamples_people():
    positives = np.array([[3, 3, 3, 0, 0, 0, 0, 0, 0], [3, 3, 3, 0, 3, 0, 0, 0, 0]])
    found = haar.evaluate(dataset_of(4, 5), positives, 0)
    assert [found[key] for key in ("tn", "fp", "fn", "tp")] == [13.5, 1.5, 3, 9]
    assert (found["sensitivity_percent"], found["specificity_percent"]) == (75, 90)
    assert found["accuracy_percent"] == 82.5
    assert (found["worst_split_percent"], found["best_split_percent"]) == (77.5, 87.5)
    # Four people, one always missed. Twelve independent pictures would give 50 to 100.
    assert (found["sensitivity_low"], found["sensitivity_high"]) == (25, 100)


def test_a_sharp_smooth_svm_is_the_squared_hinge_svm(monkeypatch):
    monkeypatch.setattr(haar, "SHARPNESS", 500)
    rng, labels = np.random.default_rng(0), np.arange(40) < 20
    train, test = rng.normal(size=(40, 3)) + labels[:, None], rng.normal(size=(500, 3))
    wanted = LinearSVC(C=haar.PENALTY / 2, tol=1e-8).fit(train, labels).predict(test)
    np.testing.assert_array_equal(haar.smooth_svm(train, labels, test), wanted)


def test_the_pnn_weighs_classes_alike_and_answers_far_from_every_example():
    train, labels = np.array([[-1.0]] * 9 + [[1.0]]), np.arange(10) == 9
    test = np.array([[-500], [-0.01], [0.01], [500]])
    found = haar.probabilistic_neural_network(train, labels, test)
    assert found.tolist() == [False, False, True, True]


def write_person(folder, number, reason, record="a", samples=1000):
    """The diseased have the noisier trace."""
    rng = np.random.default_rng([number, ord(record)])
    hertz = rng.uniform(5, 7, 3)
    noise = 20 if reason == "Healthy control" else 300
    counts = 1000 * np.sin(2 * np.pi * np.arange(samples)[:, None] / 1000 * hertz)
    noisy = record_of(counts + rng.integers(-noise, noise, counts.shape))
    header = write_wfdb(noisy, folder / f"patient{number:03}", record)
    header.write_text(f"{header.read_text()}# Reason for admission: {reason}\n")


@pytest.fixture
def people(tmp_path):
    for number in range(8):
        write_person(tmp_path / "people", number, "Healthy control" if number < 4 else "Angina")
    return tmp_path / "people"


def test_the_study_takes_one_usable_record_of_each_person(study, people):
    write_person(people, 0, "Healthy control", record="b")
    write_person(people, 8, "n/a")
    write_person(people, 9, "Angina", samples=500)
    ran = study("haar", people, "--require", "svm_sd_accuracy_percent==100", SPLITS=2, SECONDS=1)
    assert ran.status == 0
    assert (ran.result["patients"], ran.result["diseased_patients"]) == (8, 4)
    unlabelled, short = ran.result["warnings"]
    assert "patient008/a is not labelled" in unlabelled
    assert "patient009/a has 0.5 s" in short
    rows = ran.rows("methods")
    assert len({(row["classifier"], row["features"]) for row in rows}) == 28
    assert {float(row["tn"]) + float(row["fp"]) for row in rows} == {12}
    assert (ran.folder / "report.html").read_text().count("<img") == 2


def test_too_few_people_are_refused(refusal, people):
    (people / "patient007/a.dat").unlink()
    assert "has 4 and 3" in refusal("haar", people, SECONDS=1)
