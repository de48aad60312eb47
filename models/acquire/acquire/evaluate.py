"""Scores the samples against the input, and the flags against the faults that it held."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from cardiocore.models.acquire.acquire import reference
from cardiocore.models.acquire.acquire.faults import KINDS, Electrodes, flagged
from cardiocore.models.acquire.acquire.model import Acquired
from cardiocore.models.arrays import Bools
from cardiocore.models.blocks import (
    blanked,
    blocks,
    count,
    first_where,
    mapped,
    sample_times,
    spells,
)
from cardiocore.models.evaluation import Cell, Evaluation, Headed, Plot, Scores
from cardiocore.models.metrics.agreement import defined_scores, error_uv, lead_agreement
from cardiocore.models.records import Record, from_chip, millivolts

_RATE_HZ = 1000
# A fault that lasts this long must be flagged by then, and a flag may outlast it by as much.
_DEADLINE_MS = 1000
# Clipping at each peak of the mains is one fault.
_BRIDGED_MS = 20


def _flag_scores(pairs: Sequence[tuple[Bools, Bools]]) -> Scores:
    """Each pair is where a fault was, and where its flag was."""
    delays, missed, false_ms = [], 0, 0
    for truth, flag in pairs:
        false_ms, excused_until = false_ms + count(flag), 0
        for spell in spells(truth, _BRIDGED_MS):
            excused = slice(max(spell.start, excused_until), spell.stop + _DEADLINE_MS)
            false_ms, excused_until = false_ms - count(flag[excused]), excused.stop
            if len(spell) >= _DEADLINE_MS:
                first = first_where(np.asarray, flag[spell.start : spell.stop])
                delays += [] if first is None else [first + 1]
                missed += first is None or first >= _DEADLINE_MS
    return {
        "faults_flagged": len(delays),
        "faults_missed": missed,
        "max_flag_delay_ms": max(delays, default=np.nan),
        "false_flag_ms": false_ms,
    }


def evaluate_acquired(
    record: Record, given: Electrodes, found: Acquired, least_gain: int
) -> Evaluation:
    leads, input_mv, result_mv = record.leads, millivolts(given.inputs), millivolts(found.samples)
    wanted_mv = mapped(partial(reference.convert, gain=least_gain), input_mv)
    saturated = mapped(partial(reference.saturated, gain=least_gain), input_mv)
    truth = {"loose": given.loose, "saturated": saturated}
    flags = {
        (kind, lead): mapped(partial(flagged, kind=kind, lead=lead), found.faults)
        for lead in range(len(leads))
        for kind in KINDS
    }
    rows: list[tuple[Cell, ...]] = [
        (spell.start / _RATE_HZ, spell.stop / _RATE_HZ, leads[lead], kind)
        for (kind, lead), flag in flags.items()
        for spell in spells(flag)
    ]
    rows.sort()

    unusable = mapped(np.logical_or, given.loose, saturated)
    errors_uv = blanked(error_uv(wanted_mv, result_mv), unusable)
    lead_scores = lead_agreement(leads, wanted_mv, result_mv, unusable)
    usable, time_s = unusable.size - count(unusable), sample_times(len(input_mv), _RATE_HZ)
    squares = sum(np.nansum(rows**2) for (rows,) in blocks(errors_uv))
    return Evaluation(
        scores={
            "min_r2_percent": min(defined_scores(lead_scores, "r2_percent")),
            "rms_error_uv": float(np.sqrt(squares / usable)) if usable else np.nan,
            "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
            **_flag_scores([(truth[kind][:, n], flag) for (kind, n), flag in flags.items()]),
        },
        lead_scores=lead_scores,
        output=from_chip(found.samples, record),
        tables={"faults": Headed.of(("from_s", "to_s", "lead", "fault"), rows)},
        plots=(
            Plot("Output", "mV", time_s, leads, {"input": input_mv, "RTL": result_mv}),
            Plot("Error", "µV", time_s, leads, {"RTL - input": errors_uv}),
        ),
        notes=["The amplifiers and the ADC are ideal: the error is the ADC's step and clipping"],
        warnings=[
            f"lead {leads[lead]} was flagged {kind} for {count(flag) / _RATE_HZ:.1f} s"
            for (kind, lead), flag in flags.items()
            if count(flag)
        ],
    )
