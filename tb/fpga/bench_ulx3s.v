// The ULX3S's top level with its oscillator, around a chip small enough for Icarus.
module bench_ulx3s (
    input  wire button,
    input  wire rx,
    output wire tx,
    output wire led
);
  reg clk_25mhz = 1'b0;
  always #20 clk_25mhz = !clk_25mhz;

  ecg_ulx3s u_board (
      .clk_25mhz (clk_25mhz),
      .button    (button),
      .rx        (rx),
      .tx        (tx),
      .led       (led),
      .wifi_gpio0()
  );

  defparam u_board.u_soc.BEATS = 0;
  defparam u_board.u_soc.LEVELS = 2;
  defparam u_board.u_soc.MODE = "lossless";
endmodule
