"""A second opinion on our ports: other people's AXI-Stream, APB and UART models drive the cores."""

from pathlib import Path

import pytest

from cardiocore.models.catalogue import find_core
from cardiocore.models.records import example_source, read_record
from cardiocore.tb.harness.design import core_design
from cardiocore.tb.harness.launch import run_cocotb
from cardiocore.tb.harness.trial import prepare_job

CLOCK_HZ = 100_000_000


@pytest.fixture(autouse=True)
def importable_checks(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent)


def job_of(core, settings, seconds):
    return prepare_job(core, read_record(example_source(), ["I", "V2"], seconds=seconds), settings)


def frames(transfers):
    spans = [transfers[span] for span in transfers.burst_spans()]
    return [[(frame.data & 0xFFFF).tolist(), frame.ids.tolist()] for frame in spans]


def driven(core, job, simulator, **plan):
    """What came out, once the registers that were set have read back."""
    set_here = {r.address: job.settings[r.name] for r in core.registers if r.name in job.settings}
    plan |= {"writes": [(int(a), int(v)) for a, v in job.writes], "reads": [*set_here]}
    design = core_design(core, job.settings)
    reply = run_cocotb(design, "cocotbext_checks", simulator=simulator, arguments=plan).reply
    assert reply["registers"] == [*set_here.values()]
    return reply


@pytest.mark.parametrize(
    ("name", "settings"), [("baseline", {"LEVELS": 3}), ("sampler", {"SEED": 0xBEEF, "RATIO": 6})]
)
def test_axi_stream_and_apb_models_get_the_models_output(simulator, name, settings):
    core = find_core(name)
    jobs = [job_of(core, settings, seconds) for seconds in (0.101, 0.037)]
    wanted = core.model_in_turn(jobs)["m_axis"]
    recordings = [frame for job in jobs for frame in frames(job.inputs["s_axis"])]
    reply = driven(core, jobs[0], simulator, recordings=recordings, due=len(wanted))
    assert reply["m_axis"] == frames(wanted) and len(reply["m_axis"]) == 2


def test_uart_models_get_the_bytes_in_both_directions(simulator):
    core, clocks_per_bit = find_core("uart"), 11
    job = job_of(core, {"BAUD": clocks_per_bit}, 0.01)
    sent, model = job.inputs["s_axis"].data.tolist(), core.model(job)
    # The directions differ, so that a loop from rx to tx cannot pass.
    plan = {"recordings": [[sent, None]], "rx": sent[::-1], "due": len(sent)}
    reply = driven(core, job, simulator, baud=CLOCK_HZ / clocks_per_bit, **plan)
    assert reply["tx"] == model["tx"].data.tolist()
    assert [byte for data, _ in reply["m_axis"] for byte in data] == [*model["m_axis"].data[::-1]]
