// SPDX-License-Identifier: Apache-2.0
// What the lossy coder knows about a coefficient before it codes it.
//
// activity  the size of the band's last two coefficients in this lead, and whether the two at the
//           same instant in the next finer band were non-zero
// beside    the size of the coefficient at this position in the lead before; 3 in the first lead
// Control   `update` records a coefficient's `size`, its bits up to 3, and `clear` forgets a lead.
//           Either comes for every lead in turn
`default_nettype none

module ecg_coder_context #(
    parameter LEADS = 3
) (
    input  wire                                       clk,
    input  wire                                       clear,
    input  wire                                       update,
    input  wire [(LEADS > 1 ? $clog2(LEADS) : 1)-1:0] lead,
    input  wire [2:0]                                 band,
    input  wire [1:0]                                 size,
    output wire [2:0]                                 activity,
    output wire [1:0]                                 beside
);
  localparam [2:0] APPROXIMATION = 3'd6, MAX_ACTIVITY = 3'd5;

  // A history is the latest size, and above it whether each earlier one was non-zero. Of the lead in
  // hand, each band offers its own last two, and the two that the next coarser band looks at.
  wire [2:0] recent[0:6], lagging[0:7];

  assign lagging[0] = 3'd0;

  genvar b;
  generate
    for (b = 0; b <= APPROXIMATION; b = b + 1) begin : g_band
      // A coarser detail lags by three coefficients; the approximation does not lag.
      localparam KEPT = b < APPROXIMATION - 1 ? 6 : 3;

      // The leads form a ring. Only the band in hand turns, so that its lead in hand comes first.
      reg [LEADS*KEPT-1:0] ring;

      /* verilator lint_off UNUSEDSIGNAL */  // the oldest bit, and the first lead's old history, go
      wire [KEPT-1:0] at_rest = ring[KEPT*lead+:KEPT];
      wire [KEPT:0] longer = {ring[KEPT-1:2], |ring[1:0], size};
      wire [(LEADS+1)*KEPT-1:0] turned = {clear ? {KEPT{1'b0}} : longer[KEPT-1:0], ring};
      /* verilator lint_on UNUSEDSIGNAL */

      assign recent[b] = ring[2:0];
      assign lagging[b+1] = {at_rest[KEPT-1-:2], KEPT == 3 && at_rest[0]};

      always @(posedge clk) if (clear || (update && band == b)) ring <= turned[KEPT+:LEADS*KEPT];
    end
  endgenerate

  reg [1:0] last_size;

  always @(posedge clk) if (update) last_size <= size[1] ? 2'd2 : size;

  wire [2:0] own = recent[band], finer = lagging[band];
  wire [2:0] total = {1'b0, own[1:0]} + {2'd0, own[2]} + {2'd0, finer[2]} + {2'd0, |finer[1:0]};

  assign activity = total > MAX_ACTIVITY ? MAX_ACTIVITY : total;
  assign beside = lead == 0 ? 2'd3 : last_size;
endmodule

`default_nettype wire
