// SPDX-License-Identifier: Apache-2.0
// The chip on a ULX3S board, behind its USB serial port (docs/guides/fpga.md).
//
// Clock    25 MHz / 27 = 925.9 kHz, which gives 115,741 baud: 0.47% over 115200
// Reset    once the FPGA is configured, and while the F1 button is down
// Samples  over the UART alone, once the host has set FROM_UART
// Sizes    `cardiocore fpga --set` changes the defaults of ecg_soc itself
//
// Unlike the cores, this module relies on initial values, which an FPGA loads with its bitstream.
`default_nettype none

module ecg_ulx3s (
    input  wire clk_25mhz,
    input  wire button,     // high while pressed
    input  wire rx,
    output wire tx,
    output wire led,        // lit while the chip runs
    output wire wifi_gpio0
);
  localparam [4:0] DIVISOR = 5'd27;

  reg [4:0] phase;
  reg clk;  // straight from a flip-flop, so that it cannot glitch

  initial {phase, clk} = 6'd0;
  always @(posedge clk_25mhz) begin
    phase <= phase == DIVISOR - 5'd1 ? 5'd0 : phase + 5'd1;
    clk   <= phase > DIVISOR / 5'd2;
  end

  // Synchronises the button, and starts empty, which is the power-on reset.
  reg [3:0] released;
  initial released = 4'd0;
  always @(posedge clk) released <= {released[2:0], !button};

  wire rst = !released[3];
  wire soc_tx, unused_tready, unused_pready;
  wire [15:0] unused_prdata;
  wire [14:0] unused_adc;
  wire [9:0] unused_radio;

  ecg_soc u_soc (
      .clk              (clk),
      .rst              (rst),
      .s_axis_tdata     (16'd0),
      .s_axis_tvalid    (1'b0),
      .s_axis_tready    (unused_tready),
      .s_axis_tlast     (1'b0),
      .s_axis_tid       (4'd0),
      .rx               (rx),
      .tx               (soc_tx),
      .psel             (1'b0),
      .penable          (1'b0),
      .pwrite           (1'b0),
      .paddr            (16'd0),
      .pwdata           (16'd0),
      .prdata           (unused_prdata),
      .pready           (unused_pready),
      .adc_run          (1'b0),
      .adc_cs_n         (unused_adc[0]),
      .adc_sclk         (unused_adc[1]),
      .adc_mosi         (unused_adc[2]),
      .adc_miso         (1'b0),
      .adc_gain         (unused_adc[14:3]),
      .adc_loose        (4'd0),
      .radio_clk        (1'b0),
      .radio_clk_request(unused_radio[0]),
      .radio_i          (unused_radio[4:1]),
      .radio_q          (unused_radio[8:5]),
      .radio_valid      (unused_radio[9])
  );

  // Before the first clock of the reset, the host could take soc_tx for a start bit.
  assign tx = soc_tx || rst;
  assign led = !rst;
  // The ESP32 beside the FPGA boots normally only with this pin high.
  assign wifi_gpio0 = 1'b1;
endmodule

`default_nettype wire
