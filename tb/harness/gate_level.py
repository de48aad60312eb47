"""A core as a netlist, which goes through the core's own benches in place of its RTL.

A vendor's cell models are copied without their timing, so that both simulators run them alike.
Every line keeps its number, so that a simulator's message points into the vendor's own file.
"""

import hashlib
import itertools
import os
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from cardiocore.models.cache import cache_dir
from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.streams import Stream
from cardiocore.models.verilog import modules_in
from cardiocore.tb.harness.build import HDL, PROBE, Probe, Recipe
from cardiocore.tb.harness.design import altered, without_streams
from cardiocore.tb.harness.udp import PRIMITIVE, as_module

# Strings and escaped names are matched only to be passed over.
_VERBATIM = r'"(?:\\.|[^"\\\n])*"|\\\S+'
_COMMENT = r"//[^\n]*|/\*.*?\*/"
_DIRECTIVE = r"`(?:ifdef|ifndef|elsif)\s+\w+|`(?:else|endif)\b"
_DELAY = r"#\s*(?:\((?:[^()]|\([^()]*\))*\)|[`\w.]+)"
# After any other word, `#` sets a module's parameters.
_TAKES_A_DELAY = re.compile(
    r"n?and|x?n?or|buf|not|(buf|not)if[01]|r?[npc]mos|r?tranif[01]|assign|wire|tri|begin|else|end"
)
# The places, among the arguments of $setuphold and $recrem, of each signal and its delayed copy.
_DELAYED = {0: 7, 1: 8}


def _replace(pattern: str, new: Callable[[re.Match[str]], str], text: str) -> str:
    def padded(match: re.Match[str]) -> str:
        if match["verbatim"]:
            return match[0]
        replacement = new(match)
        return replacement + "\n" * (match[0].count("\n") - replacement.count("\n"))

    return re.sub(rf"{pattern}|(?P<verbatim>{_VERBATIM})", padded, text, flags=re.DOTALL)


def _arguments(text: str) -> list[str]:
    arguments, depth = [""], 0
    for character in text:
        depth += (character in "([{") - (character in ")]}")
        if character == "," and not depth:
            arguments.append("")
        else:
            arguments[-1] += character
    return [" ".join(argument.split()) for argument in arguments]


def _undelayed(specify: str, module: str) -> Iterator[str]:
    """The assignments that drive what the timing checks would, under the same `ifdef`s.

    A macro keeps each net to one driver, since on Icarus two make it pass through X.
    """
    driven = set[str]()
    for found in re.finditer(rf"{_DIRECTIVE}|\$(?:setuphold|recrem)\s*\(([^;]*)\)\s*;", specify):
        if found[1] is None:
            driven.clear()
            yield found[0]
            continue
        arguments = _arguments(found[1])
        for event, copy in _DELAYED.items():
            if (delayed := "".join(arguments[copy : copy + 1])) and delayed not in driven:
                driven.add(delayed)
                signal = re.sub(r"^((pos|neg)edge\b|edge\s*\[.*?\])|&&&.*", "", arguments[event])
                guard = re.sub(r"\W", "_", f"driven_{module}_{delayed}")
                yield f"`ifndef {guard} assign {delayed} = {signal} ; `define {guard}\n`endif"


def _untimed(code: str, primitives: Collection[str]) -> str:
    numbers = itertools.count()

    def without_specify(module: re.Match[str]) -> str:
        block = r"\bspecify\b.*?\bendspecify\b"
        return _replace(block, lambda found: " ".join(_undelayed(found[0], module[1])), module[0])

    def without_delay(match: re.Match[str]) -> str:
        word = match[1] or ""
        is_delay = not word or word in primitives or _TAKES_A_DELAY.fullmatch(word)
        return f"{word} " if is_delay else match[0]

    def as_module_instance(match: re.Match[str]) -> str:
        definition, name, unnamed = match.group(1, 2, 3)
        if definition:
            return match[0]
        return f"{name} unnamed_udp{next(numbers)} (" if unnamed else f"{name} "

    code = _replace(r"`timescale[^\n]*", lambda _: "", code)
    code = _replace(r"\bmodule\s+([^\s(;#]+).*?\bendmodule\b", without_specify, code)
    code = _replace(rf"(?:(?<![\w$])([\w$]+|\\\S+(?=\s))\s*)?{_DELAY}", without_delay, code)
    if primitives:
        names = "|".join(map(re.escape, primitives))
        # A macro after the name stands for a delay.
        use = rf"(\bprimitive\s+)?(?<![\w$])({names})(?![\w$])\s*(?:`\w+\s*)?(\()?"
        code = _replace(use, as_module_instance, code)
    return _replace(PRIMITIVE, lambda match: as_module(*match.group(1, 2, 3, 4)), code)


def _stored(name: str, code: str) -> Path:
    content = code.encode()
    path = cache_dir() / "builds" / f"untimed-{hashlib.sha256(content).hexdigest()[:16]}" / name
    if not (path.is_file() and path.read_bytes() == content):
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f".partial-{os.getpid()}")
        partial.write_bytes(content)
        partial.replace(path)
    return path


def untimed_copies(paths: Sequence[Path]) -> list[Path]:
    """The files go together, since one may hold the primitives that another uses."""
    texts = [path.read_text(encoding="utf-8-sig", errors="replace") for path in paths]
    codes = [_replace(_COMMENT, lambda _: " ", text) for text in texts]
    primitives = {name for code in codes for name in re.findall(r"\bprimitive\s+([\w$]+)", code)}
    copies = []
    for path, code in zip(paths, codes, strict=True):
        try:
            copies.append(_stored(path.name, _untimed(code, primitives)))
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
    return copies


class _Unoptimised(Probe):
    def command(self, recipe: Recipe) -> list[str]:
        return super().command(replace(recipe, optimised=False))


@contextmanager
def built_quickly() -> Iterator[None]:
    """For a short run: the C++ compiler takes far longer to optimise a netlist than that saves."""
    token = PROBE.set(_Unoptimised())
    try:
        yield
    finally:
        PROBE.reset(token)


def as_netlist(core: Core, netlist: Path, cells: Sequence[Path]) -> Core:
    """Only the pins are watched: a netlist need not keep the streams inside a core."""
    defined = modules_in(netlist, "netlist")
    for path in cells:
        if not modules_in(path, "cell file", "module|primitive"):
            raise InputError(f"{path} defines no Verilog module; --cells takes simulation models")
    # Design Compiler appends the parameters to the name.
    named = [name for name in defined if re.match(rf"{core.top}_[A-Z]", name)]
    tops = [core.top] if core.top in defined else named or defined
    if len(tops) != 1:
        raise InputError(f"{netlist} has no module {core.top}")
    inner = {port.name for port in core.outputs if isinstance(port, Stream) and port.path}
    return altered(
        without_streams(core, inner),
        top=tops[0],
        source_paths=lambda: [HDL / "cell_defines.v", *untimed_copies([*cells, netlist])],
        parameter_values=lambda _: {},
    )
