"""Writes ROMs and trained tables as Verilog constants that are read by an index."""

from collections.abc import Mapping, Sequence

from jinja2 import Template

# With this macro each table is a case statement, which a plain Yosys flow maps far sooner.
CASE_DEFINE = "ECG_TABLES_AS_CASE"
_MODULE = """\
// SPDX-License-Identifier: Apache-2.0
{%- for line in purpose.splitlines() %}
// {{ line }}
{%- endfor %}
`default_nettype none

module {{ name }} (
    {{ ports | join(",\n    ") }}
);
{{ tables | join("\n") }}endmodule

`default_nettype wire

"""


def constant_table(
    output: str,
    bits: int,
    index: Mapping[str, int],
    words: Sequence[int],
    default: int = 0,
    per_line: int = 8,
    notes: Sequence[str] = (),
) -> str:
    """Verilog for `output = words[index]`, or `default` past the last word.

    `index` gives the bits of each signal, most significant first. A negative word is written in
    two's complement. `notes` has a comment for each line.

    Verilator makes a case statement into comparisons, and this into one read of an array. Words
    are padded to a power of two, so that Yosys sees a tree of multiplexers and no multiplier.
    """
    depth, shift = 1 << sum(index.values()), (bits - 1).bit_length()
    if len(words) > depth or not all(-(1 << bits - 1) <= word < 1 << bits for word in words):
        raise ValueError(f"the table of {output} holds {depth} words of {bits} bits")
    *literals, filler = (
        f"{1 << shift}'h{word % (1 << bits):0{(bits + 3) // 4}x}" for word in (*words, default)
    )
    lines = [", ".join(literals[at : at + per_line]) for at in range(0, len(words), per_line)]
    if len(words) < depth:
        lines.append(f"{{{depth - len(words)}{{{filler}}}}}")
    lines = [f"{line}," for line in lines[:-1]] + lines[-1:]
    for at, note in enumerate(notes):
        lines[at] += f"  // {note}"
    rows = "".join(f"    {line}\n" for line in lines)
    name, inverted = f"{output.upper()}_TABLE", ", ".join(f"~{signal}" for signal in index)
    items = [
        f"{at}: {output}_word = {bits}'h{word % (1 << bits):x};" for at, word in enumerate(words)
    ]
    cases = "".join(f"      {' '.join(items[at : at + 4])}\n" for at in range(0, len(items), 4))
    return (
        f"`ifdef {CASE_DEFINE}\n  reg [{bits - 1}:0] {output}_word;\n"
        f"  assign {output} = {output}_word;\n  always @*\n"
        f"    case ({{{', '.join(index)}}})\n{cases}"
        f"      default: {output}_word = {bits}'h{default % (1 << bits):x};\n    endcase\n`else\n"
        f"  // Word 0 comes first, in the top bits, so the index is inverted.\n"
        f"  localparam [{depth}*{1 << shift}-1:0] {name} = {{\n{rows}  }};\n\n"
        f"  assign {output} = {name}[{{{inverted}, {shift}'d0}}+:{bits}];\n`endif\n"
    )


def table_module(
    name: str, purpose: str, inputs: Mapping[str, int], outputs: Mapping[str, int], *tables: str
) -> str:
    ports = [
        f"{direction} wire [{bits - 1}:0] {port}"
        for direction, signals in (("input ", inputs), ("output", outputs))
        for port, bits in signals.items()
    ]
    return Template(_MODULE).render(name=name, purpose=purpose, ports=ports, tables=tables)
