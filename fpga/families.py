"""The FPGA families: how Yosys maps to each, how its cells are counted, and its device."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from cardiocore.models.errors import InputError


@dataclass(frozen=True)
class FlipFlop:
    """A family's plain D flip-flop."""

    cell: str
    clock: str
    data: str
    parameters: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Device:
    """A part that nextpnr can place and route."""

    name: str
    flags: tuple[str, ...]
    flip_flop: FlipFlop


@dataclass(frozen=True)
class Family:
    name: str
    title: str
    # Yosys commands, in which {top} is the top module.
    synthesis: tuple[str, ...]
    # For each resource, the cell types that use it (as patterns), and how much of it each takes.
    resources: Mapping[str, Mapping[str, int]]
    device: Device | None = None

    def count(self, cells: Mapping[str, int]) -> dict[str, int]:
        return {
            resource: sum(
                number * cost
                for cell, number in cells.items()
                for pattern, cost in costs.items()
                if fnmatchcase(cell, pattern)
            )
            for resource, costs in self.resources.items()
        }


def ecp5_device(thousand_luts: int) -> Device:
    """In the slowest speed grade."""
    return Device(
        f"LFE5U-{thousand_luts}F-6BG381",
        (f"--{thousand_luts}k", "--package", "CABGA381", "--speed", "6"),
        FlipFlop("TRELLIS_FF", "CLK", "DI", {"CEMUX": "1 ", "GSR": "DISABLED"}),
    )


XC7 = Family(
    "xc7",
    "Xilinx 7-series",
    ("synth_xilinx -family xc7 -flatten -noiopad -noclkbuf -top {top}",),
    {
        "luts": {"LUT[1-6]": 1, "INV": 1},
        "lutram": {
            **dict.fromkeys(("RAM32X1S", "RAM64X1S", "SRL16E", "SRLC32E"), 1),
            **dict.fromkeys(("RAM32X1D", "RAM64X1D", "RAM128X1S"), 2),
            **dict.fromkeys(("RAM32M", "RAM64M", "RAM128X1D", "RAM256X1S"), 4),
        },
        "ffs": {"FD[RSCP]E*": 1},
        # In blocks of 18 kbit.
        "bram": {"RAMB18E1": 1, "RAMB36E1": 2},
        "dsps": {"DSP48E1": 1},
    },
)
# Of the iCE40s, only the UltraPlus has the memory for the baseline remover's delay.
ICE40 = Family(
    "ice40",
    "Lattice iCE40",
    (
        "synth_ice40 -device u -dsp -spram -top {top} -run :map_ram",
        # Yosys would spend all 30 block RAMs on one deep ecg_ram before it took an SPRAM.
        'setattr -set ram_style "huge" c:*words r:SIZE>4096 %i',
        "synth_ice40 -device u -dsp -spram -run map_ram:",
    ),
    {
        "luts": {"SB_LUT4": 1},
        "ffs": {"SB_DFF*": 1},
        "bram": {"SB_RAM40_4K*": 1},
        "spram": {"SB_SPRAM256KA": 1},
        "dsps": {"SB_MAC16": 1},
    },
    Device("iCE40UP5K-SG48", ("--up5k", "--package", "sg48"), FlipFlop("SB_DFF", "C", "D")),
)
ECP5 = Family(
    "ecp5",
    "Lattice ECP5",
    ("synth_ecp5 -top {top}",),
    {
        "luts": {"LUT4": 1, "CCU2C": 2},
        # Four LUTs hold the bits, and two more are lost to the write port.
        "lutram": {"TRELLIS_DPR16X4": 6},
        "ffs": {"TRELLIS_FF": 1},
        "bram": {"DP16KD": 1, "PDPW16KD": 1},
        "dsps": {"MULT18X18D": 1},
    },
    ecp5_device(25),
)
FAMILIES = {family.name: family for family in (XC7, ICE40, ECP5)}


def find_family(name: str) -> Family:
    if name.lower() not in FAMILIES:
        raise InputError(f"there is no FPGA family {name!r}; there are {', '.join(FAMILIES)}")
    return FAMILIES[name.lower()]
