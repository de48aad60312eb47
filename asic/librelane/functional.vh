// IHP's SRAM models need this before Yosys can read them. Yosys.Resynthesis takes no
// VERILOG_DEFINES, so each macro lists this file as its first view.
`ifndef FUNCTIONAL
`define FUNCTIONAL
`endif
