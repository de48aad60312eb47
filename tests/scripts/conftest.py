import csv

import pytest


@pytest.fixture
def study(cardiocore):
    """Runs a study in one process. The keywords are its options, and `rows` reads a table."""

    def run(*words, **options):
        settings = (f"--set={name}={value}" for name, value in options.items())
        ran = cardiocore("study", *words, "--jobs", 1, *settings)
        ran.rows = lambda name: [
            *csv.DictReader((ran.folder / f"{name}.csv").read_text("utf-8").splitlines())
        ]
        return ran

    return run


@pytest.fixture
def refusal(study):
    """The one message of a study that refuses its input and writes nothing."""

    def run(*words, **options):
        ran = study(*words, **options)
        assert (ran.status, ran.err.count("\n"), ran.folder.exists()) == (2, 1, False)
        return ran.err

    return run
