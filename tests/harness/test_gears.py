"""Both gears carry every beat faithfully, and catch each way in which a core can be wrong."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.core import LEADS, Core, Job, SerialLine
from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import record_of, to_chip
from cardiocore.models.settings import Register
from cardiocore.models.streams import SerialPin, Stream, Transfers
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.protocol import check_protocol, check_registers
from cardiocore.tb.harness.trial import prepare_job, run_trial

SOURCE = Path(__file__).with_name("ecg_echo.v")
SAMPLES = np.random.default_rng(0).integers(-30000, 30000, (50, 3))
RECORD = record_of(SAMPLES, ["I", "II", "V2"])


class Echo(Core):
    name = "echo"
    sources = (str(SOURCE),)
    parameters = (LEADS,)
    registers = (Register("OFFSET", 4, 8, 3, "added to each sample"),)
    inputs = (Stream("s_axis"), SerialPin("rx"))
    outputs = (Stream("m_axis"), SerialPin("tx"))
    quiet_cycles = 1024

    def prepare(self, record, settings):
        samples, _ = to_chip(record)
        text = Transfers.of_bytes(b"\x00\xff\x55\x01", ends=False)
        inputs = {"s_axis": Transfers.of_samples(samples), "rx": text}
        return Job(record, settings, samples, inputs, self.register_writes(settings))

    def model(self, job):
        offset = job.settings.get("OFFSET", 3)
        return {"m_axis": Transfers.of_samples(job.samples + offset), "tx": job.inputs["rx"]}

    def evaluate(self, job, outputs):
        return Evaluation({"beats": len(outputs["m_axis"])})


ECHO = Echo()
JOB = prepare_job(ECHO, RECORD, {"OFFSET": 9})


def variant(folder, old, new):
    text = SOURCE.read_text()
    assert old in text
    path = folder / "my variant.v"
    path.write_text(text.replace(old, new))
    return [path]


@pytest.mark.parametrize("line", [SerialLine(), SerialLine(8.24, "even"), SerialLine(7.76, "odd")])
def test_bulk_gear_returns_every_beat_and_register(simulator, line):
    jobs = [replace(JOB, line=line)] * 2
    run = run_bulk(ECHO, jobs, simulator=simulator, pacing=Pacing(1, 0.4, 0.4), reads=[4])
    assert run.outputs["m_axis"].to_samples(3).tolist() == 2 * (SAMPLES + 9).tolist()
    assert compare_with_model(ECHO, jobs, run.outputs) is None
    assert run.reads == [9]


def test_cycles_count_the_work_and_pauses_add_to_them(simulator):
    job = replace(JOB, inputs={"s_axis": JOB.inputs["s_axis"]})

    def cycles(pacing, repeats=10):
        return run_bulk(ECHO, [job] * repeats, simulator=simulator, pacing=pacing).cycles

    assert cycles(Pacing()) == 20 * SAMPLES.size + 1
    assert cycles(Pacing(source_gaps=0.7)) > 40 * SAMPLES.size
    assert cycles(Pacing(sink_stalls=0.7)) > 40 * SAMPLES.size
    assert cycles(Pacing(real_time=True), 1) == pytest.approx(49 * 921.6, abs=10)


def test_per_cycle_gear_passes_a_good_core(simulator):
    check_protocol(ECHO, [JOB, JOB], simulator=simulator)
    check_registers(ECHO, simulator=simulator)


def test_a_mismatch_names_the_lead_the_sample_and_both_values(tmp_path):
    value = SAMPLES[7, 1]
    rtl = variant(tmp_path, "+ offset;", f"+ offset + (s_axis_tdata == 16'd{value & 0xFFFF});")
    trial = run_trial(ECHO, RECORD, simulator="icarus", rtl=rtl)
    assert str(trial.mismatch) == (
        f"echo differs from its model at lead II, sample 7: expected {value + 3}, got {value + 4}"
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= !m_axis_tvalid;", "= 1'b0;", "hangs"),
        ("if (m_axis_tready) m_axis_tvalid", "m_axis_tvalid", "before"),
        ("if (m_axis_tready) m_axis_tvalid <= 1'b0;", "", "does not stop|failed"),
        ("m_axis_tid    <= s_axis_tid;", "", "X"),
    ],
)
def test_both_gears_catch_a_broken_handshake(tmp_path, old, new, message):
    rtl = variant(tmp_path, old, new)
    with pytest.raises(RtlError, match=message):
        run_bulk(ECHO, [JOB], simulator="icarus", pacing=Pacing(sink_stalls=0.3), rtl=rtl)
    with pytest.raises(RtlError, match=message):
        check_protocol(ECHO, [JOB], simulator="icarus", rtl=rtl)


def test_verilator_wakes_up_with_garbage(tmp_path):
    rtl = variant(tmp_path, "offset <= 8'd3;", "")
    firsts = {
        run_trial(ECHO, RECORD, pacing=Pacing(seed), rtl=rtl).outputs["m_axis"].data[0]
        for seed in range(3)
    }
    assert len(firsts) > 1


def test_a_wrong_reset_value_is_caught():
    class Misdescribed(Echo):
        registers = (Register("OFFSET", 4, 8, 2, ""),)

    with pytest.raises(RtlError, match="OFFSET reads 0x3 after reset"):
        check_registers(Misdescribed(), simulator="icarus")


def test_a_variant_may_have_its_own_name(tmp_path):
    rtl = variant(tmp_path, "module ecg_echo", "module mine")
    assert run_trial(ECHO, RECORD, simulator="icarus", rtl=rtl).mismatch is None


def test_a_variant_that_cannot_be_used_says_why(tmp_path):
    with pytest.raises(ToolError, match=r"my_variant\.v:\d+"):
        run_trial(ECHO, RECORD, simulator="icarus", rtl=variant(tmp_path, "tx <= rx;", "tx <= ;"))
    with pytest.raises(InputError, match="no module"):
        run_trial(ECHO, RECORD, simulator="icarus", rtl=variant(tmp_path, "module ecg_echo", ""))
