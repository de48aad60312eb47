// Whatever bytes arrive, every stream in ecg_link keeps the rules, leads never slip, and the
// register bridge keeps to APB.
module link_proof #(
    parameter LEADS = 3
) (
    input        clk,
    input        rst,
    input [7:0]  s_axis_tdata,
    input        s_axis_tvalid,
    input        s_axis_tlast,
    input        m_axis_tready,
    input [15:0] m_prdata,
    input        m_pready
);
  wire [15:0] m_axis_tdata, m_paddr, m_pwdata;
  wire [3:0] m_axis_tid;
  wire s_axis_tready, m_axis_tvalid, m_axis_tlast, m_psel, m_penable, m_pwrite;

  ecg_link #(.LEADS(LEADS)) dut (
      .clk, .rst, .s_axis_tdata, .s_axis_tvalid, .s_axis_tready, .s_axis_tlast,
      .m_axis_tdata, .m_axis_tvalid, .m_axis_tready, .m_axis_tlast, .m_axis_tid,
      .m_psel, .m_penable, .m_pwrite, .m_paddr, .m_pwdata, .m_prdata, .m_pready,
      .rx(1'b1), .radio_clk(1'b0),
      .psel(1'b0), .penable(1'b0), .pwrite(1'b0), .paddr(12'd0), .pwdata(16'd0));

  (* hierconn *) wire [7:0] \dut.reply_tdata , \dut.tx_tdata ;
  (* hierconn *) wire \dut.reply_tvalid , \dut.reply_tready , \dut.reply_tlast ;
  (* hierconn *) wire \dut.tx_tvalid , \dut.tx_tready ;

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(9), .ASSUMED(1)) s_axis (
      .*, .valid(s_axis_tvalid), .ready(s_axis_tready), .payload({s_axis_tlast, s_axis_tdata}));
  stream_rules #(.WIDTH(21)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready),
      .payload({m_axis_tid, m_axis_tlast, m_axis_tdata}));
  stream_rules #(.WIDTH(9)) reply (
      .*, .valid(\dut.reply_tvalid ), .ready(\dut.reply_tready ),
      .payload({\dut.reply_tlast , \dut.reply_tdata }));
  stream_rules #(.WIDTH(8)) to_uart (
      .*, .valid(\dut.tx_tvalid ), .ready(\dut.tx_tready ), .payload(\dut.tx_tdata ));
  // An APB transfer holds still just as a stream's does.
  stream_rules #(.WIDTH(33)) transfer (
      .*, .valid(m_psel), .ready(m_penable && m_pready), .payload({m_pwrite, m_paddr, m_pwdata}));

  reg [3:0] lead;
  reg transfer_open;

  always @(posedge clk) begin
    if (rst) lead <= 0;
    else if (m_axis_tvalid && m_axis_tready) lead <= lead == LEADS - 1 ? 0 : lead + 1;
    transfer_open <= !rst && m_psel && !(m_penable && m_pready);
  end

  always @*
    if (!rst) begin
      if (m_axis_tvalid) leads_never_slip : assert (m_axis_tid == lead);
      one_setup_cycle_then_access : assert (m_penable == transfer_open);
    end
endmodule
