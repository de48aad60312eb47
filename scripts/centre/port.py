"""The serial port to the chip. One program holds it at a time."""

import errno
import os
import termios
import time
from contextlib import AbstractContextManager
from pathlib import Path

import serial

from cardiocore.models.errors import InputError

_READ_SECONDS = 0.02
_WRITE_SECONDS = 10
# pyserial lets the last two through when a port vanishes.
_FAILURES = (serial.SerialException, OSError, termios.error)
_CAUSES = {
    errno.ENOENT: "there is no such port",
    errno.EACCES: "permission is denied (on Linux, join the group dialout)",
    **dict.fromkeys(
        (errno.EAGAIN, errno.EBUSY),
        "another program holds it. Stop that first; `cardiocore device play` receives by itself",
    ),
}


class PortError(InputError):
    """The port cannot be opened, or has gone."""


class Port(AbstractContextManager["Port"]):
    def __init__(self, path: Path, baud: int) -> None:
        self.path = path
        if path.exists() and not path.is_char_device():
            raise PortError(f"{path} is not a serial port")
        self._serial = serial.Serial(
            baudrate=baud, timeout=_READ_SECONDS, write_timeout=_WRITE_SECONDS, exclusive=True
        )
        self._serial.port = str(path)
        self.reopen()

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._serial.close()

    def reopen(self) -> None:
        self.close()
        try:
            self._serial.open()
        except (*_FAILURES, ValueError) as error:
            number = getattr(error, "errno", None)
            cause = _CAUSES.get(number, os.strerror(number)) if number else error
            raise PortError(f"cannot open {self.path}: {cause}") from None

    @property
    def can_return(self) -> bool:
        """A pseudo-terminal's own name passes to whichever is opened next."""
        return self.path.absolute().parent != Path("/dev/pts")

    @property
    def baud(self) -> int:
        return int(self._serial.baudrate)

    @baud.setter
    def baud(self, baud: int) -> None:
        try:
            self._serial.baudrate = baud
        except (*_FAILURES, ValueError):
            raise PortError(f"{self.path} cannot run at {baud} baud") from None

    def _gone(self) -> PortError:
        return PortError(f"{self.path} has gone: it was unplugged, or closed at its other end")

    def read(self, seconds: float = 0) -> bytes:
        """All that comes in that time; with none, the first that comes within a moment."""
        data, deadline = b"", time.monotonic() + seconds
        try:
            while True:
                # Asked for more than is there, pyserial drops what it has if the port then fails.
                data += self._serial.read(max(self._serial.in_waiting, 1))
                if time.monotonic() >= deadline:
                    return data
        except _FAILURES:
            if data:
                return data
            raise self._gone() from None

    def write(self, data: bytes) -> None:
        try:
            self._serial.write(data)
        except serial.SerialTimeoutException:
            raise PortError(f"{self.path} took no byte for {_WRITE_SECONDS} s") from None
        except _FAILURES:
            raise self._gone() from None
