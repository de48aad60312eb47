"""The clock at which power is quoted loses no sample of a source that cannot wait."""

import numpy as np
import pytest

from cardiocore.asic.workload import QUEUE_S, WINDOW_S, Intake, Stimulus
from cardiocore.models.errors import RtlError
from cardiocore.models.records import example_source
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.signoff.asic_run import Traffic

SAMPLE_S = 0.001


@pytest.fixture(scope="module")
def gate():
    """Over a whole frame, at whose end the core stops its input."""
    return Traffic.read(Request("gate", "verilator", seconds=WINDOW_S), example_source()).stimulus


def test_a_burst_sets_the_clock_with_no_queue_and_the_mean_sets_it_with_one():
    first = 1 + 10 * np.arange(1000)
    first[500:] += 390
    intake = Intake(first, first + 2, 1000)
    # Sample 500 is whole 403 cycles after sample 499 came, and 501 comes two periods after that.
    assert intake.slowest_clock(SAMPLE_S, 0) == 202_000
    assert intake.slowest_clock(QUEUE_S, 0) == 11_000


def test_every_lead_must_be_taken_in_time_from_reset_on():
    first = 1 + 10 * np.arange(100)
    assert Intake(first, first + 8, 1000).longest_wait_s(10_000) == pytest.approx(0.0009)
    assert Intake(first + 50, first + 58, 1000).slowest_clock(SAMPLE_S, 0) == 59_000


def test_the_headline_clock_loses_no_sample_where_the_queued_one_would(gate):
    assert gate.unqueued().longest_wait_s <= SAMPLE_S
    assert 5 * SAMPLE_S < gate.at(gate.queued_clock_hz).longest_wait_s <= QUEUE_S


def test_a_clock_that_proves_too_slow_is_raised_or_fails(gate, monkeypatch):
    needed_hz = gate.unqueued_clock_hz
    monkeypatch.setattr(Stimulus, "unqueued_clock_hz", needed_hz - 20_000)
    workload = gate.unqueued()
    assert (workload.clock_hz >= needed_hz, workload.longest_wait_s <= SAMPLE_S) == (True, True)
    monkeypatch.setattr(Stimulus, "unqueued_clock_hz", 100_000)
    monkeypatch.setattr("cardiocore.asic.workload._MOST_RAISES", 0)
    with pytest.raises(RtlError, match="does not keep up: at 100,000 Hz"):
        gate.unqueued()
