// The yardstick for the bench's speed: ecg_soc in a plain C++ loop.
//
// Usage: simulation CYCLES [ADDRESS VALUE]... < beats > bytes
// Bytes are those seen on tx at 8 clocks a bit.
#include "soc_pins.h"

constexpr int kClocksPerBit = 8;

int main(int argc, char** argv) {
  VerilatedContext context;
  context.threads(1);  // as in bulk mode
  Vtop soc{&context, ""};
  start(soc, argv + 2, argv + argc);

  offer_next_transfer(soc);
  ByteReader reader;
  for (long cycles = atol(argv[1]); cycles > 0; cycles--) {
    if (tick(soc, soc.s_axis_tready) && soc.s_axis_tvalid) offer_next_transfer(soc);
    if (const int byte = reader.step(soc.tx, kClocksPerBit); byte >= 0) std::putchar(byte);
  }
  return 0;
}
