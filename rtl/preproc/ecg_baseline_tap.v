// SPDX-License-Identifier: Apache-2.0
// One low-pass tap of a wavelet, by shifts and adds:  product = value * taps[index]
//
// Taps     sum to 2^14, the even and the odd ones to one half each (models/common/wavelets.py)
// Method   a tap is a sum of at most six signed powers of two, so the index only chooses
//          among wired shifts of the value; exact, and combinational
`default_nettype none

module ecg_baseline_tap #(
    parameter WAVELET = "sym4",
    parameter TAPS    = 8,       // the wavelet's length
    parameter WIDTH   = 23
) (
    input  wire [$clog2(TAPS)-1:0] index,
    input  wire [WIDTH-1:0]        value,   // signed
    output reg  [WIDTH+13:0]       product  // signed
);
  localparam TAP_BITS = 14;
  localparam PRODUCT_BITS = WIDTH + TAP_BITS;
  localparam TERMS = 6;

  function integer tap(input integer j);
    if (WAVELET == "sym8")
      case (j)
        0: tap = -39;
        1: tap = -6;
        2: tap = 367;
        3: tap = 88;
        4: tap = -1660;
        5: tap = -710;
        6: tap = 5577;
        7: tap = 9004;
        8: tap = 4222;
        9: tap = -602;
        10: tap = -315;
        11: tap = 569;
        12: tap = 44;
        13: tap = -173;
        14: tap = -4;
        default: tap = 22;
      endcase
    else if (WAVELET == "sym4")
      case (j)
        0: tap = -878;
        1: tap = -343;
        2: tap = 5765;
        3: tap = 9311;
        4: tap = 3451;
        5: tap = -1149;
        6: tap = -146;
        default: tap = 373;
      endcase
    else tap = 8192;
  endfunction

  // The n-th lowest non-zero digit of a number in canonical signed-digit form, with its
  // weight: 7 = -1 + 8 gives -1, 8, 0, 0 ...
  function integer signed_digit(input integer number, input integer n);
    integer rest, lowest, k;
    begin
      rest = number;
      signed_digit = 0;
      for (k = 0; k <= n; k = k + 1) begin
        lowest = rest & -rest;
        signed_digit = (rest & (lowest << 1)) != 0 ? -lowest : lowest;
        rest = rest - signed_digit;
      end
    end
  endfunction

  wire [PRODUCT_BITS-1:0] wide = {{TAP_BITS{value[WIDTH-1]}}, value};

  // A byte for each term of each tap: whether it is used, whether it is negative, and its shift.
  function [8*TERMS*TAPS-1:0] all_terms(input integer taps);
    integer k, digit;
    // verilator lint_off UNUSEDSIGNAL
    integer shift;  // under TAP_BITS
    // verilator lint_on UNUSEDSIGNAL
    for (k = 0; k < TERMS * taps; k = k + 1) begin
      digit = signed_digit(tap(k / TERMS), k % TERMS);
      shift = $clog2(digit < 0 ? -digit : digit);
      all_terms[8*k+:8] = {digit != 0, digit < 0, shift[5:0]};
    end
  endfunction

  localparam [8*TERMS*TAPS-1:0] TABLE = all_terms(TAPS);

  // The loops unroll into one branch for each tap, so a simulator shifts for that tap alone.
  (* mem2reg *) reg [PRODUCT_BITS-1:0] term[0:TERMS-1];
  reg [2:0] negatives;
  reg used, negative;
  reg [5:0] places;
  integer j, n;

  always @* begin
    {used, negative, places, negatives} = 0;
    for (n = 0; n < TERMS; n = n + 1) term[n] = 0;
    for (j = 0; j < TAPS; j = j + 1)
      if (index == j[$clog2(TAPS)-1:0]) begin
        negatives = 0;
        for (n = 0; n < TERMS; n = n + 1) begin
          {used, negative, places} = TABLE[8*(TERMS*j+n)+:8];
          if (used) term[n] = (wide << places) ^ {PRODUCT_BITS{negative}};
          negatives = negatives + {2'd0, negative};
        end
      end
    // -x is ~x + 1, and the ones join the same adder tree.
    product = {{(PRODUCT_BITS - 3) {1'b0}}, negatives};
    for (n = 0; n < TERMS; n = n + 1) product = product + term[n];
  end
endmodule

`default_nettype wire
