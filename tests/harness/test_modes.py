"""Both modes carry every transfer, and catch each kind of fault. Bulk mode explains it too."""

import pickle
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.core import LEADS, Core, Job, SerialLine
from cardiocore.models.errors import InputError, MissingToolError, RtlError, ToolError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.link.packets import Message, deframe, frame, message_transfers
from cardiocore.models.records import record_of, to_chip
from cardiocore.models.settings import Register
from cardiocore.models.streams import SerialPin, Stream, Transfers
from cardiocore.tb.harness import failure
from cardiocore.tb.harness.bulk import Pacing, Reset, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.design import altered
from cardiocore.tb.harness.failure import MismatchError, explained
from cardiocore.tb.harness.gate_level import as_netlist
from cardiocore.tb.harness.protocol import check_protocol, check_registers
from cardiocore.tb.harness.trial import prepare_job, run_trial

SOURCE = Path(__file__).with_name("ecg_echo.v")
SAMPLES = np.random.default_rng(0).integers(-30000, 30000, (50, 3))
RECORD = record_of(SAMPLES, ["I", "II", "V2"])


class Echo(Core):
    name = "echo"
    sources = (str(SOURCE),)
    parameters = (LEADS,)
    registers = (Register("OFFSET", 4, 8, 3, "added to each sample"),)
    inputs = (Stream("s_axis"), SerialPin("rx"))
    outputs = (Stream("m_axis"), SerialPin("tx"))
    quiet_cycles = 1024

    def prepare(self, record, settings):
        samples, _ = to_chip(record)
        text = Transfers.of_bytes(b"\x00\xff\x55\x01", ends=False)
        inputs = {"s_axis": Transfers.of_samples(samples), "rx": text}
        return Job(record, settings, samples, inputs, self.register_writes(settings))

    def model(self, job):
        offset = job.settings.get("OFFSET", 3)
        pins = {"m_axis": Transfers.of_samples(job.samples + offset), "tx": job.inputs["rx"]}
        return self.observe(job, pins)

    def evaluate(self, job, outputs):
        return Evaluation({"transfers": len(outputs["m_axis"])})


ECHO = Echo()
JOB = prepare_job(ECHO, RECORD, {"OFFSET": 9})


def variant(folder, old, new):
    text = SOURCE.read_text()
    assert old in text
    path = folder / "my variant.v"
    path.write_text(text.replace(old, new))
    return [path]


# Long at rest, but for a timer that only shows when it runs out.
SLOW_ANSWER = (
    "  assign s_axis_tready = !m_axis_tvalid;",
    """  reg [7:0] rest;
  always @(posedge clk) rest <= rst || m_axis_tvalid ? 8'd90 : rest - (rest != 0);
  assign s_axis_tready = !m_axis_tvalid && rest == 0;""",
)


@pytest.mark.parametrize("resets", [[], [Reset(2777), Reset(5000, jammed=True)]])
def test_leaps_over_rest_leave_every_port_as_on_icarus_in_every_cycle(tmp_path, resets):
    job = prepare_job(ECHO, record_of(SAMPLES[:12], RECORD.leads))
    job = replace(job, inputs={"s_axis": job.inputs["s_axis"]})
    pacing = Pacing(real_time=True, clock_hz=777_777, sinks_start=1234)
    rtl = variant(tmp_path, *SLOW_ANSWER)
    leaping, stepping = (
        run_bulk(
            ECHO, [job], simulator=name, pacing=pacing, rtl=rtl, resets=resets, trace_ports=True
        )
        for name in ("verilator", "icarus")
    )
    assert (leaping.cycles, leaping.spans) == (stepping.cycles, stepping.spans)
    for port in ("s_axis", "m_axis"):
        assert leaping.ports.transfers(port).tolist() == stepping.ports.transfers(port).tolist()


def test_a_core_at_rest_is_not_clocked_in_every_cycle(tmp_path):
    """Its edges are counted where the bench cannot see them: in a file."""
    edges = tmp_path / "edges"
    counting = f"""integer file;
  initial file = $fopen("{edges}", "w");
  always @(posedge clk) $fwrite(file, ".");
endmodule"""
    job = replace(JOB, inputs={"s_axis": JOB.inputs["s_axis"]})
    pacing, rtl = Pacing(real_time=True, clock_hz=10**8), variant(tmp_path, "endmodule", counting)
    run = run_bulk(ECHO, [job], simulator="verilator", pacing=pacing, rtl=rtl)
    assert run.cycles > 4_000_000
    assert 0 < edges.stat().st_size < run.cycles / 100


