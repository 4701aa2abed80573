"""Helps Schemathesis past the guards, and records what it reached."""

import base64
import hmac
import itertools
import os
import re
from collections import Counter
from pathlib import Path

import requests
import schemathesis
from hypothesis import strategies as st

from exceptions import IF_MATCH, RETRY_KEY, documented_rule

API, FIXTURES, CALLER = (os.environ[name] for name in ("API_URL", "FIXTURES_URL", "CALLER"))
ALLOWED = os.environ["ALLOWED"].split()
UNIQUE_FIELDS = ("usuarioLogin", "usuarioCorreo", "codigoEmpleado")
PHOTO = base64.b64encode((Path(__file__).parents[2] / "support/card.png").read_bytes()).decode()
PDF = base64.b64encode(b"%PDF-1.7\n").decode()
http = requests.Session()


def get(url):
    response = http.get(url, timeout=60)
    response.raise_for_status()
    return response.json()


def record(*words):
    with open(os.environ["ANSWERS_FILE"], "a") as answers:
        print(*words, file=answers)


def id_of(case):
    return case.operation.definition.raw["operationId"]


def rights_of(header):
    """Changes once the token has ended, or its account may do more or less."""
    me = http.get(f"{API}/api/me", headers={"Authorization": header}, timeout=60).json()
    return me.get("usuario_rol_id"), me.get("departamentos_supervisados")


def new_caller():
    return f"Bearer {get(f'{FIXTURES}/caller')['token']}"


# The newest is the one that works.
callers = [] if CALLER == "anonymous" else [new_caller()]

if callers:
    RIGHTS = rights_of(callers[0])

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
    catalogs = get(f"{FIXTURES}/catalogs")
    schemas = raw_schema["components"]["schemas"]
    # Kinds and jobs are checked by the handlers, so their schemas have no x-catalog.
    requirement = schemas["RequirementRequest"]["properties"]
    schemas["PaperTypeId"]["x-catalog"] = requirement["papelTipo"]["x-catalog"] = "tipos_papel"
    schemas["JobId"]["x-catalog"] = requirement["puestoId"]["x-catalog"] = "puestos"

    def visit(node):
        if "x-catalog" in node:
            node["enum"] = [row["id"] for row in catalogs[node["x-catalog"]]] + [None] * (
                "null" in node["type"]
            )
        for child in node.values():
            for item in child if isinstance(child, list) else [child]:
                if isinstance(item, dict):
                    visit(item)

    visit(schemas)

    # Given a parameter with both a format and a `not`, the coverage phase takes "null" for a valid day.
    operations = (one for path in raw_schema["paths"].values() for one in path.values())
    inline = (parameter for one in operations for parameter in one.get("parameters", []))
    for parameter in (*inline, *raw_schema["components"]["parameters"].values()):
        if parameter.get("schema", {}).get("format") == "calendar-day":
            parameter["schema"].pop("not", None)


calls = itertools.count(1)
taken = set()
used_keys = set()
reached = set()
fixtures = {}
successes = Counter()
added_licenses = {}
paper_owners = {}
# The ids of the cases whose If-Match names the present version.
current_versions = set()


def is_positive(case):
    return case.meta is None or case.meta.generation.mode.is_positive


def is_stateful(case):
    return case.meta is not None and "stateful" in case.meta.phase.name.value.lower()


def names_a_version(if_match):
    """Any text does, if only one that nothing has."""
    return if_match.strip() not in ("", "*")


def signer(secret):
    def sign(request):
        digest = hmac.new(secret.encode(), request.body or b"", "sha256").hexdigest()
        request.headers["X-Hub-Signature-256"] = f"sha256={digest}"
        return request

    return sign


def fixture_name(case):
    """A review is of a license or of a paper. Where a body has fields of both, the one being tried decides."""
    if id_of(case) != "acceptReview" or not isinstance(case.body, dict):
        return id_of(case)
    sent = " ".join(name for name, value in case.body.items() if value is not None)
    tried = str(case.meta and case.meta.phase.data)
    is_paper = "papel" in sent and ("licencia" not in sent or "papel" in tried)
    return "acceptPaperReview" if is_paper else "acceptReview"


def use_fixture(case, options):
    name = fixture_name(case)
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
    if not is_positive(case):
        return
    if id_of(case) == "acceptReview" and isinstance(case.body, dict):
        foreign = "licencia" if name == "acceptPaperReview" else "papel"
        case.body = {field: value for field, value in case.body.items() if not field.startswith(foreign)}
    if "secret" in fixture:
        options["auth"] = signer(fixture["secret"])
    if "query" in fixture:
        case.query = {**case.query, **fixture["query"]}
    if "body" in fixture and successes[name] < 5 and isinstance(case.body, dict):
        case.body = {**case.body, **fixture["body"]}
    if "version" in fixture and IF_MATCH in case.headers:
        current_versions.add(case.id)
        case.headers[IF_MATCH] = f'"{fixture["version"]}"'


