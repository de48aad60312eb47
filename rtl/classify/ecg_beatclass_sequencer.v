// SPDX-License-Identifier: Apache-2.0
// The beat classifier's sequencer: it runs ecg_beatclass_microcode.asm.
//
// An instruction has three parts, each optional, in this order:
//
// Terms    up to 64 products for ecg_beatclass_datapath, one a cycle, from rising addresses
// Action   once they are in the sum:
//   STORE, STORE_REST, STORE_LOG        the sum goes to the target
//   SET_FACTOR, SET_LIMIT, SET_ANCHOR   it goes to a register; SET_ENTRY clamps it to 0..255
//   KEEP_GREATEST, KEEP_LEAST           the round of the best sum so far becomes a source
//   JUMP          to the target, if the sum's sign is among those in its space
//   AWAIT         goes on when it has taken a 250 Hz sample; or jumps, if only a beat waits
//   GIVE_DISTANCE, GIVE_LABEL           the sum is a beat's result
// Loop     it goes `back` so many instructions until the last round, and moves x and y each time
//
// A place is a space, an address, and an index: round, x, y, entry or none. The work RAM holds a
// ring of the signal, which is addressed from `now` or from `anchor`, and above it the variables.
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
    output wire [15:0] result,
    output wire        gives_distance,
    output wire        gives_label,
    output wire        awaits,
    output wire        model_en,
    output wire        model_we,
    output wire [10:0] model_addr,
    input  wire [15:0] model_word
);
  // ---------------------------------------------------------------- instruction set

  // The assembler reads these fields and localparams for ecg_beatclass_microcode.asm,
  // and the sources and weights from ecg_beatclass_datapath.
  reg [7:0] counter;
  wire [94:0] instruction;
  wire has_terms, adds, less_model, clipped, until_limit, x_by_factor;
  wire [2:0] source, weight, literal_index, x_step;
  wire [5:0] last_term, y_step;
  wire [15:0] origin, literal, target;
  wire [3:0] action, back;
  wire [8:0] last_round;

  assign {has_terms, adds, last_term, source, origin, less_model, clipped,
          weight, literal_index, literal, action, target,
          last_round, until_limit, x_step, x_by_factor, y_step, back} = instruction;

  // verilator lint_off UNUSEDPARAM
  // Some of these are the default of a decoder, and only the microcode names them.
  // action
  localparam [3:0] NOTHING = 0, STORE = 1, STORE_REST = 2, STORE_LOG = 3, SET_FACTOR = 4;
  localparam [3:0] SET_LIMIT = 5, SET_ANCHOR = 6, SET_ENTRY = 7, KEEP_GREATEST = 8, KEEP_LEAST = 9;
  localparam [3:0] JUMP = 10, AWAIT = 11, GIVE_DISTANCE = 12, GIVE_LABEL = 13;
  // origin and target are places: {space, index, address}. A jump has its conditions for a space.
  localparam SPACE_BIT = 14, INDEX_BIT = 11;
  localparam [1:0] VARIABLES = 0, FROM_NOW = 1, FROM_ANCHOR = 2, IN_MODEL = 3;
  localparam [2:0] BY_ROUND = 1, BY_X = 2, BY_Y = 3, BY_ENTRY = 4;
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
  reg [8:0] round, y, anchor;
  reg [15:0] x;  // 7 bits after the point
  reg [7:0] entry;
  reg [15:0] factor;
  reg [14:0] limit;
  wire busy, normal, reads_work, reads_model;
  wire [15:0] rest, log;

  wire issues = !halt && has_terms && !issued;
  wire is_last_term = term == last_term;
  wire acts = !halt && !issues && !busy;
  wire waits = action == STORE_LOG ? !normal : action == AWAIT && !decimated_valid && !beat_waits;
  wire done = issues ? is_last_term && action == NOTHING : acts && !waits;

  wire [1:0] conditions = target[SPACE_BIT+:2];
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
      {round, x, y} <= 0;
    end else if (done && loops) begin
      round <= round + 9'd1;
      x <= x + (x_by_factor ? factor : {{6{x_step[2]}}, x_step, 7'd0});
      y <= y + {3'd0, y_step};
    end

  always @(posedge clk)
    if (acts)
      case (action)
        SET_FACTOR: factor <= result;
        SET_LIMIT:  limit <= result[14:0];
        SET_ANCHOR: anchor <= result[8:0];
        SET_ENTRY:  entry <= result[15] ? 8'd0 : result[7:0] | {8{|result[14:8]}};
        default:    ;
      endcase

  assign awake = rst || issues || busy || (!halt && (!awaits || decimated_valid || beat_waits));
  assign awaits = action == AWAIT;
  assign decimated_taken = acts && awaits && decimated_valid;
  assign gives_distance = acts && action == GIVE_DISTANCE;
  assign gives_label = acts && action == GIVE_LABEL;

  // ---------------------------------------------------------------- the RAMs

  wire [8:0] whole_x = x[15:7];
  wire [15:0] place = issues ? origin : target;
  wire [1:0] space = place[SPACE_BIT+:2];
  wire [2:0] model_index = issues ? literal_index : target[INDEX_BIT+:3];

  reg [8:0] work_offset, model_offset, base;
  always @* begin
    case (place[INDEX_BIT+:3])
      BY_ROUND: work_offset = round;
      BY_X:     work_offset = whole_x;
      BY_ENTRY: work_offset = {1'b0, entry};
      default:  work_offset = 0;
    endcase
    case (model_index)
      BY_ROUND: model_offset = round;
      BY_Y:     model_offset = y;
      BY_ENTRY: model_offset = {1'b0, entry};
      default:  model_offset = 0;
    endcase
    case (space)
      VARIABLES: base = 0;
      FROM_NOW:  base = now;
      default:   base = anchor;
    endcase
  end

  wire stores = done && (action == STORE || action == STORE_REST || action == STORE_LOG);
  wire work_we = stores && space != IN_MODEL;
  wire [8:0] work_addr = base + place[8:0] + work_offset + {3'd0, term};
  wire [15:0] work_word;

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(1024)
  ) u_work (
      .clk  (clk),
      .en   (work_we || (issues && reads_work)),
      .we   (work_we),
      .addr ({space == VARIABLES, work_addr}),
      .wdata(action == STORE_LOG ? log : action == STORE_REST ? rest : result),
      .rdata(work_word)
  );

  assign model_we = stores && space == IN_MODEL;
  assign model_en = model_we || (issues && reads_model);
  assign model_addr = (issues ? literal[10:0] : place[10:0]) + {2'd0, model_offset} + {5'd0, term};

  ecg_beatclass_datapath u_datapath (
      .clk        (clk),
      .rst        (rst),
      .issues     (issues),
      .starts_sum (!adds && term == 0),
      .source     (source),
      .less_model (less_model),
      .clipped    (clipped),
      .weight     (weight),
      .literal    (literal),
      .reads_work (reads_work),
      .reads_model(reads_model),
      .fraction   (x[6:0]),
      .busy       (busy),
      .work_word  (work_word),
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
