// SPDX-License-Identifier: Apache-2.0
// The trained network of ecg_qrs: 32 weights and a gain for each unit, all signed.
// Written by scripts/training/qrs/train.py.
`default_nettype none

module ecg_qrs_weights (
    input  wire [8:0] index,
    output reg  [6:0] weight,
    input  wire [3:0] unit,
    output reg  [4:0] gain
);
  always @*
    case (unit)
      0: gain = 5'd15;
      1: gain = 5'd5;
      2: gain = -5'd5;
      3: gain = 5'd9;
      4: gain = 5'd9;
      5: gain = 5'd15;
      6: gain = 5'd3;
      7: gain = -5'd7;
      8: gain = -5'd11;
      9: gain = -5'd15;
      10: gain = -5'd4;
      11: gain = 5'd10;
      12: gain = 5'd15;
      13: gain = -5'd12;
      14: gain = 5'd10;
      15: gain = 5'd3;
    endcase

  always @*
    case (index)
        0: weight = 7'd50;     1: weight = 7'd2;      2: weight = -7'd20;    3: weight = -7'd6;
        4: weight = -7'd12;    5: weight = -7'd5;     6: weight = -7'd3;     7: weight = -7'd30;
        8: weight = -7'd33;    9: weight = 7'd22;    10: weight = -7'd8;    11: weight = 7'd59;
       12: weight = -7'd4;    13: weight = -7'd13;   14: weight = 7'd8;     15: weight = 7'd0;
       16: weight = 7'd0;     17: weight = 7'd0;     18: weight = -7'd1;    19: weight = 7'd5;
       20: weight = 7'd2;     21: weight = 7'd4;     22: weight = -7'd15;   23: weight = -7'd13;
       24: weight = 7'd2;     25: weight = 7'd14;    26: weight = -7'd4;    27: weight = -7'd2;
       28: weight = 7'd1;     29: weight = 7'd11;    30: weight = 7'd22;    31: weight = -7'd3;
       32: weight = -7'd31;   33: weight = 7'd12;    34: weight = -7'd6;    35: weight = 7'd25;
       36: weight = 7'd14;    37: weight = 7'd0;     38: weight = 7'd0;     39: weight = 7'd10;
       40: weight = 7'd25;    41: weight = -7'd15;   42: weight = -7'd8;    43: weight = -7'd30;
       44: weight = 7'd13;    45: weight = -7'd16;   46: weight = 7'd27;    47: weight = 7'd15;
       48: weight = -7'd5;    49: weight = 7'd22;    50: weight = -7'd9;    51: weight = -7'd62;
       52: weight = 7'd11;    53: weight = -7'd4;    54: weight = 7'd5;     55: weight = -7'd3;
       56: weight = 7'd7;     57: weight = 7'd0;     58: weight = -7'd3;    59: weight = -7'd2;
       60: weight = 7'd0;     61: weight = 7'd8;     62: weight = -7'd6;    63: weight = -7'd15;
       64: weight = 7'd10;    65: weight = 7'd36;    66: weight = -7'd35;   67: weight = -7'd3;
       68: weight = 7'd51;    69: weight = 7'd4;     70: weight = -7'd14;   71: weight = 7'd12;
       72: weight = 7'd13;    73: weight = 7'd11;    74: weight = -7'd1;    75: weight = -7'd22;
       76: weight = -7'd39;   77: weight = -7'd38;   78: weight = 7'd10;    79: weight = 7'd24;
       80: weight = -7'd44;   81: weight = 7'd4;     82: weight = -7'd1;    83: weight = -7'd8;
       84: weight = 7'd7;     85: weight = -7'd3;    86: weight = 7'd3;     87: weight = 7'd12;
       88: weight = 7'd3;     89: weight = 7'd23;    90: weight = -7'd3;    91: weight = 7'd7;
       92: weight = -7'd3;    93: weight = 7'd0;     94: weight = 7'd30;    95: weight = 7'd2;
       96: weight = -7'd49;   97: weight = -7'd9;    98: weight = 7'd30;    99: weight = -7'd6;
      100: weight = -7'd13;  101: weight = -7'd8;   102: weight = -7'd4;   103: weight = -7'd13;
      104: weight = -7'd9;   105: weight = -7'd5;   106: weight = 7'd0;    107: weight = 7'd9;
      108: weight = -7'd9;   109: weight = 7'd3;    110: weight = 7'd4;    111: weight = 7'd12;
      112: weight = -7'd11;  113: weight = -7'd2;   114: weight = 7'd3;    115: weight = 7'd15;
      116: weight = 7'd4;    117: weight = 7'd16;   118: weight = 7'd59;   119: weight = -7'd6;
      120: weight = 7'd14;   121: weight = 7'd26;   122: weight = -7'd2;   123: weight = 7'd7;
      124: weight = -7'd15;  125: weight = 7'd9;    126: weight = -7'd11;  127: weight = -7'd7;
      128: weight = -7'd15;  129: weight = -7'd7;   130: weight = 7'd8;    131: weight = -7'd5;
      132: weight = -7'd7;   133: weight = -7'd8;   134: weight = 7'd19;   135: weight = -7'd18;
      136: weight = -7'd38;  137: weight = 7'd0;    138: weight = -7'd16;  139: weight = 7'd53;
      140: weight = 7'd12;   141: weight = 7'd28;   142: weight = 7'd42;   143: weight = -7'd26;
      144: weight = 7'd15;   145: weight = -7'd2;   146: weight = 7'd2;    147: weight = 7'd14;
      148: weight = -7'd6;   149: weight = 7'd0;    150: weight = -7'd15;  151: weight = -7'd2;
      152: weight = -7'd4;   153: weight = 7'd21;   154: weight = -7'd3;   155: weight = -7'd5;
      156: weight = 7'd4;    157: weight = 7'd28;   158: weight = -7'd58;  159: weight = -7'd18;
      160: weight = 7'd14;   161: weight = 7'd63;   162: weight = -7'd33;  163: weight = -7'd20;
      164: weight = -7'd25;  165: weight = -7'd6;   166: weight = -7'd6;   167: weight = -7'd10;
      168: weight = -7'd13;  169: weight = -7'd3;   170: weight = 7'd22;   171: weight = 7'd6;
      172: weight = 7'd4;    173: weight = 7'd2;    174: weight = -7'd7;   175: weight = -7'd2;
      176: weight = -7'd7;   177: weight = -7'd1;   178: weight = -7'd1;   179: weight = 7'd0;
      180: weight = -7'd2;   181: weight = 7'd2;    182: weight = 7'd6;    183: weight = -7'd16;
      184: weight = 7'd4;    185: weight = -7'd2;   186: weight = -7'd2;   187: weight = 7'd1;
      188: weight = -7'd1;   189: weight = 7'd1;    190: weight = 7'd10;   191: weight = 7'd0;
      192: weight = 7'd39;   193: weight = -7'd7;   194: weight = 7'd28;   195: weight = -7'd3;
      196: weight = 7'd54;   197: weight = -7'd1;   198: weight = -7'd3;   199: weight = 7'd9;
      200: weight = 7'd20;   201: weight = -7'd9;   202: weight = -7'd13;  203: weight = -7'd12;
      204: weight = -7'd1;   205: weight = 7'd14;   206: weight = -7'd21;  207: weight = 7'd1;
      208: weight = -7'd11;  209: weight = -7'd56;  210: weight = -7'd22;  211: weight = 7'd15;
      212: weight = -7'd40;  213: weight = -7'd10;  214: weight = 7'd17;   215: weight = -7'd4;
      216: weight = 7'd7;    217: weight = -7'd21;  218: weight = -7'd12;  219: weight = 7'd0;
      220: weight = 7'd3;    221: weight = -7'd22;  222: weight = -7'd3;   223: weight = 7'd0;
      224: weight = -7'd33;  225: weight = -7'd3;   226: weight = -7'd9;   227: weight = -7'd8;
      228: weight = -7'd13;  229: weight = -7'd6;   230: weight = 7'd2;    231: weight = -7'd12;
      232: weight = -7'd25;  233: weight = -7'd1;   234: weight = -7'd4;   235: weight = 7'd38;
      236: weight = -7'd12;  237: weight = -7'd3;   238: weight = 7'd13;   239: weight = -7'd10;
      240: weight = 7'd22;   241: weight = -7'd4;   242: weight = 7'd6;    243: weight = 7'd0;
      244: weight = 7'd2;    245: weight = 7'd7;    246: weight = 7'd62;   247: weight = -7'd8;
      248: weight = 7'd2;    249: weight = -7'd7;   250: weight = 7'd0;    251: weight = -7'd12;
      252: weight = -7'd10;  253: weight = 7'd0;    254: weight = 7'd0;    255: weight = -7'd2;
      256: weight = 7'd7;    257: weight = 7'd7;    258: weight = -7'd15;  259: weight = -7'd14;
      260: weight = 7'd17;   261: weight = -7'd1;   262: weight = -7'd1;   263: weight = 7'd4;
      264: weight = -7'd12;  265: weight = -7'd14;  266: weight = 7'd10;   267: weight = 7'd6;
      268: weight = 7'd2;    269: weight = 7'd4;    270: weight = 7'd5;    271: weight = 7'd0;
      272: weight = 7'd49;   273: weight = 7'd4;    274: weight = 7'd0;    275: weight = 7'd1;
      276: weight = -7'd6;   277: weight = -7'd4;   278: weight = -7'd1;   279: weight = 7'd2;
      280: weight = 7'd1;    281: weight = -7'd59;  282: weight = -7'd13;  283: weight = 7'd5;
      284: weight = -7'd2;   285: weight = 7'd3;    286: weight = -7'd8;   287: weight = -7'd11;
      288: weight = 7'd14;   289: weight = 7'd7;    290: weight = -7'd5;   291: weight = 7'd17;
      292: weight = -7'd47;  293: weight = 7'd7;    294: weight = -7'd1;   295: weight = 7'd7;
      296: weight = -7'd6;   297: weight = -7'd13;  298: weight = 7'd5;    299: weight = 7'd7;
      300: weight = 7'd5;    301: weight = 7'd4;    302: weight = -7'd1;   303: weight = 7'd12;
      304: weight = -7'd8;   305: weight = -7'd6;   306: weight = -7'd1;   307: weight = 7'd2;
      308: weight = 7'd1;    309: weight = 7'd0;    310: weight = 7'd0;    311: weight = 7'd5;
      312: weight = 7'd2;    313: weight = -7'd55;  314: weight = 7'd14;   315: weight = -7'd4;
      316: weight = -7'd1;   317: weight = 7'd44;   318: weight = -7'd62;  319: weight = -7'd17;
      320: weight = -7'd61;  321: weight = -7'd11;  322: weight = 7'd5;    323: weight = -7'd3;
      324: weight = -7'd23;  325: weight = -7'd10;  326: weight = 7'd12;   327: weight = 7'd34;
      328: weight = 7'd18;   329: weight = -7'd27;  330: weight = -7'd7;   331: weight = 7'd38;
      332: weight = 7'd58;   333: weight = 7'd8;    334: weight = 7'd13;   335: weight = -7'd4;
      336: weight = -7'd8;   337: weight = 7'd10;   338: weight = -7'd14;  339: weight = -7'd23;
      340: weight = -7'd11;  341: weight = 7'd32;   342: weight = -7'd27;  343: weight = 7'd4;
      344: weight = 7'd10;   345: weight = 7'd31;   346: weight = -7'd18;  347: weight = -7'd10;
      348: weight = 7'd3;    349: weight = 7'd11;   350: weight = -7'd3;   351: weight = -7'd3;
      352: weight = 7'd14;   353: weight = 7'd4;    354: weight = 7'd53;   355: weight = -7'd32;
      356: weight = -7'd39;  357: weight = -7'd4;   358: weight = 7'd11;   359: weight = -7'd17;
      360: weight = -7'd18;  361: weight = 7'd6;    362: weight = 7'd10;   363: weight = 7'd15;
      364: weight = -7'd1;   365: weight = 7'd3;    366: weight = 7'd8;    367: weight = 7'd6;
      368: weight = 7'd21;   369: weight = 7'd2;    370: weight = 7'd0;    371: weight = 7'd7;
      372: weight = -7'd8;   373: weight = 7'd6;    374: weight = -7'd3;   375: weight = -7'd4;
      376: weight = -7'd2;   377: weight = -7'd62;  378: weight = 7'd19;   379: weight = -7'd1;
      380: weight = 7'd0;    381: weight = 7'd12;   382: weight = -7'd28;  383: weight = 7'd3;
      384: weight = -7'd1;   385: weight = -7'd1;   386: weight = 7'd0;    387: weight = 7'd9;
      388: weight = 7'd9;    389: weight = 7'd2;    390: weight = -7'd4;   391: weight = -7'd3;
      392: weight = -7'd1;   393: weight = 7'd5;    394: weight = -7'd9;   395: weight = 7'd0;
      396: weight = 7'd0;    397: weight = -7'd3;   398: weight = 7'd3;    399: weight = -7'd9;
      400: weight = 7'd59;   401: weight = 7'd7;    402: weight = 7'd2;    403: weight = 7'd3;
      404: weight = -7'd8;   405: weight = -7'd1;   406: weight = -7'd4;   407: weight = -7'd2;
      408: weight = -7'd7;   409: weight = 7'd4;    410: weight = -7'd1;   411: weight = 7'd2;
      412: weight = 7'd2;    413: weight = -7'd36;  414: weight = -7'd12;  415: weight = -7'd3;
      416: weight = 7'd6;    417: weight = 7'd1;    418: weight = -7'd9;   419: weight = 7'd6;
      420: weight = 7'd4;    421: weight = 7'd1;    422: weight = 7'd1;    423: weight = 7'd4;
      424: weight = 7'd5;    425: weight = -7'd5;   426: weight = -7'd6;   427: weight = -7'd6;
      428: weight = 7'd6;    429: weight = 7'd3;    430: weight = 7'd1;    431: weight = -7'd4;
      432: weight = 7'd61;   433: weight = -7'd1;   434: weight = -7'd3;   435: weight = 7'd1;
      436: weight = -7'd6;   437: weight = -7'd5;   438: weight = -7'd20;  439: weight = 7'd3;
      440: weight = 7'd19;   441: weight = -7'd1;   442: weight = -7'd1;   443: weight = 7'd1;
      444: weight = 7'd10;   445: weight = -7'd55;  446: weight = -7'd20;  447: weight = -7'd4;
      448: weight = -7'd6;   449: weight = 7'd12;   450: weight = -7'd30;  451: weight = 7'd38;
      452: weight = -7'd2;   453: weight = 7'd4;    454: weight = -7'd60;  455: weight = -7'd7;
      456: weight = -7'd3;   457: weight = 7'd14;   458: weight = -7'd1;   459: weight = -7'd6;
      460: weight = -7'd3;   461: weight = -7'd11;  462: weight = -7'd4;   463: weight = -7'd23;
      464: weight = 7'd16;   465: weight = 7'd5;    466: weight = -7'd2;   467: weight = 7'd12;
      468: weight = 7'd15;   469: weight = -7'd3;   470: weight = -7'd11;  471: weight = -7'd4;
      472: weight = -7'd5;   473: weight = -7'd11;  474: weight = 7'd2;    475: weight = -7'd4;
      476: weight = 7'd0;    477: weight = 7'd8;    478: weight = -7'd23;  479: weight = 7'd3;
      480: weight = 7'd0;    481: weight = 7'd0;    482: weight = 7'd0;    483: weight = 7'd0;
      484: weight = 7'd0;    485: weight = 7'd0;    486: weight = 7'd0;    487: weight = 7'd0;
      488: weight = 7'd0;    489: weight = 7'd0;    490: weight = 7'd0;    491: weight = 7'd0;
      492: weight = 7'd0;    493: weight = 7'd0;    494: weight = 7'd0;    495: weight = 7'd0;
      496: weight = 7'd0;    497: weight = 7'd0;    498: weight = 7'd0;    499: weight = 7'd0;
      500: weight = 7'd0;    501: weight = 7'd0;    502: weight = 7'd0;    503: weight = 7'd0;
      504: weight = 7'd0;    505: weight = 7'd0;    506: weight = 7'd0;    507: weight = 7'd0;
      508: weight = 7'd0;    509: weight = 7'd0;    510: weight = 7'd0;    511: weight = 7'd58;
    endcase
endmodule

`default_nettype wire
