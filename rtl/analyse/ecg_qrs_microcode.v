// SPDX-License-Identifier: Apache-2.0
// The microcode ROM. `make generate` assembles it from ecg_qrs_microcode.asm: edit that.
`default_nettype none

module ecg_qrs_microcode (
    input  wire [8:0] counter,
    output wire [22:0] instruction
);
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
endmodule

`default_nettype wire
