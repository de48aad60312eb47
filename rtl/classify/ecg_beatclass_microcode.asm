# SPDX-License-Identifier: Apache-2.0
# The beat classifier's algorithm. models/classify/beatclass has the same steps in Python.
# ecg_beatclass_sequencer.v says what each part of an instruction does, and docs/reference/microcode.md has the language.

.use ecg_beatclass_sequencer.v
.use ecg_beatclass_datapath.v
.rom counter

# ---- places: a space, an index and an address, added up. The variables need no space

ROUND = BY_ROUND << INDEX_BIT
X = BY_X << INDEX_BIT
Y = BY_Y << INDEX_BIT
ENTRY = BY_ENTRY << INDEX_BIT
.macro at(space, offset) = (space << SPACE_BIT) + offset % 512  # in the ring of the signal
.macro in_model(place) = (IN_MODEL << SPACE_BIT) + place

# ---- weights; ONE stands for 1.0

.macro number(value) = weight(LITERAL) | literal(signed(value))
.macro model_place(place) = literal_index(place // (1 << INDEX_BIT)) | literal(place % (1 << INDEX_BIT))
.macro model(place) = weight(MODEL) | model_place(place)

# ---- terms; a value is a place, or source(...)

.macro product(value, by) = has_terms(1) | origin(value) | by
.macro add_product(value, by) = adds(1) | product(value, by)
.macro load(value) = product(value, number(ONE))
.macro add(value) = add_product(value, number(ONE))
.macro subtract(value) = add_product(value, number(-ONE))
.macro load_number(value) = product(source(PLUS_ONE), number(value))
.macro add_number(value) = add_product(source(PLUS_ONE), number(value))
.macro load_model(place) = product(source(PLUS_ONE), model(place))
.macro add_model(place) = add_product(source(PLUS_ONE), model(place))
.macro subtract_model(place) = add_product(source(MINUS_ONE), model(place))
.macro over(terms) = last_term(terms - 1)
.macro squares(value, terms) = product(value, weight(SQUARE)) | over(terms)
.macro distance(value, place, terms) = squares(value, terms) | less_model(1) | model_place(place)
.macro add_distance(value, place, terms) = adds(1) | distance(value, place, terms)
.macro add_error(value, place) = add_product(value, weight(FACTOR)) | less_model(1) | model_place(place)

# ---- actions

.macro store(place) = action(STORE) | target(place)
.macro store_rest(place) = action(STORE_REST) | target(place)
.macro store_log(place) = action(STORE_LOG) | target(place)
.macro set_factor() = action(SET_FACTOR)
.macro set_limit() = action(SET_LIMIT)
.macro set_anchor() = action(SET_ANCHOR)
.macro set_entry() = action(SET_ENTRY)
.macro keep_greatest() = action(KEEP_GREATEST)
.macro keep_least() = action(KEEP_LEAST)
.macro give_distance() = action(GIVE_DISTANCE)
.macro give_label() = action(GIVE_LABEL)

ALWAYS = IF_NEGATIVE | UNLESS_NEGATIVE
.macro jump(signs, label) = action(JUMP) | target((signs << SPACE_BIT) + address_of(label))
.macro await_sample(label) = action(AWAIT) | target(address_of(label))

# ---- loops

.macro repeat(rounds) = last_round(rounds - 1)  # this instruction alone
.macro loop(rounds, label) = repeat(rounds) | back(back_to(label))
.macro loop_to_limit(label) = until_limit(1) | back(back_to(label))
.macro moving(x_by, y_by) = x_step(signed(x_by)) | y_step(y_by)

# ---- sizes, in samples at 250 Hz

# From now: the moving average's samples. The filtered signal lies TRACE_OFFSET from its own time.
NEWEST = -1
MIDDLE = NEWEST - 62
LEAVING = NEWEST - 125
TRACE_OFFSET = -64
# From the R time.
ALIGN_AT = -16
ALIGN_COUNT = 32
ALIGN_REACH = 6
SLOPES_AT = -60
SLOPE_COUNT = 88
P_COUNT = 42
QRS_AT = -20
QRS_COUNT = 48
SHAPE_COUNT = 96
T_FROM = 40
T_COUNT = 56
OUTLINE_COUNT = SLOPE_COUNT + SHAPE_COUNT

SEGMENT = 160
WRAP = 7
COEFFICIENTS = 40
COMPONENT_COUNT = 8
FEATURES = 35
DIMENSIONS = 8
CLASSES = 16
TRACKERS = 13
RR_TRACKERS = 6
RHYTHMLESS_BEATS = 2
YOUNG_BEATS = 8
MOST_OFFSET = 16383
# Times RECIPROCAL, a logarithm is an entry of the exponential table.
OCTAVE = 1024
EXP_OCTAVE = 16
RECIPROCAL = 256
COUNT_ENTRY = 96

# ---- the model's RAM

BASELINE = 0
BIQUADS = 3
SLOPE_TAPS = 23
INTERVALS = 28
FLOORS = 30
RHYTHM_LIMITS = 35
TEMPLATE = 38
INITIAL = 40
RATES = 53
RATES_PER_MS = 66
CLIPS = 79
PACES = 92
STEPS = 94
STARTS = 97
LOW_PASS = 100
HIGH_PASS = 116
NORMALISER = 132
EXPONENTIAL = 133
COMPONENTS = 389
PROJECTION = 709
OFFSETS = 989
FAR = 997
PROTOTYPE_COUNT = 998
LABELS = 999
PRIORS = 1016
OWNERS = 1080
PROTOTYPES = 1144
# The patient's template is kept here too, so that it is read in the same cycle as a beat.
OWN_SLOPES = 1792
OWN_QRS_SLOPES = OWN_SLOPES + QRS_AT - SLOPES_AT
OWN_QRS = OWN_SLOPES + SLOPE_COUNT
LAST_QRS_SHAPE = OWN_SLOPES + OUTLINE_COUNT

# ---- the variables

# The features, in the order of the projection's columns.
RR = 0
YOUTH = 1
QRS_ENERGY = 2
QRS_OWN = 3
QRS_DISTANCE = 4
T_DISTANCE = 5
LAST_DISTANCE = 6
SLOPE_ENERGY = 7
SLOPE_OWN = 8
SLOPE_DISTANCE = 9
P_ENERGY = 10
P_OWN = 11
P_DISTANCE = 12
P_MISFIT = 13
LAST_RR = 14
EARLIER_RR = 15
RR_10_S = 16
SLOW_RR = 18
JITTER = 20
EARLY_SHARE = 22
USUAL_P = 23
USUAL_MISFIT = 24
USUAL_QRS = 25
LAST_QRS = 26
PRINCIPAL = 27
# A tracker's target is TARGET above it.
TARGET = 32
TRACKER_RESTS = 64
# The first CLEARED of these start at 0.
MEAN = 80
MEAN_REST = 81
COUNT = 82
FIRST_SAMPLE = 83
CLEARED = 4
SPARE = 84
RR_MS = 85
FIRST_IF_NEGATIVE = 86
PEAK = 87
LAST_HEIGHT = 88
NEAREST = 89
# Three stages take turns in the rest.
SLOPES = 128
QRS_SLOPES = SLOPES + QRS_AT - SLOPES_AT
QRS = SLOPES + SLOPE_COUNT
LONG = 128 + WRAP
SHORT = 320 + WRAP
D3 = 448
D4 = D3 + 20
A4 = D4 + 10
DISTANCES = 128
POINT = 192
SUMS = 208

# ---- instructions that recur

.macro slope(first) = product(at(FROM_ANCHOR, first - 2) + ROUND, model(SLOPE_TAPS)) | over(5)
.macro slopes(first, count) = slope(first) | store(SLOPES + ROUND) | repeat(count)
.macro wrap(place, to) = load(place + ROUND) | store(to + ROUND) | repeat(WRAP)
.macro convolve(place, taps) = product(place - WRAP + X, model(taps)) | over(16)
.macro halve(place, taps, to, count) = convolve(place, taps) | store(to + ROUND) | repeat(count) | moving(2, 0)

# ---- the microcode

.fill jump ALWAYS, filter
.org RESET_ADDRESS

# A recording starts from a level signal, at the height of its first sample. That height is
# taken off every sample, up to half of full scale: more would clip what follows a rail.
start:
    load source(ZERO)
    store at(FROM_NOW, 0) + ROUND; repeat 512
    store MEAN + ROUND; repeat CLEARED
    store TRACKER_RESTS + ROUND; repeat TRACKERS
    load_model INITIAL + ROUND; store LAST_RR + ROUND; repeat TRACKERS
    load_number MOST_OFFSET; set_limit
    await_sample beat
    load source(DECIMATED); store SPARE
    load SPARE; clipped; store FIRST_SAMPLE
    load SPARE
    subtract FIRST_SAMPLE; store SPARE
    store at(FROM_NOW, LEAVING + 1) + ROUND; repeat NEWEST - LEAVING
    product SPARE, model(BASELINE + 2); store MEAN
    store_rest MEAN_REST

# The ring turns by one, which moves every delay line: the moving average's, then those
# of the four biquads, each of which leaves its output over its oldest input.
filter:
    await_sample beat
    load source(DECIMATED)
    subtract FIRST_SAMPLE; store at(FROM_NOW, NEWEST)
    load MEAN
    add_product MEAN_REST, number(1)
    add_product at(FROM_NOW, NEWEST), model(BASELINE)
    add_product at(FROM_NOW, LEAVING), model(BASELINE + 1); store MEAN
    store_rest MEAN_REST
    product at(FROM_NOW, MIDDLE), model(BASELINE + 2)
    subtract MEAN; store at(FROM_NOW, LEAVING)
    product at(FROM_NOW, LEAVING - 4) + X, model(BIQUADS + Y); over 5; store at(FROM_NOW, LEAVING - 2) + X; repeat 4; moving -2, 5
    jump ALWAYS, filter

# The count of beats, its reciprocal, and the RR interval.
beat:
    load COUNT
    add_number 1; store COUNT
    store_log SPARE
    product SPARE, number(RECIPROCAL)
    add_number COUNT_ENTRY; set_entry
    load_model EXPONENTIAL + ENTRY; store YOUTH
    load_model INTERVALS + 1; set_limit
    load source(INTERVAL); clipped; store RR_MS
    load COUNT
    add_number -2; store FIRST_IF_NEGATIVE
    jump UNLESS_NEGATIVE, rhythm
    load_model INTERVALS; store RR_MS

rhythm:
    load RR_MS; store_log RR
    load_number RHYTHMLESS_BEATS
    subtract COUNT; jump IF_NEGATIVE, align
    load RR; store LAST_RR + ROUND; repeat RR_TRACKERS

# The anchor goes where the beat's slopes correlate best with the template's.
align:
    load source(BEAT_TIME)
    add_number TRACE_OFFSET; store PEAK
    set_anchor
    load FIRST_IF_NEGATIVE; jump IF_NEGATIVE, outline
    slopes ALIGN_AT - ALIGN_REACH, ALIGN_COUNT + 2 * ALIGN_REACH
    product SLOPES + ROUND, model(OWN_SLOPES + ALIGN_AT - SLOPES_AT); over ALIGN_COUNT; keep_greatest; repeat 2 * ALIGN_REACH + 1
    load PEAK
    add source(BEST_ROUND)
    add_number -ALIGN_REACH; store PEAK
    set_anchor

# The beat in the template's form. The first beat is its own template.
outline:
    slopes SLOPES_AT, SLOPE_COUNT
    product at(FROM_ANCHOR, QRS_AT), number(ONE // QRS_COUNT); over QRS_COUNT; store SPARE
remove_mean:
    load at(FROM_ANCHOR, QRS_AT) + ROUND
    subtract SPARE; store QRS + ROUND; loop SHAPE_COUNT, remove_mean
    load FIRST_IF_NEGATIVE; jump UNLESS_NEGATIVE, compare
    load SLOPES + ROUND; store in_model(OWN_SLOPES + ROUND); repeat OUTLINE_COUNT
    load QRS + ROUND; store in_model(LAST_QRS_SHAPE + ROUND); repeat QRS_COUNT

# Energies and distances. A distance starts from a share of an energy.
compare:
    squares QRS, QRS_COUNT; store SPARE
    store_log QRS_ENERGY
    product SPARE, model(FLOORS + 2)
    add_distance QRS, LAST_QRS_SHAPE, QRS_COUNT; store_log LAST_DISTANCE
    load QRS + ROUND; store in_model(LAST_QRS_SHAPE + ROUND); repeat QRS_COUNT
    distance source(ZERO), OWN_QRS, QRS_COUNT; store SPARE
    store_log QRS_OWN
    product SPARE, model(FLOORS)
    add_distance QRS, OWN_QRS, QRS_COUNT; store_log QRS_DISTANCE
    product SPARE, model(FLOORS + 1)
    add_distance QRS + T_FROM, OWN_QRS + T_FROM, T_COUNT; store_log T_DISTANCE
    squares QRS_SLOPES, QRS_COUNT; store_log SLOPE_ENERGY
    distance source(ZERO), OWN_QRS_SLOPES, QRS_COUNT; store SPARE
    store_log SLOPE_OWN
    product SPARE, model(FLOORS + 3)
    add_distance QRS_SLOPES, OWN_QRS_SLOPES, QRS_COUNT; store_log SLOPE_DISTANCE
    squares SLOPES, P_COUNT; store_log P_ENERGY
    distance source(ZERO), OWN_SLOPES, P_COUNT; store SPARE
    store_log P_OWN
    product SPARE, model(FLOORS + 4)
    add_distance SLOPES, OWN_SLOPES, P_COUNT; store_log P_DISTANCE
    squares SLOPES, P_COUNT
    add_distance source(ZERO), OWN_SLOPES, P_COUNT; store_log SPARE
    product SPARE, number(RECIPROCAL)
    add_product P_DISTANCE, number(-RECIPROCAL)
    add_number EXP_OCTAVE; set_entry
    load_model EXPONENTIAL + ENTRY; store P_MISFIT

# A beat that is not early pulls the template toward itself, by a limited step.
learn:
    load_number OCTAVE; store TARGET + EARLY_SHARE
    load RR
    subtract RR_10_S
    add_model RHYTHM_LIMITS; jump IF_NEGATIVE, pace
    load source(ZERO); store TARGET + EARLY_SHARE
    load_model TEMPLATE; set_factor
    subtract YOUTH; jump UNLESS_NEGATIVE, step_limit
    load YOUTH; set_factor

step_limit:
    load_model TEMPLATE + 1
    add_product QRS_OWN, number(-RECIPROCAL / 2); set_entry
    load_model EXPONENTIAL + ENTRY; set_limit
    load_number YOUNG_BEATS
    subtract COUNT; jump IF_NEGATIVE, pull
    load_number 32767; set_limit

pull:
    load_model OWN_SLOPES + ROUND
    add_error SLOPES + ROUND, OWN_SLOPES + ROUND; clipped; store in_model(OWN_SLOPES + ROUND); loop OUTLINE_COUNT, pull

# The segment, resampled for a fast, a usual or a slow heart.
pace:
    load_number 2; set_entry
    load RR_10_S
    subtract_model PACES + 1; jump IF_NEGATIVE, resample
    load_number 1; set_entry
    load RR_10_S
    subtract_model PACES; jump IF_NEGATIVE, resample
    load source(ZERO); set_entry

resample:
    load_model STEPS + ENTRY; set_factor
    load PEAK
    add_model STARTS + ENTRY; set_anchor
    product at(FROM_ANCHOR, 0) + X, weight(BLEND); over 2; store LONG + ROUND; repeat SEGMENT; x_by_factor

# The factor becomes the gain that would normalise the peak of the segment before.
height:
    squares LONG + X, 1; keep_greatest; repeat SEGMENT / 2; moving 2, 0
    load source(BEST_ROUND)
    add source(BEST_ROUND); set_entry
    load FIRST_IF_NEGATIVE; jump UNLESS_NEGATIVE, gain
    squares LONG + ENTRY, 1; store_log LAST_HEIGHT

gain:
    load LAST_HEIGHT; store SPARE
    squares LONG + ENTRY, 1; store_log LAST_HEIGHT
    load_model NORMALISER
    add_product SPARE, number(RECIPROCAL / 2); set_entry
    load_model EXPONENTIAL + ENTRY; set_factor

# Four levels of db8, each with its ends wrapped round, and the principal components.
wavelets:
    wrap LONG + SEGMENT - WRAP, LONG - WRAP
    wrap LONG, LONG + SEGMENT
    halve LONG, LOW_PASS, SHORT, SEGMENT / 2
    wrap SHORT + SEGMENT / 2 - WRAP, SHORT - WRAP
    wrap SHORT, SHORT + SEGMENT / 2
    halve SHORT, LOW_PASS, LONG, SEGMENT / 4
    wrap LONG + SEGMENT / 4 - WRAP, LONG - WRAP
    wrap LONG, LONG + SEGMENT / 4
    halve LONG, HIGH_PASS, D3, SEGMENT / 8
    halve LONG, LOW_PASS, SHORT, SEGMENT / 8
    wrap SHORT + SEGMENT / 8 - WRAP, SHORT - WRAP
    wrap SHORT, SHORT + SEGMENT / 8
    halve SHORT, HIGH_PASS, D4, SEGMENT / 16
    halve SHORT, LOW_PASS, A4, SEGMENT / 16
each_component:
    product D3, model(COMPONENTS + Y); over COEFFICIENTS; store SPARE
    product SPARE, weight(FACTOR); store PRINCIPAL + ROUND; loop COMPONENT_COUNT, each_component; moving 0, COEFFICIENTS

# The features' projection, and its distance to each prototype.
project:
    load_model OFFSETS + ROUND
    add_product RR, model(PROJECTION + Y); over FEATURES; store SPARE
    product SPARE, number(-2 * ONE)
    add_product SPARE, number(-2 * ONE); store POINT + ROUND; loop DIMENSIONS, project; moving 0, FEATURES
    load_model PROTOTYPE_COUNT
    add_number -1; set_limit
each_prototype:
    load_model PRIORS + ROUND
    add_distance POINT, PROTOTYPES + Y, DIMENSIONS; store DISTANCES + ROUND
    keep_least; loop_to_limit each_prototype; moving 0, DIMENSIONS
    load source(BEST_ROUND); set_entry
    load DISTANCES + ENTRY; store NEAREST
    give_distance

# Each class sums its prototypes' kernels, taken relative to the nearest so none is lost.
vote:
    load source(ZERO)
    store SUMS + ROUND; repeat CLASSES
each_kernel:
    load DISTANCES + ROUND
    subtract NEAREST; set_entry
    load_model EXPONENTIAL + ENTRY; store SPARE
    load_model OWNERS + ROUND; set_entry
    load SUMS + ENTRY
    add_product SPARE, number(ONE / 32); store SUMS + ENTRY; loop_to_limit each_kernel
    load SUMS + ROUND; keep_greatest; repeat CLASSES
    load source(BEST_ROUND); set_entry
    load_model FAR
    subtract NEAREST; jump UNLESS_NEGATIVE, answer
    load_number CLASSES; set_entry

answer:
    load_model LABELS + ENTRY; give_label

# What each tracker moves toward.
aim:
    load RR; store TARGET + LAST_RR + ROUND; repeat RR_TRACKERS
    load LAST_RR; store TARGET + EARLIER_RR
    load SLOW_RR
    subtract_model RHYTHM_LIMITS + 1; store SPARE
    subtract RR; jump IF_NEGATIVE, change
    load SPARE; store TARGET + SLOW_RR

change:
    load_model RHYTHM_LIMITS + 2; set_limit
    load RR
    subtract LAST_RR; store SPARE
    product SPARE, number(-2 * ONE); clipped; jump UNLESS_NEGATIVE, likeness
    load SPARE; clipped
    add SPARE; clipped

likeness:
    store TARGET + JITTER + ROUND; repeat 2
    load P_DISTANCE
    subtract P_OWN; store TARGET + USUAL_P
    load P_MISFIT; store TARGET + USUAL_MISFIT
    load QRS_DISTANCE
    subtract QRS_OWN; store TARGET + USUAL_QRS
    store TARGET + LAST_QRS

# Each moves by its rate, or by YOUTH if that is more, times its clipped error.
track:
    load_model RATES + ROUND
    add_product RR_MS, model(RATES_PER_MS + ROUND); set_factor
    subtract YOUTH; jump UNLESS_NEGATIVE, move
    load YOUTH; set_factor

move:
    load_model CLIPS + ROUND; set_limit
    load TARGET + LAST_RR + ROUND
    subtract LAST_RR + ROUND; store SPARE
    load LAST_RR + ROUND
    add_product TRACKER_RESTS + ROUND, number(1)
    add_product SPARE, weight(FACTOR); clipped; store LAST_RR + ROUND
    store_rest TRACKER_RESTS + ROUND; loop TRACKERS, track
