// ecg_ram exactly, with its words in one vector, so that a proof can look at them.
module ecg_ram #(
    parameter WIDTH = 16,
    parameter DEPTH = 256
) (
    input                          clk,
    input                          en,
    input                          we,
    input      [$clog2(DEPTH)-1:0] addr,
    input      [WIDTH-1:0]         wdata,
    output reg [WIDTH-1:0]         rdata
);
  reg [WIDTH*DEPTH-1:0] words;

  always @(posedge clk) begin
    for (int i = 0; i < DEPTH; i++) if (en && we && addr == i) words[WIDTH*i+:WIDTH] <= wdata;
    if (en && !we) rdata <= words >> WIDTH * addr;
  end
endmodule
