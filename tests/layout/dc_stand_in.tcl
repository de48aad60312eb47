# Stands in for dc_shell: tclsh dc_stand_in.tcl SCRIPT
# Each command below only prints its words, between tabs. The one named in FAILING returns 0.
foreach name {
  all_clocks all_outputs analyze change_names check_design check_timing compile_ultra create_clock
  current_design define_design_lib elaborate get_clocks get_lib_cells get_ports link read_file
  read_saif rename_design report_area report_clock_gating report_constraint report_power report_qor
  report_saif report_timing set_app_var set_clock_gating_style set_clock_transition
  set_clock_uncertainty set_dont_use set_false_path set_fix_hold set_fix_multiple_port_nets
  set_input_delay set_input_transition set_load set_max_delay set_min_library set_output_delay
  set_svf write_file write_sdc write_sdf
} {
  interp alias {} $name {} record $name
}

proc record {name args} {
  puts [join [list $name {*}$args] \t]
  return [expr {![info exists ::env(FAILING)] || $name ne $::env(FAILING)}]
}

proc redirect {path script} {
  close [open $path w]
  uplevel 1 $script
}

source [lindex $argv 0]
