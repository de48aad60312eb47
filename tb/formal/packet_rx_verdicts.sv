// For any bytes at all, ecg_packet_rx says of each run between flags what docs/reference/packets.md says:
// damaged, dropped or accepted, and which numbers were lost.
module packet_rx_verdicts_proof #(
    parameter DEPTH = 512
) (
    input       clk,
    input       rst,
    input [7:0] s_axis_tdata,
    input       s_axis_tvalid,
    input       m_axis_tready
);
  localparam LONGEST = 7 + 255;

  wire s_axis_tready, damaged, dropped, lost, flag, content, escaped, is_packet;
  wire [7:0] plain, header;
  wire [8:0] length;
  wire [15:0] lost_first, lost_count, number;
  wire [31:0] remainder;

  ecg_packet_rx #(.DEPTH(DEPTH)) dut (
      .*, .m_axis_tdata(), .m_axis_tvalid(), .m_axis_tlast(), .m_type(), .m_sequence(),
      .m_remaining(), .awake());

  starts_in_reset reset (.*);
  packet_reader reader (.*, .moves(s_axis_tvalid && s_axis_tready), .wire_byte(s_axis_tdata));

  wire unreadable = header[7:5] != 1 || length > LONGEST;
  wire accepted = flag && is_packet && !dropped;

  reg [15:0] next_number;
  reg was_refusing;

  wire jumps = number > next_number || number < next_number && next_number >= 65536 - 256;

  always @(posedge clk) begin
    next_number  <= rst ? 0 : accepted ? number + 1'b1 : next_number;
    was_refusing <= !rst && !s_axis_tready;
  end

  always @*
    if (!rst) begin
      damaged_means_no_packet :
      assert (damaged == (flag && !is_packet && (length != 0 || escaped)));
      if (dropped) only_packets_are_dropped : assert (flag && is_packet);
      if (accepted) accepts_only_what_it_can_read : assert (!unreadable);
      lost_means_a_jump : assert (lost == (accepted && jumps));
      if (lost) names_what_was_lost :
        assert (lost_first == next_number && lost_count == 16'(number - next_number));
      if (was_refusing) never_waits_for_the_output : assert (s_axis_tready);

      run_is_damaged : cover (damaged);
      packet_is_dropped : cover (dropped);
      packet_follows_a_loss : cover (lost);
    end

  // ---- For the induction: how the receiver's state follows from what has been read

  (* hierconn *) wire [8:0] \dut.count ;
  (* hierconn *) wire [15:0] \dut.number , \dut.expected ;
  (* hierconn *) wire \dut.escaped , \dut.unusable ;
  (* hierconn *) wire [31:0] \dut.u_crc.remainder ;

  always @*
    if (!rst) begin
      assert (\dut.count == (length < LONGEST ? length : LONGEST));
      assert (\dut.escaped == escaped && \dut.expected == next_number);
      assert (\dut.u_crc.remainder == remainder);
      if (length >= 1 && unreadable) assert (\dut.unusable );
      if (length >= 2) assert (\dut.number [7:0] == number[7:0]);
      if (length >= 3) assert (\dut.number == number);
    end
endmodule
