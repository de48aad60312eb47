// SPDX-License-Identifier: Apache-2.0
// The APB registers of `ecg_leads`. After reset it gives the limb leads and V2, with no delay.
//
// Timing        one wait state, whatever the streams do
// Coefficients  live in the RAM: `word` is valid the cycle after `bus_access`
`default_nettype none

module ecg_leads_registers (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [5:0]  pwdata,
    output reg  [15:0] prdata,
    output reg         pready,
    output wire        bus_access,
    output wire [6:0]  bus_index,
    input  wire [15:0] word,
    output reg  [2:0]  chest,
    output reg  [3:0]  terms,
    output reg  [5:0]  reach,
    output reg  [1:0]  scale
);
  localparam [11:0] CHEST = 12'h000, TERMS = 12'h004, REACH = 12'h008, SCALE = 12'h00C;
  localparam [2:0] PLACES = 3'd6;

  assign bus_index = paddr[8:2];

  wire [2:0] row = bus_index[6:4];
  wire in_ram = paddr[11:9] == 3'd1 && row <= PLACES && bus_index[3:0] != 4'd15 && paddr[1:0] == 0;
  wire access = psel && penable && !pready;

  assign bus_access = access && in_ram;

  always @(posedge clk) pready <= access && !rst;

  always @*
    case (paddr)
      CHEST: prdata = {13'd0, chest};
      TERMS: prdata = {12'd0, terms};
      REACH: prdata = {10'd0, reach};
      SCALE: prdata = {14'd0, scale};
      default: prdata = !(in_ram && pready && !pwrite) ? 16'd0
          : row == PLACES ? {9'd0, word[6:0]} : word;
    endcase

  always @(posedge clk)
    if (rst) begin
      chest <= 3'd2;
      {terms, reach, scale} <= 0;
    end else if (access && pwrite)
      case (paddr)
        CHEST: chest <= pwdata[2:0];
        TERMS: terms <= pwdata[3:0];
        REACH: reach <= pwdata;
        SCALE: scale <= pwdata[1:0];
        default: ;
      endcase
endmodule

`default_nettype wire
