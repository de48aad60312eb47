"""No command of the health centre writes over a file that it reads, or that is not its own."""

import shutil
from pathlib import Path

import pytest
from matplotlib.figure import Figure

from cardiocore.models.link.packets import frame
from cardiocore.models.records import write_wfdb
from cardiocore.scripts.centre.files import played_target

COMMANDS = {
    "copy.bin": ("patient", "stream", "001", "--to"),
    "export.jsonl": ("patient", "export", "001", "--to"),
    "history.csv": ("patient", "history", "001", "--csv"),
    "sheet.pdf": ("patient", "sheet", "001", "--sheet"),
    "sheet.png": ("receive", "source.png", "--patient", "001", "--sheet"),
}


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def received(run, chip):
    Path("source.png").write_bytes(frame([chip.event(1000)]))
    run("receive", "source.png", "--patient", "001")


def test_no_output_replaces_an_input_a_record_or_a_foreign_file(run, received, chip, example):
    Path("later.bin").write_bytes(frame([chip.event(2000)]))
    run("receive", "later.bin", "--patient", "001")
    write_wfdb(example, Path(), "record")
    Path("table.csv").write_text("time,II\n0,0.1\n")
    Path("capture.bin").write_bytes(frame([chip.event(3000)]))
    shutil.copy("patients.db", "other.db")
    Path("link.pdf").hardlink_to("patients.db")
    Path("signal.pdf").symlink_to("record.dat")
    for name in ("plot.pdf", "plot.png"):
        Figure().savefig(name)
    before = files()
    sidecars = [f"patients.db-{kind}" for kind in ("wal", "shm", "journal")]
    for words in COMMANDS.values():
        for name in (*map(str, before), *sidecars):
            named_right = words[-1] != "--sheet" or name[-3:] in ("pdf", "png")
            if named_right and (words[1], name) != ("stream", "later.bin"):
                cause = "overwritten" if name.endswith(".db") else "overwrit"
                assert cause in run(*words, name, status=2).err, (words, name)
    assert files() == before


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_writes_again_over_its_own_output(run, chip, name):
    written = []
    for seconds in (1, 2):
        Path("source.png").write_bytes(frame(chip.waveform(seconds=seconds)))
        if name != "sheet.png":
            with pytest.MonkeyPatch.context() as patch:
                patch.setattr("cardiocore.scripts.centre.sheets.write_sheet", lambda *_: None)
                run("receive", "source.png", "--patient", "001")
        run(*COMMANDS[name], name)
        written.append(Path(name).read_bytes())
    assert written[0] != written[1]


def test_play_keeps_off_all_but_a_stream_that_it_played(run, chip, example):
    header, stream = write_wfdb(example, Path(), "record"), Path("stream.bin")
    play = ("device", "play", "chip", header, "--out", ".")
    stream.write_bytes(frame([chip.event(1000)]))
    played_target(Path(), str(header)).check()
    Path("result.json").write_text('{"files": ["stream.bin"]}')
    assert "did not write" in run(*play, status=2).err
    Path("result.json").unlink()
    stream.write_text("notes")
    assert "did not write" in run(*play, status=2).err
    shutil.move("record.dat", stream)
    header.write_text(header.read_text().replace("record.dat", "stream.bin"))
    assert "would overwrite the input" in run(*play, status=2).err


def test_the_simulated_port_does_not_replace_a_foreign_link(run):
    Path("chip").symlink_to("unmounted/record.dat")
    assert "chip exists" in run("device", "simulate", "chip", status=2).err
