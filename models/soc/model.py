"""The bit-true model of `soc`, and the part of the RTL's output that it can be held to.

The order in which packets of different types share the line depends on timing, so each kind of
message is compared on its own.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from cardiocore.models.analyse.gate.model import gate
from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.compress.model import encode
from cardiocore.models.compress.registers import loaded_descriptor, quality_of
from cardiocore.models.core import Job, Traffic
from cardiocore.models.link.packets import Message, PacketType, deframe, frame, message_beats
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.preproc.baseline.model import remove_baseline
from cardiocore.models.soc import registers
from cardiocore.models.streams import Beats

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
    "tx.status": (PacketType.STATUS,),
}


def _by_kind(messages: Iterable[Message]) -> Traffic:
    listed = list(messages)
    return {
        name: message_beats(message for message in listed if message.type in types)
        for name, types in _KINDS.items()
    }


def _gate_messages(words: Beats) -> list[Message]:
    bursts = np.split(words.data, np.flatnonzero(words.last) + 1)[:-1]
    return [Message(PacketType.GATE, burst.astype("<u2").tobytes()) for burst in bursts]


def expected_traffic(jobs: Sequence[Job]) -> Traffic:
    settings = jobs[0].settings
    setup = configure(settings, jobs[0].record.leads)
    descriptor = loaded_descriptor(registers.on_page(-registers.CODER_PAGE, jobs[0].writes))
    silenced = [
        kind for kind, switch in _SWITCHES.items() if not registers.value_of(switch, settings)
    ]
    cleaned, reports, coded, sent = [], [], [], []
    for number, job in enumerate(jobs):
        clean = remove_baseline(job.samples, str(settings["WAVELET"]), int(settings["LEVELS"]))
        messages = encode(
            clean,
            str(settings["MODE"]),
            quality=quality_of(settings),
            descriptor=descriptor,
            recording=number,
        )
        cleaned.append(Beats.of_samples(clean))
        reports.append(gate(clean, setup))
        coded += messages
        sent += [*_gate_messages(reports[-1]), *sample_messages(clean), *messages]
    return {
        "baseline": Beats.join(cleaned),
        "gate": Beats.join(reports),
        "compress": message_beats(coded),
        **_by_kind(message for message in sent if message.type not in silenced),
        "tx.stray_bytes": Beats.of([0]),
    }


def observed_traffic(outputs: Traffic) -> Traffic:
    line = outputs["tx"]
    messages = [packet.message for packet in deframe(line.to_bytes()).packets]
    # Framed again from sequence 0, the messages must give back every byte on the line.
    again = Beats.of_bytes(frame(messages))
    both = min(len(line), len(again))
    stray = np.count_nonzero((line.data[:both] != again.data[:both]) | (line.ids[:both] != 0))
    return {
        **outputs,
        **_by_kind(messages),
        "tx.stray_bytes": Beats.of([stray + abs(len(line) - len(again))]),
    }
