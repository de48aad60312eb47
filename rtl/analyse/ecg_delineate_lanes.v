// SPDX-License-Identifier: Apache-2.0
// Four multiply-accumulate lanes: weighted sums of the words that the RAM reads, or of their differences.
//
// Each term takes the next row of weights. A term is limited to +-1023, so 20 bits hold any sum.
// The sums stand from when `lanes_busy` falls, and the chosen lane's comes out in three forms.
`default_nettype none

module ecg_delineate_lanes (
    input  wire        clk,
    input  wire        rst,
    input  wire        rewind,      // to the first row
    input  wire        reading,     // the RAM is asked for a word in this cycle
    input  wire        first_read,
    input  wire        of_slopes,
    input  wire [15:0] ram_rdata,
    output reg  [6:0]  row,
    input  wire [23:0] weights,
    output wire        lanes_busy,
    input  wire [1:0]  lane,
    output wire [15:0] score,       // sum / 16, signed
    output wire [8:0]  feature,     // 16 log2(1 + |sum| / 256) - 48, signed
    output wire [7:0]  state        // sum / 16, limited to 0 .. 255
);
  localparam signed [16:0] LIMIT = 1023;
  localparam [18:0] KNEE = 256;
  localparam [8:0] FEATURE_OFFSET = 48;

  reg arrived, first, slopes, multiplies;

  always @(posedge clk) begin
    arrived    <= reading && !rst;
    multiplies <= arrived && !(first && slopes) && !rst;
  end

  always @(posedge clk) if (reading) {first, slopes} <= {first_read, of_slopes};

  assign lanes_busy = arrived || multiplies;

  reg signed [15:0] previous;
  reg signed [10:0] term;

  wire signed [15:0] base = slopes ? previous : 16'sd0;
  wire signed [16:0] change = $signed(ram_rdata) - base;

  always @(posedge clk) if (arrived && slopes) previous <= ram_rdata;

  always @(posedge clk)
    if (arrived) begin
      if (change > LIMIT) term <= LIMIT[10:0];
      else term <= change < -LIMIT ? -LIMIT[10:0] : change[10:0];
    end

  always @(posedge clk)
    if (rewind) row <= 0;
    else if (multiplies) row <= row + 7'd1;

  wire [19:0] sums[0:3];

  genvar each;
  generate
    for (each = 0; each < 4; each = each + 1) begin : g_lane
      reg signed [19:0] total;

      always @(posedge clk)
        if (arrived && first) total <= 0;
        else if (multiplies) total <= total + term * $signed(weights[6*each+:6]);

      assign sums[each] = total;
    end
  endgenerate

  wire [19:0] sum = sums[lane];
  wire negative = sum[19];
  // verilator lint_off UNUSEDSIGNAL
  wire [18:0] size = (sum[18:0] ^ {19{negative}}) + KNEE + {18'd0, negative};  // 4 bits too fine
  // verilator lint_on UNUSEDSIGNAL

  // The place of the leading one, and the four bits after it.
  reg [7:0] logarithm;
  always @*
    casez (size[18:9])
      10'b1?????????: logarithm = {4'd10, size[17:14]};
      10'b01????????: logarithm = {4'd9, size[16:13]};
      10'b001???????: logarithm = {4'd8, size[15:12]};
      10'b0001??????: logarithm = {4'd7, size[14:11]};
      10'b00001?????: logarithm = {4'd6, size[13:10]};
      10'b000001????: logarithm = {4'd5, size[12:9]};
      10'b0000001???: logarithm = {4'd4, size[11:8]};
      10'b00000001??: logarithm = {4'd3, size[10:7]};
      10'b000000001?: logarithm = {4'd2, size[9:6]};
      10'b0000000001: logarithm = {4'd1, size[8:5]};
      default:        logarithm = {4'd0, size[7:4]};
    endcase

  assign score = sum[19:4];
  assign feature = {1'b0, logarithm} - FEATURE_OFFSET;
  assign state = negative ? 8'd0 : |sum[18:12] ? 8'd255 : sum[11:4];
endmodule

`default_nettype wire
