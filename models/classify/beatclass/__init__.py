"""The FPGA beat classifier of Sá et al., with features that carry over to new patients."""
