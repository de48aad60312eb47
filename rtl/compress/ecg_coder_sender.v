// SPDX-License-Identifier: Apache-2.0
// Sends the coder's messages.
//
// `announce`  a recording's opening DESCRIPTOR
// `closed`    COMPRESSED, with `payload_bytes` from s_axis; then DESCRIPTOR if `then_describe`;
//             then END if `then_end`. Either request is taken while `idle`
// BUFFERED    with 0, s_axis starts COMPRESSED and its tlast ends it. `closed` is then ignored, and
//             the two `then_` inputs must hold from tlast until `idle`
// DESCRIPTOR  format byte; recording number, plus 16 in the opening one; FILTERS, unless 0; the
//             descriptor's bytes
// END         format byte; recording number; `samples`, little-endian
// Cost        2 cycles a byte, and 3 for a byte of the descriptor
`default_nettype none

module ecg_coder_sender #(
    parameter [7:0] FORMAT   = 8'h13,
    parameter [7:0] FILTERS  = 8'd0,
    parameter       BUFFERED = 1'b1
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire        announce,
    input  wire        closed,
    input  wire [9:0]  payload_bytes,
    input  wire        then_describe,
    input  wire        then_end,
    output wire        idle,
    input  wire [3:0]  recording,
    input  wire [31:0] samples,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [8:0]  descriptor_length,
    output wire [8:0]  fetch_address,
    output wire        fetch,
    input  wire        fetch_ready,    // fetch_data is there for the one cycle after
    input  wire [7:0]  fetch_data,
    output reg  [7:0]  m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output reg         m_axis_tlast
);
  // These are also the packet types.
  localparam [1:0] NONE = 2'd0, DESCRIPTOR = 2'd1, COMPRESSED = 2'd2, END = 2'd3;
  localparam [2:0] TYPE = 3'd0, FORMAT_BYTE = 3'd1, NUMBER = 3'd2, FILTERS_BYTE = 3'd3, BODY = 3'd4;

  reg [1:0] message;
  reg [2:0] part;
  reg [9:0] index;  // counts a COMPRESSED body down, and any other up
  reg opens, describe_next, end_next;
  reg fetched;

  wire [9:0] next_index = index + (BUFFERED && message == COMPRESSED ? -10'd1 : 10'd1);
  wire [2:0] last_of_head = message == COMPRESSED ? TYPE
      : message == DESCRIPTOR && FILTERS != 0 ? FILTERS_BYTE : NUMBER;
  wire head_ends = part == last_of_head;

  wire in_body = part == BODY;
  wire available = !in_body ? message != NONE :
                   message == DESCRIPTOR ? fetched : message != COMPRESSED || s_axis_tvalid;
  // Not == for the descriptor, since its length may be lowered meanwhile.
  wire last = !in_body ? head_ends && message == DESCRIPTOR && descriptor_length == 0 :
              message == DESCRIPTOR ? next_index >= {1'b0, descriptor_length} :
              message != COMPRESSED ? &index[1:0] : BUFFERED ? next_index == 0 : s_axis_tlast;
  wire load = available && !m_axis_tvalid;
  wire begins = idle && (announce || (BUFFERED ? closed : s_axis_tvalid));
  wire describes = BUFFERED ? describe_next : then_describe;
  wire ends = BUFFERED ? end_next : !opens && then_end;

  assign awake = begins || load || fetch || fetched || (m_axis_tvalid && m_axis_tready);
  assign idle = message == NONE && !m_axis_tvalid;
  assign s_axis_tready = message == COMPRESSED && in_body && !m_axis_tvalid;
  assign fetch = message == DESCRIPTOR && in_body && !m_axis_tvalid && !fetched;
  assign fetch_address = index[8:0];

  always @(posedge clk)
    if (load) begin
      case (part)
        TYPE: m_axis_tdata <= {6'd0, message};
        FORMAT_BYTE: m_axis_tdata <= FORMAT;
        NUMBER: m_axis_tdata <= {3'd0, opens, recording};
        FILTERS_BYTE: m_axis_tdata <= FILTERS;
        default:
        m_axis_tdata <= message == DESCRIPTOR ? fetch_data :
                        message == COMPRESSED ? s_axis_tdata : samples[8*index[1:0]+:8];
      endcase
      m_axis_tlast <= last;
    end

  always @(posedge clk)
    if (rst) begin
      message       <= NONE;
      part          <= TYPE;
      fetched       <= 1'b0;
      m_axis_tvalid <= 1'b0;
    end else begin
      fetched       <= fetch && fetch_ready;
      m_axis_tvalid <= load || (m_axis_tvalid && !m_axis_tready);
      if (begins) begin
        message       <= announce ? DESCRIPTOR : COMPRESSED;
        index         <= announce || !BUFFERED ? 10'd0 : payload_bytes;
        opens         <= announce;
        describe_next <= closed && then_describe;
        end_next      <= closed && then_end;
      end else if (load && last) begin
        part  <= TYPE;
        index <= 10'd0;
        case (message)
          COMPRESSED: message <= describes ? DESCRIPTOR : NONE;
          DESCRIPTOR: message <= ends ? END : NONE;
          default: message <= NONE;
        endcase
      end else if (load) begin
        if (in_body) index <= next_index;
        else part <= head_ends ? BODY : part + 3'd1;
      end
    end
endmodule

`default_nettype wire
