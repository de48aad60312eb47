"""Every mutant of a Verilog file: a copy with a fault in one line."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from cardiocore.tb.audit.tokens import Token, closing, tokens_of

KINDS = (
    "arithmetic",
    "comparison",
    "logic",
    "constant",
    "condition",
    "dropped assignment",
    "dropped negation",
    "stuck at 0",
)
_SWAPS = {
    "arithmetic": {"+": "-", "-": "+", "*": "+", "/": "*", "<<": ">>", ">>": "<<"}
    | {"<<<": ">>>", ">>>": ">>"},
    "comparison": {"==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">"},
    "logic": {"&&": "||", "||": "&&", "&": "|", "|": "&", "^": "|"},
}
_NEGATIONS = ("!", "~", "-")
_RADIX = {"b": 2, "o": 8, "d": 10, "h": 16}
_SIZED = re.compile(r"(\d*'s?([bodh]))([\da-f_]*)([\da-f])", re.IGNORECASE)
_NETS = ("assign", "wire")

Identity = tuple[str, str, str, int]
# A mutant's kind, and the text that replaces a span of the file.
_Edit = tuple[str, int, int, str]


@dataclass(frozen=True)
class Mutant:
    file: str
    line: int
    kind: str
    before: str
    after: str
    # Counts from 1 among the file's lines that read the same.
    occurrence: int

    @property
    def identity(self) -> Identity:
        """The same after an edit elsewhere in the file."""
        return self.file, self.before, self.after, self.occurrence


def _other_number(text: str) -> str | None:
    """A sized number gets its lowest bit flipped. A plain one goes down, or from 0 to 1."""
    if text.isdecimal():
        return str(abs(int(text) - 1))
    if sized := _SIZED.fullmatch(text):
        return f"{sized[1]}{sized[3]}{int(sized[4], _RADIX[sized[2].lower()]) ^ 1:X}"
    return None


def _target_start(tokens: list[Token], assignment: int) -> int:
    """The first token of what is assigned: a name with its selects, or a concatenation."""
    index = assignment - 1
    while tokens[index].depth or tokens[index].text in ("[", "]", "}"):
        index -= 1
    return index


def _assignment_edits(tokens: list[Token], index: int) -> Iterator[_Edit]:
    end = next(token for token in tokens[index:] if not token.depth and token.text in (";", ","))
    if tokens[index].declares in _NETS:
        yield "stuck at 0", tokens[index + 1].start, end.start, "0"
    elif not tokens[index].declares:
        yield "dropped assignment", tokens[_target_start(tokens, index)].start, end.start, ""


def _bracket_edits(tokens: list[Token], index: int, text: str) -> Iterator[_Edit]:
    start, end = tokens[index].end, tokens[closing(tokens, index)].start
    before_name, name = tokens[index - 2 : index]
    if name.text == "if":
        for condition in ("1'b1", "1'b0", f"!({text[start:end]})"):
            yield "condition", start, end, condition
    elif before_name.text == "." and name.text.islower() and name.text != "clk" and start < end:
        yield "stuck at 0", start, end, "0"


def _edits(text: str) -> Iterator[_Edit]:
    tokens = tokens_of(text)
    for index, token in enumerate(tokens):
        if token.fixed:
            continue
        if token.assigns:
            yield from _assignment_edits(tokens, index)
        elif token.text == "(":
            yield from _bracket_edits(tokens, index, text)
        elif number := _other_number(token.text):
            yield "constant", token.start, token.end, number
        elif token.text in _NEGATIONS and not tokens[index - 1].ends_operand:
            yield "dropped negation", token.start, token.end, ""
        else:
            for kind, swaps in _SWAPS.items():
                if token.text in swaps:
                    yield kind, token.start, token.end, swaps[token.text]


def code_of(line: str) -> str:
    """Without its comment and its alignment, which may change at no cost to a mutant's identity."""
    return " ".join(line.partition("//")[0].split())


def mutants_of(file: str, text: str) -> list[Mutant]:
    lines = text.split("\n")
    seen: Counter[str] = Counter()
    occurrences = []
    for code in map(code_of, lines):
        seen[code] += 1
        occurrences.append(seen[code])
    found = {}
    for kind, start, end, replacement in _edits(text):
        if "\n" not in text[start:end]:
            row, column = text.count("\n", 0, start), start - text.rfind("\n", 0, start) - 1
            line = lines[row]
            changed = line[:column] + replacement + line[column + end - start :]
            mutant = Mutant(file, row + 1, kind, code_of(line), code_of(changed), occurrences[row])
            if mutant.after != mutant.before:
                found[mutant.identity] = mutant
    return list(found.values())


def mutated(text: str, mutant: Mutant) -> str:
    lines = text.split("\n")
    lines[mutant.line - 1] = mutant.after
    return "\n".join(lines)
