// For a proof: a flip-flop steps once a cycle, and takes its input if its clock net is high.
(* techmap_celltype = "$_DFF_P_" *)
module edge_as_enable (
    input  wire C,
    input  wire D,
    output wire Q
);
  \$_FF_ _TECHMAP_REPLACE_ (
      .D(C ? D : Q),
      .Q(Q)
  );
endmodule
