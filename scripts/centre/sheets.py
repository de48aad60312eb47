"""The 12-lead sheet of a stored recording: which seconds it shows, and what it says of them."""

import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.twelve_leads import sent_leads
from cardiocore.models.soc.following import Arrival, FlagTimes, follow
from cardiocore.scripts.centre import sheet_alerts
from cardiocore.scripts.centre.excerpt import Coverage, survey
from cardiocore.scripts.centre.files import Target
from cardiocore.scripts.centre.patients import Chart, calibration_of
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Chunk, Level, Recording, StoredAlert, local_time
from cardiocore.scripts.centre.sheet_leads import sheet_of_leads
from cardiocore.scripts.centre.text import one_line
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.terminal import Progress, say, warn
from cardiocore.scripts.report.sheet import (
    COLUMN_SECONDS,
    FORMATS,
    SECONDS,
    Sheet,
    is_a_sheet,
    save_sheet,
)

Span = tuple[float, float]


class NoWaveformError(InputError):
    """As in event mode before the first event."""


@dataclass(frozen=True)
class _Moment:
    """What the sheet is to show: `time_s` of a part, within a span of its waveform."""

    coverage: Coverage
    span: Span
    time_s: float
    reason: str

    def start_s(self, seconds: float) -> float:
        """Of so many seconds around it, moved to take in as much waveform as there is."""
        return max(min(self.time_s - seconds / 2, self.span[1] - seconds), self.span[0])


def sheet_target(path: Path, inputs: Sequence[Path]) -> Target:
    if path.suffix.lower()[1:] not in FORMATS:
        raise InputError(f"a sheet's name ends in .pdf or .png, unlike {path}")
    return Target(path, "the sheet", is_a_sheet, inputs)


def default_sheet_path(folder: Path | None, chart: Chart, recording: Recording) -> Path:
    name = safe_name(f"{chart.patient.id[:32]}-{recording.code}")
    return (folder or Path("out") / "sheets") / f"{name}.pdf"


def _arrivals(registry: Registry, recording: Recording, label: str) -> Iterator[Arrival]:
    def pieces() -> Iterator[bytes]:
        size = registry.size(recording.uid)
        with Progress(label) as progress:
            for chunk in registry.pieces(Chunk, recording.uid):
                progress(chunk.position / max(size, 1))
                yield chunk.data

    return follow(pieces())


def _span_at(spans: Sequence[Span], time_s: float) -> Span | None:
    index = bisect.bisect_right(spans, time_s, key=lambda span: span[0]) - 1
    return spans[index] if index >= 0 and time_s <= spans[index][1] else None


def _asked_moment(coverage: Coverage, time_s: float) -> _Moment:
    spans = coverage.spans_s()
    if span := _span_at(spans, time_s):
        return _Moment(coverage, span, time_s, "as asked")
    start, stop = min(spans, key=lambda span: min(abs(edge - time_s) for edge in span))
    raise InputError(
        f"part {coverage.part.number} of that recording has no waveform at {time_s:g} s; "
        f"the nearest is from {start:.1f} to {stop:.1f} s"
    )


def _default_moment(parts: dict[int, Coverage], alerts: Iterable[StoredAlert]) -> _Moment:
    """The last of the gravest alerts that have waveform; else the last full sheet of it."""
    spans = {number: coverage.spans_s() for number, coverage in parts.items()}
    chosen, best = None, ((int(Level.EVENT), False), 0, 0)
    for alert in alerts:
        time_s = alert.time_ms / 1000
        rank = sheet_alerts.gravity(alert), alert.part, alert.time_ms
        if rank > best and (span := _span_at(spans.get(alert.part, []), time_s)):
            chosen = _Moment(parts[alert.part], span, time_s, f"around the alert “{alert.name}”")
            best = rank
    if chosen:
        return chosen
    length_s, number, span = max(
        (min(round(span[1] - span[0], 3), SECONDS), number, span)
        for number in spans
        for span in parts[number].signal_spans_s() or spans[number]
    )
    middle_s = (max(span[0], span[1] - SECONDS) + span[1]) / 2
    whole = _span_at(spans[number], middle_s) or span
    reason = "the last unbroken" if length_s == SECONDS else "from the longest unbroken"
    return _Moment(parts[number], whole, middle_s, f"{reason} waveform")


def compose_sheet(
    registry: Registry,
    chart: Chart,
    recording: Recording,
    time_s: float | None = None,
    part: int | None = None,
) -> Sheet:
    flags = FlagTimes()
    parts = survey(flags.watching(_arrivals(registry, recording, "reading the recording")))
    if not parts:
        raise NoWaveformError(f"recording {recording.code} holds no waveform, so it has no sheet")
    if part is not None and part not in parts:
        raise InputError(f"that recording has waveform in part {', '.join(map(str, parts))} alone")
    if time_s is not None:
        moment = _asked_moment(parts[part or min(parts)], time_s)
    else:
        allowed = {part: parts[part]} if part else parts
        moment = _default_moment(allowed, registry.pieces(StoredAlert, recording.uid))

    arrivals, number = _arrivals(registry, recording, "decoding"), moment.coverage.part.number
    registered = chart.registration_of(recording)
    shown = sheet_of_leads(
        arrivals,
        moment.coverage,
        (moment.start_s(SECONDS), moment.start_s(COLUMN_SECONDS)),
        recording.leads.split(",") if recording.leads else sent_leads(registered.chest),
        calibration_of(registered),
        flags.of_part(number, moment.coverage.leads),
    )
    window = sheet_alerts.Window(number, shown.start_s, shown.start_s + SECONDS, shown.sent.leads)
    alerts = partial(registry.pieces, StoredAlert, recording.uid)
    cautions = [
        *sheet_alerts.urgent_elsewhere(window, alerts()),
        *sheet_alerts.electrodes_within(window, alerts()),
        *shown.cautions,
        *sheet_alerts.other_faults(window, alerts()),
    ]

    facts = [
        f"Recording {recording.code}" + f", part {number}" * (len(parts) > 1 or number > 1),
        f"received from {local_time(recording.started_at)}",
        f"{shown.start_s:.1f} to {shown.start_s + SECONDS:.1f} s, {moment.reason}",
    ]
    patient = chart.patient
    return replace(
        shown,
        title=one_line(f"{patient.id}   {chart.current.name}".strip()),
        origin=one_line("  ·  ".join(filter(None, (patient.centre, f"code {patient.code}")))),
        facts=one_line("  ·  ".join(facts)),
        fitted=local_time(registered.made_at).split()[0],
        cautions=cautions,
        marks=sheet_alerts.marks_on(window, alerts()),
    )


def write_sheet(sheet: Sheet, target: Target) -> None:
    with target.replacing() as unfinished:
        warnings = save_sheet(sheet, unfinished)
    warn([*sheet.cautions, *warnings])
    say(f"sheet: {target.path}")
