"""The files and registers of rtl/link, for the description of any core that holds the link."""

from cardiocore.models.settings import Register

# Relative to rtl/, the top module's file last.
UART_SOURCES = (
    "common/ecg_clock_gate.v",
    "common/ecg_ram.v",
    "common/ecg_fifo.v",
    "link/ecg_uart_queue.v",
    "link/ecg_uart_tx.v",
    "link/ecg_uart_rx.v",
    "link/ecg_uart.v",
)
LINK_SOURCES = (
    *UART_SOURCES,
    "common/ecg_crc32.v",
    "common/ecg_arbiter.v",
    "link/ecg_packet_tx.v",
    "link/ecg_packet_rx.v",
    "link/ecg_sample_unpacker.v",
    "link/ecg_register_bridge.v",
    "link/ecg_link_faults.v",
    "link/ecg_link.v",
)
PACKER_SOURCES = (
    "common/ecg_clock_gate.v",
    "common/ecg_ram.v",
    "link/ecg_sample_packer_engine.v",
    "link/ecg_sample_packer.v",
)

BAUD = Register(
    "BAUD", 0x000, 16, 8, "clocks a bit; a write below 8 is ignored", limits=range(8, 1 << 16)
)
PARITY = Register("PARITY", 0x004, 2, 0, "0 none, 1 even, 2 odd", limits=range(3))
LINE_ERRORS = Register(
    "LINE_ERRORS", 0x008, 5, 0, "from bit 0: framing, parity, overrun, break, glitch", "w1c"
)
LINE_BUSY = Register("LINE_BUSY", 0x00C, 2, 0, "bit 0: bytes to send; bit 1: receiving", "ro")

UART_REGISTERS = (BAUD, PARITY, LINE_ERRORS, LINE_BUSY)
FAULT_REGISTERS = (
    Register("PACKETS_DAMAGED", 0x010, 16, 0, "runs of bytes that were no packet", "ro"),
    Register("PACKETS_LOST", 0x014, 16, 0, "sequence numbers skipped", "ro"),
    Register("PACKETS_DROPPED", 0x018, 16, 0, "intact packets with no room, or refused", "ro"),
    Register("SAMPLE_GAPS", 0x01C, 16, 0, "SAMPLES packets that did not follow on", "ro"),
    Register("LAST_LOSS_FIRST", 0x020, 16, 0, "first sequence number of the latest loss", "ro"),
    Register("LAST_LOSS_COUNT", 0x024, 16, 0, "packets in the latest loss", "ro"),
)
LINK_REGISTERS = (*UART_REGISTERS, *FAULT_REGISTERS)
