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
`ifdef ECG_TABLES_AS_CASE
  reg [15:0] threshold_word;
  assign threshold = threshold_word;
  always @*
    case ({wave})
      0: threshold_word = 16'hb1e0; 1: threshold_word = 16'hfe97; 2: threshold_word = 16'hff9c;
      default: threshold_word = 16'hff9c;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [4*16-1:0] THRESHOLD_TABLE = {
    16'hb1e0, 16'hfe97, 16'hff9c,
    {1{16'hff9c}}
  };

  assign threshold = THRESHOLD_TABLE[{~wave, 4'd0}+:16];
`endif

`ifdef ECG_TABLES_AS_CASE
  reg [23:0] weights_word;
  assign weights = weights_word;
  always @*
    case ({wave, row})
      0: weights_word = 24'h42b93; 1: weights_word = 24'hbfd07; 2: weights_word = 24'hdc6dfa; 3: weights_word = 24'hf57d75;
      4: weights_word = 24'h31ff3a; 5: weights_word = 24'h514148; 6: weights_word = 24'h5cb3ce; 7: weights_word = 24'h2fe487;
      8: weights_word = 24'hff6340; 9: weights_word = 24'hffe23c; 10: weights_word = 24'h184f3d; 11: weights_word = 24'h183fc0;
      12: weights_word = 24'h17c13e; 13: weights_word = 24'hffc17d; 14: weights_word = 24'h2f81; 15: weights_word = 24'h281d49;
      16: weights_word = 24'h800f8; 17: weights_word = 24'hfc3f3e; 18: weights_word = 24'hffdec4; 19: weights_word = 24'h7ef04;
      20: weights_word = 24'hc2fb9; 21: weights_word = 24'h10fa; 22: weights_word = 24'hf3e3fb; 23: weights_word = 24'hfbf37a;
      24: weights_word = 24'h182342; 25: weights_word = 24'h1bf34e; 26: weights_word = 24'hebd34b; 27: weights_word = 24'hd44300;
      28: weights_word = 24'he8d33f; 29: weights_word = 24'h91280; 30: weights_word = 24'h25b141; 31: weights_word = 24'h75f00a;
      32: weights_word = 24'hbcf0a; 33: weights_word = 24'h3f2bc; 34: weights_word = 24'hf8a084; 35: weights_word = 24'h2befc0;
      36: weights_word = 24'h7f002; 37: weights_word = 24'h1040fa; 38: weights_word = 24'hfdfbf; 39: weights_word = 24'hfc4f45;
      40: weights_word = 24'hf82042; 41: weights_word = 24'he800bd; 42: weights_word = 24'hc00f8; 43: weights_word = 24'h4107c;
      44: weights_word = 24'h23903f; 45: weights_word = 24'hcd081; 46: weights_word = 24'h4f04; 47: weights_word = 24'h2430b5;
      48: weights_word = 24'h17e0fd; 49: weights_word = 24'he7ccc0; 50: weights_word = 24'hefbfba; 51: weights_word = 24'h2fb084;
      52: weights_word = 24'h247003; 53: weights_word = 24'hf00045; 54: weights_word = 24'h48107; 55: weights_word = 24'h2ffe;
      56: weights_word = 24'h10203c; 57: weights_word = 24'hec4fc0; 58: weights_word = 24'h7bfc2; 59: weights_word = 24'hf7e00b;
      60: weights_word = 24'hd7a2be; 61: weights_word = 24'hec8ffd; 62: weights_word = 24'h301d3d; 63: weights_word = 24'hf7c0c2;
      64: weights_word = 24'hfbdf03; 65: weights_word = 24'hbfefb; 66: weights_word = 24'h3bf82; 67: weights_word = 24'h400bf;
      68: weights_word = 24'h42e01; 69: weights_word = 24'h33f108; 70: weights_word = 24'he89f05; 71: weights_word = 24'h37203f;
      72: weights_word = 24'hc11bc; 73: weights_word = 24'hfc1d3e; 74: weights_word = 24'h7cefd; 75: weights_word = 24'h181bbe;
      76: weights_word = 24'h83083; 77: weights_word = 24'h30c4; 78: weights_word = 24'h141e45; 79: weights_word = 24'hf84001;
      80: weights_word = 24'h7ef3c; 81: weights_word = 24'hfffec7; 82: weights_word = 24'h780bc; 83: weights_word = 24'h101042;
      84: weights_word = 24'hec1000; 85: weights_word = 24'hf39f80; 86: weights_word = 24'h10ca; 87: weights_word = 24'h1802c0;
      88: weights_word = 24'hf070c0; 89: weights_word = 24'h2feec1; 90: weights_word = 24'hb8001; 91: weights_word = 24'hbd1c5;
      92: weights_word = 24'hffef3d; 93: weights_word = 24'hf7f041; 94: weights_word = 24'he3de46; 95: weights_word = 24'hf8017e;
      96: weights_word = 24'hf45082; 97: weights_word = 24'hc2; 98: weights_word = 24'h181e83; 99: weights_word = 24'hf800fe;
      100: weights_word = 24'h1be041; 101: weights_word = 24'h3b201; 102: weights_word = 24'h5e43; 103: weights_word = 24'h7339;
      104: weights_word = 24'h80b8; 105: weights_word = 24'h11ef7; 106: weights_word = 24'h36ff3; 107: weights_word = 24'h4bbf;
      108: weights_word = 24'h1f3; 109: weights_word = 24'h3c386; 110: weights_word = 24'h2108d; 111: weights_word = 24'h36f7e;
      112: weights_word = 24'h7cfe; 113: weights_word = 24'h0; 114: weights_word = 24'h0; 115: weights_word = 24'h0;
      116: weights_word = 24'h0; 117: weights_word = 24'h0; 118: weights_word = 24'h0; 119: weights_word = 24'h0;
      120: weights_word = 24'h0; 121: weights_word = 24'h0; 122: weights_word = 24'h0; 123: weights_word = 24'h0;
      124: weights_word = 24'h0; 125: weights_word = 24'h0; 126: weights_word = 24'h0; 127: weights_word = 24'h0;
      128: weights_word = 24'h2bab9; 129: weights_word = 24'h2c9bd; 130: weights_word = 24'hef8943; 131: weights_word = 24'hc3fa43;
      132: weights_word = 24'h949ec7; 133: weights_word = 24'hf8e10c; 134: weights_word = 24'h7d815a; 135: weights_word = 24'h55f1d9;
      136: weights_word = 24'hf8e3fa; 137: weights_word = 24'hff82ab; 138: weights_word = 24'h3d1fb; 139: weights_word = 24'hefe1fe;
      140: weights_word = 24'h7b27b; 141: weights_word = 24'h81281; 142: weights_word = 24'h3d27f; 143: weights_word = 24'h3f27e;
      144: weights_word = 24'hdfdf38; 145: weights_word = 24'hd3ff36; 146: weights_word = 24'hcffff9; 147: weights_word = 24'hdfff2f;
      148: weights_word = 24'hf01ead; 149: weights_word = 24'hfbcfb5; 150: weights_word = 24'heffeec; 151: weights_word = 24'he44122;
      152: weights_word = 24'hb7674; 153: weights_word = 24'hfae740; 154: weights_word = 24'he0747c; 155: weights_word = 24'he1e23d;
      156: weights_word = 24'hd9a03e; 157: weights_word = 24'hdcbfff; 158: weights_word = 24'h100041; 159: weights_word = 24'h20007f;
      160: weights_word = 24'hfbefc6; 161: weights_word = 24'hfc433e; 162: weights_word = 24'hfcb07c; 163: weights_word = 24'h201078;
      164: weights_word = 24'h142f43; 165: weights_word = 24'h17dfc2; 166: weights_word = 24'hebff3e; 167: weights_word = 24'hf00e86;
      168: weights_word = 24'h27cf3f; 169: weights_word = 24'h145f40; 170: weights_word = 24'hbdefc; 171: weights_word = 24'h143f80;
      172: weights_word = 24'hf03f7d; 173: weights_word = 24'he47ec4; 174: weights_word = 24'h79d7a; 175: weights_word = 24'he3913a;
      176: weights_word = 24'h13bf3f; 177: weights_word = 24'hf84ec7; 178: weights_word = 24'h1421bf; 179: weights_word = 24'hf3d17d;
      180: weights_word = 24'hf8ceed; 181: weights_word = 24'h1bf1bc; 182: weights_word = 24'h86104; 183: weights_word = 24'hfba07f;
      184: weights_word = 24'hf44ec6; 185: weights_word = 24'h40fc3; 186: weights_word = 24'hf7cf00; 187: weights_word = 24'hf84e05;
      188: weights_word = 24'hfc8142; 189: weights_word = 24'h4907d; 190: weights_word = 24'h2befff; 191: weights_word = 24'hf4104;
      192: weights_word = 24'hc4ec7; 193: weights_word = 24'hff082; 194: weights_word = 24'h80005; 195: weights_word = 24'hfbe0f5;
      196: weights_word = 24'h2fdf04; 197: weights_word = 24'hf01009; 198: weights_word = 24'h1fcb; 199: weights_word = 24'hefe33e;
      200: weights_word = 24'h23cdbc; 201: weights_word = 24'h7dc84; 202: weights_word = 24'hd43efd; 203: weights_word = 24'h3071c3;
      204: weights_word = 24'h10017f; 205: weights_word = 24'h8b08a; 206: weights_word = 24'hf431be; 207: weights_word = 24'h10203f;
      208: weights_word = 24'hec21f8; 209: weights_word = 24'hfff03e; 210: weights_word = 24'hfc1eff; 211: weights_word = 24'hf41100;
      212: weights_word = 24'hec207a; 213: weights_word = 24'hfc403f; 214: weights_word = 24'h43c04b; 215: weights_word = 24'h82176;
      216: weights_word = 24'hf8a07d; 217: weights_word = 24'h236043; 218: weights_word = 24'hf8327b; 219: weights_word = 24'h3cfc7;
      220: weights_word = 24'hfc4084; 221: weights_word = 24'h17edbb; 222: weights_word = 24'h1c5280; 223: weights_word = 24'h338f7c;
      224: weights_word = 24'hfc3000; 225: weights_word = 24'h1440f9; 226: weights_word = 24'h533fa; 227: weights_word = 24'h148ebb;
      228: weights_word = 24'hc40c4; 229: weights_word = 24'h31071; 230: weights_word = 24'h3f1b5; 231: weights_word = 24'h5efe;
      232: weights_word = 24'h3eb3b; 233: weights_word = 24'h30fc0; 234: weights_word = 24'h3e30f; 235: weights_word = 24'h39c45;
      236: weights_word = 24'h3907e; 237: weights_word = 24'ha2c2; 238: weights_word = 24'h3b208; 239: weights_word = 24'h3504a;
      240: weights_word = 24'h2ea8; 241: weights_word = 24'h0; 242: weights_word = 24'h0; 243: weights_word = 24'h0;
      244: weights_word = 24'h0; 245: weights_word = 24'h0; 246: weights_word = 24'h0; 247: weights_word = 24'h0;
      248: weights_word = 24'h0; 249: weights_word = 24'h0; 250: weights_word = 24'h0; 251: weights_word = 24'h0;
      252: weights_word = 24'h0; 253: weights_word = 24'h0; 254: weights_word = 24'h0; 255: weights_word = 24'h0;
      256: weights_word = 24'hfc1d46; 257: weights_word = 24'h3fd87; 258: weights_word = 24'hfffdc1; 259: weights_word = 24'hfc3e3f;
      260: weights_word = 24'hf93dba; 261: weights_word = 24'hf1908c; 262: weights_word = 24'h41a3cf; 263: weights_word = 24'h7c72a8;
      264: weights_word = 24'he7a200; 265: weights_word = 24'h36dc3; 266: weights_word = 24'h38d83; 267: weights_word = 24'h40db4;
      268: weights_word = 24'hefeefd; 269: weights_word = 24'hbef81; 270: weights_word = 24'h3ef41; 271: weights_word = 24'hffb03c;
      272: weights_word = 24'hff5004; 273: weights_word = 24'h4003; 274: weights_word = 24'hfc2008; 275: weights_word = 24'h3c041;
      276: weights_word = 24'hf3fe75; 277: weights_word = 24'h7ddb6; 278: weights_word = 24'h1c0e61; 279: weights_word = 24'h7d7b1;
      280: weights_word = 24'he0047e; 281: weights_word = 24'h94b442; 282: weights_word = 24'h946281; 283: weights_word = 24'hd07180;
      284: weights_word = 24'h8b0c7; 285: weights_word = 24'h8e045; 286: weights_word = 24'h10d07f; 287: weights_word = 24'h1d403e;
      288: weights_word = 24'hec2fc5; 289: weights_word = 24'h411fd; 290: weights_word = 24'hf850fe; 291: weights_word = 24'h2bf07d;
      292: weights_word = 24'hff9082; 293: weights_word = 24'h7fc42; 294: weights_word = 24'h3f040; 295: weights_word = 24'h13ffbf;
      296: weights_word = 24'h7efbd; 297: weights_word = 24'hf7e042; 298: weights_word = 24'h40fc1; 299: weights_word = 24'hfc30c1;
      300: weights_word = 24'hf44f7d; 301: weights_word = 24'he03d0b; 302: weights_word = 24'h3743f; 303: weights_word = 24'hb6f00;
      304: weights_word = 24'h39fcb; 305: weights_word = 24'h13a; 306: weights_word = 24'h13b0c1; 307: weights_word = 24'h35037;
      308: weights_word = 24'hdf9f06; 309: weights_word = 24'h200e43; 310: weights_word = 24'h1c9fc5; 311: weights_word = 24'hfff13d;
      312: weights_word = 24'hefb142; 313: weights_word = 24'h185f45; 314: weights_word = 24'h3f44; 315: weights_word = 24'h4fc8;
      316: weights_word = 24'hfc7243; 317: weights_word = 24'hbf80; 318: weights_word = 24'h240083; 319: weights_word = 24'hbd143;
      320: weights_word = 24'hf81f86; 321: weights_word = 24'h3ffd; 322: weights_word = 24'h1c103a; 323: weights_word = 24'hf80fc;
      324: weights_word = 24'hf4e401; 325: weights_word = 24'hfffd3e; 326: weights_word = 24'hc9207; 327: weights_word = 24'he48045;
      328: weights_word = 24'h36affa; 329: weights_word = 24'hec2e41; 330: weights_word = 24'h143f84; 331: weights_word = 24'h301eca;
      332: weights_word = 24'hf421c1; 333: weights_word = 24'h147188; 334: weights_word = 24'he45042; 335: weights_word = 24'h3e0c0;
      336: weights_word = 24'h4403f; 337: weights_word = 24'h17e041; 338: weights_word = 24'h40043; 339: weights_word = 24'h1c00be;
      340: weights_word = 24'h7cf40; 341: weights_word = 24'hd41fc0; 342: weights_word = 24'hf44109; 343: weights_word = 24'hf8227f;
      344: weights_word = 24'h2070bf; 345: weights_word = 24'h37042; 346: weights_word = 24'h13af08; 347: weights_word = 24'hfbaf80;
      348: weights_word = 24'h1fd1b9; 349: weights_word = 24'hbc41b9; 350: weights_word = 24'h287ff9; 351: weights_word = 24'h2bbe46;
      352: weights_word = 24'hefe143; 353: weights_word = 24'hfbc047; 354: weights_word = 24'he0e346; 355: weights_word = 24'hfbf7c;
      356: weights_word = 24'h89107; 357: weights_word = 24'h3efb3; 358: weights_word = 24'h4cf6; 359: weights_word = 24'ha131;
      360: weights_word = 24'h3d86; 361: weights_word = 24'h3a302; 362: weights_word = 24'h2f87; 363: weights_word = 24'h3dc84;
      364: weights_word = 24'h3c001; 365: weights_word = 24'h39fc1; 366: weights_word = 24'h39140; 367: weights_word = 24'h35e8c;
      368: weights_word = 24'h36ac0; 369: weights_word = 24'h0; 370: weights_word = 24'h0; 371: weights_word = 24'h0;
      372: weights_word = 24'h0; 373: weights_word = 24'h0; 374: weights_word = 24'h0; 375: weights_word = 24'h0;
      376: weights_word = 24'h0; 377: weights_word = 24'h0; 378: weights_word = 24'h0; 379: weights_word = 24'h0;
      380: weights_word = 24'h0; 381: weights_word = 24'h0; 382: weights_word = 24'h0; 383: weights_word = 24'h0;
      default: weights_word = 24'h0;
    endcase
`else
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
`endif

`ifdef ECG_TABLES_AS_CASE
  reg [7:0] qtc_factor_word;
  assign qtc_factor = qtc_factor_word;
  always @*
    case ({interval})
      0: qtc_factor_word = 8'hff; 1: qtc_factor_word = 8'hff; 2: qtc_factor_word = 8'hff; 3: qtc_factor_word = 8'hff;
      4: qtc_factor_word = 8'hff; 5: qtc_factor_word = 8'hff; 6: qtc_factor_word = 8'hff; 7: qtc_factor_word = 8'hff;
      8: qtc_factor_word = 8'hff; 9: qtc_factor_word = 8'hff; 10: qtc_factor_word = 8'hff; 11: qtc_factor_word = 8'hff;
      12: qtc_factor_word = 8'hff; 13: qtc_factor_word = 8'hff; 14: qtc_factor_word = 8'hff; 15: qtc_factor_word = 8'hff;
      16: qtc_factor_word = 8'hff; 17: qtc_factor_word = 8'hff; 18: qtc_factor_word = 8'hff; 19: qtc_factor_word = 8'hff;
      20: qtc_factor_word = 8'hff; 21: qtc_factor_word = 8'hff; 22: qtc_factor_word = 8'hff; 23: qtc_factor_word = 8'hff;
      24: qtc_factor_word = 8'hff; 25: qtc_factor_word = 8'hff; 26: qtc_factor_word = 8'hff; 27: qtc_factor_word = 8'hff;
      28: qtc_factor_word = 8'hff; 29: qtc_factor_word = 8'hff; 30: qtc_factor_word = 8'hff; 31: qtc_factor_word = 8'hff;
      32: qtc_factor_word = 8'hfe; 33: qtc_factor_word = 8'hfb; 34: qtc_factor_word = 8'hf9; 35: qtc_factor_word = 8'hf7;
      36: qtc_factor_word = 8'hf4; 37: qtc_factor_word = 8'hf2; 38: qtc_factor_word = 8'hf0; 39: qtc_factor_word = 8'hee;
      40: qtc_factor_word = 8'hec; 41: qtc_factor_word = 8'hea; 42: qtc_factor_word = 8'he8; 43: qtc_factor_word = 8'he6;
      44: qtc_factor_word = 8'he4; 45: qtc_factor_word = 8'he3; 46: qtc_factor_word = 8'he1; 47: qtc_factor_word = 8'hdf;
      48: qtc_factor_word = 8'hde; 49: qtc_factor_word = 8'hdc; 50: qtc_factor_word = 8'hdb; 51: qtc_factor_word = 8'hd9;
      52: qtc_factor_word = 8'hd8; 53: qtc_factor_word = 8'hd7; 54: qtc_factor_word = 8'hd5; 55: qtc_factor_word = 8'hd4;
      56: qtc_factor_word = 8'hd3; 57: qtc_factor_word = 8'hd2; 58: qtc_factor_word = 8'hd0; 59: qtc_factor_word = 8'hcf;
      60: qtc_factor_word = 8'hce; 61: qtc_factor_word = 8'hcd; 62: qtc_factor_word = 8'hcc; 63: qtc_factor_word = 8'hcb;
      64: qtc_factor_word = 8'hca; 65: qtc_factor_word = 8'hc9; 66: qtc_factor_word = 8'hc8; 67: qtc_factor_word = 8'hc7;
      68: qtc_factor_word = 8'hc6; 69: qtc_factor_word = 8'hc5; 70: qtc_factor_word = 8'hc4; 71: qtc_factor_word = 8'hc3;
      72: qtc_factor_word = 8'hc2; 73: qtc_factor_word = 8'hc1; 74: qtc_factor_word = 8'hc0; 75: qtc_factor_word = 8'hbf;
      76: qtc_factor_word = 8'hbe; 77: qtc_factor_word = 8'hbe; 78: qtc_factor_word = 8'hbd; 79: qtc_factor_word = 8'hbc;
      80: qtc_factor_word = 8'hbb; 81: qtc_factor_word = 8'hba; 82: qtc_factor_word = 8'hba; 83: qtc_factor_word = 8'hb9;
      84: qtc_factor_word = 8'hb8; 85: qtc_factor_word = 8'hb7; 86: qtc_factor_word = 8'hb7; 87: qtc_factor_word = 8'hb6;
      88: qtc_factor_word = 8'hb5; 89: qtc_factor_word = 8'hb5; 90: qtc_factor_word = 8'hb4; 91: qtc_factor_word = 8'hb3;
      92: qtc_factor_word = 8'hb3; 93: qtc_factor_word = 8'hb2; 94: qtc_factor_word = 8'hb1; 95: qtc_factor_word = 8'hb1;
      96: qtc_factor_word = 8'hb0; 97: qtc_factor_word = 8'haf; 98: qtc_factor_word = 8'haf; 99: qtc_factor_word = 8'hae;
      100: qtc_factor_word = 8'hae; 101: qtc_factor_word = 8'had; 102: qtc_factor_word = 8'had; 103: qtc_factor_word = 8'hac;
      104: qtc_factor_word = 8'hab; 105: qtc_factor_word = 8'hab; 106: qtc_factor_word = 8'haa; 107: qtc_factor_word = 8'haa;
      108: qtc_factor_word = 8'ha9; 109: qtc_factor_word = 8'ha9; 110: qtc_factor_word = 8'ha8; 111: qtc_factor_word = 8'ha8;
      112: qtc_factor_word = 8'ha7; 113: qtc_factor_word = 8'ha7; 114: qtc_factor_word = 8'ha6; 115: qtc_factor_word = 8'ha6;
      116: qtc_factor_word = 8'ha5; 117: qtc_factor_word = 8'ha5; 118: qtc_factor_word = 8'ha4; 119: qtc_factor_word = 8'ha4;
      120: qtc_factor_word = 8'ha3; 121: qtc_factor_word = 8'ha3; 122: qtc_factor_word = 8'ha3; 123: qtc_factor_word = 8'ha2;
      124: qtc_factor_word = 8'ha2; 125: qtc_factor_word = 8'ha1; 126: qtc_factor_word = 8'ha1; 127: qtc_factor_word = 8'ha0;
      128: qtc_factor_word = 8'ha0; 129: qtc_factor_word = 8'ha0; 130: qtc_factor_word = 8'h9f; 131: qtc_factor_word = 8'h9f;
      132: qtc_factor_word = 8'h9e; 133: qtc_factor_word = 8'h9e; 134: qtc_factor_word = 8'h9e; 135: qtc_factor_word = 8'h9d;
      136: qtc_factor_word = 8'h9d; 137: qtc_factor_word = 8'h9c; 138: qtc_factor_word = 8'h9c; 139: qtc_factor_word = 8'h9c;
      140: qtc_factor_word = 8'h9b; 141: qtc_factor_word = 8'h9b; 142: qtc_factor_word = 8'h9b; 143: qtc_factor_word = 8'h9a;
      144: qtc_factor_word = 8'h9a; 145: qtc_factor_word = 8'h99; 146: qtc_factor_word = 8'h99; 147: qtc_factor_word = 8'h99;
      148: qtc_factor_word = 8'h98; 149: qtc_factor_word = 8'h98; 150: qtc_factor_word = 8'h98; 151: qtc_factor_word = 8'h97;
      152: qtc_factor_word = 8'h97; 153: qtc_factor_word = 8'h97; 154: qtc_factor_word = 8'h96; 155: qtc_factor_word = 8'h96;
      156: qtc_factor_word = 8'h96; 157: qtc_factor_word = 8'h95; 158: qtc_factor_word = 8'h95; 159: qtc_factor_word = 8'h95;
      160: qtc_factor_word = 8'h95; 161: qtc_factor_word = 8'h94; 162: qtc_factor_word = 8'h94; 163: qtc_factor_word = 8'h94;
      164: qtc_factor_word = 8'h93; 165: qtc_factor_word = 8'h93; 166: qtc_factor_word = 8'h93; 167: qtc_factor_word = 8'h92;
      168: qtc_factor_word = 8'h92; 169: qtc_factor_word = 8'h92; 170: qtc_factor_word = 8'h92; 171: qtc_factor_word = 8'h91;
      172: qtc_factor_word = 8'h91; 173: qtc_factor_word = 8'h91; 174: qtc_factor_word = 8'h90; 175: qtc_factor_word = 8'h90;
      176: qtc_factor_word = 8'h90; 177: qtc_factor_word = 8'h90; 178: qtc_factor_word = 8'h8f; 179: qtc_factor_word = 8'h8f;
      180: qtc_factor_word = 8'h8f; 181: qtc_factor_word = 8'h8f; 182: qtc_factor_word = 8'h8e; 183: qtc_factor_word = 8'h8e;
      184: qtc_factor_word = 8'h8e; 185: qtc_factor_word = 8'h8e; 186: qtc_factor_word = 8'h8d; 187: qtc_factor_word = 8'h8d;
      188: qtc_factor_word = 8'h8d; 189: qtc_factor_word = 8'h8d; 190: qtc_factor_word = 8'h8c; 191: qtc_factor_word = 8'h8c;
      192: qtc_factor_word = 8'h8c; 193: qtc_factor_word = 8'h8c; 194: qtc_factor_word = 8'h8b; 195: qtc_factor_word = 8'h8b;
      196: qtc_factor_word = 8'h8b; 197: qtc_factor_word = 8'h8b; 198: qtc_factor_word = 8'h8a; 199: qtc_factor_word = 8'h8a;
      200: qtc_factor_word = 8'h8a; 201: qtc_factor_word = 8'h8a; 202: qtc_factor_word = 8'h89; 203: qtc_factor_word = 8'h89;
      204: qtc_factor_word = 8'h89; 205: qtc_factor_word = 8'h89; 206: qtc_factor_word = 8'h89; 207: qtc_factor_word = 8'h88;
      208: qtc_factor_word = 8'h88; 209: qtc_factor_word = 8'h88; 210: qtc_factor_word = 8'h88; 211: qtc_factor_word = 8'h87;
      212: qtc_factor_word = 8'h87; 213: qtc_factor_word = 8'h87; 214: qtc_factor_word = 8'h87; 215: qtc_factor_word = 8'h87;
      216: qtc_factor_word = 8'h86; 217: qtc_factor_word = 8'h86; 218: qtc_factor_word = 8'h86; 219: qtc_factor_word = 8'h86;
      220: qtc_factor_word = 8'h86; 221: qtc_factor_word = 8'h85; 222: qtc_factor_word = 8'h85; 223: qtc_factor_word = 8'h85;
      224: qtc_factor_word = 8'h85; 225: qtc_factor_word = 8'h85; 226: qtc_factor_word = 8'h84; 227: qtc_factor_word = 8'h84;
      228: qtc_factor_word = 8'h84; 229: qtc_factor_word = 8'h84; 230: qtc_factor_word = 8'h84; 231: qtc_factor_word = 8'h83;
      232: qtc_factor_word = 8'h83; 233: qtc_factor_word = 8'h83; 234: qtc_factor_word = 8'h83; 235: qtc_factor_word = 8'h83;
      236: qtc_factor_word = 8'h82; 237: qtc_factor_word = 8'h82; 238: qtc_factor_word = 8'h82; 239: qtc_factor_word = 8'h82;
      240: qtc_factor_word = 8'h82; 241: qtc_factor_word = 8'h82; 242: qtc_factor_word = 8'h81; 243: qtc_factor_word = 8'h81;
      244: qtc_factor_word = 8'h81; 245: qtc_factor_word = 8'h81; 246: qtc_factor_word = 8'h81; 247: qtc_factor_word = 8'h81;
      248: qtc_factor_word = 8'h80; 249: qtc_factor_word = 8'h80; 250: qtc_factor_word = 8'h80; 251: qtc_factor_word = 8'h80;
      252: qtc_factor_word = 8'h80; 253: qtc_factor_word = 8'h7f; 254: qtc_factor_word = 8'h7f; 255: qtc_factor_word = 8'h7f;
      256: qtc_factor_word = 8'h7f; 257: qtc_factor_word = 8'h7f; 258: qtc_factor_word = 8'h7f; 259: qtc_factor_word = 8'h7e;
      260: qtc_factor_word = 8'h7e; 261: qtc_factor_word = 8'h7e; 262: qtc_factor_word = 8'h7e; 263: qtc_factor_word = 8'h7e;
      264: qtc_factor_word = 8'h7e; 265: qtc_factor_word = 8'h7e; 266: qtc_factor_word = 8'h7d; 267: qtc_factor_word = 8'h7d;
      268: qtc_factor_word = 8'h7d; 269: qtc_factor_word = 8'h7d; 270: qtc_factor_word = 8'h7d; 271: qtc_factor_word = 8'h7d;
      272: qtc_factor_word = 8'h7c; 273: qtc_factor_word = 8'h7c; 274: qtc_factor_word = 8'h7c; 275: qtc_factor_word = 8'h7c;
      276: qtc_factor_word = 8'h7c; 277: qtc_factor_word = 8'h7c; 278: qtc_factor_word = 8'h7c; 279: qtc_factor_word = 8'h7b;
      280: qtc_factor_word = 8'h7b; 281: qtc_factor_word = 8'h7b; 282: qtc_factor_word = 8'h7b; 283: qtc_factor_word = 8'h7b;
      284: qtc_factor_word = 8'h7b; 285: qtc_factor_word = 8'h7b; 286: qtc_factor_word = 8'h7a; 287: qtc_factor_word = 8'h7a;
      288: qtc_factor_word = 8'h7a; 289: qtc_factor_word = 8'h7a; 290: qtc_factor_word = 8'h7a; 291: qtc_factor_word = 8'h7a;
      292: qtc_factor_word = 8'h7a; 293: qtc_factor_word = 8'h79; 294: qtc_factor_word = 8'h79; 295: qtc_factor_word = 8'h79;
      296: qtc_factor_word = 8'h79; 297: qtc_factor_word = 8'h79; 298: qtc_factor_word = 8'h79; 299: qtc_factor_word = 8'h79;
      300: qtc_factor_word = 8'h78; 301: qtc_factor_word = 8'h78; 302: qtc_factor_word = 8'h78; 303: qtc_factor_word = 8'h78;
      304: qtc_factor_word = 8'h78; 305: qtc_factor_word = 8'h78; 306: qtc_factor_word = 8'h78; 307: qtc_factor_word = 8'h78;
      308: qtc_factor_word = 8'h77; 309: qtc_factor_word = 8'h77; 310: qtc_factor_word = 8'h77; 311: qtc_factor_word = 8'h77;
      312: qtc_factor_word = 8'h77; 313: qtc_factor_word = 8'h77; 314: qtc_factor_word = 8'h77; 315: qtc_factor_word = 8'h77;
      316: qtc_factor_word = 8'h76; 317: qtc_factor_word = 8'h76; 318: qtc_factor_word = 8'h76; 319: qtc_factor_word = 8'h76;
      320: qtc_factor_word = 8'h76; 321: qtc_factor_word = 8'h76; 322: qtc_factor_word = 8'h76; 323: qtc_factor_word = 8'h76;
      324: qtc_factor_word = 8'h75; 325: qtc_factor_word = 8'h75; 326: qtc_factor_word = 8'h75; 327: qtc_factor_word = 8'h75;
      328: qtc_factor_word = 8'h75; 329: qtc_factor_word = 8'h75; 330: qtc_factor_word = 8'h75; 331: qtc_factor_word = 8'h75;
      332: qtc_factor_word = 8'h74; 333: qtc_factor_word = 8'h74; 334: qtc_factor_word = 8'h74; 335: qtc_factor_word = 8'h74;
      336: qtc_factor_word = 8'h74; 337: qtc_factor_word = 8'h74; 338: qtc_factor_word = 8'h74; 339: qtc_factor_word = 8'h74;
      340: qtc_factor_word = 8'h74; 341: qtc_factor_word = 8'h73; 342: qtc_factor_word = 8'h73; 343: qtc_factor_word = 8'h73;
      344: qtc_factor_word = 8'h73; 345: qtc_factor_word = 8'h73; 346: qtc_factor_word = 8'h73; 347: qtc_factor_word = 8'h73;
      348: qtc_factor_word = 8'h73; 349: qtc_factor_word = 8'h73; 350: qtc_factor_word = 8'h72; 351: qtc_factor_word = 8'h72;
      352: qtc_factor_word = 8'h72; 353: qtc_factor_word = 8'h72; 354: qtc_factor_word = 8'h72; 355: qtc_factor_word = 8'h72;
      356: qtc_factor_word = 8'h72; 357: qtc_factor_word = 8'h72; 358: qtc_factor_word = 8'h72; 359: qtc_factor_word = 8'h71;
      360: qtc_factor_word = 8'h71; 361: qtc_factor_word = 8'h71; 362: qtc_factor_word = 8'h71; 363: qtc_factor_word = 8'h71;
      364: qtc_factor_word = 8'h71; 365: qtc_factor_word = 8'h71; 366: qtc_factor_word = 8'h71; 367: qtc_factor_word = 8'h71;
      368: qtc_factor_word = 8'h71; 369: qtc_factor_word = 8'h70; 370: qtc_factor_word = 8'h70; 371: qtc_factor_word = 8'h70;
      372: qtc_factor_word = 8'h70; 373: qtc_factor_word = 8'h70; 374: qtc_factor_word = 8'h70; 375: qtc_factor_word = 8'h70;
      376: qtc_factor_word = 8'h70; 377: qtc_factor_word = 8'h70; 378: qtc_factor_word = 8'h70; 379: qtc_factor_word = 8'h6f;
      380: qtc_factor_word = 8'h6f; 381: qtc_factor_word = 8'h6f; 382: qtc_factor_word = 8'h6f; 383: qtc_factor_word = 8'h6f;
      384: qtc_factor_word = 8'h6f; 385: qtc_factor_word = 8'h6f; 386: qtc_factor_word = 8'h6f; 387: qtc_factor_word = 8'h6f;
      388: qtc_factor_word = 8'h6f; 389: qtc_factor_word = 8'h6e; 390: qtc_factor_word = 8'h6e; 391: qtc_factor_word = 8'h6e;
      392: qtc_factor_word = 8'h6e; 393: qtc_factor_word = 8'h6e; 394: qtc_factor_word = 8'h6e; 395: qtc_factor_word = 8'h6e;
      396: qtc_factor_word = 8'h6e; 397: qtc_factor_word = 8'h6e; 398: qtc_factor_word = 8'h6e; 399: qtc_factor_word = 8'h6e;
      400: qtc_factor_word = 8'h6d; 401: qtc_factor_word = 8'h6d; 402: qtc_factor_word = 8'h6d; 403: qtc_factor_word = 8'h6d;
      404: qtc_factor_word = 8'h6d; 405: qtc_factor_word = 8'h6d; 406: qtc_factor_word = 8'h6d; 407: qtc_factor_word = 8'h6d;
      408: qtc_factor_word = 8'h6d; 409: qtc_factor_word = 8'h6d; 410: qtc_factor_word = 8'h6d; 411: qtc_factor_word = 8'h6c;
      412: qtc_factor_word = 8'h6c; 413: qtc_factor_word = 8'h6c; 414: qtc_factor_word = 8'h6c; 415: qtc_factor_word = 8'h6c;
      416: qtc_factor_word = 8'h6c; 417: qtc_factor_word = 8'h6c; 418: qtc_factor_word = 8'h6c; 419: qtc_factor_word = 8'h6c;
      420: qtc_factor_word = 8'h6c; 421: qtc_factor_word = 8'h6c; 422: qtc_factor_word = 8'h6c; 423: qtc_factor_word = 8'h6b;
      424: qtc_factor_word = 8'h6b; 425: qtc_factor_word = 8'h6b; 426: qtc_factor_word = 8'h6b; 427: qtc_factor_word = 8'h6b;
      428: qtc_factor_word = 8'h6b; 429: qtc_factor_word = 8'h6b; 430: qtc_factor_word = 8'h6b; 431: qtc_factor_word = 8'h6b;
      432: qtc_factor_word = 8'h6b; 433: qtc_factor_word = 8'h6b; 434: qtc_factor_word = 8'h6b; 435: qtc_factor_word = 8'h6a;
      436: qtc_factor_word = 8'h6a; 437: qtc_factor_word = 8'h6a; 438: qtc_factor_word = 8'h6a; 439: qtc_factor_word = 8'h6a;
      440: qtc_factor_word = 8'h6a; 441: qtc_factor_word = 8'h6a; 442: qtc_factor_word = 8'h6a; 443: qtc_factor_word = 8'h6a;
      444: qtc_factor_word = 8'h6a; 445: qtc_factor_word = 8'h6a; 446: qtc_factor_word = 8'h6a; 447: qtc_factor_word = 8'h69;
      448: qtc_factor_word = 8'h69; 449: qtc_factor_word = 8'h69; 450: qtc_factor_word = 8'h69; 451: qtc_factor_word = 8'h69;
      452: qtc_factor_word = 8'h69; 453: qtc_factor_word = 8'h69; 454: qtc_factor_word = 8'h69; 455: qtc_factor_word = 8'h69;
      456: qtc_factor_word = 8'h69; 457: qtc_factor_word = 8'h69; 458: qtc_factor_word = 8'h69; 459: qtc_factor_word = 8'h69;
      460: qtc_factor_word = 8'h68; 461: qtc_factor_word = 8'h68; 462: qtc_factor_word = 8'h68; 463: qtc_factor_word = 8'h68;
      464: qtc_factor_word = 8'h68; 465: qtc_factor_word = 8'h68; 466: qtc_factor_word = 8'h68; 467: qtc_factor_word = 8'h68;
      468: qtc_factor_word = 8'h68; 469: qtc_factor_word = 8'h68; 470: qtc_factor_word = 8'h68; 471: qtc_factor_word = 8'h68;
      472: qtc_factor_word = 8'h68; 473: qtc_factor_word = 8'h67; 474: qtc_factor_word = 8'h67; 475: qtc_factor_word = 8'h67;
      476: qtc_factor_word = 8'h67; 477: qtc_factor_word = 8'h67; 478: qtc_factor_word = 8'h67; 479: qtc_factor_word = 8'h67;
      480: qtc_factor_word = 8'h67; 481: qtc_factor_word = 8'h67; 482: qtc_factor_word = 8'h67; 483: qtc_factor_word = 8'h67;
      484: qtc_factor_word = 8'h67; 485: qtc_factor_word = 8'h67; 486: qtc_factor_word = 8'h67; 487: qtc_factor_word = 8'h66;
      488: qtc_factor_word = 8'h66; 489: qtc_factor_word = 8'h66; 490: qtc_factor_word = 8'h66; 491: qtc_factor_word = 8'h66;
      492: qtc_factor_word = 8'h66; 493: qtc_factor_word = 8'h66; 494: qtc_factor_word = 8'h66; 495: qtc_factor_word = 8'h66;
      496: qtc_factor_word = 8'h66; 497: qtc_factor_word = 8'h66; 498: qtc_factor_word = 8'h66; 499: qtc_factor_word = 8'h66;
      500: qtc_factor_word = 8'h66; 501: qtc_factor_word = 8'h66; 502: qtc_factor_word = 8'h65; 503: qtc_factor_word = 8'h65;
      504: qtc_factor_word = 8'h65; 505: qtc_factor_word = 8'h65; 506: qtc_factor_word = 8'h65; 507: qtc_factor_word = 8'h65;
      508: qtc_factor_word = 8'h65; 509: qtc_factor_word = 8'h65; 510: qtc_factor_word = 8'h65; 511: qtc_factor_word = 8'h65;
      default: qtc_factor_word = 8'h0;
    endcase
`else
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
`endif
endmodule

`default_nettype wire
