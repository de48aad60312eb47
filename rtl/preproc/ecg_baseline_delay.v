// SPDX-License-Identifier: Apache-2.0
// The samples that wait for their baseline: a queue of any depth on a single-port RAM.
//
// Read     rdata is valid the cycle after `read`, and holds until the next
// Rule     never write when full, read when empty, or do both at once
`default_nettype none

module ecg_baseline_delay #(
    parameter DEPTH = 256  // 2 or more
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        write,
    input  wire [15:0] wdata,
    input  wire        read,
    output wire [15:0] rdata,
    output wire        full,
    output wire        empty
);
  localparam ADDR_BITS = $clog2(DEPTH);
  localparam integer LAST_ADDR = DEPTH - 1;

  reg [ADDR_BITS-1:0] write_addr, read_addr;
  reg wrote_last;

  wire [ADDR_BITS-1:0] addr = write ? write_addr : read_addr;
  wire [ADDR_BITS-1:0] next_addr = addr == LAST_ADDR[ADDR_BITS-1:0] ? 0 : addr + 1'b1;

  assign full  = write_addr == read_addr && wrote_last;
  assign empty = write_addr == read_addr && !wrote_last;

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(DEPTH)
  ) u_ram (
      .clk  (clk),
      .en   (write || read),
      .we   (write),
      .addr (addr),
      .wdata(wdata),
      .rdata(rdata)
  );

  always @(posedge clk)
    if (rst) begin
      write_addr <= 0;
      read_addr  <= 0;
      wrote_last <= 1'b0;
    end else begin
      if (write) write_addr <= next_addr;
      if (read) read_addr <= next_addr;
      if (write || read) wrote_last <= write;
    end
endmodule

`default_nettype wire
