// SPDX-License-Identifier: Apache-2.0
// Estimates each lead's noise, and compares each wavelet detail with a threshold that follows it.
//
// Noise    the size that one finest detail in three exceeds, in counts with 6 fraction bits
// Signal   a detail over 4, 4, 2 or 1 times the noise, from the finest level on. One of the two
//          coarsest levels marks a QRS for 24 samples, in which 4, 2, 1 and 0 times are enough
// Order    for each sample of a lead: fetch, load, perhaps follow, compare from coarse to fine, store
`default_nettype none

module ecg_denoise_threshold #(
    parameter LEADS = 3
) (
    input  wire        clk,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [3:0]  lead,    // few leads need only its low bits
    // verilator lint_on UNUSEDSIGNAL
    input  wire        fetch,
    input  wire        load,
    input  wire        fresh,   // with load: start from no noise
    input  wire        follow,  // `detail` is the newest of the finest level
    input  wire        early,   // with follow: take long steps
    input  wire        compare,   // `detail` is of `level`
    input  wire        store,
    input  wire [1:0]  level,
    input  wire [15:0] detail,
    output wire        signal
);
  localparam WORDS = LEADS < 2 ? 2 : LEADS;
  localparam [4:0] QRS_SAMPLES = 5'd24;

  reg [15:0] noise;
  reg [4:0] hold;
  wire [15:0] stored_noise;
  wire [4:0] stored_hold;

  ecg_ram #(
      .WIDTH(21),
      .DEPTH(WORDS)
  ) u_state (
      .clk  (clk),
      .en   (fetch || store),
      .we   (store),
      .addr (lead[$clog2(WORDS)-1:0]),
      .wdata({noise, hold}),
      .rdata({stored_noise, stored_hold})
  );

  wire [15:0] size = detail[15] ? -detail : detail;
  wire [15:0] threshold = follow || level == 2'd3 ? noise >> 6 : level == 2'd2 ? noise >> 5 : noise >> 4;
  wire over = size > threshold;
  wire over_in_qrs = level == 2'd3 ? detail != 16'd0 : level != 2'd0 && size > threshold >> 1;

  assign signal = over || (hold != 5'd0 && over_in_qrs);

  // Up by 2 * (stride + 1), or down by stride + 1, which only a noise of 0 cannot afford.
  wire [15:0] stride = early ? noise >> 4 : noise >> 9;
  wire [16:0] moved = {1'b0, noise} + (over ? {stride, 1'b1} : ~{1'b0, stride}) + {16'd0, over};

  always @(posedge clk)
    if (load) noise <= fresh ? 16'd0 : stored_noise;
    else if (follow) noise <= moved[16] ? {16{over}} : moved[15:0];

  always @(posedge clk)
    if (load) hold <= fresh || stored_hold == 5'd0 ? 5'd0 : stored_hold - 5'd1;
    else if (compare && over && level[1]) hold <= QRS_SAMPLES;
endmodule

`default_nettype wire
