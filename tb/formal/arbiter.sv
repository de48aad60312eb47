// ecg_arbiter passes whole messages, loses no byte, and serves its ports in turn.
module arbiter_proof #(
    parameter PORTS = 4
) (
    input               clk,
    input               rst,
    input [8*PORTS-1:0] s_axis_tdata,
    input [PORTS-1:0]   s_axis_tvalid,
    input [PORTS-1:0]   s_axis_tlast,
    input               m_axis_tready
);
  wire [PORTS-1:0] s_axis_tready;
  wire [7:0] m_axis_tdata;
  wire m_axis_tvalid, m_axis_tlast;

  ecg_arbiter #(.PORTS(PORTS)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(9)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload({m_axis_tlast, m_axis_tdata}));

  wire [PORTS-1:0] taken = s_axis_tvalid & s_axis_tready;
  wire [PORTS-1:0] finishes = taken & s_axis_tlast;
  wire sent = m_axis_tvalid && m_axis_tready;

  reg [PORTS-1:0] mid_message;
  reg was_idle_with_work;

  always @(posedge clk) begin
    if (rst) mid_message <= 0;
    else if (sent) mid_message <= taken & ~s_axis_tlast;
    was_idle_with_work <= !rst && !mid_message && |s_axis_tvalid && !m_axis_tvalid;
  end

  for (genvar p = 0; p < PORTS; p++) begin : port
    wire [8:0] transfer = {s_axis_tlast[p], s_axis_tdata[8*p+:8]};

    stream_rules #(.WIDTH(9), .ASSUMED(1)) s_axis (
        .*, .valid(s_axis_tvalid[p]), .ready(s_axis_tready[p]), .payload(transfer));

    // The ports that have finished a message while this one has been waiting.
    reg [PORTS-1:0] went_first;

    always @(posedge clk)
      went_first <= rst || !s_axis_tvalid[p] || taken[p] ? 0 : went_first | finishes;

    always @*
      if (!rst) begin
        if (taken[p]) assert ({m_axis_tlast, m_axis_tdata} == transfer);
        assert (!(went_first & finishes));
        cover (taken[p] && $countones(went_first) == PORTS - 1);
      end
  end

  always @*
    if (!rst) begin
      one_byte_in_for_each_byte_out : assert ($countones(taken) == sent);
      if (mid_message) begin
        messages_stay_whole : assert (!(taken & ~mid_message));
        no_pause_is_added : assert (m_axis_tvalid == |(s_axis_tvalid & mid_message));
        rival_waits_through_a_pause : cover (!m_axis_tvalid && |s_axis_tvalid);
      end
      if (was_idle_with_work) starts_within_a_cycle : assert (m_axis_tvalid);
    end
endmodule
