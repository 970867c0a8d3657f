"""Everything that can be listed under `draw`, by the name that authors use."""

from importlib import import_module

from generator.figures.part import Part

PARTS: dict[str, str] = {
    "line": "shapes.Line",
    "polygon": "shapes.Polygon",
    "rect": "shapes.Rect",
    "circle": "shapes.Circle",
    "arc": "shapes.Arc",
    "ellipse": "shapes.Ellipse",
    "outline": "shapes.Outline",
    "curve": "shapes.Curve",
    "force": "loads.Force",
    "moment": "loads.Moment",
    "torque": "loads.Torque",
    "distributed": "loads.Distributed",
    "pressure": "loads.Pressure",
    "ground": "loads.Ground",
    "pin": "loads.Pin",
    "roller": "loads.Roller",
    "fixed": "loads.Fixed",
    "point": "notes.Dot",
    "text": "notes.Text",
    "picture": "picture.Picture",
    "note": "notes.Note",
    "dimension": "notes.Dimension",
    "diameter": "notes.Diameter",
    "radius": "notes.Radius",
    "angle": "notes.Angle",
    "axes": "notes.Axes",
    "spring": "springs.Spring",
    "helix": "springs.Helix",
    "nest": "springs.Nest",
    "leaf": "springs.Leaf",
    "bar": "bar.Bar",
    "sleeve": "sleeve.Sleeve",
    "twisted": "twisted.Twisted",
    "diagram": "diagram.Diagram",
    "beam": "beam.part.BeamPart",
    "section": "section.Section",
    "truss": "truss.Truss",
    "body": "free_body.Body",
    "vectors": "free_body.Vectors",
    "drop": "drop.Drop",
    "element": "stress.Element",
    "wedge": "stress.Wedge",
    "mohr": "mohr.Mohr",
    "mohr3": "mohr.ThreeCircles",
    "block": "stress.Block",
    "column": "members.Column",
    "rings": "members.Rings",
    "vessel": "members.Vessel",
    "cylinder": "cylinder.Cylinder",
    "hook": "hook.Hook",
    "bolt": "machine.fasteners.Bolt",
    "bolt_circle": "machine.fasteners.BoltCircle",
    "link": "machine.fasteners.Link",
    "lap": "machine.joints.Lap",
    "clevis": "machine.joints.Clevis",
    "gear": "machine.wheels.Gear",
    "pulley": "machine.wheels.Pulley",
    "space": "space.part.Space",
    "cut": "internal.cuts.Cut",
    "cutting_plane": "internal.cuts.CuttingPlane",
    "rosette": "internal.gauges.Rosette",
    "plot": "plot.Plot",
}


def part_named(name: str) -> type[Part]:
    """The class of the part that authors call by this name. It is imported on first use, to start faster."""
    module, _, title = PARTS[name].rpartition(".")
    part: type[Part] = getattr(import_module(f"{__name__}.{module}"), title)
    return part
