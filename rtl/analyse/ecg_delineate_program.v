// SPDX-License-Identifier: Apache-2.0
// The microcode ROM. `make generate` assembles it from ecg_delineate_program.asm: edit that.
`default_nettype none

module ecg_delineate_program (
    input  wire [8:0] counter,
    input  wire [1:0] wave,
    output wire [23:0] instruction
);
`ifdef ECG_TABLES_AS_CASE
  reg [23:0] instruction_word;
  assign instruction = instruction_word;
  always @*
    case ({counter, wave})
      0: instruction_word = 24'h480000; 1: instruction_word = 24'h480000; 2: instruction_word = 24'h480000; 3: instruction_word = 24'h480000;
      4: instruction_word = 24'h301c2; 5: instruction_word = 24'h301c2; 6: instruction_word = 24'h301c2; 7: instruction_word = 24'h301c2;
      8: instruction_word = 24'h20003b; 9: instruction_word = 24'h20003b; 10: instruction_word = 24'h20003b; 11: instruction_word = 24'h20003b;
      12: instruction_word = 24'h3f3b4; 13: instruction_word = 24'h3f3b4; 14: instruction_word = 24'h3f3b4; 15: instruction_word = 24'h3f3b4;
      16: instruction_word = 24'h200037; 17: instruction_word = 24'h200037; 18: instruction_word = 24'h200037; 19: instruction_word = 24'h200037;
      20: instruction_word = 24'h30040; 21: instruction_word = 24'h30040; 22: instruction_word = 24'h30040; 23: instruction_word = 24'h30040;
      24: instruction_word = 24'h200016; 25: instruction_word = 24'h200016; 26: instruction_word = 24'h200016; 27: instruction_word = 24'h200016;
      28: instruction_word = 24'h30000; 29: instruction_word = 24'h30000; 30: instruction_word = 24'h30000; 31: instruction_word = 24'h30000;
      32: instruction_word = 24'h3f0022; 33: instruction_word = 24'h3f0022; 34: instruction_word = 24'h3f0022; 35: instruction_word = 24'h3f0022;
      36: instruction_word = 24'h180000; 37: instruction_word = 24'h180000; 38: instruction_word = 24'h180000; 39: instruction_word = 24'h180000;
      40: instruction_word = 24'h180000; 41: instruction_word = 24'h180000; 42: instruction_word = 24'h180000; 43: instruction_word = 24'h180000;
      44: instruction_word = 24'h180000; 45: instruction_word = 24'h180000; 46: instruction_word = 24'h180000; 47: instruction_word = 24'h180000;
      48: instruction_word = 24'h180000; 49: instruction_word = 24'h180000; 50: instruction_word = 24'h180000; 51: instruction_word = 24'h180000;
      52: instruction_word = 24'h20000c; 53: instruction_word = 24'h20000c; 54: instruction_word = 24'h20000c; 55: instruction_word = 24'h20000c;
      56: instruction_word = 24'h8003e; 57: instruction_word = 24'h8003e; 58: instruction_word = 24'h8003e; 59: instruction_word = 24'h8003e;
      60: instruction_word = 24'h280000; 61: instruction_word = 24'h280000; 62: instruction_word = 24'h280000; 63: instruction_word = 24'h280000;
      64: instruction_word = 24'hc; 65: instruction_word = 24'hc; 66: instruction_word = 24'hc; 67: instruction_word = 24'hc;
      68: instruction_word = 24'h8003d; 69: instruction_word = 24'h8003d; 70: instruction_word = 24'h8003d; 71: instruction_word = 24'h8003d;
      72: instruction_word = 24'h20003e; 73: instruction_word = 24'h20003e; 74: instruction_word = 24'h20003e; 75: instruction_word = 24'h20003e;
      76: instruction_word = 24'hc; 77: instruction_word = 24'hc; 78: instruction_word = 24'hc; 79: instruction_word = 24'hc;
      80: instruction_word = 24'h8003c; 81: instruction_word = 24'h8003c; 82: instruction_word = 24'h8003c; 83: instruction_word = 24'h8003c;
      84: instruction_word = 24'h20003d; 85: instruction_word = 24'h20003d; 86: instruction_word = 24'h20003d; 87: instruction_word = 24'h20003d;
      88: instruction_word = 24'hc; 89: instruction_word = 24'hc; 90: instruction_word = 24'hc; 91: instruction_word = 24'hc;
      92: instruction_word = 24'h20003c; 93: instruction_word = 24'h20003c; 94: instruction_word = 24'h20003c; 95: instruction_word = 24'h20003c;
      96: instruction_word = 24'h37; 97: instruction_word = 24'h37; 98: instruction_word = 24'h37; 99: instruction_word = 24'h37;
      100: instruction_word = 24'hb0004; 101: instruction_word = 24'hb0004; 102: instruction_word = 24'hb0004; 103: instruction_word = 24'hb0004;
      104: instruction_word = 24'h200037; 105: instruction_word = 24'h200037; 106: instruction_word = 24'h200037; 107: instruction_word = 24'h200037;
      108: instruction_word = 24'h3b; 109: instruction_word = 24'h3b; 110: instruction_word = 24'h3b; 111: instruction_word = 24'h3b;
      112: instruction_word = 24'h320007; 113: instruction_word = 24'h320007; 114: instruction_word = 24'h320007; 115: instruction_word = 24'h320007;
      116: instruction_word = 24'h310038; 117: instruction_word = 24'h310038; 118: instruction_word = 24'h310038; 119: instruction_word = 24'h310038;
      120: instruction_word = 24'h130001; 121: instruction_word = 24'h130001; 122: instruction_word = 24'h130001; 123: instruction_word = 24'h130001;
      124: instruction_word = 24'h20003b; 125: instruction_word = 24'h20003b; 126: instruction_word = 24'h20003b; 127: instruction_word = 24'h20003b;
      128: instruction_word = 24'h3c; 129: instruction_word = 24'h3c; 130: instruction_word = 24'h3c; 131: instruction_word = 24'h3c;
      132: instruction_word = 24'h37000d; 133: instruction_word = 24'h37000d; 134: instruction_word = 24'h37000d; 135: instruction_word = 24'h37000d;
      136: instruction_word = 24'h200033; 137: instruction_word = 24'h200033; 138: instruction_word = 24'h200033; 139: instruction_word = 24'h200033;
      140: instruction_word = 24'h50000; 141: instruction_word = 24'h50000; 142: instruction_word = 24'h50000; 143: instruction_word = 24'h50000;
      144: instruction_word = 24'h20002c; 145: instruction_word = 24'h20002c; 146: instruction_word = 24'h20002c; 147: instruction_word = 24'h20002c;
      148: instruction_word = 24'h50000; 149: instruction_word = 24'h50000; 150: instruction_word = 24'h50000; 151: instruction_word = 24'h50000;
      152: instruction_word = 24'h20002d; 153: instruction_word = 24'h20002d; 154: instruction_word = 24'h20002d; 155: instruction_word = 24'h20002d;
      156: instruction_word = 24'h50000; 157: instruction_word = 24'h50000; 158: instruction_word = 24'h50000; 159: instruction_word = 24'h50000;
      160: instruction_word = 24'h20002e; 161: instruction_word = 24'h20002e; 162: instruction_word = 24'h20002e; 163: instruction_word = 24'h20002e;
      164: instruction_word = 24'h50000; 165: instruction_word = 24'h50000; 166: instruction_word = 24'h50000; 167: instruction_word = 24'h50000;
      168: instruction_word = 24'h20002f; 169: instruction_word = 24'h20002f; 170: instruction_word = 24'h20002f; 171: instruction_word = 24'h20002f;
      172: instruction_word = 24'h2c; 173: instruction_word = 24'h2c; 174: instruction_word = 24'h2c; 175: instruction_word = 24'h2c;
      176: instruction_word = 24'h131001; 177: instruction_word = 24'h131001; 178: instruction_word = 24'h131001; 179: instruction_word = 24'h131001;
      180: instruction_word = 24'h320038; 181: instruction_word = 24'h320038; 182: instruction_word = 24'h320038; 183: instruction_word = 24'h320038;
      184: instruction_word = 24'h130010; 185: instruction_word = 24'h130010; 186: instruction_word = 24'h130010; 187: instruction_word = 24'h130010;
      188: instruction_word = 24'h320038; 189: instruction_word = 24'h320038; 190: instruction_word = 24'h320038; 191: instruction_word = 24'h320038;
      192: instruction_word = 24'h38000; 193: instruction_word = 24'h38000; 194: instruction_word = 24'h38000; 195: instruction_word = 24'h38000;
      196: instruction_word = 24'h200031; 197: instruction_word = 24'h200031; 198: instruction_word = 24'h200031; 199: instruction_word = 24'h200031;
      200: instruction_word = 24'h200030; 201: instruction_word = 24'h200030; 202: instruction_word = 24'h200030; 203: instruction_word = 24'h200030;
      204: instruction_word = 24'h200032; 205: instruction_word = 24'h200032; 206: instruction_word = 24'h200032; 207: instruction_word = 24'h200032;
      208: instruction_word = 24'h200012; 209: instruction_word = 24'h200012; 210: instruction_word = 24'h200012; 211: instruction_word = 24'h200012;
      212: instruction_word = 24'h30000; 213: instruction_word = 24'h30000; 214: instruction_word = 24'h30000; 215: instruction_word = 24'h30000;
      216: instruction_word = 24'h20000d; 217: instruction_word = 24'h20000d; 218: instruction_word = 24'h20000d; 219: instruction_word = 24'h20000d;
      220: instruction_word = 24'h3700da; 221: instruction_word = 24'h3700da; 222: instruction_word = 24'h3700da; 223: instruction_word = 24'h3700da;
      224: instruction_word = 24'h37; 225: instruction_word = 24'h37; 226: instruction_word = 24'h37; 227: instruction_word = 24'h37;
      228: instruction_word = 24'h10002d; 229: instruction_word = 24'h10002d; 230: instruction_word = 24'h10002d; 231: instruction_word = 24'h10002d;
      232: instruction_word = 24'h32003d; 233: instruction_word = 24'h32003d; 234: instruction_word = 24'h32003d; 235: instruction_word = 24'h32003d;
      236: instruction_word = 24'h3b; 237: instruction_word = 24'h3b; 238: instruction_word = 24'h3b; 239: instruction_word = 24'h3b;
      240: instruction_word = 24'h37001e; 241: instruction_word = 24'h37001e; 242: instruction_word = 24'h37001e; 243: instruction_word = 24'h37001e;
      244: instruction_word = 24'h2f; 245: instruction_word = 24'h2f; 246: instruction_word = 24'h2f; 247: instruction_word = 24'h2f;
      248: instruction_word = 24'h320048; 249: instruction_word = 24'h320048; 250: instruction_word = 24'h320048; 251: instruction_word = 24'h320048;
      252: instruction_word = 24'h130640; 253: instruction_word = 24'h130640; 254: instruction_word = 24'h130640; 255: instruction_word = 24'h130640;
      256: instruction_word = 24'h310042; 257: instruction_word = 24'h310042; 258: instruction_word = 24'h310042; 259: instruction_word = 24'h310042;
      260: instruction_word = 24'h30000; 261: instruction_word = 24'h30000; 262: instruction_word = 24'h30000; 263: instruction_word = 24'h30000;
      264: instruction_word = 24'hb0640; 265: instruction_word = 24'hb0640; 266: instruction_word = 24'hb0640; 267: instruction_word = 24'hb0640;
      268: instruction_word = 24'h180000; 269: instruction_word = 24'h180000; 270: instruction_word = 24'h180000; 271: instruction_word = 24'h180000;
      272: instruction_word = 24'h180000; 273: instruction_word = 24'h180000; 274: instruction_word = 24'h180000; 275: instruction_word = 24'h180000;
      276: instruction_word = 24'h180000; 277: instruction_word = 24'h180000; 278: instruction_word = 24'h180000; 279: instruction_word = 24'h180000;
      280: instruction_word = 24'h180000; 281: instruction_word = 24'h180000; 282: instruction_word = 24'h180000; 283: instruction_word = 24'h180000;
      284: instruction_word = 24'h130032; 285: instruction_word = 24'h130032; 286: instruction_word = 24'h130032; 287: instruction_word = 24'h130032;
      288: instruction_word = 24'h200015; 289: instruction_word = 24'h200015; 290: instruction_word = 24'h200015; 291: instruction_word = 24'h200015;
      292: instruction_word = 24'h2f; 293: instruction_word = 24'h2f; 294: instruction_word = 24'h2f; 295: instruction_word = 24'h2f;
      296: instruction_word = 24'h320058; 297: instruction_word = 24'h320058; 298: instruction_word = 24'h320058; 299: instruction_word = 24'h320058;
      300: instruction_word = 24'h1e; 301: instruction_word = 24'h1e; 302: instruction_word = 24'h1e; 303: instruction_word = 24'h1e;
      304: instruction_word = 24'h320058; 305: instruction_word = 24'h320058; 306: instruction_word = 24'h320058; 307: instruction_word = 24'h320058;
      308: instruction_word = 24'h10002f; 309: instruction_word = 24'h10002f; 310: instruction_word = 24'h10002f; 311: instruction_word = 24'h10002f;
      312: instruction_word = 24'h310051; 313: instruction_word = 24'h310051; 314: instruction_word = 24'h310051; 315: instruction_word = 24'h310051;
      316: instruction_word = 24'h2f; 317: instruction_word = 24'h2f; 318: instruction_word = 24'h2f; 319: instruction_word = 24'h2f;
      320: instruction_word = 24'h10001e; 321: instruction_word = 24'h10001e; 322: instruction_word = 24'h10001e; 323: instruction_word = 24'h10001e;
      324: instruction_word = 24'hb0080; 325: instruction_word = 24'hb0080; 326: instruction_word = 24'hb0080; 327: instruction_word = 24'hb0080;
      328: instruction_word = 24'h340054; 329: instruction_word = 24'h340054; 330: instruction_word = 24'h340054; 331: instruction_word = 24'h340054;
      332: instruction_word = 24'h30000; 333: instruction_word = 24'h30000; 334: instruction_word = 24'h30000; 335: instruction_word = 24'h30000;
      336: instruction_word = 24'h130080; 337: instruction_word = 24'h130080; 338: instruction_word = 24'h130080; 339: instruction_word = 24'h130080;
      340: instruction_word = 24'h180000; 341: instruction_word = 24'h180000; 342: instruction_word = 24'h180000; 343: instruction_word = 24'h180000;
      344: instruction_word = 24'h8001f; 345: instruction_word = 24'h8001f; 346: instruction_word = 24'h8001f; 347: instruction_word = 24'h8001f;
      348: instruction_word = 24'h20001f; 349: instruction_word = 24'h20001f; 350: instruction_word = 24'h20001f; 351: instruction_word = 24'h20001f;
      352: instruction_word = 24'h2f; 353: instruction_word = 24'h2f; 354: instruction_word = 24'h2f; 355: instruction_word = 24'h2f;
      356: instruction_word = 24'h20001e; 357: instruction_word = 24'h20001e; 358: instruction_word = 24'h20001e; 359: instruction_word = 24'h20001e;
      360: instruction_word = 24'h38000; 361: instruction_word = 24'h38000; 362: instruction_word = 24'h38000; 363: instruction_word = 24'h38000;
      364: instruction_word = 24'h200018; 365: instruction_word = 24'h200018; 366: instruction_word = 24'h200018; 367: instruction_word = 24'h200018;
      368: instruction_word = 24'h200019; 369: instruction_word = 24'h200019; 370: instruction_word = 24'h200019; 371: instruction_word = 24'h200019;
      372: instruction_word = 24'h20001a; 373: instruction_word = 24'h20001a; 374: instruction_word = 24'h20001a; 375: instruction_word = 24'h20001a;
      376: instruction_word = 24'h3ffe0; 377: instruction_word = 24'h3ffe0; 378: instruction_word = 24'h3ffe0; 379: instruction_word = 24'h3ffe0;
      380: instruction_word = 24'h200014; 381: instruction_word = 24'h200014; 382: instruction_word = 24'h200014; 383: instruction_word = 24'h200014;
      384: instruction_word = 24'h30000; 385: instruction_word = 24'h30000; 386: instruction_word = 24'h30000; 387: instruction_word = 24'h30000;
      388: instruction_word = 24'h200000; 389: instruction_word = 24'h200000; 390: instruction_word = 24'h200000; 391: instruction_word = 24'h200000;
      392: instruction_word = 24'h200001; 393: instruction_word = 24'h200001; 394: instruction_word = 24'h200001; 395: instruction_word = 24'h200001;
      396: instruction_word = 24'h200002; 397: instruction_word = 24'h200002; 398: instruction_word = 24'h200002; 399: instruction_word = 24'h200002;
      400: instruction_word = 24'h200003; 401: instruction_word = 24'h200003; 402: instruction_word = 24'h200003; 403: instruction_word = 24'h200003;
      404: instruction_word = 24'h200004; 405: instruction_word = 24'h200004; 406: instruction_word = 24'h200004; 407: instruction_word = 24'h200004;
      408: instruction_word = 24'h200005; 409: instruction_word = 24'h200005; 410: instruction_word = 24'h200005; 411: instruction_word = 24'h200005;
      412: instruction_word = 24'h200006; 413: instruction_word = 24'h200006; 414: instruction_word = 24'h200006; 415: instruction_word = 24'h200006;
      416: instruction_word = 24'h200007; 417: instruction_word = 24'h200007; 418: instruction_word = 24'h200007; 419: instruction_word = 24'h200007;
      420: instruction_word = 24'h200008; 421: instruction_word = 24'h200008; 422: instruction_word = 24'h200008; 423: instruction_word = 24'h200008;
      424: instruction_word = 24'h200009; 425: instruction_word = 24'h200009; 426: instruction_word = 24'h200009; 427: instruction_word = 24'h200009;
      428: instruction_word = 24'h20000a; 429: instruction_word = 24'h20000a; 430: instruction_word = 24'h20000a; 431: instruction_word = 24'h20000a;
      432: instruction_word = 24'h20000b; 433: instruction_word = 24'h20000b; 434: instruction_word = 24'h20000b; 435: instruction_word = 24'h20000b;
      436: instruction_word = 24'h3ffdc; 437: instruction_word = 24'h3fffa; 438: instruction_word = 24'h3000e; 439: instruction_word = 24'h3000e;
      440: instruction_word = 24'h200017; 441: instruction_word = 24'h200017; 442: instruction_word = 24'h200017; 443: instruction_word = 24'h200017;
      444: instruction_word = 24'h130028; 445: instruction_word = 24'h13ff94; 446: instruction_word = 24'h1300ae; 447: instruction_word = 24'h1300ae;
      448: instruction_word = 24'hb0092; 449: instruction_word = 24'hbfff4; 450: instruction_word = 24'hb0106; 451: instruction_word = 24'hb0106;
      452: instruction_word = 24'h600001; 453: instruction_word = 24'h600001; 454: instruction_word = 24'h600001; 455: instruction_word = 24'h600001;
      456: instruction_word = 24'h70000c; 457: instruction_word = 24'h70000c; 458: instruction_word = 24'h70000c; 459: instruction_word = 24'h70000c;
      460: instruction_word = 24'h600000; 461: instruction_word = 24'h600000; 462: instruction_word = 24'h600000; 463: instruction_word = 24'h600000;
      464: instruction_word = 24'h700010; 465: instruction_word = 24'h700010; 466: instruction_word = 24'h700010; 467: instruction_word = 24'h700010;
      468: instruction_word = 24'h680016; 469: instruction_word = 24'h680016; 470: instruction_word = 24'h680016; 471: instruction_word = 24'h680016;
      472: instruction_word = 24'h780000; 473: instruction_word = 24'h780000; 474: instruction_word = 24'h780000; 475: instruction_word = 24'h780000;
      476: instruction_word = 24'h680016; 477: instruction_word = 24'h680016; 478: instruction_word = 24'h680016; 479: instruction_word = 24'h680016;
      480: instruction_word = 24'h780004; 481: instruction_word = 24'h780004; 482: instruction_word = 24'h780004; 483: instruction_word = 24'h780004;
      484: instruction_word = 24'h680016; 485: instruction_word = 24'h680016; 486: instruction_word = 24'h680016; 487: instruction_word = 24'h680016;
      488: instruction_word = 24'h780008; 489: instruction_word = 24'h780008; 490: instruction_word = 24'h780008; 491: instruction_word = 24'h780008;
      492: instruction_word = 24'h580000; 493: instruction_word = 24'h580000; 494: instruction_word = 24'h580000; 495: instruction_word = 24'h580000;
      496: instruction_word = 24'h68000b; 497: instruction_word = 24'h68000b; 498: instruction_word = 24'h68000b; 499: instruction_word = 24'h68000b;
      500: instruction_word = 24'h40002; 501: instruction_word = 24'h40002; 502: instruction_word = 24'h40002; 503: instruction_word = 24'h40002;
      504: instruction_word = 24'h80019; 505: instruction_word = 24'h80019; 506: instruction_word = 24'h80019; 507: instruction_word = 24'h80019;
      508: instruction_word = 24'h10001a; 509: instruction_word = 24'h10001a; 510: instruction_word = 24'h10001a; 511: instruction_word = 24'h10001a;
      512: instruction_word = 24'h330089; 513: instruction_word = 24'h330089; 514: instruction_word = 24'h330089; 515: instruction_word = 24'h330089;
      516: instruction_word = 24'h8001a; 517: instruction_word = 24'h8001a; 518: instruction_word = 24'h8001a; 519: instruction_word = 24'h8001a;
      520: instruction_word = 24'h20001a; 521: instruction_word = 24'h20001a; 522: instruction_word = 24'h20001a; 523: instruction_word = 24'h20001a;
      524: instruction_word = 24'h1c; 525: instruction_word = 24'h1c; 526: instruction_word = 24'h1c; 527: instruction_word = 24'h1c;
      528: instruction_word = 24'h200030; 529: instruction_word = 24'h200039; 530: instruction_word = 24'h200032; 531: instruction_word = 24'h200032;
      532: instruction_word = 24'h1d; 533: instruction_word = 24'h1d; 534: instruction_word = 24'h1d; 535: instruction_word = 24'h1d;
      536: instruction_word = 24'h200034; 537: instruction_word = 24'h200035; 538: instruction_word = 24'h200036; 539: instruction_word = 24'h200036;
      540: instruction_word = 24'h17; 541: instruction_word = 24'h17; 542: instruction_word = 24'h17; 543: instruction_word = 24'h17;
      544: instruction_word = 24'h200038; 545: instruction_word = 24'h200031; 546: instruction_word = 24'h20003a; 547: instruction_word = 24'h20003a;
      548: instruction_word = 24'h40001; 549: instruction_word = 24'h40001; 550: instruction_word = 24'h40001; 551: instruction_word = 24'h40001;
      552: instruction_word = 24'h80018; 553: instruction_word = 24'h80018; 554: instruction_word = 24'h80018; 555: instruction_word = 24'h80018;
      556: instruction_word = 24'h100019; 557: instruction_word = 24'h100019; 558: instruction_word = 24'h100019; 559: instruction_word = 24'h100019;
      560: instruction_word = 24'h330093; 561: instruction_word = 24'h330093; 562: instruction_word = 24'h330093; 563: instruction_word = 24'h330093;
      564: instruction_word = 24'h80019; 565: instruction_word = 24'h80019; 566: instruction_word = 24'h80019; 567: instruction_word = 24'h80019;
      568: instruction_word = 24'h200019; 569: instruction_word = 24'h200019; 570: instruction_word = 24'h200019; 571: instruction_word = 24'h200019;
      572: instruction_word = 24'h1b; 573: instruction_word = 24'h1b; 574: instruction_word = 24'h1b; 575: instruction_word = 24'h1b;
      576: instruction_word = 24'h20001c; 577: instruction_word = 24'h20001c; 578: instruction_word = 24'h20001c; 579: instruction_word = 24'h20001c;
      580: instruction_word = 24'h17; 581: instruction_word = 24'h17; 582: instruction_word = 24'h17; 583: instruction_word = 24'h17;
      584: instruction_word = 24'h20001d; 585: instruction_word = 24'h20001d; 586: instruction_word = 24'h20001d; 587: instruction_word = 24'h20001d;
      588: instruction_word = 24'h40000; 589: instruction_word = 24'h40000; 590: instruction_word = 24'h40000; 591: instruction_word = 24'h40000;
      592: instruction_word = 24'h100018; 593: instruction_word = 24'h100018; 594: instruction_word = 24'h100018; 595: instruction_word = 24'h100018;
      596: instruction_word = 24'h33009d; 597: instruction_word = 24'h33009d; 598: instruction_word = 24'h33009d; 599: instruction_word = 24'h33009d;
      600: instruction_word = 24'h17; 601: instruction_word = 24'h17; 602: instruction_word = 24'h17; 603: instruction_word = 24'h17;
      604: instruction_word = 24'h100017; 605: instruction_word = 24'h100030; 606: instruction_word = 24'h100038; 607: instruction_word = 24'h100038;
      608: instruction_word = 24'h31009d; 609: instruction_word = 24'h34009d; 610: instruction_word = 24'h31009d; 611: instruction_word = 24'h31009d;
      612: instruction_word = 24'h40000; 613: instruction_word = 24'h40000; 614: instruction_word = 24'h40000; 615: instruction_word = 24'h40000;
      616: instruction_word = 24'h200018; 617: instruction_word = 24'h200018; 618: instruction_word = 24'h200018; 619: instruction_word = 24'h200018;
      620: instruction_word = 24'h17; 621: instruction_word = 24'h17; 622: instruction_word = 24'h17; 623: instruction_word = 24'h17;
      624: instruction_word = 24'h20001b; 625: instruction_word = 24'h20001b; 626: instruction_word = 24'h20001b; 627: instruction_word = 24'h20001b;
      628: instruction_word = 24'h14; 629: instruction_word = 24'h14; 630: instruction_word = 24'h14; 631: instruction_word = 24'h14;
      632: instruction_word = 24'hb0001; 633: instruction_word = 24'hb0001; 634: instruction_word = 24'hb0001; 635: instruction_word = 24'hb0001;
      636: instruction_word = 24'h200014; 637: instruction_word = 24'h200014; 638: instruction_word = 24'h200014; 639: instruction_word = 24'h200014;
      640: instruction_word = 24'h17; 641: instruction_word = 24'h17; 642: instruction_word = 24'h17; 643: instruction_word = 24'h17;
      644: instruction_word = 24'hb0001; 645: instruction_word = 24'hbfffe; 646: instruction_word = 24'hb0002; 647: instruction_word = 24'hb0002;
      648: instruction_word = 24'h200017; 649: instruction_word = 24'h200017; 650: instruction_word = 24'h200017; 651: instruction_word = 24'h200017;
      652: instruction_word = 24'h130028; 653: instruction_word = 24'h13ff94; 654: instruction_word = 24'h1300ae; 655: instruction_word = 24'h1300ae;
      656: instruction_word = 24'h350070; 657: instruction_word = 24'h350070; 658: instruction_word = 24'h350070; 659: instruction_word = 24'h350070;
      660: instruction_word = 24'h1a; 661: instruction_word = 24'h1a; 662: instruction_word = 24'h1a; 663: instruction_word = 24'h1a;
      664: instruction_word = 24'h3700b8; 665: instruction_word = 24'h3000b8; 666: instruction_word = 24'h3700b8; 667: instruction_word = 24'h3700b8;
      668: instruction_word = 24'h2f; 669: instruction_word = 24'h2f; 670: instruction_word = 24'h2f; 671: instruction_word = 24'h2f;
      672: instruction_word = 24'h3400ab; 673: instruction_word = 24'h3400ab; 674: instruction_word = 24'h3400ab; 675: instruction_word = 24'h3400ab;
      676: instruction_word = 24'h1a; 677: instruction_word = 24'h1a; 678: instruction_word = 24'h1a; 679: instruction_word = 24'h1a;
      680: instruction_word = 24'h20001f; 681: instruction_word = 24'h20001f; 682: instruction_word = 24'h20001f; 683: instruction_word = 24'h20001f;
      684: instruction_word = 24'h1f; 685: instruction_word = 24'h1f; 686: instruction_word = 24'h1f; 687: instruction_word = 24'h1f;
      688: instruction_word = 24'h8001f; 689: instruction_word = 24'h8001f; 690: instruction_word = 24'h8001f; 691: instruction_word = 24'h8001f;
      692: instruction_word = 24'h8001f; 693: instruction_word = 24'h8001f; 694: instruction_word = 24'h8001f; 695: instruction_word = 24'h8001f;
      696: instruction_word = 24'h8001a; 697: instruction_word = 24'h8001a; 698: instruction_word = 24'h8001a; 699: instruction_word = 24'h8001a;
      700: instruction_word = 24'h180000; 701: instruction_word = 24'h180000; 702: instruction_word = 24'h180000; 703: instruction_word = 24'h180000;
      704: instruction_word = 24'h180000; 705: instruction_word = 24'h180000; 706: instruction_word = 24'h180000; 707: instruction_word = 24'h180000;
      708: instruction_word = 24'h13ff00; 709: instruction_word = 24'h13ff00; 710: instruction_word = 24'h13ff00; 711: instruction_word = 24'h13ff00;
      712: instruction_word = 24'h3400b4; 713: instruction_word = 24'h3400b4; 714: instruction_word = 24'h3400b4; 715: instruction_word = 24'h3400b4;
      716: instruction_word = 24'h30000; 717: instruction_word = 24'h30000; 718: instruction_word = 24'h30000; 719: instruction_word = 24'h30000;
      720: instruction_word = 24'hbff00; 721: instruction_word = 24'hbff00; 722: instruction_word = 24'hbff00; 723: instruction_word = 24'hbff00;
      724: instruction_word = 24'h20001f; 725: instruction_word = 24'h20001f; 726: instruction_word = 24'h20001f; 727: instruction_word = 24'h20001f;
      728: instruction_word = 24'h8001f; 729: instruction_word = 24'h8001f; 730: instruction_word = 24'h8001f; 731: instruction_word = 24'h8001f;
      732: instruction_word = 24'h8001a; 733: instruction_word = 24'h8001a; 734: instruction_word = 24'h8001a; 735: instruction_word = 24'h8001a;
      736: instruction_word = 24'h930000; 737: instruction_word = 24'h930000; 738: instruction_word = 24'h930000; 739: instruction_word = 24'h930000;
      740: instruction_word = 24'h3400bc; 741: instruction_word = 24'h3400bc; 742: instruction_word = 24'h3400bc; 743: instruction_word = 24'h3400bc;
      744: instruction_word = 24'h38000; 745: instruction_word = 24'h38000; 746: instruction_word = 24'h38000; 747: instruction_word = 24'h38000;
      748: instruction_word = 24'h200030; 749: instruction_word = 24'h200031; 750: instruction_word = 24'h200032; 751: instruction_word = 24'h200032;
      752: instruction_word = 24'h50005a; 753: instruction_word = 24'h50005a; 754: instruction_word = 24'h50005a; 755: instruction_word = 24'h50005a;
      756: instruction_word = 24'h2e; 757: instruction_word = 24'h2e; 758: instruction_word = 24'h2e; 759: instruction_word = 24'h2e;
      760: instruction_word = 24'h3500c1; 761: instruction_word = 24'h3500c1; 762: instruction_word = 24'h3500c1; 763: instruction_word = 24'h3500c1;
      764: instruction_word = 24'h10002d; 765: instruction_word = 24'h10002d; 766: instruction_word = 24'h10002d; 767: instruction_word = 24'h10002d;
      768: instruction_word = 24'h3300c2; 769: instruction_word = 24'h3300c2; 770: instruction_word = 24'h3300c2; 771: instruction_word = 24'h3300c2;
      772: instruction_word = 24'h3fe40; 773: instruction_word = 24'h3fe40; 774: instruction_word = 24'h3fe40; 775: instruction_word = 24'h3fe40;
      776: instruction_word = 24'h180000; 777: instruction_word = 24'h180000; 778: instruction_word = 24'h180000; 779: instruction_word = 24'h180000;
      780: instruction_word = 24'h180000; 781: instruction_word = 24'h180000; 782: instruction_word = 24'h180000; 783: instruction_word = 24'h180000;
      784: instruction_word = 24'hb0004; 785: instruction_word = 24'hb0004; 786: instruction_word = 24'hb0004; 787: instruction_word = 24'hb0004;
      788: instruction_word = 24'h20000d; 789: instruction_word = 24'h20000d; 790: instruction_word = 24'h20000d; 791: instruction_word = 24'h20000d;
      792: instruction_word = 24'h38000; 793: instruction_word = 24'h38000; 794: instruction_word = 24'h38000; 795: instruction_word = 24'h38000;
      796: instruction_word = 24'h200012; 797: instruction_word = 24'h200012; 798: instruction_word = 24'h200012; 799: instruction_word = 24'h200012;
      800: instruction_word = 24'h30; 801: instruction_word = 24'h30; 802: instruction_word = 24'h30; 803: instruction_word = 24'h30;
      804: instruction_word = 24'h13ffff; 805: instruction_word = 24'h13ffff; 806: instruction_word = 24'h13ffff; 807: instruction_word = 24'h13ffff;
      808: instruction_word = 24'h10000d; 809: instruction_word = 24'h10000d; 810: instruction_word = 24'h10000d; 811: instruction_word = 24'h10000d;
      812: instruction_word = 24'h3100da; 813: instruction_word = 24'h3100da; 814: instruction_word = 24'h3100da; 815: instruction_word = 24'h3100da;
      816: instruction_word = 24'h38; 817: instruction_word = 24'h38; 818: instruction_word = 24'h38; 819: instruction_word = 24'h38;
      820: instruction_word = 24'hbfebe; 821: instruction_word = 24'hbfebe; 822: instruction_word = 24'hbfebe; 823: instruction_word = 24'hbfebe;
      824: instruction_word = 24'h10003b; 825: instruction_word = 24'h10003b; 826: instruction_word = 24'h10003b; 827: instruction_word = 24'h10003b;
      828: instruction_word = 24'h3400da; 829: instruction_word = 24'h3400da; 830: instruction_word = 24'h3400da; 831: instruction_word = 24'h3400da;
      832: instruction_word = 24'h30; 833: instruction_word = 24'h30; 834: instruction_word = 24'h30; 835: instruction_word = 24'h30;
      836: instruction_word = 24'hb006d; 837: instruction_word = 24'hb006d; 838: instruction_word = 24'hb006d; 839: instruction_word = 24'hb006d;
      840: instruction_word = 24'h20000; 841: instruction_word = 24'h20000; 842: instruction_word = 24'h20000; 843: instruction_word = 24'h20000;
      844: instruction_word = 24'h200012; 845: instruction_word = 24'h200012; 846: instruction_word = 24'h200012; 847: instruction_word = 24'h200012;
      848: instruction_word = 24'h38; 849: instruction_word = 24'h38; 850: instruction_word = 24'h38; 851: instruction_word = 24'h38;
      852: instruction_word = 24'hb007f; 853: instruction_word = 24'hb007f; 854: instruction_word = 24'hb007f; 855: instruction_word = 24'hb007f;
      856: instruction_word = 24'h20000; 857: instruction_word = 24'h20000; 858: instruction_word = 24'h20000; 859: instruction_word = 24'h20000;
      860: instruction_word = 24'h100012; 861: instruction_word = 24'h100012; 862: instruction_word = 24'h100012; 863: instruction_word = 24'h100012;
      864: instruction_word = 24'h180000; 865: instruction_word = 24'h180000; 866: instruction_word = 24'h180000; 867: instruction_word = 24'h180000;
      868: instruction_word = 24'h200012; 869: instruction_word = 24'h200012; 870: instruction_word = 24'h200012; 871: instruction_word = 24'h200012;
      872: instruction_word = 24'h30; 873: instruction_word = 24'h31; 874: instruction_word = 24'h32; 875: instruction_word = 24'h32;
      876: instruction_word = 24'h10000d; 877: instruction_word = 24'h10000d; 878: instruction_word = 24'h10000d; 879: instruction_word = 24'h10000d;
      880: instruction_word = 24'h3100e8; 881: instruction_word = 24'h3100e8; 882: instruction_word = 24'h3100e8; 883: instruction_word = 24'h3100e8;
      884: instruction_word = 24'h38; 885: instruction_word = 24'h39; 886: instruction_word = 24'h3a; 887: instruction_word = 24'h3a;
      888: instruction_word = 24'h10003b; 889: instruction_word = 24'h10003b; 890: instruction_word = 24'h10003b; 891: instruction_word = 24'h10003b;
      892: instruction_word = 24'h130147; 893: instruction_word = 24'h130147; 894: instruction_word = 24'h130147; 895: instruction_word = 24'h130147;
      896: instruction_word = 24'h3400e8; 897: instruction_word = 24'h3400e8; 898: instruction_word = 24'h3400e8; 899: instruction_word = 24'h3400e8;
      900: instruction_word = 24'h10030; 901: instruction_word = 24'h10031; 902: instruction_word = 24'h10032; 903: instruction_word = 24'h10032;
      904: instruction_word = 24'h200030; 905: instruction_word = 24'h200031; 906: instruction_word = 24'h200032; 907: instruction_word = 24'h200032;
      908: instruction_word = 24'h10034; 909: instruction_word = 24'h10035; 910: instruction_word = 24'h10036; 911: instruction_word = 24'h10036;
      912: instruction_word = 24'h200034; 913: instruction_word = 24'h200035; 914: instruction_word = 24'h200036; 915: instruction_word = 24'h200036;
      916: instruction_word = 24'h10038; 917: instruction_word = 24'h10039; 918: instruction_word = 24'h1003a; 919: instruction_word = 24'h1003a;
      920: instruction_word = 24'h200038; 921: instruction_word = 24'h200039; 922: instruction_word = 24'h20003a; 923: instruction_word = 24'h20003a;
      924: instruction_word = 24'h3700ec; 925: instruction_word = 24'h3700ec; 926: instruction_word = 24'h3700ec; 927: instruction_word = 24'h3700ec;
      928: instruction_word = 24'h38000; 929: instruction_word = 24'h38000; 930: instruction_word = 24'h38000; 931: instruction_word = 24'h38000;
      932: instruction_word = 24'h200030; 933: instruction_word = 24'h200031; 934: instruction_word = 24'h200032; 935: instruction_word = 24'h200032;
      936: instruction_word = 24'h200034; 937: instruction_word = 24'h200035; 938: instruction_word = 24'h200036; 939: instruction_word = 24'h200036;
      940: instruction_word = 24'h200038; 941: instruction_word = 24'h200039; 942: instruction_word = 24'h20003a; 943: instruction_word = 24'h20003a;
      944: instruction_word = 24'h5000da; 945: instruction_word = 24'h5000da; 946: instruction_word = 24'h5000da; 947: instruction_word = 24'h5000da;
      948: instruction_word = 24'h38; 949: instruction_word = 24'h31; 950: instruction_word = 24'h3a; 951: instruction_word = 24'h3a;
      952: instruction_word = 24'h138000; 953: instruction_word = 24'h138000; 954: instruction_word = 24'h138000; 955: instruction_word = 24'h138000;
      956: instruction_word = 24'h3200f6; 957: instruction_word = 24'h3200f6; 958: instruction_word = 24'h3200f6; 959: instruction_word = 24'h3200f6;
      960: instruction_word = 24'h30; 961: instruction_word = 24'h30; 962: instruction_word = 24'h30; 963: instruction_word = 24'h30;
      964: instruction_word = 24'h138000; 965: instruction_word = 24'h138000; 966: instruction_word = 24'h138000; 967: instruction_word = 24'h138000;
      968: instruction_word = 24'h3200f6; 969: instruction_word = 24'h3200f6; 970: instruction_word = 24'h3200f6; 971: instruction_word = 24'h3200f6;
      972: instruction_word = 24'h38; 973: instruction_word = 24'h30; 974: instruction_word = 24'h3a; 975: instruction_word = 24'h3a;
      976: instruction_word = 24'h100030; 977: instruction_word = 24'h100031; 978: instruction_word = 24'h100030; 979: instruction_word = 24'h100030;
      980: instruction_word = 24'h3700f7; 981: instruction_word = 24'h3700f7; 982: instruction_word = 24'h3700f7; 983: instruction_word = 24'h3700f7;
      984: instruction_word = 24'h38000; 985: instruction_word = 24'h38000; 986: instruction_word = 24'h38000; 987: instruction_word = 24'h38000;
      988: instruction_word = 24'h20000f; 989: instruction_word = 24'h20000e; 990: instruction_word = 24'h200010; 991: instruction_word = 24'h200010;
      992: instruction_word = 24'h5000ed; 993: instruction_word = 24'h5000ed; 994: instruction_word = 24'h5000ed; 995: instruction_word = 24'h5000ed;
      996: instruction_word = 24'h38000; 997: instruction_word = 24'h38000; 998: instruction_word = 24'h38000; 999: instruction_word = 24'h38000;
      1000: instruction_word = 24'h200011; 1001: instruction_word = 24'h200011; 1002: instruction_word = 24'h200011; 1003: instruction_word = 24'h200011;
      1004: instruction_word = 24'h2f; 1005: instruction_word = 24'h2f; 1006: instruction_word = 24'h2f; 1007: instruction_word = 24'h2f;
      1008: instruction_word = 24'h320112; 1009: instruction_word = 24'h320112; 1010: instruction_word = 24'h320112; 1011: instruction_word = 24'h320112;
      1012: instruction_word = 24'h130800; 1013: instruction_word = 24'h130800; 1014: instruction_word = 24'h130800; 1015: instruction_word = 24'h130800;
      1016: instruction_word = 24'h360112; 1017: instruction_word = 24'h360112; 1018: instruction_word = 24'h360112; 1019: instruction_word = 24'h360112;
      1020: instruction_word = 24'h10; 1021: instruction_word = 24'h10; 1022: instruction_word = 24'h10; 1023: instruction_word = 24'h10;
      1024: instruction_word = 24'h310112; 1025: instruction_word = 24'h310112; 1026: instruction_word = 24'h310112; 1027: instruction_word = 24'h310112;
      1028: instruction_word = 24'h20000c; 1029: instruction_word = 24'h20000c; 1030: instruction_word = 24'h20000c; 1031: instruction_word = 24'h20000c;
      1032: instruction_word = 24'h2f; 1033: instruction_word = 24'h2f; 1034: instruction_word = 24'h2f; 1035: instruction_word = 24'h2f;
      1036: instruction_word = 24'h60000; 1037: instruction_word = 24'h60000; 1038: instruction_word = 24'h60000; 1039: instruction_word = 24'h60000;
      1040: instruction_word = 24'h80011; 1041: instruction_word = 24'h80011; 1042: instruction_word = 24'h80011; 1043: instruction_word = 24'h80011;
      1044: instruction_word = 24'h200011; 1045: instruction_word = 24'h200011; 1046: instruction_word = 24'h200011; 1047: instruction_word = 24'h200011;
      1048: instruction_word = 24'hc; 1049: instruction_word = 24'hc; 1050: instruction_word = 24'hc; 1051: instruction_word = 24'hc;
      1052: instruction_word = 24'h130004; 1053: instruction_word = 24'h130004; 1054: instruction_word = 24'h130004; 1055: instruction_word = 24'h130004;
      1056: instruction_word = 24'h340101; 1057: instruction_word = 24'h340101; 1058: instruction_word = 24'h340101; 1059: instruction_word = 24'h340101;
      1060: instruction_word = 24'h11; 1061: instruction_word = 24'h11; 1062: instruction_word = 24'h11; 1063: instruction_word = 24'h11;
      1064: instruction_word = 24'h138000; 1065: instruction_word = 24'h138000; 1066: instruction_word = 24'h138000; 1067: instruction_word = 24'h138000;
      1068: instruction_word = 24'hb0010; 1069: instruction_word = 24'hb0010; 1070: instruction_word = 24'hb0010; 1071: instruction_word = 24'hb0010;
      1072: instruction_word = 24'h180000; 1073: instruction_word = 24'h180000; 1074: instruction_word = 24'h180000; 1075: instruction_word = 24'h180000;
      1076: instruction_word = 24'h180000; 1077: instruction_word = 24'h180000; 1078: instruction_word = 24'h180000; 1079: instruction_word = 24'h180000;
      1080: instruction_word = 24'h180000; 1081: instruction_word = 24'h180000; 1082: instruction_word = 24'h180000; 1083: instruction_word = 24'h180000;
      1084: instruction_word = 24'h180000; 1085: instruction_word = 24'h180000; 1086: instruction_word = 24'h180000; 1087: instruction_word = 24'h180000;
      1088: instruction_word = 24'h180000; 1089: instruction_word = 24'h180000; 1090: instruction_word = 24'h180000; 1091: instruction_word = 24'h180000;
      1092: instruction_word = 24'h200011; 1093: instruction_word = 24'h200011; 1094: instruction_word = 24'h200011; 1095: instruction_word = 24'h200011;
      1096: instruction_word = 24'h2c; 1097: instruction_word = 24'h2c; 1098: instruction_word = 24'h2c; 1099: instruction_word = 24'h2c;
      1100: instruction_word = 24'h400000; 1101: instruction_word = 24'h400000; 1102: instruction_word = 24'h400000; 1103: instruction_word = 24'h400000;
      1104: instruction_word = 24'h2d; 1105: instruction_word = 24'h2d; 1106: instruction_word = 24'h2d; 1107: instruction_word = 24'h2d;
      1108: instruction_word = 24'h400000; 1109: instruction_word = 24'h400000; 1110: instruction_word = 24'h400000; 1111: instruction_word = 24'h400000;
      1112: instruction_word = 24'h2e; 1113: instruction_word = 24'h2e; 1114: instruction_word = 24'h2e; 1115: instruction_word = 24'h2e;
      1116: instruction_word = 24'h400000; 1117: instruction_word = 24'h400000; 1118: instruction_word = 24'h400000; 1119: instruction_word = 24'h400000;
      1120: instruction_word = 24'h2f; 1121: instruction_word = 24'h2f; 1122: instruction_word = 24'h2f; 1123: instruction_word = 24'h2f;
      1124: instruction_word = 24'h400000; 1125: instruction_word = 24'h400000; 1126: instruction_word = 24'h400000; 1127: instruction_word = 24'h400000;
      1128: instruction_word = 24'h50000; 1129: instruction_word = 24'h50000; 1130: instruction_word = 24'h50000; 1131: instruction_word = 24'h50000;
      1132: instruction_word = 24'h400000; 1133: instruction_word = 24'h400000; 1134: instruction_word = 24'h400000; 1135: instruction_word = 24'h400000;
      1136: instruction_word = 24'h50000; 1137: instruction_word = 24'h50000; 1138: instruction_word = 24'h50000; 1139: instruction_word = 24'h50000;
      1140: instruction_word = 24'h400000; 1141: instruction_word = 24'h400000; 1142: instruction_word = 24'h400000; 1143: instruction_word = 24'h400000;
      1144: instruction_word = 24'h30001; 1145: instruction_word = 24'h30001; 1146: instruction_word = 24'h30001; 1147: instruction_word = 24'h30001;
      1148: instruction_word = 24'h400000; 1149: instruction_word = 24'h400000; 1150: instruction_word = 24'h400000; 1151: instruction_word = 24'h400000;
      1152: instruction_word = 24'h31; 1153: instruction_word = 24'h30; 1154: instruction_word = 24'h32; 1155: instruction_word = 24'h32;
      1156: instruction_word = 24'h400000; 1157: instruction_word = 24'h400000; 1158: instruction_word = 24'h400000; 1159: instruction_word = 24'h400000;
      1160: instruction_word = 24'h35; 1161: instruction_word = 24'h34; 1162: instruction_word = 24'h36; 1163: instruction_word = 24'h36;
      1164: instruction_word = 24'h400000; 1165: instruction_word = 24'h400000; 1166: instruction_word = 24'h400000; 1167: instruction_word = 24'h400000;
      1168: instruction_word = 24'h39; 1169: instruction_word = 24'h38; 1170: instruction_word = 24'h3a; 1171: instruction_word = 24'h3a;
      1172: instruction_word = 24'h400000; 1173: instruction_word = 24'h400000; 1174: instruction_word = 24'h400000; 1175: instruction_word = 24'h400000;
      1176: instruction_word = 24'h500120; 1177: instruction_word = 24'h500120; 1178: instruction_word = 24'h500120; 1179: instruction_word = 24'h500120;
      1180: instruction_word = 24'he; 1181: instruction_word = 24'hf; 1182: instruction_word = 24'h10; 1183: instruction_word = 24'h10;
      1184: instruction_word = 24'h400000; 1185: instruction_word = 24'h400000; 1186: instruction_word = 24'h400000; 1187: instruction_word = 24'h400000;
      1188: instruction_word = 24'h500127; 1189: instruction_word = 24'h500127; 1190: instruction_word = 24'h500127; 1191: instruction_word = 24'h500127;
      1192: instruction_word = 24'h11; 1193: instruction_word = 24'h11; 1194: instruction_word = 24'h11; 1195: instruction_word = 24'h11;
      1196: instruction_word = 24'h400000; 1197: instruction_word = 24'h400000; 1198: instruction_word = 24'h400000; 1199: instruction_word = 24'h400000;
      1200: instruction_word = 24'h12; 1201: instruction_word = 24'h12; 1202: instruction_word = 24'h12; 1203: instruction_word = 24'h12;
      1204: instruction_word = 24'h400001; 1205: instruction_word = 24'h400001; 1206: instruction_word = 24'h400001; 1207: instruction_word = 24'h400001;
      1208: instruction_word = 24'h2c; 1209: instruction_word = 24'h2c; 1210: instruction_word = 24'h2c; 1211: instruction_word = 24'h2c;
      1212: instruction_word = 24'h131004; 1213: instruction_word = 24'h131004; 1214: instruction_word = 24'h131004; 1215: instruction_word = 24'h131004;
      1216: instruction_word = 24'h320000; 1217: instruction_word = 24'h320000; 1218: instruction_word = 24'h320000; 1219: instruction_word = 24'h320000;
      1220: instruction_word = 24'h130002; 1221: instruction_word = 24'h130002; 1222: instruction_word = 24'h130002; 1223: instruction_word = 24'h130002;
      1224: instruction_word = 24'h320000; 1225: instruction_word = 24'h320000; 1226: instruction_word = 24'h320000; 1227: instruction_word = 24'h320000;
      1228: instruction_word = 24'h130008; 1229: instruction_word = 24'h130008; 1230: instruction_word = 24'h130008; 1231: instruction_word = 24'h130008;
      1232: instruction_word = 24'h320000; 1233: instruction_word = 24'h320000; 1234: instruction_word = 24'h320000; 1235: instruction_word = 24'h320000;
      1236: instruction_word = 24'h33; 1237: instruction_word = 24'h33; 1238: instruction_word = 24'h33; 1239: instruction_word = 24'h33;
      1240: instruction_word = 24'h370008; 1241: instruction_word = 24'h370008; 1242: instruction_word = 24'h370008; 1243: instruction_word = 24'h370008;
      default: instruction_word = 24'h370000;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [2048*32-1:0] INSTRUCTION_TABLE = {
    32'h480000, 32'h480000, 32'h480000, 32'h480000,  //   0 start: begin
    32'h0301c2, 32'h0301c2, 32'h0301c2, 32'h0301c2,  //   1 load number(FILL)
    32'h20003b, 32'h20003b, 32'h20003b, 32'h20003b,  //   2 store OWED
    32'h03f3b4, 32'h03f3b4, 32'h03f3b4, 32'h03f3b4,  //   3 load number(-4 * (FILL + DELAY))
    32'h200037, 32'h200037, 32'h200037, 32'h200037,  //   4 store CLOCK
    32'h030040, 32'h030040, 32'h030040, 32'h030040,  //   5 load number(BIAS_VALUE)
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  //   6 store BIAS
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  //   7 gather: clear
    32'h3f0022, 32'h3f0022, 32'h3f0022, 32'h3f0022,  //   8 gather_more: take read_report
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //   9 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  10 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  11 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  12 halve
    32'h20000c, 32'h20000c, 32'h20000c, 32'h20000c,  //  13 new_sample: store SPARE
    32'h08003e, 32'h08003e, 32'h08003e, 32'h08003e,  //  14 add LAST_THREE
    32'h280000, 32'h280000, 32'h280000, 32'h280000,  //  15 push
    32'h00000c, 32'h00000c, 32'h00000c, 32'h00000c,  //  16 load SPARE
    32'h08003d, 32'h08003d, 32'h08003d, 32'h08003d,  //  17 add LAST_TWO
    32'h20003e, 32'h20003e, 32'h20003e, 32'h20003e,  //  18 store LAST_THREE
    32'h00000c, 32'h00000c, 32'h00000c, 32'h00000c,  //  19 load SPARE
    32'h08003c, 32'h08003c, 32'h08003c, 32'h08003c,  //  20 add LAST_ONE
    32'h20003d, 32'h20003d, 32'h20003d, 32'h20003d,  //  21 store LAST_TWO
    32'h00000c, 32'h00000c, 32'h00000c, 32'h00000c,  //  22 load SPARE
    32'h20003c, 32'h20003c, 32'h20003c, 32'h20003c,  //  23 store LAST_ONE
    32'h000037, 32'h000037, 32'h000037, 32'h000037,  //  24 load CLOCK
    32'h0b0004, 32'h0b0004, 32'h0b0004, 32'h0b0004,  //  25 add number(4)
    32'h200037, 32'h200037, 32'h200037, 32'h200037,  //  26 store CLOCK
    32'h00003b, 32'h00003b, 32'h00003b, 32'h00003b,  //  27 load OWED
    32'h320007, 32'h320007, 32'h320007, 32'h320007,  //  28 jump IF_ZERO, gather
    32'h310038, 32'h310038, 32'h310038, 32'h310038,  //  29 jump IF_NEGATIVE, catch_up
    32'h130001, 32'h130001, 32'h130001, 32'h130001,  //  30 repeat: subtract number(1)
    32'h20003b, 32'h20003b, 32'h20003b, 32'h20003b,  //  31 store OWED
    32'h00003c, 32'h00003c, 32'h00003c, 32'h00003c,  //  32 load LAST_ONE
    32'h37000d, 32'h37000d, 32'h37000d, 32'h37000d,  //  33 jump ALWAYS, new_sample
    32'h200033, 32'h200033, 32'h200033, 32'h200033,  //  34 read_report: store PARTIAL
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  35 load mode(REPORT)
    32'h20002c, 32'h20002c, 32'h20002c, 32'h20002c,  //  36 store FLAGS
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  37 load mode(REPORT)
    32'h20002d, 32'h20002d, 32'h20002d, 32'h20002d,  //  38 store TIME_LOW
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  39 load mode(REPORT)
    32'h20002e, 32'h20002e, 32'h20002e, 32'h20002e,  //  40 store TIME_HIGH
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  41 load mode(REPORT)
    32'h20002f, 32'h20002f, 32'h20002f, 32'h20002f,  //  42 store INTERVAL
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  //  43 load FLAGS
    32'h131001, 32'h131001, 32'h131001, 32'h131001,  //  44 subtract number(BEAT_REPORT)
    32'h320038, 32'h320038, 32'h320038, 32'h320038,  //  45 jump IF_ZERO, catch_up
    32'h130010, 32'h130010, 32'h130010, 32'h130010,  //  46 subtract number(FLAG_CUT)
    32'h320038, 32'h320038, 32'h320038, 32'h320038,  //  47 jump IF_ZERO, catch_up
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  //  48 load number(ABSENT)
    32'h200031, 32'h200031, 32'h200031, 32'h200031,  //  49 store P_ONSET
    32'h200030, 32'h200030, 32'h200030, 32'h200030,  //  50 store QRS_ONSET
    32'h200032, 32'h200032, 32'h200032, 32'h200032,  //  51 store T_ONSET
    32'h200012, 32'h200012, 32'h200012, 32'h200012,  //  52 store ST
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  //  53 clear
    32'h20000d, 32'h20000d, 32'h20000d, 32'h20000d,  //  54 store EARLIEST
    32'h3700da, 32'h3700da, 32'h3700da, 32'h3700da,  //  55 jump ALWAYS, check_wave
    32'h000037, 32'h000037, 32'h000037, 32'h000037,  //  56 catch_up: load CLOCK
    32'h10002d, 32'h10002d, 32'h10002d, 32'h10002d,  //  57 subtract TIME_LOW
    32'h32003d, 32'h32003d, 32'h32003d, 32'h32003d,  //  58 jump IF_ZERO, rhythm
    32'h00003b, 32'h00003b, 32'h00003b, 32'h00003b,  //  59 load OWED
    32'h37001e, 32'h37001e, 32'h37001e, 32'h37001e,  //  60 jump ALWAYS, repeat
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  61 rhythm: load INTERVAL
    32'h320048, 32'h320048, 32'h320048, 32'h320048,  //  62 jump IF_ZERO, store_pace
    32'h130640, 32'h130640, 32'h130640, 32'h130640,  //  63 subtract number(16 * SLOWEST_PACE)
    32'h310042, 32'h310042, 32'h310042, 32'h310042,  //  64 jump IF_NEGATIVE, limit_pace
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  //  65 clear
    32'h0b0640, 32'h0b0640, 32'h0b0640, 32'h0b0640,  //  66 limit_pace: add number(16 * SLOWEST_PACE)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  67 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  68 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  69 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  70 halve
    32'h130032, 32'h130032, 32'h130032, 32'h130032,  //  71 subtract number(USUAL_PACE)
    32'h200015, 32'h200015, 32'h200015, 32'h200015,  //  72 store_pace: store PACE
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  73 change: load INTERVAL
    32'h320058, 32'h320058, 32'h320058, 32'h320058,  //  74 jump IF_ZERO, keep_interval
    32'h00001e, 32'h00001e, 32'h00001e, 32'h00001e,  //  75 load LAST_INTERVAL
    32'h320058, 32'h320058, 32'h320058, 32'h320058,  //  76 jump IF_ZERO, keep_interval
    32'h10002f, 32'h10002f, 32'h10002f, 32'h10002f,  //  77 subtract INTERVAL
    32'h310051, 32'h310051, 32'h310051, 32'h310051,  //  78 jump IF_NEGATIVE, limit_change
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  79 load INTERVAL
    32'h10001e, 32'h10001e, 32'h10001e, 32'h10001e,  //  80 subtract LAST_INTERVAL
    32'h0b0080, 32'h0b0080, 32'h0b0080, 32'h0b0080,  //  81 limit_change: add number(LARGEST_CHANGE)
    32'h340054, 32'h340054, 32'h340054, 32'h340054,  //  82 jump IF_POSITIVE, penalise_p
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  //  83 clear
    32'h130080, 32'h130080, 32'h130080, 32'h130080,  //  84 penalise_p: subtract number(LARGEST_CHANGE)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  85 halve
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  //  86 add P_MEAN
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  //  87 store P_MEAN
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  88 keep_interval: load INTERVAL
    32'h20001e, 32'h20001e, 32'h20001e, 32'h20001e,  //  89 store LAST_INTERVAL
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  //  90 scan: load number(NO_PATH)
    32'h200018, 32'h200018, 32'h200018, 32'h200018,  //  91 store BEST_ONE
    32'h200019, 32'h200019, 32'h200019, 32'h200019,  //  92 store BEST_TWO
    32'h20001a, 32'h20001a, 32'h20001a, 32'h20001a,  //  93 store BEST_THREE
    32'h03ffe0, 32'h03ffe0, 32'h03ffe0, 32'h03ffe0,  //  94 load number(FIRST_STEP)
    32'h200014, 32'h200014, 32'h200014, 32'h200014,  //  95 store STEP
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  //  96 clear
    32'h200000, 32'h200000, 32'h200000, 32'h200000,  //  97 store STATE
    32'h200001, 32'h200001, 32'h200001, 32'h200001,  //  98 store STATE + 1
    32'h200002, 32'h200002, 32'h200002, 32'h200002,  //  99 store STATE + 2
    32'h200003, 32'h200003, 32'h200003, 32'h200003,  // 100 store STATE + 3
    32'h200004, 32'h200004, 32'h200004, 32'h200004,  // 101 store STATE + 4
    32'h200005, 32'h200005, 32'h200005, 32'h200005,  // 102 store STATE + 5
    32'h200006, 32'h200006, 32'h200006, 32'h200006,  // 103 store STATE + 6
    32'h200007, 32'h200007, 32'h200007, 32'h200007,  // 104 store STATE + 7
    32'h200008, 32'h200008, 32'h200008, 32'h200008,  // 105 store STATE + 8
    32'h200009, 32'h200009, 32'h200009, 32'h200009,  // 106 store STATE + 9
    32'h20000a, 32'h20000a, 32'h20000a, 32'h20000a,  // 107 store STATE + 10
    32'h20000b, 32'h20000b, 32'h20000b, 32'h20000b,  // 108 store STATE + 11
    32'h03ffdc, 32'h03fffa, 32'h03000e, 32'h03000e,  // 109 load number(FIRST)
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  // 110 store POSITION
    32'h130028, 32'h13ff94, 32'h1300ae, 32'h1300ae,  // 111 subtract number(STOP)
    32'h0b0092, 32'h0bfff4, 32'h0b0106, 32'h0b0106,  // 112 network_step: add number(STOP + FIRST_TAP - OLDEST)
    32'h600001, 32'h600001, 32'h600001, 32'h600001,  // 113 filter 1
    32'h70000c, 32'h70000c, 32'h70000c, 32'h70000c,  // 114 features FEATURE
    32'h600000, 32'h600000, 32'h600000, 32'h600000,  // 115 filter 0
    32'h700010, 32'h700010, 32'h700010, 32'h700010,  // 116 features FEATURE + 4
    32'h680016, 32'h680016, 32'h680016, 32'h680016,  // 117 weigh BIAS
    32'h780000, 32'h780000, 32'h780000, 32'h780000,  // 118 states STATE
    32'h680016, 32'h680016, 32'h680016, 32'h680016,  // 119 weigh BIAS
    32'h780004, 32'h780004, 32'h780004, 32'h780004,  // 120 states STATE + 4
    32'h680016, 32'h680016, 32'h680016, 32'h680016,  // 121 weigh BIAS
    32'h780008, 32'h780008, 32'h780008, 32'h780008,  // 122 states STATE + 8
    32'h580000, 32'h580000, 32'h580000, 32'h580000,  // 123 swap
    32'h68000b, 32'h68000b, 32'h68000b, 32'h68000b,  // 124 weigh FEATURE - 1
    32'h040002, 32'h040002, 32'h040002, 32'h040002,  // 125 third_mark: load lane(2)
    32'h080019, 32'h080019, 32'h080019, 32'h080019,  // 126 add BEST_TWO
    32'h10001a, 32'h10001a, 32'h10001a, 32'h10001a,  // 127 subtract BEST_THREE
    32'h330089, 32'h330089, 32'h330089, 32'h330089,  // 128 jump IF_NEGATIVE | IF_ZERO, second_mark
    32'h08001a, 32'h08001a, 32'h08001a, 32'h08001a,  // 129 add BEST_THREE
    32'h20001a, 32'h20001a, 32'h20001a, 32'h20001a,  // 130 store BEST_THREE
    32'h00001c, 32'h00001c, 32'h00001c, 32'h00001c,  // 131 load FIRST_OF_TWO
    32'h200030, 32'h200039, 32'h200032, 32'h200032,  // 132 store select(QRS_ONSET, P_END, T_ONSET)
    32'h00001d, 32'h00001d, 32'h00001d, 32'h00001d,  // 133 load SECOND_OF_TWO
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 134 store PEAK
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 135 load POSITION
    32'h200038, 32'h200031, 32'h20003a, 32'h20003a,  // 136 store select(QRS_END, P_ONSET, T_END)
    32'h040001, 32'h040001, 32'h040001, 32'h040001,  // 137 second_mark: load lane(1)
    32'h080018, 32'h080018, 32'h080018, 32'h080018,  // 138 add BEST_ONE
    32'h100019, 32'h100019, 32'h100019, 32'h100019,  // 139 subtract BEST_TWO
    32'h330093, 32'h330093, 32'h330093, 32'h330093,  // 140 jump IF_NEGATIVE | IF_ZERO, first_mark
    32'h080019, 32'h080019, 32'h080019, 32'h080019,  // 141 add BEST_TWO
    32'h200019, 32'h200019, 32'h200019, 32'h200019,  // 142 store BEST_TWO
    32'h00001b, 32'h00001b, 32'h00001b, 32'h00001b,  // 143 load FIRST_OF_ONE
    32'h20001c, 32'h20001c, 32'h20001c, 32'h20001c,  // 144 store FIRST_OF_TWO
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 145 load POSITION
    32'h20001d, 32'h20001d, 32'h20001d, 32'h20001d,  // 146 store SECOND_OF_TWO
    32'h040000, 32'h040000, 32'h040000, 32'h040000,  // 147 first_mark: load lane(0)
    32'h100018, 32'h100018, 32'h100018, 32'h100018,  // 148 subtract BEST_ONE
    32'h33009d, 32'h33009d, 32'h33009d, 32'h33009d,  // 149 jump IF_NEGATIVE | IF_ZERO, advance
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 150 load POSITION
    32'h100017, 32'h100030, 32'h100038, 32'h100038,  // 151 subtract select(POSITION, QRS_ONSET, QRS_END)
    32'h31009d, 32'h34009d, 32'h31009d, 32'h31009d,  // 152 jump select(IF_NEGATIVE, IF_POSITIVE, IF_NEGATIVE), advance
    32'h040000, 32'h040000, 32'h040000, 32'h040000,  // 153 load lane(0)
    32'h200018, 32'h200018, 32'h200018, 32'h200018,  // 154 store BEST_ONE
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 155 load POSITION
    32'h20001b, 32'h20001b, 32'h20001b, 32'h20001b,  // 156 store FIRST_OF_ONE
    32'h000014, 32'h000014, 32'h000014, 32'h000014,  // 157 advance: load STEP
    32'h0b0001, 32'h0b0001, 32'h0b0001, 32'h0b0001,  // 158 add number(1)
    32'h200014, 32'h200014, 32'h200014, 32'h200014,  // 159 store STEP
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 160 load POSITION
    32'h0b0001, 32'h0bfffe, 32'h0b0002, 32'h0b0002,  // 161 add number(STRIDE)
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  // 162 store POSITION
    32'h130028, 32'h13ff94, 32'h1300ae, 32'h1300ae,  // 163 subtract number(STOP)
    32'h350070, 32'h350070, 32'h350070, 32'h350070,  // 164 jump IF_NEGATIVE | IF_POSITIVE, network_step
    32'h00001a, 32'h00001a, 32'h00001a, 32'h00001a,  // 165 decide: load BEST_THREE
    32'h3700b8, 32'h3000b8, 32'h3700b8, 32'h3700b8,  // 166 jump select(ALWAYS, NEVER, ALWAYS), compare_evidence
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 167 load INTERVAL
    32'h3400ab, 32'h3400ab, 32'h3400ab, 32'h3400ab,  // 168 jump IF_POSITIVE, update_p_mean
    32'h00001a, 32'h00001a, 32'h00001a, 32'h00001a,  // 169 load BEST_THREE
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  // 170 store P_MEAN
    32'h00001f, 32'h00001f, 32'h00001f, 32'h00001f,  // 171 update_p_mean: load P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 172 add P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 173 add P_MEAN
    32'h08001a, 32'h08001a, 32'h08001a, 32'h08001a,  // 174 add BEST_THREE
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 175 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 176 halve
    32'h13ff00, 32'h13ff00, 32'h13ff00, 32'h13ff00,  // 177 subtract number(LOWEST_MEAN)
    32'h3400b4, 32'h3400b4, 32'h3400b4, 32'h3400b4,  // 178 jump IF_POSITIVE, store_p_mean
    32'h030000, 32'h030000, 32'h030000, 32'h030000,  // 179 clear
    32'h0bff00, 32'h0bff00, 32'h0bff00, 32'h0bff00,  // 180 store_p_mean: add number(LOWEST_MEAN)
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  // 181 store P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 182 add P_MEAN
    32'h08001a, 32'h08001a, 32'h08001a, 32'h08001a,  // 183 add BEST_THREE
    32'h930000, 32'h930000, 32'h930000, 32'h930000,  // 184 compare_evidence: subtract THRESHOLD
    32'h3400bc, 32'h3400bc, 32'h3400bc, 32'h3400bc,  // 185 jump IF_POSITIVE, wave_decided
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  // 186 load number(ABSENT)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 187 store ONSET
    32'h50005a, 32'h50005a, 32'h50005a, 32'h50005a,  // 188 wave_decided: next_wave scan
    32'h00002e, 32'h00002e, 32'h00002e, 32'h00002e,  // 189 bounds: load TIME_HIGH
    32'h3500c1, 32'h3500c1, 32'h3500c1, 32'h3500c1,  // 190 jump IF_NEGATIVE | IF_POSITIVE, whole_trace
    32'h10002d, 32'h10002d, 32'h10002d, 32'h10002d,  // 191 subtract TIME_LOW
    32'h3300c2, 32'h3300c2, 32'h3300c2, 32'h3300c2,  // 192 jump IF_NEGATIVE | IF_ZERO, store_earliest
    32'h03fe40, 32'h03fe40, 32'h03fe40, 32'h03fe40,  // 193 whole_trace: load number(4 * OLDEST)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 194 store_earliest: halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 195 halve
    32'h0b0004, 32'h0b0004, 32'h0b0004, 32'h0b0004,  // 196 add number(START_MARGIN)
    32'h20000d, 32'h20000d, 32'h20000d, 32'h20000d,  // 197 store EARLIEST
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  // 198 st_level: load number(ABSENT)
    32'h200012, 32'h200012, 32'h200012, 32'h200012,  // 199 store ST
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 200 load QRS_ONSET
    32'h13ffff, 32'h13ffff, 32'h13ffff, 32'h13ffff,  // 201 subtract number(LEVEL_BEFORE - START_MARGIN)
    32'h10000d, 32'h10000d, 32'h10000d, 32'h10000d,  // 202 subtract EARLIEST
    32'h3100da, 32'h3100da, 32'h3100da, 32'h3100da,  // 203 jump IF_NEGATIVE, check_wave
    32'h000038, 32'h000038, 32'h000038, 32'h000038,  // 204 load QRS_END
    32'h0bfebe, 32'h0bfebe, 32'h0bfebe, 32'h0bfebe,  // 205 add number(ST_AFTER - DELAY)
    32'h10003b, 32'h10003b, 32'h10003b, 32'h10003b,  // 206 subtract OWED
    32'h3400da, 32'h3400da, 32'h3400da, 32'h3400da,  // 207 jump IF_POSITIVE, check_wave
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 208 load QRS_ONSET
    32'h0b006d, 32'h0b006d, 32'h0b006d, 32'h0b006d,  // 209 add number(-LEVEL_BEFORE - OLDEST)
    32'h020000, 32'h020000, 32'h020000, 32'h020000,  // 210 load mode(TRACE)
    32'h200012, 32'h200012, 32'h200012, 32'h200012,  // 211 store ST
    32'h000038, 32'h000038, 32'h000038, 32'h000038,  // 212 load QRS_END
    32'h0b007f, 32'h0b007f, 32'h0b007f, 32'h0b007f,  // 213 add number(ST_AFTER - OLDEST)
    32'h020000, 32'h020000, 32'h020000, 32'h020000,  // 214 load mode(TRACE)
    32'h100012, 32'h100012, 32'h100012, 32'h100012,  // 215 subtract ST
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 216 halve
    32'h200012, 32'h200012, 32'h200012, 32'h200012,  // 217 store ST
    32'h000030, 32'h000031, 32'h000032, 32'h000032,  // 218 check_wave: load ONSET
    32'h10000d, 32'h10000d, 32'h10000d, 32'h10000d,  // 219 subtract EARLIEST
    32'h3100e8, 32'h3100e8, 32'h3100e8, 32'h3100e8,  // 220 jump IF_NEGATIVE, wave_absent
    32'h000038, 32'h000039, 32'h00003a, 32'h00003a,  // 221 load END
    32'h10003b, 32'h10003b, 32'h10003b, 32'h10003b,  // 222 subtract OWED
    32'h130147, 32'h130147, 32'h130147, 32'h130147,  // 223 subtract number(DELAY - END_MARGIN)
    32'h3400e8, 32'h3400e8, 32'h3400e8, 32'h3400e8,  // 224 jump IF_POSITIVE, wave_absent
    32'h010030, 32'h010031, 32'h010032, 32'h010032,  // 225 load fourfold(ONSET)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 226 store ONSET
    32'h010034, 32'h010035, 32'h010036, 32'h010036,  // 227 load fourfold(PEAK)
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 228 store PEAK
    32'h010038, 32'h010039, 32'h01003a, 32'h01003a,  // 229 load fourfold(END)
    32'h200038, 32'h200039, 32'h20003a, 32'h20003a,  // 230 store END
    32'h3700ec, 32'h3700ec, 32'h3700ec, 32'h3700ec,  // 231 jump ALWAYS, wave_checked
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  // 232 wave_absent: load number(ABSENT)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 233 store ONSET
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 234 store PEAK
    32'h200038, 32'h200039, 32'h20003a, 32'h20003a,  // 235 store END
    32'h5000da, 32'h5000da, 32'h5000da, 32'h5000da,  // 236 wave_checked: next_wave check_wave
    32'h000038, 32'h000031, 32'h00003a, 32'h00003a,  // 237 spans: load select(QRS_END, P_ONSET, T_END)
    32'h138000, 32'h138000, 32'h138000, 32'h138000,  // 238 subtract number(ABSENT)
    32'h3200f6, 32'h3200f6, 32'h3200f6, 32'h3200f6,  // 239 jump IF_ZERO, span_absent
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 240 load QRS_ONSET
    32'h138000, 32'h138000, 32'h138000, 32'h138000,  // 241 subtract number(ABSENT)
    32'h3200f6, 32'h3200f6, 32'h3200f6, 32'h3200f6,  // 242 jump IF_ZERO, span_absent
    32'h000038, 32'h000030, 32'h00003a, 32'h00003a,  // 243 load select(QRS_END, QRS_ONSET, T_END)
    32'h100030, 32'h100031, 32'h100030, 32'h100030,  // 244 subtract select(QRS_ONSET, P_ONSET, QRS_ONSET)
    32'h3700f7, 32'h3700f7, 32'h3700f7, 32'h3700f7,  // 245 jump ALWAYS, store_span
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  // 246 span_absent: load number(ABSENT)
    32'h20000f, 32'h20000e, 32'h200010, 32'h200010,  // 247 store_span: store select(QRS, PR, QT)
    32'h5000ed, 32'h5000ed, 32'h5000ed, 32'h5000ed,  // 248 next_wave spans
    32'h038000, 32'h038000, 32'h038000, 32'h038000,  // 249 correct_qt: load number(ABSENT)
    32'h200011, 32'h200011, 32'h200011, 32'h200011,  // 250 store QTC
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 251 load INTERVAL
    32'h320112, 32'h320112, 32'h320112, 32'h320112,  // 252 jump IF_ZERO, send_all
    32'h130800, 32'h130800, 32'h130800, 32'h130800,  // 253 subtract number(4 * QTC_INTERVALS)
    32'h360112, 32'h360112, 32'h360112, 32'h360112,  // 254 jump IF_ZERO | IF_POSITIVE, send_all
    32'h000010, 32'h000010, 32'h000010, 32'h000010,  // 255 load QT
    32'h310112, 32'h310112, 32'h310112, 32'h310112,  // 256 jump IF_NEGATIVE, send_all
    32'h20000c, 32'h20000c, 32'h20000c, 32'h20000c,  // 257 multiply_qt: store SPARE
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 258 load INTERVAL
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  // 259 load mode(QTC_FACTOR)
    32'h080011, 32'h080011, 32'h080011, 32'h080011,  // 260 add QTC
    32'h200011, 32'h200011, 32'h200011, 32'h200011,  // 261 store QTC
    32'h00000c, 32'h00000c, 32'h00000c, 32'h00000c,  // 262 load SPARE
    32'h130004, 32'h130004, 32'h130004, 32'h130004,  // 263 subtract number(4)
    32'h340101, 32'h340101, 32'h340101, 32'h340101,  // 264 jump IF_POSITIVE, multiply_qt
    32'h000011, 32'h000011, 32'h000011, 32'h000011,  // 265 load QTC
    32'h138000, 32'h138000, 32'h138000, 32'h138000,  // 266 subtract number(ABSENT)
    32'h0b0010, 32'h0b0010, 32'h0b0010, 32'h0b0010,  // 267 add number(16)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 268 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 269 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 270 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 271 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 272 halve
    32'h200011, 32'h200011, 32'h200011, 32'h200011,  // 273 store QTC
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  // 274 send_all: load FLAGS
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 275 send 0
    32'h00002d, 32'h00002d, 32'h00002d, 32'h00002d,  // 276 load TIME_LOW
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 277 send 0
    32'h00002e, 32'h00002e, 32'h00002e, 32'h00002e,  // 278 load TIME_HIGH
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 279 send 0
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 280 load INTERVAL
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 281 send 0
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  // 282 load mode(REPORT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 283 send 0
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  // 284 load mode(REPORT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 285 send 0
    32'h030001, 32'h030001, 32'h030001, 32'h030001,  // 286 load number(FORMAT_VERSION)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 287 send 0
    32'h000031, 32'h000030, 32'h000032, 32'h000032,  // 288 send_marks: load select(P_ONSET, QRS_ONSET, T_ONSET)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 289 send 0
    32'h000035, 32'h000034, 32'h000036, 32'h000036,  // 290 load select(P_PEAK, QRS_PEAK, T_PEAK)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 291 send 0
    32'h000039, 32'h000038, 32'h00003a, 32'h00003a,  // 292 load select(P_END, QRS_END, T_END)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 293 send 0
    32'h500120, 32'h500120, 32'h500120, 32'h500120,  // 294 next_wave send_marks
    32'h00000e, 32'h00000f, 32'h000010, 32'h000010,  // 295 send_spans: load select(PR, QRS, QT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 296 send 0
    32'h500127, 32'h500127, 32'h500127, 32'h500127,  // 297 next_wave send_spans
    32'h000011, 32'h000011, 32'h000011, 32'h000011,  // 298 load QTC
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 299 send 0
    32'h000012, 32'h000012, 32'h000012, 32'h000012,  // 300 load ST
    32'h400001, 32'h400001, 32'h400001, 32'h400001,  // 301 send 1
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  // 302 load FLAGS
    32'h131004, 32'h131004, 32'h131004, 32'h131004,  // 303 subtract number(LAST_REPORT)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 304 jump IF_ZERO, start
    32'h130002, 32'h130002, 32'h130002, 32'h130002,  // 305 subtract number(FLAG_NO_SIGNAL)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 306 jump IF_ZERO, start
    32'h130008, 32'h130008, 32'h130008, 32'h130008,  // 307 subtract number(FLAG_LOST)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 308 jump IF_ZERO, start
    32'h000033, 32'h000033, 32'h000033, 32'h000033,  // 309 load PARTIAL
    32'h370008, 32'h370008, 32'h370008, 32'h370008,  // 310 jump ALWAYS, gather_more
    {804{32'h370000}}
  };

  assign instruction = INSTRUCTION_TABLE[{~counter, ~wave, 5'd0}+:24];
`endif
endmodule

`default_nettype wire
