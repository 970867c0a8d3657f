"""Everything that can be listed under `draw`, by the name that authors use."""

from generator.figures.parts import bar, loads, members, notes, plot, shapes, springs, stress
from generator.figures.parts.beam import BeamPart
from generator.figures.parts.section import Section
from generator.figures.parts.truss import Truss
from generator.figures.spec import Part

PARTS: dict[str, type[Part]] = {
    "line": shapes.Line,
    "polygon": shapes.Polygon,
    "rect": shapes.Rect,
    "circle": shapes.Circle,
    "arc": shapes.Arc,
    "ellipse": shapes.Ellipse,
    "outline": shapes.Outline,
    "curve": shapes.Curve,
    "force": loads.Force,
    "moment": loads.Moment,
    "torque": loads.Torque,
    "distributed": loads.Distributed,
    "pressure": loads.Pressure,
    "ground": loads.Ground,
    "pin": loads.Pin,
    "roller": loads.Roller,
    "fixed": loads.Fixed,
    "point": notes.Dot,
    "text": notes.Text,
    "note": notes.Note,
    "dimension": notes.Dimension,
    "diameter": notes.Diameter,
    "radius": notes.Radius,
    "angle": notes.Angle,
    "axes": notes.Axes,
    "spring": springs.Spring,
    "helix": springs.Helix,
    "leaf": springs.Leaf,
    "bar": bar.Bar,
    "sleeve": bar.Sleeve,
    "beam": BeamPart,
    "section": Section,
    "truss": Truss,
    "element": stress.Element,
    "mohr": stress.Mohr,
    "block": stress.Block,
    "column": members.Column,
    "rings": members.Rings,
    "vessel": members.Vessel,
    "plot": plot.Plot,
}
