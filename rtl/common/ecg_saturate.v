// SPDX-License-Identifier: Apache-2.0
// Narrows a signed value, clamping it to the range of OUT_BITS.
`default_nettype none

module ecg_saturate #(
    parameter IN_BITS  = 17,  // more than OUT_BITS
    parameter OUT_BITS = 16
) (
    input  wire signed [IN_BITS-1:0]  wide,
    output wire signed [OUT_BITS-1:0] narrow
);
  wire negative = wide[IN_BITS-1];
  wire fits = wide[IN_BITS-1:OUT_BITS-1] == {(IN_BITS - OUT_BITS + 1) {negative}};

  assign narrow = fits ? wide[OUT_BITS-1:0] : {negative, {(OUT_BITS - 1) {!negative}}};
endmodule

`default_nettype wire
