"""Follows every link of the contract whose two ends the caller may use, and needs a 2xx at each end.

The stateful phase chooses its steps at random, and so misses links. This takes each in turn, with the
operations' examples. Schemathesis evaluates the link and checks both answers. Usage: links.py CONTRACT
"""

import itertools
import os
import sys
import time

import schemathesis
from schemathesis.generation.stateful.state_machine import StepOutput
from schemathesis.specs.openapi.checks import ignored_auth
from schemathesis.specs.openapi.stateful import collect_transitions

import hooks
from schemas import resolved

schema = schemathesis.openapi.from_path(sys.argv[1])
numbers = itertools.count()


def example_bodies(operation):
    if "requestBody" not in operation.definition.raw:
        return [{}]
    examples = operation.definition.raw["requestBody"]["content"]["application/json"]["examples"]
    return [{"body": dict(example["value"])} for example in resolved(examples, schema.raw_schema).values()]


def send(operation, body, parameters):
    """Without `parameters` it is a link's source, and takes its ids from a fixture."""
    unique = f"link{os.getpid()}-{next(numbers)}"
    ids = {one.name: unique for one in operation.path_parameters}
    case = operation.Case(**{"path_parameters": ids, **body, **(parameters or {})})
    if hooks.callers:
        case.headers["Authorization"] = hooks.callers[-1]
    if parameters is None:
        hooks.fixtures.clear()
        hooks.use_fixture(case, {})
    elif authorization := parameters["headers"].get("Authorization"):
        case.headers["Authorization"] = authorization
    if body:
        unique_fields = {"usuarioCorreo": f"{unique}@example.com", "usuarioLogin": unique, "codigoEmpleado": unique}
        if operation.path.startswith(("/api/departments", "/api/license-types", "/api/paper-types", "/api/jobs")):
            unique_fields["nombre"] = unique
        case.body = {name: unique_fields.get(name, value) for name, value in case.body.items()}
    response = case.call(base_url=hooks.API)
    # That check would take the token for a made-up one. The main run makes it for every operation.
    case.validate_response(response, excluded_checks=[ignored_auth])
    return StepOutput(response, case)


def succeed(operation, parameters=None, bodies=()):
    """Tries each example, since a caller may be refused some. An import answers 409 until its preview is ready."""
    for _ in range(100):
        for body in [*example_bodies(operation), *bodies]:
            output = send(operation, body, parameters)
            if output.response.status_code < 300:
                return output
        if output.response.status_code != 409 or not operation.path.startswith("/api/imports"):
            break
        time.sleep(0.2)
    raise AssertionError(f"{operation.label} answered {output.response.status_code}: {output.response.text}")


def follow(link):
    source = succeed(link.source)
    assert str(source.response.status_code) == link.status_code, f"Its source answered {source.response.status_code}"
    extracted = link.extract(source).parameters
    parameters = {place: {name: one.value.ok() for name, one in values.items()} for place, values in extracted.items()}
    headers = {"Authorization": source.case.headers.get("Authorization")}
    # What was just added can be replaced by itself, where an example might clash with another.
    itself = [{"body": source.case.body}] if link.target.method.upper() == "PUT" else []
    succeed(link.target, {**parameters, "headers": headers}, itself)


allowed = [
    operation
    for operation in (result.ok() for result in schema.get_all_operations())
    if operation.definition.raw["operationId"] in hooks.ALLOWED
]
for transitions in collect_transitions(allowed).operations.values():
    for link in transitions.outgoing:
        ends = [end.definition.raw["operationId"] for end in (link.source, link.target)]
        try:
            follow(link)
            hooks.record("followed:", *ends)
        except (Exception, BaseExceptionGroup) as error:
            print(link.full_name, error, *getattr(error, "exceptions", []), sep="\n  ")
