// ecg_packet_rx puts out the packets that it accepted and nothing else: whole, unchanged, in order
// and once each. packet_rx_verdicts.sv proves which packets those are.
module packet_rx_messages_proof #(
    parameter DEPTH = 16
) (
    input       clk,
    input       rst,
    input [7:0] s_axis_tdata,
    input       s_axis_tvalid,
    input       m_axis_tready
);
  localparam MOST_WAITING = DEPTH / 4;
  localparam ADDR_BITS = $clog2(DEPTH), POINTER_BITS = ADDR_BITS + 1, SIZE_BITS = ADDR_BITS;

  wire s_axis_tready, m_axis_tvalid, m_axis_tlast, damaged, dropped, flag, content, escaped;
  wire [7:0] m_axis_tdata, m_remaining, plain, header;
  wire [4:0] m_type;
  wire [8:0] length;
  wire [15:0] m_sequence;

  ecg_packet_rx #(.DEPTH(DEPTH)) dut (.*, .awake(), .lost(), .lost_first(), .lost_count());

  starts_in_reset reset (.*);
  packet_reader reader (
      .*, .moves(s_axis_tvalid && s_axis_tready), .wire_byte(s_axis_tdata),
      .remainder(), .number(), .is_packet());
  stream_rules #(.WIDTH(38)) m_axis (
      .*, .valid(m_axis_tvalid), .ready(m_axis_tready),
      .payload({m_type, m_sequence, m_remaining, m_axis_tlast, m_axis_tdata}));

  wire accepted = flag && length != 0 && !damaged && !dropped;
  wire sent = m_axis_tvalid && m_axis_tready;
  wire finishes = sent && m_axis_tlast;

  // The solver picks which byte of every packet to follow: 0 is the header, 3 starts the payload.
  (* anyconst *) wire [ADDR_BITS-1:0] place;

  // The accepted packets that have not left, oldest first: payload size and followed byte.
  reg [SIZE_BITS*MOST_WAITING-1:0] sizes;
  reg [8*MOST_WAITING-1:0] bytes;
  reg [ADDR_BITS-2:0] waiting;
  reg [7:0] arriving;
  reg [SIZE_BITS-1:0] bytes_sent;
  reg [3:0] silent_cycles;
  reg shared_the_buffer;

  wire [SIZE_BITS-1:0] size = sizes[SIZE_BITS-1:0];
  wire [7:0] followed = bytes[7:0];
  wire fits_alone = header[7:5] == 1 && length <= 7 + DEPTH - 8;

  always @(posedge clk) begin
    if (content && length == place) arriving <= plain;
    if (finishes) {sizes, bytes} <= {sizes >> SIZE_BITS, bytes >> 8};
    for (int i = 0; i < MOST_WAITING; i++)
      if (accepted && i == waiting - finishes)
        {sizes[SIZE_BITS*i+:SIZE_BITS], bytes[8*i+:8]} <= {SIZE_BITS'(length - 7), arriving};
    waiting           <= rst ? 0 : waiting + accepted - finishes;
    bytes_sent        <= rst || finishes ? 0 : bytes_sent + sent;
    silent_cycles     <= rst || m_axis_tvalid || waiting == 0 ? 0 : silent_cycles + 1;
    shared_the_buffer <= !rst && !flag && (shared_the_buffer || waiting != 0);
  end

  always @*
    if (!rst) begin
      queue_is_long_enough : assert (waiting <= MOST_WAITING);
      if (accepted) size_is_wide_enough : assert (fits_alone && length >= 7);
      if (dropped) dropped_only_for_a_reason : assert (!fits_alone || shared_the_buffer);
      nothing_lost : assert (silent_cycles <= 8);
      if (m_axis_tvalid) begin
        nothing_invented : assert (waiting != 0);
        same_length :
        assert (m_remaining == size - bytes_sent && m_axis_tlast == (bytes_sent == size));
        if (bytes_sent == 0) type_comes_first : assert (m_axis_tdata == m_type);
        if (place == 0) same_type : assert (m_type == followed[4:0]);
        if (place == 1) same_number_low : assert (m_sequence[7:0] == followed);
        if (place == 2) same_number_high : assert (m_sequence[15:8] == followed);
        if (bytes_sent != 0 && place == bytes_sent + 2)
          same_payload : assert (m_axis_tdata == followed);
      end

      payload_leaves : cover (sent && bytes_sent == 1 && place == 3);
      longest_payload_is_accepted : cover (accepted && length == 7 + DEPTH - 8);
      two_packets_wait : cover (waiting == 2);
      dropped_for_lack_of_room : cover (dropped && fits_alone);
    end

  // ---- For the induction: where those packets lie in the ring

  localparam LENGTH = 0, HEADER = 1, NUMBER_LOW = 2, NUMBER_HIGH = 3, TYPE = 4, PAYLOAD = 5;

  (* hierconn *) wire [8*DEPTH-1:0] \dut.u_ram.words ;
  (* hierconn *) wire [ADDR_BITS:0] \dut.write_at , \dut.committed , \dut.read_at ;
  (* hierconn *) wire [8:0] \dut.count ;
  (* hierconn *) wire [7:0] \dut.stored ;
  (* hierconn *) wire [2:0] \dut.field ;
  (* hierconn *) wire \dut.fetched , \dut.escaped , \dut.unusable ;

  wire [2:0] field = \dut.field ;
  wire fetched = \dut.fetched ;

  // Where each waiting entry starts, and where its followed byte is.
  reg [POINTER_BITS*MOST_WAITING-1:0] starts;
  reg [ADDR_BITS*MOST_WAITING-1:0] addresses;
  reg [ADDR_BITS-1:0] arriving_at;

  always @(posedge clk) begin
    if (content && length == place) arriving_at <= \dut.write_at ;
    if (finishes) {starts, addresses} <= {starts >> POINTER_BITS, addresses >> ADDR_BITS};
    for (int i = 0; i < MOST_WAITING; i++)
      if (accepted && i == waiting - finishes) begin
        starts[POINTER_BITS*i+:POINTER_BITS] <= \dut.committed ;
        addresses[ADDR_BITS*i+:ADDR_BITS]    <= arriving_at;
      end
  end

  wire [ADDR_BITS:0] consumed =
      (field < TYPE ? field : field == TYPE ? 4 : 3 + bytes_sent) + fetched;
  wire [ADDR_BITS:0] unread = \dut.committed - \dut.read_at ;

  `define STORED(address) \dut.u_ram.words [{address, 3'd0}+:8]

  for (genvar i = 0; i < MOST_WAITING; i++) begin : entry
    wire [SIZE_BITS-1:0] its_size = sizes[SIZE_BITS*i+:SIZE_BITS];
    wire [ADDR_BITS-1:0] address = addresses[ADDR_BITS*i+:ADDR_BITS];
    wire [ADDR_BITS:0] start = starts >> POINTER_BITS * i;
    wire [ADDR_BITS:0] next = i + 1 < waiting ? starts >> POINTER_BITS * (i + 1) : \dut.committed ;
    wire [ADDR_BITS:0] start_ahead = start - \dut.read_at , next_ahead = next - \dut.read_at ;
    wire has_place = place < 3 + its_size;

    always @*
      if (!rst && i < waiting) begin
        assert (its_size <= DEPTH - 8 && next == POINTER_BITS'(start + 4 + its_size));
        assert (next_ahead <= unread && (i == 0 || start_ahead < next_ahead));
        if (i == 0) assert (\dut.read_at == POINTER_BITS'(start + consumed));
        if (has_place) assert (address == ADDR_BITS'(start + 1 + place));
        if (i != 0 || consumed == 0) assert (`STORED(start[ADDR_BITS-1:0]) == its_size);
        if (has_place && (i != 0 || consumed <= 1 + place))
          assert (`STORED(address) == bytes[8*i+:8]);
      end
  end

  always @*
    if (!rst) begin
      assert (unread <= (waiting == 0 ? 0 : DEPTH - 4));
      assert (\dut.count == (length < 262 ? length : 262) && \dut.escaped == escaped);
      if (\dut.unusable ) assert (length != 0 && (!fits_alone || shared_the_buffer));
      else begin
        assert (\dut.write_at == POINTER_BITS'(\dut.committed + 1 + length));
        if (length != 0) assert (fits_alone && unread + 1 + length <= DEPTH);
        if (place < length) assert (arriving_at == ADDR_BITS'(\dut.committed + 1 + place));
        if (place < length) assert (`STORED(arriving_at) == arriving);
      end

      assert (field <= PAYLOAD && !(field == TYPE && fetched));
      assert ((bytes_sent != 0) == (field == PAYLOAD));
      if (waiting == 0) assert (consumed == 0 && silent_cycles == 0);
      else if (!m_axis_tvalid) assert (silent_cycles == (field < TYPE ? 2 * field + fetched : 0));
      if (fetched && field == LENGTH) assert (\dut.stored == size);
      if (fetched && consumed == 2 + place) assert (\dut.stored == followed);
      if (field > LENGTH) assert (bytes_sent <= size && m_remaining == size - bytes_sent);
      if (field > HEADER && place == 0) assert (m_type == followed[4:0]);
      if (field > NUMBER_LOW && place == 1) assert (m_sequence[7:0] == followed);
      if (field > NUMBER_HIGH && place == 2) assert (m_sequence[15:8] == followed);
    end
endmodule
