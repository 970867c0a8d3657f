"""JSON Schemas of the files that lecturers write, with which an editor completes keys and marks mistakes."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema

from courses.assignments.assignments import NewAssignment
from generator.figures.parts import PARTS, part_named
from generator.figures.reading import Page, Repeat, Settings
from generator.kinds.composers.template import ComposedSpec
from generator.kinds.concepts.schema import ConceptFile
from generator.kinds.formulas.schema import FormulaFile
from generator.kinds.numerical.spec import NumericalSpec
from generator.papers.blueprint_file import BlueprintFile

_TEXT = ["string", "number"]


class _AsWritten(GenerateJsonSchema):
    """Allows the short forms that the models accept, such as one item in place of a list, or a number as text."""

    def generate_inner(self, schema: Any) -> JsonSchemaValue:
        made = super().generate_inner(schema)
        # A limit on the length of a list must not fall on the one text that stands for it.
        return {key: value for key, value in made.items() if key != "maxLength"} if "anyOf" in made else made

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": _TEXT}

    def function_plain_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": _TEXT}

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        if "json_schema_input_schema" in schema:
            return super().function_before_schema(schema)
        long_form = self.generate_inner(schema["schema"])
        if long_form.get("type") == "array" and "items" in long_form:
            item = {"anyOf": [long_form["items"], {"type": _TEXT}]}
            return {"anyOf": [long_form | {"items": item}, item, {"type": "object"}]}
        if "$ref" in long_form:
            return {"anyOf": [long_form, {"not": {"type": "object"}}]}
        # Without its type, the rest of an object's schema applies only to an object.
        return {key: value for key, value in long_form.items() if key != "type"}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_of(kind: str) -> JsonSchemaValue:
    """The schema of a `template`, a `blueprint` or an `assignment`."""
    if kind == "template":
        schema = _template_schema()
    else:
        model = BlueprintFile if kind == "blueprint" else NewAssignment
        schema = model.model_json_schema(schema_generator=_AsWritten)
    return {"$schema": _AsWritten.schema_dialect, **schema, "title": f"Loadcase {kind}"}


def _template_schema() -> JsonSchemaValue:
    parts = {name: part_named(name) for name in PARTS}
    models: list[type[BaseModel]] = [NumericalSpec, ComposedSpec, FormulaFile, ConceptFile, Page, Settings, Repeat]
    wanted = [*models, *parts.values()]
    found, whole = models_json_schema([(model, "validation") for model in wanted], schema_generator=_AsWritten)
    defined, refs = whole["$defs"], {model: found[model, "validation"] for model in wanted}

    def keys_of(model: type[BaseModel]) -> dict[str, Any]:
        keys: dict[str, Any] = defined[refs[model]["$ref"].rpartition("/")[2]]["properties"]
        return keys

    # A figure is read by hand and not by one model, so its schema is put together here.
    drawn = {"type": "array", "items": {"$ref": "#/$defs/panel"}}
    keys_of(Repeat)["draw"] = drawn
    panel = (
        keys_of(Settings) | {name: refs[part] for name, part in parts.items()} | {"repeat": refs[Repeat], "draw": drawn}
    )
    defined["panel"] = {"type": "object", "properties": panel, "additionalProperties": False}
    defined["figure"] = defined["panel"] | {"properties": panel | keys_of(Page) | {"panels": drawn}}
    figure = {"$ref": "#/$defs/figure"}
    for model in (NumericalSpec, FormulaFile):
        keys_of(model).update(figure=figure, solution_figures={"anyOf": [figure, {"type": "array", "items": figure}]})

    schema: JsonSchemaValue = {"if": {"required": ["compose"]}, "then": refs[ComposedSpec], "else": refs[NumericalSpec]}
    for kind, file in (("formula", FormulaFile), ("concept", ConceptFile)):
        is_kind = {"required": ["kind"], "properties": {"kind": {"const": kind}}}
        schema = {"if": is_kind, "then": refs[file], "else": schema}
    return {"type": "object", **schema, "$defs": defined}
