"""Recordings: find, read, convert to and from the chip's rate and scale, and write."""

from cardiocore.models.records.chip import (
    MV_PER_COUNT,
    from_chip,
    invalid_at,
    millivolts,
    record_of,
    to_chip,
)
from cardiocore.models.records.choice import choose_leads
from cardiocore.models.records.leads import (
    STANDARD_LEADS,
    canonical_lead,
    default_leads,
    select_leads,
)
from cardiocore.models.records.read import lead_names, read_record
from cardiocore.models.records.record import Integers, Record
from cardiocore.models.records.sources import example_source, list_records
from cardiocore.models.records.write import write_wfdb

__all__ = [
    "MV_PER_COUNT",
    "STANDARD_LEADS",
    "Integers",
    "Record",
    "canonical_lead",
    "choose_leads",
    "default_leads",
    "example_source",
    "from_chip",
    "invalid_at",
    "lead_names",
    "list_records",
    "millivolts",
    "read_record",
    "record_of",
    "select_leads",
    "to_chip",
    "write_wfdb",
]
