"""ecg_link_faults with events that coincide, which is hard to bring about from the pins."""

import cocotb
from cocotb.triggers import RisingEdge

from cardiocore.tb.harness.control import Handle, read, start


@cocotb.test()
async def events_in_one_cycle_all_count_and_fault_follows_for_one_cycle(dut: Handle) -> None:
    events = (dut.damaged, dut.dropped, dut.refused, dut.gap, dut.lost)
    counts = (dut.packets_damaged, dut.packets_dropped, dut.sample_gaps, dut.packets_lost)
    dut.lost_first.value, dut.lost_count.value = 7, 3
    await start(dut)
    for level in (1, 0):
        for event in events:
            event.value = level
        await RisingEdge(dut.clk)
    assert read(dut.fault)
    assert [read(count) for count in counts] == [1, 2, 1, 3]
    await RisingEdge(dut.clk)
    assert not read(dut.fault)
