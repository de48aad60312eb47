"""The scores of the parts that `soc` leaves out by default. Without the part they are undefined."""

# Each with the gate's own name for it.
GATE_SCORES = {
    "gate_judged_frames": "judged_frames",
    "gate_abnormal_percent": "abnormal_percent",
    "gate_hurst": "hurst",
    "max_gate_hurst_error": "max_hurst_error",
}
BASELINE_SCORE = "min_baseline_r2_percent"
PART_SCORES = {"BASELINE": (BASELINE_SCORE,), "GATE": (*GATE_SCORES,)}
