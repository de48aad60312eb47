"""Which faults there are, and how they are drawn."""

from itertools import islice

import pytest

from cardiocore.tb.audit.checkout import this_checkout
from cardiocore.tb.audit.faults import KINDS, faults_in, with_fault
from cardiocore.tb.audit.sampling import ranked

CHECKOUT = this_checkout()
RECEIVER = "rtl/link/ecg_uart_rx.v"


def changed(body, kind=None):
    faults = faults_in("m.v", f"module m (input wire [7:0] a);\n{body}\nendmodule\n")
    return {fault.after for fault in faults if kind in (None, fault.kind)}


@pytest.mark.parametrize(
    ("kind", "line", "wanted"),
    [
        ("arithmetic", "wire b = -a - a[c+:2];", {"wire b = -a + a[c+:2];"}),
        ("comparison", "b <= a <= c;", {"b <= a < c;"}),
        ("logic", "b = &a || c;", {"b = |a || c;", "b = &a && c;"}),
        ("constant", "b = 8'hAF + 0;", {"b = 8'hAE + 0;", "b = 8'hAF + 1;"}),
        ("constant", "localparam [3:0] B = 7;", {"localparam [3:0] B = 6;"}),
        ("condition", "if (f(a)) ;", {"if (1'b0) ;", "if (1'b1) ;", "if (!(f(a))) ;"}),
        ("dropped assignment", "if (a) {b, c[1]} <= a; // d = 1;", {"if (a) ;"}),
        ("dropped assignment", "IDLE: b[a][0] = a;", {"IDLE: ;"}),
        ("dropped negation", "b = a - -c != !d;", {"b = a - c != !d;", "b = a - -c != d;"}),
        ("stuck at 0", "assign b = {a, c};", {"assign b = 0;"}),
        ("stuck at 0", "n #(.W(a)) u (.clk(c), .d(a));", {"n #(.W(a)) u (.clk(c), .d(0));"}),
    ],
)
def test_each_kind_of_fault(kind, line, wanted):
    assert changed(line, kind) == wanted


@pytest.mark.parametrize(
    "body",
    [
        "// b <= a + 1;\n/* b <= a + 1;\n */",
        "reg [W-1:0] words[0:7];",
        "always @* ;",
        "function [3:0] f(input [W-1:0] x);\nendfunction",
        "if (W < 1 || W > 12) begin : g_bad\nW_must_be_1_to_12 stop ();\nend",
    ],
)
def test_what_describes_no_behaviour_takes_no_fault(body):
    assert changed(body) == set()


def test_a_fault_changes_its_line_and_no_other():
    text = CHECKOUT.text(RECEIVER)
    for fault in faults_in(RECEIVER, text):
        pairs = zip(text.split("\n"), with_fault(text, fault).split("\n"), strict=True)
        assert [n for n, (old, new) in enumerate(pairs, 1) if old != new] == [fault.line]


def drawn(text, seed=0, usable=lambda fault: True):
    return list(islice(ranked(faults_in(RECEIVER, text), seed, usable), 24))


def test_the_draw_is_even_over_kinds_and_follows_the_seed():
    text = CHECKOUT.text(RECEIVER)
    assert [fault.kind for fault in drawn(text)[: len(KINDS)]] == list(KINDS)
    assert len({*drawn(text)} & {*drawn(text, seed=1)}) < 12


def test_the_draw_outlasts_new_lines_comments_and_alignment():
    text = CHECKOUT.text(RECEIVER)
    edited = "// A note\n\n" + text.replace(";\n", ";  // why\n").replace(" = ", "   = ")
    before, after = drawn(text), drawn(edited)
    assert [fault.identity for fault in before] == [fault.identity for fault in after]
    assert [fault.line + 2 for fault in before] == [fault.line for fault in after]


def test_an_unusable_fault_gives_way_to_the_next_of_its_kind():
    text = CHECKOUT.text(RECEIVER)
    plain = drawn(text)
    without = drawn(text, usable=lambda fault: fault != plain[1])
    assert without[: len(KINDS)] == [plain[0], plain[1 + len(KINDS)], *plain[2 : len(KINDS)]]


def test_every_file_has_an_owner_and_the_chip_repeats_none():
    owned = {core.name: set(CHECKOUT.own_files(core)) for core in CHECKOUT.cores}
    assert set().union(*owned.values()) == set(CHECKOUT.rtl_files())
    assert {"rtl/soc/ecg_soc.v", "rtl/link/ecg_link.v"} <= owned["soc"]
    assert owned["soc"].isdisjoint(owned["uart"] | owned["gate"] | owned["compress"])
    assert "rtl/common/ecg_fifo.v" in owned["uart"] & owned["compress"]


def test_a_core_is_tried_on_its_own_bench_and_those_of_blocks():
    benches = CHECKOUT.benches(CHECKOUT.chosen(["UART"]))
    assert {"tb/link/test_uart.py", "tb/common/test_cells.py"} <= set(benches)
    assert {"tb/soc/test_soc.py", "tb/test_lint.py"}.isdisjoint(benches)
