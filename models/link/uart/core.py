"""The description of `uart`: a record crosses it as packets, in both directions at once."""

from dataclasses import dataclass, replace

import numpy as np

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.blocks import blanked, by_row_number, count, largest, mapped, sample_times
from cardiocore.models.core import Core, Job, SerialLine, Traffic
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.link.hardware import BAUD, PARITY, UART_REGISTERS, UART_SOURCES
from cardiocore.models.link.packets import deframe, frame
from cardiocore.models.link.samples import packer_sets, sample_messages, unpack_samples
from cardiocore.models.link.uart import reference
from cardiocore.models.records import MV_PER_COUNT, from_chip, millivolts, to_chip
from cardiocore.models.records.record import Record
from cardiocore.models.settings import Interval, Option, Parameter, Settings, Value, parse_value
from cardiocore.models.signoff import Budget
from cardiocore.models.streams import SerialPin, Stream, Transfers

_DEPTHS = (0, *(1 << bits for bits in range(1, 13)))
TX_DEPTH = Parameter("TX_DEPTH", 16, _DEPTHS, "bytes in the transmit FIFO; 0 for none")
RX_DEPTH = Parameter("RX_DEPTH", 16, _DEPTHS, "bytes in the receive FIFO; 0 for none")
MISMATCH_PERCENT = Option(
    "MISMATCH_PERCENT", 0.0, Interval(-20, 20), "how much higher the far end's baud rate is"
)

# Scores that a database adds up.
_COUNTS = ("bytes", "byte_errors", "bad_frames", "packets", "lost_packets")


@dataclass(frozen=True)
class Arrival:
    """What came out of one direction."""

    samples: Ints
    missing: Bools
    scores: Scores
    problems: list[str]


def _parity_code(given: Value) -> int:
    choices = (*reference.PARITIES, *map(str, PARITY.allowed))
    choice = parse_value(PARITY.name, given, choices)
    return choices.index(choice) % len(reference.PARITIES)


def arrival_of(job: Job, received: Transfers) -> Arrival:
    sent = job.inputs["s_axis"]
    length, leads = job.samples.shape
    reception = deframe(received.to_bytes())
    recordings = unpack_samples(reception.packets)
    if recordings:
        samples, missing = recordings[0].bridged(range(length))
    else:
        samples, missing = np.zeros_like(job.samples), np.ones(length, dtype=bool)
    packets = len(range(0, length, packer_sets(leads)))
    errors = largest(
        lambda found, wanted, gone: np.abs(found - wanted) * ~gone[:, None],
        *(samples, job.samples, missing),
    )
    shared = min(len(sent), len(received))
    wrong = count(mapped(np.not_equal, sent.data[:shared], received.data[:shared]))
    worst_uv = 1000 * MV_PER_COUNT * int(errors.max()) if count(missing) < length else np.nan
    scores: Scores = {
        "bytes": len(sent),
        "byte_errors": wrong + abs(len(sent) - len(received)),
        "bad_frames": count(received.ids),
        "packets": packets,
        "lost_packets": packets - len(reception.packets),
        "max_error_uv": worst_uv,
    }
    return Arrival(samples, missing, scores, reception.problems())


def arrival_curve(arrival: Arrival) -> Floats:
    """In mV, and blank where packets were lost: their bridge would pass for a missing beat."""
    return blanked(millivolts(arrival.samples), arrival.missing[:, None])


def arrived_record(job: Job, arrival: Arrival, rate_hz: int) -> Record:
    output = from_chip(arrival.samples, job.record, rate_hz)

    def invalid(rows: Ints) -> Bools:
        at_chip = (rows * rate_hz / output.rate_hz).clip(max=len(arrival.missing) - 1)
        before, after = (arrival.missing[to(at_chip).astype(int)] for to in (np.floor, np.ceil))
        return output.invalid[rows] | (before | after)[:, None]

    return replace(output, invalid=by_row_number(invalid, len(output), len(output.leads)))


class Uart(Core):
    name = "uart"
    summary = "Sends and receives bytes on a serial line, with FIFOs, parity and error flags"
    sources = UART_SOURCES
    parameters = (TX_DEPTH, RX_DEPTH)
    options = (MISMATCH_PERCENT,)
    registers = UART_REGISTERS
    inputs = (Stream("s_axis", 8, signed=False, id_bits=0, last=False), SerialPin("rx"))
    outputs = (Stream("m_axis", 8, signed=False, id_bits=0, last=False), SerialPin("tx"))
    headline = ("bytes", "byte_errors", "lost_packets", "max_line_load_percent")
    summed = _COUNTS
    budget = Budget(area_mm2=0.01, power_uw=3)
    variants = (
        {"TX_DEPTH": 2, "RX_DEPTH": 4096},
        {"TX_DEPTH": 4096, "RX_DEPTH": 2},
        {"TX_DEPTH": 0, "RX_DEPTH": 0},
    )

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        """PARITY may also be given by name."""
        return super().settings(
            {
                name: _parity_code(value) if name.strip().upper() == PARITY.name else value
                for name, value in (given or {}).items()
            }
        )

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        wire = Transfers.of_bytes(frame(sample_messages(samples)), ends=False)
        mismatch_percent = float(settings[MISMATCH_PERCENT.name])
        bit_clocks = reference.far_clocks_per_bit(BAUD.value(settings), mismatch_percent)
        line = SerialLine(bit_clocks, reference.PARITIES[PARITY.value(settings)])
        inputs, writes = {"s_axis": wire, "rx": wire}, self.register_writes(settings)
        return Job(record, settings, samples, inputs, writes, line, warnings)

    def model(self, job: Job) -> Traffic:
        return {"tx": job.inputs["s_axis"], "m_axis": job.inputs["rx"]}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        sent, received = arrival_of(job, outputs["tx"]), arrival_of(job, outputs["m_axis"])
        directions = {"sent on tx": sent, "received on rx": received}
        clocks_per_bit = BAUD.value(job.settings)
        line_bits = len(job.inputs["rx"]) * reference.frame_length(job.line.parity)
        line_seconds = line_bits * clocks_per_bit / self.clock_hz
        slowest, fastest = reference.mismatch_limits_percent(clocks_per_bit, job.line.parity)
        time_s = sample_times(len(job.samples), self.rate_hz)
        curves = {name: arrival_curve(arrival) for name, arrival in directions.items()}
        worst_uv = np.fmax(sent.scores["max_error_uv"], received.scores["max_error_uv"])
        return Evaluation(
            scores={
                **{key: sent.scores[key] + received.scores[key] for key in _COUNTS},
                "max_error_uv": float(worst_uv),
                "max_line_load_percent": 100 * line_seconds * self.rate_hz / len(job.samples),
            },
            output=arrived_record(job, received, self.rate_hz),
            plots=(Plot("Samples after the line", "mV", time_s, job.record.leads, curves),),
            notes=[
                f"by design the receiver bears a mismatch of {slowest:+.2f}% to {fastest:+.2f}%"
            ],
            warnings=[f"{name}: {line}" for name, a in directions.items() for line in a.problems],
        )


CORE = Uart()
