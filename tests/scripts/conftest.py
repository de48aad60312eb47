import csv
from dataclasses import replace
from pathlib import Path

import pytest

from cardiocore.models.records import select_leads, write_wfdb


@pytest.fixture(scope="session")
def saved(example):
    """Writes some rows and leads of the example, with `changes`, as WFDB. Returns the header."""

    def write(path, rows=slice(None), leads=example.leads, **changes):
        part = select_leads(example, leads)
        fields = {"mv": part.mv[rows], "invalid": part.invalid[rows], "integers": None} | changes
        return write_wfdb(replace(part, **fields), Path(path).parent, Path(path).name)

    return write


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
