"""Compares the RTL's output with the bit-true model's."""

from collections.abc import Sequence
from dataclasses import dataclass

from cardiocore.models.arrays import Bools
from cardiocore.models.blocks import Array, first_where
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.streams import Stream, Transfers


@dataclass(frozen=True)
class Mismatch:
    """The first beat that differs. `lead` is None on a stream that does not carry samples."""

    stage: str
    lead: str | None
    index: int
    expected: str
    actual: str
    against: str = "its model"

    def __str__(self) -> str:
        place = f"lead {self.lead}, sample" if self.lead else "word"
        return (
            f"{self.stage} differs from {self.against} at {place} {self.index}: "
            f"expected {self.expected}, got {self.actual}"
        )


def _show(beats: Transfers, index: int, other: Transfers) -> str:
    if index >= len(beats):
        return "nothing more"
    text = str(beats.data[index])
    if index < len(other) and beats.ids[index] != other.ids[index]:
        text += f" with tid {beats.ids[index]}"
    return text + (" with tlast" if beats.last[index] else "")


def _differs(*fields: Array) -> Bools:
    want, got = Transfers(*fields[:3]), Transfers(*fields[3:])
    return (want.data != got.data) | (want.ids != got.ids) | (want.last != got.last)


def first_mismatch(
    stage: str, expected: Transfers, actual: Transfers, leads: Sequence[str] = ()
) -> Mismatch | None:
    both = min(len(expected), len(actual))
    fields = (field[:both] for b in (expected, actual) for field in (b.data, b.ids, b.last))
    wrong = first_where(_differs, *fields)
    if wrong is None and len(expected) == len(actual):
        return None
    index = both if wrong is None else wrong
    return Mismatch(
        stage,
        leads[index % len(leads)] if leads else None,
        index // len(leads) if leads else index,
        _show(expected, index, actual),
        _show(actual, index, expected),
    )


def first_difference(core: Core, job: Job, expected: Traffic, observed: Traffic) -> Mismatch | None:
    """In the order in which `expected` names its streams."""
    samples = {port.name for port in core.outputs if isinstance(port, Stream) and port.id_bits}
    for name, beats in expected.items():
        stage = core.name if name == "m_axis" else f"{core.name}.{name}"
        leads = core.output_leads(job) if name in samples else ()
        if mismatch := first_mismatch(stage, beats, observed[name], leads):
            return mismatch
    return None


def compare_with_model(
    core: Core, jobs: Sequence[Job], outputs: Traffic, model: Traffic | None = None
) -> Mismatch | None:
    observed = core.observe(jobs[0], outputs)
    return first_difference(core, jobs[0], model or core.model_in_turn(jobs), observed)
