"""The setting MAINS and the report `mains_hz`, which `notch` and `soc` share."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from cardiocore.models.evaluation import MAINS_SCORE, Scored, Scores
from cardiocore.models.preproc.notch.design import MAINS_HZ, UNKNOWN
from cardiocore.models.settings import Parameter, Settings, Value
from cardiocore.models.streams import Transfers

MAINS = Parameter("MAINS", UNKNOWN, (UNKNOWN, *MAINS_HZ), "the mains, in Hz; 0 or auto finds it")
# The register of `soc` that overrides the parameter.
FIXED_SETTING = "MAINS_FIXED"


def fixed_mains(settings: Settings) -> int:
    """50 or 60, or 0 if the chip is to find it."""
    return int(settings.get(FIXED_SETTING, settings[MAINS.name]))


def with_auto_as_zero(given: Settings | None) -> dict[str, Value]:
    return {
        name: UNKNOWN if f"{name.strip()}={value}".upper() == f"{MAINS.name}=AUTO" else value
        for name, value in (given or {}).items()
    }


def changes(reports: Iterable[int]) -> Transfers:
    """Each value of `mains_hz` that differs from the one before, from reset on."""
    return Transfers.of([hz for hz, _ in groupby([UNKNOWN, *reports])][1:], ends=False)


def with_mains_counted(summary: Scores, records: Sequence[Scored]) -> Scores:
    """A database's scores, with counts in place of a mean of `mains_hz`."""
    found = [record.scores.get(MAINS_SCORE) for record in records]
    counts = {f"records_at_{hz}_hz": found.count(hz) for hz in MAINS_HZ}
    return summary | counts
