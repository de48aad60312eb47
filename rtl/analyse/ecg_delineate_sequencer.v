// SPDX-License-Identifier: Apache-2.0
// The delineator's sequencer: it runs ecg_delineate_program.asm on one accumulator.
//
// LOAD, ADD, SUBTRACT   acc and an operand; one from the RAM takes a second cycle. The lanes must be idle
// HALVE        toward zero
// STORE        a variable = acc's low 16 bits
// PUSH         acc becomes the newest of the trace, in place of the oldest
// JUMP         if acc's sign is among those in mode
// TAKE         adds four input samples to acc, which make one at 250 Hz; or jumps, if only a report waits
// SEND         acc's low 16 bits leave; the argument is tlast
// BEGIN        starts a recording
// NEXT_WAVE    QRS, P, T and round again; it jumps unless that completes the round
// NEXT_STEP    counts the step up and jumps; after the step in the argument, it starts again at FIRST_STEP
// POSITION     acc = the argument + the step * the wave's stride, which is 1, -2 or 2
// FILTER       the lanes weigh 16 slopes of the trace from acc on, 2^wave samples each; with
//              an argument, from the first row of weights
// WEIGH        the lanes weigh the neural network's inputs, up to the word in the argument. States have two
//              banks, which swap at each step. If it stops at the last of them, it reads the new ones
// RAISE        acc = a variable - the score in the lane that mode gives. If that is negative, the
//              variable becomes the score; if not, it jumps
`default_nettype none

module ecg_delineate_sequencer (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [15:0] report_tdata,
    input  wire        report_tvalid,
    output wire        report_tready,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output reg  [8:0]  counter,
    output reg  [1:0]  wave,
    input  wire [23:0] instruction,
    input  wire [15:0] threshold,
    output wire [8:0]  interval,
    input  wire [7:0]  qtc_factor,
    input  wire        accepts,
    output wire        reading,
    output wire        rewind,
    output wire        of_slopes,
    output reg  [4:0]  index,
    output reg  [6:0]  step,
    input  wire        lanes_busy,
    input  wire        writes,
    input  wire [3:0]  result_index,
    output wire        shows_score,
    output wire [1:0]  score_lane,
    input  wire [15:0] result,
    output wire        ram_en,
    output wire        ram_we,
    output reg  [8:0]  ram_addr,
    output wire [15:0] ram_wdata,
    input  wire [15:0] ram_rdata
);
  // ---------------------------------------------------------------- instruction set

  // The assembler reads these fields and localparams for ecg_delineate_program.asm.
  wire of_threshold;  // a LITERAL is the wave's trained threshold
  wire [3:0] operation;
  wire [2:0] mode;
  wire [15:0] argument;

  assign {of_threshold, operation, mode, argument} = instruction;

  // verilator lint_off UNUSEDPARAM
  // Some of these are the default of a decoder, and only the microcode names them.
  // operation
  localparam [3:0] LOAD = 0, ADD = 1, SUBTRACT = 2, HALVE = 3, STORE = 4, PUSH = 5, JUMP = 6, TAKE = 7;
  localparam [3:0] SEND = 8, BEGIN = 9, NEXT_WAVE = 10, NEXT_STEP = 11;
  localparam [3:0] FILTER = 12, WEIGH = 13, POSITION = 14, RAISE = 15;
  // mode, of an operand and of a JUMP. TRACE and QTC_FACTOR are looked up at acc. The variable of a
  // DELAYED operand is replaced by acc; DELAYED_TWICE uses a pair of them in turn, one for each PUSH.
  localparam [2:0] VARIABLE = 0, FOURFOLD = 1, DELAYED = 2, DELAYED_TWICE = 3, TRACE = 4, LITERAL = 5;
  localparam [2:0] REPORT = 6, QTC_FACTOR = 7, SAMPLE = 7;
  localparam [2:0] IF_NEGATIVE = 1, IF_ZERO = 2, IF_POSITIVE = 4;
  // verilator lint_on UNUSEDPARAM

  localparam [8:0] RESET_ADDRESS = 0;
  localparam [4:0] TAPS = 16, LAST_STATES = 5, BIAS = 11;
  localparam [6:0] FIRST_STEP = -7'd32;
  localparam [1:0] LAST_WAVE = 2;
  // The trace is a ring in the RAM, above the variables.
  localparam [8:0] RING_START = 64;

  // ---------------------------------------------------------------- state

  reg signed [17:0] acc;
  reg [8:0] oldest;
  reg [1:0] taken;
  reg ended, fetched;

  // ---------------------------------------------------------------- control

  // RAISE and NEXT_STEP have a label, and above it a variable or a step.
  wire [6:0] beside_label = argument[15:9];
  wire [8:0] label = argument[8:0];

  wire computes = operation <= SUBTRACT;
  wire begins = operation == BEGIN, raises = operation == RAISE, takes = operation == TAKE;
  wire feeds_lanes = operation == FILTER || operation == WEIGH;
  wire from_ram = raises || computes && mode <= TRACE;
  wire fetches = from_ram && !fetched && accepts;
  wire pass_ends = index == (of_slopes ? TAPS : argument[4:0]);
  wire last_step = step == beside_label;
  wire wins = shows_score && $signed(result) > $signed(ram_rdata);

  // Whether it is done, as far as the RAM and the lanes go; and whether it waits for a stream.
  wire served = feeds_lanes ? accepts && pass_ends : !from_ram || fetched && !lanes_busy;
  wire sample_taken = s_axis_tvalid && s_axis_tready;
  wire waits = takes ? !sample_taken && !report_tvalid
      : m_axis_tvalid ? !m_axis_tready : report_tready && !report_tvalid;

  assign awake = !waits || fetched || lanes_busy;

  function jumps(input [2:0] signs);
    case (operation)
      JUMP:      jumps = &signs || |(signs & (acc[17] ? IF_NEGATIVE : acc == 0 ? IF_ZERO : IF_POSITIVE));
      TAKE:      jumps = !sample_taken;
      NEXT_WAVE: jumps = wave != LAST_WAVE;
      NEXT_STEP: jumps = !last_step;
      RAISE:     jumps = !wins;
      default:   jumps = 1'b0;
    endcase
  endfunction

  always @(posedge clk)
    if (rst) counter <= RESET_ADDRESS;
    else if (served && !waits && (!sample_taken || &taken && !s_axis_tlast))
      counter <= jumps(mode) ? label : counter + 9'd1;

  always @(posedge clk) fetched <= fetches || fetched && raises && lanes_busy;

  always @(posedge clk)
    if (begins) index <= 0;
    else if (reading) index <= pass_ends ? 5'd0 : index + 5'd1;

  always @(posedge clk)
    if (begins) step <= FIRST_STEP;
    else if (operation == NEXT_STEP) step <= last_step ? FIRST_STEP : step + 7'd1;

  always @(posedge clk)
    if (begins) {ended, taken} <= 0;
    else if (sample_taken) {ended, taken} <= {s_axis_tlast, taken + 2'd1};

  // It is part of the ROM's address, so reset clears it. Every round of waves ends at 0 again.
  always @(posedge clk)
    if (rst) wave <= 0;
    else if (operation == NEXT_WAVE) wave <= wave != LAST_WAVE ? wave + 2'd1 : 2'd0;

  always @(posedge clk)
    if (begins || (operation == PUSH && &oldest)) oldest <= RING_START;
    else if (operation == PUSH) oldest <= oldest + 9'd1;

  // ---------------------------------------------------------------- the RAM

  // A place before the oldest reads the oldest.
  function [8:0] in_ring(input [8:0] start, input [9:0] place);
    reg [9:0] around;
    begin
      around  = {1'b0, start} + (place[9] ? 10'd0 : place);
      in_ring = around[8:0] + (around[9] ? RING_START : 9'd0);
    end
  endfunction

  wire [3:0] input_word = writes ? result_index : index[3:0];
  wire of_new_states = writes || argument[3:0] == LAST_STATES[3:0];
  wire [4:0] tap = of_slopes ? index : 5'd0;

  always @*
    if (writes || operation == WEIGH)
      ram_addr = {4'd0, input_word <= LAST_STATES[3:0] && step[0] != of_new_states, input_word};
    else if (of_slopes || mode == TRACE) ram_addr = in_ring(oldest, acc[9:0] + ({5'd0, tap} << wave));
    else if (operation == PUSH) ram_addr = oldest;
    else if (raises) ram_addr = {3'd0, beside_label[5:0]};
    else ram_addr = {3'd0, argument[5:1], mode == DELAYED_TWICE ? oldest[0] : argument[0]};

  wire delays = computes && (mode == DELAYED || mode == DELAYED_TWICE) && fetched;

  assign ram_wdata = writes || raises ? result : acc[15:0];
  assign ram_we = operation == STORE || operation == PUSH || delays || writes || wins;
  // The bias is a constant of the lanes, and needs no read.
  assign ram_en = ram_we || fetches || reading && (of_slopes || index != BIAS);

  // ---------------------------------------------------------------- arithmetic

  function [17:0] widened(input [15:0] word);
    widened = {{2{word[15]}}, word};
  endfunction

  // Every operation is a base plus or minus an operand, so that they share one adder.
  function [17:0] sum_with(input [15:0] fetched_word);
    reg [17:0] base;
    reg [15:0] operand;
    reg backward, subtracts;
    begin
      if (!fetched) operand = 0;
      else operand = computes && mode == FOURFOLD ? fetched_word << 2 : fetched_word;
      case (mode)
        LITERAL: operand = operand | argument | {16{of_threshold}} & threshold;
        REPORT:  operand = operand | report_tdata;
        SAMPLE:  operand = operand | (takes ? s_axis_tdata : {8'd0, qtc_factor});
        default: ;
      endcase
      backward  = operation == POSITION && wave[0];
      subtracts = operation == SUBTRACT;
      case (operation)
        LOAD:     base = 0;
        RAISE:    base = ~widened(result);
        POSITION: base = (wave == 0 ? {{11{step[6]}}, step} : {{10{step[6]}}, step, 1'b0}) ^ {18{backward}};
        default:  base = acc;
      endcase
      sum_with = base + (widened(operand) ^ {18{subtracts}})
          + {17'd0, subtracts || raises || backward || operation == HALVE && acc[17]};
    end
  endfunction

  function [17:0] halved_if(input halves, input [17:0] sum);
    halved_if = halves ? {sum[17], sum[17:1]} : sum;
  endfunction

  wire changes_acc = computes || raises || takes || operation == HALVE || operation == POSITION;

  always @(posedge clk)
    if (changes_acc && served && !waits && (sample_taken || !takes))
      acc <= halved_if(operation == HALVE, sum_with(ram_rdata));

  // The table's address rests while it is not read.
  assign interval = computes && mode == QTC_FACTOR ? acc[10:2] : 9'd0;
  assign reading = feeds_lanes && accepts;
  assign of_slopes = operation == FILTER;
  assign rewind = of_slopes && argument[0] && index == 0;
  assign shows_score = raises && fetched && !lanes_busy;
  assign score_lane = mode[1:0];

  assign s_axis_tready = takes && !ended;
  assign report_tready = computes && mode == REPORT;
  assign m_axis_tdata = acc[15:0];
  assign m_axis_tvalid = operation == SEND;
  assign m_axis_tlast = argument[0];
endmodule

`default_nettype wire
