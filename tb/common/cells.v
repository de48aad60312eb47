// The shared cells side by side, so that one build serves all their checks.
module cells #(
    parameter DEPTH    = 4,
    parameter PORTS    = 3,
    parameter IN_BITS  = 9,
    parameter OUT_BITS = 6
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire [7:0]             s_axis_tdata,
    input  wire                   s_axis_tvalid,
    output wire                   s_axis_tready,
    output wire [7:0]             m_axis_tdata,
    output wire                   m_axis_tvalid,
    input  wire                   m_axis_tready,
    output wire                   full,
    output wire [$clog2(DEPTH):0] level,
    input  wire [8*PORTS-1:0]     ports_tdata,
    input  wire [PORTS-1:0]       ports_tvalid,
    output wire [PORTS-1:0]       ports_tready,
    input  wire [PORTS-1:0]       ports_tlast,
    output wire [7:0]             merged_tdata,
    output wire                   merged_tvalid,
    input  wire                   merged_tready,
    output wire                   merged_tlast,
    input  wire [IN_BITS-1:0]     wide,
    output wire [OUT_BITS-1:0]    narrow,
    input  wire                   clear,
    input  wire                   enable,
    input  wire [7:0]             data,
    output wire [31:0]            crc,
    output wire                   intact
);
  ecg_fifo #(
      .WIDTH(8),
      .DEPTH(DEPTH)
  ) u_fifo (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .full         (full),
      .level        (level)
  );

  ecg_arbiter #(
      .PORTS(PORTS)
  ) u_arbiter (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (ports_tdata),
      .s_axis_tvalid(ports_tvalid),
      .s_axis_tready(ports_tready),
      .s_axis_tlast (ports_tlast),
      .m_axis_tdata (merged_tdata),
      .m_axis_tvalid(merged_tvalid),
      .m_axis_tready(merged_tready),
      .m_axis_tlast (merged_tlast)
  );

  ecg_saturate #(
      .IN_BITS (IN_BITS),
      .OUT_BITS(OUT_BITS)
  ) u_saturate (
      .wide  (wide),
      .narrow(narrow)
  );

  ecg_crc32 u_crc (
      .clk   (clk),
      .clear (clear),
      .enable(enable),
      .data  (data),
      .crc   (crc),
      .intact(intact)
  );
endmodule
