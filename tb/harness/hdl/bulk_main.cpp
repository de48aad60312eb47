// Runs bench_top under cocotb on Verilator. It owns the clocks, and leaves VPI alone until the
// bench raises `attention`: polling VPI on every edge costs more than the design does.
#include <cstdlib>
#include <cstring>

#include "Vtop.h"
#include "Vtop__Syms.h"
#include "verilated.h"
#include "verilated_vpi.h"
#if VM_COVERAGE
#include "verilated_cov.h"
#endif
#if VM_TRACE_SAIF
#include "verilated_saif_c.h"
#elif VM_TRACE
#include "verilated_vcd_c.h"
#endif

extern "C" void vlog_startup_routines_bootstrap();

namespace {

constexpr uint64_t kHalfPeriod = 5;

[[maybe_unused]] uint64_t plusarg(VerilatedContext& context, const char* prefix) {
  const char* value = std::strchr(context.commandArgsPlusMatch(prefix), '=');
  return value ? std::atoll(value + 1) : 0;
}

void notify_python() {
  while (VerilatedVpi::callValueCbs()) {
  }
}

// Python hears of a clock edge before the design does, so it samples as a flip-flop would.
void settle_with_python(Vtop& top) {
  VerilatedVpi::callCbs(cbNextSimTime);
  VerilatedVpi::callTimedCbs();
  notify_python();
  do {
    top.written = !top.written;
    top.eval();
    VerilatedVpi::clearEvalNeeded();
    notify_python();
    VerilatedVpi::callCbs(cbReadWriteSynch);
    VerilatedVpi::doInertialPuts();
  } while (VerilatedVpi::evalNeeded());
  VerilatedVpi::callCbs(cbReadOnlySynch);
}

// Gives the edges of a second clock that fall in this half of the cycle, if the bench has one.
// `moved` hears the time of each, from the start of the half.
template <class Top, class Watcher>
auto run_second_clock(Top& top, Watcher moved, int) -> decltype(void(top.pulses)) {
  const unsigned edges = top.pulses;
  for (unsigned edge = 1; edge <= edges; ++edge) {
    top.second_clk = (top.clk ? edge : edges + edge) % 2;
    top.eval();
    if (edge < edges) moved(static_cast<double>(kHalfPeriod) * edge / edges);
  }
}

template <class Top, class Watcher>
void run_second_clock(Top&, Watcher, long) {}

// Tells when a whole cycle has changed nothing in the design or the bench but the time. It compares
// all of the model's memory, so it assumes nothing of the design; and so it looks only now and then.
class RestWatch {
 public:
  // Before each rising edge.
  bool at_rest(Vtop& top) {
    if (!top.may_rest || top.attention) {
      cycles_ = 0;
      return false;
    }
    Vtop___024root& bench = *top.rootp;
    const char* const state = reinterpret_cast<char*>(bench.vlSymsp);
    if (++cycles_ == kCyclesBetweenLooks) std::memcpy(before_, state, sizeof before_);
    if (cycles_ <= kCyclesBetweenLooks) return false;
    cycles_ = 0;
    const auto ignore = [&](const auto& time) {
      std::memcpy(before_ + (reinterpret_cast<const char*>(&time) - state), &time, sizeof time);
    };
    ignore(bench.vlSymsp->TOP__bench_top__DOT__u_time);
    ignore(bench.bench_top__DOT__cycle);
    ignore(bench.bench_top__DOT__now);
    ignore(bench.bench_top__DOT__cycles);
    return std::memcmp(before_, state, sizeof before_) == 0;
  }

 private:
  static constexpr unsigned kCyclesBetweenLooks = 16 + sizeof(Vtop__Syms) / 2048;
  char before_[sizeof(Vtop__Syms)];
  unsigned cycles_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  VerilatedContext context;
  context.threads(1);  // with idle threads about, every byte of a file takes a lock
  context.commandArgs(argc, argv);
  context.fatalOnVpiError(false);
  context.traceEverOn(VM_TRACE);
  Vtop top{&context, ""};
#if VM_TRACE_SAIF
  VerilatedSaifC switching;
  switching.dumpvars(99, "bench_top.dut");
  top.trace(&switching, 99);
  switching.open("dump.saif");
  const double stretch = 1e9 / plusarg(context, "saif_clock_hz=") / (2 * kHalfPeriod);
#elif VM_TRACE
  VerilatedVcdC waves;
  top.trace(&waves, 99);
  waves.open("dump.vcd");
  const uint64_t limit = plusarg(context, "wave_cycles=");
  const uint64_t waves_end = limit ? 2 * kHalfPeriod * limit : UINT64_MAX;
  const uint64_t waves_start = 2 * kHalfPeriod * plusarg(context, "wave_from=");
  uint64_t waves_next = 0;
#endif
  const auto dump = [&]([[maybe_unused]] double later) {
#if VM_TRACE_SAIF
    switching.dump(static_cast<uint64_t>((context.time() + later) * stretch + 0.5));
#elif VM_TRACE
    const uint64_t time = context.time() + static_cast<uint64_t>(later);
    if (time >= waves_start && time >= waves_next && time < waves_end) waves.dump(time);
    waves_next = time + 1;
#endif
  };
  // Waves, toggles and coverage need every cycle.
  constexpr bool may_leap = !VM_TRACE && !VM_COVERAGE;
  static RestWatch watch;
  top.clk = top.written = top.at_rest = 0;
  top.eval();
  vlog_startup_routines_bootstrap();
  VerilatedVpi::callCbs(cbStartOfSimulation);
  settle_with_python(top);

  while (!context.gotFinish()) {
    dump(0);
    run_second_clock(top, dump, 0);
    context.timeInc(kHalfPeriod);
    top.at_rest = may_leap && !top.clk && watch.at_rest(top);
    if (top.at_rest) top.eval();
    top.clk = !top.clk;
    if (top.attention) {
      settle_with_python(top);
    } else {
      top.eval();
    }
  }

  top.final();
#if VM_TRACE_SAIF
  switching.close();
#endif
  VerilatedVpi::callCbs(cbEndOfSimulation);
#if VM_COVERAGE
  context.coveragep()->write();
#endif
  return 0;
}
