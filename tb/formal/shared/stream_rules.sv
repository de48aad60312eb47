// AXI-Stream: a transfer on offer stays on offer, unchanged, until it is taken or a reset comes.
//
// payload  tdata, tlast, tid and any side signals, joined
// ASSUMED  1 on an input of the design, whose source is trusted; 0 proves the rules
module stream_rules #(
    parameter WIDTH   = 1,
    parameter ASSUMED = 0
) (
    input             clk,
    input             rst,
    input             valid,
    input             ready,
    input [WIDTH-1:0] payload
);
  reg stalled = 1'b0;
  reg [WIDTH-1:0] offered;

  always @(posedge clk) begin
    stalled <= !rst && valid && !ready;
    offered <= payload;
  end

  if (ASSUMED) begin : source
    always @* if (!rst && stalled) assume (valid && payload == offered);
  end else begin : rules
    always @*
      if (!rst && stalled) begin
        valid_holds : assert (valid);
        payload_holds : assert (payload == offered);
        taken_after_a_stall : cover (ready);
      end
  end
endmodule
