"""`cardiocore receive` on files, pipes and pseudo-terminals whose other end the test holds."""

import gc
import os
import signal
import sqlite3
import subprocess
import sys
import tracemalloc
import tty
from contextlib import closing, redirect_stdout
from pathlib import Path

import pytest

from cardiocore.models.link.dsss.frames import pcap
from cardiocore.models.link.packets import frame
from cardiocore.scripts.centre import listening, recorder, registry, rows, sheets
from cardiocore.scripts.centre.port import Port
from cardiocore.scripts.centre.recorder import Recorder, RegistryStore
from cardiocore.scripts.centre.registry import Registry

RECEIVE = ("receive", "chip", "--patient", "001")
COMMAND = (sys.executable, "-c", "from cardiocore.scripts.cli import main; exit(main())")


class Cable:
    """A port named `chip`, which can be pulled out and plugged in."""

    def plug(self):
        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)
        Path("chip").symlink_to(os.ttyname(self.slave))

    def send(self, data):
        assert os.write(self.master, data) == len(data)

    def pull(self):
        Path("chip").unlink()
        os.close(self.slave)
        os.close(self.master)


@pytest.fixture
def cable(run):
    cable = Cable()
    cable.plug()
    yield cable
    if Path("chip").exists():
        cable.pull()


@pytest.fixture
def script(monkeypatch):
    """Takes one step before each read of the port, and then presses Ctrl-C."""
    monkeypatch.setattr(listening, "GATHER_SECONDS", 0.02)
    read, steps = Port.read, []

    def scripted(port, seconds):
        if steps:
            steps.pop(0)()
        else:
            signal.raise_signal(signal.SIGINT)
        data = b""
        while more := read(port, seconds):
            data += more
        return data

    monkeypatch.setattr(Port, "read", scripted)
    return lambda *more: steps.extend(more)


@pytest.fixture(autouse=True)
def no_drawing(monkeypatch):
    monkeypatch.setattr(
        sheets, "save_sheet", lambda sheet, path: path.write_text(sheet.facts) and []
    )


def test_after_sigkill_all_that_was_printed_is_stored(run, cable, chip, stored):
    messages = [*chip.waveform(seconds=12)[:-2], chip.event(5000)]
    with subprocess.Popen([*COMMAND, *RECEIVE], stdout=subprocess.PIPE, text=True) as receiver:
        try:
            assert receiver.stdout.readline().startswith("recording")
            assert "another program holds it" in run("device", "read", "chip", status=2).err
            cable.send(wire := frame(messages))
            assert "pause" in receiver.stdout.readline()
            run("patient", "note", "001", "while it listens")
            cable.send(more := frame([chip.event(6000)] * 50, len(messages)))
        finally:
            receiver.kill()
    assert stored.query("PRAGMA integrity_check") == [("ok",)]
    assert len(stored.data()) >= len(wire)
    assert (wire + more).startswith(stored.data())
    assert len(stored.alerts()) == 1 + stored.data()[len(wire) :].count(b"\x7e") // 2
    run("patient", "sheet", "001", "--sheet", "later.pdf")
    assert "around the alert “pause”" in Path("later.pdf").read_text()


def test_a_piece_is_stored_with_its_alerts_or_not_at_all(run, chip, stored, monkeypatch):
    monkeypatch.setattr(listening, "_PIECE_BYTES", 100)
    Path("chip").write_bytes(wire := frame([chip.event(1000 * n) for n in range(40)]))
    add = Registry.add

    def interrupted(self, row):
        if isinstance(row, rows.StoredAlert) and row.position == 20:
            raise KeyboardInterrupt
        return add(self, row)

    with monkeypatch.context() as patch:
        patch.setattr(Registry, "add", interrupted)
        run(*RECEIVE, status=130)
    assert 0 < len(stored.alerts()) == stored.data().count(b"\x7e") // 2 <= 20
    for _ in range(2):
        assert "nothing is stored twice" in run(*RECEIVE).out
        assert (stored.data(), len(stored.alerts())) == (wire, 40)


