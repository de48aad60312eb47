// SPDX-License-Identifier: Apache-2.0
// The last 1.5 s of a lead, without its mains hum, at one word for each slot of 3 ms.
//
// A slot keeps its first turning point, or else its first sample. If it had a second turning
// point, the next slot keeps its last sample, which is at that point or 1 ms after it.
// The rate is fixed, so no signal can overflow the ring.
//
// Read     by age: the ms from a slot's start to `now`, a multiple of 3 up to 1536. An age
//          outside the recording gives its nearest slot. Only while `idle`; the word then holds
// Cost     4 cycles a sample; one 512 x 16 RAM
`default_nettype none

module ecg_fqrs_history (
    input  wire               clk,
    input  wire               clear,
    input  wire               take,  // only while idle
    input  wire signed [15:0] sample,
    output wire               idle,
    output reg         [11:0] now,   // the start of the slot that is being filled
    input  wire               read,
    input  wire signed [11:0] age,
    output wire signed [13:0] height,  // in 2 uV
    output wire        [1:0]  place    // in ms, from 1 ms before the slot's start
);
  reg steering, started;
  wire advancing;

  always @(posedge clk)
    if (clear) {steering, started} <= 0;
    else {steering, started} <= {take && started, started || take};

  assign idle = !steering && !advancing;

  // ---------------------------------------------------------------- mains hum

  reg signed [15:0] latest, earlier;
  wire signed [13:0] hum;
  wire signed [15:0] clean;
  wire rises = latest > earlier;
  wire falls = !rises && latest != earlier;

  ecg_fqrs_hum u_hum (
      .clk  (clk),
      .clear(clear),
      .steer(steering),
      .rises(rises),
      .falls(falls),
      .busy (advancing),
      .hum  (hum)
  );

  ecg_saturate #(
      .IN_BITS (17),
      .OUT_BITS(16)
  ) u_saturate (
      .wide  ({sample[15], sample} - {{3{hum[13]}}, hum}),
      .narrow(clean)
  );

  always @(posedge clk) if (take) {latest, earlier} <= {clean, latest};

  // ---------------------------------------------------------------- the choice of a sample

  // Of `earlier`, which `latest` shows to be a turning point or not.
  reg [1:0] its_place;
  reg rising, chosen, owed, full;
  reg [15:0] kept;

  wire turns = latest[15:2] != earlier[15:2] && rises != rising;
  wire opens = its_place == 2'd1, closes = its_place == 2'd3;
  wire owes = owed || (chosen && turns);
  wire [15:0] word = !chosen && (turns || opens) ? {its_place, earlier[15:2]} : kept;
  wire write = steering && closes;

  always @(posedge clk) if (steering) kept <= closes ? {2'd0, earlier[15:2]} : word;

  always @(posedge clk)
    if (clear) {its_place, rising, chosen, owed} <= {2'd1, 3'b000};
    else if (steering) begin
      its_place <= closes ? 2'd1 : its_place + 2'd1;
      rising    <= rising ^ turns;
      chosen    <= closes ? owes : chosen || turns;
      owed      <= !closes && owes;
    end

  always @(posedge clk)
    if (clear) {now, full} <= 0;
    else if (write) {now, full} <= {now + 12'd3, full || &now[10:9]};

  // ---------------------------------------------------------------- the ring

  // A slot's address is its time: 3 is odd, so 512 slots in a row all differ modulo 512.
  wire after_end = age <= 0;
  wire before_start = !full && age > $signed(now);
  wire [8:0] back = write ? 9'd0 : after_end ? 9'd3 : before_start ? now[8:0] : age[8:0];

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(512)
  ) u_ram (
      .clk  (clk),
      .en   (write || read),
      .we   (write),
      .addr (now[8:0] - back),
      .wdata(word),
      .rdata({place, height})
  );
endmodule

`default_nettype wire
