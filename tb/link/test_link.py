from cardiocore.models.core import RTL_ROOT
from cardiocore.models.link.hardware import LINK_SOURCES
from cardiocore.tb.harness.launch import Design, run_cocotb

# Icarus takes a small buffer, which takes less time to fill.
PARAMETERS = {"verilator": {"LEADS": 3}, "icarus": {"LEADS": 2, "PACKET_DEPTH": 64}}


def test_link_at_its_pins(simulator):
    sources = [RTL_ROOT / source for source in LINK_SOURCES]
    design = Design("ecg_link", sources, PARAMETERS[simulator])
    run_cocotb(design, "cardiocore.tb.link.link_checks", simulator=simulator)


def test_coinciding_faults_are_all_counted():
    design = Design("ecg_link_faults", [RTL_ROOT / "link/ecg_link_faults.v"])
    run_cocotb(design, "cardiocore.tb.link.fault_checks", simulator="icarus")
