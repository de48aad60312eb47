// ecg_async_fifo hands over each word once and in order, from any state, with resets at any time,
// and with each clock's edges anywhere. Metastability is not modelled; but a pointer that the other
// side can see changes by one bit at a time, so a late flip-flop is only a later edge.
module async_fifo_proof #(
    parameter DEPTH = 2
) (
    input clk,  // each clock is high in the steps in which it has an edge
    input m_clk,
    input rst,
    input s_axis_tdata,
    input s_axis_tvalid,
    input m_axis_tready
);
  localparam BITS = $clog2(DEPTH) + 1;

  wire s_axis_tready, m_axis_tdata, m_axis_tvalid, resetting, empty, m_rst;
  (* hierconn *) wire [BITS-1:0] \dut.write_gray , \dut.read_gray ;
  (* hierconn *) wire \dut.m_rst_seen , \dut.ask_meta ;
  (* anyconst *) wire [BITS-1:0] place;

  ecg_async_fifo #(.WIDTH(1), .DEPTH(DEPTH)) dut (.*);

  // Nothing is promised until the first reset is over.
  reg was_reset = 1'b0, was_awake = 1'b0;
  reg [BITS-1:0] entered, left, write_before, read_before;
  reg followed, reader_looks;
  wire live = was_reset && !resetting;
  wire awake = was_awake || live;
  wire [BITS-1:0] waiting = entered - left;
  wire [BITS-1:0] write_step = write_before ^ \dut.write_gray ;
  wire [BITS-1:0] read_step = read_before ^ \dut.read_gray ;

  always @(posedge clk) begin
    if (rst) was_reset <= 1'b1;
    if (s_axis_tvalid && s_axis_tready) begin
      entered <= entered + 1'b1;
      if (entered == place) followed <= s_axis_tdata;
    end else if (resetting && \dut.m_rst_seen ) entered <= 0;
  end

  always @(posedge m_clk) left <= m_rst ? 0 : left + (m_axis_tvalid && m_axis_tready);

  always @($global_clock) begin
    was_awake    <= awake;
    write_before <= \dut.write_gray ;
    read_before  <= \dut.read_gray ;
    // With ask_meta high, what the reader samples next is cleared before it is used.
    reader_looks <= !m_rst && !\dut.ask_meta ;
  end

  always @* begin
    if (awake && m_axis_tvalid) begin
      nothing_invented : assert (waiting != 0);
      if (left == place) same_word : assert (m_axis_tdata == followed);
    end
    if (live) begin
      never_overfull : assert (waiting <= DEPTH);
      if (empty) empty_is_true : assert (waiting == 0);
      fills : cover (waiting == DEPTH && m_axis_tvalid);
    end
    if (was_awake) begin
      if (reader_looks) write_steps_by_a_bit : assert ((write_step & write_step - 1'b1) == 0);
      if (live) read_steps_by_a_bit : assert ((read_step & read_step - 1'b1) == 0);
    end
  end
endmodule
