"""cocotb checks of the rule engine's register port while it works."""

from cocotb.triggers import ClockCycles

from cardiocore.models.analyse.rules.report import join_bursts
from cardiocore.models.analyse.rules.table import Word
from cardiocore.models.monitor.rules.model import apply_rules
from cardiocore.models.monitor.rules.registers import ABNORMAL_COUNT, REGISTERS, configure
from cardiocore.tb.analyse.beat_reports import reports_of
from cardiocore.tb.harness.control import Apb, Handle, after_reset
from cardiocore.tb.harness.drivers import StreamDriver, StreamMonitor

_PR_HIGH = next(register for register in REGISTERS if register.name == "PR_HIGH")


@after_reset()
async def accesses_disturb_no_report(dut: Handle) -> None:
    reports = reports_of([{}] * 9 + [{Word.RR: 500, Word.RATE: 130}])
    wanted = join_bursts(apply_rules(reports, configure({}))).data.tolist()
    bus, monitor, turns = Apb(dut), StreamMonitor(dut, stalls=0.3), 0
    StreamDriver(dut, gaps=0.2).extend(join_bursts(reports))
    while len(monitor.transfers) < len(wanted):
        turns += 1
        await bus.write(*_PR_HIGH.write(200 + turns))
        assert await bus.read(_PR_HIGH.address) == 200 + turns
        assert turns < 5000, "the engine made no headway"
    assert monitor.data == wanted


@after_reset()
async def registers_answer_while_the_output_is_stalled(dut: Handle) -> None:
    # The link may be busy with the very reply that waits for this read.
    StreamDriver(dut, gaps=0.2).extend(join_bursts(reports_of([{Word.RR: 100}, {Word.RATE: 30}])))
    monitor = StreamMonitor(dut)
    await monitor.wait_for(23)
    monitor.kill()
    dut.m_axis_tready.value = 0
    await ClockCycles(dut.clk, 200)
    assert await Apb(dut).read(ABNORMAL_COUNT.address) == 1
    # Where the running means lie, the thresholds that LABEL lacks, and past the last rule.
    for address in (0x20C, 0x3A0, 0x3A8, 0x3E4, 0x202):
        await Apb(dut).write(address, 1)
        assert await Apb(dut).read(address) == 0
