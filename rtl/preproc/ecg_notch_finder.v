// SPDX-License-Identifier: Apache-2.0
// Finds whether the hum is at 50 or at 60 Hz, from windows of 500 samples.
//
// A lead "hears" a frequency if the sign of its ripple correlates with a square wave of it. The sign
// alone counts, so a QRS, a spike or a noisy lead weighs no more than its share of the time.
// The frequency with the largest hum on a lead that hears it wins the window.
//
// For each sample of each lead: vote, then store. set_ends comes with the last store.
`default_nettype none

module ecg_notch_finder #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        clear,
    input  wire        vote,
    input  wire        store,
    input  wire        set_ends,
    input  wire [16:0] ripple,  // the input less its level, signed
    output reg         found,
    output reg         sixty
);
  // A pure hum scores 250, and the third harmonic of the sign of a slower sine a third of that.
  localparam [8:0] HEARD = 9'd96;
  // Agreements are counted from -249, so that chance ends near 0.
  localparam [8:0] NO_AGREEMENT = -9'd249;
  localparam [2:0] WINS_TO_FIND = 3'd3, WINS_TO_OVERTURN = 3'd6;

  // ---- Time ----

  reg [4:0] phase_50, cycle;  // a window is 25 cycles of 20 samples
  reg [5:0] phase_60;  // in 50ths of a turn

  wire cycle_starts = phase_50 == 5'd0, cycle_ends = phase_50 == 5'd19;
  wire window_starts = cycle_starts && cycle == 5'd0, window_ends = cycle_ends && cycle == 5'd24;

  always @(posedge clk)
    if (clear) {phase_50, phase_60} <= 11'd0;
    else if (set_ends) begin
      phase_50 <= cycle_ends ? 5'd0 : phase_50 + 5'd1;
      phase_60 <= phase_60 + (phase_60 < 6'd47 ? 6'd3 : -6'd47);
    end

  always @(posedge clk)
    if (clear) cycle <= 5'd0;
    else if (set_ends && cycle_ends) cycle <= window_ends ? 5'd0 : cycle + 5'd1;

  // ---- Each lead's window ----

  // In half octaves, and 0 under 16 counts.
  function [4:0] size_of(input [15:0] magnitude);
    reg [4:0] top;
    begin
      size_of = 5'd0;
      for (top = 5'd4; top < 5'd16; top = top + 5'd1)
        if (magnitude[top[3:0]]) size_of = {top[3:0] - 4'd3, magnitude[top[3:0]-4'd1]};
    end
  endfunction

  // A ring, with the lead in hand first.
  (* mem2reg *) reg [45:0] windows[0:LEADS-1];

  // In phase and in quadrature, at 60 Hz and at 50 Hz.
  wire [35:0] agreements;
  // The hum's size is the least of the cycles' peaks, which no QRS lasts long enough to raise.
  wire [4:0] peak, hum_size;

  assign {agreements, peak, hum_size} = windows[0];

  function [35:0] next_agreements(input negative);
    reg [3:0] waves;
    integer wave;
    begin
      waves = {
        phase_60 < 6'd25, phase_60 >= 6'd12 && phase_60 < 6'd37,
        phase_50 < 5'd10, phase_50 >= 5'd5 && phase_50 < 5'd15
      };
      for (wave = 0; wave < 4; wave = wave + 1)
        next_agreements[9*wave+:9] = agreements[9*wave+:9] + {8'd0, negative == waves[wave]};
    end
  endfunction

  function [4:0] next_peak(input [4:0] size);
    next_peak = cycle_starts || size > peak ? size : peak;
  endfunction

  integer each;
  always @(posedge clk)
    if (store) begin
      for (each = 1; each < LEADS; each = each + 1) windows[each-1] <= windows[each];
      windows[LEADS-1] <= window_starts ? {{4{NO_AGREEMENT}}, 5'd0, 5'd31} : {
        next_agreements(ripple[16]),
        next_peak(size_of(ripple[15:0] ^ {16{ripple[16]}})),
        cycle_starts && peak < hum_size ? peak : hum_size
      };
    end

  // ---- Vote ----

  function hears(input at_sixty);
    reg [8:0] in_phase, quadrature;
    begin
      {in_phase, quadrature} = at_sixty ? agreements[35:18] : agreements[17:0];
      hears = (in_phase ^ {9{in_phase[8]}}) + (quadrature ^ {9{quadrature[8]}}) >= HEARD;
    end
  endfunction

  // The largest hum at the frequency in use, and at the other. A lead with both counts for the first.
  reg [4:0] own, other;

  always @(posedge clk)
    if (store && window_starts) {own, other} <= 10'd0;
    else if (vote && window_ends) begin
      if (sixty ? hears(1'b1) : hears(1'b0)) begin
        if (hum_size > own) own <= hum_size;
      end else if ((hears(1'b1) || hears(1'b0)) && hum_size > other) other <= hum_size;
    end

  // The margin keeps two hums of about one size from taking turns.
  wire other_wins = other > own + 5'd1;
  wire own_wins = own != 5'd0 && !found;
  reg [2:0] wins;  // in a row
  reg other_won;
  wire [2:0] next_wins = !(other_wins || own_wins) ? 3'd0 : other_wins == other_won ? wins + 3'd1 : 3'd1;
  wire decided = next_wins == (found ? WINS_TO_OVERTURN : WINS_TO_FIND);

  always @(posedge clk)
    if (clear) {found, sixty, wins, other_won} <= 6'd0;
    else if (set_ends && window_ends) begin
      wins      <= decided ? 3'd0 : next_wins;
      other_won <= other_wins;
      if (decided) {found, sixty} <= {1'b1, sixty ^ other_wins};
    end
endmodule

`default_nettype wire
