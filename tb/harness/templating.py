"""Jinja as it is set up for Verilog, scripts and other plain text."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cardiocore.tb.harness.design import verilog_literal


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
