// SPDX-License-Identifier: Apache-2.0
// One of the two rotations (turns) of db2's lattice filter. Each is its own inverse, but for a gain.
//
//   outer:  first = ( 4x + 7y) / 16,  second = (7x -  4y) / 16
//   inner:  first = (11x + 3y) /  8,  second = (3x - 11y) /  8
//
// In, out  signed 16 bits; rounds half up; saturates
`default_nettype none

module ecg_denoise_lattice (
    input  wire        inner,
    input  wire [15:0] x,
    input  wire [15:0] y,
    output wire [15:0] first,
    output wire [15:0] second
);
  wire [20:0] wide_x = {{5{x[15]}}, x}, wide_y = {{5{y[15]}}, y};

  // Each weight is in sixteenths: 4 and 7, or 22 and 6.
  wire [20:0] cross_x = (wide_x << 3) - (inner ? wide_x << 1 : wide_x);
  wire [20:0] cross_y = (wide_y << 3) - (inner ? wide_y << 1 : wide_y);
  wire [20:0] own_x = inner ? (wide_x << 4) + cross_x : wide_x << 2;
  wire [20:0] own_y = inner ? (wide_y << 4) + cross_y : wide_y << 2;

  // verilator lint_off UNUSEDSIGNAL
  wire [20:0] sum = own_x + cross_y + 21'd8, difference = cross_x - own_y + 21'd8;  // less fractions
  // verilator lint_on UNUSEDSIGNAL

  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_first (.wide(sum[20:4]), .narrow(first));
  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_second (.wide(difference[20:4]), .narrow(second));
endmodule

`default_nettype wire
