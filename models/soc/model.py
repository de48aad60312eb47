"""The bit-true model of `soc`, and the part of the RTL's output that it can be held to.

The order in which packets of different types share the line depends on timing, so each kind of
message is compared on its own.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.gate.model import gate
from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.analyse.gate.report import parse_reports
from cardiocore.models.analyse.rules.report import Burst, Flag, join_bursts, parse_burst
from cardiocore.models.analyse.rules.table import STATUS_MS
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import blocks, count, mapped
from cardiocore.models.compress.model import encode
from cardiocore.models.compress.registers import loaded_descriptor, quality_of
from cardiocore.models.core import Job, Traffic
from cardiocore.models.link.packets import (
    Message,
    Packet,
    PacketType,
    deframe,
    frame,
    message_beats,
    word_messages,
)
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.monitor.beat_path import beat_model, measure_beats
from cardiocore.models.monitor.rules import registers as rules
from cardiocore.models.monitor.rules.listing import Listing
from cardiocore.models.monitor.rules.model import apply_rules
from cardiocore.models.preproc.baseline.model import delay_samples, remove_baseline
from cardiocore.models.preproc.denoise.model import denoise
from cardiocore.models.preproc.notch.mains import changes
from cardiocore.models.settings import Settings
from cardiocore.models.soc import registers
from cardiocore.models.soc.beat_messages import beat_messages
from cardiocore.models.soc.front import front_output
from cardiocore.models.soc.outlet import sent_by_chip
from cardiocore.models.soc.registers import value_of
from cardiocore.models.soc.selection import Selector
from cardiocore.models.soc.status import Status, worst_status
from cardiocore.models.streams import Transfers

_SWITCHES = {
    PacketType.COMPRESSED: registers.SEND_COMPRESSED,
    PacketType.GATE: registers.SEND_GATE,
    PacketType.SAMPLES: registers.SEND_SAMPLES,
}
# END is in each, since it must follow the recording's last message of every kind.
_KINDS = {
    "tx.coder": (PacketType.DESCRIPTOR, PacketType.COMPRESSED, PacketType.END),
    "tx.gate": (PacketType.GATE, PacketType.END),
    "tx.samples": (PacketType.SAMPLES, PacketType.END),
    "tx.beats": (PacketType.BEAT, PacketType.EVENT, PacketType.SUMMARY, PacketType.END),
    "tx.status": (PacketType.STATUS,),
}


def _by_kind(messages: Iterable[Message]) -> Traffic:
    listed = list(messages)
    return {
        name: message_beats(message for message in listed if message.type in types)
        for name, types in _KINDS.items()
    }


def _judged(samples: Ints, first: Job) -> list[Burst]:
    if not first.settings["BEATS"]:
        return []
    lead = samples[:, registers.beat_lead(first.settings, first.record.leads)]
    reports = measure_beats(lead, beat_model(first.settings)[0])
    return apply_rules(reports.tolist(), rules.configure(first.settings))


def _around_events(
    settings: Settings, coded: Sequence[Message], frames: Transfers, bursts: Sequence[Burst]
) -> tuple[list[Message], list[Message]]:
    """What event mode leaves of the coder's messages, and of the gate's."""
    gate_events = bool(value_of(registers.GATE_EVENTS, settings))
    abnormal = [
        n for n, report in enumerate(parse_reports(frames)) if gate_events and report.abnormal
    ]
    verdicts = word_messages(PacketType.GATE, frames)
    times_ms = Listing.of(list(map(parse_burst, bursts))).event_times_ms
    times_ms += [(number + 1) * int(settings["FRAME"]) - 1 for number in abnormal]
    selector = Selector(
        int(settings["HISTORY"]),
        delay_samples(str(settings["WAVELET"]), int(settings["LEVELS"])),
        value_of(registers.AFTER_EVENT, settings),
        gate_events,
    )
    selected = selector.select(coded, {time_ms // STATUS_MS for time_ms in times_ms})
    return list(selected), [verdicts[number] for number in abnormal]


def _recording(job: Job, number: int, first: Job) -> tuple[Traffic, list[Message]]:
    """Its inner streams, and every message before the switches."""
    settings = first.settings
    front = front_output(job, settings)
    level = remove_baseline(front.samples, str(settings["WAVELET"]), int(settings["LEVELS"]))
    clean = denoise(level) if settings["DENOISE"] else level
    frames, bursts = (
        gate(clean, configure(settings, first.record.leads)),
        _judged(front.marked, first),
    )
    coded = encode(
        clean,
        str(settings["MODE"]),
        quality=quality_of(settings),
        descriptor=loaded_descriptor(registers.on_page(-registers.CODER_PAGE, first.writes)),
        recording=number,
    )
    selected, verdicts = coded, word_messages(PacketType.GATE, frames)
    if event_mode := value_of(registers.EVENT_MODE, settings):
        selected, verdicts = _around_events(settings, coded, frames, bursts)
    mode = Flag.EVENT_MODE * event_mode | Flag.GATE_EVENTS * value_of(
        registers.GATE_EVENTS, settings
    )
    every_beat = value_of(registers.SEND_BEATS, settings) > event_mode
    streams = {
        "front": Transfers.of_samples(front.samples),
        "baseline": Transfers.of_samples(level),
        "gate": frames,
        "compress": message_beats(coded),
        "rules": join_bursts(bursts),
        "selected": message_beats(selected),
        "tx.mains": Transfers.of(front.mains_reports),
        "tx.electrodes": Transfers.of(
            [np.bitwise_or.reduce(words) for (words,) in blocks(front.faults)]
        ),
    }
    uncoded = sample_messages(clean) if value_of(registers.SEND_SAMPLES, settings) else []
    return streams, [*verdicts, *uncoded, *beat_messages(bursts, every_beat, Flag(mode)), *selected]


def expected_traffic(jobs: Sequence[Job]) -> Traffic:
    parts = [_recording(job, number, jobs[0]) for number, job in enumerate(jobs)]
    silenced = [kind for kind, on in _SWITCHES.items() if not value_of(on, jobs[0].settings)]
    joined = {name: Transfers.join([streams[name] for streams, _ in parts]) for name in parts[0][0]}
    return {
        **joined,
        "tx.mains": changes(joined["tx.mains"].data.tolist()),
        # How many packets tell of the flags depends on timing, but not which were ever raised.
        "tx.electrodes": Transfers.of([np.bitwise_or.reduce(joined["tx.electrodes"].data)]),
        **_by_kind(
            message for _, sent in parts for message in sent if message.type not in silenced
        ),
        "tx.stray_bytes": Transfers.of([0]),
    }


def _is_status_without_counts(packet: Packet) -> bool:
    status = replace(worst_status([packet]), electrodes=0, mains_hz=0)
    return packet.type == PacketType.STATUS and status == Status()


def observed_traffic(settings: Settings, outputs: Traffic) -> Traffic:
    sent = sent_by_chip(settings, outputs)
    line = sent.line
    packets = deframe(line.to_bytes()).packets
    messages = [packet.message for packet in packets]
    flags = worst_status(packets).electrodes
    mains = changes(worst_status([p]).mains_hz for p in packets if p.type == PacketType.STATUS)
    told = flags or len(mains)
    rest = [p.message for p in packets if not (told and _is_status_without_counts(p))]
    # Framed again from sequence 0, the messages must give back every byte on the line.
    again = Transfers.of_bytes(frame(messages))
    both = min(len(line), len(again))
    wrong = mapped(
        lambda byte, again, bad_frame: (byte != again) | (bad_frame != 0),
        *(line.data[:both], again.data[:both], line.ids[:both]),
    )
    stray = count(wrong)
    return {
        **outputs,
        **_by_kind(rest),
        "tx.electrodes": Transfers.of([flags]),
        "tx.mains": mains,
        "tx.stray_bytes": Transfers.of([sent.stray + stray + abs(len(line) - len(again))]),
    }
