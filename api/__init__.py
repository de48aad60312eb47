"""ECG silicon cores in Verilog, and a bench that scores them on real records."""

from importlib import import_module
from typing import TYPE_CHECKING

from cardiocore.models.errors import (
    InputError,
    MissingRecordError,
    MissingToolError,
    RtlError,
    ToolError,
)

__all__ = [
    "InputError",
    "MissingRecordError",
    "MissingToolError",
    "RtlError",
    "Run",
    "ToolError",
    "simulate",
]
__version__ = "0.1.0"

if TYPE_CHECKING:
    from cardiocore.scripts.scoring.simulation import Run, simulate
else:
    # Every command and every simulator imports this file, and few of them need NumPy and SciPy.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'cardiocore' has no attribute {name!r}")
        return getattr(import_module("cardiocore.scripts.scoring.simulation"), name)
