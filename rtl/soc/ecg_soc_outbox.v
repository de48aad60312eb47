// Merges the chip's messages, leaves out the types that are switched off, and keeps END behind
// the recording's last GATE and SAMPLES messages.
//
// Ports    0 the coder, 1 the gate, 2 samples, 3 status; packed as for ecg_arbiter
// ended    one cycle as END leaves; `described` likewise for a DESCRIPTOR
module ecg_soc_outbox (
    input  wire        clk,
    input  wire        rst,
    input  wire        send_compressed,
    input  wire        send_gate,
    input  wire        send_samples,
    output wire        ended,
    output wire        described,
    input  wire [31:0] s_axis_tdata,
    input  wire [3:0]  s_axis_tvalid,
    output wire [3:0]  s_axis_tready,
    input  wire [3:0]  s_axis_tlast,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  localparam [4:0] DESCRIPTOR = 5'd1, COMPRESSED = 5'd2, END = 5'd3, SAMPLES = 5'd4, GATE = 5'd5;
  // Where the first payload byte says that a message is the recording's last of its type.
  localparam GATE_LAST_BIT = 2, SAMPLES_LAST_BIT = 7;

  reg coder_at_type, gate_finished, samples_finished;
  wire end_waits = coder_at_type && s_axis_tdata[4:0] == END && !(gate_finished && samples_finished);

  wire merged_tvalid, merged_tready;

  ecg_arbiter #(
      .PORTS(4)
  ) u_arbiter (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid({s_axis_tvalid[3:1], s_axis_tvalid[0] && !end_waits}),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(merged_tvalid),
      .m_axis_tready(merged_tready),
      .m_axis_tlast (m_axis_tlast)
  );

  // Each message waits a cycle while its fate is settled, so a switch cannot cut it in two.
  reg settled, wanted, at_type, at_payload;
  reg [4:0] message_type;

  wire [4:0] offered_type = m_axis_tdata[4:0];
  wire moves = merged_tvalid && merged_tready;

  assign m_axis_tvalid = merged_tvalid && settled && wanted;
  assign merged_tready = settled && (!wanted || m_axis_tready);
  assign ended = moves && m_axis_tlast && message_type == END;
  assign described = moves && m_axis_tlast && message_type == DESCRIPTOR;

  always @(posedge clk)
    if (merged_tvalid && !settled) begin
      message_type <= offered_type;
      wanted <= offered_type == COMPRESSED ? send_compressed :
                offered_type == GATE ? send_gate : offered_type != SAMPLES || send_samples;
    end

  always @(posedge clk)
    if (rst) begin
      coder_at_type <= 1'b1;
      settled       <= 1'b0;
      at_type       <= 1'b1;
      at_payload    <= 1'b0;
    end else begin
      if (s_axis_tvalid[0] && s_axis_tready[0]) coder_at_type <= s_axis_tlast[0];
      if (merged_tvalid) settled <= !(moves && m_axis_tlast);
      if (moves) begin
        at_type    <= m_axis_tlast;
        at_payload <= at_type && !m_axis_tlast;
      end
    end

  always @(posedge clk)
    if (rst || ended) begin
      gate_finished    <= 1'b0;
      samples_finished <= 1'b0;
    end else if (moves && at_payload) begin
      if (message_type == GATE) gate_finished <= m_axis_tdata[GATE_LAST_BIT];
      if (message_type == SAMPLES) samples_finished <= m_axis_tdata[SAMPLES_LAST_BIT];
    end
endmodule
