"""`score` and `regress` on a small database that the tests write."""

import csv
import json
from dataclasses import replace

import pytest
from junitparser import JUnitXml

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.scripts.commands.regress import COMMITTED_SUITES
from cardiocore.scripts.regression.suites import Suite
from cardiocore.scripts.scoring.database import Outcome
from cardiocore.toolchain.tools import find_tool

QUICK = ("--sim", "icarus", "--seconds", "0.03", "--set", "LEVELS=2")


@pytest.fixture
def database(saved, tmp_path):
    recordings = {"1/a": "Healthy control", "1/b": "Healthy control", "2/c": "=1+1 <u>"}
    for index, (name, diagnosis) in enumerate(recordings.items()):
        rows = slice(2500 * index, 2500 * (index + 1))
        with saved(tmp_path / f"db/patient00{name}", rows).open("a") as header:
            header.write(f"# Reason for admission: {diagnosis}\n")
    return tmp_path / "db"


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_scores_are_tabulated_by_diagnosis(cardiocore, database):
    ran = cardiocore("score", "baseline", database, *QUICK, "--jobs", "2")
    result, records = ran.result, rows(ran.folder / "scores.csv")
    assert (ran.status, result["bit_exact"]) == (0, True)
    assert (result["records_scored"], result["patients"]) == (3, 2)
    healthy, odd = rows(ran.folder / "diagnoses.csv")
    assert (healthy["records"], healthy["patients"], odd["diagnosis"]) == ("2", "1", "'=1+1 <u>")
    errors = [float(row["max_error_uv"]) for row in records]
    assert float(healthy["max_error_uv"]) == max(errors[:2])
    assert result["scores"]["max_error_uv"] == max(errors)
    worst = max(scores["max_error_uv"] for scores in result["lead_scores"].values())
    assert (list(result["lead_scores"]), worst) == (["I", "II", "V2"], max(errors))
    assert "<u>" not in (ran.folder / "report.html").read_text()


def test_a_bad_record_does_not_stop_the_rest(cardiocore, database):
    signal = database / "patient001/a.dat"
    signal.write_bytes(signal.read_bytes()[:100])
    ran = cardiocore("score", "baseline", database, *QUICK, "--jobs", "1", "--require", "cycles>0")
    assert (ran.status, ran.result["records_scored"], "a.dat" in ran.err) == (2, 2, True)
    statuses = [row["status"] for row in rows(ran.folder / "scores.csv")]
    assert statuses == ["error", "passed", "passed"]
    junit = JUnitXml.fromfile(str(ran.folder / "junit.xml"))
    assert (junit.tests, junit.errors, junit.failures) == (4, 1, 0)


def test_a_run_s_own_tables_are_not_records(cardiocore, database):
    for _ in range(2):
        ran = cardiocore("score", "baseline", database, *QUICK, "--jobs", "1", out="db/scores")
        assert (ran.status, len(ran.result["records"])) == (0, 3)


def test_an_unmet_requirement_fails_in_junit_too(cardiocore, database):
    ran = cardiocore("score", "baseline", database, *QUICK, "--jobs", "1", "--require", "cycles<1")
    assert (ran.status, JUnitXml.fromfile(str(ran.folder / "junit.xml")).failures) == (1, 1)


def test_a_failure_stays_one_if_its_traced_run_passes(cardiocore, database, monkeypatch):
    untraced = "cardiocore.scripts.scoring.database.score_task"
    monkeypatch.setattr(untraced, lambda _, task: Outcome(task, "failed", "a rare fault"))
    ran = cardiocore("score", "baseline", database, *QUICK, "--jobs", "1")
    assert (ran.status, ran.result["failures"]) == (1, 3)


def test_soc_is_scored_as_run_scores_it_and_across_recordings(cardiocore, database):
    find_tool("verilator")
    result = cardiocore("score", "soc", database, "--jobs", "1").result
    first, second = database / "patient001/a", database / "patient001/b"
    alone = cardiocore("run", second, out="alone").result["scores"]
    across = cardiocore("run", second, "--calibrate", first, out="across").result["scores"]
    assert result["records"][1]["rebuilt_r2_percent"] == alone["rebuilt_r2_percent"]
    assert result["scores"]["across_recordings_pairs"] == 1
    assert result["scores"]["across_recordings_r2_percent"] == across["rebuilt_r2_percent"]


def test_regress_fails_on_a_worse_score_and_only_then(cardiocore, database, tmp_path):
    path = tmp_path / "suites/mine.json"
    path.parent.mkdir()
    Suite("compress", "db", may_fall={"correlation_percent": 0.001}).save(path)

    def regress(*options, **settings):
        replace(Suite.load(path), settings=settings).save(path)
        return cardiocore("regress", "--baseline", path.parent, "--jobs", "1", *options)

    assert regress("--update", QUALITY=20).status == 0
    assert len(json.loads(path.read_text())["records"]) == 3
    assert regress(QUALITY=30).status == 0
    worse = regress(QUALITY=10)
    assert (worse.status, worse.err.count("REGRESSION")) == (1, 4)
    assert JUnitXml.fromfile(str(worse.folder / "mine/junit.xml")).failures == 4
    assert (worse.folder / "mine/report.html").read_text().count("FAILED: regression") == 4

    (database / "patient002/c.hea").unlink()
    assert regress(QUALITY=10).err.count("REGRESSION") == 2
    assert "would drop the others" in regress("--update").err


@pytest.mark.parametrize(
    ("fields", "options", "cause"),
    [
        ({"may_rise": {"bits_per_smaple": 0}}, ["--update"], "no score bits_per_smaple"),
        ({"may_rise": {"bits_per_sample": 0}}, [], "INCOMPLETE"),
        ({"seconds": "2"}, [], "'2' is not a number"),
        ({"leads": "I,II"}, [], "not a list"),
    ],
)
def test_regress_never_passes_without_comparing(cardiocore, database, fields, options, cause):
    find_tool("verilator")
    Suite("compress", "db", **{"seconds": 0.1, **fields}).save(database / "mine.json")
    ran = cardiocore("regress", "--baseline", database, "--jobs", "1", *options)
    assert (ran.status, cause in ran.out + ran.err) == (2, True)


def test_a_score_that_became_undefined_is_a_regression():
    suite = Suite("gate", "db", may_rise={"error": 1}, records={"r": {"error": 0.5}})
    result = {"records": [{"record": "r", "status": "passed", "error": float("nan")}], "errors": 1}
    assert suite.regressions(result) == ["r: error was 0.5, and is undefined"]


def test_regress_with_no_database_does_not_pass(cardiocore, monkeypatch, tmp_path):
    monkeypatch.setenv("ECG_DATA", str(tmp_path))
    ran = cardiocore("regress")
    assert (ran.status, "ECG_DATA" in ran.err) == (2, True)


def test_the_committed_baseline_watches_every_core():
    suites = [Suite.load(path) for path in COMMITTED_SUITES.glob("*.json")]
    assert {suite.core for suite in suites} == set(core_names())
    for suite in suites:
        find_core(suite.core).settings(suite.settings)
        assert suite.summary.keys() == {*suite.may_fall, *suite.may_rise}
        assert all(suite.records.values())
