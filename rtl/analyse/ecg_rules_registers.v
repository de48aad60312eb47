// The rule engine's APB registers.
//
// Timing      an access waits until the engine is `pausing`. A stalled output is such a pause
// Thresholds  live in the engine's RAM: `stored` is valid the cycle after `ram_access`
module ecg_rules_registers (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [12:0] pwdata,
    output reg  [15:0] prdata,
    output reg         pready,
    input  wire        pausing,
    output wire        ram_access,
    input  wire [15:0] stored,
    input  wire [11:0] abnormal_count,
    output reg  [12:0] summarise,
    output reg  [11:0] reset_after
);
  localparam [11:0] SUMMARISE = 12'h000, RESET_AFTER = 12'h004, ABNORMAL_COUNT = 12'h008;
  localparam [11:0] RULES = 12'h200;
  localparam [3:0] RULE_COUNT = 13;
  localparam [2:0] SETTINGS_A_RULE = 3;

  wire in_ram = paddr[11:9] == RULES[11:9] && paddr[8:5] < RULE_COUNT
      && paddr[4:2] < SETTINGS_A_RULE && paddr[1:0] == 0;
  wire access = psel && penable && !pready && pausing;

  assign ram_access = access && in_ram;

  always @(posedge clk) pready <= access && !rst;

  always @(posedge clk)
    if (rst) begin
      summarise   <= 13'h1f08;  // the rate, and the five trends
      reset_after <= 12'd1172;  // 20 minutes
    end else if (access && pwrite) begin
      if (paddr == SUMMARISE) summarise <= pwdata;
      if (paddr == RESET_AFTER) reset_after <= pwdata[11:0];
    end

  always @*
    case (paddr)
      SUMMARISE:      prdata = {3'd0, summarise};
      RESET_AFTER:    prdata = {4'd0, reset_after};
      ABNORMAL_COUNT: prdata = {4'd0, abnormal_count};
      default:        prdata = in_ram && pready && !pwrite ? stored : 16'd0;
    endcase
endmodule
