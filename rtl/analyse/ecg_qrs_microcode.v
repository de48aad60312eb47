// SPDX-License-Identifier: Apache-2.0
// The beat detector's algorithm, as a program for ecg_qrs_sequencer, which says what each
// instruction does. models/analyse/qrs has the same steps in Python.
`default_nettype none

module ecg_qrs_microcode (
    input  wire [8:0] counter,
    output wire [3:0] operation,
    output wire [7:0] factor,
    output wire [2:0] mode,
    output wire [7:0] address
);
  // ---------------------------------------------------------------- the machine's instructions

  localparam LOAD = 0, ADD = 1, TAKE = 2, DOT = 3, AMPLIFY = 4, STORE = 5, SEND = 6;
  localparam JUMP = 8, STEP_INDEX = 9, LOOP = 10, ADVANCE = 11;
  localparam [22:0] BEGIN = {4'd7, 19'd0}, POINT = {4'd12, 19'd0};
  localparam [22:0] SCALE = {4'd13, 19'd0}, WRAP = {4'd13, 8'd1, 11'd0};
  localparam [22:0] POLARITY = {4'd13, 8'd2, 11'd0};
  localparam [22:0] MAGNITUDE = {4'd14, 19'd0}, LOGARITHM = {4'd15, 19'd0};
  localparam [22:0] CLEAR = {4'd0, 8'd0, 3'd6, 8'd0};

  localparam IF_NEGATIVE = 1, IF_ZERO = 2, IF_POSITIVE = 4, ALWAYS = 7;
  localparam IF_ENDED = 8, IF_EARLY = 16, IF_SECOND = 32, IF_IN_GAP = 64;

  // An operand is 256 * mode + address.
  localparam INDEXED = 256, QUEUED = 512, TRACED = 768, SWEPT = 1024, RING = 1280, LITERAL = 1536;
  localparam WHOLE_RAM = RING + 128;
  localparam NOW = 1792, INDEX = 1793, TIME_LOW = 1794, TIME_HIGH = 1795;
  localparam GAP_AHEAD = 1796, WAS_LOST = 1797;

  // verilator lint_off UNUSEDSIGNAL
  // Only the low bits of each integer are a field.
  function [22:0] encode(input integer kind, input integer times, input integer operand);
    encode = {kind[3:0], times[7:0], operand[10:0]};
  endfunction
  // verilator lint_on UNUSEDSIGNAL

  function [22:0] load(input integer times, input integer operand);
    load = encode(LOAD, times, operand);
  endfunction

  function [22:0] add(input integer times, input integer operand);
    add = encode(ADD, times, operand);
  endfunction

  function [22:0] take(input integer times);
    take = encode(TAKE, times, LITERAL);
  endfunction

  function [22:0] weigh(input integer operand);
    weigh = encode(DOT, 0, operand);
  endfunction

  function [22:0] amplify(input integer operand);
    amplify = encode(AMPLIFY, 0, operand);
  endfunction

  function [22:0] store(input integer operand);
    store = encode(STORE, 0, operand);
  endfunction

  function [22:0] send(input integer last);
    send = encode(SEND, last, 0);
  endfunction

  function [22:0] jump(input integer conditions, input integer target);
    jump = encode(JUMP, conditions, target);
  endfunction

  function [22:0] step(input integer conditions, input integer target);
    step = encode(STEP_INDEX, conditions, target);
  endfunction

  function [22:0] loop(input integer count, input integer target);
    loop = encode(LOOP, count - 1, target);
  endfunction

  function [22:0] advance(input integer target);
    advance = encode(ADVANCE, ALWAYS, target);
  endfunction

  function integer number(input integer value);
    number = LITERAL + value;
  endfunction

  function integer each(input integer first);
    each = INDEXED + first;
  endfunction

  function integer trace(input integer ticks);
    trace = TRACED + (ticks & 63);
  endfunction

  function integer sweep(input integer ticks);
    sweep = SWEPT + (ticks & 63);
  endfunction

  function integer recent(input integer ticks);
    recent = RING + (ticks & 7);
  endfunction

  // ---------------------------------------------------------------- sizes, in ticks of 4 ms

  localparam NARROW_REACH = 3, MIDDLE_REACH = 8, WIDE_REACH = 18, STEP_REACH = 14;
  localparam SLOPE_REACH = 12, ROUGHNESS_REACH = 28;
  localparam HOLD = 22, PEAK = -MIDDLE_REACH - HOLD, SEEN_AFTER = 33, DELAY = 336;
  localparam REFRACTORY = 44, NEAR = 90, NO_RIVAL = 400, NO_SIGNAL_AFTER = 875;
  localparam LONG_AGO = 1024, CUT_BEFORE = 25, CUT_AFTER = 75;
  localparam LONGEST_RR = 875, RATE_EXPIRES = 500, FORGIVEN = 500;

  localparam FLOOR = 30, OCTAVE = 64, LIKE_SLOPE = 48, LIKE_NARROW = 64, UNITS = 16;
  localparam LIKE_STEP = 112, UNLIKE_LATER = 32;
  localparam FORMAT_VERSION = 1, FLAG_BEAT = 1, FLAG_NO_SIGNAL = 2, FLAG_LAST = 4;
  localparam FLAG_LOST = 8, FLAG_CUT = 16;

  // ---------------------------------------------------------------- the RAM

  // 0 to 63 hold the trace. Then come the network's inputs, in the order of its weights.
  localparam SLOPE = 64, NARROW = 65, MIDDLE = 66, WIDE = 67, ROUGHNESS = 68, STEP = 69;
  localparam FLIPPED = 70, LEVEL_SLOPE = 71, LEVEL_NARROW = 72, BEAT_SLOPE = 76;
  localparam LAST_INTERVAL = 79, MEAN_INTERVAL = 80;
  localparam PRIOR_SLOPE = 81, PRIOR_NARROW = 82, NOISE_SLOPE = 83;
  localparam NEAR_SLOPE = 84, NEAR_NARROW = 85, FAR_SLOPE = 86, MISFIT = 87, LIKE_MIDDLE = 88;
  localparam BEAT_TIME = 89, PRIOR_TIME = 90, NEAR_TIME = 91, FAR_TIME = 92, LIKE_TIME = 93;
  localparam SPAN_TIME = 94, BIAS = 95;

  // 96 to 103 hold the recent ticks. SINCE follows the intervals, and is shifted into them.
  localparam INTERVALS = 104;
  localparam EARLIER = INTERVALS;  // after a gap, which voids them: the silence before it
  localparam SINCE = 112;  // ticks since the last beat
  localparam GAP = 113;  // and since the last candidate
  localparam BEST = 114, AGE = 115, OFFSET = 116, FLUSHED = 117, HEAD = 118, TAIL = 119;
  localparam SUM = 120, SPARE = 121, SIGN = 122, BEAT_SIGN = 123, FLAGS = 124, BPM = 125;
  localparam INTERVAL_SHARE = 126;  // 1875 for each interval that is known
  localparam OPENING = 127;  // SINCE when the signal began or came back; 0 once it has had a beat

  // The queue has 16 entries. Candidates are over HOLD ticks apart, so at most 14 wait.
  localparam ITS_SLOPE = QUEUED + 128, ITS_NARROW = QUEUED + 144, ITS_MIDDLE = QUEUED + 160;
  localparam ITS_WIDE = QUEUED + 176, ITS_ROUGHNESS = QUEUED + 192, ITS_STEP = QUEUED + 208;
  localparam ITS_SIGN = QUEUED + 224, ITS_TICK = QUEUED + 240;

  // ---------------------------------------------------------------- the program

  localparam START = 0;
  localparam FLUSH = START + 13;
  localparam GATHER = FLUSH + 5;
  localparam SMOOTH = GATHER + 4;
  localparam TRACK = SMOOTH + 11;
  localparam WAIT = TRACK + 11;
  localparam MEASURE = WAIT + 8;
  localparam PUSH = MEASURE + 17;
  localparam FORGET = PUSH + 45;
  localparam COUNT = FORGET + 2;
  localparam DUE = COUNT + 7;
  localparam JUDGE = DUE + 5;
  localparam SCAN = JUDGE + 35;
  localparam LIKE = SCAN + 30;
  localparam OPEN = LIKE + 16;
  localparam COMPARE = OPEN + 13;
  localparam TIMES = COMPARE + 14;
  localparam WEIGH = TIMES + 8;
  localparam REFUSE = WEIGH + 13;
  localparam ACCEPT = REFUSE + 5;
  localparam RATE = ACCEPT + 17;
  localparam RESTART = RATE + 24;
  localparam CUT = RESTART + 5;
  localparam REPORTED = CUT + 21;
  localparam POP = REPORTED + 5;
  localparam NEXT = POP + 11;
  localparam STATUS = NEXT + 2;
  localparam SILENCE = STATUS + 10;
  localparam REPORT = SILENCE + 13;
  localparam INTERVAL = REPORT + 16;
  localparam NO_SAMPLES = INTERVAL + 18;
  localparam LONG_SINCE = NO_SAMPLES + 16;

  reg [22:0] code;

  assign {operation, factor, mode, address} = code;

  always @*
    case (counter)
      // Clear the RAM. Every logarithm is 0 on a usual beat, so that is what the means start from.
      START:      code = BEGIN;
      START + 1:  code = CLEAR;
      START + 2:  code = store(WHOLE_RAM);
      START + 3:  code = loop(256, START + 2);
      START + 4:  code = load(4, number(OCTAVE));
      START + 5:  code = store(BIAS);
      START + 6:  code = load(127, number(255));
      START + 7:  code = store(GAP);
      START + 8:  code = take(8);
      START + 9:  code = jump(IF_ENDED, FLUSH);
      START + 10: code = SCALE;
      START + 11: code = store(OFFSET);
      START + 12: code = jump(ALWAYS, GATHER + 3);

      // After tlast the last 20 ms repeat, until every candidate has had its verdict. They
      // smooth to their mean, so hum leaves no step.
      FLUSH:     code = load(1, FLUSHED);
      FLUSH + 1: code = add(1, number(1));
      FLUSH + 2: code = store(FLUSHED);
      FLUSH + 3: code = load(1, recent(-5));
      FLUSH + 4: code = jump(ALWAYS, SMOOTH);

      // Four samples make a tick. The first tick's level is taken off, so the filters start at rest.
      GATHER:     code = take(8);
      GATHER + 1: code = jump(IF_ENDED, FLUSH);
      GATHER + 2: code = SCALE;
      GATHER + 3: code = add(-1, OFFSET);

      SMOOTH:      code = store(recent(0));
      SMOOTH + 1:  code = load(2, recent(0));
      SMOOTH + 2:  code = add(4, recent(-1));
      SMOOTH + 3:  code = add(6, recent(-2));
      SMOOTH + 4:  code = add(8, recent(-3));
      SMOOTH + 5:  code = add(8, recent(-4));
      SMOOTH + 6:  code = add(6, recent(-5));
      SMOOTH + 7:  code = add(4, recent(-6));
      SMOOTH + 8:  code = add(2, recent(-7));
      SMOOTH + 9:  code = SCALE;
      SMOOTH + 10: code = store(trace(0));

      // Follow the height of the bend. A peak that stands for HOLD ticks is a candidate.
      TRACK:      code = load(2, trace(-MIDDLE_REACH));
      TRACK + 1:  code = add(-1, trace(0));
      TRACK + 2:  code = add(-1, trace(-2 * MIDDLE_REACH));
      TRACK + 3:  code = MAGNITUDE;
      TRACK + 4:  code = add(-1, BEST);
      TRACK + 5:  code = jump(IF_NEGATIVE | IF_ZERO, WAIT);
      TRACK + 6:  code = add(1, BEST);
      TRACK + 7:  code = store(BEST);
      TRACK + 8:  code = CLEAR;
      TRACK + 9:  code = store(AGE);
      TRACK + 10: code = jump(ALWAYS, COUNT);

      WAIT:     code = load(1, AGE);
      WAIT + 1: code = add(1, number(1));
      WAIT + 2: code = store(AGE);
      WAIT + 3: code = add(-1, number(HOLD));
      WAIT + 4: code = jump(IF_NEGATIVE, COUNT);
      WAIT + 5: code = load(1, BEST);
      WAIT + 6: code = add(-1, number(FLOOR));
      WAIT + 7: code = jump(IF_NEGATIVE, FORGET);

      // Sum the slope and the roughness around the peak.
      MEASURE:      code = CLEAR;
      MEASURE + 1:  code = POINT;
      MEASURE + 2:  code = store(SUM);
      MEASURE + 3:  code = store(SPARE);
      MEASURE + 4:  code = load(1, sweep(PEAK - SLOPE_REACH));
      MEASURE + 5:  code = add(-1, sweep(PEAK - SLOPE_REACH + 2));
      MEASURE + 6:  code = MAGNITUDE;
      MEASURE + 7:  code = add(1, SUM);
      MEASURE + 8:  code = store(SUM);
      MEASURE + 9:  code = loop(SLOPE_REACH, MEASURE + 4);
      MEASURE + 10: code = load(2, sweep(PEAK - ROUGHNESS_REACH));
      MEASURE + 11: code = add(-1, sweep(PEAK - ROUGHNESS_REACH - 2));
      MEASURE + 12: code = add(-1, sweep(PEAK - ROUGHNESS_REACH + 2));
      MEASURE + 13: code = MAGNITUDE;
      MEASURE + 14: code = add(1, SPARE);
      MEASURE + 15: code = store(SPARE);
      MEASURE + 16: code = loop(ROUGHNESS_REACH, MEASURE + 10);

      // Put the candidate in the queue, with the time at which it is due.
      PUSH:      code = load(1, TAIL);
      PUSH + 1:  code = POINT;
      PUSH + 2:  code = add(1, number(1));
      PUSH + 3:  code = WRAP;
      PUSH + 4:  code = store(TAIL);
      PUSH + 5:  code = load(1, SUM);
      PUSH + 6:  code = LOGARITHM;
      PUSH + 7:  code = add(-8, number(OCTAVE));
      PUSH + 8:  code = store(ITS_SLOPE);
      PUSH + 9:  code = load(1, SPARE);
      PUSH + 10: code = LOGARITHM;
      PUSH + 11: code = add(-8, number(OCTAVE));
      PUSH + 12: code = store(ITS_ROUGHNESS);
      PUSH + 13: code = load(2, trace(PEAK));
      PUSH + 14: code = add(-1, trace(PEAK - NARROW_REACH));
      PUSH + 15: code = add(-1, trace(PEAK + NARROW_REACH));
      PUSH + 16: code = LOGARITHM;
      PUSH + 17: code = add(-6, number(OCTAVE));
      PUSH + 18: code = store(ITS_NARROW);
      PUSH + 19: code = load(2, trace(PEAK));
      PUSH + 20: code = add(-1, trace(PEAK - WIDE_REACH));
      PUSH + 21: code = add(-1, trace(PEAK + WIDE_REACH));
      PUSH + 22: code = LOGARITHM;
      PUSH + 23: code = add(-8, number(OCTAVE));
      PUSH + 24: code = store(ITS_WIDE);
      PUSH + 25: code = load(1, trace(PEAK + STEP_REACH));
      PUSH + 26: code = add(-1, trace(PEAK - STEP_REACH));
      PUSH + 27: code = LOGARITHM;
      PUSH + 28: code = add(-4, number(OCTAVE));
      PUSH + 29: code = store(ITS_STEP);
      PUSH + 30: code = load(1, BEST);
      PUSH + 31: code = LOGARITHM;
      PUSH + 32: code = add(-8, number(OCTAVE));
      PUSH + 33: code = store(ITS_MIDDLE);
      PUSH + 34: code = load(2, trace(PEAK));
      PUSH + 35: code = add(-1, trace(PEAK - MIDDLE_REACH));
      PUSH + 36: code = add(-1, trace(PEAK + MIDDLE_REACH));
      PUSH + 37: code = POLARITY;
      PUSH + 38: code = store(ITS_SIGN);
      PUSH + 39: code = load(1, NOW);
      PUSH + 40: code = add(3, number((DELAY - SEEN_AFTER) / 3));
      PUSH + 41: code = WRAP;
      PUSH + 42: code = store(ITS_TICK);
      PUSH + 43: code = load(1, HEAD);
      PUSH + 44: code = POINT;

      FORGET:     code = CLEAR;
      FORGET + 1: code = store(BEST);

      COUNT:     code = load(1, SINCE);
      COUNT + 1: code = add(1, number(1));
      COUNT + 2: code = store(SINCE);
      COUNT + 3: code = load(1, GAP);
      COUNT + 4: code = add(1, number(1));
      COUNT + 5: code = store(GAP);
      COUNT + 6: code = jump(IF_EARLY | IF_IN_GAP, NO_SAMPLES);

      // Between candidates the index rests on the oldest. An empty entry has no sign.
      DUE:     code = load(1, ITS_TICK);
      DUE + 1: code = add(-1, NOW);
      DUE + 2: code = jump(IF_NEGATIVE | IF_POSITIVE, NEXT);
      DUE + 3: code = load(1, ITS_SIGN);
      DUE + 4: code = jump(IF_ZERO, NEXT);

      // The oldest candidate is due. Its shape becomes the first of the network's inputs.
      JUDGE:      code = store(SIGN);
      JUDGE + 1:  code = add(-1, BEAT_SIGN);
      JUDGE + 2:  code = MAGNITUDE;
      JUDGE + 3:  code = store(FLIPPED);
      JUDGE + 4:  code = load(1, ITS_SLOPE);
      JUDGE + 5:  code = store(SLOPE);
      JUDGE + 6:  code = load(1, ITS_NARROW);
      JUDGE + 7:  code = store(NARROW);
      JUDGE + 8:  code = load(1, ITS_MIDDLE);
      JUDGE + 9:  code = store(MIDDLE);
      JUDGE + 10: code = load(1, ITS_WIDE);
      JUDGE + 11: code = store(WIDE);
      JUDGE + 12: code = load(1, ITS_ROUGHNESS);
      JUDGE + 13: code = store(ROUGHNESS);
      JUDGE + 14: code = load(1, ITS_STEP);
      JUDGE + 15: code = store(STEP);
      JUDGE + 16: code = CLEAR;
      JUDGE + 17: code = store(ITS_SIGN);
      JUDGE + 18: code = load(1, SINCE);
      JUDGE + 19: code = store(BEAT_TIME);
      JUDGE + 20: code = add(-1, number(REFRACTORY));
      JUDGE + 21: code = jump(IF_NEGATIVE | IF_EARLY | IF_IN_GAP, REFUSE);
      JUDGE + 22: code = load(1, GAP);
      JUDGE + 23: code = store(PRIOR_TIME);
      JUDGE + 24: code = load(-4, number(OCTAVE));
      JUDGE + 25: code = store(NEAR_SLOPE);
      JUDGE + 26: code = store(NEAR_NARROW);
      JUDGE + 27: code = store(FAR_SLOPE);
      JUDGE + 28: code = store(LIKE_MIDDLE);
      JUDGE + 29: code = load(2, number(NO_RIVAL / 2));
      JUDGE + 30: code = store(NEAR_TIME);
      JUDGE + 31: code = store(FAR_TIME);
      JUDGE + 32: code = store(LIKE_TIME);
      JUDGE + 33: code = CLEAR;
      JUDGE + 34: code = store(SUM);

      // Look through the later candidates for its rivals.
      SCAN:      code = step(0, 0);
      SCAN + 1:  code = load(1, ITS_SIGN);
      SCAN + 2:  code = jump(IF_ZERO, OPEN);
      SCAN + 3:  code = load(1, ITS_TICK);
      SCAN + 4:  code = add(-1, NOW);
      SCAN + 5:  code = WRAP;
      SCAN + 6:  code = store(SPARE);
      SCAN + 7:  code = add(-1, number(NEAR));
      SCAN + 8:  code = jump(IF_POSITIVE, SCAN + 18);
      SCAN + 9:  code = load(1, ITS_SLOPE);
      SCAN + 10: code = add(-1, NEAR_SLOPE);
      SCAN + 11: code = jump(IF_NEGATIVE | IF_ZERO, SCAN + 18);
      SCAN + 12: code = add(1, NEAR_SLOPE);
      SCAN + 13: code = store(NEAR_SLOPE);
      SCAN + 14: code = load(1, ITS_NARROW);
      SCAN + 15: code = store(NEAR_NARROW);
      SCAN + 16: code = load(1, SPARE);
      SCAN + 17: code = store(NEAR_TIME);
      SCAN + 18: code = load(1, ITS_SLOPE);
      SCAN + 19: code = add(-1, FAR_SLOPE);
      SCAN + 20: code = jump(IF_NEGATIVE | IF_ZERO, LIKE);
      SCAN + 21: code = add(1, FAR_SLOPE);
      SCAN + 22: code = store(FAR_SLOPE);
      SCAN + 23: code = load(1, SPARE);
      SCAN + 24: code = store(FAR_TIME);
      SCAN + 25: code = add(-1, number(REFRACTORY));
      SCAN + 26: code = jump(IF_NEGATIVE, LIKE);
      SCAN + 27: code = load(1, ITS_STEP);
      SCAN + 28: code = add(-1, ITS_SLOPE);
      SCAN + 29: code = store(SUM);

      LIKE:      code = load(1, LIKE_TIME);
      LIKE + 1:  code = add(-2, number(NO_RIVAL / 2));
      LIKE + 2:  code = jump(IF_NEGATIVE, SCAN);
      LIKE + 3:  code = load(1, ITS_SLOPE);
      LIKE + 4:  code = add(-1, LEVEL_SLOPE);
      LIKE + 5:  code = add(1, number(LIKE_SLOPE));
      LIKE + 6:  code = jump(IF_NEGATIVE, SCAN);
      LIKE + 7:  code = load(1, ITS_NARROW);
      LIKE + 8:  code = add(-1, LEVEL_NARROW);
      LIKE + 9:  code = add(1, number(LIKE_NARROW));
      LIKE + 10: code = jump(IF_NEGATIVE, SCAN);
      LIKE + 11: code = load(1, ITS_MIDDLE);
      LIKE + 12: code = store(LIKE_MIDDLE);
      LIKE + 13: code = load(1, SPARE);
      LIKE + 14: code = store(LIKE_TIME);
      LIKE + 15: code = jump(ALWAYS, SCAN);

      // Where the signal begins or comes back, a step is no beat. SUM is of the steepest rival.
      OPEN:      code = load(1, OPENING);
      OPEN + 1:  code = jump(IF_ZERO, COMPARE);
      OPEN + 2:  code = load(1, STEP);
      OPEN + 3:  code = add(-1, SLOPE);
      OPEN + 4:  code = store(SPARE);
      OPEN + 5:  code = add(-1, SUM);
      OPEN + 6:  code = add(-1, number(UNLIKE_LATER));
      OPEN + 7:  code = jump(IF_NEGATIVE | IF_ZERO, COMPARE);
      OPEN + 8:  code = load(1, SPARE);
      OPEN + 9:  code = add(-1, number(LIKE_STEP));
      OPEN + 10: code = add(-1, SINCE);
      OPEN + 11: code = add(1, OPENING);
      OPEN + 12: code = jump(IF_POSITIVE, REFUSE);

      // Sum how far its proportions are from those of the running means.
      COMPARE:      code = CLEAR;
      COMPARE + 1:  code = POINT;
      COMPARE + 2:  code = store(SUM);
      COMPARE + 3:  code = store(MISFIT);
      COMPARE + 4:  code = load(1, SLOPE);
      COMPARE + 5:  code = add(-1, LEVEL_SLOPE);
      COMPARE + 6:  code = store(SPARE);
      COMPARE + 7:  code = load(1, each(NARROW));
      COMPARE + 8:  code = add(-1, each(LEVEL_NARROW));
      COMPARE + 9:  code = add(-1, SPARE);
      COMPARE + 10: code = MAGNITUDE;
      COMPARE + 11: code = add(1, MISFIT);
      COMPARE + 12: code = store(MISFIT);
      COMPARE + 13: code = loop(4, COMPARE + 7);

      // Six times lie side by side, and become logarithms. Each saturates at 1024 ticks.
      TIMES:     code = load(1, LIKE_TIME);
      TIMES + 1: code = add(1, SINCE);
      TIMES + 2: code = store(SPAN_TIME);
      TIMES + 3: code = load(32, each(BEAT_TIME));
      TIMES + 4: code = LOGARITHM;
      TIMES + 5: code = add(-39, number(16));
      TIMES + 6: code = store(each(BEAT_TIME));
      TIMES + 7: code = loop(6, TIMES + 3);

      // The network, a unit at a time.
      WEIGH:      code = weigh(each(SLOPE));
      WEIGH + 1:  code = jump(IF_NEGATIVE, WEIGH + 7);
      WEIGH + 2:  code = SCALE;
      WEIGH + 3:  code = store(SPARE);
      WEIGH + 4:  code = amplify(SPARE);
      WEIGH + 5:  code = add(1, SUM);
      WEIGH + 6:  code = store(SUM);
      WEIGH + 7:  code = load(1, INDEX);
      WEIGH + 8:  code = add(-UNITS, number(32));
      WEIGH + 9:  code = jump(IF_NEGATIVE, WEIGH);
      WEIGH + 10: code = POINT;
      WEIGH + 11: code = load(1, SUM);
      WEIGH + 12: code = jump(IF_POSITIVE, ACCEPT);

      REFUSE:     code = load(56, NOISE_SLOPE);
      REFUSE + 1: code = add(8, SLOPE);
      REFUSE + 2: code = SCALE;
      REFUSE + 3: code = store(NOISE_SLOPE);
      REFUSE + 4: code = jump(ALWAYS, POP);

      // A beat. Learn its shape and the rhythm.
      ACCEPT:      code = load(56, each(LEVEL_SLOPE));
      ACCEPT + 1:  code = add(8, each(SLOPE));
      ACCEPT + 2:  code = SCALE;
      ACCEPT + 3:  code = store(each(LEVEL_SLOPE));
      ACCEPT + 4:  code = loop(5, ACCEPT);
      ACCEPT + 5:  code = load(1, each(SLOPE));
      ACCEPT + 6:  code = store(each(BEAT_SLOPE));
      ACCEPT + 7:  code = loop(3, ACCEPT + 5);
      ACCEPT + 8:  code = load(1, SINCE);
      ACCEPT + 9:  code = add(-16, number(64));
      ACCEPT + 10: code = jump(IF_ZERO | IF_POSITIVE, RATE);
      ACCEPT + 11: code = load(1, BEAT_TIME);
      ACCEPT + 12: code = store(LAST_INTERVAL);
      ACCEPT + 13: code = load(48, MEAN_INTERVAL);
      ACCEPT + 14: code = add(16, BEAT_TIME);
      ACCEPT + 15: code = SCALE;
      ACCEPT + 16: code = store(MEAN_INTERVAL);

      // The rate is 15000 n / the sum of the last n intervals, rounded.
      RATE:      code = load(1, SINCE);
      RATE + 1:  code = add(-5, number(LONGEST_RR / 5));
      RATE + 2:  code = jump(IF_ZERO | IF_POSITIVE, RESTART);
      RATE + 3:  code = CLEAR;
      RATE + 4:  code = store(SUM);
      RATE + 5:  code = load(1, each(INTERVALS + 1));
      RATE + 6:  code = store(each(INTERVALS));
      RATE + 7:  code = add(1, SUM);
      RATE + 8:  code = store(SUM);
      RATE + 9:  code = loop(8, RATE + 5);
      RATE + 10: code = load(1, INTERVAL_SHARE);
      RATE + 11: code = add(-120, number(125));
      RATE + 12: code = jump(IF_ZERO, RATE + 16);
      RATE + 13: code = add(120, number(125));
      RATE + 14: code = add(15, number(125));
      RATE + 15: code = store(INTERVAL_SHARE);
      RATE + 16: code = load(16, INTERVAL_SHARE);
      RATE + 17: code = add(1, SUM);
      RATE + 18: code = add(-2, SUM);
      RATE + 19: code = step(IF_ZERO | IF_POSITIVE, RATE + 18);
      RATE + 20: code = load(1, INDEX);
      RATE + 21: code = add(-1, number(1));
      RATE + 22: code = store(BPM);
      RATE + 23: code = jump(ALWAYS, CUT);

      // No rate is taken over a gap or a long silence.
      RESTART:     code = CLEAR;
      RESTART + 1: code = store(BPM);
      RESTART + 2: code = store(INTERVAL_SHARE);
      RESTART + 3: code = store(each(INTERVALS));
      RESTART + 4: code = loop(8, RESTART + 3);

      // A beat is cut if it is the first after a gap, or lies too near a gap or an end. A first
      // beat has no interval.
      CUT:      code = load(1, OPENING);
      CUT + 1:  code = jump(IF_ZERO, CUT + 8);
      CUT + 2:  code = load(1, BEAT_SIGN);
      CUT + 3:  code = jump(IF_POSITIVE, CUT + 15);
      CUT + 4:  code = load(1, SINCE);
      CUT + 5:  code = add(-1, OPENING);
      CUT + 6:  code = add(-1, number(CUT_BEFORE));
      CUT + 7:  code = jump(IF_NEGATIVE | IF_ZERO, CUT + 15);
      CUT + 8:  code = load(1, GAP_AHEAD);
      CUT + 9:  code = jump(IF_POSITIVE, CUT + 15);
      CUT + 10: code = load(1, FLUSHED);
      CUT + 11: code = add(-2, number((DELAY + 1 - CUT_AFTER) / 2));
      CUT + 12: code = jump(IF_POSITIVE, CUT + 15);
      CUT + 13: code = load(1, number(FLAG_BEAT));
      CUT + 14: code = jump(ALWAYS, CUT + 16);
      CUT + 15: code = load(1, number(FLAG_BEAT | FLAG_CUT));
      CUT + 16: code = store(FLAGS);
      CUT + 17: code = load(1, OPENING);
      CUT + 18: code = jump(IF_ZERO, REPORT);
      CUT + 19: code = store(SINCE);
      CUT + 20: code = jump(ALWAYS, REPORT);

      REPORTED:     code = CLEAR;
      REPORTED + 1: code = store(SINCE);
      REPORTED + 2: code = store(OPENING);
      REPORTED + 3: code = load(1, SIGN);
      REPORTED + 4: code = store(BEAT_SIGN);

      POP:      code = load(1, SLOPE);
      POP + 1:  code = store(PRIOR_SLOPE);
      POP + 2:  code = load(1, NARROW);
      POP + 3:  code = store(PRIOR_NARROW);
      POP + 4:  code = CLEAR;
      POP + 5:  code = store(GAP);
      POP + 6:  code = load(1, HEAD);
      POP + 7:  code = add(1, number(1));
      POP + 8:  code = WRAP;
      POP + 9:  code = store(HEAD);
      POP + 10: code = POINT;

      // A status is due about once a second, and at the end.
      NEXT:     code = jump(IF_ENDED | IF_SECOND, STATUS);
      NEXT + 1: code = advance(GATHER);

      STATUS:     code = load(1, FLUSHED);
      STATUS + 1: code = add(-3, number(DELAY / 3));
      STATUS + 2: code = jump(IF_POSITIVE, STATUS + 6);
      STATUS + 3: code = jump(IF_EARLY, NEXT + 1);
      STATUS + 4: code = jump(IF_SECOND, STATUS + 8);
      STATUS + 5: code = advance(GATHER);
      STATUS + 6: code = load(1, number(FLAG_LAST));
      STATUS + 7: code = jump(ALWAYS, STATUS + 9);
      STATUS + 8: code = CLEAR;
      STATUS + 9: code = store(FLAGS);

      // A status has no rate after a gap, or once the last beat is 2 s old.
      SILENCE:      code = load(FLAG_LOST | FLAG_NO_SIGNAL, WAS_LOST);
      SILENCE + 1:  code = jump(IF_POSITIVE, SILENCE + 9);
      SILENCE + 2:  code = load(1, SINCE);
      SILENCE + 3:  code = add(-2, number(RATE_EXPIRES / 2));
      SILENCE + 4:  code = jump(IF_NEGATIVE | IF_ZERO, REPORT);
      SILENCE + 5:  code = load(1, GAP);
      SILENCE + 6:  code = add(-5, number(NO_SIGNAL_AFTER / 5));
      SILENCE + 7:  code = jump(IF_NEGATIVE, SILENCE + 11);
      SILENCE + 8:  code = load(1, number(FLAG_NO_SIGNAL));
      SILENCE + 9:  code = add(1, FLAGS);
      SILENCE + 10: code = store(FLAGS);
      SILENCE + 11: code = CLEAR;
      SILENCE + 12: code = store(BPM);

      REPORT:      code = load(1, FLAGS);
      REPORT + 1:  code = add(32 * FORMAT_VERSION, number(128));
      REPORT + 2:  code = send(0);
      REPORT + 3:  code = load(1, TIME_LOW);
      REPORT + 4:  code = send(0);
      REPORT + 5:  code = load(1, TIME_HIGH);
      REPORT + 6:  code = send(0);
      REPORT + 7:  code = CLEAR;
      REPORT + 8:  code = jump(IF_IN_GAP, INTERVAL);
      REPORT + 9:  code = load(1, BEAT_SIGN);
      REPORT + 10: code = jump(IF_ZERO, INTERVAL);
      REPORT + 11: code = load(1, OPENING);
      REPORT + 12: code = jump(IF_ZERO, REPORT + 15);
      REPORT + 13: code = load(1, EARLIER);
      REPORT + 14: code = add(-1, OPENING);
      REPORT + 15: code = add(1, SINCE);

      INTERVAL:      code = store(SPARE);
      INTERVAL + 1:  code = load(4, SPARE);
      INTERVAL + 2:  code = MAGNITUDE;
      INTERVAL + 3:  code = send(0);
      INTERVAL + 4:  code = load(1, BPM);
      INTERVAL + 5:  code = send(0);
      INTERVAL + 6:  code = load(2, SPARE);
      INTERVAL + 7:  code = MAGNITUDE;
      INTERVAL + 8:  code = send(1);
      INTERVAL + 9:  code = load(1, FLAGS);
      INTERVAL + 10: code = add(-1, number(FLAG_BEAT));
      INTERVAL + 11: code = jump(IF_ZERO, REPORTED);
      INTERVAL + 12: code = add(-1, number(FLAG_CUT));
      INTERVAL + 13: code = jump(IF_ZERO, REPORTED);
      INTERVAL + 14: code = load(1, FLUSHED);
      INTERVAL + 15: code = add(-3, number(DELAY / 3));
      INTERVAL + 16: code = jump(IF_NEGATIVE | IF_ZERO, NEXT + 1);
      INTERVAL + 17: code = jump(ALWAYS, START);

      // A gap suspends the silence, and the first since a beat takes 2 s off it: the gap may hide the
      // beat that was due. From then on the last beat's sign is 1.
      NO_SAMPLES:      code = jump(IF_EARLY, LONG_SINCE);
      NO_SAMPLES + 1:  code = load(1, BEAT_SIGN);
      NO_SAMPLES + 2:  code = add(-1, number(1));
      NO_SAMPLES + 3:  code = jump(IF_ZERO, NO_SAMPLES + 7);
      NO_SAMPLES + 4:  code = load(-2, number(FORGIVEN / 2));
      NO_SAMPLES + 5:  code = store(EARLIER);
      NO_SAMPLES + 6:  code = CLEAR;
      NO_SAMPLES + 7:  code = add(1, EARLIER);
      NO_SAMPLES + 8:  code = add(1, SINCE);
      NO_SAMPLES + 9:  code = add(-1, OPENING);
      NO_SAMPLES + 10: code = add(-1, number(1));
      NO_SAMPLES + 11: code = jump(IF_POSITIVE, NO_SAMPLES + 13);
      NO_SAMPLES + 12: code = CLEAR;
      NO_SAMPLES + 13: code = store(EARLIER);
      NO_SAMPLES + 14: code = load(1, number(1));
      NO_SAMPLES + 15: code = store(BEAT_SIGN);

      // Before the recording and in a gap, the network is told that the last beat is long ago.
      LONG_SINCE:     code = load(8, number(LONG_AGO / 8));
      LONG_SINCE + 1: code = store(SINCE);
      LONG_SINCE + 2: code = store(OPENING);
      LONG_SINCE + 3: code = jump(ALWAYS, DUE);

      default: code = jump(ALWAYS, START);
    endcase
endmodule

`default_nettype wire
