"""Helps Schemathesis past the guards, and records what it reached."""

import itertools
import os
import re

import requests
import schemathesis
from hypothesis import strategies as st

from exceptions import CONTROL, KEY, is_documented

API, FIXTURES, CALLER = (os.environ[name] for name in ("API_URL", "FIXTURES_URL", "CALLER"))
EXAMPLE_LINK = "the-value-after-token-in-the-link"
UNIQUE_FIELDS = ("usuarioLogin", "usuarioCorreo")


def get(url):
    response = requests.get(url, timeout=60)
    response.raise_for_status()
    return response


def role_of(header):
    """None once the token has ended."""
    return (
        requests.get(f"{API}/api/me", headers={"Authorization": header}, timeout=60)
        .json()
        .get("usuario_rol_id")
    )


def new_caller():
    return f"Bearer {get(f'{FIXTURES}/{CALLER}').text}"


# The newest is the one that works.
callers = [] if CALLER == "anonymous" else [new_caller()]

if callers:
    ROLE = role_of(callers[0])

    @schemathesis.auth(refresh_interval=None, retry_on=[])
    class Bearer:
        def get(self, case, context):
            return callers[-1]

        def set(self, case, data, context):
            case.headers["Authorization"] = data


days = st.dates().map(str) | st.datetimes().map(lambda moment: f"{moment.isoformat()}-06:00")
schemathesis.openapi.format("calendar-day", days)


@schemathesis.hook
def before_load_schema(context, raw_schema):
    """Spells x-catalog as an enum, so that ids inside a catalog must pass and those outside must not."""
    catalogs = get(f"{API}/api/catalogs").json()

    def visit(node):
        if "x-catalog" in node:
            node["enum"] = [row["id"] for row in catalogs[node["x-catalog"]]] + [None] * (
                "null" in node["type"]
            )
        for child in node.values():
            if isinstance(child, dict):
                visit(child)

    visit(raw_schema["components"]["schemas"])


calls = itertools.count()
taken = set()


def helped(name, value, count):
    if not isinstance(value, str):
        return value
    if name in UNIQUE_FIELDS and value in taken:
        return f"taken{count}@example.com"
    return re.sub(CONTROL, "ñ", value)


@schemathesis.hook
def before_call(context, case, kwargs):
    # A case may have been generated before its token ended.
    if case.headers.get("Authorization") in callers[:-1]:
        case.headers["Authorization"] = callers[-1]
    if not isinstance(case.body, dict):
        return
    # Left alone, nearly every body is refused for a control character, or a login or key that is taken.
    # So one in four is sent as it was generated, and the rest are helped.
    if (count := next(calls)) % 4:
        case.body = {name: helped(name, value, count) for name, value in case.body.items()}
        if case.headers.get(KEY) in taken:
            case.headers[KEY] = f"key{count}"
    if case.body.get("token") == EXAMPLE_LINK:
        case.body = {**case.body, "token": get(f"{FIXTURES}/{id_of(case)}").text}


@schemathesis.hook
def after_call(context, case, response):
    if case.method.upper() != case.operation.method.upper():
        return
    with open(os.environ["ANSWERS_FILE"], "a") as answers:
        print(id_of(case), response.status_code, file=answers)
    if id_of(case) == "registerUser" and response.status_code in (201, 409):
        taken.update(filter(None, [case.headers.get(KEY), *map(case.body.get, UNIQUE_FIELDS)]))
    # Any write may have ended the token or changed its role. Asking needs no list of those that do.
    if (
        callers
        and case.method.upper() != "GET"
        and response.status_code < 300
        and role_of(callers[-1]) != ROLE
    ):
        callers.append(new_caller())


@schemathesis.hook
def filter_failure(context, failure, case, response):
    return not is_documented(failure, case, response)


def id_of(case):
    return case.operation.definition.raw["operationId"]
