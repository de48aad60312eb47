// SPDX-License-Identifier: Apache-2.0
// The delineator's algorithm, as a program for ecg_delineate_sequencer, which says what each
// instruction does. models/analyse/delineate has the same steps in Python.
`default_nettype none

module ecg_delineate_program (
    input  wire [8:0]  counter,
    input  wire [1:0]  wave,
    input  wire [15:0] threshold,
    output wire [3:0]  operation,
    output wire [2:0]  mode,
    output wire [15:0] argument
);
  // ---------------------------------------------------------------- the machine's instructions

  localparam LOAD = 0, ADD = 1, SUBTRACT = 2, STORE = 4, JUMP = 6, TAKE = 7, SEND = 8;
  localparam NEXT_WAVE = 10, FILTER = 12, WEIGH = 13, FEATURES = 14, STATES = 15;
  localparam [22:0] HALVE = {4'd3, 19'd0}, PUSH = {4'd5, 19'd0}, BEGIN = {4'd9, 19'd0};
  localparam [22:0] SWAP = {4'd11, 19'd0}, CLEAR = {4'd0, 3'd3, 16'd0};

  localparam IF_NEGATIVE = 1, IF_ZERO = 2, IF_POSITIVE = 4, ALWAYS = 7;

  // An operand is MODE * its mode + its argument. The trace and the factor are looked up at acc.
  localparam MODE = 65536, FOURFOLD = MODE, TRACE = 2 * MODE, LITERAL = 3 * MODE, LANE = 4 * MODE;
  localparam REPORT = 5 * MODE, QTC_FACTOR = 6 * MODE, SAMPLE = 7 * MODE;

  // verilator lint_off UNUSEDSIGNAL
  // Only the low bits of each integer are a field.
  function [22:0] encode(input integer kind, input integer operand);
    encode = {kind[3:0], operand[18:0]};
  endfunction
  // verilator lint_on UNUSEDSIGNAL

  function [22:0] load(input integer operand);
    load = encode(LOAD, operand);
  endfunction

  function [22:0] add(input integer operand);
    add = encode(ADD, operand);
  endfunction

  function [22:0] subtract(input integer operand);
    subtract = encode(SUBTRACT, operand);
  endfunction

  function [22:0] store(input integer variable);
    store = encode(STORE, variable);
  endfunction

  function [22:0] jump(input integer signs, input integer target);
    jump = encode(JUMP, MODE * signs | target);
  endfunction

  function [22:0] take(input integer target);
    take = encode(TAKE, SAMPLE | target);
  endfunction

  function [22:0] send(input integer last);
    send = encode(SEND, last);
  endfunction

  function [22:0] next_wave(input integer target);
    next_wave = encode(NEXT_WAVE, target);
  endfunction

  function [22:0] filter(input integer rewinds);
    filter = encode(FILTER, rewinds);
  endfunction

  function [22:0] weigh(input integer last);
    weigh = encode(WEIGH, last);
  endfunction

  function [22:0] features(input integer first);
    features = encode(FEATURES, first);
  endfunction

  function [22:0] states(input integer first);
    states = encode(STATES, first);
  endfunction

  function integer number(input integer value);
    number = LITERAL | value & (MODE - 1);
  endfunction

  function integer fourfold(input integer variable);
    fourfold = FOURFOLD | variable;
  endfunction

  function integer lane(input integer which);
    lane = LANE | which;
  endfunction

  // verilator lint_off UNUSEDSIGNAL
  // One of three arguments, by the turn `w` of a round of NEXT_WAVE; to be ORed with an instruction.
  function [22:0] pick(input [1:0] w, input integer qrs, input integer p, input integer t);
    pick = {7'd0, w[1] ? t[15:0] : w[0] ? p[15:0] : qrs[15:0]};
  endfunction
  // verilator lint_on UNUSEDSIGNAL

  // In the program, functions get only constants: given a signal, Yosys takes many times as long.
  wire on_t = wave[1], on_p = wave == 2'd1;

  // ---------------------------------------------------------------- sizes, in ticks of 4 ms

  // The trace runs from OLDEST to just short of DELAY, counted from R.
  localparam OLDEST = -112, DELAY = 337, FILL = DELAY - OLDEST + 1;
  localparam QRS_FIRST = -36, QRS_STRIDE = 1, QRS_STEPS = 76, QRS_FIRST_TAP = -6;
  localparam P_FIRST = -6, P_STRIDE = -2, P_STEPS = 51, P_FIRST_TAP = -16;
  localparam T_FIRST = 14, T_STRIDE = 2, T_STEPS = 80, T_FIRST_TAP = -24;
  localparam ST_AFTER = 15, LEVEL_BEFORE = 3, START_MARGIN = 4, END_MARGIN = 10, QTC_INTERVALS = 512;

  localparam FIRST_STEP = -32, BIAS_VALUE = 64, USUAL_PACE = 50, SLOWEST_PACE = 100;
  localparam LARGEST_CHANGE = 128, LOWEST_MEAN = -256, NO_PATH = -32768, ABSENT = -32768;
  localparam FORMAT_VERSION = 1, BEAT_REPORT = 'h1001, LAST_REPORT = 'h1004;
  localparam FLAG_NO_SIGNAL = 2, FLAG_LOST = 8, FLAG_CUT = 16;

  // ---------------------------------------------------------------- the RAM

  // The network's inputs, in the order of its weights. 32 to 43 are the other bank of states.
  localparam STATE = 0, FEATURE = 12, STEP = 20, PACE = 21, BIAS = 22;
  // These borrow the features' words, outside the scans.
  localparam SPARE = 12, EARLIEST = 13, PR = 14, QRS = 15, QT = 16, QTC = 17, ST = 18;

  localparam POSITION = 23, BEST_ONE = 24, BEST_TWO = 25, BEST_THREE = 26;
  localparam FIRST_OF_ONE = 27, FIRST_OF_TWO = 28, SECOND_OF_TWO = 29;
  localparam LAST_INTERVAL = 30, P_MEAN = 31;
  localparam FLAGS = 44, TIME_LOW = 45, TIME_HIGH = 46, INTERVAL = 47;
  localparam QRS_ONSET = 48, P_ONSET = 49, T_ONSET = 50, QRS_PEAK = 52, P_PEAK = 53, T_PEAK = 54;
  localparam QRS_END = 56, P_END = 57, T_END = 58;
  localparam PARTIAL = 51;  // a sample that came before a report did
  localparam CLOCK = 55;  // the R time, in ms, that the trace now fits
  localparam OWED = 59;  // repeats of the first tick still to come; or minus those of the last
  localparam LAST_ONE = 60, LAST_TWO = 61, LAST_THREE = 62;  // sums of the latest ticks

  wire [22:0] onset = pick(wave, QRS_ONSET, P_ONSET, T_ONSET);
  wire [22:0] peak = pick(wave, QRS_PEAK, P_PEAK, T_PEAK);
  wire [22:0] finish = pick(wave, QRS_END, P_END, T_END);
  wire [22:0] first_tap = pick(wave, QRS_FIRST_TAP, P_FIRST_TAP, T_FIRST_TAP);
  // The position after a scan's last.
  wire [22:0] stop = pick(
      wave, QRS_FIRST + QRS_STRIDE * QRS_STEPS, P_FIRST + P_STRIDE * P_STEPS, T_FIRST + T_STRIDE * T_STEPS
  );

  // ---------------------------------------------------------------- the program

  localparam START = 0;
  localparam GATHER = START + 7;
  localparam TICK = GATHER + 6;
  localparam REPEAT = TICK + 17;
  localparam HEAR = REPEAT + 4;
  localparam CATCH_UP = HEAR + 22;
  localparam RHYTHM = CATCH_UP + 5;
  localparam CHANGE = RHYTHM + 12;
  localparam SCAN = CHANGE + 17;
  localparam NETWORK = SCAN + 22;
  localparam THIRD = NETWORK + 13;
  localparam SECOND = THIRD + 12;
  localparam FIRST = SECOND + 10;
  localparam ADVANCE = FIRST + 10;
  localparam JUDGE = ADVANCE + 8;
  localparam BOUNDS = JUDGE + 24;
  localparam LEVEL = BOUNDS + 9;
  localparam CHECK = LEVEL + 20;
  localparam SPANS = CHECK + 19;
  localparam CORRECT = SPANS + 12;
  localparam SEND_ALL = CORRECT + 25;

  reg [22:0] code;

  assign {operation, mode, argument} = code;

  always @*
    case (counter)
      // The first tick is repeated until it fills the trace.
      START:     code = BEGIN;
      START + 1: code = load(number(FILL));
      START + 2: code = store(OWED);
      START + 3: code = load(number(-4 * (FILL + DELAY)));
      START + 4: code = store(CLOCK);
      START + 5: code = load(number(BIAS_VALUE));
      START + 6: code = store(BIAS);

      // Four samples make a tick, and the trace is the sum of the last four ticks.
      GATHER:     code = CLEAR;
      GATHER + 1: code = take(HEAR);
      GATHER + 2: code = HALVE;
      GATHER + 3: code = HALVE;
      GATHER + 4: code = HALVE;
      GATHER + 5: code = HALVE;

      TICK:      code = store(SPARE);
      TICK + 1:  code = add(LAST_THREE);
      TICK + 2:  code = PUSH;
      TICK + 3:  code = load(SPARE);
      TICK + 4:  code = add(LAST_TWO);
      TICK + 5:  code = store(LAST_THREE);
      TICK + 6:  code = load(SPARE);
      TICK + 7:  code = add(LAST_ONE);
      TICK + 8:  code = store(LAST_TWO);
      TICK + 9:  code = load(SPARE);
      TICK + 10: code = store(LAST_ONE);
      TICK + 11: code = load(CLOCK);
      TICK + 12: code = add(number(4));
      TICK + 13: code = store(CLOCK);
      TICK + 14: code = load(OWED);
      TICK + 15: code = jump(IF_ZERO, GATHER);
      TICK + 16: code = jump(IF_NEGATIVE, CATCH_UP);

      REPEAT:     code = subtract(number(1));
      REPEAT + 1: code = store(OWED);
      REPEAT + 2: code = load(LAST_ONE);
      REPEAT + 3: code = jump(ALWAYS, TICK);

      // A report. Its last two words wait in ecg_qrs until the burst is ready to leave.
      HEAR:      code = store(PARTIAL);
      HEAR + 1:  code = load(REPORT);
      HEAR + 2:  code = store(FLAGS);
      HEAR + 3:  code = load(REPORT);
      HEAR + 4:  code = store(TIME_LOW);
      HEAR + 5:  code = load(REPORT);
      HEAR + 6:  code = store(TIME_HIGH);
      HEAR + 7:  code = load(REPORT);
      HEAR + 8:  code = store(INTERVAL);
      HEAR + 9:  code = load(FLAGS);
      HEAR + 10: code = subtract(number(BEAT_REPORT));
      HEAR + 11: code = jump(IF_ZERO, CATCH_UP);
      HEAR + 12: code = subtract(number(FLAG_CUT));
      HEAR + 13: code = jump(IF_ZERO, CATCH_UP);
      HEAR + 14: code = load(number(ABSENT));
      HEAR + 15: code = store(P_ONSET);
      HEAR + 16: code = store(QRS_ONSET);
      HEAR + 17: code = store(T_ONSET);
      HEAR + 18: code = store(ST);
      HEAR + 19: code = CLEAR;
      HEAR + 20: code = store(EARLIEST);
      HEAR + 21: code = jump(ALWAYS, CHECK);

      // After tlast the last tick is repeated, so that R is always at the same place in the trace.
      CATCH_UP:     code = load(CLOCK);
      CATCH_UP + 1: code = subtract(TIME_LOW);
      CATCH_UP + 2: code = jump(IF_ZERO, RHYTHM);
      CATCH_UP + 3: code = load(OWED);
      CATCH_UP + 4: code = jump(ALWAYS, REPEAT);

      // The pace is the interval in 16 ms, less the usual one.
      RHYTHM:      code = load(INTERVAL);
      RHYTHM + 1:  code = jump(IF_ZERO, RHYTHM + 11);
      RHYTHM + 2:  code = subtract(number(16 * SLOWEST_PACE));
      RHYTHM + 3:  code = jump(IF_NEGATIVE, RHYTHM + 5);
      RHYTHM + 4:  code = CLEAR;
      RHYTHM + 5:  code = add(number(16 * SLOWEST_PACE));
      RHYTHM + 6:  code = HALVE;
      RHYTHM + 7:  code = HALVE;
      RHYTHM + 8:  code = HALVE;
      RHYTHM + 9:  code = HALVE;
      RHYTHM + 10: code = subtract(number(USUAL_PACE));
      RHYTHM + 11: code = store(PACE);

      // A change of interval counts against the P waves.
      CHANGE:      code = load(INTERVAL);
      CHANGE + 1:  code = jump(IF_ZERO, CHANGE + 15);
      CHANGE + 2:  code = load(LAST_INTERVAL);
      CHANGE + 3:  code = jump(IF_ZERO, CHANGE + 15);
      CHANGE + 4:  code = subtract(INTERVAL);
      CHANGE + 5:  code = jump(IF_NEGATIVE, CHANGE + 8);
      CHANGE + 6:  code = load(INTERVAL);
      CHANGE + 7:  code = subtract(LAST_INTERVAL);
      CHANGE + 8:  code = add(number(LARGEST_CHANGE));
      CHANGE + 9:  code = jump(IF_POSITIVE, CHANGE + 11);
      CHANGE + 10: code = CLEAR;
      CHANGE + 11: code = subtract(number(LARGEST_CHANGE));
      CHANGE + 12: code = HALVE;
      CHANGE + 13: code = add(P_MEAN);
      CHANGE + 14: code = store(P_MEAN);
      CHANGE + 15: code = load(INTERVAL);
      CHANGE + 16: code = store(LAST_INTERVAL);

      SCAN:      code = load(number(NO_PATH));
      SCAN + 1:  code = store(BEST_ONE);
      SCAN + 2:  code = store(BEST_TWO);
      SCAN + 3:  code = store(BEST_THREE);
      SCAN + 4:  code = load(number(FIRST_STEP));
      SCAN + 5:  code = store(STEP);
      SCAN + 6:  code = CLEAR;
      SCAN + 7:  code = store(STATE);
      SCAN + 8:  code = store(STATE + 1);
      SCAN + 9:  code = store(STATE + 2);
      SCAN + 10: code = store(STATE + 3);
      SCAN + 11: code = store(STATE + 4);
      SCAN + 12: code = store(STATE + 5);
      SCAN + 13: code = store(STATE + 6);
      SCAN + 14: code = store(STATE + 7);
      SCAN + 15: code = store(STATE + 8);
      SCAN + 16: code = store(STATE + 9);
      SCAN + 17: code = store(STATE + 10);
      SCAN + 18: code = store(STATE + 11);
      SCAN + 19: code = on_t ? load(number(T_FIRST))
          : on_p ? load(number(P_FIRST)) : load(number(QRS_FIRST));
      SCAN + 20: code = store(POSITION);
      SCAN + 21: code = subtract(number(0)) | stop;

      // One step of the network, with POSITION - stop in acc. It leaves three scores in the lanes.
      NETWORK:      code = add(number(0)) | (stop + first_tap - OLDEST[22:0]) & 23'hffff;
      NETWORK + 1:  code = filter(1);
      NETWORK + 2:  code = features(FEATURE);
      NETWORK + 3:  code = filter(0);
      NETWORK + 4:  code = features(FEATURE + 4);
      NETWORK + 5:  code = weigh(BIAS);
      NETWORK + 6:  code = states(STATE);
      NETWORK + 7:  code = weigh(BIAS);
      NETWORK + 8:  code = states(STATE + 4);
      NETWORK + 9:  code = weigh(BIAS);
      NETWORK + 10: code = states(STATE + 8);
      NETWORK + 11: code = SWAP;
      NETWORK + 12: code = weigh(FEATURE - 1);

      // Keep the best path of three marks, of two and of one. The longest goes first, so that
      // no path has two marks at one step. P is scanned backward, and meets its end first.
      THIRD:      code = load(lane(2));
      THIRD + 1:  code = add(BEST_TWO);
      THIRD + 2:  code = subtract(BEST_THREE);
      THIRD + 3:  code = jump(IF_NEGATIVE | IF_ZERO, SECOND);
      THIRD + 4:  code = add(BEST_THREE);
      THIRD + 5:  code = store(BEST_THREE);
      THIRD + 6:  code = load(FIRST_OF_TWO);
      THIRD + 7:  code = on_t ? store(T_ONSET) : on_p ? store(P_END) : store(QRS_ONSET);
      THIRD + 8:  code = load(SECOND_OF_TWO);
      THIRD + 9:  code = store(0) | peak;
      THIRD + 10: code = load(POSITION);
      THIRD + 11: code = on_t ? store(T_END) : on_p ? store(P_ONSET) : store(QRS_END);

      SECOND:     code = load(lane(1));
      SECOND + 1: code = add(BEST_ONE);
      SECOND + 2: code = subtract(BEST_TWO);
      SECOND + 3: code = jump(IF_NEGATIVE | IF_ZERO, FIRST);
      SECOND + 4: code = add(BEST_TWO);
      SECOND + 5: code = store(BEST_TWO);
      SECOND + 6: code = load(FIRST_OF_ONE);
      SECOND + 7: code = store(FIRST_OF_TWO);
      SECOND + 8: code = load(POSITION);
      SECOND + 9: code = store(SECOND_OF_TWO);

      // P and T must not reach into the QRS.
      FIRST:     code = load(lane(0));
      FIRST + 1: code = subtract(BEST_ONE);
      FIRST + 2: code = jump(IF_NEGATIVE | IF_ZERO, ADVANCE);
      FIRST + 3: code = load(POSITION);
      FIRST + 4: code = on_t ? subtract(QRS_END) : on_p ? subtract(QRS_ONSET) : subtract(POSITION);
      FIRST + 5: code = on_p ? jump(IF_POSITIVE, ADVANCE) : jump(IF_NEGATIVE, ADVANCE);
      FIRST + 6: code = load(lane(0));
      FIRST + 7: code = store(BEST_ONE);
      FIRST + 8: code = load(POSITION);
      FIRST + 9: code = store(FIRST_OF_ONE);

      ADVANCE:     code = load(STEP);
      ADVANCE + 1: code = add(number(1));
      ADVANCE + 2: code = store(STEP);
      ADVANCE + 3: code = load(POSITION);
      ADVANCE + 4: code = on_t ? add(number(T_STRIDE))
          : on_p ? add(number(P_STRIDE)) : add(number(QRS_STRIDE));
      ADVANCE + 5: code = store(POSITION);
      ADVANCE + 6: code = subtract(number(0)) | stop;
      ADVANCE + 7: code = jump(IF_NEGATIVE | IF_POSITIVE, NETWORK);

      // A wave's evidence is its best total. P's adds twice the running mean of those, which has a floor.
      JUDGE:      code = load(BEST_THREE);
      JUDGE + 1:  code = on_p ? jump(0, JUDGE + 19) : jump(ALWAYS, JUDGE + 19);
      JUDGE + 2:  code = load(INTERVAL);
      JUDGE + 3:  code = jump(IF_POSITIVE, JUDGE + 6);
      JUDGE + 4:  code = load(BEST_THREE);
      JUDGE + 5:  code = store(P_MEAN);
      JUDGE + 6:  code = load(P_MEAN);
      JUDGE + 7:  code = add(P_MEAN);
      JUDGE + 8:  code = add(P_MEAN);
      JUDGE + 9:  code = add(BEST_THREE);
      JUDGE + 10: code = HALVE;
      JUDGE + 11: code = HALVE;
      JUDGE + 12: code = subtract(number(LOWEST_MEAN));
      JUDGE + 13: code = jump(IF_POSITIVE, JUDGE + 15);
      JUDGE + 14: code = CLEAR;
      JUDGE + 15: code = add(number(LOWEST_MEAN));
      JUDGE + 16: code = store(P_MEAN);
      JUDGE + 17: code = add(P_MEAN);
      JUDGE + 18: code = add(BEST_THREE);
      JUDGE + 19: code = subtract(number(0)) | {7'd0, threshold};
      JUDGE + 20: code = jump(IF_POSITIVE, JUDGE + 23);
      JUDGE + 21: code = load(number(ABSENT));
      JUDGE + 22: code = store(0) | onset;
      JUDGE + 23: code = next_wave(SCAN);

      // The earliest onset that the recording holds, in ticks from R. It ends at DELAY + OWED.
      BOUNDS:     code = load(TIME_HIGH);
      BOUNDS + 1: code = jump(IF_NEGATIVE | IF_POSITIVE, BOUNDS + 4);
      BOUNDS + 2: code = subtract(TIME_LOW);
      BOUNDS + 3: code = jump(IF_NEGATIVE | IF_ZERO, BOUNDS + 5);
      BOUNDS + 4: code = load(number(4 * OLDEST));
      BOUNDS + 5: code = HALVE;
      BOUNDS + 6: code = HALVE;
      BOUNDS + 7: code = add(number(START_MARGIN));
      BOUNDS + 8: code = store(EARLIEST);

      LEVEL:      code = load(number(ABSENT));
      LEVEL + 1:  code = store(ST);
      LEVEL + 2:  code = load(QRS_ONSET);
      LEVEL + 3:  code = subtract(number(LEVEL_BEFORE - START_MARGIN));
      LEVEL + 4:  code = subtract(EARLIEST);
      LEVEL + 5:  code = jump(IF_NEGATIVE, CHECK);
      LEVEL + 6:  code = load(QRS_END);
      LEVEL + 7:  code = add(number(ST_AFTER - DELAY));
      LEVEL + 8:  code = subtract(OWED);
      LEVEL + 9:  code = jump(IF_POSITIVE, CHECK);
      LEVEL + 10: code = load(QRS_ONSET);
      LEVEL + 11: code = add(number(-LEVEL_BEFORE - OLDEST));
      LEVEL + 12: code = load(TRACE);
      LEVEL + 13: code = store(ST);
      LEVEL + 14: code = load(QRS_END);
      LEVEL + 15: code = add(number(ST_AFTER - OLDEST));
      LEVEL + 16: code = load(TRACE);
      LEVEL + 17: code = subtract(ST);
      LEVEL + 18: code = HALVE;
      LEVEL + 19: code = store(ST);

      // A wave that is not wholly in the recording is absent. From here on, marks are in ms.
      CHECK:      code = load(0) | onset;
      CHECK + 1:  code = subtract(EARLIEST);
      CHECK + 2:  code = jump(IF_NEGATIVE, CHECK + 14);
      CHECK + 3:  code = load(0) | finish;
      CHECK + 4:  code = subtract(OWED);
      CHECK + 5:  code = subtract(number(DELAY - END_MARGIN));
      CHECK + 6:  code = jump(IF_POSITIVE, CHECK + 14);
      CHECK + 7:  code = load(fourfold(0)) | onset;
      CHECK + 8:  code = store(0) | onset;
      CHECK + 9:  code = load(fourfold(0)) | peak;
      CHECK + 10: code = store(0) | peak;
      CHECK + 11: code = load(fourfold(0)) | finish;
      CHECK + 12: code = store(0) | finish;
      CHECK + 13: code = jump(ALWAYS, CHECK + 18);
      CHECK + 14: code = load(number(ABSENT));
      CHECK + 15: code = store(0) | onset;
      CHECK + 16: code = store(0) | peak;
      CHECK + 17: code = store(0) | finish;
      CHECK + 18: code = next_wave(CHECK);

      // PR, QRS and QT. Each is absent if either of its marks is.
      SPANS:      code = on_t ? load(T_END) : on_p ? load(P_ONSET) : load(QRS_END);
      SPANS + 1:  code = subtract(number(ABSENT));
      SPANS + 2:  code = jump(IF_ZERO, SPANS + 9);
      SPANS + 3:  code = load(QRS_ONSET);
      SPANS + 4:  code = subtract(number(ABSENT));
      SPANS + 5:  code = jump(IF_ZERO, SPANS + 9);
      SPANS + 6:  code = on_t ? load(T_END) : on_p ? load(QRS_ONSET) : load(QRS_END);
      SPANS + 7:  code = on_p ? subtract(P_ONSET) : subtract(QRS_ONSET);
      SPANS + 8:  code = jump(ALWAYS, SPANS + 10);
      SPANS + 9:  code = load(number(ABSENT));
      SPANS + 10: code = on_t ? store(QT) : on_p ? store(PR) : store(QRS);
      SPANS + 11: code = next_wave(SPANS);

      // QTc adds the factor once for each tick of QT. The sum starts at ABSENT, to use all 16 bits.
      CORRECT:      code = load(number(ABSENT));
      CORRECT + 1:  code = store(QTC);
      CORRECT + 2:  code = load(INTERVAL);
      CORRECT + 3:  code = jump(IF_ZERO, SEND_ALL);
      CORRECT + 4:  code = subtract(number(4 * QTC_INTERVALS));
      CORRECT + 5:  code = jump(IF_ZERO | IF_POSITIVE, SEND_ALL);
      CORRECT + 6:  code = load(QT);
      CORRECT + 7:  code = jump(IF_NEGATIVE, SEND_ALL);
      CORRECT + 8:  code = store(SPARE);
      CORRECT + 9:  code = load(INTERVAL);
      CORRECT + 10: code = load(QTC_FACTOR);
      CORRECT + 11: code = add(QTC);
      CORRECT + 12: code = store(QTC);
      CORRECT + 13: code = load(SPARE);
      CORRECT + 14: code = subtract(number(4));
      CORRECT + 15: code = jump(IF_POSITIVE, CORRECT + 8);
      CORRECT + 16: code = load(QTC);
      CORRECT + 17: code = subtract(number(ABSENT));
      CORRECT + 18: code = add(number(16));
      CORRECT + 19: code = HALVE;
      CORRECT + 20: code = HALVE;
      CORRECT + 21: code = HALVE;
      CORRECT + 22: code = HALVE;
      CORRECT + 23: code = HALVE;
      CORRECT + 24: code = store(QTC);

      SEND_ALL:      code = load(FLAGS);
      SEND_ALL + 1:  code = send(0);
      SEND_ALL + 2:  code = load(TIME_LOW);
      SEND_ALL + 3:  code = send(0);
      SEND_ALL + 4:  code = load(TIME_HIGH);
      SEND_ALL + 5:  code = send(0);
      SEND_ALL + 6:  code = load(INTERVAL);
      SEND_ALL + 7:  code = send(0);
      SEND_ALL + 8:  code = load(REPORT);
      SEND_ALL + 9:  code = send(0);
      SEND_ALL + 10: code = load(REPORT);
      SEND_ALL + 11: code = send(0);
      SEND_ALL + 12: code = load(number(FORMAT_VERSION));
      SEND_ALL + 13: code = send(0);
      SEND_ALL + 14: code = on_t ? load(T_ONSET) : on_p ? load(QRS_ONSET) : load(P_ONSET);
      SEND_ALL + 15: code = send(0);
      SEND_ALL + 16: code = on_t ? load(T_PEAK) : on_p ? load(QRS_PEAK) : load(P_PEAK);
      SEND_ALL + 17: code = send(0);
      SEND_ALL + 18: code = on_t ? load(T_END) : on_p ? load(QRS_END) : load(P_END);
      SEND_ALL + 19: code = send(0);
      SEND_ALL + 20: code = next_wave(SEND_ALL + 14);
      SEND_ALL + 21: code = on_t ? load(QT) : on_p ? load(QRS) : load(PR);
      SEND_ALL + 22: code = send(0);
      SEND_ALL + 23: code = next_wave(SEND_ALL + 21);
      SEND_ALL + 24: code = load(QTC);
      SEND_ALL + 25: code = send(0);
      SEND_ALL + 26: code = load(ST);
      SEND_ALL + 27: code = send(1);
      SEND_ALL + 28: code = load(FLAGS);
      SEND_ALL + 29: code = subtract(number(LAST_REPORT));
      SEND_ALL + 30: code = jump(IF_ZERO, START);
      SEND_ALL + 31: code = subtract(number(FLAG_NO_SIGNAL));
      SEND_ALL + 32: code = jump(IF_ZERO, START);
      SEND_ALL + 33: code = subtract(number(FLAG_LOST));
      SEND_ALL + 34: code = jump(IF_ZERO, START);
      SEND_ALL + 35: code = load(PARTIAL);
      SEND_ALL + 36: code = jump(ALWAYS, GATHER + 1);

      default: code = jump(ALWAYS, START);
    endcase
endmodule

`default_nettype wire
