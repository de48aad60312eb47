"""Which way each figure is better. It goes by the name, so a new core's scores need no line."""

from enum import Enum, auto
from fnmatch import fnmatchcase


class Goal(Enum):
    HIGH = auto()
    LOW = auto()
    ZERO = auto()
    ONE = auto()
    TRUE = auto()
    SETUP_SLACK = auto()
    # More than enough is no better, and costs buffers.
    HOLD_SLACK = auto()

    def loss(self, value: float) -> float:
        """The greater, the worse."""
        match self:
            case Goal.LOW:
                return value
            case Goal.ZERO:
                return abs(value)
            case Goal.ONE:
                return abs(value - 1)
            case Goal.HOLD_SLACK:
                return max(-value, 0)
        return -value


# The first that matches holds. Names with `__` are LibreLane's.
_PATTERNS = {
    Goal.TRUE: "bit_exact complete *_fits",
    Goal.SETUP_SLACK: "*setup_slack_ns timing__setup*__ws",
    Goal.HOLD_SLACK: "*hold_slack_ns timing__hold*__ws",
    Goal.ONE: "*regression",
    Goal.ZERO: "*error* *_limit_uv *qrs_change_percent",
    Goal.HIGH: """
        *r2_percent *correlation_percent *reduction_percent *snr_db *auc *sensitivity_percent
        *specificity_percent *predictivity_percent *accuracy_percent *f1_percent
        *found_percent *ventricular_sent_percent *abnormal_sent_percent *with_waveform_percent
        *saved*_percent *rebuilt_leads records_scored coverage_percent caught_percent
        *agreement_percent *fmax_mhz *_per_second multiple_of_real_time bulk_*
        *attenuation_db *improvement_db *rejection_db *notch_db *loss_db *_margin_mv
        timing__*__tns timing__*__wns
    """,
    Goal.LOW: """
        *_mm2 *_uw cells gates flip_flops memory_bits *_luts *_lutram *_ffs *_bram *_spram *_dsps
        cycles failures unexplained *prdn_percent *bits_per_sample stream_bytes *load_percent
        radio_energy_mj *missed_beats *false_beats *false_p_percent *false_alarm_percent
        *false_positive_rate_percent *quantisation_cost_points
        *ringing_uv change_rms_uv *hum_uv *evm_percent *r2_gap_points faults_missed false_flag_ms
        *pin_delay_ms *flag_delay_ms *clear_delay_ms flagged_ms
        *lost_* *bad_* *damaged_* *wrong_* *dropped_*
        design__die__area route__wirelength ir__drop__worst *_vio__count *violation* *violating*
        design__lvs_* design__xor_difference__count magic__illegal_overlap__count
        design__instance_unmapped__count design__inferred_latch__count
        design__critical_disconnected_pin__count decap_cells
    """,
}


def bare_name(key: str) -> str:
    """Without its core or lead, and without its corner."""
    return key.partition("__corner:")[0].rpartition(".")[2]


def goal_of(key: str) -> Goal | None:
    name = bare_name(key)
    for goal, patterns in _PATTERNS.items():
        if any(fnmatchcase(name, pattern) for pattern in patterns.split()):
            return goal
    return None
