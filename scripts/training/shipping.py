"""What the commands that train a core's weights share."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Mapping
from pathlib import Path

from cardiocore.models.errors import InputError


def add_out_option(parser: ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: the shipped files")


def ship(make_texts: Callable[[], Mapping[Path, str]], out: Path | None) -> int:
    """Write the texts over the shipped files, or into `out`. Returns the exit status."""
    try:
        for shipped, text in make_texts().items():
            path = out / shipped.name if out else shipped
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
            print(f"wrote {path}")
    except (InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0
