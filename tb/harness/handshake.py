"""Says which rule an output port broke, from the fault file of hdl/bench_log.v."""

from cardiocore.models.streams import Port, SerialPin, Stream, signed


def _fields(port: Port, bits: str) -> dict[str, str]:
    """Each signal's value: a number, or its bits if any is X or Z."""
    valid, last, ids, data = bits[0], bits[1], bits[2:10], bits[10:]
    if isinstance(port, SerialPin):
        return {port.name: valid}
    if not isinstance(port, Stream):
        return {"valid": valid, "the sample": data.lstrip("0") or "0"}
    fields = {"tvalid": valid, "tdata": data[-port.bits :], "tid": ids[8 - port.id_bits :]}
    fields["tlast"] = last
    for name, digits in fields.items():
        if digits.isdigit():
            value, is_signed = int(digits, 2), name == "tdata" and port.signed
            fields[name] = str(signed(value, port.bits) if is_signed else value)
    return fields


def broken_rule(port: Port, fault: str) -> tuple[str, str, int, str]:
    """The port's name, the rule, the cycle and the values."""
    cycle, *words = fault.split()
    was, now = (_fields(port, bits) for bits in words)
    stalled = was.get("tvalid") == "1"
    if stalled and now["tvalid"] == "0":
        rule, values = "dropped tvalid before tready", f"tdata {was['tdata']} was never taken"
    elif unknown := [name for name, value in now.items() if {"x", "z"} & {*value.lower()}]:
        rule, values = "drove X", f"{unknown[0]} is {now[unknown[0]]}"
    else:
        changed = [name for name in now if now[name] != was[name]]
        rule = f"changed {' and '.join(changed)} while stalled"
        values = "; ".join(f"{name} was {was[name]} before, and is {now[name]}" for name in changed)
    return port.name, rule, int(cycle), values
