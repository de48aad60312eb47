// The chip's own registers (docs/soc.md).
module ecg_soc_registers #(
    parameter LEADS = 3
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire        pwdata,
    output reg  [15:0] prdata,
    output reg         from_uart,
    output wire        source_changes,
    output reg         free_running,
    output reg         send_compressed,
    output reg         send_gate,
    output reg         send_samples,
    input  wire        set_dropped,
    output reg  [15:0] sets_dropped
);
  localparam [11:0] LEAD_COUNT = 12'h000, FROM_UART = 12'h004, FREE_RUNNING = 12'h008;
  localparam [11:0] SEND_COMPRESSED = 12'h00c, SEND_GATE = 12'h010, SEND_SAMPLES = 12'h014;
  localparam [11:0] SETS_DROPPED = 12'h018;
  localparam integer LEAD_COUNT_VALUE = LEADS;

  wire write = psel && penable && pwrite;

  assign source_changes = write && paddr == FROM_UART && pwdata != from_uart;

  always @*
    case (paddr)
      LEAD_COUNT:      prdata = LEAD_COUNT_VALUE[15:0];
      FROM_UART:       prdata = {15'd0, from_uart};
      FREE_RUNNING:    prdata = {15'd0, free_running};
      SEND_COMPRESSED: prdata = {15'd0, send_compressed};
      SEND_GATE:       prdata = {15'd0, send_gate};
      SEND_SAMPLES:    prdata = {15'd0, send_samples};
      SETS_DROPPED:    prdata = sets_dropped;
      default:         prdata = 16'd0;
    endcase

  always @(posedge clk)
    if (rst) begin
      from_uart       <= 1'b0;
      free_running    <= 1'b0;
      send_compressed <= 1'b1;
      send_gate       <= 1'b1;
      send_samples    <= 1'b0;
    end else if (write) begin
      if (paddr == FROM_UART) from_uart <= pwdata;
      if (paddr == FREE_RUNNING) free_running <= pwdata;
      if (paddr == SEND_COMPRESSED) send_compressed <= pwdata;
      if (paddr == SEND_GATE) send_gate <= pwdata;
      if (paddr == SEND_SAMPLES) send_samples <= pwdata;
    end

  always @(posedge clk)
    if (rst) sets_dropped <= 16'd0;
    else if (set_dropped && !(&sets_dropped)) sets_dropped <= sets_dropped + 16'd1;
endmodule
