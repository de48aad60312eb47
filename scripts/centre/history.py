"""A patient's history, as lines for the terminal and as a table."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import astuple, dataclass, fields
from pathlib import Path

from cardiocore.models.evaluation import Headed, Table
from cardiocore.scripts.centre.patients import Chart
from cardiocore.scripts.centre.registry import Registry
from cardiocore.scripts.centre.rows import Alert, Level, Recording, StoredAlert, local_time
from cardiocore.scripts.centre.text import one_line

_LEVELS = {Level.TECHNICAL: "technical", Level.EVENT: "event", Level.URGENT: "URGENT"}


@dataclass(frozen=True)
class Item:
    time: str
    kind: str
    code: str
    centre: str
    author: str
    text: str


def alert_text(alert: Alert) -> str:
    return ": ".join(filter(None, (alert.name, alert.detail)))


def alert_line(alert: Alert) -> str:
    part = f" of part {alert.part}" if alert.part > 1 else ""
    level = _LEVELS[Level(alert.level)]
    return f"{level:9}  {alert.time_ms / 1000:8.1f} s{part}  {one_line(alert_text(alert))}"


def _of_recording(registry: Registry, recording: Recording, every_alert: bool) -> Iterator[Item]:
    counts = Counter((-a.level, a.name) for a in registry.pieces(StoredAlert, recording.uid))
    alerts = ", ".join(f"{count} × {name}" for (_, name), count in sorted(counts.items()))
    text = f"{registry.size(recording.uid)} bytes from {recording.source}; {alerts or 'no alert'}"
    yield Item(recording.started_at, "recording", recording.code, recording.centre, "", text)
    for alert in registry.pieces(StoredAlert, recording.uid) if every_alert else ():
        time = alert.received_at or recording.started_at
        yield Item(time, "alert", recording.code, "", "", alert_line(alert))


def history(registry: Registry, chart: Chart, *, every_alert: bool) -> list[Item]:
    """Oldest first."""
    items = []
    for made in chart.registrations:
        text = f"{made.name or 'no name'}; fitted to {made.source}; chest lead {made.chest}"
        items.append(Item(made.made_at, "registered", "", "", "", text))
    for recording in chart.recordings:
        items += _of_recording(registry, recording, every_alert)
    items += [Item(n.written_at, "note", "", n.centre, n.author, n.text) for n in chart.notes]
    return sorted(items, key=lambda item: item.time)


def history_lines(items: list[Item]) -> Iterator[str]:
    """A note's lines are set in, so that none of them can pass for an item."""
    for item in items:
        who = ", ".join(filter(None, (item.author, item.centre)))
        head = " ".join(filter(None, (item.kind, item.code, who and f"({who})")))
        head = one_line(f"{local_time(item.time)}  {head}")
        if item.kind == "note":
            yield head
            yield from (f"    | {one_line(line)}" for line in item.text.splitlines())
        else:
            yield f"{head}: {one_line(item.text)}"


def is_a_history(path: Path) -> bool:
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        return file.readline(100).strip() == ",".join(field.name for field in fields(Item))


def history_table(items: list[Item]) -> Table:
    return Headed.of([field.name for field in fields(Item)], map(astuple, items))
