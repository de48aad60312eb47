"""Loads the chip with a classifier's model, or the names of its leads."""

from collections.abc import Sequence
from contextlib import suppress

from cardiocore.models.analyse.gate import registers as gate
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.compress.descriptor import Descriptor, parse_descriptor
from cardiocore.models.compress.loading import coder_writes
from cardiocore.models.compress.payloads import PayloadError
from cardiocore.models.errors import InputError
from cardiocore.models.records import STANDARD_LEADS, default_leads
from cardiocore.models.soc.registers import BEATCLASS_PAGE, CODER_PAGE, GATE_PAGE, on_page
from cardiocore.scripts.centre.device import Device
from cardiocore.scripts.centre.register_names import register
from cardiocore.scripts.output.terminal import Progress

LOADED, LEAD_COUNT = register("BEATCLASS_LOADED"), register("LEAD_COUNT")
_DESCRIPTOR, _LENGTH = register("DESCRIPTOR"), register("DESCRIPTOR_LENGTH")


def load_beat_model(device: Device, classifier: Classifier | None) -> None:
    """None leaves the beats unlabelled."""
    writes = on_page(BEATCLASS_PAGE, classifier.writes()) if classifier else [LOADED.write(0)]
    with Progress("loading") as progress:
        device.write(writes, progress)
    if classifier and device.read_registers(LOADED) != [1]:
        raise InputError(f"the chip on {device.port.path} has no beat classifier")


def load_gate(device: Device, setup: gate.Setup) -> None:
    """Every register is written, since the chip may hold an earlier model."""
    scalars = [each.write(getattr(setup, each.name.lower())) for each in reversed(gate.SCALARS)]
    weights = [write for write in setup.writes() if write[0] >= gate.WEIGHT.address]
    device.write(on_page(GATE_PAGE, [gate.WEIGHTED.write(0), *weights, *scalars]))


def read_descriptor(device: Device) -> bytes:
    (length,) = device.read_registers(_LENGTH)
    addresses = (_DESCRIPTOR.write(0, index)[0] for index in range(min(length, _DESCRIPTOR.count)))
    return bytes(word & 0xFF for word in device.read(addresses))


def descriptor_writes(descriptor: bytes) -> list[tuple[int, int]]:
    return [_LENGTH.write(0), *on_page(CODER_PAGE, coder_writes(descriptor, {}))]


def lead_count(device: Device, given: Sequence[str] | None = None) -> int:
    (count,) = device.read_registers(LEAD_COUNT)
    if given and len(given) != count:
        raise InputError(f"the chip on {device.port.path} has {count} leads, not {len(given)}")
    return count


def chip_leads(device: Device, given: Sequence[str] | None) -> tuple[str, ...]:
    """Those given; else those that the chip names; else the usual ones."""
    count, named = lead_count(device, given), tuple(given or ())
    with suppress(PayloadError):
        named = named or parse_descriptor(read_descriptor(device), count).leads
    return named or tuple(default_leads(STANDARD_LEADS, count))


def name_leads(device: Device, leads: Sequence[str]) -> None:
    lead_count(device, leads)
    device.write(descriptor_writes(Descriptor(tuple(leads)).to_bytes()))
