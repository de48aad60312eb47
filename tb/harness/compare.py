"""Compares the RTL's output with the bit-true model's."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from cardiocore.models.arrays import Bools
from cardiocore.models.blocks import Array, blocks, first_where
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import InputError
from cardiocore.models.streams import SerialPin, Stream, Transfers

# The samples or words on each side of a mismatch that its message shows.
_NEIGHBOURS = 3


@dataclass(frozen=True)
class Mismatch:
    """Two streams that differ, first in transfer `position`. Only one of samples has `leads`."""

    stage: str
    position: int
    expected: Transfers = field(repr=False)
    actual: Transfers = field(repr=False)
    leads: Sequence[str] = ()
    # Its key in the core's traffic.
    stream: str = ""
    serial: bool = False
    against: str = "its model"
    cycle: int | None = None

    @property
    def lead(self) -> str | None:
        return self.leads[self.position % len(self.leads)] if self.leads else None

    @property
    def index(self) -> int:
        """The sample, or the word."""
        return self.position // (len(self.leads) or 1)

    @property
    def unit(self) -> str:
        return "sample" if self.leads else "byte" if self.serial else "word"

    def _show(self, transfers: Transfers, other: Transfers, at: int) -> str | None:
        if at >= len(transfers):
            return None
        text, tid = str(transfers.data[at]), transfers.ids[at]
        if self.serial:
            return text + " in a bad frame" * bool(tid)
        if at < len(other) and tid != other.ids[at]:
            text += f" with tid {tid}"
        return text + " with tlast" * bool(transfers.last[at])

    def facts(self) -> dict[str, Any]:
        """A transfer that is missing, or that should not have come, counts as a mismatch."""
        want, got, stride = self.expected, self.actual, len(self.leads) or 1
        total, reach = max(len(want), len(got)), _NEIGHBOURS * stride
        wrong = sum(int(_differs(*block).sum()) for block in blocks(*_fields(want, got)))
        return {
            "stage": self.stage,
            "lead": self.lead,
            "index": self.index,
            "cycle": self.cycle,
            "expected": self._show(want, got, self.position),
            "got": self._show(got, want, self.position),
            "mismatches": wrong + abs(len(want) - len(got)),
            "transfers": total,
            "neighbours": [
                {"index": at // stride, "expected": _value(want, at), "got": _value(got, at)}
                for at in range(self.position - reach, self.position + reach + 1, stride)
                if 0 <= at < total
            ],
        }

    def __str__(self) -> str:
        facts, of_lead = self.facts(), f"lead {self.lead}, " if self.lead else ""
        want, got = (facts[key] or "nothing more" for key in ("expected", "got"))
        when = f", {'in' if facts['got'] else 'from'} cycle {self.cycle}"
        lengths = f" ({len(self.expected)} expected, {len(self.actual)} came)"
        columns = [
            [f"{'-' if value is None else value}" for value in near.values()]
            for near in facts["neighbours"]
        ]
        rows = (
            f"  {label:8}"
            + "".join(cells[row].rjust(2 + max(map(len, cells))) for cells in columns)
            for row, label in enumerate((self.unit, "expected", "got"))
        )
        return (
            f"{self.stage} differs from {self.against} at {of_lead}{self.unit} {self.index}: "
            f"expected {want}, got {got}{when * (self.cycle is not None)}\n"
            f"  mismatches: {facts['mismatches']} of {facts['transfers']} transfers"
            f"{lengths * (len(self.expected) != len(self.actual))}\n" + "\n".join(rows)
        )


def _value(transfers: Transfers, at: int) -> int | None:
    return int(transfers.data[at]) if at < len(transfers) else None


def _fields(expected: Transfers, actual: Transfers) -> list[Array]:
    both = min(len(expected), len(actual))
    return [field[:both] for t in (expected, actual) for field in (t.data, t.ids, t.last)]


def _differs(*fields: Array) -> Bools:
    want, got = Transfers(*fields[:3]), Transfers(*fields[3:])
    return (want.data != got.data) | (want.ids != got.ids) | (want.last != got.last)


def first_mismatch(
    stage: str, expected: Transfers, actual: Transfers, leads: Sequence[str] = ()
) -> Mismatch | None:
    wrong = first_where(_differs, *_fields(expected, actual))
    if wrong is None and len(expected) == len(actual):
        return None
    position = min(len(expected), len(actual)) if wrong is None else wrong
    return Mismatch(stage, position, expected, actual, leads)


def first_difference(core: Core, job: Job, expected: Traffic, observed: Traffic) -> Mismatch | None:
    """In the order in which `expected` names its streams."""
    if not expected or expected.keys() - observed.keys():
        raise InputError(f"the model of {core.name} must name its outputs: {', '.join(observed)}")
    for name, transfers in expected.items():
        port = next((port for port in core.outputs if port.name == name), None)
        stage = core.name if name == "m_axis" else f"{core.name}.{name}"
        leads = core.output_leads(job) if isinstance(port, Stream) and port.id_bits else ()
        if mismatch := first_mismatch(stage, transfers, observed[name], leads):
            return replace(mismatch, stream=name, serial=isinstance(port, SerialPin))
    return None


def compare_with_model(
    core: Core, jobs: Sequence[Job], outputs: Traffic, model: Traffic | None = None
) -> Mismatch | None:
    observed = core.observe(jobs[0], outputs)
    return first_difference(core, jobs[0], model or core.model_in_turn(jobs), observed)
