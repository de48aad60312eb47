// The smallest core that uses every kind of port, for the bench's own tests: it adds the
// OFFSET register to each sample, and repeats rx on tx.
module ecg_echo #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire [3:0]  s_axis_tid,
    input  wire        s_axis_tlast,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    output reg  [15:0] m_axis_tdata,
    output reg  [3:0]  m_axis_tid,
    output reg         m_axis_tlast,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    input  wire        rx,
    output reg         tx,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready
);
  reg [7:0] offset;

  assign s_axis_tready = !m_axis_tvalid;
  assign prdata = paddr == 4 ? {8'b0, offset} : 16'b0;
  assign pready = 1'b1;

  always @(posedge clk) begin
    tx <= rx;
    if (psel && penable && pwrite && paddr == 4) offset <= pwdata[7:0];
    if (m_axis_tready) m_axis_tvalid <= 1'b0;
    if (s_axis_tvalid && s_axis_tready) begin
      m_axis_tdata  <= s_axis_tdata + offset;
      m_axis_tid    <= s_axis_tid;
      m_axis_tlast  <= s_axis_tlast;
      m_axis_tvalid <= 1'b1;
    end
    if (rst) begin
      m_axis_tvalid <= 1'b0;
      offset <= 8'd3;
      tx <= 1'b1;
    end
  end
endmodule
