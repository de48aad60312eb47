"""ecg_soc_bus with both masters asking in the same cycle, which is hard to time from the pins."""

import cocotb
from cocotb.triggers import RisingEdge

from cardiocore.tb.harness.control import Handle, read, start

_ADDRESS = {"s0": 0x010, "s1": 0x020}


@cocotb.test()
async def masters_that_both_wait_take_turns_from_the_link(dut: Handle) -> None:
    for master, address in _ADDRESS.items():
        for wire, level in {"psel": 1, "penable": 1, "pwrite": 0, "paddr": address}.items():
            getattr(dut, f"{master}_{wire}").value = level
    dut.m_pready.value = 1
    await start(dut)
    served = []
    for _ in range(12):
        await RisingEdge(dut.clk)
        served += [(m, read(dut.m_paddr)) for m in _ADDRESS if read(getattr(dut, f"{m}_pready"))]
    assert served == [(master, _ADDRESS[master]) for master in ("s1", "s0", "s1", "s0")]