def test_a_file_that_is_stored_again_with_other_leads_is_warned_of(run, chip):
    Path("chip").write_bytes(frame([chip.event(1000)]))
    assert "also recording" not in run(*RECEIVE).err
    assert "with other --leads" in run(*RECEIVE, "--leads", "i,ii,v5").err


def test_the_sheet_is_written_though_ctrl_c_closed_stdout(run, cable, script, chip, monkeypatch):
    def closed(text):
        raise BrokenPipeError

    script(
        lambda: cable.send(frame(chip.waveform(seconds=3))),
        lambda: monkeypatch.setattr(recorder, "say", closed),
    )
    run(*RECEIVE, "--sheet", "sheet.pdf")
    assert "0.0 to 10.0 s" in Path("sheet.pdf").read_text()


def test_an_unplugged_port_is_waited_for(run, cable, script, chip, stored):
    first, last = frame([chip.event(1000)], 7), frame([chip.event(9000)], 10)
    script(
        lambda: cable.send(first + last[:9]),
        lambda: (cable.pull(), cable.plug()),
        lambda: cable.send(last),
    )
    run(*RECEIVE)
    assert stored.alerts() == ["pause", "port lost", "port back", "data lost", "pause"]
    assert stored.data() == first + last[:9] + last


@pytest.mark.parametrize(("ended", "status"), [(False, 2), (True, 0)])
def test_a_port_that_stays_away_still_leaves_a_sheet(run, cable, script, chip, ended, status):
    messages = chip.waveform(seconds=3)
    script(lambda: cable.send(frame(messages if ended else messages[:-1])), cable.pull)
    ran = run(*RECEIVE, "--wait", 0.05, "--sheet", "sheet.pdf", status=status)
    assert ("was unplugged" in ran.err) != ended
    assert "0.0 to 10.0 s" in Path("sheet.pdf").read_text()


def test_noise_alone_is_kept_as_unreadable(run, cable, script, stored):
    script(lambda: cable.send(bytes(range(50))))
    assert "check --baud" in run(*RECEIVE, status=2).err
    assert stored.alerts() == ["unreadable"]


def test_silence_is_an_alert(run, cable, script, chip, stored, monkeypatch):
    monkeypatch.setattr(listening, "SILENCE_SECONDS", 0)
    script(lambda: cable.send(bytes(50)), lambda: None, lambda: cable.send(frame([chip.event(0)])))
    assert "in 50 bytes: is --baud right?" in run(*RECEIVE).out
    assert stored.alerts()[:3] == ["chip silent", "pause", "chip back"]


@pytest.mark.parametrize("lock", ["BEGIN EXCLUSIVE", "BEGIN; SELECT * FROM notes"])
def test_a_locked_registry_holds_up_no_alert(run, cable, script, chip, stored, capsys, lock):
    first, second = (frame([chip.event(1000 * n)], n) for n in range(2))
    with closing(sqlite3.connect("patients.db", isolation_level=None)) as other:

        def while_locked():
            out, err = capsys.readouterr()
            assert "pause" in out
            assert "is not stored until" in err
            other.rollback()
            assert not stored.data()

        script(
            lambda: (other.executescript(lock), cable.send(first)),
            while_locked,
            lambda: cable.send(second),
        )
        assert "all that had waited is stored" in run(*RECEIVE).err
    assert (stored.data(), stored.alerts()) == (first + second, ["pause", "pause"])


def test_bytes_that_cannot_be_stored_are_set_aside(run, cable, script, chip, monkeypatch):
    monkeypatch.setattr(registry, "WAIT_SECONDS", 0.01)
    monkeypatch.setattr(recorder, "MOST_HELD_BYTES", 10)
    monkeypatch.setattr("tempfile.tempdir", str(Path.cwd()))
    wire = frame([chip.event(1000)])
    with closing(sqlite3.connect("patients.db", isolation_level=None)) as other:
        script(lambda: (other.execute("BEGIN EXCLUSIVE"), cable.send(wire)))
        ran = run(*RECEIVE, status=2)
    (rescued,) = Path().glob("unstored-*.bin")
    assert rescued.name in ran.err
    assert rescued.read_bytes() == wire


