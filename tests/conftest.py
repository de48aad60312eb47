import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from cardiocore.models.records import example_source, read_record
from cardiocore.scripts.cli import main


@dataclass
class Ran:
    status: int
    out: str
    err: str
    folder: Path

    @property
    def result(self):
        def refuse(constant):
            raise AssertionError(f"{constant} is not JSON")

        return json.loads((self.folder / "result.json").read_text(), parse_constant=refuse)


@pytest.fixture
def cardiocore(tmp_path, capsys, monkeypatch):
    """Runs a command in a scratch folder, with its output in the folder `out`."""
    monkeypatch.chdir(tmp_path)

    def run(*words, out="out"):
        status = main([*map(str, words), *(["--out", out] if out else [])])
        return Ran(status, *capsys.readouterr(), tmp_path / (out or ""))

    return run


@pytest.fixture(scope="session")
def example():
    return read_record(example_source())


@pytest.fixture
def own_core(cardiocore):
    """The folder that `cardiocore new` writes, at a path that needs quoting."""
    ran = cardiocore("new", "smooth", out="my core's")
    assert ran.status == 0
    return ran.folder
