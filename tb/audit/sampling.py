"""Chooses a core's mutants by seed: each kind in turn, and only those that compile."""

import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.errors import ToolError
from cardiocore.tb.audit.checkout import Checkout, kept
from cardiocore.tb.audit.mutants import KINDS, Mutant, mutants_of, mutated
from cardiocore.toolchain.store import digest
from cardiocore.toolchain.templating import verilog_literal
from cardiocore.toolchain.tools import SIMULATORS, find_tool

# A mutant in a constant function can send elaboration round for ever.
_LIMITED = ("-c", 'ulimit -c 0; ulimit -t 30; exec "$@"', "sh")
# Widths that do not match stop a plain Verilator build, so such a mutant never reaches a bench.
_STRICT = {"verilator": ("-Werror-WIDTH", "-Werror-SELRANGE"), "icarus": ("-g2005",)}
# For a user's RTL that only builds as the bench builds it.
_LENIENT = {"verilator": ("-Wno-lint",), "icarus": ("-g2012",)}


def _modes(core: Core, text: str) -> set[tuple[str, ...]]:
    """The defaults, and the core's variants where a parameter such as MODE selects other code."""
    return {
        tuple(
            f"{name}={verilog_literal(value)}"
            for name, value in variant.items()
            if re.search(rf'\b{name}\s*==\s*"', text)
        )
        for variant in ({}, *core.variants)
    }


def _commands(core: Core, top: str, text: str, strict: bool) -> Iterator[tuple[str, list[str]]]:
    flags = _STRICT if strict else _LENIENT
    verilator = ("--lint-only", "-Wno-fatal", *flags["verilator"], "--top-module", top)
    icarus = (*flags["icarus"], "-t", "null", "-s", top)
    for mode in sorted(_modes(core, text)):
        yield "verilator", [*verilator, *(f"-G{setting}" for setting in mode)]
        yield "icarus", [*icarus, *(f"-P{top}.{setting}" for setting in mode)]


def _used_by(file: str, texts: Mapping[str, str]) -> dict[str, str]:
    used = {file: texts[file]}
    others = {name: text for name, text in texts.items() if name != file}
    for other in others:
        if re.search(rf"^\s*{re.escape(Path(other).stem)}\b", texts[file], re.MULTILINE):
            used |= _used_by(other, others)
    return used


def _first_error(texts: Mapping[str, str], commands: list[tuple[str, list[str]]]) -> str:
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as folder:
        names = [f"{index}_{Path(file).name}" for index, file in enumerate(texts)]
        for name, text in zip(names, texts.values(), strict=True):
            (Path(folder) / name).write_text(text, encoding="utf-8")
        for simulator, flags in commands:
            tool = find_tool(simulator)
            shell = replace(tool, program="sh")
            done = shell.run(*_LIMITED, tool.program, *flags, *names, cwd=Path(folder))
            if done.returncode:
                errors = [line for line in done.stderr.splitlines() if "error" in line.lower()]
                return errors[0] if errors else f"{simulator} ended with status {done.returncode}"
    return ""


def _compile_error(core: Core, file: str, texts: Mapping[str, str], strict: bool) -> str:
    """Empty if it compiles. Our files are named after their modules, so each can be tried alone."""
    top, used = (core.top, texts) if core.folder else (Path(file).stem, _used_by(file, texts))
    commands = list(_commands(core, top, texts[[*texts][-1] if core.folder else file], strict))
    key = digest("compiles", used, commands, [find_tool(name).version for name in SIMULATORS])
    known = kept().load(key)
    return kept().keep(key, _first_error(used, commands)) if known is None else known


def ranked(
    mutants: Iterable[Mutant], seed: int, usable: Callable[[Mutant], bool]
) -> Iterator[Mutant]:
    """A mutant's rank within its kind depends on its own text, and on nothing else in the file."""
    shuffled = sorted(mutants, key=lambda mutant: digest(seed, mutant.identity))
    queues = [filter(usable, [m for m in shuffled if m.kind == kind]) for kind in KINDS]
    while queues:
        queue = queues.pop(0)
        if mutant := next(queue, None):
            queues.append(queue)
            yield mutant


def sample_mutants(checkout: Checkout, core: Core, count: int, seed: int) -> list[Mutant]:
    """Fewer than `count` if the core has no more."""
    texts = {file: checkout.text(file) for file in checkout.sources(core)}
    files = checkout.own_files(core)
    strict = not (core.folder and _compile_error(core, files[0], texts, True))
    for file in files:
        if error := _compile_error(core, file, texts, strict):
            raise ToolError(f"{file} does not compile as it is: {error}")

    def compiles(mutant: Mutant) -> bool:
        changed = texts | {mutant.file: mutated(texts[mutant.file], mutant)}
        return not _compile_error(core, mutant.file, changed, strict)

    possible = [mutant for file in files for mutant in mutants_of(file, texts[file])]
    return list(islice(ranked(possible, seed, compiles), count))
