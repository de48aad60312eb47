// Stands in for ecg_uart: it takes bytes when it likes, and delivers any bytes at any rate.
module ecg_uart #(
    parameter TX_DEPTH = 16,
    parameter RX_DEPTH = 16
) (
    input         clk,
    input         rst,
    input         rx,
    output        tx,
    input  [7:0]  s_axis_tdata,
    input         s_axis_tvalid,
    output        s_axis_tready,
    output [7:0]  m_axis_tdata,
    output        m_axis_tvalid,
    input         m_axis_tready,
    input         psel,
    input         penable,
    input         pwrite,
    input  [11:0] paddr,
    input  [15:0] pwdata,
    output [15:0] prdata,
    output        pready
);
  assign {tx, s_axis_tready, m_axis_tdata, m_axis_tvalid, prdata, pready} = $anyseq;
endmodule
