"""Fonts for names in any script."""

import unicodedata
from collections.abc import Iterator
from contextlib import suppress

from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font

_USUAL = "DejaVu Sans"


def _families() -> Iterator[str]:
    yield _USUAL
    # That one has a box for every letter.
    names = {font.name for font in fontManager.ttflist if "Last Resort" not in font.name}
    yield from sorted(names, key=lambda name: ("Sans" not in name, name))


def drawable(*texts: str) -> tuple[list[str], list[str]]:
    """The installed families that they need, and the texts with U+XXXX for what none has."""
    # Joiners and the like shape their neighbours, and need no glyph.
    missing = {letter for letter in "".join(texts) if unicodedata.category(letter) != "Cf"}
    families = [_USUAL]
    for family in _families():
        if not missing:
            break
        with suppress(OSError, RuntimeError, ValueError):
            font = get_font(findfont(FontProperties(family=[family]), fallback_to_default=False))
            if found := {letter for letter in missing if font.get_char_index(ord(letter))}:
                families += [family] * (family not in families)
                missing -= found
    spelt = {ord(letter): f"<U+{ord(letter):04X}>" for letter in missing}
    return families, [text.translate(spelt) for text in texts]
