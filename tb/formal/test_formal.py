"""Every proof holds, every cover is reached, and a fault in the RTL makes its proof fail."""

import pytest

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import Core
from cardiocore.models.errors import MissingToolError, ToolError
from cardiocore.models.streams import Stream
from cardiocore.tb.formal import sby
from cardiocore.tb.formal.faults import FAULTS, Fault
from cardiocore.tb.formal.sby import CORE_TASKS, stream_ports, write_core_job

CORES = [core for core in map(find_core, core_names()) if stream_ports(core.outputs)]

LATE_RTL = """
module ecg_late (
    input clk, rst, s_axis_tvalid, s_axis_tlast, m_axis_tready,
    input [15:0] s_axis_tdata, input [3:0] s_axis_tid,
    output s_axis_tready, m_axis_tvalid, output reg [15:0] m_axis_tdata
);
  reg [12:0] count;
  assign m_axis_tvalid = count[12];
  assign s_axis_tready = !m_axis_tvalid;
  always @(posedge clk)
    if (rst || m_axis_tvalid && m_axis_tready) count <= 0;
    else if (s_axis_tvalid && s_axis_tready) begin
      count <= s_axis_tlast ? 0 : count + 1;
      m_axis_tdata <= s_axis_tdata;
    end
endmodule
"""


class Late(Core):
    """A core that no job knows. Like a beat detector, it is silent for thousands of samples."""

    name = "late"
    sources = ("ecg_late.v",)
    outputs = (Stream("m_axis", id_bits=0, last=False),)
    prepare = model = evaluate = None


@pytest.fixture
def workspace(tmp_path):
    return sby.Workspace(tmp_path / "path with spaces")


@pytest.mark.parametrize(
    ("job", "task"), [(job, task) for job in sby.job_names() for task in sby.task_names(job)]
)
def test_job_passes(workspace, job, task):
    outcome = workspace.run(job, task)
    assert outcome.passed, outcome.report


@pytest.mark.parametrize("task", CORE_TASKS)
@pytest.mark.parametrize("core", CORES, ids=lambda core: core.name)
def test_core_keeps_the_stream_rules(workspace, core, task):
    outcome = workspace.run(write_core_job(core, workspace), task)
    assert outcome.passed, outcome.report


def test_new_core_is_checked_from_its_description_alone(workspace):
    (workspace.rtl / "ecg_late.v").write_text(LATE_RTL)
    job = write_core_job(Late(), workspace)
    for task in CORE_TASKS:
        outcome = workspace.run(job, task)
        assert outcome.passed, outcome.report


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: f"{fault.job}-{fault.name}")
def test_fault_gives_a_counterexample(workspace, fault):
    if fault.job.startswith("core_"):
        write_core_job(find_core(fault.job.removeprefix("core_")), workspace)
    fault.seed(workspace)
    outcome = workspace.run(fault.job, fault.task)
    assert not outcome.passed
    assert outcome.failures, outcome.report


def test_every_job_has_covers_and_a_fault():
    for job in sby.job_names():
        assert {"cover", "reach"} & set(sby.task_names(job)), job
        assert any(fault.job == job for fault in FAULTS), job


def test_silent_core_passes_its_proof_but_not_its_cover(workspace):
    job = write_core_job(find_core("uart"), workspace)
    Fault("deaf", job, "reach", "link/ecg_uart.v", "rx};", "1'b1};").seed(workspace)
    assert workspace.run(job, "prove").passed
    outcome = workspace.run(job, "reach")
    assert (outcome.passed, outcome.failures) == (False, ("m_axis.taken_after_a_stall",))


def test_job_that_loses_its_covers_does_not_pass(workspace):
    with (workspace.jobs / "shared" / "flatten.ys").open("a") as script:
        script.write("chformal -cover -remove\n")
    with pytest.raises(ToolError, match="no cover to reach"):
        workspace.run("fork", "cover")


def test_signal_that_a_proof_needs_is_named_when_it_goes(workspace):
    fifo = workspace.rtl / "common" / "ecg_fifo.v"
    fifo.write_text(fifo.read_text().replace("write_count", "head"))
    with pytest.raises(ToolError, match=r"dut\.write_count.* no driver"):
        workspace.run("fifo", "depth16")


def test_missing_solver_says_how_to_install_it(tmp_path, monkeypatch):
    which = sby.shutil.which
    monkeypatch.setattr("shutil.which", lambda n, path: None if n == "z3" else which(n, path=path))
    sby.find_tool("yosys")
    with pytest.raises(MissingToolError, match=r"was not found; pip install .*formal"):
        sby.Workspace(tmp_path)
