// SPDX-License-Identifier: Apache-2.0
// Carries out REGISTER_WRITE and REGISTER_READ messages on APB, and answers each one with a
// REGISTER_REPLY (docs/reference/packets.md).
//
// In       messages of those two types from ecg_packet_rx, with its side signals
// Order    a write is answered after its last access; a read while its accesses are made
// Events   `refused`: the length is wrong, so no access is made, and the reply says so
`default_nettype none

module ecg_register_bridge (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [4:0]  s_type,
    input  wire [15:0] s_sequence,
    input  wire [7:0]  s_remaining,
    output reg  [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire        m_psel,
    output wire        m_penable,
    output reg         m_pwrite,
    output reg  [15:0] m_paddr,
    output wire [15:0] m_pwdata,
    input  wire [15:0] m_prdata,
    input  wire        m_pready,
    output wire        refused
);
  localparam [4:0] REGISTER_WRITE = 5'd7;
  localparam [7:0] REGISTER_REPLY = 8'd9;

  // The last byte of each item stays at the input until NEXT, and with it tlast and the side
  // signals. States from REPLY_TYPE on send one byte each.
  localparam [4:0] IDLE = 5'd0, NEXT = 5'd1, DISCARD = 5'd2;
  localparam [4:0] ADDRESS_LOW = 5'd4, ADDRESS_HIGH = 5'd5, VALUE_LOW = 5'd6, VALUE_HIGH = 5'd7;
  localparam [4:0] SETUP = 5'd8, ACCESS = 5'd9;
  localparam [4:0] REPLY_TYPE = 5'd16, NUMBER_LOW = 5'd17, NUMBER_HIGH = 5'd18;
  localparam [4:0] REQUEST_TYPE = 5'd19, OUTCOME = 5'd20;
  localparam [4:0] ECHO_LOW = 5'd21, ECHO_HIGH = 5'd22, READ_LOW = 5'd23, READ_HIGH = 5'd24;

  reg [4:0] state, next_state;
  reg [15:0] value;
  reg malformed;
  reg step;

  wire is_write = s_type == REGISTER_WRITE;
  wire bad_length = s_remaining == 8'd0 || s_remaining[0] || is_write && s_remaining[1];
  wire values_follow = !m_pwrite && !malformed;

  assign awake = step;
  assign s_axis_tready = state == NEXT || state == DISCARD || state == ADDRESS_LOW ||
      state == ADDRESS_HIGH && m_pwrite || state == VALUE_LOW;
  assign m_axis_tvalid = state >= REPLY_TYPE;
  assign m_axis_tlast = state == OUTCOME ? !values_follow : state == READ_HIGH && s_axis_tlast;
  assign m_psel = state == SETUP || state == ACCESS;
  assign m_penable = state == ACCESS;
  assign m_pwdata = value;
  assign refused = state == IDLE && s_axis_tvalid && bad_length;

  always @*
    case (state)
      NUMBER_LOW:   m_axis_tdata = s_sequence[7:0];
      NUMBER_HIGH:  m_axis_tdata = s_sequence[15:8];
      REQUEST_TYPE: m_axis_tdata = {3'd0, s_type};
      OUTCOME:      m_axis_tdata = {7'd0, malformed};
      ECHO_LOW:     m_axis_tdata = m_paddr[7:0];
      ECHO_HIGH:    m_axis_tdata = m_paddr[15:8];
      READ_LOW:     m_axis_tdata = value[7:0];
      READ_HIGH:    m_axis_tdata = value[15:8];
      default:      m_axis_tdata = REGISTER_REPLY;
    endcase

  always @* begin
    step = m_axis_tvalid ? m_axis_tready : m_penable ? m_pready : s_axis_tvalid;
    case (state)
      IDLE:         next_state = is_write && !bad_length ? NEXT : REPLY_TYPE;
      NEXT:         next_state = s_axis_tlast ? IDLE : ADDRESS_LOW;
      DISCARD:      next_state = s_axis_tlast ? IDLE : DISCARD;
      ADDRESS_HIGH: next_state = m_pwrite ? VALUE_LOW : SETUP;
      ACCESS:       next_state = !m_pwrite ? ECHO_LOW : s_axis_tlast ? REPLY_TYPE : NEXT;
      OUTCOME:      next_state = malformed ? DISCARD : NEXT;
      READ_HIGH:    next_state = NEXT;
      default:      next_state = state + 1'b1;
    endcase
  end

  always @(posedge clk)
    if (rst) begin
      state    <= IDLE;
      // Slaves decode these even when not selected.
      m_pwrite <= 1'b0;
      m_paddr  <= 16'd0;
      value    <= 16'd0;
    end else if (step) begin
      state <= next_state;
      case (state)
        IDLE:         m_pwrite <= is_write;
        ADDRESS_LOW:  m_paddr[7:0] <= s_axis_tdata;
        ADDRESS_HIGH: m_paddr[15:8] <= s_axis_tdata;
        VALUE_LOW:    value[7:0] <= s_axis_tdata;
        VALUE_HIGH:   value[15:8] <= s_axis_tdata;
        ACCESS:       if (!m_pwrite) value <= m_prdata;
        default:      ;
      endcase
    end

  always @(posedge clk) if (step && state == IDLE) malformed <= bad_length;
endmodule

`default_nettype wire
