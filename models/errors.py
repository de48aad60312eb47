"""Failures that the command line reports in one message, without a traceback."""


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
