"""The whole chip, seen from its pins, with each stage held to its model."""

from dataclasses import replace

import numpy as np
import pytest

from cardiocore.models.compress.loading import QUALITY
from cardiocore.models.link.commands import read_messages, read_replies, write_messages
from cardiocore.models.link.packets import PacketType, deframe, frame
from cardiocore.models.link.samples import sample_messages, unpack_samples
from cardiocore.models.preproc.baseline.model import remove_baseline
from cardiocore.models.preproc.notch.model import cancel_hum
from cardiocore.models.records import example_source, read_record, record_of, to_chip
from cardiocore.models.soc import registers
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.receive import receive
from cardiocore.models.streams import Transfers
from cardiocore.tb.common.bench import CoreBench
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol, check_registers
from cardiocore.tb.harness.trial import run_trial

LEADS = ["I", "II", "V2"]
BENCH = CoreBench(CORE, leads=LEADS)
EXAMPLE = read_record(example_source(), LEADS)
# The baseline filter of SMALL is so short that it takes the ECG out too.
ALL_FLAT = [f"lead {lead} is flat from 0.0 to 10.0 s" for lead in LEADS]
ECG, _ = to_chip(EXAMPLE)
# Small enough for Icarus. Lossless, so that what arrives can be checked sample by sample.
SMALL = {"LEVELS": 3, "MODE": "lossless", "INPUT_DEPTH": 64, "BEATS": 0}
# What makes it the published chip.
BOTH_CORES = {"BASELINE": 1, "GATE": 1, "FRAME": 64, "PRESET": "published"}
ADDRESS = {register.name: register.address for register in CORE.registers}


def job_of(samples, **settings):
    return BENCH.job(samples, SMALL | settings)


def cleaned(samples):
    return remove_baseline(cancel_hum(samples), "sym4", SMALL["LEVELS"])


def bytes_on_tx(job, simulator, **options):
    # The model cannot say when these runs are over, but a small chip is never silent for long.
    run = run_bulk(altered(CORE, quiet_cycles=4096), [job], simulator=simulator, **options)
    return run.outputs["tx"].to_bytes(), run.reads


def over_rx(job, wire):
    return replace(job, inputs={"rx": Transfers.of_bytes(wire, ends=False)})


each_chip = pytest.mark.parametrize("chip", [{}, BOTH_CORES], ids=["default", "published"])


@each_chip
def test_survives_stalls_and_resets_every_cycle(simulator, chip):
    jobs = [job_of(ECG[400:470], **chip), job_of(ECG[:3], **chip)]
    check_protocol(CORE, jobs, simulator=simulator)


def test_registers_of_every_page_match_the_description():
    check_registers(CORE, {"ACQUIRE": 1, "LINK": "dsss", "GATE": 1}, simulator="icarus")


def test_without_the_gate_its_registers_read_0_and_its_switches_do_nothing():
    job = job_of(ECG[:70])
    writes = [*job.writes, (ADDRESS["THRESHOLD"], 7), registers.GATE_EVENTS.write(1)]
    reads = [ADDRESS[name] for name in ("THRESHOLD", "LAST_LEVEL", "WEIGHT")]
    stream, words = bytes_on_tx(replace(job, writes=writes), "verilator", reads=reads)
    assert words == [0, 0, 0]
    assert PacketType.GATE not in {packet.type for packet in deframe(stream).packets}
    assert receive(stream).recordings[0].complete


def test_two_masters_share_the_bus(simulator):
    BENCH.run_checks("cardiocore.tb.soc.soc_checks", simulator, SMALL | BOTH_CORES)


def test_default_chip_is_bit_exact_at_full_scale(simulator):
    # Loading a model takes Icarus longer than these samples do.
    settings = {"BEAT_MODEL": "none"} if simulator == "icarus" else {}
    extremes = np.random.default_rng(1).choice([-32768, 32767], (60, 3))
    job = BENCH.job(np.vstack([ECG[:60], extremes]), settings)
    BENCH.run([job], simulator, pacing=Pacing(2, source_gaps=0.3))


