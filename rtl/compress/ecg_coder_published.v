// SPDX-License-Identifier: Apache-2.0
// The published mode's storage of values with their positions, driven by ecg_coder_packer.
//
// Packet   a detail that is not zero: 1, its lead (4 bits), the low 8 bits of its position, and
//          its value. The approximations of one position: 0, then a value for each lead
// Cost     one cycle for a zero, and one for each bit; at most 29 bits a coefficient
`default_nettype none

module ecg_coder_published (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        start,
    input  wire        code,
    input  wire        finish,
    output wire        done,
    input  wire [15:0] value,
    input  wire [3:0]  value_lead,
    input  wire [7:0]  position,
    output wire        bit_data,
    output wire        bit_valid,
    input  wire        bit_ready
);
  reg [4:0] sent;

  wire approximation = &position[4:0];
  wire [28:0] word = {approximation ? 13'd0 : {1'b1, value_lead, position}, value};
  wire [4:0] top = !approximation ? 5'd28 : value_lead == 0 ? 5'd16 : 5'd15;

  assign awake = done || (bit_valid && bit_ready);
  assign bit_valid = code && (approximation || value != 0);
  assign bit_data = word[top-sent];
  assign done = start || finish || (code && (!bit_valid || (bit_ready && sent == top)));

  always @(posedge clk)
    if (rst || done) sent <= 5'd0;
    else if (bit_valid && bit_ready) sent <= sent + 5'd1;
endmodule

`default_nettype wire
