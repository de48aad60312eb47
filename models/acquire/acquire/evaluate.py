"""Scores the samples against the input, and the flags against the faults that it held."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.acquire.acquire import reference
from cardiocore.models.acquire.acquire.faults import KINDS, Electrodes, flagged, spells
from cardiocore.models.acquire.acquire.model import Acquired
from cardiocore.models.arrays import Bools
from cardiocore.models.evaluation import Cell, Evaluation, Headed, Plot, Scores
from cardiocore.models.metrics.agreement import defined_scores, lead_agreement
from cardiocore.models.records import MV_PER_COUNT, Record, from_chip

_RATE_HZ = 1000
# A fault that lasts this long must be flagged by then, and a flag may outlast it by as much.
_DEADLINE_MS = 1000
# Clipping at each peak of the mains is one fault.
_BRIDGED_MS = 20


def _flag_scores(pairs: Sequence[tuple[Bools, Bools]]) -> Scores:
    """Each pair is where a fault was, and where its flag was."""
    delays, missed, false_ms = [], 0, 0
    for truth, flag in pairs:
        excused = np.zeros_like(flag)
        for spell in spells(truth, _BRIDGED_MS):
            excused[spell.start : spell.stop + _DEADLINE_MS] = True
            if len(spell) >= _DEADLINE_MS:
                during = flag[spell.start : spell.stop]
                delays += [int(np.argmax(during)) + 1] if during.any() else []
                missed += not during[:_DEADLINE_MS].any()
        false_ms += int(np.count_nonzero(flag & ~excused))
    return {
        "faults_flagged": len(delays),
        "faults_missed": missed,
        "max_flag_delay_ms": max(delays, default=np.nan),
        "false_flag_ms": false_ms,
    }


def evaluate_acquired(
    record: Record, given: Electrodes, found: Acquired, least_gain: int
) -> Evaluation:
    leads, input_mv = record.leads, given.inputs.astype(np.float64) * MV_PER_COUNT
    wanted_mv, result_mv = (
        reference.convert(input_mv, least_gain),
        found.samples.astype(np.float64) * MV_PER_COUNT,
    )
    truth = {"loose": given.loose, "saturated": reference.saturated(input_mv, least_gain)}
    flags = {(k, n): flagged(found.faults, k, n) for n in range(len(leads)) for k in KINDS}
    rows: list[tuple[Cell, ...]] = [
        (spell.start / _RATE_HZ, spell.stop / _RATE_HZ, leads[lead], kind)
        for (kind, lead), flag in flags.items()
        for spell in spells(flag)
    ]
    rows.sort()

    unusable = truth["loose"] | truth["saturated"]
    error_uv = np.where(unusable, np.nan, 1000 * (result_mv - wanted_mv))
    lead_scores = lead_agreement(leads, wanted_mv, result_mv, unusable)
    usable_uv, time_s = error_uv[~unusable], np.arange(len(input_mv)) / _RATE_HZ
    return Evaluation(
        scores={
            "min_r2_percent": min(defined_scores(lead_scores, "r2_percent")),
            "rms_error_uv": float(np.sqrt(np.mean(usable_uv**2))) if usable_uv.size else np.nan,
            "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
            **_flag_scores([(truth[kind][:, n], flag) for (kind, n), flag in flags.items()]),
        },
        lead_scores=lead_scores,
        output=from_chip(found.samples, record),
        tables={"faults": Headed.of(("from_s", "to_s", "lead", "fault"), rows)},
        plots=(
            Plot("Output", "mV", time_s, leads, {"input": input_mv, "RTL": result_mv}),
            Plot("Error", "µV", time_s, leads, {"RTL - input": error_uv}),
        ),
        notes=["The amplifiers and the ADC are ideal: the error is the ADC's step and clipping"],
        warnings=[
            f"lead {leads[lead]} was flagged {kind} for {flag.sum() / _RATE_HZ:.1f} s"
            for (kind, lead), flag in flags.items()
            if flag.any()
        ],
    )
