"""The only findings that are let pass: rules that the contract states in words, since a schema cannot.

Each rule names the fields that it is for and checks what was sent, so the same answer to another request
still fails. planted-faults.ts shows that it does.
"""

import base64
import re
import unicodedata
from datetime import date, timedelta

from schemathesis.core.failures import AcceptedNegativeData
from schemathesis.openapi.checks import EnsureResourceAvailability, RejectedPositiveData

from schemas import request_parts

RETRY_KEY, IF_MATCH = "Idempotency-Key", "If-Match"
# Without If-Match these succeed whether or not their target exists.
TARGET_MAY_BE_MISSING = ("setLicense", "deleteLicense", "putEmployee")
LICENSE_FIELDS = {"licenciaTipo", "licenciaNumero", "licenciaPrimerAnio", "licenciaFechaVencimiento"}
MENDED_FIELDS = {"vigenteDesde", "licenciaTipo", "licenciaNumero", "licenciaFechaVencimiento"}
MENDED_FIELDS |= {"papelNumero", "papelFechaVencimiento"}
EXPIRIES = ("licenciaFechaVencimiento", "papelFechaVencimiento")
# The days from today between which a field must lie.
DAY_RANGES = {
    ("addRequirement", "desde"): (0, 730),
    ("previewRequirement", "desde"): (0, 730),
    ("addHold", "desde"): (-31, 365),
    ("addHold", "hasta"): (-31, 3650),
    ("addWaiver", "hasta"): (0, 60),
}


def texts(value):
    if isinstance(value, dict):
        return texts([*value, *value.values()])
    if isinstance(value, list):
        return "".join(map(texts, value))
    return value if isinstance(value, str) else ""


def is_invisible(text):
    return all(unicodedata.category(letter) in ("Cf", "Cn", "Mn", "Zs", "Zl", "Zp") for letter in text.strip())


def is_picture(text):
    return re.match(rb"\xff\xd8\xff|\x89PNG|RIFF....WEBP", base64.b64decode(text), re.DOTALL)


def is_file(text):
    return is_picture(text) or base64.b64decode(text).startswith(b"%PDF-")


def is_within(day, first, last):
    """Whether a day is surely so many days from now. The server's today may be a day behind this one."""
    return str(date.today() + timedelta(first)) <= day[:10] < str(date.today() + timedelta(last))


def field_rule(name, field, value, is_required, operation, message):
    """The rule by which a field that fits its schema is refused with this message."""
    if name == "profile" and re.search("control characters|send UTF-8", message):
        return re.search("[\x00-\x1f\x7f-\x9f\ufffd]", texts(value)) and "bad text inside a profile"
    if field.get("x-visible") and message.endswith("must not be blank"):
        return is_invisible(value) and "text with nothing visible"
    if field.get("x-not-future") and message.endswith("not be in the future"):
        return value[:10] >= str(date.today()) and "birth or first day in the future"
    if field.get("x-photo"):
        return value and not is_picture(value) and "photo that is no picture"
    if field.get("x-files"):
        return not all(map(is_file, value)) and "file that is no picture or PDF"
    if (operation, name) in DAY_RANGES and re.search("must not be (before|after)", message):
        return value and not is_within(value, *DAY_RANGES[operation, name]) and "day too far from today"
    if field.get("format") == "calendar-day" and is_required and message.endswith("is required"):
        return value.startswith("0001-01-01") and "0001-01-01 means absent"
    # The coverage phase takes "" for a value of any format that it does not know.
    if field.get("format") == "calendar-day" and is_required and value == "":
        return "blank for a required day"
    # The contract's schema says this, but hooks.py has to take it out of a parameter's.
    if name == "fecha" and message.endswith("not be before 1900"):
        return value < "1900" and "day before 1900 in a query"
    if (operation, name) == ("getMonthlyReport", "mes") and "must not be after" in message:
        return value > str(date.today() - timedelta(1))[:7] and "month that has not begun"
    if (operation, name) == ("noteCall", "volverEl"):
        return value and not is_within(value, 0, 30) and "day to call again outside the next 30"
    if (operation, name) == ("renewLicense", "licenciaFechaVencimiento"):
        # The fixture's license ends in five days.
        return not is_within(value, 6, 3650) and "renewal to a past or distant day"
    return None


