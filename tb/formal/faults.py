"""One-line faults in the RTL, at least one for each job, which the job's proof must refute."""

from dataclasses import dataclass

from cardiocore.tb.formal.sby import Workspace


@dataclass(frozen=True)
class Fault:
    name: str
    job: str
    task: str
    # Relative to rtl/.
    source: str
    right: str
    wrong: str

    def seed(self, workspace: Workspace) -> None:
        path = workspace.rtl / self.source
        text = path.read_text(encoding="utf-8")
        if text.count(self.right) != 1:
            raise ValueError(f"{self.source} must hold `{self.right}` once; update faults.py")
        path.write_text(text.replace(self.right, self.wrong), encoding="utf-8")


# fmt: off
FAULTS = (
    Fault("writes_when_full", "fifo", "depth2", "common/ecg_fifo.v",
          "!full && !read", "!read"),
    Fault("reads_at_the_write_pointer", "fifo", "depth16", "common/ecg_fifo.v",
          "read ? read_count[", "read ? write_count["),
    Fault("forgets_its_words_too_soon", "async_fifo", "prove", "common/ecg_async_fifo.v",
          "if (resetting && m_rst_seen) write_gray", "if (resetting) write_gray"),
    Fault("serves_a_sink_twice", "fork", "prove", "common/ecg_fork.v",
          ": taken | m_axis_tready", ": m_axis_tready"),
    Fault("fixed_priority", "arbiter", "prove", "common/ecg_arbiter.v",
          "|after_owner ? after_owner : s_axis_tvalid", "s_axis_tvalid"),
    Fault("switches_in_mid_message", "message_switch", "prove", "soc/ecg_message_switch.v",
          "s_axis_tvalid && !settled", "s_axis_tvalid"),
    Fault("ends_a_byte_early", "word_message", "prove", "soc/ecg_word_message.v",
          "part == HIGH && s_axis_tlast", "part != HEAD && s_axis_tlast"),
    Fault("word_follows_the_count", "soc_status", "prove", "soc/ecg_soc_status.v",
          "if (load) m_axis_tdata", "m_axis_tdata"),
    Fault("reads_over_a_waiting_sample", "soc_input", "prove", "soc/ecg_soc_input.v",
          "!m_axis_tvalid && !write", "!write"),
    Fault("holds_back_mid_message", "soc_outbox", "prove", "soc/ecg_soc_outbox.v",
          "end_waits = at_type[CODER] && ", "end_waits = "),
    Fault("closes_over_a_message", "sample_packer", "prove", "link/ecg_sample_packer_engine.v",
          "!closing || state == IDLE", "1'b1"),
    Fault("ignores_a_stall", "link", "prove", "link/ecg_link.v",
          ".m_axis_tready(tx_tready)", ".m_axis_tready(1'b1)"),
    Fault("slow_rates_lose_their_top_bit", "uart", "every_rate", "link/ecg_uart_tx.v",
          "bit_over ? clocks_per_bit :", "bit_over ? clocks_per_bit[14:0] :"),
    Fault("odd_parity_sent_as_even", "uart", "ports", "link/ecg_uart_tx.v",
          "^s_axis_tdata ^ parity_odd", "^s_axis_tdata"),
    Fault("receives_the_top_bit_first", "uart", "ports", "link/ecg_uart_rx.v",
          "{level, data[7:1]}", "{data[6:0], level}"),
    Fault("wrong_polynomial", "crc32", "prove", "common/ecg_crc32.v",
          "32'hEDB88320", "32'hEDB88321"),
    Fault("escape_is_not_escaped", "packet_tx", "prove", "link/ecg_packet_tx.v",
          "(plain == FLAG || plain == ESCAPE)", "plain == FLAG"),
    Fault("ignores_the_crc", "packet_rx_verdicts", "bounded", "link/ecg_packet_rx.v",
          "!escaped && intact", "!escaped"),
    Fault("misses_a_lone_escape", "packet_rx_verdicts", "prove", "link/ecg_packet_rx.v",
          "(count != 9'd0 || escaped)", "count != 9'd0"),
    Fault("stores_the_wrong_length", "packet_rx_messages", "prove", "link/ecg_packet_rx.v",
          "count[7:0] - OVERHEAD[7:0]", "count[7:0] - 8'd6"),
    Fault("opening_flag_counts_as_damage", "packet_round_trip", "prove", "link/ecg_packet_rx.v",
          "!whole && (count != 9'd0 || escaped)", "!whole"),
    Fault("withdraws_a_word", "core_gate", "prove", "analyse/ecg_gate_engine.v",
          "sent = m_axis_tvalid && m_axis_tready", "sent = m_axis_tvalid"),
)
# fmt: on
