// Stands in for a deep ecg_ram: it keeps the word at one address, and the others read as anything.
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
  (* anyconst *) wire [$clog2(DEPTH)-1:0] kept_address;
  (* anyseq *) wire [WIDTH-1:0] anything;
  reg [WIDTH-1:0] kept_word;

  always @(posedge clk)
    if (en && !we) rdata <= addr == kept_address ? kept_word : anything;
    else if (en && addr == kept_address) kept_word <= wdata;
endmodule
