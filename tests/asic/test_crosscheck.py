from cardiocore.asic import power
from cardiocore.asic.crosscheck import cross_check
from cardiocore.asic.sdc import core_sdc
from cardiocore.asic.structure import find_structure
from cardiocore.asic.synthesis import plan_memories
from cardiocore.models.catalogue import find_core
from cardiocore.tb.harness.design import core_design


def test_the_cross_check_sees_a_fault_in_the_calculator(ihp, tmp_path, monkeypatch):
    core = find_core("uart")
    design = core_design(core, core.settings({"TX_DEPTH": 2, "RX_DEPTH": 2}))
    plan = plan_memories(design, find_structure(design, tmp_path), ihp)
    internal, *_ = cross_check(plan, core_sdc(core), tmp_path)
    assert abs(internal.unexplained_percent) < 5
    pin_uw = power._pin_uw
    monkeypatch.setattr(power, "_pin_uw", lambda *a, **named: pin_uw(*a, **named) / 2)
    internal, *_ = cross_check(plan, core_sdc(core), tmp_path)
    assert internal.unexplained_percent < -45
