# SPDX-License-Identifier: Apache-2.0
# The delineator's algorithm. models/analyse/delineate has the same steps in Python.
# ecg_delineate_sequencer.v says what each operation does, and docs/reference/microcode.md has the language.
#
# A loop that ends in next_wave runs three times, and select(a, b, c) gives a value for each turn.
# The turns are QRS, P and T, except in send_all, which sends in the order of the report.

.use ecg_delineate_sequencer.v
.rom counter, wave

# ---- operands; a bare number is an address in the RAM

.macro number(value) = mode(LITERAL) | argument(signed(value))
.macro fourfold(variable) = mode(FOURFOLD) | argument(variable)
.macro lane(which) = mode(LANE) | argument(which)
THRESHOLD = mode(LITERAL) | of_threshold(1)

# ---- instructions

.macro load(operand) = operation(LOAD) | argument(operand)
.macro add(operand) = operation(ADD) | argument(operand)
.macro subtract(operand) = operation(SUBTRACT) | argument(operand)
.macro clear() = load(number(0))
.macro halve() = operation(HALVE)
.macro store(variable) = operation(STORE) | argument(variable)
.macro push() = operation(PUSH)
.macro send(last) = operation(SEND) | argument(last)
.macro begin() = operation(BEGIN)
.macro swap() = operation(SWAP)
.macro filter(rewinds) = operation(FILTER) | argument(rewinds)
.macro weigh(last) = operation(WEIGH) | argument(last)
.macro features(first) = operation(FEATURES) | argument(first)
.macro states(first) = operation(STATES) | argument(first)

NEVER = 0
ALWAYS = IF_NEGATIVE | IF_ZERO | IF_POSITIVE
.macro jump(signs, label) = operation(JUMP) | mode(signs) | argument(address_of(label))
.macro take(label) = operation(TAKE) | mode(SAMPLE) | argument(address_of(label))
.macro next_wave(label) = operation(NEXT_WAVE) | argument(address_of(label))

# ---- sizes, in samples at 250 Hz

# The trace runs from OLDEST to just short of DELAY, counted from R.
OLDEST = -112
DELAY = 337
FILL = DELAY - OLDEST + 1
QRS_FIRST = -36
QRS_STRIDE = 1
QRS_STEPS = 76
QRS_FIRST_TAP = -6
P_FIRST = -6
P_STRIDE = -2
P_STEPS = 51
P_FIRST_TAP = -16
T_FIRST = 14
T_STRIDE = 2
T_STEPS = 80
T_FIRST_TAP = -24
ST_AFTER = 15
LEVEL_BEFORE = 3
START_MARGIN = 4
END_MARGIN = 10
QTC_INTERVALS = 512

FIRST_STEP = -32
BIAS_VALUE = 64
USUAL_PACE = 50
SLOWEST_PACE = 100
LARGEST_CHANGE = 128
LOWEST_MEAN = -256
NO_PATH = -32768
ABSENT = -32768
FORMAT_VERSION = 1
BEAT_REPORT = 0x1001
LAST_REPORT = 0x1004
FLAG_NO_SIGNAL = 2
FLAG_LOST = 8
FLAG_CUT = 16

# ---- the RAM

# The neural network's inputs, in the order of its weights. 32 to 43 are the other bank of states.
STATE = 0
FEATURE = 12
STEP = 20
PACE = 21
BIAS = 22
# These borrow the features' words, outside the scans.
SPARE = 12
EARLIEST = 13
PR = 14
QRS = 15
QT = 16
QTC = 17
ST = 18

