"""Parts of `soc` on their own, for cases that its pins seldom bring about."""

import subprocess

import pytest

from cardiocore.models.compress.core import MODE
from cardiocore.models.preproc.baseline.model import delay_samples
from cardiocore.models.soc.core import CORE as SOC
from cardiocore.tb.common.block import check_module
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import find_tool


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


@pytest.mark.parametrize(
    "given",
    [
        *({"MODE": mode, "LEADS": leads} for mode in MODE.allowed for leads in (1, 3, 4, 5, 12)),
        {"MODE": "lossless", "BASELINE": 1},
    ],
)
def test_the_verilog_sizes_its_history_as_the_description_does(given, tmp_path):
    values = ", ".join(f".{name}({verilog_literal(value)})" for name, value in given.items())
    (tmp_path / "top.v").write_text(f"""module top;
        ecg_soc #({values}) u ();
        initial begin $display("%0d", u.g_beats.u_events.HISTORY); $finish; end
        endmodule""")
    icarus = find_tool("icarus")
    icarus.run("-s", "top", "-o", "top", "top.v", *map(str, SOC.source_paths()), cwd=tmp_path)
    said = subprocess.check_output(["./top"], cwd=tmp_path, env=icarus.environment(), text=True)
    assert int(said.split()[0]) == SOC.settings(given)["HISTORY"]
