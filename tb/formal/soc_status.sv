// ecg_soc_status sends whole bursts, whose words hold still while the counts move, and follows
// every change with a new one.
module soc_status_proof #(
    parameter WORDS = 9
) (
    input                clk,
    input                rst,
    input [16*WORDS-1:0] counts,
    input                changed,
    input                news,
    input                remind,
    input                m_axis_tready
);
  wire [15:0] m_axis_tdata;
  wire m_axis_tvalid, m_axis_tlast;

  ecg_soc_status #(.WORDS(WORDS)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(17)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload({m_axis_tlast, m_axis_tdata}));

  reg [$clog2(WORDS)-1:0] words_sent;
  reg was_silent, was_due, just_changed, unreported;

  wire burst_opens = m_axis_tvalid && was_silent && words_sent == 0;
  wire owed = just_changed || unreported && !burst_opens;

  always @(posedge clk) begin
    if (rst) words_sent <= 0;
    else if (m_axis_tvalid && m_axis_tready) words_sent <= m_axis_tlast ? 0 : words_sent + 1;
    was_silent   <= !m_axis_tvalid;
    just_changed <= !rst && (changed || news);
    unreported   <= !rst && owed;
    was_due      <= !rst && !m_axis_tvalid && (owed || words_sent != 0);
  end

  always @*
    if (!rst) begin
      if (m_axis_tvalid) bursts_are_whole : assert (m_axis_tlast == (words_sent == WORDS - 1));
      if (was_due) no_change_goes_unreported : assert (m_axis_tvalid);
      change_during_a_burst : cover (m_axis_tvalid && m_axis_tlast && unreported);
    end
endmodule
