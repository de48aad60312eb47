// SPDX-License-Identifier: Apache-2.0
// Twelve leads, I to V6, from I, II and one chest lead.
//
// Limb     III = II - I,  aVR = -(I + II) / 2,  aVL = I - II / 2,  aVF = II - I / 2
// Chest    V[n] = sum over terms t of WEIGHT[V][t] * input[t mod 3][n + PLACE[t]]; past either
//          end of a recording its first or last sample stands in
// In, out  signed 16 bits; rounds half up; saturates
// Delay    REACH samples, hidden from the output: sample k out is sample k in
// Cost     122 cycles a set with 15 terms; one multiplier; RAMs of 512 x 16 and 15 x 16
`default_nettype none

module ecg_leads (
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire        s_axis_tlast,
    /* verilator lint_off UNUSEDSIGNAL */  // The core counts the leads itself.
    input  wire [3:0]  s_axis_tid,
    /* verilator lint_on UNUSEDSIGNAL */
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire        m_axis_tlast,
    output wire [3:0]  m_axis_tid,
    input  wire        psel,
    input  wire        penable,
    input  wire        pwrite,
    input  wire [11:0] paddr,
    input  wire [15:0] pwdata,
    output wire [15:0] prdata,
    output wire        pready
);
  // The RAM has four pages of 128 words: a ring for each input, then the coefficients,
  // in rows of 16 terms: the weights of V1 to V6, and the places.
  localparam [1:0] CHEST_INPUT = 2'd2, COEFFICIENTS = 2'd3;
  localparam [2:0] PLACES = 3'd6;
  localparam [3:0] V1 = 4'd6, V6 = 4'd11;
  localparam [1:0] TAKE = 2'd0, FIND = 2'd1, FETCH = 2'd2, WEIGH = 2'd3;

  wire gated_clk, awake;

  ecg_clock_gate u_sleep (
      .clk      (clk),
      .rst      (rst),
      .awake    (awake),
      .gated_clk(gated_clk)
  );

  wire [15:0] word;
  wire [6:0] bus_index;
  wire [5:0] reach;
  wire [3:0] terms;
  wire [2:0] chest;
  wire [1:0] scale;
  wire bus_access;

  ecg_leads_registers u_registers (
      .clk(gated_clk), .rst(rst),
      .psel(psel), .penable(penable), .pwrite(pwrite), .paddr(paddr), .pwdata(pwdata[5:0]),
      .prdata(prdata), .pready(pready),
      .bus_access(bus_access), .bus_index(bus_index), .word(word),
      .chest(chest), .terms(terms), .reach(reach), .scale(scale)
  );

  // A set of leads is taken in. Each term's place is found and its sample fetched, once for
  // all the leads. Then the terms of one lead after another are weighed.
  reg [1:0] state, source;
  reg [3:0] lead, term;

  wire bus_busy = bus_access || pready;
  wire advance = !bus_busy && (!m_axis_tvalid || m_axis_tready);
  wire weighing = state == WEIGH;

  wire limb = lead < V1;
  wire [2:0] row = lead[2:0] - V1[2:0];
  wire sent = row + 3'd1 == chest;
  wire fitted = !limb && !sent && terms != 0;
  // Not an equality, so that a lead still ends if a register changes under it.
  wire no_more_terms = {1'b0, term} + 5'd1 >= {1'b0, terms};
  wire lead_ends = fitted ? no_more_terms : !limb || term[0];
  wire set_ends = weighing && lead_ends && lead == V6;

  wire [6:0] free_slot, centre_slot, placed_slot;
  wire due, final_set;

  assign s_axis_tready = state == TAKE && !(due && source == 0) && !bus_busy;
  wire taking = s_axis_tvalid && s_axis_tready;
  wire starting = state == TAKE && due && source == 0;
  wire [1:0] next_source = source == CHEST_INPUT ? 2'd0 : source + 2'd1;

  ecg_leads_window u_window (
      .clk(gated_clk), .rst(rst),
      .set_in(taking && source == CHEST_INPUT), .last_in(s_axis_tlast),
      .set_out(advance && set_ends),
      .reach(reach), .place(word[6:0]), .due(due), .final_set(final_set),
      .free_slot(free_slot), .centre_slot(centre_slot), .placed_slot(placed_slot)
  );

  always @(posedge gated_clk)
    if (rst) begin
      state <= TAKE;
      {source, lead, term} <= 0;
    end else if (state == TAKE) begin
      if (taking) source <= next_source;
      else if (starting) state <= terms == 0 ? WEIGH : FIND;
    end else if (advance) begin
      if (state == FIND) state <= FETCH;
      else if (state == FETCH) begin
        state  <= no_more_terms ? WEIGH : FIND;
        term   <= no_more_terms ? 4'd0 : term + 4'd1;
        source <= no_more_terms ? 2'd0 : next_source;
      end else begin
        term <= lead_ends ? 4'd0 : term + 4'd1;
        if (lead_ends) lead <= set_ends ? 4'd0 : lead + 4'd1;
        if (set_ends) state <= TAKE;
      end
    end

  wire reading = advance && state != TAKE;
  wire [8:0] read_address = state == FIND ? {COEFFICIENTS, PLACES, term}
      : state == FETCH ? {source, placed_slot}
      : fitted ? {COEFFICIENTS, row, term}
      : {limb ? {1'b0, term[0]} : CHEST_INPUT, centre_slot};

  // The bus may take the RAM at any time. As its access ends, the word it displaced is read again.
  reg [8:0] last_read;

  always @(posedge gated_clk)
    if (rst) last_read <= 0;
    else if (reading) last_read <= read_address;

  ecg_ram #(.WIDTH(16), .DEPTH(512)) u_ram (
      .clk(gated_clk), .en(bus_busy || taking || reading), .we(bus_access ? pwrite : taking),
      .addr(bus_access ? {COEFFICIENTS, bus_index}
          : pready ? last_read
          : state == TAKE ? {source, free_slot} : read_address),
      .wdata(bus_access ? pwdata : s_axis_tdata), .rdata(word)
  );

  reg fetched;
  wire [15:0] sample;

  always @(posedge gated_clk)
    if (rst) fetched <= 1'b0;
    else if (advance) fetched <= state == FETCH;

  // The sample arrives a cycle after its fetch, when `term` has moved on.
  reg [3:0] fetched_term;

  always @(posedge gated_clk) if (advance && state == FETCH) fetched_term <= term;

  ecg_ram #(.WIDTH(16), .DEPTH(15)) u_samples (
      .clk(gated_clk), .en(advance && (fetched || weighing && fitted)), .we(fetched),
      .addr(fetched ? fetched_term : term), .wdata(word), .rdata(sample)
  );

  // What is not fitted has fixed weights, in halves: on I and then II, or on the chest lead.
  reg signed [2:0] halves;

  always @*
    case (lead)
      4'd0: halves = term[0] ? 3'sd0 : 3'sd2;
      4'd1: halves = term[0] ? 3'sd2 : 3'sd0;
      4'd2: halves = term[0] ? 3'sd2 : -3'sd2;
      4'd3: halves = -3'sd1;
      4'd4: halves = term[0] ? -3'sd1 : 3'sd2;
      4'd5: halves = term[0] ? 3'sd2 : -3'sd1;
      default: halves = sent ? 3'sd2 : 3'sd0;
    endcase

  wire summing;
  wire working = state != TAKE || fetched || summing;

  assign awake = (psel && penable) || pready || taking || starting || (advance && working)
      || (m_axis_tvalid && m_axis_tready);

  ecg_leads_sum u_sum (
      .clk(gated_clk), .rst(rst), .advance(advance), .summing(summing),
      .valid(weighing), .first(term == 0), .last(lead_ends), .ends(set_ends && final_set),
      .fitted(fitted), .halves(halves), .scale(scale), .word(word), .sample(sample),
      .m_axis_tdata(m_axis_tdata), .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready),
      .m_axis_tlast(m_axis_tlast), .m_axis_tid(m_axis_tid)
  );
endmodule

`default_nettype wire
