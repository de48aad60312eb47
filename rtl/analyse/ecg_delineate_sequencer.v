// SPDX-License-Identifier: Apache-2.0
// The delineator's sequencer: it runs ecg_delineate_program.asm on one accumulator.
//
// LOAD, ADD, SUBTRACT   acc and an operand; one from the RAM takes a second cycle
// HALVE        toward zero
// STORE        a variable = acc's low 16 bits
// PUSH         acc becomes the newest of the trace, in place of the oldest
// JUMP         if acc's sign is among those in mode
// TAKE         adds four input samples to acc, which make one at 250 Hz; or jumps, if only a report waits
// SEND         acc's low 16 bits leave; the argument is tlast
// BEGIN        starts a recording
// NEXT_WAVE    QRS, P, T and round again; it jumps unless that completes the round
// FILTER       the lanes weigh 16 slopes of the trace from acc on, 2^wave samples each; with
//              an argument, from the first row of weights
// WEIGH        the lanes weigh the neural network's inputs, up to the argument
// FEATURES     stores the four lanes as features, from the argument on
// STATES       the same as states, in the bank that is not being read
// SWAP         exchanges the banks. Each wave starts on the first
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
    output wire        rewind,
    output wire        reading,
    output wire        first_read,
    output wire        of_slopes,
    input  wire        lanes_busy,
    output wire [1:0]  lane,
    input  wire [15:0] score,
    input  wire [8:0]  feature,
    input  wire [7:0]  state,
    output wire        ram_en,
    output wire        ram_we,
    output reg  [8:0]  ram_addr,
    output reg  [15:0] ram_wdata,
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
  localparam [3:0] SEND = 8, BEGIN = 9, NEXT_WAVE = 10, SWAP = 11;
  localparam [3:0] FILTER = 12, WEIGH = 13, FEATURES = 14, STATES = 15;
  // mode, of an operand and of a JUMP. TRACE and QTC_FACTOR are looked up at acc.
  localparam [2:0] VARIABLE = 0, FOURFOLD = 1, TRACE = 2, LITERAL = 3, LANE = 4, REPORT = 5;
  localparam [2:0] QTC_FACTOR = 6, SAMPLE = 7;
  localparam [2:0] IF_NEGATIVE = 1, IF_ZERO = 2, IF_POSITIVE = 4;
  // verilator lint_on UNUSEDPARAM

  localparam [8:0] RESET_ADDRESS = 0;
  localparam [4:0] TAPS = 16, UNITS = 12;
  localparam [1:0] LAST_WAVE = 2;
  // The trace is a ring in the RAM, above the variables.
  localparam [8:0] RING_START = 64;

  // ---------------------------------------------------------------- state

  reg signed [17:0] acc;
  reg [8:0] oldest;
  reg [4:0] term;
  reg [1:0] taken;
  reg ended, bank, fetched;

  // ---------------------------------------------------------------- control

  wire computes = operation <= SUBTRACT;
  wire from_ram = computes && mode <= TRACE;
  wire unloads = (operation == FEATURES || operation == STATES) && !lanes_busy;
  wire sample_taken = s_axis_tvalid && s_axis_tready;

  wire [2:0] sign = acc[17] ? IF_NEGATIVE : acc == 0 ? IF_ZERO : IF_POSITIVE;

  reg done, jumps;
  always @*
    case (operation)
      TAKE:             done = sample_taken ? &taken && !s_axis_tlast : report_tvalid;
      SEND:             done = m_axis_tready;
      FILTER:           done = term == TAPS;
      WEIGH:            done = term == argument[4:0];
      FEATURES, STATES: done = &term[1:0];
      default:
        if (!computes) done = 1'b1;
        else if (mode == REPORT) done = report_tvalid;
        else done = from_ram ? fetched : !lanes_busy;
    endcase

  always @*
    case (operation)
      JUMP:      jumps = &mode || |(mode & sign);
      TAKE:      jumps = !sample_taken;
      NEXT_WAVE: jumps = wave != LAST_WAVE;
      default:   jumps = 1'b0;
    endcase

  wire waits = operation == TAKE ? !sample_taken && !report_tvalid
      : m_axis_tvalid ? !m_axis_tready : report_tready && !report_tvalid;

  assign awake = !waits || fetched || lanes_busy;

  always @(posedge clk)
    if (rst) counter <= RESET_ADDRESS;
    else if (done) counter <= jumps ? argument[8:0] : counter + 9'd1;

  always @(posedge clk) fetched <= from_ram && !fetched;

  wire begins = operation == BEGIN;

  always @(posedge clk)
    if (begins) term <= 0;
    else if (reading || unloads) term <= done ? 5'd0 : term + 5'd1;

  always @(posedge clk)
    if (begins) {ended, taken} <= 0;
    else if (sample_taken) {ended, taken} <= {s_axis_tlast, taken + 2'd1};

  // It is part of the ROM's address, so reset clears it. Every round of waves ends at 0 again.
  always @(posedge clk)
    if (rst) wave <= 0;
    else if (operation == NEXT_WAVE) wave <= jumps ? wave + 2'd1 : 2'd0;

  always @(posedge clk)
    if (begins || operation == NEXT_WAVE) bank <= 1'b0;
    else if (operation == SWAP) bank <= !bank;

  always @(posedge clk)
    if (begins || (operation == PUSH && &oldest)) oldest <= RING_START;
    else if (operation == PUSH) oldest <= oldest + 9'd1;

  // ---------------------------------------------------------------- the RAM

  // A place before the oldest reads the oldest.
  wire [9:0] place = acc[9:0] + ({5'd0, term} << wave);
  wire [9:0] around = {1'b0, oldest} + (place[9] ? 10'd0 : place);
  wire [8:0] in_ring = around[8:0] + (around[9] ? RING_START : 9'd0);
  wire [4:0] unloaded = {argument[4:2], term[1:0]};

  always @*
    case (operation)
      PUSH:     ram_addr = oldest;
      FILTER:   ram_addr = in_ring;
      WEIGH:    ram_addr = {3'd0, bank && term < UNITS, term};
      FEATURES: ram_addr = {4'd0, unloaded};
      STATES:   ram_addr = {3'd0, !bank, unloaded};
      default:  ram_addr = mode == TRACE ? in_ring : {3'd0, argument[5:0]};
    endcase

  always @*
    case (operation)
      FEATURES: ram_wdata = {{7{feature[8]}}, feature};
      STATES:   ram_wdata = {8'd0, state};
      default:  ram_wdata = acc[15:0];
    endcase

  assign ram_we = operation == STORE || operation == PUSH || unloads;
  assign ram_en = ram_we || reading || (from_ram && !fetched);

  // ---------------------------------------------------------------- arithmetic

  reg signed [15:0] operand;
  always @*
    case (mode)
      VARIABLE, TRACE: operand = ram_rdata;
      FOURFOLD:        operand = ram_rdata << 2;
      LITERAL:         operand = argument | {16{of_threshold}} & threshold;
      LANE:            operand = score;
      REPORT:          operand = report_tdata;
      default:         operand = operation == TAKE ? s_axis_tdata : {8'd0, qtc_factor};
    endcase

  wire subtracts = operation == SUBTRACT;
  wire [17:0] addend = operation == HALVE ? 18'd0 : {{2{operand[15]}}, operand} ^ {18{subtracts}};
  wire carry = operation == HALVE ? acc[17] : subtracts;
  wire [17:0] sum = (operation == LOAD ? 18'd0 : acc) + addend + {17'd0, carry};

  always @(posedge clk)
    if (operation == HALVE) acc <= {sum[17], sum[17:1]};
    else if (computes ? done : sample_taken) acc <= sum;

  assign interval = acc[10:2];
  assign rewind = of_slopes && first_read && argument[0];
  assign reading = operation == FILTER || operation == WEIGH;
  assign first_read = term == 0;
  assign of_slopes = operation == FILTER;
  assign lane = computes ? argument[1:0] : term[1:0];

  assign s_axis_tready = operation == TAKE && !ended;
  assign report_tready = computes && mode == REPORT;
  assign m_axis_tdata = acc[15:0];
  assign m_axis_tvalid = operation == SEND;
  assign m_axis_tlast = argument[0];
endmodule

`default_nettype wire
