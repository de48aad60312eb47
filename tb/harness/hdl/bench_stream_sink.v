// Drives a stream's tready: low while `asleep`, and in seeded pauses. With the plusarg sink_delay
// it stays low until a transfer has been on offer for that many cycles, as AXI-Stream allows.
module bench_stream_sink #(
    parameter SALT = 0
) (
    input  wire clk,
    input  wire running,
    input  wire asleep,
    input  wire tvalid,
    output wire tready
);
  reg [31:0] delay, waited = 0;
  wire pause;

  bench_pauses #(.KEY("stalls=%d"), .SALT(SALT)) u_pauses (.clk(clk), .pause(pause));

  assign tready = running && !pause && !asleep && waited >= delay;

  initial if (!$value$plusargs("sink_delay=%d", delay)) delay = 0;

  always @(posedge clk) if (delay != 0) waited <= tvalid === 1'b1 && !tready ? waited + 1 : 0;
endmodule
