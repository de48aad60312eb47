"""A cocotb check of the lossy coder's table of odds, much of which a recording seldom reaches."""

import cocotb
import numpy as np
from cocotb.triggers import Timer

from cardiocore.models.compress.probabilities import PROBABILITIES
from cardiocore.tb.harness.control import Handle, read


@cocotb.test()
async def odds_equal_the_model_s_and_are_even_elsewhere(dut: Handle) -> None:
    wanted = np.zeros((8, 8, 4, 4), dtype=np.int64)
    wanted[:7, :, :, :3] = PROBABILITIES.reshape(7, 8, 4, 3)
    for place in np.ndindex(wanted.shape):
        dut.band.value, dut.activity.value, dut.beside.value, dut.decision.value = place
        await Timer(1, "step")
        assert read(dut.probability) == wanted[place], place