def began_on(entry, day):
    """An entry's instant is in UTC, so the server's day may be the one before."""
    entered = date.fromisoformat(entry["registrada"]["fecha"][:10])
    return day in (entry["vigente_desde"], str(entered), str(entered - timedelta(1)))


def card_rule(operation, body, problem, known):
    """The rule by which a field is refused for what the rest of the card, its review or its history says."""
    name, message = problem["field"], problem["message"]
    value, is_review = body.get(name), operation == "acceptReview"
    if is_review and message.endswith("is only for the review of a card"):
        review = known.open_review()
        has_no_card = review and not {"licencia_tipo", "papel_tipo"} & set(review["declarado"] or {})
        return name in MENDED_FIELDS and value and has_no_card and "card fields for a review with no card"
    if is_review and (wanted := re.search("is only for the review of a (license|paper)$", message)):
        is_paper = "papel_id" in known.open_review()
        is_foreign = name.startswith("licencia" if is_paper else "papel") and is_paper == (wanted[1] == "license")
        return value and is_foreign and "fields of a paper for the review of a license, or the reverse"
    if not isinstance(value, str):
        return None
    if is_review and name in EXPIRIES and message.endswith("must be within 10 years"):
        return value[:10] >= str(date.today() + timedelta(3650)) and "mended expiry over ten years away"
    if name == "vigenteDesde" and message.endswith("the expiry"):
        claimed = (is_review and known.open_review() or {}).get("declarado") or {}
        expiries = [*map(body.get, EXPIRIES), *map(claimed.get, ("licencia_fecha_vencimiento", "papel_fecha_vencimiento"))]
        expiry = next(filter(None, expiries), None)
        if message.endswith("must be within 10 years of the expiry"):
            ten_years_on = f"{int(value[:4]) + 10:04}{value[4:10].replace('-02-29', '-02-28')}"
            return expiry and expiry[:10] > ten_years_on and "first day over ten years before the expiry"
        return expiry and value[:10] > expiry[:10] and "first day after the expiry"
    if name == "vigenteDesde" and (limit := re.search(r"before (\S+), when an earlier card began$", message)):
        # The oldest entry is a first card, which is no limit.
        is_real = any(began_on(entry, limit[1]) for entry in known.history()[:-1])
        return value[:10] < limit[1] and is_real and "first day before an earlier card's"
    return None


def paper_rule(operation, body, problem, known):
    """The rule by which a field of a kind, a requirement, a hold or a paper is refused for what goes with it."""
    name, message, kind = problem["field"], problem["message"], body.get("papelTipo")
    if name == "vigenciaMeses" and message.endswith("does not expire"):
        return body.get(name) and body.get("vence") is False and "months for a kind that does not expire"
    if operation.endswith("Requirement") and re.search("unless licenciaTipos is given|cannot go with", message):
        return bool(kind) == bool(body.get("licenciaTipos")) and "requirement of both a paper and a license, or neither"
    if (operation, name) == ("addHold", "hasta") and "must not be before" in message:
        return body[name][:10] < (body.get("desde") or str(date.today()))[:10] and "hold that ends before it begins"
    if name == "papelTipo" and message.endswith("the kind that the paper has"):
        return known.named_paper()["papel_tipo"] != kind and "paper that would change its kind"
    if operation == "sendLinkedPaper" and re.search("blank|still valid|within 10 years$", message):
        expiry, issued = body.get("papelFechaVencimiento"), body.get("vigenteDesde")
        # Of the fixtures' kinds, those with months last six, and the others need an expiry.
        follows = name == "vigenteDesde" and issued and is_within(issued, -180, 0)
        is_current = is_within(expiry, 0, 3650) if expiry else follows
        return not is_current and "paper from a link with no date, or a past or distant one"
    if operation in ("addMyPaper", "addUserPaper") and name == "papelFechaVencimiento" and not body.get(name):
        is_dated = any(one["papel_tipo"] == kind and one["vencimiento_aceptado"] for one in known.papers())
        return is_dated and "renewal of a dated paper with no date"
    return None


