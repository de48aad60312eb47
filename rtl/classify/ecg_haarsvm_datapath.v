// SPDX-License-Identifier: Apache-2.0
// The Haar classifier's arithmetic, folded onto one multiply-accumulator:  acc <= acc + a * b.
//
// x        a level's input; at the end of a frame, the logarithm that is being made
// acc      holds n^2 times the largest variance: (2^11)^2 x 2^30. Its partial sums may wrap
// Log      as in the gate: shift the leading one to the top, then square the mantissa once for
//          each fraction bit. One squaring fewer halves the logarithm, so an SD needs no root
`default_nettype none

module ecg_haarsvm_datapath (
    input  wire               clk,
    input  wire               take,
    input  wire signed [15:0] sample,
    input  wire signed [15:0] rdata,
    output wire        [15:0] wdata,
    input  wire signed [15:0] bias,
    input  wire        [3:0]  detail_bits,
    input  wire               first_pair,    // the sums in the RAM are stale, and count as zero
    input  wire        [1:0]  statistic,
    input  wire               from_low,      // which word of acc to write; with none, x
    input  wire               from_middle,
    input  wire               from_high,
    input  wire               pair,          // the Haar step on rdata and x; b becomes 1
    input  wire               a_word,
    input  wire               b_word,        // signed
    input  wire               b_minus_word,  // unsigned
    input  wire               b_count,       // n, the details in a frame
    input  wire               b_magnitude,
    input  wire               clear,
    input  wire               append,        // shifts a word into acc
    input  wire               shift,         // shifts a word of zeros in
    input  wire               multiply,
    input  wire               start_log,
    input  wire               normalise,
    input  wire               log_bit,
    input  wire               start_score,
    output wire               normalised,
    output wire               under_one,     // unless `normalised`: the logarithm is floored at 0
    output wire               last_bit,
    output wire signed [15:0] score,
    output wire        [15:0] feature
);
  localparam [5:0] TOP = 51;
  localparam [3:0] LOG_BITS = 10;
  localparam [1:0] SD = 1;
  localparam [13:0] HALF = 1 << 13;  // rounds away a weight's 14 fraction bits

  reg signed [15:0] x;
  reg [15:0] a;
  reg signed [16:0] b;
  reg [TOP:0] acc;
  reg [3:0] bits_left;

  // verilator lint_off UNUSEDSIGNAL
  // The average drops its lowest bit, and a magnitude has no sign.
  wire signed [16:0] total = rdata + x;
  wire signed [16:0] difference = rdata - x;
  // verilator lint_on UNUSEDSIGNAL
  wire [15:0] magnitude = difference[16] ? -difference[15:0] : difference[15:0];

  wire signed [33:0] product = $signed({1'b0, a}) * b;

  // While acc is scaled, x is the power of two that its top bit stands for, once divided by n.
  wire [5:0] divisor_bits = statistic == SD ? {1'b0, detail_bits, 1'b0} : {2'd0, detail_bits};
  wire [5:0] exponent = x[5:0];
  wire scaling = normalise && !normalised;
  wire by_word = acc[TOP-:16] == 0 && exponent >= 16;
  wire [15:0] mantissa = normalise ? acc[TOP-:16] : acc[31] ? acc[31:16] : acc[30:15];
  wire take_mantissa = (normalise && normalised) || log_bit;

  assign normalised = acc[TOP];
  assign under_one = exponent == 0;
  assign last_bit = bits_left == 1;

  always @(posedge clk)
    if (take) x <= sample;
    else if (pair) x <= total[16:1];
    else if (start_log) x <= {10'd0, TOP - divisor_bits};
    else if (scaling) x <= {10'd0, exponent - (by_word ? 6'd16 : 6'd1)};
    else if (log_bit) x <= {x[14:0], acc[31]};

  always @(posedge clk)
    if (start_log) bits_left <= statistic == SD ? LOG_BITS - 4'd1 : LOG_BITS;
    else if (log_bit) bits_left <= bits_left - 4'd1;

  always @(posedge clk)
    if (pair) a <= magnitude;
    else if (a_word) a <= rdata;
    else if (take_mantissa) a <= mantissa;

  always @(posedge clk)
    if (pair) b <= 17'sd1;
    else if (b_magnitude) b <= {1'b0, a};
    else if (b_word) b <= {rdata[15], rdata};
    else if (b_minus_word) b <= -{1'b0, rdata};
    else if (b_count) b <= 17'sd1 << detail_bits;
    else if (take_mantissa) b <= {1'b0, mantissa};

  always @(posedge clk)
    if (multiply) acc <= acc + {{18{product[33]}}, product};
    else if (clear) acc <= 0;
    else if (append && !first_pair) acc <= {acc[TOP-16:0], rdata};
    else if (append || shift || (scaling && by_word)) acc <= acc << 16;
    else if (scaling) acc <= acc << 1;
    else if (start_score) acc <= {{22{bias[15]}}, bias, HALF};

  assign wdata = from_low ? acc[15:0] : from_middle ? acc[31:16] : from_high ? acc[47:32] : x;
  assign feature = a;

  // 288 products of 15 and 16 bits, and the bias, fit in 40 bits.
  ecg_saturate #(
      .IN_BITS (26),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  (acc[39:14]),
      .narrow(score)
  );
endmodule

`default_nettype wire
