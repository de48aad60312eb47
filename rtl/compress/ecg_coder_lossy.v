// SPDX-License-Identifier: Apache-2.0
// The lossy mode's quantiser and entropy coder, driven by ecg_coder_packer.
//
// Packet   each lead's scale, then for each coefficient the length of its quantised magnitude in
//          unary, the bits after the leading one, and the sign, all through the arithmetic coder
// Steps    2^(scale / 8) at level 1, and half an octave finer at each level after it
// Bands    0 to 5 are the details. 6 is the approximation, coded as a change from the last one
// Cost     6 cycles for a zero; at most 56 bits a coefficient. One subtractor does the division,
//          and its comparisons are the decisions that are coded
`default_nettype none

module ecg_coder_lossy #(
    parameter LEADS = 3
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [5:0]         quality,
    input  wire               start,
    input  wire               code,
    input  wire               finish,
    output wire               done,
    input  wire signed [15:0] value,
    /* verilator lint_off UNUSEDSIGNAL */  // fewer leads need fewer bits
    input  wire [3:0]         value_lead,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire [31:0]        position,
    output wire               bit_data,
    output wire               bit_valid,
    input  wire               bit_ready,
    output wire [11:0]        owed
);
  localparam LEAD_BITS = LEADS > 1 ? $clog2(LEADS) : 1;
  localparam [LEAD_BITS-1:0] LAST_LEAD = LEADS[LEAD_BITS-1:0] - 1'b1;
  localparam [2:0] APPROXIMATION = 3'd6;

  localparam [3:0] IDLE = 4'd0, MEASURE = 4'd1, SCALE = 4'd2, ROUND = 4'd3, LENGTH = 4'd4;
  localparam [3:0] LEADING = 4'd5, BITS = 4'd6, SIGN = 4'd7, DRAIN = 4'd8;

  reg [3:0] state;
  reg [LEAD_BITS-1:0] scale_lead;
  reg [4:0] count;  // bits of a scale or of a magnitude
  reg [16:0] remainder;
  reg [17:0] divisor;
  reg negative;
  reg [6:0] scales[0:LEADS-1];
  reg signed [16:0] predictions[0:LEADS-1];

  wire [LEAD_BITS-1:0] lead = start ? scale_lead : value_lead[LEAD_BITS-1:0];
  wire opening = state == IDLE && start;

  reg [2:0] band;
  integer ones;
  always @* begin
    band = 3'd0;
    for (ones = 0; ones < APPROXIMATION; ones = ones + 1)
      if (band == ones[2:0] && position[ones]) band = band + 3'd1;
  end

  wire approximation = band == APPROXIMATION;
  wire [6:0] scale = scales[lead];
  wire [7:0] lowered = {1'b0, scale} - {3'd0, approximation ? 3'd5 : band, 2'd0};
  wire [6:0] exponent = lowered[7] ? 7'd0 : lowered[6:0];
  /* verilator lint_off UNUSEDSIGNAL */  // steps and roundings are whole numbers
  wire [14:0] step_eighths = {12'd1, exponent[2:0]} << exponent[6:3];
  wire [13:0] three_steps = {2'd0, divisor[11:0]} + {1'b0, divisor[11:0], 1'b0};
  /* verilator lint_on UNUSEDSIGNAL */

  wire signed [16:0] prediction = predictions[lead];
  wire signed [17:0] change = {{2{value[15]}}, value} -
                              (approximation ? {prediction[16], prediction} : 18'd0);

  wire [2:0] activity;
  wire [1:0] beside;
  // A lone small coefficient costs many bits, so the dead zone is wider where all is quiet.
  wire quiet = activity == 0 && beside[1] == beside[0];
  wire [10:0] rounding = approximation ? divisor[11:1] :
                         quiet ? {2'd0, divisor[11:3]} : three_steps[13:3];

  wire [17:0] reduced = {1'b0, remainder} - {1'b0, divisor[16:0]};
  wire fits = !divisor[17] && !reduced[17];
  wire [1:0] size = count > 5'd3 ? 2'd3 : count[1:0];

  wire ready;
  wire deciding = state == SCALE || state == LENGTH || state == BITS || state == SIGN;
  wire subtract = state == LEADING || (state == BITS && ready && fits);
  wire [6:0] new_scale, probability;

  assign done = state == DRAIN && ready;

  ecg_coder_amplitude #(
      .LEADS(LEADS)
  ) u_amplitude (
      .clk      (clk),
      .restart  (opening && position == 0),
      .update   (state == ROUND),
      .lead     (lead),
      .position (position),
      .magnitude(remainder[15:0]),
      .quality  (quality),
      .scale    (new_scale)
  );

  ecg_coder_context #(
      .LEADS(LEADS)
  ) u_context (
      .clk     (clk),
      .clear   (opening),
      .update  (state == LENGTH && ready && !fits),
      .lead    (lead),
      .band    (band),
      .size    (size),
      .activity(activity),
      .beside  (beside)
  );

  ecg_coder_probabilities u_probabilities (
      .band       (band),
      .activity   (activity),
      .beside     (beside),
      .decision   (size),
      .probability(probability)
  );

  ecg_coder_arithmetic u_arithmetic (
      .clk        (clk),
      .rst        (rst),
      .clear      (opening),
      .finish     (state == IDLE && finish),
      .decision   (state == SCALE ? scale[count[2:0]] : state == SIGN ? negative : fits),
      .probability(state == LENGTH ? probability : 7'd0),
      .valid      (deciding),
      .ready      (ready),
      .bit_data   (bit_data),
      .bit_valid  (bit_valid),
      .bit_ready  (bit_ready),
      .owed       (owed)
  );

  // The prediction moves by all that is taken from the remainder, as the decoder's will.
  always @(posedge clk)
    if (state == MEASURE) begin
      scales[lead]      <= new_scale;
      predictions[lead] <= 17'sd0;
    end else if (subtract && approximation)
      predictions[lead] <= prediction + (divisor[16:0] ^ {17{negative}}) + {16'd0, negative};

  always @(posedge clk)
    if (state == IDLE && code) begin
      negative  <= change[17];
      remainder <= change[17] ? -change[16:0] : change[16:0];
      divisor   <= {6'd0, step_eighths[14:3]};
    end else begin
      if (state == ROUND) remainder <= remainder + {6'd0, rounding};
      else if (subtract) remainder <= reduced[16:0];
      if (state == LENGTH && ready) divisor <= fits ? divisor << 1 : divisor >> 1;
      else if (state == LEADING || (state == BITS && ready)) divisor <= divisor >> 1;
    end

  always @(posedge clk)
    if (rst) state <= IDLE;
    else
      case (state)
        IDLE:
        if (start) begin
          state      <= MEASURE;
          scale_lead <= 0;
        end else if (code) state <= ROUND;
        else if (finish) state <= DRAIN;
        MEASURE: begin
          state <= SCALE;
          count <= 5'd6;
        end
        SCALE:
        if (ready) begin
          count <= count - 5'd1;
          if (count == 0) begin
            state <= scale_lead == LAST_LEAD ? DRAIN : MEASURE;
            if (scale_lead != LAST_LEAD) scale_lead <= scale_lead + 1'b1;
          end
        end
        ROUND: begin
          state <= LENGTH;
          count <= 5'd0;
        end
        LENGTH:
        if (ready) begin
          if (fits) count <= count + 5'd1;
          else state <= count == 0 ? DRAIN : LEADING;
        end
        LEADING, BITS:
        if (ready || state == LEADING) begin
          state <= count == 5'd1 ? SIGN : BITS;
          count <= count - 5'd1;
        end
        SIGN: if (ready) state <= DRAIN;
        default: if (ready) state <= IDLE;
      endcase
endmodule

`default_nettype wire
