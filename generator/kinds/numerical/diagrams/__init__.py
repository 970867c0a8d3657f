"""The parts that ask for a beam's shear force and bending moment diagrams."""
