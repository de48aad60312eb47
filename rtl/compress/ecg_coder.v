// SPDX-License-Identifier: Apache-2.0
// Streaming ECG coder: samples in, messages out (docs/cores/compress.md).
//
// MODE     "lossy": 9/7 wavelet, a step that follows each lead, arithmetic coding
//          "published": sym4 wavelet, thresholds for each frame, values stored with positions
//          "lossless": adaptive prediction and Rice codes
// In       signed 16 bits, leads in order; tlast on the last lead's last sample ends a recording
// Out      DESCRIPTOR; COMPRESSED messages, with DESCRIPTOR again every 8192 samples; DESCRIPTOR;
//          END. If BUFFERED, a message starts only when all of it is at hand
// Ready    after tlast, no sample is taken until END has gone out
// Cost     cycles a sample: about 11 lossy, 16 published, 13 lossless
// Sleep    one gate stops everything. Behind it, coding and sending each have their own
`default_nettype none

module ecg_coder #(
    parameter            LEADS    = 3,        // 1 to 12
    parameter [8*16-1:0] MODE     = "lossy",  // or "published" or "lossless"
    // Unless 0, the messages ask the host to remove the baseline (docs/reference/streams.md).
    parameter [7:0]      FILTERS  = 8'd0,
    // 0 leaves the buffer out, for a sink that gathers whole messages itself.
    parameter            BUFFERED = 1'b1
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire [3:0]  s_axis_tid,
    output wire [7:0]  m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast
);
  localparam LOSSY = MODE == "lossy", PUBLISHED = MODE == "published";
  localparam LOSSLESS = MODE == "lossless";

  generate
    if (LEADS < 1 || LEADS > 12) begin : g_bad_leads
      LEADS_must_be_1_to_12 stop ();
    end
    if (!LOSSY && !PUBLISHED && !LOSSLESS) begin : g_bad_mode
      MODE_must_be_lossy_published_or_lossless stop ();
    end
  endgenerate

  localparam [3:0] LAST_LEAD = LEADS[3:0] - 4'd1;
  localparam [7:0] FORMAT = {FILTERS != 0, LOSSY ? 3'd1 : PUBLISHED ? 3'd2 : 3'd3, LEADS[3:0]};
  localparam [9:0] FLUSH = LOSSY ? 10'd512 : PUBLISHED ? 10'd256 : 10'd0;
  localparam BUFFER_BYTES = LOSSY && LEADS <= 4 ? 256 : 512;
  localparam WORST_BITS = LOSSY ? 56 : PUBLISHED ? 29 : 32;

  reg busy, closing;
  wire ended, sample_ready;
  wire sample_valid = s_axis_tvalid && !closing;
  wire sample_last = s_axis_tlast && s_axis_tid == LAST_LEAD;

  assign s_axis_tready = sample_ready && !closing;

  wire transform_awake, coder_awake, packer_awake, buffer_awake, sender_awake;
  wire coding_awake = coder_awake || packer_awake, sending_awake = sender_awake || psel;
  wire gated_clk, coding_clk, sending_clk;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (transform_awake || coding_awake || buffer_awake || sending_awake ||
                 (sample_valid && (sample_ready || !busy))),
      .gated_clk(gated_clk)
  );

  ecg_clock_gate u_coding_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (coding_awake),
      .gated_clk(coding_clk)
  );

  ecg_clock_gate u_sending_sleep (
      .clk      (gated_clk),
      .rst      (rst),
      .awake    (sending_awake),
      .gated_clk(sending_clk)
  );

  always @(posedge gated_clk)
    if (rst || ended) begin
      busy    <= 1'b0;
      closing <= 1'b0;
    end else if (sample_valid) begin
      busy    <= 1'b1;
      closing <= sample_ready && sample_last;
    end

  /* verilator lint_off UNUSEDSIGNAL */  // only the lossy mode has a quality
  wire [5:0] quality;
  /* verilator lint_on UNUSEDSIGNAL */
  wire [15:0] value;
  wire value_valid, value_taken, value_last;
  wire [31:0] position;
  wire start, code, finish, done, last_lead, settled;
  wire bit_data, bit_valid, bit_ready;
  wire [11:0] owed;

  generate
    if (LOSSY) begin : g_lossy
      /* verilator lint_off PINCONNECTEMPTY */  // the lossy coder counts the leads itself
      ecg_coder_wavelet #(
          .LEADS  (LEADS),
          .WAVELET("cdf97"),
          .LEVELS (3'd6),
          .FLUSH  (FLUSH)
      ) u_wavelet (
          .clk          (gated_clk),
          .rst          (rst),
          .awake        (transform_awake),
          .s_axis_tdata (s_axis_tdata),
          .s_axis_tvalid(sample_valid),
          .s_axis_tready(sample_ready),
          .s_axis_tlast (sample_last),
          .m_axis_tdata (value),
          .m_axis_tvalid(value_valid),
          .m_axis_tready(value_taken),
          .m_axis_tlast (value_last),
          .m_axis_tid   ()
      );
      /* verilator lint_on PINCONNECTEMPTY */

      ecg_coder_lossy #(
          .LEADS(LEADS)
      ) u_lossy (
          .clk       (coding_clk),
          .rst       (rst),
          .awake     (coder_awake),
          .quality   (quality),
          .start     (start),
          .code      (code),
          .finish    (finish),
          .taken     (value_taken),
          .done      (done),
          .settled   (settled),
          .value     (value),
          .last_lead (last_lead),
          .position  (position),
          .bit_data  (bit_data),
          .bit_valid (bit_valid),
          .bit_ready (bit_ready),
          .owed      (owed)
      );
    end else if (PUBLISHED) begin : g_published
      wire [15:0] coefficient;
      wire coefficient_valid, coefficient_ready, coefficient_last;
      wire [3:0] coefficient_lead, value_lead;
      wire wavelet_awake, threshold_awake;

      assign transform_awake = wavelet_awake || threshold_awake;
      assign value_taken = code && done;
      assign last_lead = value_lead == LAST_LEAD;
      assign {settled, owed} = {1'b1, 12'd0};

      ecg_coder_wavelet #(
          .LEADS  (LEADS),
          .WAVELET("sym4"),
          .LEVELS (3'd5),
          .FLUSH  (FLUSH)
      ) u_wavelet (
          .clk          (gated_clk),
          .rst          (rst),
          .awake        (wavelet_awake),
          .s_axis_tdata (s_axis_tdata),
          .s_axis_tvalid(sample_valid),
          .s_axis_tready(sample_ready),
          .s_axis_tlast (sample_last),
          .m_axis_tdata (coefficient),
          .m_axis_tvalid(coefficient_valid),
          .m_axis_tready(coefficient_ready),
          .m_axis_tlast (coefficient_last),
          .m_axis_tid   (coefficient_lead)
      );

      ecg_coder_threshold #(
          .LEADS(LEADS)
      ) u_threshold (
          .clk          (gated_clk),
          .rst          (rst),
          .awake        (threshold_awake),
          .s_axis_tdata (coefficient),
          .s_axis_tvalid(coefficient_valid),
          .s_axis_tready(coefficient_ready),
          .s_axis_tlast (coefficient_last),
          .s_axis_tid   (coefficient_lead),
          .m_axis_tdata (value),
          .m_axis_tvalid(value_valid),
          .m_axis_tready(value_taken),
          .m_axis_tlast (value_last),
          .m_axis_tid   (value_lead)
      );

      ecg_coder_published u_published (
          .clk       (coding_clk),
          .rst       (rst),
          .awake     (coder_awake),
          .start     (start),
          .code      (code),
          .finish    (finish),
          .done      (done),
          .value     (value),
          .value_lead(value_lead),
          .position  (position[7:0]),
          .bit_data  (bit_data),
          .bit_valid (bit_valid),
          .bit_ready (bit_ready)
      );
    end else begin : g_lossless
      assign value = s_axis_tdata;
      assign value_valid = sample_valid;
      assign value_last = sample_last;
      assign sample_ready = value_taken;
      assign transform_awake = 1'b0;
      assign value_taken = code && done;
      assign last_lead = s_axis_tid == LAST_LEAD;
      assign {settled, owed} = {1'b1, 12'd0};

      ecg_coder_lossless #(
          .LEADS(LEADS)
      ) u_lossless (
          .clk       (coding_clk),
          .rst       (rst),
          .awake     (coder_awake),
          .start     (start),
          .code      (code),
          .finish    (finish),
          .done      (done),
          .value     (value),
          .value_lead(s_axis_tid),
          .bit_data  (bit_data),
          .bit_valid (bit_valid),
          .bit_ready (bit_ready)
      );
    end
  endgenerate

  wire [3:0] recording;
  wire [7:0] packed_byte, buffered_byte, fetch_data;
  wire packed_valid, packed_ready, packed_last, buffered_valid, buffered_ready;
  wire announce, closed, then_describe, then_end, sender_idle;
  wire [9:0] payload_bytes;
  wire [8:0] descriptor_length, fetch_address;
  wire fetch, fetch_ready;

  ecg_coder_packer #(
      .LEADS       (LEADS),
      .FORMAT      (FORMAT),
      .BUFFER_BYTES(BUFFER_BYTES),
      .WORST_BITS  (WORST_BITS)
  ) u_packer (
      .clk          (coding_clk),
      .rst          (rst),
      .awake        (packer_awake),
      .offered      (value_valid),
      .offered_last (value_last),
      .position     (position),
      .recording    (recording),
      .start        (start),
      .code         (code),
      .finish       (finish),
      .taken        (value_taken),
      .done         (done),
      .last_lead    (last_lead),
      .settled      (settled),
      .bit_data     (bit_data),
      .bit_valid    (bit_valid),
      .bit_ready    (bit_ready),
      .owed         (owed),
      .m_axis_tdata (packed_byte),
      .m_axis_tvalid(packed_valid),
      .m_axis_tready(packed_ready),
      .m_axis_tlast (packed_last),
      .announce     (announce),
      .closed       (closed),
      .payload_bytes(payload_bytes),
      .then_describe(then_describe),
      .then_end     (then_end),
      .sender_idle  (sender_idle),
      .ended        (ended)
  );

  generate
    if (BUFFERED) begin : g_buffer
      wire [$clog2(BUFFER_BYTES):0] level;

      assign buffer_awake = (packed_valid && packed_ready) ||
                            (buffered_valid ? buffered_ready : level != 0);

      // The next payload fills the buffer while the last one leaves it.
      /* verilator lint_off PINCONNECTEMPTY */  // the packer counts the bytes itself
      ecg_fifo #(
          .WIDTH(8),
          .DEPTH(BUFFER_BYTES)
      ) u_buffer (
          .clk          (gated_clk),
          .rst          (rst),
          .s_axis_tdata (packed_byte),
          .s_axis_tvalid(packed_valid),
          .s_axis_tready(packed_ready),
          .m_axis_tdata (buffered_byte),
          .m_axis_tvalid(buffered_valid),
          .m_axis_tready(buffered_ready),
          .full         (),
          .level        (level)
      );
      /* verilator lint_on PINCONNECTEMPTY */
    end else begin : g_no_buffer
      assign {buffered_byte, buffered_valid} = {packed_byte, packed_valid};
      assign {packed_ready, buffer_awake} = {buffered_ready, 1'b0};
    end
  endgenerate

  ecg_coder_sender #(
      .FORMAT  (FORMAT),
      .FILTERS (FILTERS),
      .BUFFERED(BUFFERED)
  ) u_sender (
      .clk              (sending_clk),
      .rst              (rst),
      .awake            (sender_awake),
      .announce         (announce),
      .closed           (closed),
      .payload_bytes    (payload_bytes),
      .then_describe    (then_describe),
      .then_end         (then_end),
      .idle             (sender_idle),
      .recording        (recording),
      .samples          (position - {22'd0, FLUSH}),
      .s_axis_tdata     (buffered_byte),
      .s_axis_tvalid    (buffered_valid),
      .s_axis_tready    (buffered_ready),
      .s_axis_tlast     (packed_last),
      .descriptor_length(descriptor_length),
      .fetch_address    (fetch_address),
      .fetch            (fetch),
      .fetch_ready      (fetch_ready),
      .fetch_data       (fetch_data),
      .m_axis_tdata     (m_axis_tdata),
      .m_axis_tvalid    (m_axis_tvalid),
      .m_axis_tready    (m_axis_tready),
      .m_axis_tlast     (m_axis_tlast)
  );

  ecg_coder_registers u_registers (
      .clk              (sending_clk),
      .rst              (rst),
      .psel             (psel),
      .penable          (penable),
      .pwrite           (pwrite),
      .paddr            (paddr),
      .pwdata           (pwdata),
      .prdata           (prdata),
      .pready           (pready),
      .quality          (quality),
      .descriptor_length(descriptor_length),
      .busy             (busy),
      .fetch_address    (fetch_address),
      .fetch            (fetch),
      .fetch_ready      (fetch_ready),
      .fetch_data       (fetch_data)
  );
endmodule

`default_nettype wire
