"""What a release offered to programs, and each name that it wrote into its data, is still there."""

import copy
import inspect
import pkgutil
import shutil

import pytest
import yaml
from django.apps import apps
from django.template.loader import get_template
from openpyxl import Workbook

from tests.released import interface
from tests.support.installation import ROOT


def test_routes_are_kept(release):
    assert set(release.names["routes"]) - set(interface.routes()) == set()


def test_commands_and_flags_are_kept(release):
    released, today = set(release.names["command_line"]), set(interface.command_line())
    assert released - today == set()

    commands = {line for line in released if " " not in line}
    added = {line.removesuffix(" VALUE") for line in today - released if line.split()[0] in commands}
    new_arguments = {line for line in added if len(line.split()) == (3 if " argument " in line else 2)}
    assert {line for line in new_arguments if f"{line} is optional" not in today} == set()


def test_the_library_takes_the_same_calls(release):
    faults = []
    for name, released in release.names["library"].items():
        value = pkgutil.resolve_name(name)
        if released["parameters"] is not None:
            faults += [f"{name}: {fault}" for fault in calls_refused(released["parameters"].split(), value)]
        if released["members"]:
            faults += [f"{name} lacks {lost}" for lost in {*released["members"].split()} - {*interface.members(value)}]
    assert faults == []


def calls_refused(released, function):
    """Tries the fullest and the shortest call, each by position and by keyword."""
    signature = inspect.signature(function)
    for spelt in released, [each for each in released if not each.endswith("=")]:
        names = [each.rstrip("=") for each in spelt if each != "*"]
        for by_position in 0, [*spelt, "*"].index("*"):
            try:
                bound = signature.bind(*names[:by_position], **{name: name for name in names[by_position:]})
            except TypeError as error:
                yield str(error)
            else:
                yield from (f"{name} has moved" for name in names[:by_position] if bound.arguments.get(name) != name)


@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_the_examples_of_the_manual_run(release, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    listing = Workbook()
    for row in ["Engine code", "Net power [kW]"], ["EX-1", 90]:
        listing.active.append(row)
    listing.save(tmp_path / "family.xlsx")
    monkeypatch.chdir(tmp_path)

    defined = {}
    for number, code in enumerate(release.names["examples"]):
        # In a file, because a formula reads its own source.
        (path := tmp_path / f"example_{number}.py").write_text(code, encoding="utf-8")
        exec(compile(code, path, "exec"), defined)

    assert defined["result"].verdict == "pass"
    assert defined["R96_90"].name == "R96/90"
    assert "'code': 'EX-1'" in capsys.readouterr().out


def test_labels_and_columns_in_the_audit_chain_are_kept(release):
    models = {model._meta.label_lower: model for model in apps.get_models()}
    assert set(release.names["models"]) - set(models) == set()
    for label, columns in release.names["evidence"].items():
        assert set(columns.split()) <= {field.attname for field in models[label]._meta.concrete_fields}, label


def test_released_migrations_are_unchanged(release):
    today = interface.migration_hashes()
    assert [name for name, sha256 in release.names["migrations"].items() if today.get(name) != sha256] == []


def test_templates_named_in_snapshots_are_kept(release):
    assert all(map(get_template, release.names["templates"]))


def test_the_api_keeps_its_operations_and_fields(release):
    """CI checks that the committed file describes the code."""
    today = yaml.load((ROOT / "docs" / "openapi.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    assert list(ApiComparison(release.openapi, today).breaks()) == []


def test_the_comparison_sees_each_kind_of_break(release):
    changed = copy.deepcopy(release.openapi)
    del changed["paths"]["/api/v1/me/"]
    schemas = changed["components"]["schemas"]
    del schemas["CopCheck"]["properties"]["outcome"]
    schemas["CopCheck"]["properties"]["number"]["type"] = "boolean"
    schemas["EnlargeRequest"]["required"].append("novelty")

    found = "\n".join(ApiComparison(release.openapi, changed).breaks())

    for fault in "/me/ get is gone", "outcome is gone", "number is no longer", "novelty is now required":
        assert fault in found


class ApiComparison:
    """Compares two OpenAPI descriptions by their structure, so that a schema may be renamed."""

    def __init__(self, released, today):
        self.released, self.today = released, today

    def breaks(self):
        for path, operations in self.released["paths"].items():
            for method, old in operations.items():
                if new := self.today["paths"].get(path, {}).get(method):
                    yield from self.of_operation(f"{path} {method}", old, new)
                else:
                    yield f"{path} {method} is gone"

    def of_operation(self, where, old, new):
        if old["operationId"] != new["operationId"]:
            yield f"{where} is no longer {old['operationId']}"
        old_parts, new_parts = parts_of(old), parts_of(new)
        for name, schema in old_parts.items():
            yield from self.of_schema(f"{where} {name}", schema, new_parts.get(name), name.startswith("request"))

    def of_schema(self, where, old, new, is_request):
        if new is None:
            yield f"{where} is gone"
            return
        new_shapes = list(shapes_of(new, self.today))
        for shape in shapes_of(old, self.released):
            # One of today's alternatives must do all that the released one did.
            alike = [each for each in new_shapes if each.get("type") in (shape.get("type"), None)]
            outcomes = (self.of_shape(where, shape, each, is_request) for each in alike)
            yield from min(outcomes, key=len, default=[f"{where} is no longer of type {shape.get('type')}"])

    def of_shape(self, where, old, new, is_request):
        faults = []
        if "enum" in old and "enum" in new:
            faults += [f"{where} lacks {value}" for value in old["enum"] if value not in new["enum"]]
        if is_request:
            added = set(new.get("required", ())) - set(old.get("required", ()))
            faults += [f"{where}.{name} is now required" for name in added]
        for name, inner in old.get("properties", {}).items():
            faults += self.of_schema(f"{where}.{name}", inner, new.get("properties", {}).get(name), is_request)
        for key in "items", "additionalProperties":
            if isinstance(old.get(key), dict) and isinstance(new.get(key), dict):
                faults += self.of_schema(f"{where}[]", old[key], new[key], is_request)
        return faults


def parts_of(operation):
    """The schemas of an operation's parameters, bodies and successful answers, by name."""
    listed = operation.get("parameters", ())
    parameters = {
        "properties": {each["name"]: each["schema"] for each in listed},
        "required": [each["name"] for each in listed if each.get("required")],
    }
    parts = {"request parameters": parameters}
    answers = {status: answer for status, answer in operation["responses"].items() if status < "400"}
    for name, message in {"request": operation.get("requestBody", {}), **answers}.items():
        parts |= {name: {}} | {f"{name} {kind}": body["schema"] for kind, body in message.get("content", {}).items()}
    return parts


def shapes_of(schema, description):
    """The alternatives that a schema allows, with references followed."""
    if "$ref" in schema:
        yield from shapes_of(description["components"]["schemas"][schema["$ref"].rpartition("/")[2]], description)
    elif alternatives := schema.get("oneOf") or schema.get("anyOf") or schema.get("allOf"):
        for each in alternatives:
            yield from shapes_of(each, description)
    else:
        yield schema
