"""What people type: IDs, names and notes. It is stored as it is, and shown as harmless text."""

import re
import unicodedata
from collections.abc import Sequence

from cardiocore.models.errors import InputError
from cardiocore.models.records import canonical_lead

MOST_ID_LETTERS, MOST_NAME_LETTERS, MOST_NOTE_LETTERS = 64, 200, 100_000
# Between an ID and the centre or code that tells it from its namesakes.
AT = "@"
# Controls, line ends, and the marks that would turn the rest of a line around.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def one_line(text: str) -> str:
    return _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)


def folded(text: str) -> str:
    """The same for spellings that a reader would take for one ID."""
    return unicodedata.normalize("NFKC", text).casefold().strip()


def checked_text(what: str, text: str, most: int = MOST_NAME_LETTERS) -> str:
    if len(text) > most:
        raise InputError(f"{what} has {len(text)} characters, and may have {most}")
    try:
        text.encode()
    except UnicodeEncodeError:
        raise InputError(f"{what} is not valid text in this terminal's encoding") from None
    return text


def checked_id(what: str, text: str) -> str:
    """For a patient's ID or a centre's name, which must be typed again to find the patient."""
    text = checked_text(what, text.strip(), MOST_ID_LETTERS)
    if not text or AT in folded(text) or _UNSAFE.search(text):
        raise InputError(
            f"{what} cannot be '{one_line(text)}': it must not be empty, "
            f"or hold {AT} or a control character"
        )
    return text


def checked_leads(leads: Sequence[str]) -> tuple[str, ...]:
    """In their usual spelling."""
    names = tuple(checked_id("a lead's name", canonical_lead(lead)) for lead in leads)
    if len(set(map(folded, names))) < len(names):
        raise InputError(f"the leads {', '.join(names)} name one twice")
    return names
