// SPDX-License-Identifier: Apache-2.0
// The microcode ROM. `make generate` assembles it from ecg_beatclass_microcode.asm: edit that.
`default_nettype none

module ecg_beatclass_microcode (
    input  wire [7:0] counter,
    output wire [84:0] instruction
);
`ifdef ECG_TABLES_AS_CASE
  reg [84:0] instruction_word;
  assign instruction = instruction_word;
  always @*
    case ({counter})
      0: instruction_word = 85'h1004000020000000000000; 1: instruction_word = 85'h5001ff000; 2: instruction_word = 85'h10008000873c480000d000; 3: instruction_word = 85'h1004000084144501c0c000;
      4: instruction_word = 85'h100080e08743480000c000; 5: instruction_word = 85'h100800001fff9400000000; 6: instruction_word = 85'h2c03c00000; 7: instruction_word = 85'h101000002000040e800000;
      8: instruction_word = 85'h100007442000040ee00000; 9: instruction_word = 85'h100007708349c800000000; 10: instruction_word = 85'h1000074020000000000000; 11: instruction_word = 85'h1800077060000000000000;
      12: instruction_word = 85'h53f07c000; 13: instruction_word = 85'h100007408001040ee00000; 14: instruction_word = 85'h80ec00000; 15: instruction_word = 85'h2c03c00000;
      16: instruction_word = 85'h1010000020000000000000; 17: instruction_word = 85'h180c00008349840e800000; 18: instruction_word = 85'h1000076020000000000000; 19: instruction_word = 85'h1800075000008000000000;
      20: instruction_word = 85'h1800074080000000000000; 21: instruction_word = 85'h18001f708000840ee00000; 22: instruction_word = 85'h80ec00000; 23: instruction_word = 85'h1000036080010000000000;
      24: instruction_word = 85'h180007706000043ee00000; 25: instruction_word = 85'h10801f308001843ea00000; 26: instruction_word = 85'h10801f108004043e600000; 27: instruction_word = 85'h10801ef08006843e200000;
      28: instruction_word = 85'h10801ed08009043de00000; 29: instruction_word = 85'h2b01e00000; 30: instruction_word = 85'h10009fa0874ac80007d000; 31: instruction_word = 85'h1004000087434501c0c000;
      32: instruction_word = 85'h1008000000008000000000; 33: instruction_word = 85'h18080000833c3400000000; 34: instruction_word = 85'hc3f400000; 35: instruction_word = 85'h10001fa000800000000000;
      36: instruction_word = 85'h1808000000301c00000000; 37: instruction_word = 85'h100400008c42c400200000; 38: instruction_word = 85'h10080000800e9400000000; 39: instruction_word = 85'h101800042000043f600000;
      40: instruction_word = 85'h10080000833c0000000000; 41: instruction_word = 85'h180800007fff043f800000; 42: instruction_word = 85'h2a05800000; 43: instruction_word = 85'h10040000800e443f600000;
      44: instruction_word = 85'h10001fb020000c00000000; 45: instruction_word = 85'h1008000000010000000000; 46: instruction_word = 85'h180c0000833c2906000000; 47: instruction_word = 85'h1000000000004101c05000;
      48: instruction_word = 85'h1014000020000000000000; 49: instruction_word = 85'h18080000001a843fa00000; 50: instruction_word = 85'h1800000000; 51: instruction_word = 85'h10001fc020002907400000;
      52: instruction_word = 85'h10829e80800b850362b000; 53: instruction_word = 85'h13e081b083a2200000c000; 54: instruction_word = 85'h10001fd020000000000000; 55: instruction_word = 85'h181c000020000000000000;
      56: instruction_word = 85'h180800007ffd043fa00000; 57: instruction_word = 85'h1800000000; 58: instruction_word = 85'h15e21ec000aa843fc00000; 59: instruction_word = 85'h10029ec020000000000000;
      60: instruction_word = 85'h18001fe06000050365f001; 61: instruction_word = 85'h10001fc020002a08000000; 62: instruction_word = 85'h100081b087b8480005f000; 63: instruction_word = 85'h100081b087e8480002f000;
      64: instruction_word = 85'h15e001b10000043f400000; 65: instruction_word = 85'hc00400000; 66: instruction_word = 85'h10001fa080100000000000; 67: instruction_word = 85'h1de001b903e80c00c00000;
      68: instruction_word = 85'h15e4000903b8043f400000; 69: instruction_word = 85'hc00600000; 70: instruction_word = 85'h10001fa0800f0000000000; 71: instruction_word = 85'h1de001b903b80c00800000;
      72: instruction_word = 85'h10001fa0800f8000000000; 73: instruction_word = 85'h1ee0043903cc0c00a00000; 74: instruction_word = 85'h100800000200043fe00000; 75: instruction_word = 85'h1004000020001000000000;
      76: instruction_word = 85'h1000000020000000000000; 77: instruction_word = 85'h1800010060000000000000; 78: instruction_word = 85'h180800008011a90a600000; 79: instruction_word = 85'h100400002000043fe00000;
      80: instruction_word = 85'h1008000080131000000000; 81: instruction_word = 85'h1800001060002a0a600000; 82: instruction_word = 85'h1000001020001000000000; 83: instruction_word = 85'h1008000080138000000000;
      84: instruction_word = 85'h180000307fc01c00000000; 85: instruction_word = 85'h100800008c429400000000; 86: instruction_word = 85'h1008000000040000000000; 87: instruction_word = 85'h180c0000833c290b200000;
      88: instruction_word = 85'h100800003fff9400000000; 89: instruction_word = 85'h1008000087b80000000000; 90: instruction_word = 85'h180081bd87b8340005f001; 91: instruction_word = 85'h10829c20800b8503657000;
      92: instruction_word = 85'h10001fc020002a0bc00000; 93: instruction_word = 85'h100081b0878c4800057000; 94: instruction_word = 85'h15e0043100000c00e00000; 95: instruction_word = 85'h15e4000903a0043f400000;
      96: instruction_word = 85'hc01000000; 97: instruction_word = 85'h10001fa080108000000000; 98: instruction_word = 85'h1de0043903a00c01200000; 99: instruction_word = 85'h152001b100000c01400000;
      100: instruction_word = 85'h15240009038c043f400000; 101: instruction_word = 85'hc01600000; 102: instruction_word = 85'h10001fa080110000000000; 103: instruction_word = 85'h1d2001b9038c0c01800000;
      104: instruction_word = 85'h152001b100000000000000; 105: instruction_word = 85'h1d240009038c0c3f400000; 106: instruction_word = 85'h10001fa000800000000000; 107: instruction_word = 85'h180000c07f800000000000;
      108: instruction_word = 85'h1808000000081c00000000; 109: instruction_word = 85'h100400008c42c401a00000; 110: instruction_word = 85'h10080000878c0000000000; 111: instruction_word = 85'h180081bd878c3400057001;
      112: instruction_word = 85'h1008000000011c00000000; 113: instruction_word = 85'h1000010020000000000000; 114: instruction_word = 85'h180c0000802ea90ee00000; 115: instruction_word = 85'h1008000000009c00000000;
      116: instruction_word = 85'h1000010020000000000000; 117: instruction_word = 85'h180c0000802e290ee00000; 118: instruction_word = 85'h1004000020001c00000000; 119: instruction_word = 85'h100800008c2f1000000000;
      120: instruction_word = 85'h10001fd020000000000000; 121: instruction_word = 85'h180800008c309800000000; 122: instruction_word = 85'h10009fa087e84800020000; 123: instruction_word = 85'h102300020000050029f010;
      124: instruction_word = 85'h100100110000200004f040; 125: instruction_word = 85'h101c000020000000000000; 126: instruction_word = 85'h181c000020001c00000000; 127: instruction_word = 85'h1001801100000c15000000;
      128: instruction_word = 85'h100089a00000413f406000; 129: instruction_word = 85'h1000801000004114206000; 130: instruction_word = 85'h11e11fa08032053f44f040; 131: instruction_word = 85'h10009fa00000410940e000;
      132: instruction_word = 85'h11e104308032050e003040; 133: instruction_word = 85'h11e11fb08032050e823040; 134: instruction_word = 85'h100089100000410d206000; 135: instruction_word = 85'h1000870000004113006000;
      136: instruction_word = 85'h11e10690803a0506013040; 137: instruction_word = 85'h11e1069080320500e13040; 138: instruction_word = 85'h1000814000004100006000; 139: instruction_word = 85'h1000807000004103606000;
      140: instruction_word = 85'h11e10000803a0508809040; 141: instruction_word = 85'h11e1000080320509c09040; 142: instruction_word = 85'h1004000087e8453f420000; 143: instruction_word = 85'h10000a800000403f400000;
      144: instruction_word = 85'h10001fc020002912400000; 145: instruction_word = 85'h10040000834a443f400000; 146: instruction_word = 85'h10000a80834a4800000000; 147: instruction_word = 85'h1008000080420000000000;
      148: instruction_word = 85'h18001fa000401c00000000; 149: instruction_word = 85'h100800008c429000000000; 150: instruction_word = 85'h14e0030088c2843f400000; 151: instruction_word = 85'h10001fa180000503607501;
      152: instruction_word = 85'h10001fd020001800000000; 153: instruction_word = 85'h10029ec020000000000000; 154: instruction_word = 85'h18001fe06000043f400000; 155: instruction_word = 85'h10001fa087e8480002f002;
      156: instruction_word = 85'h1008000085ee8000000000; 157: instruction_word = 85'h1c4000008962843f400000; 158: instruction_word = 85'h10001fa040000000000000; 159: instruction_word = 85'h18001fa040000506007463;
      160: instruction_word = 85'h1000000000004109c05000; 161: instruction_word = 85'h100000e000004009e00000; 162: instruction_word = 85'h1000012020000000000000; 163: instruction_word = 85'h180c00008012043f400000;
      164: instruction_word = 85'h1800000060002914c00000; 165: instruction_word = 85'h10001fa00000400a400000; 166: instruction_word = 85'h1008000080129400000000; 167: instruction_word = 85'h1000000020000000000000;
      168: instruction_word = 85'h180000e06000043f400000; 169: instruction_word = 85'h10001fa440002a15800000; 170: instruction_word = 85'h10001fa420000000000000; 171: instruction_word = 85'h18001fa420000000000000;
      172: instruction_word = 85'h50a801000; 173: instruction_word = 85'h10001ff00000400ac00000; 174: instruction_word = 85'h100000c020000000000000; 175: instruction_word = 85'h180000b06000040ae00000;
      176: instruction_word = 85'h100000d00000400b000000; 177: instruction_word = 85'h1000004020000000000000; 178: instruction_word = 85'h180000306000040b200000; 179: instruction_word = 85'h40b400000;
      180: instruction_word = 85'h10080000841a8000000000; 181: instruction_word = 85'h18001fb084211000000000; 182: instruction_word = 85'h1800001060002a17000000; 183: instruction_word = 85'h1000001020001000000000;
      184: instruction_word = 85'h1008000084279400000000; 185: instruction_word = 85'h100084e020000000000000; 186: instruction_word = 85'h180080e06000043f400000; 187: instruction_word = 85'h10040000873cc40c000000;
      188: instruction_word = 85'h100080e020000000000000; 189: instruction_word = 85'h1800060000008000000000; 190: instruction_word = 85'h18001fa58000043f400000; 191: instruction_word = 85'h80c000000;
      192: instruction_word = 85'h10001fa087434800000000; 193: instruction_word = 85'h10000600873cc80000c00d; 194: instruction_word = 85'h1008000081f30000000000; 195: instruction_word = 85'h180800007fff9400000000;
      196: instruction_word = 85'h1008000085fc0000000000; 197: instruction_word = 85'h18e003090a3c0508000000; 198: instruction_word = 85'h2400000902; 199: instruction_word = 85'h101c000020001c00000000;
      200: instruction_word = 85'h1001840020000412000000; 201: instruction_word = 85'h1000000000; 202: instruction_word = 85'h1004000020000000000000; 203: instruction_word = 85'h51000f000;
      204: instruction_word = 85'h1000840020000000000000; 205: instruction_word = 85'h1800090060001c00000000; 206: instruction_word = 85'h100400008c42c43f400000; 207: instruction_word = 85'h10080000861c1c00000000;
      208: instruction_word = 85'h1001880020000000000000; 209: instruction_word = 85'h18001fa001000710000805; 210: instruction_word = 85'h100088002000200000f000; 211: instruction_word = 85'h101c000020001c00000000;
      212: instruction_word = 85'h1008000081f28000000000; 213: instruction_word = 85'h1800090060002a1ae00000; 214: instruction_word = 85'h1008000000081c00000000; 215: instruction_word = 85'h100800008df39c00000000;
      216: instruction_word = 85'h3000000000; 217: instruction_word = 85'h10040000874ac53f47d000;
      default: instruction_word = 85'h2b01e00000;
    endcase
