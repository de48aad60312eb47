"""Fonts for names in any script."""

import unicodedata
from contextlib import suppress

from matplotlib.font_manager import FontEntry, fontManager, get_font

_USUAL = "DejaVu Sans"
# It has a box for every letter.
_BOXES = "Last Resort"
_REGULAR = ("normal", 400)


def _regular_fonts() -> list[FontEntry]:
    fonts = (f for f in fontManager.ttflist if (f.style, f.weight) == _REGULAR)
    fonts = (font for font in fonts if _BOXES not in font.name)
    return sorted(fonts, key=lambda font: (font.name != _USUAL, "Sans" not in font.name, font.name))


def drawable(*texts: str) -> tuple[list[str], list[str]]:
    """The installed families that they need, and the texts with U+XXXX for what none has."""
    # Joiners and the like shape their neighbours, and need no glyph.
    missing = {letter for letter in "".join(texts) if unicodedata.category(letter) != "Cf"}
    families = [_USUAL]
    for entry in _regular_fonts():
        if not missing:
            break
        with suppress(OSError, RuntimeError):
            font = get_font(entry.fname)
            if found := {letter for letter in missing if font.get_char_index(ord(letter))}:
                families += [entry.name] * (entry.name not in families)
                missing -= found
    escaped = {ord(letter): f"<U+{ord(letter):04X}>" for letter in missing}
    return families, [text.translate(escaped) for text in texts]
