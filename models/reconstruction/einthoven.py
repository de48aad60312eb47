"""Whether a record's own limb leads add up, as the leads made from I and II assume."""

import numpy as np

from cardiocore.models.blocks import mapped
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.records import Record, select_leads
from cardiocore.models.records.leads import BIPOLAR_LEADS

_LEAST_R2_PERCENT = 95


def limb_warnings(record: Record) -> list[str]:
    if not set(BIPOLAR_LEADS) <= set(record.leads):
        return []
    limbs = select_leads(record, BIPOLAR_LEADS)
    invalid = mapped(lambda marks: np.count_nonzero(marks, axis=1) > 0, limbs.invalid)

    def second_against_sum(offset_uv: float) -> dict[str, float]:
        summed = mapped(lambda mv: mv[:, 0] + mv[:, 2] - offset_uv / 1000, limbs.mv)
        return agreement(limbs.mv[:, 1], summed, invalid)

    # Each lead may have an offset of its own.
    r2_percent = second_against_sum(second_against_sum(0)["bias_uv"])["r2_percent"]
    if not r2_percent < _LEAST_R2_PERCENT:
        return []
    return [
        f"in {record.name}, I + III is not II (R² {r2_percent:.0f}%): its leads may be swapped, "
        "scaled one by one or not simultaneous, so leads made from them will not be true"
    ]
