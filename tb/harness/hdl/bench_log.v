// A monitor's files: its transfers in FILE.out, and its first broken rule in FILE.fault. With the
// plusarg stamps, FILE.cycles has the cycle of each transfer.
module bench_log #(
    parameter FILE = "m_axis"
) ();
  integer transfers, cycles = 0, fault = 0;

  initial open;

  task open;
    begin
      transfers = $fopen({FILE, ".out"}, "w");
      if ($test$plusargs("stamps")) cycles = $fopen({FILE, ".cycles"}, "w");
    end
  endtask

  task reopen;
    begin
      $fclose(transfers);
      if (cycles != 0) $fclose(cycles);
      open;
    end
  endtask

  task put(input [63:0] transfer);
    begin
      $fwrite(transfers, "%h\n", transfer);
      if (cycles != 0) $fwrite(cycles, "%h\n", bench_top.cycle);
    end
  endtask

  // {valid, last, id, data} as it was on offer and stalled a cycle ago, and as it is now.
  task fail(input [57:0] stalled, input [57:0] offered);
    if (fault == 0) begin
      fault = $fopen({FILE, ".fault"}, "w");
      $fwrite(fault, "%0d %b %b\n", bench_top.cycle, stalled, offered);
      $fflush(fault);
    end
  endtask
endmodule
