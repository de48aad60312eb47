"""The description of `dsss`: a record goes out as packets, and a receiver gives it back."""

from collections.abc import Iterator, Sequence

import numpy as np

from cardiocore.models.blocks import sample_times
from cardiocore.models.core import SIGNAL_FILES, Core, CountingCore, Job, Traffic
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.link.dsss import hardware, reference
from cardiocore.models.link.dsss.channel import Channel
from cardiocore.models.link.dsss.frames import MOST_PAYLOAD, Frame, byte_stream, data_frames, pcap
from cardiocore.models.link.dsss.hardware import RADIO, RADIO_SPACING, Burst, read_bursts
from cardiocore.models.link.dsss.model import modulate
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.link.packets import frame, packet_transfers
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.link.uart.core import arrival_curve, arrival_of, arrived_record
from cardiocore.models.records import to_chip
from cardiocore.models.records.record import Record
from cardiocore.models.settings import (
    Interval,
    Option,
    Parameter,
    Settings,
    Text,
    Value,
    describe,
    parse_value,
)
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import Stream, Transfers

PAYLOAD = Parameter(
    "PAYLOAD", MOST_PAYLOAD, range(2, MOST_PAYLOAD + 1), "the most bytes of s_axis in a frame"
)
_WIRED, _NOISE_LEVELS = "none", Interval(-10, 60)
EBN0_DB = Option(
    "EBN0_DB",
    _WIRED,
    Text(f"{describe(_NOISE_LEVELS)}, or {_WIRED}"),
    "a bit's energy over the noise density at the receiver; none reads the pins as by wire",
)
OFFSET_PPM = Option(
    "OFFSET_PPM",
    float(reference.MOST_OFFSET_PPM),
    Interval(-reference.MOST_OFFSET_PPM, reference.MOST_OFFSET_PPM),
    "with EBN0_DB, how much faster the sender's crystal is than the receiver's",
)

_FRAMES_FOR_EVM = 16


def _frames(jobs: Sequence[Job]) -> Iterator[Frame]:
    stream, settings = Transfers.join([job.inputs["s_axis"] for job in jobs]), jobs[0].settings
    addresses = [register.value(settings) for register in hardware.ADDRESS_REGISTERS]
    return data_frames(stream, addresses, int(settings[PAYLOAD.name]))


def _evm_percent(burst: Burst, sent: Frame) -> float:
    """The RMS error against the ideal waveform, at the gain that fits best."""
    times = np.arange(len(burst.samples)) / hardware.CHIP_SAMPLES
    ideal = reference.waveform(reference.to_symbols(sent.on_air), times)
    fitted = ideal * np.vdot(ideal, burst.samples).real / np.vdot(ideal, ideal).real
    return float(100 * np.linalg.norm(burst.samples - fitted) / (np.linalg.norm(fitted) or np.nan))


def _air_scores(job: Job, sent: Sequence[Frame], transfers: Transfers) -> Scores:
    spans = np.array([(b.time_s, b.end_s) for b in read_bursts(transfers)]).reshape(-1, 2)
    gaps_s = spans[1:, 0] - spans[:-1, 1]
    needed_s = np.diff(spans).sum() + len(spans) * reference.LONG_SPACING_S
    errors = map(_evm_percent, read_bursts(transfers), sent[:_FRAMES_FOR_EVM])
    return {
        "max_evm_percent": max(errors, default=np.nan),
        "min_spacing_us": 1e6 * float(gaps_s.min()) if len(gaps_s) else np.nan,
        "max_air_load_percent": 100 * float(needed_s) / job.record.seconds,
    }


def _air_warnings(scores: Scores) -> Iterator[str]:
    if scores["min_spacing_us"] < (least_us := 1e6 * reference.LONG_SPACING_S):
        yield f"frames are closer than the standard's {least_us:g} µs; raise {RADIO_SPACING.name}"
    if scores["max_air_load_percent"] > 100:
        yield "these packets need more time on the air than the record lasts"


class Dsss(CountingCore):
    name = "dsss"
    summary = "Sends bytes as IEEE 802.15.4 frames: 2.4 GHz O-QPSK, as baseband I and Q"
    sources = hardware.DSSS_SOURCES
    parameters = (PAYLOAD,)
    options = (EBN0_DB, OFFSET_PPM)
    registers = hardware.RADIO_REGISTERS
    inputs = (Stream("s_axis", 8, signed=False, id_bits=0),)
    outputs = (RADIO,)
    quiet_cycles = Core.quiet_cycles + RADIO_SPACING.allowed[-1]
    headline = ("frames", "lost_frames", "lost_packets", "max_evm_percent", "max_air_load_percent")
    summed = ("bytes", "frames", "lost_frames", "bad_fcs_frames", "packets", "lost_packets")
    record_files = (*SIGNAL_FILES, "frames.pcap")
    budget = Budget(area_mm2=0.05, power_uw=5)
    variants = ({"PAYLOAD": 2}, {"PAYLOAD": 64})

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        level = str(settings[EBN0_DB.name]).lower()
        checked = level if level == _WIRED else parse_value(EBN0_DB.name, level, _NOISE_LEVELS)
        return settings | {EBN0_DB.name: checked}

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        inputs = {"s_axis": packet_transfers(frame(sample_messages(samples)))}
        writes = self.register_writes(settings)
        return Job(record, settings, samples, inputs, writes, warnings=warnings)

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        return {RADIO.name: modulate(_frames(jobs))}

    def observe(self, job: Job, outputs: Traffic) -> Traffic:
        return {RADIO.name: hardware.untimed(outputs[RADIO.name])}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        transfers, sent = outputs[RADIO.name], list(_frames([job]))
        level, offset_ppm = job.settings[EBN0_DB.name], float(job.settings[OFFSET_PPM.name])
        channel = None if level == _WIRED else Channel(float(level), offset_ppm)
        frames = received_frames(transfers, channel)
        intact = sum(each.intact for each in frames)
        arrival = arrival_of(job, Transfers.of_bytes(byte_stream(frames), ends=False))
        scores = {
            "frames": len(sent),
            "lost_frames": len(sent) - intact,
            "bad_fcs_frames": len(frames) - intact,
            **{k: arrival.scores[k] for k in ("bytes", "packets", "lost_packets", "max_error_uv")},
            **_air_scores(job, sent, transfers),
        }
        time_s = sample_times(len(job.samples), self.rate_hz)
        curves = {"received": arrival_curve(arrival)}
        return Evaluation(
            scores,
            output=arrived_record(job, arrival, self.rate_hz),
            files={"frames.pcap": pcap(frames)},
            plots=(Plot("Samples after the radio", "mV", time_s, job.record.leads, curves),),
            warnings=[*arrival.problems, *_air_warnings(scores)],
        )


CORE = Dsss()