POSITION = 23
BEST_ONE = 24
BEST_TWO = 25
BEST_THREE = 26
FIRST_OF_ONE = 27
FIRST_OF_TWO = 28
SECOND_OF_TWO = 29
LAST_INTERVAL = 30
P_MEAN = 31
FLAGS = 44
TIME_LOW = 45
TIME_HIGH = 46
INTERVAL = 47
QRS_ONSET = 48
P_ONSET = 49
T_ONSET = 50
QRS_PEAK = 52
P_PEAK = 53
T_PEAK = 54
QRS_END = 56
P_END = 57
T_END = 58
PARTIAL = 51  # a sample that came before a report did
CLOCK = 55  # the R time, in ms, that the trace now fits
OWED = 59  # repeats of the first sample still to come; or minus those of the last
LAST_ONE = 60
LAST_TWO = 61
LAST_THREE = 62  # sums of the latest samples

# ---- of the wave in hand

ONSET = select(QRS_ONSET, P_ONSET, T_ONSET)
PEAK = select(QRS_PEAK, P_PEAK, T_PEAK)
END = select(QRS_END, P_END, T_END)
FIRST_TAP = select(QRS_FIRST_TAP, P_FIRST_TAP, T_FIRST_TAP)
FIRST = select(QRS_FIRST, P_FIRST, T_FIRST)
STRIDE = select(QRS_STRIDE, P_STRIDE, T_STRIDE)
STOP = FIRST + STRIDE * select(QRS_STEPS, P_STEPS, T_STEPS)  # the position after a scan's last

# ---- the microcode

.fill jump ALWAYS, start
.org RESET_ADDRESS

# The first sample is repeated until it fills the trace.
start:
    begin
    load number(FILL)
    store OWED
    load number(-4 * (FILL + DELAY))
    store CLOCK
    load number(BIAS_VALUE)
    store BIAS

# Four input samples make one at 250 Hz, and the trace is the sum of the last four of those.
gather:
    clear
gather_more:
    take read_report
    halve
    halve
    halve
    halve

new_sample:
    store SPARE
    add LAST_THREE
    push
    load SPARE
    add LAST_TWO
    store LAST_THREE
    load SPARE
    add LAST_ONE
    store LAST_TWO
    load SPARE
    store LAST_ONE
    load CLOCK
    add number(4)
    store CLOCK
    load OWED
    jump IF_ZERO, gather
    jump IF_NEGATIVE, catch_up

repeat:
    subtract number(1)
    store OWED
    load LAST_ONE
    jump ALWAYS, new_sample

# A report. Its last two words wait in ecg_qrs until the burst is ready to leave.
read_report:
    store PARTIAL
    load mode(REPORT)
    store FLAGS
    load mode(REPORT)
    store TIME_LOW
    load mode(REPORT)
    store TIME_HIGH
    load mode(REPORT)
    store INTERVAL
    load FLAGS
    subtract number(BEAT_REPORT)
    jump IF_ZERO, catch_up
    subtract number(FLAG_CUT)
    jump IF_ZERO, catch_up
    load number(ABSENT)
    store P_ONSET
    store QRS_ONSET
    store T_ONSET
    store ST
    clear
    store EARLIEST
    jump ALWAYS, check_wave

# After tlast the last sample is repeated, so that R is always at the same place in the trace.
catch_up:
    load CLOCK
    subtract TIME_LOW
    jump IF_ZERO, rhythm
    load OWED
    jump ALWAYS, repeat

# The pace is the interval in 16 ms, less the usual one.
rhythm:
    load INTERVAL
    jump IF_ZERO, store_pace
    subtract number(16 * SLOWEST_PACE)
    jump IF_NEGATIVE, limit_pace
    clear
limit_pace:
    add number(16 * SLOWEST_PACE)
    halve
    halve
    halve
    halve
    subtract number(USUAL_PACE)
store_pace:
    store PACE

# A change of interval counts against the P waves.
change:
    load INTERVAL
    jump IF_ZERO, keep_interval
    load LAST_INTERVAL
    jump IF_ZERO, keep_interval
    subtract INTERVAL
    jump IF_NEGATIVE, limit_change
    load INTERVAL
    subtract LAST_INTERVAL
