"""Fills the generators' templates."""

import json
from pathlib import Path

from cardiocore.toolchain.templating import text_templates

NOTICE = "Written by `make generate` from the core descriptions in models/. Do not edit."


def render(template: str, **context: object) -> str:
    jinja = text_templates(Path(__file__).with_name("templates"))
    jinja.filters["yaml_string"] = json.dumps
    return jinja.get_template(template).render(context, notice=NOTICE)
