from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.link.uart.core import CORE
from cardiocore.models.link.uart.reference import mismatch_limits_percent
from cardiocore.models.records import read_record, to_chip
from cardiocore.models.streams import Transfers
from cardiocore.tb.common.bench import RECORD, CoreBench, noise
from cardiocore.tb.common.block import check_module
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.protocol import check_protocol, check_registers

BENCH = CoreBench(CORE)


@pytest.mark.parametrize(
    ("mismatch", "parity", "leads"), [(-3, "even", 1), (3, "odd", 12), (-3, "none", 3), (3, 0, 2)]
)
def test_record_crosses_both_ways_at_three_percent_mismatch(simulator, mismatch, parity, leads):
    seconds = (3 if simulator == "verilator" else 0.08) / leads
    record = read_record(RECORD, None, seconds=seconds)
    samples = to_chip(record)[0][:, :leads]
    settings = {"MISMATCH_PERCENT": mismatch, "PARITY": parity}
    trial = BENCH.trial(samples, settings, simulator=simulator)
    scores = trial.evaluation.scores
    assert scores["bytes"] > 4 * samples.size
    assert scores["byte_errors"] == scores["lost_packets"] == scores["bad_frames"] == 0
    assert np.array_equal(to_chip(trial.evaluation.output)[0], samples)


@pytest.mark.parametrize(("clocks", "parity"), [(8, "none"), (8, "even"), (9, "odd")])
@pytest.mark.parametrize("side", [0, 1], ids=["slow", "fast"])
def test_receiver_fails_just_past_the_derived_limit(clocks, parity, side):
    limit = mismatch_limits_percent(clocks, parity)[side]

    def intact(past_limit):
        mismatch = limit + np.sign(limit) * past_limit
        settings = {"BAUD": clocks, "PARITY": parity, "MISMATCH_PERCENT": mismatch}
        job = BENCH.job(noise(400, seed=400), settings)
        received = run_bulk(CORE, [job]).outputs["m_axis"]
        return received.to_bytes() == job.inputs["rx"].to_bytes()

    assert intact(-0.02)
    assert not intact(0.02)


@pytest.mark.parametrize(("clocks", "mismatch"), [(434, -3), (65535, 3)])
def test_slow_rates_use_the_whole_baud_register(clocks, mismatch):
    job = BENCH.job(noise(1, seed=1), {"BAUD": clocks, "MISMATCH_PERCENT": mismatch})
    wire = Transfers.of_bytes(b"\x55\x80", ends=False)
    outputs = run_bulk(CORE, [replace(job, inputs={"s_axis": wire, "rx": wire})]).outputs
    assert outputs["tx"].to_bytes() == outputs["m_axis"].to_bytes() == b"\x55\x80"


@pytest.mark.parametrize("depth", [0, 2])
def test_small_fifos_keep_the_line_full(depth):
    job = BENCH.job(noise(20, seed=20), {"TX_DEPTH": depth, "RX_DEPTH": depth})
    run = run_bulk(CORE, [job], simulator="icarus", pacing=Pacing(seed=1))
    wire = job.inputs["rx"].to_bytes()
    assert run.outputs["tx"].to_bytes() == run.outputs["m_axis"].to_bytes() == wire
    assert run.cycles < 80 * (len(wire) + 1)


def test_streams_survive_stalls_and_resets(simulator):
    jobs = [BENCH.job(noise(length, seed=length), {"PARITY": "odd"}) for length in (5, 1)]
    check_protocol(CORE, jobs, simulator=simulator)


def test_registers_match_the_description(simulator):
    check_registers(CORE, simulator=simulator)


def test_line_faults_are_flagged_and_survived(simulator):
    BENCH.run_checks("cardiocore.tb.link.uart_checks", simulator)


def test_holding_registers_alone_pass_the_same_checks():
    check_module("cardiocore.tb.link.uart_checks", CORE.sources, {"TX_DEPTH": 0, "RX_DEPTH": 0})
