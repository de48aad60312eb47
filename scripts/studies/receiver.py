"""How often the receiver blanks a live lead, misses a dead one, or mistakes whose beats it has."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from cardiocore.models.blocks import count
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.metrics.beats import percent
from cardiocore.models.reconstruction.average_beat import (
    EPOCH_SECONDS,
    MOST_DISTANCE,
    AverageBeat,
    complexes_by_epoch,
)
from cardiocore.models.reconstruction.dead_leads import find_faults
from cardiocore.models.reconstruction.fit import CHEST_LEADS
from cardiocore.models.reconstruction.lead_faults import fault_lines, without
from cardiocore.models.reconstruction.personal import FITTED_LEADS, as_received, average_beat
from cardiocore.models.reconstruction.twelve_leads import first_samples, sent_leads
from cardiocore.models.records import (
    Record,
    default_leads,
    lead_names,
    list_records,
    read_record,
    select_leads,
)
from cardiocore.models.settings import Option, Settings
from cardiocore.models.training.patients import Identity, identify, patients_of
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.parallel import in_parallel
from cardiocore.scripts.scoring.survey import seconds_option
from cardiocore.scripts.study import Exhibit, Findings, Study

_OTHERS = Option("OTHERS", 30, range(1001), "other patients that each record is tried as")
# Each score, and how long a lead is held for it.
_FOUND = {f"found_{round(1000 * seconds)}_ms_percent": seconds for seconds in (0.5, 1, 2, 5)}
_DEAD_FROM_SECONDS = 3
_SAME, _OTHER = "the same patient's later recording", "another patient"


@dataclass(frozen=True)
class _Seen:
    identity: Identity
    row: Scores
    faults: str
    beat: AverageBeat | None


@dataclass(frozen=True)
class _Registered:
    source: str
    whose: str
    beat: AverageBeat


def _read(source: str, seconds: float) -> Record:
    present = lead_names(source)
    leads = FITTED_LEADS if set(FITTED_LEADS) <= set(present) else default_leads(present)
    return read_record(source, leads, seconds=seconds)


def _sent_sets(received: Record) -> list[Record]:
    if received.leads != FITTED_LEADS:
        return [received]
    return [select_leads(received, sent_leads(chest)) for chest in CHEST_LEADS]


def _blank_percent(sent: Record, rows: slice = slice(None)) -> float:
    """Of the time, that in which a lead that needs all of these would be left blank."""
    marked = replace(sent, invalid=np.broadcast_to(False, sent.invalid.shape))
    blank = without(marked, find_faults(sent)).invalid[rows]
    return percent(count(blank.sum(axis=1)), len(blank))


def _dead_lead_found(record: Record, seconds: float) -> float:
    """100 if all the time for which its second lead is held at one value is left blank."""
    start, stop = (round((_DEAD_FROM_SECONDS + s) * record.rate_hz) for s in (0, seconds))
    if stop > len(record):
        return math.nan
    sent = select_leads(first_samples(record, 2 * stop), default_leads(record.leads))
    mv, lead = np.array(sent.mv), min(1, len(sent.leads) - 1)
    mv[start:stop, lead] = mv[start, lead]
    return 100.0 * (_blank_percent(as_received(replace(sent, mv=mv))[0], slice(start, stop)) == 100)


def _look(seconds: float, source: str) -> _Seen | str:
    """Or the reason why the record will not do."""
    try:
        record = _read(source, seconds)
        received, _ = as_received(record)
    except InputError as error:
        return str(error)
    sets = _sent_sets(received)
    row = {
        "seconds": record.seconds,
        "blank_percent": float(np.mean([_blank_percent(sent) for sent in sets])),
        **{key: _dead_lead_found(record, held_s) for key, held_s in _FOUND.items()},
    }
    lines = (line for sent in sets for line in fault_lines(find_faults(sent), sent.leads))
    twelve = received.leads == FITTED_LEADS
    beat = average_beat(without(received, find_faults(received))) if twelve else None
    return _Seen(identify(record, source), row, "; ".join(dict.fromkeys(lines)), beat)


def _try_as(seconds: float, task: tuple[str, Sequence[_Registered]]) -> Table:
    source, registered = task
    rows: Table = []
    for sent in _sent_sets(as_received(_read(source, seconds))[0]):
        epochs = list(complexes_by_epoch(without(sent, find_faults(sent))))
        for each in registered:
            beat = each.beat.in_leads(sent.leads)
            distances = np.array([beat.distance(epoch) for epoch in epochs] if beat else [])
            if len(known := distances[~np.isnan(distances)]):
                names = {"record": source, "registered": each.source, "chest": sent.leads[-1]}
                withheld = percent(count(known > MOST_DISTANCE), len(known))
                figures = {"distance": float(np.median(known)), "withheld_percent": withheld}
                rows.append({"whose": each.whose, **names, **figures})
    return rows


def _trials(seen: Sequence[_Seen], others: int) -> list[tuple[str, Sequence[_Registered]]]:
    """Each patient's first record registers them. Every record is tried as the next patients."""
    patients, first = patients_of([each.identity for each in seen]), dict[str, _Registered]()
    beats = {each.identity.name: each.beat for each in seen if each.beat}
    for source, beat in beats.items():
        first.setdefault(patients[source], _Registered(source, _OTHER, beat))
    places = {patient: place for place, patient in enumerate(first)}
    ring, trials = [*first.values()] * 2, list[tuple[str, Sequence[_Registered]]]()
    for source in beats:
        own, *strangers = ring[places[patients[source]] :][: min(others + 1, len(first))]
        trials.append((source, [replace(own, whose=_SAME)] * (own.source != source) + strangers))
    return trials