limit_change:
    add number(LARGEST_CHANGE)
    jump IF_POSITIVE, penalise_p
    clear
penalise_p:
    subtract number(LARGEST_CHANGE)
    halve
    add P_MEAN
    store P_MEAN
keep_interval:
    load INTERVAL
    store LAST_INTERVAL

scan:
    load number(NO_PATH)
    store BEST_ONE
    store BEST_TWO
    store BEST_THREE
    load number(FIRST_STEP)
    store STEP
    clear
    store STATE
    store STATE + 1
    store STATE + 2
    store STATE + 3
    store STATE + 4
    store STATE + 5
    store STATE + 6
    store STATE + 7
    store STATE + 8
    store STATE + 9
    store STATE + 10
    store STATE + 11
    load number(FIRST)
    store POSITION
    subtract number(STOP)

# One step of the recurrent neural network, with POSITION - stop in acc. It leaves three scores in the lanes.
network_step:
    add number(STOP + FIRST_TAP - OLDEST)
    filter 1
    features FEATURE
    filter 0
    features FEATURE + 4
    weigh BIAS
    states STATE
    weigh BIAS
    states STATE + 4
    weigh BIAS
    states STATE + 8
    swap
    weigh FEATURE - 1

# Keep the best path of three marks, of two and of one. The longest goes first, so that
# no path has two marks at one step. P is scanned backward, and meets its end first.
third_mark:
    load lane(2)
    add BEST_TWO
    subtract BEST_THREE
    jump IF_NEGATIVE | IF_ZERO, second_mark
    add BEST_THREE
    store BEST_THREE
    load FIRST_OF_TWO
    store select(QRS_ONSET, P_END, T_ONSET)
    load SECOND_OF_TWO
    store PEAK
    load POSITION
    store select(QRS_END, P_ONSET, T_END)

second_mark:
    load lane(1)
    add BEST_ONE
    subtract BEST_TWO
    jump IF_NEGATIVE | IF_ZERO, first_mark
    add BEST_TWO
    store BEST_TWO
    load FIRST_OF_ONE
    store FIRST_OF_TWO
    load POSITION
    store SECOND_OF_TWO

# P and T must not reach into the QRS.
first_mark:
    load lane(0)
    subtract BEST_ONE
    jump IF_NEGATIVE | IF_ZERO, advance
    load POSITION
    subtract select(POSITION, QRS_ONSET, QRS_END)
    jump select(IF_NEGATIVE, IF_POSITIVE, IF_NEGATIVE), advance
    load lane(0)
    store BEST_ONE
    load POSITION
    store FIRST_OF_ONE

advance:
    load STEP
    add number(1)
    store STEP
    load POSITION
    add number(STRIDE)
    store POSITION
    subtract number(STOP)
    jump IF_NEGATIVE | IF_POSITIVE, network_step

# A wave's evidence is its best total. P's adds twice the running mean of those, which has a floor.
decide:
    load BEST_THREE
    jump select(ALWAYS, NEVER, ALWAYS), compare_evidence
    load INTERVAL
    jump IF_POSITIVE, update_p_mean
    load BEST_THREE
    store P_MEAN
update_p_mean:
    load P_MEAN
    add P_MEAN
    add P_MEAN
    add BEST_THREE
    halve
    halve
    subtract number(LOWEST_MEAN)
    jump IF_POSITIVE, store_p_mean
    clear
store_p_mean:
    add number(LOWEST_MEAN)
    store P_MEAN
    add P_MEAN
    add BEST_THREE
compare_evidence:
    subtract THRESHOLD
    jump IF_POSITIVE, wave_decided
    load number(ABSENT)
    store ONSET
wave_decided:
    next_wave scan

# The earliest onset that the recording holds, in samples from R. It ends at DELAY + OWED.
bounds:
    load TIME_HIGH
    jump IF_NEGATIVE | IF_POSITIVE, whole_trace
    subtract TIME_LOW
    jump IF_NEGATIVE | IF_ZERO, store_earliest
