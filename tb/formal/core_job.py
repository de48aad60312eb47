"""Writes the job that proves a core's output streams, from the core's description alone."""

from cardiocore.models.core import Core
from cardiocore.models.ports import pin_wires
from cardiocore.models.streams import Port, Stream
from cardiocore.tb.formal.sby import FORMAL_ROOT, Workspace
from cardiocore.toolchain.templating import text_templates

TASKS = ("prove", "reach")


def _payload_fields(stream: Stream) -> dict[str, int]:
    widths = {"tdata": stream.bits, "tid": stream.id_bits, "tlast": int(stream.last)}
    return {field: bits for field, bits in widths.items() if bits}


def stream_ports(ports: tuple[Port, ...]) -> list[Stream]:
    """Without the streams that a bench only watches inside the core."""
    return [port for port in ports if isinstance(port, Stream) and port.path is None]


def write_core_job(core: Core, workspace: Workspace) -> str:
    """Returns the job's name. The parameters are the core's defaults."""
    templates = text_templates(FORMAL_ROOT)
    templates.filters["payload_fields"] = _payload_fields
    job = f"core_{core.name}"
    for suffix in ("sv", "sby"):
        text = templates.get_template(f"core.{suffix}.j2").render(
            job=job,
            core=core,
            parameters=core.parameter_values(core.settings()),
            sources=stream_ports(core.inputs),
            sinks=stream_ports(core.outputs),
            pins=[wire for wire in pin_wires(core.inputs) if wire.is_input],
        )
        (workspace.jobs / f"{job}.{suffix}").write_text(text, encoding="utf-8")
    return job
