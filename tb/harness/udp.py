"""A Verilog user-defined primitive (UDP), rewritten as a module of the same name and ports.

On Icarus a UDP's output changes at once, so without delays it overtakes a clock that passes through
a gate or a buffer. A module's nonblocking assignment does not. And Verilator watches every UDP's
notifier, which is slow.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cardiocore.models.errors import InputError

PRIMITIVE = r"\bprimitive\s+([\w$]+)\s*\((.*?)\)\s*;(.*?)\btable\b(.*?)\bendtable\s+endprimitive\b"
_EDGES = {"r": "(01)", "p": "(01)", "f": "(10)", "n": "(10)", "*": "(??)"}
_LEVELS = {"0": "{} === 1'b0", "1": "{} === 1'b1", "x": "{} === 1'bx", "b": "{} !== 1'bx"}
_ENTRY = r"\([01xb?]{2}\)|[01xb?rpfn*]"
_ROW = re.compile(rf"((?:{_ENTRY})+)(?::([01xb?]))?:([01x-])")

# An input, and the level to which it goes.
Edge = tuple[str, str]


@dataclass(frozen=True)
class _Row:
    """`levels` has the output's present state too. `edge` is an input and an entry like `(01)`."""

    levels: dict[str, str]
    edge: tuple[str, str] | None
    result: str
    may_change_state: bool

    @property
    def needs_x(self) -> bool:
        return "x" in self.levels.values()

    @property
    def edges(self) -> list[Edge]:
        """The changes between 0 and 1 after which this row may apply."""
        if self.edge is None:
            return [(name, level) for name, level in self.levels.items() if level in "01"]
        name, (_, start, end, _) = self.edge[0], tuple(self.edge[1])
        return [
            (name, new) for old, new in ("01", "10") if start in f"{old}b?" and end in f"{new}b?"
        ]

    @property
    def tests(self) -> list[str]:
        return [_LEVELS[level].format(name) for name, level in self.levels.items()]


def _rows(name: str, table: str, output: str, inputs: Sequence[str]) -> Iterator[_Row]:
    for text in filter(None, re.sub(r"\s", "", table.lower()).split(";")):
        row = _ROW.fullmatch(text)
        entries = [_EDGES.get(entry, entry) for entry in re.findall(_ENTRY, row[1])] if row else []
        if row is None or len(entries) != len(inputs):
            raise InputError(f"the primitive {name} has a row that cannot be read: {text}")
        named = [*zip(inputs, entries, strict=True), (output, row[2] or "?")]
        yield _Row(
            {port: entry for port, entry in named if entry in _LEVELS},
            next(((port, entry) for port, entry in named if entry.startswith("(")), None),
            row[3],
            row[3] in "01" and row[3] != row[2],
        )


def _logic(output: str, rows: Sequence[_Row]) -> str:
    """A sum of products, through which an X passes unless a row masks it."""
    literals = {**_LEVELS, "0": "~{}", "1": "{}"}
    products = [
        " & ".join(f"({literals[level].format(port)})" for port, level in row.levels.items())
        for row in rows
        if row.result == "1"
    ]
    return f"assign {output} = 1'b0{''.join(f' | {product or 1}' for product in products)};"


def _process(output: str, rows: Sequence[_Row], edge: Edge | None) -> str:
    """The first row that matches holds. With none the state stays, unless an input is X."""
    branches, read = [], dict[str, None]()
    for row in rows:
        moved = dict([edge]) if edge and row.edge else {}
        tests = [*row.tests, *(_LEVELS[level].format(port) for port, level in moved.items())]
        action = "" if row.result == "-" else f"{output} <= 1'b{row.result}"
        branches.append(f"if ({' && '.join(tests) or 1}) {action};")
        if row.may_change_state and not row.needs_x:
            read |= dict.fromkeys([*row.levels, *moved])
    branches.append(f"if (^{{{', '.join(read) or output}}} === 1'bx) {output} <= 1'bx;")
    body = " else ".join(branches)
    if edge is None:
        # Unlike `always @*` it also runs at time 0, so a clock gate passes the first pulse.
        return f"always_latch {body}"
    return f"always @({'posedge' if edge[1] == '1' else 'negedge'} {edge[0]}) {body}"


def _storage(output: str, rows: Sequence[_Row]) -> str:
    """Rows of levels overrule rows of edges. A notifier's edge gives only X, so it is left out."""
    by_level = [row for row in rows if row.edge is None]
    changing = [row for row in rows if row.may_change_state and not row.needs_x and row.edges]
    clocked = [row for row in changing if row.edge]
    if not clocked:
        return _process(output, by_level, None)
    edges = dict.fromkeys(edge for row in changing for edge in row.edges if edge[0] != output)
    return " ".join(
        _process(output, [*by_level, *(row for row in clocked if edge in row.edges)], edge)
        for edge in edges
    )


def as_module(name: str, ports: str, declarations: str, table: str) -> str:
    """From the groups of PRIMITIVE, on one line. With no initial value it powers up at random."""
    output, *inputs = (port.partition("=")[0].split()[-1] for port in ports.split(","))
    rows = list(_rows(name, table, output, inputs))
    if not re.search(r"\breg\b", f"{ports} {declarations}"):
        kind, body = "wire", _logic(output, rows)
    else:
        stated = re.search(r"=\s*((?:1'[bB])?[01])\b", f"{ports} {declarations}")
        at_random = f"`ifndef VERILATOR initial {output} = $random; `endif"
        initial = f"initial {output} = {stated[1]};" if stated else at_random
        kind, body = "reg", f"{initial} {_storage(output, rows)}"
    header = ", ".join([f"output {kind} {output}", *(f"input wire {port}" for port in inputs)])
    return f"module {name} ({header}); {body} endmodule"
