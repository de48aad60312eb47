// Words leave as they came: in order, unchanged, and once each.
//
// The solver picks one `place` in the order to follow, so a proof holds for every place.
module in_order #(
    parameter WIDTH      = 8,
    parameter COUNT_BITS = 4   // enough for the most words that wait at once
) (
    input                       clk,
    input                       rst,
    input                       enters,
    input      [WIDTH-1:0]      word_in,
    input                       offered,
    input                       leaves,
    input      [WIDTH-1:0]      word_out,
    output     [COUNT_BITS-1:0] waiting,
    output reg [COUNT_BITS-1:0] entered,
    output reg [COUNT_BITS-1:0] left,
    output     [COUNT_BITS-1:0] place,
    output reg [WIDTH-1:0]      followed
);
  assign place = $anyconst;
  assign waiting = entered - left;

  always @(posedge clk) begin
    entered <= rst ? 0 : entered + enters;
    left    <= rst ? 0 : left + leaves;
    if (enters && entered == place) followed <= word_in;
  end

  always @*
    if (!rst) begin
      count_is_wide_enough : assert (!(enters && &waiting));
      if (offered) nothing_invented : assert (waiting != 0);
      if (offered && left == place) same_word : assert (word_out == followed);
      followed_word_leaves : cover (leaves && left == place && place != 0 && followed != 0);
    end
endmodule
