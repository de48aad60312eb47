"""The tables, files and plots of a stream whose original is not at hand."""

from itertools import accumulate, pairwise

import numpy as np

from cardiocore.models.blocks import blanked, sample_times
from cardiocore.models.compress.descriptor import CHIP_RATE_HZ
from cardiocore.models.core import SIGNAL_FILES
from cardiocore.models.evaluation import (
    MAINS_SCORE,
    Cell,
    Evaluation,
    Headed,
    Plot,
    Table,
    columns_of,
)
from cardiocore.models.monitor.rules.listing import LISTING_FILES, label_counts
from cardiocore.models.records import Record
from cardiocore.models.soc.receive import Received
from cardiocore.models.soc.registers import beat_lead

DECODED_FILES = (*SIGNAL_FILES, *LISTING_FILES, "out.qrs", "frames.csv")
_NO_PEAKS = "There is no out.qrs: that takes one recording, with waveform, from its start"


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


def first_record(received: Received) -> Record:
    if received.recordings:
        return received.recordings[0].record
    return Record("decoded", CHIP_RATE_HZ, (), np.zeros((0, 0)), np.zeros((0, 0), dtype=bool))


def describe_received(received: Received) -> Evaluation:
    record = first_record(received)
    time_s = sample_times(len(record), record.rate_hz)
    curves = {"decoded": blanked(record.mv, record.invalid)}
    scores: dict[str, float] = {
        "packets": len(received.reception.packets),
        "lost_packets": received.reception.lost_count,
        "damaged_runs": received.reception.damaged,
        "recordings": len(received.recordings),
        "complete": {decoded.complete for decoded in received.recordings} == {True},
        MAINS_SCORE: received.status.mains_hz,
    }
    plots, files = [Plot("Decoded", "mV", time_s, record.leads, curves)], {}
    if received.listings:
        scores["beats"] = sum(len(listing.beats) for listing in received.listings)
        scores["events"] = sum(listing.scores()["events"] for listing in received.listings)
        scores |= label_counts(beat for listing in received.listings for beat in listing.beats)
    # Only then is it certain that the beats' times are those of the record.
    if (
        len(received.listings) == len(received.recordings) == 1
        and not received.recordings[0].first_sample
    ):
        plots += received.listings[0].plots(record, beat_lead({}, record.leads), "decoded")
        files["out.qrs"] = received.listings[0].peaks_file(record)
    return Evaluation(
        scores,
        output=record if received.recordings else None,
        tables=_beat_tables(received) | ({"frames": _frames(received)} if received.reports else {}),
        files=files,
        plots=plots,
        notes=[_NO_PEAKS] if received.listings and not files else [],
    )
