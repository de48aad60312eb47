// Plays FILE, 64 bits a transfer, into a stream. With the plusarg PERIOD (clocks, in 1/65536)
// each lead 0 waits for its turn, as it would from an ADC. Between transfers the data is X,
// unless steady=1 keeps it as a register would, for counting toggles.
module bench_stream_source #(
    parameter FILE = "s_axis.in",
    parameter PERIOD = "s_axis_period=%d",
    parameter SALT = 0
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    input  wire [63:0] now,
    output wire [63:0] due,  // the cycle of lead 0's next turn
    output wire [47:0] tdata,
    output wire [7:0]  tid,
    output wire        tlast,
    output reg         tvalid = 1'b0,
    input  wire        tready,
    output reg  [31:0] count = 0,
    output wire        busy
);
  integer file, bytes_read;
  reg [63:0] transfer, next_transfer, sample_period;
  reg [63:0] turn = 0;
  reg more = 1'b0, steady;
  wire pause;

  bench_pauses #(.KEY("gaps=%d"), .SALT(SALT)) u_pauses (.clk(clk), .pause(pause));

  assign {tlast, tid, tdata} = transfer[56:0];
  assign due = (turn + 65535) >> 16;
  assign busy = tvalid ? tready === 1'b1 : more;

  initial begin
    if (!$value$plusargs(PERIOD, sample_period)) sample_period = 0;
    if (!$value$plusargs("steady=%d", steady)) steady = 1'b0;
    if (steady) transfer = 0;
    file = $fopen(FILE, "rb");
    bytes_read = $fread(next_transfer, file);
    more = bytes_read == 8;
  end

  always @(posedge clk)
    if (running) begin
      if (!tvalid || tready) begin
        if (tvalid) count <= count + 1;
        if (more && !pause && (next_transfer[55:48] != 0 || now >= due)) begin
          if (next_transfer[55:48] == 0) turn <= turn + sample_period;
          transfer   <= next_transfer;
          tvalid <= 1'b1;
          bytes_read = $fread(next_transfer, file);
          more <= bytes_read == 8;
        end else begin
          if (!steady) transfer <= {64{1'bx}};
          tvalid <= 1'b0;
        end
      end
    end else if (restart) begin
      {turn, count, tvalid} <= 0;
      bytes_read = $rewind(file);
      bytes_read = $fread(next_transfer, file);
      more <= bytes_read == 8;
    end
endmodule
