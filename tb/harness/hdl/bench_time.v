// The bench's counts of cycles, of which one edge stands for `stride`. They are a module of their
// own in Verilator's model, so that bulk_main.cpp can tell them from all other state.
module bench_time (
    input  wire        clk,
    input  wire [63:0] stride,
    input  wire        streaming,
    input  wire        busy,
    input  wire        restart,
    // This one never starts again: failures name it.
    output reg  [63:0] cycle = 0,
    // From the start of streaming: until now, and until a port was last busy.
    output reg  [63:0] now = 0,
    output reg  [63:0] cycles = 0
);
  /*verilator no_inline_module*/

  always @(posedge clk) begin
    cycle <= cycle + stride;
    if (streaming) begin
      now <= now + stride;
      if (busy) cycles <= now + stride;
    end else if (restart) {now, cycles} <= 0;
  end
endmodule
