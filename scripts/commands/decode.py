"""`cardiocore decode STREAM`."""

from argparse import Namespace
from dataclasses import asdict, replace
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np

from cardiocore.models.compress.decoder import Decoded
from cardiocore.models.compress.descriptor import CHIP_RATE_HZ
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Cell, Evaluation, Headed, Plot, Table
from cardiocore.models.records import Record, write_wfdb
from cardiocore.models.soc.receive import Received, receive
from cardiocore.scripts.one_record import say_ending
from cardiocore.scripts.output.folder import default_folder, staged
from cardiocore.scripts.output.result import (
    Result,
    new_result,
    record_facts,
    verdict,
    write_evaluation,
    write_result,
)
from cardiocore.scripts.output.tables import columns_of
from cardiocore.scripts.output.terminal import say
from cardiocore.scripts.report.pages import write_record_page

MOST_BYTES = 1 << 28


def _read(path: Path) -> Received:
    if path.is_file() and path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path} is over {MOST_BYTES >> 20} MiB; each part of it decodes alone")
    with path.open("rb") as file:
        stream = file.read(MOST_BYTES)
    try:
        return receive(stream)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _frames(received: Received) -> Table:
    rate_hz = received.recordings[0].rate_hz if received.recordings else CHIP_RATE_HZ
    restarts = (old.last or new.number <= old.number for old, new in pairwise(received.reports))
    return [
        {
            "recording": recording,
            "frame": report.number,
            "start_s": report.number * report.frame / rate_hz,
            "end_s": (report.number * report.frame + report.samples) / rate_hz,
            "incomplete": int(report.incomplete),
            "abnormal": None if report.abnormal is None else int(report.abnormal),
            "flat": None if report.incomplete else int(report.flat),
            "score": report.score,
            "hurst": report.hurst,
        }
        for report, recording in zip(received.reports, accumulate(restarts, initial=1), strict=True)
    ]


def _beat_tables(received: Received) -> dict[str, Table]:
    """Those of every recording together, with a column for its number."""
    rows: dict[str, list[list[Cell]]] = {}
    columns = {}
    for number, listing in enumerate(received.listings, 1):
        for name, table in listing.tables().items():
            columns[name] = ("recording", *columns_of(table))
            rows.setdefault(name, []).extend([number, *row.values()] for row in table)
    return {name: Headed.of(columns[name], rows[name]) for name in rows}


def _first_record(received: Received) -> Record:
    if received.recordings:
        return received.recordings[0].record
    return Record("decoded", CHIP_RATE_HZ, (), np.zeros((0, 0)), np.zeros((0, 0), dtype=bool))


def _evaluation(received: Received) -> Evaluation:
    record = _first_record(received)
    time_s = np.arange(len(record)) / record.rate_hz
    curves = {"decoded": np.where(record.invalid, np.nan, record.mv)}
    scores: dict[str, float] = {
        "packets": len(received.reception.packets),
        "lost_packets": received.reception.lost_count,
        "damaged_runs": received.reception.damaged,
        "recordings": len(received.recordings),
        "complete": {decoded.complete for decoded in received.recordings} == {True},
    }
    plots, files = [Plot("Decoded", "mV", time_s, record.leads, curves)], {}
    if received.listings:
        scores["beats"] = sum(len(listing.beats) for listing in received.listings)
        scores["events"] = sum(listing.scores()["events"] for listing in received.listings)
    # Only then is it certain that the beats' times are those of the record.
    if (
        len(received.listings) == len(received.recordings) == 1
        and not received.recordings[0].first_sample
    ):
        plots += received.listings[0].plots(record, 0, "decoded")
        files["out.qrs"] = received.listings[0].peaks_file(record)
    return Evaluation(
        scores,
        output=record if received.recordings else None,
        tables=_beat_tables(received) | ({"frames": _frames(received)} if received.reports else {}),
        files=files,
        plots=plots,
    )


def _recording_facts(decoded: Decoded, name: str) -> Result:
    return record_facts(replace(decoded.record, name=name)) | {
        "mode": decoded.mode,
        "complete": decoded.complete,
        "start_s": decoded.first_sample / decoded.rate_hz,
        "lost_samples": [[span.start, span.stop] for span in decoded.lost_samples],
        "omitted_samples": [[span.start, span.stop] for span in decoded.omitted_samples],
    }


def execute(arguments: Namespace) -> int:
    path = arguments.stream
    folder = arguments.out or default_folder("decode", str(path))
    with staged(folder) as staging:
        received = _read(path)
        evaluation = _evaluation(received)
        names = ["out", *(f"out_{n}" for n in range(2, len(received.recordings) + 1))]
        result = new_result(
            "decode",
            None,
            **record_facts(replace(_first_record(received), name=str(path))),
            bit_exact=None,
            cycles=None,
            sim_seconds=None,
            scores=evaluation.scores,
            lead_scores={},
            recordings=list(map(_recording_facts, received.recordings, names)),
            lost_sequences=[[span.start, span.stop] for span in received.reception.lost],
            chip_status=asdict(received.status),
            settings={"MODE": received.recordings[0].mode if received.recordings else None},
            notes=[],
            warnings=received.warnings,
        )
        write_evaluation(staging, evaluation)
        for decoded, name in zip(received.recordings[1:], names[1:], strict=True):
            write_wfdb(decoded.record, staging, name)
        write_record_page(staging, result, evaluation)
        write_result(staging, result)
    for facts in result["recordings"]:
        say(
            f"{folder / facts['record']}.hea: {', '.join(facts['leads'])}; {facts['samples']} "
            f"samples at {facts['rate_hz']:g} Hz; {facts['mode']}"
        )
        if omitted := sum(stop - start for start, stop in facts["omitted_samples"]):
            say(f"  the chip left out {omitted / facts['rate_hz']:.1f} s, which are marked invalid")
    if received.listings:
        say(f"{result['scores']['beats']} beat(s) and {result['scores']['events']} event(s)")
    say_ending(result, folder)
    return verdict(result, arguments.require)
