"""The decap cells of a layout. LibreLane's metrics count them as fill, though they leak."""

import re
from collections import Counter
from collections.abc import Mapping
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from cardiocore.scripts.comparison.run import Figure, read_text

DECAP_KEYS = ("decap_cells", "decap_leakage_uw")
# An instance of a cell with a name like sg13g2_decap_8 or gf180mcu_fd_sc_mcu7t5v0__fillcap_4.
_INSTANCE = re.compile(r"^\s*(\w*(?:decap|fillcap)\w*)\s+\S+\s*\(", re.MULTILINE | re.IGNORECASE)


def _leakage_uw(counts: Counter[str], settings: Mapping[str, Any]) -> Figure:
    """At the run's default corner. Undefined unless the Liberty files that it names are here."""
    # Importing the reader takes longer than a whole comparison.
    from cardiocore.asic.liberty import read_liberty

    corner, by_corner = str(settings.get("DEFAULT_CORNER")), settings.get("LIB") or {}
    paths = [Path(p) for key, files in by_corner.items() if fnmatchcase(corner, key) for p in files]
    cells = {n: cell for p in paths if p.is_file() for n, cell in read_liberty(p).cells.items()}
    if not counts.keys() <= cells.keys():
        return None
    return sum(count * cells[name].leakage for name, count in counts.items())


def decap_figures(netlist: Path, settings: Mapping[str, Any]) -> dict[str, Figure]:
    counts = Counter(_INSTANCE.findall(read_text(netlist)))
    leakage_uw = _leakage_uw(counts, settings) if counts else 0.0
    return dict(zip(DECAP_KEYS, (counts.total(), leakage_uw), strict=True))
