"""`--require 'KEY>=VALUE'`."""

import math
import re
from collections.abc import Mapping
from typing import Any, Self

from cardiocore.models.errors import InputError
from cardiocore.models.signoff import COMPARISONS, Limit

_FORM = re.compile(rf"\s*([^<>=!]*[^<>=!\s])\s*({'|'.join(COMPARISONS)})\s*(\S+)\s*")
_PREFIX = re.compile(r"^(lead_)?scores\.", re.IGNORECASE)
_TRUTH = {"true": "1", "false": "0"}


class Requirement(Limit):
    """A limit of the user's, which does fail a run."""

    @classmethod
    def parse(cls, text: str) -> Self:
        if match := _FORM.fullmatch(text):
            try:
                limit = float(_TRUTH.get(match[3].lower(), match[3]))
            except ValueError:
                limit = math.nan
            if math.isfinite(limit):
                return cls(match[1], match[2], limit, "your --require")
        raise InputError(
            f"--require {text}: write it as 'KEY>=NUMBER', in quotes so that the shell keeps the >"
        )

    @property
    def name(self) -> str:
        """The key as result.json spells it, but for the case of a lead."""
        lead, dot, score = _PREFIX.sub("", self.key).rpartition(".")
        return lead + dot + score.lower()

    def __str__(self) -> str:
        return f"{self.key}{self.comparison}{self.value:.12g}"

    def value_in(self, result: Mapping[str, Any]) -> float:
        """KEY is a score, a number at the top of result.json, or LEAD.score. NaN if undefined."""
        numbers = {
            k: v for k, v in result.items() if isinstance(v, int | float) or k == "bit_exact"
        }
        numbers |= result["scores"]
        of_leads = {
            f"{lead}.{key}": value
            for lead, scores in result.get("lead_scores", {}).items()
            for key, value in scores.items()
        }
        for key, value in (numbers | of_leads).items():
            if key.lower() == self.name.lower():
                return math.nan if value is None else float(value)
        also = f", and for each lead such as {next(iter(of_leads))}" if of_leads else ""
        raise InputError(f"--require {self}: no such score; there are {', '.join(numbers)}{also}")