@pytest.mark.parametrize("line", [SerialLine(), SerialLine(8.24, "even"), SerialLine(7.76, "odd")])
def test_bulk_mode_returns_every_transfer_and_register(simulator, line):
    jobs = [replace(JOB, line=line)] * 2
    run = run_bulk(ECHO, jobs, simulator=simulator, pacing=Pacing(1, 0.4, 0.4), reads=[4])
    assert run.outputs["m_axis"].to_samples(3).tolist() == 2 * (SAMPLES + 9).tolist()
    assert compare_with_model(ECHO, jobs, run.outputs) is None
    assert run.reads == [9]


def test_cycles_count_the_work_and_pauses_add_to_them(simulator):
    job = replace(JOB, inputs={"s_axis": JOB.inputs["s_axis"]})

    def cycles(pacing, repeats=10):
        return run_bulk(ECHO, [job] * repeats, simulator=simulator, pacing=pacing).cycles

    assert cycles(Pacing()) == 20 * SAMPLES.size + 1
    assert cycles(Pacing(source_gaps=0.7)) > 40 * SAMPLES.size
    assert cycles(Pacing(sink_stalls=0.7)) > 40 * SAMPLES.size
    assert cycles(Pacing(real_time=True), 1) == pytest.approx(49 * 921.6, abs=10)


def test_per_cycle_mode_passes_a_good_core(simulator):
    check_protocol(ECHO, [JOB, JOB], simulator=simulator)
    check_registers(ECHO, simulator=simulator)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= !m_axis_tvalid;", "= 1'b0;", "hangs"),
        ("if (m_axis_tready) m_axis_tvalid", "m_axis_tvalid", "before"),
        ("if (m_axis_tready) m_axis_tvalid <= 1'b0;", "", "does not stop|failed"),
        ("m_axis_tid    <= s_axis_tid;", "", "X"),
    ],
)
def test_both_modes_catch_a_broken_handshake(tmp_path, old, new, message):
    rtl = variant(tmp_path, old, new)
    with pytest.raises(RtlError, match=message):
        run_bulk(ECHO, [JOB], simulator="icarus", pacing=Pacing(sink_stalls=0.3), rtl=rtl)
    with pytest.raises(RtlError, match=message):
        check_protocol(ECHO, [JOB], simulator="icarus", rtl=rtl)


def test_verilator_powers_up_with_random_values(tmp_path):
    rtl = variant(tmp_path, "offset <= 8'd3;", "")
    firsts = {
        run_trial(ECHO, RECORD, pacing=Pacing(seed), rtl=rtl).outputs["m_axis"].data[0]
        for seed in range(3)
    }
    assert len(firsts) > 1


def test_a_wrong_reset_value_is_caught():
    misdescribed = altered(ECHO, registers=(Register("OFFSET", 4, 8, 2, ""),))
    with pytest.raises(RtlError, match="OFFSET reads 0x3 after reset"):
        check_registers(misdescribed, simulator="icarus")


def test_a_variant_may_have_its_own_name(tmp_path):
    rtl = variant(tmp_path, "module ecg_echo", "module mine")
    assert run_trial(ECHO, RECORD, simulator="icarus", rtl=rtl).mismatch is None


def test_a_variant_that_cannot_be_used_says_why(tmp_path):
    with pytest.raises(ToolError, match=r"my_variant\.v:\d+"):
        run_trial(ECHO, RECORD, simulator="icarus", rtl=variant(tmp_path, "tx <= rx;", "tx <= ;"))
    with pytest.raises(InputError, match="no module"):
        run_trial(ECHO, RECORD, simulator="icarus", rtl=variant(tmp_path, "module ecg_echo", ""))


DUE = SAMPLES + 9
MARKED = f"(s_axis_tdata == 16'd{SAMPLES[40, 1] & 0xFFFF})"
OFF_BY_ONE = ("+ offset;", f"+ offset + {MARKED};")
STUCK_BIT = ("<= rx;", "<= rx || (bench_top.u_rx.count == 2 && bench_top.u_rx.bits_left == 8);")
TAKEN = "if (m_axis_tready) m_axis_tvalid <= 1'b0;"


def error_of(folder, change, simulator, core=ECHO, jobs=(JOB,), **options):
    model, rtl = core.model_in_turn(jobs), variant(folder, *change)
    options |= {"simulator": simulator, "pacing": Pacing(3, source_gaps=0.9, sink_delay=2)}
    try:
        run = run_bulk(core, jobs, rtl=rtl, expected=model, **options)
    except RtlError as error:
        return error
    return MismatchError(run, compare_with_model(core, jobs, run.outputs, model))


