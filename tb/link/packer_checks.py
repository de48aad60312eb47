"""ecg_sample_packer_engine while `wanted` changes in mid-recording."""

import random

import numpy as np
from cocotb.triggers import RisingEdge

from cardiocore.models.link.samples import packer_sets, sample_messages
from cardiocore.tb.harness.control import Handle, after_reset, read


@after_reset()
async def a_message_is_whole_and_in_place_if_wanted_at_its_first_sample(dut: Handle) -> None:
    rng, leads = random.Random(0), int(dut.LEADS.value)
    sets = packer_sets(leads, int(dut.DEPTH.value))
    expected: list[bytes] = []
    sent = [b""]

    async def cycle() -> None:
        dut.m_axis_tready.value = rng.random() < 0.6
        await RisingEdge(dut.clk)
        if read(dut.m_axis_tvalid) and read(dut.m_axis_tready):
            sent[-1] += bytes([read(dut.m_axis_tdata)])
            if read(dut.m_axis_tlast):
                assert read(dut.m_wanted) == (read(dut.wanted) and len(sent[-1]) > 2)
                sent.append(b"")

    for length in (1, 1, sets, 9 * sets + 2, *(rng.randrange(1, 4 * sets) for _ in range(12))):
        samples = np.random.default_rng(length).integers(-32768, 32768, (length, leads))
        words, messages = samples.ravel().tolist(), sample_messages(samples, sets)
        for index, word in enumerate(words):
            dut.s_axis_tdata.value = word & 0xFFFF
            dut.s_axis_tlast.value = index == len(words) - 1
            dut.s_axis_tvalid.value = 1
            dut.wanted.value = wanted = rng.random() < 0.5
            await cycle()
            opening = index % (sets * leads) == 0
            while not read(dut.s_axis_tready):
                if not opening:
                    dut.wanted.value = rng.random() < 0.5
                await cycle()
            if opening:
                message = messages[index // (sets * leads)]
                whole = bytes([message.type]) + message.payload
                expected += [whole] if wanted else [whole[:2]] * (message is messages[-1])
            dut.s_axis_tvalid.value = 0
            for _ in range(rng.randrange(3)):
                await cycle()
    for _ in range(10 * sets * leads):
        await cycle()
    assert sent == [*expected, b""]
    assert {len(message) == 2 for message in expected} == {False, True}
