// The made-up library's cells, in the ways that vendors write their models.
`timescale 1ns/10ps
`celldefine
module INV (Y, A); output Y; input A; not #0.7 (Y, A); endmodule
module BUF (Y, A); output Y; input A; buf #(2.5, 3) (Y, A); endmodule
module NAND2 (Y, A, B); output Y; input A, B; assign #4 Y = ~(A & B); endmodule
module NOR2 (Y, A, B); output Y; input A, B; nor (Y, A, B); endmodule
module DECAP (); specify endspecify endmodule

module XOR2 (Y, A, B);
  output Y;
  input A, B;
  not (inverse, A);
  toy_mux (Y, A, inverse, B);
  specify
    if (B == 1'b0) (posedge A => (Y : A)) = (0.0, 0.0);
    ifnone (negedge A => (Y : A)) = (0.0, 0.0);
  endspecify
endmodule

module DFF (Q, CK, D);
  output Q;
  input CK, D;
  reg notifier;
  wire delayed_CK, delayed_D, delayed_RN, state, clear;
  supply1 RN;
  not (clear, delayed_RN);
  toy_dff$R #1 (state, notifier, delayed_CK, delayed_D, clear);
  buf (Q, state);
  specify
    (posedge CK => (Q : D)) = (0.0, 0.0);
    // $setuphold (posedge CK, posedge Q, 0.0, 0.0, notifier,,, delayed_CK, delayed_D);
    $setuphold (posedge CK, posedge D, 0.0, 0.0, notifier,,, delayed_CK, delayed_D);
    $setuphold (posedge CK, negedge D, 0.0, 0.0, notifier,,, delayed_CK, delayed_D);
    $recrem (posedge RN, posedge CK, 0.0, 0.0, notifier,,, delayed_RN, delayed_CK);
    $width (posedge CK, 0.0, 0, notifier);
  endspecify
endmodule

module ICG (GCK, CK, E);
  output GCK;
  input CK, E;
  reg notifier;
  wire CK_d, E_d, low, enabled;
  not (low, CK_d);
  toy_latch `UNIT_DELAY u_latch (enabled, notifier, low, E_d);
  and (GCK, CK_d, enabled);
  specify
`ifdef ANOTHER_SIMULATOR
    $setuphold (posedge CK, posedge CK, 0, 0, notifier, , , CK_d, E_d);
`else
    $setuphold (edge [01, 0x] CK &&& (E != 1'bx), negedge E, 0:0:0, 0:0:0,
                notifier, , , CK_d, E_d);
`endif
    $setuphold (posedge CK, posedge E, 0, 0, notifier, , , CK_d, E_d);
    $setuphold (posedge CK, E, 0, 0, notifier);
  endspecify
endmodule

module toy_array #(parameter BITS = 1) (
    input CK, CEN, WEN, input [6:0] A, input [BITS-1:0] D, output reg [BITS-1:0] Q);
  reg [BITS-1:0] words[0:127];
  initial Q = 0;
  always @(posedge CK)
    if (!CEN && !WEN) words[A] <= D;
    else if (!CEN) Q <= #12 words[A];
endmodule

module SRAM128X8 (input CK, CEN, WEN, input [6:0] A, input [7:0] D, output [7:0] Q);
  reg notifier;
  wire CK_DELAY, CEN_DELAY, WEN_DELAY;
  wire [6:0] A_DELAY;
  wire [7:0] D_DELAY;
  toy_array #(.BITS(8)) u_array (CK_DELAY, CEN_DELAY, WEN_DELAY, A_DELAY, D_DELAY, Q);
  specify
    $setuphold(posedge CK, CEN, 1.0, 1.0, notifier,,, CK_DELAY, CEN_DELAY);
    $setuphold(posedge CK &&& ~CEN, WEN, 1.0, 1.0, notifier,,, CK_DELAY, WEN_DELAY);
    $setuphold(posedge CK &&& ~CEN, posedge A, 1.0, 1.0, notifier,,, CK_DELAY, A_DELAY);
    $setuphold(posedge CK, D[3:0], 1.0, 1.0, notifier,,, CK_DELAY, D_DELAY[3:0]);
    $setuphold(posedge CK, D[7:4], 1.0, 1.0, notifier,,, CK_DELAY, D_DELAY[7:4]);
  endspecify
endmodule
`endcelldefine
