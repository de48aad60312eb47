"""The RTL of `compress` against its model, and what its bytes decode to."""

import numpy as np
import pytest

from cardiocore.models.compress.core import CORE
from cardiocore.models.compress.decoder import decode_stream
from cardiocore.models.compress.payloads import MODES
from cardiocore.models.compress.probabilities import PROBABILITIES
from cardiocore.models.evaluation import Scored
from cardiocore.models.link.packets import FLAG
from cardiocore.models.records import read_record
from cardiocore.tb.common.bench import HIGHEST, LOWEST, CoreBench
from cardiocore.tb.common.block import check_table
from cardiocore.tb.compress.signals import flat, full_scale, heartbeats
from cardiocore.tb.harness.bulk import Pacing, run_bulk
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.protocol import check_protocol, check_registers
from cardiocore.toolchain.tools import find_tool

BENCH = CoreBench(CORE, gaps=0.2, stalls=0.6)
HELD_OUT = (
    "patient002/s0015lre",
    "patient096/s0379lre",
    "patient156/s0299lre",
    "patient180/s0374lre",
    "patient234/s0460_re",
)
MOST_CYCLES = {"lossy": 38, "published": 55, "lossless": 45}  # for a set of three leads
every_mode = pytest.mark.parametrize("mode", MODES)


def impatient(mode, leads):
    """The core, given up for finished as soon as this mode's flush allows."""
    return altered(CORE, quiet_cycles=2000 + 30 * MODES[mode].flush * leads)


def check(signals, *, simulator="verilator", core=CORE, pacing=BENCH.pacing, **settings):
    """Stream the recordings back to back, match the model, and return what they decode to."""
    jobs = BENCH.jobs(signals, settings)
    run = CoreBench(core).run(jobs, simulator, pacing=pacing, expected=None)
    decoded = decode_stream(run.outputs["m_axis"].to_bytes())
    assert [each.samples.shape for each in decoded] == [signal.shape for signal in signals]
    assert not any(each.warnings for each in decoded)
    if settings.get("MODE") == "lossless":
        for each, signal in zip(decoded, signals, strict=True):
            np.testing.assert_array_equal(each.record.integers.values, signal)
    return decoded


@every_mode
def test_gaps_stalls_and_resets_change_nothing(mode, simulator):
    signals = [full_scale(150, 1), heartbeats(1, 1)]
    check_protocol(impatient(mode, 1), BENCH.jobs(signals, {"MODE": mode}), simulator=simulator)


def test_registers_match_the_description(simulator):
    check_registers(CORE, {"LEADS": 1}, simulator=simulator)


def test_registers_can_be_used_in_mid_stream(simulator):
    BENCH.run_checks("cardiocore.tb.compress.coder_checks", simulator, {"LEADS": 1})


@pytest.mark.parametrize(("mode", "leads"), [("lossy", 2), ("published", 2), ("lossless", 12)])
def test_interleaved_leads_start_from_unknown_state(mode, leads):
    signal = np.vstack([heartbeats(30, leads), full_scale(40, leads)])
    check([signal], simulator="icarus", core=impatient(mode, leads), MODE=mode)


@pytest.mark.parametrize("mode", ["lossy", "published"])
def test_twelve_leads(mode):
    check([heartbeats(4500, 12), full_scale(300, 12), flat(1, 12)], MODE=mode)


@every_mode
def test_short_recordings_back_to_back(mode):
    # More than 16, so that the recording number wraps.
    lengths = (1, 2, 3, 7, 8, 9, 31, 32, 33, 63, 64, 65, 1, 255, 256, 511, 512, 513)
    check([heartbeats(length, seed=length) + 9000 for length in lengths], MODE=mode)


@every_mode
def test_full_scale_and_flat_input(mode):
    steps = np.vstack([flat(4300, level=LOWEST), flat(300, level=HIGHEST)])
    decoded = check([full_scale(2400), steps, flat(8500)], MODE=mode)
    assert np.abs(decoded[1].samples[:3500] - LOWEST).max() <= 2
    assert not decoded[2].samples.any()


def test_the_bytes_are_the_same_without_the_buffer(tmp_path):
    *parts, top = CORE.source_paths()
    unbuffered = tmp_path / top.name
    unbuffered.write_text(top.read_text().replace("ecg_coder #(", "ecg_coder #(.BUFFERED(0),"))
    assert unbuffered.read_text() != top.read_text()
    core = altered(CORE, source_paths=lambda: [*parts, unbuffered])
    check([heartbeats(9000), flat(1), full_scale(600)], core=core)
    jobs = BENCH.jobs([full_scale(60), heartbeats(1)])
    check_protocol(altered(core, quiet_cycles=30_000), jobs, simulator="verilator")


