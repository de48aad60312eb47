"""Lets the bench stream through a module that is not a core."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import record_of
from cardiocore.models.records.record import Record
from cardiocore.models.settings import Settings, Value
from cardiocore.models.streams import Stream, Transfers

MESSAGES_IN = Stream("s_axis", 8, signed=False, id_bits=0)
MESSAGES_OUT = Stream("m_axis", 8, signed=False, id_bits=0)


@dataclass
class Block(Core):
    """`ecg_<name>`, which must turn the beats of s_axis into `transfer(beats)` on m_axis."""

    name: str
    sources: tuple[str, ...]
    values: Settings
    ports: tuple[Stream, Stream]
    transfer: Callable[[Transfers], Transfers]
    quiet_cycles = 1024

    def __post_init__(self) -> None:
        self.inputs, self.outputs = self.ports[:1], self.ports[1:]

    def job(self, beats: Transfers) -> Job:
        samples = np.zeros((1, 1), dtype=np.int64)
        return Job(record_of(samples), self.values, samples, {"s_axis": beats})

    def parameter_values(self, settings: Settings) -> dict[str, Value]:
        return dict(self.values)

    def model(self, job: Job) -> Traffic:
        return self.model_in_turn([job])

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        return {"m_axis": self.transfer(Transfers.join([job.inputs["s_axis"] for job in jobs]))}

    def prepare(self, record: Record, settings: Settings) -> Job:
        raise NotImplementedError("a block takes beats, not records")

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        raise NotImplementedError("a block has no scores")
