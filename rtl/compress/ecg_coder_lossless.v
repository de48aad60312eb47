// SPDX-License-Identifier: Apache-2.0
// The lossless mode's predictor and Rice coder, driven by ecg_coder_packer.
//
// Packet   each lead's first sample in full, then a Rice code for each residual
// Predict  a sample's change from the lead's last two changes and the residual of the lead before;
//          the weights, in 32nds, adapt by sign-sign LMS and start afresh in every packet
// Range    differences are modulo 2^16, which the decoder undoes exactly
// Cost     7 cycles a sample and one for each bit; at most 32 bits a sample
`default_nettype none

module ecg_coder_lossless #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        start,
    input  wire        code,
    input  wire        finish,
    output wire        done,
    input  wire [15:0] value,
    input  wire [3:0]  value_lead,
    output wire        bit_data,
    output wire        bit_valid,
    input  wire        bit_ready
);
  localparam LEAD_BITS = LEADS > 1 ? $clog2(LEADS) : 1;
  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;
  localparam [5:0] FIRST_WEIGHT = 6'd12;
  localparam [18:0] FIRST_MEAN = 19'd96;

  localparam [2:0] IDLE = 3'd0, NEWER = 3'd1, OLDER = 3'd2, BESIDE = 3'd3, FOLD = 3'd4;
  localparam [2:0] SIZE = 3'd5, SEND = 3'd6, ADAPT = 3'd7;

  reg [2:0] state;
  reg first;  // the packet's first position
  reg [20:0] sum;
  reg [15:0] residual, earlier_residual;
  reg [4:0] place;  // of the bit being sent
  reg [4:0] field;  // how many plain bits end the code

  reg [15:0] lasts[0:LEADS-1], newers[0:LEADS-1], olders[0:LEADS-1];
  reg [17:0] all_weights[0:LEADS-1];
  reg [18:0] means[0:LEADS-1];  // eight times the mean folded residual

  wire [LEAD_BITS-1:0] lead = value_lead[LEAD_BITS-1:0];
  wire [15:0] newer = newers[lead], older = olders[lead];
  wire [15:0] beside = value_lead == 0 ? 16'd0 : earlier_residual;
  wire [17:0] weights = all_weights[lead];
  wire [18:0] mean = means[lead];
  wire [15:0] change = value - lasts[lead];

  wire signed [15:0] operand = state == NEWER ? newer : state == OLDER ? older : beside;
  wire signed [5:0] weight = state == NEWER ? weights[5:0] :
                             state == OLDER ? weights[11:6] : weights[17:12];
  wire signed [20:0] product = operand * weight;

  wire [15:0] folded = {residual[14:0], 1'b0} ^ {16{residual[15]}};

  reg [3:0] rice_bits;
  integer octave;
  always @* begin
    rice_bits = 4'd0;
    for (octave = 1; octave < 16; octave = octave + 1) if (mean[3+octave]) rice_bits = octave[3:0];
  end

  wire [15:0] zeros = folded >> rice_bits;
  wire escape = |zeros[15:4];
  wire [15:0] plain = first ? value : folded;

  // One 32nd toward a smaller residual, within six bits.
  function [5:0] adapted(input [5:0] old, input [15:0] cause, input [15:0] error);
    if (cause == 0 || error == 0) adapted = old;
    else if (cause[15] == error[15]) adapted = old == 6'h1F ? old : old + 6'd1;
    else adapted = old == 6'h20 ? old : old - 6'd1;
  endfunction

  assign awake = start || (state == IDLE ? code : state != SEND || bit_ready);
  assign done = start || finish || state == ADAPT;
  assign bit_valid = state == SEND;
  assign bit_data = place < field ? plain[place[3:0]] : place == field && !field[4];

  always @(posedge clk) begin
    if (start) first <= 1'b1;
    else if (state == ADAPT && value_lead == LAST_LEAD) first <= 1'b0;
    if (state == NEWER || state == OLDER || state == BESIDE)
      sum <= (state == NEWER ? 21'd16 : sum) + product;
    if (state == FOLD) residual <= change - sum[20:5];
    if (state == SIZE) begin
      field <= first || escape ? 5'd16 : {1'b0, rice_bits};
      place <= first ? 5'd15 : escape ? 5'd31 : {1'b0, zeros[3:0]} + {1'b0, rice_bits};
    end else if (bit_valid && bit_ready) place <= place - 5'd1;
  end

  always @(posedge clk)
    if (state == ADAPT) begin
      earlier_residual <= residual;
      lasts[lead] <= value;
      newers[lead] <= first ? 16'd0 : change;
      olders[lead] <= first ? 16'd0 : newer;
      means[lead] <= first ? FIRST_MEAN : mean - (mean >> 3) + {3'd0, folded};
      all_weights[lead] <= first ? {12'd0, FIRST_WEIGHT} : {
        adapted(weights[17:12], beside, residual),
        adapted(weights[11:6], older, residual),
        adapted(weights[5:0], newer, residual)
      };
    end

  always @(posedge clk)
    if (rst) state <= IDLE;
    else
      case (state)
        IDLE: if (code) state <= first ? SIZE : NEWER;
        NEWER: state <= OLDER;
        OLDER: state <= BESIDE;
        BESIDE: state <= FOLD;
        FOLD: state <= SIZE;
        SIZE: state <= SEND;
        SEND: if (bit_ready && place == 0) state <= ADAPT;
        default: state <= IDLE;
      endcase
endmodule

`default_nettype wire
