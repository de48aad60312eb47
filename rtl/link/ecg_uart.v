// SPDX-License-Identifier: Apache-2.0
// UART with FIFOs: 8 data bits, optional parity, one stop bit (docs/cores/uart.md).
//
// Rate      BAUD clocks a bit, 8 to 65535; 8 after reset, which is 115200 baud at 921.6 kHz
// Mismatch  the far end may be 3% fast or slow at any BAUD, with parity and back to back
// Errors    a bad frame is dropped and sets a sticky bit of LINE_ERRORS
// Cost      two 8-bit RAMs; with the line idle only the 6 flip-flops behind rx need a clock
`default_nettype none

module ecg_uart #(
    parameter TX_DEPTH = 16,  // powers of two, 2 or more
    parameter RX_DEPTH = 16
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        rx,
    output wire        tx,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output reg  [15:0] prdata,
    output wire        pready
);
  localparam [11:0] BAUD = 12'h000, PARITY = 12'h004, LINE_ERRORS = 12'h008, LINE_BUSY = 12'h00C;
  localparam [15:0] FEWEST_CLOCKS = 16'd8;

  reg [15:0] clocks_per_bit;
  reg [1:0] parity;  // 0 none, 1 even, 2 odd
  reg [4:0] errors;

  wire [7:0] tx_data, rx_data;
  wire tx_valid, tx_ready, tx_busy, rx_valid, rx_ready, rx_busy;
  wire [4:0] new_errors;
  wire [$clog2(TX_DEPTH):0] tx_level;
  // The handshakes say all that is needed of these.
  wire [$clog2(RX_DEPTH):0] unused_rx_level;
  wire unused_tx_full, unused_rx_full;

  wire write = psel && penable && pwrite;
  wire [4:0] cleared = write && paddr == LINE_ERRORS ? pwdata[4:0] : 5'd0;
  wire sending = tx_busy || tx_valid || tx_level != 0;

  assign pready = 1'b1;

  always @*
    case (paddr)
      BAUD:        prdata = clocks_per_bit;
      PARITY:      prdata = {14'd0, parity};
      LINE_ERRORS: prdata = {11'd0, errors};
      LINE_BUSY:   prdata = {14'd0, rx_busy, sending};
      default:     prdata = 16'd0;
    endcase

  always @(posedge clk)
    if (rst) begin
      clocks_per_bit <= FEWEST_CLOCKS;
      parity         <= 2'd0;
      errors         <= 5'd0;
    end else begin
      // A rate that cannot work is ignored: it would cut off a host that set it over the line.
      if (write && paddr == BAUD && pwdata >= FEWEST_CLOCKS) clocks_per_bit <= pwdata;
      if (write && paddr == PARITY) parity <= pwdata[1:0];
      if (write || |new_errors) errors <= errors & ~cleared | new_errors;
    end

  ecg_fifo #(
      .WIDTH(8),
      .DEPTH(TX_DEPTH)
  ) u_tx_fifo (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tdata (tx_data),
      .m_axis_tvalid(tx_valid),
      .m_axis_tready(tx_ready),
      .full         (unused_tx_full),
      .level        (tx_level)
  );

  ecg_uart_tx u_tx (
      .clk           (clk),
      .rst           (rst),
      .clocks_per_bit(clocks_per_bit),
      .parity_on     (|parity),
      .parity_odd    (parity[1]),
      .s_axis_tdata  (tx_data),
      .s_axis_tvalid (tx_valid),
      .s_axis_tready (tx_ready),
      .tx            (tx),
      .busy          (tx_busy)
  );

  ecg_uart_rx u_rx (
      .clk           (clk),
      .rst           (rst),
      .clocks_per_bit(clocks_per_bit),
      .parity_on     (|parity),
      .parity_odd    (parity[1]),
      .rx            (rx),
      .data          (rx_data),
      .valid         (rx_valid),
      .ready         (rx_ready),
      .busy          (rx_busy),
      .framing_error (new_errors[0]),
      .parity_error  (new_errors[1]),
      .overrun       (new_errors[2]),
      .line_break    (new_errors[3]),
      .glitch        (new_errors[4])
  );

  ecg_fifo #(
      .WIDTH(8),
      .DEPTH(RX_DEPTH)
  ) u_rx_fifo (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (rx_data),
      .s_axis_tvalid(rx_valid),
      .s_axis_tready(rx_ready),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .full         (unused_rx_full),
      .level        (unused_rx_level)
  );
endmodule

`default_nettype wire
