import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
import wfdb

from cardiocore.models.classify.beatclass import core
from cardiocore.models.classify.beatclass.classes import parse_classes
from cardiocore.models.classify.beatclass.classifier import read_classifier
from cardiocore.scripts.studies.incart.protocol import (
    confusion_of,
    draw_run,
    read_dataset,
    training_patients,
)
from cardiocore.scripts.studies.incart.study import claimed, rate_names, spread

RATE_HZ = 257
LEADS = ("I", "II", "III", "AVR", "AVL", "AVF", "V1", "V2", "V3", "V4", "V5", "V6")
# Each wave's time from the R peak and its width, in seconds, and its height in mV.
P, R, T = (-0.16, 0.025, 0.12), (0, 0.011, 1), (0.26, 0.05, 0.25)
WAVES = {
    "N": (P, R, (0.03, 0.01, -0.2), T),
    "A": ((-0.13, 0.02, -0.1), R, (0.03, 0.01, -0.2), T),
    "R": (P, R, (0.06, 0.025, -0.5), T),
    "V": ((0, 0.03, 1.6), (0.25, 0.07, -0.5)),
}
WAVES["F"] = WAVES["N"]
EARLY = {"A": 0.65, "V": 0.6}
FOUR = parse_classes("four")
# Each record's patient and rhythm. Only two patients have a bundle branch block.
RECORDS = {
    1: (1, "NNNNANNNV"),
    2: (1, "NNNVNNNNA"),
    3: (2, "RRRRRV"),
    4: (3, "NNNNVNNNA"),
    5: (4, "NNNANNNNVNF"),
    6: (5, "RRRRV"),
    7: (5, "RRRRRRV"),
    8: (6, "NNNNANNNNV"),
    9: (1, "NNNNNV"),
}
QUICK = ("--set=RUNS=1", "--set=BEATS=20", "--set=RTL_RECORDS=0")


def write_record(folder, number, patient, pattern, seconds=45):
    """A made-up record in INCART's form. Beats repeat `pattern`, and only lead I shows them."""
    own, name = np.random.default_rng(patient), f"I{number:02}"
    rr_s, height, gain = own.uniform(0.75, 0.9), own.uniform(0.8, 1.2), int(own.integers(250, 1100))
    random, symbols = np.random.default_rng([patient, number]), list(pattern * seconds)
    intervals = rr_s * np.array([EARLY.get(symbol, 1) for symbol in symbols])
    peaks = np.cumsum(intervals * random.uniform(0.98, 1.02, len(symbols)))
    peaks = peaks[peaks < seconds - 0.5]
    symbols, time_s = symbols[: len(peaks)], np.arange(seconds * RATE_HZ) / RATE_HZ
    mv = random.normal(0, 0.01, (len(time_s), len(LEADS)))
    for peak, symbol in zip(peaks, symbols, strict=True):
        for at, width, size in WAVES[symbol]:
            mv[:, 0] += height * size * np.exp(-0.5 * ((time_s - peak - at) / width) ** 2)

    folder.mkdir(exist_ok=True)
    counts = np.rint(gain * mv).astype("<i2")
    counts.tofile(folder / f"{name}.dat")
    lines = [f"{name} {len(LEADS)} {RATE_HZ} {len(time_s)}"]
    lines += [
        f"{name}.dat 16 {gain} 16 0 {column[0]} {column.sum(dtype=np.int16)} 0 {lead}"
        for lead, column in zip(LEADS, counts.T, strict=True)
    ]
    lines += ["#<age>: 60 <sex>: F <diagnoses> None", f"# patient {patient}", "# PVCs, APCs"]
    (folder / f"{name}.hea").write_text("\n".join(lines) + "\n")
    wfdb.wrann(name, "atr", np.rint(peaks * RATE_HZ).astype(int), symbols, write_dir=str(folder))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data") / "incartdb"
    for number, (patient, pattern) in RECORDS.items():
        write_record(folder, number, patient, pattern)
    return folder


@pytest.fixture
def database(original, tmp_path):
    return shutil.copytree(original, tmp_path / "incartdb")


@pytest.fixture(scope="module")
def dataset(original):
    return read_dataset(str(original), "I", FOUR, 1)


def matrix_of(ran, name):
    return np.array([[*row.values()][1:] for row in ran.rows(name)], dtype=int)


def patients_in(records):
    return {RECORDS[int(name[-2:])][0] for name in records}


def test_no_patient_straddles_a_split_and_both_sides_have_every_class(dataset):
    runs = [draw_run(dataset, 47, 5, (0, place)) for place in range(40)]
    for run in runs:
        trained, tested = patients_in(run.train), patients_in(run.test)
        assert sorted(run.train + run.test) == sorted(dataset.recordings)
        assert (len(trained), len(tested), trained & tested) == (3, 3, set())
        assert len(trained & {2, 5}) == 1
    assert len({tuple(run.train) for run in runs}) > 6


@pytest.mark.parametrize(("percent", "count"), [(47, 15), (1, 1), (99, 31)])
def test_the_share_of_32_patients_that_trains(dataset, percent, count):
    incart = replace(dataset, patients={str(number): str(number) for number in range(32)})
    assert training_patients(incart, percent) == count


def test_a_run_draws_its_beats_once_each_from_the_training_patients_alone(dataset):
    run = draw_run(dataset, 47, 30, (0, 0))
    theirs = [dataset.recordings[name] for name in run.train]
    known = {
        beat.tobytes(): number
        for one in theirs
        for beat, number in zip(one.measured.coefficients, one.numbers, strict=True)
    }
    drawn = [beat.tobytes() for beat in run.examples.measured.coefficients]
    assert len(set(drawn)) == len(drawn)
    assert [known[beat] for beat in drawn] == run.examples.classes.tolist()
    available = [[*known.values()].count(number) for number in range(4)]
    assert min(available) < 30 < max(available)
    assert np.bincount(run.examples.classes).tolist() == [min(30, count) for count in available]
    np.testing.assert_allclose(np.bincount(run.examples.classes, run.examples.weights), 1)


