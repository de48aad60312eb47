"""A core as a netlist, which goes through the core's own benches in place of its RTL."""

import re
from collections.abc import Sequence
from pathlib import Path

from cardiocore.models.core import Core
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Settings, Value
from cardiocore.models.streams import Stream
from cardiocore.models.verilog import modules_in
from cardiocore.tb.harness.build import HDL
from cardiocore.tb.harness.design import without_streams
from cardiocore.tb.harness.untimed import untimed_copies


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

    netlisted = without_streams(core, inner)

    class Netlisted(type(netlisted)):  # type: ignore[misc]
        top = tops[0]

        def source_paths(self) -> list[Path]:
            return [HDL / "cell_defines.v", *untimed_copies([*cells, netlist])]

        def parameter_values(self, settings: Settings) -> dict[str, Value]:
            return {}

    netlisted.__class__ = Netlisted
    return netlisted
