"""The option that gives another core its input with the baseline already removed."""

from cardiocore.models.settings import Option

RAW, BASELINE_FREE = "raw", "baseline-free"
INPUT = Option("INPUT", RAW, (RAW, BASELINE_FREE), "baseline-free first removes baseline wander")
