// The yardstick for the bench's speed: ecg_soc in a plain C++ loop, with no cocotb and no VPI.
//
// Usage: simulation CYCLES [ADDRESS VALUE]... < beats > bytes
// Beats are the bulk gear's, 8 bytes each. Bytes are those seen on tx at 8 clocks a bit.
#include <cstdio>
#include <cstdlib>

#include "Vtop.h"
#include "verilated.h"

namespace {

constexpr int kClocksPerBit = 8;

// Returns the signal as the rising edge found it.
bool tick(Vtop& soc, const CData& signal) {
  soc.clk = 0;
  soc.eval();
  const bool before = signal;
  soc.clk = 1;
  soc.eval();
  return before;
}

void write_register(Vtop& soc, int address, int value) {
  soc.psel = soc.pwrite = 1;
  soc.paddr = address;
  soc.pwdata = value;
  tick(soc, soc.pready);
  soc.penable = 1;
  while (!tick(soc, soc.pready)) {
  }
  soc.psel = soc.penable = 0;
}

void offer_next_beat(Vtop& soc) {
  unsigned char beat[8] = {};
  soc.s_axis_tvalid = std::fread(beat, sizeof beat, 1, stdin);
  soc.s_axis_tlast = beat[0];
  soc.s_axis_tid = beat[1];
  soc.s_axis_tdata = beat[6] << 8 | beat[7];
}

}  // namespace

int main(int argc, char** argv) {
  VerilatedContext context;
  Vtop soc{&context, ""};
  soc.rx = soc.rst = 1;
  tick(soc, soc.rst);
  soc.rst = 0;
  for (int i = 2; i + 1 < argc; i += 2) write_register(soc, atoi(argv[i]), atoi(argv[i + 1]));

  offer_next_beat(soc);
  int frame_clock = 0, bits = 0;
  for (long cycles = atol(argv[1]); cycles > 0; cycles--) {
    if (tick(soc, soc.s_axis_tready) && soc.s_axis_tvalid) offer_next_beat(soc);
    if (frame_clock == 0 && soc.tx) continue;
    if (++frame_clock % kClocksPerBit == kClocksPerBit / 2) bits = bits >> 1 | soc.tx << 9;
    if (frame_clock == 9 * kClocksPerBit + kClocksPerBit / 2) {
      std::putchar(bits >> 1 & 0xff);
      frame_clock = 0;
    }
  }
  return 0;
}