def test_end_is_each_recordings_last_packet(simulator):
    chip = BOTH_CORES if simulator == "icarus" else {}
    jobs = [job_of(ECG[:length], SEND_SAMPLES=1, **chip) for length in (64, 1, 43)]
    run = BENCH.run(jobs, simulator, pacing=Pacing(3))
    types = [packet.type for packet in deframe(run.outputs["tx"].to_bytes()).packets]
    assert types.count(PacketType.END) == 3
    assert types[-1] == PacketType.END


@pytest.mark.parametrize(
    "settings",
    [
        BOTH_CORES,
        BOTH_CORES | {"SEND_GATE": 0},
        {"SEND_COMPRESSED": 0, "SEND_SAMPLES": 1},
        {"FROM_UART": 1, "BAUD": 11, "PARITY": "odd"},
    ],
    ids=lambda settings: "-".join(settings),
)
def test_settings_change_the_route_but_not_the_signal(settings):
    # A build for Verilator would take longer than Icarus does for the published chip.
    simulator, ecg = ("icarus", ECG[:200]) if "GATE" in settings else ("verilator", ECG[:700])
    found = BENCH.trial(ecg, SMALL | settings, simulator=simulator).evaluation
    assert np.array_equal(to_chip(found.output)[0], cleaned(ecg))
    assert ("frames" in found.tables) == (settings == BOTH_CORES)
    assert (found.scores.get("gate_judged_frames", 0) > 0) == (settings == BOTH_CORES)


def test_end_waits_for_the_last_report():
    # With nothing long to send, the coder is done before twelve leads of a frame are classified.
    twelve, _ = to_chip(read_record(example_source(), seconds=0.064))
    job = BENCH.job(record_of(twelve), SMALL | BOTH_CORES)
    job = replace(job, writes=[registers.SEND_COMPRESSED.write(0)])
    packets = deframe(bytes_on_tx(job, "icarus")[0]).packets
    assert [packet.type for packet in packets[-2:]] == [PacketType.GATE, PacketType.END]


def test_a_pc_needs_only_the_uart(simulator):
    job = job_of(ECG[400:450])
    writes = [*job.writes, registers.FROM_UART.write(1), registers.SEND_SAMPLES.write(1)]
    asked = [ADDRESS["LEAD_COUNT"], ADDRESS["BAUD"], ADDRESS["QUALITY"], 0xF000]
    messages = [*write_messages(writes), *read_messages(asked), *sample_messages(job.samples)]
    stream, _ = bytes_on_tx(replace(over_rx(job, frame(messages)), writes=()), simulator)
    received = receive(stream)
    assert received.warnings == []
    assert received.recordings[0].record.leads == tuple(LEADS)
    assert np.array_equal(received.recordings[0].samples, cleaned(job.samples))
    (echo,) = unpack_samples(received.reception.packets)
    assert np.array_equal(echo.bridged(range(50))[0], cleaned(job.samples))
    values = read_replies(received.reception.packets)[-1].values
    assert values == tuple(zip(asked, [3, 8, QUALITY.reset, 0], strict=True))


