"""The netlists, against what their values give on paper."""

import subprocess

import numpy as np
import pytest
from scipy import signal

from cardiocore.models.errors import MissingToolError, ToolError
from cardiocore.scripts.studies.frontend import spice
from cardiocore.scripts.studies.frontend.small_signal import measure
from cardiocore.scripts.studies.frontend.spice import ADC_NODES, LOOSE_NODES, Circuit, columns, keep
from cardiocore.scripts.studies.frontend.transient import Hum, play
from cardiocore.toolchain.tools import find_tool

E24 = "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91"
RESISTORS = {f"{n}0" for n in E24.split()} | {f"{100 * 10 ** (n / 96):.0f}" for n in range(96)}
CAPACITORS = {"100", "150", "220", "330", "470", "680"}


def on_paper(hz, mains_hz):
    s = 1j * np.asarray(hz)
    notch = (s**2 + mains_hz**2) / (s**2 + s * mains_hz / 4 + mains_hz**2)
    _, low_pass = signal.freqs(*signal.butter(4, 150, analog=True), hz)
    return s / (s + 0.048) * notch * low_pass


def test_the_opamp_has_its_gain_bandwidth_offset_rejection_and_rails():
    lines = [".include opamp.cir", "Vdd vdd 0 5", "Vin in 0 dc 2.5 ac 1", "Vhalf half 0 2.5"]
    lines += ["X1 in follower follower vdd opamp", "X2 in half open vdd opamp offset=0"]
    lines += ["X3 in in common vdd opamp offset=0", "X4 vdd 0 top vdd opamp"]
    lines += ["X5 0 vdd bottom vdd opamp"]
    commands = keep("op", ["all"]) + keep("ac dec 1 0.01 1meg", ["all"])
    rest, swept = spice.run(lines, commands).analyses
    assert rest["follower"] - 2.5 == pytest.approx(100e-6, rel=0.01)
    assert [*rest["bottom"], *rest["top"]] == pytest.approx([0.05, 4.95], abs=0.005)
    assert np.abs(swept["open"][[0, -1]]) == pytest.approx([1e6, 1], rel=0.04)
    assert np.abs(swept["open"] / swept["common"]) == pytest.approx(1e5, rel=0.01)


def test_the_example_runs_in_ngspice_alone():
    ngspice = [find_tool("ngspice").program, "-b", "-n", spice.NETLISTS / "example.cir"]
    printed = subprocess.run(ngspice, capture_output=True, text=True, check=True).stdout
    (at_10_hz,) = [line for line in printed.splitlines() if "\t1.000000e+01\t" in line]
    assert float(at_10_hz.split()[2]) == pytest.approx(1000, rel=0.005)


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_every_part_has_a_preferred_value(mains_hz):
    passives = spice.parts_of(Circuit(mains_hz)).passives
    assert len(passives) == 165
    for name, value in passives.items():
        digits = f"{value:.5e}".replace(".", "")[:6]
        assert digits.removesuffix("000") in (RESISTORS if name[0] == "r" else CAPACITORS), name


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_the_response_is_the_one_designed(mains_hz):
    (board,) = measure(Circuit(mains_hz), [{}])
    wanted = np.abs(on_paper(board.response.hz, mains_hz))
    assert np.abs(10 ** (board.response.db / 20) - wanted[:, None]).max() < 0.015
    for found in board.figures:
        assert (found["gain"], found["top_gain"]) == pytest.approx((125, 2000), rel=0.004)
        assert found["gain_step_error_percent"] < 0.01
        assert found["low_corner_hz"] == pytest.approx(0.048, rel=0.01)
        assert found["high_corner_hz"] == pytest.approx(150, rel=0.015)
        assert found["nyquist_loss_db"] == pytest.approx(80 * np.log10(500 / 150), abs=0.3)
        assert found["notch_db"] > 50
        delay_ms = -np.angle(on_paper([10], mains_hz)[0]) / (2 * np.pi * 10) * 1000
        assert found["delay_ms"] == pytest.approx(delay_ms, rel=0.015)


def test_the_rejection_follows_from_one_resistor_and_the_legs_loop():
    (board,) = measure(Circuit(mismatch=1), [{"r.xfront.x1.xamplifier.r4": 10_100}])
    found, radians = board.figures[0], 2 * np.pi * 50
    assert found["amplifier_rejection_db"] == pytest.approx(20 * np.log10(5 * 2 / 0.01), abs=0.2)
    leg_ohms = 100e3 + 1 / (1 / 51e3 + 1j * radians * 47e-9)
    divided_db = -20 * np.log10(abs(leg_ohms) * radians * 202e-12)
    assert found["undriven_rejection_db"] == pytest.approx(60 + divided_db, abs=0.3)
    loop_db = -20 * np.log10(radians * 10e3 * 10e-9)
    assert found["rejection_db"] == pytest.approx(60 + divided_db + loop_db, abs=0.5)
    assert board.figures[1]["amplifier_rejection_db"] > 85


