// With ecg_packet_tx wired to ecg_packet_rx, no packet is ever damaged, each ends with the number
// that it was sent under, and none is lost unless it was dropped. Both ends keep their own proofs.
module packet_round_trip_proof (
    input       clk,
    input       rst,
    input [7:0] s_axis_tdata,
    input       s_axis_tvalid,
    input       s_axis_tlast,
    input       m_axis_tready
);
  (* hierconn *) wire [7:0] \tx.m_axis_tdata ;
  (* hierconn *) wire \tx.m_axis_tvalid , \tx.m_axis_tlast , \rx.s_axis_tready ;
  (* hierconn *) wire \rx.damaged , \rx.dropped , \rx.lost , \rx.accepted ;
  (* hierconn *) wire [15:0] \tx.packets , \rx.next_number , \rx.number ;

  packet_tx_proof tx (.*, .m_axis_tready(\rx.s_axis_tready ));
  packet_rx_verdicts_proof rx (
      .*, .s_axis_tdata(\tx.m_axis_tdata ), .s_axis_tvalid(\tx.m_axis_tvalid ));

  wire packet_ends = \tx.m_axis_tvalid && \rx.s_axis_tready && \tx.m_axis_tlast ;

  reg last_was_dropped;

  always @(posedge clk) last_was_dropped <= !rst && (packet_ends ? \rx.dropped : last_was_dropped);

  always @*
    if (!rst) begin
      never_damaged : assert (!\rx.damaged );
      accepted_or_dropped : assert (packet_ends == (\rx.accepted || \rx.dropped ));
      if (packet_ends) same_number : assert (\rx.number == \tx.packets );
      if (\rx.lost ) lost_only_if_dropped : assert (last_was_dropped);
      packet_arrives : cover (\rx.accepted );
    end

  // ---- For the induction: the readers at both ends have read the same

  (* hierconn *) wire [31:0] \tx.remainder , \rx.remainder ;
  (* hierconn *) wire [15:0] \tx.number ;
  (* hierconn *) wire [8:0] \tx.length , \rx.length ;
  (* hierconn *) wire \tx.escaped , \rx.escaped ;

  always @*
    if (!rst) begin
      assert ({\tx.remainder , \tx.length , \tx.escaped }
          == {\rx.remainder , \rx.length , \rx.escaped });
      if (\tx.length >= 2) assert (\tx.number [7:0] == \rx.number [7:0]);
      if (\tx.length >= 3) assert (\tx.number == \rx.number );
      if (!last_was_dropped) assert (\rx.next_number == \tx.packets );
    end
endmodule
