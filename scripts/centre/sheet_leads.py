"""The leads and the measurements that a sheet may show, and what it must say of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from cardiocore.models.compress.descriptor import Descriptor
from cardiocore.models.reconstruction.activity import rows_of
from cardiocore.models.reconstruction.average_beat import EPOCH_SECONDS
from cardiocore.models.reconstruction.lead_faults import (
    Cause,
    LeadFault,
    fault_lines,
    find_faults,
    without,
)
from cardiocore.models.reconstruction.personal import (
    ABSENT,
    MISMATCH_TEXT,
    REBUILT,
    Calibration,
    TwelveLeads,
    complete_leads,
)
from cardiocore.models.records import Record
from cardiocore.models.soc.following import Arrival, Part
from cardiocore.models.soc.registers import beat_lead
from cardiocore.scripts.centre.excerpt import Coverage, cut_excerpt, gap_s
from cardiocore.scripts.report.measurements import Meter, filters_of_stream
from cardiocore.scripts.report.sheet import COLUMN_SECONDS, SECONDS, Sheet

# The sheet's seconds lie in two epochs, and one more to either side shows a fault's extent.
_EPOCHS = 4


def _metered(arrivals: Iterable[Arrival], meter: Meter) -> Iterator[Arrival]:
    for arrival in arrivals:
        meter.add(arrival)
        yield arrival


def _fault_cautions(faults: Sequence[LeadFault], sent: Record, start_s: float) -> Iterator[str]:
    """The chip's flags are told with its other alerts."""
    stop_s = start_s + SECONDS
    within = [
        replace(fault, start_s=max(fault.start_s, start_s), stop_s=min(fault.stop_s, stop_s))
        for fault in faults
        if fault.cause != Cause.FLAGGED and fault.start_s < stop_s and fault.stop_s > start_s
    ]
    if within:
        yield f"In these seconds {'; '.join(fault_lines(within, sent.leads))}."


def _fit_cautions(twelve: TwelveLeads, sent: Record, calibration: Calibration) -> Iterator[str]:
    fit = calibration.fits.get(twelve.chest or "")
    if fit and fit.is_poor:
        yield f"The rebuilt leads fit poorly: R² was only {fit.r2_percent:.0f}% at registration."
    if twelve.chest not in (None, calibration.chest):
        yield (
            f"The chest lead is {twelve.chest}, not the registered {calibration.chest}: "
            f"the patient's coefficients for {twelve.chest} were used."
        )
    if ABSENT in twelve.roles.values():
        yield (
            "Twelve leads need I, II and a chest lead that was fitted; "
            f"the chip sent {', '.join(sent.leads)}."
        )


def _lacks_signal(lead: int, part: Part, faults: Sequence[LeadFault], start_s: float) -> bool:
    """At any time on the sheet. Waveform that was only lost or not sent still has its beats."""
    descriptor = part.descriptor or Descriptor()
    runs = [(fault.start_s, fault.stop_s) for fault in faults if fault.lead == lead]
    runs += [gap_s(gap, descriptor) for gap in descriptor.gaps if gap.leads >> lead & 1]
    return any(since < start_s + SECONDS and until > start_s for since, until in runs)


def _unchecked(calibration: Calibration) -> str:
    cause = "too few came"
    if calibration.beat is None:
        cause = "the registration has no average beat, which `patient register --again` adds"
    return f"Whether the beats are this patient's could not be checked: {cause}."


def sheet_of_leads(
    arrivals: Iterable[Arrival],
    coverage: Coverage,
    starts_s: tuple[float, float],
    assumed: Sequence[str],
    calibration: Calibration,
    flagged: Sequence[LeadFault],
) -> Sheet:
    """With no heading or alerts yet. `starts_s` are the rhythm strip's and the columns'."""
    part, column_s = coverage.part, starts_s[1]
    start_s = round(starts_s[0] * part.rate_hz) / part.rate_hz
    stop_s, from_s = start_s + SECONDS, max(start_s // EPOCH_SECONDS - 1, 0) * EPOCH_SECONDS
    meter = Meter(part.number, 1000 * start_s, 1000 * stop_s)
    arrivals, named = _metered(arrivals, meter), part.descriptor and part.descriptor.leads
    around = cut_excerpt(arrivals, coverage, from_s, _EPOCHS * EPOCH_SECONDS, assumed)
    first = round((start_s - from_s) * part.rate_hz)
    sent = rows_of(around, slice(first, first + round(SECONDS * part.rate_hz)))

    faults = [*(fault.later_by(from_s) for fault in find_faults(around)), *flagged]
    sound = without(around, [fault.later_by(-from_s) for fault in faults])
    mismatches = calibration.mismatches(sound)
    epochs = (int((s - from_s) // EPOCH_SECONDS) for s in (column_s, column_s + COLUMN_SECONDS))
    withhold = bool(mismatches) and any(mismatches[epoch] for epoch in epochs)
    faults = [fault for fault in faults if fault.spoils(start_s, stop_s)]
    on_sheet = [fault.later_by(-start_s) for fault in faults]
    twelve = complete_leads(sent, calibration, on_sheet, withhold=withhold)

    cautions = [*_fault_cautions(faults, sent, start_s)]
    if withhold:
        cautions.append(f"{MISMATCH_TEXT[0].upper()}{MISMATCH_TEXT[1:]}.")
    if not named and len(assumed) == len(sent.leads):
        cautions.append(
            f"The chip did not name its leads: they are taken to be {', '.join(assumed)}."
        )
    elif not named:
        cautions.append(f"The chip did not name its {len(sent.leads)} lead(s).")
    cautions += _fit_cautions(twelve, sent, calibration)
    rebuilt = [role == REBUILT for role in twelve.roles.values()]
    if not (mismatches or twelve.record.invalid[:, rebuilt].all()):
        cautions.append(_unchecked(calibration))

    dead = _lacks_signal(beat_lead({}, sent.leads), part, faults, start_s)
    measurements, filters = (
        meter.line(part.time_ms, dead=dead),
        filters_of_stream(part, meter.mains_hz),
    )
    return Sheet(sent, twelve, start_s, column_s, measurements, filters, cautions)
