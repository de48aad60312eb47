"""Everything that the host learns from the chip's bytes."""

from dataclasses import dataclass, field

from cardiocore.models.analyse.gate.report import FrameReport, parse_report
from cardiocore.models.compress.decoder import Decoded, NoSignalError, abridged, decode_reception
from cardiocore.models.errors import InputError
from cardiocore.models.link.packets import PacketType, Reception, deframe
from cardiocore.models.monitor.rules.listing import Listing
from cardiocore.models.soc.beat_log import read_beat_log
from cardiocore.models.soc.lead_warnings import lead_warnings
from cardiocore.models.soc.status import Status, worst_status


@dataclass(frozen=True)
class Received:
    """`recordings` is empty only if beats came without any waveform, as in event mode."""

    reception: Reception
    recordings: list[Decoded]
    reports: list[FrameReport]
    status: Status
    warnings: list[str]
    listings: list[Listing] = field(default_factory=list)


def _gate_reports(reception: Reception) -> tuple[list[FrameReport], list[str]]:
    reports, refusals = [], []
    for packet in reception.packets:
        if packet.type == PacketType.GATE:
            try:
                reports.append(parse_report(packet.message.words()))
            except InputError as error:
                refusals.append(f"packet {packet.sequence} is unusable: {error}")
    return reports, refusals


def receive(stream: bytes, expected_values: int = 0) -> Received:
    """So many values that were not sent are filled in, over the usual, before a record is split."""
    reception = deframe(stream)
    listings, unusable = read_beat_log(reception)
    try:
        recordings, empty = decode_reception(reception, expected_values), []
    except NoSignalError as error:
        if not listings:
            raise
        recordings, empty = [], ["beats came, but no waveform", *error.problems]
    reports, refusals = _gate_reports(reception)
    status = worst_status(reception.packets)
    of_recordings = [warning for decoded in recordings for warning in decoded.record.warnings]
    warnings = [*dict.fromkeys(of_recordings), *empty, *abridged(refusals + unusable)]
    # A flag does not say which recording it is of, so its lead has a name only if all agree.
    namings = {decoded.record.leads for decoded in recordings}
    warnings += status.problems(namings.pop() if len(namings) == 1 else ())
    warnings += lead_warnings(recordings, stream if status.electrodes else b"")
    warnings += [line for each in listings for line in each.warnings()]
    return Received(reception, recordings, reports, status, warnings, listings)
