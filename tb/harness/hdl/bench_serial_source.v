// Plays FILE, 64 bits a byte, into a UART pin. Plusargs: bit_period (clocks, in 1/65536),
// parity (0 none, 1 even, 2 odd), idle_bits (after each frame) and PERIOD (between bytes, like
// bit_period; 0 for back to back).
module bench_serial_source #(
    parameter FILE = "rx.in",
    parameter PERIOD = "rx_period=%d",
    parameter SALT = 0
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    output wire        pin,
    output reg  [31:0] count = 0,
    output wire        busy
);
  integer file, bytes_read;
  reg [63:0] next_transfer, bit_period, byte_period, parity;
  reg [63:0] elapsed = 0, now = 0, due = 0;
  reg [10:0] frame = {11{1'b1}};
  reg [4:0] idle_bits, bits_left = 0;
  reg more = 1'b0;
  wire pause;

  bench_pauses #(.KEY("gaps=%d"), .SALT(SALT)) u_pauses (.clk(clk), .pause(pause));

  assign pin  = frame[0];
  assign busy = more || bits_left != 0;

  initial begin
    if (!$value$plusargs("bit_period=%d", bit_period)) bit_period = 8 * 65536;
    if (!$value$plusargs(PERIOD, byte_period)) byte_period = 0;
    if (!$value$plusargs("parity=%d", parity)) parity = 0;
    if (!$value$plusargs("idle_bits=%d", idle_bits)) idle_bits = 0;
    file = $fopen(FILE, "rb");
    bytes_read = $fread(next_transfer, file);
    more = bytes_read == 8;
  end

  always @(posedge clk)
    if (running && busy) begin
      elapsed <= elapsed + 65536;
      now     <= now + 65536;
      if (bits_left == 0 || elapsed + 65536 >= bit_period) begin
        elapsed <= bits_left == 0 ? 64'd0 : elapsed + 65536 - bit_period;
        if (bits_left == 1) count <= count + 1;
        if (bits_left > 1) begin
          frame     <= {1'b1, frame[10:1]};
          bits_left <= bits_left - 1'b1;
        end else if (more && !pause && now >= due) begin
          due       <= due + byte_period;
          frame     <= {1'b1, parity == 0 || (^next_transfer[7:0] ^ parity[1]), next_transfer[7:0], 1'b0};
          bits_left <= idle_bits + (parity == 0 ? 5'd10 : 5'd11);
          bytes_read = $fread(next_transfer, file);
          more <= bytes_read == 8;
        end else bits_left <= 0;
      end
    end else if (restart) begin
      {elapsed, now, due, count, bits_left} <= 0;
      frame <= {11{1'b1}};
      bytes_read = $rewind(file);
      bytes_read = $fread(next_transfer, file);
      more <= bytes_read == 8;
    end
endmodule
