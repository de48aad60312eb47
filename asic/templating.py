"""Fills the templates of scripts and Verilog."""

from pathlib import Path

from cardiocore.asic.cell_map import is_active_low, pin_of
from cardiocore.toolchain.templating import text_templates

TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, **context: object) -> str:
    jinja = text_templates(TEMPLATES)
    jinja.filters["pin"] = pin_of
    jinja.tests["active_low"] = is_active_low
    return jinja.get_template(template).render(context)
