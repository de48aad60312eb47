"""Failures that the command line reports in one message, without a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(Exception):
    """A record, a stream or an option cannot be used. The message names the cause."""


class MissingRecordError(InputError):
    """A record or a database is nowhere to be found."""


class ToolError(Exception):
    """A simulator or another tool is missing, too old, or failed."""


class MissingToolError(ToolError):
    """No suitable version of a tool is installed."""


class RtlError(Exception):
    """The RTL hung, drove X, broke a handshake or put out something unreadable."""


@contextmanager
def blamed_on_the_rtl() -> Iterator[None]:
    """For reading what a simulation put out: if that is bad input, the fault is the RTL's."""
    try:
        yield
    except InputError as error:
        raise RtlError(str(error)) from None