def by_cycle(fst):
    """Every signal below bench_top at the end of each cycle: a number, or its bits with an X."""
    if not shutil.which("fst2vcd"):
        raise MissingToolError("fst2vcd, of GTKWave, was not found")
    text = subprocess.run(["fst2vcd", fst], capture_output=True, text=True, check=True).stdout
    scopes, codes, now, cycles = [], {}, {}, {}
    for words in map(str.split, text.splitlines()):
        match words:
            case ["$scope", _, name, _]:
                scopes.append(name)
            case ["$upscope", _]:
                scopes.pop()
            case ["$var", _, _, code, name, *_]:
                codes[".".join([*scopes[1:], name])] = code
            case [time] if time[0] == "#" and now:
                cycles[now[codes["cycle"]]] = {name: now[code] for name, code in codes.items()}
            case [word, *code] if codes and word[0] in "b01xz":
                bits, code = (word[1:], code[0]) if code else (word[0], word[1:])
                now[code] = int(bits, 2) if bits.isdigit() else bits
    return cycles


def traced(folder, error):
    """The failure, the signals in its cycle, and those in every cycle."""
    found = explained(error, folder / "failure.fst")
    assert "failure.fst has the waveform" in found.message
    cycles, cycle = by_cycle(folder / "failure.fst"), found.facts["cycle"]
    assert f" cycle {cycle}" in found.message.splitlines()[0]
    assert [n for n, signals in cycles.items() if signals["failure.here"]] == [cycle]
    return found, cycles[cycle], cycles


def test_a_mismatch_is_counted_shown_plotted_and_traced(tmp_path, simulator):
    error = error_of(tmp_path, OFF_BY_ONE, simulator, jobs=[JOB] * 20)
    found, signals, cycles = traced(tmp_path, error)
    due, cycle = DUE[40, 1], found.facts["cycle"]
    assert [" ".join(line.split()) for line in found.message.splitlines()[:5]] == [
        f"echo differs from its model at lead II, sample 40: expected {due}, got {due + 1}, "
        f"in cycle {cycle}",
        "mismatches: 20 of 3000 transfers",
        "sample 37 38 39 40 41 42 43",
        " ".join(map(str, ["expected", *DUE[37:44, 1]])),
        " ".join(map(str, ["got", *DUE[37:44, 1] + (np.arange(7) == 3)])),
    ]
    assert (signals["dut.m_axis_tready"], signals["dut.offset"]) == (1, 9)
    assert signals["dut.m_axis_tdata"] == signals["failure.m_axis.rtl_data"] == (due + 1) % 2**16
    assert signals["failure.m_axis.expected_data"] == due % 2**16
    flagged = [n for n, then in cycles.items() if then["failure.m_axis.mismatch"] and n <= cycle]
    assert flagged == [cycle - 2, cycle - 1, cycle]
    assert not any(then["failure.tx.mismatch"] for then in cycles.values())
    assert (min(cycles), max(cycles)) == (max(cycle - 2000, 0), cycle + 499)
    (difference,) = found.plots[0].curves.values()
    assert np.argwhere(difference).tolist() == [[40, 1], [90, 1]]


def test_a_wrong_byte_on_a_serial_pin_is_traced(tmp_path, simulator):
    found, signals, _ = traced(tmp_path, error_of(tmp_path, STUCK_BIT, simulator))
    assert "echo.tx differs from its model at byte 2: expected 85, got 87" in found.message
    shown = [signals[f"failure.tx.{name}"] for name in ("expected_data", "rtl_data", "mismatch")]
    assert shown == [85, 87, 1]


@pytest.mark.parametrize(
    ("change", "said", "flagged"),
    [
        ("m_axis_tvalid <= !s_axis_tlast;", "got nothing more, from cycle", 0),
        ("m_axis_tvalid <= 1'b1;\n end else if (m_axis_tlast && m_axis_tready) begin\n"
         "{m_axis_tvalid, m_axis_tlast} <= 2'b10;", "expected nothing more", 1),
    ],
)  # fmt: skip
def test_too_few_and_too_many_outputs_are_traced(tmp_path, change, said, flagged):
    error = error_of(tmp_path, ("m_axis_tvalid <= 1'b1;", change), "icarus")
    found, signals, _ = traced(tmp_path, error)
    assert said in found.message and f"(150 expected, {149 + 2 * flagged} came)" in found.message
    assert (signals["m_axis_count"], signals["failure.m_axis.mismatch"]) == (149 + flagged, flagged)


