// SPDX-License-Identifier: Apache-2.0
// Multiplies and adds up the terms of each of twelve leads, and offers the sums in turn.
//
// Terms    are announced by `valid` and its flags; `word` and `sample` follow a step later.
//          A fitted term is word * sample, with 14 - 2 * scale fraction bits in the word.
//          Any other is word * halves / 2
// Steps    happen on `advance`, which must be low while the output is stalled
`default_nettype none

module ecg_leads_sum (
    input  wire               clk,
    input  wire               rst,
    input  wire               advance,
    output wire               summing,
    input  wire               valid,
    input  wire               first,
    input  wire               last,
    input  wire               ends,
    input  wire               fitted,
    input  wire        [2:0]  halves,
    input  wire        [1:0]  scale,
    input  wire signed [15:0] word,
    input  wire        [15:0] sample,
    output reg         [15:0] m_axis_tdata,
    output reg                m_axis_tvalid,
    input  wire               m_axis_tready,
    output reg                m_axis_tlast,
    output reg         [3:0]  m_axis_tid
);
  localparam [3:0] V6 = 4'd11;
  localparam FRACTION_BITS = 14;
  // Fifteen products of 2^30 at most.
  localparam SUM_BITS = 35;
  localparam [SUM_BITS-1:0] HALF = 1 << (FRACTION_BITS - 1);

  // A term's flags as it is read, multiplied and summed.
  reg read_valid, read_first, read_last, read_ends, read_fitted;
  reg product_valid, product_first, product_last, product_ends;
  reg sum_valid, sum_ends;
  reg [2:0] read_halves;
  reg [1:0] product_scale, sum_scale;

  assign summing = read_valid || product_valid || sum_valid;

  always @(posedge clk)
    if (rst) {read_valid, product_valid, sum_valid} <= 0;
    else if (advance)
      {read_valid, product_valid, sum_valid} <= {valid, read_valid, product_valid && product_last};

  always @(posedge clk)
    if (advance && valid)
      {read_first, read_last, read_ends, read_fitted, read_halves} <=
          {first, last, ends, fitted, halves};

  wire signed [15:0] factor = read_fitted ? sample : {read_halves, {(FRACTION_BITS - 1) {1'b0}}};
  reg signed [31:0] product;

  always @(posedge clk)
    if (advance && read_valid) begin
      product <= word * factor;
      product_scale <= read_fitted ? scale : 2'd0;
      {product_first, product_last, product_ends} <= {read_first, read_last, read_ends};
    end

  reg signed [SUM_BITS-1:0] sum;
  wire [SUM_BITS-1:0] so_far = product_first ? HALF >> {product_scale, 1'b0} : sum;

  always @(posedge clk)
    if (advance && product_valid) begin
      sum <= so_far + {{(SUM_BITS - 32) {product[31]}}, product};
      {sum_scale, sum_ends} <= {product_scale, product_ends};
    end

  localparam FEWEST_BITS = FRACTION_BITS - 6;
  wire signed [SUM_BITS-FEWEST_BITS-1:0] whole =
      $signed(sum[SUM_BITS-1:FEWEST_BITS]) >>> {~sum_scale, 1'b0};
  wire [15:0] result;

  ecg_saturate #(.IN_BITS(SUM_BITS - FEWEST_BITS)) u_saturate (.wide(whole), .narrow(result));

  wire offering = advance && sum_valid;

  always @(posedge clk) if (offering) {m_axis_tdata, m_axis_tlast} <= {result, sum_ends};

  always @(posedge clk)
    if (rst) m_axis_tid <= V6;
    else if (offering) m_axis_tid <= m_axis_tid == V6 ? 4'd0 : m_axis_tid + 4'd1;

  always @(posedge clk) m_axis_tvalid <= !rst && (offering || m_axis_tvalid && !m_axis_tready);
endmodule

`default_nettype wire
