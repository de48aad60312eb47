// SPDX-License-Identifier: Apache-2.0
// The gate's two products, exact and combinational:
//
//   sum        = other + a * b
//   difference = a * (93, 37, 287 or 863, the small taps of sym4) - acc
//
// Both are sums of shifts of a and 3a, which takes half the adders of a plain multiplier.
`default_nettype none

module ecg_gate_products (
    input  wire [20:0] a,          // signed, as are the others
    input  wire [12:0] b,
    input  wire [1:0]  small_tap,  // which of the four
    input  wire [32:0] acc,
    input  wire [32:0] other,
    output wire [32:0] sum,
    output wire [32:0] difference
);
  wire [22:0] once = {{2{a[20]}}, a};
  wire [22:0] twice = once << 1;
  wire [22:0] thrice = once + twice;

  // Adding 2^22 to a term saves extending its sign through the adders. The offsets are taken off as one constant.
  function [32:0] raised(input [22:0] term);
    raised = {10'd0, !term[22], term[21:0]};
  endfunction

  localparam [32:0] OFFSET = 1 << 22;

  wire [32:0] row[0:5];

  genvar k;
  generate
    for (k = 0; k < 6; k = k + 1) begin : g_digit
      wire [1:0] digit = b[2*k+:2];
      assign row[k] = raised({23{digit == 1}} & once | {23{digit == 2}} & twice | {23{digit == 3}} & thrice) << 2 * k;
    end
  endgenerate

  // The sign of b weighs -2^12, and -a is ~a + 1.
  wire [32:0] sign_row = {{21{b[12]}} & ~a, 12'd0};
  wire [32:0] sign_carry = {20'd0, b[12], 12'd0};

  assign sum = other + row[0] + row[1] + row[2] + row[3] + row[4] + row[5] + sign_row + (sign_carry | -(OFFSET * 33'h555));

  // 93 = 96 - 2 - 1,  37 = 32 + 6 - 1,  287 = 96 + 192 - 1,  863 = 96 + 768 - 1
  wire [32:0] wide = {{10{a[20]}}, once}, wide_thrice = {{10{thrice[22]}}, thrice};
  wire [32:0] first = raised(small_tap == 1 ? once : thrice) << 5;
  wire [32:0] second = small_tap == 0 ? ~wide << 1
      : small_tap == 1 ? wide_thrice << 1 : small_tap == 2 ? wide_thrice << 6 : wide_thrice << 8;
  // What the three complements lack.
  wire [32:0] carries = small_tap == 0 ? 33'd4 : 33'd2;

  assign difference = first + second + raised(~once) + ~acc + (carries | -(OFFSET * 33'd33));
endmodule

`default_nettype wire
