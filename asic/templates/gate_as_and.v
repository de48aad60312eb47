// For a proof: a clock net means "this cycle has an edge".
module ecg_clock_gate (
    input  wire clk,
    input  wire rst,
    input  wire awake,
    output wire gated_clk
);
  assign gated_clk = clk && (rst || awake);
endmodule
