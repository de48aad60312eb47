// SPDX-License-Identifier: Apache-2.0
// Measures the waves of each beat that ecg_qrs reports.
//
// For each of QRS, P and T, a small recurrent neural network scans the last 1.8 s of the signal, and
// scores every position as an onset, a peak and an end. The best three in order are the wave's marks.
//
// In       the samples of ecg_qrs, through the same ecg_fork; and its reports, with no queue
//          between. That keeps the two within a sample of each other, which this relies on
// Out      a burst for each report: its six words; the version; nine marks in ms from the R time;
//          PR, QRS, QT and QTc in ms; ST in uV. What is absent reads -32768
// Cost     about 27,000 cycles a beat, and under 35,000 with any signal and weights, in which it takes
//          no sample; four 10 x 5 unsigned multipliers; one 512 x 16 RAM
`default_nettype none

module ecg_delineate_engine (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [15:0] report_tdata,
    input  wire        report_tvalid,
    output wire        report_tready,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  wire [8:0] counter;
  wire [1:0] wave;
  wire [23:0] instruction;

  ecg_delineate_program u_microcode (
      .counter    (counter),
      .wave       (wave),
      .instruction(instruction)
  );

  wire [15:0] threshold;
  wire [6:0] row;
  wire [23:0] weights;
  wire [8:0] interval;
  wire [7:0] qtc_factor;

  ecg_delineate_tables u_tables (
      .wave      (wave),
      .row       (row),
      .weights   (weights),
      .threshold (threshold),
      .interval  (interval),
      .qtc_factor(qtc_factor)
  );

  wire ram_en, ram_we;
  wire [8:0] ram_addr;
  wire [15:0] ram_wdata, ram_rdata;
  wire accepts, reading, rewind, of_slopes, lanes_busy, writes, shows_score;
  wire [4:0] index;
  wire [6:0] step;
  wire [3:0] result_index;
  wire [1:0] score_lane;
  wire [15:0] result;

  ecg_delineate_sequencer u_sequencer (
      .clk          (gated_clk),
      .rst          (rst),
      .awake        (awake),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .report_tdata (report_tdata),
      .report_tvalid(report_tvalid),
      .report_tready(report_tready),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tlast (m_axis_tlast),
      .counter      (counter),
      .wave         (wave),
      .instruction  (instruction),
      .threshold    (threshold),
      .interval     (interval),
      .qtc_factor   (qtc_factor),
      .accepts      (accepts),
      .reading      (reading),
      .rewind       (rewind),
      .of_slopes    (of_slopes),
      .index        (index),
      .step         (step),
      .lanes_busy   (lanes_busy),
      .writes       (writes),
      .result_index (result_index),
      .shows_score  (shows_score),
      .score_lane   (score_lane),
      .result       (result),
      .ram_en       (ram_en),
      .ram_we       (ram_we),
      .ram_addr     (ram_addr),
      .ram_wdata    (ram_wdata),
      .ram_rdata    (ram_rdata)
  );

  ecg_delineate_lanes u_lanes (
      .clk         (gated_clk),
      .rst         (rst),
      .accepts     (accepts),
      .reading     (reading),
      .rewind      (rewind),
      .of_slopes   (of_slopes),
      .index       (index),
      .step        (step),
      .ram_rdata   (ram_rdata),
      .row         (row),
      .weights     (weights),
      .busy        (lanes_busy),
      .writes      (writes),
      .result_index(result_index),
      .shows_score (shows_score),
      .score_lane  (score_lane),
      .result      (result)
  );

  ecg_ram #(
      .WIDTH(16),
      .DEPTH(512)
  ) u_ram (
      .clk  (gated_clk),
      .en   (ram_en),
      .we   (ram_we),
      .addr (ram_addr),
      .wdata(ram_wdata),
      .rdata(ram_rdata)
  );
endmodule

`default_nettype wire
