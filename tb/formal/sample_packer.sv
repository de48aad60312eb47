// ecg_sample_packer keeps the stream rules, and sends SAMPLES messages of whole words.
module sample_packer_proof #(
    parameter LEADS = 3,
    parameter DEPTH = 128
) (
    input        clk,
    input        rst,
    input [15:0] s_axis_tdata,
    input        s_axis_tvalid,
    input        s_axis_tlast,
    input [3:0]  s_axis_tid,
    input        m_axis_tready
);
  localparam SAMPLES = 4, HEAD_BYTES = 6;

  wire [7:0] m_axis_tdata;
  wire s_axis_tready, m_axis_tvalid, m_axis_tlast;

  ecg_sample_packer #(.LEADS(LEADS), .DEPTH(DEPTH)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(9)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload({m_axis_tlast, m_axis_tdata}));

  wire sent = m_axis_tvalid && m_axis_tready;

  reg [2:0] index;  // past the head, it goes back and forth between a low and a high byte

  always @(posedge clk)
    if (rst || sent && m_axis_tlast) index <= 0;
    else if (sent) index <= index == HEAD_BYTES + 1 ? HEAD_BYTES : index + 1;

  always @*
    if (!rst && m_axis_tvalid) begin
      if (index == 0) type_comes_first : assert (m_axis_tdata == SAMPLES);
      if (index == 1) then_the_lead_count : assert (m_axis_tdata[6:0] == LEADS);
      if (m_axis_tlast) ends_on_a_high_byte : assert (index == HEAD_BYTES + 1);
      message_ends : cover (sent && m_axis_tlast);
    end
endmodule
