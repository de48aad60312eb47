"""The 12-lead sheet of a stored recording: which seconds it shows, and what it says of them."""

import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records import Record
from cardiocore.models.soc.alerts import Level
from cardiocore.models.soc.excerpt import Coverage, Excerpt, cut_excerpt, survey
from cardiocore.models.soc.following import Arrival, follow
from cardiocore.models.soc.personal import ABSENT, Fit, TwelveLeads, complete_leads, parse_fits
from cardiocore.models.soc.twelve_leads import sent_leads
from cardiocore.scripts.centre import sheet_alerts
from cardiocore.scripts.centre.files import check_target, replacing
from cardiocore.scripts.centre.patients import Chart
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Chunk, Recording, Registration, StoredAlert, local_time
from cardiocore.scripts.centre.text import one_line
from cardiocore.scripts.output.folder import safe_name
from cardiocore.scripts.output.terminal import Progress, say, warn
from cardiocore.scripts.report.sheet import COLUMN_SECONDS, FORMATS, SECONDS, Sheet, save_sheet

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


def check_sheet_path(path: Path | None, *kept: Path) -> None:
    if path and path.suffix.lower()[1:] not in FORMATS:
        raise InputError(f"a sheet's name ends in .pdf or .png, unlike {path}")
    if path:
        check_target(path, *kept)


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
        for span in spans[number]
    )
    middle_s = (max(span[0], span[1] - SECONDS) + span[1]) / 2
    reason = "the last unbroken" if length_s == SECONDS else "from the longest unbroken"
    return _Moment(parts[number], span, middle_s, f"{reason} waveform")


def _named(excerpt: Excerpt, recording: Recording, registered: Registration) -> tuple[Record, str]:
    """Its leads with their names, and a caution if those are assumed."""
    record = excerpt.record
    if excerpt.named:
        return record, ""
    leads = tuple(recording.leads.split(",")) if recording.leads else sent_leads(registered.chest)
    if len(leads) != len(record.leads):
        return record, f"The chip did not name its {len(record.leads)} lead(s)."
    caution = f"The chip did not name its leads: they are taken to be {', '.join(leads)}."
    return replace(record, leads=leads), caution


def _lead_cautions(
    sent: Record, twelve: TwelveLeads, registered: Registration, fit: Fit | None
) -> Iterator[str]:
    if fit and fit.is_poor:
        yield f"The rebuilt leads fit poorly: R² was only {fit.r2_percent:.0f}% at registration."
    if twelve.chest not in (None, registered.chest):
        yield (
            f"The chest lead is {twelve.chest}, not the registered {registered.chest}: "
            f"the patient's coefficients for {twelve.chest} were used."
        )
    if ABSENT in twelve.roles.values():
        yield f"Twelve leads need I, II and a chest lead; the chip sent {', '.join(sent.leads)}."


def compose_sheet(
    registry: Registry,
    chart: Chart,
    recording: Recording,
    time_s: float | None = None,
    part: int | None = None,
) -> Sheet:
    parts = survey(_arrivals(registry, recording, "reading the recording"))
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
    excerpt = cut_excerpt(arrivals, moment.coverage, moment.start_s(SECONDS), SECONDS)
    registered = chart.registration_of(recording)
    sent, assumed = _named(excerpt, recording, registered)
    fits = parse_fits(registered.fits)
    twelve = complete_leads(sent, fits, registered.chest)
    window = sheet_alerts.Window(number, excerpt.start_s, excerpt.start_s + SECONDS, sent.leads)
    alerts = partial(registry.pieces, StoredAlert, recording.uid)
    cautions = [
        *sheet_alerts.urgent_elsewhere(window, alerts()),
        *sheet_alerts.electrodes_within(window, alerts()),
        *filter(None, [assumed]),
        *_lead_cautions(sent, twelve, registered, fits.get(twelve.chest or "")),
        *sheet_alerts.other_faults(window, alerts()),
    ]

    facts = [
        f"Recording {recording.code}" + f", part {number}" * (len(parts) > 1 or number > 1),
        f"received from {local_time(recording.started_at)}",
        f"{excerpt.start_s:.1f} to {excerpt.start_s + SECONDS:.1f} s, {moment.reason}",
        *([f"{excerpt.rate_bpm} bpm"] if excerpt.rate_bpm else []),
    ]
    patient = chart.patient
    return Sheet(
        title=one_line(f"{patient.id}   {chart.current.name}".strip()),
        origin=one_line("  ·  ".join(filter(None, (patient.centre, f"code {patient.code}")))),
        facts=one_line("  ·  ".join(facts)),
        fitted=local_time(registered.made_at).split()[0],
        cautions=cautions,
        sent=sent,
        twelve=twelve,
        start_s=excerpt.start_s,
        column_start_s=moment.start_s(COLUMN_SECONDS),
        marks=sheet_alerts.marks_on(window, alerts()),
    )


def write_sheet(sheet: Sheet, path: Path) -> None:
    with replacing(path) as unfinished:
        warnings = save_sheet(sheet, unfinished)
    warn([*sheet.cautions, *warnings])
    say(f"sheet: {path}")
