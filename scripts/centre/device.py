"""The chip at the far end of a port: its registers, its models and the names of its leads."""

import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from cardiocore.models.analyse.gate import registers as gate
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.compress.descriptor import Descriptor, parse_descriptor
from cardiocore.models.compress.loading import coder_writes
from cardiocore.models.compress.payloads import PayloadError
from cardiocore.models.errors import InputError
from cardiocore.models.link.commands import Reply, read_messages, read_replies, write_messages
from cardiocore.models.link.packets import SEQUENCE_NUMBERS, Message, Packet, PacketType, frame
from cardiocore.models.records import STANDARD_LEADS, default_leads
from cardiocore.models.settings import Register
from cardiocore.models.soc.following import Deframer
from cardiocore.models.soc.registers import BEATCLASS_PAGE, CODER_PAGE, GATE_PAGE, on_page
from cardiocore.scripts.centre.port import Port
from cardiocore.scripts.centre.register_names import register
from cardiocore.scripts.output.terminal import Progress
from cardiocore.toolchain.pool import Report

LOADED, _LEAD_COUNT = register("BEATCLASS_LOADED"), register("LEAD_COUNT")
_DESCRIPTOR, _LENGTH = register("DESCRIPTOR"), register("DESCRIPTOR_LENGTH")
TRIES = 4
# The longest request with its reply, behind the longest packet.
_EXCHANGE_BITS = 10 * 2048
_BANK, _BAUD = register("BEATCLASS_BANK"), register("BAUD")


def descriptor_writes(descriptor: bytes) -> list[tuple[int, int]]:
    return [_LENGTH.write(0), *on_page(CODER_PAGE, coder_writes(descriptor, {}))]


class NoAnswerError(InputError):
    pass


def _answers(reply: Reply, request: Message, sequence: int) -> bool:
    """The addresses tell it from a late reply to an earlier program, which also counted from 0."""
    asked = request.words() if request.type == PacketType.REGISTER_READ else []
    as_asked = reply.refused or [address for address, _ in reply.values] == asked
    return (reply.sequence, reply.request_type) == (sequence, request.type) and as_asked


def _repeatable(writes: Iterable[tuple[int, int]]) -> list[Message]:
    """A request whose reply is lost is served twice, so none may change the bank half way."""
    runs: list[list[tuple[int, int]]] = [[]]
    for write in writes:
        if write[0] == _BANK.address:
            runs.append([])
        runs[-1].append(write)
    return [message for run in runs for message in write_messages(run)]


