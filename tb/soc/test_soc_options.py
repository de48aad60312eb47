"""The stages that parameters put in or leave out."""

import numpy as np
import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.link.dsss.receiver import received_frames
from cardiocore.models.preproc.notch.scoring import amplitudes
from cardiocore.models.records import example_source, read_record, record_of, to_chip
from cardiocore.models.soc.core import CORE
from cardiocore.models.soc.receive import receive
from cardiocore.tb.harness.trial import run_trial

LEADS = ["I", "II", "V2"]
ECG, _ = to_chip(read_record(example_source(), LEADS))
SMALL = {"LEVELS": 3, "FRAME": 64, "MODE": "lossless", "INPUT_DEPTH": 64, "PRESET": "published"}
SMALL["BEATS"] = 0
EVERY_OPTION = {"ACQUIRE": 1, "MAINS": 60, "DENOISE": 1, "LINK": "dsss"}
# Quicker to simulate: no beat path, and the ADC at three times real time.
EVERY_OPTION |= {"BEATS": 0, "LEVELS": 6, "MODE": "lossless", "ADC_PERIOD": 3000}


def test_from_the_adc_to_the_host_hum_is_gone_and_a_loose_electrode_is_told():
    ecg = np.vstack([ECG, ECG[:1000]])
    hum = np.rint(2000 * np.sin(2 * np.pi * 0.0601 * np.arange(len(ecg)))).astype(int)
    record = record_of(ecg + hum[:, None], LEADS)
    trial = run_trial(CORE, record, EVERY_OPTION | {"FAULT": "loose"})
    assert trial.mismatch is None
    assert amplitudes(trial.evaluation.output.mv[10_000:], 60.1).max() < 0.01
    assert trial.evaluation.scores["correlation_percent"] > 99
    assert trial.evaluation.scores["mains_hz"] == 60
    warnings = trial.evaluation.warnings
    assert warnings[:3] == [f"the chip flagged an electrode of lead {n} as loose" for n in LEADS]
    timed = {line.partition(" is flagged by the chip from ")[0] for line in warnings[3:]}
    assert timed >= {f"lead {lead}" for lead in LEADS}


def test_the_adcs_registers_are_reached_and_saturation_is_told():
    record = record_of(np.tile([0, 3000, 0], (300, 1)), LEADS)
    trial = run_trial(CORE, record, EVERY_OPTION | {"ADC_AUTO_GAIN": 0})
    assert trial.mismatch is None
    assert "the chip flagged an electrode of lead II as saturated" in trial.evaluation.warnings


def test_with_the_denoiser_the_host_gets_less_noise():
    noise = np.rint(np.random.default_rng(0).normal(0, 60, (2000, 3))).astype(int)
    trial = run_trial(CORE, record_of(noise, LEADS), EVERY_OPTION)
    assert trial.mismatch is None
    before = trial.outputs["baseline"].to_samples(3)[1000:].std()
    assert to_chip(trial.evaluation.output)[0][1000:].std() < before / 2


def test_the_radio_carries_the_packets_and_tx_is_silent():
    trial = run_trial(CORE, record_of(ECG[:600], LEADS), EVERY_OPTION | {"RADIO_SOURCE": 0xBEEF})
    assert (trial.mismatch, len(trial.outputs["tx"])) == (None, 0)
    frames = received_frames(trial.outputs["radio"])
    assert trial.evaluation.files["frames.pcap"].count(b"\xef\xbe\x3f") == len(frames) > 10
    assert receive(trial.evaluation.files["stream.bin"]).recordings[0].complete


def test_without_the_notch_the_samples_reach_the_baseline_remover_untouched():
    trial = run_trial(CORE, record_of(ECG[:30], LEADS), SMALL | {"NOTCH": 0}, simulator="icarus")
    assert trial.mismatch is None
    assert np.array_equal(trial.outputs["front"].to_samples(3), ECG[:30])


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"ADC_GAIN": 2}, "ADC_GAIN needs samples from the ADC"),
        ({"FAULT": "loose", "ACQUIRE": 1, "FROM_UART": 1}, "FAULT needs samples from the ADC"),
        ({"MAINS_FIXED": 55}, "one of 0, 50, 60"),
        ({"MAINS_FIXED": 60, "NOTCH": 0}, "MAINS_FIXED needs the hum canceller"),
        ({"RADIO_PAN": 1}, "RADIO_PAN needs the radio"),
        ({"ACQUIRE": 1, "LEADS": 5}, "up to 4 leads"),
    ],
)
def test_settings_that_cannot_act_are_refused(settings, cause):
    with pytest.raises(InputError, match=cause):
        CORE.settings(settings)
