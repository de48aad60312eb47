// SPDX-License-Identifier: Apache-2.0
// The lossy mode's quantiser and entropy coder, driven by ecg_coder_packer.
//
// Packet   each lead's scale, then for each coefficient the length of its quantised magnitude in
//          unary, the bits after the leading one, and the sign, all through the arithmetic coder
// Steps    2^(scale / 8) at level 1, and half an octave finer at each level after it
// Bands    0 to 5 are the details. 6 is the approximation, coded as a change from the last one
// Cost     3 cycles for a zero; at most 56 bits a coefficient. One subtractor does the division,
//          and its comparisons are the decisions that are coded
`default_nettype none

module ecg_coder_lossy #(
    parameter LEADS = 3
) (
    input  wire               clk,
    input  wire               rst,
    output wire               awake,
    input  wire [5:0]         quality,
    input  wire               start,
    input  wire               code,
    input  wire               finish,
    output wire               taken,
    output wire               done,
    output wire               settled,
    input  wire signed [15:0] value,
    output wire               last_lead,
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
  reg [LEAD_BITS-1:0] lead;
  reg [4:0] count;  // bits of a scale or of a magnitude
  reg [16:0] remainder;
  reg [17:0] divisor;
  reg negative;
  reg [6:0] probability;  // of the next decision
  reg signed [16:0] predictions[0:LEADS-1];

  reg [2:0] band;
  always @*
    casez (position[5:0])
      6'b?????0: band = 3'd0;
      6'b????01: band = 3'd1;
      6'b???011: band = 3'd2;
      6'b??0111: band = 3'd3;
      6'b?01111: band = 3'd4;
      6'b011111: band = 3'd5;
      default:   band = APPROXIMATION;
    endcase

  wire approximation = band == APPROXIMATION;
  wire [6:0] scale;
  wire [7:0] lowered = {1'b0, scale} - {3'd0, approximation ? 3'd5 : band, 2'd0};
  wire [6:0] exponent = lowered[7] ? 7'd0 : lowered[6:0];
  /* verilator lint_off UNUSEDSIGNAL */  // steps and roundings are whole numbers
  wire [14:0] step_eighths = {12'd1, exponent[2:0]} << exponent[6:3];
  wire [13:0] three_steps = {2'd0, divisor[11:0]} + {1'b0, divisor[11:0], 1'b0};
  /* verilator lint_on UNUSEDSIGNAL */

  wire signed [16:0] prediction = approximation ? predictions[lead] : 17'sd0;

  // The sign, and the magnitude less one if negative. ROUND adds that one.
  function [17:0] sign_and_size(input [17:0] change);
    sign_and_size = {change[17], change[16:0] ^ {17{change[17]}}};
  endfunction

  wire [2:0] activity;
  wire [1:0] beside;
  // A lone small coefficient costs many bits, so the dead zone is wider where all is quiet.
  wire quiet = activity == 0 && beside[1] == beside[0];
  wire [10:0] rounding = approximation ? divisor[11:1] :
                         quiet ? {2'd0, divisor[11:3]} : three_steps[13:3];

  wire [17:0] reduced = {1'b0, remainder} - {1'b0, divisor[16:0]};
  wire fits = !divisor[17] && !reduced[17];

  wire shifting;
  wire idle = state == IDLE, opening = idle && start;
  wire deciding = state == SCALE || state == LENGTH || state == BITS || state == SIGN;
  wire advances = idle ? start || code || finish : settled || !(deciding || state == DRAIN);
  wire length_ends = state == LENGTH && settled && !fits;
  wire subtract = state == LEADING || (state == BITS && settled && fits);
  wire coded = (length_ends && count == 0) || (state == SIGN && settled);
  wire [6:0] next_probability;

  assign awake = advances || shifting;
  assign taken = idle && code;
  assign done = coded || (state == DRAIN && settled);
  assign last_lead = lead == LAST_LEAD;

  ecg_coder_amplitude #(
      .LEADS(LEADS)
  ) u_amplitude (
      .clk      (clk),
      .restart  (opening && position == 0),
      .update   (state == ROUND),
      .measure  (state == MEASURE),
      .lead     (lead),
      .position (position),
      .magnitude(remainder[15:0]),
      .plus_one (negative),
      .quality  (quality),
      .scale    (scale)
  );

  ecg_coder_context #(
      .LEADS(LEADS)
  ) u_context (
      .clk     (clk),
      .clear   (state == MEASURE),
      .update  (length_ends),
      .lead    (lead),
      .band    (band),
      .size    (count > 5'd3 ? 2'd3 : count[1:0]),
      .activity(activity),
      .beside  (beside)
  );

  ecg_coder_probabilities u_probabilities (
      .band       (band),
      .activity   (activity),
      .beside     (beside),
      .decision   (state == ROUND ? 2'd0 : count > 5'd1 ? 2'd3 : count[1:0] + 2'd1),
      .probability(next_probability)
  );

  ecg_coder_arithmetic u_arithmetic (
      .clk        (clk),
      .rst        (rst),
      .shifting   (shifting),
      .clear      (opening),
      .finish     (idle && finish),
      .decision   (state == SCALE ? scale[count[2:0]] : state == SIGN ? negative : fits),
      .probability(probability),
      .valid      (deciding),
      .ready      (settled),
      .bit_data   (bit_data),
      .bit_valid  (bit_valid),
      .bit_ready  (bit_ready),
      .owed       (owed)
  );

  always @(posedge clk)
    if (state == MEASURE || (length_ends && count != 0)) probability <= 7'd0;
    else if (state == ROUND || (state == LENGTH && settled && fits)) probability <= next_probability;

  // The prediction moves by all that is taken from the remainder, as the decoder's will.
  always @(posedge clk)
    if (state == MEASURE || (subtract && approximation))
      predictions[lead] <= state == MEASURE ? 17'd0 :
                           prediction + (divisor[16:0] ^ {17{negative}}) + {16'd0, negative};

  always @(posedge clk)
    if (taken) begin
      {negative, remainder} <= sign_and_size({{2{value[15]}}, value} - {prediction[16], prediction});
      divisor <= {6'd0, step_eighths[14:3]};
    end else begin
      if (state == ROUND) remainder <= remainder + {6'd0, rounding} + {16'd0, negative};
      else if (subtract) remainder <= reduced[16:0];
      if (state == LENGTH && settled) divisor <= fits ? divisor << 1 : divisor >> 1;
      else if (state == LEADING || (state == BITS && settled)) divisor <= divisor >> 1;
    end

  always @(posedge clk)
    if (rst) lead <= 0;
    else if (coded || (state == SCALE && settled && count == 0)) lead <= last_lead ? 0 : lead + 1'b1;

  always @(posedge clk)
    if (rst) state <= IDLE;
    else if (advances)
      case (state)
        IDLE: state <= start ? MEASURE : code ? ROUND : DRAIN;
        MEASURE: begin
          state <= SCALE;
          count <= 5'd6;
        end
        SCALE: begin
          count <= count - 5'd1;
          if (count == 0) state <= last_lead ? DRAIN : MEASURE;
        end
        ROUND: begin
          state <= LENGTH;
          count <= 5'd0;
        end
        LENGTH:
        if (fits) count <= count + 5'd1;
        else state <= count == 0 ? IDLE : LEADING;
        LEADING, BITS: begin
          state <= count == 5'd1 ? SIGN : BITS;
          count <= count - 5'd1;
        end
        default: state <= IDLE;
      endcase
endmodule

`default_nettype wire
