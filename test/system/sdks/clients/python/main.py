import os
from base64 import b64encode
from datetime import date
from pathlib import Path
from typing import cast

from attrs import evolve
from registro import AuthenticatedClient, Client
from registro.api.account import get_me, update_me
from registro.api.administration import (
    accept_review,
    download_pack,
    download_sheet,
    get_eligibility,
    get_employee_eligibility,
    get_monthly_report,
    get_statement,
    get_user,
    list_license_history,
    list_licenses,
    list_reviews,
    list_standings,
    merge_users,
    preview_merge,
    put_employee,
    replace_user_license,
    retry_mail,
    undo_license_entry,
    update_user,
)
from registro.api.licenses import add_my_license, get_photo
from registro.api.papers import (
    add_hold,
    add_job,
    add_paper_type,
    add_requirement,
    add_user_paper,
    lift_hold,
    replace_user_paper,
)
from registro.api.registration import register_user
from registro.models import (
    AcceptReviewRequest,
    Account,
    CatalogEntry,
    Eligibility,
    EligibilityReason,
    EmployeeRequest,
    ErrorResponse,
    HeldLicense,
    Hold,
    HoldRequest,
    JobRequest,
    LicenseHistoryPage,
    LicenseReportPage,
    LicenseRequest,
    ManagedLicenseRequest,
    ManagedPaperRequest,
    Merge,
    MergePreview,
    MergeRequest,
    MonthlyReport,
    Paper,
    PaperType,
    PaperTypeRequest,
    RegisterRequest,
    RequirementRequest,
    Review,
    ReviewPage,
    Session,
    StandingPage,
    Statement,
    UndoErrorResponse,
    UndoRequest,
    UpdateAccountRequest,
    UpdateUserRequest,
    UserDetail,
    ValidationErrorResponse,
)
from registro.types import UNSET, File, Unset

url = os.environ["API_URL"]
# The generator types an optional token as a required one. A plain Client works.
client = cast(AuthenticatedClient, Client(url))
driver = RegisterRequest(
    usuario_login="python",
    usuario_correo="muñoz.python@example.com",
    usuario_password="volcan-de-agua-77",
    usuario_nombre="José",
    usuario_apellido="Muñoz",
    departamento_id=5,
    usuario_nit="4567891-K",
    posee_licencia=True,
    licencia_tipo=3,
    licencia_numero="3012457890101",
    licencia_fecha_vencimiento="2040-01-15",
)

session = register_user.sync(client=client, body=driver)
assert isinstance(session, Session), session
signed_in = AuthenticatedClient(url, token=session.token)

me = get_me.sync(client=signed_in)
assert isinstance(me, Account) and me.usuario_apellido == "Muñoz", me
assert me.licencia and me.licencia.licencia_fecha_vencimiento == date(2040, 1, 15), me

changed = update_me.sync(client=signed_in, body=UpdateAccountRequest(usuario_celular="5555 0199"))
assert isinstance(changed, Account), changed
# `evolve` drops the fields that a later release adds.
assert evolve(changed) == evolve(me, usuario_celular="5555 0199", version=me.version + 1), changed

invalid = register_user.sync_detailed(client=client, body=evolve(driver, usuario_password="corta"))
assert invalid.status_code == 400 and isinstance(invalid.parsed, ValidationErrorResponse), invalid
assert invalid.parsed.details and invalid.parsed.details[0].field == "usuarioPassword", invalid

taken = register_user.sync_detailed(client=client, body=driver)
assert taken.status_code == 409 and taken.parsed == ErrorResponse("Login o correo ya registrado"), taken

program = AuthenticatedClient(url, token=os.environ["API_KEY"], headers={"Prefer": "errors=detailed"})
logins: list[str] = []
cursor: str | Unset | None = UNSET
while cursor is not None:
    page = list_licenses.sync(client=program, estado="vencida", limit=2, cursor=cursor)
    assert isinstance(page, LicenseReportPage), page
    logins += [row.usuario_login for row in page.licencias]
    cursor = page.siguiente
assert logins == ["late1", "late2", "late3"], logins

missing = get_user.sync(999, client=program)
assert isinstance(missing, ErrorResponse) and missing.code == "user_not_found", missing

office = AuthenticatedClient(url, token=os.environ["WRITING_KEY"], headers={"Prefer": "errors=detailed"})
expiry = os.environ["EXPIRY"]
employee = EmployeeRequest(
    usuario_nombre="Luis",
    usuario_apellido="Coy",
    departamento_id=5,
    posee_licencia=True,
    licencia_tipo=2,
    licencia_numero="77",
    licencia_fecha_vencimiento=expiry,
)
hired = put_employee.sync("007-python", client=office, body=employee)
assert isinstance(hired, UserDetail) and hired.codigo_empleado == "007-python", hired

verdict = get_eligibility.sync(hired.usuario_id, client=program, licencia_tipo=[1, 2])
assert isinstance(verdict, Eligibility) and verdict.puede_conducir, verdict
verdict = get_eligibility.sync(hired.usuario_id, client=program, licencia_tipo=[4])
assert isinstance(verdict, Eligibility) and verdict.motivo == EligibilityReason.SIN_LICENCIA, verdict

first, second = (
    update_user.sync_detailed(
        hired.usuario_id, client=office, body=UpdateUserRequest(usuario_celular=phone), if_match=f'"{hired.version}"'
    )
    for phone in ("5555 0101", "5555 0102")
)
assert (first.status_code, second.status_code) == (200, 412), second
assert isinstance(second.parsed, ErrorResponse) and second.parsed.code == "stale", second

holder = me.usuario_id


