// Every sink of ecg_fork gets each transfer exactly once, and no sink waits for another to get it.
module fork_proof #(
    parameter SINKS = 3
) (
    input             clk,
    input             rst,
    input [7:0]       s_axis_tdata,
    input             s_axis_tvalid,
    input [SINKS-1:0] m_axis_tready
);
  wire s_axis_tready;
  wire [SINKS-1:0] m_axis_tvalid, served;
  wire released = s_axis_tvalid && s_axis_tready;

  ecg_fork #(.SINKS(SINKS)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(8), .ASSUMED(1)) s_axis (
      .*, .valid(s_axis_tvalid), .ready(s_axis_tready), .payload(s_axis_tdata));

  for (genvar s = 0; s < SINKS; s++) begin : sink
    stream_rules #(.WIDTH(8)) m_axis (
        .*, .valid(m_axis_tvalid[s]), .ready(m_axis_tready[s]), .payload(s_axis_tdata));

    reg [1:0] earlier_copies;
    wire [1:0] copies = earlier_copies + (m_axis_tvalid[s] && m_axis_tready[s]);

    assign served[s] = copies == 1;

    always @(posedge clk) earlier_copies <= rst || released ? 0 : copies;

    always @*
      if (!rst) begin
        assert (copies <= s_axis_tvalid);
        if (s_axis_tvalid && earlier_copies == 0) assert (m_axis_tvalid[s]);
      end
  end

  always @*
    if (!rst) begin
      released_once_all_are_served : assert (released == &served);
      sinks_take_it_in_turn : cover (released && m_axis_tvalid == 1);
      sinks_take_it_at_once : cover (released && &m_axis_tvalid);
    end
endmodule
