import shutil
import subprocess
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from cardiocore.models.errors import MissingToolError
from cardiocore.models.link.dsss.core import CORE
from cardiocore.models.link.dsss.hardware import read_bursts
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.records import read_record, to_chip
from cardiocore.models.streams import Transfers
from cardiocore.tb.common.bench import RECORD, CoreBench, noise
from cardiocore.tb.harness.bulk import Pacing
from cardiocore.tb.harness.protocol import check_protocol, check_registers

BENCH = CoreBench(CORE)
ADDRESSES = {"RADIO_PAN": 0x1234, "RADIO_DESTINATION": 0xFFFF, "RADIO_SOURCE": 0xBEEF}


def job_of(lengths, settings=None):
    """Packets of random bytes."""
    rng = np.random.default_rng(sum(lengths))
    stream = Transfers.join([Transfers.of(rng.integers(256, size=length)) for length in lengths])
    job = BENCH.job(np.zeros((1, 1), dtype=int), settings)
    return replace(job, inputs={"s_axis": stream})


@pytest.fixture(scope="module")
def trial():
    record = read_record(RECORD, None, seconds=0.7)
    samples = to_chip(record)[0][:, :12]
    samples[:2] = [[32767], [-32768]]
    return BENCH.trial(samples, {"EBN0_DB": 11, **ADDRESSES})


def test_lost_samples_are_blank_in_the_plot():
    evaluation = BENCH.trial(noise(400, size=999), {"EBN0_DB": 7}).evaluation
    blank = np.isnan(evaluation.plots[0].curves["received"])
    assert 0 < blank.mean() < 1
    assert np.array_equal(blank, evaluation.output.invalid)


def test_record_comes_back_through_noise_at_80_ppm(trial):
    scores = trial.evaluation.scores
    assert scores["frames"] > 256, "the sequence number must wrap"
    assert scores["lost_frames"] == scores["lost_packets"] == 0
    assert np.array_equal(to_chip(trial.evaluation.output)[0], trial.job.samples)
    assert scores["max_evm_percent"] < 0.6
    assert 640 <= scores["min_spacing_us"] < 650
    (warning,) = trial.evaluation.warnings
    assert warning == "these packets need more time on the air than the record lasts"


def test_tshark_accepts_every_frame(trial, tmp_path):
    if not shutil.which("tshark"):
        raise MissingToolError("tshark was not found; it comes with Wireshark")
    path = tmp_path / "frames.pcap"
    path.write_bytes(trial.evaluation.files["frames.pcap"])
    fields = ["wpan.fcs_ok", "frame.protocols", "_ws.expert", "_ws.malformed", "wpan.frame_type"]
    fields += ["wpan.dst_pan", "wpan.dst16", "wpan.src16", "wpan.seq_no", "data.data"]
    command = ["tshark", "-n", "-r", path, "-T", "fields", *(f"-e{field}" for field in fields)]
    said = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    rows = [line.replace("True", "1").split("\t") for line in said.splitlines()]
    header = ("1", "wpan:data", "", "", "0x0001", "0x1234", "0xffff", "0xbeef")
    assert {tuple(row[:8]) for row in rows} == {header}
    assert [int(row[8]) for row in rows] == [number % 256 for number in range(len(rows))]
    carried = b"".join(bytes.fromhex(row[9])[1:] for row in rows)
    assert carried == trial.job.inputs["s_axis"].to_bytes()


@pytest.mark.parametrize(("clock_hz", "spacing"), [(200_000, 128), (9_999_991, 6400)])
def test_frames_close_when_full_or_at_tlast_on_any_clock(clock_hz, spacing):
    job = job_of([1, 114, 115, 116, 230], {"RADIO_SPACING": spacing})
    pacing = Pacing(spacing, source_gaps=0.3, clock_hz=clock_hz)
    radio = BENCH.run([job], pacing=pacing).outputs["radio"]
    sizes = [len(frame.payload) for frame in received_frames(radio)]
    assert sizes == [1, 114, 115, 115, 1, 115, 115]
    bursts = list(read_bursts(radio))
    assert min(b.time_s - a.end_s for a, b in pairwise(bursts)) >= 640e-6


def test_a_small_buffer_splits_packets_across_recordings():
    jobs = [job_of(lengths, {"PAYLOAD": 3}) for lengths in ([4], [3])]
    radio = BENCH.run(jobs, "icarus", pacing=Pacing(clock_hz=500_000)).outputs["radio"]
    assert [len(frame.payload) for frame in received_frames(radio)] == [3, 1, 3]


def test_streams_survive_stalls_and_resets(simulator):
    jobs = [job_of(lengths, {"RADIO_SPACING": 0}) for lengths in ([3, 1], [2])]
    check_protocol(CORE, jobs, simulator=simulator)


def test_registers_match_the_description(simulator):
    check_registers(CORE, simulator=simulator)


def test_the_oscillator_may_stop_and_start_late():
    BENCH.run_checks("cardiocore.tb.link.dsss_checks", "icarus")