whole_trace:
    load number(4 * OLDEST)
store_earliest:
    halve
    halve
    add number(START_MARGIN)
    store EARLIEST

st_level:
    load number(ABSENT)
    store ST
    load QRS_ONSET
    subtract number(LEVEL_BEFORE - START_MARGIN)
    subtract EARLIEST
    jump IF_NEGATIVE, check_wave
    load QRS_END
    add number(ST_AFTER - DELAY)
    subtract OWED
    jump IF_POSITIVE, check_wave
    load QRS_ONSET
    add number(-LEVEL_BEFORE - OLDEST)
    load mode(TRACE)
    store ST
    load QRS_END
    add number(ST_AFTER - OLDEST)
    load mode(TRACE)
    subtract ST
    halve
    store ST

# A wave that is not wholly in the recording is absent. From here on, marks are in ms.
check_wave:
    load ONSET
    subtract EARLIEST
    jump IF_NEGATIVE, wave_absent
    load END
    subtract OWED
    subtract number(DELAY - END_MARGIN)
    jump IF_POSITIVE, wave_absent
    load fourfold(ONSET)
    store ONSET
    load fourfold(PEAK)
    store PEAK
    load fourfold(END)
    store END
    jump ALWAYS, wave_checked
wave_absent:
    load number(ABSENT)
    store ONSET
    store PEAK
    store END
wave_checked:
    next_wave check_wave

# PR, QRS and QT. Each is absent if either of its marks is.
spans:
    load select(QRS_END, P_ONSET, T_END)
    subtract number(ABSENT)
    jump IF_ZERO, span_absent
    load QRS_ONSET
    subtract number(ABSENT)
    jump IF_ZERO, span_absent
    load select(QRS_END, QRS_ONSET, T_END)
    subtract select(QRS_ONSET, P_ONSET, QRS_ONSET)
    jump ALWAYS, store_span
span_absent:
    load number(ABSENT)
store_span:
    store select(QRS, PR, QT)
    next_wave spans

# QTc adds the factor once for each 4 ms of QT. The sum starts at ABSENT, to use all 16 bits.
correct_qt:
    load number(ABSENT)
    store QTC
    load INTERVAL
    jump IF_ZERO, send_all
    subtract number(4 * QTC_INTERVALS)
    jump IF_ZERO | IF_POSITIVE, send_all
    load QT
    jump IF_NEGATIVE, send_all
multiply_qt:
    store SPARE
    load INTERVAL
    load mode(QTC_FACTOR)
    add QTC
    store QTC
    load SPARE
    subtract number(4)
    jump IF_POSITIVE, multiply_qt
    load QTC
    subtract number(ABSENT)
    add number(16)
    halve
    halve
    halve
    halve
    halve
    store QTC

send_all:
    load FLAGS
    send 0
    load TIME_LOW
    send 0
    load TIME_HIGH
    send 0
    load INTERVAL
    send 0
    load mode(REPORT)
    send 0
    load mode(REPORT)
    send 0
    load number(FORMAT_VERSION)
    send 0
send_marks:
    load select(P_ONSET, QRS_ONSET, T_ONSET)
    send 0
    load select(P_PEAK, QRS_PEAK, T_PEAK)
    send 0
    load select(P_END, QRS_END, T_END)
    send 0
    next_wave send_marks
send_spans:
    load select(PR, QRS, QT)
    send 0
    next_wave send_spans
    load QTC
    send 0
    load ST
    send 1
    load FLAGS
    subtract number(LAST_REPORT)
    jump IF_ZERO, start
    subtract number(FLAG_NO_SIGNAL)
    jump IF_ZERO, start
    subtract number(FLAG_LOST)
    jump IF_ZERO, start
    load PARTIAL
    jump ALWAYS, gather_more
