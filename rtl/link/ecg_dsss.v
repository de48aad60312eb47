// SPDX-License-Identifier: Apache-2.0
// IEEE 802.15.4 transmitter for 2.4 GHz, from bytes to baseband I and Q (docs/cores/dsss.md).
//
// In       bytes on clk, which must be 200 kHz or more; tlast closes a frame
// Out      4 MS/s on radio_clk, signed 4 bits; radio_valid lasts for the frame
// Clock    radio_clk is needed only while radio_clk_request is high, and may start late
// Cost     32 us a byte, 18 bytes a frame, then RADIO_SPACING cycles of clk; one 8-bit RAM
`default_nettype none

module ecg_dsss #(
    parameter PAYLOAD = 115  // the most bytes of s_axis in a frame, 2 to 115
) (
    input  wire        clk,
    input  wire        rst,
    input  wire [7:0]  s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    input  wire        radio_clk,
    output reg         radio_clk_request,
    output wire [3:0]  radio_i,
    output wire [3:0]  radio_q,
    output wire        radio_valid,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output reg  [15:0] prdata,
    output wire        pready
);
  // Above those of ecg_link, so that the two can share a page.
  localparam [11:0] RADIO_PAN = 12'h040, RADIO_DESTINATION = 12'h044, RADIO_SOURCE = 12'h048;
  localparam [11:0] RADIO_SPACING = 12'h04C, RADIO_BUSY = 12'h050;
  localparam [15:0] LONG_SPACING = 16'd590;  // 40 symbols, or 640 us, at 921.6 kHz

  reg [15:0] pan, destination, source, spacing, spacing_left;
  reg on_air_meta, on_air_seen;

  wire [7:0] frame_tdata, air_tdata;
  wire frame_tvalid, frame_tready, air_tvalid, air_tready;
  wire holding, resetting, queue_empty, radio_rst, on_air, framer_awake, gated_clk;

  wire write = psel && penable && pwrite;
  // The queue is not `empty` during its reset, so the spacing also follows a frame cut short.
  wire radio_needed = frame_tvalid || !queue_empty || on_air_seen;
  wire pausing = !radio_clk_request && spacing_left != 0;

  assign pready = 1'b1;
  // The reset needs radio_clk to arrive, and the amplifier must be off before that.
  assign radio_valid = on_air && !resetting;

  always @*
    case (paddr)
      RADIO_PAN:         prdata = pan;
      RADIO_DESTINATION: prdata = destination;
      RADIO_SOURCE:      prdata = source;
      RADIO_SPACING:     prdata = spacing;
      RADIO_BUSY:        prdata = {15'd0, holding || on_air_seen && !resetting};
      default:           prdata = 16'd0;
    endcase

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (write || framer_awake || radio_needed != radio_clk_request || pausing),
      .gated_clk(gated_clk)
  );

  always @(posedge gated_clk)
    if (rst) begin
      pan         <= 16'h0EC6;
      destination <= 16'h0000;
      source      <= 16'h0001;
      spacing     <= LONG_SPACING;
    end else if (write) begin
      if (paddr == RADIO_PAN) pan <= pwdata;
      if (paddr == RADIO_DESTINATION) destination <= pwdata;
      if (paddr == RADIO_SOURCE) source <= pwdata;
      if (paddr == RADIO_SPACING) spacing <= pwdata;
    end

  always @(posedge clk) {on_air_seen, on_air_meta} <= {on_air_meta, on_air};

  always @(posedge gated_clk) begin
    radio_clk_request <= rst || radio_needed;
    if (radio_clk_request && !radio_needed) spacing_left <= spacing;
    else if (pausing) spacing_left <= spacing_left - 1'b1;
  end

  ecg_dsss_framer #(
      .PAYLOAD(PAYLOAD)
  ) u_framer (
      .clk          (gated_clk),
      .rst          (rst),
      .awake        (framer_awake),
      .pan          (pan),
      .destination  (destination),
      .source       (source),
      .clear_to_send(!radio_clk_request && !pausing),
      .holding      (holding),
      .s_axis_tdata (s_axis_tdata),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tlast (s_axis_tlast),
      .m_axis_tdata (frame_tdata),
      .m_axis_tvalid(frame_tvalid),
      .m_axis_tready(frame_tready)
  );

  // The byte on the air, and the next. Its synchronisers need both clocks ungated.
  ecg_async_fifo #(
      .WIDTH(8),
      .DEPTH(2)
  ) u_queue (
      .clk          (clk),
      .rst          (rst),
      .s_axis_tdata (frame_tdata),
      .s_axis_tvalid(frame_tvalid),
      .s_axis_tready(frame_tready),
      .resetting    (resetting),
      .empty        (queue_empty),
      .m_clk        (radio_clk),
      .m_rst        (radio_rst),
      .m_axis_tdata (air_tdata),
      .m_axis_tvalid(air_tvalid),
      .m_axis_tready(air_tready)
  );

  ecg_dsss_modulator u_modulator (
      .clk          (radio_clk),
      .rst          (radio_rst),
      .s_axis_tdata (air_tdata),
      .s_axis_tvalid(air_tvalid),
      .s_axis_tready(air_tready),
      .i            (radio_i),
      .q            (radio_q),
      .valid        (on_air)
  );
endmodule

`default_nettype wire
