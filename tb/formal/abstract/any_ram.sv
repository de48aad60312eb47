// Stands in for ecg_ram where the contents do not matter: a read returns anything, and holds.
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
  (* anyseq *) wire [WIDTH-1:0] anything;

  always @(posedge clk) if (en && !we) rdata <= anything;
endmodule
