"""Splits Verilog-2005 into tokens, with as much of their grammar as a one-line mutant needs."""

import re
from dataclasses import dataclass
from itertools import takewhile

_TOKEN = re.compile(
    r"""(?P<skipped> //[^\n]* | /\*.*?\*/ | \(\*(?!\)).*?\*\) | `(?:timescale|include)[^\n]* )
      | "[^"\n]*" | \d*'[sS]?[bodhBODH]\w+ | \d+\.\d+ | [\w$`]+
      | <<< | >>> | === | !== | << | >> | [<>=!]= | && | \|\| | \*\* | [+-]: | \S""",
    re.VERBOSE | re.DOTALL,
)
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
_DECLARATIONS = ("wire", "reg", "integer", "genvar", "localparam", "parameter", "input", "output")
_HEADERS = ("module", "function", "task")
# The library stops elaboration on a bad parameter by naming a module such as DEPTH_must_be_even.
_GUARD = "_must_"
# A wire so named only takes the bits that nothing reads, which satisfies Verilator's lint.
_UNUSED = "unused"


@dataclass
class Token:
    text: str
    start: int
    end: int
    # The brackets around it.
    depth: int
    # Whether it is the = or <= of an assignment.
    assigns: bool = False
    # The keyword, such as wire or assign, that began its statement.
    declares: str = ""
    # Whether it describes no behaviour, and so is never mutated.
    fixed: bool = False

    @property
    def ends_operand(self) -> bool:
        return self.text in _CLOSING or self.text[-1].isalnum() or self.text[-1] == "_"


def _split(text: str) -> list[Token]:
    tokens, depth = [], 0
    for match in _TOKEN.finditer(text):
        if not match["skipped"]:
            depth -= match[0] in _CLOSING
            tokens.append(Token(match[0], match.start(), match.end(), depth))
            depth += match[0] in _OPENING
    return tokens


def closing(tokens: list[Token], opening: int) -> int:
    depth = tokens[opening].depth
    return next(index for index in range(opening + 1, len(tokens)) if tokens[index].depth == depth)


def _mark_statements(tokens: list[Token]) -> None:
    """Headers are fixed, and so is a declaration up to its value."""
    keyword, assigned = "", False
    for token in tokens:
        if not token.depth:
            if token.text == ";":
                keyword, assigned = "", False
            elif token.text == "," and keyword:
                assigned = False
            elif token.text in ("=", "<=") and not assigned:
                token.assigns = assigned = True
            elif token.text in (*_DECLARATIONS, *_HEADERS, "assign") and not keyword:
                keyword = token.text
        token.declares = keyword
        token.fixed = keyword not in ("", "assign") and not assigned


def _fixed_span(tokens: list[Token], index: int) -> list[Token]:
    """Event lists, a loop's step (or it never ends), guards on parameters, and unused nets."""
    text = tokens[index].text
    if text == "@":
        bracketed = tokens[index + 1].text == "("
        return tokens[index : 1 + (closing(tokens, index + 1) if bracketed else index + 1)]
    if text == "for":
        end = closing(tokens, index + 1)
        return tokens[max(at for at in range(end) if tokens[at].text == ";") : end]
    if text.startswith(_UNUSED) and tokens[index].declares == "wire" and tokens[index + 1].assigns:
        return list(takewhile(lambda t: t.depth or t.text not in (",", ";"), tokens[index:]))
    if _GUARD in text:
        start = max((at for at in range(index) if tokens[at].text == "if"), default=index)
        return tokens[start:index]
    return []


def tokens_of(text: str) -> list[Token]:
    """`text` must compile."""
    tokens = _split(text)
    _mark_statements(tokens)
    for index in range(len(tokens)):
        for token in _fixed_span(tokens, index):
            token.fixed = True
    return tokens
