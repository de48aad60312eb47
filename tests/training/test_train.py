"""`cardiocore train`, with the gate as its example."""

import csv
import json

import pytest

from cardiocore.models.records.selection import DS1, DS2


@pytest.fixture
def cohort(write_record):
    """Six patients with two records each; the even ones are healthy."""
    for number in range(12):
        write_record(f"patient{number // 2}/r{number}", number, healthy=number // 2 % 2 == 0)


@pytest.fixture
def train(cardiocore):
    def run(*words, database="db", **options):
        words = ("--set", "FRAME=256", "--jobs", 1, *words)
        return cardiocore("train", "gate", database, *words, **options)

    return run


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def model_of(ran):
    return json.loads((ran.folder / "model.json").read_text())


def test_folds_score_every_patient_and_the_model_is_fitted_to_all(cohort, train, tmp_path):
    ran = train("--folds", 3, "--require", "auc>=1", database=tmp_path / "db")
    assert ran.status == 0
    assert "bit-true model" in ran.out
    assert (ran.result["patients_scored"], ran.result["folds"]) == (6, 3)
    assert ran.result["files"] == [
        *("lead_sets.csv", "model.json", "patients.csv", "report.html", "split.csv", "writes.csv")
    ]
    assert len({(row["patient"], row["fold"]) for row in rows(ran.folder / "split.csv")}) == 6
    assert model_of(ran) == model_of(train("--folds", 0, out="unscored"))
    assert str(tmp_path) not in (ran.folder / "model.json").read_text()


def test_neither_jobs_nor_the_order_of_a_list_matters(cohort, train):
    names = [f"patient{number}" for number in range(6)]
    one = train("--train", ",".join(names), out="one")
    two = train("--train", ",".join(reversed(names)), "--jobs", 2, out="two")
    for name in [*one.result["files"], "result.json"]:
        assert (one.folder / name).read_bytes() == (two.folder / name).read_bytes()


def test_a_held_out_patient_is_scored_as_by_a_model_that_never_met_them(cohort, train):
    folded = train("--folds", 99, out="folded")
    tested = train("--test", "patient3", "--require", "train_patients==6", out="tested")
    assert tested.status == 1
    assert rows(tested.folder / "patients.csv") == rows(folded.folder / "patients.csv")[3:4]
    assert model_of(tested) == model_of(train("--train=-patient3", "--folds", 0, out="without"))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("--train", "db", "--test", "r3"), "db/patient1/r3 is in both"),
        (("--test", "r3"), "r2 (training) and db/patient1/r3 (test) are of the same patient"),
        (("--test", "patient1", "--patients", "twins.csv"), "same patient (Ann)"),
        (("--test", "r99"), "db has no record r99"),
        (("--test", "r3,-r3"), "no record to score on"),
        (("--test", "db"), "no record is left to train on"),
        (("--test", "@absent"), "cannot read the list absent"),
        (("--train", "patient0,patient2"), "has 4 healthy and 0 diseased"),
        (("--folds", 1), "--folds 1"),
        (("--folds", 3, "--test", "patient1"), "either --test or --folds"),
        (("--leads", "v5"), "has no lead V5"),
        (("--set", "CHIP_LEADS=v5"), "has no lead V5"),
        (("--set", "FRAME=4096"), "no whole frame"),
        (("--set", "SPEED=1"), "no setting SPEED"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(cohort, train, tmp_path, words, cause):
    (tmp_path / "twins.csv").write_text("record,patient\nr0,Ann\nr2,Ann\n")
    ran = train(*words)
    assert (ran.status, ran.err.count("\n")) == (2, 1)
    assert cause in ran.err
    assert not ran.folder.exists()


def test_a_core_without_a_trainer_is_told_of_those_with_one(cardiocore):
    ran = cardiocore("train", "uart", "db")
    assert ran.status == 2
    assert "gate" in ran.err


def test_an_unlabelled_record_is_left_out_unless_it_was_asked_for(cohort, train, write_record):
    write_record("blank", 50)
    ran = train()
    assert (ran.status, ran.result["records_left_out"]) == (0, 1)
    assert "left out db/blank" in ran.err
    assert "cannot use db/blank" in train("--test", "blank").err


def test_a_fold_that_holds_a_whole_class_goes_unscored(cohort, train):
    ran = train("--train=-patient3,-patient5")
    assert (ran.status, ran.result["train_patients"], ran.result["patients_scored"]) == (0, 4, 3)
    assert "the figures leave out fold" in ran.err
    assert ran.result["scores"]["auc"] is None


def test_mit_bih_trains_on_ds1_and_reads_no_sample_of_ds2(train, write_record, tmp_path):
    for record in DS1 + DS2:
        number = int(record[-3:])
        write_record(str(number), number, healthy=number % 2 == 0, length=300)
        if record in DS2:
            (tmp_path / "db" / f"{number}.dat").unlink()
    ran = train("--folds", 0)
    assert "DS2 is not read" in ran.out
    assert ran.result["warnings"] == []
    assert model_of(ran)["trained_on"]["records"] == [f"db/{record[-3:]}" for record in DS1]


def test_a_patients_name_stays_text(cohort, train, tmp_path):
    # It lies among the records, and is not taken for one.
    (tmp_path / "db" / "ecg.csv").write_text("record,patient\nr0,=<b>1\nr1,=<b>1\n")
    ran = train("--patients", "db/ecg.csv")
    assert rows(ran.folder / "split.csv")[0]["patient"] == "'=<b>1"
    assert "=&lt;b&gt;1" in (ran.folder / "report.html").read_text()
    assert "does not say whose these are: db/patient1/r2" in ran.err


OWN_TRAINER = """\
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.training.trainer import Trainer
from .size import Size

class Mine(Trainer):
    def default_leads(self, available): return available
    def example(self, record, settings, seed): return Size(len(record))
    def fit(self, examples, settings, seed): return {"samples": sum(examples)}
    def evaluate(self, held_out): return Evaluation({"held_out": len(held_out)})
    def writes(self, model, leads): return [(4, model["samples"])]

TRAINER = Mine()
"""


def test_a_trainer_in_a_users_folder_is_found_and_blamed(cohort, cardiocore):
    folder = cardiocore("new", "mine", out="my core").folder
    assert "a folder with a trainer.py" in cardiocore("train", folder, "db").err
    (folder / "trainer.py").write_text(OWN_TRAINER)
    (folder / "size.py").write_text("class Size(int): pass")
    ran = cardiocore("train", folder, "db", "--jobs", 2)
    assert (ran.result["core"], ran.result["scores"]) == ("mine", {"held_out": 12})
    assert rows(ran.folder / "writes.csv") == [{"address": "4", "word": "36000"}]

    broken = cardiocore("new", "mine", out="broken").folder
    (broken / "trainer.py").write_text(OWN_TRAINER.replace("from .size import Size", ""))
    ran = cardiocore("train", broken, "db", "--jobs", 1)
    assert (ran.status, "trainer.py:7: NameError" in ran.err) == (2, True)
