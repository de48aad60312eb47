// SPDX-License-Identifier: Apache-2.0
// The tables of ecg_delineate. `make generate` writes them from models/analyse/delineate/trained.json.
// weights     a row of the wave's neural network: four, signed; lane 0 is lowest
// threshold   signed; a wave is there if its evidence is over this
// qtc_factor  128 (1 s / RR)^(1/3), for an RR `interval` in samples at 250 Hz
`default_nettype none

module ecg_delineate_tables (
    input  wire [1:0] wave,
    input  wire [6:0] row,
    input  wire [8:0] interval,
    output wire [23:0] weights,
    output wire [15:0] threshold,
    output wire [7:0] qtc_factor
);
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [4*16-1:0] THRESHOLD_TABLE = {
    16'hb1e0, 16'hfe97, 16'hff9c,
    {1{16'hff9c}}
  };

  assign threshold = THRESHOLD_TABLE[{~wave, 4'd0}+:16];

  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [512*32-1:0] WEIGHTS_TABLE = {
    32'h042b93, 32'h0bfd07, 32'hdc6dfa, 32'hf57d75, 32'h31ff3a, 32'h514148, 32'h5cb3ce, 32'h2fe487,
    32'hff6340, 32'hffe23c, 32'h184f3d, 32'h183fc0, 32'h17c13e, 32'hffc17d, 32'h002f81, 32'h281d49,
    32'h0800f8, 32'hfc3f3e, 32'hffdec4, 32'h07ef04, 32'h0c2fb9, 32'h0010fa, 32'hf3e3fb, 32'hfbf37a,
    32'h182342, 32'h1bf34e, 32'hebd34b, 32'hd44300, 32'he8d33f, 32'h091280, 32'h25b141, 32'h75f00a,
    32'h0bcf0a, 32'h03f2bc, 32'hf8a084, 32'h2befc0, 32'h07f002, 32'h1040fa, 32'h0fdfbf, 32'hfc4f45,
    32'hf82042, 32'he800bd, 32'h0c00f8, 32'h04107c, 32'h23903f, 32'h0cd081, 32'h004f04, 32'h2430b5,
    32'h17e0fd, 32'he7ccc0, 32'hefbfba, 32'h2fb084, 32'h247003, 32'hf00045, 32'h048107, 32'h002ffe,
    32'h10203c, 32'hec4fc0, 32'h07bfc2, 32'hf7e00b, 32'hd7a2be, 32'hec8ffd, 32'h301d3d, 32'hf7c0c2,
    32'hfbdf03, 32'h0bfefb, 32'h03bf82, 32'h0400bf, 32'h042e01, 32'h33f108, 32'he89f05, 32'h37203f,
    32'h0c11bc, 32'hfc1d3e, 32'h07cefd, 32'h181bbe, 32'h083083, 32'h0030c4, 32'h141e45, 32'hf84001,
    32'h07ef3c, 32'hfffec7, 32'h0780bc, 32'h101042, 32'hec1000, 32'hf39f80, 32'h0010ca, 32'h1802c0,
    32'hf070c0, 32'h2feec1, 32'h0b8001, 32'h0bd1c5, 32'hffef3d, 32'hf7f041, 32'he3de46, 32'hf8017e,
    32'hf45082, 32'h0000c2, 32'h181e83, 32'hf800fe, 32'h1be041, 32'h03b201, 32'h005e43, 32'h007339,
    32'h0080b8, 32'h011ef7, 32'h036ff3, 32'h004bbf, 32'h0001f3, 32'h03c386, 32'h02108d, 32'h036f7e,
    32'h007cfe, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h02bab9, 32'h02c9bd, 32'hef8943, 32'hc3fa43, 32'h949ec7, 32'hf8e10c, 32'h7d815a, 32'h55f1d9,
    32'hf8e3fa, 32'hff82ab, 32'h03d1fb, 32'hefe1fe, 32'h07b27b, 32'h081281, 32'h03d27f, 32'h03f27e,
    32'hdfdf38, 32'hd3ff36, 32'hcffff9, 32'hdfff2f, 32'hf01ead, 32'hfbcfb5, 32'heffeec, 32'he44122,
    32'h0b7674, 32'hfae740, 32'he0747c, 32'he1e23d, 32'hd9a03e, 32'hdcbfff, 32'h100041, 32'h20007f,
    32'hfbefc6, 32'hfc433e, 32'hfcb07c, 32'h201078, 32'h142f43, 32'h17dfc2, 32'hebff3e, 32'hf00e86,
    32'h27cf3f, 32'h145f40, 32'h0bdefc, 32'h143f80, 32'hf03f7d, 32'he47ec4, 32'h079d7a, 32'he3913a,
    32'h13bf3f, 32'hf84ec7, 32'h1421bf, 32'hf3d17d, 32'hf8ceed, 32'h1bf1bc, 32'h086104, 32'hfba07f,
    32'hf44ec6, 32'h040fc3, 32'hf7cf00, 32'hf84e05, 32'hfc8142, 32'h04907d, 32'h2befff, 32'h0f4104,
    32'h0c4ec7, 32'h0ff082, 32'h080005, 32'hfbe0f5, 32'h2fdf04, 32'hf01009, 32'h001fcb, 32'hefe33e,
    32'h23cdbc, 32'h07dc84, 32'hd43efd, 32'h3071c3, 32'h10017f, 32'h08b08a, 32'hf431be, 32'h10203f,
    32'hec21f8, 32'hfff03e, 32'hfc1eff, 32'hf41100, 32'hec207a, 32'hfc403f, 32'h43c04b, 32'h082176,
    32'hf8a07d, 32'h236043, 32'hf8327b, 32'h03cfc7, 32'hfc4084, 32'h17edbb, 32'h1c5280, 32'h338f7c,
    32'hfc3000, 32'h1440f9, 32'h0533fa, 32'h148ebb, 32'h0c40c4, 32'h031071, 32'h03f1b5, 32'h005efe,
    32'h03eb3b, 32'h030fc0, 32'h03e30f, 32'h039c45, 32'h03907e, 32'h00a2c2, 32'h03b208, 32'h03504a,
    32'h002ea8, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'hfc1d46, 32'h03fd87, 32'hfffdc1, 32'hfc3e3f, 32'hf93dba, 32'hf1908c, 32'h41a3cf, 32'h7c72a8,
    32'he7a200, 32'h036dc3, 32'h038d83, 32'h040db4, 32'hefeefd, 32'h0bef81, 32'h03ef41, 32'hffb03c,
    32'hff5004, 32'h004003, 32'hfc2008, 32'h03c041, 32'hf3fe75, 32'h07ddb6, 32'h1c0e61, 32'h07d7b1,
    32'he0047e, 32'h94b442, 32'h946281, 32'hd07180, 32'h08b0c7, 32'h08e045, 32'h10d07f, 32'h1d403e,
    32'hec2fc5, 32'h0411fd, 32'hf850fe, 32'h2bf07d, 32'hff9082, 32'h07fc42, 32'h03f040, 32'h13ffbf,
    32'h07efbd, 32'hf7e042, 32'h040fc1, 32'hfc30c1, 32'hf44f7d, 32'he03d0b, 32'h03743f, 32'h0b6f00,
    32'h039fcb, 32'h00013a, 32'h13b0c1, 32'h035037, 32'hdf9f06, 32'h200e43, 32'h1c9fc5, 32'hfff13d,
    32'hefb142, 32'h185f45, 32'h003f44, 32'h004fc8, 32'hfc7243, 32'h00bf80, 32'h240083, 32'h0bd143,
    32'hf81f86, 32'h003ffd, 32'h1c103a, 32'h0f80fc, 32'hf4e401, 32'hfffd3e, 32'h0c9207, 32'he48045,
    32'h36affa, 32'hec2e41, 32'h143f84, 32'h301eca, 32'hf421c1, 32'h147188, 32'he45042, 32'h03e0c0,
    32'h04403f, 32'h17e041, 32'h040043, 32'h1c00be, 32'h07cf40, 32'hd41fc0, 32'hf44109, 32'hf8227f,
    32'h2070bf, 32'h037042, 32'h13af08, 32'hfbaf80, 32'h1fd1b9, 32'hbc41b9, 32'h287ff9, 32'h2bbe46,
    32'hefe143, 32'hfbc047, 32'he0e346, 32'h0fbf7c, 32'h089107, 32'h03efb3, 32'h004cf6, 32'h00a131,
    32'h003d86, 32'h03a302, 32'h002f87, 32'h03dc84, 32'h03c001, 32'h039fc1, 32'h039140, 32'h035e8c,
    32'h036ac0, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000, 32'h000000,
    {128{32'h000000}}
  };

  assign weights = WEIGHTS_TABLE[{~wave, ~row, 5'd0}+:24];

  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [512*8-1:0] QTC_FACTOR_TABLE = {
    8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff,
    8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff,
    8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff,
    8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff, 8'hff,
    8'hfe, 8'hfb, 8'hf9, 8'hf7, 8'hf4, 8'hf2, 8'hf0, 8'hee,
    8'hec, 8'hea, 8'he8, 8'he6, 8'he4, 8'he3, 8'he1, 8'hdf,
    8'hde, 8'hdc, 8'hdb, 8'hd9, 8'hd8, 8'hd7, 8'hd5, 8'hd4,
    8'hd3, 8'hd2, 8'hd0, 8'hcf, 8'hce, 8'hcd, 8'hcc, 8'hcb,
    8'hca, 8'hc9, 8'hc8, 8'hc7, 8'hc6, 8'hc5, 8'hc4, 8'hc3,
    8'hc2, 8'hc1, 8'hc0, 8'hbf, 8'hbe, 8'hbe, 8'hbd, 8'hbc,
    8'hbb, 8'hba, 8'hba, 8'hb9, 8'hb8, 8'hb7, 8'hb7, 8'hb6,
    8'hb5, 8'hb5, 8'hb4, 8'hb3, 8'hb3, 8'hb2, 8'hb1, 8'hb1,
    8'hb0, 8'haf, 8'haf, 8'hae, 8'hae, 8'had, 8'had, 8'hac,
    8'hab, 8'hab, 8'haa, 8'haa, 8'ha9, 8'ha9, 8'ha8, 8'ha8,
    8'ha7, 8'ha7, 8'ha6, 8'ha6, 8'ha5, 8'ha5, 8'ha4, 8'ha4,
    8'ha3, 8'ha3, 8'ha3, 8'ha2, 8'ha2, 8'ha1, 8'ha1, 8'ha0,
    8'ha0, 8'ha0, 8'h9f, 8'h9f, 8'h9e, 8'h9e, 8'h9e, 8'h9d,
    8'h9d, 8'h9c, 8'h9c, 8'h9c, 8'h9b, 8'h9b, 8'h9b, 8'h9a,
    8'h9a, 8'h99, 8'h99, 8'h99, 8'h98, 8'h98, 8'h98, 8'h97,
    8'h97, 8'h97, 8'h96, 8'h96, 8'h96, 8'h95, 8'h95, 8'h95,
    8'h95, 8'h94, 8'h94, 8'h94, 8'h93, 8'h93, 8'h93, 8'h92,
    8'h92, 8'h92, 8'h92, 8'h91, 8'h91, 8'h91, 8'h90, 8'h90,
    8'h90, 8'h90, 8'h8f, 8'h8f, 8'h8f, 8'h8f, 8'h8e, 8'h8e,
    8'h8e, 8'h8e, 8'h8d, 8'h8d, 8'h8d, 8'h8d, 8'h8c, 8'h8c,
    8'h8c, 8'h8c, 8'h8b, 8'h8b, 8'h8b, 8'h8b, 8'h8a, 8'h8a,
    8'h8a, 8'h8a, 8'h89, 8'h89, 8'h89, 8'h89, 8'h89, 8'h88,
    8'h88, 8'h88, 8'h88, 8'h87, 8'h87, 8'h87, 8'h87, 8'h87,
    8'h86, 8'h86, 8'h86, 8'h86, 8'h86, 8'h85, 8'h85, 8'h85,
    8'h85, 8'h85, 8'h84, 8'h84, 8'h84, 8'h84, 8'h84, 8'h83,
    8'h83, 8'h83, 8'h83, 8'h83, 8'h82, 8'h82, 8'h82, 8'h82,
    8'h82, 8'h82, 8'h81, 8'h81, 8'h81, 8'h81, 8'h81, 8'h81,
    8'h80, 8'h80, 8'h80, 8'h80, 8'h80, 8'h7f, 8'h7f, 8'h7f,
    8'h7f, 8'h7f, 8'h7f, 8'h7e, 8'h7e, 8'h7e, 8'h7e, 8'h7e,
    8'h7e, 8'h7e, 8'h7d, 8'h7d, 8'h7d, 8'h7d, 8'h7d, 8'h7d,
    8'h7c, 8'h7c, 8'h7c, 8'h7c, 8'h7c, 8'h7c, 8'h7c, 8'h7b,
    8'h7b, 8'h7b, 8'h7b, 8'h7b, 8'h7b, 8'h7b, 8'h7a, 8'h7a,
    8'h7a, 8'h7a, 8'h7a, 8'h7a, 8'h7a, 8'h79, 8'h79, 8'h79,
    8'h79, 8'h79, 8'h79, 8'h79, 8'h78, 8'h78, 8'h78, 8'h78,
    8'h78, 8'h78, 8'h78, 8'h78, 8'h77, 8'h77, 8'h77, 8'h77,
    8'h77, 8'h77, 8'h77, 8'h77, 8'h76, 8'h76, 8'h76, 8'h76,
    8'h76, 8'h76, 8'h76, 8'h76, 8'h75, 8'h75, 8'h75, 8'h75,
    8'h75, 8'h75, 8'h75, 8'h75, 8'h74, 8'h74, 8'h74, 8'h74,
    8'h74, 8'h74, 8'h74, 8'h74, 8'h74, 8'h73, 8'h73, 8'h73,
    8'h73, 8'h73, 8'h73, 8'h73, 8'h73, 8'h73, 8'h72, 8'h72,
    8'h72, 8'h72, 8'h72, 8'h72, 8'h72, 8'h72, 8'h72, 8'h71,
    8'h71, 8'h71, 8'h71, 8'h71, 8'h71, 8'h71, 8'h71, 8'h71,
    8'h71, 8'h70, 8'h70, 8'h70, 8'h70, 8'h70, 8'h70, 8'h70,
    8'h70, 8'h70, 8'h70, 8'h6f, 8'h6f, 8'h6f, 8'h6f, 8'h6f,
    8'h6f, 8'h6f, 8'h6f, 8'h6f, 8'h6f, 8'h6e, 8'h6e, 8'h6e,
    8'h6e, 8'h6e, 8'h6e, 8'h6e, 8'h6e, 8'h6e, 8'h6e, 8'h6e,
    8'h6d, 8'h6d, 8'h6d, 8'h6d, 8'h6d, 8'h6d, 8'h6d, 8'h6d,
    8'h6d, 8'h6d, 8'h6d, 8'h6c, 8'h6c, 8'h6c, 8'h6c, 8'h6c,
    8'h6c, 8'h6c, 8'h6c, 8'h6c, 8'h6c, 8'h6c, 8'h6c, 8'h6b,
    8'h6b, 8'h6b, 8'h6b, 8'h6b, 8'h6b, 8'h6b, 8'h6b, 8'h6b,
    8'h6b, 8'h6b, 8'h6b, 8'h6a, 8'h6a, 8'h6a, 8'h6a, 8'h6a,
    8'h6a, 8'h6a, 8'h6a, 8'h6a, 8'h6a, 8'h6a, 8'h6a, 8'h69,
    8'h69, 8'h69, 8'h69, 8'h69, 8'h69, 8'h69, 8'h69, 8'h69,
    8'h69, 8'h69, 8'h69, 8'h69, 8'h68, 8'h68, 8'h68, 8'h68,
    8'h68, 8'h68, 8'h68, 8'h68, 8'h68, 8'h68, 8'h68, 8'h68,
    8'h68, 8'h67, 8'h67, 8'h67, 8'h67, 8'h67, 8'h67, 8'h67,
    8'h67, 8'h67, 8'h67, 8'h67, 8'h67, 8'h67, 8'h67, 8'h66,
    8'h66, 8'h66, 8'h66, 8'h66, 8'h66, 8'h66, 8'h66, 8'h66,
    8'h66, 8'h66, 8'h66, 8'h66, 8'h66, 8'h66, 8'h65, 8'h65,
    8'h65, 8'h65, 8'h65, 8'h65, 8'h65, 8'h65, 8'h65, 8'h65
  };

  assign qtc_factor = QTC_FACTOR_TABLE[{~interval, 3'd0}+:8];
endmodule

`default_nettype wire
