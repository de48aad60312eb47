// SPDX-License-Identifier: Apache-2.0
// Turns packets of format version 1 back into messages (docs/reference/packets.md).
//
// In       wire bytes. It never waits for the output: a packet that finds no room is dropped
// Out      a message (type, then payload), and only once its CRC is good. m_type and m_sequence
//          hold for the whole of it; m_remaining counts the bytes after the one on offer
// Limits   a payload of at most 255 bytes, and at most DEPTH - 8
// Events   `damaged`, `dropped` and `lost` last one cycle, that of a closing flag
// Cost     one DEPTH x 8 RAM; a byte out every 2 cycles, and 8 more before each message
`default_nettype none

module ecg_packet_rx #(
    parameter DEPTH = 512  // a power of two, 16 to 32768
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output reg  [4:0]  m_type,
    output reg  [15:0] m_sequence,
    output reg  [7:0]  m_remaining,
    output wire        damaged,     // bytes that were no packet
    output wire        dropped,     // an intact packet with no room, or of another version
    output wire        lost,        // numbers were skipped: lost_count of them, from lost_first
    output wire [15:0] lost_first,
    output wire [15:0] lost_count
);
  localparam ADDR_BITS = $clog2(DEPTH);
  localparam [2:0] VERSION = 3'd1;
  localparam [7:0] FLAG = 8'h7E, ESCAPE = 8'h7D, FLIP = 8'h20;
  localparam [8:0] OVERHEAD = 9'd7;  // header, sequence number and CRC
  localparam [8:0] LONGEST = OVERHEAD + 9'd255;
  localparam [ADDR_BITS:0] CRC_BYTES = 4;

  generate
    if (DEPTH < 16 || DEPTH > 32768 || DEPTH != 1 << ADDR_BITS) begin : g_bad_depth
      DEPTH_must_be_a_power_of_two_from_16_to_32768 stop ();
    end
  endgenerate

  // The RAM is a ring of entries: payload length, header, sequence number, payload. The length
  // is written last, and only then does `committed` move past the entry. A pointer has one bit
  // more than an address, which tells full from empty.
  reg [ADDR_BITS:0] write_at, committed, read_at;
  wire read;

  // ---- Receiving
  reg [8:0] count;  // bytes since the last flag, escapes aside; stops at LONGEST
  reg escaped, unusable;
  reg [15:0] number, expected;
  wire intact;
  wire [31:0] unused_crc;  // `intact` is all that a receiver needs

  wire taken = s_axis_tvalid && s_axis_tready;
  wire flag = taken && s_axis_tdata == FLAG;
  wire escape = !escaped && s_axis_tdata == ESCAPE;
  wire body = taken && !flag && !escape;
  wire [7:0] plain = escaped ? s_axis_tdata ^ FLIP : s_axis_tdata;

  wire [ADDR_BITS:0] used = write_at - read_at;
  wire other_version = count == 9'd0 && plain[7:5] != VERSION;
  wire keep = !unusable && !other_version && !used[ADDR_BITS] && count != LONGEST;
  wire whole = count >= OVERHEAD && !escaped && intact;
  wire commit = flag && whole && !unusable;
  wire write = commit || body && keep;
  wire [7:0] length = count[7:0] - OVERHEAD[7:0];
  wire [ADDR_BITS:0] next_entry = commit ? write_at - CRC_BYTES : committed;

  // A number that goes back means that the sender started again, unless it was about to wrap.
  wire [16:0] skipped = {1'b0, number} - {1'b0, expected};
  wire restarted = skipped[16] && expected[15:8] != 8'hFF;

  assign s_axis_tready = !read;
  assign damaged = flag && !whole && (count != 9'd0 || escaped);
  assign dropped = flag && whole && unusable;
  assign lost = commit && number != expected && !restarted;
  assign lost_first = expected;
  assign lost_count = skipped[15:0];

  always @(posedge clk) begin
    if (body && count == 9'd1) number[7:0] <= plain;
    if (body && count == 9'd2) number[15:8] <= plain;
  end

  always @(posedge clk)
    if (rst) begin
      committed <= 0;
      write_at  <= 1;
      expected  <= 16'd0;
    end else if (flag) begin
      committed <= next_entry;
      write_at  <= next_entry + 1'b1;
      if (commit) expected <= number + 1'b1;
    end else if (write) begin
      write_at <= write_at + 1'b1;
    end

  always @(posedge clk)
    if (rst || flag) begin
      count    <= 9'd0;
      escaped  <= 1'b0;
      unusable <= 1'b0;
    end else if (taken) begin
      escaped <= escape;
      if (body && count != LONGEST) count <= count + 1'b1;
      if (body && !keep) unusable <= 1'b1;
    end

  ecg_crc32 u_crc (
      .clk   (clk),
      .clear (rst || flag),
      .enable(body),
      .data  (plain),
      .crc   (unused_crc),
      .intact(intact)
  );

  // ---- Forwarding
  localparam [2:0] LENGTH = 3'd0, HEADER = 3'd1, NUMBER_LOW = 3'd2, NUMBER_HIGH = 3'd3;
  localparam [2:0] TYPE = 3'd4, PAYLOAD = 3'd5;

  reg [2:0] field;
  reg fetched;  // `stored` holds this field's byte
  wire [7:0] stored;

  wire sent = m_axis_tvalid && m_axis_tready;
  wire parsed = fetched && field < TYPE;

  assign awake = s_axis_tvalid || read || parsed || sent;
  assign read = !fetched && field != TYPE && read_at != committed;
  assign m_axis_tvalid = field == TYPE || field == PAYLOAD && fetched;
  assign m_axis_tdata = field == TYPE ? {3'd0, m_type} : stored;
  assign m_axis_tlast = m_remaining == 8'd0;

  always @(posedge clk)
    if (sent) m_remaining <= m_remaining - 1'b1;
    else if (fetched)
      case (field)
        LENGTH:      m_remaining <= stored;
        HEADER:      m_type <= stored[4:0];
        NUMBER_LOW:  m_sequence[7:0] <= stored;
        NUMBER_HIGH: m_sequence[15:8] <= stored;
        default:     ;
      endcase

  always @(posedge clk)
    if (rst) begin
      field   <= LENGTH;
      fetched <= 1'b0;
      read_at <= 0;
    end else if (read) begin
      fetched <= 1'b1;
      read_at <= read_at + 1'b1;
    end else if (sent) begin
      fetched <= 1'b0;
      field   <= m_axis_tlast ? LENGTH : PAYLOAD;
    end else if (parsed) begin
      fetched <= 1'b0;
      field   <= field + 1'b1;
    end

  wire [ADDR_BITS-1:0] write_address = commit ? committed[ADDR_BITS-1:0] : write_at[ADDR_BITS-1:0];

  ecg_ram #(
      .WIDTH(8),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (clk),
      .en   (read || write),
      .we   (write),
      .addr (read ? read_at[ADDR_BITS-1:0] : write_address),
      .wdata(commit ? length : plain),
      .rdata(stored)
  );
endmodule

`default_nettype wire
