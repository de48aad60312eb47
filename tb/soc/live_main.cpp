// ecg_soc as a board on a serial port: rx and tx are wired to a pseudo-terminal.
//
// Usage: simulation TERMINAL_FD CLOCK_HZ BEATS_A_SECOND [ADDRESS VALUE]... < beats
// Baud   the host's side of the line runs at the rate that the terminal is set to
// Time   stands still while no program has the terminal open, and while the chip has nothing to do
#include <asm/termbits.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <deque>
#include <string>
#include <tuple>

#include "soc_pins.h"

namespace {

constexpr int kCyclesBetweenPolls = 512;
constexpr int kNapMs = 5;
// With no pin moving for so long the chip has caught up with its input; or has nothing left to do,
// not even a recording's flush.
constexpr long kCaughtUpCycles = 4096, kIdleCycles = 4 << 20;

// The far end of rx.
class ByteWriter {
 public:
  std::deque<unsigned char> waiting;

  // Call it once a cycle. Returns the level of the line.
  bool step(int clocks_per_bit) {
    if (waiting.empty()) return true;
    const bool level = (0x200 | waiting.front() << 1) >> std::min(clock_ / clocks_per_bit, 9) & 1;
    if (++clock_ >= 10 * clocks_per_bit) {
      waiting.pop_front();
      clock_ = 0;
    }
    return level;
  }

 private:
  int clock_ = 0;
};

int clocks_per_bit(int terminal, long clock_hz) {
  termios2 settings{};
  ioctl(terminal, TCGETS2, &settings);
  const long baud = std::max(settings.c_ospeed, 1u);
  return std::max((clock_hz + baud / 2) / baud, 2L);
}

double seconds_now() {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration<double>(now).count();
}

}  // namespace

int main(int argc, char** argv) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const int terminal = atoi(argv[1]);
  const long clock_hz = atol(argv[2]);
  const double beats_a_second = atof(argv[3]);

  // Flip-flops and RAM power up with random values, the same each time.
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  Vtop soc{&context, ""};
  start(soc, argv + 4, argv + argc);
  std::puts("ready");
  std::fflush(stdout);

  ByteReader reader;
  ByteWriter writer;
  bool beats_remain = true;
  double beats_due = 0, before = seconds_now();
  for (long quiet_cycles = 0;;) {
    const bool rests = beats_remain ? beats_due < 1 && quiet_cycles > kCaughtUpCycles
                                    : quiet_cycles > kIdleCycles;
    pollfd host{terminal, POLLIN, 0};
    poll(&host, 1, rests ? kNapMs : 0);
    const double now = seconds_now(), elapsed = now - before;
    before = now;
    unsigned char heard[256];
    if (host.revents & POLLIN && writer.waiting.size() < sizeof heard) {
      const long count = std::max(read(terminal, heard, sizeof heard), 0L);
      writer.waiting.insert(writer.waiting.end(), heard, heard + count);
    }
    if (host.revents & POLLHUP && writer.waiting.empty()) {
      usleep(1000 * kNapMs);
      continue;
    }
    // A simulation that has fallen behind does not race to make it up.
    beats_due = std::min(beats_due + elapsed * beats_a_second, beats_a_second + 1);
    if (rests && !beats_remain && writer.waiting.empty()) continue;

    const int bit_clocks = clocks_per_bit(terminal, clock_hz);
    std::string sent;
    for (int cycle = 0; cycle < kCyclesBetweenPolls; cycle++) {
      if (beats_remain && beats_due >= 1 && !soc.s_axis_tvalid) {
        beats_remain = offer_next_transfer(soc);
        beats_due--;
      }
      soc.rx = writer.step(bit_clocks);
      const bool taken = tick(soc, soc.s_axis_tready) && soc.s_axis_tvalid;
      if (taken) soc.s_axis_tvalid = 0;
      if (const int byte = reader.step(soc.tx, bit_clocks); byte >= 0) sent += char(byte);
      quiet_cycles = taken || !soc.rx || !soc.tx ? 0 : quiet_cycles + 1;
    }
    // As on a wire, what the host has no room for is lost.
    if (!sent.empty()) std::ignore = write(terminal, sent.data(), sent.size());
  }
}
