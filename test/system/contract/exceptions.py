"""The only findings that are let pass: rules that the contract states in words, since a schema cannot.

Each is matched against what was sent, so the same answer to another request still fails.
"""

import re
from datetime import date

from schemathesis.core.failures import AcceptedNegativeData
from schemathesis.openapi.checks import RejectedPositiveData

KEY = "Idempotency-Key"
CONTROL = "[\x00-\x1f\x7f-\x9f]"


def texts(value):
    if isinstance(value, dict):
        return texts([*value, *value.values()])
    if isinstance(value, list):
        return "".join(map(texts, value))
    return value if isinstance(value, str) else ""


# The end of a 400's message, and what the field must then hold.
REFUSALS = {
    # "Control characters, lone surrogates and U+FFFD are refused."
    "must not contain control characters": lambda value: re.search(CONTROL, texts(value)),
    "send UTF-8": lambda value: "\ufffd" in texts(value),
    # "Text is trimmed", so spaces do not count towards minLength.
    "must not be blank": lambda value: not value.strip(),
    # A birth date is "not in the future". The server's today may be a day behind this one.
    "must not be in the future": lambda value: value[:10] >= date.today().isoformat(),
}


def rightly_refused(sent, answer):
    # A link's token is well formed, but was never mailed. hooks.py sends real ones too.
    if answer["error"] == "Enlace inválido o caducado":
        return True
    return "details" in answer and all(
        any(
            problem["message"].endswith(end) and holds(sent[problem["field"]])
            for end, holds in REFUSALS.items()
        )
        for problem in answer["details"]
    )


def rightly_accepted(operation, sent, complaint):
    # "In an optional field, null and blank text mean absent", in a query too.
    ignored = [name for name, value in sent.items() if name and value in (None, "")]
    # Without `poseeLicencia: true`, "the license fields are dropped", whatever they hold.
    if operation == "POST /api/register" and sent.get("poseeLicencia") is not True:
        ignored += [name for name in sent if name.startswith("licencia")]
    return any(re.search(rf"\b{re.escape(name)}\b", complaint) for name in ignored)


def is_documented(failure, case, response):
    sent = {**case.query, **(case.body if isinstance(case.body, dict) else {})}
    if isinstance(failure, RejectedPositiveData):
        # A key that an earlier case used with another body.
        if response.status_code == 422:
            return bool(case.headers.get(KEY))
        return response.status_code == 400 and rightly_refused(sent, response.json())
    if isinstance(failure, AcceptedNegativeData):
        return rightly_accepted(case.operation.label, sent, failure.message.partition("Invalid component")[2])
    return False
