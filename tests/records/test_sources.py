import shutil
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest

from cardiocore.models.errors import InputError
from cardiocore.models.records import example_source, list_records, physionet, read_record
from cardiocore.models.records.annotations import read_annotations
from cardiocore.models.records.download import main
from cardiocore.models.records.sources import cache_folder

HEADER = "r 1 250 2\nr.dat 16 1/mV 16 0 0 0 0 II\n"
TABLE = "time,II (mV)\n0,1\n0.004,2\n"
FOLDER = "/files/ptbdb/1.0.0/patient009"
NAME = "ptbdb/patient009/r"


@pytest.fixture(autouse=True)
def _empty_surroundings(monkeypatch, tmp_path):
    monkeypatch.setenv("ECG_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def mirror(monkeypatch):
    """A local stand-in for PhysioNet. Files named in `cut` stop halfway."""
    files = {f"{FOLDER}/r.hea": HEADER.encode(), f"{FOLDER}/r.dat": b"\1\0\2\0"}
    state = SimpleNamespace(files=files, cut=set(), requests=[])

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.requests.append(self.path)
            if (body := files.get(self.path)) is None:
                self.send_error(404)
                return
            self.send_response(200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body[: len(body) // 2] if self.path in state.cut else body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("PHYSIONET_URL", f"http://127.0.0.1:{server.server_port}/files/")
        yield state
        server.shutdown()


def files_under(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())


def test_a_name_is_downloaded_once(mirror, tmp_path, capsys):
    for source in (NAME, f"{NAME}.hea"):
        record = read_record(source)
        assert (record.mv.tolist(), record.patient) == ([[1], [2]], "patient009")
    assert mirror.requests == [f"{FOLDER}/r.hea", f"{FOLDER}/r.dat"]
    assert files_under(tmp_path / "cache/records") == [f"{NAME}.dat", f"{NAME}.hea"]
    assert "r.dat" in capsys.readouterr().err


def test_a_known_database_comes_with_the_annotations_that_it_has(mirror, tmp_path):
    for name in ("r.hea", "r.dat"):
        mirror.files[f"/files/qtdb/1.0.0/{name}"] = mirror.files[f"{FOLDER}/{name}"]
    mirror.files["/files/qtdb/1.0.0/r.q1c"] = b"\1\4\0\0"
    record = read_record("qtdb/r")
    assert files_under(tmp_path / "cache/records") == ["qtdb/r.dat", "qtdb/r.hea", "qtdb/r.q1c"]
    assert read_annotations(record, "q1c").times_s.tolist() == [0.004]


def test_ecg_data_comes_before_a_download(mirror, make_wfdb):
    make_wfdb(HEADER, [7, 8], name=f"data/{NAME}")
    assert read_record(NAME).mv.tolist() == [[7], [8]]
    assert mirror.requests == []


def test_any_database_can_be_named_with_its_version_and_segments_come_too(mirror):
    for name in ("r.hea", "r.dat"):
        mirror.files[f"/files/other/2.1.0/{name}"] = mirror.files[f"{FOLDER}/{name}"]
    mirror.files["/files/other/2.1.0/m.hea"] = b"m/2 1 250 4\nr 2\nr 2\n"
    assert read_record("other/2.1.0/m").mv[:, 0].tolist() == [1, 2, 1, 2]


def test_a_broken_download_leaves_nothing_and_can_be_repeated(mirror, tmp_path):
    mirror.cut.add(f"{FOLDER}/r.dat")
    with pytest.raises(InputError, match="after 2 of 4 bytes"):
        read_record(NAME)
    assert files_under(tmp_path) == []
    mirror.cut.clear()
    assert len(read_record(NAME)) == 2


@pytest.mark.parametrize(
    ("header", "message"),
    [
        (HEADER.replace("r.dat", "../r.dat"), "not a file in its folder"),
        ("r/1 1 250 2\n../s 2\n", "not a file in its folder"),
        ("<html>Please log in</html>", "not valid WFDB"),
    ],
)
def test_a_bad_header_is_neither_followed_nor_kept(mirror, tmp_path, header, message):
    mirror.files[f"{FOLDER}/r.hea"] = header.encode()
    with pytest.raises(InputError, match=message):
        read_record(NAME)
    assert (mirror.requests, files_under(tmp_path)) == ([f"{FOLDER}/r.hea"], [])


@pytest.mark.parametrize("source", ["r", "my/r.csv", "./mitdb/100", "mitdb/../r", "mitdb/1?x"])
def test_a_mistyped_path_is_not_looked_for_online(mirror, source):
    with pytest.raises(InputError, match=r"^no such record"):
        read_record(source)
    assert mirror.requests == []


def test_a_mistyped_name_says_where_it_was_looked_for(mirror):
    with pytest.raises(InputError, match=r"no such record: .*ECG_DATA.*1\.0\.0/1000\.hea does not"):
        read_record("mitdb/1000")


@pytest.mark.parametrize(("listening", "cause"), [(False, "refused"), (True, "timed out")])
def test_being_offline_gives_one_message(monkeypatch, listening, cause):
    monkeypatch.setattr(physionet, "TIMEOUT_S", 0.1 if listening else 20)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if listening:
            silent.listen()
        monkeypatch.setenv("PHYSIONET_URL", f"http://127.0.0.1:{silent.getsockname()[1]}")
        with pytest.raises(InputError, match=f"cannot download .*{cause}"):
            read_record(NAME)


def test_the_download_command_fills_an_ecg_data_folder(mirror, capsys):
    assert main(["--into", "data", NAME]) == 0
    assert list_records("ptbdb") == [NAME]
    assert main(["--into", "data", "nonsense"]) == 2
    assert "not a PhysioNet name" in capsys.readouterr().err


def test_the_cache_follows_the_environment(monkeypatch, tmp_path):
    monkeypatch.delenv("CARDIOCORE_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache_folder() == tmp_path / "cardiocore/records"
    monkeypatch.delenv("XDG_CACHE_HOME")
    monkeypatch.setenv("HOME", str(tmp_path))
    assert cache_folder() == tmp_path / ".cache/cardiocore/records"


def test_a_listing_has_every_format_and_broken_records_but_no_other_files(make_wfdb, tmp_path):
    make_wfdb(HEADER, [1, 2], name="data/db/a/r")
    make_wfdb("broken", name="data/db/b")
    folder = tmp_path / "data/db"
    (folder / "tables").mkdir()
    shutil.copy(example_source(), folder / "IM0001")
    texts = {
        "c.EDF": "broken",
        "d.dcm": "broken",
        "e.csv": TABLE,
        "tables/f.tsv": "broken",
        "tables/README.txt": "Recorded in 2024",
        "patients.csv": "ID,Age\n1,51\n2,64\n",
        "LICENSE.txt": "Terms",
        "RECORDS": "a/r",
        "._b.hea": "hidden",
    }
    for name, text in texts.items():
        (folder / name).write_text(text)
    (folder / "a/again").symlink_to(folder)
    expected = ["IM0001", "a/r", "b", "c.EDF", "d.dcm", "e.csv", "tables/f.tsv"]
    assert list_records("db") == list_records(str(folder)) == [f"db/{name}" for name in expected]


def test_folders_and_records_are_not_mistaken_for_each_other(make_wfdb, tmp_path):
    make_wfdb(HEADER, [1, 2], name="data/db/r")
    (tmp_path / "empty").mkdir()
    with pytest.raises(InputError, match="is a folder"):
        read_record("db")
    with pytest.raises(InputError, match=r"no such database: .* holds db"):
        list_records("ptbdb")
    with pytest.raises(InputError, match="holds no WFDB"):
        list_records("empty")