def _mean(rows: Table, key: str) -> float:
    values = np.array([row[key] for row in rows], dtype=float)
    return float(np.nanmean(values)) if np.isfinite(values).any() else math.nan


def _summary(pairs: Table, whose: str) -> Table:
    theirs = [row for row in pairs if row["whose"] == whose]
    groups = {chest: [row for row in theirs if row["chest"] == chest] for chest in CHEST_LEADS}
    return [
        {
            "whose": whose,
            "chest": chest,
            "patients": len({row["registered"] for row in rows}),
            "pairs": len({(row["record"], row["registered"]) for row in rows}),
            "withheld_percent": _mean(rows, "withheld_percent"),
        }
        for chest, rows in ({"any": theirs} | groups).items()
    ]


class ReceiverStudy(Study):
    summary = "The receiver's checks: leads left blank, and rebuilt leads withheld"
    database = "ptbdb"
    options = (seconds_option(60.0, 2), _OTHERS)
    headline = (
        *("blank_percent", "records_with_a_blank", *_FOUND),
        *("same_withheld_percent", "other_withheld_percent"),
    )

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        sources, seconds = list_records(database), float(settings["SECONDS"])
        with Progress(f"coding {len(sources)} records") as progress:
            found = in_parallel(partial(_look, seconds), sources, jobs, progress)
        if not (seen := [each for each in found if isinstance(each, _Seen)]):
            raise InputError(f"no record of {database} will do: {found[0]}")
        with Progress("comparing beats") as progress:
            trials = _trials(seen, int(settings[_OTHERS.name]))
            tried = in_parallel(partial(_try_as, seconds), trials, jobs, progress)
        pairs = [row for rows in tried for row in rows]
        records: Table = [{"record": s.identity.name, **s.row, "faults": s.faults} for s in seen]
        same, other = _summary(pairs, _SAME), _summary(pairs, _OTHER)
        scores = {key: _mean(records, key) for key in seen[0].row if key != "seconds"}
        scores["records_with_a_blank"] = sum(each.row["blank_percent"] > 0 for each in seen)
        scores["same_withheld_percent"] = _mean(same[:1], "withheld_percent")
        scores["other_withheld_percent"] = _mean(other[:1], "withheld_percent")
        return Findings(
            f"No RTL: the baseline remover's reference and the coder's bit-true model, on up to "
            f"{seconds:g} s of {len(seen)} records. I and II go with each chest lead in turn.",
            scores,
            exhibits=(
                Exhibit(
                    "withheld",
                    f"The share of {EPOCH_SECONDS} s stretches whose rebuilt leads are withheld",
                    same + other,
                    "Each patient is registered on their first record.",
                    tuple(same[0]) if pairs else (),
                ),
                Exhibit("records", "Each record's faults", records),
                Exhibit("same", "Each later recording", [r for r in pairs if r["whose"] == _SAME]),
            ),
            warnings=[f"left out: {each}" for each in found if isinstance(each, str)],
            facts={"patients": len(set(patients_of([each.identity for each in seen]).values()))},
        )


STUDY = ReceiverStudy()
