"""A cocotb check of the beat detector's table of weights."""

import cocotb
from cocotb.triggers import Timer

from cardiocore.models.analyse.qrs.network import trained
from cardiocore.tb.harness.drivers import Handle


@cocotb.test()
async def the_table_equals_the_trained_network(dut: Handle) -> None:
    network = trained()
    for index, weight in enumerate(network.weights.ravel().tolist()):
        dut.index.value, dut.unit.value = index, (unit := index // network.weights.shape[1])
        await Timer(1, "ns")
        assert dut.weight.value.to_signed() == weight
        assert dut.gain.value.to_signed() == network.gains[unit]
