// SPDX-License-Identifier: Apache-2.0
// Wraps bytes in IEEE 802.15.4 data frames (docs/cores/dsss.md).
//
// In       bytes; a frame closes at tlast, or when it holds PAYLOAD of them
// Out      preamble, delimiter, length, MAC header, dispatch byte, the bytes, FCS
// Cost     a cycle for each byte in and out; no byte is taken while a frame waits or leaves
`default_nettype none

module ecg_dsss_framer #(
    parameter PAYLOAD = 115  // 2 to 115
) (
    input  wire        clk,
    input  wire        rst,
    output wire        awake,
    input  wire [15:0] pan,
    input  wire [15:0] destination,
    input  wire [15:0] source,
    input  wire        clear_to_send,
    output wire        holding,  // any byte
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output reg  [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready
);
  localparam [7:0] DELIMITER = 8'hA7, NOT_LOWPAN = 8'h3F;
  // A data frame of the 2006 edition, with short addresses in one PAN, and no acknowledgement.
  localparam [15:0] FRAME_CONTROL = 16'h9841;
  localparam [15:0] POLYNOMIAL = 16'h8408;  // x^16 + x^12 + x^5 + 1, reflected
  localparam [6:0] MAC_BYTES = 7'd12;
  localparam [3:0] LENGTH_FIELD = 4'd5, LAST_FIELD = 4'd15;
  localparam [2:0] FILL = 3'd0, WAIT = 3'd1, HEADER = 3'd4, BODY = 3'd5;
  localparam [2:0] CHECK_LOW = 3'd6, CHECK_HIGH = 3'd7;
  localparam ADDR_BITS = $clog2(PAYLOAD);
  localparam integer LAST_PLACE = PAYLOAD - 1;

  generate
    if (PAYLOAD < 2 || PAYLOAD > 115) begin : g_bad_payload
      PAYLOAD_must_be_2_to_115 stop ();
    end
  endgenerate

  function [15:0] divide_byte(input [15:0] dividend);
    integer step;
    begin
      divide_byte = dividend;
      for (step = 0; step < 8; step = step + 1)
        divide_byte = (divide_byte >> 1) ^ (POLYNOMIAL & {16{divide_byte[0]}});
    end
  endfunction

  reg [2:0] state;
  reg [3:0] field;
  reg [6:0] stored, fetched;
  reg [7:0] number;
  reg [15:0] check;
  wire [7:0] body_byte;

  // The first field is the lowest byte.
  wire [127:0] header = {
    NOT_LOWPAN, source, destination, pan, number, FRAME_CONTROL,
    1'b0, stored + MAC_BYTES, DELIMITER, 32'd0
  };
  wire store = s_axis_tvalid && s_axis_tready;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire fetch = sent && (state == BODY ? fetched != stored : field == LAST_FIELD);

  assign awake = store || sent || state == WAIT && clear_to_send;
  assign s_axis_tready = state == FILL;
  assign m_axis_tvalid = state >= HEADER;
  assign holding = stored != 0;

  always @*
    case (state)
      HEADER:  m_axis_tdata = header[8*field+:8];
      BODY:    m_axis_tdata = body_byte;
      default: m_axis_tdata = check[7:0];
    endcase

  ecg_ram #(
      .WIDTH(8),
      .DEPTH(1 << ADDR_BITS)
  ) u_ram (
      .clk  (clk),
      .en   (store || fetch),
      .we   (store),
      .addr (s_axis_tready ? stored[ADDR_BITS-1:0] : fetched[ADDR_BITS-1:0]),
      .wdata(s_axis_tdata),
      .rdata(body_byte)
  );

  // Dividing by its own low byte shifts the FCS down, ready for CHECK_HIGH.
  always @(posedge clk)
    if (sent) check <= field == LENGTH_FIELD ? 16'd0 : divide_byte(check ^ {8'd0, m_axis_tdata});

  always @(posedge clk)
    if (rst || sent && state == CHECK_HIGH) begin
      state   <= FILL;
      field   <= 4'd0;
      stored  <= 7'd0;
      fetched <= 7'd0;
      number  <= rst ? 8'd0 : number + 1'b1;
    end else begin
      if (store) stored <= stored + 1'b1;
      if (fetch) fetched <= fetched + 1'b1;
      if (sent && state == HEADER) field <= field + 1'b1;
      case (state)
        FILL:    if (store && (s_axis_tlast || stored == LAST_PLACE[6:0])) state <= WAIT;
        WAIT:    if (clear_to_send) state <= HEADER;
        HEADER:  if (fetch) state <= BODY;
        BODY:    if (sent && !fetch) state <= CHECK_LOW;
        default: if (sent) state <= CHECK_HIGH;
      endcase
    end
endmodule

`default_nettype wire
