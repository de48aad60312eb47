# Power at the typical corner, from the switching of the netlist that synthesise.tcl wrote.
# Never run in Design Compiler: see docs/guides/layout.md.
#
#   CORE=gate SAIF=FILE SAIF_INSTANCE=PATH dc_shell -f asic/dc/power.tcl
set here [file dirname [file normalize [info script]]]
source $here/common.tcl

set saif [from_environment SAIF ""]
set instance [from_environment SAIF_INSTANCE ""]
if {$saif eq "" || $instance eq ""} {
  stop "set SAIF to a file, and SAIF_INSTANCE to the core's path in it, with / between names"
}
existing $saif

set_app_var target_library $cells(typical)
set_app_var link_library [concat * [libraries typical]]
read_file -format verilog -netlist [list [existing $out/$top.v]]
current_design $top
must link
source [existing [file join $root $constraints]]

must read_saif -input $saif -instance_name $instance
# A net that the SAIF misses gets a guessed activity: read this report first.
redirect $out/saif.rpt { report_saif -hierarchy -missing }
redirect $out/power.rpt { report_power }
redirect $out/power_by_block.rpt { report_power -hierarchy -levels 2 }
exit 0
