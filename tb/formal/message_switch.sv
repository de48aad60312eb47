// ecg_message_switch passes or discards each message whole, as `wanted` stood when it began.
module message_switch_proof (
    input clk,
    input rst,
    input wanted,
    input s_axis_tvalid,
    input s_axis_tlast,
    input m_axis_tready
);
  wire at_type, at_payload, s_axis_tready, m_axis_tvalid;

  ecg_message_switch dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.ASSUMED(1)) s_axis (
      .*, .valid(s_axis_tvalid), .ready(s_axis_tready), .payload(s_axis_tlast));
  stream_rules m_axis (.*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload(s_axis_tlast));

  wire taken = s_axis_tvalid && s_axis_tready;
  wire finishes = taken && s_axis_tlast;

  reg begun, was_wanted;
  reg [1:0] bytes_taken;  // of this message; stops at 2

  always @(posedge clk) begin
    begun <= !rst && !finishes && (begun || s_axis_tvalid);
    if (!begun) was_wanted <= wanted;
    bytes_taken <= rst || finishes ? 0 : bytes_taken + (taken && bytes_taken < 2);
  end

  always @*
    if (!rst) begin
      marks_the_first_two_bytes :
      assert (at_type == (bytes_taken == 0) && at_payload == (bytes_taken == 1));
      offers_only_what_is_wanted : assert (m_axis_tvalid == (s_axis_tvalid && begun && was_wanted));
      if (!begun) waits_for_the_choice : assert (!taken);
      else if (was_wanted) passes_every_byte : assert (taken == (m_axis_tvalid && m_axis_tready));
      else discards_without_waiting : assert (s_axis_tready);

      passes_though_switched_off : cover (finishes && bytes_taken == 2 && was_wanted && !wanted);
      discards_though_switched_on : cover (finishes && bytes_taken == 2 && !was_wanted && wanted);
    end
endmodule
