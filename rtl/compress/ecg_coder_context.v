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

  // For the lead in hand, from each band: its own activity, and what it adds to the next band's.
  wire [2:0] own[0:6];
  wire [1:0] from_finer[0:7];

  assign from_finer[0] = 2'd0;

  genvar b;
  generate
    for (b = 0; b <= APPROXIMATION; b = b + 1) begin : g_band
      // A coarser detail lags by three coefficients; the approximation does not lag.
      localparam KEPT = b < APPROXIMATION - 1 ? 6 : 3;

      // The latest size, and above it whether each earlier one was non-zero. The leads form a
      // ring. Only the band in hand turns, so that its lead in hand is first.
      (* mem2reg *) reg [KEPT-1:0] histories[0:LEADS-1];

      wire [KEPT-1:0] history = histories[0], at_rest = histories[lead];
      /* verilator lint_off UNUSEDSIGNAL */  // each is read in part
      wire [KEPT-2:0] non_zero = {history[KEPT-1:2], |history[1:0]};
      wire [KEPT-2:0] lagging = {at_rest[KEPT-1:2], |at_rest[1:0]};
      /* verilator lint_on UNUSEDSIGNAL */

      assign own[b] = {1'b0, history[1:0]} + {2'd0, non_zero[1]};
      assign from_finer[b+1] = {1'b0, lagging[KEPT-2]} + {1'b0, lagging[KEPT-3]};

      integer each;
      always @(posedge clk)
        if (clear || (update && band == b)) begin
          for (each = 1; each < LEADS; each = each + 1) histories[each-1] <= histories[each];
          histories[LEADS-1] <= clear ? 0 : {non_zero[KEPT-3:0], size};
        end
    end
  endgenerate

  reg [1:0] last_size;

  always @(posedge clk) if (update) last_size <= size[1] ? 2'd2 : size;

  wire [2:0] total = own[band] + {1'b0, from_finer[band]};

  assign activity = total > MAX_ACTIVITY ? MAX_ACTIVITY : total;
  assign beside = lead == 0 ? 2'd3 : last_size;
endmodule

`default_nettype wire
