"""Where a study or a user's script finds the job pool."""

from cardiocore.toolchain.pool import in_parallel

__all__ = ["in_parallel"]
