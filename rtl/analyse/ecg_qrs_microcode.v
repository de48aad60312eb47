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
      36: instruction_word = 23'h700000; 37: instruction_word = 23'hff872; 38: instruction_word = 23'h40182c; 39: instruction_word = 23'h80872;
      40: instruction_word = 23'h280072; 41: instruction_word = 23'h600; 42: instruction_word = 23'h280073; 43: instruction_word = 23'h403874;
      44: instruction_word = 23'h873; 45: instruction_word = 23'h80e01; 46: instruction_word = 23'h280073; 47: instruction_word = 23'hffe16;
      48: instruction_word = 23'h400874; 49: instruction_word = 23'h872; 50: instruction_word = 23'hffe1e; 51: instruction_word = 23'h400872;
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
      116: instruction_word = 23'h870; 117: instruction_word = 23'h80e01; 118: instruction_word = 23'h280070; 119: instruction_word = 23'h871;
      120: instruction_word = 23'h80e01; 121: instruction_word = 23'h280071; 122: instruction_word = 23'h428194; 123: instruction_word = 23'haf0;
      124: instruction_word = 23'hfff00; 125: instruction_word = 23'h402959; 126: instruction_word = 23'hae0; 127: instruction_word = 23'h401159;
      128: instruction_word = 23'h28007a; 129: instruction_word = 23'hff87b; 130: instruction_word = 23'h700000; 131: instruction_word = 23'h280046;
      132: instruction_word = 23'ha80; 133: instruction_word = 23'h280040; 134: instruction_word = 23'ha90; 135: instruction_word = 23'h280041;
      136: instruction_word = 23'haa0; 137: instruction_word = 23'h280042; 138: instruction_word = 23'hab0; 139: instruction_word = 23'h280043;
      140: instruction_word = 23'hac0; 141: instruction_word = 23'h280044; 142: instruction_word = 23'had0; 143: instruction_word = 23'h280045;
      144: instruction_word = 23'h600; 145: instruction_word = 23'h2802e0; 146: instruction_word = 23'h870; 147: instruction_word = 23'h280059;
      148: instruction_word = 23'hffe2c; 149: instruction_word = 23'h428901; 150: instruction_word = 23'h871; 151: instruction_word = 23'h28005a;
      152: instruction_word = 23'h7e640; 153: instruction_word = 23'h280054; 154: instruction_word = 23'h280055; 155: instruction_word = 23'h280056;
      156: instruction_word = 23'h280058; 157: instruction_word = 23'h16c8; 158: instruction_word = 23'h28005b; 159: instruction_word = 23'h28005c;
      160: instruction_word = 23'h28005d; 161: instruction_word = 23'h600; 162: instruction_word = 23'h280078; 163: instruction_word = 23'h480000;
      164: instruction_word = 23'hae0; 165: instruction_word = 23'h4010d1; 166: instruction_word = 23'haf0; 167: instruction_word = 23'hfff00;
      168: instruction_word = 23'h680800; 169: instruction_word = 23'h280079; 170: instruction_word = 23'hffe5a; 171: instruction_word = 23'h4020b5;
      172: instruction_word = 23'ha80; 173: instruction_word = 23'hff854; 174: instruction_word = 23'h4018b5; 175: instruction_word = 23'h80854;
      176: instruction_word = 23'h280054; 177: instruction_word = 23'ha90; 178: instruction_word = 23'h280055; 179: instruction_word = 23'h879;
      180: instruction_word = 23'h28005b; 181: instruction_word = 23'ha80; 182: instruction_word = 23'hff856; 183: instruction_word = 23'h4018c1;
      184: instruction_word = 23'h80856; 185: instruction_word = 23'h280056; 186: instruction_word = 23'h879; 187: instruction_word = 23'h28005c;
      188: instruction_word = 23'hffe2c; 189: instruction_word = 23'h4008c1; 190: instruction_word = 23'had0; 191: instruction_word = 23'hffa80;
      192: instruction_word = 23'h280078; 193: instruction_word = 23'h85d; 194: instruction_word = 23'hff6c8; 195: instruction_word = 23'h4008a3;
      196: instruction_word = 23'ha80; 197: instruction_word = 23'hff847; 198: instruction_word = 23'h80e30; 199: instruction_word = 23'h4008a3;
      200: instruction_word = 23'ha90; 201: instruction_word = 23'hff848; 202: instruction_word = 23'h80e40; 203: instruction_word = 23'h4008a3;
      204: instruction_word = 23'haa0; 205: instruction_word = 23'h280058; 206: instruction_word = 23'h879; 207: instruction_word = 23'h28005d;
      208: instruction_word = 23'h4038a3; 209: instruction_word = 23'h87f; 210: instruction_word = 23'h4010de; 211: instruction_word = 23'h845;
      212: instruction_word = 23'hff840; 213: instruction_word = 23'h280079; 214: instruction_word = 23'hff878; 215: instruction_word = 23'hffe20;
      216: instruction_word = 23'h4018de; 217: instruction_word = 23'h879; 218: instruction_word = 23'hffe70; 219: instruction_word = 23'hff870;
      220: instruction_word = 23'h8087f; 221: instruction_word = 23'h402101; 222: instruction_word = 23'h600; 223: instruction_word = 23'h600000;
      224: instruction_word = 23'h280078; 225: instruction_word = 23'h280057; 226: instruction_word = 23'h840; 227: instruction_word = 23'hff847;
      228: instruction_word = 23'h280079; 229: instruction_word = 23'h941; 230: instruction_word = 23'hff948; 231: instruction_word = 23'hff879;
      232: instruction_word = 23'h700000; 233: instruction_word = 23'h80857; 234: instruction_word = 23'h280057; 235: instruction_word = 23'h5018e5;
      236: instruction_word = 23'h85d; 237: instruction_word = 23'h80870; 238: instruction_word = 23'h28005e; 239: instruction_word = 23'h10159;
      240: instruction_word = 23'h780000; 241: instruction_word = 23'hece10; 242: instruction_word = 23'h280159; 243: instruction_word = 23'h5028ef;
      244: instruction_word = 23'h180140; 245: instruction_word = 23'h4008fb; 246: instruction_word = 23'h680000; 247: instruction_word = 23'h280079;
      248: instruction_word = 23'h200079; 249: instruction_word = 23'h80878; 250: instruction_word = 23'h280078; 251: instruction_word = 23'hf01;
      252: instruction_word = 23'hf8620; 253: instruction_word = 23'h4008f4; 254: instruction_word = 23'h600000; 255: instruction_word = 23'h878;
      256: instruction_word = 23'h402106; 257: instruction_word = 23'h1c053; 258: instruction_word = 23'h84040; 259: instruction_word = 23'h680000;
      260: instruction_word = 23'h280053; 261: instruction_word = 23'h40394e; 262: instruction_word = 23'h1c147; 263: instruction_word = 23'h84140;
      264: instruction_word = 23'h680000; 265: instruction_word = 23'h280147; 266: instruction_word = 23'h502106; 267: instruction_word = 23'h940;
      268: instruction_word = 23'h28014c; 269: instruction_word = 23'h50110b; 270: instruction_word = 23'h870; 271: instruction_word = 23'hf8640;
      272: instruction_word = 23'h403117; 273: instruction_word = 23'h859; 274: instruction_word = 23'h28004f; 275: instruction_word = 23'h18050;
      276: instruction_word = 23'h88059; 277: instruction_word = 23'h680000; 278: instruction_word = 23'h280050; 279: instruction_word = 23'h870;
      280: instruction_word = 23'hfdeaf; 281: instruction_word = 23'h40312f; 282: instruction_word = 23'h600; 283: instruction_word = 23'h280078;
      284: instruction_word = 23'h969; 285: instruction_word = 23'h280168; 286: instruction_word = 23'h80878; 287: instruction_word = 23'h280078;
      288: instruction_word = 23'h50391c; 289: instruction_word = 23'h87e; 290: instruction_word = 23'hc467d; 291: instruction_word = 23'h401127;
      292: instruction_word = 23'hbc67d; 293: instruction_word = 23'h87e7d; 294: instruction_word = 23'h28007e; 295: instruction_word = 23'h807e;
      296: instruction_word = 23'h80878; 297: instruction_word = 23'hff078; 298: instruction_word = 23'h483129; 299: instruction_word = 23'hf01;
      300: instruction_word = 23'hffe01; 301: instruction_word = 23'h28007d; 302: instruction_word = 23'h403934; 303: instruction_word = 23'h600;
      304: instruction_word = 23'h28007d; 305: instruction_word = 23'h28007e; 306: instruction_word = 23'h280168; 307: instruction_word = 23'h503932;
      308: instruction_word = 23'h87f; 309: instruction_word = 23'h40113c; 310: instruction_word = 23'h87b; 311: instruction_word = 23'h402143;
      312: instruction_word = 23'h870; 313: instruction_word = 23'hff87f; 314: instruction_word = 23'hffe19; 315: instruction_word = 23'h401943;
      316: instruction_word = 23'hf04; 317: instruction_word = 23'h402143; 318: instruction_word = 23'h875; 319: instruction_word = 23'hff683;
      320: instruction_word = 23'h402143; 321: instruction_word = 23'he01; 322: instruction_word = 23'h403944; 323: instruction_word = 23'he11;
      324: instruction_word = 23'h28007c; 325: instruction_word = 23'h87f; 326: instruction_word = 23'h401172; 327: instruction_word = 23'h280070;
      328: instruction_word = 23'h403972; 329: instruction_word = 23'h600; 330: instruction_word = 23'h280070; 331: instruction_word = 23'h28007f;
      332: instruction_word = 23'h87a; 333: instruction_word = 23'h28007b; 334: instruction_word = 23'h840; 335: instruction_word = 23'h280051;
      336: instruction_word = 23'h841; 337: instruction_word = 23'h280052; 338: instruction_word = 23'h600; 339: instruction_word = 23'h280071;
      340: instruction_word = 23'h876; 341: instruction_word = 23'h80e01; 342: instruction_word = 23'h680800; 343: instruction_word = 23'h280076;
      344: instruction_word = 23'h600000; 345: instruction_word = 23'h41415b; 346: instruction_word = 23'h583812; 347: instruction_word = 23'h875;
      348: instruction_word = 23'hfee70; 349: instruction_word = 23'h402161; 350: instruction_word = 23'h40815a; 351: instruction_word = 23'h410163;
      352: instruction_word = 23'h583812; 353: instruction_word = 23'he04; 354: instruction_word = 23'h403964; 355: instruction_word = 23'h600;
      356: instruction_word = 23'h28007c; 357: instruction_word = 23'h5705; 358: instruction_word = 23'h40216e; 359: instruction_word = 23'h870;
      360: instruction_word = 23'hff6fa; 361: instruction_word = 23'h401972; 362: instruction_word = 23'h871; 363: instruction_word = 23'hfdeaf;
      364: instruction_word = 23'h400970; 365: instruction_word = 23'he02; 366: instruction_word = 23'h8087c; 367: instruction_word = 23'h28007c;
      368: instruction_word = 23'h600; 369: instruction_word = 23'h28007d; 370: instruction_word = 23'h87c; 371: instruction_word = 23'h90680;
      372: instruction_word = 23'h300000; 373: instruction_word = 23'hf02; 374: instruction_word = 23'h300000; 375: instruction_word = 23'hf03;
      376: instruction_word = 23'h300000; 377: instruction_word = 23'h600; 378: instruction_word = 23'h420182; 379: instruction_word = 23'h87b;
      380: instruction_word = 23'h401182; 381: instruction_word = 23'h87f; 382: instruction_word = 23'h401181; 383: instruction_word = 23'h868;
      384: instruction_word = 23'hff87f; 385: instruction_word = 23'h80870; 386: instruction_word = 23'h280079; 387: instruction_word = 23'h2079;
      388: instruction_word = 23'h700000; 389: instruction_word = 23'h300000; 390: instruction_word = 23'h87d; 391: instruction_word = 23'h300000;
      392: instruction_word = 23'h1079; 393: instruction_word = 23'h700000; 394: instruction_word = 23'h300800; 395: instruction_word = 23'h87c;
      396: instruction_word = 23'hffe01; 397: instruction_word = 23'h401149; 398: instruction_word = 23'hffe10; 399: instruction_word = 23'h401149;
      400: instruction_word = 23'h875; 401: instruction_word = 23'hfee70; 402: instruction_word = 23'h40195a; 403: instruction_word = 23'h403800;
      404: instruction_word = 23'h4081a4; 405: instruction_word = 23'h87b; 406: instruction_word = 23'hffe01; 407: instruction_word = 23'h40119b;
      408: instruction_word = 23'h7f6fa; 409: instruction_word = 23'h280068; 410: instruction_word = 23'h600; 411: instruction_word = 23'h80868;
      412: instruction_word = 23'h80870; 413: instruction_word = 23'hff87f; 414: instruction_word = 23'hffe01; 415: instruction_word = 23'h4021a1;
      416: instruction_word = 23'h600; 417: instruction_word = 23'h280068; 418: instruction_word = 23'he01; 419: instruction_word = 23'h28007b;
      420: instruction_word = 23'h4680; 421: instruction_word = 23'h280070; 422: instruction_word = 23'h28007f; 423: instruction_word = 23'h40387b;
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
    32'h40182c,  //  38 jump IF_NEGATIVE | IF_ZERO, wait
    32'h080872,  //  39 add 1, BEST
    32'h280072,  //  40 store BEST
    32'h000600,  //  41 clear
    32'h280073,  //  42 store AGE
    32'h403874,  //  43 jump ALWAYS, count_time
    32'h000873,  //  44 wait: load 1, AGE
    32'h080e01,  //  45 add 1, number(1)
    32'h280073,  //  46 store AGE
    32'h0ffe16,  //  47 add -1, number(HOLD)
    32'h400874,  //  48 jump IF_NEGATIVE, count_time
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
    32'h000870,  // 116 count_time: load 1, SINCE
    32'h080e01,  // 117 add 1, number(1)
    32'h280070,  // 118 store SINCE
    32'h000871,  // 119 load 1, GAP
    32'h080e01,  // 120 add 1, number(1)
    32'h280071,  // 121 store GAP
    32'h428194,  // 122 jump IF_EARLY | IF_IN_GAP, no_samples
    32'h000af0,  // 123 check_due: load 1, ITS_TIME
    32'h0fff00,  // 124 add -1, register(NOW)
    32'h402959,  // 125 jump IF_NEGATIVE | IF_POSITIVE, end_of_sample
    32'h000ae0,  // 126 load 1, ITS_SIGN
    32'h401159,  // 127 jump IF_ZERO, end_of_sample
    32'h28007a,  // 128 classify: store SIGN
    32'h0ff87b,  // 129 add -1, BEAT_SIGN
    32'h700000,  // 130 magnitude
    32'h280046,  // 131 store FLIPPED
    32'h000a80,  // 132 load 1, ITS_SLOPE
    32'h280040,  // 133 store SLOPE
    32'h000a90,  // 134 load 1, ITS_NARROW
    32'h280041,  // 135 store NARROW
    32'h000aa0,  // 136 load 1, ITS_MIDDLE
    32'h280042,  // 137 store MIDDLE
    32'h000ab0,  // 138 load 1, ITS_WIDE
    32'h280043,  // 139 store WIDE
    32'h000ac0,  // 140 load 1, ITS_ROUGHNESS
    32'h280044,  // 141 store ROUGHNESS
    32'h000ad0,  // 142 load 1, ITS_STEP
    32'h280045,  // 143 store STEP
    32'h000600,  // 144 clear
    32'h2802e0,  // 145 store ITS_SIGN
    32'h000870,  // 146 load 1, SINCE
    32'h280059,  // 147 store BEAT_TIME
    32'h0ffe2c,  // 148 add -1, number(REFRACTORY)
    32'h428901,  // 149 jump IF_NEGATIVE | IF_EARLY | IF_IN_GAP, reject
    32'h000871,  // 150 load 1, GAP
    32'h28005a,  // 151 store PRIOR_TIME
    32'h07e640,  // 152 load -4, number(OCTAVE)
    32'h280054,  // 153 store NEAR_SLOPE
    32'h280055,  // 154 store NEAR_NARROW
    32'h280056,  // 155 store FAR_SLOPE
    32'h280058,  // 156 store LIKE_MIDDLE
    32'h0016c8,  // 157 load 2, number(NO_COMPETITOR / 2)
    32'h28005b,  // 158 store NEAR_TIME
    32'h28005c,  // 159 store FAR_TIME
    32'h28005d,  // 160 store LIKE_TIME
    32'h000600,  // 161 clear
    32'h280078,  // 162 store SUM
    32'h480000,  // 163 scan_later: next_index
    32'h000ae0,  // 164 load 1, ITS_SIGN
    32'h4010d1,  // 165 jump IF_ZERO, reject_step
    32'h000af0,  // 166 load 1, ITS_TIME
    32'h0fff00,  // 167 add -1, register(NOW)
    32'h680800,  // 168 wrap
    32'h280079,  // 169 store SPARE
    32'h0ffe5a,  // 170 add -1, number(NEAR)
    32'h4020b5,  // 171 jump IF_POSITIVE, steepest_overall
    32'h000a80,  // 172 load 1, ITS_SLOPE
    32'h0ff854,  // 173 add -1, NEAR_SLOPE
    32'h4018b5,  // 174 jump IF_NEGATIVE | IF_ZERO, steepest_overall
    32'h080854,  // 175 add 1, NEAR_SLOPE
    32'h280054,  // 176 store NEAR_SLOPE
    32'h000a90,  // 177 load 1, ITS_NARROW
    32'h280055,  // 178 store NEAR_NARROW
    32'h000879,  // 179 load 1, SPARE
    32'h28005b,  // 180 store NEAR_TIME
    32'h000a80,  // 181 steepest_overall: load 1, ITS_SLOPE
    32'h0ff856,  // 182 add -1, FAR_SLOPE
    32'h4018c1,  // 183 jump IF_NEGATIVE | IF_ZERO, first_like_beat
    32'h080856,  // 184 add 1, FAR_SLOPE
    32'h280056,  // 185 store FAR_SLOPE
    32'h000879,  // 186 load 1, SPARE
    32'h28005c,  // 187 store FAR_TIME
    32'h0ffe2c,  // 188 add -1, number(REFRACTORY)
    32'h4008c1,  // 189 jump IF_NEGATIVE, first_like_beat
    32'h000ad0,  // 190 load 1, ITS_STEP
    32'h0ffa80,  // 191 add -1, ITS_SLOPE
    32'h280078,  // 192 store SUM
    32'h00085d,  // 193 first_like_beat: load 1, LIKE_TIME
    32'h0ff6c8,  // 194 add -2, number(NO_COMPETITOR / 2)
    32'h4008a3,  // 195 jump IF_NEGATIVE, scan_later
    32'h000a80,  // 196 load 1, ITS_SLOPE
    32'h0ff847,  // 197 add -1, LEVEL_SLOPE
    32'h080e30,  // 198 add 1, number(LIKE_SLOPE)
    32'h4008a3,  // 199 jump IF_NEGATIVE, scan_later
    32'h000a90,  // 200 load 1, ITS_NARROW
    32'h0ff848,  // 201 add -1, LEVEL_NARROW
    32'h080e40,  // 202 add 1, number(LIKE_NARROW)
    32'h4008a3,  // 203 jump IF_NEGATIVE, scan_later
    32'h000aa0,  // 204 load 1, ITS_MIDDLE
    32'h280058,  // 205 store LIKE_MIDDLE
    32'h000879,  // 206 load 1, SPARE
    32'h28005d,  // 207 store LIKE_TIME
    32'h4038a3,  // 208 jump ALWAYS, scan_later
    32'h00087f,  // 209 reject_step: load 1, OPENING
    32'h4010de,  // 210 jump IF_ZERO, compare
    32'h000845,  // 211 load 1, STEP
    32'h0ff840,  // 212 add -1, SLOPE
    32'h280079,  // 213 store SPARE
    32'h0ff878,  // 214 add -1, SUM
    32'h0ffe20,  // 215 add -1, number(UNLIKE_LATER)
    32'h4018de,  // 216 jump IF_NEGATIVE | IF_ZERO, compare
    32'h000879,  // 217 load 1, SPARE
    32'h0ffe70,  // 218 add -1, number(LIKE_STEP)
    32'h0ff870,  // 219 add -1, SINCE
    32'h08087f,  // 220 add 1, OPENING
    32'h402101,  // 221 jump IF_POSITIVE, reject
    32'h000600,  // 222 compare: clear
    32'h600000,  // 223 point
    32'h280078,  // 224 store SUM
    32'h280057,  // 225 store MISFIT
    32'h000840,  // 226 load 1, SLOPE
    32'h0ff847,  // 227 add -1, LEVEL_SLOPE
    32'h280079,  // 228 store SPARE
    32'h000941,  // 229 sum_misfit: load 1, each(NARROW)
    32'h0ff948,  // 230 add -1, each(LEVEL_NARROW)
    32'h0ff879,  // 231 add -1, SPARE
    32'h700000,  // 232 magnitude
    32'h080857,  // 233 add 1, MISFIT
    32'h280057,  // 234 store MISFIT
    32'h5018e5,  // 235 loop 4, sum_misfit
    32'h00085d,  // 236 log_times: load 1, LIKE_TIME
    32'h080870,  // 237 add 1, SINCE
    32'h28005e,  // 238 store SPAN_TIME
    32'h010159,  // 239 log_each_time: load 32, each(BEAT_TIME)
    32'h780000,  // 240 logarithm
    32'h0ece10,  // 241 add -39, number(16)
    32'h280159,  // 242 store each(BEAT_TIME)
    32'h5028ef,  // 243 loop 6, log_each_time
    32'h180140,  // 244 hidden_unit: weigh each(SLOPE)
    32'h4008fb,  // 245 jump IF_NEGATIVE, next_unit
    32'h680000,  // 246 scale
    32'h280079,  // 247 store SPARE
    32'h200079,  // 248 amplify SPARE
    32'h080878,  // 249 add 1, SUM
    32'h280078,  // 250 store SUM
    32'h000f01,  // 251 next_unit: load 1, register(INDEX)
    32'h0f8620,  // 252 add -UNITS, number(32)
    32'h4008f4,  // 253 jump IF_NEGATIVE, hidden_unit
    32'h600000,  // 254 point
    32'h000878,  // 255 load 1, SUM
    32'h402106,  // 256 jump IF_POSITIVE, accept
    32'h01c053,  // 257 reject: load 56, NOISE_SLOPE
    32'h084040,  // 258 add 8, SLOPE
    32'h680000,  // 259 scale
    32'h280053,  // 260 store NOISE_SLOPE
    32'h40394e,  // 261 jump ALWAYS, pop
    32'h01c147,  // 262 accept: load 56, each(LEVEL_SLOPE)
    32'h084140,  // 263 add 8, each(SLOPE)
    32'h680000,  // 264 scale
    32'h280147,  // 265 store each(LEVEL_SLOPE)
    32'h502106,  // 266 loop 5, accept
    32'h000940,  // 267 keep_shape: load 1, each(SLOPE)
    32'h28014c,  // 268 store each(BEAT_SLOPE)
    32'h50110b,  // 269 loop 3, keep_shape
    32'h000870,  // 270 load 1, SINCE
    32'h0f8640,  // 271 add -16, number(64)
    32'h403117,  // 272 jump IF_ZERO | IF_POSITIVE, rate
    32'h000859,  // 273 load 1, BEAT_TIME
    32'h28004f,  // 274 store LAST_INTERVAL
    32'h018050,  // 275 load 48, MEAN_INTERVAL
    32'h088059,  // 276 add 16, BEAT_TIME
    32'h680000,  // 277 scale
    32'h280050,  // 278 store MEAN_INTERVAL
    32'h000870,  // 279 rate: load 1, SINCE
    32'h0fdeaf,  // 280 add -5, number(LONGEST_RR / 5)
    32'h40312f,  // 281 jump IF_ZERO | IF_POSITIVE, restart
    32'h000600,  // 282 clear
    32'h280078,  // 283 store SUM
    32'h000969,  // 284 shift_intervals: load 1, each(INTERVALS + 1)
    32'h280168,  // 285 store each(INTERVALS)
    32'h080878,  // 286 add 1, SUM
    32'h280078,  // 287 store SUM
    32'h50391c,  // 288 loop 8, shift_intervals
    32'h00087e,  // 289 load 1, INTERVAL_SHARE
    32'h0c467d,  // 290 add -120, number(125)
    32'h401127,  // 291 jump IF_ZERO, divide
    32'h0bc67d,  // 292 add 120, number(125)
    32'h087e7d,  // 293 add 15, number(125)
    32'h28007e,  // 294 store INTERVAL_SHARE
    32'h00807e,  // 295 divide: load 16, INTERVAL_SHARE
    32'h080878,  // 296 add 1, SUM
    32'h0ff078,  // 297 divide_step: add -2, SUM
    32'h483129,  // 298 step IF_ZERO | IF_POSITIVE, divide_step
    32'h000f01,  // 299 load 1, register(INDEX)
    32'h0ffe01,  // 300 add -1, number(1)
    32'h28007d,  // 301 store BPM
    32'h403934,  // 302 jump ALWAYS, cut
    32'h000600,  // 303 restart: clear
    32'h28007d,  // 304 store BPM
    32'h28007e,  // 305 store INTERVAL_SHARE
    32'h280168,  // 306 clear_intervals: store each(INTERVALS)
    32'h503932,  // 307 loop 8, clear_intervals
    32'h00087f,  // 308 cut: load 1, OPENING
    32'h40113c,  // 309 jump IF_ZERO, check_ahead
    32'h00087b,  // 310 load 1, BEAT_SIGN
    32'h402143,  // 311 jump IF_POSITIVE, flag_cut
    32'h000870,  // 312 load 1, SINCE
    32'h0ff87f,  // 313 add -1, OPENING
    32'h0ffe19,  // 314 add -1, number(CUT_BEFORE)
    32'h401943,  // 315 jump IF_NEGATIVE | IF_ZERO, flag_cut
    32'h000f04,  // 316 check_ahead: load 1, register(GAP_AHEAD)
    32'h402143,  // 317 jump IF_POSITIVE, flag_cut
    32'h000875,  // 318 load 1, FLUSHED
    32'h0ff683,  // 319 add -2, number((DELAY + 1 - CUT_AFTER) / 2)
    32'h402143,  // 320 jump IF_POSITIVE, flag_cut
    32'h000e01,  // 321 load 1, number(FLAG_BEAT)
    32'h403944,  // 322 jump ALWAYS, store_beat_flags
    32'h000e11,  // 323 flag_cut: load 1, number(FLAG_BEAT | FLAG_CUT)
    32'h28007c,  // 324 store_beat_flags: store FLAGS
    32'h00087f,  // 325 load 1, OPENING
    32'h401172,  // 326 jump IF_ZERO, report
    32'h280070,  // 327 store SINCE
    32'h403972,  // 328 jump ALWAYS, report
    32'h000600,  // 329 reported: clear
    32'h280070,  // 330 store SINCE
    32'h28007f,  // 331 store OPENING
    32'h00087a,  // 332 load 1, SIGN
    32'h28007b,  // 333 store BEAT_SIGN
    32'h000840,  // 334 pop: load 1, SLOPE
    32'h280051,  // 335 store PRIOR_SLOPE
    32'h000841,  // 336 load 1, NARROW
    32'h280052,  // 337 store PRIOR_NARROW
    32'h000600,  // 338 clear
    32'h280071,  // 339 store GAP
    32'h000876,  // 340 load 1, HEAD
    32'h080e01,  // 341 add 1, number(1)
    32'h680800,  // 342 wrap
    32'h280076,  // 343 store HEAD
    32'h600000,  // 344 point
    32'h41415b,  // 345 end_of_sample: jump IF_ENDED | IF_SECOND, status
    32'h583812,  // 346 next_sample: advance gather
    32'h000875,  // 347 status: load 1, FLUSHED
    32'h0fee70,  // 348 add -3, number(DELAY / 3)
    32'h402161,  // 349 jump IF_POSITIVE, last_status
    32'h40815a,  // 350 jump IF_EARLY, next_sample
    32'h410163,  // 351 jump IF_SECOND, plain_status
    32'h583812,  // 352 advance gather
    32'h000e04,  // 353 last_status: load 1, number(FLAG_LAST)
    32'h403964,  // 354 jump ALWAYS, store_status_flags
    32'h000600,  // 355 plain_status: clear
    32'h28007c,  // 356 store_status_flags: store FLAGS
    32'h005705,  // 357 silence: load FLAG_LOST | FLAG_NO_SIGNAL, register(WAS_LOST)
    32'h40216e,  // 358 jump IF_POSITIVE, add_flags
    32'h000870,  // 359 load 1, SINCE
    32'h0ff6fa,  // 360 add -2, number(RATE_EXPIRES / 2)
    32'h401972,  // 361 jump IF_NEGATIVE | IF_ZERO, report
    32'h000871,  // 362 load 1, GAP
    32'h0fdeaf,  // 363 add -5, number(NO_SIGNAL_AFTER / 5)
    32'h400970,  // 364 jump IF_NEGATIVE, no_rate
    32'h000e02,  // 365 load 1, number(FLAG_NO_SIGNAL)
    32'h08087c,  // 366 add_flags: add 1, FLAGS
    32'h28007c,  // 367 store FLAGS
    32'h000600,  // 368 no_rate: clear
    32'h28007d,  // 369 store BPM
    32'h00087c,  // 370 report: load 1, FLAGS
    32'h090680,  // 371 add 32 * FORMAT_VERSION, number(128)
    32'h300000,  // 372 send 0
    32'h000f02,  // 373 load 1, register(TIME_LOW)
    32'h300000,  // 374 send 0
    32'h000f03,  // 375 load 1, register(TIME_HIGH)
    32'h300000,  // 376 send 0
    32'h000600,  // 377 clear
    32'h420182,  // 378 jump IF_IN_GAP, interval
    32'h00087b,  // 379 load 1, BEAT_SIGN
    32'h401182,  // 380 jump IF_ZERO, interval
    32'h00087f,  // 381 load 1, OPENING
    32'h401181,  // 382 jump IF_ZERO, add_since
    32'h000868,  // 383 load 1, EARLIER
    32'h0ff87f,  // 384 add -1, OPENING
    32'h080870,  // 385 add_since: add 1, SINCE
    32'h280079,  // 386 interval: store SPARE
    32'h002079,  // 387 load 4, SPARE
    32'h700000,  // 388 magnitude
    32'h300000,  // 389 send 0
    32'h00087d,  // 390 load 1, BPM
    32'h300000,  // 391 send 0
    32'h001079,  // 392 load 2, SPARE
    32'h700000,  // 393 magnitude
    32'h300800,  // 394 send 1
    32'h00087c,  // 395 load 1, FLAGS
    32'h0ffe01,  // 396 add -1, number(FLAG_BEAT)
    32'h401149,  // 397 jump IF_ZERO, reported
    32'h0ffe10,  // 398 add -1, number(FLAG_CUT)
    32'h401149,  // 399 jump IF_ZERO, reported
    32'h000875,  // 400 load 1, FLUSHED
    32'h0fee70,  // 401 add -3, number(DELAY / 3)
    32'h40195a,  // 402 jump IF_NEGATIVE | IF_ZERO, next_sample
    32'h403800,  // 403 jump ALWAYS, start
    32'h4081a4,  // 404 no_samples: jump IF_EARLY, long_since
    32'h00087b,  // 405 load 1, BEAT_SIGN
    32'h0ffe01,  // 406 add -1, number(1)
    32'h40119b,  // 407 jump IF_ZERO, add_silence
    32'h07f6fa,  // 408 load -2, number(FORGIVEN / 2)
    32'h280068,  // 409 store EARLIER
    32'h000600,  // 410 clear
    32'h080868,  // 411 add_silence: add 1, EARLIER
    32'h080870,  // 412 add 1, SINCE
    32'h0ff87f,  // 413 add -1, OPENING
    32'h0ffe01,  // 414 add -1, number(1)
    32'h4021a1,  // 415 jump IF_POSITIVE, store_silence
    32'h000600,  // 416 clear
    32'h280068,  // 417 store_silence: store EARLIER
    32'h000e01,  // 418 load 1, number(1)
    32'h28007b,  // 419 store BEAT_SIGN
    32'h004680,  // 420 long_since: load 8, number(LONG_AGO / 8)
    32'h280070,  // 421 store SINCE
    32'h28007f,  // 422 store OPENING
    32'h40387b,  // 423 jump ALWAYS, check_due
    {88{32'h403800}}
  };

  assign instruction = INSTRUCTION_TABLE[{~counter, 5'd0}+:23];
`endif
endmodule

`default_nettype wire
