"""Download a record from PhysioNet."""

import os
import re
import tempfile
from contextlib import suppress
from http.client import HTTPException
from pathlib import Path, PurePosixPath
from urllib.error import HTTPError, URLError

from cardiocore.models.errors import InputError
from cardiocore.models.records.formats import EDF_SUFFIXES, HEADER_SUFFIX
from cardiocore.models.records.leads import STANDARD_LEADS
from cardiocore.models.records.wfdb_header import NO_FILE, Header, parse_header

DEFAULT_URL = "https://physionet.org/files"
TIMEOUT_S = 20
# Pinned, so that a name always means the same samples. Other databases are named with a version.
VERSIONS = {
    "aami-ec13": "1.0.0",
    "incartdb": "1.0.0",
    "ludb": "1.0.1",
    "mitdb": "1.0.0",
    "nstdb": "1.0.0",
    "ptb-xl": "1.0.3",
    "ptbdb": "1.0.0",
    "qtdb": "1.0.0",
}
# The annotation files that come with a record, where it has them.
ANNOTATORS = {
    "incartdb": ("atr",),
    "ludb": tuple(lead.lower() for lead in STANDARD_LEADS),
    "mitdb": ("atr",),
    "nstdb": ("atr",),
    "qtdb": ("atr", "q1c"),
}

_PLAIN_NAME = re.compile(r"\w[-\w.+]*", re.ASCII)
_VERSION = re.compile(r"\d+\.\d+(?:\.\d+)?")
_BLOCK_BYTES = 1 << 16


class _AbsentError(InputError):
    pass


def is_name(source: str) -> bool:
    """Whether this is DATABASE/RECORD for a known database, or DATABASE/VERSION/RECORD."""
    parts = source.split("/")
    if len(parts) < 2 or not all(map(_PLAIN_NAME.fullmatch, parts)):
        return False
    return len(parts) > 2 if _VERSION.fullmatch(parts[1]) else parts[0] in VERSIONS


def fetch(name: str, root: Path) -> Path:
    """The record's main file under `root`, downloaded unless it is there already.

    Files appear only once all have arrived, the main one last, so its presence means all is well.
    """
    if not is_name(name):
        raise InputError(
            f"{name!r} is not a PhysioNet name: use DATABASE/RECORD for {', '.join(VERSIONS)}, "
            "and DATABASE/VERSION/RECORD for the others"
        )
    relative = PurePosixPath(name)
    if relative.suffix not in EDF_SUFFIXES:
        relative = PurePosixPath(re.sub(r"\.(hea|dat)$", "", name) + HEADER_SUFFIX)
    target = root / relative
    try:
        if not target.is_file():
            url = _folder_url(relative)
            root.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=root, prefix=".") as staging:
                files = _download_record(url, relative, Path(staging))
                target.parent.mkdir(parents=True, exist_ok=True)
                for file in reversed(files):
                    file.replace(target.parent / file.name)
    except OSError as error:
        raise InputError(f"cannot save {name} in {root}: {error.strerror or error}") from error
    return target


def _folder_url(relative: PurePosixPath) -> str:
    base = os.environ.get("PHYSIONET_URL") or DEFAULT_URL
    if not base.startswith(("http://", "https://")):
        raise InputError(f"nothing is downloaded while PHYSIONET_URL ({base}) is not an HTTP URL")
    database, *folders = relative.parent.parts
    if not (folders and _VERSION.fullmatch(folders[0])):
        folders.insert(0, VERSIONS[database])
    return "/".join([base.rstrip("/"), database, *folders])


def _download_record(url: str, main: PurePosixPath, staging: Path) -> list[Path]:
    names = [main.name]
    for name in names:  # Each header adds the files that it names.
        _download(f"{url}/{name}", staging / name)
        if name.endswith(HEADER_SUFFIX):
            header = parse_header(Path(name), (staging / name).read_bytes())
            names += [file for file in _files_named(header) if file not in names]
    for extension in ANNOTATORS.get(main.parts[0], ()):
        with suppress(_AbsentError):
            name = f"{main.stem}.{extension}"
            _download(f"{url}/{name}", staging / name)
            names.append(name)
    return [staging / name for name in names]


def _files_named(header: Header) -> list[str]:
    files = [signal.file for signal in header.signals if signal.file != NO_FILE]
    files += [part.name + HEADER_SUFFIX for part in header.segments if part.name != NO_FILE]
    for file in files:
        if not _PLAIN_NAME.fullmatch(file):
            raise InputError(f"{header.path} names {file!r}, which is not a file in its folder")
    return list(dict.fromkeys(files))


def _download(url: str, path: Path) -> None:
    from urllib.request import urlopen

    from tqdm import tqdm

    try:
        with urlopen(url, timeout=TIMEOUT_S) as response, path.open("wb") as file:
            size = response.length
            with tqdm(desc=path.name, total=size, unit="B", unit_scale=True, leave=False) as bar:
                while block := response.read(_BLOCK_BYTES):
                    bar.update(file.write(block))
            received = file.tell()
    except HTTPError as error:
        error.close()
        if error.code == 404:
            raise _AbsentError(f"{url} does not exist") from error
        raise InputError(f"{url} answers {error.code} {error.reason}") from error
    except (URLError, HTTPException, TimeoutError, ConnectionError, ValueError) as error:
        cause = getattr(error, "reason", error)
        raise InputError(f"cannot download {url}: {cause}") from error
    if size is not None and received != size:
        raise InputError(f"the download of {url} stopped after {received} of {size} bytes")
