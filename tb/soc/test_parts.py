"""Parts of `soc` on their own, for cases that its pins seldom bring about."""

import pytest

from cardiocore.models.preproc.baseline.model import delay_samples
from cardiocore.tb.common.block import check_module


def test_bus_settles_a_tie():
    check_module("cardiocore.tb.soc.bus_checks", ["soc/ecg_soc_bus.v"])


@pytest.mark.parametrize("leads", [1, 3, 8])
def test_input_queue_uses_all_of_its_room(leads):
    names = ["common/ecg_ram.v", "soc/ecg_soc_input.v"]
    check_module("cardiocore.tb.soc.input_checks", names, {"LEADS": leads, "DEPTH": 32})


@pytest.mark.parametrize(
    ("wavelet", "levels", "frame", "history"),
    [
        ("sym4", 10, 4096, 2048),
        (None, 10, 4096, 2048),
        ("haar", 3, 512, 1024),
        ("sym8", 12, 1024, 1024),
        ("sym8", 12, 1024, 8192),
    ],
)
def test_event_mode_sends_what_events_want(wavelet, levels, frame, history):
    parts = ("beat_sender", "calendar", "selector", "events")
    names = ["common/ecg_ram.v", "common/ecg_fifo.v", "soc/ecg_word_message.v"]
    names += [f"soc/ecg_soc_{part}.v" for part in parts]
    parameters, delay = {"FRAME": frame, "HISTORY": history}, 0
    if wavelet:
        parameters |= {"BASELINE": 1, "WAVELET": wavelet, "LEVELS": levels}
        delay = delay_samples(wavelet, levels)
    check_module("cardiocore.tb.soc.events_checks", names, parameters, **parameters, delay=delay)
