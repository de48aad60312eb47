# What both scripts start with: the core named in CORE, the library, and the output folder.
set sh_continue_on_error false
set root [file dirname [file dirname $here]]

proc stop {message} {
  puts stderr "Error: $message"
  exit 2
}

proc from_environment {name default} {
  if {[info exists ::env($name)] && $::env($name) ne ""} { return $::env($name) }
  return $default
}

proc existing {path} {
  if {![file isfile $path]} { stop "there is no file $path" }
  return $path
}

# The tool's commands tell of failure by returning 0, and then it carries on.
proc must {args} {
  if {[uplevel #0 $args] eq "0"} {
    puts stderr "Error: [lindex $args 0] failed"
    exit 1
  }
}

proc libraries {corner} {
  if {![llength $::cells($corner)]} { stop "set cells($corner) in $::setup" }
  set files [concat $::cells($corner) $::macros($corner)]
  foreach path $files { existing $path }
  return $files
}

set core [from_environment CORE ""]
set known {}
foreach path [lsort [glob -directory $here/cores *.tcl]] {
  lappend known [file rootname [file tail $path]]
}
if {[lsearch -exact $known $core] >= 0} {
  source $here/cores/$core.tcl
} elseif {$core ne "" && [file isfile $core/dc_core.tcl]} {
  source $core/dc_core.tcl
  set core $top
} else {
  stop "set CORE to one of: [join $known {, }]; or to the --out of `cardiocore asic` on your own"
}

set setup [existing [from_environment DC_SETUP $here/setup.tcl]]
set gate_wrapper {}
source $setup

set out [from_environment OUT out/dc/$core]
