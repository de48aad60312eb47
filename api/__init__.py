"""ECG silicon cores in Verilog, and a bench that scores them on real records."""

__version__ = "0.1.0"
