// SPDX-License-Identifier: Apache-2.0
// First-in, first-out queue on a single-port RAM.
//
// Holds    DEPTH words, and one more at the output
// Cost     a word in and a word out every 2 cycles; no path from m_axis_tready to s_axis_tready
// Ready    s_axis_tready also drops for the one cycle of each RAM read; `full` means no room
`default_nettype none

module ecg_fifo #(
    parameter WIDTH = 8,
    parameter DEPTH = 16  // a power of two, 2 or more
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] s_axis_tdata,
    input  wire             s_axis_tvalid,
    output wire             s_axis_tready,
    output wire [WIDTH-1:0] m_axis_tdata,
    output reg              m_axis_tvalid,
    input  wire             m_axis_tready,
    output wire             full,
    output wire [$clog2(DEPTH):0] level  // words in the RAM
);
  localparam ADDR_BITS = $clog2(DEPTH);

  generate
    if (DEPTH < 2 || DEPTH != 1 << ADDR_BITS) begin : g_bad_depth
      DEPTH_must_be_a_power_of_two stop ();
    end
  endgenerate

  // One bit more than an address tells full from empty.
  reg [ADDR_BITS:0] write_count, read_count;

  wire read = write_count != read_count && !m_axis_tvalid;
  wire write = s_axis_tvalid && s_axis_tready;

  assign level = write_count - read_count;
  assign full = level[ADDR_BITS];
  assign s_axis_tready = !full && !read;

  wire gated_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (read || write || (m_axis_tvalid && m_axis_tready)),
      .gated_clk(gated_clk)
  );

  ecg_ram #(
      .WIDTH(WIDTH),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (gated_clk),
      .en   (read || write),
      .we   (write),
      .addr (read ? read_count[ADDR_BITS-1:0] : write_count[ADDR_BITS-1:0]),
      .wdata(s_axis_tdata),
      .rdata(m_axis_tdata)
  );

  always @(posedge gated_clk)
    if (rst) begin
      write_count   <= 0;
      read_count    <= 0;
      m_axis_tvalid <= 1'b0;
    end else begin
      if (write) write_count <= write_count + 1'b1;
      if (read) read_count <= read_count + 1'b1;
      m_axis_tvalid <= read || (m_axis_tvalid && !m_axis_tready);
    end
endmodule

`default_nettype wire
