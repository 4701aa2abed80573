"""The only findings that are let pass: rules that the contract states in words, since a schema cannot.

Each is matched against what was sent, so the same answer to another request still fails.
"""

import re
import unicodedata
from datetime import date
from urllib.parse import parse_qsl, urlsplit

from schemathesis.core.failures import AcceptedNegativeData
from schemathesis.openapi.checks import EnsureResourceAvailability, RejectedPositiveData

KEY = "Idempotency-Key"
CONTROL = "[\x00-\x1f\x7f-\x9f]"


def texts(value):
    if isinstance(value, dict):
        return texts([*value, *value.values()])
    if isinstance(value, list):
        return "".join(map(texts, value))
    return value if isinstance(value, str) else ""


def is_invisible(text):
    return all(unicodedata.category(letter) in ("Cf", "Cn", "Mn", "Zs", "Zl", "Zp") for letter in text.strip())


# The end of a 400's message, the rule's name, and what the field must then hold.
REFUSALS = [
    ("control characters", "bad text in a password, a profile or a header", lambda value: re.search(CONTROL, texts(value))),
    ("send UTF-8", "bad text in a password, a profile or a header", lambda value: "\ufffd" in texts(value)),
    ("must not be blank", "text with nothing visible", is_invisible),
    # The server's today may be a day behind this one.
    ("not be in the future", "birth in the future", lambda value: value[:10] >= date.today().isoformat()),
    ("not be before 1900", "date before 1900", lambda value: value < "1900"),
    ("is required", "0001-01-01 means absent", lambda value: str(value).startswith("0001-01-01")),
]


def refusal_rule(sent, answer):
    # fixtures.ts supplies real ones too.
    if answer["error"] == "Enlace inválido o caducado":
        return "link that was never mailed"
    rules = [
        problem["field"] in sent
        and next((rule for end, rule, holds in REFUSALS if problem["message"].endswith(end) and holds(sent[problem["field"]])), None)
        for problem in answer.get("details", [])
    ]
    return rules and all(rules) and rules[0]


def acceptance_rule(operation, sent, complaint):
    def names(fields):
        return any(re.search(rf"\b{re.escape(name)}\b", complaint) for name in fields)

    absent = [name for name, value in sent.items() if name and value in (None, "")]
    # The stateful phase copies an answer's null into a valid request, and then names no field.
    if names(absent) or (absent and "positive test case" in complaint):
        return "null or blank means absent"
    if operation in ("POST /api/register", "POST /api/users") and sent.get("poseeLicencia") is not True:
        return names(name for name in sent if name.startswith("licencia")) and "license fields without poseeLicencia"
    return None


def max_body_bytes(operation):
    return operation.definition.raw.get("x-body-bytes", operation.schema.raw_schema["x-body-limits"]["bytes"])


def documented_rule(failure, case, response, is_lost):
    """The name of the rule that explains the finding, if one does."""
    # As it was written: an empty object becomes a blank.
    query = dict(parse_qsl(urlsplit(response.request.url).query, keep_blank_values=True))
    sent = {**case.query, **query, **(case.body if isinstance(case.body, dict) else {})}
    if KEY in case.headers:
        sent[KEY] = case.headers[KEY]
    if isinstance(failure, (RejectedPositiveData, AcceptedNegativeData)) and response.status_code == 413:
        return len(response.request.body) > max_body_bytes(case.operation) and "body over the size limit"
    if isinstance(failure, EnsureResourceAvailability) and case.operation.path == "/api/me/licenses/{id}":
        return is_lost(case) and "license of an earlier caller, or removed as the first"
    if isinstance(failure, RejectedPositiveData):
        if response.status_code == 422:
            return case.headers.get(KEY) and "retry key used with another body"
        return response.status_code == 400 and refusal_rule(sent, response.json())
    if isinstance(failure, AcceptedNegativeData):
        return acceptance_rule(case.operation.label, sent, failure.message.partition("Invalid component")[2])
    return None
