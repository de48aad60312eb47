"""What `--set NAME=VALUE` can name: a Verilog parameter, a register, or a choice of the host."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from cardiocore.models.errors import InputError

Value = int | float | str
Settings = Mapping[str, Value]


@dataclass(frozen=True)
class Interval:
    """The real numbers from `low` to `high`, both included."""

    low: float
    high: float


@dataclass(frozen=True)
class Text:
    """Whatever the user types, in its own case, such as a path. `form` describes it."""

    form: str


Allowed = range | Interval | Text | tuple[int, ...] | tuple[str, ...]


@dataclass(frozen=True)
class Parameter:
    """A Verilog parameter of the core's top module."""

    name: str
    default: int | str
    allowed: Allowed
    doc: str


@dataclass(frozen=True)
class Option:
    """A choice that the host makes, such as which preset to load."""

    name: str
    default: Value
    allowed: Allowed
    doc: str


@dataclass(frozen=True)
class Register:
    """An APB register, or `count` of them four bytes apart.

    `reset` is None where there is no fixed value, as in SRAM. Writing a one clears a w1c bit.
    """

    name: str
    address: int
    bits: int
    reset: int | None
    doc: str
    access: Literal["rw", "ro", "wo", "w1c"] = "rw"
    signed: bool = False
    count: int = 1
    limits: range | None = None

    @property
    def allowed(self) -> range:
        if self.limits is not None:
            return self.limits
        low = -(1 << (self.bits - 1)) if self.signed else 0
        return range(low, low + (1 << self.bits))

    def value(self, settings: Settings) -> int:
        """What it holds once `settings` are written."""
        return int(settings.get(self.name, self.reset or 0))

    def write(self, value: int, index: int = 0) -> tuple[int, int]:
        """The (address, bus word) that stores `value`."""
        return self.address + 4 * index, value & ((1 << self.bits) - 1)


def describe(allowed: Allowed) -> str:
    if isinstance(allowed, range):
        return f"a whole number from {allowed.start} to {allowed[-1]}"
    if isinstance(allowed, Interval):
        return f"a number from {allowed.low:g} to {allowed.high:g}"
    if isinstance(allowed, Text):
        return allowed.form
    return "one of " + ", ".join(map(str, allowed))


def parse_value(name: str, given: Value, allowed: Allowed) -> Value:
    text = str(given).strip().strip("\"'").lower()
    try:
        if isinstance(allowed, Text):
            if text:
                return str(given).strip()
        elif isinstance(allowed, Interval):
            if allowed.low <= float(text) <= allowed.high:
                return float(text)
        elif isinstance(allowed, range):
            number = int(text, 16 if "x" in text else 10)
            if number in allowed:
                return number
        else:
            return {str(choice).lower(): choice for choice in allowed}[text]
    except (ValueError, KeyError):
        pass
    raise InputError(f"{name}={given}: {name} must be {describe(allowed)}")


def resolve(
    owner: str, known: Iterable[Parameter | Option | Register], given: Settings
) -> dict[str, Value]:
    """Check `given` and add the defaults. A register appears only if it was given."""
    settable = {
        item.name: item
        for item in known
        if not isinstance(item, Register) or (item.access == "rw" and item.count == 1)
    }
    settings: dict[str, Value] = {
        name: item.default for name, item in settable.items() if not isinstance(item, Register)
    }
    for typed, value in given.items():
        name = typed.strip().upper()
        if name not in settable:
            raise InputError(f"{owner} has no setting {typed}; it has {', '.join(settable)}")
        settings[name] = parse_value(name, value, settable[name].allowed)
    return settings
