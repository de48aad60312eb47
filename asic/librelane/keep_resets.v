// A Yosys techmap that LibreLane applies just before `clockgate`. docs/guides/layout.md has the whole plan.
//
// Yosys before 0.65 gates a flip-flop whose synchronous reset overrides its enable on the enable
// alone, so the reset is lost. Here it becomes a scan flip-flop that reloads itself unless it is
// reset or enabled, which `clockgate` leaves alone.
//
// `hold` is made of library cells, which ABC does not touch, so that regain_enables.v finds it whole.
(* techmap_celltype = "$_SDFFE_PP0P_ $_SDFFE_PP0N_ $_SDFFE_PP1P_ $_SDFFE_PP1N_ $_SDFFE_PN0P_ $_SDFFE_PN0N_ $_SDFFE_PN1P_ $_SDFFE_PN1N_" *)
module keep_reset (
    input  wire C,
    input  wire R,
    input  wire E,
    input  wire D,
    output wire Q
);
  // The type ends in the reset's polarity, its value, the enable's polarity and an underscore.
  parameter _TECHMAP_CELLTYPE_ = "";
  localparam RESET_HIGH = _TECHMAP_CELLTYPE_[31:24] == "P";
  localparam RESET_VALUE = _TECHMAP_CELLTYPE_[23:16] == "1";
  localparam ENABLE_HIGH = _TECHMAP_CELLTYPE_[15:8] == "P";

  wire reset, enable, hold, next;
  generate
    if (RESET_HIGH) assign reset = R;
    else sg13g2_inv_2 u_reset (.A(R), .Y(reset));
    if (ENABLE_HIGH) assign enable = E;
    else sg13g2_inv_2 u_enable (.A(E), .Y(enable));
  endgenerate
  sg13g2_nor2_2 u_hold (.A(reset), .B(enable), .Y(hold));

  \$_MUX_ u_next (
      .A(RESET_HIGH ? D : RESET_VALUE),
      .B(RESET_HIGH ? RESET_VALUE : D),
      .S(R),
      .Y(next)
  );
  sg13g2_sdfrbpq_1 _TECHMAP_REPLACE_ (
      .CLK(C),
      .RESET_B(1'b1),
      .D(next),
      .SCD(Q),
      .SCE(hold),
      .Q(Q)
  );
endmodule
