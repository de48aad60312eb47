// Any source that keeps the stream rules. It obeys them by construction rather than by assumption,
// so that random simulation can drive it too.
module any_source #(
    parameter WIDTH = 1
) (
    input              clk,
    input              rst,
    output             valid,
    input              ready,
    output [WIDTH-1:0] payload
);
  (* anyseq *) wire [WIDTH:0] anything;
  reg stalled = 1'b0;
  reg [WIDTH-1:0] offered;

  assign {valid, payload} = stalled ? {1'b1, offered} : anything;

  always @(posedge clk) begin
    stalled <= !rst && valid && !ready;
    offered <= payload;
  end
endmodule
