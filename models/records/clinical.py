"""Who a record is from and what they had, as far as its header says."""

import re
from collections.abc import Sequence
from pathlib import Path

_AXIS = "electric axis of the heart:"
_NORMAL_AXES = ("normal", "vertical", "horizontal")


def patient_folder(path: Path) -> str:
    """The patientNNN folder that the record is in, or ""."""
    folder = path.absolute().parent.name
    return folder if re.fullmatch(r"patient\d+", folder) else ""


def diagnosis_of(comments: Sequence[str]) -> tuple[str, bool | None]:
    """The diagnosis and whether it means healthy, or ("", None) where the header has none."""
    lines = [comment.strip().rstrip(".") for comment in comments]
    for index, line in enumerate(lines):
        label, _, value = (part.strip() for part in line.partition(":"))
        if label.casefold() == "reason for admission":
            if value.casefold() in ("", "n/a", "unknown"):
                return "", None
            return value, value.casefold() == "healthy control"
        if label.casefold() == "<diagnoses>" and not value:
            return _from_findings([line for line in lines[index + 1 :] if line])
    return "", None


def _from_findings(findings: Sequence[str]) -> tuple[str, bool | None]:
    """Healthy is sinus rhythm and nothing abnormal. Otherwise the first abnormal finding."""
    abnormal, deviations, sinus = [], [], False
    for finding in findings:
        label, _, value = (part.strip() for part in finding.partition(":"))
        if finding.casefold().startswith(_AXIS):
            deviations += [] if value.casefold() in _NORMAL_AXES else [value.capitalize()]
        elif label.casefold() != "rhythm":
            abnormal.append(label)
        elif value.casefold() == "sinus rhythm":
            sinus = True
        else:
            abnormal.append(value)
    # An axis deviation names the record only when nothing else does.
    if named := abnormal or deviations:
        return named[0].partition(",")[0], False
    return ("Sinus rhythm", True) if sinus else ("", None)
