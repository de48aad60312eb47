# Synthesis with clock gating: setup at the slow corner, hold at the fast one.
# Never run in Design Compiler: see docs/guides/layout.md.
#
#   CORE=gate dc_shell -f asic/dc/synthesise.tcl
set here [file dirname [file normalize [info script]]]
source $here/common.tcl

set slow [libraries slow]
set fast [libraries fast]
if {[llength $slow] != [llength $fast]} { stop "$setup must list as many fast files as slow ones" }

if {$ram_wrapper eq ""} {
  foreach {instance words bits} $memories {
    if {$words * $bits > $most_flip_flop_bits} {
      stop "$instance is $words x $bits bits: set ram_wrapper in $setup to your SRAM's wrapper"
    }
  }
  set ram_wrapper $root/rtl/common/ecg_ram.v
}
set files [list [existing $ram_wrapper]]
foreach path $sources {
  if {[file tail $path] ne "ecg_clock_gate.v"} {
    lappend files [file join $root $path]
  } elseif {$gate_wrapper ne ""} {
    lappend files [existing $gate_wrapper]
  } else {
    puts stderr "Warning: no block will sleep: set gate_wrapper in $setup"
    lappend files [file join $root $path]
  }
}

file mkdir $out/work
define_design_lib WORK -path $out/work
set_svf $out/$top.svf
set_app_var target_library $cells(slow)
set_app_var synthetic_library dw_foundation.sldb
set_app_var link_library [concat * $slow dw_foundation.sldb]
foreach late $slow early $fast { must set_min_library $late -min_version $early }
foreach pattern $avoided_cells { set_dont_use [get_lib_cells $pattern] }

set format [expr {[lsearch $files *.sv] < 0 ? "verilog" : "sverilog"}]
must analyze -format $format $files
if {$parameters eq ""} {
  must elaborate $top
} else {
  must elaborate $top -parameters $parameters
  # Elaboration appends the parameters to the name, which the bench would not find.
  must rename_design [current_design] $top
}
current_design $top
must link
redirect $out/check_design.rpt { check_design }

# Not read_sdc, which takes less of Tcl than the constraints use.
source [existing [file join $root $constraints]]
set_fix_hold [all_clocks]
set_fix_multiple_port_nets -all -buffer_constants

set style integrated
if {$clock_gate ne ""} { append style :$clock_gate }
must set_clock_gating_style -sequential_cell latch -positive_edge_logic [list $style] \
  -minimum_bitwidth $fewest_gated
must compile_ultra -gate_clock

change_names -rules verilog -hierarchy
must write_file -format verilog -hierarchy -output $out/$top.v
must write_file -format ddc -hierarchy -output $out/$top.ddc
must write_sdf $out/$top.sdf
must write_sdc $out/$top.sdc
set_svf -off

redirect $out/check_timing.rpt { check_timing }
redirect $out/qor.rpt { report_qor }
redirect $out/area.rpt { report_area -hierarchy }
redirect $out/setup.rpt { report_timing -delay_type max -max_paths 10 }
redirect $out/hold.rpt { report_timing -delay_type min -max_paths 10 }
redirect $out/violations.rpt { report_constraint -all_violators }
redirect $out/clock_gating.rpt { report_clock_gating }
exit 0
