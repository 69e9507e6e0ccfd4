"""Prints each solution of a log as LCM's and ASPN's own packages read it."""

import sys

import lcm
from aspn23_lcm import measurement_position_velocity_attitude

for event in lcm.EventLog(sys.argv[1]):
    solution = measurement_position_velocity_attitude.decode(event.data)
    print(event.channel, solution.time_of_validity.elapsed_nsec, solution.p1, solution.num_meas)
