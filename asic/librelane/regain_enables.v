// A Yosys techmap that turns the cells of keep_resets.v into generic logic of the same function.
//
// Yosys.Resynthesis then merges the equal `hold` signals, finds each to be an enable, and gates the
// clock on "reset or enable". No flip-flop is left with a synchronous reset for it to lose.
module sg13g2_inv_2 (
    input  wire A,
    output wire Y
);
  assign Y = ~A;
endmodule

module sg13g2_nor2_2 (
    input  wire A,
    input  wire B,
    output wire Y
);
  assign Y = ~(A | B);
endmodule

module sg13g2_sdfrbpq_1 (
    input  wire CLK,
    input  wire RESET_B,
    input  wire D,
    input  wire SCD,
    input  wire SCE,
    output wire Q
);
  \$_DFF_PN0_ _TECHMAP_REPLACE_ (
      .C(CLK),
      .R(RESET_B),
      .D(SCE ? SCD : D),
      .Q(Q)
  );
endmodule
