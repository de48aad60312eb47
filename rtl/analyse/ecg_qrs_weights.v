// SPDX-License-Identifier: Apache-2.0
// The neural network of ecg_qrs: 32 weights and a gain for each ReLU unit, all signed.
// `make generate` writes it from models/analyse/qrs/trained.json.
`default_nettype none

module ecg_qrs_weights (
    input  wire [8:0] index,
    input  wire [3:0] unit,
    output wire [6:0] weight,
    output wire [4:0] gain
);
`ifdef ECG_TABLES_AS_CASE
  reg [4:0] gain_word;
  assign gain = gain_word;
  always @*
    case ({unit})
      0: gain_word = 5'hf; 1: gain_word = 5'h5; 2: gain_word = 5'h1b; 3: gain_word = 5'h9;
      4: gain_word = 5'h9; 5: gain_word = 5'hf; 6: gain_word = 5'h3; 7: gain_word = 5'h19;
      8: gain_word = 5'h15; 9: gain_word = 5'h11; 10: gain_word = 5'h1c; 11: gain_word = 5'ha;
      12: gain_word = 5'hf; 13: gain_word = 5'h14; 14: gain_word = 5'ha; 15: gain_word = 5'h3;
      default: gain_word = 5'h0;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [16*8-1:0] GAIN_TABLE = {
    8'h0f, 8'h05, 8'h1b, 8'h09, 8'h09, 8'h0f, 8'h03, 8'h19,
    8'h15, 8'h11, 8'h1c, 8'h0a, 8'h0f, 8'h14, 8'h0a, 8'h03
  };

  assign gain = GAIN_TABLE[{~unit, 3'd0}+:5];
`endif

`ifdef ECG_TABLES_AS_CASE
  reg [6:0] weight_word;
  assign weight = weight_word;
  always @*
    case ({index})
      0: weight_word = 7'h32; 1: weight_word = 7'h2; 2: weight_word = 7'h6c; 3: weight_word = 7'h7a;
      4: weight_word = 7'h74; 5: weight_word = 7'h7b; 6: weight_word = 7'h7d; 7: weight_word = 7'h62;
      8: weight_word = 7'h5f; 9: weight_word = 7'h16; 10: weight_word = 7'h78; 11: weight_word = 7'h3b;
      12: weight_word = 7'h7c; 13: weight_word = 7'h73; 14: weight_word = 7'h8; 15: weight_word = 7'h0;
      16: weight_word = 7'h0; 17: weight_word = 7'h0; 18: weight_word = 7'h7f; 19: weight_word = 7'h5;
      20: weight_word = 7'h2; 21: weight_word = 7'h4; 22: weight_word = 7'h71; 23: weight_word = 7'h73;
      24: weight_word = 7'h2; 25: weight_word = 7'he; 26: weight_word = 7'h7c; 27: weight_word = 7'h7e;
      28: weight_word = 7'h1; 29: weight_word = 7'hb; 30: weight_word = 7'h16; 31: weight_word = 7'h7d;
      32: weight_word = 7'h61; 33: weight_word = 7'hc; 34: weight_word = 7'h7a; 35: weight_word = 7'h19;
      36: weight_word = 7'he; 37: weight_word = 7'h0; 38: weight_word = 7'h0; 39: weight_word = 7'ha;
      40: weight_word = 7'h19; 41: weight_word = 7'h71; 42: weight_word = 7'h78; 43: weight_word = 7'h62;
      44: weight_word = 7'hd; 45: weight_word = 7'h70; 46: weight_word = 7'h1b; 47: weight_word = 7'hf;
      48: weight_word = 7'h7b; 49: weight_word = 7'h16; 50: weight_word = 7'h77; 51: weight_word = 7'h42;
      52: weight_word = 7'hb; 53: weight_word = 7'h7c; 54: weight_word = 7'h5; 55: weight_word = 7'h7d;
      56: weight_word = 7'h7; 57: weight_word = 7'h0; 58: weight_word = 7'h7d; 59: weight_word = 7'h7e;
      60: weight_word = 7'h0; 61: weight_word = 7'h8; 62: weight_word = 7'h7a; 63: weight_word = 7'h71;
      64: weight_word = 7'ha; 65: weight_word = 7'h24; 66: weight_word = 7'h5d; 67: weight_word = 7'h7d;
      68: weight_word = 7'h33; 69: weight_word = 7'h4; 70: weight_word = 7'h72; 71: weight_word = 7'hc;
      72: weight_word = 7'hd; 73: weight_word = 7'hb; 74: weight_word = 7'h7f; 75: weight_word = 7'h6a;
      76: weight_word = 7'h59; 77: weight_word = 7'h5a; 78: weight_word = 7'ha; 79: weight_word = 7'h18;
      80: weight_word = 7'h54; 81: weight_word = 7'h4; 82: weight_word = 7'h7f; 83: weight_word = 7'h78;
      84: weight_word = 7'h7; 85: weight_word = 7'h7d; 86: weight_word = 7'h3; 87: weight_word = 7'hc;
      88: weight_word = 7'h3; 89: weight_word = 7'h17; 90: weight_word = 7'h7d; 91: weight_word = 7'h7;
      92: weight_word = 7'h7d; 93: weight_word = 7'h0; 94: weight_word = 7'h1e; 95: weight_word = 7'h2;
      96: weight_word = 7'h4f; 97: weight_word = 7'h77; 98: weight_word = 7'h1e; 99: weight_word = 7'h7a;
      100: weight_word = 7'h73; 101: weight_word = 7'h78; 102: weight_word = 7'h7c; 103: weight_word = 7'h73;
      104: weight_word = 7'h77; 105: weight_word = 7'h7b; 106: weight_word = 7'h0; 107: weight_word = 7'h9;
      108: weight_word = 7'h77; 109: weight_word = 7'h3; 110: weight_word = 7'h4; 111: weight_word = 7'hc;
      112: weight_word = 7'h75; 113: weight_word = 7'h7e; 114: weight_word = 7'h3; 115: weight_word = 7'hf;
      116: weight_word = 7'h4; 117: weight_word = 7'h10; 118: weight_word = 7'h3b; 119: weight_word = 7'h7a;
      120: weight_word = 7'he; 121: weight_word = 7'h1a; 122: weight_word = 7'h7e; 123: weight_word = 7'h7;
      124: weight_word = 7'h71; 125: weight_word = 7'h9; 126: weight_word = 7'h75; 127: weight_word = 7'h79;
      128: weight_word = 7'h71; 129: weight_word = 7'h79; 130: weight_word = 7'h8; 131: weight_word = 7'h7b;
      132: weight_word = 7'h79; 133: weight_word = 7'h78; 134: weight_word = 7'h13; 135: weight_word = 7'h6e;
      136: weight_word = 7'h5a; 137: weight_word = 7'h0; 138: weight_word = 7'h70; 139: weight_word = 7'h35;
      140: weight_word = 7'hc; 141: weight_word = 7'h1c; 142: weight_word = 7'h2a; 143: weight_word = 7'h66;
      144: weight_word = 7'hf; 145: weight_word = 7'h7e; 146: weight_word = 7'h2; 147: weight_word = 7'he;
      148: weight_word = 7'h7a; 149: weight_word = 7'h0; 150: weight_word = 7'h71; 151: weight_word = 7'h7e;
      152: weight_word = 7'h7c; 153: weight_word = 7'h15; 154: weight_word = 7'h7d; 155: weight_word = 7'h7b;
      156: weight_word = 7'h4; 157: weight_word = 7'h1c; 158: weight_word = 7'h46; 159: weight_word = 7'h6e;
      160: weight_word = 7'he; 161: weight_word = 7'h3f; 162: weight_word = 7'h5f; 163: weight_word = 7'h6c;
      164: weight_word = 7'h67; 165: weight_word = 7'h7a; 166: weight_word = 7'h7a; 167: weight_word = 7'h76;
      168: weight_word = 7'h73; 169: weight_word = 7'h7d; 170: weight_word = 7'h16; 171: weight_word = 7'h6;
      172: weight_word = 7'h4; 173: weight_word = 7'h2; 174: weight_word = 7'h79; 175: weight_word = 7'h7e;
      176: weight_word = 7'h79; 177: weight_word = 7'h7f; 178: weight_word = 7'h7f; 179: weight_word = 7'h0;
      180: weight_word = 7'h7e; 181: weight_word = 7'h2; 182: weight_word = 7'h6; 183: weight_word = 7'h70;
      184: weight_word = 7'h4; 185: weight_word = 7'h7e; 186: weight_word = 7'h7e; 187: weight_word = 7'h1;
      188: weight_word = 7'h7f; 189: weight_word = 7'h1; 190: weight_word = 7'ha; 191: weight_word = 7'h0;
      192: weight_word = 7'h27; 193: weight_word = 7'h79; 194: weight_word = 7'h1c; 195: weight_word = 7'h7d;
      196: weight_word = 7'h36; 197: weight_word = 7'h7f; 198: weight_word = 7'h7d; 199: weight_word = 7'h9;
      200: weight_word = 7'h14; 201: weight_word = 7'h77; 202: weight_word = 7'h73; 203: weight_word = 7'h74;
      204: weight_word = 7'h7f; 205: weight_word = 7'he; 206: weight_word = 7'h6b; 207: weight_word = 7'h1;
      208: weight_word = 7'h75; 209: weight_word = 7'h48; 210: weight_word = 7'h6a; 211: weight_word = 7'hf;
      212: weight_word = 7'h58; 213: weight_word = 7'h76; 214: weight_word = 7'h11; 215: weight_word = 7'h7c;
      216: weight_word = 7'h7; 217: weight_word = 7'h6b; 218: weight_word = 7'h74; 219: weight_word = 7'h0;
      220: weight_word = 7'h3; 221: weight_word = 7'h6a; 222: weight_word = 7'h7d; 223: weight_word = 7'h0;
      224: weight_word = 7'h5f; 225: weight_word = 7'h7d; 226: weight_word = 7'h77; 227: weight_word = 7'h78;
      228: weight_word = 7'h73; 229: weight_word = 7'h7a; 230: weight_word = 7'h2; 231: weight_word = 7'h74;
      232: weight_word = 7'h67; 233: weight_word = 7'h7f; 234: weight_word = 7'h7c; 235: weight_word = 7'h26;
      236: weight_word = 7'h74; 237: weight_word = 7'h7d; 238: weight_word = 7'hd; 239: weight_word = 7'h76;
      240: weight_word = 7'h16; 241: weight_word = 7'h7c; 242: weight_word = 7'h6; 243: weight_word = 7'h0;
      244: weight_word = 7'h2; 245: weight_word = 7'h7; 246: weight_word = 7'h3e; 247: weight_word = 7'h78;
      248: weight_word = 7'h2; 249: weight_word = 7'h79; 250: weight_word = 7'h0; 251: weight_word = 7'h74;
      252: weight_word = 7'h76; 253: weight_word = 7'h0; 254: weight_word = 7'h0; 255: weight_word = 7'h7e;
      256: weight_word = 7'h7; 257: weight_word = 7'h7; 258: weight_word = 7'h71; 259: weight_word = 7'h72;
      260: weight_word = 7'h11; 261: weight_word = 7'h7f; 262: weight_word = 7'h7f; 263: weight_word = 7'h4;
      264: weight_word = 7'h74; 265: weight_word = 7'h72; 266: weight_word = 7'ha; 267: weight_word = 7'h6;
      268: weight_word = 7'h2; 269: weight_word = 7'h4; 270: weight_word = 7'h5; 271: weight_word = 7'h0;
      272: weight_word = 7'h31; 273: weight_word = 7'h4; 274: weight_word = 7'h0; 275: weight_word = 7'h1;
      276: weight_word = 7'h7a; 277: weight_word = 7'h7c; 278: weight_word = 7'h7f; 279: weight_word = 7'h2;
      280: weight_word = 7'h1; 281: weight_word = 7'h45; 282: weight_word = 7'h73; 283: weight_word = 7'h5;
      284: weight_word = 7'h7e; 285: weight_word = 7'h3; 286: weight_word = 7'h78; 287: weight_word = 7'h75;
      288: weight_word = 7'he; 289: weight_word = 7'h7; 290: weight_word = 7'h7b; 291: weight_word = 7'h11;
      292: weight_word = 7'h51; 293: weight_word = 7'h7; 294: weight_word = 7'h7f; 295: weight_word = 7'h7;
      296: weight_word = 7'h7a; 297: weight_word = 7'h73; 298: weight_word = 7'h5; 299: weight_word = 7'h7;
      300: weight_word = 7'h5; 301: weight_word = 7'h4; 302: weight_word = 7'h7f; 303: weight_word = 7'hc;
      304: weight_word = 7'h78; 305: weight_word = 7'h7a; 306: weight_word = 7'h7f; 307: weight_word = 7'h2;
      308: weight_word = 7'h1; 309: weight_word = 7'h0; 310: weight_word = 7'h0; 311: weight_word = 7'h5;
      312: weight_word = 7'h2; 313: weight_word = 7'h49; 314: weight_word = 7'he; 315: weight_word = 7'h7c;
      316: weight_word = 7'h7f; 317: weight_word = 7'h2c; 318: weight_word = 7'h42; 319: weight_word = 7'h6f;
      320: weight_word = 7'h43; 321: weight_word = 7'h75; 322: weight_word = 7'h5; 323: weight_word = 7'h7d;
      324: weight_word = 7'h69; 325: weight_word = 7'h76; 326: weight_word = 7'hc; 327: weight_word = 7'h22;
      328: weight_word = 7'h12; 329: weight_word = 7'h65; 330: weight_word = 7'h79; 331: weight_word = 7'h26;
      332: weight_word = 7'h3a; 333: weight_word = 7'h8; 334: weight_word = 7'hd; 335: weight_word = 7'h7c;
      336: weight_word = 7'h78; 337: weight_word = 7'ha; 338: weight_word = 7'h72; 339: weight_word = 7'h69;
      340: weight_word = 7'h75; 341: weight_word = 7'h20; 342: weight_word = 7'h65; 343: weight_word = 7'h4;
      344: weight_word = 7'ha; 345: weight_word = 7'h1f; 346: weight_word = 7'h6e; 347: weight_word = 7'h76;
      348: weight_word = 7'h3; 349: weight_word = 7'hb; 350: weight_word = 7'h7d; 351: weight_word = 7'h7d;
      352: weight_word = 7'he; 353: weight_word = 7'h4; 354: weight_word = 7'h35; 355: weight_word = 7'h60;
      356: weight_word = 7'h59; 357: weight_word = 7'h7c; 358: weight_word = 7'hb; 359: weight_word = 7'h6f;
      360: weight_word = 7'h6e; 361: weight_word = 7'h6; 362: weight_word = 7'ha; 363: weight_word = 7'hf;
      364: weight_word = 7'h7f; 365: weight_word = 7'h3; 366: weight_word = 7'h8; 367: weight_word = 7'h6;
      368: weight_word = 7'h15; 369: weight_word = 7'h2; 370: weight_word = 7'h0; 371: weight_word = 7'h7;
      372: weight_word = 7'h78; 373: weight_word = 7'h6; 374: weight_word = 7'h7d; 375: weight_word = 7'h7c;
      376: weight_word = 7'h7e; 377: weight_word = 7'h42; 378: weight_word = 7'h13; 379: weight_word = 7'h7f;
      380: weight_word = 7'h0; 381: weight_word = 7'hc; 382: weight_word = 7'h64; 383: weight_word = 7'h3;
      384: weight_word = 7'h7f; 385: weight_word = 7'h7f; 386: weight_word = 7'h0; 387: weight_word = 7'h9;
      388: weight_word = 7'h9; 389: weight_word = 7'h2; 390: weight_word = 7'h7c; 391: weight_word = 7'h7d;
      392: weight_word = 7'h7f; 393: weight_word = 7'h5; 394: weight_word = 7'h77; 395: weight_word = 7'h0;
      396: weight_word = 7'h0; 397: weight_word = 7'h7d; 398: weight_word = 7'h3; 399: weight_word = 7'h77;
      400: weight_word = 7'h3b; 401: weight_word = 7'h7; 402: weight_word = 7'h2; 403: weight_word = 7'h3;
      404: weight_word = 7'h78; 405: weight_word = 7'h7f; 406: weight_word = 7'h7c; 407: weight_word = 7'h7e;
      408: weight_word = 7'h79; 409: weight_word = 7'h4; 410: weight_word = 7'h7f; 411: weight_word = 7'h2;
      412: weight_word = 7'h2; 413: weight_word = 7'h5c; 414: weight_word = 7'h74; 415: weight_word = 7'h7d;
      416: weight_word = 7'h6; 417: weight_word = 7'h1; 418: weight_word = 7'h77; 419: weight_word = 7'h6;
      420: weight_word = 7'h4; 421: weight_word = 7'h1; 422: weight_word = 7'h1; 423: weight_word = 7'h4;
      424: weight_word = 7'h5; 425: weight_word = 7'h7b; 426: weight_word = 7'h7a; 427: weight_word = 7'h7a;
      428: weight_word = 7'h6; 429: weight_word = 7'h3; 430: weight_word = 7'h1; 431: weight_word = 7'h7c;
      432: weight_word = 7'h3d; 433: weight_word = 7'h7f; 434: weight_word = 7'h7d; 435: weight_word = 7'h1;
      436: weight_word = 7'h7a; 437: weight_word = 7'h7b; 438: weight_word = 7'h6c; 439: weight_word = 7'h3;
      440: weight_word = 7'h13; 441: weight_word = 7'h7f; 442: weight_word = 7'h7f; 443: weight_word = 7'h1;
      444: weight_word = 7'ha; 445: weight_word = 7'h49; 446: weight_word = 7'h6c; 447: weight_word = 7'h7c;
      448: weight_word = 7'h7a; 449: weight_word = 7'hc; 450: weight_word = 7'h62; 451: weight_word = 7'h26;
      452: weight_word = 7'h7e; 453: weight_word = 7'h4; 454: weight_word = 7'h44; 455: weight_word = 7'h79;
      456: weight_word = 7'h7d; 457: weight_word = 7'he; 458: weight_word = 7'h7f; 459: weight_word = 7'h7a;
      460: weight_word = 7'h7d; 461: weight_word = 7'h75; 462: weight_word = 7'h7c; 463: weight_word = 7'h69;
      464: weight_word = 7'h10; 465: weight_word = 7'h5; 466: weight_word = 7'h7e; 467: weight_word = 7'hc;
      468: weight_word = 7'hf; 469: weight_word = 7'h7d; 470: weight_word = 7'h75; 471: weight_word = 7'h7c;
      472: weight_word = 7'h7b; 473: weight_word = 7'h75; 474: weight_word = 7'h2; 475: weight_word = 7'h7c;
      476: weight_word = 7'h0; 477: weight_word = 7'h8; 478: weight_word = 7'h69; 479: weight_word = 7'h3;
      480: weight_word = 7'h0; 481: weight_word = 7'h0; 482: weight_word = 7'h0; 483: weight_word = 7'h0;
      484: weight_word = 7'h0; 485: weight_word = 7'h0; 486: weight_word = 7'h0; 487: weight_word = 7'h0;
      488: weight_word = 7'h0; 489: weight_word = 7'h0; 490: weight_word = 7'h0; 491: weight_word = 7'h0;
      492: weight_word = 7'h0; 493: weight_word = 7'h0; 494: weight_word = 7'h0; 495: weight_word = 7'h0;
      496: weight_word = 7'h0; 497: weight_word = 7'h0; 498: weight_word = 7'h0; 499: weight_word = 7'h0;
      500: weight_word = 7'h0; 501: weight_word = 7'h0; 502: weight_word = 7'h0; 503: weight_word = 7'h0;
      504: weight_word = 7'h0; 505: weight_word = 7'h0; 506: weight_word = 7'h0; 507: weight_word = 7'h0;
      508: weight_word = 7'h0; 509: weight_word = 7'h0; 510: weight_word = 7'h0; 511: weight_word = 7'h3a;
      default: weight_word = 7'h0;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [512*8-1:0] WEIGHT_TABLE = {
    8'h32, 8'h02, 8'h6c, 8'h7a, 8'h74, 8'h7b, 8'h7d, 8'h62,
    8'h5f, 8'h16, 8'h78, 8'h3b, 8'h7c, 8'h73, 8'h08, 8'h00,
    8'h00, 8'h00, 8'h7f, 8'h05, 8'h02, 8'h04, 8'h71, 8'h73,
    8'h02, 8'h0e, 8'h7c, 8'h7e, 8'h01, 8'h0b, 8'h16, 8'h7d,
    8'h61, 8'h0c, 8'h7a, 8'h19, 8'h0e, 8'h00, 8'h00, 8'h0a,
    8'h19, 8'h71, 8'h78, 8'h62, 8'h0d, 8'h70, 8'h1b, 8'h0f,
    8'h7b, 8'h16, 8'h77, 8'h42, 8'h0b, 8'h7c, 8'h05, 8'h7d,
    8'h07, 8'h00, 8'h7d, 8'h7e, 8'h00, 8'h08, 8'h7a, 8'h71,
    8'h0a, 8'h24, 8'h5d, 8'h7d, 8'h33, 8'h04, 8'h72, 8'h0c,
    8'h0d, 8'h0b, 8'h7f, 8'h6a, 8'h59, 8'h5a, 8'h0a, 8'h18,
    8'h54, 8'h04, 8'h7f, 8'h78, 8'h07, 8'h7d, 8'h03, 8'h0c,
    8'h03, 8'h17, 8'h7d, 8'h07, 8'h7d, 8'h00, 8'h1e, 8'h02,
    8'h4f, 8'h77, 8'h1e, 8'h7a, 8'h73, 8'h78, 8'h7c, 8'h73,
    8'h77, 8'h7b, 8'h00, 8'h09, 8'h77, 8'h03, 8'h04, 8'h0c,
    8'h75, 8'h7e, 8'h03, 8'h0f, 8'h04, 8'h10, 8'h3b, 8'h7a,
    8'h0e, 8'h1a, 8'h7e, 8'h07, 8'h71, 8'h09, 8'h75, 8'h79,
    8'h71, 8'h79, 8'h08, 8'h7b, 8'h79, 8'h78, 8'h13, 8'h6e,
    8'h5a, 8'h00, 8'h70, 8'h35, 8'h0c, 8'h1c, 8'h2a, 8'h66,
    8'h0f, 8'h7e, 8'h02, 8'h0e, 8'h7a, 8'h00, 8'h71, 8'h7e,
    8'h7c, 8'h15, 8'h7d, 8'h7b, 8'h04, 8'h1c, 8'h46, 8'h6e,
    8'h0e, 8'h3f, 8'h5f, 8'h6c, 8'h67, 8'h7a, 8'h7a, 8'h76,
    8'h73, 8'h7d, 8'h16, 8'h06, 8'h04, 8'h02, 8'h79, 8'h7e,
    8'h79, 8'h7f, 8'h7f, 8'h00, 8'h7e, 8'h02, 8'h06, 8'h70,
    8'h04, 8'h7e, 8'h7e, 8'h01, 8'h7f, 8'h01, 8'h0a, 8'h00,
    8'h27, 8'h79, 8'h1c, 8'h7d, 8'h36, 8'h7f, 8'h7d, 8'h09,
    8'h14, 8'h77, 8'h73, 8'h74, 8'h7f, 8'h0e, 8'h6b, 8'h01,
    8'h75, 8'h48, 8'h6a, 8'h0f, 8'h58, 8'h76, 8'h11, 8'h7c,
    8'h07, 8'h6b, 8'h74, 8'h00, 8'h03, 8'h6a, 8'h7d, 8'h00,
    8'h5f, 8'h7d, 8'h77, 8'h78, 8'h73, 8'h7a, 8'h02, 8'h74,
    8'h67, 8'h7f, 8'h7c, 8'h26, 8'h74, 8'h7d, 8'h0d, 8'h76,
    8'h16, 8'h7c, 8'h06, 8'h00, 8'h02, 8'h07, 8'h3e, 8'h78,
    8'h02, 8'h79, 8'h00, 8'h74, 8'h76, 8'h00, 8'h00, 8'h7e,
    8'h07, 8'h07, 8'h71, 8'h72, 8'h11, 8'h7f, 8'h7f, 8'h04,
    8'h74, 8'h72, 8'h0a, 8'h06, 8'h02, 8'h04, 8'h05, 8'h00,
    8'h31, 8'h04, 8'h00, 8'h01, 8'h7a, 8'h7c, 8'h7f, 8'h02,
    8'h01, 8'h45, 8'h73, 8'h05, 8'h7e, 8'h03, 8'h78, 8'h75,
    8'h0e, 8'h07, 8'h7b, 8'h11, 8'h51, 8'h07, 8'h7f, 8'h07,
    8'h7a, 8'h73, 8'h05, 8'h07, 8'h05, 8'h04, 8'h7f, 8'h0c,
    8'h78, 8'h7a, 8'h7f, 8'h02, 8'h01, 8'h00, 8'h00, 8'h05,
    8'h02, 8'h49, 8'h0e, 8'h7c, 8'h7f, 8'h2c, 8'h42, 8'h6f,
    8'h43, 8'h75, 8'h05, 8'h7d, 8'h69, 8'h76, 8'h0c, 8'h22,
    8'h12, 8'h65, 8'h79, 8'h26, 8'h3a, 8'h08, 8'h0d, 8'h7c,
    8'h78, 8'h0a, 8'h72, 8'h69, 8'h75, 8'h20, 8'h65, 8'h04,
    8'h0a, 8'h1f, 8'h6e, 8'h76, 8'h03, 8'h0b, 8'h7d, 8'h7d,
    8'h0e, 8'h04, 8'h35, 8'h60, 8'h59, 8'h7c, 8'h0b, 8'h6f,
    8'h6e, 8'h06, 8'h0a, 8'h0f, 8'h7f, 8'h03, 8'h08, 8'h06,
    8'h15, 8'h02, 8'h00, 8'h07, 8'h78, 8'h06, 8'h7d, 8'h7c,
    8'h7e, 8'h42, 8'h13, 8'h7f, 8'h00, 8'h0c, 8'h64, 8'h03,
    8'h7f, 8'h7f, 8'h00, 8'h09, 8'h09, 8'h02, 8'h7c, 8'h7d,
    8'h7f, 8'h05, 8'h77, 8'h00, 8'h00, 8'h7d, 8'h03, 8'h77,
    8'h3b, 8'h07, 8'h02, 8'h03, 8'h78, 8'h7f, 8'h7c, 8'h7e,
    8'h79, 8'h04, 8'h7f, 8'h02, 8'h02, 8'h5c, 8'h74, 8'h7d,
    8'h06, 8'h01, 8'h77, 8'h06, 8'h04, 8'h01, 8'h01, 8'h04,
    8'h05, 8'h7b, 8'h7a, 8'h7a, 8'h06, 8'h03, 8'h01, 8'h7c,
    8'h3d, 8'h7f, 8'h7d, 8'h01, 8'h7a, 8'h7b, 8'h6c, 8'h03,
    8'h13, 8'h7f, 8'h7f, 8'h01, 8'h0a, 8'h49, 8'h6c, 8'h7c,
    8'h7a, 8'h0c, 8'h62, 8'h26, 8'h7e, 8'h04, 8'h44, 8'h79,
    8'h7d, 8'h0e, 8'h7f, 8'h7a, 8'h7d, 8'h75, 8'h7c, 8'h69,
    8'h10, 8'h05, 8'h7e, 8'h0c, 8'h0f, 8'h7d, 8'h75, 8'h7c,
    8'h7b, 8'h75, 8'h02, 8'h7c, 8'h00, 8'h08, 8'h69, 8'h03,
    8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00,
    8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00,
    8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00,
    8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h00, 8'h3a
  };

  assign weight = WEIGHT_TABLE[{~index, 3'd0}+:7];
`endif
endmodule

`default_nettype wire
