"""What a job's outcome depends on: our source, the tools, the record and any model file."""

import hashlib
import os
import platform
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import requires, version
from pathlib import Path
from typing import Self

from cardiocore.models.core import RTL_ROOT
from cardiocore.models.records.sources import as_path, places, record_file
from cardiocore.models.settings import Settings
from cardiocore.scripts.output.guard import files_of_record
from cardiocore.toolchain.tools import find_tool

SOURCE_ROOT = RTL_ROOT.parent
COMMITTED_SUITES = SOURCE_ROOT / "tb" / "regress"
_PACKAGES = ("models", "rtl", "scripts", "tb", "toolchain")
_LITTER = re.compile(r"__pycache__|\..*|.*~")
_PACKAGE_NAME = re.compile(r"[\w.-]+")


def _written_ns(path: Path) -> int | None:
    try:
        return path.stat().st_ctime_ns
    except OSError:
        return None


@dataclass(frozen=True)
class Snapshot:
    """`contents` has a digest or a version under each name, which is the same on any machine."""

    contents: Mapping[str, str]
    written_ns: Mapping[Path, int | None]

    @classmethod
    def of(cls, files: Mapping[str, Path]) -> Self:
        written_ns = {path: _written_ns(path) for path in files.values()}
        contents = {}
        for name, path in files.items():
            # A job that needs an unreadable file says so itself.
            with suppress(OSError), path.open("rb") as file:
                contents[name] = hashlib.file_digest(file, "sha256").hexdigest()
        return cls(contents, written_ns)

    def __or__(self, other: "Snapshot") -> "Snapshot":
        return Snapshot(
            {**self.contents, **other.contents}, {**self.written_ns, **other.written_ns}
        )

    @property
    def digest(self) -> str:
        return hashlib.sha256(ascii(sorted(self.contents.items())).encode()).hexdigest()

    def rewritten(self) -> Path | None:
        """A file that has been written since, even if it was then put back as it was."""
        return next((path for path, ns in self.written_ns.items() if _written_ns(path) != ns), None)


def _source_files() -> Iterator[Path]:
    for package in _PACKAGES:
        for folder, subfolders, names in os.walk(SOURCE_ROOT / package):
            subfolders[:] = [name for name in subfolders if not _LITTER.fullmatch(name)]
            if Path(folder) != COMMITTED_SUITES:
                yield from (Path(folder, name) for name in names if not _LITTER.fullmatch(name))


def _versions() -> dict[str, str]:
    needs = [_PACKAGE_NAME.match(line) for line in requires("cardiocore") or () if ";" not in line]
    return {
        "Verilator": find_tool("verilator").version,
        "Python": platform.python_version(),
        **{need[0]: version(need[0]) for need in needs if need},
    }


def installation() -> Snapshot:
    files = {path.relative_to(SOURCE_ROOT).as_posix(): path for path in _source_files()}
    versions = {f"version of {name}": number for name, number in _versions().items()}
    return Snapshot.of(files) | Snapshot(versions, {})


def record(source: str) -> Snapshot:
    """Empty if the record is not at hand: nothing is downloaded."""
    main = next(filter(None, map(record_file, places(source))), None)
    if main is None:
        return Snapshot.of({})
    files = files_of_record(main)
    return Snapshot.of({f"{os.path.relpath(p, main.parent)} of record {source}": p for p in files})


def named_files(settings: Settings) -> Snapshot:
    """Those that settings name, such as a model."""
    files = {}
    for name, value in settings.items():
        with suppress(OSError, ValueError):
            if isinstance(value, str) and as_path(value).is_file():
                files[f"{name} file {value}"] = as_path(value)
    return Snapshot.of(files)
