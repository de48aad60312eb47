// Finds, measures and inspects each beat of one lead: one ecg_qrs, shared by the engines of
// ecg_delineate and ecg_fqrs.
//
// In       signed 16 bits at 0.5 uV and 1 kHz; tlast ends a recording
// Out      24 words for each report of ecg_qrs: the 21 of ecg_delineate; the height of R and of the
//          whole complex, in uV; and the last word of ecg_fqrs. What is absent reads -32768
// Ready    a beat holds the input for about 41,000 cycles
module ecg_beat_path (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    output reg  [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  localparam DELINEATE = 0, FQRS = 1, QRS = 2;

  // Both engines rely on there being no queue beside these two forks.
  wire [2:0] sample_tvalid, sample_tready;
  wire [1:0] report_tvalid, report_tready;
  wire [15:0] qrs_tdata, waves_tdata, shape_tdata;
  wire qrs_tvalid, qrs_tready, qrs_tlast;
  wire waves_tvalid, waves_tready, waves_tlast, shape_tvalid, shape_tready, shape_tlast;

  ecg_fork #(
      .SINKS(3)
  ) u_samples (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .m_axis_tvalid(sample_tvalid),
      .m_axis_tready(sample_tready)
  );

  ecg_qrs u_qrs (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(sample_tvalid[QRS]),
      .s_axis_tready(sample_tready[QRS]),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (qrs_tdata),
      .m_axis_tvalid(qrs_tvalid),
      .m_axis_tready(qrs_tready),
      .m_axis_tlast (qrs_tlast)
  );

  ecg_fork #(
      .SINKS(2)
  ) u_reports (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tvalid(qrs_tvalid),
      .s_axis_tready(qrs_tready),
      .m_axis_tvalid(report_tvalid),
      .m_axis_tready(report_tready)
  );

  ecg_delineate_engine u_delineate (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(sample_tvalid[DELINEATE]),
      .s_axis_tready(sample_tready[DELINEATE]),
      .s_axis_tlast (s_axis_tlast),
      .report_tdata (qrs_tdata),
      .report_tvalid(report_tvalid[DELINEATE]),
      .report_tready(report_tready[DELINEATE]),
      .m_axis_tdata (waves_tdata),
      .m_axis_tvalid(waves_tvalid),
      .m_axis_tready(waves_tready),
      .m_axis_tlast (waves_tlast)
  );

  ecg_fqrs_engine u_fqrs (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(sample_tvalid[FQRS]),
      .s_axis_tready(sample_tready[FQRS]),
      .s_axis_tlast (s_axis_tlast),
      .s_qrs_tdata  (qrs_tdata),
      .s_qrs_tvalid (report_tvalid[FQRS]),
      .s_qrs_tready (report_tready[FQRS]),
      .s_qrs_tlast  (qrs_tlast),
      .m_axis_tdata (shape_tdata),
      .m_axis_tvalid(shape_tvalid),
      .m_axis_tready(shape_tready),
      .m_axis_tlast (shape_tlast)
  );

  // ---------------------------------------------------------------- one burst from the two

  localparam [1:0] WAVES = 0, R_HEIGHT = 1, SIZE = 2, VERDICT = 3;
  localparam [3:0] FIRST_TURN = 8, FIRST_HEIGHT = 9;
  localparam [15:0] ABSENT = 16'h8000;

  reg [1:0] part;
  reg [3:0] shape_word;  // from FIRST_TURN on, it goes round the two words of an extremum
  reg signed [14:0] top, bottom;  // in 2 uV from the onset, which counts too
  reg has_turns;

  wire signed [14:0] height = shape_tdata[14:0];
  wire sent = m_axis_tvalid && m_axis_tready;

  assign m_axis_tvalid = part == WAVES ? waves_tvalid : shape_tvalid && shape_tlast;
  assign m_axis_tlast = part == VERDICT;
  assign waves_tready = part == WAVES && m_axis_tready;
  assign shape_tready = !shape_tlast || (part == VERDICT && m_axis_tready);

  always @*
    case (part)
      WAVES:    m_axis_tdata = waves_tdata;
      R_HEIGHT: m_axis_tdata = has_turns ? {top, 1'b0} : ABSENT;
      SIZE:     m_axis_tdata = has_turns ? {top - bottom, 1'b0} : ABSENT;
      default:  m_axis_tdata = shape_word == FIRST_TURN ? shape_tdata : ABSENT;
    endcase

  always @(posedge clk)
    if (rst) part <= WAVES;
    else if (sent && (part != WAVES || waves_tlast)) part <= part + 2'd1;

  always @(posedge clk)
    if (rst || (sent && m_axis_tlast)) begin
      {shape_word, top, bottom, has_turns} <= 0;
    end else if (shape_tvalid && !shape_tlast) begin
      shape_word <= shape_word == FIRST_HEIGHT ? FIRST_TURN : shape_word + 4'd1;
      if (shape_word == FIRST_HEIGHT) begin
        has_turns <= 1'b1;
        if (height > top) top <= height;
        if (height < bottom) bottom <= height;
      end
    end
endmodule
