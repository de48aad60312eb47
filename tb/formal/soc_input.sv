// Whatever comes in, ecg_soc_input puts out whole sets, and counts each set that it drops.
module soc_input_proof #(
    parameter LEADS = 3,
    parameter DEPTH = 256
) (
    input        clk,
    input        rst,
    input        free_running,
    input        abandon,
    input [15:0] s_axis_tdata,
    input        s_axis_tvalid,
    input        s_axis_tlast,
    input [3:0]  s_axis_tid,
    input        m_axis_tready
);
  wire [15:0] m_axis_tdata;
  wire [3:0] m_axis_tid;
  wire awake, dropped, s_axis_tready, m_axis_tvalid, m_axis_tlast;

  ecg_soc_input #(.LEADS(LEADS), .DEPTH(DEPTH)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(21)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready),
      .payload({m_axis_tid, m_axis_tlast, m_axis_tdata}));

  wire taken = s_axis_tvalid && s_axis_tready;
  wire set_enters = taken && s_axis_tid == LEADS - 1 && !dropped;
  wire sent = m_axis_tvalid && m_axis_tready;

  reg [3:0] lead;
  reg [$clog2(DEPTH):0] waiting;  // samples of the sets that were not dropped
  reg was_due;

  always @(posedge clk) begin
    if (rst) lead <= 0;
    else if (sent) lead <= lead == LEADS - 1 ? 0 : lead + 1;
    waiting <= rst ? 0 : waiting + (set_enters ? LEADS : 0) - sent;
    // A sample coming in has the RAM's port first.
    was_due <= !rst && waiting != 0 && !m_axis_tvalid && !taken;
  end

  always @*
    if (!rst) begin
      if (m_axis_tvalid) leads_never_slip : assert (m_axis_tid == lead);
      if (m_axis_tvalid) nothing_invented : assert (waiting != 0);
      if (was_due) nothing_lost : assert (m_axis_tvalid);
      never_overflows : assert (waiting <= DEPTH + m_axis_tvalid);
      if (free_running) an_adc_never_waits : assert (s_axis_tready);

      set_leaves : cover (sent && lead == LEADS - 1);
      set_is_dropped : cover (dropped);
    end

  // ---- For the induction

  (* hierconn *) wire [$clog2(DEPTH):0] \dut.level ;

  always @*
    if (!rst) begin
      assert (\dut.level + m_axis_tvalid == waiting && lead < LEADS);
      if (!m_axis_tvalid) assert (m_axis_tid == (lead == 0 ? LEADS : lead) - 1);
    end
endmodule
