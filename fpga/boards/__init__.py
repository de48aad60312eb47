"""The boards that `soc` has a top level and pins for."""

from dataclasses import dataclass
from pathlib import Path

from cardiocore import constraints
from cardiocore.fpga.families import Device, ecp5_device
from cardiocore.models.errors import InputError

BOARD_CORE = "soc"


@dataclass(frozen=True)
class Board:
    """An ECP5 board. Its top module is named after its file, and holds one `ecg_soc`."""

    name: str
    device: Device
    source: Path
    pins: Path
    # The command that loads a bitstream, whose path follows it.
    loader: str

    @property
    def top(self) -> str:
        return self.source.stem


def _ulx3s(thousand_luts: int) -> Board:
    return Board(
        f"ulx3s-{thousand_luts}f",
        ecp5_device(thousand_luts),
        Path(__file__).with_name("ecg_ulx3s.v"),
        Path(constraints.__file__).with_name("ulx3s.lpf"),
        "openFPGALoader --board=ulx3s",
    )


BOARDS = {board.name: board for board in map(_ulx3s, (12, 25, 45, 85))}
DEFAULT_BOARD = BOARDS["ulx3s-85f"]


def find_board(name: str) -> Board:
    if name.lower() not in BOARDS:
        raise InputError(f"there is no board {name!r}; the boards are {', '.join(BOARDS)}")
    return BOARDS[name.lower()]
