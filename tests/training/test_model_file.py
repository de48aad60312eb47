"""Every release must load gate_version1.json as it stands."""

from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.analyse.gate.core import CORE as GATE
from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.errors import InputError
from cardiocore.models.records import record_of
from cardiocore.models.soc.core import CORE as SOC
from cardiocore.models.soc.registers import GATE_PAGE

VERSION_1 = Path(__file__).with_name("gate_version1.json")
SETTINGS = {"LEADS": 1, "FRAME": 64}
# The two weights, BIAS, THRESHOLD, ABNORMAL_BELOW and WEIGHTED.
WRITES = [(0x200, 0), (0x204, 2048), (0x018, 65536 - 6656), (0x008, 0), (0x004, 0), (0x000, 1)]


@pytest.mark.parametrize(
    ("core", "option", "page"), [(GATE, "MODEL", 0), (SOC, "GATE_MODEL", GATE_PAGE)]
)
def test_a_version_1_file_gives_the_same_writes(core, option, page):
    settings = core.settings(SETTINGS | {option: str(VERSION_1)})
    job = core.prepare(record_of(np.zeros(64), ["II"]), settings)
    assert [(at - page, word) for at, word in job.writes if 0 <= at - page < 0x1000] == WRITES


def test_a_file_saved_again_on_windows_loads(tmp_path):
    (tmp_path / "m.json").write_text(VERSION_1.read_text(), "utf-16", newline="\r\n")
    assert configure(SETTINGS | {"MODEL": str(tmp_path / "m.json")}, ("II",)).writes() == WRITES


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("}}}", "", "not JSON"),
        ("cardiocore model", "other", "not a model"),
        ('"format_version": 1', '"format_version": 2', "format version 2"),
        ('"gate"', '"qrs"', "a model for qrs"),
        ('"bias"', '"offset"', "lacks 'bias'"),
        ("-6.5", "NaN", "out of range"),
        ("[0.0, 0.5]", "[0.5]", "needs 2 weights"),
        ("[0.0, 0.5]", "null", "damaged"),
        ('"frame": 64', '"frame": 65', "damaged: FRAME=65"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, old, new, cause):
    (tmp_path / "m.json").write_text(VERSION_1.read_text().replace(old, new))
    with pytest.raises(InputError, match=cause):
        GATE.settings(SETTINGS | {"MODEL": str(tmp_path / "m.json")})


@pytest.mark.parametrize(
    ("changes", "lead", "cause"),
    [
        ({"FRAME": 128}, "II", "--set FRAME=64"),
        ({"PRESET": "published"}, "II", "load no weights"),
        ({"MODEL": "absent.json"}, "II", "cannot read the model"),
        ({}, "V1", "for none of V1"),
    ],
)
def test_a_users_model_is_never_passed_over(changes, lead, cause):
    with pytest.raises(InputError, match=cause):
        configure(SETTINGS | {"MODEL": str(VERSION_1)} | changes, (lead,))
