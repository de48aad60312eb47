"""Everything that the host learns from the chip's bytes."""

from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.gate.report import FrameReport, parse_report
from cardiocore.models.compress.decoder import Decoded, decode_reception
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import PacketType, Reception, deframe
from cardiocore.models.soc.status import Status, worst_status


@dataclass(frozen=True)
class Received:
    reception: Reception
    recordings: list[Decoded]
    reports: list[FrameReport]
    status: Status
    warnings: list[str]


def _gate_reports(reception: Reception) -> tuple[list[FrameReport], list[str]]:
    reports, refusals = [], []
    for packet in reception.packets:
        if packet.type == PacketType.GATE:
            words = np.frombuffer(packet.payload, "<u2", count=len(packet.payload) // 2)
            try:
                reports.append(parse_report(words.astype(np.int64)))
            except InputError as error:
                refusals.append(f"packet {packet.sequence} is unusable: {error}")
    return reports, refusals


def receive(stream: bytes) -> Received:
    reception = deframe(stream)
    recordings = decode_reception(reception)
    reports, refusals = _gate_reports(reception)
    status = worst_status(reception.packets)
    of_recordings = [warning for decoded in recordings for warning in decoded.record.warnings]
    warnings = [*dict.fromkeys(of_recordings), *refusals, *status.problems()]
    return Received(reception, recordings, reports, status, warnings)
