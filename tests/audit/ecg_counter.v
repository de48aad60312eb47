// The core of the small checkout that the tests of coverage and mutate work on.
module ecg_counter (
    input  wire       clk,
    input  wire       rst,
    input  wire       up,
    input  wire       down,
    output reg  [3:0] count,
    output wire       zero
);
  assign zero = count == 4'd0;

  always @(posedge clk)
    if (rst) count <= 4'd0;
    else if (up) count <= count + 4'd1;
    else if (down) count <= count - 4'd1;
endmodule
