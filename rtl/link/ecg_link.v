// SPDX-License-Identifier: Apache-2.0
// The packet link: messages out, samples in and register access, over one UART (docs/cores/uart.md).
//
// s_axis   messages to send; they share the line with register replies
// m_axis   the samples of the SAMPLES packets received
// APB      the slave has the UART's registers and the counts; the master serves the far end
// Order    packets are served as they came, so a stalled m_axis holds up register access too
// radio    with LINK "dsss", packets leave here and not on tx; its registers join the slave's
// fault    one cycle whenever one of the counts is raised
// Sleep    the packet logic wakes once for each byte sent, and its receiving half not even then
`default_nettype none

module ecg_link #(
    parameter LEADS        = 3,      // 1 to 12
    parameter TX_DEPTH     = 16,     // the UART's FIFOs; 0 still keeps the line full
    parameter RX_DEPTH     = 2,      // never fills, as the packet buffer always takes a byte
    parameter PACKET_DEPTH = 512,    // bytes of incoming packets
    parameter LINK         = "uart"  // or "dsss"
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        rx,
    output wire        tx,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready,
    output wire        m_psel,
    output wire        m_penable,
    output wire        m_pwrite,
    output wire [15:0] m_paddr,
    output wire [15:0] m_pwdata,
    input  wire [15:0] m_prdata,
    input  wire        m_pready,
    output wire        fault,
    output wire [15:0] packets_damaged,
    output wire [15:0] packets_lost,
    output wire [15:0] packets_dropped,
    output wire [15:0] sample_gaps,
    output wire [15:0] last_loss_first,
    output wire [15:0] last_loss_count,
    input  wire        radio_clk,
    output wire        radio_clk_request,
    output wire [3:0]  radio_i,
    output wire [3:0]  radio_q,
    output wire        radio_valid
);
  localparam [4:0] SAMPLES = 5'd4, REGISTER_WRITE = 5'd7, REGISTER_READ = 5'd8;

  wire [7:0] reply_tdata, out_tdata, tx_tdata, rx_tdata, in_tdata;
  wire reply_tvalid, reply_tready, reply_tlast;
  wire out_tvalid, out_tready, out_tlast;
  wire tx_tvalid, tx_tready, rx_tvalid, rx_tready;
  wire tx_tlast, uart_tready;
  wire in_tvalid, in_tlast, samples_tready, request_tready;
  wire [4:0] in_type;
  wire [7:0] in_remaining;
  wire [15:0] in_sequence, lost_first, lost_count, uart_prdata, faults_prdata, radio_prdata;
  wire damaged, dropped, lost, gap, samples_refused, request_refused;
  wire packet_rx_awake, bridge_awake, gated_clk, receive_clk;

  wire is_samples = in_type == SAMPLES;
  wire is_request = in_type == REGISTER_WRITE || in_type == REGISTER_READ;
  wire in_tready = is_samples ? samples_tready : !is_request || request_tready;
  wire type_refused = in_tvalid && in_tlast && !is_samples && !is_request;

  assign prdata = uart_prdata | faults_prdata | radio_prdata;

  // The unpacker and the counts move only with a byte of packet_rx or a step of the bridge.
  wire receive_awake = packet_rx_awake || bridge_awake || fault;
  wire granting = (s_axis_tvalid || reply_tvalid) && !out_tvalid;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (granting || tx_tvalid && tx_tready || receive_awake),
      .gated_clk(gated_clk)
  );

  ecg_clock_gate u_receive_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (receive_awake),
      .gated_clk(receive_clk)
  );

  ecg_arbiter #(
      .PORTS(2)
  ) u_arbiter (
      .clk          (gated_clk),
      .rst          (rst),
      .s_axis_tdata ({s_axis_tdata, reply_tdata}),
      .s_axis_tvalid({s_axis_tvalid, reply_tvalid}),
      .s_axis_tready({s_axis_tready, reply_tready}),
      .s_axis_tlast ({s_axis_tlast, reply_tlast}),
      .m_axis_tdata (out_tdata),
      .m_axis_tvalid(out_tvalid),
      .m_axis_tready(out_tready),
      .m_axis_tlast (out_tlast)
  );

  ecg_packet_tx u_packet_tx (
      .clk          (gated_clk),
      .rst          (rst),
      .s_axis_tdata (out_tdata),
      .s_axis_tvalid(out_tvalid),
      .s_axis_tready(out_tready),
      .s_axis_tlast (out_tlast),
      .m_axis_tdata (tx_tdata),
      .m_axis_tvalid(tx_tvalid),
      .m_axis_tready(tx_tready),
      .m_axis_tlast (tx_tlast)
  );

  ecg_uart #(
      .TX_DEPTH(TX_DEPTH),
      .RX_DEPTH(RX_DEPTH)
  ) u_uart (
      .clk          (clk),
      .rst          (rst),
      .rx           (rx),
      .tx           (tx),
      .s_axis_tdata (tx_tdata),
      .s_axis_tvalid(tx_tvalid && LINK == "uart"),
      .s_axis_tready(uart_tready),
      .m_axis_tdata (rx_tdata),
      .m_axis_tvalid(rx_tvalid),
      .m_axis_tready(rx_tready),
      .psel         (psel),
      .penable      (penable),
      .pwrite       (pwrite),
      .paddr        (paddr),
      .pwdata       (pwdata),
      .prdata       (uart_prdata),
      .pready       (pready)
  );

  generate
    if (LINK == "dsss") begin : g_radio
      wire unused_pready;
      wire unused_uart = uart_tready;

      ecg_dsss u_dsss (
          .clk              (clk),
          .rst              (rst),
          .s_axis_tdata     (tx_tdata),
          .s_axis_tvalid    (tx_tvalid),
          .s_axis_tready    (tx_tready),
          .s_axis_tlast     (tx_tlast),
          .radio_clk        (radio_clk),
          .radio_clk_request(radio_clk_request),
          .radio_i          (radio_i),
          .radio_q          (radio_q),
          .radio_valid      (radio_valid),
          .psel             (psel),
          .penable          (penable),
          .pwrite           (pwrite),
          .paddr            (paddr),
          .pwdata           (pwdata),
          .prdata           (radio_prdata),
          .pready           (unused_pready)
      );
    end else if (LINK == "uart") begin : g_line
      wire unused = &{radio_clk, tx_tlast};

      assign tx_tready = uart_tready;
      assign {radio_clk_request, radio_i, radio_q, radio_valid, radio_prdata} = 26'd0;
    end else begin : g_bad_link
      LINK_must_be_uart_or_dsss stop ();
    end
  endgenerate

  ecg_packet_rx #(
      .DEPTH(PACKET_DEPTH)
  ) u_packet_rx (
      .clk          (receive_clk),
      .rst          (rst),
      .awake        (packet_rx_awake),
      .s_axis_tdata (rx_tdata),
      .s_axis_tvalid(rx_tvalid),
      .s_axis_tready(rx_tready),
      .m_axis_tdata (in_tdata),
      .m_axis_tvalid(in_tvalid),
      .m_axis_tready(in_tready),
      .m_axis_tlast (in_tlast),
      .m_type       (in_type),
      .m_sequence   (in_sequence),
      .m_remaining  (in_remaining),
      .damaged      (damaged),
      .dropped      (dropped),
      .lost         (lost),
      .lost_first   (lost_first),
      .lost_count   (lost_count)
  );

  ecg_sample_unpacker #(
      .LEADS(LEADS)
  ) u_unpacker (
      .clk          (receive_clk),
      .rst          (rst),
      .s_axis_tdata (in_tdata),
      .s_axis_tvalid(in_tvalid && is_samples),
      .s_axis_tready(samples_tready),
      .s_axis_tlast (in_tlast),
      .s_remaining  (in_remaining),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast),
      .m_axis_tid   (m_axis_tid),
      .refused      (samples_refused),
      .gap          (gap)
  );

  ecg_register_bridge u_bridge (
      .clk          (receive_clk),
      .rst          (rst),
      .awake        (bridge_awake),
      .s_axis_tdata (in_tdata),
      .s_axis_tvalid(in_tvalid && is_request),
      .s_axis_tready(request_tready),
      .s_axis_tlast (in_tlast),
      .s_type       (in_type),
      .s_sequence   (in_sequence),
      .s_remaining  (in_remaining),
      .m_axis_tdata (reply_tdata),
      .m_axis_tvalid(reply_tvalid),
      .m_axis_tready(reply_tready),
      .m_axis_tlast (reply_tlast),
      .m_psel       (m_psel),
      .m_penable    (m_penable),
      .m_pwrite     (m_pwrite),
      .m_paddr      (m_paddr),
      .m_pwdata     (m_pwdata),
      .m_prdata     (m_prdata),
      .m_pready     (m_pready),
      .refused      (request_refused)
  );

  ecg_link_faults u_faults (
      .clk            (receive_clk),
      .rst            (rst),
      .damaged        (damaged),
      .dropped        (dropped),
      .refused        (samples_refused || request_refused || type_refused),
      .gap            (gap),
      .lost           (lost),
      .lost_first     (lost_first),
      .lost_count     (lost_count),
      .fault          (fault),
      .packets_damaged(packets_damaged),
      .packets_lost   (packets_lost),
      .packets_dropped(packets_dropped),
      .sample_gaps    (sample_gaps),
      .last_loss_first(last_loss_first),
      .last_loss_count(last_loss_count),
      .paddr          (paddr),
      .prdata         (faults_prdata)
  );
endmodule

`default_nettype wire
