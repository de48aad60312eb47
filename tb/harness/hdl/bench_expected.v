// For the waveform of a failure: the transfer of FILE that is due, beside the RTL's.
module bench_expected #(
    parameter FILE = "m_axis.expected",
    parameter BITS = 16
) (
    input  wire            clk,
    input  wire            restart,
    input  wire            offered,
    input  wire            taken,
    input  wire [BITS-1:0] rtl_data,
    input  wire [7:0]      rtl_id,
    input  wire            rtl_last,
    output wire            mismatch
);
  integer file, bytes_read;
  reg [63:0] next, due;
  reg more;

  wire [BITS-1:0] expected_data = due[BITS-1:0];
  wire [7:0] expected_id = due[55:48];
  wire expected_last = due[56];

  assign mismatch = offered === 1'b1 &&
      (!more || {rtl_last, rtl_id, rtl_data} !== {expected_last, expected_id, expected_data});

  initial begin
    file = $fopen(FILE, "rb");
    bytes_read = $fread(due, file);
    more = bytes_read == 8;
  end

  always @(posedge clk)
    if (taken || restart) begin
      if (restart) bytes_read = $rewind(file);
      bytes_read = $fread(next, file);
      more <= bytes_read == 8;
      if (bytes_read == 8) due <= next;
    end
endmodule
