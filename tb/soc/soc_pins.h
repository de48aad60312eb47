// Drives the pins of ecg_soc from a plain C++ loop, with no cocotb and no VPI.
#include <cstdio>
#include <cstdlib>

#include "Vtop.h"
#include "verilated.h"

// Returns the signal as the rising edge found it.
inline bool tick(Vtop& soc, const CData& signal) {
  soc.clk = 0;
  soc.eval();
  const bool before = signal;
  soc.clk = 1;
  soc.eval();
  return before;
}

inline void write_register(Vtop& soc, int address, int value) {
  soc.psel = soc.pwrite = 1;
  soc.paddr = address;
  soc.pwdata = value;
  tick(soc, soc.pready);
  soc.penable = 1;
  while (!tick(soc, soc.pready)) {
  }
  soc.psel = soc.penable = 0;
}

// Resets the chip, then writes each ADDRESS VALUE among the words.
inline void start(Vtop& soc, char** words, char** end) {
  soc.psel = soc.penable = soc.s_axis_tvalid = 0;
  soc.rx = soc.rst = 1;
  tick(soc, soc.rst);
  soc.rst = 0;
  for (; words + 1 < end; words += 2) write_register(soc, atoi(words[0]), atoi(words[1]));
}

// Transfers are the bulk mode's, 8 bytes each, on stdin. Returns whether there was one.
inline bool offer_next_transfer(Vtop& soc) {
  unsigned char beat[8] = {};
  soc.s_axis_tvalid = std::fread(beat, sizeof beat, 1, stdin);
  soc.s_axis_tlast = beat[0];
  soc.s_axis_tid = beat[1];
  soc.s_axis_tdata = beat[6] << 8 | beat[7];
  return soc.s_axis_tvalid;
}

// The far end of tx.
class ByteReader {
 public:
  // Call it once a cycle. Returns a byte in the middle of its stop bit, else -1.
  int step(bool tx, int clocks_per_bit) {
    if (clock_ == 0 && tx) return -1;
    if (++clock_ % clocks_per_bit == clocks_per_bit / 2) bits_ = bits_ >> 1 | tx << 9;
    if (clock_ < 9 * clocks_per_bit + clocks_per_bit / 2) return -1;
    clock_ = 0;
    return bits_ >> 1 & 0xff;
  }

 private:
  int clock_ = 0, bits_ = 0;
};