def test_a_pipe_is_read_to_its_end(run, chip, stored):
    reading, writing = os.pipe()
    os.write(writing, wire := frame([chip.event(1000)]))
    os.close(writing)
    run("receive", f"/dev/fd/{reading}", "--patient", "001")
    os.close(reading)
    assert (stored.data(), stored.alerts()) == (wire, ["pause"])


def test_bad_input_is_refused_before_anything_is_stored(run, cable, chip, stored):
    Path("frames.pcap").write_bytes(pcap([]) + frame([chip.event(1000)]))
    Path("notes.txt").write_text("~not packets~")
    for words, cause in (
        (["notes.txt"], "no intact packet"),
        (["frames.pcap"], "a capture of radio frames"),
        (["patients.db"], "is a database"),
        (["nowhere"], "no serial port or file nowhere"),
        (["chip", "--sheet", "sheet.jpg"], ".pdf or .png"),
        (["chip", "--out", "notes.txt"], "not a folder"),
        (["chip", "--leads", "i,I"], "twice"),
        (["chip", "--patient", "002"], "no patient 002"),
        (["chip", "--registry", "none.db"], "no registry none.db"),
        (["chip", "--seconds", 0.01], "it was silent"),
    ):
        assert cause in run("receive", "--patient", "001", *words, status=2).err
    assert not stored.query("SELECT * FROM recordings")


def test_memory_does_not_grow_with_the_time_listened(first_registry, chip):
    with Registry.opened(first_registry) as first, Registry.scratch() as scratch:
        (patient,), (made,) = first.select(rows.Patient), first.select(rows.Registration)
        scratch.add(patient)
        scratch.add(made)
        recording = rows.Recording(rows.new_uid(), made.uid, rows.now(), "", "port", "", "")
        messages, held = [chip.event(1000), *chip.waveform()], []
        with (
            Path(os.devnull).open("w") as nowhere,
            redirect_stdout(nowhere),
            Recorder(RegistryStore(scratch, recording)) as sink,
        ):
            tracemalloc.start()
            for turn in range(150):
                sink.take(frame(messages, turn * len(messages)))
                if turn in (49, 149):
                    # It is bounded, but takes long to fill with the names that SciPy looks up.
                    sys._clear_type_cache()
                    gc.collect()
                    held.append(tracemalloc.get_traced_memory()[0])
            tracemalloc.stop()
        assert held[1] - held[0] < scratch.size(recording.uid) / 20


def test_a_silent_chip_is_asked_four_times_and_then_named(run, cable):
    ran = run("device", "read", "chip", "BAUD", "--timeout", 0.01, "--baud", 4_000_000, status=2)
    assert "did not answer in 4 tries of 0.01 s; nothing came from it" in ran.err
    assert os.read(cable.master, 1000).count(b"\x7e") == 2 * 4


def test_a_bad_request_is_refused_before_a_port_is_opened_or_simulated(run):
    for words, cause in (
        ("simulate chip --set LINK=dsss", "not LINK=dsss"),
        ("simulate chip --set ACQUIRE=1", "not ACQUIRE=1"),
        ("simulate chip --set BEAT_MODEL=four", "starts bare"),
        ("simulate patients.db", "patients.db exists"),
        ("read chip QUALTY", "Is it QUALITY?"),
        ("read chip WEIGHT[24]", "has 24 word(s)"),
        ("read chip 0x3002", "no multiple of 4"),
        ("write chip LEAD_COUNT=2", "read only"),
        ("write chip QUALITY=64", "from 0 to 63"),
        ("write chip WEIGHT=1", "is a table"),
        ("write chip PARITY=1", "would lose the chip"),
        ("read chip BAUD", "there is no such port"),
        ("read patients.db BAUD", "not a serial port"),
    ):
        assert cause in run("device", *words.split(), status=2).err
