// SPDX-License-Identifier: Apache-2.0
// The microcode ROM. `make generate` assembles it from ecg_delineate_program.asm: edit that.
`default_nettype none

module ecg_delineate_program (
    input  wire [8:0] counter,
    input  wire [1:0] wave,
    output wire [23:0] instruction
);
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
endmodule

`default_nettype wire
