// SPDX-License-Identifier: Apache-2.0
// The bytes that wait in one direction of ecg_uart.
//
// Holds    DEPTH bytes, and one more at the output. So DEPTH 0 is a holding register, with no FIFO
`default_nettype none

module ecg_uart_queue #(
    parameter DEPTH = 16  // 0, or a power of two from 2
) (
    input  wire       clk,
    input  wire       rst,
    output wire       awake,
    output wire       holding,  // any byte
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready
);
  wire taken = s_axis_tvalid && s_axis_tready;
  wire queued;  // a byte is behind the output

  assign awake = taken || (m_axis_tvalid ? m_axis_tready : queued);
  assign holding = m_axis_tvalid || queued;

  generate
    if (DEPTH == 0) begin : g_register
      reg [7:0] data;
      reg full;

      assign {m_axis_tdata, m_axis_tvalid, s_axis_tready, queued} = {data, full, !full, 1'b0};

      always @(posedge clk) if (taken) data <= s_axis_tdata;

      always @(posedge clk) full <= !rst && (full ? !m_axis_tready : s_axis_tvalid);
    end else begin : g_fifo
      wire [$clog2(DEPTH):0] level;
      wire unused_full;  // the handshake says all that is needed

      assign queued = level != 0;

      ecg_fifo #(
          .WIDTH(8),
          .DEPTH(DEPTH)
      ) u_fifo (
          .clk          (clk),
          .rst          (rst),
          .s_axis_tdata (s_axis_tdata),
          .s_axis_tvalid(s_axis_tvalid),
          .s_axis_tready(s_axis_tready),
          .m_axis_tdata (m_axis_tdata),
          .m_axis_tvalid(m_axis_tvalid),
          .m_axis_tready(m_axis_tready),
          .full         (unused_full),
          .level        (level)
      );
    end
  endgenerate
endmodule

`default_nettype wire
