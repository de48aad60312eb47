// Stands in for ecg_crc32 where the sum does not matter: each byte or clear makes it anything.
module ecg_crc32 (
    input             clk,
    input             clear,
    input             enable,
    input      [7:0]  data,
    output reg [31:0] crc,
    output reg        intact
);
  (* anyseq *) wire [32:0] anything;

  always @(posedge clk) if (clear || enable) {intact, crc} <= anything;
endmodule
