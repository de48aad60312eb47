"""What a simulator compiles: a top module, its files and its parameters."""

import copy
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import InputError
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Stream
from cardiocore.models.verilog import code_of, modules_in, refuse_includes


@dataclass(frozen=True)
class Design:
    top: str
    sources: Sequence[Path]
    parameters: Settings = field(default_factory=dict)


def cell_instances(netlist: Path, cell_files: Sequence[Path]) -> set[str]:
    """The names of the netlist's instances of any module of `cell_files`."""
    cells = {name for path in cell_files for name in modules_in(path)}
    instances = re.findall(r"\b(\w+)\s+(?:\\(\S+)|(\w+))\s*\(", code_of(netlist))
    return {escaped or plain for module, escaped, plain in instances if module in cells}


def core_design(core: Core, settings: Settings, rtl: Sequence[Path] = ()) -> Design:
    """The core, with each module that a file of `rtl` defines in place of ours.

    A lone module with a name of its own stands in for the top module.
    """
    parameters = core.parameter_values(settings)
    if not rtl:
        return Design(core.top, core.source_paths(), parameters)

    for path in rtl:
        refuse_includes(Path(path))
    theirs = {module: Path(path) for path in rtl for module in modules_in(Path(path))}
    kept = [path for path in core.source_paths() if theirs.keys().isdisjoint(modules_in(path))]
    top = core.top
    if len(kept) == len(core.sources):
        if len(theirs) != 1:
            raise InputError(
                f"{', '.join(map(str, rtl))} must define {core.top} or a module inside it; "
                f"it defines {', '.join(theirs) or 'no module'}"
            )
        (top,) = theirs
    if top in theirs:
        # A variant may leave out a parameter, as long as nobody asks for another value.
        words = set(re.findall(r"\w+", code_of(theirs[top])))
        for parameter in core.parameters:
            if parameter.name not in words and parameters.pop(parameter.name) != parameter.default:
                raise InputError(f"{theirs[top]} has no parameter {parameter.name}")
    return Design(top, [*kept, *map(Path, rtl)], parameters)


def altered(core: Core, **attributes: object) -> Core:
    """A copy with these attributes. A function in place of a method takes no `self`."""
    copied = copy.copy(core)
    # The subclass hides any property of the same name, which would outrank the copy's own value.
    copied.__class__ = type(type(core).__name__, (type(core),), dict.fromkeys(attributes))
    vars(copied).update(attributes)
    return copied


def without_streams(core: Core, names: Collection[str]) -> Core:
    """The bench neither watches them nor expects them."""

    def model_in_turn(jobs: Sequence[Job]) -> Traffic:
        return {name: part for name, part in core.model_in_turn(jobs).items() if name not in names}

    outputs = tuple(port for port in core.outputs if port.name not in names)
    return altered(core, outputs=outputs, model_in_turn=model_in_turn)


def as_variant(core: Core, rtl: Sequence[Path]) -> Core:
    """A top module of `rtl` needs the core's ports, but not the streams that ours has inside."""
    if not rtl:
        return core
    design = core_design(core, core.settings(), rtl)
    top = next(path for path in design.sources if design.top in modules_in(path))
    words = set(re.findall(r"\w+", code_of(top)))
    inner = [port for port in core.outputs if isinstance(port, Stream) and port.path]
    lacking = [p.name for p in inner if f"{p.path}_tdata".split(".")[0] not in words]
    return without_streams(core, lacking) if lacking else core
