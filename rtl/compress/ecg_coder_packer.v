// SPDX-License-Identifier: Apache-2.0
// Cuts a stream of coefficients into COMPRESSED payloads, and has a mode's coder fill them.
//
// Payload  format byte, first position (32 bits), the coder's bits padded with zeros to a byte,
//          then the recording number and the count of positions (4 + 12 bits); little-endian
// Closes   after a position's last lead: when another might not fit in BUFFER_BYTES, at 4095
//          positions, or at tlast
// Coder    one of `start`, `code` and `finish` is held until `done`. Meanwhile the coder sends
//          bits, or counts them in `owed`. It has `taken` the coefficient by then. Its last
//          bits may follow `done`, until it has `settled`
// Sender   `announce` or `closed` is held until `sender_idle`
`default_nettype none

module ecg_coder_packer #(
    parameter       LEADS        = 3,
    parameter [7:0] FORMAT       = 8'h13,
    parameter       BUFFER_BYTES = 256,    // 512 at most
    parameter       WORST_BITS   = 56      // for one coefficient
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        offered,        // a coefficient
    input  wire        offered_last,
    output reg  [31:0] position,
    output reg  [3:0]  recording,
    output wire        start,
    output wire        code,
    output wire        finish,
    input  wire        taken,
    input  wire        done,
    input  wire        last_lead,      // with `done`
    input  wire        settled,
    input  wire        bit_data,
    input  wire        bit_valid,
    output wire        bit_ready,
    input  wire [11:0] owed,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire        announce,       // a recording begins
    output wire        closed,         // a payload is complete
    output wire [9:0]  payload_bytes,
    output wire        then_describe,
    output reg         then_end,
    input  wire        sender_idle,
    output wire        ended           // END has gone out
);
  // Two bytes are for the count, and one for the coder's last bits.
  localparam LIMIT = 8 * (BUFFER_BYTES - 3) - LEADS * WORST_BITS;
  localparam [12:0] LAST_HEAD_BIT = 13'd39;

  localparam [3:0] IDLE = 4'd0, HEAD = 4'd1, START = 4'd2, CODE = 4'd3, CHECK = 4'd4;
  localparam [3:0] FINISH = 4'd5, PAD = 4'd6, COUNT_LOW = 4'd7, COUNT_HIGH = 4'd8, CLOSED = 4'd9;
  localparam [3:0] ENDING = 4'd10;

  reg [3:0] state;
  reg [12:0] bits;
  reg [6:0] partial;
  reg [11:0] count;
  reg epoch;  // bit 13 of the position at the last descriptor

  wire [39:0] head = {position, FORMAT};
  wire [15:0] tail = {recording, count};
  wire byte_ends = &bits[2:0];
  wire aligned = bits[2:0] == 0;

  reg next_bit, next_valid;
  always @*
    case (state)
      HEAD: {next_valid, next_bit} = {1'b1, head[{bits[5:3], ~bits[2:0]}]};
      PAD: {next_valid, next_bit} = {!aligned, 1'b0};
      COUNT_LOW: {next_valid, next_bit} = {1'b1, tail[{1'b0, ~bits[2:0]}]};
      COUNT_HIGH: {next_valid, next_bit} = {1'b1, tail[{1'b1, ~bits[2:0]}]};
      default: {next_valid, next_bit} = {bit_valid, bit_data};
    endcase

  assign bit_ready = !byte_ends || m_axis_tready;
  assign m_axis_tdata = {partial, next_bit};
  assign m_axis_tvalid = next_valid && byte_ends;
  assign m_axis_tlast = state == COUNT_HIGH;

  wire shift = next_valid && bit_ready;
  wire handed_over = closed && sender_idle;
  wire full = bits + {1'b0, owed} >= LIMIT[12:0] || &count;

  assign start = state == START;
  assign code = state == CODE && offered;
  assign finish = state == FINISH;
  assign announce = state == IDLE && offered;
  assign closed = state == CLOSED;
  assign payload_bytes = bits[12:3];
  assign then_describe = then_end || position[13] != epoch;
  assign ended = state == ENDING && sender_idle;

  wire position_ends = state == CODE && done && last_lead;
  wire announced = announce && sender_idle;

  assign awake = shift || taken || done || announced || (state == CHECK && settled) ||
                 (state == PAD && aligned) || (state >= CLOSED && sender_idle);

  always @(posedge clk) begin
    if (shift) partial <= {partial[5:0], next_bit};
    if (taken) then_end <= offered_last;

    if (rst || handed_over) bits <= 13'd0;
    else if (shift) bits <= bits + 13'd1;

    if (start && done) count <= 12'd0;
    else if (position_ends) count <= count + 12'd1;

    if (rst || ended) position <= 32'd0;
    else if (position_ends) position <= position + 32'd1;

    if (announced || handed_over) epoch <= position[13];

    if (rst) recording <= 4'd0;
    else if (ended) recording <= recording + 4'd1;
  end

  always @(posedge clk)
    if (rst) state <= IDLE;
    else
      case (state)
        IDLE: if (announced) state <= HEAD;
        HEAD: if (shift && bits == LAST_HEAD_BIT) state <= START;
        START: if (done) state <= CODE;
        CODE: if (position_ends) state <= CHECK;
        CHECK: if (settled) state <= full || then_end ? FINISH : CODE;
        FINISH: if (done) state <= PAD;
        PAD: if (aligned) state <= COUNT_LOW;
        COUNT_LOW: if (shift && byte_ends) state <= COUNT_HIGH;
        COUNT_HIGH: if (shift && byte_ends) state <= CLOSED;
        CLOSED: if (sender_idle) state <= then_end ? ENDING : HEAD;
        default: if (sender_idle) state <= IDLE;
      endcase
endmodule

`default_nettype wire
