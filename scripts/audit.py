"""What `coverage` and `mutate` share: their scores for each core, and their pass mark."""

from collections.abc import Mapping, Sequence

from cardiocore.scripts.output.result import Result, new_result, verdict
from cardiocore.scripts.output.terminal import figure, say
from cardiocore.scripts.requirements import Requirement
from cardiocore.scripts.status import FAILED, PASSED
from cardiocore.tb.harness.tools import SIMULATORS, find_tool

Totals = Mapping[str, float]


def audit_result(
    command: str, overall: Totals, cores: Mapping[str, Totals], **fields: object
) -> Result:
    """A core's scores are named like `uart.lines`, for --require."""
    of_cores = {f"{name}.{k}": v for name, totals in cores.items() for k, v in totals.items()}
    result = new_result(command, None, cores=list(cores), scores={**overall, **of_cores}, **fields)
    result["tools"] |= {name: find_tool(name).version for name in SIMULATORS}
    return result


def judge(result: Result, score: str, least: float, requirements: Sequence[Requirement]) -> int:
    """The exit status. `score` must reach `least` in all, and in each core."""
    keys = [score, *(f"{name}.{score}" for name in result["cores"])]
    short = [key for key in keys if not result["scores"][key] >= least]
    for key in short:
        say(f"FAILED: {key} is {figure(result['scores'][key])}, below {least}", error=True)
    return max(verdict(result, requirements), FAILED if short else PASSED)
