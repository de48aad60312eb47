// SPDX-License-Identifier: Apache-2.0
// The beat classifier's sequencer: it runs ecg_beatclass_microcode.asm.
//
// An instruction has three parts, each optional, in this order:
//
// Terms    up to 64 products for ecg_beatclass_datapath, one a cycle, from rising addresses
// Action   once they are in the sum:
//   STORE, STORE_REST, STORE_LOG        the sum goes to the target
//   UPDATE                              it goes to the model's word that the term read
//   SET_FACTOR, SET_LIMIT, SET_ANCHOR   it goes to a register; SET_ENTRY clamps it to 0..255
//   KEEP_GREATEST, KEEP_LEAST           the round of the best sum so far becomes a source
//   JUMP          to the target, if the sum's sign is among those in its index
//   AWAIT         goes on when it has taken a 250 Hz sample; or jumps, if only a beat waits
//   GIVE          `entry` is the beat's label, and `factor` its distance
//          Or, with one term that passes the datapath by, in two cycles:
//   COPY, FETCH   the ring's word, or the model's, goes to the target
//   SAVE          the ring's word goes to the model's
// Loop     it goes `back` so many instructions until the last round, and moves x each time
//
// A place is an address and an index: round, x, entry or none. Origin and target are places in
// the ring, a RAM that is addressed from `now`, or for an origin from `anchor`. A term that reads
// the model has the place there for its literal.
`default_nettype none

module ecg_beatclass_sequencer (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        halt,
    input  wire [15:0] decimated,
    input  wire        decimated_valid,
    output wire        decimated_taken,
    input  wire [8:0]  now,
    input  wire        beat_waits,
    input  wire [8:0]  beat_time,
    input  wire [14:0] interval,
    output wire        gives,
    output wire [7:0]  label,
    output wire [15:0] distance,
    output wire        awaits,
    input  wire        model_is_busy,  // only in the cycle after `halt` or `awaits`
    output wire        model_read,
    output wire        model_same_row,
    output wire        model_write,
    output wire [10:0] model_addr,
    output reg  [15:0] stored,
    input  wire [15:0] model_word
);
  // ---------------------------------------------------------------- instruction set

  // The assembler reads these fields and localparams for ecg_beatclass_microcode.asm,
  // and the sources and weights from ecg_beatclass_datapath.
  reg [7:0] counter;
  wire [85:0] instruction;
  wire has_terms, adds, less_model, clipped, same_row, until_limit, x_by_factor;
  wire [2:0] source, weight;
  wire [5:0] last_term, x_step;
  wire [13:0] origin;
  wire [15:0] literal;
  wire [12:0] target;
  wire [4:0] action;
  wire [3:0] back;
  wire [8:0] last_round;

  assign {has_terms, adds, last_term, source, origin, less_model, clipped, weight, literal,
          same_row, action, target, last_round, until_limit, x_step, x_by_factor, back} = instruction;

  // verilator lint_off UNUSEDPARAM
  // Some of these are the default of a decoder, and only the microcode names them.
  // action
  localparam [4:0] NOTHING = 0, STORE = 1, STORE_REST = 2, STORE_LOG = 3, SET_FACTOR = 4;
  localparam [4:0] SET_LIMIT = 5, SET_ANCHOR = 6, SET_ENTRY = 7, KEEP_GREATEST = 8, KEEP_LEAST = 9;
  localparam [4:0] JUMP = 10, AWAIT = 11, GIVE = 12, UPDATE = 13, COPY = 16, FETCH = 17, SAVE = 18;
  // a place
  localparam INDEX_BIT = 11, ANCHOR_BIT = 13;
  localparam [1:0] BY_ROUND = 1, BY_X = 2, BY_ENTRY = 3;
  localparam [1:0] IF_NEGATIVE = 1, UNLESS_NEGATIVE = 2;
  // verilator lint_on UNUSEDPARAM

  localparam [7:0] RESET_ADDRESS = 0;

  ecg_beatclass_microcode u_microcode (
      .counter    (counter),
      .instruction(instruction)
  );

  // ---------------------------------------------------------------- control

  reg [5:0] term;
  reg issued;
  reg [8:0] round, anchor;
  reg [15:0] x;  // 7 bits after the point
  reg [7:0] entry;
  reg [15:0] factor;
  reg [14:0] limit;
  wire busy, normal, reads_ring, reads_model;
  wire [15:0] result, rest, log;

  wire has_more = has_terms && !issued;
  wire issues = !halt && has_more && !model_is_busy;
  wire is_last_term = term == last_term;
  wire acts = !halt && !has_more && !busy;
  wire waits = action == STORE_LOG ? !normal : action == AWAIT && !decimated_valid && !beat_waits;
  wire done = issues ? is_last_term && action == NOTHING : acts && !waits;

  wire [1:0] conditions = target[INDEX_BIT+:2];
  wire sign_is_wanted = result[15] ? |(conditions & IF_NEGATIVE) : |(conditions & UNLESS_NEGATIVE);
  wire jumps = action == JUMP ? sign_is_wanted : action == AWAIT && !decimated_valid;
  wire loops = last_round != 0 || until_limit;
  wire repeats = loops && round != (until_limit ? limit[8:0] : last_round);

  always @(posedge clk)
    if (rst) counter <= RESET_ADDRESS;
    else if (done) counter <= jumps ? target[7:0] : counter + (repeats ? -{4'd0, back} : 8'd1);

  always @(posedge clk)
    if (rst || done) {issued, term} <= 0;
    else if (issues) {issued, term} <= is_last_term ? 7'h40 : {1'b0, term + 6'd1};

  always @(posedge clk)
    if (rst || (done && loops && !repeats)) begin
      {round, x} <= 0;
    end else if (done && loops) begin
      round <= round + 9'd1;
      x <= x + (x_by_factor ? factor : {3'd0, x_step, 7'd0});
    end

  // With `beat_waits`, a label on offer stays as it is whatever the microcode does.
  always @(posedge clk)
    if (acts)
      case (action)
        SET_FACTOR: if (beat_waits) factor <= result;
        SET_LIMIT:  limit <= result[14:0];
        SET_ANCHOR: anchor <= result[8:0];
        SET_ENTRY:  if (beat_waits) entry <= result[15] ? 8'd0 : result[7:0] | {8{|result[14:8]}};
        default:    ;
      endcase

  assign awake = rst || busy || (!halt && (has_more || !awaits || decimated_valid || beat_waits));
  assign awaits = action == AWAIT;
  assign decimated_taken = acts && awaits && decimated_valid;
  assign gives = acts && action == GIVE;
  assign {label, distance} = {entry, factor};

  // ---------------------------------------------------------------- the RAMs

  wire [8:0] whole_x = x[15:7];
  wire [12:0] place = has_more ? origin[12:0] : target;
  wire [8:0] base = has_more && origin[ANCHOR_BIT] ? anchor : now;
  wire [15:0] ring_word;

  reg [8:0] ring_offset, model_offset;
  always @* begin
    case (place[INDEX_BIT+:2])
      BY_ROUND: ring_offset = round;
      BY_X:     ring_offset = whole_x;
      BY_ENTRY: ring_offset = {1'b0, entry};
      default:  ring_offset = 0;
    endcase
    case (literal[INDEX_BIT+:2])
      BY_ROUND: model_offset = round;
      BY_X:     model_offset = whole_x;
      BY_ENTRY: model_offset = {1'b0, entry};
      default:  model_offset = 0;
    endcase
  end

  wire stores = action == STORE || action == STORE_REST || (action == STORE_LOG && normal);
  wire ring_write = acts && (stores || action == COPY || action == FETCH);

  always @*
    case (action)
      STORE_REST: stored = rest;
      STORE_LOG:  stored = log;
      COPY, SAVE: stored = ring_word;
      FETCH:      stored = model_word;
      default:    stored = result;
    endcase

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(512)
  ) u_ring (
      .clk  (clk),
      .en   (ring_write || (issues && reads_ring)),
      .we   (ring_write),
      .addr (base + place[8:0] + ring_offset + {3'd0, term}),
      .wdata(stored),
      .rdata(ring_word)
  );

  assign model_read = issues && reads_model;
  assign model_same_row = issues && (term != 0 ? model_addr[0] : same_row);
  assign model_write = acts && (action == UPDATE || action == SAVE);
  assign model_addr = literal[10:0] + {2'd0, model_offset} + {5'd0, term};

  // A place is wide enough for the model, and the ring is smaller.
  wire unused = &place[10:9];

  ecg_beatclass_datapath u_datapath (
      .clk        (clk),
      .rst        (rst),
      .issues     (issues && action < COPY),
      .starts_sum (!adds && term == 0),
      .source     (source),
      .less_model (less_model),
      .clipped    (clipped),
      .weight     (weight),
      .literal    (literal),
      .reads_ring (reads_ring),
      .reads_model(reads_model),
      .fraction   (x[6:0]),
      .busy       (busy),
      .ring_word  (ring_word),
      .model_word (model_word),
      .decimated  (decimated),
      .beat_time  (beat_time),
      .interval   (interval),
      .factor     (factor),
      .limit      (limit),
      .ranks      (acts && (action == KEEP_GREATEST || action == KEEP_LEAST)),
      .wants_least(action == KEEP_LEAST),
      .round      (round[6:0]),
      .normalises (acts && action == STORE_LOG),
      .normal     (normal),
      .word       (result),
      .rest       (rest),
      .log        (log)
  );
endmodule

`default_nettype wire
