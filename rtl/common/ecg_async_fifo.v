// SPDX-License-Identifier: Apache-2.0
// First-in, first-out queue between two unrelated clocks, with Gray pointers, in flip-flops.
//
// Clocks   s_axis and rst are on clk, m_axis and m_rst on m_clk; either clock may pause
// Reset    one cycle of rst. It reaches the reader as m_rst, and `resetting` holds off the writer
//          until the reader has been through it, which needs m_clk. Until m_rst, the reader may
//          still take words from before; after power-up, random values
// Delay    2 to 3 cycles of the other side's clock, for a word and for its room
`default_nettype none

module ecg_async_fifo #(
    parameter WIDTH = 8,
    parameter DEPTH = 4   // a power of two, 2 or more
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] s_axis_tdata,
    input  wire             s_axis_tvalid,
    output wire             s_axis_tready,
    output reg              resetting,
    output wire             empty,          // every word is known to be taken
    input  wire             m_clk,
    output reg              m_rst,
    output wire [WIDTH-1:0] m_axis_tdata,
    output wire             m_axis_tvalid,
    input  wire             m_axis_tready
);
  localparam ADDR_BITS = $clog2(DEPTH);
  // Gray pointers a whole lap apart differ in their top two bits alone.
  localparam integer LAP = 3 * DEPTH / 2;

  generate
    if (DEPTH < 2 || DEPTH != 1 << ADDR_BITS) begin : g_bad_depth
      DEPTH_must_be_a_power_of_two stop ();
    end
  endgenerate

  function [ADDR_BITS:0] binary(input [ADDR_BITS:0] gray);
    integer place;
    for (place = 0; place <= ADDR_BITS; place = place + 1) binary[place] = ^(gray >> place);
  endfunction

  function [ADDR_BITS:0] following(input [ADDR_BITS:0] count);
    following = (count + 1'b1) ^ ((count + 1'b1) >> 1);
  endfunction

  reg [WIDTH-1:0] words[0:DEPTH-1];
  // What crosses goes through two flip-flops: _meta, then _seen.
  reg [ADDR_BITS:0] write_gray, write_meta, write_seen;
  reg [ADDR_BITS:0] read_gray, read_meta, read_seen;
  reg ask_reset, ask_meta, m_rst_meta, m_rst_seen;

  wire [ADDR_BITS:0] write_count = binary(write_gray);
  wire [ADDR_BITS:0] read_count = binary(read_gray);
  wire write = s_axis_tvalid && s_axis_tready;

  assign s_axis_tready = !resetting && (write_gray ^ read_seen) != LAP[ADDR_BITS:0];
  assign empty = !resetting && write_gray == read_seen;
  assign m_axis_tvalid = !m_rst && read_gray != write_seen;
  assign m_axis_tdata = words[read_count[ADDR_BITS-1:0]];

  // The writer must see m_rst rise and then fall. Only an edge of m_clk, which resets the reader,
  // can make it fall, so even an m_rst that powered up high does no harm.
  always @(posedge clk)
    if (rst) begin
      {ask_reset, resetting}   <= 2'b11;
      {m_rst_seen, m_rst_meta} <= 2'b00;
    end else if (resetting) begin
      {m_rst_seen, m_rst_meta} <= {m_rst_meta, m_rst};
      if (m_rst_seen) ask_reset <= 1'b0;
      else if (!ask_reset) resetting <= 1'b0;
    end

  // A pointer jumps to zero only while the other side is not looking.
  always @(posedge clk) begin
    if (resetting && m_rst_seen) write_gray <= 0;
    else if (write) write_gray <= following(write_count);
    if (write) words[write_count[ADDR_BITS-1:0]] <= s_axis_tdata;
    {read_seen, read_meta} <= resetting ? 0 : {read_meta, read_gray};
  end

  always @(posedge m_clk) begin
    {m_rst, ask_meta} <= {ask_meta, ask_reset};
    {write_seen, write_meta} <= m_rst ? 0 : {write_meta, write_gray};
    if (m_rst) read_gray <= 0;
    else if (m_axis_tvalid && m_axis_tready) read_gray <= following(read_count);
  end
endmodule

`default_nettype wire
