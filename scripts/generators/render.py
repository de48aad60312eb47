"""Fills the generators' templates."""

import json
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

NOTICE = "Written by `make generate` from the core descriptions in models/. Do not edit."


def render(template: str, **context: object) -> str:
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters["yaml_string"] = json.dumps
    return jinja.get_template(template).render(context, notice=NOTICE)
