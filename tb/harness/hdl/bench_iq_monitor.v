// Writes bursts of samples to FILE, in the stream monitor's format, as IqPins in models/streams.py
// describes. `count` leaves out the times. `fault` is set if `valid` is X.
module bench_iq_monitor #(
    parameter FILE = "radio.out",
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
    output reg             fault = 1'b0,
    output wire            busy
);
  integer file;
  reg [47:0] samples = 0;
  reg [7:0] held = 0;

  assign busy = held != 0;

  initial file = $fopen(FILE, "w");

  always @(posedge clk or posedge restart)
    if (restart) begin
      {count, samples, held} <= 0;
      $fclose(file);
      file = $fopen(FILE, "w");
    end else if (running && (valid !== 1'b0 || busy)) begin
      if (valid !== 1'b0 && valid !== 1'b1) fault <= 1'b1;
      if (!busy) $fwrite(file, "%h\n", now * HZ / now_hz);
      if (!valid || held == 48 / BITS) begin
        $fwrite(file, "%h\n", {7'b0, !valid, held, samples});
        count   <= count + 1;
        samples <= valid ? sample : 0;
        held    <= valid;
      end else begin
        samples <= samples | sample << BITS * held;
        held    <= held + 1'b1;
      end
    end
endmodule
