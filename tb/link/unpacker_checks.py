"""ecg_sample_unpacker against the host's reader, at every length."""

import random

from cocotb.triggers import RisingEdge

from cardiocore.models.link.packets import PacketType
from cardiocore.models.link.samples import read_block
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Handle, after_reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor, rows_of


@after_reset()
async def agrees_with_the_host_on_which_lengths_hold_whole_sets(dut: Handle) -> None:
    driver, monitor = StreamDriver(dut), StreamMonitor(dut, signed=True, stalls=0.1)
    leads, rng = int(dut.LEADS.value), random.Random(0)
    for length in (*range(32), 53, 54, 133, 245, 254, 255):
        payload = (bytes([0x80 | leads]) + rng.randbytes(length))[:length]
        for sent, byte in enumerate([PacketType.SAMPLES, *payload]):
            dut.s_remaining.value = length - sent
            await driver.send((byte, 0, sent == length))
        await RisingEdge(dut.clk)
        block = read_block(payload)
        wanted = rows_of(Transfers.of_samples(block.samples)) if block else []
        assert monitor.transfers == wanted, length
        monitor.transfers.clear()
