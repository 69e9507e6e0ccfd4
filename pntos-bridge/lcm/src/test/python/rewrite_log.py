"""Reads a log with LCM's and ASPN's own packages, prints what each message holds, and writes it again.

The copy gains an error model and an integrity value wherever the type has room for them.
"""

import sys

import aspn23_lcm
import lcm

source, copy = lcm.EventLog(sys.argv[1]), lcm.EventLog(sys.argv[2], "w")
for event in source:
    message = getattr(aspn23_lcm, event.channel).decode(event.data)
    assert message.encode() == event.data
    nested = ("header", "time_of_validity", "integrity", "error_model", "icd_", "num_")
    fields = [f"{name}={getattr(message, name)}" for name in message.__slots__ if not name.startswith(nested)]
    print(event.timestamp, message.header.sequence_id, message.time_of_validity.elapsed_nsec, *fields)
    message.integrity, message.num_integrity = [aspn23_lcm.type_integrity()], 1
    if hasattr(message, "error_model"):
        message.error_model_params, message.num_error_model_params = [1.0, 2.0], 2
    copy.write_event(event.timestamp, event.channel, message.encode())
copy.close()
