"""Rewrites the committed files that follow from the core descriptions: `make generate`."""

from collections.abc import Callable
from pathlib import Path

from cardiocore.scripts.generators.c_header import register_header
from cardiocore.scripts.generators.fusesoc import core_files

GENERATORS: tuple[Callable[[], dict[Path, str]], ...] = (core_files, register_header)


def generated_files() -> dict[Path, str]:
    return {path: text for generator in GENERATORS for path, text in generator().items()}


def main() -> None:
    for path, text in generated_files().items():
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
            print(f"wrote {path}")


if __name__ == "__main__":
    main()
