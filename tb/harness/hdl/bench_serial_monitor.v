// Logs the bytes on a UART pin, with id 1 on a bad frame.
// Plusargs as for the serial source. It is a fault if the pin is X.
module bench_serial_monitor #(
    parameter FILE = "tx"
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    input  wire        pin,
    output reg  [31:0] count = 0,
    output wire        busy
);
  reg [63:0] bit_period, parity, elapsed;
  reg [9:0] frame;
  reg [3:0] bits_left = 0;
  reg was_high = 1'b1;

  // As they stand in the middle of the stop bit.
  wire [7:0] received = parity == 0 ? frame[9:2] : frame[8:1];
  wire bad = !pin || (parity == 0 ? frame[1] : frame[0] || ^frame[9:1] != parity[1]);

  bench_log #(.FILE(FILE)) u_log ();

  assign busy = bits_left != 0;

  initial begin
    if (!$value$plusargs("bit_period=%d", bit_period)) bit_period = 8 * 65536;
    if (!$value$plusargs("parity=%d", parity)) parity = 0;
  end

  always @(posedge clk)
    if (running) begin
      was_high <= pin;
      if (pin !== 1'b0 && pin !== 1'b1) u_log.fail(0, {pin, 57'b0});
      if (bits_left == 0) begin
        if (was_high && !pin) begin
          bits_left <= parity == 0 ? 4'd10 : 4'd11;
          // The edge came half a clock ago, on average.
          elapsed   <= bit_period / 2 + 65536;
        end
      end else if (elapsed + 65536 <= bit_period) elapsed <= elapsed + 65536;
      else begin
        elapsed   <= elapsed + 65536 - bit_period;
        frame     <= {pin, frame[9:1]};
        bits_left <= bits_left - 1'b1;
        if (bits_left == 1) begin
          u_log.put({15'b0, bad, 40'b0, received});
          count <= count + 1;
        end
      end
    end else if (restart) begin
      {count, bits_left} <= 0;
      was_high <= 1'b1;
      u_log.reopen;
    end
endmodule
