name: cardiocore-tools
channels:
  - conda-forge
  - nodefaults
dependencies:
  - verilator=5.052
  - iverilog=13_0
  - yosys=0.69
