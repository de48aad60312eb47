"""Fills the templates of scripts and Verilog."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cardiocore.asic.cell_map import is_active_low, pin_of
from cardiocore.tb.harness.design import verilog_literal


TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, **context: object) -> str:
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters |= {"literal": verilog_literal, "pin": pin_of}
    jinja.tests["active_low"] = is_active_low
    return jinja.get_template(template).render(context)
