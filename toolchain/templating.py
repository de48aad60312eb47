"""Jinja as it is set up for Verilog, scripts and other plain text."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cardiocore.models.settings import Value


def verilog_literal(value: Value) -> str:
    return f'"{value}"' if isinstance(value, str) else str(value)


@cache
def text_templates(folder: Path) -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(folder),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters["literal"] = verilog_literal
    return jinja
