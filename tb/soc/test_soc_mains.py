"""The chip finds the mains, tells the host, and can be told."""

import numpy as np
import pytest

from cardiocore.models.link.commands import write_messages
from cardiocore.models.link.packets import PacketType, deframe, frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.preproc.notch.model import cancel_hum
from cardiocore.models.records import record_of
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.receive import describe_received, receive
from cardiocore.models.soc.registers import MAINS_FIXED, MAINS_HZ
from cardiocore.scripts.centre.alerts import Watcher
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.trial import run_trial
from cardiocore.tb.soc.test_soc import ALL_FLAT, ECG, LEADS, SMALL, job_of, over_rx

HUMMING = ECG + np.rint(600 * np.sin(2 * np.pi * 0.06 * np.arange(len(ECG))))[:, None].astype(int)


def test_by_default_60_hz_is_removed_and_told_once_as_no_fault():
    trial = run_trial(CORE, record_of(HUMMING, LEADS), SMALL)
    scores, stream = trial.evaluation.scores, trial.evaluation.files["stream.bin"]
    assert (trial.mismatch, scores["mains_hz"], trial.evaluation.warnings) == (None, 60, ALL_FLAT)
    assert scores["max_hum_60_uv"] < 10
    assert [packet.type for packet in deframe(stream).packets].count(PacketType.STATUS) == 1
    assert describe_received(receive(stream)).scores["mains_hz"] == 60
    watcher = Watcher()
    assert {alert.name for alert in (*watcher.feed(stream), *watcher.finish())} == {"lead fault"}


def test_a_wrong_fixed_mains_shows_in_a_score_and_a_warning():
    trial = run_trial(CORE, record_of(HUMMING[:2000], LEADS), SMALL | {"MAINS_FIXED": 50})
    assert (trial.mismatch, trial.evaluation.scores["mains_hz"]) == (None, 50)
    assert trial.evaluation.scores["max_hum_60_uv"] == pytest.approx(300, abs=15)
    assert ["60 Hz hum is left" in warning for warning in trial.evaluation.warnings] == [True]


def test_fixing_the_mains_in_mid_recording_restarts_every_lead_at_one_sample():
    job = job_of(HUMMING[:200], FROM_UART=1)
    messages = [*sample_messages(job.samples, 20)]
    messages[5:5] = write_messages([MAINS_FIXED.write(60)])
    sent = over_rx(job, frame(messages))
    run = run_bulk(CORE, [sent], expected=CORE.model(job), reads=[MAINS_HZ.address])
    front = run.outputs["front"].to_samples(3)
    wanted = (
        np.vstack([cancel_hum(job.samples[:n], 50), cancel_hum(job.samples[n:], 60)])
        for n in range(80, 121)
    )
    assert any(np.array_equal(front, each) for each in wanted)
    assert run.reads == [60]
