"""The cocotb side of `check_table`."""

import cocotb
from cocotb.triggers import Timer

from cardiocore.tb.harness.control import Handle, read
from cardiocore.tb.harness.mailbox import arguments


@cocotb.test()
async def every_row_holds(dut: Handle) -> None:
    plan = arguments()
    for inputs, outputs in plan["rows"]:
        for name, value in inputs.items():
            getattr(dut, name).value = value
        await Timer(1, "ns")
        found = {name: read(getattr(dut, name), signed=name in plan["signed"]) for name in outputs}
        assert found == outputs, inputs