def avoid_refusals(case, suffix):
    """Replaces a login or a key that is taken, a file that is no picture or PDF, and a version that nothing has."""
    if case.headers.get(RETRY_KEY) in used_keys:
        case.headers[RETRY_KEY] = f"key{suffix}"
    if is_positive(case) and case.id not in current_versions and names_a_version(case.headers.get(IF_MATCH, "")):
        del case.headers[IF_MATCH]
    if not isinstance(case.body, dict):
        return
    for name in UNIQUE_FIELDS:
        if isinstance(case.body.get(name), str) and case.body[name] in taken:
            case.body = {**case.body, name: f"taken{suffix}@example.com"}
    if is_positive(case) and isinstance(case.body.get("foto"), str):
        case.body = {**case.body, "foto": PHOTO}
    if is_positive(case) and isinstance(case.body.get("archivos"), list):
        case.body = {**case.body, "archivos": [PDF, PHOTO, PDF, PHOTO][: len(case.body["archivos"])]}


@schemathesis.hook
def before_call(context, case, kwargs):
    # A case may have been generated before its token ended.
    if case.headers.get("Authorization") in callers[:-1]:
        case.headers["Authorization"] = callers[-1]
    # Left alone, nearly every request names an id that is not there, or a login or key that is taken.
    # So one in four is sent as it was generated, and the rest are helped. links.py helps its own.
    # An operation that has yet to succeed is always helped, since it may have only a few cases.
    if case.meta is None or ((count := next(calls)) % 4 == 0 and id_of(case) in reached):
        return
    # The stateful phase has the contract's links for its ids.
    if id_of(case) in ALLOWED and not is_stateful(case):
        use_fixture(case, kwargs)
    avoid_refusals(case, f"{os.getpid()}-{count}")


@schemathesis.hook
def after_call(context, case, response):
    name, status = id_of(case), response.status_code
    if case.method.upper() != case.operation.method.upper():
        return record("other-method", status)
    record(name, status)
    if status < 300:
        reached.add(name)
    if isinstance(case.body, dict) and status in (200, 201, 409):
        taken.update(text for text in map(case.body.get, UNIQUE_FIELDS) if text and isinstance(text, str))
    if case.method.upper() == "GET" or status >= 300:
        return
    successes[name] += 1
    if key := response.request.headers.get(RETRY_KEY, "").strip():
        used_keys.add(key)
    if name == "addMyLicense":
        added_licenses[str(response.json()["licencia_id"])] = license_era()
    if name == "addMyPaper":
        paper_owners[str(response.json()["papel_id"])] = len(callers)
    fixtures.pop(fixture_name(case), None)
    # Any write may have ended the token or changed its role. Asking needs no list of those that do.
    if callers and rights_of(callers[-1]) != RIGHTS:
        callers.append(new_caller())


def license_era():
    """Changes with the caller, and when `DELETE /api/me/license` removes a license without naming it."""
    return len(callers), successes["deleteLicense"]


class Known:
    """What the run knows about a case beyond its request, for exceptions.py."""

    def __init__(self, case):
        self.case = case

    def is_lost_license(self):
        return added_licenses.get(str(self.case.path_parameters["id"])) not in (None, license_era())

    def is_lost_paper(self):
        return paper_owners.get(str(self.case.path_parameters["paperId"])) not in (None, len(callers))

    def is_live_link(self, body):
        """A fixture is dropped as soon as its link is spent."""
        link = fixtures.get(id_of(self.case), {}).get("body", {})
        return "token" in link and body["token"] == link["token"]

    def read_all(self, path, key, **filters):
        """Every page of a list, as the case's own caller sees it."""
        headers, rows, query = {"Authorization": self.case.headers["Authorization"]}, [], {"limit": 100, **filters}
        while True:
            page = http.get(f"{API}/api{path}", params=query, headers=headers, timeout=60).json()
            rows += page[key]
            query["cursor"] = page.get("siguiente")
            if query["cursor"] is None:
                return rows

    def open_review(self):
        """The one that the case names. A refusal has left it open."""
        wanted = int(self.case.path_parameters["id"])
        reviews = self.read_all("/reviews", "revisiones", papeles="true")
        return next((one for one in reviews if one["revision_id"] == wanted), None)

    def papers(self):
        """Of the person whom the case is about."""
        holder = self.case.path_parameters.get("id")
        return self.read_all(f"/users/{holder}/papers" if holder else "/me/papers", "papeles")

    def named_paper(self):
        return next(one for one in self.papers() if one["papel_id"] == int(self.case.path_parameters["paperId"]))

    def history(self):
        """Of the person whom the case is about, newest first."""
        review = self.open_review() if id_of(self.case) == "acceptReview" else {}
        holder = review.get("usuario_id") or self.case.path_parameters["id"]
        noun = "paper" if "papel_id" in review or "/papers" in self.case.operation.path else "license"
        return self.read_all(f"/users/{holder}/{noun}-history", "entradas")

    def is_used_key(self, key):
        return key.strip() in used_keys

    def may_be_stale(self, header):
        return names_a_version(header) and self.case.id not in current_versions


@schemathesis.hook
def filter_failure(context, failure, case, response):
    rule = documented_rule(failure, case, response, Known(case))
    record(*(("let-pass:", rule) if rule else ("found:", id_of(case), type(failure).__name__)))
    return not rule
