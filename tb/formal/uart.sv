// ecg_uart_tx drives, in every cycle, the level that the frame of its byte calls for. Wired to it,
// ecg_uart_rx delivers that byte once, in the stop bit, and raises no flag.
module uart_proof #(
    parameter INDUCTION = 1  // 0 looks at the ports alone: 8 clocks a bit, frames back to back
) (
    input       clk,
    input       rst,
    input [7:0] s_axis_tdata,
    input       s_axis_tvalid
);
  localparam RATE_BITS = INDUCTION ? 16 : 4;

  (* anyconst *) wire [RATE_BITS-1:0] any_rate;
  (* anyconst *) wire parity_on, parity_odd;

  wire [RATE_BITS-1:0] rate = INDUCTION ? any_rate : 8;
  wire [15:0] clocks_per_bit = rate;

  always @* assume (rate >= 8);

  wire s_axis_tready, tx, tx_busy, rx_busy, valid, in_frame, stop_bit, frame_ends;
  wire framing_error, parity_error, overrun, line_break, glitch;
  wire [7:0] data;
  wire [3:0] bit_number;
  wire [RATE_BITS-1:0] clocks_left;

  reg [1:0] rx_sync;  // as in ecg_uart

  always @(posedge clk) rx_sync <= rst ? 2'b11 : {rx_sync[0], tx};

  ecg_uart_tx u_tx (.*, .awake(), .busy(tx_busy));
  ecg_uart_rx u_rx (.*, .awake(), .rx(rx_sync[1]), .ready(1'b1), .busy(rx_busy));

  starts_in_reset reset (.*);
  stream_rules #(.WIDTH(8), .ASSUMED(1)) s_axis (
      .*, .valid(s_axis_tvalid), .ready(s_axis_tready), .payload(s_axis_tdata));
  serial_frame #(.RATE_BITS(RATE_BITS)) frame (.*, .clocks_per_bit(rate), .line(tx));

  wire taken = s_axis_tvalid && s_axis_tready;

  reg start_due, just_ended;
  reg [7:0] byte_taken;

  wire [7:0] its_byte = stop_bit ? byte_taken : s_axis_tdata;
  wire parity_bit = !parity_on || ^its_byte != parity_odd;
  wire [15:0] levels = {6'h3F, parity_bit, its_byte, 1'b0};

  // Each bit is sampled in its middle, which takes 3 cycles to pass the synchroniser and majority.
  wire [RATE_BITS-1:0] left_at_sample = (rate >> 1) - 2'd2;

  always @(posedge clk) begin
    start_due  <= !rst && s_axis_tvalid && (!in_frame || frame_ends);
    just_ended <= !rst && frame_ends;
    if (taken) byte_taken <= s_axis_tdata;
  end

  always @*
    if (!rst) begin
      starts_at_once_and_only_for_a_byte :
      assert (start_due == (in_frame && bit_number == 0 && clocks_left == rate));
      if (in_frame) right_level : assert (tx == levels[bit_number] && (s_axis_tvalid || stop_bit));
      takes_the_byte_as_the_stop_bit_begins :
      assert (taken == (bit_number == 8 + parity_on && clocks_left == 1));
      busy_for_the_whole_frame : assert (tx_busy == in_frame);

      one_byte_for_each_frame :
      assert (valid == (stop_bit && clocks_left == left_at_sample - 1'b1));
      if (valid) same_byte : assert (data == byte_taken);
      no_flag : assert (!(framing_error || parity_error || overrun || line_break || glitch));

      arrives_without_parity : cover (valid && !parity_on);
      arrives_with_even_parity : cover (valid && parity_on && !parity_odd);
      arrives_with_odd_parity : cover (valid && parity_on && parity_odd);
      frames_back_to_back : cover (just_ended && in_frame);
    end

  if (!INDUCTION) begin : from_one_reset
    reg started = 1'b0;

    always @(posedge clk) started <= 1'b1;
    always @* assume (rst == !started && s_axis_tvalid);
  end else begin : induction
    localparam [3:0] STOP = 9, IDLE = 13, START = 15;

    wire [RATE_BITS-1:0] clocks_gone = rate - clocks_left;
    wire level_before = bit_number == 0 || levels[4'(bit_number-1)];
    wire [5:0] cycles_of_this_bit = clocks_gone < 6 ? ~(6'h3F << clocks_gone[2:0]) : 6'h3F;

    wire sampled = clocks_left < left_at_sample;
    wire [3:0] samples = bit_number + sampled;
    wire [3:0] data_samples = samples > 9 ? 8 : samples - 1;
    wire receiving = (bit_number != 0 || clocks_gone > 3) && !(stop_bit && sampled);
    wire [RATE_BITS-1:0] to_sample = clocks_left - left_at_sample + (sampled ? rate : 1'b0);

    wire [3:0] tx_next =
        !in_frame || stop_bit ? START : bit_number == 8 + parity_on ? STOP : bit_number;
    wire [3:0] rx_next = !receiving ? IDLE : samples == 9 + parity_on ? STOP : samples - 1;

    always @*
      if (!rst) begin
        assert (bit_number <= 9 + parity_on && clocks_left != 0 && clocks_left <= rate);
        assert (\u_tx.next_bit == tx_next && \u_rx.state == rx_next && !\u_rx.stop_missed );
        assert ({\u_rx.earlier , rx_sync} == ({6{tx}} & cycles_of_this_bit
            | {6{level_before}} & ~cycles_of_this_bit));
        if (in_frame) tx_timer : assert (\u_tx.timer == clocks_left);
        if (receiving) begin
          rx_timer : assert (\u_rx.timer == to_sample + (samples == 0 && !rate[0] ? 2'd2 : 2'd1));
          assert (\u_rx.odd_ones == ^(levels & ~(16'hFFFF << samples)));
          if (\u_rx.moved ) assert (clocks_gone > 3 && !sampled);
          if (samples != 0)
            assert (((\u_rx.data >> 8 - data_samples ^ its_byte) & ~(8'hFF << data_samples)) == 0);
        end
      end
  end

  (* hierconn *) wire [15:0] \u_tx.timer , \u_rx.timer ;
  (* hierconn *) wire [3:0] \u_tx.next_bit , \u_rx.state ;
  (* hierconn *) wire [3:0] \u_rx.earlier ;
  (* hierconn *) wire [7:0] \u_rx.data ;
  (* hierconn *) wire \u_rx.odd_ones , \u_rx.moved , \u_rx.stop_missed ;
endmodule
