"""Sets what a request sent beside the schemas that the contract has for it."""

import re
from datetime import date
from urllib.parse import parse_qs, urlsplit

import jsonschema_rs


def resolved(node, root):
    if isinstance(node, list):
        return [resolved(item, root) for item in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        _, section, name = node["$ref"].rsplit("/", 2)
        return resolved(root["components"][section][name], root)
    # The validator applies formats to text alone.
    bounds = {"minimum": -(2**31), "maximum": 2**31 - 1} if node.get("format") == "int32" else {}
    return bounds | {key: resolved(value, root) for key, value in node.items()}


def is_day(text):
    try:
        date.fromisoformat(text[:10])
    except ValueError:
        return False
    return len(text) == 10 or text[10] in "Tt "


def is_valid(schema, value):
    formats = {"calendar-day": is_day}
    return jsonschema_rs.Draft202012Validator(schema, validate_formats=True, formats=formats).is_valid(value)


def parts_of(schema, value):
    """The schema, its allOf, and its `then` if that applies to `value`."""
    nested = list(schema.get("allOf", []))
    if "if" in schema and is_valid(schema["if"], value):
        nested.append(schema["then"])
    return [schema, *(part for child in nested for part in parts_of(child, value))]


def from_text(schema, text):
    """A parameter's value as its schema types it."""
    if schema.get("type") == "array":
        return [from_text(schema["items"], item) for item in text.split(",")] if text else text
    if schema.get("type") == "integer" and re.fullmatch(r"-?[0-9]+", text):
        return int(text)
    if schema.get("type") == "boolean" and text.lower() in ("true", "false"):
        return text.lower() == "true"
    return text


class Part:
    """A request's body, or its parameters together: an object's schema, and the value that was sent."""

    def __init__(self, schema, value):
        self.schema, self.value = schema, value
        self.sent = value if isinstance(value, dict) else {}
        parts = parts_of(schema, value)
        self.fields = {name: field for part in parts for name, field in part.get("properties", {}).items()}
        self.required = {name for part in parts for name in part.get("required", [])}

    def is_valid_without(self, names):
        value = {name: item for name, item in self.sent.items() if name not in names}
        return is_valid(self.schema, value if isinstance(self.value, dict) else self.value)


def request_parts(case, request):
    operation = case.operation.definition.raw
    root = case.operation.schema.raw_schema
    # From the URL as it was written, in which an empty object has become a blank.
    query = parse_qs(urlsplit(request.url).query, keep_blank_values=True)
    texts = {
        "query": {name: ",".join(values) for name, values in query.items()},
        "path": {name: str(value) for name, value in case.path_parameters.items()},
        "header": request.headers,
    }
    parameters = resolved(operation.get("parameters", []), root)
    schema = {
        "properties": {one["name"]: one["schema"] for one in parameters},
        "required": [one["name"] for one in parameters if one.get("required")],
    }
    values = {
        one["name"]: from_text(one["schema"], texts[one["in"]][one["name"]])
        for one in parameters
        if one["name"] in texts[one["in"]]
    }
    parts = [Part(schema, values)]
    if "requestBody" in operation:
        body = resolved(operation["requestBody"]["content"]["application/json"]["schema"], root)
        parts.append(Part(body, case.body if isinstance(case.body, (dict, list, str, int, float)) else None))
    return parts
