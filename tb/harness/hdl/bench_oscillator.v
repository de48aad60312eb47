// How many pulses a second clock of HZ gives in this cycle of clk: none unless it is asked for.
// The plusarg saif_clock_hz is the rate that clk stands for.
module bench_oscillator #(
    parameter [63:0] HZ = 4000000
) (
    input  wire        clk,
    input  wire        request,
    output reg  [63:0] clk_hz,
    output wire [15:0] pulses
);
  reg [63:0] phase = 0;

  initial if (!$value$plusargs("saif_clock_hz=%d", clk_hz)) clk_hz = HZ;

  assign pulses = request === 1'b1 ? (phase + HZ) / clk_hz : 0;

  always @(posedge clk) if (request === 1'b1) phase <= (phase + HZ) % clk_hz;
endmodule
