// Reads a serial line that keeps perfect time: which bit of which frame each cycle belongs to.
//
// A frame begins with the first low cycle outside one. Bit 0 is the start bit, 1 to 8 the data.
module serial_frame #(
    parameter RATE_BITS = 4
) (
    input                      clk,
    input                      rst,
    input      [RATE_BITS-1:0] clocks_per_bit,
    input                      parity_on,
    input                      line,
    output                     in_frame,
    output reg [3:0]           bit_number,
    output reg [RATE_BITS-1:0] clocks_left,  // in this bit, this cycle included
    output                     stop_bit,
    output                     frame_ends
);
  wire bit_ends = clocks_left == 1;

  assign in_frame = !line || bit_number != 0 || clocks_left != clocks_per_bit;
  assign stop_bit = bit_number == 9 + parity_on;
  assign frame_ends = stop_bit && bit_ends;

  always @(posedge clk) begin
    clocks_left <= rst || !in_frame || bit_ends ? clocks_per_bit : clocks_left - 1'b1;
    bit_number  <= rst || frame_ends ? 0 : bit_number + bit_ends;
  end
endmodule
