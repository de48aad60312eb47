"""From settings and lead names to the SVM that the chip is loaded with."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from cardiocore.models.analyse.frames import FRAME
from cardiocore.models.classify.haarsvm.registers import BIAS, JUDGE, SCORE_BITS, Words
from cardiocore.models.classify.haarsvm.svm import Svm
from cardiocore.models.errors import InputError
from cardiocore.models.records.sources import as_path
from cardiocore.models.settings import Option, Settings, Text
from cardiocore.models.training.model_file import Origin, read_model

NAME = "haarsvm"
MODEL = Option("MODEL", "shipped", Text(f"a model.json of `cardiocore train {NAME}`"), "the SVM")
SHIPPED_PATH = Path(__file__).with_name("trained.json")


@cache
def _shipped() -> tuple[Svm, Origin]:
    return read_model(SHIPPED_PATH, NAME, Svm.parse)


def _is_shipped(settings: Settings) -> bool:
    return settings.get(MODEL.name, MODEL.default) == MODEL.default


def _check_frame(svm: Svm, settings: Settings) -> None:
    if svm.frame != settings.get(FRAME.name, FRAME.default):
        raise InputError(f"the SVM was fitted to frames of {svm.frame}: --set FRAME={svm.frame}")


def load_svm(settings: Settings) -> tuple[Svm, Origin]:
    """The model that `settings` name."""
    if _is_shipped(settings):
        return _shipped()
    svm, origin = read_model(as_path(str(settings[MODEL.name])), NAME, Svm.parse)
    _check_frame(svm, settings)
    return svm, origin


def svm_for(settings: Settings, leads: tuple[str, ...]) -> tuple[Svm | None, list[str]]:
    """What to load, and any warning. A model that does not suit is refused if it was asked for."""
    if not settings.get(JUDGE.name, 1):
        return None, []
    svm, _ = load_svm(settings)
    try:
        _check_frame(svm, settings)
        svm = svm.on_leads(leads)
    except InputError as error:
        if not _is_shipped(settings) or settings.keys() & {JUDGE.name, BIAS.name}:
            raise
        return None, [f"haarsvm gives features and no decisions, since {error}"]
    if BIAS.name in settings:
        word = int(settings[BIAS.name])
        svm = replace(svm, bias=word / (1 << SCORE_BITS), words=Words(svm.words.weights, word))
    return svm, []
