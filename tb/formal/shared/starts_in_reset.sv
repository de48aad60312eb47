// The first cycle is a reset. Flip-flops and RAM hold anything before it, and more may follow.
module starts_in_reset (
    input clk,
    input rst
);
  reg started = 1'b0;

  always @(posedge clk) started <= 1'b1;
  always @* if (!started) assume (rst);
endmodule
