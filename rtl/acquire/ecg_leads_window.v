// SPDX-License-Identifier: Apache-2.0
// Where the samples of `ecg_leads` lie in a ring of 128: the centre, which is the next to go out,
// up to 64 before it and up to 63 after it.
//
// Due      once `reach` later samples are in, or the recording has ended
// Places   past the samples at hand are clamped to the nearest one
// Callers  never raise set_in and set_out together, nor set_in for a set begun while `due`
`default_nettype none

module ecg_leads_window (
    input  wire              clk,
    input  wire              rst,
    input  wire              set_in,
    input  wire              last_in,
    input  wire              set_out,
    input  wire        [5:0] reach,
    input  wire signed [6:0] place,
    output wire              due,
    output wire              final_set,
    output wire        [6:0] free_slot,
    output reg         [6:0] centre_slot,
    output wire        [6:0] placed_slot
);
  localparam signed [6:0] EARLIEST = -7'sd64;

  // The places of the oldest and the newest sample. With none waiting, the newest is at -1.
  reg signed [6:0] oldest, newest;
  reg ended;

  assign due = ended || newest >= $signed({1'b0, reach});
  assign final_set = ended && newest == 0;
  assign free_slot = centre_slot + $unsigned(newest) + 7'd1;

  wire [6:0] clamped = place < oldest ? oldest : place > newest ? newest : place;

  assign placed_slot = centre_slot + clamped;

  always @(posedge clk)
    if (rst) begin
      centre_slot <= 0;
      oldest <= 0;
      newest <= -7'sd1;
      ended <= 1'b0;
    end else if (set_in) begin
      newest <= newest + 7'sd1;
      ended  <= last_in;
    end else if (set_out) begin
      centre_slot <= centre_slot + 7'd1;
      newest <= newest - 7'sd1;
      ended <= ended && !final_set;
      if (final_set) oldest <= 0;
      else if (oldest != EARLIEST) oldest <= oldest - 7'sd1;
    end
endmodule

`default_nettype wire
