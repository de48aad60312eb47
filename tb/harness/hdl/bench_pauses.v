// Seeded pauses, in runs from one cycle to hundreds. The plusarg KEY gives their share, of 256.
module bench_pauses #(
    parameter KEY  = "gaps=%d",
    parameter SALT = 0
) (
    input  wire clk,
    output reg  pause = 1'b0
);
  reg [31:0] share, seed, random;
  reg [ 7:0] cycles_left = 0;

  initial begin
    if (!$value$plusargs(KEY, share)) share = 0;
    if (!$value$plusargs("pause_seed=%d", seed)) seed = 0;
    random = seed * 32'h9e3779b9 + SALT * 32'h85ebca6b;
  end

  always @(posedge clk)
    if (share != 0) begin
      cycles_left <= cycles_left - 1'b1;
      if (cycles_left == 0) begin
        random      <= random * 32'd1664525 + 32'd1013904223;
        pause       <= random[31:24] < share;
        cycles_left <= random[23:16] >> (random[15:13] | random[12:10]);
      end
    end
endmodule
