# The worst and the failing endpoints, to be read by asic/timing.py, and then the reports for people.
foreach {check delay} {setup max hold min} {
  foreach which {{-group_count 1} {-group_count 1000000 -slack_max 0}} {
    foreach end [find_timing_paths -path_delay $delay {*}$which] {
      puts "@slack $check [get_full_name [[$end vertex] pin]] [expr {[$end slack] * 1e9}]"
    }
  }
}
foreach edge {-fall_from -fall_to} {
  foreach end [find_timing_paths -path_delay max $edge [all_clocks] -group_count 1] {
    puts "@half [expr {[$end slack] * 1e9}]"
  }
}
puts "@period [get_property [get_clocks clk] period]"
puts "@completeness"
check_setup -verbose
puts "@report"
report_checks -path_delay max -fields {slew cap} -digits 3
report_checks -path_delay min -fields {slew cap} -digits 3
report_check_types -max_transition -all_violators
