"""Helps Schemathesis past the guards, and records what it reached."""

import itertools
import os
from collections import Counter

import requests
import schemathesis
from hypothesis import strategies as st

from exceptions import KEY, documented_rule

API, FIXTURES, CALLER = (os.environ[name] for name in ("API_URL", "FIXTURES_URL", "CALLER"))
ALLOWED = os.environ["ALLOWED"].split()
UNIQUE_FIELDS = ("usuarioLogin", "usuarioCorreo")
http = requests.Session()


def get(url):
    response = http.get(url, timeout=60)
    response.raise_for_status()
    return response.json()


def record(*words):
    with open(os.environ["ANSWERS_FILE"], "a") as answers:
        print(*words, file=answers)


def standing_of(header):
    """Changes once the token has ended, or its account may do more or less."""
    me = http.get(f"{API}/api/me", headers={"Authorization": header}, timeout=60).json()
    return me.get("usuario_rol_id"), me.get("departamentos_supervisados")


def new_caller():
    return f"Bearer {get(f'{FIXTURES}/caller')['token']}"


# The newest is the one that works.
callers = [] if CALLER == "anonymous" else [new_caller()]

if callers:
    STANDING = standing_of(callers[0])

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
    catalogs = get(f"{API}/api/catalogs")

    def visit(node):
        if "x-catalog" in node:
            node["enum"] = [row["id"] for row in catalogs[node["x-catalog"]]] + [None] * (
                "null" in node["type"]
            )
        for child in node.values():
            for item in child if isinstance(child, list) else [child]:
                if isinstance(item, dict):
                    visit(item)

    visit(raw_schema["components"]["schemas"])


calls = itertools.count()
taken = set()
fixtures = {}
successes = Counter()
added_licenses = {}


def is_positive(case):
    return case.meta is None or case.meta.generation.mode.is_positive


def use_fixture(case):
    name = id_of(case)
    if name not in fixtures:
        fixtures[name] = get(f"{FIXTURES}/{name}")
    fixture = fixtures[name]
    if "token" in fixture and case.headers.get("Authorization") in callers:
        case.headers["Authorization"] = f"Bearer {fixture['token']}"
    for parameter, value in fixture.get("path", {}).items():
        # A malformed id is there to be refused, so it stays.
        sent = case.path_parameters.get(parameter)
        if sent is not None and (is_positive(case) or (type(sent) is int and 0 < sent < 2**31)):
            case.path_parameters[parameter] = value
    if "body" in fixture and is_positive(case) and successes[name] < 5 and isinstance(case.body, dict):
        case.body = {**case.body, **fixture["body"]}


@schemathesis.hook
def before_call(context, case, kwargs):
    # A case may have been generated before its token ended.
    if case.headers.get("Authorization") in callers[:-1]:
        case.headers["Authorization"] = callers[-1]
    # Left alone, nearly every request names an id that is not there, or a login or key that is taken.
    # So one in four is sent as it was generated, and the rest are helped.
    if (count := next(calls)) % 4 == 0:
        return
    # The stateful phase has the contract's links for its ids.
    if id_of(case) in ALLOWED and not is_stateful(case):
        use_fixture(case)
    if isinstance(case.body, dict):
        for name in UNIQUE_FIELDS:
            if isinstance(case.body.get(name), str) and case.body[name] in taken:
                case.body = {**case.body, name: f"taken{count}@example.com"}
        if case.headers.get(KEY) in taken:
            case.headers[KEY] = f"key{count}"


def is_stateful(case):
    return case.meta is not None and "stateful" in case.meta.phase.name.value.lower()


@schemathesis.hook
def after_call(context, case, response):
    name, status = id_of(case), response.status_code
    if case.method.upper() != case.operation.method.upper():
        return record("other-method", status)
    record(name, status)
    if name in ("registerUser", "inviteUser") and status in (201, 409):
        taken.update(text for text in [case.headers.get(KEY), *map(case.body.get, UNIQUE_FIELDS)] if text)
    if case.method.upper() == "GET" or status >= 300:
        return
    successes[name] += 1
    if name == "addMyLicense":
        added_licenses[str(response.json()["licencia_id"])] = license_standing()
    fixtures.pop(name, None)
    # Any write may have ended the token or changed its role. Asking needs no list of those that do.
    if callers and standing_of(callers[-1]) != STANDING:
        callers.append(new_caller())


def license_standing():
    return len(callers), successes["deleteLicense"]


def is_lost(case):
    """Since the license was added the caller has changed, or `DELETE /api/me/license` has removed one."""
    return added_licenses.get(str(case.path_parameters["id"])) not in (None, license_standing())


@schemathesis.hook
def filter_failure(context, failure, case, response):
    if rule := documented_rule(failure, case, response, is_lost):
        record("let-pass:", rule)
    return not rule


def id_of(case):
    return case.operation.definition.raw["operationId"]
