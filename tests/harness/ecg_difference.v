// A correct core with state, for the protocol checks' own tests: each sample less the one before.
module ecg_difference (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire [3:0]  s_axis_tid,
    input  wire        s_axis_tlast,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output wire [15:0] m_axis_tdata,
    output reg  [3:0]  m_axis_tid,
    output reg         m_axis_tlast,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready
);
  reg [15:0] previous, difference;
  reg full;

  assign s_axis_tready = !full;
  assign m_axis_tvalid = full;
  assign m_axis_tdata  = difference;

  always @(posedge clk) begin
    if (m_axis_tready) full <= 1'b0;
    if (s_axis_tvalid && s_axis_tready) begin
      difference   <= s_axis_tdata - previous;
      previous     <= s_axis_tlast ? 16'd0 : s_axis_tdata;
      m_axis_tid   <= s_axis_tid;
      m_axis_tlast <= s_axis_tlast;
      full         <= 1'b1;
    end
    if (rst) full <= 1'b0;
    if (rst) previous <= 16'd0;
  end
endmodule
