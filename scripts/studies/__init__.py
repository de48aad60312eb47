"""One module or package for each study, with a `STUDY` (see `scripts/study.py`)."""

import importlib
import pkgutil

from cardiocore.models.errors import InputError
from cardiocore.scripts.study import Study


def study_names() -> list[str]:
    return sorted({module.name for module in pkgutil.iter_modules(__path__)} - {"shared"})


def find_study(name: str) -> Study:
    if name not in study_names():
        raise InputError(f"there is no study {name!r}; the studies are {', '.join(study_names())}")
    return importlib.import_module(f"{__name__}.{name}").STUDY
