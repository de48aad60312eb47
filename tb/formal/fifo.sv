// ecg_fifo keeps order, loses and repeats nothing, and reports how full it is.
module fifo_proof #(
    parameter WIDTH = 8,
    parameter DEPTH = 4,
    parameter DEEP  = 0   // by induction, on one_word_ram
) (
    input             clk,
    input             rst,
    input [WIDTH-1:0] s_axis_tdata,
    input             s_axis_tvalid,
    input             m_axis_tready
);
  localparam ADDR_BITS = $clog2(DEPTH);

  wire [WIDTH-1:0] m_axis_tdata, followed;
  wire s_axis_tready, m_axis_tvalid, full;
  wire [ADDR_BITS:0] level, waiting, entered, left, place;

  ecg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) dut (.*);

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(WIDTH)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready), .payload(m_axis_tdata));
  in_order #(.WIDTH(WIDTH), .COUNT_BITS(ADDR_BITS + 1)) order (
      .*, .enters(s_axis_tvalid && s_axis_tready), .word_in(s_axis_tdata),
      .offered(m_axis_tvalid), .leaves(m_axis_tvalid && m_axis_tready), .word_out(m_axis_tdata));

  reg output_was_late, input_was_refused, was_full;

  always @(posedge clk) begin
    output_was_late   <= !rst && waiting != 0 && !m_axis_tvalid;
    input_was_refused <= !rst && !full && !s_axis_tready;
    was_full          <= !rst && (was_full || full);
  end

  always @*
    if (!rst) begin
      level_counts_the_words : assert (level + m_axis_tvalid == waiting);
      level_is_in_range : assert (level <= DEPTH);
      full_means_no_room : assert (full == (level == DEPTH));
      if (full) takes_nothing_when_full : assert (!s_axis_tready);
      if (output_was_late) offers_within_a_cycle : assert (m_axis_tvalid);
      if (input_was_refused) takes_within_a_cycle : assert (s_axis_tready);
    end

  if (DEEP) begin : induction
    // Each place may choose the address that is kept, since the real RAM keeps them all.
    always @* assume (\dut.u_ram.kept_address == place[ADDR_BITS-1:0]);

    wire [ADDR_BITS:0] behind_output = place - left - m_axis_tvalid;

    always @*
      if (!rst) begin
        write_pointer : assert (\dut.write_count == entered);
        if (behind_output < level) stored : assert (\dut.u_ram.kept_word == followed);
      end
  end else begin : covers
    always @*
      if (!rst) begin
        holds_one_more_than_depth : cover (waiting == DEPTH + 1);
        drains_after_filling : cover (was_full && waiting == 0);
        pointers_wrap : cover (entered < left);
      end
  end

  (* hierconn *) wire [ADDR_BITS:0] \dut.write_count ;
  (* hierconn *) wire [ADDR_BITS-1:0] \dut.u_ram.kept_address ;
  (* hierconn *) wire [WIDTH-1:0] \dut.u_ram.kept_word ;
endmodule
