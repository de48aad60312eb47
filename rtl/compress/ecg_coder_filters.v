// SPDX-License-Identifier: Apache-2.0
// The wavelet's two filters, which take the same sample in each cycle.
//
// Control  `clear`, then `add` for each of nine samples, from the newest
// Taps     times 2^10. Each is at most three shifts of the sample, or of five times the sample
// Out      signed 16 bits; rounds half up; saturates
`default_nettype none

module ecg_coder_filters #(
    parameter SYM4 = 1'b0  // 0 is the 9/7 wavelet
) (
    input  wire        clk,
    input  wire        clear,
    input  wire        add,
    input  wire [15:0] sample,
    output wire [15:0] low,
    output wire [15:0] high
);
  // ~x stands for -x, and is one too small. So a sum starts at a half, plus one for each ~ to come.
  localparam [26:0] LOW_START = 27'd512 + 27'd10;
  localparam [26:0] HIGH_START = 27'd512 + (SYM4 ? 27'd8 : 27'd13);
  localparam [26:0] NONE = 27'd0;

  // One-hot, since a decoder's glitches would run through every adder.
  reg [8:0] age;

  function [26:0] low_product(input [26:0] x, input [26:0] five);
    reg [26:0] a, b, c;
    begin
      if (SYM4)
        (* parallel_case *)
        case (1'b1)
          age[0]:         {a, b, c} = {~(x << 6), x << 3, x};               // -55
          age[1]:         {a, b, c} = {NONE, ~(five << 2), ~x};             // -21
          age[2]:         {a, b, c} = {five << 6, five << 3, NONE};         // 360
          age[3]:         {a, b, c} = {x << 9, five << 4, ~(five << 1)};    // 582
          age[4]:         {a, b, c} = {x << 8, ~(five << 3), NONE};         // 216
          age[5]:         {a, b, c} = {~(x << 6), ~(x << 3), NONE};         // -72
          age[6]:         {a, b, c} = {NONE, ~(x << 3), ~x};                // -9
          age[7]:         {a, b, c} = {x << 4, x << 3, ~x};                 // 23
          default:        {a, b, c} = {3{NONE}};
        endcase
      else
        (* parallel_case *)
        case (1'b1)
          age[1], age[7]: {a, b, c} = {NONE, ~(x << 4), ~x};                // -17
          age[2], age[6]: {a, b, c} = {~(five << 4), NONE, NONE};           // -80
          age[3], age[5]: {a, b, c} = {x << 8, x << 4, x};                  // 273
          age[4]:         {a, b, c} = {five << 7, ~(five << 2), ~(x << 1)}; // 618
          age[0], age[8]: {a, b, c} = {x << 5, NONE, ~five};                // 27
          default:        {a, b, c} = {3{NONE}};
        endcase
      low_product = a + b + c;
    end
  endfunction

  function [26:0] high_product(input [26:0] x, input [26:0] five);
    reg [26:0] a, b, c;
    begin
      if (SYM4)
        (* parallel_case *)
        case (1'b1)
          age[0]:         {a, b, c} = {~(x << 4), ~(x << 3), x};            // -23
          age[1]:         {a, b, c} = {NONE, ~(x << 3), ~x};                // -9
          age[2]:         {a, b, c} = {x << 6, x << 3, NONE};               // 72
          age[3]:         {a, b, c} = {x << 8, ~(five << 3), NONE};         // 216
          age[4]:         {a, b, c} = {~(x << 9), ~(five << 4), five << 1}; // -582
          age[5]:         {a, b, c} = {five << 6, five << 3, NONE};         // 360
          age[6]:         {a, b, c} = {NONE, five << 2, x};                 // 21
          age[7]:         {a, b, c} = {~(x << 6), x << 3, x};               // -55
          default:        {a, b, c} = {3{NONE}};
        endcase
      else
        (* parallel_case *)
        case (1'b1)
          age[1]:         {a, b, c} = {x << 5, ~(x << 1), NONE};            // 30
          age[2], age[4]: {a, b, c} = {five << 6, ~(x << 4), ~x};           // 303
          age[3]:         {a, b, c} = {~(x << 9), ~(x << 6), five};         // -571
          age[5]:         {a, b, c} = {x << 5, ~(x << 1), ~x};              // 29
          age[0], age[6]: {a, b, c} = {~(x << 5), ~(x << 4), x};            // -47
          default:        {a, b, c} = {3{NONE}};
        endcase
      high_product = a + b + c;
    end
  endfunction

  wire [17:0] quintuple = {{2{sample[15]}}, sample} + {sample, 2'd0};
  wire [26:0] once = {{11{sample[15]}}, sample}, five_times = {{9{sample[15]}}, quintuple};
  reg [26:0] low_sum, high_sum;

  always @(posedge clk)
    if (clear) begin
      age      <= 9'd1;
      low_sum  <= LOW_START;
      high_sum <= HIGH_START;
    end else if (add) begin
      age      <= age << 1;
      low_sum  <= low_sum + low_product(once, five_times);
      high_sum <= high_sum + high_product(once, five_times);
    end

  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_low (.wide(low_sum[26:10]), .narrow(low));
  ecg_saturate #(.IN_BITS(17), .OUT_BITS(16)) u_high (.wide(high_sum[26:10]), .narrow(high));
endmodule

`default_nettype wire
