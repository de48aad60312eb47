// SPDX-License-Identifier: Apache-2.0
// The beat classifier's algorithm, as a program for ecg_beatclass_sequencer, which says what each
// part of an instruction does. models/classify/beatclass has the same steps in Python.
`default_nettype none

module ecg_beatclass_microcode (
    input  wire [7:0]  counter,
    output wire        has_terms,
    output wire        adds,
    output wire [5:0]  last_term,
    output wire [2:0]  source,
    output wire [15:0] origin,
    output wire        less_model,
    output wire        clipped,
    output wire [2:0]  weight,
    output wire [2:0]  literal_index,
    output wire [15:0] literal,
    output wire [3:0]  action,
    output wire [15:0] target,
    output wire [8:0]  last_round,
    output wire        until_limit,
    output wire [2:0]  x_step,
    output wire        x_by_factor,
    output wire [5:0]  y_step,
    output wire [3:0]  back
);
  // ---------------------------------------------------------------- the machine's instructions

  // An instruction is the OR of its parts. These are their lowest bits.
  localparam BACK_BIT = 0, Y_STEP_BIT = 4, X_STEP_BIT = 11, LAST_ROUND_BIT = 15, TARGET_BIT = 24;
  localparam ACTION_BIT = 40, WEIGHT_BIT = 44, ORIGIN_BIT = 68, LAST_TERM_BIT = 87;

  localparam [94:0] X_BY_FACTOR = 95'd1 << 10, UNTIL_LIMIT = 95'd1 << 14, CLIPPED = 95'd1 << 66;
  localparam [94:0] LESS_MODEL = 95'd1 << 67, ADDS = 95'd1 << 93, HAS_TERMS = 95'd1 << 94;
  localparam [94:0] SET_FACTOR = 95'd4 << ACTION_BIT, SET_LIMIT = 95'd5 << ACTION_BIT;
  localparam [94:0] SET_ANCHOR = 95'd6 << ACTION_BIT, SET_ENTRY = 95'd7 << ACTION_BIT;
  localparam [94:0] KEEP_GREATEST = 95'd8 << ACTION_BIT, KEEP_LEAST = 95'd9 << ACTION_BIT;
  localparam [94:0] GIVE_DISTANCE = 95'd12 << ACTION_BIT, GIVE_LABEL = 95'd13 << ACTION_BIT;
  localparam STORE = 1, STORE_REST = 2, STORE_LOG = 3, JUMP = 10, AWAIT = 11;

  // A place is a space, an index and an address, added up. The variables need no space.
  localparam ROUND = 1 << 11, X = 2 << 11, Y = 3 << 11, ENTRY = 4 << 11;
  localparam FROM_NOW = 1 << 14, FROM_ANCHOR = 2 << 14, IN_MODEL = 3 << 14;
  localparam IF_NEGATIVE = 1 << 14, UNLESS_NEGATIVE = 2 << 14, ALWAYS = 3 << 14;
  // A source is a place, or one of these.
  localparam ZERO = 1 << 16, PLUS_ONE = 2 << 16, MINUS_ONE = 3 << 16, DECIMATED = 4 << 16;
  localparam BEAT_TIME = 5 << 16, INTERVAL = 6 << 16, BEST_ROUND = 7 << 16;
  // A weight is a number, a word of the model, or one of these. A top bit tells it from a source.
  localparam WEIGHT = 1 << 22, MODEL = WEIGHT + (1 << 19), SQUARE = WEIGHT + (2 << 19);
  localparam FACTOR = WEIGHT + (3 << 19), BLEND = WEIGHT + (4 << 19), ROUND_OF_WEIGHT = 1 << 16;
  localparam ONE = 16384;

  function [94:0] field(input integer value, input integer lowest, input integer bits);
    field = {63'd0, value & ((32'd1 << bits) - 32'd1)} << lowest;
  endfunction

  function integer at(input integer space, input integer ticks);
    at = space + (ticks & 511);
  endfunction

  function integer number(input integer value);
    number = WEIGHT + (value & 65535);
  endfunction

  // The index and the address of a place in the model, as a weight holds them.
  function integer of_model(input integer place);
    of_model = (place >> 11 << 16) + (place & 2047);
  endfunction

  function integer model(input integer place);
    model = MODEL + of_model(place);
  endfunction

  function [94:0] product(input integer from, input integer by);
    product = HAS_TERMS | field(from, ORIGIN_BIT, 19) | field(by, WEIGHT_BIT, 22);
  endfunction

  function [94:0] add_product(input integer from, input integer by);
    add_product = ADDS | product(from, by);
  endfunction

  // These three take a source or a weight.
  function [94:0] load(input integer value);
    load = value >= WEIGHT ? product(PLUS_ONE, value) : product(value, number(ONE));
  endfunction

  function [94:0] add(input integer value);
    add = ADDS | load(value);
  endfunction

  function [94:0] subtract(input integer value);
    subtract = ADDS | (value >= WEIGHT ? product(MINUS_ONE, value) : product(value, number(-ONE)));
  endfunction

  function [94:0] over(input integer terms);
    over = field(terms - 1, LAST_TERM_BIT, 6);
  endfunction

  function [94:0] squares(input integer from, input integer terms);
    squares = product(from, SQUARE) | over(terms);
  endfunction

  function [94:0] distance(input integer from, input integer place, input integer terms);
    distance = product(from, SQUARE + of_model(place)) | LESS_MODEL | over(terms);
  endfunction

  function [94:0] act(input integer kind, input integer place);
    act = field(kind, ACTION_BIT, 4) | field(place, TARGET_BIT, 16);
  endfunction

  function [94:0] store(input integer place);
    store = act(STORE, place);
  endfunction

  function [94:0] store_rest(input integer place);
    store_rest = act(STORE_REST, place);
  endfunction

  function [94:0] store_log(input integer place);
    store_log = act(STORE_LOG, place);
  endfunction

  function [94:0] jump(input integer signs, input integer label);
    jump = act(JUMP, signs + label);
  endfunction

  function [94:0] await_tick(input integer label);
    await_tick = act(AWAIT, label);
  endfunction

  function [94:0] loop(input integer rounds, input integer earlier);
    loop = field(rounds - 1, LAST_ROUND_BIT, 9) | field(earlier, BACK_BIT, 4);
  endfunction

  function [94:0] moving(input integer x_by, input integer y_by);
    moving = field(x_by, X_STEP_BIT, 3) | field(y_by, Y_STEP_BIT, 6);
  endfunction

  // ---------------------------------------------------------------- sizes, in ticks of 4 ms

  // From now: the moving average's ticks. The filtered signal lies TRACE_OFFSET from its own time.
  localparam NEWEST = -1, MIDDLE = NEWEST - 62, LEAVING = NEWEST - 125, TRACE_OFFSET = -64;
  // From the R time.
  localparam ALIGN_AT = -16, ALIGN_COUNT = 32, ALIGN_REACH = 6;
  localparam SLOPES_AT = -60, SLOPE_COUNT = 88, P_COUNT = 42, QRS_AT = -20, QRS_COUNT = 48;
  localparam SHAPE_COUNT = 96, T_FROM = 40, T_COUNT = 56, OUTLINE_COUNT = SLOPE_COUNT + SHAPE_COUNT;

  localparam SEGMENT = 160, WRAP = 7, COEFFICIENTS = 40, COMPONENT_COUNT = 8, FEATURES = 35;
  localparam DIMENSIONS = 8, CLASSES = 16, TRACKERS = 13, RR_TRACKERS = 6;
  localparam RHYTHMLESS_BEATS = 2, YOUNG_BEATS = 8, MOST_OFFSET = 16383;
  // Times RECIPROCAL, a logarithm is an entry of the exponential table.
  localparam OCTAVE = 1024, EXP_OCTAVE = 16, RECIPROCAL = 256, COUNT_ENTRY = 96;

  // ---------------------------------------------------------------- the model's RAM

  localparam BASELINE = 0, BIQUADS = 3, SLOPE_TAPS = 23, INTERVALS = 28, FLOORS = 30;
  localparam RHYTHM_LIMITS = 35, TEMPLATE = 38, INITIAL = 40, RATES = 53, RATES_PER_MS = 66;
  localparam CLIPS = 79, PACES = 92, STEPS = 94, STARTS = 97, LOW_PASS = 100, HIGH_PASS = 116;
  localparam NORMALISER = 132, EXPONENTIAL = 133, COMPONENTS = 389, PROJECTION = 709, OFFSETS = 989;
  localparam FAR = 997, PROTOTYPE_COUNT = 998, VERDICTS = 999, PRIORS = 1016, OWNERS = 1080;
  localparam PROTOTYPES = 1144;
  // The patient's template is kept here too, so that it is read in the same cycle as a beat.
  localparam OWN_SLOPES = 1792, OWN_QRS_SLOPES = OWN_SLOPES + QRS_AT - SLOPES_AT;
  localparam OWN_QRS = OWN_SLOPES + SLOPE_COUNT, LAST_QRS_SHAPE = OWN_SLOPES + OUTLINE_COUNT;

  // ---------------------------------------------------------------- the variables

  // The features, in the order of the projection's columns.
  localparam RR = 0, YOUTH = 1, QRS_ENERGY = 2, QRS_OWN = 3, QRS_DISTANCE = 4, T_DISTANCE = 5;
  localparam LAST_DISTANCE = 6, SLOPE_ENERGY = 7, SLOPE_OWN = 8, SLOPE_DISTANCE = 9, P_ENERGY = 10;
  localparam P_OWN = 11, P_DISTANCE = 12, P_MISFIT = 13, LAST_RR = 14, EARLIER_RR = 15;
  localparam RR_10_S = 16, SLOW_RR = 18, JITTER = 20, EARLY_SHARE = 22, USUAL_P = 23;
  localparam USUAL_MISFIT = 24, USUAL_QRS = 25, LAST_QRS = 26, PRINCIPAL = 27;
  // A tracker's target is TARGET above it.
  localparam TARGET = 32, TRACKER_RESTS = 64;
  // The first CLEARED of these start at 0.
  localparam MEAN = 80, MEAN_REST = 81, COUNT = 82, FIRST_TICK = 83, CLEARED = 4;
  localparam SPARE = 84, RR_MS = 85, FIRST_IF_NEGATIVE = 86, PEAK = 87, LAST_HEIGHT = 88;
  localparam NEAREST = 89;
  // Three stages take turns in the rest.
  localparam SLOPES = 128, QRS_SLOPES = SLOPES + QRS_AT - SLOPES_AT, QRS = SLOPES + SLOPE_COUNT;
  localparam LONG = 128 + WRAP, SHORT = 320 + WRAP, D3 = 448, D4 = D3 + 20, A4 = D4 + 10;
  localparam DISTANCES = 128, POINT = 192, SUMS = 208;

  // ---------------------------------------------------------------- steps that recur

  function [94:0] slopes(input integer first, input integer count);
    slopes = product(at(FROM_ANCHOR, first - 2) + ROUND, model(SLOPE_TAPS)) | over(5)
        | store(SLOPES + ROUND) | loop(count, 0);
  endfunction

  function [94:0] wrap(input integer from, input integer to);
    wrap = load(from + ROUND) | store(to + ROUND) | loop(WRAP, 0);
  endfunction

  function [94:0] halve(input integer from, input integer taps, input integer to, input integer n);
    halve = product(from - WRAP + X, model(taps)) | over(16) | store(to + ROUND) | loop(n, 0)
        | moving(2, 0);
  endfunction

  // ---------------------------------------------------------------- the program

  localparam START = 0;
  localparam FILTER = START + 14;
  localparam BEAT = FILTER + 12;
  localparam RHYTHM = BEAT + 12;
  localparam ALIGN = RHYTHM + 4;
  localparam OUTLINE = ALIGN + 10;
  localparam COMPARE = OUTLINE + 7;
  localparam LEARN = COMPARE + 27;
  localparam STEP_LIMIT = LEARN + 8;
  localparam PULL = STEP_LIMIT + 6;
  localparam PACE = PULL + 2;
  localparam RESAMPLE = PACE + 7;
  localparam HEIGHT = RESAMPLE + 4;
  localparam GAIN = HEIGHT + 5;
  localparam WAVELETS = GAIN + 5;
  localparam PROJECT = WAVELETS + 16;
  localparam VOTE = PROJECT + 12;
  localparam ANSWER = VOTE + 13;
  localparam AIM = ANSWER + 1;
  localparam CHANGE = AIM + 6;
  localparam LIKENESS = CHANGE + 6;
  localparam TRACK = LIKENESS + 7;
  localparam MOVE = TRACK + 4;

  reg [94:0] code;

  assign {has_terms, adds, last_term, source, origin, less_model, clipped} = code[94:66];
  assign {weight, literal_index, literal, action, target} = code[65:24];
  assign {last_round, until_limit, x_step, x_by_factor, y_step, back} = code[23:0];

  always @*
    case (counter)
      // A recording starts from a level signal, at the height of its first decimated. That height is
      // taken off every decimated, up to half of full scale: more would clip what follows a rail.
      START:      code = load(ZERO);
      START + 1:  code = store(at(FROM_NOW, 0) + ROUND) | loop(512, 0);
      START + 2:  code = store(MEAN + ROUND) | loop(CLEARED, 0);
      START + 3:  code = store(TRACKER_RESTS + ROUND) | loop(TRACKERS, 0);
      START + 4:  code = load(model(INITIAL + ROUND)) | store(LAST_RR + ROUND) | loop(TRACKERS, 0);
      START + 5:  code = load(number(MOST_OFFSET)) | SET_LIMIT;
      START + 6:  code = await_tick(BEAT);
      START + 7:  code = load(DECIMATED) | store(SPARE);
      START + 8:  code = load(SPARE) | CLIPPED | store(FIRST_TICK);
      START + 9:  code = load(SPARE);
      START + 10: code = subtract(FIRST_TICK) | store(SPARE);
      START + 11: code = store(at(FROM_NOW, LEAVING + 1) + ROUND) | loop(NEWEST - LEAVING, 0);
      START + 12: code = product(SPARE, model(BASELINE + 2)) | store(MEAN);
      START + 13: code = store_rest(MEAN_REST);

      // The ring turns by one, which moves every delay line: the moving average's, then those
      // of the four biquads, each of which leaves its output over its oldest input.
      FILTER:      code = await_tick(BEAT);
      FILTER + 1:  code = load(DECIMATED);
      FILTER + 2:  code = subtract(FIRST_TICK) | store(at(FROM_NOW, NEWEST));
      FILTER + 3:  code = load(MEAN);
      FILTER + 4:  code = add_product(MEAN_REST, number(1));
      FILTER + 5:  code = add_product(at(FROM_NOW, NEWEST), model(BASELINE));
      FILTER + 6:  code = add_product(at(FROM_NOW, LEAVING), model(BASELINE + 1)) | store(MEAN);
      FILTER + 7:  code = store_rest(MEAN_REST);
      FILTER + 8:  code = product(at(FROM_NOW, MIDDLE), model(BASELINE + 2));
      FILTER + 9:  code = subtract(MEAN) | store(at(FROM_NOW, LEAVING));
      FILTER + 10: code = product(at(FROM_NOW, LEAVING - 4) + X, model(BIQUADS + Y)) | over(5)
          | store(at(FROM_NOW, LEAVING - 2) + X) | loop(4, 0) | moving(-2, 5);
      FILTER + 11: code = jump(ALWAYS, FILTER);

      // The count of beats, its reciprocal, and the RR interval.
      BEAT:      code = load(COUNT);
      BEAT + 1:  code = add(number(1)) | store(COUNT);
      BEAT + 2:  code = store_log(SPARE);
      BEAT + 3:  code = product(SPARE, number(RECIPROCAL));
      BEAT + 4:  code = add(number(COUNT_ENTRY)) | SET_ENTRY;
      BEAT + 5:  code = load(model(EXPONENTIAL + ENTRY)) | store(YOUTH);
      BEAT + 6:  code = load(model(INTERVALS + 1)) | SET_LIMIT;
      BEAT + 7:  code = load(INTERVAL) | CLIPPED | store(RR_MS);
      BEAT + 8:  code = load(COUNT);
      BEAT + 9:  code = add(number(-2)) | store(FIRST_IF_NEGATIVE);
      BEAT + 10: code = jump(UNLESS_NEGATIVE, RHYTHM);
      BEAT + 11: code = load(model(INTERVALS)) | store(RR_MS);

      RHYTHM:     code = load(RR_MS) | store_log(RR);
      RHYTHM + 1: code = load(number(RHYTHMLESS_BEATS));
      RHYTHM + 2: code = subtract(COUNT) | jump(IF_NEGATIVE, ALIGN);
      RHYTHM + 3: code = load(RR) | store(LAST_RR + ROUND) | loop(RR_TRACKERS, 0);

      // The anchor goes where the beat's slopes correlate best with the template's.
      ALIGN:     code = load(BEAT_TIME);
      ALIGN + 1: code = add(number(TRACE_OFFSET)) | store(PEAK);
      ALIGN + 2: code = SET_ANCHOR;
      ALIGN + 3: code = load(FIRST_IF_NEGATIVE) | jump(IF_NEGATIVE, OUTLINE);
      ALIGN + 4: code = slopes(ALIGN_AT - ALIGN_REACH, ALIGN_COUNT + 2 * ALIGN_REACH);
      ALIGN + 5: code = product(SLOPES + ROUND, model(OWN_SLOPES + ALIGN_AT - SLOPES_AT))
          | over(ALIGN_COUNT) | KEEP_GREATEST | loop(2 * ALIGN_REACH + 1, 0);
      ALIGN + 6: code = load(PEAK);
      ALIGN + 7: code = add(BEST_ROUND);
      ALIGN + 8: code = add(number(-ALIGN_REACH)) | store(PEAK);
      ALIGN + 9: code = SET_ANCHOR;

      // The beat in the template's form. The first beat is its own template.
      OUTLINE:     code = slopes(SLOPES_AT, SLOPE_COUNT);
      OUTLINE + 1: code = product(at(FROM_ANCHOR, QRS_AT), number(ONE / QRS_COUNT))
          | over(QRS_COUNT) | store(SPARE);
      OUTLINE + 2: code = load(at(FROM_ANCHOR, QRS_AT) + ROUND);
      OUTLINE + 3: code = subtract(SPARE) | store(QRS + ROUND) | loop(SHAPE_COUNT, 1);
      OUTLINE + 4: code = load(FIRST_IF_NEGATIVE) | jump(UNLESS_NEGATIVE, COMPARE);
      OUTLINE + 5: code = load(SLOPES + ROUND) | store(IN_MODEL + OWN_SLOPES + ROUND)
          | loop(OUTLINE_COUNT, 0);
      OUTLINE + 6: code = load(QRS + ROUND) | store(IN_MODEL + LAST_QRS_SHAPE + ROUND)
          | loop(QRS_COUNT, 0);

      // Energies and distances. A distance starts from a share of an energy.
      COMPARE:      code = squares(QRS, QRS_COUNT) | store(SPARE);
      COMPARE + 1:  code = store_log(QRS_ENERGY);
      COMPARE + 2:  code = product(SPARE, model(FLOORS + 2));
      COMPARE + 3:  code = ADDS | distance(QRS, LAST_QRS_SHAPE, QRS_COUNT)
          | store_log(LAST_DISTANCE);
      COMPARE + 4:  code = load(QRS + ROUND) | store(IN_MODEL + LAST_QRS_SHAPE + ROUND)
          | loop(QRS_COUNT, 0);
      COMPARE + 5:  code = distance(ZERO, OWN_QRS, QRS_COUNT) | store(SPARE);
      COMPARE + 6:  code = store_log(QRS_OWN);
      COMPARE + 7:  code = product(SPARE, model(FLOORS));
      COMPARE + 8:  code = ADDS | distance(QRS, OWN_QRS, QRS_COUNT) | store_log(QRS_DISTANCE);
      COMPARE + 9:  code = product(SPARE, model(FLOORS + 1));
      COMPARE + 10: code = ADDS | distance(QRS + T_FROM, OWN_QRS + T_FROM, T_COUNT)
          | store_log(T_DISTANCE);
      COMPARE + 11: code = squares(QRS_SLOPES, QRS_COUNT) | store_log(SLOPE_ENERGY);
      COMPARE + 12: code = distance(ZERO, OWN_QRS_SLOPES, QRS_COUNT) | store(SPARE);
      COMPARE + 13: code = store_log(SLOPE_OWN);
      COMPARE + 14: code = product(SPARE, model(FLOORS + 3));
      COMPARE + 15: code = ADDS | distance(QRS_SLOPES, OWN_QRS_SLOPES, QRS_COUNT)
          | store_log(SLOPE_DISTANCE);
      COMPARE + 16: code = squares(SLOPES, P_COUNT) | store_log(P_ENERGY);
      COMPARE + 17: code = distance(ZERO, OWN_SLOPES, P_COUNT) | store(SPARE);
      COMPARE + 18: code = store_log(P_OWN);
      COMPARE + 19: code = product(SPARE, model(FLOORS + 4));
      COMPARE + 20: code = ADDS | distance(SLOPES, OWN_SLOPES, P_COUNT) | store_log(P_DISTANCE);
      COMPARE + 21: code = squares(SLOPES, P_COUNT);
      COMPARE + 22: code = ADDS | distance(ZERO, OWN_SLOPES, P_COUNT) | store_log(SPARE);
      COMPARE + 23: code = product(SPARE, number(RECIPROCAL));
      COMPARE + 24: code = add_product(P_DISTANCE, number(-RECIPROCAL));
      COMPARE + 25: code = add(number(EXP_OCTAVE)) | SET_ENTRY;
      COMPARE + 26: code = load(model(EXPONENTIAL + ENTRY)) | store(P_MISFIT);

      // A beat that is not early pulls the template toward itself, by a limited step.
      LEARN:     code = load(number(OCTAVE)) | store(TARGET + EARLY_SHARE);
      LEARN + 1: code = load(RR);
      LEARN + 2: code = subtract(RR_10_S);
      LEARN + 3: code = add(model(RHYTHM_LIMITS)) | jump(IF_NEGATIVE, PACE);
      LEARN + 4: code = load(ZERO) | store(TARGET + EARLY_SHARE);
      LEARN + 5: code = load(model(TEMPLATE)) | SET_FACTOR;
      LEARN + 6: code = subtract(YOUTH) | jump(UNLESS_NEGATIVE, STEP_LIMIT);
      LEARN + 7: code = load(YOUTH) | SET_FACTOR;

      STEP_LIMIT:     code = load(model(TEMPLATE + 1));
      STEP_LIMIT + 1: code = add_product(QRS_OWN, number(-RECIPROCAL / 2)) | SET_ENTRY;
      STEP_LIMIT + 2: code = load(model(EXPONENTIAL + ENTRY)) | SET_LIMIT;
      STEP_LIMIT + 3: code = load(number(YOUNG_BEATS));
      STEP_LIMIT + 4: code = subtract(COUNT) | jump(IF_NEGATIVE, PULL);
      STEP_LIMIT + 5: code = load(number(32767)) | SET_LIMIT;

      PULL:     code = load(model(OWN_SLOPES + ROUND));
      PULL + 1: code = add_product(SLOPES + ROUND, FACTOR + OWN_SLOPES + ROUND_OF_WEIGHT)
          | LESS_MODEL | CLIPPED | store(IN_MODEL + OWN_SLOPES + ROUND) | loop(OUTLINE_COUNT, 1);

      // The segment, resampled for a fast, a usual or a slow heart.
      PACE:     code = load(number(2)) | SET_ENTRY;
      PACE + 1: code = load(RR_10_S);
      PACE + 2: code = subtract(model(PACES + 1)) | jump(IF_NEGATIVE, RESAMPLE);
      PACE + 3: code = load(number(1)) | SET_ENTRY;
      PACE + 4: code = load(RR_10_S);
      PACE + 5: code = subtract(model(PACES)) | jump(IF_NEGATIVE, RESAMPLE);
      PACE + 6: code = load(ZERO) | SET_ENTRY;

      RESAMPLE:     code = load(model(STEPS + ENTRY)) | SET_FACTOR;
      RESAMPLE + 1: code = load(PEAK);
      RESAMPLE + 2: code = add(model(STARTS + ENTRY)) | SET_ANCHOR;
      RESAMPLE + 3: code = product(at(FROM_ANCHOR, 0) + X, BLEND) | over(2) | store(LONG + ROUND)
          | loop(SEGMENT, 0) | X_BY_FACTOR;

      // The factor becomes the gain that would normalise the peak of the segment before.
      HEIGHT:     code = squares(LONG + X, 1) | KEEP_GREATEST | loop(SEGMENT / 2, 0) | moving(2, 0);
      HEIGHT + 1: code = load(BEST_ROUND);
      HEIGHT + 2: code = add(BEST_ROUND) | SET_ENTRY;
      HEIGHT + 3: code = load(FIRST_IF_NEGATIVE) | jump(UNLESS_NEGATIVE, GAIN);
      HEIGHT + 4: code = squares(LONG + ENTRY, 1) | store_log(LAST_HEIGHT);

      GAIN:     code = load(LAST_HEIGHT) | store(SPARE);
      GAIN + 1: code = squares(LONG + ENTRY, 1) | store_log(LAST_HEIGHT);
      GAIN + 2: code = load(model(NORMALISER));
      GAIN + 3: code = add_product(SPARE, number(RECIPROCAL / 2)) | SET_ENTRY;
      GAIN + 4: code = load(model(EXPONENTIAL + ENTRY)) | SET_FACTOR;

      // Four levels of db8, each with its ends wrapped round, and the principal components.
      WAVELETS:      code = wrap(LONG + SEGMENT - WRAP, LONG - WRAP);
      WAVELETS + 1:  code = wrap(LONG, LONG + SEGMENT);
      WAVELETS + 2:  code = halve(LONG, LOW_PASS, SHORT, SEGMENT / 2);
      WAVELETS + 3:  code = wrap(SHORT + SEGMENT / 2 - WRAP, SHORT - WRAP);
      WAVELETS + 4:  code = wrap(SHORT, SHORT + SEGMENT / 2);
      WAVELETS + 5:  code = halve(SHORT, LOW_PASS, LONG, SEGMENT / 4);
      WAVELETS + 6:  code = wrap(LONG + SEGMENT / 4 - WRAP, LONG - WRAP);
      WAVELETS + 7:  code = wrap(LONG, LONG + SEGMENT / 4);
      WAVELETS + 8:  code = halve(LONG, HIGH_PASS, D3, SEGMENT / 8);
      WAVELETS + 9:  code = halve(LONG, LOW_PASS, SHORT, SEGMENT / 8);
      WAVELETS + 10: code = wrap(SHORT + SEGMENT / 8 - WRAP, SHORT - WRAP);
      WAVELETS + 11: code = wrap(SHORT, SHORT + SEGMENT / 8);
      WAVELETS + 12: code = halve(SHORT, HIGH_PASS, D4, SEGMENT / 16);
      WAVELETS + 13: code = halve(SHORT, LOW_PASS, A4, SEGMENT / 16);
      WAVELETS + 14: code = product(D3, model(COMPONENTS + Y)) | over(COEFFICIENTS) | store(SPARE);
      WAVELETS + 15: code = product(SPARE, FACTOR) | store(PRINCIPAL + ROUND)
          | loop(COMPONENT_COUNT, 1) | moving(0, COEFFICIENTS);

      // The features' place in the network's space, and its distance to each prototype.
      PROJECT:      code = load(model(OFFSETS + ROUND));
      PROJECT + 1:  code = add_product(RR, model(PROJECTION + Y)) | over(FEATURES) | store(SPARE);
      PROJECT + 2:  code = product(SPARE, number(-2 * ONE));
      PROJECT + 3:  code = add_product(SPARE, number(-2 * ONE)) | store(POINT + ROUND)
          | loop(DIMENSIONS, 3) | moving(0, FEATURES);
      PROJECT + 4:  code = load(model(PROTOTYPE_COUNT));
      PROJECT + 5:  code = add(number(-1)) | SET_LIMIT;
      PROJECT + 6:  code = load(model(PRIORS + ROUND));
      PROJECT + 7:  code = ADDS | distance(POINT, PROTOTYPES + Y, DIMENSIONS)
          | store(DISTANCES + ROUND);
      PROJECT + 8:  code = KEEP_LEAST | loop(1, 2) | UNTIL_LIMIT | moving(0, DIMENSIONS);
      PROJECT + 9:  code = load(BEST_ROUND) | SET_ENTRY;
      PROJECT + 10: code = load(DISTANCES + ENTRY) | store(NEAREST);
      PROJECT + 11: code = GIVE_DISTANCE;

      // Each class sums its prototypes' kernels, taken relative to the nearest so none is lost.
      VOTE:      code = load(ZERO);
      VOTE + 1:  code = store(SUMS + ROUND) | loop(CLASSES, 0);
      VOTE + 2:  code = load(DISTANCES + ROUND);
      VOTE + 3:  code = subtract(NEAREST) | SET_ENTRY;
      VOTE + 4:  code = load(model(EXPONENTIAL + ENTRY)) | store(SPARE);
      VOTE + 5:  code = load(model(OWNERS + ROUND)) | SET_ENTRY;
      VOTE + 6:  code = load(SUMS + ENTRY);
      VOTE + 7:  code = add_product(SPARE, number(ONE / 32)) | store(SUMS + ENTRY) | loop(1, 5)
          | UNTIL_LIMIT;
      VOTE + 8:  code = load(SUMS + ROUND) | KEEP_GREATEST | loop(CLASSES, 0);
      VOTE + 9:  code = load(BEST_ROUND) | SET_ENTRY;
      VOTE + 10: code = load(model(FAR));
      VOTE + 11: code = subtract(NEAREST) | jump(UNLESS_NEGATIVE, ANSWER);
      VOTE + 12: code = load(number(CLASSES)) | SET_ENTRY;

      ANSWER: code = load(model(VERDICTS + ENTRY)) | GIVE_LABEL;

      // What each tracker moves toward.
      AIM:     code = load(RR) | store(TARGET + LAST_RR + ROUND) | loop(RR_TRACKERS, 0);
      AIM + 1: code = load(LAST_RR) | store(TARGET + EARLIER_RR);
      AIM + 2: code = load(SLOW_RR);
      AIM + 3: code = subtract(model(RHYTHM_LIMITS + 1)) | store(SPARE);
      AIM + 4: code = subtract(RR) | jump(IF_NEGATIVE, CHANGE);
      AIM + 5: code = load(SPARE) | store(TARGET + SLOW_RR);

      CHANGE:     code = load(model(RHYTHM_LIMITS + 2)) | SET_LIMIT;
      CHANGE + 1: code = load(RR);
      CHANGE + 2: code = subtract(LAST_RR) | store(SPARE);
      CHANGE + 3: code = product(SPARE, number(-2 * ONE)) | CLIPPED
          | jump(UNLESS_NEGATIVE, LIKENESS);
      CHANGE + 4: code = load(SPARE) | CLIPPED;
      CHANGE + 5: code = add(SPARE) | CLIPPED;

      LIKENESS:     code = store(TARGET + JITTER + ROUND) | loop(2, 0);
      LIKENESS + 1: code = load(P_DISTANCE);
      LIKENESS + 2: code = subtract(P_OWN) | store(TARGET + USUAL_P);
      LIKENESS + 3: code = load(P_MISFIT) | store(TARGET + USUAL_MISFIT);
      LIKENESS + 4: code = load(QRS_DISTANCE);
      LIKENESS + 5: code = subtract(QRS_OWN) | store(TARGET + USUAL_QRS);
      LIKENESS + 6: code = store(TARGET + LAST_QRS);

      // Each moves by its rate, or by YOUTH if that is more, times its clipped error.
      TRACK:     code = load(model(RATES + ROUND));
      TRACK + 1: code = add_product(RR_MS, model(RATES_PER_MS + ROUND)) | SET_FACTOR;
      TRACK + 2: code = subtract(YOUTH) | jump(UNLESS_NEGATIVE, MOVE);
      TRACK + 3: code = load(YOUTH) | SET_FACTOR;

      MOVE:     code = load(model(CLIPS + ROUND)) | SET_LIMIT;
      MOVE + 1: code = load(TARGET + LAST_RR + ROUND);
      MOVE + 2: code = subtract(LAST_RR + ROUND) | store(SPARE);
      MOVE + 3: code = load(LAST_RR + ROUND);
      MOVE + 4: code = add_product(TRACKER_RESTS + ROUND, number(1));
      MOVE + 5: code = add_product(SPARE, FACTOR) | CLIPPED | store(LAST_RR + ROUND);
      MOVE + 6: code = store_rest(TRACKER_RESTS + ROUND) | loop(TRACKERS, MOVE + 6 - TRACK);

      default: code = jump(ALWAYS, FILTER);
    endcase
endmodule

`default_nettype wire
