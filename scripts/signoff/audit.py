"""What `coverage` and `mutate` share: their scores for each core, and their pass mark."""

from collections.abc import Iterator, Mapping

from cardiocore.scripts.output.checks import Check
from cardiocore.scripts.output.result import Result, new_result
from cardiocore.scripts.output.terminal import figure
from cardiocore.toolchain.tools import SIMULATORS, find_tool

Totals = Mapping[str, float]


def audit_result(
    command: str, overall: Totals, cores: Mapping[str, Totals], **fields: object
) -> Result:
    """A core's scores are named like `uart.lines`, for --require."""
    of_cores = {f"{name}.{k}": v for name, totals in cores.items() for k, v in totals.items()}
    result = new_result(command, None, cores=list(cores), scores={**overall, **of_cores}, **fields)
    result["tools"] |= {name: find_tool(name).version for name in SIMULATORS}
    return result


def pass_marks(result: Result, score: str, least: float) -> Iterator[Check]:
    """`score` must reach `least` in all, and in each core."""
    for key in (score, *(f"{name}.{score}" for name in result["cores"])):
        value = result["scores"][key]
        short = None if value >= least else f"{key} is {figure(value)}, below {least}"
        yield Check.of("run", f"{key}>={least}", short)
