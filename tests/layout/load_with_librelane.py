"""Runs in LibreLane's environment: load_with_librelane.py PDK_ROOT REPORT CONFIG ...

Writes, for each configuration, the values that LibreLane resolved and all that it complained of.
"""

import json
import logging.handlers
import sys
from pathlib import Path

from librelane.config import Config, InvalidConfig
from librelane.flows import Flow
from librelane.logging import register_additional_handler

log = logging.handlers.BufferingHandler(capacity=1000)
log.setLevel(logging.WARNING)
register_additional_handler(log)


def load(path, pdk_root):
    flow = Flow.factory.get(Config.get_meta(path).flow)
    # The flow's constructor would read the PDK's own configuration.
    variables = object.__new__(flow).get_all_config_variables()
    stated = json.loads(Path(path).read_text())
    supplied = [v for v in variables if not v.pdk or v.name in stated]
    log.flush()
    try:
        config, _ = Config.load(path, supplied, pdk_root=pdk_root, _load_pdk_configs=False)
    except InvalidConfig as error:
        return {"complaints": [*error.errors, *error.warnings]}
    return {"complaints": [r.getMessage() for r in log.buffer], **json.loads(config.dumps())}


if __name__ == "__main__":
    pdk_root, report, *paths = sys.argv[1:]
    Path(report).write_text(json.dumps([load(path, pdk_root) for path in paths]))
