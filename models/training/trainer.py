"""What a core supplies so that `cardiocore train` can fit it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.records.record import Record
from cardiocore.models.settings import Option, Settings

# A model as its file holds it: plain JSON values.
Stored = Mapping[str, Any]
Lesson = TypeVar("Lesson")


@dataclass(frozen=True)
class Examination:
    """How models did on patients that they were not fitted to. `tables` become `<name>.csv`."""

    scores: Scores
    tables: Mapping[str, Table] = field(default_factory=dict)


class Trainer(ABC, Generic[Lesson]):
    """Subclass this in a `trainer.py` beside the core's `core.py`, and name an instance `TRAINER`.

    A lesson is what is kept of one record, so memory does not grow with the records' samples.
    """

    options: tuple[Option, ...] = ()
    # The scores that the terminal shows.
    headline: tuple[str, ...] = ()

    def check(self, settings: Settings) -> None:
        """Refuse a bad combination of settings, before any record is read."""

    def chip_leads(self, leads: Sequence[str], settings: Settings) -> Sequence[str]:
        """The leads that writes.csv is for, given those that were read."""
        return leads

    @abstractmethod
    def default_leads(self, available: Sequence[str]) -> Sequence[str]:
        """Those to read of a record, when the user names none."""

    @abstractmethod
    def lesson(self, record: Record, settings: Settings, seed: int) -> Lesson:
        """Raises InputError if the record can teach nothing, as when it has no labels."""

    @abstractmethod
    def fit(self, lessons: Sequence[Lesson], settings: Settings, seed: int) -> Stored:
        """The quantised model. Raises InputError if the lessons are too few, or lack a class."""

    @abstractmethod
    def examine(self, held_out: Sequence[tuple[Lesson, Stored]]) -> Examination:
        """Pooled scores of the bit-true model, each lesson under the model beside it."""

    @abstractmethod
    def writes(self, model: Stored, leads: Sequence[str]) -> list[tuple[int, int]]:
        """The (address, word) pairs that load the model over the core's register bus."""
