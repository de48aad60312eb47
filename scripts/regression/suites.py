"""A regression suite: one `score` run, and the scores that it gave when it was last accepted."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Self

from cardiocore.models.catalogue import core_names
from cardiocore.models.errors import InputError
from cardiocore.models.records import example_source, list_records
from cardiocore.models.records.sources import as_path, places
from cardiocore.models.settings import Settings
from cardiocore.scripts.output.result import Result, plain

FORMAT_VERSION = 1
# As a database, and as its one record: the recording that every installation has.
EXAMPLE = "example"
Accepted = Mapping[str, float | None]


def _rows(result: Result) -> dict[str, Result]:
    """By names that are the same on any machine."""
    example = example_source()
    return {EXAMPLE if r["record"] == example else r["record"]: r for r in result["records"]}


@dataclass(frozen=True)
class Suite:
    """`may_fall` and `may_rise` name the watched scores, and how far each may move that way."""

    core: str
    database: str
    leads: list[str] | None = None
    settings: Settings = field(default_factory=dict)
    seconds: float | None = None
    may_fall: Mapping[str, float] = field(default_factory=dict)
    may_rise: Mapping[str, float] = field(default_factory=dict)
    summary: Accepted = field(default_factory=dict)
    records: Mapping[str, Accepted] = field(default_factory=dict)

    @classmethod
    def load(cls, path: Path) -> Self:
        try:
            fields = json.loads(path.read_text(encoding="utf-8-sig"))
            version = fields.pop("format_version", None)
            if version != FORMAT_VERSION:
                raise ValueError(f"its format_version is {version}, not {FORMAT_VERSION}")
            return cls(**fields)._checked()
        except (ValueError, TypeError, AttributeError) as error:
            raise InputError(f"{path} is not a regression suite: {error}") from None

    def _checked(self) -> Self:
        numbers = [self.seconds or 0, *self.may_fall.values(), *self.may_rise.values()]
        for accepted in (self.summary, *self.records.values()):
            numbers += [value for value in accepted.values() if value is not None]
        names = [self.core, self.database, *self.settings.keys()]
        if not isinstance(self.leads, list | None):
            raise TypeError(f"leads is {self.leads!r}, not a list")
        for value in numbers:
            if not isinstance(value, int | float):
                raise TypeError(f"{value!r} is not a number")
        for name in (*names, *(self.leads or ())):
            if not isinstance(name, str):
                raise TypeError(f"{name!r} is not a name")
        return self

    def save(self, path: Path) -> None:
        partial = path.with_suffix(".partial")
        fields = {"format_version": FORMAT_VERSION, **asdict(self)}
        partial.write_text(json.dumps(plain(fields), indent=1) + "\n", encoding="utf-8")
        partial.replace(path)

    def locator(self, path: Path) -> str:
        """One of our cores, or else a folder, relative to the suite's file at `path`."""
        ours = self.core.lower() in core_names()
        return self.core if ours else str((path.parent / as_path(self.core)).resolve())

    @property
    def _in_a_folder(self) -> bool:
        return any(place.is_dir() for place in places(self.database))

    @property
    def at_hand(self) -> bool:
        return self._in_a_folder or self.database == EXAMPLE

    def sources(self) -> list[str]:
        return list_records(self.database) if self._in_a_folder else [example_source()]

    def _watched(self, scores: Mapping[str, float]) -> Accepted:
        keys = dict.fromkeys([*self.may_fall, *self.may_rise])
        return {key: round(scores[key], 6) for key in keys if key in scores}

    def accepting(self, result: Result) -> Self:
        if unknown := {*self.may_fall, *self.may_rise} - result["scores"].keys():
            raise InputError(
                f"{result['core']} on {self.database} has no score {', '.join(sorted(unknown))}; "
                f"it has {', '.join(result['scores'])}"
            )
        records = {name: self._watched(row) for name, row in _rows(result).items()}
        return replace(self, summary=self._watched(result["scores"]), records=records)

    def _worse(self, place: str, accepted: Accepted, found: Accepted) -> Iterator[str]:
        for key, before in accepted.items():
            if before is None or math.isnan(before):
                continue
            now = found.get(key)
            low = before - self.may_fall.get(key, math.inf)
            if now is None or not low <= round(now, 6) <= before + self.may_rise.get(key, math.inf):
                shown = "undefined" if now is None or math.isnan(now) else f"{now:.8g}"
                yield f"{place}: {key} was {before:.8g}, and is {shown}"

    def known_records(self, result: Result) -> int:
        return len(self.records.keys() & _rows(result).keys())

    def regressions(self, result: Result) -> list[str]:
        """Each known record is compared, and the summary if the records are the same ones."""
        rows, found = _rows(result), list[str]()
        for name, row in rows.items():
            if row["status"] != "error":
                found += self._worse(name, self.records.get(name, {}), row)
        if rows.keys() == self.records.keys() and not result["errors"]:
            found += self._worse("the whole database", self.summary, result["scores"])
        return found
