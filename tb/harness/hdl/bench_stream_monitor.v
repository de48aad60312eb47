// Writes each beat of a stream to FILE in hexadecimal. `fault` is set if an offered beat changes
// before it is taken, or if tvalid is X.
module bench_stream_monitor #(
    parameter FILE = "m_axis.out"
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    input  wire [47:0] tdata,
    input  wire [7:0]  tid,
    input  wire        tlast,
    input  wire        tvalid,
    input  wire        tready,
    output reg  [31:0] count = 0,
    output reg         fault = 1'b0
);
  integer file;
  reg [56:0] offered;
  reg waiting = 1'b0;

  initial file = $fopen(FILE, "w");

  always @(posedge clk)
    if (running && (tvalid !== 1'b0 || waiting)) begin
      if (tvalid !== 1'b1 || (waiting && offered !== {tlast, tid, tdata})) fault <= 1'b1;
      offered <= {tlast, tid, tdata};
      waiting <= !tready;
      if (tready) begin
        $fwrite(file, "%h\n", {7'b0, tlast, tid, tdata});
        count <= count + 1;
      end
    end else if (restart) begin
      {count, waiting} <= 0;
      $fclose(file);
      file = $fopen(FILE, "w");
    end
endmodule
