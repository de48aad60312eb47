"""Measures the baseline core's timing, from inside the simulator."""

from cocotb.triggers import RisingEdge

from cardiocore.tb.harness import mailbox
from cardiocore.tb.harness.control import Handle, after_reset, read


@after_reset()
async def measure_timing(dut: Handle) -> None:
    """Offer samples flat out to a core with a free sink, and time what it does."""
    leads, length = mailbox.arguments()["leads"], mailbox.arguments()["length"]
    dut.s_axis_tdata.value = dut.s_axis_tlast.value = 0
    dut.s_axis_tvalid.value = dut.m_axis_tready.value = 1
    edge = RisingEdge(dut.clk)
    cycle = taken = given = last_ready = 0
    delays, output_cycles, waits = set(), [], []
    while given < leads * length:
        await edge
        cycle += 1
        if read(dut.m_axis_tvalid):
            if given % leads == 0:
                delays.add((taken - given) // leads - 1)
                output_cycles.append(cycle)
            given += 1
        if read(dut.s_axis_tready):
            taken += 1
            if given:
                waits.append(cycle - last_ready - 1)
            last_ready = cycle
        assert cycle - last_ready < 100_000, "the core hangs"
    mailbox.reply(delays=sorted(delays), waits=waits, output_cycles=output_cycles)
