"""Functions that only work out constants. They run in the compiler, where nothing counts them."""

from cardiocore.tb.audit.tokens import Token, tokens_of

_CONSTANTS = ("localparam", "parameter")


def _functions(tokens: list[Token]) -> dict[str, range]:
    """The tokens of each, by its name."""
    found = {}
    texts = [token.text for token in tokens]
    for start in (index for index, text in enumerate(texts) if text == "function"):
        ports = next(at for at in range(start, len(tokens)) if _opens_ports(tokens[at]))
        found[texts[ports - 1]] = range(start, texts.index("endfunction", start) + 1)
    return found


def _opens_ports(token: Token) -> bool:
    return token.text in ("(", ";") and not token.depth


def elaboration_lines(text: str) -> set[int]:
    """The lines of functions that are called, but only for parameters or by other such ones."""
    tokens = tokens_of(text)
    functions = _functions(tokens)
    calls = {
        name: [at for at, token in enumerate(tokens) if token.text == name and at not in span]
        for name, span in functions.items()
    }
    constant: set[int] = {at for at, token in enumerate(tokens) if token.declares in _CONSTANTS}
    lines: set[int] = set()
    while ready := [name for name, places in calls.items() if places and constant >= {*places}]:
        for name in ready:
            del calls[name]
            span = functions[name]
            constant.update(span)
            first, last = (text.count("\n", 0, tokens[at].start) + 1 for at in (span[0], span[-1]))
            lines.update(range(first, last + 1))
    return lines