def open_reviews() -> list[Review]:
    reviews = list_reviews.sync(client=office, usuario_id=holder)
    assert isinstance(reviews, ReviewPage), reviews
    return reviews.revisiones


began = AcceptReviewRequest(vigente_desde="2025-01-10", licencia_fecha_vencimiento="2030-01-15")
accepted = accept_review.sync_detailed(open_reviews()[0].revision_id, client=office, body=began)
assert accepted.status_code == 204 and not open_reviews(), accepted
history = list_license_history.sync(holder, client=office)
assert isinstance(history, LicenseHistoryPage) and history.entradas[0].vigente_desde == date(2025, 1, 10), history
undone, again = (
    undo_license_entry.sync_detailed(holder, history.entradas[0].id, client=office, body=UndoRequest(motivo=reason))
    for reason in ("Era de otro piloto", "Otra vez")
)
assert undone.status_code == 204 and len(open_reviews()) == 1, undone
assert isinstance(again.parsed, UndoErrorResponse) and again.parsed.code == "already_undone", again

photo = b64encode(Path("card.png").read_bytes()).decode()
card = ManagedLicenseRequest(licencia_tipo=2, licencia_numero="77", licencia_fecha_vencimiento=expiry, foto=photo)
saved = replace_user_license.sync(hired.usuario_id, hired.licencias[0].licencia_id, client=office, body=card)
assert isinstance(saved, HeldLicense) and saved.foto_id, saved

own = add_my_license.sync(client=signed_in, body=LicenseRequest(licencia_tipo=2, licencia_numero="77", foto=photo))
assert isinstance(own, HeldLicense) and own.foto_id and own.por_revisar, own
stored = get_photo.sync(own.foto_id, client=signed_in)
assert isinstance(stored, File) and stored.payload.read() == Path("card.png").read_bytes(), stored

# This service has no mail server.
admin = AuthenticatedClient(url, token=os.environ["ADMIN_TOKEN"], headers={"Prefer": "errors=detailed"})
retried = retry_mail.sync(client=admin)
assert isinstance(retried, ErrorResponse) and retried.code == "no_mail_server", retried

kind = add_paper_type.sync(client=admin, body=PaperTypeRequest(nombre="Salud python"))
job = add_job.sync(client=admin, body=JobRequest(nombre="Piloto python"))
assert isinstance(kind, PaperType) and isinstance(job, CatalogEntry), (kind, job)
add_requirement.sync(client=admin, body=RequirementRequest(papel_tipo=kind.id, puesto_id=job.id))
update_user.sync(hired.usuario_id, client=office, body=UpdateUserRequest(puesto_id=job.id))
# A field that is left unset keeps its value.
for kept in (
    update_user.sync(hired.usuario_id, client=office, body=UpdateUserRequest(usuario_celular="5555 0103")),
    put_employee.sync("007-python", client=office, body=employee),
):
    assert isinstance(kept, UserDetail) and kept.puesto_id == job.id, kept


def expect_bars(*causes: str) -> None:
    answer = get_employee_eligibility.sync("007-python", client=program)
    assert isinstance(answer, Eligibility) and answer.puede_conducir == (not causes), answer
    assert tuple(cause.texto for cause in answer.impedimentos) == causes, answer


expect_bars("Salud python: falta")
pdf = Path("paper.pdf").read_bytes()
dated = ManagedPaperRequest(papel_tipo=kind.id, papel_fecha_vencimiento=expiry)
whole = evolve(dated, papel_numero="TS-1", archivos=[b64encode(pdf).decode()])
paper = add_user_paper.sync(hired.usuario_id, client=office, body=whole)
assert isinstance(paper, Paper), paper
expect_bars()
paper = replace_user_paper.sync(
    hired.usuario_id, paper.papel_id, client=office, body=evolve(dated, papel_confirmado=True)
)
assert isinstance(paper, Paper) and paper.papel_numero == "TS-1", paper
stored = get_photo.sync(paper.archivos[0].foto_id, client=admin)
assert isinstance(stored, File) and stored.payload.read() == pdf, stored

hold = add_hold.sync(hired.usuario_id, client=admin, body=HoldRequest(motivo="Accidente"))
assert isinstance(hold, Hold), hold
expect_bars("Tiene una suspensión")
lift_hold.sync(hired.usuario_id, hold.id, client=admin)
expect_bars()

twin = register_user.sync(
    client=client, body=evolve(driver, usuario_login="twin-python", usuario_correo="twin.python@example.com")
)
assert isinstance(twin, Session), twin
preview = preview_merge.sync(hired.usuario_id, client=admin, usuario_id=twin.user.usuario_id)
assert isinstance(preview, MergePreview), preview
other = MergeRequest(usuario_id=twin.user.usuario_id)
merged = merge_users.sync(hired.usuario_id, client=admin, body=other, if_match=f'"{preview.version}"')
assert isinstance(merged, Merge) and merged.usuario_id == hired.usuario_id, merged

sheet = download_sheet.sync(client=admin)
assert isinstance(sheet, File) and sheet.payload.read(2) == b"PK", sheet

statement = get_statement.sync(hired.usuario_id, client=admin)
assert isinstance(statement, Statement) and statement.puede_conducir, statement
matrix = list_standings.sync(client=admin, estado="al_dia,por_vencer,incompleto")
assert isinstance(matrix, StandingPage), matrix
assert any(row.usuario_id == hired.usuario_id and row.puede_conducir for row in matrix.personas), matrix
month = get_monthly_report.sync(client=admin)
assert isinstance(month, MonthlyReport), month
assert month.total.meses[0].porcentaje is None and month.total.meses[11].porcentaje, month
pack = download_pack.sync(client=admin)
assert isinstance(pack, File) and b"SHA256SUMS" in pack.payload.read(), pack
