"""The description of `soc`."""

from collections.abc import Sequence

from cardiocore.models.analyse.gate.core import CORE as GATE
from cardiocore.models.analyse.gate.presets import PRESET, configure
from cardiocore.models.analyse.gate.registers import FRAME
from cardiocore.models.compress.core import CODER_SOURCES, MODE
from cardiocore.models.compress.core import CORE as COMPRESS
from cardiocore.models.compress.registers import coder_writes
from cardiocore.models.compress.source import chip_counts
from cardiocore.models.core import LEADS, Core, Job, SerialLine, Traffic
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.link.hardware import BAUD, LINK_SOURCES, PACKER_SOURCES, PARITY
from cardiocore.models.link.packets import frame
from cardiocore.models.link.samples import sample_messages
from cardiocore.models.link.uart.core import CORE as UART
from cardiocore.models.link.uart.reference import PARITIES
from cardiocore.models.preproc.baseline.core import CORE as BASELINE
from cardiocore.models.preproc.baseline.core import LEVELS, WAVELET
from cardiocore.models.records import Record
from cardiocore.models.settings import Parameter, Settings, Value
from cardiocore.models.signoff import Budget
from cardiocore.models.soc import model
from cardiocore.models.soc import registers as page
from cardiocore.models.soc.evaluate import evaluate_chip
from cardiocore.models.soc.registers import on_page, value_of
from cardiocore.models.soc.twelve_leads import RECONSTRUCTION
from cardiocore.models.streams import Beats, Port, SerialPin, Stream

_DEPTHS = (64, 128, 256, 512, 1024, 2048, 4096)
INPUT_DEPTH = Parameter("INPUT_DEPTH", 256, _DEPTHS, "samples in the input queue; follows LEADS")
# As in ecg_soc.v.
_QUEUED_SETS = 80
# tx carries the samples back and more besides, so a sender that ran flat out would outrun it.
_ECHO_IDLE_BITS = 12
_OWN_SOURCES = (
    "common/ecg_fork.v",
    "soc/ecg_word_message.v",
    "soc/ecg_message_switch.v",
    "soc/ecg_soc_bus.v",
    "soc/ecg_soc_registers.v",
    "soc/ecg_soc_input.v",
    "soc/ecg_soc_signal_path.v",
    "soc/ecg_soc_status.v",
    "soc/ecg_soc_outbox.v",
    "soc/ecg_soc.v",
)
_PARTS = (BASELINE.sources, GATE.sources, CODER_SOURCES, LINK_SOURCES, PACKER_SOURCES, _OWN_SOURCES)


def _checked_by(core: Core, given: Settings) -> dict[str, Value]:
    """Those of `given` that name the core's registers, as the core itself reads them."""
    names = {register.name for register in core.registers}
    its_own = {
        name.strip().upper(): v for name, v in given.items() if name.strip().upper() in names
    }
    checked = core.settings(its_own)
    return {name: checked[name] for name in its_own}


class Soc(Core):
    name = "soc"
    summary = "The whole chip: baseline, gate and compress, behind the UART"
    sources = tuple(dict.fromkeys(source for part in _PARTS for source in part))
    parameters = (LEADS, WAVELET, LEVELS, FRAME, MODE, INPUT_DEPTH)
    options = (PRESET, RECONSTRUCTION)
    registers = page.REGISTERS
    address_bits = 16
    inputs = (Stream("s_axis"), SerialPin("rx"))
    outputs: tuple[Port, ...] = (
        Stream("baseline", path="u_path.u_baseline.m_axis"),
        Stream("gate", signed=False, id_bits=0, path="u_path.u_gate.m_axis"),
        Stream("compress", bits=8, signed=False, id_bits=0, path="u_path.u_coder.m_axis"),
        SerialPin("tx"),
    )
    quiet_cycles = max(core.quiet_cycles for core in (BASELINE, GATE, COMPRESS))
    rebuilds_leads = True
    headline = (
        "rebuilt_r2_percent",
        "one_tap_r2_percent",
        "reduction_percent",
        "correlation_percent",
        "gate_abnormal_percent",
    )
    budget = Budget(area_mm2=2.5, power_uw=50)
    variants = (
        {
            "LEADS": 1,
            "WAVELET": "haar",
            "LEVELS": 1,
            "FRAME": 64,
            "MODE": "lossless",
            "INPUT_DEPTH": 64,
        },
        {"LEADS": 12, "WAVELET": "sym8", "LEVELS": 9, "MODE": "published", "INPUT_DEPTH": 4096},
    )

    def settings(self, given: Settings | None = None) -> dict[str, Value]:
        given = {name.strip().upper(): value for name, value in (given or {}).items()}
        settings = super().settings(given | _checked_by(UART, given) | _checked_by(COMPRESS, given))
        if not any(value_of(r, settings) for r in (page.SEND_COMPRESSED, page.SEND_SAMPLES)):
            raise InputError("SEND_COMPRESSED=0 leaves no signal to score; add SEND_SAMPLES=1")
        if INPUT_DEPTH.name not in given:
            least = _QUEUED_SETS * int(settings[LEADS.name])
            settings[INPUT_DEPTH.name] = min(depth for depth in _DEPTHS if depth >= least)
        return settings

    def fill_samples(self, settings: Settings) -> int:
        return BASELINE.fill_samples(settings)

    def prepare(self, record: Record, settings: Settings) -> Job:
        source, gate = chip_counts(record, self.rate_hz), configure(settings, record.leads)
        direct = [r for r in self.registers if r.address < page.GATE_PAGE and r.name in settings]
        writes = [
            *(register.write(int(settings[register.name])) for register in direct),
            *on_page(page.GATE_PAGE, gate.writes()),
            *on_page(page.CODER_PAGE, coder_writes(source.descriptor, settings)),
        ]
        if value_of(page.FROM_UART, settings):
            inputs = {"rx": Beats.of_bytes(frame(sample_messages(source.samples)), ends=False)}
        else:
            inputs = {"s_axis": Beats.of_samples(source.samples)}
        return Job(
            record,
            settings,
            source.samples,
            inputs,
            writes,
            SerialLine(
                value_of(BAUD, settings),
                PARITIES[value_of(PARITY, settings)],
                _ECHO_IDLE_BITS * value_of(page.SEND_SAMPLES, settings),
            ),
            [*source.warnings, *gate.warnings],
            real_time=bool(value_of(page.FREE_RUNNING, settings)),
        )

    def model(self, job: Job) -> Traffic:
        return model.expected_traffic([job])

    def model_in_turn(self, jobs: Sequence[Job]) -> Traffic:
        return model.expected_traffic(jobs)

    def observe(self, job: Job, outputs: Traffic) -> Traffic:
        return model.observed_traffic(outputs)

    def evaluate(self, job: Job, outputs: Traffic) -> Evaluation:
        return evaluate_chip(job, outputs)


CORE = Soc()
