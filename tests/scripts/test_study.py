import sys

import pytest

from cardiocore.scripts import studies
from cardiocore.scripts.studies import find_study, study_names
from cardiocore.scripts.study import Study

TOY = """
from cardiocore.models.records import list_records
from cardiocore.models.settings import Option
from cardiocore.scripts.study import Exhibit, Findings, Study

class Toy(Study):
    summary = "Counts records"
    database = {database!r}
    options = (Option("TIMES", 1, range(1, 4), "a factor"),)

    def run(self, database, settings, jobs):
        rows = [{{"record": source}} for source in (list_records(database) if database else [])]
        scores = {{"count": len(rows) * settings["TIMES"]}}
        exhibit = Exhibit("records", "Each record", rows, shown=["record"])
        return Findings("Counted.", scores, [exhibit], facts={{"patients": 5}})

STUDY = Toy()
"""


@pytest.fixture(autouse=True)
def toys(tmp_path, monkeypatch):
    for folder, records in {"two": ["a", "b"], "=<odd>": ["c"]}.items():
        (tmp_path / folder).mkdir()
        for record in records:
            (tmp_path / folder / f"{record}.edf").touch()
    (tmp_path / "toy.py").write_text(TOY.format(database="two"))
    (tmp_path / "dry.py").write_text(TOY.format(database=None))
    monkeypatch.setattr(studies, "__path__", [*studies.__path__, str(tmp_path)])
    yield
    for name in ("toy", "dry"):
        sys.modules.pop(f"{studies.__name__}.{name}", None)


def test_every_module_is_a_study_and_is_listed(cardiocore):
    ran = cardiocore("study", out=None)
    assert ran.status == 0
    for name in study_names():
        assert isinstance(find_study(name), Study)
        assert f"{name}: {find_study(name).summary}" in ran.out
    assert "TIMES=1" in ran.out


def test_a_study_writes_its_result_page_and_tables(cardiocore):
    ran = cardiocore("study", "TOY", "--set", "times=3", "--require", "patients==5")
    assert ran.status == 0
    assert ran.result["scores"] == {"count": 6}
    assert (ran.result["study"], ran.result["database"]) == ("toy", "two")
    assert ran.result["files"] == ["records.csv", "report.html"]
    assert (ran.folder / "records.csv").read_text().split() == ["record", "two/a.edf", "two/b.edf"]
    assert "two/b.edf" in ran.out
    assert "two/b.edf" in (ran.folder / "report.html").read_text()


def test_a_requirement_that_fails_exits_1(cardiocore):
    assert cardiocore("study", "toy", "--require", "count>2").status == 1


def test_another_database_is_read_and_its_name_stays_text(cardiocore):
    ran = cardiocore("study", "toy", "=<odd>")
    assert "'=<odd>/c.edf" in (ran.folder / "records.csv").read_text()
    assert "<odd>" not in (ran.folder / "report.html").read_text()


@pytest.mark.parametrize(("name", "folder"), [("toy", "toy/two"), ("dry", "dry")])
def test_the_default_folder_names_the_study(cardiocore, tmp_path, name, folder):
    assert cardiocore("study", name, out=None).status == 0
    assert (tmp_path / "out/study" / folder / "result.json").is_file()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "name a study"),
        (["nonesuch"], "there is no study 'nonesuch'"),
        (["toy", "nowhere"], "no such database"),
        (["toy", "--set", "TIMES=9"], "from 1 to 3"),
        (["toy", "--set", "SIZE=1"], "has no setting SIZE"),
        (["dry", "two"], "takes no DATABASE"),
    ],
)
def test_bad_input_gets_one_message_and_no_folder(refusal, words, cause):
    assert cause in refusal(*words)
