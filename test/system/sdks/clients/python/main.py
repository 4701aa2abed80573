import os
from datetime import date
from typing import cast

from attrs import evolve
from registro import AuthenticatedClient, Client
from registro.api.account import get_me, update_me
from registro.api.administration import get_user, list_licenses
from registro.api.registration import register_user
from registro.models import (
    Account,
    ErrorResponse,
    LicenseReportPage,
    RegisterRequest,
    Session,
    UpdateAccountRequest,
    ValidationErrorResponse,
)
from registro.types import UNSET, Unset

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
assert changed == evolve(me, usuario_celular="5555 0199"), changed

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
