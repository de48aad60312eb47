"""Lets a bench test a module that is not a core."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.models.core import RTL_ROOT, CountingCore, Job, Traffic
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.records import record_of
from cardiocore.models.records.record import Record
from cardiocore.models.settings import Settings, Value
from cardiocore.models.streams import Stream, Transfers
from cardiocore.tb.harness.launch import Design, run_cocotb

MESSAGES_IN = Stream("s_axis", 8, signed=False, id_bits=0)
MESSAGES_OUT = Stream("m_axis", 8, signed=False, id_bits=0)

Row = tuple[Mapping[str, int], Mapping[str, int]]


def check_module(
    checks: str,
    sources: Sequence[str | Path],
    parameters: Settings | None = None,
    simulator: str = "icarus",
    **arguments: object,
) -> None:
    """Runs the cocotb tests of `checks` on the last of `sources`, which are relative to rtl/."""
    paths = dict.fromkeys(RTL_ROOT / source for source in ("common/ecg_clock_gate.v", *sources))
    design = Design(Path(sources[-1]).stem, [*paths], parameters or {})
    run_cocotb(design, checks, simulator=simulator, arguments=arguments)


def check_table(
    source: str | Path,
    rows: Sequence[Row],
    signed: Sequence[str] = (),
    parameters: Settings | None = None,
    simulator: str = "icarus",
) -> None:
    """For a combinational module: the inputs of each row must give that row's outputs."""
    checks = "cardiocore.tb.common.table_checks"
    check_module(checks, [source], parameters, simulator, rows=rows, signed=signed)


@dataclass
class Block(CountingCore):
    """`ecg_<name>`, which must turn the stream on s_axis into `transform(stream)` on m_axis."""

    name: str
    sources: tuple[str, ...]
    values: Settings
    ports: tuple[Stream, Stream]
    transform: Callable[[Transfers], Transfers]
    quiet_cycles = 1024

    def __post_init__(self) -> None:
        self.inputs, self.outputs = self.ports[:1], self.ports[1:]

    def job(self, stream: Transfers) -> Job:
        samples = np.zeros((1, 1), dtype=np.int64)
        return Job(record_of(samples), self.values, samples, {"s_axis": stream})

    def parameter_values(self, settings: Settings) -> dict[str, Value]:
        return dict(self.values)

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        return {"m_axis": self.transform(Transfers.join([job.inputs["s_axis"] for job in jobs]))}

    def prepare(self, record: Record, settings: Settings) -> Job:
        raise NotImplementedError("a block takes transfers, not records")

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        raise NotImplementedError("a block has no scores")
