"""What can be told of a Verilog file without a compiler."""

import re
from pathlib import Path

from cardiocore.models.errors import InputError

_COMMENT = re.compile(r"//[^\n]*|/\*.*?\*/", re.DOTALL)


def code_of(path: Path, what: str = "RTL file") -> str:
    try:
        return _COMMENT.sub(" ", path.read_text(encoding="utf-8", errors="replace"))
    except OSError as error:
        raise InputError(f"cannot read the {what} {path}: {error.strerror}") from None


def modules_in(path: Path, what: str = "RTL file", keyword: str = "module") -> list[str]:
    return re.findall(rf"\b(?:{keyword})\s+(\w+)", code_of(path, what))


def refuse_includes(path: Path) -> None:
    """Builds are cached by the text of their sources, so an edited header would go unseen."""
    if included := re.search(r"`include\b[ \t]*\S*", code_of(path)):
        raise InputError(
            f"{path} has {included[0]}; no includes are followed, so paste that text in"
        )
