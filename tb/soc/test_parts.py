"""Parts of `soc` on their own, for cases that its pins seldom bring about."""

import pytest

from cardiocore.models.core import RTL_ROOT
from cardiocore.models.preproc.baseline.model import delay_samples
from cardiocore.tb.harness.launch import Design, run_cocotb


def check(part, *cells, **parameters):
    names = [*(f"common/ecg_{cell}.v" for cell in cells), f"soc/ecg_soc_{part}.v"]
    design = Design(f"ecg_soc_{part}", [RTL_ROOT / name for name in names], parameters)
    run_cocotb(design, f"cardiocore.tb.soc.{part}_checks", simulator="icarus")


def test_bus_settles_a_tie():
    check("bus")


@pytest.mark.parametrize("leads", [1, 3, 8])
def test_input_queue_uses_all_of_its_room(leads):
    check("input", "ram", LEADS=leads, DEPTH=32)


@pytest.mark.parametrize(
    ("wavelet", "levels", "frame", "history"),
    [
        ("sym4", 10, 4096, 2048),
        ("haar", 3, 512, 1024),
        ("sym8", 12, 1024, 1024),
        ("sym8", 12, 1024, 8192),
    ],
)
def test_event_mode_sends_what_events_want(wavelet, levels, frame, history):
    parts = ("beat_sender", "calendar", "selector", "events")
    names = ["common/ecg_ram.v", "common/ecg_fifo.v", "soc/ecg_word_message.v"]
    names += [f"soc/ecg_soc_{part}.v" for part in parts]
    parameters = {"WAVELET": wavelet, "LEVELS": levels, "FRAME": frame, "HISTORY": history}
    run_cocotb(
        Design("ecg_soc_events", [RTL_ROOT / name for name in names], parameters),
        "cardiocore.tb.soc.events_checks",
        simulator="icarus",
        arguments=parameters | {"delay": delay_samples(wavelet, levels)},
    )
