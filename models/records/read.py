"""Read a record."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.records.clinical import diagnosis_of, patient_of
from cardiocore.models.records.leads import distinct_names, find_leads
from cardiocore.models.records.record import Integers, Record
from cardiocore.models.records.sources import locate


def lead_names(source: str, *, fs: float | None = None, units: str | None = None) -> list[str]:
    import wfdb

    return distinct_names(wfdb.rdheader(str(locate(source).with_suffix(""))).sig_name)


def read_record(
    source: str,
    leads: Sequence[str] | None = None,
    *,
    seconds: float | None = None,
    fs: float | None = None,
    units: str | None = None,
) -> Record:
    import wfdb

    path = locate(source)
    head = wfdb.rdheader(str(path.with_suffix("")))
    names = distinct_names(head.sig_name)
    found = find_leads(source, names, names if leads is None else leads)
    end = None if seconds is None else min(head.sig_len, max(1, round(seconds * head.fs)))
    raw = wfdb.rdrecord(str(path.with_suffix("")), channels=found, sampto=end, physical=False)
    mv = raw.dac()
    return Record(
        source,
        float(head.fs),
        tuple(names[i] for i in found),
        np.nan_to_num(mv),
        np.isnan(mv),
        Integers(raw.d_signal, tuple(raw.adc_gain), tuple(map(float, raw.baseline))),
        patient_of(path, source),
        *diagnosis_of(head.comments),
    )
