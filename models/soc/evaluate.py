"""Scores the chip's bytes against the floating-point reference, and plots each stage."""

from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.gate.presets import configure
from cardiocore.models.analyse.gate.scoring import evaluate_reports
from cardiocore.models.blocks import blanked, mapped, sample_times
from cardiocore.models.compress.scoring import score_compression
from cardiocore.models.core import Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import MAINS_SCORE, Evaluation, Plot, Scores
from cardiocore.models.metrics.agreement import error_uv
from cardiocore.models.monitor.beat_path import beat_classes
from cardiocore.models.preproc.baseline.core import CORE as BASELINE
from cardiocore.models.preproc.notch.hum_left import evaluate_hum_left
from cardiocore.models.reconstruction.twelve_leads import baseline_free
from cardiocore.models.records import Record, to_chip
from cardiocore.models.soc.labels import evaluate_labels
from cardiocore.models.soc.outlet import sent_by_chip
from cardiocore.models.soc.radio import radio_energy_mj
from cardiocore.models.soc.receive import Received, receive
from cardiocore.models.soc.registers import EVENT_MODE, beat_lead, value_of
from cardiocore.models.soc.savings import event_mode_scores

_RADIO_NOTE = (
    "The radio's energy is an estimate, from a CC2420's data sheet and the time on the air"
)
_GATE_SCORES = {
    "gate_judged_frames": "judged_frames",
    "gate_abnormal_percent": "abnormal_percent",
    "gate_hurst": "hurst",
    "max_gate_hurst_error": "max_hurst_error",
}


def _received(job: Job, stream: bytes) -> Received:
    try:
        received = receive(stream, job.samples.size + job.record.mv.size)
    except InputError as error:
        raise RtlError(f"soc's bytes hold {error}") from None
    lengths = [len(decoded.record) for decoded in received.recordings]
    if lengths != [len(job.record)]:
        found = f"soc's bytes decode to {lengths} samples, not {len(job.record)}"
        raise RtlError("; ".join([found, *received.warnings]))
    if len(received.listings) != job.settings["BEATS"]:
        raise RtlError(f"soc's bytes hold the beats of {len(received.listings)} recordings")
    return received


def _beats(job: Job, received: Received, decoded: Record) -> Evaluation:
    if not received.listings:
        return Evaluation({})
    (listing,), lead = received.listings, beat_lead(job.settings, decoded.leads)
    return Evaluation(
        listing.scores(),
        tables=listing.tables(beat_classes(job.settings)),
        files={"out.qrs": listing.peaks_file(decoded)},
        plots=listing.plots(decoded, lead, "decoded from tx"),
        notes=[f"Beats are from lead {decoded.leads[lead]}"],
    )


def evaluate_chip(job: Job, outputs: Traffic) -> Evaluation:
    outlet = sent_by_chip(job.settings, outputs)
    stream = outlet.line.to_bytes()
    received = _received(job, stream)
    record, leads = job.record, job.record.leads
    (recording,), sent = received.recordings, np.ones(len(record), dtype=bool)
    for gap in (*recording.omitted_samples, *recording.lost_samples):
        sent[gap.start : gap.stop] = False
    invalid = mapped(lambda own, arrived: own | ~arrived[:, None], record.invalid, sent)
    decoded = replace(record, mv=recording.record.mv, invalid=invalid, integers=None, warnings=())
    wanted = baseline_free(record, job.settings)
    scores, lead_scores = score_compression(leads, wanted.mv, decoded.mv, len(stream), invalid)

    stages: list[Plot] = []
    sections: dict[str, Scores] = {}
    hum = Evaluation({})
    if "baseline" in outputs:
        front = outputs["front"]
        streamed = replace(job, samples=front.to_samples(len(leads)), inputs={"s_axis": front})
        hum = evaluate_hum_left(streamed.samples, leads)
        baseline = BASELINE.evaluate(streamed, {"m_axis": outputs["baseline"]})
        stages = [baseline.plots[0], replace(baseline.plots[1], title="After the baseline remover")]
        worst = baseline.scores["min_whole_r2_percent"]
        sections["Baseline remover"] = {"min_baseline_r2_percent": worst}
    # A netlist shows only its pins, and the denoiser's output is not watched. The gate is then
    # scored on the reference's clean signal.
    if "baseline" in outputs and not job.settings["DENOISE"]:
        clean = outputs["baseline"].to_samples(len(leads))
    else:
        clean, _ = to_chip(wanted, BASELINE.rate_hz)
    gate, beats = Evaluation({}), _beats(job, received, decoded)
    labels = evaluate_labels(job, received.listings[0]) if received.listings else Evaluation({})
    event_mode = value_of(EVENT_MODE, job.settings)
    # Event mode sends few of the gate's reports, or none.
    if received.reports and not event_mode:
        gate = evaluate_reports(received.reports, clean, configure(job.settings, leads))

    time_s = sample_times(len(record), record.rate_hz)
    shown = blanked(decoded.mv, ~sent[:, None])
    curves = {"reference": wanted.mv, "decoded from tx": shown}
    error = {"decoded - reference": error_uv(wanted.mv, shown)}
    sizes = {"stream_bytes": len(stream), "radio_energy_mj": radio_energy_mj(stream)}
    if event_mode:
        sections["Event mode"] = event_mode_scores(job, outputs, received.listings[0], sent)
    sections |= {
        "Compression, counting every byte on tx": scores if event_mode else sizes | scores,
        "Mains hum": {MAINS_SCORE: received.status.mains_hz} | hum.scores,
        "Beats": beats.scores,
        "Labels against the annotations": labels.scores,
        "Gate": {key: gate.scores[own] for key, own in _GATE_SCORES.items() if own in gate.scores},
    }
    return Evaluation(
        scores={key: value for part in sections.values() for key, value in part.items()},
        sections={title: list(part) for title, part in sections.items()},
        lead_scores=lead_scores if sent.any() else {},
        output=decoded,
        tables=beats.tables | labels.tables | gate.tables,
        files={"stream.bin": stream, **outlet.files, **beats.files},
        plots=(
            *stages,
            Plot("After compression and the link", "mV", time_s, leads, curves),
            Plot("The whole chip's error", "µV", time_s, leads, error),
            *beats.plots,
            *gate.plots,
        ),
        notes=[*beats.notes, *labels.notes, *gate.notes, _RADIO_NOTE],
        warnings=[*received.warnings, *hum.warnings, *labels.warnings, *gate.warnings],
    )
