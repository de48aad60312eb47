"""The few scores that open a report, each beside its limit if it has one."""

import math
from collections.abc import Sequence

from cardiocore.models.evaluation import headlined
from cardiocore.models.signoff import Limit
from cardiocore.scripts.output.requirements import Requirement
from cardiocore.scripts.output.result import Result

# Scores with no limit fill the table up to so many rows.
_ROWS = 6


def first_scores(
    result: Result, headline: Sequence[str], limits: Sequence[Limit]
) -> list[tuple[str, float, Limit | None]]:
    """The user's requirements, then the core's limits on other scores, then its headline."""
    required = [
        Requirement.parse(check["name"].removeprefix("require "))
        for check in result["checks"]
        if check["kind"] == "requirement" and check["status"] in ("passed", "failed")
    ]
    rows: list[tuple[str, float, Limit | None]]
    rows = [(each.name, each.value_in(result), each) for each in required]
    scores = {k: v for k, v in result["scores"].items() if v is not None and not math.isnan(v)}
    for key, _, _ in rows:
        scores.pop(key, None)
    rows += [(limit.key, scores[limit.key], limit) for limit in limits if limit.key in scores]
    others = headlined(headline or ["*"], (k for k in scores if all(k != row[0] for row in rows)))
    return rows + [(key, scores[key], None) for key in others[: max(_ROWS - len(rows), 0)]]
