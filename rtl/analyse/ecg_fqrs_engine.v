// SPDX-License-Identifier: Apache-2.0
// Notches and morphology of each QRS complex, from a lead and the reports of an ecg_qrs on it.
//
// Feed both from one ecg_fork, with no queue before or after either. The history reaches only
// just far enough back, and a sample that ecg_qrs has taken must be on offer here.
//
// Out      one burst for each report: its six words, a header, and for a beat its extent,
//          two words for each extremum, and its name
`default_nettype none

module ecg_fqrs_engine (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [15:0] s_qrs_tdata,
    input  wire        s_qrs_tvalid,
    output wire        s_qrs_tready,
    input  wire        s_qrs_tlast,
    output reg  [15:0] m_axis_tdata,
    output reg         m_axis_tvalid,
    input  wire        m_axis_tready,
    output reg         m_axis_tlast
);
  localparam [3:0] FORMAT_VERSION = 1;
  localparam BEAT_FLAG = 0, LAST_FLAG = 2;
  localparam [2:0] LISTEN = 0, FLAGS = 1, TIME = 2, RELAY = 3, HEADER = 4, EXTENT = 5, SHAPE = 6;

  reg [2:0] state;
  reg is_beat, is_last, ended;

  // The word that is next to enter the output register.
  reg [15:0] offer;
  reg offered;
  wire closes;
  wire room = !m_axis_tvalid || m_axis_tready;
  wire sent = offered && room;
  wire restart = rst || (sent && closes && is_last);
  wire start = state == TIME && sent && is_beat;

  // ---------------------------------------------------------------- the parts

  wire idle, read;
  wire [11:0] now, age;
  wire [13:0] height;
  wire [1:0] place;

  assign s_axis_tready = state == LISTEN && idle && !ended;

  wire take = s_axis_tvalid && s_axis_tready;

  // A sample goes before a report, so that the last beats see the same history under any stalls.
  wire answers = state == LISTEN && s_qrs_tvalid && idle && !take;

  wire gated_clk, beat_clk, survey_awake, shape_awake;
  wire beat_awake = start || survey_awake || shape_awake;
  wire awake = take || !idle || answers || beat_awake || (room && (offered || m_axis_tvalid));

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  // What works on a beat sleeps through the samples.
  ecg_clock_gate u_beat_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (beat_awake),
      .gated_clk(beat_clk)
  );

  ecg_fqrs_history u_history (
      .clk   (gated_clk),
      .clear (restart),
      .take  (take),
      .sample(s_axis_tdata),
      .idle  (idle),
      .now   (now),
      .read  (read),
      .age   (age),
      .height(height),
      .place (place)
  );

  wire measured, too_noisy, point_valid, point_ready, points_done;
  wire [6:0] threshold, point_threshold;
  wire [7:0] onset, finish, point_time;
  wire [14:0] point_height;

  ecg_fqrs_survey u_survey (
      .clk            (beat_clk),
      .rst            (rst),
      .awake          (survey_awake),
      .start          (start),
      .elapsed        (now - s_qrs_tdata[11:0]),
      .read           (read),
      .age            (age),
      .height         (height),
      .place          (place),
      .measured       (measured),
      .threshold      (threshold),
      .too_noisy      (too_noisy),
      .onset          (onset),
      .finish         (finish),
      .point_valid    (point_valid),
      .point_ready    (point_ready),
      .point_time     (point_time),
      .point_height   (point_height),
      .point_threshold(point_threshold),
      .done           (points_done)
  );

  wire [15:0] word;
  wire word_valid, word_last;

  ecg_fqrs_shape u_shape (
      .clk            (beat_clk),
      .clear          (rst || start),
      .awake          (shape_awake),
      .too_noisy      (too_noisy),
      .point_valid    (point_valid),
      .point_ready    (point_ready),
      .point_time     (point_time),
      .point_height   (point_height),
      .point_threshold(point_threshold),
      .points_done    (points_done),
      .word           (word),
      .word_valid     (word_valid),
      .word_ready     (state == SHAPE && room),
      .word_last      (word_last)
  );

  // ---------------------------------------------------------------- the burst

  always @(posedge gated_clk)
    if (rst) state <= LISTEN;
    else if (state == LISTEN) state <= answers ? FLAGS : LISTEN;
    else if (sent && closes) state <= LISTEN;
    else if (sent && state != SHAPE && (state != RELAY || s_qrs_tlast)) state <= state + 3'd1;

  always @(posedge gated_clk)
    if (sent && state == FLAGS)
      {is_beat, is_last} <= {s_qrs_tdata[BEAT_FLAG], s_qrs_tdata[LAST_FLAG]};

  always @(posedge gated_clk)
    if (restart) ended <= 1'b0;
    else if (take) ended <= s_axis_tlast;

  wire relays = state == FLAGS || state == TIME || state == RELAY;
  wire [15:0] header = {FORMAT_VERSION, 5'd0, is_beat ? threshold : 7'd0};

  always @*
    case (state)
      HEADER:  {offered, offer} = {measured || !is_beat, header};
      EXTENT:  {offered, offer} = {1'b1, onset, finish};
      SHAPE:   {offered, offer} = {word_valid, word};
      default: {offered, offer} = {relays && s_qrs_tvalid, s_qrs_tdata};
    endcase

  assign s_qrs_tready = relays && room;
  assign closes = state == HEADER ? !is_beat : state == SHAPE && word_last;

  always @(posedge gated_clk)
    if (rst) m_axis_tvalid <= 1'b0;
    else if (room) m_axis_tvalid <= offered;

  always @(posedge gated_clk) if (sent) {m_axis_tlast, m_axis_tdata} <= {closes, offer};
endmodule

`default_nettype wire
