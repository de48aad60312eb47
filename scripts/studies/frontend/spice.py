"""Runs ngspice on the front end and the body, reads what it writes, and lists their parts."""

import re
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.errors import ToolError
from cardiocore.toolchain.tools import find_tool

NETLISTS = Path(__file__).with_name("netlists")
MID_V = 2.048
LOGIC_HIGH_V = 2.5
BASE_GAIN = 125
CHANNELS = (1, 2, 3)
ELECTRODES = ("ra", "la", "ll", "chest", "rl")
LEAD_NODES = tuple(f"lead{channel}" for channel in CHANNELS)
ADC_NODES = tuple(f"adc{channel}" for channel in CHANNELS)
LOOSE_NODES = tuple(f"loose{channel}" for channel in CHANNELS)
GAIN_NODES = ("g0", "g1", "g2")
_DRIVEN_NODES = (*LEAD_NODES, "mains", *(f"off_{name}" for name in ELECTRODES), *GAIN_NODES)
_RAW_FILE = "out.raw"
# ngspice exits with 0 after many failures. Its last resort for an operating point, a brief
# "transient op", leaves the large capacitors uncharged.
_FAILURE = re.compile(
    r"^.*(?:\berror\b|aborted|too small|no such|not available|transient op).*$", re.I | re.M
)

# One analysis: each node's voltage, with `time` or `frequency`.
Vectors = dict[str, NDArray[Any]]

_MULTIPLES = {"": 1, "p": 1e-12, "n": 1e-9, "u": 1e-6, "m": 1e-3, "k": 1e3, "meg": 1e6}
_PART = re.compile(r"^ *\d+ : ([rci]\.\S+) \S+ \S+ +([-+.\de]+)(meg|[pnumk]?) *$", re.M)
_INSIDE_AN_OPAMP = re.compile(r"\.xu\d+\.")

# Values by the flattened name of their part, such as r.xfront.x1.xnotch.r1.
Values = Mapping[str, float]


@dataclass(frozen=True)
class Circuit:
    """The parameters of bench.cir."""

    mains_hz: int = 50
    notched: bool = True
    driven: bool = True
    offset_mv: float = 300
    mismatch: float = 2

    def lines(self, sources: Mapping[str, str | None]) -> list[str]:
        """The bench, with 0 V on each input but those in `sources`. None leaves one undriven."""
        every = dict.fromkeys(_DRIVEN_NODES, "0") | dict(sources)
        return [
            f".param mains={self.mains_hz} notched={self.notched:d} driven={self.driven:d}",
            f".param offset={self.offset_mv / 1000} mismatch={self.mismatch}",
            ".include bench.cir",
            *(f"V{node} {node} 0 {source}" for node, source in every.items() if source),
        ]


def netlists() -> dict[str, str]:
    return {path.name: path.read_text(encoding="utf-8") for path in sorted(NETLISTS.glob("*.cir"))}


def keep(analysis: str, nodes: Sequence[str]) -> list[str]:
    """The commands that run an analysis and add these nodes to the results."""
    return [analysis, f"write {_RAW_FILE} {' '.join(nodes)}", "destroy all"]


def columns(vectors: Vectors, nodes: Sequence[str]) -> NDArray[Any]:
    return np.stack([vectors[node] for node in nodes], axis=-1)


def _analyses(raw: bytes) -> Iterator[Vectors]:
    position = 0
    while position < len(raw):
        start = raw.index(b"Binary:\n", position) + len(b"Binary:\n")
        header = raw[position:start].decode(errors="replace")
        names = re.findall(r"^\t\d+\t(?:v\()?([^\t)]+)", header, re.M)
        (points,) = re.findall(r"No\. Points: *(\d+)", header)
        kind = np.complex128 if "Flags: complex" in header else np.float64
        values = np.frombuffer(raw, kind, int(points) * len(names), start)
        yield dict(zip(names, values.reshape(-1, len(names)).T, strict=True))
        position = start + values.nbytes


@dataclass(frozen=True)
class Ran:
    printed: str
    analyses: list[Vectors]


def run(
    lines: Sequence[str], commands: Sequence[str], files: Mapping[str, str] | None = None
) -> Ran:
    """One deck, in a folder that holds every netlist and `files`."""
    tool = find_tool("ngspice")
    control = [".control", "set appendwrite", "set filetype=binary", "set num_threads=1"]
    deck = "\n".join(["cardiocore", *lines, *control, *commands, "quit", ".endc", ".end\n"])
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {**netlists(), **(files or {}), "deck.cir": deck}.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        done = subprocess.run(
            [tool.program, "--batch", "--no-spiceinit", "deck.cir"],
            cwd=folder,
            env=tool.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
        )
        failure = _FAILURE.search(f"{done.stderr}\n{done.stdout}")
        if failure or done.returncode:
            cause = failure[0].strip() if failure else f"its exit status is {done.returncode}"
            raise ToolError(f"ngspice failed: {cause}")
        raw = Path(folder, _RAW_FILE)
        return Ran(done.stdout, [*_analyses(raw.read_bytes())] if raw.exists() else [])


@dataclass(frozen=True)
class Parts:
    values: Values

    @property
    def passives(self) -> dict[str, float]:
        """The resistors and capacitors that would be soldered to a board."""
        return {
            name: value
            for name, value in self.values.items()
            if name.startswith(("r.xfront.", "c.xfront.")) and not _INSIDE_AN_OPAMP.search(name)
        }

    @property
    def offsets(self) -> dict[str, float]:
        """One for each op-amp."""
        return {name: value for name, value in self.values.items() if name.endswith(".ioffset")}

    @property
    def mains_share(self) -> float:
        """The part of the mains' voltage that is on a body with no electrodes."""
        to_mains, to_earth = self.values["c.xbody.cmains"], self.values["c.xbody.cearth"]
        return to_mains / (to_mains + to_earth)

    def drawn(self, tolerance_percent: float, seed: int, board: int) -> dict[str, float]:
        """Each passive uniform within the tolerance, and each offset within ± its nominal size."""
        rng, spread = np.random.default_rng([seed, board]), tolerance_percent / 100
        return {
            name: value * rng.uniform(1 - spread, 1 + spread)
            for name, value in sorted(self.passives.items())
        } | {name: value * rng.uniform(-1, 1) for name, value in sorted(self.offsets.items())}


@cache
def parts_of(circuit: Circuit) -> Parts:
    listed = _PART.findall(run(circuit.lines({}), ["listing expand"]).printed)
    return Parts({name: float(number) * _MULTIPLES[suffix] for name, number, suffix in listed})
