"""Units of voltage and time, as files spell them."""

import re

_MV = {"": 1e3, "m": 1.0, "milli": 1.0, "u": 1e-3, "micro": 1e-3, "mikro": 1e-3}
_MV |= {"n": 1e-6, "nano": 1e-6}
_VOLTAGE = re.compile(
    r"(\d+\.?\d*(?:e-?\d+)?|\.\d+)?\*?(m|milli|u|micro|mikro|n|nano|)(?:v|volts?)",
)
_SECONDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "msec", "millis", "millisecond", "milliseconds"), 1e-3),
    **dict.fromkeys(("us", "usec", "micros", "microsecond", "microseconds"), 1e-6),
    **dict.fromkeys(("ns", "nsec", "nanosecond", "nanoseconds"), 1e-9),
    **dict.fromkeys(("min", "minute", "minutes"), 60.0),
    **dict.fromkeys(("hour", "hours"), 3600.0),
}
_IN_OTHER_SCRIPTS = {"мкв": "uv", "мв": "mv", "微伏": "uv", "毫伏": "mv", "мс": "ms"}
_UNCALIBRATED = ("", "-", "adu", "adc", "au", "a.u.", "count", "counts", "lsb", "raw", "no_units")


def millivolts_in(unit: str) -> float | None:
    """The millivolts in one of `unit` ("uV", "0.5 µV"), or None if it is not a voltage."""
    match = _VOLTAGE.fullmatch(_plain(unit))
    return (float(match[1] or 1) * _MV[match[2]] or None) if match else None


def seconds_in(unit: str) -> float | None:
    return _SECONDS.get(_plain(unit))


def is_uncalibrated(unit: str) -> bool:
    """Whether `unit` is absent, or only says that the values are a converter's counts."""
    return _plain(unit) in _UNCALIBRATED


def _plain(unit: str) -> str:
    # Folding the case turns the micro sign into a Greek mu.
    plain = "".join(unit.split()).casefold().replace("\N{GREEK SMALL LETTER MU}", "u")
    return _IN_OTHER_SCRIPTS.get(plain, plain)
