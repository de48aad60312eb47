// SPDX-License-Identifier: Apache-2.0
// The microcode ROM. `make generate` assembles it from ecg_qrs_microcode.asm: edit that.
`default_nettype none

module ecg_qrs_microcode (
    input  wire [8:0] counter,
    output wire [22:0] instruction
);
`ifdef ECG_TABLES_AS_CASE
  reg [22:0] instruction_word;
  assign instruction = instruction_word;
  always @*
    case ({counter})
      0: instruction_word = 23'h380000; 1: instruction_word = 23'h600; 2: instruction_word = 23'h280580; 3: instruction_word = 23'h57f802;
      4: instruction_word = 23'h2640; 5: instruction_word = 23'h28005f; 6: instruction_word = 23'h3feff; 7: instruction_word = 23'h280071;
      8: instruction_word = 23'h104600; 9: instruction_word = 23'h40400d; 10: instruction_word = 23'h680000; 11: instruction_word = 23'h280074;
      12: instruction_word = 23'h403815; 13: instruction_word = 23'h875; 14: instruction_word = 23'h80e01; 15: instruction_word = 23'h280075;
      16: instruction_word = 23'hd03; 17: instruction_word = 23'h403816; 18: instruction_word = 23'h104600; 19: instruction_word = 23'h40400d;
      20: instruction_word = 23'h680000; 21: instruction_word = 23'hff874; 22: instruction_word = 23'h280500; 23: instruction_word = 23'h1500;
      24: instruction_word = 23'h82507; 25: instruction_word = 23'h83506; 26: instruction_word = 23'h84505; 27: instruction_word = 23'h84504;
      28: instruction_word = 23'h83503; 29: instruction_word = 23'h82502; 30: instruction_word = 23'h81501; 31: instruction_word = 23'h680000;
      32: instruction_word = 23'h280300; 33: instruction_word = 23'h1338; 34: instruction_word = 23'hffb00; 35: instruction_word = 23'hffb30;
      36: instruction_word = 23'h700000; 37: instruction_word = 23'hff872; 38: instruction_word = 23'h40182e; 39: instruction_word = 23'h80872;
      40: instruction_word = 23'h280072; 41: instruction_word = 23'hf00; 42: instruction_word = 23'h80e16; 43: instruction_word = 23'h680800;
      44: instruction_word = 23'h280073; 45: instruction_word = 23'h403874; 46: instruction_word = 23'h873; 47: instruction_word = 23'hfff00;
      48: instruction_word = 23'h402874; 49: instruction_word = 23'h872; 50: instruction_word = 23'hffe1e; 51: instruction_word = 23'h400872;
      52: instruction_word = 23'h600; 53: instruction_word = 23'h600000; 54: instruction_word = 23'h280078; 55: instruction_word = 23'h280079;
      56: instruction_word = 23'hc16; 57: instruction_word = 23'hffc18; 58: instruction_word = 23'h700000; 59: instruction_word = 23'h80878;
      60: instruction_word = 23'h280078; 61: instruction_word = 23'h505838; 62: instruction_word = 23'h1406; 63: instruction_word = 23'hffc04;
      64: instruction_word = 23'hffc08; 65: instruction_word = 23'h700000; 66: instruction_word = 23'h80879; 67: instruction_word = 23'h280079;
      68: instruction_word = 23'h50d83e; 69: instruction_word = 23'h877; 70: instruction_word = 23'h600000; 71: instruction_word = 23'h80e01;
      72: instruction_word = 23'h680800; 73: instruction_word = 23'h280077; 74: instruction_word = 23'h878; 75: instruction_word = 23'h780000;
      76: instruction_word = 23'hfc640; 77: instruction_word = 23'h280280; 78: instruction_word = 23'h879; 79: instruction_word = 23'h780000;
      80: instruction_word = 23'hfc640; 81: instruction_word = 23'h2802c0; 82: instruction_word = 23'h1322; 83: instruction_word = 23'hffb1f;
      84: instruction_word = 23'hffb25; 85: instruction_word = 23'h780000; 86: instruction_word = 23'hfd640; 87: instruction_word = 23'h280290;
      88: instruction_word = 23'h1322; 89: instruction_word = 23'hffb10; 90: instruction_word = 23'hffb34; 91: instruction_word = 23'h780000;
      92: instruction_word = 23'hfc640; 93: instruction_word = 23'h2802b0; 94: instruction_word = 23'hb30; 95: instruction_word = 23'hffb14;
      96: instruction_word = 23'h780000; 97: instruction_word = 23'hfe640; 98: instruction_word = 23'h2802d0; 99: instruction_word = 23'h872;
      100: instruction_word = 23'h780000; 101: instruction_word = 23'hfc640; 102: instruction_word = 23'h2802a0; 103: instruction_word = 23'h1322;
      104: instruction_word = 23'hffb1a; 105: instruction_word = 23'hffb2a; 106: instruction_word = 23'h681000; 107: instruction_word = 23'h2802e0;
      108: instruction_word = 23'hf00; 109: instruction_word = 23'h81e65; 110: instruction_word = 23'h680800; 111: instruction_word = 23'h2802f0;
      112: instruction_word = 23'h876; 113: instruction_word = 23'h600000; 114: instruction_word = 23'h600; 115: instruction_word = 23'h280072;
      116: instruction_word = 23'haf0; 117: instruction_word = 23'hfff00; 118: instruction_word = 23'h43d078; 119: instruction_word = 23'h583812;
      120: instruction_word = 23'hf00; 121: instruction_word = 23'hff87a; 122: instruction_word = 23'h680800; 123: instruction_word = 23'h280079;
      124: instruction_word = 23'h80870; 125: instruction_word = 23'h280070; 126: instruction_word = 23'h879; 127: instruction_word = 23'h80871;
      128: instruction_word = 23'h280071; 129: instruction_word = 23'h42819d; 130: instruction_word = 23'haf0; 131: instruction_word = 23'hfff00;
      132: instruction_word = 23'h402960; 133: instruction_word = 23'hae0; 134: instruction_word = 23'h401160; 135: instruction_word = 23'h28007a;
      136: instruction_word = 23'hff87b; 137: instruction_word = 23'h700000; 138: instruction_word = 23'h280046; 139: instruction_word = 23'ha80;
      140: instruction_word = 23'h280040; 141: instruction_word = 23'ha90; 142: instruction_word = 23'h280041; 143: instruction_word = 23'haa0;
      144: instruction_word = 23'h280042; 145: instruction_word = 23'hab0; 146: instruction_word = 23'h280043; 147: instruction_word = 23'hac0;
      148: instruction_word = 23'h280044; 149: instruction_word = 23'had0; 150: instruction_word = 23'h280045; 151: instruction_word = 23'h600;
      152: instruction_word = 23'h2802e0; 153: instruction_word = 23'h870; 154: instruction_word = 23'h280059; 155: instruction_word = 23'hffe2c;
      156: instruction_word = 23'h428908; 157: instruction_word = 23'h871; 158: instruction_word = 23'h28005a; 159: instruction_word = 23'h7e640;
      160: instruction_word = 23'h280054; 161: instruction_word = 23'h280055; 162: instruction_word = 23'h280056; 163: instruction_word = 23'h280058;
      164: instruction_word = 23'h16c8; 165: instruction_word = 23'h28005b; 166: instruction_word = 23'h28005c; 167: instruction_word = 23'h28005d;
      168: instruction_word = 23'h600; 169: instruction_word = 23'h280078; 170: instruction_word = 23'h480000; 171: instruction_word = 23'hae0;
      172: instruction_word = 23'h4010d8; 173: instruction_word = 23'haf0; 174: instruction_word = 23'hfff00; 175: instruction_word = 23'h680800;
      176: instruction_word = 23'h280079; 177: instruction_word = 23'hffe5a; 178: instruction_word = 23'h4020bc; 179: instruction_word = 23'ha80;
      180: instruction_word = 23'hff854; 181: instruction_word = 23'h4018bc; 182: instruction_word = 23'h80854; 183: instruction_word = 23'h280054;
      184: instruction_word = 23'ha90; 185: instruction_word = 23'h280055; 186: instruction_word = 23'h879; 187: instruction_word = 23'h28005b;
      188: instruction_word = 23'ha80; 189: instruction_word = 23'hff856; 190: instruction_word = 23'h4018c8; 191: instruction_word = 23'h80856;
      192: instruction_word = 23'h280056; 193: instruction_word = 23'h879; 194: instruction_word = 23'h28005c; 195: instruction_word = 23'hffe2c;
      196: instruction_word = 23'h4008c8; 197: instruction_word = 23'had0; 198: instruction_word = 23'hffa80; 199: instruction_word = 23'h280078;
      200: instruction_word = 23'h85d; 201: instruction_word = 23'hff6c8; 202: instruction_word = 23'h4008aa; 203: instruction_word = 23'ha80;
      204: instruction_word = 23'hff847; 205: instruction_word = 23'h80e30; 206: instruction_word = 23'h4008aa; 207: instruction_word = 23'ha90;
      208: instruction_word = 23'hff848; 209: instruction_word = 23'h80e40; 210: instruction_word = 23'h4008aa; 211: instruction_word = 23'haa0;
      212: instruction_word = 23'h280058; 213: instruction_word = 23'h879; 214: instruction_word = 23'h28005d; 215: instruction_word = 23'h4038aa;
      216: instruction_word = 23'h87f; 217: instruction_word = 23'h4010e5; 218: instruction_word = 23'h845; 219: instruction_word = 23'hff840;
      220: instruction_word = 23'h280079; 221: instruction_word = 23'hff878; 222: instruction_word = 23'hffe20; 223: instruction_word = 23'h4018e5;
      224: instruction_word = 23'h879; 225: instruction_word = 23'hffe70; 226: instruction_word = 23'hff870; 227: instruction_word = 23'h8087f;
      228: instruction_word = 23'h402108; 229: instruction_word = 23'h600; 230: instruction_word = 23'h600000; 231: instruction_word = 23'h280078;
      232: instruction_word = 23'h280057; 233: instruction_word = 23'h840; 234: instruction_word = 23'hff847; 235: instruction_word = 23'h280079;
      236: instruction_word = 23'h941; 237: instruction_word = 23'hff948; 238: instruction_word = 23'hff879; 239: instruction_word = 23'h700000;
      240: instruction_word = 23'h80857; 241: instruction_word = 23'h280057; 242: instruction_word = 23'h5018ec; 243: instruction_word = 23'h85d;
      244: instruction_word = 23'h80870; 245: instruction_word = 23'h28005e; 246: instruction_word = 23'h10159; 247: instruction_word = 23'h780000;
      248: instruction_word = 23'hece10; 249: instruction_word = 23'h280159; 250: instruction_word = 23'h5028f6; 251: instruction_word = 23'h180140;
      252: instruction_word = 23'h400902; 253: instruction_word = 23'h680000; 254: instruction_word = 23'h280079; 255: instruction_word = 23'h200079;
      256: instruction_word = 23'h80878; 257: instruction_word = 23'h280078; 258: instruction_word = 23'hf01; 259: instruction_word = 23'hf8620;
      260: instruction_word = 23'h4008fb; 261: instruction_word = 23'h600000; 262: instruction_word = 23'h878; 263: instruction_word = 23'h40210d;
      264: instruction_word = 23'h1c053; 265: instruction_word = 23'h84040; 266: instruction_word = 23'h680000; 267: instruction_word = 23'h280053;
      268: instruction_word = 23'h403955; 269: instruction_word = 23'h1c147; 270: instruction_word = 23'h84140; 271: instruction_word = 23'h680000;
      272: instruction_word = 23'h280147; 273: instruction_word = 23'h50210d; 274: instruction_word = 23'h940; 275: instruction_word = 23'h28014c;
      276: instruction_word = 23'h501112; 277: instruction_word = 23'h870; 278: instruction_word = 23'hf8640; 279: instruction_word = 23'h40311e;
      280: instruction_word = 23'h859; 281: instruction_word = 23'h28004f; 282: instruction_word = 23'h18050; 283: instruction_word = 23'h88059;
      284: instruction_word = 23'h680000; 285: instruction_word = 23'h280050; 286: instruction_word = 23'h870; 287: instruction_word = 23'hfdeaf;
      288: instruction_word = 23'h403136; 289: instruction_word = 23'h600; 290: instruction_word = 23'h280078; 291: instruction_word = 23'h969;
      292: instruction_word = 23'h280168; 293: instruction_word = 23'h80878; 294: instruction_word = 23'h280078; 295: instruction_word = 23'h503923;
      296: instruction_word = 23'h87e; 297: instruction_word = 23'hc467d; 298: instruction_word = 23'h40112e; 299: instruction_word = 23'hbc67d;
      300: instruction_word = 23'h87e7d; 301: instruction_word = 23'h28007e; 302: instruction_word = 23'h807e; 303: instruction_word = 23'h80878;
      304: instruction_word = 23'hff078; 305: instruction_word = 23'h483130; 306: instruction_word = 23'hf01; 307: instruction_word = 23'hffe01;
      308: instruction_word = 23'h28007d; 309: instruction_word = 23'h40393b; 310: instruction_word = 23'h600; 311: instruction_word = 23'h28007d;
      312: instruction_word = 23'h28007e; 313: instruction_word = 23'h280168; 314: instruction_word = 23'h503939; 315: instruction_word = 23'h87f;
      316: instruction_word = 23'h401143; 317: instruction_word = 23'h87b; 318: instruction_word = 23'h40214a; 319: instruction_word = 23'h870;
      320: instruction_word = 23'hff87f; 321: instruction_word = 23'hffe19; 322: instruction_word = 23'h40194a; 323: instruction_word = 23'hf04;
      324: instruction_word = 23'h40214a; 325: instruction_word = 23'h875; 326: instruction_word = 23'hff683; 327: instruction_word = 23'h40214a;
      328: instruction_word = 23'he01; 329: instruction_word = 23'h40394b; 330: instruction_word = 23'he11; 331: instruction_word = 23'h28007c;
      332: instruction_word = 23'h87f; 333: instruction_word = 23'h40117b; 334: instruction_word = 23'h280070; 335: instruction_word = 23'h40397b;
      336: instruction_word = 23'h600; 337: instruction_word = 23'h280070; 338: instruction_word = 23'h28007f; 339: instruction_word = 23'h87a;
      340: instruction_word = 23'h28007b; 341: instruction_word = 23'h840; 342: instruction_word = 23'h280051; 343: instruction_word = 23'h841;
      344: instruction_word = 23'h280052; 345: instruction_word = 23'h600; 346: instruction_word = 23'h280071; 347: instruction_word = 23'h876;
      348: instruction_word = 23'h80e01; 349: instruction_word = 23'h680800; 350: instruction_word = 23'h280076; 351: instruction_word = 23'h600000;
      352: instruction_word = 23'h414164; 353: instruction_word = 23'hf00; 354: instruction_word = 23'h28007a; 355: instruction_word = 23'h583812;
      356: instruction_word = 23'h875; 357: instruction_word = 23'hfee70; 358: instruction_word = 23'h40216a; 359: instruction_word = 23'h408161;
      360: instruction_word = 23'h41016c; 361: instruction_word = 23'h403961; 362: instruction_word = 23'he04; 363: instruction_word = 23'h40396d;
      364: instruction_word = 23'h600; 365: instruction_word = 23'h28007c; 366: instruction_word = 23'h5705; 367: instruction_word = 23'h402177;
      368: instruction_word = 23'h870; 369: instruction_word = 23'hff6fa; 370: instruction_word = 23'h40197b; 371: instruction_word = 23'h871;
      372: instruction_word = 23'hfdeaf; 373: instruction_word = 23'h400979; 374: instruction_word = 23'he02; 375: instruction_word = 23'h8087c;
      376: instruction_word = 23'h28007c; 377: instruction_word = 23'h600; 378: instruction_word = 23'h28007d; 379: instruction_word = 23'h87c;
      380: instruction_word = 23'h90680; 381: instruction_word = 23'h300000; 382: instruction_word = 23'hf02; 383: instruction_word = 23'h300000;
      384: instruction_word = 23'hf03; 385: instruction_word = 23'h300000; 386: instruction_word = 23'h600; 387: instruction_word = 23'h42018b;
      388: instruction_word = 23'h87b; 389: instruction_word = 23'h40118b; 390: instruction_word = 23'h87f; 391: instruction_word = 23'h40118a;
      392: instruction_word = 23'h868; 393: instruction_word = 23'hff87f; 394: instruction_word = 23'h80870; 395: instruction_word = 23'h280079;
      396: instruction_word = 23'h2079; 397: instruction_word = 23'h700000; 398: instruction_word = 23'h300000; 399: instruction_word = 23'h87d;
      400: instruction_word = 23'h300000; 401: instruction_word = 23'h1079; 402: instruction_word = 23'h700000; 403: instruction_word = 23'h300800;
      404: instruction_word = 23'h87c; 405: instruction_word = 23'hffe01; 406: instruction_word = 23'h401150; 407: instruction_word = 23'hffe10;
      408: instruction_word = 23'h401150; 409: instruction_word = 23'h875; 410: instruction_word = 23'hfee70; 411: instruction_word = 23'h401961;
      412: instruction_word = 23'h403800; 413: instruction_word = 23'h4081ad; 414: instruction_word = 23'h87b; 415: instruction_word = 23'hffe01;
      416: instruction_word = 23'h4011a4; 417: instruction_word = 23'h7f6fa; 418: instruction_word = 23'h280068; 419: instruction_word = 23'h600;
      420: instruction_word = 23'h80868; 421: instruction_word = 23'h80870; 422: instruction_word = 23'hff87f; 423: instruction_word = 23'hffe01;
      424: instruction_word = 23'h4021aa; 425: instruction_word = 23'h600; 426: instruction_word = 23'h280068; 427: instruction_word = 23'he01;
      428: instruction_word = 23'h28007b; 429: instruction_word = 23'h4680; 430: instruction_word = 23'h280070; 431: instruction_word = 23'h28007f;
      432: instruction_word = 23'h403882;
      default: instruction_word = 23'h403800;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [512*32-1:0] INSTRUCTION_TABLE = {
    32'h380000,  //   0 start: begin
    32'h000600,  //   1 clear
    32'h280580,  //   2 clear_ram: store AT_INDEX
    32'h57f802,  //   3 loop 256, clear_ram
    32'h002640,  //   4 load 4, number(OCTAVE)
    32'h28005f,  //   5 store BIAS
    32'h03feff,  //   6 load 127, number(255)
    32'h280071,  //   7 store GAP
    32'h104600,  //   8 take 8
    32'h40400d,  //   9 jump IF_ENDED, flush
    32'h680000,  //  10 scale
    32'h280074,  //  11 store OFFSET
    32'h403815,  //  12 jump ALWAYS, remove_offset
    32'h000875,  //  13 flush: load 1, FLUSHED
    32'h080e01,  //  14 add 1, number(1)
    32'h280075,  //  15 store FLUSHED
    32'h000d03,  //  16 load 1, recent(-5)
    32'h403816,  //  17 jump ALWAYS, smooth
    32'h104600,  //  18 gather: take 8
    32'h40400d,  //  19 jump IF_ENDED, flush
    32'h680000,  //  20 scale
    32'h0ff874,  //  21 remove_offset: add -1, OFFSET
    32'h280500,  //  22 smooth: store recent(0)
    32'h001500,  //  23 load 2, recent(0)
    32'h082507,  //  24 add 4, recent(-1)
    32'h083506,  //  25 add 6, recent(-2)
    32'h084505,  //  26 add 8, recent(-3)
    32'h084504,  //  27 add 8, recent(-4)
    32'h083503,  //  28 add 6, recent(-5)
    32'h082502,  //  29 add 4, recent(-6)
    32'h081501,  //  30 add 2, recent(-7)
    32'h680000,  //  31 scale
    32'h280300,  //  32 store trace(0)
    32'h001338,  //  33 track: load 2, trace(-MIDDLE_REACH)
    32'h0ffb00,  //  34 add -1, trace(0)
    32'h0ffb30,  //  35 add -1, trace(-2 * MIDDLE_REACH)
    32'h700000,  //  36 magnitude
    32'h0ff872,  //  37 add -1, BEST
    32'h40182e,  //  38 jump IF_NEGATIVE | IF_ZERO, wait
    32'h080872,  //  39 add 1, BEST
    32'h280072,  //  40 store BEST
    32'h000f00,  //  41 load 1, register(NOW)
    32'h080e16,  //  42 add 1, number(HOLD)
    32'h680800,  //  43 wrap
    32'h280073,  //  44 store BEST_DUE
    32'h403874,  //  45 jump ALWAYS, check_quiet
    32'h000873,  //  46 wait: load 1, BEST_DUE
    32'h0fff00,  //  47 add -1, register(NOW)
    32'h402874,  //  48 jump IF_NEGATIVE | IF_POSITIVE, check_quiet
    32'h000872,  //  49 load 1, BEST
    32'h0ffe1e,  //  50 add -1, number(FLOOR)
    32'h400872,  //  51 jump IF_NEGATIVE, forget
    32'h000600,  //  52 measure: clear
    32'h600000,  //  53 point
    32'h280078,  //  54 store SUM
    32'h280079,  //  55 store SPARE
    32'h000c16,  //  56 sum_slope: load 1, sweep(PEAK - SLOPE_REACH)
    32'h0ffc18,  //  57 add -1, sweep(PEAK - SLOPE_REACH + 2)
    32'h700000,  //  58 magnitude
    32'h080878,  //  59 add 1, SUM
    32'h280078,  //  60 store SUM
    32'h505838,  //  61 loop SLOPE_REACH, sum_slope
    32'h001406,  //  62 sum_roughness: load 2, sweep(PEAK - ROUGHNESS_REACH)
    32'h0ffc04,  //  63 add -1, sweep(PEAK - ROUGHNESS_REACH - 2)
    32'h0ffc08,  //  64 add -1, sweep(PEAK - ROUGHNESS_REACH + 2)
    32'h700000,  //  65 magnitude
    32'h080879,  //  66 add 1, SPARE
    32'h280079,  //  67 store SPARE
    32'h50d83e,  //  68 loop ROUGHNESS_REACH, sum_roughness
    32'h000877,  //  69 push: load 1, TAIL
    32'h600000,  //  70 point
    32'h080e01,  //  71 add 1, number(1)
    32'h680800,  //  72 wrap
    32'h280077,  //  73 store TAIL
    32'h000878,  //  74 load 1, SUM
    32'h780000,  //  75 logarithm
    32'h0fc640,  //  76 add -8, number(OCTAVE)
    32'h280280,  //  77 store ITS_SLOPE
    32'h000879,  //  78 load 1, SPARE
    32'h780000,  //  79 logarithm
    32'h0fc640,  //  80 add -8, number(OCTAVE)
    32'h2802c0,  //  81 store ITS_ROUGHNESS
    32'h001322,  //  82 load 2, trace(PEAK)
    32'h0ffb1f,  //  83 add -1, trace(PEAK - NARROW_REACH)
    32'h0ffb25,  //  84 add -1, trace(PEAK + NARROW_REACH)
    32'h780000,  //  85 logarithm
    32'h0fd640,  //  86 add -6, number(OCTAVE)
    32'h280290,  //  87 store ITS_NARROW
    32'h001322,  //  88 load 2, trace(PEAK)
    32'h0ffb10,  //  89 add -1, trace(PEAK - WIDE_REACH)
    32'h0ffb34,  //  90 add -1, trace(PEAK + WIDE_REACH)
    32'h780000,  //  91 logarithm
    32'h0fc640,  //  92 add -8, number(OCTAVE)
    32'h2802b0,  //  93 store ITS_WIDE
    32'h000b30,  //  94 load 1, trace(PEAK + STEP_REACH)
    32'h0ffb14,  //  95 add -1, trace(PEAK - STEP_REACH)
    32'h780000,  //  96 logarithm
    32'h0fe640,  //  97 add -4, number(OCTAVE)
    32'h2802d0,  //  98 store ITS_STEP
    32'h000872,  //  99 load 1, BEST
    32'h780000,  // 100 logarithm
    32'h0fc640,  // 101 add -8, number(OCTAVE)
    32'h2802a0,  // 102 store ITS_MIDDLE
    32'h001322,  // 103 load 2, trace(PEAK)
    32'h0ffb1a,  // 104 add -1, trace(PEAK - MIDDLE_REACH)
    32'h0ffb2a,  // 105 add -1, trace(PEAK + MIDDLE_REACH)
    32'h681000,  // 106 polarity
    32'h2802e0,  // 107 store ITS_SIGN
    32'h000f00,  // 108 load 1, register(NOW)
    32'h081e65,  // 109 add 3, number((DELAY - SEEN_AFTER) / 3)
    32'h680800,  // 110 wrap
    32'h2802f0,  // 111 store ITS_TIME
    32'h000876,  // 112 load 1, HEAD
    32'h600000,  // 113 point
    32'h000600,  // 114 forget: clear
    32'h280072,  // 115 store BEST
    32'h000af0,  // 116 check_quiet: load 1, ITS_TIME
    32'h0fff00,  // 117 add -1, register(NOW)
    32'h43d078,  // 118 jump IF_ZERO | IF_EARLY | IF_IN_GAP | IF_ENDED | IF_SECOND, count_time
    32'h583812,  // 119 advance gather
    32'h000f00,  // 120 count_time: load 1, register(NOW)
    32'h0ff87a,  // 121 add -1, COUNTED
    32'h680800,  // 122 wrap
    32'h280079,  // 123 store SPARE
    32'h080870,  // 124 add 1, SINCE
    32'h280070,  // 125 store SINCE
    32'h000879,  // 126 load 1, SPARE
    32'h080871,  // 127 add 1, GAP
    32'h280071,  // 128 store GAP
    32'h42819d,  // 129 jump IF_EARLY | IF_IN_GAP, no_samples
    32'h000af0,  // 130 check_due: load 1, ITS_TIME
    32'h0fff00,  // 131 add -1, register(NOW)
    32'h402960,  // 132 jump IF_NEGATIVE | IF_POSITIVE, end_of_sample
    32'h000ae0,  // 133 load 1, ITS_SIGN
    32'h401160,  // 134 jump IF_ZERO, end_of_sample
    32'h28007a,  // 135 classify: store SIGN
    32'h0ff87b,  // 136 add -1, BEAT_SIGN
    32'h700000,  // 137 magnitude
    32'h280046,  // 138 store FLIPPED
    32'h000a80,  // 139 load 1, ITS_SLOPE
    32'h280040,  // 140 store SLOPE
    32'h000a90,  // 141 load 1, ITS_NARROW
    32'h280041,  // 142 store NARROW
    32'h000aa0,  // 143 load 1, ITS_MIDDLE
    32'h280042,  // 144 store MIDDLE
    32'h000ab0,  // 145 load 1, ITS_WIDE
    32'h280043,  // 146 store WIDE
    32'h000ac0,  // 147 load 1, ITS_ROUGHNESS
    32'h280044,  // 148 store ROUGHNESS
    32'h000ad0,  // 149 load 1, ITS_STEP
    32'h280045,  // 150 store STEP
    32'h000600,  // 151 clear
    32'h2802e0,  // 152 store ITS_SIGN
    32'h000870,  // 153 load 1, SINCE
    32'h280059,  // 154 store BEAT_TIME
    32'h0ffe2c,  // 155 add -1, number(REFRACTORY)
    32'h428908,  // 156 jump IF_NEGATIVE | IF_EARLY | IF_IN_GAP, reject
    32'h000871,  // 157 load 1, GAP
    32'h28005a,  // 158 store PRIOR_TIME
    32'h07e640,  // 159 load -4, number(OCTAVE)
    32'h280054,  // 160 store NEAR_SLOPE
    32'h280055,  // 161 store NEAR_NARROW
    32'h280056,  // 162 store FAR_SLOPE
    32'h280058,  // 163 store LIKE_MIDDLE
    32'h0016c8,  // 164 load 2, number(NO_COMPETITOR / 2)
    32'h28005b,  // 165 store NEAR_TIME
    32'h28005c,  // 166 store FAR_TIME
    32'h28005d,  // 167 store LIKE_TIME
    32'h000600,  // 168 clear
    32'h280078,  // 169 store SUM
    32'h480000,  // 170 scan_later: next_index
    32'h000ae0,  // 171 load 1, ITS_SIGN
    32'h4010d8,  // 172 jump IF_ZERO, reject_step
    32'h000af0,  // 173 load 1, ITS_TIME
    32'h0fff00,  // 174 add -1, register(NOW)
    32'h680800,  // 175 wrap
    32'h280079,  // 176 store SPARE
    32'h0ffe5a,  // 177 add -1, number(NEAR)
    32'h4020bc,  // 178 jump IF_POSITIVE, steepest_overall
    32'h000a80,  // 179 load 1, ITS_SLOPE
    32'h0ff854,  // 180 add -1, NEAR_SLOPE
    32'h4018bc,  // 181 jump IF_NEGATIVE | IF_ZERO, steepest_overall
    32'h080854,  // 182 add 1, NEAR_SLOPE
    32'h280054,  // 183 store NEAR_SLOPE
    32'h000a90,  // 184 load 1, ITS_NARROW
    32'h280055,  // 185 store NEAR_NARROW
    32'h000879,  // 186 load 1, SPARE
    32'h28005b,  // 187 store NEAR_TIME
    32'h000a80,  // 188 steepest_overall: load 1, ITS_SLOPE
    32'h0ff856,  // 189 add -1, FAR_SLOPE
    32'h4018c8,  // 190 jump IF_NEGATIVE | IF_ZERO, first_like_beat
    32'h080856,  // 191 add 1, FAR_SLOPE
    32'h280056,  // 192 store FAR_SLOPE
    32'h000879,  // 193 load 1, SPARE
    32'h28005c,  // 194 store FAR_TIME
    32'h0ffe2c,  // 195 add -1, number(REFRACTORY)
    32'h4008c8,  // 196 jump IF_NEGATIVE, first_like_beat
    32'h000ad0,  // 197 load 1, ITS_STEP
    32'h0ffa80,  // 198 add -1, ITS_SLOPE
    32'h280078,  // 199 store SUM
    32'h00085d,  // 200 first_like_beat: load 1, LIKE_TIME
    32'h0ff6c8,  // 201 add -2, number(NO_COMPETITOR / 2)
    32'h4008aa,  // 202 jump IF_NEGATIVE, scan_later
    32'h000a80,  // 203 load 1, ITS_SLOPE
    32'h0ff847,  // 204 add -1, LEVEL_SLOPE
    32'h080e30,  // 205 add 1, number(LIKE_SLOPE)
    32'h4008aa,  // 206 jump IF_NEGATIVE, scan_later
    32'h000a90,  // 207 load 1, ITS_NARROW
    32'h0ff848,  // 208 add -1, LEVEL_NARROW
    32'h080e40,  // 209 add 1, number(LIKE_NARROW)
    32'h4008aa,  // 210 jump IF_NEGATIVE, scan_later
    32'h000aa0,  // 211 load 1, ITS_MIDDLE
    32'h280058,  // 212 store LIKE_MIDDLE
    32'h000879,  // 213 load 1, SPARE
    32'h28005d,  // 214 store LIKE_TIME
    32'h4038aa,  // 215 jump ALWAYS, scan_later
    32'h00087f,  // 216 reject_step: load 1, OPENING
    32'h4010e5,  // 217 jump IF_ZERO, compare
    32'h000845,  // 218 load 1, STEP
    32'h0ff840,  // 219 add -1, SLOPE
    32'h280079,  // 220 store SPARE
    32'h0ff878,  // 221 add -1, SUM
    32'h0ffe20,  // 222 add -1, number(UNLIKE_LATER)
    32'h4018e5,  // 223 jump IF_NEGATIVE | IF_ZERO, compare
    32'h000879,  // 224 load 1, SPARE
    32'h0ffe70,  // 225 add -1, number(LIKE_STEP)
    32'h0ff870,  // 226 add -1, SINCE
    32'h08087f,  // 227 add 1, OPENING
    32'h402108,  // 228 jump IF_POSITIVE, reject
    32'h000600,  // 229 compare: clear
    32'h600000,  // 230 point
    32'h280078,  // 231 store SUM
    32'h280057,  // 232 store MISFIT
    32'h000840,  // 233 load 1, SLOPE
    32'h0ff847,  // 234 add -1, LEVEL_SLOPE
    32'h280079,  // 235 store SPARE
    32'h000941,  // 236 sum_misfit: load 1, each(NARROW)
    32'h0ff948,  // 237 add -1, each(LEVEL_NARROW)
    32'h0ff879,  // 238 add -1, SPARE
    32'h700000,  // 239 magnitude
    32'h080857,  // 240 add 1, MISFIT
    32'h280057,  // 241 store MISFIT
    32'h5018ec,  // 242 loop 4, sum_misfit
    32'h00085d,  // 243 log_times: load 1, LIKE_TIME
    32'h080870,  // 244 add 1, SINCE
    32'h28005e,  // 245 store SPAN_TIME
    32'h010159,  // 246 log_each_time: load 32, each(BEAT_TIME)
    32'h780000,  // 247 logarithm
    32'h0ece10,  // 248 add -39, number(16)
    32'h280159,  // 249 store each(BEAT_TIME)
    32'h5028f6,  // 250 loop 6, log_each_time
    32'h180140,  // 251 hidden_unit: weigh each(SLOPE)
    32'h400902,  // 252 jump IF_NEGATIVE, next_unit
    32'h680000,  // 253 scale
    32'h280079,  // 254 store SPARE
    32'h200079,  // 255 amplify SPARE
    32'h080878,  // 256 add 1, SUM
    32'h280078,  // 257 store SUM
    32'h000f01,  // 258 next_unit: load 1, register(INDEX)
    32'h0f8620,  // 259 add -UNITS, number(32)
    32'h4008fb,  // 260 jump IF_NEGATIVE, hidden_unit
    32'h600000,  // 261 point
    32'h000878,  // 262 load 1, SUM
    32'h40210d,  // 263 jump IF_POSITIVE, accept
    32'h01c053,  // 264 reject: load 56, NOISE_SLOPE
    32'h084040,  // 265 add 8, SLOPE
    32'h680000,  // 266 scale
    32'h280053,  // 267 store NOISE_SLOPE
    32'h403955,  // 268 jump ALWAYS, pop
    32'h01c147,  // 269 accept: load 56, each(LEVEL_SLOPE)
    32'h084140,  // 270 add 8, each(SLOPE)
    32'h680000,  // 271 scale
    32'h280147,  // 272 store each(LEVEL_SLOPE)
    32'h50210d,  // 273 loop 5, accept
    32'h000940,  // 274 keep_shape: load 1, each(SLOPE)
    32'h28014c,  // 275 store each(BEAT_SLOPE)
    32'h501112,  // 276 loop 3, keep_shape
    32'h000870,  // 277 load 1, SINCE
    32'h0f8640,  // 278 add -16, number(64)
    32'h40311e,  // 279 jump IF_ZERO | IF_POSITIVE, rate
    32'h000859,  // 280 load 1, BEAT_TIME
    32'h28004f,  // 281 store LAST_INTERVAL
    32'h018050,  // 282 load 48, MEAN_INTERVAL
    32'h088059,  // 283 add 16, BEAT_TIME
    32'h680000,  // 284 scale
    32'h280050,  // 285 store MEAN_INTERVAL
    32'h000870,  // 286 rate: load 1, SINCE
    32'h0fdeaf,  // 287 add -5, number(LONGEST_RR / 5)
    32'h403136,  // 288 jump IF_ZERO | IF_POSITIVE, restart
    32'h000600,  // 289 clear
    32'h280078,  // 290 store SUM
    32'h000969,  // 291 shift_intervals: load 1, each(INTERVALS + 1)
    32'h280168,  // 292 store each(INTERVALS)
    32'h080878,  // 293 add 1, SUM
    32'h280078,  // 294 store SUM
    32'h503923,  // 295 loop 8, shift_intervals
    32'h00087e,  // 296 load 1, INTERVAL_SHARE
    32'h0c467d,  // 297 add -120, number(125)
    32'h40112e,  // 298 jump IF_ZERO, divide
    32'h0bc67d,  // 299 add 120, number(125)
    32'h087e7d,  // 300 add 15, number(125)
    32'h28007e,  // 301 store INTERVAL_SHARE
    32'h00807e,  // 302 divide: load 16, INTERVAL_SHARE
    32'h080878,  // 303 add 1, SUM
    32'h0ff078,  // 304 divide_step: add -2, SUM
    32'h483130,  // 305 step IF_ZERO | IF_POSITIVE, divide_step
    32'h000f01,  // 306 load 1, register(INDEX)
    32'h0ffe01,  // 307 add -1, number(1)
    32'h28007d,  // 308 store BPM
    32'h40393b,  // 309 jump ALWAYS, cut
    32'h000600,  // 310 restart: clear
    32'h28007d,  // 311 store BPM
    32'h28007e,  // 312 store INTERVAL_SHARE
    32'h280168,  // 313 clear_intervals: store each(INTERVALS)
    32'h503939,  // 314 loop 8, clear_intervals
    32'h00087f,  // 315 cut: load 1, OPENING
    32'h401143,  // 316 jump IF_ZERO, check_ahead
    32'h00087b,  // 317 load 1, BEAT_SIGN
    32'h40214a,  // 318 jump IF_POSITIVE, flag_cut
    32'h000870,  // 319 load 1, SINCE
    32'h0ff87f,  // 320 add -1, OPENING
    32'h0ffe19,  // 321 add -1, number(CUT_BEFORE)
    32'h40194a,  // 322 jump IF_NEGATIVE | IF_ZERO, flag_cut
    32'h000f04,  // 323 check_ahead: load 1, register(GAP_AHEAD)
    32'h40214a,  // 324 jump IF_POSITIVE, flag_cut
    32'h000875,  // 325 load 1, FLUSHED
    32'h0ff683,  // 326 add -2, number((DELAY + 1 - CUT_AFTER) / 2)
    32'h40214a,  // 327 jump IF_POSITIVE, flag_cut
    32'h000e01,  // 328 load 1, number(FLAG_BEAT)
    32'h40394b,  // 329 jump ALWAYS, store_beat_flags
    32'h000e11,  // 330 flag_cut: load 1, number(FLAG_BEAT | FLAG_CUT)
    32'h28007c,  // 331 store_beat_flags: store FLAGS
    32'h00087f,  // 332 load 1, OPENING
    32'h40117b,  // 333 jump IF_ZERO, report
    32'h280070,  // 334 store SINCE
    32'h40397b,  // 335 jump ALWAYS, report
    32'h000600,  // 336 reported: clear
    32'h280070,  // 337 store SINCE
    32'h28007f,  // 338 store OPENING
    32'h00087a,  // 339 load 1, SIGN
    32'h28007b,  // 340 store BEAT_SIGN
    32'h000840,  // 341 pop: load 1, SLOPE
    32'h280051,  // 342 store PRIOR_SLOPE
    32'h000841,  // 343 load 1, NARROW
    32'h280052,  // 344 store PRIOR_NARROW
    32'h000600,  // 345 clear
    32'h280071,  // 346 store GAP
    32'h000876,  // 347 load 1, HEAD
    32'h080e01,  // 348 add 1, number(1)
    32'h680800,  // 349 wrap
    32'h280076,  // 350 store HEAD
    32'h600000,  // 351 point
    32'h414164,  // 352 end_of_sample: jump IF_ENDED | IF_SECOND, status
    32'h000f00,  // 353 next_sample: load 1, register(NOW)
    32'h28007a,  // 354 store COUNTED
    32'h583812,  // 355 advance gather
    32'h000875,  // 356 status: load 1, FLUSHED
    32'h0fee70,  // 357 add -3, number(DELAY / 3)
    32'h40216a,  // 358 jump IF_POSITIVE, last_status
    32'h408161,  // 359 jump IF_EARLY, next_sample
    32'h41016c,  // 360 jump IF_SECOND, plain_status
    32'h403961,  // 361 jump ALWAYS, next_sample
    32'h000e04,  // 362 last_status: load 1, number(FLAG_LAST)
    32'h40396d,  // 363 jump ALWAYS, store_status_flags
    32'h000600,  // 364 plain_status: clear
    32'h28007c,  // 365 store_status_flags: store FLAGS
    32'h005705,  // 366 silence: load FLAG_LOST | FLAG_NO_SIGNAL, register(WAS_LOST)
    32'h402177,  // 367 jump IF_POSITIVE, add_flags
    32'h000870,  // 368 load 1, SINCE
    32'h0ff6fa,  // 369 add -2, number(RATE_EXPIRES / 2)
    32'h40197b,  // 370 jump IF_NEGATIVE | IF_ZERO, report
    32'h000871,  // 371 load 1, GAP
    32'h0fdeaf,  // 372 add -5, number(NO_SIGNAL_AFTER / 5)
    32'h400979,  // 373 jump IF_NEGATIVE, no_rate
    32'h000e02,  // 374 load 1, number(FLAG_NO_SIGNAL)
    32'h08087c,  // 375 add_flags: add 1, FLAGS
    32'h28007c,  // 376 store FLAGS
    32'h000600,  // 377 no_rate: clear
    32'h28007d,  // 378 store BPM
    32'h00087c,  // 379 report: load 1, FLAGS
    32'h090680,  // 380 add 32 * FORMAT_VERSION, number(128)
    32'h300000,  // 381 send 0
    32'h000f02,  // 382 load 1, register(TIME_LOW)
    32'h300000,  // 383 send 0
    32'h000f03,  // 384 load 1, register(TIME_HIGH)
    32'h300000,  // 385 send 0
    32'h000600,  // 386 clear
    32'h42018b,  // 387 jump IF_IN_GAP, interval
    32'h00087b,  // 388 load 1, BEAT_SIGN
    32'h40118b,  // 389 jump IF_ZERO, interval
    32'h00087f,  // 390 load 1, OPENING
    32'h40118a,  // 391 jump IF_ZERO, add_since
    32'h000868,  // 392 load 1, EARLIER
    32'h0ff87f,  // 393 add -1, OPENING
    32'h080870,  // 394 add_since: add 1, SINCE
    32'h280079,  // 395 interval: store SPARE
    32'h002079,  // 396 load 4, SPARE
    32'h700000,  // 397 magnitude
    32'h300000,  // 398 send 0
    32'h00087d,  // 399 load 1, BPM
    32'h300000,  // 400 send 0
    32'h001079,  // 401 load 2, SPARE
    32'h700000,  // 402 magnitude
    32'h300800,  // 403 send 1
    32'h00087c,  // 404 load 1, FLAGS
    32'h0ffe01,  // 405 add -1, number(FLAG_BEAT)
    32'h401150,  // 406 jump IF_ZERO, reported
    32'h0ffe10,  // 407 add -1, number(FLAG_CUT)
    32'h401150,  // 408 jump IF_ZERO, reported
    32'h000875,  // 409 load 1, FLUSHED
    32'h0fee70,  // 410 add -3, number(DELAY / 3)
    32'h401961,  // 411 jump IF_NEGATIVE | IF_ZERO, next_sample
    32'h403800,  // 412 jump ALWAYS, start
    32'h4081ad,  // 413 no_samples: jump IF_EARLY, long_since
    32'h00087b,  // 414 load 1, BEAT_SIGN
    32'h0ffe01,  // 415 add -1, number(1)
    32'h4011a4,  // 416 jump IF_ZERO, add_silence
    32'h07f6fa,  // 417 load -2, number(FORGIVEN / 2)
    32'h280068,  // 418 store EARLIER
    32'h000600,  // 419 clear
    32'h080868,  // 420 add_silence: add 1, EARLIER
    32'h080870,  // 421 add 1, SINCE
    32'h0ff87f,  // 422 add -1, OPENING
    32'h0ffe01,  // 423 add -1, number(1)
    32'h4021aa,  // 424 jump IF_POSITIVE, store_silence
    32'h000600,  // 425 clear
    32'h280068,  // 426 store_silence: store EARLIER
    32'h000e01,  // 427 load 1, number(1)
    32'h28007b,  // 428 store BEAT_SIGN
    32'h004680,  // 429 long_since: load 8, number(LONG_AGO / 8)
    32'h280070,  // 430 store SINCE
    32'h28007f,  // 431 store OPENING
    32'h403882,  // 432 jump ALWAYS, check_due
    {79{32'h403800}}
  };

  assign instruction = INSTRUCTION_TABLE[{~counter, 5'd0}+:23];
`endif
endmodule

`default_nettype wire
