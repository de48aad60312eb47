"""The bit-true model of event mode: which of the coder's messages are sent."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import accumulate

from cardiocore.models.analyse.rules.table import STATUS_MS as SLOT
from cardiocore.models.compress.payloads import Block, parse
from cardiocore.models.link.packets import Message, PacketType

BEFORE_SLOTS = 4
# A position bears on so many samples before it.
_REACH = 512
_RULES_DELAY = 1360


@dataclass(frozen=True)
class Selector:
    history_bytes: int
    baseline_delay: int
    after_slots: int
    gate_events: bool

    @property
    def ahead(self) -> int:
        """By so many slots, events are known ahead of the coder's input."""
        of_rules = (self.baseline_delay - _RULES_DELAY) // SLOT
        return min(of_rules, 0) if self.gate_events else of_rules

    @property
    def _most_messages(self) -> int:
        """Each of the selector's queues holds one more than its depth."""
        return max(self.history_bytes // 256, 8) + 1

    def _can_wait(self, queue: Sequence[Message], stops: Sequence[int], last_slot: int) -> bool:
        """Whether its oldest message is still in the buffer once the events are known."""
        filled = accumulate(1 + len(message.payload) for message in queue)
        return any(
            total <= self.history_bytes + 1
            and (message.type == PacketType.END or stop // SLOT + self.ahead > last_slot)
            for message, stop, total in zip(queue, stops, filled, strict=True)
        )

    def select(self, messages: Sequence[Message], event_slots: Set[int]) -> Iterator[Message]:
        """Of one recording."""
        payloads = map(parse, messages)
        stops = list(accumulate(p.count if isinstance(p, Block) else 0 for p in payloads))
        undescribed = True
        for index, message in enumerate(messages):
            wanted = undescribed or message.type == PacketType.END
            if message.type == PacketType.COMPRESSED:
                first = (stops[index - 1] - _REACH) // SLOT - self.after_slots
                last = stops[index] // SLOT + BEFORE_SLOTS
                queued = slice(index, index + self._most_messages)
                wanted = not (
                    event_slots.isdisjoint(range(first, last + 1))
                    and self._can_wait(messages[queued], stops[queued], last)
                )
            if wanted:
                undescribed = message.type == PacketType.COMPRESSED
                yield message
