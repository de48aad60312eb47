// SPDX-License-Identifier: Apache-2.0
// IEEE 802.15.4's spreading and half-sine O-QPSK, at two samples a chip: clk is 4 MHz.
//
// In       bytes, the low four bits first. Each is taken after its 128 samples
// Out      even chips on i, odd chips on q one chip later; signed, and zero between bursts
// Burst    lasts while bytes follow without a gap, and two samples more for the end of q
`default_nettype none

module ecg_dsss_modulator (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output reg  [3:0] i,
    output reg  [3:0] q,
    output reg        valid
);
  // Symbol 0, the first chip on the left. Symbols 1 to 7 are four chips later each, in a ring,
  // and 8 to 15 are those with the odd chips inverted.
  localparam [31:0] CHIPS = 32'b11011001110000110101001000101110;

  function [3:0] half_sine(input chip, input [1:0] quarter);
    case (quarter)
      2'd0:    half_sine = 4'sd0;
      2'd2:    half_sine = chip ? 4'sd7 : -4'sd7;
      default: half_sine = chip ? 4'sd5 : -4'sd5;
    endcase
  endfunction

  reg [6:0] sample;  // of the byte
  reg [3:0] q_early, q_next;
  reg [1:0] was_sending;

  wire [3:0] symbol = sample[6] ? s_axis_tdata[7:4] : s_axis_tdata[3:0];
  wire [3:0] pair = sample[5:2] - {symbol[2:0], 1'b0};
  wire even_chip = CHIPS[~{pair, 1'b0}];
  wire odd_chip = CHIPS[~{pair, 1'b1}] ^ symbol[3];
  wire gated_clk;

  assign s_axis_tready = &sample;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (s_axis_tvalid || |{valid, was_sending, i, q, q_next, q_early}),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst) begin
      sample <= 7'd0;
      {i, q, q_next, q_early} <= 16'd0;
      {valid, was_sending} <= 3'd0;
    end else begin
      if (s_axis_tvalid) sample <= sample + 1'b1;
      i <= s_axis_tvalid ? half_sine(even_chip, sample[1:0]) : 4'd0;
      q_early <= s_axis_tvalid ? half_sine(odd_chip, sample[1:0]) : 4'd0;
      {q, q_next} <= {q_next, q_early};
      was_sending <= {was_sending[0], s_axis_tvalid};
      valid <= s_axis_tvalid || |was_sending;
    end
endmodule

`default_nettype wire