def test_a_draw_is_seeded_and_moves_the_boards_parts_alone():
    parts = spice.parts_of(Circuit())
    drawn = parts.drawn(1, 7, 0)
    assert drawn == parts.drawn(1, 7, 0)
    assert drawn not in (parts.drawn(1, 7, 1), parts.drawn(1, 8, 0))
    moved = np.array([drawn[name] / value - 1 for name, value in parts.passives.items()])
    assert -0.01 <= moved.min() < -0.009 and 0.009 < moved.max() <= 0.01
    assert len(parts.offsets) == len(drawn) - len(moved) == 40
    assert not [name for name in drawn if "xbody" in name or "pole" in name]


def test_a_board_does_not_depend_on_the_one_before():
    first, second = (spice.parts_of(Circuit()).drawn(1, 0, board) for board in range(2))
    before, after, again = measure(Circuit(), [first, second, first])
    assert again.figures[2] == pytest.approx(before.figures[2], rel=1e-4)
    assert all(after.figures[2][key] != value for key, value in before.figures[2].items())


@pytest.mark.parametrize(("offset_mv", "loose"), [(-330, False), (330, False), (400, True)])
def test_an_offset_is_removed_or_else_is_flagged(offset_mv, loose):
    circuit = Circuit(offset_mv=offset_mv)
    (rest,) = spice.run(circuit.lines({}), keep("op", ["all"])).analyses
    assert (columns(rest, LOOSE_NODES) > 2.5).tolist() == [[loose] * 3]
    assert np.abs(columns(rest, ADC_NODES) - 2.048).max() < 0.005


def test_no_loop_oscillates_and_a_new_gain_settles_within_50_microseconds():
    """The long simulations step over any fast instability, so this one takes small steps."""
    kick = "pulse(0 {} 20u 1u 1u 1 2)".format
    lines = Circuit().lines({"mains": kick(100), "lead1": kick("0.1m"), "g2": kick(5)})
    commands = ["option method=trap", *keep("tran 1u 2m 0 0.5u", ["all"])]
    (found,) = spice.run(lines, commands).analyses
    time_s, trunk = found["time"], found["xbody.trunk"] - found["xbody.trunk"][0]
    assert np.ptp(trunk[time_s > 1.5e-3]) < 0.01 * np.abs(trunk).max()
    wanted = 16 * (found["xfront.x2.smooth"] - 2.048 + 100e-6) + 2.048
    assert np.abs(found["adc2"] - wanted)[time_s > 70e-6].max() < 0.5e-3
    late = np.arange(1.5e-3, 2e-3, 1e-6)
    for node in [node for node in found if node.endswith(".pole")]:
        assert np.abs(np.diff(np.interp(late, time_s, found[node]), 2)).max() < 1e-5, node


def test_tones_in_time_have_the_gain_and_phase_of_the_ac_analysis():
    hz, time_s = np.array([5, 30, 100]), np.arange(600)[:, None] / 1000
    pins = play(Circuit(), np.sin(2 * np.pi * hz * time_s) * [15.5, 1, 1], Hum(50, 0))
    commands = [command for f in hz for command in keep(f"ac lin 1 {f} {f}", ["adc1"])]
    analyses = spice.run(Circuit().lines({"lead1": "dc 0 ac 1"}), commands).analyses
    gains = np.array([found["adc1"][0] for found in analyses]) / 125
    wanted = (gains * np.exp(2j * np.pi * hz * time_s)).imag
    error = ((pins.mv - pins.mv[0]) / [15.5, 1, 1] - wanted)[200:400]
    assert np.all(np.abs(error - error.mean(axis=0)).max(axis=0) < [0.002, 0.005, 0.025])
    assert not pins.loose.any()


def test_hum_reaches_the_output_but_for_the_notch():
    def hum_mv(circuit):
        return np.std(play(circuit, np.zeros((300, 3)), Hum(60, 1)).mv[200:], axis=0) * np.sqrt(2)

    assert hum_mv(Circuit(60)).max() < 0.04
    assert hum_mv(Circuit(60, notched=False)) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("commands", [["alter r.nonesuch = 1"], keep("op", ["nonesuch"])])
def test_a_failure_in_ngspice_is_not_passed_over(commands):
    with pytest.raises(ToolError, match="ngspice failed"):
        spice.run(["V1 a 0 1", "R1 a 0 1"], commands)


@pytest.mark.parametrize(("version", "good"), [("39", True), ("44.2", True), ("36", False)])
def test_ngspices_version_is_read_with_or_without_a_dot(version, good, tmp_path, monkeypatch):
    program = tmp_path / "ngspice"
    program.write_text(f"#!/bin/sh\necho '** ngspice-{version} : Circuit level, KLU 1.3'\n")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    if good:
        assert find_tool("ngspice").version == version
    else:
        with pytest.raises(MissingToolError, match=r"39 or later is needed; .* install ngspice"):
            find_tool("ngspice")
