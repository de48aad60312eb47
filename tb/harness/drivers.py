"""cocotb-bus drivers and monitors that work every cycle. A transfer is a (data, id, last) tuple."""

import random
from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import ClassVar

import numpy as np
from cocotb.triggers import RisingEdge
from cocotb.types import LogicArray
from cocotb_bus.drivers import BusDriver
from cocotb_bus.monitors import BusMonitor

from cardiocore.models.errors import RtlError
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.control import Apb, Handle, read, reset, start

__all__ = ["Apb", "Handle", "StreamDriver", "StreamMonitor", "read", "reset", "start"]

Transfer = tuple[int, int, int]
_PAYLOAD = ("tdata", "tid", "tlast")


def rows_of(stream: Transfers) -> list[Transfer]:
    return list(zip(stream.data.tolist(), stream.ids.tolist(), stream.last.tolist(), strict=True))


def transfers_of(rows: Sequence[Transfer]) -> Transfers:
    data, ids, last = np.array(rows, dtype=np.int64).reshape(-1, 3).T
    return Transfers(data, ids, last.astype(bool))


def pauses(share: float, rng: random.Random) -> Iterator[bool]:
    """For each cycle, whether to pause: `share` of them, in runs from one cycle to hundreds."""
    while True:
        longest = 1 << min(rng.randrange(9), rng.randrange(9))
        yield from repeat(rng.random() < share, rng.randint(1, longest))


class StreamDriver(BusDriver):
    """Sends the transfers given to `append` or `send`, with X on the bus between them."""

    _signals: ClassVar = ["tdata", "tvalid", "tready"]
    _optional_signals: ClassVar = ["tid", "tlast"]

    def __init__(
        self, dut: Handle, name: str = "s_axis", *, gaps: float = 0, seed: int = 0
    ) -> None:
        super().__init__(dut, name, dut.clk, case_insensitive=False)
        self.sent = 0
        self._pauses = pauses(gaps, random.Random(f"{name} {seed}"))
        self._payload = [getattr(self.bus, field, None) for field in _PAYLOAD]
        self._rest()

    def extend(self, stream: Transfers) -> None:
        for transfer in rows_of(stream):
            self.append(transfer)

    def kill(self) -> None:
        """Stop at once, even in the middle of a transfer."""
        self._thread.cancel()
        self._rest()

    def _rest(self) -> None:
        self.bus.tvalid.value = 0
        for signal in self._payload:
            if signal is not None:
                signal.value = LogicArray("X" * len(signal))

    async def _driver_send(self, transaction: Transfer, sync: bool = True) -> None:
        edge = RisingEdge(self.clock)
        while next(self._pauses):
            await edge
        self.bus.tvalid.value = 1
        for signal, value in zip(self._payload, transaction, strict=True):
            if signal is not None:
                signal.value = int(value) & ((1 << len(signal)) - 1)
        await edge
        while not read(self.bus.tready):
            await edge
        self.sent += 1
        self._rest()


class StreamMonitor(BusMonitor):
    """Collects `transfers`, stalling at random, and fails if an offered one changes.

    A `passive` monitor only watches a stream that something else takes.
    """

    _signals: ClassVar = ["tdata", "tvalid", "tready"]
    _optional_signals: ClassVar = ["tid", "tlast"]

    def __init__(
        self,
        dut: Handle,
        name: str = "m_axis",
        *,
        signed: bool = False,
        stalls: float = 0,
        seed: int = 0,
        passive: bool = False,
        callback: Callable[[Transfer], None] | None = None,
    ) -> None:
        super().__init__(dut, name, dut.clk, reset=dut.rst, case_insensitive=False)
        self.transfers: list[Transfer] = []
        self.offered: Transfer | None = None
        self._signed = signed
        self._pauses = None if passive else pauses(stalls, random.Random(f"{name} {seed}"))
        self.add_callback(self.transfers.append)
        if callback:
            self.add_callback(callback)

    def kill(self) -> None:
        self._thread.cancel()

    @property
    def data(self) -> list[int]:
        return [data for data, _, _ in self.transfers]

    async def wait_for(self, count: int) -> None:
        """Until it has so many transfers in all."""
        while len(self.transfers) < count:
            await RisingEdge(self.clock)

    def _transfer(self) -> Transfer:
        bus = self.bus
        return (
            read(bus.tdata, signed=self._signed),
            read(bus.tid) if hasattr(bus, "tid") else 0,
            read(bus.tlast) if hasattr(bus, "tlast") else 0,
        )

    async def _monitor_recv(self) -> None:
        edge = RisingEdge(self.clock)
        while True:
            if self._pauses:
                self.bus.tready.value = int(not next(self._pauses))
            await edge
            if self.in_reset:
                self.offered = None
                continue
            transfer = self._transfer() if read(self.bus.tvalid) else None
            if self.offered is not None and transfer != self.offered:
                raise RtlError(f"{self.name} offered {self.offered}, then {transfer} while stalled")
            self.offered = transfer
            if transfer is not None and read(self.bus.tready):
                self.offered = None
                self._recv(transfer)
