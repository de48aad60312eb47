// ecg_crc32 computes CRC-32, and is `intact` exactly when the last four bytes were the CRC of all
// those before them.
module crc32_proof (
    input       clk,
    input       clear,
    input       enable,
    input [7:0] data
);
  `include "crc_byte.vh"

  wire [31:0] crc;
  wire intact;

  ecg_crc32 dut (.*);

  reg started = 1'b0;
  reg [31:0] expected;

  always @(posedge clk) begin
    started  <= 1'b1;
    expected <= clear ? '1 : enable ? crc_byte(~crc, data) : ~crc;
  end

  // Any message leaves some register; any four bytes may follow it.
  (* anyconst *) wire [31:0] after_message, trailer;
  reg [31:0] after_trailer;

  always @* begin
    after_trailer = after_message;
    for (int i = 0; i < 4; i++) after_trailer = crc_byte(after_trailer, trailer[8*i+:8]);
  end

  always @* begin
    if (started) follows_the_standard : assert (~crc == expected);
    intact_is_the_residue : assert (intact == (~crc == CRC_RESIDUE));
    only_the_crc_leaves_the_residue :
    assert ((after_trailer == CRC_RESIDUE) == (trailer == ~after_message));
  end

  // The standard's check value, that of the text "123456789".
  reg [3:0] digits = 15;

  always @(posedge clk)
    if (clear) digits <= 0;
    else if (enable) digits <= digits < 9 && data == "1" + digits ? digits + 1 : 15;

  always @* check_value : cover (digits == 9 && crc == 32'hCBF43926);
endmodule
