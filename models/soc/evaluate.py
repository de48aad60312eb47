"""Scores the chip's bytes against the floating-point reference, and plots each stage."""

from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.gate.evaluate import evaluate_reports
from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.compress.scoring import score_compression
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.preproc.baseline.core import CORE as BASELINE
from cardiocore.models.records import to_chip
from cardiocore.models.soc.receive import Received, receive
from cardiocore.models.soc.twelve_leads import baseline_free
from cardiocore.models.streams import Beats

_GATE_SCORES = {
    "gate_judged_frames": "judged_frames",
    "gate_abnormal_percent": "abnormal_percent",
    "gate_hurst": "hurst",
    "max_gate_hurst_error": "max_hurst_error",
}


def _received(job: Job, stream: bytes) -> Received:
    try:
        received = receive(stream)
    except InputError as error:
        raise RtlError(f"soc's bytes hold {error}") from None
    lengths = [len(decoded.record) for decoded in received.recordings]
    if lengths != [len(job.record)]:
        found = f"soc's bytes decode to {lengths} samples, not {len(job.record)}"
        raise RtlError("; ".join([found, *received.warnings]))
    return received


def evaluate_chip(job: Job, outputs: Traffic) -> Evaluation:
    stream = outputs["tx"].to_bytes()
    received = _received(job, stream)
    record, leads = job.record, job.record.leads
    decoded = replace(record, mv=received.recordings[0].record.mv, integers=None, warnings=())
    wanted = baseline_free(record, job.settings)
    scores, lead_scores = score_compression(
        leads, wanted.mv, decoded.mv, len(stream), record.invalid
    )

    streamed = replace(job, inputs={"s_axis": Beats.of_samples(job.samples)})
    # A netlist shows only its pins, so the gate is then scored on the reference's clean signal.
    stages: list[Plot] = []
    sections: dict[str, Scores] = {}
    if "baseline" in outputs:
        baseline = BASELINE.evaluate(streamed, {"m_axis": outputs["baseline"]})
        clean = outputs["baseline"].to_samples(len(leads))
        stages = [baseline.plots[0], replace(baseline.plots[1], title="After the baseline remover")]
        worst = baseline.scores["min_whole_r2_percent"]
        sections["Baseline remover"] = {"min_baseline_r2_percent": worst}
    else:
        clean, _ = to_chip(wanted, BASELINE.rate_hz)
    gate = Evaluation({})
    if received.reports:
        gate = evaluate_reports(received.reports, clean, configure(job.settings, leads))

    time_s = np.arange(len(record)) / record.rate_hz
    curves = {"reference": wanted.mv, "decoded from tx": decoded.mv}
    error = {"decoded - reference": 1000 * (decoded.mv - wanted.mv)}
    sections |= {
        "Compression, counting every byte on tx": {"stream_bytes": len(stream), **scores},
        "Gate": {key: gate.scores[own] for key, own in _GATE_SCORES.items() if own in gate.scores},
    }
    return Evaluation(
        scores={key: value for part in sections.values() for key, value in part.items()},
        sections={title: list(part) for title, part in sections.items()},
        lead_scores=lead_scores,
        output=decoded,
        tables=gate.tables,
        files={"stream.bin": stream},
        plots=(
            *stages,
            Plot("After compression and the UART", "mV", time_s, leads, curves),
            Plot("The whole chip's error", "µV", time_s, leads, error),
            *gate.plots,
        ),
        notes=gate.notes,
        warnings=[*received.warnings, *gate.warnings],
    )
