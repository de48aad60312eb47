"""The start of a record, as a study needs it. Each raises InputError if the record will not do."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cardiocore.models.errors import InputError
from cardiocore.models.reconstruction.twelve_leads import first_samples
from cardiocore.models.records import (
    Record,
    default_leads,
    lead_names,
    read_record,
    record_of,
    to_chip,
)
from cardiocore.models.settings import Interval, Option


def seconds_option(default: float, least: float, most: float = 3600) -> Option:
    return Option("SECONDS", default, Interval(least, most), "of each record's start, at most")


def read_start(source: str, leads: Sequence[str], seconds: float, least_s: float) -> Record:
    record = read_record(source, leads, seconds=seconds)
    if record.seconds < least_s - 1 / record.rate_hz:
        raise InputError(f"{source} has {record.seconds:g} s, and the study needs {least_s:g} s")
    return record


def read_any_leads(source: str, leads: Sequence[str], seconds: float, least_s: float = 1) -> Record:
    """A record that lacks one of `leads` gives as many of its own. They may not all be flat."""
    if not set(leads) <= set(present := lead_names(source)):
        leads = default_leads(present, len(leads))
    record = read_start(source, leads, seconds, least_s)
    if not np.ptp(record.mv, axis=0).any():
        raise InputError(f"{source} is flat")
    return record


def read_digitised(source: str, leads: Sequence[str], seconds: float, least: int) -> Record:
    """At the chip's rate and resolution: at least `least` samples, all valid, no lead flat."""
    record = read_record(source, leads, seconds=seconds)
    counts, clipping = to_chip(record)
    if len(counts) < least:
        raise InputError(f"{source} has {record.seconds:g} s, and the study needs {least / 1000} s")
    if record.invalid.any() or not np.ptp(counts, axis=0).all():
        raise InputError(f"{source} has invalid samples or a flat lead")
    return replace(
        record_of(counts, record.leads, record.name),
        patient=record.patient,
        diagnosis=record.diagnosis,
        healthy=record.healthy,
        warnings=(*record.warnings, *clipping),
        path=record.path,
    )


def read_frames(source: str, seconds: float, frame: int) -> Record:
    """The same of the default leads, cut to whole frames."""
    record = read_digitised(source, default_leads(lead_names(source)), seconds, frame)
    return first_samples(record, len(record) - len(record) % frame)
