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
      4: instruction_word = 24'h501c2; 5: instruction_word = 24'h501c2; 6: instruction_word = 24'h501c2; 7: instruction_word = 24'h501c2;
      8: instruction_word = 24'h20003b; 9: instruction_word = 24'h20003b; 10: instruction_word = 24'h20003b; 11: instruction_word = 24'h20003b;
      12: instruction_word = 24'h5f3b4; 13: instruction_word = 24'h5f3b4; 14: instruction_word = 24'h5f3b4; 15: instruction_word = 24'h5f3b4;
      16: instruction_word = 24'h200037; 17: instruction_word = 24'h200037; 18: instruction_word = 24'h200037; 19: instruction_word = 24'h200037;
      20: instruction_word = 24'h50000; 21: instruction_word = 24'h50000; 22: instruction_word = 24'h50000; 23: instruction_word = 24'h50000;
      24: instruction_word = 24'h3f0018; 25: instruction_word = 24'h3f0018; 26: instruction_word = 24'h3f0018; 27: instruction_word = 24'h3f0018;
      28: instruction_word = 24'h180000; 29: instruction_word = 24'h180000; 30: instruction_word = 24'h180000; 31: instruction_word = 24'h180000;
      32: instruction_word = 24'h180000; 33: instruction_word = 24'h180000; 34: instruction_word = 24'h180000; 35: instruction_word = 24'h180000;
      36: instruction_word = 24'h180000; 37: instruction_word = 24'h180000; 38: instruction_word = 24'h180000; 39: instruction_word = 24'h180000;
      40: instruction_word = 24'h180000; 41: instruction_word = 24'h180000; 42: instruction_word = 24'h180000; 43: instruction_word = 24'h180000;
      44: instruction_word = 24'ha003e; 45: instruction_word = 24'ha003e; 46: instruction_word = 24'ha003e; 47: instruction_word = 24'ha003e;
      48: instruction_word = 24'hb003c; 49: instruction_word = 24'hb003c; 50: instruction_word = 24'hb003c; 51: instruction_word = 24'hb003c;
      52: instruction_word = 24'h280000; 53: instruction_word = 24'h280000; 54: instruction_word = 24'h280000; 55: instruction_word = 24'h280000;
      56: instruction_word = 24'h37; 57: instruction_word = 24'h37; 58: instruction_word = 24'h37; 59: instruction_word = 24'h37;
      60: instruction_word = 24'hd0004; 61: instruction_word = 24'hd0004; 62: instruction_word = 24'hd0004; 63: instruction_word = 24'hd0004;
      64: instruction_word = 24'h200037; 65: instruction_word = 24'h200037; 66: instruction_word = 24'h200037; 67: instruction_word = 24'h200037;
      68: instruction_word = 24'h3b; 69: instruction_word = 24'h3b; 70: instruction_word = 24'h3b; 71: instruction_word = 24'h3b;
      72: instruction_word = 24'h320005; 73: instruction_word = 24'h320005; 74: instruction_word = 24'h320005; 75: instruction_word = 24'h320005;
      76: instruction_word = 24'h31002e; 77: instruction_word = 24'h31002e; 78: instruction_word = 24'h31002e; 79: instruction_word = 24'h31002e;
      80: instruction_word = 24'h150001; 81: instruction_word = 24'h150001; 82: instruction_word = 24'h150001; 83: instruction_word = 24'h150001;
      84: instruction_word = 24'h20003b; 85: instruction_word = 24'h20003b; 86: instruction_word = 24'h20003b; 87: instruction_word = 24'h20003b;
      88: instruction_word = 24'h3e; 89: instruction_word = 24'h3e; 90: instruction_word = 24'h3e; 91: instruction_word = 24'h3e;
      92: instruction_word = 24'h37000b; 93: instruction_word = 24'h37000b; 94: instruction_word = 24'h37000b; 95: instruction_word = 24'h37000b;
      96: instruction_word = 24'h200033; 97: instruction_word = 24'h200033; 98: instruction_word = 24'h200033; 99: instruction_word = 24'h200033;
      100: instruction_word = 24'h60000; 101: instruction_word = 24'h60000; 102: instruction_word = 24'h60000; 103: instruction_word = 24'h60000;
      104: instruction_word = 24'h20002c; 105: instruction_word = 24'h20002c; 106: instruction_word = 24'h20002c; 107: instruction_word = 24'h20002c;
      108: instruction_word = 24'h60000; 109: instruction_word = 24'h60000; 110: instruction_word = 24'h60000; 111: instruction_word = 24'h60000;
      112: instruction_word = 24'h20002d; 113: instruction_word = 24'h20002d; 114: instruction_word = 24'h20002d; 115: instruction_word = 24'h20002d;
      116: instruction_word = 24'h60000; 117: instruction_word = 24'h60000; 118: instruction_word = 24'h60000; 119: instruction_word = 24'h60000;
      120: instruction_word = 24'h20002e; 121: instruction_word = 24'h20002e; 122: instruction_word = 24'h20002e; 123: instruction_word = 24'h20002e;
      124: instruction_word = 24'h60000; 125: instruction_word = 24'h60000; 126: instruction_word = 24'h60000; 127: instruction_word = 24'h60000;
      128: instruction_word = 24'h20002f; 129: instruction_word = 24'h20002f; 130: instruction_word = 24'h20002f; 131: instruction_word = 24'h20002f;
      132: instruction_word = 24'h2c; 133: instruction_word = 24'h2c; 134: instruction_word = 24'h2c; 135: instruction_word = 24'h2c;
      136: instruction_word = 24'h151001; 137: instruction_word = 24'h151001; 138: instruction_word = 24'h151001; 139: instruction_word = 24'h151001;
      140: instruction_word = 24'h32002e; 141: instruction_word = 24'h32002e; 142: instruction_word = 24'h32002e; 143: instruction_word = 24'h32002e;
      144: instruction_word = 24'h150010; 145: instruction_word = 24'h150010; 146: instruction_word = 24'h150010; 147: instruction_word = 24'h150010;
      148: instruction_word = 24'h32002e; 149: instruction_word = 24'h32002e; 150: instruction_word = 24'h32002e; 151: instruction_word = 24'h32002e;
      152: instruction_word = 24'h58000; 153: instruction_word = 24'h58000; 154: instruction_word = 24'h58000; 155: instruction_word = 24'h58000;
      156: instruction_word = 24'h200031; 157: instruction_word = 24'h200031; 158: instruction_word = 24'h200031; 159: instruction_word = 24'h200031;
      160: instruction_word = 24'h200030; 161: instruction_word = 24'h200030; 162: instruction_word = 24'h200030; 163: instruction_word = 24'h200030;
      164: instruction_word = 24'h200032; 165: instruction_word = 24'h200032; 166: instruction_word = 24'h200032; 167: instruction_word = 24'h200032;
      168: instruction_word = 24'h200017; 169: instruction_word = 24'h200017; 170: instruction_word = 24'h200017; 171: instruction_word = 24'h200017;
      172: instruction_word = 24'h50000; 173: instruction_word = 24'h50000; 174: instruction_word = 24'h50000; 175: instruction_word = 24'h50000;
      176: instruction_word = 24'h20000c; 177: instruction_word = 24'h20000c; 178: instruction_word = 24'h20000c; 179: instruction_word = 24'h20000c;
      180: instruction_word = 24'h3700b5; 181: instruction_word = 24'h3700b5; 182: instruction_word = 24'h3700b5; 183: instruction_word = 24'h3700b5;
      184: instruction_word = 24'h37; 185: instruction_word = 24'h37; 186: instruction_word = 24'h37; 187: instruction_word = 24'h37;
      188: instruction_word = 24'h10002d; 189: instruction_word = 24'h10002d; 190: instruction_word = 24'h10002d; 191: instruction_word = 24'h10002d;
      192: instruction_word = 24'h320033; 193: instruction_word = 24'h320033; 194: instruction_word = 24'h320033; 195: instruction_word = 24'h320033;
      196: instruction_word = 24'h3b; 197: instruction_word = 24'h3b; 198: instruction_word = 24'h3b; 199: instruction_word = 24'h3b;
      200: instruction_word = 24'h370014; 201: instruction_word = 24'h370014; 202: instruction_word = 24'h370014; 203: instruction_word = 24'h370014;
      204: instruction_word = 24'h2f; 205: instruction_word = 24'h2f; 206: instruction_word = 24'h2f; 207: instruction_word = 24'h2f;
      208: instruction_word = 24'h32003e; 209: instruction_word = 24'h32003e; 210: instruction_word = 24'h32003e; 211: instruction_word = 24'h32003e;
      212: instruction_word = 24'h150640; 213: instruction_word = 24'h150640; 214: instruction_word = 24'h150640; 215: instruction_word = 24'h150640;
      216: instruction_word = 24'h310038; 217: instruction_word = 24'h310038; 218: instruction_word = 24'h310038; 219: instruction_word = 24'h310038;
      220: instruction_word = 24'h50000; 221: instruction_word = 24'h50000; 222: instruction_word = 24'h50000; 223: instruction_word = 24'h50000;
      224: instruction_word = 24'hd0640; 225: instruction_word = 24'hd0640; 226: instruction_word = 24'hd0640; 227: instruction_word = 24'hd0640;
      228: instruction_word = 24'h180000; 229: instruction_word = 24'h180000; 230: instruction_word = 24'h180000; 231: instruction_word = 24'h180000;
      232: instruction_word = 24'h180000; 233: instruction_word = 24'h180000; 234: instruction_word = 24'h180000; 235: instruction_word = 24'h180000;
      236: instruction_word = 24'h180000; 237: instruction_word = 24'h180000; 238: instruction_word = 24'h180000; 239: instruction_word = 24'h180000;
      240: instruction_word = 24'h180000; 241: instruction_word = 24'h180000; 242: instruction_word = 24'h180000; 243: instruction_word = 24'h180000;
      244: instruction_word = 24'h150032; 245: instruction_word = 24'h150032; 246: instruction_word = 24'h150032; 247: instruction_word = 24'h150032;
      248: instruction_word = 24'h20000a; 249: instruction_word = 24'h20000a; 250: instruction_word = 24'h20000a; 251: instruction_word = 24'h20000a;
      252: instruction_word = 24'h2f; 253: instruction_word = 24'h2f; 254: instruction_word = 24'h2f; 255: instruction_word = 24'h2f;
      256: instruction_word = 24'h32004e; 257: instruction_word = 24'h32004e; 258: instruction_word = 24'h32004e; 259: instruction_word = 24'h32004e;
      260: instruction_word = 24'h1e; 261: instruction_word = 24'h1e; 262: instruction_word = 24'h1e; 263: instruction_word = 24'h1e;
      264: instruction_word = 24'h32004e; 265: instruction_word = 24'h32004e; 266: instruction_word = 24'h32004e; 267: instruction_word = 24'h32004e;
      268: instruction_word = 24'h10002f; 269: instruction_word = 24'h10002f; 270: instruction_word = 24'h10002f; 271: instruction_word = 24'h10002f;
      272: instruction_word = 24'h310047; 273: instruction_word = 24'h310047; 274: instruction_word = 24'h310047; 275: instruction_word = 24'h310047;
      276: instruction_word = 24'h2f; 277: instruction_word = 24'h2f; 278: instruction_word = 24'h2f; 279: instruction_word = 24'h2f;
      280: instruction_word = 24'h10001e; 281: instruction_word = 24'h10001e; 282: instruction_word = 24'h10001e; 283: instruction_word = 24'h10001e;
      284: instruction_word = 24'hd0080; 285: instruction_word = 24'hd0080; 286: instruction_word = 24'hd0080; 287: instruction_word = 24'hd0080;
      288: instruction_word = 24'h34004a; 289: instruction_word = 24'h34004a; 290: instruction_word = 24'h34004a; 291: instruction_word = 24'h34004a;
      292: instruction_word = 24'h50000; 293: instruction_word = 24'h50000; 294: instruction_word = 24'h50000; 295: instruction_word = 24'h50000;
      296: instruction_word = 24'h150080; 297: instruction_word = 24'h150080; 298: instruction_word = 24'h150080; 299: instruction_word = 24'h150080;
      300: instruction_word = 24'h180000; 301: instruction_word = 24'h180000; 302: instruction_word = 24'h180000; 303: instruction_word = 24'h180000;
      304: instruction_word = 24'h8001f; 305: instruction_word = 24'h8001f; 306: instruction_word = 24'h8001f; 307: instruction_word = 24'h8001f;
      308: instruction_word = 24'h20001f; 309: instruction_word = 24'h20001f; 310: instruction_word = 24'h20001f; 311: instruction_word = 24'h20001f;
      312: instruction_word = 24'h2f; 313: instruction_word = 24'h2f; 314: instruction_word = 24'h2f; 315: instruction_word = 24'h2f;
      316: instruction_word = 24'h20001e; 317: instruction_word = 24'h20001e; 318: instruction_word = 24'h20001e; 319: instruction_word = 24'h20001e;
      320: instruction_word = 24'h50000; 321: instruction_word = 24'h50000; 322: instruction_word = 24'h50000; 323: instruction_word = 24'h50000;
      324: instruction_word = 24'h200000; 325: instruction_word = 24'h200000; 326: instruction_word = 24'h200000; 327: instruction_word = 24'h200000;
      328: instruction_word = 24'h200001; 329: instruction_word = 24'h200001; 330: instruction_word = 24'h200001; 331: instruction_word = 24'h200001;
      332: instruction_word = 24'h200002; 333: instruction_word = 24'h200002; 334: instruction_word = 24'h200002; 335: instruction_word = 24'h200002;
      336: instruction_word = 24'h200003; 337: instruction_word = 24'h200003; 338: instruction_word = 24'h200003; 339: instruction_word = 24'h200003;
      340: instruction_word = 24'h200004; 341: instruction_word = 24'h200004; 342: instruction_word = 24'h200004; 343: instruction_word = 24'h200004;
      344: instruction_word = 24'h200005; 345: instruction_word = 24'h200005; 346: instruction_word = 24'h200005; 347: instruction_word = 24'h200005;
      348: instruction_word = 24'h51800; 349: instruction_word = 24'h51800; 350: instruction_word = 24'h51800; 351: instruction_word = 24'h51800;
      352: instruction_word = 24'h200019; 353: instruction_word = 24'h200019; 354: instruction_word = 24'h200019; 355: instruction_word = 24'h200019;
      356: instruction_word = 24'h20001a; 357: instruction_word = 24'h20001a; 358: instruction_word = 24'h20001a; 359: instruction_word = 24'h20001a;
      360: instruction_word = 24'h58800; 361: instruction_word = 24'h58800; 362: instruction_word = 24'h58800; 363: instruction_word = 24'h58800;
      364: instruction_word = 24'h200018; 365: instruction_word = 24'h200018; 366: instruction_word = 24'h200018; 367: instruction_word = 24'h200018;
      368: instruction_word = 24'h750066; 369: instruction_word = 24'h75001a; 370: instruction_word = 24'h7500a6; 371: instruction_word = 24'h7500a6;
      372: instruction_word = 24'h600001; 373: instruction_word = 24'h600001; 374: instruction_word = 24'h600001; 375: instruction_word = 24'h600001;
      376: instruction_word = 24'h600000; 377: instruction_word = 24'h600000; 378: instruction_word = 24'h600000; 379: instruction_word = 24'h600000;
      380: instruction_word = 24'h68000b; 381: instruction_word = 24'h68000b; 382: instruction_word = 24'h68000b; 383: instruction_word = 24'h68000b;
      384: instruction_word = 24'h68000b; 385: instruction_word = 24'h68000b; 386: instruction_word = 24'h68000b; 387: instruction_word = 24'h68000b;
      388: instruction_word = 24'h68000b; 389: instruction_word = 24'h68000b; 390: instruction_word = 24'h68000b; 391: instruction_word = 24'h68000b;
      392: instruction_word = 24'h680005; 393: instruction_word = 24'h680005; 394: instruction_word = 24'h680005; 395: instruction_word = 24'h680005;
      396: instruction_word = 24'h7a346a; 397: instruction_word = 24'h7a346a; 398: instruction_word = 24'h7a346a; 399: instruction_word = 24'h7a346a;
      400: instruction_word = 24'h1c; 401: instruction_word = 24'h1c; 402: instruction_word = 24'h1c; 403: instruction_word = 24'h1c;
      404: instruction_word = 24'h200030; 405: instruction_word = 24'h200039; 406: instruction_word = 24'h200032; 407: instruction_word = 24'h200032;
      408: instruction_word = 24'h1d; 409: instruction_word = 24'h1d; 410: instruction_word = 24'h1d; 411: instruction_word = 24'h1d;
      412: instruction_word = 24'h200034; 413: instruction_word = 24'h200035; 414: instruction_word = 24'h200036; 415: instruction_word = 24'h200036;
      416: instruction_word = 24'h75fffc; 417: instruction_word = 24'h75ffba; 418: instruction_word = 24'h75004e; 419: instruction_word = 24'h75004e;
      420: instruction_word = 24'h200038; 421: instruction_word = 24'h200031; 422: instruction_word = 24'h20003a; 423: instruction_word = 24'h20003a;
      424: instruction_word = 24'h793271; 425: instruction_word = 24'h793271; 426: instruction_word = 24'h793271; 427: instruction_word = 24'h793271;
      428: instruction_word = 24'h8001a; 429: instruction_word = 24'h8001a; 430: instruction_word = 24'h8001a; 431: instruction_word = 24'h8001a;
      432: instruction_word = 24'h20001a; 433: instruction_word = 24'h20001a; 434: instruction_word = 24'h20001a; 435: instruction_word = 24'h20001a;
      436: instruction_word = 24'h1b; 437: instruction_word = 24'h1b; 438: instruction_word = 24'h1b; 439: instruction_word = 24'h1b;
      440: instruction_word = 24'h20001c; 441: instruction_word = 24'h20001c; 442: instruction_word = 24'h20001c; 443: instruction_word = 24'h20001c;
      444: instruction_word = 24'h75fffc; 445: instruction_word = 24'h75ffba; 446: instruction_word = 24'h75004e; 447: instruction_word = 24'h75004e;
      448: instruction_word = 24'h20001d; 449: instruction_word = 24'h20001d; 450: instruction_word = 24'h20001d; 451: instruction_word = 24'h20001d;
      452: instruction_word = 24'h78307c; 453: instruction_word = 24'h78307c; 454: instruction_word = 24'h78307c; 455: instruction_word = 24'h78307c;
      456: instruction_word = 24'h80019; 457: instruction_word = 24'h80019; 458: instruction_word = 24'h80019; 459: instruction_word = 24'h80019;
      460: instruction_word = 24'h200019; 461: instruction_word = 24'h200019; 462: instruction_word = 24'h200019; 463: instruction_word = 24'h200019;
      464: instruction_word = 24'h75fffc; 465: instruction_word = 24'h75ffba; 466: instruction_word = 24'h75004e; 467: instruction_word = 24'h75004e;
      468: instruction_word = 24'h20001b; 469: instruction_word = 24'h20001b; 470: instruction_word = 24'h20001b; 471: instruction_word = 24'h20001b;
      472: instruction_word = 24'h150000; 473: instruction_word = 24'h100030; 474: instruction_word = 24'h100038; 475: instruction_word = 24'h100038;
      476: instruction_word = 24'h37007c; 477: instruction_word = 24'h33007c; 478: instruction_word = 24'h36007c; 479: instruction_word = 24'h36007c;
      480: instruction_word = 24'h51800; 481: instruction_word = 24'h51800; 482: instruction_word = 24'h51800; 483: instruction_word = 24'h51800;
      484: instruction_word = 24'h200019; 485: instruction_word = 24'h200019; 486: instruction_word = 24'h200019; 487: instruction_word = 24'h200019;
      488: instruction_word = 24'h58800; 489: instruction_word = 24'h58800; 490: instruction_word = 24'h58800; 491: instruction_word = 24'h58800;
      492: instruction_word = 24'h200018; 493: instruction_word = 24'h200018; 494: instruction_word = 24'h200018; 495: instruction_word = 24'h200018;
      496: instruction_word = 24'h58565c; 497: instruction_word = 24'h58245c; 498: instruction_word = 24'h585e5c; 499: instruction_word = 24'h585e5c;
      500: instruction_word = 24'h18; 501: instruction_word = 24'h18; 502: instruction_word = 24'h18; 503: instruction_word = 24'h18;
      504: instruction_word = 24'h80019; 505: instruction_word = 24'h80019; 506: instruction_word = 24'h80019; 507: instruction_word = 24'h80019;
      508: instruction_word = 24'h8001a; 509: instruction_word = 24'h8001a; 510: instruction_word = 24'h8001a; 511: instruction_word = 24'h8001a;
      512: instruction_word = 24'h200020; 513: instruction_word = 24'h200020; 514: instruction_word = 24'h200020; 515: instruction_word = 24'h200020;
      516: instruction_word = 24'h370093; 517: instruction_word = 24'h300093; 518: instruction_word = 24'h370093; 519: instruction_word = 24'h370093;
      520: instruction_word = 24'h2f; 521: instruction_word = 24'h2f; 522: instruction_word = 24'h2f; 523: instruction_word = 24'h2f;
      524: instruction_word = 24'h340086; 525: instruction_word = 24'h340086; 526: instruction_word = 24'h340086; 527: instruction_word = 24'h340086;
      528: instruction_word = 24'h20; 529: instruction_word = 24'h20; 530: instruction_word = 24'h20; 531: instruction_word = 24'h20;
      532: instruction_word = 24'h20001f; 533: instruction_word = 24'h20001f; 534: instruction_word = 24'h20001f; 535: instruction_word = 24'h20001f;
      536: instruction_word = 24'h1f; 537: instruction_word = 24'h1f; 538: instruction_word = 24'h1f; 539: instruction_word = 24'h1f;
      540: instruction_word = 24'h8001f; 541: instruction_word = 24'h8001f; 542: instruction_word = 24'h8001f; 543: instruction_word = 24'h8001f;
      544: instruction_word = 24'h8001f; 545: instruction_word = 24'h8001f; 546: instruction_word = 24'h8001f; 547: instruction_word = 24'h8001f;
      548: instruction_word = 24'h80020; 549: instruction_word = 24'h80020; 550: instruction_word = 24'h80020; 551: instruction_word = 24'h80020;
      552: instruction_word = 24'h180000; 553: instruction_word = 24'h180000; 554: instruction_word = 24'h180000; 555: instruction_word = 24'h180000;
      556: instruction_word = 24'h180000; 557: instruction_word = 24'h180000; 558: instruction_word = 24'h180000; 559: instruction_word = 24'h180000;
      560: instruction_word = 24'h15ff00; 561: instruction_word = 24'h15ff00; 562: instruction_word = 24'h15ff00; 563: instruction_word = 24'h15ff00;
      564: instruction_word = 24'h34008f; 565: instruction_word = 24'h34008f; 566: instruction_word = 24'h34008f; 567: instruction_word = 24'h34008f;
      568: instruction_word = 24'h50000; 569: instruction_word = 24'h50000; 570: instruction_word = 24'h50000; 571: instruction_word = 24'h50000;
      572: instruction_word = 24'hdff00; 573: instruction_word = 24'hdff00; 574: instruction_word = 24'hdff00; 575: instruction_word = 24'hdff00;
      576: instruction_word = 24'h20001f; 577: instruction_word = 24'h20001f; 578: instruction_word = 24'h20001f; 579: instruction_word = 24'h20001f;
      580: instruction_word = 24'h8001f; 581: instruction_word = 24'h8001f; 582: instruction_word = 24'h8001f; 583: instruction_word = 24'h8001f;
      584: instruction_word = 24'h80020; 585: instruction_word = 24'h80020; 586: instruction_word = 24'h80020; 587: instruction_word = 24'h80020;
      588: instruction_word = 24'h950000; 589: instruction_word = 24'h950000; 590: instruction_word = 24'h950000; 591: instruction_word = 24'h950000;
      592: instruction_word = 24'h340097; 593: instruction_word = 24'h340097; 594: instruction_word = 24'h340097; 595: instruction_word = 24'h340097;
      596: instruction_word = 24'h58000; 597: instruction_word = 24'h58000; 598: instruction_word = 24'h58000; 599: instruction_word = 24'h58000;
      600: instruction_word = 24'h200030; 601: instruction_word = 24'h200031; 602: instruction_word = 24'h200032; 603: instruction_word = 24'h200032;
      604: instruction_word = 24'h500050; 605: instruction_word = 24'h500050; 606: instruction_word = 24'h500050; 607: instruction_word = 24'h500050;
      608: instruction_word = 24'h2e; 609: instruction_word = 24'h2e; 610: instruction_word = 24'h2e; 611: instruction_word = 24'h2e;
      612: instruction_word = 24'h35009c; 613: instruction_word = 24'h35009c; 614: instruction_word = 24'h35009c; 615: instruction_word = 24'h35009c;
      616: instruction_word = 24'h10002d; 617: instruction_word = 24'h10002d; 618: instruction_word = 24'h10002d; 619: instruction_word = 24'h10002d;
      620: instruction_word = 24'h33009d; 621: instruction_word = 24'h33009d; 622: instruction_word = 24'h33009d; 623: instruction_word = 24'h33009d;
      624: instruction_word = 24'h5fe40; 625: instruction_word = 24'h5fe40; 626: instruction_word = 24'h5fe40; 627: instruction_word = 24'h5fe40;
      628: instruction_word = 24'h180000; 629: instruction_word = 24'h180000; 630: instruction_word = 24'h180000; 631: instruction_word = 24'h180000;
      632: instruction_word = 24'h180000; 633: instruction_word = 24'h180000; 634: instruction_word = 24'h180000; 635: instruction_word = 24'h180000;
      636: instruction_word = 24'hd0004; 637: instruction_word = 24'hd0004; 638: instruction_word = 24'hd0004; 639: instruction_word = 24'hd0004;
      640: instruction_word = 24'h20000c; 641: instruction_word = 24'h20000c; 642: instruction_word = 24'h20000c; 643: instruction_word = 24'h20000c;
      644: instruction_word = 24'h58000; 645: instruction_word = 24'h58000; 646: instruction_word = 24'h58000; 647: instruction_word = 24'h58000;
      648: instruction_word = 24'h200017; 649: instruction_word = 24'h200017; 650: instruction_word = 24'h200017; 651: instruction_word = 24'h200017;
      652: instruction_word = 24'h30; 653: instruction_word = 24'h30; 654: instruction_word = 24'h30; 655: instruction_word = 24'h30;
      656: instruction_word = 24'h15ffff; 657: instruction_word = 24'h15ffff; 658: instruction_word = 24'h15ffff; 659: instruction_word = 24'h15ffff;
      660: instruction_word = 24'h10000c; 661: instruction_word = 24'h10000c; 662: instruction_word = 24'h10000c; 663: instruction_word = 24'h10000c;
      664: instruction_word = 24'h3100b5; 665: instruction_word = 24'h3100b5; 666: instruction_word = 24'h3100b5; 667: instruction_word = 24'h3100b5;
      668: instruction_word = 24'h38; 669: instruction_word = 24'h38; 670: instruction_word = 24'h38; 671: instruction_word = 24'h38;
      672: instruction_word = 24'hdfebe; 673: instruction_word = 24'hdfebe; 674: instruction_word = 24'hdfebe; 675: instruction_word = 24'hdfebe;
      676: instruction_word = 24'h10003b; 677: instruction_word = 24'h10003b; 678: instruction_word = 24'h10003b; 679: instruction_word = 24'h10003b;
      680: instruction_word = 24'h3400b5; 681: instruction_word = 24'h3400b5; 682: instruction_word = 24'h3400b5; 683: instruction_word = 24'h3400b5;
      684: instruction_word = 24'h30; 685: instruction_word = 24'h30; 686: instruction_word = 24'h30; 687: instruction_word = 24'h30;
      688: instruction_word = 24'hd006d; 689: instruction_word = 24'hd006d; 690: instruction_word = 24'hd006d; 691: instruction_word = 24'hd006d;
      692: instruction_word = 24'h40000; 693: instruction_word = 24'h40000; 694: instruction_word = 24'h40000; 695: instruction_word = 24'h40000;
      696: instruction_word = 24'h200017; 697: instruction_word = 24'h200017; 698: instruction_word = 24'h200017; 699: instruction_word = 24'h200017;
      700: instruction_word = 24'h38; 701: instruction_word = 24'h38; 702: instruction_word = 24'h38; 703: instruction_word = 24'h38;
      704: instruction_word = 24'hd007f; 705: instruction_word = 24'hd007f; 706: instruction_word = 24'hd007f; 707: instruction_word = 24'hd007f;
      708: instruction_word = 24'h40000; 709: instruction_word = 24'h40000; 710: instruction_word = 24'h40000; 711: instruction_word = 24'h40000;
      712: instruction_word = 24'h100017; 713: instruction_word = 24'h100017; 714: instruction_word = 24'h100017; 715: instruction_word = 24'h100017;
      716: instruction_word = 24'h180000; 717: instruction_word = 24'h180000; 718: instruction_word = 24'h180000; 719: instruction_word = 24'h180000;
      720: instruction_word = 24'h200017; 721: instruction_word = 24'h200017; 722: instruction_word = 24'h200017; 723: instruction_word = 24'h200017;
      724: instruction_word = 24'h30; 725: instruction_word = 24'h31; 726: instruction_word = 24'h32; 727: instruction_word = 24'h32;
      728: instruction_word = 24'h10000c; 729: instruction_word = 24'h10000c; 730: instruction_word = 24'h10000c; 731: instruction_word = 24'h10000c;
      732: instruction_word = 24'h3100c3; 733: instruction_word = 24'h3100c3; 734: instruction_word = 24'h3100c3; 735: instruction_word = 24'h3100c3;
      736: instruction_word = 24'h38; 737: instruction_word = 24'h39; 738: instruction_word = 24'h3a; 739: instruction_word = 24'h3a;
      740: instruction_word = 24'h10003b; 741: instruction_word = 24'h10003b; 742: instruction_word = 24'h10003b; 743: instruction_word = 24'h10003b;
      744: instruction_word = 24'h150147; 745: instruction_word = 24'h150147; 746: instruction_word = 24'h150147; 747: instruction_word = 24'h150147;
      748: instruction_word = 24'h3400c3; 749: instruction_word = 24'h3400c3; 750: instruction_word = 24'h3400c3; 751: instruction_word = 24'h3400c3;
      752: instruction_word = 24'h10030; 753: instruction_word = 24'h10031; 754: instruction_word = 24'h10032; 755: instruction_word = 24'h10032;
      756: instruction_word = 24'h200030; 757: instruction_word = 24'h200031; 758: instruction_word = 24'h200032; 759: instruction_word = 24'h200032;
      760: instruction_word = 24'h10034; 761: instruction_word = 24'h10035; 762: instruction_word = 24'h10036; 763: instruction_word = 24'h10036;
      764: instruction_word = 24'h200034; 765: instruction_word = 24'h200035; 766: instruction_word = 24'h200036; 767: instruction_word = 24'h200036;
      768: instruction_word = 24'h10038; 769: instruction_word = 24'h10039; 770: instruction_word = 24'h1003a; 771: instruction_word = 24'h1003a;
      772: instruction_word = 24'h200038; 773: instruction_word = 24'h200039; 774: instruction_word = 24'h20003a; 775: instruction_word = 24'h20003a;
      776: instruction_word = 24'h3700c7; 777: instruction_word = 24'h3700c7; 778: instruction_word = 24'h3700c7; 779: instruction_word = 24'h3700c7;
      780: instruction_word = 24'h58000; 781: instruction_word = 24'h58000; 782: instruction_word = 24'h58000; 783: instruction_word = 24'h58000;
      784: instruction_word = 24'h200030; 785: instruction_word = 24'h200031; 786: instruction_word = 24'h200032; 787: instruction_word = 24'h200032;
      788: instruction_word = 24'h200034; 789: instruction_word = 24'h200035; 790: instruction_word = 24'h200036; 791: instruction_word = 24'h200036;
      792: instruction_word = 24'h200038; 793: instruction_word = 24'h200039; 794: instruction_word = 24'h20003a; 795: instruction_word = 24'h20003a;
      796: instruction_word = 24'h5000b5; 797: instruction_word = 24'h5000b5; 798: instruction_word = 24'h5000b5; 799: instruction_word = 24'h5000b5;
      800: instruction_word = 24'h38; 801: instruction_word = 24'h31; 802: instruction_word = 24'h3a; 803: instruction_word = 24'h3a;
      804: instruction_word = 24'h158000; 805: instruction_word = 24'h158000; 806: instruction_word = 24'h158000; 807: instruction_word = 24'h158000;
      808: instruction_word = 24'h3200d1; 809: instruction_word = 24'h3200d1; 810: instruction_word = 24'h3200d1; 811: instruction_word = 24'h3200d1;
      812: instruction_word = 24'h30; 813: instruction_word = 24'h30; 814: instruction_word = 24'h30; 815: instruction_word = 24'h30;
      816: instruction_word = 24'h158000; 817: instruction_word = 24'h158000; 818: instruction_word = 24'h158000; 819: instruction_word = 24'h158000;
      820: instruction_word = 24'h3200d1; 821: instruction_word = 24'h3200d1; 822: instruction_word = 24'h3200d1; 823: instruction_word = 24'h3200d1;
      824: instruction_word = 24'h38; 825: instruction_word = 24'h30; 826: instruction_word = 24'h3a; 827: instruction_word = 24'h3a;
      828: instruction_word = 24'h100030; 829: instruction_word = 24'h100031; 830: instruction_word = 24'h100030; 831: instruction_word = 24'h100030;
      832: instruction_word = 24'h3700d2; 833: instruction_word = 24'h3700d2; 834: instruction_word = 24'h3700d2; 835: instruction_word = 24'h3700d2;
      836: instruction_word = 24'h58000; 837: instruction_word = 24'h58000; 838: instruction_word = 24'h58000; 839: instruction_word = 24'h58000;
      840: instruction_word = 24'h20000e; 841: instruction_word = 24'h20000d; 842: instruction_word = 24'h20000f; 843: instruction_word = 24'h20000f;
      844: instruction_word = 24'h5000c8; 845: instruction_word = 24'h5000c8; 846: instruction_word = 24'h5000c8; 847: instruction_word = 24'h5000c8;
      848: instruction_word = 24'h58000; 849: instruction_word = 24'h58000; 850: instruction_word = 24'h58000; 851: instruction_word = 24'h58000;
      852: instruction_word = 24'h200016; 853: instruction_word = 24'h200016; 854: instruction_word = 24'h200016; 855: instruction_word = 24'h200016;
      856: instruction_word = 24'h2f; 857: instruction_word = 24'h2f; 858: instruction_word = 24'h2f; 859: instruction_word = 24'h2f;
      860: instruction_word = 24'h3200f7; 861: instruction_word = 24'h3200f7; 862: instruction_word = 24'h3200f7; 863: instruction_word = 24'h3200f7;
      864: instruction_word = 24'h150800; 865: instruction_word = 24'h150800; 866: instruction_word = 24'h150800; 867: instruction_word = 24'h150800;
      868: instruction_word = 24'h3600f7; 869: instruction_word = 24'h3600f7; 870: instruction_word = 24'h3600f7; 871: instruction_word = 24'h3600f7;
      872: instruction_word = 24'hf; 873: instruction_word = 24'hf; 874: instruction_word = 24'hf; 875: instruction_word = 24'hf;
      876: instruction_word = 24'h3100f7; 877: instruction_word = 24'h3100f7; 878: instruction_word = 24'h3100f7; 879: instruction_word = 24'h3100f7;
      880: instruction_word = 24'h20000b; 881: instruction_word = 24'h20000b; 882: instruction_word = 24'h20000b; 883: instruction_word = 24'h20000b;
      884: instruction_word = 24'h50080; 885: instruction_word = 24'h50080; 886: instruction_word = 24'h50080; 887: instruction_word = 24'h50080;
      888: instruction_word = 24'h200016; 889: instruction_word = 24'h200016; 890: instruction_word = 24'h200016; 891: instruction_word = 24'h200016;
      892: instruction_word = 24'h16; 893: instruction_word = 24'h16; 894: instruction_word = 24'h16; 895: instruction_word = 24'h16;
      896: instruction_word = 24'h80016; 897: instruction_word = 24'h80016; 898: instruction_word = 24'h80016; 899: instruction_word = 24'h80016;
      900: instruction_word = 24'h200016; 901: instruction_word = 24'h200016; 902: instruction_word = 24'h200016; 903: instruction_word = 24'h200016;
      904: instruction_word = 24'hb; 905: instruction_word = 24'hb; 906: instruction_word = 24'hb; 907: instruction_word = 24'hb;
      908: instruction_word = 24'h150200; 909: instruction_word = 24'h150200; 910: instruction_word = 24'h150200; 911: instruction_word = 24'h150200;
      912: instruction_word = 24'h3100ea; 913: instruction_word = 24'h3100ea; 914: instruction_word = 24'h3100ea; 915: instruction_word = 24'h3100ea;
      916: instruction_word = 24'h20000b; 917: instruction_word = 24'h20000b; 918: instruction_word = 24'h20000b; 919: instruction_word = 24'h20000b;
      920: instruction_word = 24'h2f; 921: instruction_word = 24'h2f; 922: instruction_word = 24'h2f; 923: instruction_word = 24'h2f;
      924: instruction_word = 24'h70000; 925: instruction_word = 24'h70000; 926: instruction_word = 24'h70000; 927: instruction_word = 24'h70000;
      928: instruction_word = 24'h80016; 929: instruction_word = 24'h80016; 930: instruction_word = 24'h80016; 931: instruction_word = 24'h80016;
      932: instruction_word = 24'h200016; 933: instruction_word = 24'h200016; 934: instruction_word = 24'h200016; 935: instruction_word = 24'h200016;
      936: instruction_word = 24'hb; 937: instruction_word = 24'hb; 938: instruction_word = 24'hb; 939: instruction_word = 24'hb;
      940: instruction_word = 24'h8000b; 941: instruction_word = 24'h8000b; 942: instruction_word = 24'h8000b; 943: instruction_word = 24'h8000b;
      944: instruction_word = 24'h20000b; 945: instruction_word = 24'h20000b; 946: instruction_word = 24'h20000b; 947: instruction_word = 24'h20000b;
      948: instruction_word = 24'h58cedf; 949: instruction_word = 24'h58cedf; 950: instruction_word = 24'h58cedf; 951: instruction_word = 24'h58cedf;
      952: instruction_word = 24'h16; 953: instruction_word = 24'h16; 954: instruction_word = 24'h16; 955: instruction_word = 24'h16;
      956: instruction_word = 24'h158000; 957: instruction_word = 24'h158000; 958: instruction_word = 24'h158000; 959: instruction_word = 24'h158000;
      960: instruction_word = 24'hd0010; 961: instruction_word = 24'hd0010; 962: instruction_word = 24'hd0010; 963: instruction_word = 24'hd0010;
      964: instruction_word = 24'h180000; 965: instruction_word = 24'h180000; 966: instruction_word = 24'h180000; 967: instruction_word = 24'h180000;
      968: instruction_word = 24'h180000; 969: instruction_word = 24'h180000; 970: instruction_word = 24'h180000; 971: instruction_word = 24'h180000;
      972: instruction_word = 24'h180000; 973: instruction_word = 24'h180000; 974: instruction_word = 24'h180000; 975: instruction_word = 24'h180000;
      976: instruction_word = 24'h180000; 977: instruction_word = 24'h180000; 978: instruction_word = 24'h180000; 979: instruction_word = 24'h180000;
      980: instruction_word = 24'h180000; 981: instruction_word = 24'h180000; 982: instruction_word = 24'h180000; 983: instruction_word = 24'h180000;
      984: instruction_word = 24'h200016; 985: instruction_word = 24'h200016; 986: instruction_word = 24'h200016; 987: instruction_word = 24'h200016;
      988: instruction_word = 24'h2c; 989: instruction_word = 24'h2c; 990: instruction_word = 24'h2c; 991: instruction_word = 24'h2c;
      992: instruction_word = 24'h400000; 993: instruction_word = 24'h400000; 994: instruction_word = 24'h400000; 995: instruction_word = 24'h400000;
      996: instruction_word = 24'h2d; 997: instruction_word = 24'h2d; 998: instruction_word = 24'h2d; 999: instruction_word = 24'h2d;
      1000: instruction_word = 24'h400000; 1001: instruction_word = 24'h400000; 1002: instruction_word = 24'h400000; 1003: instruction_word = 24'h400000;
      1004: instruction_word = 24'h2e; 1005: instruction_word = 24'h2e; 1006: instruction_word = 24'h2e; 1007: instruction_word = 24'h2e;
      1008: instruction_word = 24'h400000; 1009: instruction_word = 24'h400000; 1010: instruction_word = 24'h400000; 1011: instruction_word = 24'h400000;
      1012: instruction_word = 24'h2f; 1013: instruction_word = 24'h2f; 1014: instruction_word = 24'h2f; 1015: instruction_word = 24'h2f;
      1016: instruction_word = 24'h400000; 1017: instruction_word = 24'h400000; 1018: instruction_word = 24'h400000; 1019: instruction_word = 24'h400000;
      1020: instruction_word = 24'h60000; 1021: instruction_word = 24'h60000; 1022: instruction_word = 24'h60000; 1023: instruction_word = 24'h60000;
      1024: instruction_word = 24'h400000; 1025: instruction_word = 24'h400000; 1026: instruction_word = 24'h400000; 1027: instruction_word = 24'h400000;
      1028: instruction_word = 24'h60000; 1029: instruction_word = 24'h60000; 1030: instruction_word = 24'h60000; 1031: instruction_word = 24'h60000;
      1032: instruction_word = 24'h400000; 1033: instruction_word = 24'h400000; 1034: instruction_word = 24'h400000; 1035: instruction_word = 24'h400000;
      1036: instruction_word = 24'h50001; 1037: instruction_word = 24'h50001; 1038: instruction_word = 24'h50001; 1039: instruction_word = 24'h50001;
      1040: instruction_word = 24'h400000; 1041: instruction_word = 24'h400000; 1042: instruction_word = 24'h400000; 1043: instruction_word = 24'h400000;
      1044: instruction_word = 24'h31; 1045: instruction_word = 24'h30; 1046: instruction_word = 24'h32; 1047: instruction_word = 24'h32;
      1048: instruction_word = 24'h400000; 1049: instruction_word = 24'h400000; 1050: instruction_word = 24'h400000; 1051: instruction_word = 24'h400000;
      1052: instruction_word = 24'h35; 1053: instruction_word = 24'h34; 1054: instruction_word = 24'h36; 1055: instruction_word = 24'h36;
      1056: instruction_word = 24'h400000; 1057: instruction_word = 24'h400000; 1058: instruction_word = 24'h400000; 1059: instruction_word = 24'h400000;
      1060: instruction_word = 24'h39; 1061: instruction_word = 24'h38; 1062: instruction_word = 24'h3a; 1063: instruction_word = 24'h3a;
      1064: instruction_word = 24'h400000; 1065: instruction_word = 24'h400000; 1066: instruction_word = 24'h400000; 1067: instruction_word = 24'h400000;
      1068: instruction_word = 24'h500105; 1069: instruction_word = 24'h500105; 1070: instruction_word = 24'h500105; 1071: instruction_word = 24'h500105;
      1072: instruction_word = 24'hd; 1073: instruction_word = 24'he; 1074: instruction_word = 24'hf; 1075: instruction_word = 24'hf;
      1076: instruction_word = 24'h400000; 1077: instruction_word = 24'h400000; 1078: instruction_word = 24'h400000; 1079: instruction_word = 24'h400000;
      1080: instruction_word = 24'h50010c; 1081: instruction_word = 24'h50010c; 1082: instruction_word = 24'h50010c; 1083: instruction_word = 24'h50010c;
      1084: instruction_word = 24'h16; 1085: instruction_word = 24'h16; 1086: instruction_word = 24'h16; 1087: instruction_word = 24'h16;
      1088: instruction_word = 24'h400000; 1089: instruction_word = 24'h400000; 1090: instruction_word = 24'h400000; 1091: instruction_word = 24'h400000;
      1092: instruction_word = 24'h17; 1093: instruction_word = 24'h17; 1094: instruction_word = 24'h17; 1095: instruction_word = 24'h17;
      1096: instruction_word = 24'h400001; 1097: instruction_word = 24'h400001; 1098: instruction_word = 24'h400001; 1099: instruction_word = 24'h400001;
      1100: instruction_word = 24'h2c; 1101: instruction_word = 24'h2c; 1102: instruction_word = 24'h2c; 1103: instruction_word = 24'h2c;
      1104: instruction_word = 24'h151004; 1105: instruction_word = 24'h151004; 1106: instruction_word = 24'h151004; 1107: instruction_word = 24'h151004;
      1108: instruction_word = 24'h320000; 1109: instruction_word = 24'h320000; 1110: instruction_word = 24'h320000; 1111: instruction_word = 24'h320000;
      1112: instruction_word = 24'h150002; 1113: instruction_word = 24'h150002; 1114: instruction_word = 24'h150002; 1115: instruction_word = 24'h150002;
      1116: instruction_word = 24'h320000; 1117: instruction_word = 24'h320000; 1118: instruction_word = 24'h320000; 1119: instruction_word = 24'h320000;
      1120: instruction_word = 24'h150008; 1121: instruction_word = 24'h150008; 1122: instruction_word = 24'h150008; 1123: instruction_word = 24'h150008;
      1124: instruction_word = 24'h320000; 1125: instruction_word = 24'h320000; 1126: instruction_word = 24'h320000; 1127: instruction_word = 24'h320000;
      1128: instruction_word = 24'h33; 1129: instruction_word = 24'h33; 1130: instruction_word = 24'h33; 1131: instruction_word = 24'h33;
      1132: instruction_word = 24'h370006; 1133: instruction_word = 24'h370006; 1134: instruction_word = 24'h370006; 1135: instruction_word = 24'h370006;
      default: instruction_word = 24'h370000;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [2048*32-1:0] INSTRUCTION_TABLE = {
    32'h480000, 32'h480000, 32'h480000, 32'h480000,  //   0 start: begin
    32'h0501c2, 32'h0501c2, 32'h0501c2, 32'h0501c2,  //   1 load number(FILL)
    32'h20003b, 32'h20003b, 32'h20003b, 32'h20003b,  //   2 store OWED
    32'h05f3b4, 32'h05f3b4, 32'h05f3b4, 32'h05f3b4,  //   3 load number(-4 * (FILL + DELAY))
    32'h200037, 32'h200037, 32'h200037, 32'h200037,  //   4 store CLOCK
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //   5 gather: clear
    32'h3f0018, 32'h3f0018, 32'h3f0018, 32'h3f0018,  //   6 gather_more: take read_report
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //   7 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //   8 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //   9 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  10 halve
    32'h0a003e, 32'h0a003e, 32'h0a003e, 32'h0a003e,  //  11 new_sample: add delayed(LAST_SAMPLE)
    32'h0b003c, 32'h0b003c, 32'h0b003c, 32'h0b003c,  //  12 add delayed_twice(LAST_PAIRS)
    32'h280000, 32'h280000, 32'h280000, 32'h280000,  //  13 push
    32'h000037, 32'h000037, 32'h000037, 32'h000037,  //  14 load CLOCK
    32'h0d0004, 32'h0d0004, 32'h0d0004, 32'h0d0004,  //  15 add number(4)
    32'h200037, 32'h200037, 32'h200037, 32'h200037,  //  16 store CLOCK
    32'h00003b, 32'h00003b, 32'h00003b, 32'h00003b,  //  17 load OWED
    32'h320005, 32'h320005, 32'h320005, 32'h320005,  //  18 jump IF_ZERO, gather
    32'h31002e, 32'h31002e, 32'h31002e, 32'h31002e,  //  19 jump IF_NEGATIVE, catch_up
    32'h150001, 32'h150001, 32'h150001, 32'h150001,  //  20 repeat: subtract number(1)
    32'h20003b, 32'h20003b, 32'h20003b, 32'h20003b,  //  21 store OWED
    32'h00003e, 32'h00003e, 32'h00003e, 32'h00003e,  //  22 load LAST_SAMPLE
    32'h37000b, 32'h37000b, 32'h37000b, 32'h37000b,  //  23 jump ALWAYS, new_sample
    32'h200033, 32'h200033, 32'h200033, 32'h200033,  //  24 read_report: store PARTIAL
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  //  25 load mode(REPORT)
    32'h20002c, 32'h20002c, 32'h20002c, 32'h20002c,  //  26 store FLAGS
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  //  27 load mode(REPORT)
    32'h20002d, 32'h20002d, 32'h20002d, 32'h20002d,  //  28 store TIME_LOW
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  //  29 load mode(REPORT)
    32'h20002e, 32'h20002e, 32'h20002e, 32'h20002e,  //  30 store TIME_HIGH
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  //  31 load mode(REPORT)
    32'h20002f, 32'h20002f, 32'h20002f, 32'h20002f,  //  32 store INTERVAL
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  //  33 load FLAGS
    32'h151001, 32'h151001, 32'h151001, 32'h151001,  //  34 subtract number(BEAT_REPORT)
    32'h32002e, 32'h32002e, 32'h32002e, 32'h32002e,  //  35 jump IF_ZERO, catch_up
    32'h150010, 32'h150010, 32'h150010, 32'h150010,  //  36 subtract number(FLAG_CUT)
    32'h32002e, 32'h32002e, 32'h32002e, 32'h32002e,  //  37 jump IF_ZERO, catch_up
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  //  38 load number(ABSENT)
    32'h200031, 32'h200031, 32'h200031, 32'h200031,  //  39 store P_ONSET
    32'h200030, 32'h200030, 32'h200030, 32'h200030,  //  40 store QRS_ONSET
    32'h200032, 32'h200032, 32'h200032, 32'h200032,  //  41 store T_ONSET
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  //  42 store ST
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  43 clear
    32'h20000c, 32'h20000c, 32'h20000c, 32'h20000c,  //  44 store EARLIEST
    32'h3700b5, 32'h3700b5, 32'h3700b5, 32'h3700b5,  //  45 jump ALWAYS, check_wave
    32'h000037, 32'h000037, 32'h000037, 32'h000037,  //  46 catch_up: load CLOCK
    32'h10002d, 32'h10002d, 32'h10002d, 32'h10002d,  //  47 subtract TIME_LOW
    32'h320033, 32'h320033, 32'h320033, 32'h320033,  //  48 jump IF_ZERO, rhythm
    32'h00003b, 32'h00003b, 32'h00003b, 32'h00003b,  //  49 load OWED
    32'h370014, 32'h370014, 32'h370014, 32'h370014,  //  50 jump ALWAYS, repeat
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  51 rhythm: load INTERVAL
    32'h32003e, 32'h32003e, 32'h32003e, 32'h32003e,  //  52 jump IF_ZERO, store_pace
    32'h150640, 32'h150640, 32'h150640, 32'h150640,  //  53 subtract number(16 * SLOWEST_PACE)
    32'h310038, 32'h310038, 32'h310038, 32'h310038,  //  54 jump IF_NEGATIVE, limit_pace
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  55 clear
    32'h0d0640, 32'h0d0640, 32'h0d0640, 32'h0d0640,  //  56 limit_pace: add number(16 * SLOWEST_PACE)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  57 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  58 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  59 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  60 halve
    32'h150032, 32'h150032, 32'h150032, 32'h150032,  //  61 subtract number(USUAL_PACE)
    32'h20000a, 32'h20000a, 32'h20000a, 32'h20000a,  //  62 store_pace: store PACE
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  63 change: load INTERVAL
    32'h32004e, 32'h32004e, 32'h32004e, 32'h32004e,  //  64 jump IF_ZERO, keep_interval
    32'h00001e, 32'h00001e, 32'h00001e, 32'h00001e,  //  65 load LAST_INTERVAL
    32'h32004e, 32'h32004e, 32'h32004e, 32'h32004e,  //  66 jump IF_ZERO, keep_interval
    32'h10002f, 32'h10002f, 32'h10002f, 32'h10002f,  //  67 subtract INTERVAL
    32'h310047, 32'h310047, 32'h310047, 32'h310047,  //  68 jump IF_NEGATIVE, limit_change
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  69 load INTERVAL
    32'h10001e, 32'h10001e, 32'h10001e, 32'h10001e,  //  70 subtract LAST_INTERVAL
    32'h0d0080, 32'h0d0080, 32'h0d0080, 32'h0d0080,  //  71 limit_change: add number(LARGEST_CHANGE)
    32'h34004a, 32'h34004a, 32'h34004a, 32'h34004a,  //  72 jump IF_POSITIVE, penalise_p
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  73 clear
    32'h150080, 32'h150080, 32'h150080, 32'h150080,  //  74 penalise_p: subtract number(LARGEST_CHANGE)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  //  75 halve
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  //  76 add P_MEAN
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  //  77 store P_MEAN
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  //  78 keep_interval: load INTERVAL
    32'h20001e, 32'h20001e, 32'h20001e, 32'h20001e,  //  79 store LAST_INTERVAL
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  //  80 scan: clear
    32'h200000, 32'h200000, 32'h200000, 32'h200000,  //  81 store STATES
    32'h200001, 32'h200001, 32'h200001, 32'h200001,  //  82 store STATES + 1
    32'h200002, 32'h200002, 32'h200002, 32'h200002,  //  83 store STATES + 2
    32'h200003, 32'h200003, 32'h200003, 32'h200003,  //  84 store STATES + 3
    32'h200004, 32'h200004, 32'h200004, 32'h200004,  //  85 store STATES + 4
    32'h200005, 32'h200005, 32'h200005, 32'h200005,  //  86 store STATES + 5
    32'h051800, 32'h051800, 32'h051800, 32'h051800,  //  87 load number(OVER_ANY_SCORE)
    32'h200019, 32'h200019, 32'h200019, 32'h200019,  //  88 store GAIN_TWO
    32'h20001a, 32'h20001a, 32'h20001a, 32'h20001a,  //  89 store GAIN_THREE
    32'h058800, 32'h058800, 32'h058800, 32'h058800,  //  90 load number(NO_PATH)
    32'h200018, 32'h200018, 32'h200018, 32'h200018,  //  91 store BEST_ONE
    32'h750066, 32'h75001a, 32'h7500a6, 32'h7500a6,  //  92 network_step: position ORIGIN + FIRST_TAP - OLDEST
    32'h600001, 32'h600001, 32'h600001, 32'h600001,  //  93 filter 1
    32'h600000, 32'h600000, 32'h600000, 32'h600000,  //  94 filter 0
    32'h68000b, 32'h68000b, 32'h68000b, 32'h68000b,  //  95 weigh BIAS
    32'h68000b, 32'h68000b, 32'h68000b, 32'h68000b,  //  96 weigh BIAS
    32'h68000b, 32'h68000b, 32'h68000b, 32'h68000b,  //  97 weigh BIAS
    32'h680005, 32'h680005, 32'h680005, 32'h680005,  //  98 weigh LAST_STATES
    32'h7a346a, 32'h7a346a, 32'h7a346a, 32'h7a346a,  //  99 third_mark: raise_to GAIN_THREE, 2, second_mark
    32'h00001c, 32'h00001c, 32'h00001c, 32'h00001c,  // 100 load FIRST_OF_TWO
    32'h200030, 32'h200039, 32'h200032, 32'h200032,  // 101 store select(QRS_ONSET, P_END, T_ONSET)
    32'h00001d, 32'h00001d, 32'h00001d, 32'h00001d,  // 102 load SECOND_OF_TWO
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 103 store PEAK
    32'h75fffc, 32'h75ffba, 32'h75004e, 32'h75004e,  // 104 position ORIGIN
    32'h200038, 32'h200031, 32'h20003a, 32'h20003a,  // 105 store select(QRS_END, P_ONSET, T_END)
    32'h793271, 32'h793271, 32'h793271, 32'h793271,  // 106 second_mark: raise_to GAIN_TWO, 1, first_mark
    32'h08001a, 32'h08001a, 32'h08001a, 32'h08001a,  // 107 add GAIN_THREE
    32'h20001a, 32'h20001a, 32'h20001a, 32'h20001a,  // 108 store GAIN_THREE
    32'h00001b, 32'h00001b, 32'h00001b, 32'h00001b,  // 109 load FIRST_OF_ONE
    32'h20001c, 32'h20001c, 32'h20001c, 32'h20001c,  // 110 store FIRST_OF_TWO
    32'h75fffc, 32'h75ffba, 32'h75004e, 32'h75004e,  // 111 position ORIGIN
    32'h20001d, 32'h20001d, 32'h20001d, 32'h20001d,  // 112 store SECOND_OF_TWO
    32'h78307c, 32'h78307c, 32'h78307c, 32'h78307c,  // 113 first_mark: raise_to BEST_ONE, 0, advance
    32'h080019, 32'h080019, 32'h080019, 32'h080019,  // 114 add GAIN_TWO
    32'h200019, 32'h200019, 32'h200019, 32'h200019,  // 115 store GAIN_TWO
    32'h75fffc, 32'h75ffba, 32'h75004e, 32'h75004e,  // 116 position ORIGIN
    32'h20001b, 32'h20001b, 32'h20001b, 32'h20001b,  // 117 store FIRST_OF_ONE
    32'h150000, 32'h100030, 32'h100038, 32'h100038,  // 118 subtract select(number(0), QRS_ONSET, QRS_END)
    32'h37007c, 32'h33007c, 32'h36007c, 32'h36007c,  // 119 jump select(ALWAYS, IF_NEGATIVE | IF_ZERO, IF_ZERO | IF_POSITIVE), advance
    32'h051800, 32'h051800, 32'h051800, 32'h051800,  // 120 load number(OVER_ANY_SCORE)
    32'h200019, 32'h200019, 32'h200019, 32'h200019,  // 121 store GAIN_TWO
    32'h058800, 32'h058800, 32'h058800, 32'h058800,  // 122 load number(NO_PATH)
    32'h200018, 32'h200018, 32'h200018, 32'h200018,  // 123 store BEST_ONE
    32'h58565c, 32'h58245c, 32'h585e5c, 32'h585e5c,  // 124 advance: next_step STEPS, network_step
    32'h000018, 32'h000018, 32'h000018, 32'h000018,  // 125 decide: load BEST_ONE
    32'h080019, 32'h080019, 32'h080019, 32'h080019,  // 126 add GAIN_TWO
    32'h08001a, 32'h08001a, 32'h08001a, 32'h08001a,  // 127 add GAIN_THREE
    32'h200020, 32'h200020, 32'h200020, 32'h200020,  // 128 store TOTAL
    32'h370093, 32'h300093, 32'h370093, 32'h370093,  // 129 jump select(ALWAYS, NEVER, ALWAYS), compare_evidence
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 130 load INTERVAL
    32'h340086, 32'h340086, 32'h340086, 32'h340086,  // 131 jump IF_POSITIVE, update_p_mean
    32'h000020, 32'h000020, 32'h000020, 32'h000020,  // 132 load TOTAL
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  // 133 store P_MEAN
    32'h00001f, 32'h00001f, 32'h00001f, 32'h00001f,  // 134 update_p_mean: load P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 135 add P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 136 add P_MEAN
    32'h080020, 32'h080020, 32'h080020, 32'h080020,  // 137 add TOTAL
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 138 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 139 halve
    32'h15ff00, 32'h15ff00, 32'h15ff00, 32'h15ff00,  // 140 subtract number(LOWEST_MEAN)
    32'h34008f, 32'h34008f, 32'h34008f, 32'h34008f,  // 141 jump IF_POSITIVE, store_p_mean
    32'h050000, 32'h050000, 32'h050000, 32'h050000,  // 142 clear
    32'h0dff00, 32'h0dff00, 32'h0dff00, 32'h0dff00,  // 143 store_p_mean: add number(LOWEST_MEAN)
    32'h20001f, 32'h20001f, 32'h20001f, 32'h20001f,  // 144 store P_MEAN
    32'h08001f, 32'h08001f, 32'h08001f, 32'h08001f,  // 145 add P_MEAN
    32'h080020, 32'h080020, 32'h080020, 32'h080020,  // 146 add TOTAL
    32'h950000, 32'h950000, 32'h950000, 32'h950000,  // 147 compare_evidence: subtract THRESHOLD
    32'h340097, 32'h340097, 32'h340097, 32'h340097,  // 148 jump IF_POSITIVE, wave_decided
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  // 149 load number(ABSENT)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 150 store ONSET
    32'h500050, 32'h500050, 32'h500050, 32'h500050,  // 151 wave_decided: next_wave scan
    32'h00002e, 32'h00002e, 32'h00002e, 32'h00002e,  // 152 bounds: load TIME_HIGH
    32'h35009c, 32'h35009c, 32'h35009c, 32'h35009c,  // 153 jump IF_NEGATIVE | IF_POSITIVE, whole_trace
    32'h10002d, 32'h10002d, 32'h10002d, 32'h10002d,  // 154 subtract TIME_LOW
    32'h33009d, 32'h33009d, 32'h33009d, 32'h33009d,  // 155 jump IF_NEGATIVE | IF_ZERO, store_earliest
    32'h05fe40, 32'h05fe40, 32'h05fe40, 32'h05fe40,  // 156 whole_trace: load number(4 * OLDEST)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 157 store_earliest: halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 158 halve
    32'h0d0004, 32'h0d0004, 32'h0d0004, 32'h0d0004,  // 159 add number(START_MARGIN)
    32'h20000c, 32'h20000c, 32'h20000c, 32'h20000c,  // 160 store EARLIEST
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  // 161 st_level: load number(ABSENT)
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  // 162 store ST
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 163 load QRS_ONSET
    32'h15ffff, 32'h15ffff, 32'h15ffff, 32'h15ffff,  // 164 subtract number(LEVEL_BEFORE - START_MARGIN)
    32'h10000c, 32'h10000c, 32'h10000c, 32'h10000c,  // 165 subtract EARLIEST
    32'h3100b5, 32'h3100b5, 32'h3100b5, 32'h3100b5,  // 166 jump IF_NEGATIVE, check_wave
    32'h000038, 32'h000038, 32'h000038, 32'h000038,  // 167 load QRS_END
    32'h0dfebe, 32'h0dfebe, 32'h0dfebe, 32'h0dfebe,  // 168 add number(ST_AFTER - DELAY)
    32'h10003b, 32'h10003b, 32'h10003b, 32'h10003b,  // 169 subtract OWED
    32'h3400b5, 32'h3400b5, 32'h3400b5, 32'h3400b5,  // 170 jump IF_POSITIVE, check_wave
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 171 load QRS_ONSET
    32'h0d006d, 32'h0d006d, 32'h0d006d, 32'h0d006d,  // 172 add number(-LEVEL_BEFORE - OLDEST)
    32'h040000, 32'h040000, 32'h040000, 32'h040000,  // 173 load mode(TRACE)
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  // 174 store ST
    32'h000038, 32'h000038, 32'h000038, 32'h000038,  // 175 load QRS_END
    32'h0d007f, 32'h0d007f, 32'h0d007f, 32'h0d007f,  // 176 add number(ST_AFTER - OLDEST)
    32'h040000, 32'h040000, 32'h040000, 32'h040000,  // 177 load mode(TRACE)
    32'h100017, 32'h100017, 32'h100017, 32'h100017,  // 178 subtract ST
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 179 halve
    32'h200017, 32'h200017, 32'h200017, 32'h200017,  // 180 store ST
    32'h000030, 32'h000031, 32'h000032, 32'h000032,  // 181 check_wave: load ONSET
    32'h10000c, 32'h10000c, 32'h10000c, 32'h10000c,  // 182 subtract EARLIEST
    32'h3100c3, 32'h3100c3, 32'h3100c3, 32'h3100c3,  // 183 jump IF_NEGATIVE, wave_absent
    32'h000038, 32'h000039, 32'h00003a, 32'h00003a,  // 184 load END
    32'h10003b, 32'h10003b, 32'h10003b, 32'h10003b,  // 185 subtract OWED
    32'h150147, 32'h150147, 32'h150147, 32'h150147,  // 186 subtract number(DELAY - END_MARGIN)
    32'h3400c3, 32'h3400c3, 32'h3400c3, 32'h3400c3,  // 187 jump IF_POSITIVE, wave_absent
    32'h010030, 32'h010031, 32'h010032, 32'h010032,  // 188 load fourfold(ONSET)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 189 store ONSET
    32'h010034, 32'h010035, 32'h010036, 32'h010036,  // 190 load fourfold(PEAK)
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 191 store PEAK
    32'h010038, 32'h010039, 32'h01003a, 32'h01003a,  // 192 load fourfold(END)
    32'h200038, 32'h200039, 32'h20003a, 32'h20003a,  // 193 store END
    32'h3700c7, 32'h3700c7, 32'h3700c7, 32'h3700c7,  // 194 jump ALWAYS, wave_checked
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  // 195 wave_absent: load number(ABSENT)
    32'h200030, 32'h200031, 32'h200032, 32'h200032,  // 196 store ONSET
    32'h200034, 32'h200035, 32'h200036, 32'h200036,  // 197 store PEAK
    32'h200038, 32'h200039, 32'h20003a, 32'h20003a,  // 198 store END
    32'h5000b5, 32'h5000b5, 32'h5000b5, 32'h5000b5,  // 199 wave_checked: next_wave check_wave
    32'h000038, 32'h000031, 32'h00003a, 32'h00003a,  // 200 spans: load select(QRS_END, P_ONSET, T_END)
    32'h158000, 32'h158000, 32'h158000, 32'h158000,  // 201 subtract number(ABSENT)
    32'h3200d1, 32'h3200d1, 32'h3200d1, 32'h3200d1,  // 202 jump IF_ZERO, span_absent
    32'h000030, 32'h000030, 32'h000030, 32'h000030,  // 203 load QRS_ONSET
    32'h158000, 32'h158000, 32'h158000, 32'h158000,  // 204 subtract number(ABSENT)
    32'h3200d1, 32'h3200d1, 32'h3200d1, 32'h3200d1,  // 205 jump IF_ZERO, span_absent
    32'h000038, 32'h000030, 32'h00003a, 32'h00003a,  // 206 load select(QRS_END, QRS_ONSET, T_END)
    32'h100030, 32'h100031, 32'h100030, 32'h100030,  // 207 subtract select(QRS_ONSET, P_ONSET, QRS_ONSET)
    32'h3700d2, 32'h3700d2, 32'h3700d2, 32'h3700d2,  // 208 jump ALWAYS, store_span
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  // 209 span_absent: load number(ABSENT)
    32'h20000e, 32'h20000d, 32'h20000f, 32'h20000f,  // 210 store_span: store select(QRS, PR, QT)
    32'h5000c8, 32'h5000c8, 32'h5000c8, 32'h5000c8,  // 211 next_wave spans
    32'h058000, 32'h058000, 32'h058000, 32'h058000,  // 212 correct_qt: load number(ABSENT)
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  // 213 store QTC
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 214 load INTERVAL
    32'h3200f7, 32'h3200f7, 32'h3200f7, 32'h3200f7,  // 215 jump IF_ZERO, send_all
    32'h150800, 32'h150800, 32'h150800, 32'h150800,  // 216 subtract number(4 * QTC_INTERVALS)
    32'h3600f7, 32'h3600f7, 32'h3600f7, 32'h3600f7,  // 217 jump IF_ZERO | IF_POSITIVE, send_all
    32'h00000f, 32'h00000f, 32'h00000f, 32'h00000f,  // 218 load QT
    32'h3100f7, 32'h3100f7, 32'h3100f7, 32'h3100f7,  // 219 jump IF_NEGATIVE, send_all
    32'h20000b, 32'h20000b, 32'h20000b, 32'h20000b,  // 220 store SPARE
    32'h050080, 32'h050080, 32'h050080, 32'h050080,  // 221 load number(-ABSENT / 256)
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  // 222 store QTC
    32'h000016, 32'h000016, 32'h000016, 32'h000016,  // 223 multiply_qt: load QTC
    32'h080016, 32'h080016, 32'h080016, 32'h080016,  // 224 add QTC
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  // 225 store QTC
    32'h00000b, 32'h00000b, 32'h00000b, 32'h00000b,  // 226 load SPARE
    32'h150200, 32'h150200, 32'h150200, 32'h150200,  // 227 subtract number(4 * 128)
    32'h3100ea, 32'h3100ea, 32'h3100ea, 32'h3100ea,  // 228 jump IF_NEGATIVE, next_bit
    32'h20000b, 32'h20000b, 32'h20000b, 32'h20000b,  // 229 store SPARE
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 230 load INTERVAL
    32'h070000, 32'h070000, 32'h070000, 32'h070000,  // 231 load mode(QTC_FACTOR)
    32'h080016, 32'h080016, 32'h080016, 32'h080016,  // 232 add QTC
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  // 233 store QTC
    32'h00000b, 32'h00000b, 32'h00000b, 32'h00000b,  // 234 next_bit: load SPARE
    32'h08000b, 32'h08000b, 32'h08000b, 32'h08000b,  // 235 add SPARE
    32'h20000b, 32'h20000b, 32'h20000b, 32'h20000b,  // 236 store SPARE
    32'h58cedf, 32'h58cedf, 32'h58cedf, 32'h58cedf,  // 237 next_step 8, multiply_qt
    32'h000016, 32'h000016, 32'h000016, 32'h000016,  // 238 load QTC
    32'h158000, 32'h158000, 32'h158000, 32'h158000,  // 239 subtract number(ABSENT)
    32'h0d0010, 32'h0d0010, 32'h0d0010, 32'h0d0010,  // 240 add number(16)
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 241 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 242 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 243 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 244 halve
    32'h180000, 32'h180000, 32'h180000, 32'h180000,  // 245 halve
    32'h200016, 32'h200016, 32'h200016, 32'h200016,  // 246 store QTC
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  // 247 send_all: load FLAGS
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 248 send 0
    32'h00002d, 32'h00002d, 32'h00002d, 32'h00002d,  // 249 load TIME_LOW
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 250 send 0
    32'h00002e, 32'h00002e, 32'h00002e, 32'h00002e,  // 251 load TIME_HIGH
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 252 send 0
    32'h00002f, 32'h00002f, 32'h00002f, 32'h00002f,  // 253 load INTERVAL
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 254 send 0
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  // 255 load mode(REPORT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 256 send 0
    32'h060000, 32'h060000, 32'h060000, 32'h060000,  // 257 load mode(REPORT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 258 send 0
    32'h050001, 32'h050001, 32'h050001, 32'h050001,  // 259 load number(FORMAT_VERSION)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 260 send 0
    32'h000031, 32'h000030, 32'h000032, 32'h000032,  // 261 send_marks: load select(P_ONSET, QRS_ONSET, T_ONSET)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 262 send 0
    32'h000035, 32'h000034, 32'h000036, 32'h000036,  // 263 load select(P_PEAK, QRS_PEAK, T_PEAK)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 264 send 0
    32'h000039, 32'h000038, 32'h00003a, 32'h00003a,  // 265 load select(P_END, QRS_END, T_END)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 266 send 0
    32'h500105, 32'h500105, 32'h500105, 32'h500105,  // 267 next_wave send_marks
    32'h00000d, 32'h00000e, 32'h00000f, 32'h00000f,  // 268 send_spans: load select(PR, QRS, QT)
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 269 send 0
    32'h50010c, 32'h50010c, 32'h50010c, 32'h50010c,  // 270 next_wave send_spans
    32'h000016, 32'h000016, 32'h000016, 32'h000016,  // 271 load QTC
    32'h400000, 32'h400000, 32'h400000, 32'h400000,  // 272 send 0
    32'h000017, 32'h000017, 32'h000017, 32'h000017,  // 273 load ST
    32'h400001, 32'h400001, 32'h400001, 32'h400001,  // 274 send 1
    32'h00002c, 32'h00002c, 32'h00002c, 32'h00002c,  // 275 load FLAGS
    32'h151004, 32'h151004, 32'h151004, 32'h151004,  // 276 subtract number(LAST_REPORT)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 277 jump IF_ZERO, start
    32'h150002, 32'h150002, 32'h150002, 32'h150002,  // 278 subtract number(FLAG_NO_SIGNAL)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 279 jump IF_ZERO, start
    32'h150008, 32'h150008, 32'h150008, 32'h150008,  // 280 subtract number(FLAG_LOST)
    32'h320000, 32'h320000, 32'h320000, 32'h320000,  // 281 jump IF_ZERO, start
    32'h000033, 32'h000033, 32'h000033, 32'h000033,  // 282 load PARTIAL
    32'h370006, 32'h370006, 32'h370006, 32'h370006,  // 283 jump ALWAYS, gather_more
    {912{32'h370000}}
  };

  assign instruction = INSTRUCTION_TABLE[{~counter, ~wave, 5'd0}+:24];
`endif
endmodule

`default_nettype wire