`else
  // Word 0 comes first, in the top bits, so the index is inverted.
  localparam [256*128-1:0] INSTRUCTION_TABLE = {
    128'h1004000020000000000000,  //   0 start: load source(ZERO)
    128'h00000000000005001ff000,  //   1 store ROUND; repeat RING_WORDS
    128'h10008000873c480000d000,  //   2 save ROUND, COUNT + ROUND; repeat CLEARED
    128'h1004000084144501c0c000,  //   3 fetch INITIAL + ROUND, LAST_RR + ROUND; repeat TRACKERS
    128'h100080e08743480000c000,  //   4 save LAST_RR + ROUND, KEPT_TRACKERS + ROUND; repeat TRACKERS
    128'h100800001fff9400000000,  //   5 load_number MOST_OFFSET; set_limit
    128'h0000000000002c03c00000,  //   6 await_sample beat
    128'h101000002000040e800000,  //   7 load source(DECIMATED); store NEWEST
    128'h100007442000040ee00000,  //   8 load NEWEST; clipped; store MEAN
    128'h100007708349c800000000,  //   9 save MEAN, FIRST_SAMPLE
    128'h1000074020000000000000,  //  10 load NEWEST
    128'h1800077060000000000000,  //  11 subtract MEAN
    128'h000000000000053f07c000,  //  12 store at(LEAVING + 1) + ROUND; repeat NEWEST - LEAVING
    128'h100007408001040ee00000,  //  13 product NEWEST, model(BASELINE + 2); store MEAN
    128'h000000000000080ec00000,  //  14 store_rest MEAN_REST
    128'h0000000000002c03c00000,  //  15 filter: await_sample beat
    128'h1010000020000000000000,  //  16 load source(DECIMATED)
    128'h180c00008349840e800000,  //  17 subtract_model FIRST_SAMPLE; store NEWEST
    128'h1000076020000000000000,  //  18 load MEAN - 1
    128'h1800075000008000000000,  //  19 add_product MEAN_REST - 1, number(1)
    128'h1800074080000000000000,  //  20 add_product NEWEST, model(BASELINE)
    128'h18001f708000840ee00000,  //  21 add_product at(LEAVING), model(BASELINE + 1); store MEAN
    128'h000000000000080ec00000,  //  22 store_rest MEAN_REST
    128'h1000036080010000000000,  //  23 product MIDDLE, model(BASELINE + 2)
    128'h180007706000043ee00000,  //  24 subtract MEAN; store at(LEAVING)
    128'h10801f308001843ea00000,  //  25 biquad 0
    128'h10801f108004043e600000,  //  26 biquad 1
    128'h10801ef08006843e200000,  //  27 biquad 2
    128'h10801ed08009043de00000,  //  28 biquad 3
    128'h0000000000002b01e00000,  //  29 jump ALWAYS, filter
    128'h10009fa0874ac80007d000,  //  30 beat: save VARIABLES + ROUND, PARKED + ROUND; repeat PARKED_COUNT
    128'h1004000087434501c0c000,  //  31 fetch KEPT_TRACKERS + ROUND, LAST_RR + ROUND; repeat TRACKERS
    128'h1008000000008000000000,  //  32 load_number 1
    128'h18080000833c3400000000,  //  33 add_model COUNT; update
    128'h0000000000000c3f400000,  //  34 store_log SPARE
    128'h10001fa000800000000000,  //  35 product SPARE, number(RECIPROCAL)
    128'h1808000000301c00000000,  //  36 add_number COUNT_ENTRY; set_entry
    128'h100400008c42c400200000,  //  37 fetch EXPONENTIAL + ENTRY, YOUTH
    128'h10080000800e9400000000,  //  38 load_model INTERVALS + 1; set_limit
    128'h101800042000043f600000,  //  39 load source(INTERVAL); clipped; store RR_MS
    128'h10080000833c0000000000,  //  40 load_model COUNT
    128'h180800007fff043f800000,  //  41 add_number -2; store FIRST_IF_NEGATIVE
    128'h0000000000002a05800000,  //  42 jump UNLESS_NEGATIVE, rhythm
    128'h10040000800e443f600000,  //  43 fetch INTERVALS, RR_MS
    128'h10001fb020000c00000000,  //  44 rhythm: load RR_MS; store_log RR
    128'h1008000000010000000000,  //  45 load_number RHYTHMLESS_BEATS
    128'h180c0000833c2906000000,  //  46 subtract_model COUNT; jump IF_NEGATIVE, align
    128'h1000000000004101c05000,  //  47 copy RR, LAST_RR + ROUND; repeat RR_TRACKERS
    128'h1014000020000000000000,  //  48 align: load source(BEAT_TIME)
    128'h18080000001a843fa00000,  //  49 add_number NEWEST + 1 - LAG; store PEAK
    128'h0000000000001800000000,  //  50 set_anchor
    128'h10001fc020002907400000,  //  51 load FIRST_IF_NEGATIVE; jump IF_NEGATIVE, shape
    128'h10829e80800b850362b000,  //  52 slopes ALIGN_AT - ALIGN_REACH, ALIGN_COUNT + 2 * ALIGN_REACH
    128'h13e081b083a2200000c000,  //  53 product SLOPES + ROUND, model(OWN_SLOPES + ALIGN_AT - SLOPES_AT); over ALIGN_COUNT; keep_greatest; repeat 2 * ALIGN_REACH + 1
    128'h10001fd020000000000000,  //  54 load PEAK
    128'h181c000020000000000000,  //  55 add source(BEST_ROUND)
    128'h180800007ffd043fa00000,  //  56 add_number -ALIGN_REACH; store PEAK
    128'h0000000000001800000000,  //  57 set_anchor
    128'h15e21ec000aa843fc00000,  //  58 shape: product anchored(QRS_AT), number(ONE // QRS_COUNT); over QRS_COUNT; store LEVEL
    128'h10029ec020000000000000,  //  59 remove_mean: load anchored(QRS_AT) + ROUND
    128'h18001fe06000050365f001,  //  60 subtract LEVEL; store QRS + ROUND; loop SHAPE_COUNT, remove_mean
    128'h10001fc020002a08000000,  //  61 load FIRST_IF_NEGATIVE; jump UNLESS_NEGATIVE, compare_shape
    128'h100081b087b8480005f000,  //  62 save QRS + ROUND, OWN_QRS + ROUND; repeat SHAPE_COUNT
    128'h100081b087e8480002f000,  //  63 save QRS + ROUND, LAST_QRS_SHAPE + ROUND; repeat QRS_COUNT
    128'h15e001b10000043f400000,  //  64 compare_shape: squares QRS, QRS_COUNT; store SPARE
    128'h0000000000000c00400000,  //  65 store_log QRS_ENERGY
    128'h10001fa080100000000000,  //  66 product SPARE, model(FLOORS + 2)
    128'h1de001b903e80c00c00000,  //  67 add_distance QRS, LAST_QRS_SHAPE, QRS_COUNT; store_log LAST_DISTANCE
    128'h15e4000903b8043f400000,  //  68 distance source(ZERO), OWN_QRS, QRS_COUNT; store SPARE
    128'h0000000000000c00600000,  //  69 store_log QRS_OWN
    128'h10001fa0800f0000000000,  //  70 product SPARE, model(FLOORS)
    128'h1de001b903b80c00800000,  //  71 add_distance QRS, OWN_QRS, QRS_COUNT; store_log QRS_DISTANCE
    128'h10001fa0800f8000000000,  //  72 product SPARE, model(FLOORS + 1)
    128'h1ee0043903cc0c00a00000,  //  73 add_distance QRS + T_FROM, OWN_QRS + T_FROM, T_COUNT; store_log T_DISTANCE
    128'h100800000200043fe00000,  //  74 learn: load_number OCTAVE; store EARLY
    128'h1004000020001000000000,  //  75 load source(ZERO); set_factor
    128'h1000000020000000000000,  //  76 load RR
    128'h1800010060000000000000,  //  77 subtract RR_10_S
    128'h180800008011a90a600000,  //  78 add_model RHYTHM_LIMITS; jump IF_NEGATIVE, step_limit
    128'h100400002000043fe00000,  //  79 load source(ZERO); store EARLY
    128'h1008000080131000000000,  //  80 load_model TEMPLATE; set_factor
    128'h1800001060002a0a600000,  //  81 subtract YOUTH; jump UNLESS_NEGATIVE, step_limit
    128'h1000001020001000000000,  //  82 load YOUTH; set_factor
    128'h1008000080138000000000,  //  83 step_limit: load_model TEMPLATE + 1
    128'h180000307fc01c00000000,  //  84 add_product QRS_OWN, number(-RECIPROCAL / 2); set_entry
    128'h100800008c429400000000,  //  85 load_model EXPONENTIAL + ENTRY; set_limit
    128'h1008000000040000000000,  //  86 load_number YOUNG_BEATS
    128'h180c0000833c290b200000,  //  87 subtract_model COUNT; jump IF_NEGATIVE, pull_shape
    128'h100800003fff9400000000,  //  88 load_number 32767; set_limit
    128'h1008000087b80000000000,  //  89 pull_shape: load_model OWN_QRS + ROUND
    128'h180081bd87b8340005f001,  //  90 add_error QRS + ROUND, OWN_QRS + ROUND; clipped; update; loop SHAPE_COUNT, pull_shape
    128'h10829c20800b8503657000,  //  91 slopes SLOPES_AT, SLOPE_COUNT
    128'h10001fc020002a0bc00000,  //  92 load FIRST_IF_NEGATIVE; jump UNLESS_NEGATIVE, compare_slopes
    128'h100081b0878c4800057000,  //  93 save SLOPES + ROUND, OWN_SLOPES + ROUND; repeat SLOPE_COUNT
    128'h15e0043100000c00e00000,  //  94 compare_slopes: squares QRS_SLOPES, QRS_COUNT; store_log SLOPE_ENERGY
    128'h15e4000903a0043f400000,  //  95 distance source(ZERO), OWN_QRS_SLOPES, QRS_COUNT; store SPARE
    128'h0000000000000c01000000,  //  96 store_log SLOPE_OWN
    128'h10001fa080108000000000,  //  97 product SPARE, model(FLOORS + 3)
    128'h1de0043903a00c01200000,  //  98 add_distance QRS_SLOPES, OWN_QRS_SLOPES, QRS_COUNT; store_log SLOPE_DISTANCE
    128'h152001b100000c01400000,  //  99 squares SLOPES, P_COUNT; store_log P_ENERGY
    128'h15240009038c043f400000,  // 100 distance source(ZERO), OWN_SLOPES, P_COUNT; store SPARE
    128'h0000000000000c01600000,  // 101 store_log P_OWN
    128'h10001fa080110000000000,  // 102 product SPARE, model(FLOORS + 4)
    128'h1d2001b9038c0c01800000,  // 103 add_distance SLOPES, OWN_SLOPES, P_COUNT; store_log P_DISTANCE
    128'h152001b100000000000000,  // 104 squares SLOPES, P_COUNT
    128'h1d240009038c0c3f400000,  // 105 add_distance source(ZERO), OWN_SLOPES, P_COUNT; store_log SPARE
    128'h10001fa000800000000000,  // 106 product SPARE, number(RECIPROCAL)
    128'h180000c07f800000000000,  // 107 add_product P_DISTANCE, number(-RECIPROCAL)
    128'h1808000000081c00000000,  // 108 add_number EXP_OCTAVE; set_entry
    128'h100400008c42c401a00000,  // 109 fetch EXPONENTIAL + ENTRY, P_MISFIT
    128'h10080000878c0000000000,  // 110 pull_slopes: load_model OWN_SLOPES + ROUND
    128'h180081bd878c3400057001,  // 111 add_error SLOPES + ROUND, OWN_SLOPES + ROUND; clipped; update; loop SLOPE_COUNT, pull_slopes
    128'h1008000000011c00000000,  // 112 pace: load_number 2; set_entry
    128'h1000010020000000000000,  // 113 load RR_10_S
    128'h180c0000802ea90ee00000,  // 114 subtract_model PACES + 1; jump IF_NEGATIVE, resample
    128'h1008000000009c00000000,  // 115 load_number 1; set_entry
    128'h1000010020000000000000,  // 116 load RR_10_S
    128'h180c0000802e290ee00000,  // 117 subtract_model PACES; jump IF_NEGATIVE, resample
    128'h1004000020001c00000000,  // 118 load source(ZERO); set_entry
    128'h100800008c2f1000000000,  // 119 resample: load_model STEPS + ENTRY; set_factor
    128'h10001fd020000000000000,  // 120 load PEAK
    128'h180800008c309800000000,  // 121 add_model STARTS + ENTRY; set_anchor
    128'h10009fa087e84800020000,  // 122 save VARIABLES + ROUND, LAST_QRS_SHAPE + ROUND; repeat VARIABLE_COUNT
    128'h102300020000050029f010,  // 123 product anchored(0) + X, weight(BLEND); over 2; store WHOLE + ROUND; repeat SEGMENT; x_by_factor
    128'h100100110000200004f040,  // 124 squares WHOLE + X, 1; keep_greatest; repeat SEGMENT / 2; moving 2
    128'h101c000020000000000000,  // 125 load source(BEST_ROUND)
    128'h181c000020001c00000000,  // 126 add source(BEST_ROUND); set_entry
    128'h1001801100000c15000000,  // 127 squares WHOLE + ENTRY, 1; store_log HEIGHT
    128'h100089a00000413f406000,  // 128 wavelets: wrap WHOLE + SEGMENT - WRAP, WHOLE - WRAP, WRAP
    128'h1000801000004114206000,  // 129 wrap WHOLE, WHOLE + SEGMENT, WRAP
    128'h11e11fa08032053f44f040,  // 130 halve WHOLE, LOW_PASS, HALVED, SEGMENT / 2
    128'h10009fa00000410940e000,  // 131 wrap HALVED, HALVED + SEGMENT / 2, 2 * WRAP + 1
    128'h11e104308032050e003040,  // 132 halve HALVED + SEGMENT / 2, LOW_PASS, QUARTER, 4
    128'h11e11fb08032050e823040,  // 133 halve HALVED + 8, LOW_PASS, QUARTER + 4, SEGMENT / 4 - 4
    128'h100089100000410d206000,  // 134 wrap QUARTER + SEGMENT / 4 - WRAP, QUARTER - WRAP, WRAP
    128'h1000870000004113006000,  // 135 wrap QUARTER, QUARTER + SEGMENT / 4, WRAP
    128'h11e10690803a0506013040,  // 136 halve QUARTER, HIGH_PASS, D3, SEGMENT / 8
    128'h11e1069080320500e13040,  // 137 halve QUARTER, LOW_PASS, EIGHTH, SEGMENT / 8
    128'h1000814000004100006000,  // 138 wrap EIGHTH + SEGMENT / 8 - WRAP, EIGHTH - WRAP, WRAP
    128'h1000807000004103606000,  // 139 wrap EIGHTH, EIGHTH + SEGMENT / 8, WRAP
    128'h11e10000803a0508809040,  // 140 halve EIGHTH, HIGH_PASS, D4, SEGMENT / 16
    128'h11e1000080320509c09040,  // 141 halve EIGHTH, LOW_PASS, A4, SEGMENT / 16
    128'h1004000087e8453f420000,  // 142 fetch LAST_QRS_SHAPE + ROUND, VARIABLES + ROUND; repeat VARIABLE_COUNT
    128'h10000a800000403f400000,  // 143 copy HEIGHT, SPARE
    128'h10001fc020002912400000,  // 144 load FIRST_IF_NEGATIVE; jump IF_NEGATIVE, gain
    128'h10040000834a443f400000,  // 145 fetch LAST_HEIGHT, SPARE
    128'h10000a80834a4800000000,  // 146 gain: save HEIGHT, LAST_HEIGHT
    128'h1008000080420000000000,  // 147 load_model NORMALISER
    128'h18001fa000401c00000000,  // 148 add_product SPARE, number(RECIPROCAL / 2); set_entry
    128'h100800008c429000000000,  // 149 load_model EXPONENTIAL + ENTRY; set_factor
    128'h14e0030088c2843f400000,  // 150 each_component: product D3, model(COMPONENTS + X); over COEFFICIENTS; store SPARE
    128'h10001fa180000503607501,  // 151 product SPARE, weight(FACTOR); store PRINCIPAL + ROUND; loop COMPONENT_COUNT, each_component; moving COEFFICIENTS
    128'h10001fd020001800000000,  // 152 load PEAK; set_anchor
    128'h10029ec020000000000000,  // 153 keep_qrs: load anchored(QRS_AT) + ROUND
    128'h18001fe06000043f400000,  // 154 subtract LEVEL; store SPARE
    128'h10001fa087e8480002f002,  // 155 save SPARE, LAST_QRS_SHAPE + ROUND; loop QRS_COUNT, keep_qrs
    128'h1008000085ee8000000000,  // 156 project: load_model OFFSETS + ROUND
    128'h1c4000008962843f400000,  // 157 add_product RR, model(PROJECTION + X); over FEATURES; store SPARE
    128'h10001fa040000000000000,  // 158 product SPARE, number(-2 * ONE)
    128'h18001fa040000506007463,  // 159 add_product SPARE, number(-2 * ONE); store POINT + ROUND; loop DIMENSIONS, project; moving FEATURES
    128'h1000000000004109c05000,  // 160 aim: copy RR, TARGET + LAST_RR + ROUND; repeat RR_TRACKERS
    128'h100000e000004009e00000,  // 161 copy LAST_RR, TARGET + EARLIER_RR
    128'h1000012020000000000000,  // 162 load SLOW_RR
    128'h180c00008012043f400000,  // 163 subtract_model RHYTHM_LIMITS + 1; store SPARE
    128'h1800000060002914c00000,  // 164 subtract RR; jump IF_NEGATIVE, change
    128'h10001fa00000400a400000,  // 165 copy SPARE, TARGET + SLOW_RR
    128'h1008000080129400000000,  // 166 change: load_model RHYTHM_LIMITS + 2; set_limit
    128'h1000000020000000000000,  // 167 load RR
    128'h180000e06000043f400000,  // 168 subtract LAST_RR; store SPARE
    128'h10001fa440002a15800000,  // 169 product SPARE, number(-2 * ONE); clipped; jump UNLESS_NEGATIVE, likeness
    128'h10001fa420000000000000,  // 170 load SPARE; clipped
    128'h18001fa420000000000000,  // 171 add SPARE; clipped
    128'h000000000000050a801000,  // 172 likeness: store TARGET + JITTER + ROUND; repeat 2
    128'h10001ff00000400ac00000,  // 173 copy EARLY, TARGET + EARLY_SHARE
    128'h100000c020000000000000,  // 174 load P_DISTANCE
    128'h180000b06000040ae00000,  // 175 subtract P_OWN; store TARGET + USUAL_P
    128'h100000d00000400b000000,  // 176 copy P_MISFIT, TARGET + USUAL_MISFIT
    128'h1000004020000000000000,  // 177 load QRS_DISTANCE
    128'h180000306000040b200000,  // 178 subtract QRS_OWN; store TARGET + USUAL_QRS
    128'h000000000000040b400000,  // 179 store TARGET + LAST_QRS
    128'h10080000841a8000000000,  // 180 track: load_model RATES + ROUND
    128'h18001fb084211000000000,  // 181 add_product RR_MS, model(RATES_PER_MS + ROUND); set_factor
    128'h1800001060002a17000000,  // 182 subtract YOUTH; jump UNLESS_NEGATIVE, move
    128'h1000001020001000000000,  // 183 load YOUTH; set_factor
    128'h1008000084279400000000,  // 184 move: load_model CLIPS + ROUND; set_limit
    128'h100084e020000000000000,  // 185 load TARGET + LAST_RR + ROUND
    128'h180080e06000043f400000,  // 186 subtract LAST_RR + ROUND; store SPARE
    128'h10040000873cc40c000000,  // 187 fetch KEPT_RESTS + ROUND, REST
    128'h100080e020000000000000,  // 188 load LAST_RR + ROUND
    128'h1800060000008000000000,  // 189 add_product REST, number(1)
    128'h18001fa58000043f400000,  // 190 add_product SPARE, weight(FACTOR); clipped; store SPARE
    128'h000000000000080c000000,  // 191 store_rest REST
    128'h10001fa087434800000000,  // 192 save SPARE, KEPT_TRACKERS + ROUND
    128'h10000600873cc80000c00d,  // 193 save REST, KEPT_RESTS + ROUND; loop TRACKERS, track
    128'h1008000081f30000000000,  // 194 load_model PROTOTYPE_COUNT
    128'h180800007fff9400000000,  // 195 add_number -1; set_limit
    128'h1008000085fc0000000000,  // 196 each_prototype: load_model PRIORS + ROUND
    128'h18e003090a3c0508000000,  // 197 add_distance POINT, PROTOTYPES + X, DIMENSIONS; store DISTANCES + ROUND
    128'h0000000000002400000902,  // 198 keep_least; loop_to_limit each_prototype; moving DIMENSIONS
    128'h101c000020001c00000000,  // 199 load source(BEST_ROUND); set_entry
    128'h1001840020000412000000,  // 200 load DISTANCES + ENTRY; store NEAREST
    128'h0000000000001000000000,  // 201 set_factor
    128'h1004000020000000000000,  // 202 vote: load source(ZERO)
    128'h000000000000051000f000,  // 203 store SUMS + ROUND; repeat CLASSES
    128'h1000840020000000000000,  // 204 each_kernel: load DISTANCES + ROUND
    128'h1800090060001c00000000,  // 205 subtract NEAREST; set_entry
    128'h100400008c42c43f400000,  // 206 fetch EXPONENTIAL + ENTRY, SPARE
    128'h10080000861c1c00000000,  // 207 load_model OWNERS + ROUND; set_entry
    128'h1001880020000000000000,  // 208 load SUMS + ENTRY
    128'h18001fa001000710000805,  // 209 add_product SPARE, number(ONE / 32); store SUMS + ENTRY; loop_to_limit each_kernel
    128'h100088002000200000f000,  // 210 load SUMS + ROUND; keep_greatest; repeat CLASSES
    128'h101c000020001c00000000,  // 211 load source(BEST_ROUND); set_entry
    128'h1008000081f28000000000,  // 212 load_model FAR
    128'h1800090060002a1ae00000,  // 213 subtract NEAREST; jump UNLESS_NEGATIVE, answer
    128'h1008000000081c00000000,  // 214 load_number CLASSES; set_entry
    128'h100800008df39c00000000,  // 215 answer: load_model LABELS + ENTRY; set_entry
    128'h0000000000003000000000,  // 216 give
    128'h10040000874ac53f47d000,  // 217 fetch PARKED + ROUND, VARIABLES + ROUND; repeat PARKED_COUNT
    {38{128'h0000000000002b01e00000}}
  };

  assign instruction = INSTRUCTION_TABLE[{~counter, 7'd0}+:85];
`endif
endmodule

`default_nettype wire
