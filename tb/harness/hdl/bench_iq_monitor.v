// Logs bursts of samples, as IqPins in models/streams.py describes. `count` leaves out the times.
// It is a fault if `valid` or a valid sample holds an X.
module bench_iq_monitor #(
    parameter FILE = "radio",
    parameter BITS = 8,  // of a sample
    parameter [63:0] HZ = 4000000
) (
    input  wire            clk,
    input  wire            running,
    input  wire            restart,  // asynchronous, as clk may be still
    input  wire [63:0]     now,     // in cycles of a clock of now_hz
    input  wire [63:0]     now_hz,
    input  wire [BITS-1:0] sample,
    input  wire            valid,
    output reg  [31:0]     count = 0,
    output wire            busy
);
  reg [47:0] samples = 0;
  reg [7:0] held = 0;

  assign busy = held != 0;

  bench_log #(.FILE(FILE)) u_log ();

  always @(posedge clk or posedge restart)
    if (restart) begin
      {count, samples, held} <= 0;
      u_log.reopen;
    end else if (running && (valid !== 1'b0 || busy)) begin
      if (valid !== 1'b0 && ^{valid, sample} === 1'bx) u_log.fail(0, {valid, {57 - BITS{1'b0}}, sample});
      if (!busy) u_log.put(now * HZ / now_hz);
      if (!valid || held == 48 / BITS) begin
        u_log.put({7'b0, !valid, held, samples});
        count   <= count + 1;
        samples <= valid ? sample : 0;
        held    <= valid;
      end else begin
        samples <= samples | sample << BITS * held;
        held    <= held + 1'b1;
      end
    end
endmodule
