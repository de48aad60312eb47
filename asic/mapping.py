"""From RTL to a netlist that meets its constraints, and that netlist's area."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from cardiocore.asic.buffering import with_clock_tree
from cardiocore.asic.netlist import Netlist
from cardiocore.asic.synthesis import Plan, synthesise
from cardiocore.asic.timing import CornerTiming, close_hold

MM2_PER_UM2 = 1e-6


@dataclass(frozen=True)
class Mapped:
    plan: Plan
    netlist: Netlist
    sdc: str
    corners: Mapping[str, CornerTiming]

    @property
    def setup_slack_ns(self) -> float:
        return min(corner.setup_slack_ns for corner in self.corners.values())

    @property
    def hold_slack_ns(self) -> float:
        return min(corner.hold_slack_ns for corner in self.corners.values())

    def cell_counts(self) -> Counter[str]:
        return Counter(instance.cell.name for instance in self.netlist.instances)

    def area_by_block(self) -> dict[str, dict[str, float]]:
        """mm² of "cell" and "sram", with the estimated clock tree."""
        technology = self.plan.technology
        blocks: dict[str, dict[str, float]] = defaultdict(lambda: {"cell": 0.0, "sram": 0.0})
        for instance in with_clock_tree(self.netlist, technology).instances:
            part = "sram" if instance.cell.name in technology.macros else "cell"
            blocks[instance.block][part] += instance.cell.area * MM2_PER_UM2
        return dict(blocks)


def map_design(plan: Plan, sdc: str, folder: Path) -> Mapped:
    """For the least area, unless only a mapping for speed meets setup or comes nearer to it."""

    def attempt(fast: bool) -> Mapped:
        netlist = synthesise(plan, folder, fast=fast)
        return Mapped(plan, netlist, sdc, close_hold(netlist, plan.technology, sdc, folder))

    small = attempt(fast=False)
    if small.setup_slack_ns >= 0:
        return small
    return max(small, attempt(fast=True), key=lambda mapped: mapped.setup_slack_ns)