def test_published_frames_end_anywhere():
    # With the flush, these end just before, at and just after a frame's edge.
    lengths = (3839, 3840, 3841, 7936, 7939)
    check([heartbeats(length, seed=length) for length in lengths], MODE="published")


def test_positions_past_sixteen_bits():
    check([flat(66_000, level=-5)], pacing=Pacing(), MODE="lossless")


def test_lossless_weights_stop_at_both_ends_of_their_range():
    # Each lead is several times the one before, so a weight of plus or minus one is never enough.
    noise = np.random.default_rng(0).integers(-8, 9, (400, 1))
    check([noise * [1, -4, -16]], MODE="lossless")


def test_the_probability_table_equals_the_model_s_and_is_even_elsewhere(simulator):
    # A recording seldom reaches much of it.
    wanted = np.zeros((8, 8, 4, 4), dtype=np.int64)
    wanted[:7, :, :, :3] = PROBABILITIES.reshape(7, 8, 4, 3)
    inputs = ("band", "activity", "beside", "decision")
    rows = [
        (dict(zip(inputs, place, strict=True)), {"probability": int(value)})
        for place, value in np.ndenumerate(wanted)
    ]
    check_table("compress/ecg_coder_probabilities.v", rows, simulator=simulator)


def test_quality_extremes():
    # An artefact saturates the amplitude, which must then decay through several halvings.
    signal = heartbeats(17_000)
    signal[1000:1400, 1] = full_scale(400, 1)[:, 0]
    signal[:, 2] //= 40
    decoded = [check([signal, full_scale(600)], QUALITY=quality)[0] for quality in (0, 63)]
    errors = [np.std((each.samples - signal)[:, 0]) for each in decoded]
    assert errors[1] < 2 < 20 < errors[0] < 0.5 * np.std(signal[:, 0])


@every_mode
def test_damage_and_a_late_start_lose_only_the_packets_hit(mode):
    jobs = BENCH.jobs([heartbeats(15_000, noise=30)], {"MODE": mode})
    stream = run_bulk(CORE, jobs).outputs["m_axis"].to_bytes()
    packets = [FLAG + body + FLAG for body in stream.split(FLAG)[1::2]]
    longest = max(range(3, len(packets) - 3), key=lambda index: len(packets[index]))
    packets[longest] = packets[longest][:20] + packets[longest][21:]
    (whole,) = decode_stream(stream)
    (hit,) = decode_stream(b"".join(packets[1:])[10:])

    assert [n for lost in hit.lost_packets for n in lost] == [0, 1, longest]
    assert len(hit.lost_samples) == 2
    valid = ~hit.record.invalid
    assert 0.5 < valid.mean() < 1
    np.testing.assert_array_equal(hit.record.mv[valid], whole.record.mv[valid])


def real_scores(seconds, **settings):
    """The targets are means over a database: here, of five patients that nothing was tuned on."""
    scored = []
    for source in HELD_OUT:
        record = read_record(f"ptbdb/{source}", ["i", "ii", "v2"], seconds=seconds)
        trial = BENCH.trial(record, settings)
        assert trial.cycles < MOST_CYCLES[settings.get("MODE", "lossy")] * len(record)
        scored.append(Scored(source, "", "", None, record.leads, trial.evaluation.scores, {}))
    return CORE.summarise(scored, settings)


def test_lossy_meets_its_targets_on_real_records():
    scores = real_scores(20, INPUT="baseline-free")
    assert scores["reduction_percent"] >= 97.5
    assert scores["correlation_percent"] >= 99.6
    assert scores["prdn_percent"] <= 9
    assert 0.98 <= scores["min_regression"] <= scores["max_regression"] <= 1.02


def test_published_follows_its_reference_on_real_records():
    scores = real_scores(8, INPUT="baseline-free", MODE="published")
    for key in ("reduction_percent", "correlation_percent"):
        assert scores[key] == pytest.approx(scores[f"reference_{key}"], abs=0.5)


def test_lossless_returns_every_bit_of_real_records():
    scores = real_scores(4, MODE="lossless")
    assert scores["max_wrong_samples"] == scores["max_error_uv"] == 0
    assert scores["bits_per_sample"] <= 6.0


@pytest.mark.parametrize(
    ("setting", "message"),
    [("LEADS=13", "LEADS_must_be"), ("LEADS=0", "LEADS_must_be"), ('MODE="zip"', "MODE_must_be")],
)
def test_a_bad_parameter_stops_elaboration(setting, message, tmp_path):
    flags = ["-g2005", "-s", CORE.top, f"-P{CORE.top}.{setting}", "-o", "out"]
    result = find_tool("icarus").run(*flags, *CORE.source_paths(), cwd=tmp_path)
    assert result.returncode and message in result.stderr
