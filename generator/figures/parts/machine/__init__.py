"""Machine parts seen square on: fasteners, joints, gears and pulleys."""
