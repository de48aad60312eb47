import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from cardiocore.models.analyse.rules.report import FORMAT_VERSION, HIGH_SIDE, Flag
from cardiocore.models.analyse.rules.table import RULE_NAMES
from cardiocore.models.compress.descriptor import Descriptor
from cardiocore.models.compress.loading import chip_counts
from cardiocore.models.compress.model import encode
from cardiocore.models.link.packets import PacketType, frame, word_message
from cardiocore.models.records import example_source, select_leads
from cardiocore.scripts.centre import sheets
from cardiocore.scripts.cli import main


@pytest.fixture(scope="session")
def first_registry(tmp_path_factory):
    path = tmp_path_factory.mktemp("centre") / "patients.db"
    words = ["001", example_source(), "--name", "Example", "--chest", "v2", "--centre", "North"]
    assert main(["patient", "register", *words, "--registry", str(path)]) == 0
    return path


@pytest.fixture
def run(cardiocore, first_registry, monkeypatch):
    """Runs a command where patients.db holds the patient 001, and checks its exit status."""
    monkeypatch.delenv("CARDIOCORE_REGISTRY", raising=False)
    shutil.copy(first_registry, "patients.db")

    def checked(*words, status=0):
        ran = cardiocore(*words, out=None)
        assert ran.status == status, ran.err
        return ran

    return checked


@pytest.fixture
def sheet_of(run, monkeypatch):
    """Receives these messages, and gives what would be drawn."""
    drawn = []
    monkeypatch.setattr(sheets, "save_sheet", lambda sheet, path: drawn.append(sheet) or [])

    def receive(messages, *words):
        if messages:
            Path("stream.bin").write_bytes(frame(messages))
            words = ("receive", "stream.bin", "--patient", "001", *words)
        run(*words)
        return drawn.pop()

    return receive


class Stored:
    """Reads a registry as another program would."""

    @staticmethod
    def query(statement, path="patients.db"):
        with closing(sqlite3.connect(Path(path), 60, isolation_level=None)) as connection:
            return connection.execute(statement).fetchall()

    def data(self, path="patients.db"):
        return b"".join(row[0] for row in self.query("SELECT data FROM chunks", path))

    def alerts(self, path="patients.db"):
        return [row[0] for row in self.query("SELECT name FROM alerts ORDER BY position", path)]


@pytest.fixture
def stored():
    return Stored()


class Chip:
    """Makes the messages that a chip would send of the example recording."""

    def __init__(self, example):
        self.example = example

    def samples(self, leads, seconds=10):
        ten_s = chip_counts(select_leads(self.example, leads), baseline_free=True).samples
        return np.resize(ten_s, (1000 * seconds, len(leads)))

    def waveform(self, leads=("I", "II", "V2"), seconds=10, mode="lossy", named=True, number=0):
        descriptor = Descriptor(tuple(leads)).to_bytes() if named else b""
        return encode(self.samples(leads, seconds), mode, descriptor=descriptor, recording=number)

    @staticmethod
    def event(time_ms, rule="RR", value=2500, limit=2000):
        which = RULE_NAMES.index(rule) | HIGH_SIDE
        head = FORMAT_VERSION << 12 | Flag.EVENT
        words = [head, time_ms & 0xFFFF, time_ms >> 16, which, value, limit, 1]
        return word_message(PacketType.EVENT, words)

    @staticmethod
    def electrodes(flags):
        return word_message(PacketType.STATUS, [*[0] * 7, flags])

    @staticmethod
    def summary(time_ms, flags=0):
        words = [FORMAT_VERSION << 12 | flags, time_ms & 0xFFFF, time_ms >> 16, 0, 500, 61]
        return word_message(PacketType.SUMMARY, [*words, 0, 0, 0, 0, 0])


@pytest.fixture(scope="session")
def chip(example):
    return Chip(example)
