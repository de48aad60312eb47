"""Chooses a core's faults by seed: each kind in turn, and only those that compile."""

import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError, ToolError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.faults import KINDS, Fault, faults_in, with_fault
from cardiocore.tb.audit.store import digest, recall, remember
from cardiocore.tb.harness.design import verilog_literal
from cardiocore.tb.harness.tools import SIMULATORS, find_tool

# A fault in a constant function can send elaboration round for ever.
_LIMITED = ("sh", "-c", 'ulimit -c 0; ulimit -t 30; exec "$@"', "sh")
_ICARUS = ("-g2005", "-t", "null", "-s")
# Widths that do not match stop a plain Verilator build, so such a fault never reaches a bench.
_VERILATOR = ("--lint-only", "-Wno-fatal", "-Werror-WIDTH", "-Werror-SELRANGE", "--top-module")


def _commands(core: Core) -> Iterator[tuple[str, list[str]]]:
    for variant in ({}, *core.variants):
        values = core.parameter_values(core.settings(variant))
        literals = [f"{name}={verilog_literal(value)}" for name, value in values.items()]
        yield "icarus", [*_ICARUS, core.top, *(f"-P{core.top}.{each}" for each in literals)]
        yield "verilator", [*_VERILATOR, core.top, *(f"-G{each}" for each in literals)]


def _complaint(core: Core, texts: dict[str, str]) -> str | None:
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as folder:
        names = [f"{index}_{Path(file).name}" for index, file in enumerate(texts)]
        for name, text in zip(names, texts.values(), strict=True):
            (Path(folder) / name).write_text(text, encoding="utf-8")
        for simulator, flags in _commands(core):
            tool = find_tool(simulator)
            done = subprocess.run(
                [*_LIMITED, tool.program, *flags, *names],
                cwd=folder,
                env=tool.environment(),
                capture_output=True,
                text=True,
                errors="replace",
            )
            if done.returncode:
                return done.stderr.partition("\n")[0]
    return None


def _compiles(core: Core, texts: dict[str, str]) -> bool:
    versions = [find_tool(name).version for name in SIMULATORS]
    key = digest("compiles", texts, list(_commands(core)), versions)
    if (known := recall(key)) is None:
        known = {"compiles": _complaint(core, texts) is None}
        remember(key, known)
    return known["compiles"]


def ranked(faults: Iterable[Fault], seed: int, usable: Callable[[Fault], bool]) -> Iterator[Fault]:
    """A fault's rank within its kind depends on its own text, and on nothing else in the file."""
    shuffled = sorted(faults, key=lambda fault: digest(seed, fault.identity))
    queues = [filter(usable, [f for f in shuffled if f.kind == kind]) for kind in KINDS]
    while queues:
        queue = queues.pop(0)
        if fault := next(queue, None):
            queues.append(queue)
            yield fault


def draw(checkout: Checkout, core: Core, count: int, seed: int) -> list[Fault]:
    texts = {f"rtl/{source}": checkout.text(f"rtl/{source}") for source in core.sources}
    if (complaint := _complaint(core, texts)) is not None:
        raise ToolError(f"{core.name} does not compile as it is: {complaint}")

    def compiles(fault: Fault) -> bool:
        return _compiles(core, texts | {fault.file: with_fault(texts[fault.file], fault)})

    possible = [f for file in checkout.own_files(core) for f in faults_in(file, texts[file])]
    drawn = list(islice(ranked(possible, seed, compiles), count))
    if len(drawn) < count:
        raise InputError(f"{core.name} has only {len(drawn)} possible faults, not {count}")
    return drawn