def test_the_spread_is_over_the_runs_in_which_a_score_is_defined():
    runs = [{"some": value, "none": np.nan} for value in (10, np.nan, 20, 60)]
    found = spread(runs, "some")
    assert found == pytest.approx({"mean": 30, "sd": 700**0.5, "lowest": 10, "highest": 60})
    assert np.isnan([*spread(runs, "none").values()]).all()


def test_the_published_figures_stand_beside_their_own_classes_only():
    assert list(claimed(FOUR)) == rate_names(FOUR)
    assert not claimed(parse_classes("normal=NR,apc=A,pvc=V"))


def test_the_study_tells_the_classes_apart_and_the_rtl_agrees(
    study, original, dataset, monkeypatch
):
    monkeypatch.setenv("ECG_DATA", str(original.parent))
    ran = study("incart", *QUICK, RUNS=2, RTL_RECORDS=2)
    result, scores = ran.result, ran.result["scores"]
    assert ran.status == 0
    assert (result["records"], result["patients"], result["rtl_records"]) == (9, 6, 2)
    assert result["bit_exact"] is True
    assert result["method"].startswith("From the bit-true model")
    for features in ("published", "all"):
        for one in FOUR:
            assert scores[f"{features}_{one.name}_sensitivity_percent"] > 80
            assert scores[f"{features}_{one.name}_positive_predictivity_percent"] > 80

    runs = [row for row in ran.rows("runs") if row["features"] == "all"]
    accuracy = ran.rows("summary")[0]
    assert float(accuracy["design_d"]) == 96.5
    mean = np.mean([float(run["accuracy_percent"]) for run in runs])
    assert float(accuracy["all_mean"]) == pytest.approx(mean, abs=0.01)
    tested = [sorted({*dataset.recordings} - {*run["training_records"].split()}) for run in runs]
    labels = [wfdb.rdann(str(original.parent / name), "atr") for run in tested for name in run]
    annotated = [sum(marks.symbol.count(symbol) for marks in labels) for symbol in "NAVR"]
    assert matrix_of(ran, "all_confusion")[:4].sum(axis=1).tolist() == annotated

    model, origin = read_classifier(str(ran.folder / "model.json"))
    assert list(origin.records) == runs[0]["training_records"].split()
    modelled = sum(confusion_of(dataset.recordings[name], model) for name in tested[0][:2])
    np.testing.assert_array_equal(matrix_of(ran, "rtl_confusion"), modelled)
    assert (ran.folder / "report.html").read_text().count("<img") == 1


def test_rtl_that_differs_from_the_model_fails_the_study(study, database, monkeypatch):
    classify = core.classify
    monkeypatch.setattr(core, "classify", lambda samples, model: classify(samples // 2, model))
    ran = study("incart", database, *QUICK, RTL_RECORDS=1)
    assert (ran.status, ran.result["bit_exact"]) == (1, False)
    assert "--set MODEL=model.json" in ran.err


def test_the_seed_fixes_the_result(study, database):
    def outcome(seed):
        ran = study("incart", database, *QUICK, SEED=seed)
        assert (ran.result["bit_exact"], ran.result["simulator"]) == (None, None)
        return ran.rows("runs"), json.loads((ran.folder / "model.json").read_text())["model"]

    assert outcome(1) == outcome(1) != outcome(2)


def test_what_weakens_the_figures_is_warned_of(study, database):
    (database / "I09.atr").unlink()
    header = database / "I04.hea"
    header.write_text(header.read_text().replace("# patient 3\n", ""))
    ran = study("incart", database, *QUICK, BEATS=30)
    unlabelled, unnamed, not_incart, *short = ran.result["warnings"]
    assert "left out: incartdb/I09: it has no beat labels" in unlabelled
    assert unnamed.endswith("may be on both sides: incartdb/I04")
    assert "these are for 8 of 6" in not_incart
    assert "under 30 beats of the class apc" in short[0]


@pytest.mark.parametrize(
    ("removed", "setting", "cause"),
    [
        ("*.atr", "SEED=0", "will do: incartdb/I01: it has no beat"),
        ("I0[3-8].*", "SEED=0", "needs 2 patients or more, and every record is of patient 1"),
        ("I03.atr", "SEED=0", "only patient 5 has such beats"),
        ("I0[367].*", "SEED=0", "the class rbbb (R) needs a patient to train on"),
        ("none", "TRAIN_PERCENT=10", "draws of 1 of the 6 patients left every class on both"),
        ("none", "CLASSES=N", "there must be 2 to 16 classes"),
    ],
)
def test_records_that_will_not_do_are_refused(refusal, database, removed, setting, cause):
    for path in database.glob(removed):
        path.unlink()
    assert cause in refusal("incart", database, *QUICK, "--set", setting)


def test_no_other_lead_stands_in_for_lead_one(refusal, database):
    for header in database.glob("*.hea"):
        header.write_text(header.read_text().replace(" I\n", " MLII\n"))
    assert "has no lead I" in refusal("incart", database, *QUICK)


def test_without_the_database_it_says_where_to_put_it(refusal, tmp_path, monkeypatch):
    monkeypatch.setenv("ECG_DATA", str(tmp_path))
    assert "in $ECG_DATA/incartdb" in refusal("incart")
