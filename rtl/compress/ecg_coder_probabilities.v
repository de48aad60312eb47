// SPDX-License-Identifier: Apache-2.0
// The probability of each decision in a magnitude's length, for ecg_coder_arithmetic. The
// fourth and later decisions have a half. A line holds one band and activity.
// `make generate` writes it from models/compress/probabilities.py.
`default_nettype none

module ecg_coder_probabilities (
    input  wire [2:0] band,
    input  wire [2:0] activity,
    input  wire [1:0] beside,
    input  wire [1:0] decision,
    output wire [6:0] probability
);
  wire [20:0] all;

`ifdef ECG_TABLES_AS_CASE
  reg [20:0] all_word;
  assign all = all_word;
  always @*
    case ({band, activity, beside})
      0: all_word = 21'h3c7a7; 1: all_word = 21'h3c589; 2: all_word = 21'h24307; 3: all_word = 21'h3c6a6;
      4: all_word = 21'h3c583; 5: all_word = 21'h3c380; 6: all_word = 21'h24142; 7: all_word = 21'h3c381;
      8: all_word = 21'h3c482; 9: all_word = 21'h3c241; 10: all_word = 21'h20044; 11: all_word = 21'h30281;
      12: all_word = 21'h38341; 13: all_word = 21'h3c1c4; 14: all_word = 21'h121c8; 15: all_word = 21'h28143;
      16: all_word = 21'h10143; 17: all_word = 21'h100c9; 18: all_word = 21'h25cf; 19: all_word = 21'ha1c8;
      20: all_word = 21'h10e2c7; 21: all_word = 21'h10e2c9; 22: all_word = 21'h1266d1; 23: all_word = 21'h11e5ce;
      24: all_word = 21'h0; 25: all_word = 21'h0; 26: all_word = 21'h0; 27: all_word = 21'h0;
      28: all_word = 21'h0; 29: all_word = 21'h0; 30: all_word = 21'h0; 31: all_word = 21'h0;
      32: all_word = 21'h3c79f; 33: all_word = 21'h3c508; 34: all_word = 21'h20306; 35: all_word = 21'h3071a;
      36: all_word = 21'h3c485; 37: all_word = 21'h38301; 38: all_word = 21'h20141; 39: all_word = 21'h30384;
      40: all_word = 21'h30302; 41: all_word = 21'h2c1c2; 42: all_word = 21'h1a0c3; 43: all_word = 21'h20180;
      44: all_word = 21'h241c2; 45: all_word = 21'h20144; 46: all_word = 21'he146; 47: all_word = 21'h180c3;
      48: all_word = 21'h180c3; 49: all_word = 21'h1c044; 50: all_word = 21'ha247; 51: all_word = 21'h120c4;
      52: all_word = 21'h120c3; 53: all_word = 21'he145; 54: all_word = 21'h2349; 55: all_word = 21'ha146;
      56: all_word = 21'h0; 57: all_word = 21'h0; 58: all_word = 21'h0; 59: all_word = 21'h0;
      60: all_word = 21'h0; 61: all_word = 21'h0; 62: all_word = 21'h0; 63: all_word = 21'h0;
      64: all_word = 21'h3c597; 65: all_word = 21'h38386; 66: all_word = 21'h14203; 67: all_word = 21'h2c612;
      68: all_word = 21'h2c484; 69: all_word = 21'h24200; 70: all_word = 21'h200c2; 71: all_word = 21'h2c403;
      72: all_word = 21'h24302; 73: all_word = 21'h18241; 74: all_word = 21'h180c2; 75: all_word = 21'h1c201;
      76: all_word = 21'h1c241; 77: all_word = 21'h18143; 78: all_word = 21'ha144; 79: all_word = 21'h100c2;
      80: all_word = 21'h120c4; 81: all_word = 21'he0c5; 82: all_word = 21'h2247; 83: all_word = 21'he145;
      84: all_word = 21'h6246; 85: all_word = 21'h61c7; 86: all_word = 21'h10a3ca; 87: all_word = 21'h61c7;
      88: all_word = 21'h0; 89: all_word = 21'h0; 90: all_word = 21'h0; 91: all_word = 21'h0;
      92: all_word = 21'h0; 93: all_word = 21'h0; 94: all_word = 21'h0; 95: all_word = 21'h0;
      96: all_word = 21'h18493; 97: all_word = 21'h18206; 98: all_word = 21'hc000; 99: all_word = 21'h1830d;
      100: all_word = 21'h24403; 101: all_word = 21'h1c2c1; 102: all_word = 21'hc043; 103: all_word = 21'h10202;
      104: all_word = 21'h1c302; 105: all_word = 21'h141c2; 106: all_word = 21'h21c5; 107: all_word = 21'hc180;
      108: all_word = 21'h10180; 109: all_word = 21'hc043; 110: all_word = 21'h106247; 111: all_word = 21'h4042;
      112: all_word = 21'h10043; 113: all_word = 21'he146; 114: all_word = 21'h1062c9; 115: all_word = 21'h6146;
      116: all_word = 21'h1062c7; 117: all_word = 21'h10e349; 118: all_word = 21'h1124cc; 119: all_word = 21'h10e3ca;
      120: all_word = 21'h0; 121: all_word = 21'h0; 122: all_word = 21'h0; 123: all_word = 21'h0;
      124: all_word = 21'h0; 125: all_word = 21'h0; 126: all_word = 21'h0; 127: all_word = 21'h0;
      128: all_word = 21'h10511; 129: all_word = 21'h18285; 130: all_word = 21'h61c2; 131: all_word = 21'hc20b;
      132: all_word = 21'h10406; 133: all_word = 21'hc202; 134: all_word = 21'h1062c6; 135: all_word = 21'hc183;
      136: all_word = 21'h14385; 137: all_word = 21'hc180; 138: all_word = 21'h10e3c8; 139: all_word = 21'h80;
      140: all_word = 21'hc383; 141: all_word = 21'hc141; 142: all_word = 21'h11a44a; 143: all_word = 21'h10a141;
      144: all_word = 21'h10241; 145: all_word = 21'hc044; 146: all_word = 21'h11244c; 147: all_word = 21'h10a1c4;
      148: all_word = 21'h1121c4; 149: all_word = 21'h10e348; 150: all_word = 21'h1226d0; 151: all_word = 21'h11a4cc;
      152: all_word = 21'h0; 153: all_word = 21'h0; 154: all_word = 21'h0; 155: all_word = 21'h0;
      156: all_word = 21'h0; 157: all_word = 21'h0; 158: all_word = 21'h0; 159: all_word = 21'h0;
      160: all_word = 21'h1c18a; 161: all_word = 21'h1c181; 162: all_word = 21'h4043; 163: all_word = 21'hc083;
      164: all_word = 21'h28183; 165: all_word = 21'h20141; 166: all_word = 21'h120c4; 167: all_word = 21'h18080;
      168: all_word = 21'h1c102; 169: all_word = 21'h100c2; 170: all_word = 21'h2247; 171: all_word = 21'h60c2;
      172: all_word = 21'h14101; 173: all_word = 21'h100c2; 174: all_word = 21'h10a34a; 175: all_word = 21'h106143;
      176: all_word = 21'hc0c4; 177: all_word = 21'h120c8; 178: all_word = 21'h10a44e; 179: all_word = 21'h2248;
      180: all_word = 21'h10e2c7; 181: all_word = 21'h10a248; 182: all_word = 21'h1225cf; 183: all_word = 21'h11a54d;
      184: all_word = 21'h0; 185: all_word = 21'h0; 186: all_word = 21'h0; 187: all_word = 21'h0;
      188: all_word = 21'h0; 189: all_word = 21'h0; 190: all_word = 21'h0; 191: all_word = 21'h0;
      192: all_word = 21'h108142; 193: all_word = 21'h104044; 194: all_word = 21'h1123cc; 195: all_word = 21'h11634b;
      196: all_word = 21'h14241; 197: all_word = 21'h1c143; 198: all_word = 21'h1061c8; 199: all_word = 21'h20c5;
      200: all_word = 21'h18242; 201: all_word = 21'h1c143; 202: all_word = 21'h61c8; 203: all_word = 21'h20c5;
      204: all_word = 21'hc143; 205: all_word = 21'hc0c4; 206: all_word = 21'h10a2cb; 207: all_word = 21'h10a1c7;
      208: all_word = 21'h40c3; 209: all_word = 21'h60c4; 210: all_word = 21'h1164ce; 211: all_word = 21'h10e34a;
      212: all_word = 21'h10e3c9; 213: all_word = 21'h1123cb; 214: all_word = 21'h12a7d3; 215: all_word = 21'h1266d1;
      216: all_word = 21'h0; 217: all_word = 21'h0; 218: all_word = 21'h0; 219: all_word = 21'h0;
      220: all_word = 21'h0; 221: all_word = 21'h0; 222: all_word = 21'h0; 223: all_word = 21'h0;
      default: all_word = 21'h0;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [256*32-1:0] ALL_TABLE = {
    32'h03c7a7, 32'h03c589, 32'h024307, 32'h03c6a6,
    32'h03c583, 32'h03c380, 32'h024142, 32'h03c381,
    32'h03c482, 32'h03c241, 32'h020044, 32'h030281,
    32'h038341, 32'h03c1c4, 32'h0121c8, 32'h028143,
    32'h010143, 32'h0100c9, 32'h0025cf, 32'h00a1c8,
    32'h10e2c7, 32'h10e2c9, 32'h1266d1, 32'h11e5ce,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h03c79f, 32'h03c508, 32'h020306, 32'h03071a,
    32'h03c485, 32'h038301, 32'h020141, 32'h030384,
    32'h030302, 32'h02c1c2, 32'h01a0c3, 32'h020180,
    32'h0241c2, 32'h020144, 32'h00e146, 32'h0180c3,
    32'h0180c3, 32'h01c044, 32'h00a247, 32'h0120c4,
    32'h0120c3, 32'h00e145, 32'h002349, 32'h00a146,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h03c597, 32'h038386, 32'h014203, 32'h02c612,
    32'h02c484, 32'h024200, 32'h0200c2, 32'h02c403,
    32'h024302, 32'h018241, 32'h0180c2, 32'h01c201,
    32'h01c241, 32'h018143, 32'h00a144, 32'h0100c2,
    32'h0120c4, 32'h00e0c5, 32'h002247, 32'h00e145,
    32'h006246, 32'h0061c7, 32'h10a3ca, 32'h0061c7,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h018493, 32'h018206, 32'h00c000, 32'h01830d,
    32'h024403, 32'h01c2c1, 32'h00c043, 32'h010202,
    32'h01c302, 32'h0141c2, 32'h0021c5, 32'h00c180,
    32'h010180, 32'h00c043, 32'h106247, 32'h004042,
    32'h010043, 32'h00e146, 32'h1062c9, 32'h006146,
    32'h1062c7, 32'h10e349, 32'h1124cc, 32'h10e3ca,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h010511, 32'h018285, 32'h0061c2, 32'h00c20b,
    32'h010406, 32'h00c202, 32'h1062c6, 32'h00c183,
    32'h014385, 32'h00c180, 32'h10e3c8, 32'h000080,
    32'h00c383, 32'h00c141, 32'h11a44a, 32'h10a141,
    32'h010241, 32'h00c044, 32'h11244c, 32'h10a1c4,
    32'h1121c4, 32'h10e348, 32'h1226d0, 32'h11a4cc,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h01c18a, 32'h01c181, 32'h004043, 32'h00c083,
    32'h028183, 32'h020141, 32'h0120c4, 32'h018080,
    32'h01c102, 32'h0100c2, 32'h002247, 32'h0060c2,
    32'h014101, 32'h0100c2, 32'h10a34a, 32'h106143,
    32'h00c0c4, 32'h0120c8, 32'h10a44e, 32'h002248,
    32'h10e2c7, 32'h10a248, 32'h1225cf, 32'h11a54d,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h108142, 32'h104044, 32'h1123cc, 32'h11634b,
    32'h014241, 32'h01c143, 32'h1061c8, 32'h0020c5,
    32'h018242, 32'h01c143, 32'h0061c8, 32'h0020c5,
    32'h00c143, 32'h00c0c4, 32'h10a2cb, 32'h10a1c7,
    32'h0040c3, 32'h0060c4, 32'h1164ce, 32'h10e34a,
    32'h10e3c9, 32'h1123cb, 32'h12a7d3, 32'h1266d1,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    32'h000000, 32'h000000, 32'h000000, 32'h000000,
    {32{32'h000000}}
  };

  assign all = ALL_TABLE[{~band, ~activity, ~beside, 5'd0}+:21];
`endif

  assign probability = decision == 0 ? all[6:0] : decision == 1 ? all[13:7]
      : decision == 2 ? all[20:14] : 7'd0;
endmodule

`default_nettype wire
