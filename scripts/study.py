"""What a study supplies so that `cardiocore study` can run it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.settings import Option, Settings


@dataclass(frozen=True)
class Exhibit:
    """A table, which becomes `<name>.csv`. The terminal shows the columns in `shown`."""

    name: str
    title: str
    rows: Table
    caption: str = ""
    shown: Sequence[str] = ()


@dataclass(frozen=True)
class Picture:
    """`uri` comes from `report.canvas.data_uri`."""

    title: str
    uri: str
    caption: str = ""


@dataclass(frozen=True)
class Findings:
    """`method` says in a sentence or two what was run on whom, and whether RTL took part.

    `facts` go to the top of result.json. With a `simulator`, give `bit_exact` and `cycles` there.
    """

    method: str
    scores: Scores
    exhibits: Sequence[Exhibit] = ()
    pictures: Sequence[Picture] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    facts: Mapping[str, object] = field(default_factory=dict)
    simulator: str | None = None
    # Further files to write, by name.
    files: Mapping[str, str] = field(default_factory=dict)


class Study(ABC):
    """Subclass this in a module of `scripts/studies/`, and name an instance `STUDY`."""

    summary: str
    # The default. None is for a study that reads no records.
    database: str | None = None
    options: tuple[Option, ...] = ()
    # The scores that the terminal shows.
    headline: tuple[str, ...] = ()

    @abstractmethod
    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        """`settings` are checked and complete. Raises InputError if the records will not do."""
