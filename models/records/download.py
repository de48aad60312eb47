"""Fetch named PhysioNet records into a folder that can serve as ECG_DATA."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.records.physionet import fetch


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m cardiocore.models.records.download", description=__doc__
    )
    parser.add_argument("--into", type=Path, required=True, metavar="DIR")
    parser.add_argument("names", nargs="+", metavar="NAME", help="such as mitdb/100")
    options = parser.parse_args(arguments)
    try:
        for name in options.names:
            print(fetch(name, options.into))
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
