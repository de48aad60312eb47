from cardiocore.models.link.hardware import LINK_SOURCES
from cardiocore.tb.common.block import check_module

# Icarus takes a small buffer, which takes less time to fill.
PARAMETERS = {"verilator": {"LEADS": 3}, "icarus": {"LEADS": 2, "PACKET_DEPTH": 64}}


def test_link_at_its_pins(simulator):
    check_module("cardiocore.tb.link.link_checks", LINK_SOURCES, PARAMETERS[simulator], simulator)


def test_coinciding_faults_are_all_counted():
    check_module("cardiocore.tb.link.fault_checks", ["link/ecg_link_faults.v"])
