// An MCP3204 behind ideal programmable amplifiers, and the loose-electrode pins, playing FILE.
// A transfer is a lead's input at 0.5 uV, with bit 16 for loose and bit 17 on a set's last lead.
// The ADC follows its data sheet: a wrong command gives a wrong result, or none.
module bench_adc #(
    parameter FILE = "adc.in"
) (
    input  wire        clk,
    input  wire        running,
    input  wire        restart,
    output reg         run = 1'b0,
    input  wire        cs_n,
    input  wire        sclk,
    input  wire        mosi,
    output wire        miso,
    input  wire [11:0] gain,
    output reg  [3:0]  loose = 4'd0,
    output reg  [31:0] count = 0,
    output wire        busy
);
  // Clocks, counted from the start bit.
  localparam COMMAND_ENDS = 5, SAMPLED = 6, FIRST_BIT = 8, LAST_BIT = 19;

  integer file, bytes_read, clocks = 0, waiting = 0, level;
  reg signed [15:0] inputs[0:3];
  reg [63:0] transfer;
  reg [11:0] code;
  reg [3:0] command;
  reg was_high = 1'b0, ends = 1'b0, exhausted = 1'b0, floating;

  wire rises = sclk && !was_high;
  // The output moves on with each falling edge.
  wire [31:0] shown = sclk ? clocks + {31'd0, rises} : clocks + 1;

  assign miso = cs_n || shown <= SAMPLED ? floating
      : shown >= FIRST_BIT && shown <= LAST_BIT ? code[LAST_BIT-shown] : 1'b0;
  assign busy = waiting != 0 && cs_n && clocks == LAST_BIT;

  initial begin
    file = $fopen(FILE, "rb");
    if ($value$plusargs("steady=%d", level) && level != 0) floating = 1'b0;
  end

  always @(posedge clk)
    if (running) begin
      was_high <= sclk;
      if (cs_n) clocks <= 0;
      else if (rises && (clocks != 0 || mosi)) clocks <= clocks + 1;
      if (rises && clocks < COMMAND_ENDS) command <= {command[2:0], mosi};
      if (rises && clocks + 1 == SAMPLED) begin
        level = inputs[command[1:0]];
        level = 2048 + ((level <<< gain[3*command[1:0]+:3]) >>> 4);
        code <= !command[3] || level < 0 ? 12'd0 : level > 4095 ? 12'd4095 : level[11:0];
      end
      if (!cs_n && ends) run <= 1'b0;
      if (busy) begin
        count <= count + 1;
        waiting <= waiting - 1;
      end else if (waiting == 0 && !exhausted) begin
        transfer = 0;
        bytes_read = 8;
        while (bytes_read == 8 && !transfer[17]) begin
          bytes_read = $fread(transfer, file);
          if (bytes_read == 8) begin
            inputs[transfer[49:48]] <= transfer[15:0];
            loose[transfer[49:48]] <= transfer[16];
            waiting <= {30'd0, transfer[49:48]} + 1;
            {ends, run} <= {transfer[56], 1'b1};
          end else exhausted <= 1'b1;
        end
      end
    end else if (restart) begin
      {run, loose, count, clocks, waiting, was_high, ends, exhausted} <= 0;
      bytes_read = $rewind(file);
    end
endmodule