def test_a_decoded_stream_is_traced_where_its_word_ends(tmp_path):
    class Summed(Echo):
        def observe(self, job, outputs):
            data = outputs["m_axis"].data
            sums = data[: len(data) // 3 * 3].reshape(-1, 3).sum(axis=1)
            return {"sums": Transfers.of(sums, ends=False)}

    found, signals, _ = traced(tmp_path, error_of(tmp_path, OFF_BY_ONE, "icarus", Summed()))
    assert "echo.sums differs from its model at word 40" in found.message
    assert (signals["m_axis_count"], signals["m_axis_tready"]) == (3 * 40 + 2, 1)
    due = DUE[40].sum() % 2**48
    assert signals["failure.expected_data"] == signals["failure.rtl_data"] - 1 == due


def test_a_lost_packet_is_traced_where_it_was_damaged(tmp_path):
    class Packets(Echo):
        def observe(self, job, outputs):
            packets = deframe(outputs["tx"].to_bytes()).packets
            return {"tx.all": message_transfers(packet.message for packet in packets)}

    sent = [Message(1, b"first"), Message(1, b"second")]
    job = replace(JOB, inputs={**JOB.inputs, "rx": Transfers.of_bytes(frame(sent), ends=False)})
    _, signals, _ = traced(tmp_path, error_of(tmp_path, STUCK_BIT, "icarus", Packets(), [job]))
    assert signals["tx_count"] == len(frame(sent[:1])) - 1


def test_output_that_cannot_be_scored_is_traced_at_its_end(tmp_path):
    class Fussy(Echo):
        def evaluate(self, job, outputs):
            raise RtlError("nonsense")

    with pytest.raises(RtlError, match=r"the output cannot be read .*: nonsense") as raised:
        run_trial(Fussy(), RECORD, simulator="icarus")
    assert traced(tmp_path, raised.value)[1]["m_axis_count"] == SAMPLES.size


def test_a_mismatch_after_a_reset_is_traced_in_its_own_turn(tmp_path):
    error = error_of(tmp_path, OFF_BY_ONE, "icarus", resets=[Reset(50), Reset(90)])
    second = MismatchError(error.run, error.mismatch, turn=1)
    found, signals, _ = traced(tmp_path, second)
    assert found.facts["cycle"] > error.run.spans[1][0] > error.run.spans[0][1]
    assert (signals["m_axis_count"], signals["failure.m_axis.mismatch"]) == (3 * 40 + 1, 1)


RULES = {
    "m_axis dropped tvalid before tready": (TAKEN, "m_axis_tvalid <= 0;", {"m_axis_tvalid": 0}),
    "m_axis changed tid and tlast while stalled": (
        TAKEN,
        f"{TAKEN} else {{m_axis_tid, m_axis_tlast}} <= 31;",
        {"m_axis_tid": 15, "failure.m_axis.expected_id": 0},
    ),
    "m_axis does not stop": (TAKEN, "", {"m_axis_count": 1, "m_axis_tready": 1}),
    "s_axis hangs": (
        "= !m_axis_tvalid;",
        f"= !m_axis_tvalid && !{MARKED};",
        {"s_axis_count": 121, "m_axis_tvalid": 0},
    ),
    "APB withheld pready": ("pready = 1'b1", "pready = 1'b0", {"penable": 1, "pready": 0}),
    "m_axis drove X": (
        "m_axis_tid    <= s_axis_tid;",
        "",
        {"m_axis_tid": "xxxx", "m_axis_tvalid": 1},
    ),
    "tx drove X": ("tx <= rx;", "tx <= 1'bx;", {"tx": "x"}),
    "APB drove X": ("pready = 1'b1", "pready = 1'bx", {"penable": 1, "pready": "x"}),
}


@pytest.mark.parametrize(
    ("rule", "tool"),
    [*((rule, "icarus") for rule in RULES), *((r, "verilator") for r in [*RULES][1:4:2])],
)
def test_a_broken_rule_is_named_and_traced(tmp_path, rule, tool):
    *change, shown = RULES[rule]
    error = error_of(tmp_path, change, tool)
    found, signals, cycles = traced(tmp_path, error)
    assert found.message.startswith(f"echo: {rule} in cycle ")
    assert shown.items() <= signals.items()
    assert not shown.items() <= cycles[found.facts["cycle"] - 1].items() or "tx" in rule
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_a_waveform_that_is_too_large_is_cut_and_one_that_fails_hides_nothing(
    tmp_path, monkeypatch
):
    error, fst = error_of(tmp_path, OFF_BY_ONE, "icarus"), tmp_path / "failure.fst"
    whole = explained(error, fst).message
    monkeypatch.setattr(failure, "_MOST_FST_BYTES", size := fst.stat().st_size)
    assert explained(error, fst).facts["waveform"] == fst.name and fst.stat().st_size < size

    def refuse(_):
        raise ToolError("no room")

    monkeypatch.setattr(failure, "vcd_to_fst", refuse)
    *said, note = explained(error, tmp_path / "other.fst").message.splitlines()
    assert (said, note) == (whole.splitlines()[:-1], "  no waveform: no room")


@pytest.mark.parametrize("top", ["ecg_echo", "ecg_echo_LEADS3", "mine"])
def test_a_netlist_is_simulated_under_its_own_name(tmp_path, top):
    (netlist,) = variant(tmp_path, "module ecg_echo", f"module {top}")
    assert run_trial(as_netlist(ECHO, netlist, []), RECORD, simulator="icarus").mismatch is None
