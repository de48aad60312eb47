"""No command overwrites an input or another's record, and every failure shows in its files."""

import json
from html import unescape

import pytest

from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.records import example_source, write_wfdb
from cardiocore.scripts.output.folder import staged
from cardiocore.scripts.output.result import write_result
from cardiocore.scripts.studies import find_study

EXAMPLE = example_source()
QUICK = ("--sim", "icarus", "--seconds", "0.02")
TABLE = "II\n" + "0\n1\n" * 20
FACTS = ("--fs", "1000", "--units", "mV")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.fixture
def refused(cardiocore, folder, monkeypatch):
    """Holds that a command is refused in one line, before any simulation and with nothing lost."""

    def run(*words):
        monkeypatch.setattr("cardiocore.tb.harness.bulk.launch", None)
        before = contents(folder)
        ran = cardiocore(*words)
        assert (ran.status, ran.err.count("\n"), contents(folder)) == (2, 1, before)
        return ran.err

    return run


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def write(folder, core, files, inputs=()):
    with staged(folder, inputs, files) as staging:
        for name, text in files.items():
            (staging / name).write_text(text)
        write_result(staging, {"command": "sim", "core": core})


@pytest.mark.parametrize("name", ["out/out", "out/out.dat", "linked/out.hea"])
def test_an_input_record_is_not_overwritten(refused, example, folder, tmp_path, name):
    write_wfdb(example, folder)
    (tmp_path / "linked").symlink_to(folder)
    assert "overwrite the input" in refused("sim", "notch", name, *QUICK)
    assert "overwrite the input" in refused("run", EXAMPLE, "--calibrate", name, *QUICK)


@pytest.mark.parametrize("link", ["symlink_to", "hardlink_to"])
def test_an_input_table_is_not_overwritten_by_any_name(refused, folder, tmp_path, link):
    (folder / "beats.csv").write_text(TABLE)
    getattr(tmp_path / "mine.csv", link)(folder / "beats.csv")
    assert "overwrite the input mine.csv" in refused("sim", "qrs", "mine.csv", *FACTS, *QUICK)


def test_a_signal_file_that_a_header_names_is_an_input(refused, example, folder):
    write_wfdb(example, folder).rename(folder / "mine.hea")
    assert "the input out/out.dat" in refused("sim", "notch", "out/mine", *QUICK)


def test_other_inputs_are_not_overwritten(refused, example, folder, tmp_path):
    for name in ("netlist.v", "beats.csv", "scores.csv"):
        (folder / name).write_text("module mine; endmodule")
    write_wfdb(example, tmp_path / "db", "a")
    assert "the input" in refused("decode", "out/beats.csv")
    assert "the input" in refused("asic", "notch", "--quick", "--rtl", "out/netlist.v")
    (folder / "scores.csv").write_text("a\n")
    assert "the input" in refused("score", "notch", "db", "--records", "@out/scores.csv")


@pytest.mark.parametrize(
    ("core", "name"),
    [("notch", "out.hea"), ("qrs", "out.qrs"), ("qrs", "beats.csv"), ("compress", "stream.bin")],
)
def test_another_s_record_is_not_overwritten(refused, folder, core, name):
    (folder / name).write_text("mine")
    assert f"{name}, which cardiocore did not write" in refused("sim", core, EXAMPLE, *QUICK)


def test_a_run_beside_its_input_may_be_repeated(cardiocore, folder):
    (folder / "report.csv").write_text(TABLE)
    for _ in range(2):
        assert cardiocore("sim", "notch", "out/report.csv", *FACTS, *QUICK).status == 0
    assert (folder / "report.csv").read_text() == TABLE


def test_cores_may_take_turns_in_a_folder(folder):
    for core, name, text in (("a", "out.hea", "1"), ("b", "beats.csv", "2"), ("a", "out.hea", "3")):
        write(folder, core, {name: text})
    assert [contents(folder)[name] for name in ("out.hea", "beats.csv")] == [b"3", b"2"]


def test_a_result_without_digests_owns_what_it_lists_and_what_comes_out_the_same(folder):
    write(folder, "a", {"out.hea": "1"})
    write(folder, "b", {"beats.csv": "2"})
    result = json.loads((folder / "result.json").read_text())
    del result["sha256"]
    (folder / "result.json").write_text(json.dumps(result))
    with pytest.raises(InputError, match=r"out\.hea, which"):
        write(folder, "a", {"out.hea": "other"})
    write(folder, "a", {"out.hea": "1"})
    write(folder, "b", {"beats.csv": "3"})
    assert contents(folder)["beats.csv"] == b"3"


def test_a_record_put_in_the_place_of_ours_is_neither_replaced_nor_removed(folder):
    write(folder, "a", {"out.hea": "1", "stale.csv": "2", "model.json": "3"})
    (folder / "out.hea").write_text("mine")
    with pytest.raises(InputError, match="changed since"):
        write(folder, "a", {"out.hea": "4"})
    write(folder, "a", {}, inputs=[folder / "model.json"])
    assert contents(folder).keys() == {"out.hea", "model.json", "result.json"}


def test_an_unmet_requirement_shows_in_the_result_and_the_report(cardiocore):
    ran = cardiocore("sim", "notch", EXAMPLE, *QUICK, "--require", "cycles<1")
    (failed,) = (check for check in ran.result["checks"] if check["status"] == "failed")
    assert (ran.status, failed["name"]) == (1, "require cycles<1")
    assert f"FAILED: {failed['message']}" in unescape((ran.folder / "report.html").read_text())


def test_a_command_that_the_rtl_stops_leaves_a_failing_result(cardiocore, monkeypatch):
    def run(*_):
        raise RtlError("the core hangs")

    monkeypatch.setattr(find_study("radio"), "run", run)
    ran = cardiocore("study", "radio")
    assert (ran.status, ran.result["checks"][0]["message"]) == (1, "the core hangs")
    assert "FAILED: the core hangs" in (ran.folder / "report.html").read_text()