def test_a_damaged_packet_costs_only_its_samples_and_the_host_is_told():
    job = job_of(ECG[:100], FROM_UART=1)
    wire = bytearray(frame(sample_messages(job.samples, 20)))
    wire[len(wire) // 2] ^= 0x01
    received = receive(bytes_on_tx(over_rx(job, bytes(wire)), "verilator")[0])
    status = received.status
    assert (status.packets_damaged, status.last_loss_first, status.last_loss_count) == (1, 2, 1)
    assert any("1 gap(s)" in warning for warning in received.warnings)
    survivors = np.delete(job.samples, slice(40, 60), axis=0)
    assert np.array_equal(received.recordings[0].samples, cleaned(survivors))


def test_samples_sent_unasked_are_counted_and_block_nothing():
    job = job_of(ECG[:30])
    wire = frame([*sample_messages(job.samples), *read_messages([ADDRESS["SETS_DROPPED"]])])
    packets = deframe(bytes_on_tx(over_rx(job, wire), "verilator")[0]).packets
    assert read_replies(packets)[0].values == ((ADDRESS["SETS_DROPPED"], 30),)


def test_a_long_echo_does_not_outrun_the_line():
    trial = BENCH.trial(EXAMPLE, SMALL | {"FROM_UART": 1, "SEND_SAMPLES": 1, "INPUT_DEPTH": 256})
    assert trial.evaluation.warnings == ALL_FLAT


@pytest.mark.parametrize(
    ("mode", "leads", "uncoded", "beats"),
    [("lossy", 3, 1, 1), ("published", 3, 1, 0), ("lossless", 3, 0, 0), ("lossy", 12, 0, 0)],
)
def test_full_size_chip_drops_nothing_in_real_time(mode, leads, uncoded, beats):
    settings = {"MODE": mode, "FREE_RUNNING": 1, "SEND_SAMPLES": uncoded, "BEATS": beats}
    ecg = ECG if leads == len(LEADS) else to_chip(read_record(example_source()))[0]
    # Long enough for the longest packets, and for a descriptor among them.
    job = BENCH.job(record_of(np.vstack([ecg, ecg[:6000]])), settings)
    run = BENCH.run([job], pacing=Pacing(), reads=[ADDRESS["SETS_DROPPED"]])
    assert run.cycles > len(job.samples) * CORE.clock_hz // CORE.rate_hz
    assert run.reads == [0]
    (decoded,) = receive(run.outputs["tx"].to_bytes()).recordings
    assert (decoded.samples.shape, decoded.warnings) == (job.samples.shape, ())


def test_an_overrun_drops_whole_sets_and_tells_the_host(simulator):
    # Constant leads show any slip between them. They come as fast as the port can go.
    job = replace(job_of(np.tile([100, -2000, 30000], (200, 1)), FREE_RUNNING=1), real_time=False)
    stream, (dropped,) = bytes_on_tx(job, simulator, reads=[ADDRESS["SETS_DROPPED"]])
    received = receive(stream)
    (decoded,) = received.recordings
    assert decoded.complete
    assert 0 < dropped == received.status.sets_dropped == 200 - len(decoded.samples)
    assert not decoded.samples.any()
    assert any(f"dropped {dropped} sample set" in warning for warning in received.warnings)


@pytest.mark.parametrize("lead", range(3))
def test_a_set_with_a_lead_missing_is_dropped_whole(lead):
    job = job_of(ECG[400:440])
    stream, gone = job.inputs["s_axis"], 3 * 10 + lead
    job = replace(job, inputs={"s_axis": Transfers.join([stream[:gone], stream[gone + 1 :]])})
    received = receive(bytes_on_tx(job, "verilator")[0])
    assert received.status.sets_dropped == 1
    assert np.array_equal(received.recordings[0].samples, cleaned(np.delete(job.samples, 10, 0)))


@pytest.mark.parametrize("leads", [1, 12])
def test_any_number_of_leads(leads):
    twelve, _ = to_chip(read_record(example_source(), seconds=0.07))
    job = BENCH.job(record_of(twelve[:, :leads]), SMALL)
    BENCH.run([job], "icarus", pacing=Pacing(4, source_gaps=0.2))


def test_a_fault_in_one_stage_is_put_down_to_that_stage(tmp_path):
    source = next(path for path in CORE.source_paths() if path.name == "ecg_word_message.v")
    faulty = tmp_path / source.name
    faulty.write_text(source.read_text().replace("s_axis_tdata[15:8]", "s_axis_tdata[15:8] ^ 8'd1"))
    record, settings = record_of(ECG[:10], LEADS), SMALL | BOTH_CORES
    trial = run_trial(CORE, record, settings, simulator="icarus", rtl=[faulty])
    assert trial.mismatch.stage == "soc.tx.gate"
