// SPDX-License-Identifier: Apache-2.0
// Sums words times wavelet taps, one a cycle, for the baseline filter bank.
//
// Timing   `word` comes from a RAM, one cycle after its `read`, `tap`, `first` and `last`;
//          `result` is valid three cycles after the last read; all stands still unless `run`
// Result   exact until it is rounded half up, then saturated; doubled for `synthesis`, where
//          only every other tap is used
`default_nettype none

module ecg_baseline_sum #(
    parameter WAVELET = "sym4",
    parameter TAPS    = 8,
    parameter WIDTH   = 23
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    run,
    input  wire                    synthesis,  // steady from the first read to the result
    input  wire                    read,
    input  wire [$clog2(TAPS)-1:0] tap,
    input  wire                    first,
    input  wire                    last,
    input  wire [WIDTH-1:0]        word,
    output wire                    summing,
    output wire                    result_next,  // result_valid rises or stays at this edge
    output reg                     result_valid,
    output wire [WIDTH-1:0]        result
);
  localparam TAP_BITS = 14;
  localparam PRODUCT_BITS = WIDTH + TAP_BITS;
  // The taps' magnitudes add up to less than 2.
  localparam SUM_BITS = PRODUCT_BITS + 1;
  localparam [SUM_BITS-1:0] HALF = 1 << (TAP_BITS - 1);

  reg word_valid, word_first, word_last;
  reg [$clog2(TAPS)-1:0] word_tap;
  reg product_valid, product_first, product_last;
  reg [PRODUCT_BITS-1:0] product;
  reg [SUM_BITS-1:0] sum;

  wire [PRODUCT_BITS-1:0] weighted;
  wire [SUM_BITS-1:0] addend = synthesis ? {product, 1'b0} : {product[PRODUCT_BITS-1], product};

  assign summing = word_valid || product_valid || result_valid;
  assign result_next = run && product_valid && product_last;

  ecg_baseline_tap #(
      .WAVELET(WAVELET),
      .TAPS   (TAPS),
      .WIDTH  (WIDTH)
  ) u_tap (
      .index  (word_tap),
      .value  (word),
      .product(weighted)
  );

  ecg_saturate #(
      .IN_BITS (WIDTH + 1),
      .OUT_BITS(WIDTH)
  ) u_saturate (
      .wide  (sum[SUM_BITS-1:TAP_BITS]),
      .narrow(result)
  );

  always @(posedge clk)
    if (rst) {word_valid, product_valid, result_valid} <= 3'b000;
    else if (run) {word_valid, product_valid, result_valid} <= {read, word_valid, result_next};

  always @(posedge clk)
    if (run) begin
      if (read) {word_tap, word_first, word_last} <= {tap, first, last};
      if (word_valid) {product, product_first, product_last} <= {weighted, word_first, word_last};
      if (product_valid) sum <= (product_first ? HALF : sum) + addend;
    end
endmodule

`default_nettype wire
