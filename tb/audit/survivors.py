"""Why no test can catch certain mutants."""

import json
from collections.abc import Iterable

from cardiocore.models.errors import InputError
from cardiocore.tb.audit.checkout import Checkout
from cardiocore.tb.audit.mutants import Identity, code_of, mutants_of

_TEXTS = ("file", "before", "after", "reason")


def _well_formed(entry: object) -> bool:
    return (
        isinstance(entry, dict)
        and all(isinstance(entry.get(key), str) and entry[key].strip() for key in _TEXTS)
        and isinstance(entry.get("occurrence", 1), int)
    )


def read_explanations(checkout: Checkout) -> dict[Identity, str]:
    path = checkout.root / checkout.survivors_file
    if not path.exists():
        return {}
    try:
        entries = json.loads(checkout.text(checkout.survivors_file))
    except ValueError as error:
        raise InputError(f"{path} is not JSON: {error}") from None
    if not isinstance(entries, list) or not all(map(_well_formed, entries)):
        raise InputError(f"{path} must list objects with {', '.join(_TEXTS)} as text")
    return {
        (e["file"], code_of(e["before"]), code_of(e["after"]), e.get("occurrence", 1)): e["reason"]
        for e in entries
    }


def outdated(checkout: Checkout, explained: Iterable[Identity]) -> list[Identity]:
    """Those whose line the RTL no longer has."""
    identities = list(explained)
    files = {file for file, *_ in identities} & {*checkout.rtl_files()}
    possible = {m.identity for file in files for m in mutants_of(file, checkout.text(file))}
    return [identity for identity in identities if identity not in possible]
