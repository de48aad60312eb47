"""What the user asks of `cardiocore asic`. All that can be refused early is refused here."""

from argparse import Namespace
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from cardiocore.asic.technology import CORNERS, Technology, ihp_technology, load_technology
from cardiocore.asic.workload import LONGEST_WINDOW_S, WINDOW_S, Stimulus
from cardiocore.models.core import Job
from cardiocore.models.errors import InputError, MissingToolError
from cardiocore.models.records import Record, example_source
from cardiocore.models.records.sources import as_path, places, record_file
from cardiocore.scripts.scoring.request import Request

USUAL_RECORD = "ptbdb/patient001/s0010_re"
_SHORTEST_WINDOW_S = 0.01
# A whole frame of the gate, and a part of the next.
_BENCH_MARGIN_S = 0.128


def _corner_files(given: Sequence[str]) -> dict[str, list[Path]]:
    corners: dict[str, list[Path]] = defaultdict(list)
    for text in given:
        corner, equals, name = text.partition("=")
        if not equals or as_path(text).exists():
            corner, name = "typical", text
        if (corner := corner.strip().lower()) not in CORNERS:
            raise InputError(f"--liberty {text}: the corners are {', '.join(CORNERS)}")
        path = as_path(name)
        files = sorted([*path.glob("*.lib"), *path.glob("*.lib.gz")]) if path.is_dir() else [path]
        if not files:
            raise InputError(f"--liberty {text}: that folder holds no .lib file")
        corners[corner] += [file for file in files if file not in corners[corner]]
    return corners


def library_files(arguments: Namespace) -> set[Path]:
    """Those that the user named."""
    corners = _corner_files(arguments.liberty or ()).values()
    return {*filter(None, [arguments.cell_map])}.union(*corners)


def chosen_technology(arguments: Namespace) -> Technology | str:
    """The library, or why there is none."""
    if arguments.liberty:
        return load_technology(_corner_files(arguments.liberty), arguments.cell_map)
    try:
        return ihp_technology(arguments.cell_map)
    except MissingToolError as error:
        if arguments.cell_map:
            raise InputError(f"--cell-map needs a library: {error}") from None
        if arguments.record:
            raise InputError(f"a RECORD is for power, which needs a library: {error}") from None
        return str(error)


def default_source() -> str:
    """The record of our own figures if it is at hand. Nothing is downloaded unasked."""
    return USUAL_RECORD if any(map(record_file, places(USUAL_RECORD))) else example_source()


@dataclass(frozen=True)
class Traffic:
    """The record, as the job for power and the shorter one for the gate-level bench."""

    source: str
    record: Record
    stimulus: Stimulus
    bench_job: Job

    @classmethod
    def read(cls, request: Request, source: str) -> Self:
        core, given, window_s = request.core, request.settings, request.seconds or WINDOW_S
        leads, settings = request.chosen_leads(source), core.settings(given)
        record = request.read(source, leads, Stimulus.seconds_needed(core, settings, window_s))
        if not record.mv.std(axis=0).any():
            raise InputError(f"{source} is a flat line, which says nothing about power")
        job = Stimulus.job_for(core, record, given, window_s)
        stimulus = Stimulus(
            core,
            job,
            Stimulus.start_of(core, settings),
            window_s,
            request.simulator,
            request.rtl,
            request.with_model,
        )
        return cls(
            source, record, stimulus, stimulus.excerpt(min(window_s, WINDOW_S) + _BENCH_MARGIN_S)
        )


def check_window(seconds: float | None) -> None:
    if seconds is not None and not _SHORTEST_WINDOW_S <= seconds <= LONGEST_WINDOW_S:
        raise InputError(
            f"--seconds {seconds:g}: power is counted over {_SHORTEST_WINDOW_S} "
            f"to {LONGEST_WINDOW_S} s"
        )
