"""Parts of `soc` on their own, for cases that its pins seldom bring about."""

import pytest

from cardiocore.models.core import RTL_ROOT
from cardiocore.tb.harness.launch import Design, run_cocotb


def check(part, *cells, **parameters):
    names = [*(f"common/ecg_{cell}.v" for cell in cells), f"soc/ecg_soc_{part}.v"]
    design = Design(f"ecg_soc_{part}", [RTL_ROOT / name for name in names], parameters)
    run_cocotb(design, f"cardiocore.tb.soc.{part}_checks", simulator="icarus")


def test_bus_settles_a_tie():
    check("bus")


@pytest.mark.parametrize("leads", [1, 3, 8])
def test_input_queue_uses_all_of_its_room(leads):
    check("input", "ram", LEADS=leads, DEPTH=32)