class Device:
    """A request is sent again until it is answered. `on_packet` gets every packet that comes."""

    def __init__(self, port: Port, timeout_s: float) -> None:
        self.port, self._timeout_s = port, timeout_s
        self.on_packet: Callable[[Packet], None] = lambda packet: None
        self._deframer, self._sequence = Deframer(), 0
        self._bytes = self._packets = 0

    def send(self, message: Message) -> int:
        """Once, with no reply awaited. Returns its sequence number."""
        sequence, self._sequence = self._sequence, (self._sequence + 1) % SEQUENCE_NUMBERS
        self.port.write(frame([message], sequence))
        return sequence

    def _await(self, request: Message, sequence: int) -> Reply | None:
        deadline = time.monotonic() + self._timeout_s + _EXCHANGE_BITS / self.port.baud
        answer = None
        while answer is None and time.monotonic() < deadline:
            data = self.port.read()
            self._bytes += len(data)
            for packet in self._deframer.feed(data):
                self._packets += 1
                self.on_packet(packet)
                with suppress(InputError):
                    replies = read_replies([packet])
                    answer = next((r for r in replies if _answers(r, request, sequence)), answer)
        return answer

    def _silence(self) -> NoAnswerError:
        if self._packets:
            hint = "packets come from it, so check the wire to its rx"
        elif self._bytes:
            hint = f"its bytes are no packets at {self.port.baud} baud, so check --baud"
        else:
            hint = "nothing came from it, so check its power, the cable and --baud"
        tried = f"{TRIES} tries of {self._timeout_s:g} s"
        return NoAnswerError(f"the chip on {self.port.path} did not answer in {tried}; {hint}")

    def _ask(self, request: Message) -> Reply:
        self._bytes = self._packets = 0
        sequence = self.send(request)
        for attempt in range(TRIES):
            if attempt:
                self.port.write(frame([request], sequence))
            if reply := self._await(request, sequence):
                if reply.refused:
                    raise InputError(f"the chip on {self.port.path} refused a request")
                return reply
        raise self._silence()

    def read(self, addresses: Iterable[int]) -> list[int]:
        replies = map(self._ask, read_messages(addresses))
        return [value for reply in replies for _, value in reply.values]

    def read_registers(self, *registers: Register) -> list[int]:
        return self.read(each.address for each in registers)

    def write(self, writes: Sequence[tuple[int, int]], progress: Report = lambda _: None) -> None:
        requests = _repeatable(writes)
        for done, request in enumerate(requests):
            progress(done / len(requests))
            self._ask(request)

    def change_baud(self, clocks_a_bit: int) -> None:
        """The chip replies at the new rate, so the port follows, and then asks what it is."""
        old_baud, (old_clocks,) = self.port.baud, self.read_registers(_BAUD)
        # Trying the rate first keeps the chip from going where the port cannot follow.
        self.port.baud = new_baud = max(round(old_baud * old_clocks / clocks_a_bit), 1)
        (request,) = write_messages([_BAUD.write(clocks_a_bit)])
        for _ in range(TRIES):
            self.port.baud = old_baud
            self.send(request)
            # The reply cannot be read, but it shows that the request has gone out.
            deadline = time.monotonic() + self._timeout_s
            while not self.port.read() and time.monotonic() < deadline:
                pass
            self.port.read(_EXCHANGE_BITS / min(old_baud, new_baud))
            self.port.baud = new_baud
            with suppress(NoAnswerError):
                if self.read_registers(_BAUD) == [clocks_a_bit]:
                    return
        raise NoAnswerError(f"the chip on {self.port.path} does not answer at {new_baud} baud")

    def load_beat_model(self, classifier: Classifier | None) -> None:
        """None leaves the beats unlabelled."""
        writes = on_page(BEATCLASS_PAGE, classifier.writes()) if classifier else [LOADED.write(0)]
        with Progress("loading") as progress:
            self.write(writes, progress)
        if classifier and self.read_registers(LOADED) != [1]:
            raise InputError(f"the chip on {self.port.path} has no beat classifier")

    def require_gate(self) -> None:
        """Without one its registers read 0, which is no level."""
        if not any(self.read_registers(*map(register, ("FIRST_LEVEL", "LAST_LEVEL")))):
            raise InputError(f"the chip on {self.port.path} has no gate: that takes GATE=1")

    def load_gate(self, setup: gate.Setup) -> None:
        """Every register is written, since the chip may hold an earlier model."""
        self.require_gate()
        scalars = [each.write(getattr(setup, each.name.lower())) for each in reversed(gate.SCALARS)]
        weights = [write for write in setup.writes() if write[0] >= gate.WEIGHT.address]
        self.write(on_page(GATE_PAGE, [gate.WEIGHTED.write(0), *weights, *scalars]))

    def read_descriptor(self) -> bytes:
        (length,) = self.read_registers(_LENGTH)
        addresses = (_DESCRIPTOR.write(0, at)[0] for at in range(min(length, _DESCRIPTOR.count)))
        return bytes(word & 0xFF for word in self.read(addresses))

    def lead_count(self, given: Sequence[str] | None = None) -> int:
        (count,) = self.read_registers(_LEAD_COUNT)
        if given and len(given) != count:
            raise InputError(f"the chip on {self.port.path} has {count} leads, not {len(given)}")
        return count

    def chip_leads(self, given: Sequence[str] | None) -> tuple[str, ...]:
        """Those given; else those that the chip names; else the usual ones."""
        count, named = self.lead_count(given), tuple(given or ())
        with suppress(PayloadError):
            named = named or parse_descriptor(self.read_descriptor(), count).leads
        return named or tuple(default_leads(STANDARD_LEADS, count))

    def name_leads(self, leads: Sequence[str]) -> None:
        self.lead_count(leads)
        self.write(descriptor_writes(Descriptor(tuple(leads)).to_bytes()))
