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
    output wire [WIDTH+13:0]       product  // signed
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

  genvar n, j;
  generate
    for (n = 0; n < TERMS; n = n + 1) begin : g_term
      wire [TAPS-1:0] negative;
      wire [PRODUCT_BITS-1:0] term;
      for (j = 0; j < TAPS; j = j + 1) begin : g_tap
        localparam integer DIGIT = signed_digit(tap(j), n);
        localparam SHIFT = $clog2(DIGIT < 0 ? -DIGIT : DIGIT);
        wire [PRODUCT_BITS-1:0] earlier;
        wire [PRODUCT_BITS-1:0] chosen = DIGIT != 0 && index == j ? wide << SHIFT : earlier;
        assign negative[j] = DIGIT < 0;
        if (j == 0) begin : g_first
          assign earlier = 0;
        end else begin : g_next
          assign earlier = g_tap[j-1].chosen;
        end
        // Yosys with -noautowire, as LibreLane runs it, cannot read g_tap[TAPS-1].chosen below.
        if (j == TAPS - 1) begin : g_last
          assign term = chosen;
        end
      end

      // -x is ~x + 1, and the ones join the same adder tree.
      wire [PRODUCT_BITS-1:0] flipped = term ^ {PRODUCT_BITS{negative[index]}};
      wire [PRODUCT_BITS-1:0] carry = {{(PRODUCT_BITS - 1) {1'b0}}, negative[index]};
      wire [PRODUCT_BITS-1:0] sum;
      if (n == 0) begin : g_first
        assign sum = flipped + carry;
      end else begin : g_next
        assign sum = g_term[n-1].sum + flipped + carry;
      end
    end
  endgenerate

  assign product = g_term[TERMS-1].sum;
endmodule

`default_nettype wire
