// Logs each transfer of a stream. It is a fault if one changes before it is taken, or holds an X.
module bench_stream_monitor #(
    parameter FILE = "m_axis"
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    input  wire [47:0] tdata,
    input  wire [7:0]  tid,
    input  wire        tlast,
    input  wire        tvalid,
    input  wire        tready,
    output reg  [31:0] count = 0
);
  reg [56:0] offered;
  reg waiting = 1'b0;

  bench_log #(.FILE(FILE)) u_log ();

  always @(posedge clk)
    if (running && (tvalid !== 1'b0 || waiting)) begin
      if (tvalid !== 1'b1 || (waiting ? offered !== {tlast, tid, tdata} : ^{tlast, tid, tdata} === 1'bx))
        u_log.fail({waiting, offered}, {tvalid, tlast, tid, tdata});
      offered <= {tlast, tid, tdata};
      waiting <= !tready;
      if (tready) begin
        u_log.put({7'b0, tlast, tid, tdata});
        count <= count + 1;
      end
    end else if (restart) begin
      {count, waiting} <= 0;
      u_log.reopen;
    end
endmodule
