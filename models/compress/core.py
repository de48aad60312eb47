"""The description of `compress`: how small a stream is, and how close what it decodes to."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cardiocore.models.arrays import Bools, Floats
from cardiocore.models.blocks import count, mapped, sample_times
from cardiocore.models.compress import loading, model, reference
from cardiocore.models.compress.decoder import Decoded, decode_stream
from cardiocore.models.compress.payloads import LOSSLESS, LOSSY, MODES, PUBLISHED
from cardiocore.models.compress.reference import WORD_BITS
from cardiocore.models.core import LEADS, SIGNAL_FILES, CountingCore, Job, Traffic
from cardiocore.models.errors import InputError, RtlError
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.link.packets import frame, packet_transfers
from cardiocore.models.metrics.agreement import defined_scores, error_uv, lead_agreement
from cardiocore.models.preproc.baseline.core import INPUT, original_of
from cardiocore.models.records import Record, from_chip
from cardiocore.models.settings import Parameter, Settings, Value
from cardiocore.models.signoff import Budget, Limit, Published
from cardiocore.models.streams import Stream, Transfers

_MEANS = ("correlation_percent", "prdn_percent", "regression")

MODE = Parameter("MODE", LOSSY.name, tuple(MODES), "the method; only its hardware is built")

# What `ecg_coder` needs, itself last.
CODER_SOURCES = (
    "common/ecg_clock_gate.v",
    "common/ecg_ram.v",
    "common/ecg_fifo.v",
    "common/ecg_saturate.v",
    "compress/ecg_coder_filters.v",
    "compress/ecg_coder_wavelet.v",
    "compress/ecg_coder_amplitude.v",
    "compress/ecg_coder_context.v",
    "compress/ecg_coder_probabilities.v",
    "compress/ecg_coder_arithmetic.v",
    "compress/ecg_coder_lossy.v",
    "compress/ecg_coder_threshold.v",
    "compress/ecg_coder_published.v",
    "compress/ecg_coder_lossless.v",
    "compress/ecg_coder_packer.v",
    "compress/ecg_coder_sender.v",
    "compress/ecg_coder_registers.v",
    "compress/ecg_coder.v",
)


def score_compression(
    leads: Sequence[str],
    original_mv: Floats,
    decoded_mv: Floats,
    byte_count: float,
    invalid: Bools | None = None,
) -> tuple[Scores, dict[str, Scores]]:
    """The scores of a record, and of each lead. Sizes are against 16 bits a sample."""
    lead_scores = {
        lead: {key: scores[key] for key in (*_MEANS, "max_error_uv")}
        for lead, scores in lead_agreement(leads, original_mv, decoded_mv, invalid).items()
    }
    bits = 8 * byte_count / original_mv.size
    scores = {
        "reduction_percent": 100 * (1 - bits / WORD_BITS),
        "bits_per_sample": bits,
        **{key: float(np.mean(defined_scores(lead_scores, key))) for key in _MEANS},
        "min_regression": min(defined_scores(lead_scores, "regression")),
        "max_regression": max(defined_scores(lead_scores, "regression")),
        "max_prdn_percent": max(defined_scores(lead_scores, "prdn_percent")),
        "max_error_uv": max(defined_scores(lead_scores, "max_error_uv")),
    }
    return scores, lead_scores


def _only_recording(job: Job, stream: bytes) -> Decoded:
    try:
        decoded, *others = decode_stream(stream)
    except InputError as error:
        raise RtlError(f"compress put out a stream with {error}") from None
    if others:
        raise RtlError(f"compress put out {1 + len(others)} recordings for one")
    if decoded.warnings:
        raise RtlError(f"compress put out a faulty stream: {'; '.join(decoded.warnings)}")
    found, due = decoded.samples.shape, job.samples.shape
    if found != due or len(decoded.record) != len(job.record):
        raise RtlError(f"compress put out a stream of {found} samples for {due}")
    return decoded


def _published_reference(job: Job, original: Record) -> Scores:
    signal, bits = reference.published(job.samples)
    leads, result_mv = original.leads, from_chip(signal, original).mv
    scores, _ = score_compression(leads, original.mv, result_mv, bits / 8, original.invalid)
    return {f"reference_{key}": scores[key] for key in ("reduction_percent", "correlation_percent")}


def _codes_own_integers(settings: Settings) -> bool:
    return settings[MODE.name] == LOSSLESS.name and settings[INPUT.name] == "raw"


class Compress(CountingCore):
    name = "compress"
    summary = "Codes leads into packets: lossy, lossless, or by the published method"
    sources = (
        *CODER_SOURCES,
        "common/ecg_crc32.v",
        "link/ecg_packet_tx.v",
        "compress/ecg_compress.v",
    )
    parameters = (LEADS, MODE)
    options = (INPUT,)
    registers = loading.REGISTERS
    outputs = (Stream("m_axis", bits=8, signed=False, id_bits=0),)
    # Twelve flat leads can be flushed without a byte going out.
    quiet_cycles = 200_000
    record_files = (*SIGNAL_FILES, "stream.bin")
    budget = Budget(area_mm2=0.20, power_uw=10)
    limits = (
        Limit("reduction_percent", ">=", 94, "the monitoring SoC paper's lossy coder"),
        Limit("correlation_percent", ">=", 99.43, "the monitoring SoC paper's lossy coder"),
    )
    published = Published(
        area_mm2=None,
        power_uw=97,
        clock_hz=2_000_000,
        differs="the published area is printed as 286 µm², which is under 100 gates, so it is "
        "left out. That block thresholds a wavelet transform; ours adds entropy coding.",
    )
    headline = (
        *("reduction_percent", "bits_per_sample"),
        *("correlation_percent", "prdn_percent", "regression", "max_error_uv"),
    )
    variants = tuple({"MODE": mode, "LEADS": leads} for mode in MODES for leads in (1, 3, 12))

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        settings = super().settings(given)
        if loading.DESCRIPTOR_LENGTH.name in settings:
            raise InputError("DESCRIPTOR_LENGTH cannot be set: it follows from the record")
        return settings

    def behind_front_end(self, record: Record, settings: Settings) -> Record:
        keeps_integers = _codes_own_integers(settings) and record.integers is not None
        return record if keeps_integers else super().behind_front_end(record, settings)

    def prepare(self, record: Record, settings: Settings) -> Job:
        if _codes_own_integers(settings):
            source = loading.own_integers(record)
        else:
            source = loading.chip_counts(record, baseline_free=settings[INPUT.name] != "raw")
        warnings = list(source.warnings)
        if loading.QUALITY.name in settings and settings[MODE.name] != LOSSY.name:
            warnings.append(f"QUALITY has no effect on MODE={settings[MODE.name]}")
        inputs = {"s_axis": Transfers.of_samples(source.samples)}
        writes = loading.coder_writes(source.descriptor, settings)
        return Job(record, settings, source.samples, inputs, writes, warnings=warnings)

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        mode, quality = str(jobs[0].settings[MODE.name]), loading.QUALITY.value(jobs[0].settings)
        descriptor = loading.loaded_descriptor(jobs[0].writes)
        stream = frame(
            message
            for number, job in enumerate(jobs)
            for message in model.encode(
                job.samples, mode, quality=quality, descriptor=descriptor, recording=number
            )
        )
        return {"m_axis": packet_transfers(stream)}

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        stream = outputs["m_axis"].to_bytes()
        decoded = _only_recording(job, stream)
        original = original_of(job)
        result = replace(original, mv=decoded.record.mv, integers=decoded.record.integers)
        leads, invalid = original.leads, original.invalid
        scores, lead_scores = score_compression(leads, original.mv, result.mv, len(stream), invalid)
        if job.settings[MODE.name] == PUBLISHED.name:
            scores |= _published_reference(job, original)
        if job.settings[MODE.name] == LOSSLESS.name:
            scores["max_wrong_samples"] = count(mapped(np.not_equal, decoded.samples, job.samples))
        time_s = sample_times(len(original), original.rate_hz)
        error = {"decoded - input": error_uv(original.mv, result.mv)}
        return Evaluation(
            scores=scores,
            lead_scores=lead_scores,
            output=replace(result, warnings=()),
            files={"stream.bin": stream},
            plots=(
                Plot("Decoded", "mV", time_s, leads, {"input": original.mv, "decoded": result.mv}),
                Plot("Error", "µV", time_s, leads, error),
            ),
        )


CORE = Compress()
