"""A cocotb check of the delineator's table of QTc factors."""

import cocotb
from cocotb.triggers import Timer

from cardiocore.models.analyse.delineate.network import qtc_factors
from cardiocore.tb.harness.drivers import Handle


@cocotb.test()
async def every_interval_has_its_factor(dut: Handle) -> None:
    for interval, factor in enumerate(qtc_factors().tolist()):
        dut.interval.value = interval
        await Timer(1, "ns")
        assert dut.qtc_factor.value.to_unsigned() == factor
