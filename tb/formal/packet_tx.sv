// ecg_packet_tx turns every message, of any length, into the packet that docs/reference/packets.md defines.
module packet_tx_proof (
    input       clk,
    input       rst,
    input [7:0] s_axis_tdata,
    input       s_axis_tvalid,
    input       s_axis_tlast,
    input       m_axis_tready
);
  `include "crc_byte.vh"

  wire [7:0] m_axis_tdata, plain, header;
  wire s_axis_tready, m_axis_tvalid, m_axis_tlast, flag, content, escaped, is_packet;
  wire [8:0] length;
  wire [15:0] number;
  wire [31:0] remainder;

  wire taken = s_axis_tvalid && s_axis_tready;
  wire sent = m_axis_tvalid && m_axis_tready;

  ecg_packet_tx dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(9), .ASSUMED(1)) s_axis (
      .*, .valid(s_axis_tvalid), .ready(s_axis_tready), .payload({s_axis_tlast, s_axis_tdata}));
  stream_rules #(.WIDTH(9)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload({m_axis_tlast, m_axis_tdata}));
  packet_reader reader (.*, .moves(sent), .wire_byte(m_axis_tdata));

  reg open, message_over;
  reg [2:0] check_bytes;
  reg [15:0] packets;

  always @(posedge clk) begin
    open         <= !rst && (open ^ flag);
    message_over <= !rst && !flag && (message_over || taken && s_axis_tlast);
    check_bytes  <= rst || flag ? 0 : check_bytes + (content && message_over);
    packets      <= rst ? 0 : packets + (open && flag);
  end

  always @*
    if (!rst) begin
      sends_only_and_always_for_a_message :
      assert (m_axis_tvalid == (s_axis_tvalid || message_over));
      if (sent) begin
        two_flags_of_its_own : assert (flag == (!open || check_bytes == 4));
        tlast_marks_the_closing_flag : assert (m_axis_tlast == (open && flag));
        if (escaped) escapes_only_7d_and_7e : assert (plain == 8'h7D || plain == 8'h7E);
      end
      if (content && length == 0)
        type_is_the_first_byte : assert (plain == {3'd1, s_axis_tdata[4:0]});
      if (content && length >= 3 && !message_over)
        payload_is_the_rest : assert (plain == s_axis_tdata);
      each_byte_is_taken_once : assert (taken == (content && length >= 2 && !message_over));
      if (open && flag) begin
        crc_is_right : assert (is_packet);
        numbers_count_up_from_0 : assert (number == packets);
      end
    end

  // The example in docs/reference/packets.md, which zlib's CRC gives.
  reg [8*12-1:0] earlier_bytes;

  always @(posedge clk)
    if (rst) earlier_bytes <= 0;
    else if (sent) earlier_bytes <= {earlier_bytes, m_axis_tdata};

  always @*
    if (!rst && flag) begin
      documented_packet : cover (earlier_bytes == 96'h7E_22_0000_7D5E_7D5D_80D22BE2);
      second_packet_with_no_payload : cover (open && packets == 1 && length == 7);
    end

  // ---- For the induction: how the transmitter's state follows from what has been read

  (* hierconn *) wire [3:0] \dut.state ;
  (* hierconn *) wire [15:0] \dut.number ;
  (* hierconn *) wire [7:0] \dut.plain ;
  (* hierconn *) wire \dut.escaped ;
  (* hierconn *) wire [31:0] \dut.u_crc.remainder ;

  // It shifts its CRC out, which differs from reading those bytes by a constant.
  wire [31:0] after_1 = crc_byte(0, 8'hFF), after_2 = crc_byte(after_1, 8'hFF);
  wire [31:0] after_3 = crc_byte(after_2, 8'hFF), after_4 = crc_byte(after_3, 8'hFF);
  wire [31:0] difference = {after_4, after_3, after_2, after_1, 32'd0} >> 32 * check_bytes;

  always @*
    if (!rst) begin
      assert (\dut.state ==
          (!open ? 0 : message_over ? 5 + check_bytes : length < 3 ? 1 + length : 4));
      assert (\dut.number == packets && \dut.escaped == escaped);
      if (message_over) assert (open && check_bytes <= 4 && length >= 3 + check_bytes);
      else assert (check_bytes == 0);
      if (!open) assert (length == 0 && !escaped && &remainder);
      if (open) assert (remainder == (\dut.u_crc.remainder ^ difference));
      if (open) assert ((\dut.u_crc.remainder & ~(32'hFFFFFFFF >> 8 * check_bytes)) == 0);
      if (escaped)
        assert (m_axis_tvalid && check_bytes < 4 && (\dut.plain == 8'h7D || \dut.plain == 8'h7E));
      if (length >= 2) assert (number[7:0] == packets[7:0]);
      if (length >= 3) assert (number == packets);
    end
endmodule
