"""Turns a template's text into a template of the right kind."""

from functools import lru_cache
from importlib import import_module

from generator.problem import Template
from generator.templates.header import AnyHeader
from generator.templates.language import english_in
from generator.templates.own_units import spell_out_units
from generator.templates.source import Source

# Imported on demand, so that one kind does not pay for the others' libraries.
_CLASSES = {
    "numerical": ("generator.kinds.numerical.template", "NumericalTemplate"),
    "composed": ("generator.kinds.composers.template", "ComposedTemplate"),
    "formula": ("generator.kinds.formulas.template", "FormulaTemplate"),
    "concept": ("generator.kinds.concepts.template", "ConceptTemplate"),
}


def build_template(source: Source) -> Template:
    """Checks a source and makes its template. Raises TemplateError at the first fault."""
    spell_out_units(source)
    kind = source.data.get("kind", "numerical")
    if kind not in ("numerical", "formula", "concept"):
        raise source.error(("kind",), "must be numerical, formula or concept")
    module, name = _CLASSES["composed" if "compose" in source.data else kind]
    template: Template = getattr(import_module(module), name)(source)
    if "language" in source.data:
        for place, cause in english_in(source, source.validate(AnyHeader)):
            raise source.error(place, cause)
    return template


@lru_cache(maxsize=600)
def load_template(text: str, file: str = "template") -> Template:
    """The template with this text. The latest are remembered."""
    return build_template(Source(text, file))
