// SPDX-License-Identifier: Apache-2.0
// Remembers which of the latest slots of 1.024 s held an event, of the rules or of the gate.
//
// Slots    are counted modulo 512, from the start of the recording; `clear` begins the next
// known    no event can still come in slot `asked`, or before it
// marked   it held one, or is too long ago to tell
`default_nettype none

module ecg_soc_calendar #(
    parameter GATE  = 1,     // whether there is one
    parameter FRAME = 4096,  // of the gate
    parameter SLOTS = 64     // 64 or 128
) (
    input  wire       clk,
    input  wire       clear,
    input  wire [8:0] slot,  // that the rules are in
    input  wire       slot_ends,
    input  wire       raises,
    input  wire       rules_finished,
    input  wire       gate_events,
    input  wire       frame_decided,
    input  wire       frame_abnormal,
    input  wire       frame_last,
    input  wire [8:0] asked,
    output wire       known,
    output wire       marked
);
  localparam BITS = $clog2(SLOTS);
  localparam FRAME_BITS = $clog2(FRAME);
  // So many slots are kept clear ahead of the rules, for the gate and for a recording's end.
  localparam [BITS-1:0] CLEARED = 8;
  localparam [8:0] OLDEST = SLOTS[8:0] - 9'd9;

  reg [SLOTS-1:0] marks;
  reg [18-FRAME_BITS:0] frames;
  reg gate_finished;

  // A frame's event is at its last sample.
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] frame_end = {frames, {FRAME_BITS{1'b1}}};  // of which only the slot matters
  // verilator lint_on UNUSEDSIGNAL
  wire [8:0] gate_slot = frame_end[18:10];
  wire signed [8:0] rules_lead = slot - asked, gate_lead = gate_slot - asked;
  wire [BITS-1:0] reused = slot[BITS-1:0] + CLEARED;
  wire heeds_gate = GATE != 0 && gate_events;

  assign known = (rules_finished || rules_lead > 0)
      && (!heeds_gate || gate_finished || gate_lead > 0);
  assign marked = marks[asked[BITS-1:0]] || rules_lead > $signed(OLDEST);

  always @(posedge clk)
    if (clear) begin
      marks <= 0;
      {frames, gate_finished} <= 0;
    end else begin
      if (slot_ends) marks[reused] <= 1'b0;
      if (raises) marks[slot[BITS-1:0]] <= 1'b1;
      if (frame_decided && frame_abnormal && heeds_gate) marks[gate_slot[BITS-1:0]] <= 1'b1;
      if (frame_decided) {frames, gate_finished} <= {frames + 1'b1, frame_last};
    end
endmodule

`default_nettype wire
