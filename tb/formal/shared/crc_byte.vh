// One byte of CRC-32 as IEEE 802.3 states it: a bit at a time from the lowest, into a register that
// shifts toward x^32. The register is passed mirrored, which is how zlib and ecg_crc32 hold it.
function automatic [31:0] crc_byte(input [31:0] mirrored, input [7:0] data);
  reg [31:0] register;
  begin
    for (int i = 0; i < 32; i++) register[i] = mirrored[31-i];
    for (int i = 0; i < 8; i++)
      register = (register << 1) ^ (32'h04C11DB7 & {32{register[31] ^ data[i]}});
    for (int i = 0; i < 32; i++) crc_byte[i] = register[31-i];
  end
endfunction

// What any message, followed by its own CRC, leaves in the register; crc32.sv proves that.
localparam [31:0] CRC_RESIDUE = 32'hDEBB20E3;
