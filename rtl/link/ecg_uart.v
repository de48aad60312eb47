// SPDX-License-Identifier: Apache-2.0
// UART with FIFOs: 8 data bits, optional parity, one stop bit (docs/cores/uart.md).
//
// Rate      BAUD clocks a bit, 8 to 65535; 8 after reset, which is 115200 baud at 921.6 kHz
// Mismatch  the far end may be 3% fast or slow at any BAUD, with parity and back to back
// Errors    a bad frame is dropped and sets a sticky bit of LINE_ERRORS
// Cost      two 8-bit RAMs, or none at depth 0; an idle line clocks only rx's synchroniser
`default_nettype none

module ecg_uart #(
    parameter TX_DEPTH = 16,  // powers of two from 2, or 0 for a holding register alone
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
  reg [1:0] rx_sync;  // bit 0 may be metastable, and feeds bit 1 alone

  wire [7:0] tx_data, rx_data;
  wire tx_valid, tx_ready, tx_busy, rx_valid, rx_ready, rx_busy;
  wire [4:0] new_errors;
  wire tx_holding, unused_rx_holding;
  wire tx_awake, tx_queue_awake, rx_awake, rx_queue_awake, gated_clk, receive_clk;

  wire write = psel && penable && pwrite;
  wire [4:0] cleared = write && paddr == LINE_ERRORS ? pwdata[4:0] : 5'd0;
  wire sending = tx_busy || tx_holding;
  wire receive_awake = rx_awake || rx_queue_awake || write;

  assign pready = 1'b1;

  always @*
    case (paddr)
      BAUD:        prdata = clocks_per_bit;
      PARITY:      prdata = {14'd0, parity};
      LINE_ERRORS: prdata = {11'd0, errors};
      LINE_BUSY:   prdata = {14'd0, rx_busy, sending};
      default:     prdata = 16'd0;
    endcase

  always @(posedge clk) rx_sync <= rst ? 2'b11 : {rx_sync[0], rx};

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (tx_awake || tx_queue_awake || receive_awake),
      .gated_clk(gated_clk)
  );

  // The receiver and the registers sleep on while bytes are sent.
  ecg_clock_gate u_receive_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (receive_awake),
      .gated_clk(receive_clk)
  );

  always @(posedge receive_clk)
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

  ecg_uart_queue #(
      .DEPTH(TX_DEPTH)
  ) u_tx_queue (
      .clk          (gated_clk),
      .rst          (rst),
      .awake        (tx_queue_awake),
      .holding      (tx_holding),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tdata (tx_data),
      .m_axis_tvalid(tx_valid),
      .m_axis_tready(tx_ready)
  );

  ecg_uart_tx u_tx (
      .clk           (gated_clk),
      .rst           (rst),
      .awake         (tx_awake),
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
      .clk           (receive_clk),
      .rst           (rst),
      .awake         (rx_awake),
      .clocks_per_bit(clocks_per_bit),
      .parity_on     (|parity),
      .parity_odd    (parity[1]),
      .rx            (rx_sync[1]),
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

  ecg_uart_queue #(
      .DEPTH(RX_DEPTH)
  ) u_rx_queue (
      .clk          (receive_clk),
      .rst          (rst),
      .awake        (rx_queue_awake),
      .holding      (unused_rx_holding),
      .s_axis_tdata (rx_data),
      .s_axis_tvalid(rx_valid),
      .s_axis_tready(rx_ready),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready)
  );
endmodule

`default_nettype wire
