// SPDX-License-Identifier: Apache-2.0
// The coder's APB registers, and the RAM that holds its descriptor.
//
// Map      000 QUALITY, 004 DESCRIPTOR_LENGTH, 008 BUSY, 800 to FFC DESCRIPTOR (a byte in each)
// Timing   no wait states: the bus has the RAM first, and `fetch` waits for it
`default_nettype none

module ecg_coder_registers (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    /* verilator lint_off UNUSEDSIGNAL */  // no register is as wide as the bus
    input  wire [15:0] pwdata,
    /* verilator lint_on UNUSEDSIGNAL */
    output reg  [15:0] prdata,
    output wire        pready,
    output reg  [5:0]  quality,
    output reg  [8:0]  descriptor_length,
    input  wire        busy,
    input  wire [8:0]  fetch_address,
    input  wire        fetch,
    output wire        fetch_ready,
    output wire [7:0]  fetch_data
);
  localparam [11:0] QUALITY = 12'h000, DESCRIPTOR_LENGTH = 12'h004, BUSY = 12'h008;
  localparam [5:0] DEFAULT_QUALITY = 6'd20;

  wire in_descriptor = paddr[11] && paddr[1:0] == 0;
  // A read goes to the RAM in the setup phase, and a write in the access phase.
  wire bus_has_ram = psel && in_descriptor && penable == pwrite;

  assign pready = 1'b1;
  assign fetch_ready = !bus_has_ram;

  ecg_ram #(
      .WIDTH(8),
      .DEPTH(512)
  ) u_ram (
      .clk  (clk),
      .en   (bus_has_ram || fetch),
      .we   (bus_has_ram && pwrite),
      .addr (bus_has_ram ? paddr[10:2] : fetch_address),
      .wdata(pwdata[7:0]),
      .rdata(fetch_data)
  );

  always @*
    case (paddr)
      QUALITY: prdata = {10'd0, quality};
      DESCRIPTOR_LENGTH: prdata = {7'd0, descriptor_length};
      BUSY: prdata = {15'd0, busy};
      default: prdata = in_descriptor && !pwrite ? {8'd0, fetch_data} : 16'd0;
    endcase

  always @(posedge clk)
    if (rst) begin
      quality           <= DEFAULT_QUALITY;
      descriptor_length <= 9'd0;
    end else if (psel && penable && pwrite) begin
      if (paddr == QUALITY) quality <= pwdata[5:0];
      if (paddr == DESCRIPTOR_LENGTH) descriptor_length <= pwdata[8:0];
    end
endmodule

`default_nettype wire
