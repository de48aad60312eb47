# Your library, such as UMC 130 nm. Fill this in, or fill in a copy and name it in DC_SETUP.

# The compiled (.db) files of the standard cells, at three corners.
set cells(slow)    {}
set cells(typical) {}
set cells(fast)    {}

# The same for the SRAM macros: a list of files, in one order at every corner.
set macros(slow)    {}
set macros(typical) {}
set macros(fast)    {}

# Your ecg_ram on those macros, with the ports and timing of rtl/common/ecg_ram.v.
# cores/<core>.tcl lists the sizes, and asic/librelane/ecg_ram.v is one for IHP's macros.
set ram_wrapper {}
# Without a wrapper, memories of up to this many bits become flip-flops.
set most_flip_flop_bits 1024

# Your ecg_clock_gate on the library's integrated clock gate. asic/librelane/ecg_clock_gate.v is IHP's.
# Without it the gates in the RTL are wires: the design works, but no block sleeps.
set gate_wrapper {}

# The gate that the tool adds behind those, for rising edges. Left empty, the tool chooses one.
set clock_gate {}
set fewest_gated 3

# Patterns such as */DEL*, for cells to leave out.
set avoided_cells {}

# The constraints are in ns and pF, so the library must be too.
