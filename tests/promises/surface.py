"""The public surface as a set of facts, one a line. A release may add facts, but never lose one."""

import argparse
import inspect
from dataclasses import fields, is_dataclass

import loadcase
from api.app import create_app
from generator.setting import Setting
from grader.policy import Policy
from grader.reasons import Reason
from grader.verdict import Status
from loadcase.cli import build_parser

PROBLEM = "id title kind seed statement given parts answers solution figure hints max_score"
TEMPLATE = "id topic title kind level marks minutes"
NEEDS = "needs: "
"""Marks what a caller must supply. A new one of these, on something that was there before, is a break."""


def python_facts():
    for name in loadcase.__all__:
        yield f"loadcase.{name}"
        member = getattr(loadcase, name)
        for place, parameter in enumerate(inspect.signature(member).parameters.values() if name.islower() else ()):
            if parameter.kind is parameter.VAR_KEYWORD:
                continue
            position = f" at {place}" * (parameter.kind is not parameter.KEYWORD_ONLY)
            yield f"loadcase.{name} takes {parameter.name}{position}"
            if parameter.default is parameter.empty:
                yield f"{NEEDS}loadcase.{name} -> {parameter.name}"
    yield from (f"loadcase.generate takes {name}" for name in Setting.model_fields)
    yield from (f"loadcase.grade takes {name}" for name in Policy.model_fields)
    problem = loadcase.generate("axial.uniform-rod", 1)
    result = loadcase.grade(problem, {})
    returned = {
        "template": (problem.template, TEMPLATE),
        "problem": (problem, PROBLEM),
        "value": (problem.given["P"], ""),
        "part": (problem.parts["sigma"], ""),
        "step": (problem.solution[0], ""),
        "result": (result, "score max_score"),
        "part result": (result.parts["sigma"], ""),
        "verdict": (loadcase.compare("1 m", "1 m"), ""),
    }
    for label, (value, documented) in returned.items():
        names = documented.split() + [field.name for field in (fields(value) if is_dataclass(value) else ())]
        yield from (f"{label} has {name}" for name in names if hasattr(value, name))
    yield from (f"status {status}" for status in Status)
    yield from (f"reason {reason}" for reason in Reason)


def command_facts(parser=None, command="loadcase"):
    yield command
    for action in (parser or build_parser())._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, child in action.choices.items():
                yield from command_facts(child, f"{command} {name}")
            continue
        for flag in action.option_strings or [action.dest.upper()]:
            yield f"{command} takes {flag}"
            yield from (f"{command} takes {flag} {choice}" for choice in action.choices or ())
            if action.required and action.nargs != "*":
                yield f"{NEEDS}{command} -> {flag}"


def http_facts():
    description = create_app(None).openapi()
    schemas = description["components"]["schemas"]

    def shape(schema, place, sent, seen=()):
        if name := schema.get("$ref", "").rpartition("/")[2]:
            yield from () if name in seen else shape(schemas[name], place, sent, (*seen, name))
            return
        kinds = [schema["type"]] if "type" in schema else []
        yield from (f"{place}: {kind}" for kind in (*kinds, *schema.get("enum", ())))
        yield from (f"{NEEDS}{place}: object -> {name}" for name in schema.get("required", ()) if sent)
        for name, inner in schema.get("properties", {}).items():
            yield from shape(inner, f"{place}.{name}", sent, seen)
        for inner in (schema.get("items"), schema.get("additionalProperties")):
            yield from shape(inner, f"{place}[]", sent, seen) if isinstance(inner, dict) else ()
        for inner in schema.get("anyOf", ()):
            yield from shape(inner, place, sent, seen) if inner.get("type") != "null" else ()

    for path, operations in description["paths"].items():
        for method, operation in operations.items():
            yield (route := f"{method.upper()} {path}")
            for parameter in operation.get("parameters", ()):
                yield from shape(parameter["schema"], f"{route} {parameter['in']} {parameter['name']}", True)
                if parameter.get("required"):
                    yield f"{NEEDS}{route} -> {parameter['name']}"
            bodies = {code: reply for code, reply in operation["responses"].items() if code.startswith("2")}
            for label, body in {"body": operation.get("requestBody", {}), **bodies}.items():
                for content in body.get("content", {}).values():
                    yield from shape(content.get("schema", {}), f"{route} {label}", label == "body")


def facts():
    return {*python_facts(), *command_facts(), *http_facts()}


def breaks(released, now):
    lost = {fact for fact in released - now if not fact.startswith(NEEDS)}
    needs = {fact for fact in now - released if fact.startswith(NEEDS)}
    return sorted(lost | {fact for fact in needs if fact.removeprefix(NEEDS).partition(" -> ")[0] in released})
