"""Which mutants there are, and how they are sampled."""

from itertools import islice

import pytest

from cardiocore.tb.audit.checkout import chosen
from cardiocore.tb.audit.mutants import KINDS, mutants_of, mutated
from cardiocore.tb.audit.sampling import ranked

CHECKOUT, _ = chosen([])
RECEIVER = "rtl/link/ecg_uart_rx.v"


def changed(body, kind=None):
    mutants = mutants_of("m.v", f"module m (input wire [7:0] a);\n{body}\nendmodule\n")
    return {mutant.after for mutant in mutants if kind in (None, mutant.kind)}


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
def test_each_kind_of_mutant(kind, line, wanted):
    assert changed(line, kind) == wanted


@pytest.mark.parametrize(
    "body",
    [
        "// b <= a + 1;\n/* b <= a + 1;\n */",
        "reg [W-1:0] words[0:7];",
        "always @* ;",
        "wire unused_bits = &{a[1:0], b};",
        "function [3:0] f(input [W-1:0] x);\nendfunction",
        "if (W < 1 || W > 12) begin : g_bad\nW_must_be_1_to_12 stop ();\nend",
    ],
)
def test_what_describes_no_behaviour_takes_no_mutant(body):
    assert changed(body) == set()


def test_a_mutant_changes_its_line_and_no_other():
    text = CHECKOUT.text(RECEIVER)
    for mutant in mutants_of(RECEIVER, text):
        pairs = zip(text.split("\n"), mutated(text, mutant).split("\n"), strict=True)
        assert [n for n, (old, new) in enumerate(pairs, 1) if old != new] == [mutant.line]


def sampled(text, seed=0, usable=lambda mutant: True):
    return list(islice(ranked(mutants_of(RECEIVER, text), seed, usable), 24))


def test_the_sample_is_even_over_kinds_and_follows_the_seed():
    text = CHECKOUT.text(RECEIVER)
    assert [mutant.kind for mutant in sampled(text)[: len(KINDS)]] == list(KINDS)
    assert len({*sampled(text)} & {*sampled(text, seed=1)}) < 12


def test_the_sample_outlasts_new_lines_comments_and_alignment():
    text = CHECKOUT.text(RECEIVER)
    edited = "// A note\n\n" + text.replace(";\n", ";  // why\n").replace(" = ", "   = ")
    before, after = sampled(text), sampled(edited)
    assert [mutant.identity for mutant in before] == [mutant.identity for mutant in after]
    assert [mutant.line + 2 for mutant in before] == [mutant.line for mutant in after]


def test_an_unusable_mutant_gives_way_to_the_next_of_its_kind():
    text = CHECKOUT.text(RECEIVER)
    plain = sampled(text)
    without = sampled(text, usable=lambda mutant: mutant != plain[1])
    assert without[: len(KINDS)] == [plain[0], plain[1 + len(KINDS)], *plain[2 : len(KINDS)]]


def test_every_file_has_an_owner_and_the_chip_repeats_none():
    owned = {core.name: set(CHECKOUT.own_files(core)) for core in CHECKOUT.cores}
    assert set().union(*owned.values()) == set(CHECKOUT.rtl_files())
    assert {"rtl/soc/ecg_soc.v", "rtl/link/ecg_link.v"} <= owned["soc"]
    assert owned["soc"].isdisjoint(owned["uart"] | owned["gate"] | owned["compress"])
    assert "rtl/common/ecg_fifo.v" in owned["uart"] & owned["compress"]


def test_a_core_is_tried_on_its_own_bench_and_those_of_blocks():
    benches = CHECKOUT.benches(chosen(["UART"])[1])
    assert {"tb/link/test_uart.py", "tb/common/test_cells.py"} <= set(benches)
    assert {"tb/soc/test_soc.py", "tb/test_lint.py"}.isdisjoint(benches)
