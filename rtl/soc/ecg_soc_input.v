// SPDX-License-Identifier: Apache-2.0
// The chip's input queue. It lets in whole sample sets (one sample of every lead) or nothing, so
// that leads never slip.
//
// Full     holds s_axis_tready low. With free_running it stays high, and sets are dropped instead;
//          room is kept for the set that ends a recording
// tlast    the queue holds the end of one recording. A second end waits, or counts as no room
// dropped  one cycle for each set lost: for lack of room, or with its leads out of order
// abandon  forgets a set that has only begun
// awake    something here changes at the next edge
// Cost     one DEPTH x 16 RAM
`default_nettype none

module ecg_soc_input #(
    parameter LEADS = 3,
    parameter DEPTH = 256  // a power of two, at least 4 * LEADS
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        free_running,
    input  wire        abandon,
    output wire        dropped,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [15:0] m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output reg         m_axis_tlast,
    output reg  [3:0]  m_axis_tid
);
  localparam ADDR_BITS = $clog2(DEPTH);
  localparam integer LAST_LEAD = LEADS - 1;
  localparam integer SET_WORDS = LEADS;
  localparam integer ROOM_FOR_ONE = DEPTH - LEADS;
  localparam integer ROOM_FOR_TWO = DEPTH - 2 * LEADS;

  generate
    if (DEPTH < 32 || DEPTH < 4 * LEADS || DEPTH != 1 << ADDR_BITS) begin : g_bad_depth
      INPUT_DEPTH_must_be_a_power_of_two_from_32_and_4_times_LEADS stop ();
    end
  endgenerate

  // A set is written past `committed`, which moves on only once the set is whole.
  reg [ADDR_BITS:0] committed, read_count;
  reg [3:0] next_lead;
  reg spoilt;
  // Where the recording ends: as a 17th bit of each word, that would take a second SRAM macro.
  reg [ADDR_BITS-1:0] end_addr;
  reg has_end;

  wire [ADDR_BITS:0] level = committed - read_count;
  wire opens = s_axis_tid == 4'd0;
  wire closes = s_axis_tid == LAST_LEAD[3:0];
  wire ends = s_axis_tvalid && closes && s_axis_tlast;
  wire room = level <= ROOM_FOR_ONE[ADDR_BITS:0] && !(ends && has_end);
  wire spare_room = level <= ROOM_FOR_TWO[ADDR_BITS:0];

  wire take = s_axis_tvalid && s_axis_tready;
  wire write = take && room && (opens || (!spoilt && s_axis_tid == next_lead));
  wire commit = write && closes && (spare_room || s_axis_tlast || !free_running);
  wire read = level != 0 && !m_axis_tvalid && !write;
  wire reads_end = has_end && read_count[ADDR_BITS-1:0] == end_addr;

  assign awake = take || read || abandon || (m_axis_tvalid && m_axis_tready);
  assign s_axis_tready = room || free_running;
  assign dropped = take && (closes ? !commit : opens && next_lead != 4'd0);

  wire [ADDR_BITS-1:0] write_addr = committed[ADDR_BITS-1:0] + {{(ADDR_BITS - 4) {1'b0}}, s_axis_tid};

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (clk),
      .en   (read || write),
      .we   (write),
      .addr (write ? write_addr : read_count[ADDR_BITS-1:0]),
      .wdata(s_axis_tdata),
      .rdata(m_axis_tdata)
  );

  always @(posedge clk)
    if (rst || abandon) begin
      next_lead <= 4'd0;
      spoilt    <= 1'b0;
    end else if (take) begin
      next_lead <= closes ? 4'd0 : s_axis_tid + 4'd1;
      spoilt    <= !write;
    end

  always @(posedge clk) begin
    if (commit && ends) end_addr <= write_addr;
    if (read) m_axis_tlast <= reads_end;

    if (rst || (read && reads_end)) has_end <= 1'b0;
    else if (commit && ends) has_end <= 1'b1;
  end

  always @(posedge clk)
    if (rst) begin
      committed     <= 0;
      read_count    <= 0;
      m_axis_tvalid <= 1'b0;
      m_axis_tid    <= LAST_LEAD[3:0];
    end else begin
      if (commit) committed <= committed + SET_WORDS[ADDR_BITS:0];
      if (read) begin
        read_count <= read_count + 1'b1;
        m_axis_tid <= m_axis_tid == LAST_LEAD[3:0] ? 4'd0 : m_axis_tid + 4'd1;
      end
      m_axis_tvalid <= read || (m_axis_tvalid && !m_axis_tready);
    end
endmodule

`default_nettype wire
