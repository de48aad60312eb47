from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.records import example_source, record_of, select_leads, write_wfdb
from cardiocore.scripts.studies.frontend import STUDY, chain, loose
from cardiocore.scripts.studies.frontend.transient import Pins
from cardiocore.toolchain.tools import find_tool

LEADS = ("I", "II", "V2")


@pytest.fixture(autouse=True)
def no_databases(monkeypatch):
    find_tool("ngspice")
    monkeypatch.delenv("ECG_DATA", raising=False)


def save(folder, samples=2000, leads=LEADS):
    folder.mkdir(parents=True)
    write_wfdb(record_of(np.zeros((samples, len(leads))), leads), folder)


def test_with_no_database_the_example_goes_through_circuit_and_rtl(study):
    ran = study("frontend", BOARDS=2, SECONDS=4)
    assert ran.status == 0
    result, scores = ran.result, ran.result["scores"]
    assert (result["database"], result["bit_exact"]) == (example_source(), True)
    assert scores["min_wanderless_r2_percent"] > 97
    assert scores["hum_uv"] < scores["adc_hum_uv"] / 2 < 30
    assert scores["flagged_ms"] == 0
    assert scores["min_gain"] < scores["max_gain"]
    assert "`notch` had only 2 s to settle" in ran.err

    assert 0 < scores["max_pin_delay_ms"] < scores["max_flag_delay_ms"] < 1000
    assert scores["max_baseline_error_uv"] < 200
    flagged = {row["electrode"]: row["leads_flagged"] for row in ran.rows("loose")}
    every = dict.fromkeys(("ra", "la", "ll", "rl", "all"), "I II chest")
    assert flagged == every | {"chest": "chest"}

    assert {"front_end.cir", "example.cir", "boards.csv"} <= set(result["files"])
    assert "do not connect it to a person" in (ran.folder / "report.html").read_text()


@pytest.mark.parametrize("flagged_from", [0, loose.END_MS])
def test_a_flag_that_is_always_or_never_up_has_no_delay(flagged_from):
    flags = np.zeros((len(loose.FAULTS), loose.END_MS, 3), bool)
    flags[:, loose.OFF_MS + 100 : loose.BACK_MS] = True
    runs = [Pins(np.zeros(flag.shape), flag.copy()) for flag in flags]
    assert loose.fault_scores(loose.fault_rows(runs, flags))["max_flag_delay_ms"] == 100
    flags[3, :, 2] = np.arange(loose.END_MS) >= flagged_from
    assert np.isnan(loose.fault_scores(loose.fault_rows(runs, flags))["max_flag_delay_ms"])


def test_the_score_takes_out_the_delay_and_skips_invalid_samples(example, monkeypatch):
    record = select_leads(example, LEADS)
    late = np.rint(2000 * np.roll(record.mv, 4, axis=0) * [1, 1, 0.5]).astype(int) + 300
    late[6000:6100, 1] += 9000
    invalid = np.zeros_like(record.invalid)
    invalid[5990:6100, 1] = True
    monkeypatch.setattr(chain, "play", lambda *_: None)
    monkeypatch.setattr(chain, "acquired", lambda *_: (late, late[:, 0]))
    monkeypatch.setattr(chain, "notched", lambda given, *_: given)
    record = replace(record, invalid=invalid)
    outcome = chain.through(chain.Circuit(), chain.Hum(50, 0), 4, "", record)
    found = [scores["r2_percent"] for scores in outcome.lead_scores.values()]
    assert found == pytest.approx([100, 100, 75], abs=0.01)


def test_a_folder_gives_one_usable_record_of_each_person(tmp_path, monkeypatch):
    save(tmp_path / "ptbdb/a/patient001", leads=("I", "II"))
    for name in ("b/patient001", "c/patient001", "d/patient002", "e/patient003"):
        save(tmp_path / "ptbdb" / name)
    monkeypatch.setenv("ECG_DATA", str(tmp_path))
    assert STUDY.database == "ptbdb"
    records, left_out = chain.chosen_records("ptbdb", LEADS, 20, 2)
    assert [record.path.parts[-3] for record in records] == ["b", "d"]
    assert len(left_out) == 1 and "has no lead V2" in left_out[0]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["nowhere"], "no such record"),
        (["short/out"], "has 1 s, and the study needs 2 s"),
        (["short"], "no record of short will do"),
        (["--set", "LEADS=I,II"], "must name three"),
        (["--set", "LEADS=I,II,V9"], "has no lead V9"),
        (["--set", "SECONDS=1000"], "from 2 to 120"),
    ],
)
def test_bad_input_gets_one_message_and_no_folder(refusal, tmp_path, words, cause):
    save(tmp_path / "short", samples=1000)
    assert cause in refusal("frontend", *words)


def test_without_ngspice_the_message_says_how_to_get_it(refusal, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    message = refusal("frontend")
    assert "ngspice was not found" in message and "install ngspice" in message
