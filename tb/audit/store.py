"""Results that later runs reuse, filed under a digest of all that they depend on."""

import hashlib
import json
import tempfile
from pathlib import Path
from typing import Any

from cardiocore.models.cache import cache_dir


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def _path(key: str) -> Path:
    return cache_dir() / "verdicts" / f"{key}.json"


def recall(key: str) -> dict[str, Any] | None:
    try:
        return json.loads(_path(key).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None


def remember(key: str, facts: dict[str, Any]) -> None:
    path = _path(key)
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile("w", dir=path.parent, delete=False) as partial:
        json.dump(facts, partial)
    Path(partial.name).replace(path)
