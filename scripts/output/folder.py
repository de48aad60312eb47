"""The output folder. A command's files appear together, once all of them are whole.

Its result.json keeps a digest of each record that we wrote, and no other record is replaced.
"""

import filecmp
import hashlib
import json
import re
import shutil
import tempfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from cardiocore.models.errors import InputError
from cardiocore.scripts.output.guard import refuse_to_overwrite, same_file_among

RESULT_FILE, REPORT_FILE, JUNIT_FILE = "result.json", "report.html", "junit.xml"
_DIGESTS = "sha256"
# Signals, tables, the chip's bytes and annotations: what a user may have no other copy of.
_RECORD_SUFFIXES = (".hea", ".dat", ".csv", ".bin", ".pcap")
_RECORD_STEM = "out"
_KIND = ("command", "core", "study")


def _holds_a_record(path: Path) -> bool:
    return path.suffix in _RECORD_SUFFIXES or path.stem == _RECORD_STEM


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_result(folder: Path) -> dict[str, Any]:
    try:
        result = json.loads((folder / RESULT_FILE).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return result if isinstance(result, dict) and isinstance(result.get("files"), list) else {}


class _Ownership:
    """Which of a folder's records we wrote, as its result.json has it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.result = read_result(folder)
        digests = self.result.get(_DIGESTS)
        # Without them, a result names only its own run's files, and not an earlier run's.
        self.digests = digests if isinstance(digests, dict) else None

    def is_foreign(self, path: Path) -> bool:
        """Whether this is a record that we did not write, or that has been changed since."""
        if not (_holds_a_record(path) and path.is_file()):
            return False
        if self.digests is None:
            return path.name not in self.result.get("files", ())
        return path.name not in self.digests or self.digests[path.name] != _digest(path)

    def hand_on(self, staging: Path, removed: Iterable[Path]) -> None:
        """Note in the new result.json its own records, and those of ours that stay beside them."""
        if not (result := read_result(staging)):
            return
        digests = self.digests
        if digests is None:
            listed = (p for p in self._folder.iterdir() if _holds_a_record(p) and p.is_file())
            digests = {path.name: _digest(path) for path in listed if not self.is_foreign(path)}
        staying = {path.name for path in {*self._folder.iterdir()}.difference(removed)}
        digests = {name: value for name, value in digests.items() if name in staying}
        digests |= {path.name: _digest(path) for path in staging.iterdir() if _holds_a_record(path)}
        text = json.dumps(result | {_DIGESTS: dict(sorted(digests.items()))}, indent=2)
        (staging / RESULT_FILE).write_text(text + "\n", encoding="utf-8")


def safe_name(name: str) -> str:
    return re.sub(r"[^\w.-]+", "_", name).strip("._")[-100:] or "record"


def default_folder(group: str, source: str) -> Path:
    return Path("out") / group / safe_name(Path(source).stem or Path(source).resolve().name)


def _refuse_foreign(folder: Path, paths: Iterable[Path]) -> None:
    if names := ", ".join(path.name for path in paths):
        raise InputError(
            f"--out {folder} would overwrite {names}, which cardiocore did not write, "
            "or which changed since; choose another folder"
        )


def check_folder(folder: Path, inputs: Collection[Path], names: Iterable[str]) -> None:
    """Refuse, before the work, a folder in which files of these names would do harm."""
    targets = [folder / name for name in (*names, RESULT_FILE)]
    refuse_to_overwrite(targets, inputs, f"--out {folder}")
    earlier = _Ownership(folder)
    # Such a folder may hold an unlisted file of ours, which shows only when it comes out the same.
    if earlier.digests is not None or not earlier.result:
        _refuse_foreign(folder, filter(earlier.is_foreign, targets))


def _outdated(
    folder: Path, staging: Path, earlier: _Ownership, inputs: Collection[Path]
) -> list[Path]:
    """What an earlier run wrote that would now pass for part of this one.

    That is any file of a run of the same kind, and the waveform of any run's failure.
    """
    before, now = earlier.result, read_result(staging)
    same_kind = now and all(before.get(key) == now.get(key) for key in _KIND)
    return [
        path
        for path in folder.iterdir()
        if path.name in before.get("files", ()) and path.is_file()
        if same_kind or ("failure" in now and path.suffix == ".fst")
        if not (staging / path.name).exists()
        if not (earlier.is_foreign(path) or same_file_among(path, inputs))
    ]


def _publish(staging: Path, folder: Path, inputs: Collection[Path]) -> None:
    names = sorted((path.name for path in staging.iterdir()), key=lambda name: name == RESULT_FILE)
    targets, earlier = [folder / name for name in names], _Ownership(folder)
    for path in targets:
        if path.is_dir():
            raise InputError(f"cannot write {path}: it is a folder")
    refuse_to_overwrite(targets, inputs, f"--out {folder}")
    foreign = filter(earlier.is_foreign, targets)
    _refuse_foreign(folder, (p for p in foreign if not filecmp.cmp(p, staging / p.name, False)))
    outdated = _outdated(folder, staging, earlier, inputs)
    earlier.hand_on(staging, outdated)
    for path in outdated:
        path.unlink()
    for path in targets:
        (staging / path.name).replace(path)


@contextmanager
def staged(
    folder: Path, inputs: Collection[Path] = (), names: Iterable[str] = ()
) -> Iterator[Path]:
    """A folder to write in, whose files move to `folder` if nothing goes wrong.

    None replaces one of the `inputs`, or a record that is not ours. For the `names` that are
    known beforehand, that is refused at once.
    """
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        staging = Path(tempfile.mkdtemp(prefix=".partial-", dir=folder))
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"cannot write to the folder {folder}: {cause}") from None
    try:
        check_folder(folder, inputs, names)
        yield staging
        _publish(staging, folder, inputs)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        with suppress(OSError):
            for path in created:
                path.rmdir()
