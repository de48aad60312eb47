"""Peak memory against a record's length: `python -m cardiocore.scripts.memory`. Linux only."""

import os
import shlex
import signal
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import cycle
from pathlib import Path

import numpy as np

from cardiocore.models.blocks import concatenated
from cardiocore.models.errors import InputError, ToolError
from cardiocore.models.records import Record, lead_names, list_records, read_record, write_wfdb
from cardiocore.models.records.annotations import Annotations, annotation_file, read_annotations
from cardiocore.scripts.output.terminal import BAD_INPUT, INTERRUPTED, PASSED, say, say_table

_COMMAND = "import sys; from cardiocore.scripts.cli import main; sys.exit(main())"
_WITHOUT_SIMULATOR = (
    "from cardiocore.tb.harness import bulk, trial; "
    "trial.run_bulk = lambda *_, expected, **__: bulk.BulkRun(expected, 0, 0.0); "
)
_COLUMNS = ("minutes", "command MB", "simulator MB", "scratch MB", "CPU s")
_WARM_UP_MINUTES = 0.2
_POLL_SECONDS = 0.2


@dataclass
class Usage:
    """Peaks in bytes, and the CPU time of the command and its simulator together."""

    command: int = 0
    simulator: int = 0
    scratch: int = 0
    cpu_seconds: float = 0.0


def _parts(sources: Sequence[str], minutes: float) -> Iterator[Record]:
    """The first channels of each source in turn, as many as the first source has leads."""
    channels = [f"ch{n + 1}" for n in range(len(lead_names(sources[0])))]
    left = 60 * minutes
    for source in cycle(sources):
        yield (part := read_record(source, channels, seconds=left))
        if (left := left - part.seconds) < 1 / part.rate_hz:
            return


def write_joined(sources: Sequence[str], minutes: float, folder: Path) -> Path:
    """A WFDB record of the sources end to end, with their beats, under the first one's scale."""
    parts = list(_parts(sources, minutes))
    first = parts[0]
    own = [part.integers for part in parts if part.integers and part.rate_hz == first.rate_hz]
    if len(own) < len(parts):
        raise InputError("records to join need one rate, and integers of their own")
    values = concatenated([integers.values for integers in own])
    whole = replace(
        first,
        mv=concatenated([part.mv for part in parts]),
        invalid=concatenated([part.invalid for part in parts]),
        integers=replace(own[0], values=values),
    )
    header = write_wfdb(whole, folder, "joined")
    starts_s = np.cumsum([0, *(part.seconds for part in parts)])
    marked = zip((read_annotations(part, "atr") for part in parts), starts_s, strict=False)
    if beats := [(marks.beats, start_s) for marks, start_s in marked if marks]:
        times_s = np.concatenate([marks.times_s + start_s for marks, start_s in beats])
        joined = Annotations(times_s, np.concatenate([marks.symbols for marks, _ in beats]))
        header.with_suffix(".atr").write_bytes(annotation_file(joined, whole))
    return header


def _peak_bytes(process: Path) -> int:
    lines = (process / "status").read_text().splitlines()
    return sum(1024 * int(line.split()[1]) for line in lines if line.startswith("VmHWM"))


def _sample(pid: int, scratch: Path, usage: Usage) -> None:
    process = Path("/proc", str(pid))
    usage.command = max(usage.command, _peak_bytes(process))
    for child in (process / "task" / str(pid) / "children").read_text().split():
        if b"+verilator+seed" in Path("/proc", child, "cmdline").read_bytes():
            usage.simulator = max(usage.simulator, _peak_bytes(Path("/proc", child)))
    unnamed = [link for link in (process / "fd").iterdir() if scratch in link.readlink().parents]
    files = {(s := file.stat()).st_ino: s.st_size for file in (*unnamed, *scratch.rglob("*"))}
    usage.scratch = max(usage.scratch, sum(files.values()))


def watch(words: Sequence[str], scratch: Path, simulated: bool = True) -> Usage:
    """Run `cardiocore WORDS`, with its scratch files in a folder of their own."""
    usage, before = Usage(), os.times()
    code = _COMMAND if simulated else _WITHOUT_SIMULATOR + _COMMAND
    command, environment = [sys.executable, "-c", code, *words], {"TMPDIR": str(scratch)}
    with subprocess.Popen(command, env=os.environ | environment, stdout=subprocess.DEVNULL) as run:
        while run.poll() is None:
            # A file or a process may go while it is sampled.
            with suppress(OSError):
                _sample(run.pid, scratch, usage)
            time.sleep(_POLL_SECONDS)
    if run.returncode:
        raise ToolError(f"`cardiocore {shlex.join(words)}` ended with status {run.returncode}")
    usage.cpu_seconds = sum(os.times()[2:4]) - sum(before[2:4])
    return usage


def _measure(arguments: Namespace, minutes: float) -> Usage:
    sources = arguments.record or list_records(arguments.database)
    words = shlex.split(arguments.command)
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
        folder = Path(name).resolve()
        (scratch := folder / "scratch").mkdir()
        source = write_joined(sources, minutes, folder)
        if words[:1] == ["decode"]:
            watch(["sim", "compress", str(source), "--out", str(folder)], scratch, simulated=False)
            source = folder / "stream.bin"
        out = arguments.out / f"{minutes:g}" if arguments.out else folder / "out"
        return watch([*words, str(source), "--out", str(out)], scratch, not arguments.no_simulator)


def main(argv: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(description="Peak memory of a command on records of growing length.")
    parser.add_argument("command", help="such as 'sim qrs', 'sim baseline --leads ii' or decode")
    parser.add_argument("minutes", type=float, nargs="+", help="the lengths to try")
    parser.add_argument("--database", default="mitdb", help="join its records (default: mitdb)")
    parser.add_argument("--record", action="append", help="or join these; repeatable")
    parser.add_argument("--out", type=Path, metavar="DIR", help="keep each run's files here")
    parser.add_argument(
        "--no-simulator", action="store_true", help="quicker: the model stands in for the RTL"
    )
    arguments = parser.parse_args(argv)
    # Unwinding removes the joined record.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    rows = []
    try:
        # Building the simulator and compiling the models are not what is measured.
        _measure(arguments, _WARM_UP_MINUTES)
        for minutes in arguments.minutes:
            say(f"{arguments.command} on {minutes:g} minutes", error=True)
            usage = _measure(arguments, minutes)
            peaks = (round(peak / 1e6) for peak in (usage.command, usage.simulator, usage.scratch))
            rows.append([minutes, *peaks, round(usage.cpu_seconds, 1)])
    except (InputError, ToolError, OSError) as error:
        say(f"error: {error}", error=True)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    say_table(_COLUMNS, rows)
    return PASSED


if __name__ == "__main__":
    sys.exit(main())
