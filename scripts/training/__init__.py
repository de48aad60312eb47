"""Fits the trainable cores, with a folder for each."""

import importlib
from pathlib import Path
from typing import Any

from cardiocore.models.errors import InputError
from cardiocore.models.training.trainer import Trainer


def trainable_names() -> list[str]:
    return sorted(path.parent.name for path in Path(__file__).parent.glob("*/trainer.py"))


def find_trainer(name: str) -> Trainer[Any]:
    if name.lower() not in trainable_names():
        raise InputError(f"{name} is not a core to train; those are {', '.join(trainable_names())}")
    return importlib.import_module(f"{__name__}.{name.lower()}.trainer").TRAINER