def refusal_rule(operation, parts, answer, known):
    if answer["error"] == "Enlace inválido o caducado":
        return not known.is_live_link(parts[-1].sent) and "link that was never mailed"

    def rule_for(problem):
        if rule := card_rule(operation, parts[-1].sent, problem, known):
            return rule
        if rule := paper_rule(operation, parts[-1].sent, problem, known):
            return rule
        name = problem["field"]
        for part in parts:
            if name in part.sent and name in part.fields:
                field, value = part.fields[name], part.sent[name]
                return field_rule(name, field, value, name in part.required, operation, problem["message"])
        return None

    rules = list(map(rule_for, answer.get("details", [])))
    return rules and all(rules) and rules[0]


def absent_fields(part):
    """Optional fields that hold null or blank text. A password is never trimmed, so it is never blank."""
    return {
        name
        for name, value in part.sent.items()
        if name not in part.required
        and (value is None or (isinstance(value, str) and not value.strip()))
        and part.fields.get(name, {}).get("format") != "password"
    }


def dropped_fields(part):
    is_dropping = "poseeLicencia" in part.fields and part.sent.get("poseeLicencia") is not True
    return LICENSE_FIELDS if is_dropping else set()


def acceptance_rule(parts):
    """A request that is off its schema may pass only if leaving out the fields that do not count mends all of it."""
    invalid = [part for part in parts if not part.is_valid_without(set())]
    if not invalid:
        return None
    if all(part.is_valid_without(absent_fields(part)) for part in invalid):
        return "null or blank in an optional field means absent"
    if all(part.is_valid_without(absent_fields(part) | dropped_fields(part)) for part in invalid):
        return "license fields without poseeLicencia"
    return None


def max_body_bytes(operation):
    return operation.definition.raw.get("x-body-bytes", operation.schema.raw_schema["x-body-limits"]["bytes"])


def documented_rule(failure, case, response, known):
    """The name of the rule that explains the finding, if one does. `known` is what the run has seen so far."""
    operation, status, request = case.operation.definition.raw["operationId"], response.status_code, response.request
    if isinstance(failure, EnsureResourceAvailability) and case.operation.path == "/api/me/licenses/{id}":
        return known.is_lost_license() and "license of an earlier caller, or removed as the first"
    if isinstance(failure, EnsureResourceAvailability) and case.operation.path == "/api/me/papers/{paperId}":
        return known.is_lost_paper() and "paper of an earlier caller"
    if not isinstance(failure, (RejectedPositiveData, AcceptedNegativeData)):
        return None
    if status == 413:
        return len(request.body) > max_body_bytes(case.operation) and "body over the size limit"
    if isinstance(failure, AcceptedNegativeData) and operation == "acceptReview" and request.body in (b"null", "null"):
        return "null for the body of an acceptance"
    if isinstance(failure, AcceptedNegativeData):
        return acceptance_rule(request_parts(case, request))
    if status == 412 and request.headers.get(IF_MATCH) == "*":
        return operation in TARGET_MAY_BE_MISSING and "If-Match: * where there is nothing to match"
    if status == 412:
        return known.may_be_stale(request.headers.get(IF_MATCH, "")) and "version that is not the present one"
    if status == 422:
        return known.is_used_key(request.headers.get(RETRY_KEY, "")) and "retry key used with another body"
    return status == 400 and refusal_rule(operation, request_parts(case, request), response.json(), known)
