openapi: 3.1.0
info:
  title: Registro API
  version: 0.3.0
  summary: Accounts for a company's people, and reminders before their driving licenses expire.
  license: { name: MIT, identifier: MIT }
  description: |
    ### Register
    `POST /api/register` creates an account, and returns a token that works at once.

    ```sh
    curl http://127.0.0.1:3000/api/register -H 'Content-Type: application/json' -d '{
      "usuarioLogin": "axol", "usuarioCorreo": "axol@example.com",
      "usuarioPassword": "volcan-de-agua-77",
      "usuarioNombre": "Ana", "usuarioApellido": "Xol", "departamentoId": 5
    }'
    ```

    An office may have replaced the default departments. `GET /api/catalogs` lists the ids that exist.

    ### Use the token
    Send it as `Authorization: Bearer <token>`. It is a JWT that lasts 8 hours and is signed with HS256, unless the
    operator chose otherwise. With ES256, another program checks it against `/.well-known/jwks.json`. It ends
    early on logout, on a password change or reset, and when the account is disabled or deleted, which a
    signature cannot show. Its claims are a snapshot: `GET /api/me` has the current values.

    A program sends an API key in the same header. The operator makes one with `registro api-keys create NAME`.
    It reads people, licenses and reports and, if made with `--write`, changes them. It never changes an address, a
    role, who supervises or an administrator. The operations that take one are marked `x-api-key`.

    ### Handle errors
    Every error is JSON with a Spanish `error` string. A 400 `Datos inválidos` adds `details`, in English,
    with one entry for each bad field. Every answer has an `X-Request-Id` header to quote in a report.

    Send `Prefer: errors=detailed` for errors that a program can use: the error and each detail gain a stable
    `code` (see `ErrorCode` and `ProblemCode`), and `details` holds every bad field, the license's too. With
    `Accept-Language: es` as well, the details are in Spanish, worded to stand beside their field.

    ### Page
    A list takes `limit` and answers with `siguiente`. Send that as `cursor` until it is `null`.

    ### Receive events
    The operator adds your address with `registro webhooks add URL`, which prints a `whsec_…` secret. Check each
    request with a Standard Webhooks library, and answer 2xx. An event can arrive twice or out of order: drop a
    `webhook-id` that you have seen, and order by `timestamp`. Ignore a `type` that you do not know.

    ### Text
    Text is trimmed and put in Unicode NFC. Passwords are never trimmed, and compare in NFKC. Logins and
    e-mail addresses ignore letter case and come back as typed, except that an address loses invisible marks.
    Control characters, lone surrogates and U+FFFD are refused. In an optional field, `null` and blank text
    mean "absent". Unknown properties are ignored, and JSON types are never coerced: `"5"` is not an integer.

    ### Dates
    Send an ISO 8601 date or date-time. Only the day as written counts, so `1990-03-31T23:30:00-06:00` is
    March 31 everywhere. A day before 1900 is refused, except `0001-01-01`, which means "absent". Days come
    back as `YYYY-MM-DD`, and instants in UTC.

    ### Licenses
    A registration stores a license only with `poseeLicencia: true`, and then needs `licenciaTipo` and
    `licenciaNumero`. Otherwise the license fields are dropped. A person may hold one license of each type. Each that has an expiry date gets reminders by mail:
    by default 30, 15, 7, 1 and 0 days before, and then weekly for eight weeks.

    ### Managers
    An operation marked `x-admin` is for administrators, whose role is 100. With `x-supervisor` it is also for
    supervisors, who see the people of their own departments alone and cannot change an administrator.

    ### Claims and reviews
    What the office enters is accepted. What a driver enters is stored at once, but is a claim: it opens a review, and
    counts for `GET /api/users/{id}/eligibility` only once a manager or a key says so in so many words. A license's
    `estado` and expiry are the latest values, a claim included. Decide by `estado_aceptado` and `vencimiento_aceptado`.

    ### Papers
    An office may define other kinds of paper, and require them of a job or a department. They have claims, reviews and
    a history as licenses do, under routes and events of their own. Whatever bars a person makes `puede_conducir` false,
    and is named in `impedimentos`.

    ### Avoid lost updates
    People and licenses have a `version`. Send the one that you read as `If-Match: "3"`, and a change or a deletion
    answers 412 if someone else has changed it since. Without the header, the last write wins. A GET of one person
    has that value in its `ETag`.

    ### Limits
    A body is uncompressed JSON, 32 levels deep at most. It has at most 16 KiB, but for an import, a card's files
    and WhatsApp's events. It may take as long as it needs at 1 KiB a second or more. One that stops, or falls behind
    that pace, for 15 seconds gets 408; the operator may choose another time.

    Bodies over 16 KiB take turns once they have arrived. Each copy of the service works on 4 at a time, lets 256 more
    wait, and keeps at most 1 GiB of them, counting those that are still arriving. Past that it answers 503, and has
    changed nothing.

    Registrations, wrong passwords and mail are rate limited (429), and a saturated server answers 503. Both carry
    `Retry-After`. To retry a registration safely, send an `Idempotency-Key`.
servers:
  - url: /
    description: The server that serves this document
x-body-limits: { bytes: 16384, depth: 32 }
# The people bound the memory that a pack takes. The others are a zip's own limits, with room to spare.
x-pack-limits: { people: 2000, files: 60000, bytes: 3000000000 }
security:
  - bearerAuth: []
tags:
  - { name: Registration, description: Creating an account. }
  - { name: Access, description: Signing in and out. }
  - { name: Account, description: "The caller's own data, address and password." }
  - { name: Licenses, description: The caller's driving licenses and their reminders. }
  - { name: Papers, description: 'The other papers that a job needs, who needs them, and holds and waivers.' }
  - { name: Administration, description: For administrators and supervisors. }
  - { name: Events, description: What the service posts to a webhook. }
  - { name: WhatsApp, description: What Meta's Cloud API calls. }
  - { name: Health, description: Probes for a supervisor or a load balancer. }

paths:
  /api/register:
    post:
      operationId: registerUser
      tags: [Registration]
      summary: Create an account
      description: |
        Stores the user and, optionally, a driving license, and queues a verification mail. No token is
        needed. An administrator's allows a restricted role, and passes the operator's limits on who may join.

        The examples use the ids of the default catalogs. If one gets 400, take `departamentoId` and the other ids
        from `GET /api/catalogs`.
      security: [{}, { bearerAuth: [] }]
      parameters:
        - name: Idempotency-Key
          in: header
          description: |
            A random value, such as a UUID. For 24 hours, a retry with the same key and body gets the 201
            again, with a fresh token, as long as the password in it is still the account's password.
          schema: { type: string, maxLength: 255, not: { $ref: '#/components/schemas/BadText' } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RegisterRequest' }
            examples:
              driver: { $ref: '#/components/examples/driver' }
              requiredFieldsOnly: { $ref: '#/components/examples/requiredFieldsOnly' }
      responses:
        '201':
          description: The account exists, and the token works.
          links:
            getUser:
              operationId: getUser
              parameters: { id: '$response.body#/user/usuario_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Session' }
              examples:
                session: { $ref: '#/components/examples/session' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '403':
          description: Without an administrator's token, a restricted role was asked for, or registration is by invitation.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                closed:
                  value: { error: El registro es solo por invitación }
                restrictedRole:
                  value: { error: Solo un administrador puede asignar ese rol }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/AlreadyRegistered' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '422':
          description: The `Idempotency-Key` was used with another body, or the password alone no longer opens the account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                keyReused:
                  value: { error: La Idempotency-Key ya se usó con otros datos }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500':
          description: Something unexpected, such as a database that is down.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                internal:
                  value: { error: Error interno al registrar usuario }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/catalogs:
    get:
      operationId: getCatalogs
      tags: [Registration]
      summary: List the catalogs
      description: The ids that a registration may use, for a form's drop-downs.
      security: []
      responses:
        '200':
          description: All four lists, each ordered by id.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Catalogs' }
              examples:
                catalogs: { $ref: '#/components/examples/catalogs' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/departments:
    get:
      operationId: listDepartments
      tags: [Administration]
      summary: List the departments, with their people
      description: How many people each has, and who supervises it. `/api/catalogs` has the names alone, for anyone.
      x-admin: true
      responses:
        '200':
          description: Every department, by name.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DepartmentList' }
              examples:
                departmentList: { $ref: '#/components/examples/departmentList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addDepartment
      tags: [Administration]
      summary: Add a department
      description: Its id is above every id that the catalog has had, so an old record never points to it.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DepartmentRequest' }
            examples:
              depot:
                value: { nombre: Bodega Zona 12 }
      responses:
        '201':
          description: The new department.
          links:
            replaceDepartment:
              operationId: replaceDepartment
              parameters: { id: '$response.body#/id' }
            removeDepartment:
              operationId: removeDepartment
              parameters: { id: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CatalogEntry' }
              examples:
                department: { $ref: '#/components/examples/department' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/departments/{id}:
    put:
      operationId: replaceDepartment
      tags: [Administration]
      summary: Rename a department
      description: It keeps its id, and with it all that refers to it.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DepartmentRequest' }
            examples:
              newName:
                value: { nombre: Predio Guastatoya }
      responses:
        '200':
          description: The department as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CatalogEntry' }
              examples:
                department: { $ref: '#/components/examples/department' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeDepartment
      tags: [Administration]
      summary: Remove a department
      description: Not while a person or an open review refers to it, and never the last one. Its supervisors stop supervising it.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      responses:
        '204': { description: 'It is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '409': { $ref: '#/components/responses/CatalogEntryNeeded' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/license-types:
    post:
      operationId: addLicenseType
      tags: [Administration]
      summary: Add a type of license
      description: Its id is above every id that the catalog has had, so an old record never points to it.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseTypeRequest' }
            examples:
              forklift:
                value: { nombre: Montacargas, descripcion: Permiso interno }
      responses:
        '201':
          description: The new type of license.
          links:
            replaceLicenseType:
              operationId: replaceLicenseType
              parameters: { id: '$response.body#/id' }
            removeLicenseType:
              operationId: removeLicenseType
              parameters: { id: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseType' }
              examples:
                licenseType: { $ref: '#/components/examples/licenseType' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/license-types/{id}:
    put:
      operationId: replaceLicenseType
      tags: [Administration]
      summary: Rename a type of license
      description: It keeps its id, and with it all that refers to it.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseTypeRequest' }
            examples:
              newDescription:
                value: { nombre: B, descripcion: Camiones de reparto }
      responses:
        '200':
          description: The type of license as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseType' }
              examples:
                licenseType: { $ref: '#/components/examples/licenseType' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeLicenseType
      tags: [Administration]
      summary: Remove a type of license
      description: Not while a license or an open review refers to it. A license's history keeps its name.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      responses:
        '204': { description: 'It is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '409': { $ref: '#/components/responses/CatalogEntryNeeded' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/settings:
    get:
      operationId: getSettings
      tags: [Registration]
      summary: Read what a form needs to know
      description: The operator's choices that a client shows or follows.
      security: []
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Settings' }
              examples:
                settings: { $ref: '#/components/examples/settings' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/login:
    post:
      operationId: logIn
      tags: [Access]
      summary: Sign in
      description: Trades a login or an address, and its password, for a token. Each attempt is recorded.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LoginRequest' }
            examples:
              driver:
                value: { usuario_login: axol, usuario_password: volcan-de-agua-77 }
      responses:
        '200':
          description: Signed in. The token's claims hold `access_id` too.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LoginSession' }
              examples:
                loginSession: { $ref: '#/components/examples/loginSession' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401':
          description: The login is unknown, the password is wrong, or the account is disabled. Or the password is right, and the second factor's code is missing or wrong.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                codeRequired:
                  value: { error: Se requiere el código de verificación }
                wrongCode:
                  value: { error: Código incorrecto o ya usado }
                badCredentials:
                  value: { error: Credenciales inválidas }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/logout:
    post:
      operationId: logOut
      tags: [Access]
      summary: End this token
      description: The account's other tokens keep working.
      responses:
        '204': { description: The token no longer works. }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /.well-known/jwks.json:
    get:
      operationId: getPublicKeys
      tags: [Access]
      summary: Read the keys that check tokens
      description: |
        With `JWT_ALGORITHM=ES256`, a token's `kid` names one of these. Read them again when a `kid` is new.
        A rotated key is listed ten minutes before it signs, unless the earlier ones were revoked.
        With HS256 the list is empty.
      security: []
      responses:
        '200':
          description: A JSON Web Key Set.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PublicKeySet' }
              examples:
                oneKey:
                  value:
                    {
                      keys:
                        [
                          {
                            kty: EC,
                            crv: P-256,
                            alg: ES256,
                            use: sig,
                            kid: 3f1c9a7e5b20d846,
                            x: base64url-of-x,
                            y: base64url-of-y,
                          },
                        ],
                    }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me:
    get:
      operationId: getMe
      tags: [Account]
      summary: Read the account
      description: The current data of the token's owner.
      responses:
        '200':
          description: The account, with its first license if it has one.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Account' }
              examples:
                account: { $ref: '#/components/examples/account' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    patch:
      operationId: updateMe
      tags: [Account]
      summary: Change the profile
      description: |
        A field that is left out keeps its value. `null` or blank text empties a field that an account can
        do without. The login, the address and the role cannot be changed here.
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UpdateAccountRequest' }
            examples:
              newPhone:
                value: { usuarioCelular: '+502 5555 0199', profile: { turno: noche } }
              removeNit:
                value: { usuarioNit: null }
      responses:
        '200':
          description: The account as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Account' }
              examples:
                account: { $ref: '#/components/examples/account' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: deleteMe
      tags: [Account]
      summary: Erase the account
      description: |
        Erases the person, their licenses, photos and messages. It cannot be undone. The managers get a review
        with only the department and the day.
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DeleteAccountRequest' }
            examples:
              confirm:
                value: { usuarioPassword: volcan-de-agua-77 }
      responses:
        '204': { description: The account is gone. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ErasureRefused' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/LastAdministrator' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/email:
    delete:
      operationId: cancelEmailChange
      tags: [Account]
      summary: Call off a change of address
      description: The link that was mailed to the new address stops working. With no change waiting, it does nothing.
      responses:
        '204': { description: No change is waiting. }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: changeEmail
      tags: [Account]
      summary: Change the address
      description: Mails a link to the new address. The old one stays in use until that link is confirmed.
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ChangeEmailRequest' }
            examples:
              newAddress:
                value: { usuarioCorreo: ana.xol@example.org, usuarioPassword: volcan-de-agua-77 }
      responses:
        '202': { description: The verification mail is queued. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongPassword' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/AlreadyRegistered' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/email/verify:
    post:
      operationId: verifyEmail
      tags: [Account]
      summary: Confirm an address
      description: Spends the token from a verification mail, which lasts 48 hours.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/VerifyEmailRequest' }
            examples:
              fromLink:
                value: { token: the-value-after-token-in-the-link }
      responses:
        '204': { description: "The address is verified, and is the account's address." }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/AlreadyRegistered' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/email/resend:
    post:
      operationId: resendVerification
      tags: [Account]
      summary: Send the verification mail again
      description: It goes to the address that awaits verification. If none does, nothing is sent.
      responses:
        '202': { description: 'The mail is queued, if one is needed.' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/password:
    post:
      operationId: changePassword
      tags: [Account]
      summary: Change the password
      description: Ends every earlier token and reset link, and any pending change of address.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ChangePasswordRequest' }
            examples:
              newPassword:
                value: { usuarioPasswordActual: volcan-de-agua-77, usuarioPassword: lago-de-atitlan-88 }
      responses:
        '200':
          description: Changed. Use this token from now on.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Session' }
              examples:
                session: { $ref: '#/components/examples/session' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongPassword' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/totp:
    get:
      operationId: getTotp
      tags: [Account]
      summary: Count the recovery codes that are left
      description: Each works once. Without a second factor there are none.
      responses:
        '200':
          description: The count.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TotpStatus' }
              examples:
                oneUsed:
                  value: { codigos_restantes: 9 }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: startTotp
      tags: [Account]
      summary: Begin to set up a second factor
      description: |
        Gives a secret for an authenticator app. It asks nothing of a sign-in until a code confirms it. For 15
        minutes, the same session gets the same secret.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/StartTotpRequest' }
            examples:
              password:
                value: { usuarioPassword: volcan-de-agua-77 }
      responses:
        '200':
          description: Show `uri` as a QR code.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TotpOffer' }
              examples:
                offer:
                  value: { uri: 'otpauth://totp/Registro:axol?issuer=Registro&secret=JBSWY3DPEHPK3PXP' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongPassword' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TotpConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: disableTotp
      tags: [Account]
      summary: Turn the second factor off
      description: |
        Takes the password and a code of either kind.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DisableTotpRequest' }
            examples:
              passwordAndCode:
                value: { usuarioPassword: volcan-de-agua-77, codigo: '123456' }
      responses:
        '204':
          description: It is off.
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongCode' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TotpConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/totp/confirm:
    post:
      operationId: confirmTotp
      tags: [Account]
      summary: Turn the second factor on
      description: |
        Takes the app's code, and ends the caller's other sessions.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ConfirmTotpRequest' }
            examples:
              code:
                value: { codigo: '123456' }
      responses:
        '200':
          description: It is on. These ten codes are shown only now, and each works once.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RecoveryCodes' }
              examples:
                shortened:
                  value: { codigos_recuperacion: [K7QD-2MXA-PL4B-ZR6N-TW3E-HV5C] }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongCode' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TotpConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/totp/recovery-codes:
    post:
      operationId: renewRecoveryCodes
      tags: [Account]
      summary: Replace the recovery codes
      description: Takes the password and a code of either kind. The earlier codes stop working.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DisableTotpRequest' }
            examples:
              passwordAndCode:
                value: { usuarioPassword: volcan-de-agua-77, codigo: '123456' }
      responses:
        '200':
          description: These ten codes are shown only now, and each works once.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RecoveryCodes' }
              examples:
                shortened:
                  value: { codigos_recuperacion: [K7QD-2MXA-PL4B-ZR6N-TW3E-HV5C] }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/WrongCode' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TotpConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/sessions:
    get:
      operationId: listSessions
      tags: [Access]
      summary: See where the caller is signed in
      description: |
        The caller's own session, and then the newest, up to 100.
      responses:
        '200':
          description: The sessions.
          links:
            endSession:
              operationId: endSession
              parameters: { sessionId: '$response.body#/sesiones/0/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SessionList' }
              examples:
                phone:
                  value:
                    {
                      sesiones:
                        [
                          {
                            id: 0b9f6c1e-7d52-4a38-9c41-5e2f8a7d3b60,
                            actual: true,
                            iniciada_en: '2030-01-08T14:00:00.000Z',
                            vence_en: '2030-01-08T22:00:00.000Z',
                            dispositivo: celular,
                            navegador: Chrome,
                            sistema: Android,
                            ip: 192.0.2.7,
                          },
                        ],
                    }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: endOtherSessions
      tags: [Access]
      summary: End every other session
      description: |
        The caller's own token goes on working.
      responses:
        '204':
          description: They have ended.
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/sessions/{sessionId}:
    delete:
      operationId: endSession
      tags: [Access]
      summary: End one session
      description: |
        Its token stops working at once.
      parameters:
        - $ref: '#/components/parameters/SessionId'
      responses:
        '204':
          description: It has ended.
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '404': { $ref: '#/components/responses/NoSuchSession' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/export:
    get:
      operationId: exportMe
      tags: [Account]
      summary: Download all that is held about the caller
      description: |
        Everything but secrets and their hashes. The answer is streamed, so a failure partway breaks the connection.
      responses:
        '200':
          description: The data.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PersonalData' }
              examples:
                shortened:
                  value:
                    {
                      generado_en: '2030-01-08T14:00:00.000Z',
                      cuenta: { usuario_id: 2, usuario_login: axol },
                      licencias: [],
                      supervision: [],
                      sesiones: [],
                      correos: [],
                      recordatorios: [],
                      enlaces: [],
                      eventos: [],
                      acciones: [],
                      webhooks: [],
                      importaciones: [],
                      historial_licencias: [],
                      revisiones: [],
                      fotos: [],
                      bajas: [],
                      listas: [],
                      llamadas: [],
                    }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/password/forgot:
    post:
      operationId: forgotPassword
      tags: [Account]
      summary: Ask for a reset link
      description: The answer is the same whether or not an account has this address.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ForgotPasswordRequest' }
            examples:
              driver:
                value: { usuarioCorreo: axol@example.com }
      responses:
        '202': { description: 'If the address has an account, a mail is queued.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/password/reset:
    post:
      operationId: resetPassword
      tags: [Account]
      summary: Set a new password from a reset link
      description: |
        Spends the token from a reset mail, which lasts one hour, or from an invitation, which lasts two weeks.
        It ends every earlier token and verifies the address. A refused password leaves the link usable.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ResetPasswordRequest' }
            examples:
              fromLink:
                value: { token: the-value-after-token-in-the-link, usuarioPassword: lago-de-atitlan-88 }
      responses:
        '204': { description: The password is set. Sign in with it. }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/license:
    put:
      operationId: setLicense
      tags: [Licenses]
      summary: Add, renew or correct the first license
      description: Replaces it whole. A new expiry date stops the old reminders and gets its own.
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseRequest' }
            examples:
              renewal:
                value:
                  {
                    licenciaTipo: 3,
                    licenciaNumero: '3012457890101',
                    licenciaPrimerAnio: 2019,
                    licenciaFechaVencimiento: '2034-01-15',
                  }
      responses:
        '200':
          description: The license as stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/License' }
              examples:
                renewed:
                  value:
                    {
                      licencia_tipo: 3,
                      licencia_numero: '3012457890101',
                      licencia_primer_anio: 2019,
                      licencia_fecha_vencimiento: '2034-01-15',
                      version: 2,
                    }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: deleteLicense
      tags: [Licenses]
      summary: Remove the first license
      description: Its reminders stop. Removing a license that is not there is no error.
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'It is gone. The next one, if any, is now the first.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/licenses:
    get:
      operationId: listMyLicenses
      tags: [Licenses]
      summary: List the licenses
      description: Each with its days left and its next reminder.
      responses:
        '200':
          description: The licenses, in the order in which they were added.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseList' }
              examples:
                licenseList: { $ref: '#/components/examples/licenseList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addMyLicense
      tags: [Licenses]
      summary: Add a license
      description: A person holds one of each type.
      x-body-bytes: 7340032
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseRequest' }
            examples:
              motorcycle:
                value:
                  { licenciaTipo: 4, licenciaNumero: '3012457890101', licenciaFechaVencimiento: '2031-01-15' }
      responses:
        '201':
          description: The license as stored.
          links:
            replaceMyLicense:
              operationId: replaceMyLicense
              parameters: { id: '$response.body#/licencia_id' }
            removeMyLicense:
              operationId: removeMyLicense
              parameters: { id: '$response.body#/licencia_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldLicense' }
              examples:
                heldLicense: { $ref: '#/components/examples/heldLicense' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/licenses/{id}:
    put:
      operationId: replaceMyLicense
      tags: [Licenses]
      summary: Renew or correct a license
      description: |
        Replaces it whole. Another type, number or date clears a manager's confirmation and opens a review. A new
        expiry date stops the old reminders and gets its own.
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/MyLicenseId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseRequest' }
            examples:
              renewal:
                value:
                  { licenciaTipo: 3, licenciaNumero: '3012457890101', licenciaFechaVencimiento: '2034-01-15' }
      responses:
        '200':
          description: The license as stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldLicense' }
              examples:
                heldLicense: { $ref: '#/components/examples/heldLicense' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeMyLicense
      tags: [Licenses]
      summary: Remove a license
      description: Its reminders stop.
      parameters:
        - $ref: '#/components/parameters/MyLicenseId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The license is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/channels:
    get:
      operationId: getMyChannels
      tags: [Account]
      summary: See whether messages can reach the caller
      description: So that a screen does not promise a message that will not leave.
      responses:
        '200':
          description: What is known now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MyChannels' }
              examples:
                example:
                  value:
                    {
                      correo_sale: true,
                      whatsapp_motivo: null,
                      correo_motivo: null,
                      correo_rechazado: false,
                      pendiente_rechazado: false,
                      sin_whatsapp: false,
                    }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/rejections:
    get:
      operationId: listMyRejections
      tags: [Account]
      summary: List the caller's changes that were rejected
      description: |
        Newest first. A rejected card stays until that license changes again. A rejected removal, move or change of
        name stays until the next such change, and for 30 days at most.
      parameters:
        - $ref: '#/components/parameters/WithPapers'
      responses:
        '200':
          description: The rejections that still stand.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RejectionList' }
              examples:
                blurred:
                  value:
                    rechazos:
                      - tipo: renovacion
                        fecha: '2030-01-08T14:00:00.000Z'
                        motivo: La foto no deja leer la fecha
                        declarado:
                          {
                            licencia_tipo: 3,
                            licencia_tipo_nombre: C,
                            licencia_numero: '3012457890101',
                            licencia_fecha_vencimiento: '2034-01-15',
                          }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/reminders:
    get:
      operationId: listReminders
      tags: [Licenses]
      summary: List a license's reminders
      description: |
        Past reminders come first, oldest first, and then the planned ones. Follow-ups are planned once no
        reminder before the expiry is left.
      parameters:
        - name: licenciaId
          in: query
          description: Which license. Without it, the first.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      responses:
        '200':
          description: The reminders; an empty list when there is no such license.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ReminderList' }
              examples:
                reminders: { $ref: '#/components/examples/reminders' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/licenses/renewal:
    post:
      operationId: renewLicense
      tags: [Licenses]
      summary: Renew a license from a reminder's link
      description: |
        Sets the new expiry date, with a photo of the card if one is sent, and opens a review. The link lasts until
        it is used, the license's date changes, the address changes, or a week has passed since the last follow-up was due. A
        refused date or photo leaves it usable. A body has 4 MiB here, which is room for 3 MB of files.
      security: []
      x-body-bytes: 4194304
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RenewalRequest' }
            examples:
              fromLink:
                value: { token: the-value-after-token-in-the-link, licenciaFechaVencimiento: '2034-01-15' }
      responses:
        '200':
          description: Renewed.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Renewal' }
              examples:
                renewal: { $ref: '#/components/examples/renewal' }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/RenewalTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/links/check:
    post:
      operationId: checkLink
      tags: [Account]
      summary: See what a link is for
      description: For a page to say, on opening, whose link it is or that it is dead. It spends nothing.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CheckLinkRequest' }
            examples:
              fromLink:
                value: { token: the-value-after-token-in-the-link, tipo: renewal }
      responses:
        '200':
          description: The link works.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LinkSubject' }
              examples:
                linkSubject: { $ref: '#/components/examples/linkSubject' }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/photos/{id}:
    get:
      operationId: getPhoto
      tags: [Licenses]
      summary: Download a file of a license or a paper
      description: |
        For its holder and their managers or, if its kind is reserved, administrators. It comes as an attachment, as it
        was sent.
      parameters:
        - name: id
          in: path
          required: true
          description: A `foto_id`.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
          example: 1
      responses:
        '200':
          description: The picture.
          content:
            image/jpeg:
              schema: { type: string, format: binary }
            image/png:
              schema: { type: string, format: binary }
            image/webp:
              schema: { type: string, format: binary }
            application/pdf:
              schema: { type: string, format: binary }
            # Never sent. Python's generator knows no image type, and would leave this answer out.
            application/octet-stream:
              schema: { type: string, format: binary }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchPhoto' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users:
    get:
      operationId: listUsers
      tags: [Administration]
      summary: Search the users
      description: Ordered by id, or by surname with `orden`.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/Department'
        - name: deshabilitado
          in: query
          description: Only those who are, or are not, disabled.
          schema: { type: boolean }
        - name: sinLicencia
          in: query
          description: Only those who hold no license.
          schema: { type: boolean, default: false }
        - name: orden
          in: query
          description: With `apellido`, by surname and then name, as a Spanish list is ordered. A search with `q` is always ordered by id.
          schema: { $ref: '#/components/schemas/UserOrder' }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of users.
          links:
            getUser:
              operationId: getUser
              parameters: { id: '$response.body#/usuarios/0/usuario_id' }
            addUserLicense:
              operationId: addUserLicense
              parameters: { id: '$response.body#/usuarios/0/usuario_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserPage' }
              examples:
                userPage: { $ref: '#/components/examples/userPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: inviteUser
      tags: [Administration]
      summary: Add a person
      description: |
        Creates the account without a password. If it has an address, and `invitar` is not false, mails a link to
        choose one, good for two weeks.
      x-admin: true
      x-api-key: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/InviteUserRequest' }
            examples:
              driver:
                value:
                  {
                    usuarioCorreo: rcoy@example.com,
                    usuarioNombre: Rosa,
                    usuarioApellido: Coy,
                    departamentoId: 5,
                  }
              noAddress:
                value:
                  {
                    codigoEmpleado: '00417',
                    usuarioNombre: Mario,
                    usuarioApellido: Ical,
                    departamentoId: 5,
                    usuarioCelular: 5555 0177,
                  }
      responses:
        '201':
          description: The account exists, and its invitation, if any, is queued.
          links:
            getUser:
              operationId: getUser
              parameters: { id: '$response.body#/usuario_id' }
            updateUser:
              operationId: updateUser
              parameters: { id: '$response.body#/usuario_id' }
            deleteUser:
              operationId: deleteUser
              parameters: { id: '$response.body#/usuario_id' }
            addUserLicense:
              operationId: addUserLicense
              parameters: { id: '$response.body#/usuario_id' }
            resendInvitation:
              operationId: resendInvitation
              parameters: { id: '$response.body#/usuario_id' }
            listUserMail:
              operationId: listUserMail
              parameters: { id: '$response.body#/usuario_id' }
            listUserHistory:
              operationId: listUserHistory
              parameters: { id: '$response.body#/usuario_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/UserConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}:
    get:
      operationId: getUser
      tags: [Administration]
      summary: Read a person
      description: Their details and licenses, and whether mail reaches them.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The person.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    patch:
      operationId: updateUser
      tags: [Administration]
      summary: Correct a person, or change what they may do
      description: |
        A supervisor may send `usuarioNombre`, `usuarioApellido`, `usuarioCelular`, `aceptaWhatsapp`,
        `aceptado` and `nota` alone. A key may correct or disable a supervisor, and never enable or erase one. A new address
        takes effect at once, unverified: links sent to the old one end, and each license's present reminder
        goes to the new one. Disabling ends the user's tokens and pauses their mail. Every change is recorded.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UpdateUserRequest' }
            examples:
              newPhone:
                value: { usuarioCelular: '+502 5555 0199' }
              makeOperator:
                value: { usuarioRolId: 2 }
              makeSupervisor:
                value: { departamentosSupervisados: [5, 6] }
              disable:
                value: { deshabilitado: true }
      responses:
        '200':
          description: The user as they are now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/UserConflict' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: deleteUser
      tags: [Administration]
      summary: Erase a person
      description: Erases them, their licenses and their mail. It cannot be undone.
      x-admin: true
      x-api-key: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The account is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/LastAdministrator' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/invitation:
    post:
      operationId: resendInvitation
      tags: [Administration]
      summary: Send the invitation again
      description: For a person who has no password yet. Otherwise nothing is sent.
      x-admin: true
      x-api-key: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '202': { description: 'The mail is queued, if one is needed.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/invitations:
    post:
      operationId: inviteWaitingUsers
      tags: [Administration]
      summary: Invite those who were added without an invitation
      description: |
        Enabled people with an address and no password, who were never invited. One call takes up to 500, so call
        again while `pendientes` is above 0.
      x-admin: true
      responses:
        '202':
          description: The invitations are queued.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InvitationCount' }
              examples:
                invitationCount: { $ref: '#/components/examples/invitationCount' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/access-reset:
    post:
      operationId: resetUserAccess
      tags: [Administration]
      summary: Take an account back
      description: |
        Clears the password, the second factor, the sessions and the links, and invites the person again at their
        present address. If that address is wrong, correct it first. A login that copies a former address follows.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '202': { description: 'No one can sign in to it. The invitation is queued, if there is an address.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/LastAdministrator' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/merge:
    get:
      operationId: previewMerge
      tags: [Administration]
      summary: See what merging two records would keep
      description: Changes nothing, and refuses what the merge would refuse.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - name: usuarioId
          in: query
          required: true
          description: The other record's `usuario_id`.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
          example: 3
      responses:
        '200':
          description: Which record stays, and what it would hold.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MergePreview' }
              examples:
                listedAndRegistered:
                  value:
                    usuario_id: 2
                    usuario_unido_id: 3
                    version: 4
                    datos:
                      - { nombre: Nombre, queda: Ana Rosa Xol Coy, se_descarta: Ana Xol }
                      - { nombre: Correo, queda: axol@example.com, se_descarta: null }
                      - {
                          nombre: Licencia C,
                          queda: 'Lo aceptado: vence el 15/01/2030. Por revisar: vence el 15/01/2034',
                          se_descarta: null,
                        }
                    advertencias: []
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/CannotMerge' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: mergeUsers
      tags: [Administration]
      summary: Make one person of two records
      description: |
        The record that the office listed stays, whichever id is in the path, and gains the other's login, address,
        password and second factor. History, calls, files and holds are joined, and claims stay claims. The other id
        is gone, which `user.deleted` tells with `unido_a`. It cannot be undone.

        `If-Match` takes the `version` of the preview, which grows with a change to either person, or to their papers,
        holds or waivers. A repeated request changes nothing, and gets the same answer.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MergeRequest' }
            examples:
              other:
                value: { usuarioId: 3 }
      responses:
        '200':
          description: They are one.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Merge' }
              examples:
                merged:
                  value: { usuario_id: 2, usuario_unido_id: 3 }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CannotMerge' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/sessions:
    delete:
      operationId: endUserSessions
      tags: [Administration]
      summary: End all of a user's sessions
      description: |
        Every token of theirs stops working at once.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '204':
          description: They have ended.
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/licenses:
    get:
      operationId: listUserLicenses
      tags: [Administration]
      summary: List a person's licenses
      description: Each with its days left and its next reminder.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The licenses, in the order in which they were added.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseList' }
              examples:
                licenseList: { $ref: '#/components/examples/licenseList' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addUserLicense
      tags: [Administration]
      summary: Record a person's license
      description: A person holds one of each type.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ManagedLicenseRequest' }
            examples:
              seen:
                value:
                  {
                    licenciaTipo: 4,
                    licenciaNumero: '3012457890101',
                    licenciaFechaVencimiento: '2031-01-15',
                    licenciaConfirmada: true,
                  }
      responses:
        '201':
          description: The license as stored.
          links:
            replaceUserLicense:
              operationId: replaceUserLicense
              parameters: { id: '$request.path.id', licenseId: '$response.body#/licencia_id' }
            removeUserLicense:
              operationId: removeUserLicense
              parameters: { id: '$request.path.id', licenseId: '$response.body#/licencia_id' }
            listUserLicenses:
              operationId: listUserLicenses
              parameters: { id: '$request.path.id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldLicense' }
              examples:
                heldLicense: { $ref: '#/components/examples/heldLicense' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenLicenseChange' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/licenses/{licenseId}:
    put:
      operationId: replaceUserLicense
      tags: [Administration]
      summary: Correct, renew or confirm a person's license
      description: |
        Replaces it whole. To confirm it, send what the card says with `licenciaConfirmada`; that also accepts its
        review. No one confirms their own. While a claim is open, a correction, or values that repeat the claimed
        date, change the claim and leave it open. Any other date is the office's own word, and replaces the claim.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/LicenseId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ManagedLicenseRequest' }
            examples:
              confirm:
                value:
                  {
                    licenciaTipo: 3,
                    licenciaNumero: '3012457890101',
                    licenciaFechaVencimiento: '2034-01-15',
                    licenciaConfirmada: true,
                  }
      responses:
        '200':
          description: The license as stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldLicense' }
              examples:
                heldLicense: { $ref: '#/components/examples/heldLicense' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenLicenseChange' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeUserLicense
      tags: [Administration]
      summary: Remove a person's license
      description: Its reminders stop.
      x-admin: true
      x-api-key: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/LicenseId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The license is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/licenses/{licenseId}/photo:
    delete:
      operationId: removeLicensePhoto
      tags: [Administration]
      summary: Take a wrong photo off a license
      description: |
        The photo of the open claim, if it came with one, and otherwise that of the accepted card. It is then no proof
        of any day, and stays in the history. A license with no photo is no error.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/LicenseId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: The photo is off. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/licenses/{licenseId}/link:
    post:
      operationId: createRenewalLink
      tags: [Administration]
      summary: Make a renewal link to pass on
      description: |
        The link that a reminder has, for a message of your own. The person needs no address. It can only claim a new
        date for this license, and lasts until the date, the address or the phone changes, or a week after the last
        follow-up. The audit record names who made it.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/LicenseId'
      responses:
        '201':
          description: The link.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RenewalLink' }
              examples:
                example:
                  value:
                    {
                      url: 'https://flota.example.com/account/renew#token=q3Jx0v7mYc1kQ9n2bT5wHs8dLf4gZa6eRu0pVi7oXyM',
                    }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409':
          description: The person is disabled, or their phone is marked as wrong, so the link would open nothing.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                disabled:
                  value: { error: 'La persona está de baja, así que el enlace no serviría' }
                wrongPhone:
                  value: { error: El celular de la persona consta como equivocado. Corríjalo primero }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/papers-link:
    post:
      operationId: createPapersLink
      tags: [Papers]
      summary: Make a papers link to pass on
      description: |
        The link that the message about papers has, for a message of your own. The person needs no address. It can only
        make claims, and lasts 30 days, or until the address or the phone changes. The audit record names who made it.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '201':
          description: The link.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RenewalLink' }
              examples:
                example:
                  value:
                    {
                      url: 'https://flota.example.com/account/papers#token=q3Jx0v7mYc1kQ9n2bT5wHs8dLf4gZa6eRu0pVi7oXyM',
                    }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409':
          description: The person is disabled, or their phone is marked as wrong, so the link would open nothing.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                disabled:
                  value: { error: 'La persona está de baja, así que el enlace no serviría' }
                wrongPhone:
                  value: { error: El celular de la persona consta como equivocado. Corríjalo primero }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/links/papers:
    post:
      operationId: checkPapersLink
      tags: [Papers]
      summary: See the papers that a link is for
      description: |
        Each kind that the person needs, holds or has claimed. A link may be forwarded, so it shows no number and no file.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PapersLinkRequest' }
            examples:
              fromLink:
                value: { token: the-value-after-token-in-the-link }
      responses:
        '200':
          description: The person's papers, as they now stand.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LinkedPapers' }
              examples:
                linkedPapers: { $ref: '#/components/examples/linkedPapers' }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/papers/claims:
    post:
      operationId: sendLinkedPaper
      tags: [Papers]
      summary: Send a paper from a link
      description: |
        It is a claim, of one of the kinds that the link shows, and opens a review. The link stays usable. A kind that
        expires needs a date, by which the paper is still valid and expires within ten years, and no earlier than the
        accepted one. The accepted date needs `archivos`.
      security: []
      x-body-bytes: 7340032
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LinkedPaperRequest' }
            examples:
              fromLink:
                value:
                  {
                    token: the-value-after-token-in-the-link,
                    papelTipo: 101,
                    papelFechaVencimiento: '2030-07-10',
                  }
      responses:
        '200':
          description: The person's papers, as they now stand.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LinkedPapers' }
              examples:
                linkedPapers: { $ref: '#/components/examples/linkedPapers' }
        '400': { $ref: '#/components/responses/InvalidLinkInput' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/PaperHeld' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/messages:
    get:
      operationId: listUserMessages
      tags: [Administration]
      summary: List a person's messages on every channel
      description: |
        Newest first, with what they wrote by WhatsApp. A reminder that was sent is listed for as long as the person
        is, what they wrote for a year, and the rest for a week.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of messages.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MessagePage' }
              examples:
                example:
                  value:
                    {
                      mensajes:
                        [
                          {
                            id: 41,
                            canal: whatsapp,
                            tipo: reminder,
                            estado: leido,
                            fecha: '2030-01-08T14:00:00.000Z',
                            enviado_en: '2030-01-08T14:00:01.000Z',
                            direccion: '+50255550142',
                            motivo: null,
                            texto: null,
                            licencia_id: 1,
                            licencia_tipo_nombre: C,
                            licencia_fecha_vencimiento: '2030-01-15',
                            etapa: 7,
                          },
                        ],
                      siguiente: null,
                    }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/mail:
    get:
      operationId: listUserMail
      tags: [Administration]
      summary: List the mail to a person
      description: Newest first. Mail other than reminders is listed for a week.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of messages.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MailPage' }
              examples:
                mailPage: { $ref: '#/components/examples/mailPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/calls:
    get:
      operationId: listCalls
      tags: [Administration]
      summary: List the calls to a person
      description: Newest first, whoever noted them.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of calls.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CallPage' }
              examples:
                callPage: { $ref: '#/components/examples/callPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: noteCall
      tags: [Administration]
      summary: Note a call
      description: |
        The latest call takes its person off the lists of `/api/today` for the rest of the day, or until
        `volverEl`. With `numero_equivocado` it marks their phone as wrong, and they stay on the lists unless it has a
        `volverEl`. The person can read the note in their export.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CallRequest' }
            examples:
              noAnswer:
                value: { resultado: sin_respuesta }
              promise:
                value: { resultado: promete, nota: Tiene cita el lunes, volverEl: '2030-01-15' }
      responses:
        '201':
          description: The call.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Call' }
              examples:
                call: { $ref: '#/components/examples/call' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/license-history:
    get:
      operationId: listLicenseHistory
      tags: [Administration]
      summary: List every change to a person's licenses
      description: Newest first. An entry outlives its license and the audit record, and goes only with the person.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of entries.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseHistoryPage' }
              examples:
                licenseHistoryPage: { $ref: '#/components/examples/licenseHistoryPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/license-history/{entryId}/undo:
    post:
      operationId: undoLicenseEntry
      tags: [Administration]
      summary: Take back an entry of the office
      description: |
        The record is then as if a manager, a key or an import had not made that entry, on past days too. The history
        keeps the entry and its undoing. Undoing an acceptance or a rejection opens the review again, under a new id.
        A message that has left is not called back.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EntryId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UndoRequest' }
            examples:
              wrongPerson:
                value: { motivo: Era la licencia de otro piloto }
      responses:
        '204': { description: The entry is undone. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NoSuchEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CannotUndo' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/eligibility:
    get:
      operationId: getEligibility
      tags: [Administration]
      summary: Ask whether a person may drive
      description: |
        Only what the office has accepted counts, so an open claim neither grants nor takes away. A renewal counts
        from its `vigenteDesde`, or else from the day it was claimed or entered, and never covers the lapse before it.
        A correction replaces the mistake, on past days too. He needs a valid license, whatever the requirements of his
        job and department on that day ask, and no hold.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EligibilityDay'
        - $ref: '#/components/parameters/EligibilityTypes'
      responses:
        '200':
          description: The answer, with its grounds.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Eligibility' }
              examples:
                eligibility: { $ref: '#/components/examples/eligibility' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/history:
    get:
      operationId: listUserHistory
      tags: [Administration]
      summary: List the changes to a person
      description: Their audit events without the sign-ins, newest first. A supervisor is not shown `ip`.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of events.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AuditPage' }
              examples:
                auditPage: { $ref: '#/components/examples/auditPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/employees/{code}:
    get:
      operationId: getEmployee
      tags: [Administration]
      summary: Find a person by employee code
      description: Exactly that code, in any letter case. `007` and `7` are two codes.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/EmployeeCodeInPath'
      responses:
        '200':
          description: The person.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    put:
      operationId: putEmployee
      tags: [Administration]
      summary: Create or update a person by employee code
      description: |
        Safe to repeat, and to send twice at once. In an update, a field that is left out keeps its value, `invitar`
        is ignored, and the license is the one of its type.

        Like an imported list, it changes only what it has changed. A value that this key sent last time changes
        nothing, so the office's later correction stays. Neither does the date of an earlier card, or a date or
        a number that only the driver has claimed. `sin_aplicar` names what was left. It never settles a driver's open claim: its new
        values become the accepted ones that the claim is set against. Plainly another name under a known code is
        refused with 409, as another person's code; change a name with `PATCH /api/users/{id}`.
      x-admin: true
      x-api-key: true
      parameters:
        - $ref: '#/components/parameters/EmployeeCodeInPath'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/EmployeeRequest' }
            examples:
              driver:
                value:
                  {
                    usuarioNombre: Mario,
                    usuarioApellido: Ical,
                    departamentoId: 5,
                    poseeLicencia: true,
                    licenciaTipo: 2,
                    licenciaNumero: '2456789010501',
                    licenciaFechaVencimiento: '2031-03-19',
                  }
      responses:
        '200':
          description: The person was there, and is now as sent but for `sin_aplicar`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '201':
          description: The person is new.
          links:
            getEmployee:
              operationId: getEmployee
              parameters: { code: '$response.body#/codigo_empleado' }
            getEligibility:
              operationId: getEligibility
              parameters: { id: '$response.body#/usuario_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserDetail' }
              examples:
                userDetail: { $ref: '#/components/examples/userDetail' }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/UserConflict' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/paper-types:
    get:
      operationId: listPaperTypes
      tags: [Papers]
      summary: List the kinds of paper
      description: Retired ones too. Someone who manages nobody gets only those that he can send.
      x-api-key: true
      responses:
        '200':
          description: The kinds, by name.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperTypeList' }
              examples:
                paperTypeList: { $ref: '#/components/examples/paperTypeList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addPaperType
      tags: [Papers]
      summary: Add a kind of paper
      description: |
        It asks nothing of anyone until a requirement names it. Its ids are apart from those of license types.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperTypeRequest' }
            examples:
              example:
                value: { nombre: Tarjeta de salud, vigenciaMeses: 6 }
      responses:
        '201':
          description: The new kind.
          links:
            replacePaperType:
              operationId: replacePaperType
              parameters: { id: '$response.body#/id' }
            retirePaperType:
              operationId: retirePaperType
              parameters: { id: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperType' }
              examples:
                paperType: { $ref: '#/components/examples/paperType' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/paper-types/{id}:
    put:
      operationId: replacePaperType
      tags: [Papers]
      summary: Change a kind of paper
      description: |
        Replaces it, and brings back one that was retired. `reservado` and `avisarPersona` stay as they are if left out.
        Stored papers keep their dates. `vence` cannot change once someone has held one, since that would change past days.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperTypeRequest' }
            examples:
              example:
                value: { nombre: Tarjeta de salud, vigenciaMeses: 6 }
      responses:
        '200':
          description: The kind as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperType' }
              examples:
                paperType: { $ref: '#/components/examples/paperType' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/PaperTypeConflict' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: retirePaperType
      tags: [Papers]
      summary: Retire a kind of paper
      description: |
        From today its requirements end, it warns nobody and it takes no new papers. Its papers and their history
        stay. A kind that was never used is deleted.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      responses:
        '204': { description: 'It is retired, or gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/jobs:
    get:
      operationId: listJobs
      tags: [Papers]
      summary: List the jobs
      description: A job says which papers a person needs. Unlike a role, nobody chooses their own.
      x-api-key: true
      responses:
        '200':
          description: The jobs, by name.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/JobList' }
              examples:
                jobList: { $ref: '#/components/examples/jobList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addJob
      tags: [Papers]
      summary: Add a job
      description: Give it to people as their `puestoId`.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/JobRequest' }
            examples:
              example:
                value: { nombre: Piloto de bus }
      responses:
        '201':
          description: The new job.
          links:
            replaceJob:
              operationId: replaceJob
              parameters: { id: '$response.body#/id' }
            removeJob:
              operationId: removeJob
              parameters: { id: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CatalogEntry' }
              examples:
                job: { $ref: '#/components/examples/job' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/jobs/{id}:
    put:
      operationId: replaceJob
      tags: [Papers]
      summary: Rename a job
      description: It keeps its id, and with it all that refers to it.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/JobRequest' }
            examples:
              example:
                value: { nombre: Piloto de bus extraurbano }
      responses:
        '200':
          description: The job as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CatalogEntry' }
              examples:
                job: { $ref: '#/components/examples/job' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CatalogNameTaken' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeJob
      tags: [Papers]
      summary: Remove a job
      description: Not while a person has it or a requirement names it. Past days keep it.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/CatalogId'
      responses:
        '204': { description: 'It is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '409': { $ref: '#/components/responses/CatalogEntryNeeded' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/requirements:
    get:
      operationId: listRequirements
      tags: [Papers]
      summary: List the requirements
      description: Those that count today, those that are still to begin, and those that have ended.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      responses:
        '200':
          description: The requirements, oldest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RequirementList' }
              examples:
                requirementList: { $ref: '#/components/examples/requirementList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addRequirement
      tags: [Papers]
      summary: Require a paper or a license
      description: |
        Of everyone, or of those with a job, in a department, or both. It never counts for a past day. Sending one
        that already stands adds nothing, and answers with that one.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RequirementRequest' }
            examples:
              example:
                value: { papelTipo: 101, puestoId: 1, bloquea: true }
      responses:
        '201':
          description: The requirement.
          links:
            endRequirement:
              operationId: endRequirement
              parameters: { id: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Requirement' }
              examples:
                requirement: { $ref: '#/components/examples/requirement' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/requirement-previews:
    post:
      operationId: previewRequirement
      tags: [Papers]
      summary: Count whom a requirement would bar
      description: On its first day, by what is on record now. It stores nothing.
      x-admin: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RequirementRequest' }
            examples:
              example:
                value: { papelTipo: 101, puestoId: 1, bloquea: true }
      responses:
        '200':
          description: The counts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RequirementPreview' }
              examples:
                requirementPreview: { $ref: '#/components/examples/requirementPreview' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/requirements/{id}:
    delete:
      operationId: endRequirement
      tags: [Papers]
      summary: End a requirement
      description: |
        It no longer counts from today, and still does for past days. To change one, add the new one and end the old.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/RequirementId'
      responses:
        '204': { description: 'It has ended.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchCatalogEntry' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/papers:
    get:
      operationId: listMyPapers
      tags: [Papers]
      summary: List the caller's papers
      description: Without licenses, and without the kinds of which the office alone is told.
      responses:
        '200':
          description: The papers, oldest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperList' }
              examples:
                paperList: { $ref: '#/components/examples/paperList' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addMyPaper
      tags: [Papers]
      summary: Send a paper
      description: |
        It is a claim, and opens a review. For a kind that the caller holds it is a renewal, whose date may not be
        earlier than the accepted one.
      x-body-bytes: 7340032
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperRequest' }
            examples:
              example:
                value:
                  {
                    papelTipo: 101,
                    papelNumero: TS-20417,
                    vigenteDesde: '2025-01-10',
                    papelFechaVencimiento: '2030-07-10',
                  }
      responses:
        '201':
          description: The paper as stored.
          links:
            replaceMyPaper:
              operationId: replaceMyPaper
              parameters: { paperId: '$response.body#/papel_id' }
            removeMyPaper:
              operationId: removeMyPaper
              parameters: { paperId: '$response.body#/papel_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Paper' }
              examples:
                paper: { $ref: '#/components/examples/paper' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/PaperHeld' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/papers/{paperId}:
    put:
      operationId: replaceMyPaper
      tags: [Papers]
      summary: Renew or mend one of the caller's papers
      description: It is a claim, and replaces an earlier one.
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/PaperId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperRequest' }
            examples:
              example:
                value:
                  {
                    papelTipo: 101,
                    papelNumero: TS-20417,
                    vigenteDesde: '2025-01-10',
                    papelFechaVencimiento: '2030-07-10',
                  }
      responses:
        '200':
          description: The paper as stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Paper' }
              examples:
                paper: { $ref: '#/components/examples/paper' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeMyPaper
      tags: [Papers]
      summary: Remove one of the caller's papers
      description: It is a claim. What the office has accepted counts until a manager agrees.
      parameters:
        - $ref: '#/components/parameters/PaperId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The removal waits for review.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/me/eligibility:
    get:
      operationId: getMyEligibility
      tags: [Papers]
      summary: Ask whether the caller may drive
      description: |
        For today. A kind of which the office alone is told is left out, and bars him under the cause `oficina`.
      responses:
        '200':
          description: The answer, with its grounds.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Eligibility' }
              examples:
                eligibility: { $ref: '#/components/examples/eligibility' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/NotForKeys' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/papers:
    get:
      operationId: listUserPapers
      tags: [Papers]
      summary: List a person's papers
      description: Without licenses. For what is needed and missing, ask for eligibility.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The papers, oldest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperList' }
              examples:
                paperList: { $ref: '#/components/examples/paperList' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addUserPaper
      tags: [Papers]
      summary: Record a person's paper
      description: |
        A person holds one of each kind. For a kind that is held, a later date is a renewal, and an earlier one is
        refused: correct the paper instead.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ManagedPaperRequest' }
            examples:
              example:
                value:
                  {
                    papelTipo: 101,
                    papelNumero: TS-20417,
                    vigenteDesde: '2025-01-10',
                    papelFechaVencimiento: '2030-07-10',
                  }
      responses:
        '201':
          description: The paper as stored.
          links:
            replaceUserPaper:
              operationId: replaceUserPaper
              parameters: { id: '$request.path.id', paperId: '$response.body#/papel_id' }
            removeUserPaper:
              operationId: removeUserPaper
              parameters: { id: '$request.path.id', paperId: '$response.body#/papel_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Paper' }
              examples:
                paper: { $ref: '#/components/examples/paper' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/PaperHeld' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/papers/{paperId}:
    put:
      operationId: replaceUserPaper
      tags: [Papers]
      summary: Correct, renew or confirm a person's paper
      description: |
        As for a license. A later date is a new card, and an earlier one mends the latest. The kind cannot change.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      x-body-bytes: 7340032
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/PaperId'
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ManagedPaperRequest' }
            examples:
              example:
                value:
                  {
                    papelTipo: 101,
                    papelNumero: TS-20417,
                    vigenteDesde: '2025-01-10',
                    papelFechaVencimiento: '2030-07-10',
                  }
      responses:
        '200':
          description: The paper as stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Paper' }
              examples:
                paper: { $ref: '#/components/examples/paper' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '412': { $ref: '#/components/responses/Stale' }
        '413': { $ref: '#/components/responses/PhotoTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '429': { $ref: '#/components/responses/TooManyRequests' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: removeUserPaper
      tags: [Papers]
      summary: Remove a person's paper
      description: It ends today, and still counts for past days.
      x-admin: true
      x-api-key: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/PaperId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The paper is gone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/papers/{paperId}/files:
    delete:
      operationId: removePaperFiles
      tags: [Papers]
      summary: Take wrong files off a paper
      description: |
        Those of the open claim, if it came with any, and otherwise those of the accepted card. They stay in the
        history.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/PaperId'
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': { description: 'The files are off.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NotFound' }
        '412': { $ref: '#/components/responses/Stale' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/paper-history:
    get:
      operationId: listPaperHistory
      tags: [Papers]
      summary: List every change to a person's papers
      description: Newest first, without licenses. An entry outlives its paper, and goes only with the person.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of entries.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PaperHistoryPage' }
              examples:
                paperHistoryPage: { $ref: '#/components/examples/paperHistoryPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/paper-history/{entryId}/undo:
    post:
      operationId: undoPaperEntry
      tags: [Papers]
      summary: Take back an entry about a paper
      description: 'As for a license: the record is then as if the office had not made it, on past days too.'
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EntryId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UndoRequest' }
            examples:
              example:
                value: { motivo: Era la tarjeta de otro piloto }
      responses:
        '204': { description: 'The entry is undone.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NoSuchEntry' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CannotUndo' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/holds:
    get:
      operationId: listHolds
      tags: [Papers]
      summary: List a person's holds
      description: Past ones too. A key is not told the reason.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The holds, newest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HoldList' }
              examples:
                holdList: { $ref: '#/components/examples/holdList' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addHold
      tags: [Papers]
      summary: Bar someone from driving
      description: |
        He stays on the list and keeps his reminders. No key, event or message carries the reason. Sending one that
        already stands adds nothing, and answers with that one.
      x-admin: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/HoldRequest' }
            examples:
              example:
                value: { motivo: Accidente en investigación }
      responses:
        '201':
          description: The hold.
          links:
            liftHold:
              operationId: liftHold
              parameters: { id: '$request.path.id', holdId: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Hold' }
              examples:
                hold: { $ref: '#/components/examples/hold' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenForOneself' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/holds/{holdId}:
    delete:
      operationId: liftHold
      tags: [Papers]
      summary: Lift a hold
      description: It no longer counts from today, and still does for past days. Nobody lifts a hold on herself.
      x-admin: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/HoldId'
      responses:
        '204': { description: 'It is lifted.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenForOneself' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/waivers:
    get:
      operationId: listWaivers
      tags: [Papers]
      summary: List a person's waivers
      description: Past ones too. A key is not told the reason, nor is a supervisor for a reserved kind.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The waivers, newest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WaiverList' }
              examples:
                waiverList: { $ref: '#/components/examples/waiverList' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: addWaiver
      tags: [Papers]
      summary: Excuse one paper for a while
      description: From today, lacking it only warns. A license cannot be excused, and nobody excuses her own paper.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WaiverRequest' }
            examples:
              example:
                value: { papelTipo: 101, motivo: El centro de salud está cerrado, hasta: '2030-02-10' }
      responses:
        '201':
          description: The waiver.
          links:
            liftWaiver:
              operationId: liftWaiver
              parameters: { id: '$request.path.id', waiverId: '$response.body#/id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Waiver' }
              examples:
                waiver: { $ref: '#/components/examples/waiver' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenForOneself' }
        '404': { $ref: '#/components/responses/NotFound' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/waivers/{waiverId}:
    delete:
      operationId: liftWaiver
      tags: [Papers]
      summary: End a waiver early
      description: It no longer counts from today, and still does for past days.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/WaiverId'
      responses:
        '204': { description: 'It has ended.' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenForOneself' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/employees/{code}/eligibility:
    get:
      operationId: getEmployeeEligibility
      tags: [Administration]
      summary: Ask by employee code whether a person may drive
      description: The answer of `/api/users/{id}/eligibility`, in one call.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/EmployeeCodeInPath'
        - $ref: '#/components/parameters/EligibilityDay'
        - $ref: '#/components/parameters/EligibilityTypes'
      responses:
        '200':
          description: The answer, with its grounds.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Eligibility' }
              examples:
                eligibility: { $ref: '#/components/examples/eligibility' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/reviews:
    get:
      operationId: listReviews
      tags: [Administration]
      summary: List what a manager has yet to look at
      description: |
        Oldest first, without those of disabled people. While a driver's move to another department is open, the
        supervisors of both departments see all his reviews.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/Department'
        - name: usuarioId
          in: query
          description: Only the reviews of this person.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        - $ref: '#/components/parameters/WithPapers'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of reviews.
          links:
            acceptReview:
              operationId: acceptReview
              parameters: { id: '$response.body#/revisiones/0/revision_id' }
            rejectReview:
              operationId: rejectReview
              parameters: { id: '$response.body#/revisiones/0/revision_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ReviewPage' }
              examples:
                reviewPage: { $ref: '#/components/examples/reviewPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/reviews/{id}/accept:
    post:
      operationId: acceptReview
      tags: [Administration]
      summary: Accept a claim
      description: |
        Accepting a license confirms it. The body may say when the card began, and mend what was claimed; a review
        that has no card refuses those fields. A further change replaces the review, so an id that you read earlier
        gives 404, and no one accepts what they have not seen.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/ReviewId'
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AcceptReviewRequest' }
            examples:
              asClaimed:
                value: {}
              mended:
                value: { vigenteDesde: '2025-01-10', licenciaFechaVencimiento: '2030-01-15' }
      responses:
        '204': { description: The review is closed. }
        '400': { $ref: '#/components/responses/InvalidLicenseInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NoSuchReview' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/TypeHeld' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/reviews/{id}/reject:
    post:
      operationId: rejectReview
      tags: [Administration]
      summary: Reject a claim
      description: |
        Restores what was accepted, with its reminders, and tells the driver. A license that he added is removed, one
        that the office added with a far date stays undated, and a possible duplicate is disabled. An erased account
        cannot come back, so its review only closes.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/ReviewId'
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RejectReviewRequest' }
            examples:
              blurred:
                value: { motivo: La foto no deja leer la fecha }
      responses:
        '204': { description: The review is closed. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/ForbiddenReview' }
        '404': { $ref: '#/components/responses/NoSuchReview' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409': { $ref: '#/components/responses/CannotRestore' }
        '413': { $ref: '#/components/responses/BodyTooLarge' }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/licenses:
    get:
      operationId: listLicenses
      tags: [Administration]
      summary: List the licenses
      description: |
        By expiry, with the undated last. JSON comes in pages. CSV and the workbook hold every row; the CSV is
        written like that of `/api/licenses/expiring`. With `aceptado=true` their type, number, date and state are the
        accepted ones, and the claim is in the last columns.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - name: estado
          in: query
          description: States, with commas, among `vencida`, `por_vencer`, `vigente` and `sin_fecha`.
          schema:
            {
              type: string,
              pattern: '^(vencida|por_vencer|vigente|sin_fecha)(, ?(vencida|por_vencer|vigente|sin_fecha))*$',
              maxLength: 200,
            }
        - $ref: '#/components/parameters/ByAccepted'
        - name: estadoAceptado
          in: query
          description: Values of `estado_aceptado`, with commas. It implies `aceptado=true`.
          schema:
            {
              type: string,
              pattern: '^(vencida|por_vencer|vigente|sin_fecha|sin_aceptar)(, ?(vencida|por_vencer|vigente|sin_fecha|sin_aceptar))*$',
              maxLength: 200,
            }
        - name: porRevisar
          in: query
          description: Only those that have, or have no, open review.
          schema: { type: boolean }
        - $ref: '#/components/parameters/Department'
        - name: licenciaTipo
          in: query
          description: Only this type of license.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        - $ref: '#/components/parameters/Search'
        - name: licenciaConfirmada
          in: query
          description: Only those that a manager has, or has not, confirmed.
          schema: { type: boolean }
        - name: renovada
          in: query
          description: Only those whose date has, or has not, been moved later since they were added.
          schema: { type: boolean }
        - name: mes
          in: query
          description: Only those that expire in this month, as `YYYY-MM`.
          schema: { type: string, pattern: '^[12][0-9]{3}-(0[1-9]|1[0-2])$' }
        - name: includeDisabled
          in: query
          description: Also list the licenses of disabled people.
          schema: { type: boolean, default: false }
        - name: format
          in: query
          description: Overrides the `Accept` header.
          schema: { $ref: '#/components/schemas/LicenseReportFormat' }
        - $ref: '#/components/parameters/Separator'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/DayCursor'
      responses:
        '200':
          description: The licenses.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseReportPage' }
              examples:
                licenseReportPage: { $ref: '#/components/examples/licenseReportPage' }
            text/csv:
              schema: { type: string }
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: { type: string, format: binary }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/licenses/summary:
    get:
      operationId: summarizeLicenses
      tags: [Administration]
      summary: Count the licenses
      description: |
        By state, department and coming month, with the people whom mail does not reach. Disabled people are
        left out.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/Department'
        - $ref: '#/components/parameters/ByAccepted'
      responses:
        '200':
          description: The counts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LicenseSummary' }
              examples:
                licenseSummary: { $ref: '#/components/examples/licenseSummary' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/work:
    get:
      operationId: countWork
      tags: [Administration]
      summary: Count the day's work, by each person's standing
      description: Exactly how many people each list of `/api/work/{list}` has. Disabled people are left out.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/Department'
      responses:
        '200':
          description: The counts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WorkCounts' }
              examples:
                workCounts: { $ref: '#/components/examples/workCounts' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/work/{list}:
    get:
      operationId: listWork
      tags: [Administration]
      summary: List the day's work, by each person's standing
      description: |
        The lists of the app's Hoy and of the digest. A person has one row, with every cause, in the first list that fits:

        | list | who | order |
        |---|---|---|
        | `no_pueden_conducir` | Something bars them, whatever their calls and reviews. | The oldest cause first, and those set aside last |
        | `por_revisar` | A review is open, whatever their calls. | Erased accounts, then by the accepted expiry |
        | `llamadas_hoy` | Today's call has set them aside, or its matter is settled. | Those with something left first |
        | `en_espera` | A call has set them aside until its `volverEl`. | By that day |
        | `incompletos` | Something that does not bar them has expired or is missing. | The oldest cause first |
        | `por_vencer` | A license or another paper is due. | By expiry |
        | `otros` | Their phone is wrong, they wrote, their `volverEl` has come, or messages fail to reach them. | In that order |

        A call sets its person aside for the day, or until its `volverEl`. That ends when they write, when a review
        opens, and on a later day on which something of theirs lapses. Those whose phone is wrong, and then those whom
        no channel reaches and no call has, go before the rest. Someone who holds no license, claims none and is
        required to hold none is in no list for that.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - name: list
          in: path
          required: true
          description: Which list.
          schema: { $ref: '#/components/schemas/WorkList' }
          example: no_pueden_conducir
        - $ref: '#/components/parameters/Department'
        - $ref: '#/components/parameters/Limit'
        - name: cursor
          in: query
          description: The previous page's `siguiente`.
          schema: { type: string, pattern: '^[0-9]-[0-9]{1,7}-[0-9]{1,15}$' }
      responses:
        '200':
          description: One page of people.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WorkPage' }
              examples:
                workPage: { $ref: '#/components/examples/workPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/work:
    get:
      operationId: getUserWork
      tags: [Administration]
      summary: Read what is pending with one person
      description: Their row of `/api/work/{list}`, even if they are in no list.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The row.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WorkPerson' }
              examples:
                workPerson: { $ref: '#/components/examples/workPerson' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/today:
    get:
      operationId: countToday
      tags: [Administration]
      summary: Count the day's work
      description: |
        How many people each list of `/api/today/{list}` has. Disabled people are left out. These lists know of
        licenses alone; those of `/api/work` know of every paper and hold.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/Department'
      responses:
        '200':
          description: The counts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TodayCounts' }
              examples:
                todayCounts: { $ref: '#/components/examples/todayCounts' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/today/{list}:
    get:
      operationId: listToday
      tags: [Administration]
      summary: List the people to call today
      description: |
        A person has one row, with all that is wrong, in the first of these lists that fits:

        | list | who | order |
        |---|---|---|
        | `en_espera` | The latest call has a `volverEl` that is still to come. | Expired first, then by that day |
        | `llamadas_hoy` | The latest call is today's, and has no `volverEl`. | Expired first |
        | `vencidas` | A license has expired. | Those not told first, then by expiry |
        | `por_revisar` | A review is open. | Erased accounts, those who moved away, then by the accepted expiry |
        | `por_vencer` | A license expires soon. | Those not told first, then by expiry |
        | `sin_fecha` | A license has no date. | By id |
        | `otros` | They wrote, their `volverEl` has come, or messages fail to reach them. | In that order |

        Those whose phone is wrong come first in the last five, and are in `otros` for that alone. A call noted as
        `numero_equivocado` does not put them in `llamadas_hoy`. Someone is not told when no channel reaches them and no call has. A message from the person, or a new
        review, ends a wait.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - name: list
          in: path
          required: true
          description: Which list.
          schema: { $ref: '#/components/schemas/TodayList' }
          example: vencidas
        - $ref: '#/components/parameters/Department'
        - $ref: '#/components/parameters/Limit'
        - name: cursor
          in: query
          description: The previous page's `siguiente`.
          schema: { type: string, pattern: '^[0-9]-[0-9]{1,7}-[0-9]{1,15}$' }
      responses:
        '200':
          description: One page of people.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TodayPage' }
              examples:
                todayPage: { $ref: '#/components/examples/todayPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/licenses/expiring:
    get:
      operationId: listExpiringLicenses
      tags: [Administration]
      summary: List the licenses that expire soon
      description: |
        Soonest first, with each driver's last reminder. JSON comes in pages. CSV, chosen with `format=csv`
        or `Accept: text/csv`, holds every row and is made for Excel: it starts with a byte-order mark, text
        that looks like a number or a date ends in a tab, and text that looks like a formula starts with `'`.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - name: days
          in: query
          description: How many days ahead to look. 0 is today alone.
          schema: { type: integer, format: int32, minimum: 0, maximum: 3650, default: 30 }
        - name: includeExpired
          in: query
          description: Also list the licenses that have expired already.
          schema: { type: boolean, default: false }
        - name: format
          in: query
          description: Overrides the `Accept` header.
          schema: { $ref: '#/components/schemas/ReportFormat' }
        - $ref: '#/components/parameters/Separator'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/DayCursor'
      responses:
        '200':
          description: The licenses.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ExpiringLicensePage' }
              examples:
                expiringPage: { $ref: '#/components/examples/expiringPage' }
            text/csv:
              schema: { type: string }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/standings:
    get:
      operationId: listStandings
      tags: [Administration]
      summary: List who may drive on a day
      description: |
        One row a person, by surname, with the answer of `/api/users/{id}/eligibility`. A past day has those who were
        in the department and the job then, also if they have moved or left since. A day to come shows who will be
        barred if nothing is renewed. Whoever is not listed may not drive.

        Follow `siguiente` until it is null: under a filter, a page may be short or empty and still have a next one.
        The workbook holds every row.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/EligibilityDay'
        - $ref: '#/components/parameters/Department'
        - $ref: '#/components/parameters/Job'
        - $ref: '#/components/parameters/StandingStates'
        - $ref: '#/components/parameters/PaperKind'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/FormerPeople'
        - name: format
          in: query
          description: Overrides the `Accept` header.
          schema: { $ref: '#/components/schemas/StandingsFormat' }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: The people.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/StandingPage' }
              examples:
                standingPage: { $ref: '#/components/examples/standingPage' }
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: { type: string, format: binary }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/standings/pack:
    get:
      operationId: downloadPack
      tags: [Administration]
      summary: Download the proof of a day, for an auditor
      description: |
        A zip for the people that `/api/standings` lists under the same filters: its workbook, their statements ready
        to print, the accepted files of that day, and the SHA-256 sum of each. Making one is recorded. No key gets it,
        as no key gets a file.
      x-admin: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/EligibilityDay'
        - $ref: '#/components/parameters/Department'
        - $ref: '#/components/parameters/Job'
        - $ref: '#/components/parameters/StandingStates'
        - $ref: '#/components/parameters/PaperKind'
        - $ref: '#/components/parameters/Search'
        - $ref: '#/components/parameters/FormerPeople'
        - name: incluirReservados
          in: query
          description: |
            Adds the files of reserved papers, the reasons for holds and waivers, and the office's notes. For
            administrators alone.
          schema: { type: boolean, default: false }
      responses:
        '200':
          description: The zip, as it is made. If that fails on the way, the connection is cut.
          headers:
            X-Expected-Bytes:
              description: About how long it will be, to show progress by.
              required: true
              schema: { type: integer, format: int64, minimum: 0 }
          content:
            application/zip:
              schema: { type: string, format: binary }
            # Never sent. Python's generator does not know a zip's type, and would leave this answer out.
            application/octet-stream:
              schema: { type: string, format: binary }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422':
          description: It would hold more than 2,000 people, 60,000 files or 3 GB.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                tooLarge:
                  value: { error: El paquete sería demasiado grande. Pídalo por departamento o por puesto }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/users/{id}/statement:
    get:
      operationId: getStatement
      tags: [Administration]
      summary: Read a person's statement for a day
      description: |
        The page for an insurer or an auditor, in Spanish, as the app and the pack print it. Its words may change, so
        a program reads `/api/users/{id}/eligibility`. A supervisor also gets that of someone who was hers on the day.
      x-admin: true
      x-supervisor: true
      parameters:
        - $ref: '#/components/parameters/UserId'
        - $ref: '#/components/parameters/EligibilityDay'
      responses:
        '200':
          description: The statement.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Statement' }
              examples:
                statement: { $ref: '#/components/examples/statement' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/reports/monthly:
    get:
      operationId: getMonthlyReport
      tags: [Administration]
      summary: Read a month's figures
      description: |
        Says whether things are getting better, in total and in each department. A supervisor gets her departments alone.

        A person **counts** on a day if he was on record and `/api/standings` has him as neither `de_baja` nor
        `no_es_piloto`. All that concerns him goes to the department that he had on that day. Days are judged by the
        record as it stands now, so a card that is entered late, with its true first day, changes a past month. What is
        unknown is null, never 0.

        The time that it takes grows with the number of people.
      x-admin: true
      x-api-key: true
      x-supervisor: true
      parameters:
        - name: mes
          in: query
          description: As `YYYY-MM`. The present month if it is left out. A later one gets 400.
          schema: { type: string, pattern: '^[12][0-9]{3}-(0[1-9]|1[0-2])$' }
      responses:
        '200':
          description: The month.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MonthlyReport' }
              examples:
                monthlyReport: { $ref: '#/components/examples/monthlyReport' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/sheet:
    get:
      operationId: downloadSheet
      tags: [Administration]
      summary: Download the whole sheet
      description: |
        One row a person, leavers included, with every field and paper as the office has accepted it. It holds no
        claim, so importing it as it is changes nothing and accepts nothing. The download is recorded.
      x-admin: true
      responses:
        '200':
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: { type: string, format: binary }
            # Never sent. Python's generator does not know the workbook's type, and would leave this answer out.
            application/octet-stream:
              schema: { type: string, format: binary }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports:
    post:
      operationId: createImport
      tags: [Administration]
      summary: Upload a list of people
      description: |
        Takes a CSV file or an `.xlsx` workbook of up to 5 MB and 100,000 rows, and stores nobody yet. A worker
        reads it and makes a dry run: ask for the import until it is no longer `revisando`. A file that is not
        run is deleted a day after its last dry run.
      x-admin: true
      x-body-bytes: 7340032
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CreateImportRequest' }
            examples:
              onePerson:
                value:
                  nombre: pilotos.csv
                  contenido: Tm9tYnJlcyxBcGVsbGlkb3MsQ29ycmVvLERlcGFydGFtZW50bwpSb3NhLFR6dWwscnR6dWxAZXhhbXBsZS5jb20sSXphYmFsCg==
      responses:
        '201':
          description: The file is stored, and waits for its dry run.
          links:
            getImport:
              operationId: getImport
              parameters: { importId: '$response.body#/importacion_id' }
            updateImport:
              operationId: updateImport
              parameters: { importId: '$response.body#/importacion_id' }
            listImportRows:
              operationId: listImportRows
              parameters: { importId: '$response.body#/importacion_id' }
            listImportAbsent:
              operationId: listImportAbsent
              parameters: { importId: '$response.body#/importacion_id' }
            downloadImportRefusals:
              operationId: downloadImportRefusals
              parameters: { importId: '$response.body#/importacion_id' }
            runImport:
              operationId: runImport
              parameters: { importId: '$response.body#/importacion_id' }
            deleteImport:
              operationId: deleteImport
              parameters: { importId: '$response.body#/importacion_id' }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Import' }
              examples:
                newImport: { $ref: '#/components/examples/newImport' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413':
          description: The body is over the size limit.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                tooLarge:
                  value: { error: El cuerpo de la solicitud supera los 7168 KiB }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    get:
      operationId: listImports
      tags: [Administration]
      summary: List the recent imports
      description: Newest first, whichever administrator uploaded them.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of imports.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ImportPage' }
              examples:
                importPage: { $ref: '#/components/examples/importPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports/{importId}:
    get:
      operationId: getImport
      tags: [Administration]
      summary: Read an import's columns, counts and progress
      description: The counts are those of the dry run until the import is run, and then the real ones.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
      responses:
        '200':
          description: The import.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Import' }
              examples:
                reviewedImport: { $ref: '#/components/examples/reviewedImport' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    patch:
      operationId: updateImport
      tags: [Administration]
      summary: Say which column is which, or change an option
      description: Starts a new dry run.
      x-admin: true
      x-body-bytes: 65536
      parameters:
        - $ref: '#/components/parameters/ImportId'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UpdateImportRequest' }
            examples:
              nameAColumn:
                value: { columnas: [{ indice: 3, campo: departamentoId }], actualizar: true }
      responses:
        '200':
          description: The import, waiting for its dry run.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Import' }
              examples:
                newImport: { $ref: '#/components/examples/newImport' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '409':
          description: It has been run already.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                started:
                  value: { error: La importación ya comenzó }
        '413':
          description: The body is over 64 KiB, which holds a choice for every column.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                tooLarge:
                  value: { error: El cuerpo de la solicitud supera los 64 KiB }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    delete:
      operationId: deleteImport
      tags: [Administration]
      summary: Abandon or stop an import
      description: Deletes the file and the report. The people who were imported already stay.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
      responses:
        '204':
          description: It is gone.
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports/{importId}/rows:
    get:
      operationId: listImportRows
      tags: [Administration]
      summary: Read an import row by row
      description: In the file's order. The rows of the dry run give way to the real ones once the import is run.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
        - name: resultado
          in: query
          description: Only the rows with this outcome.
          schema: { $ref: '#/components/schemas/ImportOutcome' }
        - name: situacion
          in: query
          description: Only the rows with this `situacion`.
          schema: { $ref: '#/components/schemas/ImportSituation' }
        - name: observadas
          in: query
          description: Only the rows that are taken with a remark, or only the others.
          schema: { type: boolean }
        - name: conPregunta
          in: query
          description: Only the rows that have a `pregunta`, or only the others.
          schema: { type: boolean }
        - name: levantaSuspension
          in: query
          description: Only the rows that lift a hold, or only the others.
          schema: { type: boolean }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of rows.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ImportRowPage' }
              examples:
                importRowPage: { $ref: '#/components/examples/importRowPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports/{importId}/absent:
    get:
      operationId: listImportAbsent
      tags: [Administration]
      summary: List the people who are absent from an import's file
      description: |
        The enabled people of the departments that the file covers, whom no row points to. Never a manager. After a
        run with `deshabilitarAusentes`, those whom it disabled.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
        - name: encargados
          in: query
          description: The absent supervisors instead, whom no import disables.
          schema: { type: boolean, default: false }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of people.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ImportAbsentPage' }
              examples:
                onePerson:
                  value:
                    ausentes:
                      [{ usuario_id: 7, nombre: Luis Pop, codigo_empleado: '00418', departamento: Izabal }]
                    siguiente: null
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports/{importId}/refusals:
    get:
      operationId: downloadImportRefusals
      tags: [Administration]
      summary: Download the rows to mend
      description: |
        A workbook of the rows that were refused or wait for a new look, with their reasons and without passwords.
        Once mended, it can be uploaded as it is.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
      responses:
        '200':
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: { type: string, format: binary }
            # Never sent. Python's generator does not know the workbook's type, and would leave this answer out.
            application/octet-stream:
              schema: { type: string, format: binary }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/imports/{importId}/run:
    post:
      operationId: runImport
      tags: [Administration]
      summary: Run an import
      description: |
        A worker stores the rows, and goes on after a restart. At the end the file is deleted, and the report
        stays for a week. Asking again starts nothing more. A row that would now do something else than the dry run
        said does nothing, and counts in `en_espera`.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/ImportId'
        - name: pasada
          in: query
          description: The `pasada` of the dry run that was approved. If there has been another since, the answer is 409.
          schema:
            {
              type: string,
              minLength: 1,
              maxLength: 36,
              not: { $ref: '#/components/schemas/BlankOrBadText' },
            }
      responses:
        '202':
          description: It has started.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Import' }
              examples:
                reviewedImport: { $ref: '#/components/examples/reviewedImport' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NoSuchImport' }
        '409':
          description: The dry run has not ended, or has found a `problema`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                notReviewed:
                  value: { error: La importación aún no está lista }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/mail/status:
    get:
      operationId: getMailStatus
      tags: [Administration]
      summary: See whether messages are leaving
      description: |
        Mail's queue and condition, with the pause and its cause if there is one. `whatsapp` has the same for that channel.
      x-admin: true
      responses:
        '200':
          description: The state of the queue.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MailStatus' }
              examples:
                paused:
                  value:
                    {
                      estado: pausado,
                      resumen: La cuenta de correo del servicio alcanzó su límite de envíos,
                      sale: false,
                      ultimo_envio: '2030-01-08T14:00:00.000Z',
                      whatsapp:
                        {
                          estado: apagado,
                          resumen: No está activado,
                          sale: false,
                          en_cola: 0,
                          enviados: 0,
                          fallidos: 0,
                          en_cola_desde: null,
                          ultimo_envio: null,
                          pausa: null,
                        },
                      en_cola: 12,
                      enviados: 340,
                      fallidos: 1,
                      en_cola_desde: '2030-01-08T14:00:00.000Z',
                      pausa:
                        {
                          desde: '2030-01-08T14:00:01.000Z',
                          proximo_intento: '2030-01-08T14:10:00.000Z',
                          causa: quota,
                          motivo: La cuenta de correo del servicio alcanzó su límite de envíos,
                          detalle: 550 5.4.5 Over quota,
                        },
                    }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/mail/retry:
    post:
      operationId: retryMail
      tags: [Administration]
      summary: Send the mail that did not leave
      description: |
        Queues again what failed or was written to a file, if it still matters: each invitation, the latest reminder of
        a date that still stands, and the other mail of the last week. Each is written anew when it leaves. It is safe
        to repeat.
      x-admin: true
      responses:
        '202':
          description: The mail is queued.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RetriedMail' }
              examples:
                example:
                  value: { en_cola: 16 }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '409':
          description: Mail still goes to files.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                noServer:
                  value: { error: Aún no hay un servidor de correo }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/messages/undelivered:
    get:
      operationId: listUndeliveredMessages
      tags: [Administration]
      summary: List the messages that have not arrived
      description: Newest first, on every channel. Those that failed in the last 7 days, and those that wait for a known reason.
      x-admin: true
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of messages.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UndeliveredPage' }
              examples:
                example:
                  value:
                    {
                      mensajes:
                        [
                          {
                            id: 41,
                            canal: whatsapp,
                            tipo: reminder,
                            estado: fallido,
                            fecha: '2030-01-08T14:00:00.000Z',
                            enviado_en: null,
                            direccion: '+50255550142',
                            motivo: 'El número no tiene WhatsApp o no puede recibir estos mensajes. Llame a la persona (131026)',
                            texto: null,
                            licencia_id: 1,
                            licencia_tipo_nombre: C,
                            licencia_fecha_vencimiento: '2030-01-15',
                            etapa: 7,
                            usuario_id: 2,
                            usuario_nombre_completo: Ana Xol,
                          },
                        ],
                      siguiente: null,
                    }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/whatsapp/events:
    get:
      operationId: verifyWhatsappEvents
      tags: [WhatsApp]
      summary: Answer Meta's check of this address
      description: Meta calls it once, when the operator subscribes the address.
      security: []
      parameters:
        - name: hub.mode
          in: query
          description: '`subscribe`.'
          schema: { type: string, not: { $ref: '#/components/schemas/BadText' } }
        - {
            name: hub.verify_token,
            in: query,
            description: The setting `WHATSAPP_VERIFY_TOKEN`.,
            schema: { type: string, format: password, not: { $ref: '#/components/schemas/BadCharacter' } },
          }
        - {
            name: hub.challenge,
            in: query,
            description: What to answer.,
            schema:
              {
                type: string,
                maxLength: 500,
                pattern: '^[^<]*$',
                not: { $ref: '#/components/schemas/BadText' },
              },
          }
      responses:
        '200':
          description: The challenge, bare.
          content:
            text/plain:
              schema: { type: string }
              examples:
                challenge: { value: '1158201444' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '403': { $ref: '#/components/responses/NotFromMeta' }
        '404': { $ref: '#/components/responses/WhatsappOff' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }
    post:
      operationId: receiveWhatsappEvents
      tags: [WhatsApp]
      summary: Take Meta's statuses, and what people write
      description: Events may repeat and come in any order. One that is unknown, or about another number, is ignored.
      security: []
      x-body-bytes: 3145728
      parameters:
        - name: X-Hub-Signature-256
          in: header
          description: '`sha256=` and, in hex, the HMAC-SHA-256 of the bytes of the body under `WHATSAPP_APP_SECRET`.'
          schema: { type: string, not: { $ref: '#/components/schemas/BadText' } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WhatsappEvents' }
            examples:
              empty:
                value: { object: whatsapp_business_account, entry: [] }
      responses:
        '200': { description: The events are stored. }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '403': { $ref: '#/components/responses/NotFromMeta' }
        '404': { $ref: '#/components/responses/WhatsappOff' }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '413':
          description: The body is over 3 MiB.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              examples:
                tooLarge:
                  value: { error: El cuerpo de la solicitud supera los 3072 KiB }
        '415': { $ref: '#/components/responses/UnsupportedBody' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /api/audit:
    get:
      operationId: listAuditEvents
      tags: [Administration]
      summary: Read the record of sign-ins and changes
      description: Newest first.
      x-admin: true
      parameters:
        - name: usuarioId
          in: query
          description: Only the events about this user.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        - name: actorId
          in: query
          description: Only what this manager did.
          schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        - name: evento
          in: query
          description: Only the events of this kind.
          schema: { type: string, pattern: '^[a-z_]{1,60}$' }
        - name: fecha
          in: query
          description: Only the events of this day.
          schema: { type: string, format: calendar-day, not: { $ref: '#/components/schemas/EarlyDay' } }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/IdCursor'
      responses:
        '200':
          description: One page of events.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AuditPage' }
              examples:
                auditPage: { $ref: '#/components/examples/auditPage' }
        '400': { $ref: '#/components/responses/InvalidInput' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '500': { $ref: '#/components/responses/InternalError' }
        '503': { $ref: '#/components/responses/Overloaded' }

  /health/live:
    get:
      operationId: getLiveness
      tags: [Health]
      summary: Is the process running?
      description: Touches no database.
      security: []
      responses:
        '200':
          description: It runs.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Liveness' }
              examples:
                running:
                  value: { status: up }
        '408': { $ref: '#/components/responses/RequestTimeout' }

  /health/ready:
    get:
      operationId: getReadiness
      tags: [Health]
      summary: Can it register a user?
      description: Only Postgres decides. MongoDB and SMTP are reported, since mail waits for them to return.
      security: []
      responses:
        '200':
          description: It can.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Readiness' }
              examples:
                mailWaiting:
                  value: { status: up, postgres: up, mongodb: up, smtp: down }
        '408': { $ref: '#/components/responses/RequestTimeout' }
        '503':
          description: Postgres does not answer, or cannot write, as when its disk is full.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Readiness' }
              examples:
                noDatabase:
                  value: { status: down, postgres: down, mongodb: unused, smtp: up }

webhooks:
  user.registered:
    post:
      operationId: onUserRegistered
      tags: [Events]
      summary: user.registered
      description: An account was created. By a registration, an invitation, an import or a command.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserEvent' }
            examples:
              event:
                value:
                  {
                    type: user.registered,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  user.updated:
    post:
      operationId: onUserUpdated
      tags: [Events]
      summary: user.updated
      description: A person changed. Their details, address, role or supervision changed, they were enabled again, or a license was added, corrected or removed.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserUpdatedEvent' }
            examples:
              event:
                value:
                  {
                    type: user.updated,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        campos: [usuario_celular],
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  user.disabled:
    post:
      operationId: onUserDisabled
      tags: [Events]
      summary: user.disabled
      description: A person was disabled. They can no longer sign in, and get no reminders.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserEvent' }
            examples:
              event:
                value:
                  {
                    type: user.disabled,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: true,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  user.deleted:
    post:
      operationId: onUserDeleted
      tags: [Events]
      summary: user.deleted
      description: A person was erased, or their record was merged into the one that `unido_a` names. Only the id is left.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UserDeletedEvent' }
            examples:
              event:
                value: { type: user.deleted, timestamp: '2030-01-08T14:00:00.000Z', data: { usuario_id: 2 } }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  license.expiring:
    post:
      operationId: onLicenseExpiring
      tags: [Events]
      summary: license.expiring
      description: A reminder is due. One for each reminder up to the day of expiry, with what a gateway needs to send it by WhatsApp or SMS.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseEvent' }
            examples:
              event:
                value:
                  {
                    type: license.expiring,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        licencia_id: 1,
                        licencia_tipo: 3,
                        licencia_tipo_nombre: C,
                        licencia_fecha_vencimiento: '2030-01-15',
                        licencia_confirmada: false,
                        dias_restantes: 7,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  license.expired:
    post:
      operationId: onLicenseExpired
      tags: [Events]
      summary: license.expired
      description: A license has lapsed. At the midnight that ends its last day, or when it is stored with a date that has passed.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseEvent' }
            examples:
              event:
                value:
                  {
                    type: license.expired,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        licencia_id: 1,
                        licencia_tipo: 3,
                        licencia_tipo_nombre: C,
                        licencia_fecha_vencimiento: '2030-01-07',
                        licencia_confirmada: false,
                        dias_restantes: -1,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  license.overdue:
    post:
      operationId: onLicenseOverdue
      tags: [Events]
      summary: license.overdue
      description: A license is still expired. One for each weekly follow-up, whether or not a channel reaches the person.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseEvent' }
            examples:
              event:
                value:
                  {
                    type: license.overdue,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        licencia_id: 1,
                        licencia_tipo: 3,
                        licencia_tipo_nombre: C,
                        licencia_fecha_vencimiento: '2030-01-01',
                        licencia_confirmada: false,
                        dias_restantes: -7,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  license.renewed:
    post:
      operationId: onLicenseRenewed
      tags: [Events]
      summary: license.renewed
      description: A license got a later date. Until a manager confirms it, it is only a claim.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseEvent' }
            examples:
              event:
                value:
                  {
                    type: license.renewed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        licencia_id: 1,
                        licencia_tipo: 3,
                        licencia_tipo_nombre: C,
                        licencia_fecha_vencimiento: '2034-01-15',
                        licencia_confirmada: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  license.confirmed:
    post:
      operationId: onLicenseConfirmed
      tags: [Events]
      summary: license.confirmed
      description: A manager saw the card. The license is as it is stored.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LicenseEvent' }
            examples:
              event:
                value:
                  {
                    type: license.confirmed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        licencia_id: 1,
                        licencia_tipo: 3,
                        licencia_tipo_nombre: C,
                        licencia_fecha_vencimiento: '2034-01-15',
                        licencia_confirmada: true,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  review.opened:
    post:
      operationId: onReviewOpened
      tags: [Events]
      summary: review.opened
      description: A manager has something to look at, such as a renewal that a driver claims.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ReviewEvent' }
            examples:
              event:
                value:
                  {
                    type: review.opened,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        revision_id: 7,
                        tipo: renovacion,
                        usuario_id: 2,
                        codigo_empleado: '00417',
                        departamento_id: 5,
                        licencia_id: 1,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  review.closed:
    post:
      operationId: onReviewClosed
      tags: [Events]
      summary: review.closed
      description: A review has ended, and `resultado` says how.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ReviewEvent' }
            examples:
              event:
                value:
                  {
                    type: review.closed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        revision_id: 7,
                        tipo: renovacion,
                        usuario_id: 2,
                        codigo_empleado: '00417',
                        departamento_id: 5,
                        licencia_id: 1,
                        resultado: aceptada,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.updated:
    post:
      operationId: onPaperUpdated
      tags: [Events]
      summary: paper.updated
      description: A paper was added, corrected or removed, a claim about it was rejected, or an entry was undone.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.updated,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.renewed:
    post:
      operationId: onPaperRenewed
      tags: [Events]
      summary: paper.renewed
      description: A paper got a later date. While `por_revisar` is true, it is only a claim.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.renewed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.confirmed:
    post:
      operationId: onPaperConfirmed
      tags: [Events]
      summary: paper.confirmed
      description: A manager has seen a paper, or accepted a claim about it.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.confirmed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.expiring:
    post:
      operationId: onPaperExpiring
      tags: [Events]
      summary: paper.expiring
      description: An accepted paper has come within its kind's `diasAviso`.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.expiring,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.expired:
    post:
      operationId: onPaperExpired
      tags: [Events]
      summary: paper.expired
      description: An accepted paper has expired.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.expired,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.review_opened:
    post:
      operationId: onPaperReviewOpened
      tags: [Events]
      summary: paper.review_opened
      description: A claim about a paper waits for a manager.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.review_opened,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  paper.review_closed:
    post:
      operationId: onPaperReviewClosed
      tags: [Events]
      summary: paper.review_closed
      description: It no longer does.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PaperEvent' }
            examples:
              event:
                value:
                  {
                    type: paper.review_closed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        papel_id: 7,
                        papel_tipo: 101,
                        papel_tipo_nombre: Tarjeta de salud,
                        papel_fecha_vencimiento: '2030-07-10',
                        por_revisar: false,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  eligibility.changed:
    post:
      operationId: onEligibilityChanged
      tags: [Events]
      summary: eligibility.changed
      description: |
        The answer to whether a person may drive today has turned, by a change or by the passing of a day. A new
        person has no earlier answer.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/EligibilityEvent' }
            examples:
              event:
                value:
                  {
                    type: eligibility.changed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: null,
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        puede_conducir: true,
                        motivo: vigente,
                        fecha: '2030-01-08',
                        impedimentos: [],
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  mail.failed:
    post:
      operationId: onMailFailed
      tags: [Events]
      summary: mail.failed
      description: A message will not arrive. The service has given up on a message to this person.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MailFailedEvent' }
            examples:
              event:
                value:
                  {
                    type: mail.failed,
                    timestamp: '2030-01-08T14:00:00.000Z',
                    data:
                      {
                        usuario_id: 2,
                        usuario_login: axol,
                        usuario_correo: axol@example.com,
                        usuario_nombre: Ana,
                        usuario_apellido: Xol,
                        usuario_celular: '+502 5555 0142',
                        departamento_id: 5,
                        usuario_rol_id: 1,
                        deshabilitado: false,
                        tipo: reminder,
                        motivo: La dirección no existe o ya no recibe correo,
                      },
                  }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

  webhook.test:
    post:
      operationId: onWebhookTest
      tags: [Events]
      summary: webhook.test
      description: The operator is testing. Sent by `registro webhooks test` alone, and not tried again.
      security: []
      parameters:
        - $ref: '#/components/parameters/WebhookId'
        - $ref: '#/components/parameters/WebhookTimestamp'
        - $ref: '#/components/parameters/WebhookSignature'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TestEvent' }
            examples:
              event:
                value: { type: webhook.test, timestamp: '2030-01-08T14:00:00.000Z', data: {} }
      responses:
        '204': { $ref: '#/components/responses/EventTaken' }
        '410': { $ref: '#/components/responses/EndpointGone' }

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The `token` from registering or signing in, or an API key.

  parameters:
    ImportId:
      name: importId
      in: path
      required: true
      description: The import's `importacion_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    SessionId:
      name: sessionId
      in: path
      required: true
      description: The session's `id`.
      schema: { type: string, pattern: '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' }
      example: 0b9f6c1e-7d52-4a38-9c41-5e2f8a7d3b60
    WebhookId:
      name: webhook-id
      in: header
      required: true
      description: The same at every try. Use it to drop a repeat.
      schema: { type: string }
    WebhookTimestamp:
      name: webhook-timestamp
      in: header
      required: true
      description: This try, in Unix seconds.
      schema: { type: string }
    WebhookSignature:
      name: webhook-signature
      in: header
      required: true
      description: As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between.
      schema: { type: string }
    Limit:
      name: limit
      in: query
      description: The most rows in a page.
      schema: { type: integer, format: int32, minimum: 1, maximum: 500, default: 50 }
    UserId:
      name: id
      in: path
      required: true
      description: The user's `usuario_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 2
    IfMatch:
      name: If-Match
      in: header
      description: |
        The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
        As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
        `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
      schema: { type: string, not: { $ref: '#/components/schemas/BadText' } }
    EmployeeCodeInPath:
      name: code
      in: path
      required: true
      description: The person's `codigo_empleado`, percent-encoded.
      schema:
        {
          type: string,
          minLength: 1,
          maxLength: 50,
          not: { $ref: '#/components/schemas/BlankOrBadText' },
          x-visible: true,
        }
      example: '00417'
    ReviewId:
      name: id
      in: path
      required: true
      description: The review's `revision_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    LicenseId:
      name: licenseId
      in: path
      required: true
      description: The license's `licencia_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    EligibilityDay:
      name: fecha
      in: query
      description: The day, past or future. Today by default.
      schema: { type: string, format: calendar-day, not: { $ref: '#/components/schemas/EarlyDay' } }
    EligibilityTypes:
      name: licenciaTipo
      in: query
      description: Only licenses of these types count, and any one is enough. Repeat it, or use commas.
      schema:
        {
          type: array,
          maxItems: 50,
          items: { type: integer, format: int32, minimum: 1, maximum: 2147483647 },
        }
    EntryId:
      name: entryId
      in: path
      required: true
      description: The entry's `id` in the history.
      schema: { type: integer, format: int64, minimum: 1, maximum: 9007199254740991 }
      example: 12
    PaperId:
      name: paperId
      in: path
      required: true
      description: The paper's `papel_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    HoldId:
      name: holdId
      in: path
      required: true
      description: The hold's `id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    WaiverId:
      name: waiverId
      in: path
      required: true
      description: The waiver's `id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    RequirementId:
      name: id
      in: path
      required: true
      description: The requirement's `id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    WithPapers:
      name: papeles
      in: query
      description: Include those about papers other than licenses.
      schema: { type: boolean, default: false }
    MyLicenseId:
      name: id
      in: path
      required: true
      description: The license's `licencia_id`.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
      example: 1
    CatalogId:
      name: id
      in: path
      required: true
      description: The entry's `id` in `/api/catalogs`.
      schema: { type: integer, format: int32, minimum: 0, maximum: 2147483647 }
      example: 5
    Search:
      name: q
      in: query
      description: |
        Words that must each occur in the login, address, names or employee code, whatever their case, accents
        and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
        however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
        more characters of an own field also find its person when they are the whole text.
      schema: { type: string, maxLength: 200, not: { $ref: '#/components/schemas/BadText' } }
    Department:
      name: departamentoId
      in: query
      description: Only the people of this department.
      schema: { type: integer, format: int32, minimum: 0, maximum: 2147483647 }
    Job:
      name: puestoId
      in: query
      description: Only the people who had this job on the day.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
    StandingStates:
      name: estado
      in: query
      description: Values of a row's `estado`, with commas.
      schema:
        {
          type: string,
          pattern: '^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$',
          maxLength: 200,
        }
    PaperKind:
      name: papelTipo
      in: query
      description: Only the people who needed, held or had claimed this kind of paper on the day.
      schema: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
    FormerPeople:
      name: includeDisabled
      in: query
      description: Also list those who had already left by the day, as asking for the state `de_baja` does.
      schema: { type: boolean, default: false }
    ByAccepted:
      name: aceptado
      in: query
      description: |
        Order, filter and count by what the office has accepted, so that no claim changes the result. A license whose
        removal waits for review is then included, and so is someone whose move out of the department does.
      schema: { type: boolean, default: false }
    Separator:
      name: separator
      in: query
      description: For CSV. Use `semicolon` where Excel opens the file as a single column.
      schema: { $ref: '#/components/schemas/CsvSeparator' }
    DayCursor:
      name: cursor
      in: query
      description: The previous page's `siguiente`.
      schema: { type: string, pattern: '^[0-9]{1,7}-[0-9]{1,10}$' }
    IdCursor:
      name: cursor
      in: query
      description: The previous page's `siguiente`.
      schema: { type: string, pattern: '^[0-9]{1,15}$' }

  headers:
    ETag:
      description: |
        The person's `version` in quotes, for `If-Match`. It is not for caching: a license has a `version` of its
        own, and changes without this one.
      required: true
      schema: { type: string, pattern: '^"[0-9]+"$' }
    RetryAfter:
      description: Seconds to wait before trying again.
      required: true
      schema: { type: integer, minimum: 1 }

  responses:
    InvalidInput:
      description: A field breaks a rule, or the body is no JSON object.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ValidationErrorResponse' }
          examples:
            badFields: { $ref: '#/components/examples/badFields' }
    InvalidLicenseInput:
      description: |
        Bad fields are reported first, all at once. When the rest is fine, a license type that is missing,
        not a positive integer or unknown is reported next, and then a missing or blank license number.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ValidationErrorResponse' }
          examples:
            badFields: { $ref: '#/components/examples/badFields' }
            badLicenseType:
              value: { error: Tipo de licencia invalido }
            noLicenseNumber:
              value: { error: El numero de licencia es obligatorio }
    InvalidLinkInput:
      description: A field breaks a rule, or the link is unknown, spent or expired.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ValidationErrorResponse' }
          examples:
            badFields: { $ref: '#/components/examples/badFields' }
            badLink:
              value: { error: Enlace inválido o caducado }
    Unauthorized:
      description: The token is missing, forged, expired or ended.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noToken:
              value: { error: Token no provisto }
            badToken:
              value: { error: Token inválido o caducado }
    Forbidden:
      description: The caller's role or key does not allow this, or a manager has yet to turn on the second factor.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            restrictedRole:
              value: { error: Solo un administrador puede asignar ese rol }
            keyNotAllowed:
              value: { error: La clave de API no permite esta operación }
            totpRequired:
              value: { error: Active la verificación en dos pasos para administrar a otras personas }
            notAdministrator:
              value: { error: Se requiere el rol de administrador }
    ForbiddenLicenseChange:
      description: The caller may not change this person, or would confirm their own license.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: La clave de API no permite esta operación }
            totpRequired:
              value: { error: Active la verificación en dos pasos para administrar a otras personas }
            notAdministrator:
              value: { error: Se requiere el rol de administrador }
            ownLicense:
              value: { error: Nadie puede confirmar su propia licencia }
    NotFound:
      description: There is no such user, license, paper, hold or waiver, or it is not the caller's to see.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noUser:
              value: { error: Usuario no encontrado }
            noLicense:
              value: { error: Licencia no encontrada }
            noPaper:
              value: { error: Papel no encontrado }
            noHoldOrWaiver:
              value: { error: Suspensión o dispensa no encontrada }
            undecodablePath:
              value: { error: Ruta no encontrada }
    Stale:
      description: The `If-Match` header does not name the present `version`. Nothing was changed.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            stale:
              value: { error: 'Alguien cambió estos datos mientras tanto; léalos de nuevo' }
    NoSuchReview:
      description: The review is closed or replaced, or is not the caller's to see.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noReview:
              value: { error: 'La revisión ya no está pendiente' }
            undecodablePath:
              value: { error: 'Ruta no encontrada' }
    ForbiddenReview:
      description: The caller may not change this person, or the review is their own.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: 'La clave de API no permite esta operación' }
            totpRequired:
              value: { error: 'Active la verificación en dos pasos para administrar a otras personas' }
            notAdministrator:
              value: { error: 'Se requiere el rol de administrador' }
            ownReview:
              value: { error: 'Nadie puede revisar sus propios cambios' }
    CannotRestore:
      description: The person now has another license of the accepted type, or its type or department has left the catalog.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            cannotRestore:
              value:
                {
                  error: 'No se puede restaurar lo aceptado: ya hay otra licencia de ese tipo, o salió del catálogo',
                }
    NoSuchEntry:
      description: There is no such user or entry, or it is not the caller's to see.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noUser:
              value: { error: Usuario no encontrado }
            noEntry:
              value: { error: Entrada no encontrada }
            undecodablePath:
              value: { error: Ruta no encontrada }
    CannotUndo:
      description: Later entries rest on this one, it is undone already or is not the office's, or what it replaced cannot come back.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/UndoErrorResponse' }
          examples:
            laterEntries:
              value: { error: Deshaga primero lo que se anotó después, deshacer_antes: [15, 14] }
            alreadyUndone:
              value: { error: Esa entrada ya se deshizo }
            notUndoable:
              value: { error: Solo se puede deshacer lo que anotó la oficina }
            cannotRestore:
              value:
                {
                  error: 'No se puede restaurar lo aceptado: ya hay otra licencia de ese tipo, o salió del catálogo',
                }
    NoSuchPhoto:
      description: There is no such photo, or it is not the caller's to see.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noPhoto:
              value: { error: 'Foto no encontrada' }
            undecodablePath:
              value: { error: 'Ruta no encontrada' }
    PhotoTooLarge:
      description: The body is over what files of 5 MB need.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            tooLarge:
              value: { error: 'El cuerpo de la solicitud supera los 7168 KiB' }
    RenewalTooLarge:
      description: The body is far over what a photo of 2 MB needs.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            tooLarge:
              value: { error: 'El cuerpo de la solicitud supera los 4096 KiB' }
    ErasureRefused:
      description: The password is wrong, or the operator has set `SELF_ERASURE=off`.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: 'La clave de API no permite esta operación' }
            wrongPassword:
              value: { error: 'Contraseña incorrecta' }
            selfErasureOff:
              value: { error: 'Para eliminar su cuenta, pídalo a un administrador' }
    TypeHeld:
      description: The person has another license of this type.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            typeHeld:
              value: { error: Ya hay una licencia de ese tipo }
    PaperHeld:
      description: The person holds this kind with a later date.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            paperHeld:
              value: { error: 'Ya hay un papel de ese tipo que vence después' }
    PaperTypeConflict:
      description: Another kind has this name, or `vence` would change for a kind that is in use.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            nameTaken:
              value: { error: 'Ya existe otro con ese nombre' }
            inUse:
              value: { error: 'No se puede cambiar si vence, porque ya está en uso' }
    ForbiddenForOneself:
      description: The caller may not do this to this person, or is that person.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: 'La clave de API no permite esta operación' }
            totpRequired:
              value: { error: 'Active la verificación en dos pasos para administrar a otras personas' }
            notAdministrator:
              value: { error: 'Se requiere el rol de administrador' }
            oneself:
              value: { error: 'Nadie puede decidir su propia suspensión o dispensa' }
    UserConflict:
      description: Another account has this login, address or code, or no administrator who can sign in would be left.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            codeTaken:
              value: { error: Otra persona tiene ese código de empleado }
            taken:
              value: { error: Login o correo ya registrado }
            lastAdministrator:
              value: { error: No se puede quitar al último administrador }
    WrongPassword:
      description: The password is not the account's current one. The token is still good.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: La clave de API no permite esta operación }
            wrongPassword:
              value: { error: Contraseña incorrecta }
    NoSuchCatalogEntry:
      description: The catalog has no such id.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noEntry:
              value: { error: No existe en el catálogo }
            undecodablePath:
              value: { error: Ruta no encontrada }
    CatalogNameTaken:
      description: Another entry has this name, whatever its case and accents.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            nameTaken:
              value: { error: Ya existe otro con ese nombre }
    CatalogEntryNeeded:
      description: The entry is in use, or is the last department.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            inUse:
              value: { error: No se puede quitar porque está en uso }
            lastDepartment:
              value: { error: Debe quedar al menos un departamento }
    NoSuchImport:
      description: No import has this id, or it has expired.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noImport:
              value: { error: Importación no encontrada }
    NotForKeys:
      description: The token is an API key, which has no account.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            keyNotAllowed:
              value: { error: La clave de API no permite esta operación }
    WrongCode:
      description: The password or the code is wrong. The token is still good.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            wrongCode:
              value: { error: Código incorrecto o ya usado }
            wrongPassword:
              value: { error: Contraseña incorrecta }
            keyNotAllowed:
              value: { error: La clave de API no permite esta operación }
    TotpConflict:
      description: The second factor is already as asked.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            alreadyOn:
              value: { error: El segundo factor ya está activo }
            notOn:
              value: { error: El segundo factor no está activo }
    NoSuchSession:
      description: The caller has no such session.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            noSession:
              value: { error: Sesión no encontrada }
    EventTaken:
      description: Any 2xx within 15 seconds ends the delivery. After another answer it is tried again, for three days.
    EndpointGone:
      description: Disables the endpoint.
    RequestTimeout:
      description: The request stopped arriving, or came at under 1 KiB a second for too long.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            tooSlow:
              value: { error: La solicitud tardó demasiado en llegar }
    AlreadyRegistered:
      description: Another account has this login or address.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            taken:
              value: { error: Login o correo ya registrado }
    NotFromMeta:
      description: The signature or the verify token is missing or wrong.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            notFromMeta:
              value: { error: La solicitud no viene de WhatsApp }
    WhatsappOff:
      description: The operator has not turned WhatsApp on.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            off:
              value: { error: WhatsApp no está activado }
    CannotMerge:
      description: The ids are the same, or merging would be unsafe. Only the preview says that it is done already.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            samePerson:
              value: { error: 'Elija a otra persona' }
            hasRights:
              value:
                {
                  error: 'Uno de los dos registros tiene un rol restringido o supervisa. Quíteselo antes de unirlos',
                }
            twoCodes:
              value:
                {
                  error: 'Tienen códigos de empleado distintos. Si son la misma persona, borre primero el que ya no usa',
                }
            alreadyMerged:
              value: { error: 'Esos dos registros ya se unieron' }
            typeHeld:
              value: { error: 'Ya hay una licencia de ese tipo' }
    LastAdministrator:
      description: This would leave no administrator who can sign in.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            lastAdministrator:
              value: { error: No se puede quitar al último administrador }
    BodyTooLarge:
      description: The body is over the size limit.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            tooLarge:
              value: { error: El cuerpo de la solicitud supera los 16 KiB }
    UnsupportedBody:
      description: The body is not declared as JSON, is compressed, or is in an unknown charset.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            notJson:
              value: { error: El Content-Type debe ser application/json }
    TooManyRequests:
      description: A rate limit was reached.
      headers:
        Retry-After: { $ref: '#/components/headers/RetryAfter' }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            limited:
              value: { error: Demasiados intentos; intente más tarde }
    InternalError:
      description: Something unexpected, such as a database that is down.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            internal:
              value: { error: Error interno del servidor }
    Overloaded:
      description: Too much work is waiting already, or Postgres is restarting or cannot write.
      headers:
        Retry-After: { $ref: '#/components/headers/RetryAfter' }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/ErrorResponse' }
          examples:
            overloaded:
              value: { error: Servicio saturado; intente de nuevo en un momento }
            unavailable:
              value: { error: Servicio no disponible; intente de nuevo en un momento }

  schemas:
    # Request fields. docs/architecture.md explains the x- keywords.
    # Without x-omitempty, a Go client sends null for a field that it did not set, and a PATCH would empty it.
    BadText:
      type: string
      description: Text with U+FFFD, or with a control character other than white space at its ends.
      pattern: '[\x00-\x08\x0e-\x1f\x7f-\x9f\uFFFD]|\S\s*[\t-\r]\s*\S'
    BlankOrBadText:
      type: string
      description: Blank text, or text with U+FFFD or with a control character other than white space at its ends.
      pattern: '^\s*$|[\x00-\x08\x0e-\x1f\x7f-\x9f\uFFFD]|\S\s*[\t-\r]\s*\S'
    BadCharacter:
      type: string
      description: Text with U+FFFD or a control character, for a field that is not trimmed.
      pattern: '[\x00-\x1f\x7f-\x9f\uFFFD]'
    EarlyDay:
      type: string
      description: A day before 1900, other than `0001-01-01`.
      pattern: '^(?!0001-01-01)(0|1[0-8])'
    Login:
      type: string
      description: Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks.
      minLength: 1
      maxLength: 100
      not: { $ref: '#/components/schemas/BlankOrBadText' }
      x-visible: true
    Email:
      type: string
      description: Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.
      format: email
      maxLength: 254
    OptionalEmail:
      type: string
      description: An address as in a registration. The empty text means that the person has none, and `null` that it was not sent.
      if: { minLength: 1 }
      then: { format: email }
      maxLength: 254
    EmployeeCode:
      type: [string, 'null']
      description: The office's own code for the person. Unique, whatever its letter case. Leading zeros count.
      maxLength: 50
      not: { $ref: '#/components/schemas/BadText' }
      x-visible: true
      x-omitempty: true
    WhatsappAcceptance:
      type: [boolean, 'null']
      description: Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes.
      x-omitempty: true
    Photo:
      type: [string, 'null']
      description: A picture of the card in base64, without line breaks. JPEG, PNG or WebP, of at most 2 MB (2,097,152 bytes).
      format: byte
      maxLength: 2796204
      x-photo: true
      x-omitempty: true
    Files:
      type: [array, 'null']
      description: |
        Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in
        all. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that
        has a photo is its back.
      maxItems: 4
      items: { type: string, format: byte }
      x-files: true
      x-omitempty: true
    PaperTypeId:
      type: integer
      description: An id from `/api/paper-types`.
      format: int32
      minimum: 1
      maximum: 2147483647
    JobId:
      type: [integer, 'null']
      description: An id from `/api/jobs`, or null for none. Only an administrator or a key sets it.
      format: int32
      minimum: 1
      maximum: 2147483647
      x-omitempty: true
    NewPassword:
      type: string
      description: Every character counts, spaces too. The operator may ask for a longer minimum.
      format: password
      minLength: 6
      maxLength: 1024
      not: { $ref: '#/components/schemas/BadCharacter' }
      x-new-password: true
    CurrentPassword:
      type: string
      description: The account's password as it is now.
      format: password
      maxLength: 1024
      not: { $ref: '#/components/schemas/BadCharacter' }
    PersonName:
      type: string
      description: In any script, with any punctuation.
      minLength: 1
      maxLength: 200
      not: { $ref: '#/components/schemas/BlankOrBadText' }
    FreeText:
      type: [string, 'null']
      description: Kept as typed, with no check digit or country rule.
      maxLength: 50
      not: { $ref: '#/components/schemas/BadText' }
      x-omitempty: true
    BirthDate:
      type: [string, 'null']
      description: An ISO 8601 date or date-time; a real day, and not in the future.
      format: calendar-day
      not: { $ref: '#/components/schemas/EarlyDay' }
      x-not-future: true
      x-omitempty: true
    ExpiryDate:
      type: [string, 'null']
      description: An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.
      format: calendar-day
      not: { $ref: '#/components/schemas/EarlyDay' }
    FirstDay:
      type: [string, 'null']
      description: |
        The day on which the card began to be valid: today or earlier, and within the ten years before its expiry. It may
        not be before the first day of an earlier renewal. A person cannot give it for their own license, and it is then ignored.
      format: calendar-day
      not: { $ref: '#/components/schemas/EarlyDay' }
      x-not-future: true
      x-omitempty: true
    DepartmentId:
      type: integer
      description: An id from the catalog `departamentos`.
      format: int32
      minimum: 0
      maximum: 2147483647
      x-catalog: departamentos
    DocumentTypeId:
      type: [integer, 'null']
      description: An id from the catalog `tipos_documento`.
      format: int32
      minimum: 0
      maximum: 2147483647
      x-catalog: tipos_documento
      x-omitempty: true
    RoleId:
      type: [integer, 'null']
      description: An id from the catalog `roles`. A new user without one gets 0.
      format: int32
      minimum: 0
      maximum: 2147483647
      x-catalog: roles
    SupervisedDepartments:
      type: [array, 'null']
      description: The departments that this user supervises, replaced whole. An empty list ends it.
      maxItems: 1000
      items: { $ref: '#/components/schemas/DepartmentId' }
      x-omitempty: true
    Profile:
      title: Profile # Or Python's generator names it ProfileType0.
      type: [object, 'null']
      description: Any JSON object that the client wants to keep, up to 4,096 bytes and 5 levels deep. Replaced whole.
      additionalProperties: true
      x-max-bytes: 4096
      x-max-depth: 5
      x-omitempty: true
    LinkToken:
      type: string
      description: The value after `token=` in the link's fragment.
      minLength: 1
      maxLength: 200
      not: { $ref: '#/components/schemas/BlankOrBadText' }
    Code:
      type: string
      description: The six digits of the app, or a recovery code. Spaces and dashes are ignored.
      minLength: 1
      maxLength: 100
      not: { $ref: '#/components/schemas/BlankOrBadText' }
    CatalogName:
      type: string
      description: Unique in its catalog, whatever its case and accents.
      minLength: 1
      maxLength: 200
      not: { $ref: '#/components/schemas/BlankOrBadText' }
      x-visible: true
    CallOutcome:
      type: string
      description: Nobody answered, the person was told, they promise to renew, or the number is someone else's.
      enum: [sin_respuesta, avisado, promete, numero_equivocado]
    TodayList:
      type: string
      enum: [vencidas, por_revisar, por_vencer, sin_fecha, otros, llamadas_hoy, en_espera]
    WorkList:
      type: string
      enum: [no_pueden_conducir, por_revisar, incompletos, por_vencer, otros, llamadas_hoy, en_espera]
    UserOrder:
      type: string
      enum: [id, apellido]
    ReportFormat:
      type: string
      enum: [json, csv]
    StandingsFormat:
      type: string
      enum: [json, xlsx]
    StandingPage:
      type: object
      required: [fecha, registro_desde, personas, siguiente]
      properties:
        fecha: { type: string, format: date }
        registro_desde:
          {
            type: string,
            format: date,
            description: 'The first day on which anyone was on record. Nothing is known of an earlier one.',
          }
        personas: { type: array, items: { $ref: '#/components/schemas/StandingRow' } }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    StandingRow:
      type: object
      description: One person on one day. His name is the one that the office has accepted.
      required:
        [
          usuario_id,
          codigo_empleado,
          usuario_nombre,
          usuario_apellido,
          departamento_id,
          departamento_nombre,
          puesto_id,
          puesto_nombre,
          puede_conducir,
          motivo,
          estado,
          salvedades,
          impedimentos,
          advertencias,
          licencias,
          licencias_exigidas,
          papeles,
          deshabilitado,
          a_su_cargo,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        codigo_empleado: { type: [string, 'null'] }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        departamento_id: { type: integer, format: int32, description: 'His department on that day.' }
        departamento_nombre: { type: string }
        puesto_id: { type: [integer, 'null'], format: int32, description: 'His job on that day.' }
        puesto_nombre: { type: [string, 'null'] }
        puede_conducir: { type: boolean }
        motivo: { $ref: '#/components/schemas/EligibilityReason' }
        estado:
          {
            type: string,
            description: 'He may drive at `al_dia`, at `por_vencer` (something is due) and at `incompleto` (something has expired or is missing, and does not bar him). He may not at `no_puede`, at `de_baja`, and at `no_es_piloto` (he has no license, claims none and is asked for none). More may be added.',
          }
        salvedades:
          {
            type: array,
            items: { type: string },
            description: 'What makes his yes less than a plain one, in Spanish, such as a waiver, an expired second license, or an entry that was made after that day. Empty if he may not drive.',
          }
        impedimentos: { type: array, items: { $ref: '#/components/schemas/Cause' } }
        advertencias: { type: array, items: { $ref: '#/components/schemas/Cause' } }
        licencias:
          {
            type: array,
            description: 'Each type that he held or had claimed.',
            items: { $ref: '#/components/schemas/LicenseStanding' },
          }
        licencias_exigidas: { type: array, items: { $ref: '#/components/schemas/RequiredLicense' } }
        papeles: { type: array, items: { $ref: '#/components/schemas/PaperStanding' } }
        deshabilitado: { type: boolean, description: 'He is disabled now, whatever he was on that day.' }
        a_su_cargo:
          {
            type: boolean,
            description: 'The caller may open his page. False for someone who has since moved to a department that is not hers.',
          }
    LicenseStanding:
      type: object
      required:
        [licencia_id, licencia_tipo, licencia_tipo_nombre, licencia_fecha_vencimiento, estado, por_revisar]
      properties:
        licencia_id: { type: [integer, 'null'], format: int32, description: 'Null if it is only claimed.' }
        licencia_tipo: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date, description: 'The accepted one.' }
        estado: { type: string, description: 'As the `estado` of a paper.' }
        por_revisar: { type: boolean }
    Statement:
      type: object
      required:
        [
          usuario_id,
          fecha,
          puede_conducir,
          organizacion,
          titulo,
          nombre,
          datos,
          dia,
          titular,
          tono,
          aclaraciones,
          licencias,
          secciones,
          adjuntos,
          pie,
          identidad_por_revisar,
          a_su_cargo,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        fecha: { type: string, format: date }
        puede_conducir: { type: boolean }
        organizacion: { type: string }
        titulo: { type: string }
        nombre: { type: string, description: 'His full name, as the office has accepted it.' }
        datos: { type: array, items: { $ref: '#/components/schemas/StatementFact' } }
        dia: { type: string, description: 'The words before the headline, which name the day.' }
        titular:
          {
            type: string,
            description: 'His standing for his job. It names each type of license unless the job says which he needs.',
          }
        tono:
          {
            type: string,
            description: '`good`, `bad`, `warn` where his yes has `salvedades` in `/api/standings`, or `plain` where nothing is known.',
          }
        aclaraciones: { type: array, items: { type: string }, description: 'Sentences under the headline.' }
        licencias: { type: array, items: { $ref: '#/components/schemas/StatementLicense' } }
        secciones: { type: array, items: { $ref: '#/components/schemas/StatementSection' } }
        adjuntos:
          {
            type: array,
            description: 'The files of his other papers on that day, but for reserved ones. They are not printed.',
            items: { $ref: '#/components/schemas/StatementAttachment' },
          }
        pie: { type: string }
        identidad_por_revisar:
          { type: boolean, description: 'He has changed his name or DPI, and the statement has the former.' }
        a_su_cargo: { type: boolean, description: 'The caller may open his page and his files.' }
    StatementFact:
      type: object
      required: [nombre, valor]
      properties:
        nombre: { type: string }
        valor: { type: string }
    StatementLicense:
      type: object
      required: [titulo, datos, archivos]
      properties:
        titulo: { type: string }
        datos: { type: array, items: { $ref: '#/components/schemas/StatementFact' } }
        archivos: { type: array, items: { $ref: '#/components/schemas/StoredFile' } }
    StatementAttachment:
      type: object
      required: [nombre, archivos]
      properties:
        nombre: { type: string, description: 'The kind of paper.' }
        archivos: { type: array, items: { $ref: '#/components/schemas/StoredFile' } }
    StatementSection:
      type: object
      required: [titulo, lineas]
      properties:
        titulo: { type: string }
        lineas: { type: array, items: { type: string } }
    LicenseReportFormat:
      type: string
      enum: [json, csv, xlsx]
    CsvSeparator:
      type: string
      enum: [comma, semicolon]

    # Requests
    RegisterRequest:
      type: object
      required: [usuarioLogin, usuarioCorreo, usuarioPassword, usuarioNombre, usuarioApellido, departamentoId]
      properties:
        usuarioLogin: { $ref: '#/components/schemas/Login' }
        usuarioCorreo: { $ref: '#/components/schemas/Email' }
        usuarioPassword: { $ref: '#/components/schemas/NewPassword' }
        usuarioNombre: { $ref: '#/components/schemas/PersonName' }
        usuarioApellido: { $ref: '#/components/schemas/PersonName' }
        departamentoId: { $ref: '#/components/schemas/DepartmentId' }
        usuarioFechaNacimiento: { $ref: '#/components/schemas/BirthDate' }
        usuarioCelular: { $ref: '#/components/schemas/FreeText' }
        usuarioDpi: { $ref: '#/components/schemas/FreeText' }
        usuarioTipoDocumento: { $ref: '#/components/schemas/DocumentTypeId' }
        usuarioNit: { $ref: '#/components/schemas/FreeText' }
        usuarioRolId: { $ref: '#/components/schemas/RoleId' }
        poseeLicencia:
          type: [boolean, 'null']
          description: When true, the four license fields follow `LicenseFields`. Otherwise they are dropped.
        licenciaTipo:
          type: [integer, 'null']
          format: int32
          description: Required with a license. An id from the catalog `tipos_licencia`.
        licenciaNumero:
          type: [string, 'null']
          description: Required with a license.
        licenciaPrimerAnio:
          type: [integer, 'null']
          format: int32
          description: The year of the first license.
        licenciaFechaVencimiento:
          type: [string, 'null']
          description: The expiry, as an ISO 8601 date or date-time.
      if:
        required: [poseeLicencia]
        properties:
          poseeLicencia: { const: true }
      then: { $ref: '#/components/schemas/LicenseFields' }
    LicenseFields:
      type: object
      required: [licenciaTipo, licenciaNumero]
      properties:
        licenciaTipo:
          type: integer
          description: An id from the catalog `tipos_licencia`.
          format: int32
          minimum: 1
          maximum: 2147483647
          x-catalog: tipos_licencia
        licenciaNumero:
          type: string
          description: Reminders show only its last four characters.
          minLength: 1
          maxLength: 50
          not: { $ref: '#/components/schemas/BlankOrBadText' }
        licenciaPrimerAnio:
          type: [integer, 'null']
          description: The year of the first license.
          format: int32
          minimum: 1900
          maximum: 2100
        licenciaFechaVencimiento: { $ref: '#/components/schemas/ExpiryDate' }
    LicenseRequest:
      allOf:
        - $ref: '#/components/schemas/LicenseFields'
        - type: object
          properties:
            archivos: { $ref: '#/components/schemas/Files' }
            foto: { $ref: '#/components/schemas/Photo' }
    ManagedLicenseRequest:
      allOf:
        - $ref: '#/components/schemas/LicenseRequest'
        - type: object
          properties:
            licenciaConfirmada:
              type: [boolean, 'null']
              description: True once the manager has seen the card. Left out, it lasts while the type, number and date do.
            esCorreccion:
              type: [boolean, 'null']
              description: True when the values mend the latest card, or the open claim. A card's correction counts for its past days too, and is no renewal.
              x-omitempty: true
            vigenteDesde: { $ref: '#/components/schemas/FirstDay' }
    PaperTypeRequest:
      type: object
      required: [nombre]
      properties:
        nombre: { $ref: '#/components/schemas/CatalogName' }
        vigenciaMeses:
          {
            type: [integer, 'null'],
            format: int32,
            minimum: 1,
            maximum: 120,
            x-omitempty: true,
            description: 'A paper that is sent with `vigenteDesde` and no expiry expires this many months later.',
          }
        vence:
          {
            type: [boolean, 'null'],
            x-omitempty: true,
            description: 'False if a paper with no date is good for ever. It then takes no `vigenciaMeses`.',
          }
        diasAviso:
          {
            type: [integer, 'null'],
            format: int32,
            minimum: 0,
            maximum: 365,
            x-omitempty: true,
            description: 'How many days before its expiry it counts as due. 30 if left out.',
          }
        avisarPersona:
          {
            type: [boolean, 'null'],
            x-omitempty: true,
            description: 'False if the office alone is told, as for a drug test. The person then neither sees nor sends it.',
          }
        reservado:
          {
            type: [boolean, 'null'],
            x-omitempty: true,
            description: 'True if supervisors and keys see its state and expiry, and never its number or files. Only an administrator then reviews it.',
          }
    JobRequest:
      type: object
      required: [nombre]
      properties:
        nombre: { $ref: '#/components/schemas/CatalogName' }
    RequirementRequest:
      type: object
      description: It has either `papelTipo` or `licenciaTipos`.
      properties:
        papelTipo:
          {
            type: [integer, 'null'],
            format: int32,
            minimum: 1,
            maximum: 2147483647,
            x-omitempty: true,
            description: 'An id from `/api/paper-types`.',
          }
        licenciaTipos:
          {
            type: [array, 'null'],
            description: 'Any one of them is enough.',
            maxItems: 50,
            items:
              { type: integer, format: int32, minimum: 1, maximum: 2147483647, x-catalog: tipos_licencia },
            x-omitempty: true,
          }
        puestoId:
          {
            type: [integer, 'null'],
            format: int32,
            minimum: 1,
            maximum: 2147483647,
            x-omitempty: true,
            description: 'Only of those with this job.',
          }
        departamentoId:
          {
            type: [integer, 'null'],
            format: int32,
            minimum: 0,
            maximum: 2147483647,
            x-catalog: departamentos,
            x-omitempty: true,
            description: 'Only of those in this department.',
          }
        bloquea:
          {
            type: [boolean, 'null'],
            x-omitempty: true,
            description: 'False if lacking it only warns. True if left out.',
          }
        desde:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            description: 'Its first day: today, or within two years.',
          }
    PaperRequest:
      type: object
      required: [papelTipo]
      properties:
        papelTipo: { $ref: '#/components/schemas/PaperTypeId' }
        papelNumero:
          {
            type: [string, 'null'],
            maxLength: 50,
            not: { $ref: '#/components/schemas/BadText' },
            x-omitempty: true,
            description: 'Left out, it stays as it is.',
          }
        vigenteDesde:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            x-not-future: true,
            description: 'The day of issue. From the office, the card counts from then. From the person it only gives the expiry, and is shown to the reviewer.',
          }
        papelFechaVencimiento:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            description: 'Left out, it follows from `vigenteDesde` if the kind has `vigenciaMeses`.',
          }
        archivos: { $ref: '#/components/schemas/Files' }
    ManagedPaperRequest:
      allOf:
        - $ref: '#/components/schemas/PaperRequest'
        - type: object
          properties:
            papelConfirmado:
              {
                type: [boolean, 'null'],
                x-omitempty: true,
                description: 'True once the manager has seen it. With the claimed date, that accepts the claim.',
              }
            esCorreccion:
              {
                type: [boolean, 'null'],
                x-omitempty: true,
                description: 'True when the values mend the latest card, or the open claim, and are no renewal.',
              }
    HoldRequest:
      type: object
      required: [motivo]
      properties:
        motivo:
          {
            type: string,
            minLength: 1,
            maxLength: 300,
            not: { $ref: '#/components/schemas/BlankOrBadText' },
            x-visible: true,
          }
        desde:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            description: 'Its first day, from 31 days ago to a year ahead. Today if left out.',
          }
        hasta:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            description: 'Its last day, within ten years. Without one, it lasts until it is lifted.',
          }
    WaiverRequest:
      type: object
      required: [papelTipo, motivo, hasta]
      properties:
        papelTipo: { $ref: '#/components/schemas/PaperTypeId' }
        motivo:
          {
            type: string,
            minLength: 1,
            maxLength: 300,
            not: { $ref: '#/components/schemas/BlankOrBadText' },
            x-visible: true,
          }
        hasta:
          {
            type: string,
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            description: 'Its last day, from today to 60 days ahead.',
          }
    RenewalRequest:
      type: object
      required: [token, licenciaFechaVencimiento]
      properties:
        token: { $ref: '#/components/schemas/LinkToken' }
        licenciaFechaVencimiento:
          type: string
          description: The new expiry, later than today and than the accepted one, and within ten years. With a photo, it may be the accepted one.
          format: calendar-day
          not: { $ref: '#/components/schemas/EarlyDay' }
        archivos: { $ref: '#/components/schemas/Files' }
        foto: { $ref: '#/components/schemas/Photo' }
    PapersLinkRequest:
      type: object
      required: [token]
      properties:
        token: { $ref: '#/components/schemas/LinkToken' }
    LinkedPaperRequest:
      allOf:
        - $ref: '#/components/schemas/PapersLinkRequest'
        - $ref: '#/components/schemas/PaperRequest'
    CheckLinkRequest:
      type: object
      required: [token, tipo]
      properties:
        token: { $ref: '#/components/schemas/LinkToken' }
        tipo: { $ref: '#/components/schemas/LinkKind' }
    LinkKind:
      type: string
      description: An invitation's link is a `password-reset`.
      enum: [verification, password-reset, renewal]
    AcceptReviewRequest:
      type: object
      description: A value that is left out is accepted as it was claimed. A body of `null` counts as none.
      properties:
        vigenteDesde: { $ref: '#/components/schemas/FirstDay' }
        papelNumero:
          {
            type: [string, 'null'],
            maxLength: 50,
            not: { $ref: '#/components/schemas/BadText' },
            x-omitempty: true,
            description: 'Left out, it stays as it is.',
          }
        papelFechaVencimiento:
          {
            type: [string, 'null'],
            format: calendar-day,
            not: { $ref: '#/components/schemas/EarlyDay' },
            x-omitempty: true,
            description: 'For a paper. Left out, it follows from `vigenteDesde` where the claim gave no expiry of its own, and the kind has `vigenciaMeses`.',
          }
        licenciaTipo:
          type: [integer, 'null']
          description: An id from the catalog `tipos_licencia`.
          format: int32
          minimum: 1
          maximum: 2147483647
          x-catalog: tipos_licencia
          x-omitempty: true
        licenciaNumero:
          type: [string, 'null']
          maxLength: 50
          not: { $ref: '#/components/schemas/BadText' }
          x-omitempty: true
        licenciaFechaVencimiento:
          type: [string, 'null']
          description: Within ten years.
          format: calendar-day
          not: { $ref: '#/components/schemas/EarlyDay' }
          x-omitempty: true
    UndoRequest:
      type: object
      required: [motivo]
      properties:
        motivo:
          type: string
          description: Why, for the history.
          minLength: 1
          maxLength: 300
          not: { $ref: '#/components/schemas/BlankOrBadText' }
    MergeRequest:
      type: object
      required: [usuarioId]
      properties:
        usuarioId:
          type: integer
          description: The other record's `usuario_id`.
          format: int32
          minimum: 1
          maximum: 2147483647
    RejectReviewRequest:
      type: object
      properties:
        motivo:
          type: [string, 'null']
          description: Why, for the driver to read.
          maxLength: 300
          not: { $ref: '#/components/schemas/BadText' }
    LoginRequest:
      type: object
      required: [usuario_login, usuario_password]
      properties:
        usuario_login:
          type: string
          description: The login or the address, in any letter case.
          minLength: 1
          maxLength: 254
          not: { $ref: '#/components/schemas/BlankOrBadText' }
        usuario_password: { $ref: '#/components/schemas/CurrentPassword' }
        usuario_codigo:
          type: [string, 'null']
          description: With a second factor, the app's code or a recovery code.
          maxLength: 100
          not: { $ref: '#/components/schemas/BadText' }
    UpdateAccountRequest:
      type: object
      properties:
        usuarioNombre: { $ref: '#/components/schemas/PersonName' }
        usuarioApellido: { $ref: '#/components/schemas/PersonName' }
        departamentoId: { $ref: '#/components/schemas/DepartmentId' }
        usuarioFechaNacimiento: { $ref: '#/components/schemas/BirthDate' }
        usuarioCelular: { $ref: '#/components/schemas/FreeText' }
        usuarioDpi: { $ref: '#/components/schemas/FreeText' }
        usuarioTipoDocumento: { $ref: '#/components/schemas/DocumentTypeId' }
        usuarioNit: { $ref: '#/components/schemas/FreeText' }
        profile: { $ref: '#/components/schemas/Profile' }
        resumenSemanal: { type: [boolean, 'null'], description: Whether a manager gets Monday's digest. }
        informeMensual:
          { type: [boolean, 'null'], description: Whether an administrator gets the month's report by mail. }
        aceptaWhatsapp: { $ref: '#/components/schemas/WhatsappAcceptance' }
    DeleteAccountRequest:
      type: object
      required: [usuarioPassword]
      properties:
        usuarioPassword: { $ref: '#/components/schemas/CurrentPassword' }
    ChangeEmailRequest:
      type: object
      required: [usuarioCorreo, usuarioPassword]
      properties:
        usuarioCorreo: { $ref: '#/components/schemas/Email' }
        usuarioPassword: { $ref: '#/components/schemas/CurrentPassword' }
    VerifyEmailRequest:
      type: object
      required: [token]
      properties:
        token: { $ref: '#/components/schemas/LinkToken' }
    ChangePasswordRequest:
      type: object
      required: [usuarioPasswordActual, usuarioPassword]
      properties:
        usuarioPasswordActual: { $ref: '#/components/schemas/CurrentPassword' }
        usuarioPassword: { $ref: '#/components/schemas/NewPassword' }
    StartTotpRequest:
      type: object
      required: [usuarioPassword]
      properties:
        usuarioPassword: { $ref: '#/components/schemas/CurrentPassword' }
    ConfirmTotpRequest:
      type: object
      required: [codigo]
      properties:
        codigo: { $ref: '#/components/schemas/Code' }
    DisableTotpRequest:
      type: object
      required: [usuarioPassword, codigo]
      properties:
        usuarioPassword: { $ref: '#/components/schemas/CurrentPassword' }
        codigo: { $ref: '#/components/schemas/Code' }
    ForgotPasswordRequest:
      type: object
      required: [usuarioCorreo]
      properties:
        usuarioCorreo: { $ref: '#/components/schemas/Email' }
    ResetPasswordRequest:
      type: object
      required: [token, usuarioPassword]
      properties:
        token: { $ref: '#/components/schemas/LinkToken' }
        usuarioPassword: { $ref: '#/components/schemas/NewPassword' }
    UpdateUserRequest:
      type: object
      description: A field that is left out keeps its value.
      properties:
        usuarioLogin: { $ref: '#/components/schemas/Login' }
        usuarioCorreo: { $ref: '#/components/schemas/OptionalEmail' }
        usuarioNombre: { $ref: '#/components/schemas/PersonName' }
        usuarioApellido: { $ref: '#/components/schemas/PersonName' }
        departamentoId: { $ref: '#/components/schemas/DepartmentId' }
        usuarioFechaNacimiento: { $ref: '#/components/schemas/BirthDate' }
        usuarioCelular: { $ref: '#/components/schemas/FreeText' }
        usuarioDpi: { $ref: '#/components/schemas/FreeText' }
        usuarioTipoDocumento: { $ref: '#/components/schemas/DocumentTypeId' }
        usuarioNit: { $ref: '#/components/schemas/FreeText' }
        usuarioRolId: { $ref: '#/components/schemas/RoleId' }
        departamentosSupervisados: { $ref: '#/components/schemas/SupervisedDepartments' }
        deshabilitado: { type: [boolean, 'null'] }
        codigoEmpleado: { $ref: '#/components/schemas/EmployeeCode' }
        puestoId: { $ref: '#/components/schemas/JobId' }
        aceptaWhatsapp: { $ref: '#/components/schemas/WhatsappAcceptance' }
        aceptado:
          type: [boolean, 'null']
          description: True to vouch for an account that the person made. Accepting one of their reviews does so too.
          x-omitempty: true
        nota:
          type: [string, 'null']
          description: The managers' note on the person. Null or blank removes it.
          maxLength: 1000
          not: { $ref: '#/components/schemas/BadText' }
          x-omitempty: true
        otrosDatos:
          type: [array, 'null']
          description: |
            Sets the office's own fields by name, and leaves the others. A blank `valor` removes one. A person has as
            many at most as a request can send.
          maxItems: 30
          items: { $ref: '#/components/schemas/OwnField' }
          x-omitempty: true
        anularBaja:
          type: [boolean, 'null']
          description: True to call off `baja_programada`. Disabling or enabling the person does so too.
          x-omitempty: true
        celularConfirmado:
          type: [boolean, 'null']
          description: True to say that a phone which is marked as wrong is the person's after all.
          x-omitempty: true
    InviteUserRequest:
      type: object
      description: A registration without its password. Without a login, the address is the login, or one is made up.
      required: [usuarioNombre, usuarioApellido, departamentoId]
      properties:
        usuarioLogin: { $ref: '#/components/schemas/Login' }
        usuarioCorreo: { $ref: '#/components/schemas/OptionalEmail' }
        usuarioNombre: { $ref: '#/components/schemas/PersonName' }
        usuarioApellido: { $ref: '#/components/schemas/PersonName' }
        departamentoId: { $ref: '#/components/schemas/DepartmentId' }
        usuarioFechaNacimiento: { $ref: '#/components/schemas/BirthDate' }
        usuarioCelular: { $ref: '#/components/schemas/FreeText' }
        usuarioDpi: { $ref: '#/components/schemas/FreeText' }
        usuarioTipoDocumento: { $ref: '#/components/schemas/DocumentTypeId' }
        usuarioNit: { $ref: '#/components/schemas/FreeText' }
        usuarioRolId: { $ref: '#/components/schemas/RoleId' }
        departamentosSupervisados: { $ref: '#/components/schemas/SupervisedDepartments' }
        puestoId: { $ref: '#/components/schemas/JobId' }
        aceptaWhatsapp: { $ref: '#/components/schemas/WhatsappAcceptance' }
        invitar: { type: [boolean, 'null'], description: 'False to add the person without an invitation.' }
        codigoEmpleado: { $ref: '#/components/schemas/EmployeeCode' }
        poseeLicencia:
          type: [boolean, 'null']
          description: When true, the four license fields follow `LicenseFields`. Otherwise they are dropped.
        licenciaTipo:
          type: [integer, 'null']
          format: int32
          description: Required with a license. An id from the catalog `tipos_licencia`.
        licenciaNumero:
          type: [string, 'null']
          description: Required with a license.
        licenciaPrimerAnio:
          type: [integer, 'null']
          format: int32
          description: The year of the first license.
        licenciaFechaVencimiento:
          type: [string, 'null']
          description: The expiry, as an ISO 8601 date or date-time.
      if:
        required: [poseeLicencia]
        properties:
          poseeLicencia: { const: true }
      then: { $ref: '#/components/schemas/LicenseFields' }
    CallRequest:
      type: object
      required: [resultado]
      properties:
        resultado: { $ref: '#/components/schemas/CallOutcome' }
        celular:
          description: The number that was dialed, which `numero_equivocado` marks. Without it, that is the person's present one.
          $ref: '#/components/schemas/FreeText'
        nota:
          type: [string, 'null']
          description: One line.
          maxLength: 500
          not: { $ref: '#/components/schemas/BadText' }
        volverEl:
          type: [string, 'null']
          description: The day on which to call again, from today to 30 days ahead.
          format: calendar-day
          not: { $ref: '#/components/schemas/EarlyDay' }
    DepartmentRequest:
      type: object
      required: [nombre]
      properties:
        nombre: { $ref: '#/components/schemas/CatalogName' }
    LicenseTypeRequest:
      type: object
      required: [nombre]
      properties:
        nombre: { $ref: '#/components/schemas/CatalogName' }
        descripcion:
          type: [string, 'null']
          maxLength: 200
          not: { $ref: '#/components/schemas/BadText' }
    EmployeeRequest:
      type: object
      description: The fields of `InviteUserRequest`, with the code in the path.
      required: [usuarioNombre, usuarioApellido, departamentoId]
      properties:
        usuarioLogin: { $ref: '#/components/schemas/Login' }
        usuarioCorreo: { $ref: '#/components/schemas/OptionalEmail' }
        usuarioNombre: { $ref: '#/components/schemas/PersonName' }
        usuarioApellido: { $ref: '#/components/schemas/PersonName' }
        departamentoId: { $ref: '#/components/schemas/DepartmentId' }
        usuarioFechaNacimiento: { $ref: '#/components/schemas/BirthDate' }
        usuarioCelular: { $ref: '#/components/schemas/FreeText' }
        usuarioDpi: { $ref: '#/components/schemas/FreeText' }
        usuarioTipoDocumento: { $ref: '#/components/schemas/DocumentTypeId' }
        usuarioNit: { $ref: '#/components/schemas/FreeText' }
        usuarioRolId: { $ref: '#/components/schemas/RoleId' }
        departamentosSupervisados: { $ref: '#/components/schemas/SupervisedDepartments' }
        puestoId: { $ref: '#/components/schemas/JobId' }
        aceptaWhatsapp: { $ref: '#/components/schemas/WhatsappAcceptance' }
        invitar: { type: [boolean, 'null'], description: 'False to add the person without an invitation.' }
        deshabilitado: { type: [boolean, 'null'] }
        poseeLicencia:
          type: [boolean, 'null']
          description: When true, the four license fields follow `LicenseFields`. Otherwise they are dropped.
        licenciaTipo:
          type: [integer, 'null']
          format: int32
          description: Required with a license. An id from the catalog `tipos_licencia`.
        licenciaNumero:
          type: [string, 'null']
          description: Required with a license.
        licenciaPrimerAnio:
          type: [integer, 'null']
          format: int32
          description: The year of the first license.
        licenciaFechaVencimiento:
          type: [string, 'null']
          description: The expiry, as an ISO 8601 date or date-time.
      if:
        required: [poseeLicencia]
        properties:
          poseeLicencia: { const: true }
      then: { $ref: '#/components/schemas/LicenseFields' }
    CreateImportRequest:
      type: object
      required: [nombre, contenido]
      properties:
        nombre:
          {
            type: string,
            description: "The file's name, to show.",
            minLength: 1,
            maxLength: 255,
            not: { $ref: '#/components/schemas/BlankOrBadText' },
          }
        contenido:
          type: string
          description: The file in base64, without line breaks. At most 5 MB (5,242,880 bytes) before encoding.
          format: byte
          maxLength: 6990508
        invitar:
          {
            type: boolean,
            description: 'Mail each new person a link to choose a password. True if left out.',
          }
        actualizar:
          { type: boolean, description: 'Apply the list to those who have an account. False if left out.' }
        habilitarRegresos:
          type: boolean
          description: Enable those who are disabled and are in the file again. Never a manager. Off at first.
        listaPrevalece:
          type: boolean
          description: With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first.
        deshabilitarAusentes:
          type: boolean
          description: Disable those whom the dry run lists as absent from the file. Off at first.
        departamentoId:
          type: [integer, 'null']
          description: The department of each new person whose row names none.
          format: int32
          minimum: 0
          maximum: 2147483647
          x-catalog: departamentos
          x-omitempty: true
        conservarColumnas:
          type: boolean
          description: Keep the columns that mean nothing else as the office's own fields. Off at first.
    UpdateImportRequest:
      type: object
      description: A field that is left out keeps its value.
      properties:
        columnas:
          type: array
          description: Replaces the earlier choices. A column that is not here goes by its heading.
          maxItems: 500
          items: { $ref: '#/components/schemas/ColumnChoice' }
        hoja:
          {
            type: string,
            description: 'One of `hojas`. Another sheet drops the earlier choices of columns.',
            minLength: 1,
            maxLength: 100,
            not: { $ref: '#/components/schemas/BlankOrBadText' },
          }
        ordenFechas: { $ref: '#/components/schemas/DateOrder' }
        invitar: { type: boolean }
        actualizar: { type: boolean }
        habilitarRegresos:
          type: boolean
          description: Enable those who are disabled and are in the file again. Never a manager. Off at first.
        listaPrevalece:
          type: boolean
          description: With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first.
        deshabilitarAusentes:
          type: boolean
          description: Disable those whom the dry run lists as absent from the file. Off at first.
        departamentoId:
          type: [integer, 'null']
          description: The department of each new person whose row names none.
          format: int32
          minimum: 0
          maximum: 2147483647
          x-catalog: departamentos
          x-omitempty: true
        equivalencias:
          type: array
          description: Replaces the earlier ones.
          maxItems: 200
          items: { $ref: '#/components/schemas/ImportAlias' }
        conservarColumnas:
          type: boolean
          description: Keep the columns that mean nothing else as the office's own fields. Off at first.
        todasLasHojas:
          type: boolean
          description: Read every sheet that lists people. Where no column gives the department, the sheet's name does.
        puestos:
          type: array
          description: Replaces the earlier ones.
          maxItems: 200
          items: { $ref: '#/components/schemas/ImportJobAlias' }
        suspensiones:
          type: array
          description: The statuses, such as `Suspendido`, that are holds. Replaces the earlier ones.
          maxItems: 50
          items:
            {
              type: string,
              minLength: 1,
              maxLength: 100,
              not: { $ref: '#/components/schemas/BlankOrBadText' },
            }
        cerosPerdidos:
          type: boolean
          description: A code that lacks only the leading zeros of a namesake's is that person's, who keeps the zeros.
        identidades:
          type: array
          description: Replaces the earlier ones.
          maxItems: 500
          items: { $ref: '#/components/schemas/ImportIdentity' }
    WhatsappEvents:
      type: object
      description: Meta's own format, which is not repeated here.
      additionalProperties: true
    ColumnChoice:
      type: object
      required: [indice, campo]
      properties:
        indice: { type: integer, format: int32, minimum: 0, maximum: 499 }
        campo: { $ref: '#/components/schemas/ColumnField' }
        tipo:
          type: [integer, 'null']
          format: int32
          description: For one of `mas_campos` that has it. Without it, such a column goes by its heading.
          minimum: 0
          maximum: 2147483647
          x-omitempty: true
    ColumnField:
      type: string
      description: '`ninguno` leaves the column out.'
      enum:
        [
          ninguno,
          usuarioNombre,
          segundoNombre,
          usuarioApellido,
          segundoApellido,
          usuarioCorreo,
          usuarioCelular,
          departamentoId,
          licenciaTipo,
          licenciaNumero,
          licenciaFechaVencimiento,
          licenciaPrimerAnio,
          poseeLicencia,
          usuarioFechaNacimiento,
          usuarioDpi,
          usuarioTipoDocumento,
          usuarioNit,
          activo,
          deshabilitado,
          estado,
          usuarioLogin,
          usuarioPassword,
          usuarioPasswordHash,
          usuarioRolId,
          codigoEmpleado,
          nombreCompleto,
          apellidosYNombres,
          tercerNombre,
          apellidoCasada,
          aceptaWhatsapp,
          puesto,
          nota,
          otroDato,
          papelVence,
          papelEmision,
          papelNumero,
          otraLicenciaVence,
          otraLicenciaNumero,
          otraLicenciaPrimerAnio,
        ]
    DateOrder:
      type: string
      description: How to read 03/04/2030. `automatico` goes by the file's other dates, and never guesses.
      enum: [automatico, dia_mes, mes_dia]

    # Answers. They stay open to new properties, so that an SDK made today reads tomorrow's.
    ErrorResponse:
      type: object
      required: [error]
      properties:
        error: { type: string, description: 'What went wrong, in Spanish.' }
        code: { $ref: '#/components/schemas/ErrorCode' }
    ValidationErrorResponse:
      type: object
      required: [error]
      properties:
        error: { type: string, description: 'What went wrong, in Spanish.' }
        code: { $ref: '#/components/schemas/ErrorCode' }
        details:
          type: array
          description: Present when `error` is `Datos inválidos`.
          items: { $ref: '#/components/schemas/FieldProblem' }
    UndoErrorResponse:
      type: object
      required: [error]
      properties:
        error: { type: string, description: 'What went wrong, in Spanish.' }
        code: { $ref: '#/components/schemas/ErrorCode' }
        deshacer_antes:
          type: array
          description: The ids of the later entries that rest on this one, in the order in which to undo them.
          items: { type: integer, format: int64 }
    FieldProblem:
      type: object
      required: [field, message]
      properties:
        field: { type: string, description: 'The field or parameter, or `body` for the body as a whole.' }
        message:
          { type: string, description: 'The rule that it breaks, in English unless Spanish was asked for.' }
        code: { $ref: '#/components/schemas/ProblemCode' }
    ErrorCode:
      type: string
      description: Sent with `Prefer` alone. A code keeps its meaning, and more may be added.
      x-codes:
        invalid_input: Datos inválidos
        invalid_link: Enlace inválido o caducado
        invalid_credentials: Credenciales inválidas
        missing_token: Token no provisto
        invalid_token: Token inválido o caducado
        wrong_password: Contraseña incorrecta
        forbidden: Se requiere el rol de administrador
        restricted_role: Solo un administrador puede asignar ese rol
        own_license: Nadie puede confirmar su propia licencia
        pack_too_large: El paquete sería demasiado grande. Pídalo por departamento o por puesto
        route_not_found: Ruta no encontrada
        user_not_found: Usuario no encontrado
        license_not_found: Licencia no encontrada
        catalog_entry_not_found: No existe en el catálogo
        catalog_name_taken: Ya existe otro con ese nombre
        catalog_entry_in_use: No se puede quitar porque está en uso
        last_department: Debe quedar al menos un departamento
        import_not_found: Importación no encontrada
        import_started: La importación ya comenzó
        import_not_ready: La importación aún no está lista
        method_not_allowed: Método no permitido
        already_registered: Login o correo ya registrado
        stale: 'Alguien cambió estos datos mientras tanto; léalos de nuevo'
        review_not_found: 'La revisión ya no está pendiente'
        own_review: 'Nadie puede revisar sus propios cambios'
        cannot_restore: 'No se puede restaurar lo aceptado: ya hay otra licencia de ese tipo, o salió del catálogo'
        entry_not_found: Entrada no encontrada
        later_entries: Deshaga primero lo que se anotó después
        already_undone: Esa entrada ya se deshizo
        not_undoable: Solo se puede deshacer lo que anotó la oficina
        paper_not_found: Papel no encontrado
        paper_type_held: Ya hay un papel de ese tipo que vence después
        paper_type_in_use: 'No se puede cambiar si vence, porque ya está en uso'
        hold_or_waiver_not_found: Suspensión o dispensa no encontrada
        own_hold_or_waiver: Nadie puede decidir su propia suspensión o dispensa
        photo_not_found: 'Foto no encontrada'
        employee_code_taken: 'Otra persona tiene ese código de empleado'
        self_erasure_off: 'Para eliminar su cuenta, pídalo a un administrador'
        license_type_held: Ya hay una licencia de ese tipo
        last_administrator: No se puede quitar al último administrador
        same_person: Elija a otra persona
        merge_with_rights: Uno de los dos registros tiene un rol restringido o supervisa. Quíteselo antes de unirlos
        two_employee_codes: Tienen códigos de empleado distintos. Si son la misma persona, borre primero el que ya no usa
        already_merged: Esos dos registros ya se unieron
        body_too_large: El cuerpo de la solicitud supera los 16 KiB
        unsupported_body: El Content-Type debe ser application/json
        idempotency_key_reused: La Idempotency-Key ya se usó con otros datos
        api_key_not_allowed: La clave de API no permite esta operación
        totp_required: Active la verificación en dos pasos para administrar a otras personas
        code_required: Se requiere el código de verificación
        wrong_code: Código incorrecto o ya usado
        totp_already_on: El segundo factor ya está activo
        totp_not_on: El segundo factor no está activo
        session_not_found: Sesión no encontrada
        registration_closed: El registro es solo por invitación
        wrong_phone: El celular de la persona consta como equivocado. Corríjalo primero
        no_mail_server: Aún no hay un servidor de correo
        user_disabled: 'La persona está de baja, así que el enlace no serviría'
        not_from_whatsapp: La solicitud no viene de WhatsApp
        whatsapp_off: WhatsApp no está activado
        rate_limited: Demasiados intentos; intente más tarde
        internal_error: Error interno del servidor
        overloaded: Servicio saturado; intente de nuevo en un momento
        unavailable: Servicio no disponible; intente de nuevo en un momento
    ProblemCode:
      type: string
      description: Sent with `Prefer` alone. A code keeps its meaning, and more may be added.
      x-codes:
        required: Missing, blank or invisible.
        invalid_type: Of another JSON type.
        too_short: Too few characters or entries.
        too_long: Too many characters, entries, bytes or levels.
        out_of_range: A number that is too small or too large.
        not_allowed: Not among the values that are accepted.
        not_in_catalog: An id that its catalog lacks.
        invalid_email: No e-mail address.
        invalid_date: No real day in ISO 8601.
        date_too_early: A day before the first that is accepted.
        date_too_late: A day after the last that is accepted.
        invalid_characters: Control characters, or the marks of a wrong encoding.
        invalid_format: Not in the form that is asked for.
        common_password: A password that is easy to guess.
        personal_password: A password that is the login or the address.
        domain_not_allowed: An address outside the domains that may register.
        invalid_image: No JPEG, PNG or WebP picture.
        invalid_file: Neither such a picture nor a PDF.
        invalid_body: The body as a whole cannot be read.
    Settings:
      type: object
      required:
        [
          organizacion,
          password_longitud_minima,
          zona_horaria,
          aplicacion_web,
          registro_abierto,
          dominios_registro,
          segundo_factor_obligatorio,
          eliminacion_propia,
          whatsapp,
        ]
      properties:
        organizacion: { type: string, description: 'The name that mail and pages show.' }
        password_longitud_minima: { type: integer, format: int32 }
        zona_horaria: { type: string, description: 'The zone in which days are counted.' }
        aplicacion_web: { type: boolean, description: Whether `/app` is served. }
        registro_abierto: { type: boolean, description: False where people join by invitation alone. }
        dominios_registro:
          {
            type: array,
            items: { type: string },
            description: 'The domains of the addresses that people may choose. Empty means any.',
          }
        segundo_factor_obligatorio:
          { type: boolean, description: Whether managers need one to act on others. }
        whatsapp: { type: boolean, description: Whether the service sends reminders by WhatsApp. }
        eliminacion_propia: { type: boolean, description: 'Whether people may erase their own account.' }
    User:
      type: object
      required:
        [
          usuario_id,
          usuario_login,
          usuario_correo,
          usuario_nombre,
          usuario_apellido,
          departamento_id,
          usuario_celular,
          profile,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        usuario_login: { type: string }
        usuario_correo: { type: string }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        departamento_id: { type: integer, format: int32 }
        usuario_celular: { type: [string, 'null'] }
        profile: { $ref: '#/components/schemas/Profile' }
    Session:
      type: object
      required: [token, user]
      properties:
        token:
          { type: string, description: 'A JWT whose claims include the keys of `user`, except `profile`.' }
        user: { $ref: '#/components/schemas/User' }
    LoginUser:
      allOf:
        - $ref: '#/components/schemas/User'
        - type: object
          required: [access_id]
          properties:
            access_id:
              { type: integer, format: int64, description: The id of this sign-in in the audit record. }
    LoginSession:
      type: object
      required: [token, user]
      properties:
        token:
          { type: string, description: 'A JWT whose claims include the keys of `user`, except `profile`.' }
        user: { $ref: '#/components/schemas/LoginUser' }
    Account:
      allOf:
        - $ref: '#/components/schemas/User'
        - type: object
          required:
            [
              usuario_fecha_nacimiento,
              usuario_dpi,
              usuario_tipo_documento,
              usuario_nit,
              usuario_rol_id,
              licencia,
              correo_verificado,
              correo_pendiente,
              departamentos_supervisados,
              resumen_semanal,
              informe_mensual,
              segundo_factor,
              version,
              codigo_empleado,
              acepta_whatsapp,
            ]
          properties:
            usuario_fecha_nacimiento: { type: [string, 'null'], format: date }
            usuario_dpi: { type: [string, 'null'] }
            usuario_tipo_documento: { type: [integer, 'null'], format: int32 }
            usuario_nit: { type: [string, 'null'] }
            usuario_rol_id: { type: integer, format: int32 }
            licencia:
              oneOf:
                - $ref: '#/components/schemas/License'
                - type: 'null'
            correo_verificado: { type: boolean }
            correo_pendiente: { type: [string, 'null'], description: A new address that awaits verification. }
            departamentos_supervisados: { type: array, items: { type: integer, format: int32 } }
            resumen_semanal: { type: boolean, description: Whether a manager gets Monday's digest. }
            informe_mensual:
              { type: boolean, description: Whether an administrator gets the month's report by mail. }
            segundo_factor: { type: boolean, description: Whether a sign-in needs a code. }
            version: { $ref: '#/components/schemas/Version' }
            puesto_id: { type: [integer, 'null'], format: int32 }
            codigo_empleado: { type: [string, 'null'] }
            acepta_whatsapp: { type: boolean }
    TotpStatus:
      type: object
      required: [codigos_restantes]
      properties:
        codigos_restantes: { type: integer, format: int32 }
    TotpOffer:
      type: object
      required: [uri]
      properties:
        uri: { type: string, description: 'An `otpauth://` address, which holds the secret.' }
    RecoveryCodes:
      type: object
      required: [codigos_recuperacion]
      properties:
        codigos_recuperacion: { type: array, items: { type: string } }
    OpenSession:
      type: object
      required: [id, actual, iniciada_en, vence_en, dispositivo, navegador, sistema, ip]
      properties:
        id: { type: string }
        actual: { type: boolean, description: "Whether it is the caller's own." }
        iniciada_en:
          {
            type: [string, 'null'],
            format: date-time,
            description: 'Null for a token from before sessions were recorded.',
          }
        vence_en: { type: string, format: date-time }
        dispositivo: { type: string, description: '`celular`, `tableta`, `computadora` or `otro`.' }
        navegador: { type: [string, 'null'] }
        sistema: { type: [string, 'null'] }
        ip: { type: [string, 'null'] }
    SessionList:
      type: object
      required: [sesiones]
      properties:
        sesiones: { type: array, items: { $ref: '#/components/schemas/OpenSession' } }
    DataRecord:
      type: object
      description: One stored row, with the names that other answers use.
      additionalProperties: true
    PersonalData:
      type: object
      required:
        [
          generado_en,
          cuenta,
          licencias,
          supervision,
          sesiones,
          correos,
          recordatorios,
          enlaces,
          eventos,
          acciones,
          webhooks,
          importaciones,
          historial_licencias,
          revisiones,
          fotos,
          bajas,
          llamadas,
          listas,
        ]
      properties:
        generado_en: { type: string, format: date-time }
        cuenta: { $ref: '#/components/schemas/DataRecord' }
        licencias: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        supervision: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        sesiones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        correos: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        recordatorios: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        enlaces: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        eventos: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        acciones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        webhooks: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        importaciones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        historial_licencias: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        revisiones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        fotos: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        historial_papeles: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        revisiones_papeles: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        suspensiones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        dispensas: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        situacion: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        puestos_anteriores: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        bajas: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        llamadas: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        notas: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        anotaciones: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
        listas: { type: array, items: { $ref: '#/components/schemas/DataRecord' } }
    PublicKey:
      type: object
      required: [kty, crv, alg, use, kid, x, y]
      properties:
        kty: { type: string }
        crv: { type: string }
        alg: { type: string }
        use: { type: string }
        kid: { type: string }
        x: { type: string }
        y: { type: string }
    PublicKeySet:
      type: object
      required: [keys]
      properties:
        keys: { type: array, items: { $ref: '#/components/schemas/PublicKey' } }
    License:
      type: object
      required: [licencia_tipo, licencia_numero, licencia_primer_anio, licencia_fecha_vencimiento, version]
      properties:
        licencia_tipo: { type: integer, format: int32 }
        licencia_numero: { type: string }
        licencia_primer_anio: { type: [integer, 'null'], format: int32 }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        version: { $ref: '#/components/schemas/Version' }
    LicenseState:
      type: string
      description: Expired, within the days of the first reminder (30 by default), further off, or undated.
      enum: [vencida, por_vencer, vigente, sin_fecha]
    AcceptedState:
      type: string
      description: The state of the card that the office has accepted, or `sin_aceptar` if it has accepted none.
      enum: [vencida, por_vencer, vigente, sin_fecha, sin_aceptar]
    HeldLicense:
      allOf:
        - $ref: '#/components/schemas/License'
        - type: object
          required:
            [
              licencia_id,
              licencia_tipo_nombre,
              estado,
              dias_restantes,
              licencia_confirmada,
              renovada_en,
              proximo_recordatorio,
              por_revisar,
              foto_id,
              vencimiento_aceptado,
              estado_aceptado,
            ]
          properties:
            licencia_id: { type: integer, format: int32 }
            licencia_tipo_nombre: { type: string }
            estado: { $ref: '#/components/schemas/LicenseState' }
            dias_restantes:
              { type: [integer, 'null'], format: int32, description: 'Negative once it has expired.' }
            licencia_confirmada: { type: boolean, description: 'A manager has seen the card as it is here.' }
            renovada_en:
              {
                type: [string, 'null'],
                format: date-time,
                description: 'When its date was last moved later.',
              }
            proximo_recordatorio: { type: [string, 'null'], format: date-time }
            por_revisar: { type: boolean, description: 'It is a claim that a manager has yet to check.' }
            archivos:
              {
                type: array,
                items: { $ref: '#/components/schemas/StoredFile' },
                description: 'All its files. The first is `foto_id`.',
              }
            foto_id: { type: [integer, 'null'], format: int32 }
            vencimiento_aceptado:
              {
                type: [string, 'null'],
                format: date,
                description: 'The expiry that the office has accepted, whatever is claimed.',
              }
            estado_aceptado: { $ref: '#/components/schemas/AcceptedState' }
    LicenseList:
      type: object
      required: [licencias]
      properties:
        licencias:
          type: array
          items: { $ref: '#/components/schemas/HeldLicense' }
    Renewal:
      type: object
      required: [licencia_tipo_nombre, licencia_fecha_vencimiento]
      properties:
        licencia_tipo_nombre: { type: string }
        licencia_fecha_vencimiento: { type: string, format: date }
    Version:
      type: integer
      format: int32
      description: Grows with each change. Send it in `If-Match`.
    ActorKind:
      type: [string, 'null']
      description: |
        `persona`, `enlace` (their link), `supervisor`, `administrador`, `clave`, `importacion`, `comando`, or
        `visitante` for someone who did not prove who they were. Where an earlier release did not record it,
        `encargado` (a manager of either kind) or null. More may be added.
    Act:
      type: object
      description: Who did something, and when.
      required: [fecha, actor_tipo, actor_id, actor_nombre_completo, clave_api]
      properties:
        fecha: { type: string, format: date-time }
        actor_tipo: { $ref: '#/components/schemas/ActorKind' }
        actor_id: { type: [integer, 'null'], format: int32, description: 'The manager, if one did it.' }
        actor_nombre_completo: { type: [string, 'null'], description: 'Null once the manager is erased.' }
        clave_api: { type: [string, 'null'] }
    WrongPhone:
      type: object
      description: |
        `usuario_celular` is known not to be the person's. Nothing is sent to it, and only mailed links work, until it is
        changed or a manager sends `celularConfirmado`.
      required: [desde, origen, numero_nuevo]
      properties:
        desde: { type: string, format: date-time }
        origen:
          type: string
          description: A `llamada` that was noted so, a `mensaje` from that phone, or a `cambio` that WhatsApp reported.
        numero_nuevo:
          { type: [string, 'null'], description: 'After a `cambio`, the number that WhatsApp gave.' }
    WhatsappConsent:
      type: object
      required: [dicho, vale]
      properties:
        dicho: { $ref: '#/components/schemas/Act' }
        vale:
          {
            type: boolean,
            description: 'False while it is the word of a person whom the office has not accepted, and once it is taken back.',
          }
    InvitationCount:
      type: object
      required: [invitadas, pendientes]
      properties:
        invitadas: { type: integer, format: int32 }
        pendientes: { type: integer, format: int32 }
    LinkedPapers:
      type: object
      required: [usuario_nombre, usuario_apellido, papeles]
      properties:
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        papeles: { type: array, items: { $ref: '#/components/schemas/LinkedPaper' } }
    LinkedPaper:
      type: object
      required:
        [
          papel_tipo,
          papel_tipo_nombre,
          vence,
          vigencia_meses,
          estado,
          texto,
          impide,
          vencimiento_aceptado,
          por_revisar,
          vencimiento_declarado,
          rechazo,
        ]
      properties:
        papel_tipo: { type: integer, format: int32 }
        papel_tipo_nombre: { type: string }
        vence: { type: boolean }
        vigencia_meses: { type: [integer, 'null'], format: int32 }
        estado: { type: string, description: 'As in eligibility, by what the office has accepted.' }
        texto: { type: [string, 'null'], description: 'What is wrong with it, in one sentence.' }
        impide: { type: boolean, description: 'It bars him today.' }
        vencimiento_aceptado: { type: [string, 'null'], format: date }
        por_revisar: { type: boolean }
        vencimiento_declarado:
          { type: [string, 'null'], format: date, description: 'Of the claim that waits.' }
        rechazo: { oneOf: [{ $ref: '#/components/schemas/LinkedRejection' }, { type: 'null' }] }
    LinkedRejection:
      type: object
      description: Of his latest claim, if nothing has followed it.
      required: [fecha, motivo]
      properties:
        fecha: { type: string, format: date-time }
        motivo: { type: [string, 'null'], description: 'Null also where the kind is reserved.' }
    LinkedLicense:
      type: object
      required:
        [
          licencia_tipo_nombre,
          licencia_numero_final,
          licencia_fecha_vencimiento,
          version,
          vencimiento_aceptado,
          por_revisar,
        ]
      properties:
        licencia_tipo_nombre: { type: string }
        licencia_numero_final: { type: string, description: 'Its last four characters.' }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        version: { $ref: '#/components/schemas/Version' }
        vencimiento_aceptado:
          { type: [string, 'null'], format: date, description: 'A new expiry must be later than this one.' }
        por_revisar: { type: boolean, description: 'Its values are a claim that a manager has yet to check.' }
    LinkSubject:
      type: object
      required: [usuario_nombre, usuario_apellido, licencia, tiene_password]
      properties:
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        licencia:
          {
            description: 'For a renewal.',
            oneOf: [{ $ref: '#/components/schemas/LinkedLicense' }, { type: 'null' }],
          }
        tiene_password: { type: boolean, description: 'Whether the person can sign in.' }
    LicenseEntry:
      type: object
      required:
        [
          id,
          licencia_id,
          cambio,
          licencia_tipo,
          licencia_tipo_nombre,
          licencia_numero,
          licencia_fecha_vencimiento,
          licencia_primer_anio,
          foto_id,
          registrada,
          estado,
          aceptada,
          motivo,
          detalle,
          vigente_desde,
          revision_id,
          deshace,
          deshecha,
          se_puede_deshacer,
        ]
      properties:
        id: { type: integer, format: int64 }
        licencia_id: { type: integer, format: int32 }
        cambio:
          {
            type: string,
            description: '`inicial` (what was stored when the history began), `agregada`, `renovada`, `corregida`, `confirmada`, `confirmacion_retirada`, `eliminada`, `aceptada` and `rechazada` for the end of a review, or `deshecha` for an undoing. More may be added.',
          }
        licencia_tipo: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_numero: { type: string }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        licencia_primer_anio: { type: [integer, 'null'], format: int32 }
        archivos:
          {
            type: array,
            items: { $ref: '#/components/schemas/StoredFile' },
            description: 'All its files. The first is `foto_id`.',
          }
        foto_id: { type: [integer, 'null'], format: int32 }
        registrada: { $ref: '#/components/schemas/Act' }
        estado:
          {
            type: string,
            description: '`aceptada`, `por_revisar`, `rechazada`, `sin_revisar` for a claim that was replaced or needed no review, or `deshecha` once it is undone.',
          }
        aceptada: { oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }] }
        motivo: { type: [string, 'null'], description: 'Why a claim was rejected, or an entry undone.' }
        detalle:
          {
            type: [string, 'null'],
            description: 'What `cambio` leaves unsaid: `foto` (a photo alone), `foto_quitada`, `primera_fecha` (a date for an undated license), `primer_anio`, `primer_dia` (the day on which the card began), `enmendada` (a manager mended the claim), `eliminacion` (the review was of a removal), `reabierta` (a claim that is back after its removal was rejected) or `union` (a merge ended the license of the record that went, since both held one). More may be added.',
          }
        vigente_desde:
          {
            type: [string, 'null'],
            format: date,
            description: 'The first day of the card, if this entry gave one.',
          }
        revision_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'The review that this entry settled or replaced.',
          }
        deshace:
          {
            type: [integer, 'null'],
            format: int64,
            description: 'The entry that this one takes back, and whose values it repeats.',
          }
        deshecha:
          {
            description: 'Who took this entry back.',
            oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }],
          }
        se_puede_deshacer:
          {
            type: boolean,
            description: 'It is an entry of the office, and stands. Later ones may have to be undone first.',
          }
    LicenseHistoryPage:
      type: object
      required: [entradas, siguiente]
      properties:
        entradas: { type: array, items: { $ref: '#/components/schemas/LicenseEntry' } }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    AcceptedLicense:
      type: object
      required:
        [
          licencia_id,
          licencia_tipo,
          licencia_tipo_nombre,
          licencia_numero,
          licencia_fecha_vencimiento,
          vigente,
          cuenta_desde,
          foto_id,
          aceptada,
          anotada_despues,
        ]
      properties:
        licencia_id: { type: integer, format: int32 }
        licencia_tipo: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_numero: { type: string }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        vigente: { type: boolean, description: 'Valid on the day.' }
        cuenta_desde: { type: string, format: date }
        archivos:
          {
            type: array,
            items: { $ref: '#/components/schemas/StoredFile' },
            description: 'All its files. The first is `foto_id`.',
          }
        foto_id: { type: [integer, 'null'], format: int32 }
        aceptada: { $ref: '#/components/schemas/Act' }
        anotada_despues:
          {
            type: boolean,
            description: 'It is valid on the day only because of what the office entered or accepted after that day.',
          }
    Lapse:
      type: object
      description: Days on which an accepted license had expired.
      required: [licencia_id, licencia_tipo_nombre, desde, hasta]
      properties:
        licencia_id: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        desde: { type: string, format: date }
        hasta:
          { type: [string, 'null'], format: date, description: 'The last such day. Null while it lasts.' }
    EligibilityReason:
      type: string
      description: |
        `vigente` alone lets them drive. `por_revisar`: only a claim that no one has checked speaks for that day.
        `de_baja`: they were disabled. `sin_registro`: the day is before their record begins.
        Other causes take the nearest value: a hold is `de_baja`, and a paper is as a license would be.
      enum: [vigente, vencida, sin_licencia, sin_fecha, por_revisar, de_baja, sin_registro]
    Eligibility:
      type: object
      required:
        [
          puede_conducir,
          motivo,
          fecha,
          registro_desde,
          licencias,
          lapsos,
          impedimentos,
          advertencias,
          licencias_exigidas,
          papeles,
          puesto_id,
          puesto_nombre,
          departamento_id,
        ]
      properties:
        puede_conducir: { type: boolean }
        motivo: { $ref: '#/components/schemas/EligibilityReason' }
        fecha: { type: string, format: date }
        registro_desde: { type: string, format: date, description: 'The first day on record.' }
        licencias:
          {
            type: array,
            description: 'Those on record for that day.',
            items: { $ref: '#/components/schemas/AcceptedLicense' },
          }
        impedimentos:
          {
            type: array,
            items: { $ref: '#/components/schemas/Cause' },
            description: 'All that bars him. Empty when he may drive.',
          }
        advertencias:
          {
            type: array,
            items: { $ref: '#/components/schemas/Cause' },
            description: 'What is due, or is lacking and does not bar him.',
          }
        licencias_exigidas: { type: array, items: { $ref: '#/components/schemas/RequiredLicense' } }
        papeles: { type: array, items: { $ref: '#/components/schemas/PaperStanding' } }
        puesto_id: { type: [integer, 'null'], format: int32, description: 'His job on that day.' }
        puesto_nombre: { type: [string, 'null'] }
        departamento_id:
          {
            type: integer,
            format: int32,
            description: 'His department on that day. His own move counts once it is accepted.',
          }
        lapsos:
          {
            type: array,
            description: 'All on record up to today, oldest first.',
            items: { $ref: '#/components/schemas/Lapse' },
          }
    RequiredLicense:
      type: object
      description: A requirement of licenses that applies to a person on a day.
      required: [nombre, licencia_tipos, bloquea, cumple]
      properties:
        nombre: { type: string, description: 'As in `Licencia A o B`.' }
        licencia_tipos: { type: array, items: { type: integer, format: int32 } }
        bloquea: { type: boolean }
        cumple: { type: boolean, description: 'He holds a valid license of one of these types.' }
    StoredFile:
      type: object
      required: [foto_id, formato]
      properties:
        foto_id: { type: integer, format: int32, description: 'For `/api/photos/{id}`.' }
        formato: { type: string, description: '`jpeg`, `png`, `webp` or `pdf`.' }
    PaperType:
      type: object
      required: [id, nombre, vigencia_meses, vence, dias_aviso, avisar_persona, reservado, retirado]
      properties:
        id: { type: integer, format: int32 }
        nombre: { type: string }
        vigencia_meses: { type: [integer, 'null'], format: int32 }
        vence: { type: boolean }
        dias_aviso: { type: integer, format: int32 }
        avisar_persona: { type: boolean }
        reservado: { type: boolean }
        retirado: { type: boolean }
    PaperTypeList:
      type: object
      required: [tipos_papel]
      properties:
        tipos_papel: { type: array, items: { $ref: '#/components/schemas/PaperType' } }
    JobList:
      type: object
      required: [puestos]
      properties:
        puestos: { type: array, items: { $ref: '#/components/schemas/CatalogEntry' } }
    Requirement:
      type: object
      required:
        [
          id,
          papel_tipo,
          licencia_tipos,
          nombre,
          puesto_id,
          puesto_nombre,
          departamento_id,
          departamento_nombre,
          bloquea,
          desde,
          hasta,
        ]
      properties:
        id: { type: integer, format: int32 }
        papel_tipo: { type: [integer, 'null'], format: int32 }
        licencia_tipos:
          { type: array, items: { type: integer, format: int32 }, description: 'Empty for a paper.' }
        nombre: { type: string, description: 'What is required, as in `Licencia A o B`.' }
        puesto_id: { type: [integer, 'null'], format: int32 }
        puesto_nombre: { type: [string, 'null'] }
        departamento_id: { type: [integer, 'null'], format: int32 }
        departamento_nombre: { type: [string, 'null'] }
        bloquea: { type: boolean }
        desde: { type: string, format: date }
        hasta: { type: [string, 'null'], format: date, description: 'Its last day, once it has been ended.' }
    RequirementList:
      type: object
      required: [requisitos]
      properties:
        requisitos: { type: array, items: { $ref: '#/components/schemas/Requirement' } }
    RequirementPreview:
      type: object
      required: [fecha, personas, sin_cumplir, impedidas]
      properties:
        fecha: { type: string, format: date }
        personas:
          { type: integer, format: int32, description: 'The enabled people of whom it would be asked.' }
        sin_cumplir: { type: integer, format: int32, description: 'Of those, how many would not meet it.' }
        impedidas:
          {
            type: integer,
            format: int32,
            description: 'Of those, how many could drive without it, and could not with it.',
          }
    Paper:
      type: object
      description: The latest values, a claim included. Decide by `estado_aceptado`.
      required:
        [
          papel_id,
          papel_tipo,
          papel_tipo_nombre,
          papel_numero,
          papel_fecha_vencimiento,
          vigente_desde,
          archivos,
          papel_confirmado,
          reservado,
          por_revisar,
          revision_id,
          vencimiento_aceptado,
          estado_aceptado,
          version,
        ]
      properties:
        papel_id: { type: integer, format: int32 }
        papel_tipo: { type: integer, format: int32 }
        papel_tipo_nombre: { type: string }
        papel_numero:
          {
            type: [string, 'null'],
            description: 'Null also where the kind is reserved and the caller may not see it.',
          }
        papel_fecha_vencimiento: { type: [string, 'null'], format: date }
        vigente_desde:
          { type: [string, 'null'], format: date, description: 'The day of issue, where one was given.' }
        archivos:
          {
            type: array,
            items: { $ref: '#/components/schemas/StoredFile' },
            description: 'Empty also where the kind is reserved and the caller may not see them.',
          }
        papel_confirmado: { type: boolean }
        reservado: { type: boolean }
        por_revisar:
          { type: boolean, description: 'The values above are a claim that a manager has yet to check.' }
        revision_id: { type: [integer, 'null'], format: int32 }
        vencimiento_aceptado:
          {
            type: [string, 'null'],
            format: date,
            description: 'The expiry that the office has accepted, whatever is claimed.',
          }
        estado_aceptado: { $ref: '#/components/schemas/AcceptedState' }
        version: { $ref: '#/components/schemas/Version' }
    PaperList:
      type: object
      required: [papeles]
      properties:
        papeles: { type: array, items: { $ref: '#/components/schemas/Paper' } }
    PaperEntry:
      type: object
      description: Its fields mean what those of `LicenseEntry` do.
      required:
        [
          id,
          papel_id,
          cambio,
          papel_tipo,
          papel_tipo_nombre,
          papel_numero,
          papel_fecha_vencimiento,
          archivos,
          registrada,
          estado,
          aceptada,
          motivo,
          detalle,
          vigente_desde,
          revision_id,
          deshace,
          deshecha,
          se_puede_deshacer,
        ]
      properties:
        id: { type: integer, format: int64 }
        papel_id: { type: integer, format: int32 }
        cambio: { type: string }
        papel_tipo: { type: integer, format: int32 }
        papel_tipo_nombre: { type: string }
        papel_numero:
          {
            type: [string, 'null'],
            description: 'Null also where the kind is reserved and the caller may not see it.',
          }
        papel_fecha_vencimiento: { type: [string, 'null'], format: date }
        archivos: { type: array, items: { $ref: '#/components/schemas/StoredFile' } }
        registrada: { $ref: '#/components/schemas/Act' }
        estado: { type: string }
        aceptada: { oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }] }
        motivo:
          {
            type: [string, 'null'],
            description: 'Null also where the kind is reserved and the caller may not see it.',
          }
        detalle: { type: [string, 'null'] }
        vigente_desde: { type: [string, 'null'], format: date }
        revision_id: { type: [integer, 'null'], format: int32 }
        deshace: { type: [integer, 'null'], format: int64 }
        deshecha: { oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }] }
        se_puede_deshacer: { type: boolean }
    PaperHistoryPage:
      type: object
      required: [entradas, siguiente]
      properties:
        entradas: { type: array, items: { $ref: '#/components/schemas/PaperEntry' } }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    Hold:
      type: object
      required: [id, motivo, desde, hasta, activa, registrada, levantada]
      properties:
        id: { type: integer, format: int32 }
        motivo: { type: [string, 'null'], description: 'Null for a caller who may not see it.' }
        desde: { type: string, format: date }
        hasta: { type: [string, 'null'], format: date, description: 'Its last day, as it was set.' }
        activa: { type: boolean, description: 'It counts today.' }
        registrada: { $ref: '#/components/schemas/Act' }
        levantada:
          {
            oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }],
            description: 'Who ended it early. It does not count from that day on.',
          }
    HoldList:
      type: object
      required: [suspensiones]
      properties:
        suspensiones: { type: array, items: { $ref: '#/components/schemas/Hold' } }
    Waiver:
      allOf:
        - $ref: '#/components/schemas/Hold'
        - type: object
          required: [papel_tipo, papel_tipo_nombre]
          properties:
            papel_tipo: { type: integer, format: int32 }
            papel_tipo_nombre: { type: string }
    WaiverList:
      type: object
      required: [dispensas]
      properties:
        dispensas: { type: array, items: { $ref: '#/components/schemas/Waiver' } }
    Cause:
      type: object
      required:
        [causa, texto, papel_tipo, papel_tipo_nombre, licencia_tipos, fecha, desde, por_revisar, exigido]
      properties:
        causa:
          {
            type: string,
            description: '`sin_registro`, `de_baja`, `suspension`, `falta`, `vencido`, `sin_fecha`, `por_vencer`, `dispensa` (a paper is lacking and excused), `anotacion` (the office has a list with words such as "vencida" in place of its date) or, to the person himself, `oficina`. More may be added.',
          }
        texto: { type: string, description: 'One sentence in Spanish, with no final period.' }
        papel_tipo: { type: [integer, 'null'], format: int32 }
        papel_tipo_nombre: { type: [string, 'null'] }
        licencia_tipos:
          {
            type: array,
            items: { type: integer, format: int32 },
            description: 'For a cause about a license: its type, or the types of which one is needed.',
          }
        fecha:
          {
            type: [string, 'null'],
            format: date,
            description: 'The expiry, or the last day of the hold or the waiver.',
          }
        desde:
          {
            type: [string, 'null'],
            format: date,
            description: 'Since when it has been so, where that is known.',
          }
        por_revisar: { type: boolean, description: 'A claim about it waits for review.' }
        exigido:
          {
            type: boolean,
            description: 'A requirement asks for it or, for a license, his job has one that bars driving.',
          }
    PaperStanding:
      type: object
      description: One kind that a person needs, holds or has claimed, on a day.
      required:
        [
          papel_tipo,
          papel_tipo_nombre,
          papel_id,
          estado,
          papel_fecha_vencimiento,
          cuenta_desde,
          aceptada,
          anotada_despues,
          exigido,
          bloquea,
          por_revisar,
          dispensado_hasta,
        ]
      properties:
        papel_tipo: { type: integer, format: int32 }
        papel_tipo_nombre: { type: string }
        papel_id: { type: [integer, 'null'], format: int32, description: 'Null if no accepted card stands.' }
        estado:
          {
            type: string,
            description: '`vigente`, `por_vencer`, `vencido`, `sin_fecha` or `falta`, by what the office has accepted.',
          }
        papel_fecha_vencimiento: { type: [string, 'null'], format: date }
        cuenta_desde: { type: [string, 'null'], format: date }
        aceptada: { oneOf: [{ $ref: '#/components/schemas/Act' }, { type: 'null' }] }
        anotada_despues:
          {
            type: boolean,
            description: 'It is valid on the day only because of what the office entered or accepted after that day.',
          }
        exigido: { type: boolean }
        bloquea: { type: boolean, description: 'Lacking it bars him, unless it is excused.' }
        por_revisar: { type: boolean }
        dispensado_hasta: { type: [string, 'null'], format: date }
    ReviewValues:
      type: object
      description: A license's values, a paper's, a department's, or those that say who a person is.
      required: []
      properties:
        licencia_tipo: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_numero: { type: string }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        papel_tipo: { type: integer, format: int32 }
        papel_tipo_nombre: { type: string }
        papel_numero: { type: [string, 'null'] }
        papel_fecha_vencimiento: { type: [string, 'null'], format: date }
        vigente_desde:
          {
            type: [string, 'null'],
            format: date,
            description: 'The day of issue that was claimed for a paper.',
          }
        departamento_id: { type: integer, format: int32 }
        departamento_nombre: { type: string }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_dpi: { type: [string, 'null'] }
        usuario_tipo_documento: { type: [integer, 'null'], format: int32 }
        usuario_fecha_nacimiento: { type: [string, 'null'], format: date }
    Review:
      type: object
      required:
        [
          revision_id,
          tipo,
          creada_en,
          usuario_id,
          usuario_nombre,
          usuario_apellido,
          usuario_celular,
          codigo_empleado,
          departamento_id,
          departamento_nombre,
          licencia_id,
          aceptado,
          declarado,
          retirado,
          foto_id,
          duplicado_de,
          licencia_vencida,
          vencimiento_anterior,
          observaciones,
        ]
      properties:
        revision_id: { type: integer, format: int32 }
        tipo:
          {
            type: string,
            description: '`licencia_nueva`, `renovacion`, `licencia_cambiada`, `sin_fecha`, `licencia_eliminada`, `foto_nueva`, `fecha_lejana` (typed by the office), `cambio_departamento`, `cambio_identidad` (name, DPI or birth date), `cuenta_eliminada` or `posible_duplicado`. More may be added.',
          }
        creada_en:
          { type: string, format: date-time, description: 'For an erased account, the start of its day.' }
        usuario_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Null for an erased account, like all that would name the person.',
          }
        usuario_nombre: { type: [string, 'null'] }
        usuario_apellido: { type: [string, 'null'] }
        usuario_celular: { type: [string, 'null'] }
        codigo_empleado: { type: [string, 'null'] }
        departamento_id: { type: integer, format: int32 }
        departamento_nombre: { type: string }
        licencia_id: { type: [integer, 'null'], format: int32 }
        papel_id:
          {
            type: integer,
            format: int32,
            description: 'Only for a paper, whose `tipo` is `papel_nuevo`, `papel_cambiado` or `papel_eliminado` where that of a license would name it.',
          }
        reservado:
          {
            type: boolean,
            description: 'Only for a paper. If true, only an administrator sees its number and files, and settles it.',
          }
        aceptado:
          {
            description: 'What the office last accepted, if anything.',
            oneOf: [{ $ref: '#/components/schemas/ReviewValues' }, { type: 'null' }],
          }
        declarado:
          {
            description: 'What is claimed. Null for a removal.',
            oneOf: [{ $ref: '#/components/schemas/ReviewValues' }, { type: 'null' }],
          }
        retirado:
          {
            description: 'For a removal, the license as it was just before.',
            oneOf: [{ $ref: '#/components/schemas/ReviewValues' }, { type: 'null' }],
          }
        archivos:
          {
            type: array,
            items: { $ref: '#/components/schemas/StoredFile' },
            description: 'All its files. The first is `foto_id`.',
          }
        foto_id: { type: [integer, 'null'], format: int32 }
        duplicado_de:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'The `usuario_id` of whoever had this DPI already.',
          }
        licencia_vencida:
          {
            type: boolean,
            description: 'One of their licenses has expired, as accepted or as claimed. For an erased account, one had on that day.',
          }
        vencimiento_anterior:
          type: [string, 'null']
          format: date
          description: |
            If a list has entered a card since the claim was made, the expiry that was accepted until then. Accepting
            with no `vigenteDesde` covers the days from the claim on, and so any lapse after this date.
        observaciones:
          {
            type: array,
            description: "What deserves a second look, in Spanish, such as an expiry that is not the holder's birthday.",
            items: { type: string },
          }
    Rejection:
      type: object
      required: [tipo, fecha, motivo, declarado]
      properties:
        tipo: { type: string, description: 'As in `/api/reviews`.' }
        fecha: { type: string, format: date-time }
        motivo: { type: [string, 'null'] }
        declarado: { $ref: '#/components/schemas/ReviewValues' }
    RejectionList:
      type: object
      required: [rechazos]
      properties:
        rechazos: { type: array, items: { $ref: '#/components/schemas/Rejection' } }
    Identity:
      type: object
      required:
        [usuario_nombre, usuario_apellido, usuario_dpi, usuario_tipo_documento, usuario_fecha_nacimiento]
      properties:
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_dpi: { type: [string, 'null'] }
        usuario_tipo_documento: { type: [integer, 'null'], format: int32 }
        usuario_fecha_nacimiento: { type: [string, 'null'], format: date }
    ReviewPage:
      type: object
      required: [revisiones, siguiente]
      properties:
        revisiones: { type: array, items: { $ref: '#/components/schemas/Review' } }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    ReminderState:
      type: string
      description: Planned, waiting for the mail server, sent, or given up on.
      enum: [planificado, en_cola, enviado, fallido]
    Reminder:
      type: object
      required: [licencia_fecha_vencimiento, etapa, estado, programado_para, enviado_en]
      properties:
        licencia_fecha_vencimiento: { type: string, format: date, description: The expiry that it warns of. }
        etapa:
          {
            type: integer,
            format: int32,
            description: 'Its place in the schedule, in days before expiry; -1 is the notice of an expired license, and -7, -14 and so on are the follow-ups.',
          }
        estado: { $ref: '#/components/schemas/ReminderState' }
        programado_para: { type: string, format: date-time }
        enviado_en: { type: [string, 'null'], format: date-time }
        en_archivo: { $ref: '#/components/schemas/Filed' }
    Filed:
      type: boolean
      description: It was only written to a file, for want of a mail server. Its `estado` is then `fallido`.
    ReminderList:
      type: object
      required: [recordatorios]
      properties:
        recordatorios:
          type: array
          items: { $ref: '#/components/schemas/Reminder' }
    CatalogEntry:
      type: object
      required: [id, nombre]
      properties:
        id: { type: integer, format: int32, minimum: 0, maximum: 2147483647 }
        nombre: { type: string, minLength: 1, maxLength: 200 }
    LicenseType:
      type: object
      required: [id, nombre]
      properties:
        id: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        nombre: { type: string, minLength: 1, maxLength: 200 }
        descripcion: { type: [string, 'null'], maxLength: 200 }
    Role:
      allOf:
        - $ref: '#/components/schemas/CatalogEntry'
        - type: object
          required: [restringido]
          properties:
            restringido: { type: boolean, description: Only an administrator may assign it. }
    Catalogs:
      type: object
      description: Also the file format of `registro catalogs export` and `import`.
      required: [departamentos, tipos_licencia, tipos_documento, roles]
      properties:
        departamentos:
          type: array
          minItems: 1
          items: { $ref: '#/components/schemas/CatalogEntry' }
        tipos_licencia:
          type: array
          items: { $ref: '#/components/schemas/LicenseType' }
        tipos_documento:
          type: array
          items: { $ref: '#/components/schemas/CatalogEntry' }
        roles:
          type: array
          items: { $ref: '#/components/schemas/Role' }
    DepartmentUse:
      allOf:
        - $ref: '#/components/schemas/CatalogEntry'
        - type: object
          required: [personas, supervisores]
          properties:
            personas: { type: integer, format: int32, description: Disabled people count too. }
            de_baja: { type: integer, format: int32, description: 'Of those, the disabled.' }
            supervisores:
              { type: array, items: { type: string }, description: The full names of those who are enabled. }
    DepartmentList:
      type: object
      required: [departamentos]
      properties:
        departamentos:
          type: array
          items: { $ref: '#/components/schemas/DepartmentUse' }
    NextCursor:
      type: [string, 'null']
      description: Send it as `cursor` for the next page. Null on the last page.
    OwnField:
      type: object
      description: One of the office's own fields, such as a plate, under its heading in the office's sheet.
      required: [nombre, valor]
      properties:
        nombre:
          { type: string, minLength: 1, maxLength: 60, not: { $ref: '#/components/schemas/BlankOrBadText' } }
        valor: { type: string, maxLength: 200, not: { $ref: '#/components/schemas/BadText' } }
    PaperRemarks:
      type: array
      description: "What a list has in place of a paper's date, as in `Licencia A: EN TRÁMITE`, until a date is accepted or confirmed."
      items: { type: string }
    Merge:
      type: object
      required: [usuario_id, usuario_unido_id]
      properties:
        usuario_id: { type: integer, format: int32, description: The record that stays. }
        usuario_unido_id: { type: integer, format: int32, description: The record that goes. }
    MergePreview:
      allOf:
        - $ref: '#/components/schemas/Merge'
        - type: object
          required: [version, datos, advertencias]
          properties:
            version: { $ref: '#/components/schemas/Version' }
            datos: { type: array, items: { $ref: '#/components/schemas/MergeLine' } }
            advertencias:
              {
                type: array,
                items: { type: string },
                description: 'What deserves a second look, in Spanish.',
              }
    MergeLine:
      type: object
      description: One field or paper, in Spanish, for people to read.
      required: [nombre, queda, se_descarta]
      properties:
        nombre: { type: string }
        queda: { type: string, description: What the person will have. }
        se_descarta: { type: [string, 'null'], description: 'What gives way to it, if anything.' }
    ManagedUser:
      allOf:
        - $ref: '#/components/schemas/User'
        - type: object
          required:
            [
              usuario_rol_id,
              correo_verificado,
              deshabilitado,
              creado_en,
              departamentos_supervisados,
              version,
              codigo_empleado,
              aceptado,
            ]
          properties:
            usuario_rol_id: { type: integer, format: int32 }
            correo_verificado: { type: boolean }
            deshabilitado: { type: boolean }
            creado_en: { type: string, format: date-time }
            departamentos_supervisados: { type: array, items: { type: integer, format: int32 } }
            version: { $ref: '#/components/schemas/Version' }
            puesto_id: { type: [integer, 'null'], format: int32 }
            codigo_empleado: { type: [string, 'null'] }
            aceptado:
              { type: boolean, description: 'The office added them, or a manager has vouched for them.' }
    UserDetail:
      allOf:
        - $ref: '#/components/schemas/ManagedUser'
        - type: object
          required:
            [
              usuario_fecha_nacimiento,
              usuario_dpi,
              usuario_tipo_documento,
              usuario_nit,
              tiene_password,
              segundo_factor,
              invitado_en,
              correo_rechazado,
              licencias,
              acepta_whatsapp,
              consentimiento_whatsapp,
              identidad_aceptada,
            ]
          properties:
            usuario_fecha_nacimiento: { type: [string, 'null'], format: date }
            usuario_dpi: { type: [string, 'null'] }
            usuario_tipo_documento: { type: [integer, 'null'], format: int32 }
            usuario_nit: { type: [string, 'null'] }
            tiene_password: { type: boolean }
            segundo_factor: { type: boolean }
            invitado_en: { type: [string, 'null'], format: date-time }
            correo_rechazado:
              type: [string, 'null']
              description: Why mail to their present address fails, if it does.
            celular_equivocado: { oneOf: [{ $ref: '#/components/schemas/WrongPhone' }, { type: 'null' }] }
            licencias:
              type: array
              items: { $ref: '#/components/schemas/HeldLicense' }
            acepta_whatsapp: { type: boolean }
            consentimiento_whatsapp:
              {
                description: 'Who last said so, or took it back.',
                oneOf: [{ $ref: '#/components/schemas/WhatsappConsent' }, { type: 'null' }],
              }
            identidad_aceptada:
              {
                description: "While the person's own change to these waits for review, what the office had accepted.",
                oneOf: [{ $ref: '#/components/schemas/Identity' }, { type: 'null' }],
              }
            nota: { type: [string, 'null'] }
            otros_datos: { type: array, items: { $ref: '#/components/schemas/OwnField' } }
            anotaciones: { $ref: '#/components/schemas/PaperRemarks' }
            baja_programada:
              {
                type: [string, 'null'],
                format: date,
                description: 'The day on which a list has them disabled.',
              }
            sin_aplicar:
              {
                type: array,
                description: 'In the answer to `PUT /api/employees/{code}`, the fields that differ from what is stored and were left.',
                items: { type: string },
              }
    MailMessage:
      type: object
      required: [id, tipo, estado, programado_para, enviado_en, motivo, licencia_id, etapa]
      properties:
        id: { type: integer, format: int64 }
        tipo:
          type: string
          description: Such as `reminder`, `papers`, `invitation`, `verification`, `password-reset` or `digest`.
        estado: { $ref: '#/components/schemas/ReminderState' }
        programado_para: { type: string, format: date-time }
        enviado_en: { type: [string, 'null'], format: date-time }
        en_archivo: { $ref: '#/components/schemas/Filed' }
        motivo: { type: [string, 'null'], description: 'Why it waits or failed.' }
        licencia_id: { type: [integer, 'null'], format: int32, description: 'For a reminder.' }
        etapa: { type: [integer, 'null'], format: int32, description: 'For a reminder.' }
    MailPage:
      type: object
      required: [correos, siguiente]
      properties:
        correos:
          type: array
          items: { $ref: '#/components/schemas/MailMessage' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    MailPause:
      type: object
      required: [desde, proximo_intento, causa, motivo, detalle]
      properties:
        desde: { type: string, format: date-time }
        proximo_intento: { type: string, format: date-time }
        causa: { type: string, description: 'Such as `connection`, `login` or `quota`. More may be added.' }
        motivo: { type: string, description: 'The cause, in Spanish.' }
        detalle: { type: string, description: "The server's own words." }
    Message:
      type: object
      required:
        [
          id,
          canal,
          tipo,
          estado,
          fecha,
          enviado_en,
          direccion,
          motivo,
          texto,
          licencia_id,
          licencia_tipo_nombre,
          licencia_fecha_vencimiento,
          etapa,
        ]
      properties:
        id: { type: integer, format: int64 }
        canal: { type: string, description: '`correo` or `whatsapp`. More may be added.' }
        tipo:
          type: string
          description: |
            Such as `reminder`, `papers`, `claim-rejected` or `invitation`. What the person wrote is a `reply`, or a `stop` if it
            withdrew their consent, and what the service wrote back is an `answer` or a `stop-confirmation`. A `number-change` is
            WhatsApp's notice that they have another number.
        estado:
          type: string
          description: '`en_cola`, `enviado`, `fallido` or, by WhatsApp, `entregado`, `leido` or `recibido`.'
        fecha: { type: string, format: date-time, description: 'When it fell due, or was written.' }
        enviado_en: { type: [string, 'null'], format: date-time }
        direccion:
          { type: [string, 'null'], description: 'The mailbox or the number, once it has been tried.' }
        motivo: { type: [string, 'null'], description: 'Why it waits or failed.' }
        en_archivo: { $ref: '#/components/schemas/Filed' }
        a_numero_equivocado:
          {
            type: boolean,
            description: "`direccion` is a number that has since been marked as not the person's.",
          }
        texto: { type: [string, 'null'], description: 'What the person wrote.' }
        licencia_id:
          { type: [integer, 'null'], format: int32, description: 'For a reminder, like the next three.' }
        licencia_tipo_nombre: { type: [string, 'null'] }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        etapa: { type: [integer, 'null'], format: int32 }
    MessagePage:
      type: object
      required: [mensajes, siguiente]
      properties:
        mensajes:
          type: array
          items: { $ref: '#/components/schemas/Message' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    UndeliveredMessage:
      allOf:
        - $ref: '#/components/schemas/Message'
        - type: object
          required: [usuario_id, usuario_nombre_completo]
          properties:
            usuario_id: { type: integer, format: int32 }
            usuario_nombre_completo: { type: string }
    UndeliveredPage:
      type: object
      required: [mensajes, siguiente]
      properties:
        mensajes:
          type: array
          items: { $ref: '#/components/schemas/UndeliveredMessage' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    RenewalLink:
      type: object
      required: [url]
      properties:
        url: { type: string }
    MyChannels:
      type: object
      required:
        [correo_sale, correo_motivo, correo_rechazado, pendiente_rechazado, sin_whatsapp, whatsapp_motivo]
      properties:
        correo_sale: { type: boolean, description: Whether new mail can be expected to leave. }
        correo_motivo: { type: [string, 'null'], description: 'Why not, in Spanish.' }
        correo_rechazado: { type: boolean, description: The caller's address refuses mail. }
        pendiente_rechazado:
          { type: boolean, description: The new address that awaits verification refuses mail. }
        sin_whatsapp: { type: boolean, description: The caller's number is not on WhatsApp. }
        whatsapp_motivo:
          {
            type: [string, 'null'],
            description: "Why nothing would leave by WhatsApp even with the caller's consent, in Spanish.",
          }
    RetriedMail:
      type: object
      required: [en_cola]
      properties:
        en_cola: { type: integer, format: int32, description: How many were queued again. }
    MailStatus:
      allOf:
        - $ref: '#/components/schemas/ChannelStatus'
        - type: object
          required: [whatsapp]
          properties:
            whatsapp: { $ref: '#/components/schemas/ChannelStatus' }
    ChannelStatus:
      type: object
      required: [estado, resumen, sale, en_cola, enviados, fallidos, en_cola_desde, ultimo_envio, pausa]
      properties:
        estado:
          type: string
          description: |
            `normal`; `sin_envios`, with nothing sent in 7 days; `con_fallos`, when the latest was refused;
            `atrasado`, with a message over 15 minutes old;
            `limite`, WhatsApp's for the day; `plantilla`, when one template's messages wait; `pausado`;
            `rechazado`, when the latest were all refused;
            `sin_respuesta`, when the server hangs; `detenido`, when no worker takes what is due; `archivos`, when mail
            goes to files; or `apagado`. More may be added.
        resumen: { type: string, description: 'The same, in Spanish.' }
        sale: { type: boolean, description: Whether a new message can be expected to leave. }
        ultimo_envio: { type: [string, 'null'], format: date-time, description: 'When the last one left.' }
        en_cola: { type: integer, format: int32 }
        enviados: { type: integer, format: int32, description: 'In the last 24 hours.' }
        fallidos: { type: integer, format: int32, description: 'In the last 7 days.' }
        en_archivo:
          type: integer
          format: int32
          description: Written to files for want of a server, and still worth sending. `POST /api/mail/retry` queues them.
        en_cola_desde:
          {
            type: [string, 'null'],
            format: date-time,
            description: 'When the oldest waiting message was queued.',
          }
        pausa: { oneOf: [{ $ref: '#/components/schemas/MailPause' }, { type: 'null' }] }
    UserPage:
      type: object
      required: [usuarios, siguiente]
      properties:
        usuarios:
          type: array
          items: { $ref: '#/components/schemas/ManagedUser' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    ExpiringLicense:
      type: object
      required:
        [
          usuario_id,
          usuario_login,
          usuario_nombre,
          usuario_apellido,
          usuario_correo,
          usuario_celular,
          departamento_id,
          codigo_empleado,
          deshabilitado,
          licencia_tipo,
          licencia_tipo_nombre,
          licencia_numero,
          licencia_fecha_vencimiento,
          dias_restantes,
          ultimo_recordatorio,
          vencimiento_aceptado,
          estado_aceptado,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        usuario_login: { type: string }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_correo: { type: string }
        usuario_celular: { type: [string, 'null'] }
        departamento_id: { type: integer, format: int32 }
        codigo_empleado: { type: [string, 'null'] }
        deshabilitado: { type: boolean }
        licencia_tipo: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_numero: { type: string }
        licencia_fecha_vencimiento: { type: string, format: date }
        dias_restantes: { type: integer, format: int32, description: Negative once it has expired. }
        ultimo_recordatorio:
          description: The latest reminder of this expiry date, whether it was sent, waits or failed.
          oneOf:
            - $ref: '#/components/schemas/Reminder'
            - type: 'null'
        vencimiento_aceptado:
          {
            type: [string, 'null'],
            format: date,
            description: 'The expiry that the office has accepted, whatever is claimed.',
          }
        estado_aceptado: { $ref: '#/components/schemas/AcceptedState' }
    ExpiringLicensePage:
      type: object
      required: [licencias, siguiente]
      properties:
        licencias:
          type: array
          items: { $ref: '#/components/schemas/ExpiringLicense' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    ReportedLicense:
      allOf:
        - $ref: '#/components/schemas/HeldLicense'
        - type: object
          required:
            [
              usuario_id,
              usuario_nombre,
              usuario_apellido,
              usuario_correo,
              usuario_celular,
              departamento_id,
              departamento_nombre,
              usuario_login,
              codigo_empleado,
              deshabilitado,
              ultimo_recordatorio,
              recordatorio_fallido,
              recordatorio_motivo,
              tipo_aceptado_nombre,
              numero_aceptado,
              retirada,
            ]
          properties:
            usuario_id: { type: integer, format: int32 }
            usuario_nombre: { type: string }
            usuario_apellido: { type: string }
            usuario_correo: { type: string }
            usuario_celular: { type: [string, 'null'] }
            departamento_id: { type: integer, format: int32 }
            departamento_nombre: { type: string }
            usuario_login: { type: string }
            codigo_empleado: { type: [string, 'null'] }
            deshabilitado: { type: boolean }
            ultimo_recordatorio:
              description: The latest reminder of this expiry date, whether it was sent, waits or failed.
              oneOf:
                - $ref: '#/components/schemas/Reminder'
                - type: 'null'
            recordatorio_fallido: { type: boolean }
            recordatorio_motivo: { type: [string, 'null'], description: 'Why that reminder waits or failed.' }
            tipo_aceptado_nombre: { type: [string, 'null'] }
            numero_aceptado: { type: [string, 'null'] }
            retirada:
              {
                type: boolean,
                description: 'Its holder has removed it, and that waits for review. Only with `aceptado=true`.',
              }
    LicenseReportPage:
      type: object
      required: [licencias, siguiente]
      properties:
        licencias:
          type: array
          items: { $ref: '#/components/schemas/ReportedLicense' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    StateCounts:
      type: object
      required: [vencida, por_vencer, vigente, sin_fecha]
      properties:
        vencida: { type: integer, format: int32 }
        por_vencer: { type: integer, format: int32 }
        vigente: { type: integer, format: int32 }
        sin_fecha: { type: integer, format: int32 }
    DepartmentCounts:
      allOf:
        - $ref: '#/components/schemas/StateCounts'
        - type: object
          required: [departamento_id, departamento_nombre]
          properties:
            departamento_id: { type: integer, format: int32 }
            departamento_nombre: { type: string }
    MonthCount:
      type: object
      required: [mes, total]
      properties:
        mes: { type: string, description: 'As `YYYY-MM`.' }
        total: { type: integer, format: int32 }
    UnreachablePerson:
      type: object
      required:
        [
          usuario_id,
          usuario_nombre,
          usuario_apellido,
          usuario_correo,
          usuario_celular,
          departamento_id,
          motivo,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_correo: { type: string }
        usuario_celular: { type: [string, 'null'] }
        departamento_id: { type: integer, format: int32 }
        motivo: { type: string }
    LicenseSummary:
      type: object
      required:
        [
          hoy,
          estados,
          sin_confirmar,
          renovadas_sin_confirmar,
          departamentos,
          meses,
          total_inalcanzables,
          inalcanzables,
          sin_aceptar,
        ]
      properties:
        hoy: { type: string, format: date }
        estados: { $ref: '#/components/schemas/StateCounts' }
        sin_confirmar: { type: integer, format: int32 }
        renovadas_sin_confirmar: { type: integer, format: int32 }
        departamentos:
          type: array
          description: Those that have a license, by name.
          items: { $ref: '#/components/schemas/DepartmentCounts' }
        meses:
          type: array
          description: What expires from today on, in this month and the next eleven.
          items: { $ref: '#/components/schemas/MonthCount' }
        total_inalcanzables: { type: integer, format: int32 }
        inalcanzables:
          type: array
          description: The first 100 people whose address refuses mail or whose number is not on WhatsApp, by nearest expiry.
          items: { $ref: '#/components/schemas/UnreachablePerson' }
        sin_aceptar:
          {
            type: integer,
            format: int32,
            description: 'With `aceptado=true`, the licenses that are in no other count because the office has accepted no card. Otherwise 0.',
          }
    Call:
      type: object
      required: [llamada_id, fecha, resultado, nota, volver_el, autor_id, autor_nombre_completo, clave_api]
      properties:
        llamada_id: { type: integer, format: int32 }
        fecha: { type: string, format: date-time }
        resultado: { $ref: '#/components/schemas/CallOutcome' }
        nota: { type: [string, 'null'] }
        volver_el: { type: [string, 'null'], format: date }
        autor_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Null for a key, or once the author is erased.',
          }
        autor_nombre_completo: { type: [string, 'null'] }
        clave_api: { type: [string, 'null'], description: 'The name of the key that noted it.' }
    CallPage:
      type: object
      required: [llamadas, siguiente]
      properties:
        llamadas:
          type: array
          items: { $ref: '#/components/schemas/Call' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    WorkListCount:
      type: object
      required: [lista, titulo, total]
      properties:
        lista: { type: string, description: 'As in the path of `/api/work/{list}`. More may be added.' }
        titulo: { type: string, description: 'Its name in Spanish.' }
        total: { type: integer, format: int32 }
    MonthlyReport:
      type: object
      required: [mes, hasta, en_curso, toda_la_empresa, total, departamentos]
      properties:
        mes: { type: string }
        hasta:
          {
            type: string,
            format: date,
            description: "The last day that is counted: the month's last, or today.",
          }
        en_curso: { type: boolean, description: 'The month has not ended.' }
        toda_la_empresa:
          { type: boolean, description: 'False for a supervisor, whose `total` is of her departments alone.' }
        total: { $ref: '#/components/schemas/MonthFigures' }
        departamentos:
          type: array
          description: By name, those in which anyone counted in the twelve months, or that had a review or a call in the last.
          items: { $ref: '#/components/schemas/DepartmentMonth' }
    DepartmentMonth:
      type: object
      required: [departamento_id, departamento_nombre, cifras]
      properties:
        departamento_id: { type: integer, format: int32 }
        departamento_nombre: { type: string }
        cifras: { $ref: '#/components/schemas/MonthFigures' }
    MonthFigures:
      type: object
      description: |
        All but `meses` is about the month that was asked for, and is null if nobody counted in it. Reviews and calls are
        also of people who do not count, and are given whenever there were any.
      required:
        [
          titular,
          tendencia,
          cambio_puntos,
          meses,
          renovaciones_licencias,
          renovaciones_papeles,
          vencidos,
          revisiones,
          llamadas,
          por_vencer,
        ]
      properties:
        titular:
          {
            type: string,
            description: 'Says in Spanish whether things are getting better. Its words may change.',
          }
        tendencia:
          type: [string, 'null']
          description: '`mejora` or `empeora` where `cambio_puntos` is half a point or more, and otherwise `igual`. Null where that is null.'
        cambio_puntos:
          type: [number, 'null']
          format: double
          description: The month's `porcentaje` less that of the month before. Null if either is unknown.
        meses:
          type: array
          description: Twelve, of which the last is the one that was asked for.
          items: { $ref: '#/components/schemas/MonthShare' }
        renovaciones_licencias:
          oneOf:
            - $ref: '#/components/schemas/MonthRenewals'
            - type: 'null'
        renovaciones_papeles:
          description: Null also if nobody who counted held or needed a paper other than a license.
          oneOf:
            - $ref: '#/components/schemas/MonthRenewals'
            - type: 'null'
        vencidos:
          oneOf:
            - $ref: '#/components/schemas/MonthLapses'
            - type: 'null'
        revisiones:
          oneOf:
            - $ref: '#/components/schemas/MonthReviews'
            - type: 'null'
        llamadas:
          oneOf:
            - $ref: '#/components/schemas/MonthCalls'
            - type: 'null'
        por_vencer:
          oneOf:
            - $ref: '#/components/schemas/MonthOutlook'
            - type: 'null'
    MonthShare:
      type: object
      description: Who could drive in one month. If nobody counted on any of its days, all but `mes` is null.
      required: [mes, desde, dias_persona, dias_podian, porcentaje, personas, podian]
      properties:
        mes: { type: string }
        desde:
          type: [string, 'null']
          format: date
          description: The month's first day on which anyone counted. If it is not the 1st, nothing is known of the days before it.
        dias_persona:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'One for each person and each day on which he counted.',
          }
        dias_podian:
          { type: [integer, 'null'], format: int32, description: 'Those of them on which he could drive.' }
        porcentaje:
          type: [number, 'null']
          format: double
          description: '`dias_podian` over `dias_persona`, rounded down to a tenth, so that 100 means everyone on every day.'
        personas:
          {
            type: [integer, 'null'],
            format: int32,
            description: "Those who counted on the month's last day, or today.",
          }
        podian:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Those of them who could drive on that day.',
          }
    MonthRenewals:
      type: object
      description: |
        A renewal is an accepted card that takes the place of one with an earlier expiry. It belongs to the day from which it
        counts, if its holder counted on that day and was on record the day before. A first card, a first date, a correction,
        an open or a rejected claim and an undone entry are none.
      required: [a_tiempo, tarde]
      properties:
        a_tiempo:
          { type: integer, format: int32, description: 'It began by the day after the earlier one expired.' }
        tarde: { type: integer, format: int32, description: 'It left at least one day lapsed.' }
    MonthLapses:
      type: object
      required: [dias, dias_sin_conducir, personas]
      properties:
        dias:
          type: integer
          format: int32
          description: The days of `dias_persona` on which he held an expired license or paper, however many, and even with a waiver. One that is missing or has no date has not expired.
        dias_sin_conducir:
          {
            type: integer,
            format: int32,
            description: 'Those of them on which something expired barred him.',
          }
        personas:
          {
            type: integer,
            format: int32,
            description: 'The people who had such a day. One who moved may be in two departments, and is once in the total.',
          }
    MonthReviews:
      type: object
      description: |
        Of licenses and other papers. One waits from when its claim was sent until the office accepts it, rejects it or puts
        its own word in its place. One that the person replaced or took back is left out, and an undone answer is none.
      required: [resueltas, mediana_horas, maxima_horas, abiertas, mas_antigua_horas]
      properties:
        resueltas: { type: integer, format: int32, description: 'Those that were settled in the month.' }
        mediana_horas:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Half of them waited no longer, in hours rounded up. Null if there were none.',
          }
        maxima_horas: { type: [integer, 'null'], format: int32, description: 'The longest wait among them.' }
        abiertas:
          {
            type: integer,
            format: int32,
            description: 'Those that still waited when the month ended, or wait now, but for those of people who had left.',
          }
        mas_antigua_horas:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'How long the oldest of those had waited by then.',
          }
    MonthCalls:
      type: object
      description: The calls that were noted in the month, by outcome.
      required: [total, sin_respuesta, avisado, promete, numero_equivocado]
      properties:
        total: { type: integer, format: int32 }
        sin_respuesta: { type: integer, format: int32 }
        avisado: { type: integer, format: int32 }
        promete: { type: integer, format: int32 }
        numero_equivocado: { type: integer, format: int32 }
    MonthOutlook:
      type: object
      description: |
        The accepted licenses and papers that stood on `desde`, of those who counted on that day, and that expire from that
        day through `hasta`. For a past month it includes those that have been renewed since.
      required: [desde, hasta, total, personas, tipos]
      properties:
        desde: { type: string, format: date, description: "The report's `hasta`." }
        hasta: { type: string, format: date, description: '90 days later.' }
        total: { type: integer, format: int32 }
        personas: { type: integer, format: int32, description: 'The people who hold them.' }
        tipos:
          type: array
          description: Licenses first, and then the most numerous. A kind with none is left out.
          items: { $ref: '#/components/schemas/MonthOutlookKind' }
    MonthOutlookKind:
      type: object
      required: [papel_tipo, nombre, total]
      properties:
        papel_tipo:
          { type: [integer, 'null'], format: int32, description: 'Null for licenses, of every type.' }
        nombre: { type: string }
        total: { type: integer, format: int32 }
    WorkCounts:
      type: object
      required: [hoy, al_dia, listas, impedidos_por_llamar, impedidos_por_revisar, sin_licencia]
      properties:
        hoy: { type: string, format: date }
        al_dia:
          type: boolean
          description: False while a new day or a new requirement is still being applied to these people, so that someone may be missing or in the wrong list. Ask again.
        listas:
          type: array
          description: Every list, the most urgent first.
          items: { $ref: '#/components/schemas/WorkListCount' }
        impedidos_por_llamar:
          {
            type: integer,
            format: int32,
            description: 'Those in `no_pueden_conducir` whom no call has set aside.',
          }
        impedidos_por_revisar:
          {
            type: integer,
            format: int32,
            description: 'Those in `no_pueden_conducir` who have an open review.',
          }
        sin_licencia: { type: integer, format: int32, description: 'The people who hold no license.' }
    WorkRequest:
      type: object
      description: Something to tell the person. It names no paper of which the office alone is told, and no hold.
      required: [texto, antes_del_enlace, licencia_id]
      properties:
        texto: { type: string }
        antes_del_enlace:
          type: [string, 'null']
          description: The words that lead to a link, or null if it takes none.
        licencia_id:
          type: [integer, 'null']
          format: int32
          description: The link is this license's or, if null, that of the person's papers.
    WorkPerson:
      type: object
      description: The fields that it shares with `TodayPerson` mean the same.
      required:
        [
          usuario_id,
          usuario_nombre,
          usuario_apellido,
          usuario_celular,
          codigo_empleado,
          departamento_nombre,
          a_su_cargo,
          puede_conducir,
          impedimentos,
          advertencias,
          por_revisar,
          papeles_sin_aviso,
          pedidos,
          sin_pendientes,
          canales,
          sin_canal,
          correo_rechazado,
          sin_whatsapp,
          celular_equivocado,
          aviso_en_archivo,
          ultimo_aviso,
          mensaje,
          ultima_llamada,
        ]
      properties:
        usuario_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Null for an account that its owner erased.',
          }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_celular: { type: [string, 'null'] }
        codigo_empleado: { type: [string, 'null'] }
        departamento_nombre: { type: string }
        a_su_cargo: { type: boolean }
        puede_conducir: { type: boolean }
        impedimentos:
          type: array
          description: As in their eligibility, save the lack of a license that nothing requires.
          items: { $ref: '#/components/schemas/Cause' }
        advertencias:
          type: array
          items: { $ref: '#/components/schemas/Cause' }
        por_revisar:
          type: array
          description: Each open review in Spanish, with no final period.
          items: { type: string }
        papeles_sin_aviso:
          type: array
          description: The kinds among those causes of which the person must not be told.
          items: { type: integer, format: int32 }
        nota: { type: [string, 'null'] }
        anotaciones: { $ref: '#/components/schemas/PaperRemarks' }
        pedidos:
          type: array
          items: { $ref: '#/components/schemas/WorkRequest' }
        sin_pendientes:
          type: boolean
          description: They have no cause, review or unanswered message, and nothing is wrong with their phone or address.
        canales:
          type: array
          description: Those of `correo` and `whatsapp` that can carry a reminder to them.
          items: { type: string }
        sin_canal: { type: boolean }
        correo_rechazado: { type: boolean }
        sin_whatsapp: { type: boolean }
        celular_equivocado: { oneOf: [{ $ref: '#/components/schemas/WrongPhone' }, { type: 'null' }] }
        aviso_en_archivo: { type: boolean }
        ultimo_aviso:
          description: A message about papers counts too, for 30 days.
          oneOf: [{ $ref: '#/components/schemas/TodayNotice' }, { type: 'null' }]
        mensaje: { oneOf: [{ $ref: '#/components/schemas/TodayMessage' }, { type: 'null' }] }
        ultima_llamada: { oneOf: [{ $ref: '#/components/schemas/Call' }, { type: 'null' }] }
    WorkPage:
      type: object
      required: [al_dia, personas, siguiente]
      properties:
        al_dia: { type: boolean, description: 'As in `/api/work`.' }
        personas:
          type: array
          items: { $ref: '#/components/schemas/WorkPerson' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    TodayListCount:
      type: object
      required: [lista, total, vencidas]
      properties:
        lista: { $ref: '#/components/schemas/TodayList' }
        total: { type: integer, format: int32, description: 'Counting stops at 100.' }
        vencidas:
          {
            type: integer,
            format: int32,
            description: 'Of those counted, the people with an expired license, or whose accepted one has expired.',
          }
    TodayCounts:
      type: object
      required: [hoy, listas, sin_licencia]
      properties:
        hoy: { type: string, format: date }
        listas:
          type: array
          description: Every list, the most urgent first.
          items: { $ref: '#/components/schemas/TodayListCount' }
        sin_licencia:
          {
            type: integer,
            format: int32,
            description: 'The people who hold no license. They are in no list for that.',
          }
    TodayLicense:
      type: object
      required: [licencia_id, licencia_tipo_nombre, licencia_fecha_vencimiento, estado, dias_restantes]
      properties:
        licencia_id: { type: integer, format: int32 }
        licencia_tipo_nombre: { type: string }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        estado: { $ref: '#/components/schemas/LicenseState' }
        dias_restantes:
          { type: [integer, 'null'], format: int32, description: 'Negative once it has expired.' }
    TodayReview:
      type: object
      required:
        [tipo, fecha, licencia_tipo_nombre, vencimiento_aceptado, vencimiento_declarado, tenia_vencida]
      properties:
        tipo: { type: string, description: 'As in `/api/reviews`.' }
        fecha: { type: string, format: date-time }
        licencia_tipo_nombre: { type: [string, 'null'] }
        vencimiento_aceptado:
          type: [string, 'null']
          format: date
          description: The expiry that the change replaces. If the office has accepted none, the earliest that the person gave.
        vencimiento_declarado: { type: [string, 'null'], format: date }
        tenia_vencida: { type: boolean, description: 'The account was erased with an expired license.' }
    TodayNotice:
      type: object
      required: [canal, estado, fecha]
      properties:
        canal: { type: string, description: '`correo` or `whatsapp`.' }
        estado: { type: string, description: '`enviado`, `entregado` or `leido`.' }
        fecha: { type: string, format: date-time }
    TodayMessage:
      type: object
      required: [texto, fecha]
      properties:
        texto: { type: string }
        fecha: { type: string, format: date-time }
    TodayPerson:
      type: object
      required:
        [
          usuario_id,
          usuario_nombre,
          usuario_apellido,
          usuario_celular,
          codigo_empleado,
          departamento_nombre,
          a_su_cargo,
          licencias,
          revisiones,
          sin_canal,
          correo_rechazado,
          sin_whatsapp,
          ultimo_aviso,
          mensaje,
          ultima_llamada,
        ]
      properties:
        usuario_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Null for an account that its owner erased. Its names are empty.',
          }
        usuario_nombre: { type: string }
        usuario_apellido: { type: string }
        usuario_celular: { type: [string, 'null'] }
        codigo_empleado: { type: [string, 'null'] }
        departamento_nombre: { type: string }
        a_su_cargo:
          {
            type: boolean,
            description: 'False for someone whose move out of the departments that were asked for waits for review.',
          }
        licencias:
          type: array
          description: Those that are not `vigente`, the most urgent first.
          items: { $ref: '#/components/schemas/TodayLicense' }
        revisiones:
          type: array
          items: { $ref: '#/components/schemas/TodayReview' }
        sin_canal: { type: boolean, description: 'Neither mail nor WhatsApp can carry a reminder.' }
        correo_rechazado:
          { type: boolean, description: 'Their address refuses mail. Having no address is not this.' }
        sin_whatsapp: { type: boolean, description: 'Their number is not on WhatsApp.' }
        celular_equivocado: { oneOf: [{ $ref: '#/components/schemas/WrongPhone' }, { type: 'null' }] }
        aviso_en_archivo:
          {
            type: boolean,
            description: 'Their latest reminder was only written to a file, for want of a mail server.',
          }
        ultimo_aviso:
          description: The latest reminder that left for them, of a date that still stands, unless it went to a wrong number.
          oneOf:
            - $ref: '#/components/schemas/TodayNotice'
            - type: 'null'
        mensaje:
          description: The latest thing that they wrote, unless a call has been noted since.
          oneOf:
            - $ref: '#/components/schemas/TodayMessage'
            - type: 'null'
        ultima_llamada:
          description: Whoever noted it.
          oneOf:
            - $ref: '#/components/schemas/Call'
            - type: 'null'
    TodayPage:
      type: object
      required: [personas, siguiente]
      properties:
        personas:
          type: array
          items: { $ref: '#/components/schemas/TodayPerson' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    AuditEvent:
      type: object
      required:
        [
          id,
          fecha,
          evento,
          usuario_id,
          usuario_nombre_completo,
          actor_id,
          actor_nombre_completo,
          clave_api,
          ip,
          detalle,
          actor_tipo,
          antes,
          despues,
        ]
      properties:
        id: { type: integer, format: int64 }
        fecha: { type: string, format: date-time }
        evento:
          type: string
          description: |
            `login`, `login_fallido`, `usuario_creado`, `usuario_invitado`, `usuario_modificado`, `rol_asignado`,
            `supervision_asignada`, `usuario_deshabilitado`, `usuario_habilitado`, `password_cambiado`,
            `password_restablecido`, `correo_cambiado`, `cuenta_eliminada`, `licencia_agregada`,
            `licencia_modificada`, `licencia_renovada`, `licencia_confirmada`, `confirmacion_retirada`,
            `licencia_eliminada`, `catalogos_importados`, `segundo_factor_activado`,
            `segundo_factor_desactivado`, `codigo_fallido`, `codigo_recuperacion_usado`, `sesion_cerrada`,
            `sesiones_cerradas`, `enlace_emitido`, `enlace_renovacion_emitido`, `enlace_papeles_emitido`,
            `datos_exportados`, `registro_rechazado`,
            `password_rechazado`, `usuario_registrado`, `usuario_aceptado`, `acceso_restablecido`, `lista_importada`,
            `hoja_descargada`, `paquete_descargado`, `registros_unidos`,
            `revision_aceptada`, `revision_rechazada`, `entrada_deshecha`, `codigos_recuperacion_renovados`, `clave_api_creada` or `clave_api_revocada`. More may be added.
        usuario_id:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'Whom it concerns. Null for an unknown login.',
          }
        usuario_nombre_completo: { type: [string, 'null'], description: 'Null once the account is erased.' }
        actor_id:
          { type: [integer, 'null'], format: int32, description: 'The manager who did it, if one did.' }
        actor_nombre_completo: { type: [string, 'null'] }
        clave_api: { type: [string, 'null'], description: 'The name of the API key that did it, if one did.' }
        ip:
          type: [string, 'null']
          description: Null for a command, and once the account is erased.
        detalle:
          type: [string, 'null']
          description: |
            A summary for people; programs read `antes` and `despues`. For a role or supervision, the old and the new ids (`1 -> 2`). For `usuario_modificado`, the fields
            (`usuario_nombre, usuario_celular`). For a license, its type and dates (`C: 2030-01-15 -> 2034-01-15`).
        actor_tipo: { $ref: '#/components/schemas/ActorKind' }
        antes:
          {
            description: 'The values that changed, as they were. Null once the account is erased.',
            oneOf: [{ $ref: '#/components/schemas/DataRecord' }, { type: 'null' }],
          }
        despues:
          {
            description: 'The same values, as they became. For `revision_rechazada`, those that were refused, and the `motivo`.',
            oneOf: [{ $ref: '#/components/schemas/DataRecord' }, { type: 'null' }],
          }
    AuditPage:
      type: object
      required: [eventos, siguiente]
      properties:
        eventos:
          type: array
          items: { $ref: '#/components/schemas/AuditEvent' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    ImportState:
      type: string
      description: |
        In its dry run; held up by a `problema`; ready to run; running; done; or given up, with a `problema`.
      enum: [revisando, incompleta, revisada, importando, terminada, fallida]
    ImportColumn:
      type: object
      required: [indice, encabezado, ejemplo, campo, candidatos]
      properties:
        indice: { type: integer, format: int32, description: 'The first is 0.' }
        encabezado: { type: string }
        ejemplo:
          {
            type: [string, 'null'],
            description: 'Its first value. Null for a password, and once the import has ended.',
          }
        campo:
          {
            type: [string, 'null'],
            description: 'One of `campos` or `mas_campos`, or null if the column is not read.',
          }
        candidatos:
          type: array
          description: What it may be, when it is not read because its heading leaves doubt.
          items: { type: string }
        tipo: { type: [integer, 'null'], format: int32, description: 'As in `mas_campos`.' }
        elegida: { type: boolean, description: 'It is read as someone chose, and not by its heading.' }
        papel_sugerido:
          description: For a column of dates that matches no kind of paper, the kind that it could become.
          oneOf: [{ $ref: '#/components/schemas/ImportSuggestedPaper' }, { type: 'null' }]
    ImportSuggestedPaper:
      type: object
      required: [nombre, es_emision]
      properties:
        nombre: { type: string }
        es_emision:
          { type: boolean, description: 'Its dates are days of issue, so the kind needs `vigenciaMeses`.' }
    ImportCount:
      type: object
      required: [nombre, filas]
      properties:
        nombre: { type: string }
        filas: { type: integer, format: int32 }
    ImportIdentity:
      type: object
      description: Answers a row's `pregunta`.
      required: [pregunta, esLaMisma]
      properties:
        pregunta: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }
        esLaMisma:
          type: boolean
          description: True if the row is that person, who then takes its code or birth date. False if it is someone new.
    ImportField:
      type: object
      required: [campo, nombre]
      properties:
        campo: { type: string }
        nombre: { type: string, description: In Spanish. }
        tipo: { type: integer, format: int32, description: 'A kind of paper, or a type of license.' }
    Import:
      type: object
      required:
        [
          importacion_id,
          nombre,
          estado,
          creado_en,
          caduca_en,
          invitar,
          actualizar,
          orden_fechas,
          hojas,
          hoja,
          columnas,
          campos,
          avisos,
          problema,
          filas,
          filas_procesadas,
          importadas,
          actualizadas,
          omitidas,
          rechazadas,
          invitaciones,
          recordatorios,
          pasada,
          habilitar_regresos,
          lista_prevalece,
          deshabilitar_ausentes,
          departamento_id,
          equivalencias,
          desconocidos,
          en_espera,
          observadas,
          personas,
        ]
      properties:
        importacion_id: { type: integer, format: int32 }
        nombre: { type: string }
        estado: { $ref: '#/components/schemas/ImportState' }
        creado_en: { type: string, format: date-time }
        caduca_en: { type: string, format: date-time, description: When it will be deleted. }
        invitar: { type: boolean }
        actualizar: { type: boolean }
        orden_fechas: { $ref: '#/components/schemas/DateOrder' }
        hojas: { type: array, description: "A workbook's sheets.", items: { type: string } }
        hoja: { type: [string, 'null'], description: The sheet that is read. }
        columnas:
          type: array
          description: Empty until a worker has read the file. While `revisando`, they may be those of the last dry run.
          items: { $ref: '#/components/schemas/ImportColumn' }
        campos:
          type: array
          description: What a column can be.
          items: { $ref: '#/components/schemas/ImportField' }
        avisos:
          {
            type: array,
            description: 'What was assumed in reading the file, in Spanish.',
            items: { type: string },
          }
        problema:
          {
            type: [string, 'null'],
            description: 'Why it is `incompleta` or `fallida`, and the remedy, in Spanish.',
          }
        filas:
          {
            type: [integer, 'null'],
            format: int32,
            description: 'How many rows the file has, once they are counted.',
          }
        filas_procesadas: { type: integer, format: int32 }
        importadas: { type: integer, format: int32 }
        actualizadas: { type: integer, format: int32 }
        omitidas: { type: integer, format: int32 }
        rechazadas: { type: integer, format: int32 }
        invitaciones: { type: integer, format: int32, description: 'The invitations that it sends.' }
        recordatorios:
          {
            type: integer,
            format: int32,
            description: 'The reminders that leave at once, of licenses that have expired or soon will.',
          }
        pasada: { type: string, description: New for each dry run and for the real one. }
        habilitar_regresos: { type: boolean }
        lista_prevalece: { type: boolean }
        deshabilitar_ausentes: { type: boolean }
        departamento_id: { type: [integer, 'null'], format: int32 }
        equivalencias: { type: array, items: { $ref: '#/components/schemas/ImportAlias' } }
        desconocidos:
          type: array
          description: The first 50 texts that name no department or type of license. Answer them with `equivalencias`.
          items: { $ref: '#/components/schemas/ImportUnknownValue' }
        en_espera:
          type: integer
          format: int32
          description: Of the `omitidas`, those that were not applied because something changed after the dry run.
        observadas: { type: integer, format: int32, description: The rows that are taken with a remark. }
        mas_campos:
          type: array
          description: What else a column can be, such as the job, or the expiry of one kind of paper.
          items: { $ref: '#/components/schemas/ImportField' }
        conservar_columnas: { type: boolean }
        todas_las_hojas: { type: boolean }
        ceros_perdidos: { type: boolean }
        recordado:
          { type: boolean, description: 'It uses what was chosen for an earlier file with like headings.' }
        parece_vieja:
          type: boolean
          description: These rows were imported before a newer list of their departments. It lifts no hold without `listaPrevalece`.
        suspensiones_levantadas: { type: integer, format: int32, description: The rows that lift a hold. }
        es_parcial:
          {
            type: boolean,
            description: 'The file has the mended rows of another, so nobody is absent from it.',
          }
        suspensiones: { type: array, items: { type: string } }
        estados:
          type: array
          description: The first 50 statuses that are neither present nor gone. Those in `suspensiones` are holds.
          items: { $ref: '#/components/schemas/ImportCount' }
        puestos_nuevos:
          type: array
          description: The jobs that it adds to the catalog, unless `puestos` says which job each means.
          items: { $ref: '#/components/schemas/ImportCount' }
        puestos: { type: array, items: { $ref: '#/components/schemas/ImportJobAlias' } }
        identidades: { type: array, items: { $ref: '#/components/schemas/ImportIdentity' } }
        preguntas:
          { type: integer, format: int32, description: 'Of the `rechazadas`, those that have a `pregunta`.' }
        preguntas_de_ceros:
          {
            type: integer,
            format: int32,
            description: 'Of those, the ones that `cerosPerdidos` would settle.',
          }
        cambios:
          type: array
          description: The changes to stored people by kind, in Spanish, whether or not `actualizar` applies them.
          items: { $ref: '#/components/schemas/ImportCount' }
        avisos_papeles:
          type: integer
          format: int32
          description: |
            Of the people who are new or whose papers, job or department change, those who are due the message about
            their papers. Each gets one, within a week and not at once.
        personas:
          description: Null for an import that started before people were counted.
          oneOf: [{ $ref: '#/components/schemas/ImportPeople' }, { type: 'null' }]

    ImportAlias:
      type: object
      description: Says which department or type of license a text of the file means, in all its rows.
      required: [campo, valor, id]
      properties:
        campo: { $ref: '#/components/schemas/ImportAliasField' }
        valor:
          { type: string, minLength: 1, maxLength: 100, not: { $ref: '#/components/schemas/BlankOrBadText' } }
        id: { type: integer, format: int32, minimum: 0, maximum: 2147483647 }

    ImportJobAlias:
      type: object
      description: Says which job a text of the file means.
      required: [valor, id]
      properties:
        valor:
          { type: string, minLength: 1, maxLength: 100, not: { $ref: '#/components/schemas/BlankOrBadText' } }
        id: { type: integer, format: int32, minimum: 1, maximum: 2147483647 }

    ImportAliasField:
      type: string
      enum: [departamentoId, licenciaTipo]

    ImportUnknownValue:
      type: object
      required: [campo, valor, filas]
      properties:
        campo: { $ref: '#/components/schemas/ImportAliasField' }
        valor: { type: string }
        filas: { type: integer, format: int32 }

    ImportPeople:
      type: object
      description: How the file differs from the list, whether or not the options apply it. Each person counts once.
      required: [nuevas, con_cambios, sin_cambios, bajas, regresos, ausentes, sin_aceptar]
      properties:
        nuevas: { type: integer, format: int32 }
        con_cambios: { type: integer, format: int32 }
        sin_cambios: { type: integer, format: int32 }
        bajas:
          {
            type: integer,
            format: int32,
            description: 'Marked as gone, or given a leaving date still to come.',
          }
        regresos: { type: integer, format: int32, description: 'Disabled, and in the file again.' }
        ausentes: { type: integer, format: int32 }
        encargados_ausentes: { type: integer, format: int32, description: They are never disabled. }
        sin_aceptar:
          type: integer
          format: int32
          description: Accounts that the office has not accepted, which take nothing from a list.

    ImportAbsentPerson:
      type: object
      required: [usuario_id, nombre, codigo_empleado, departamento]
      properties:
        usuario_id: { type: integer, format: int32 }
        nombre: { type: string }
        codigo_empleado: { type: [string, 'null'] }
        departamento: { type: string }

    ImportAbsentPage:
      type: object
      required: [ausentes, siguiente]
      properties:
        ausentes:
          type: array
          items: { $ref: '#/components/schemas/ImportAbsentPerson' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }

    ImportSituation:
      type: string
      description: How a row's person counts in `personas`, or that the row waits for a new look.
      enum: [nueva, cambio, igual, baja, regreso, sin_aceptar, en_espera]

    ImportReading:
      type: object
      description: A row as it was read. A value that is missing or refused is null.
      required: [nombres, apellidos, codigo_empleado, departamento, licencia_tipo, licencia_fecha_vencimiento]
      properties:
        nombres: { type: [string, 'null'] }
        apellidos: { type: [string, 'null'] }
        codigo_empleado: { type: [string, 'null'] }
        departamento: { type: [string, 'null'] }
        licencia_tipo: { type: [string, 'null'] }
        licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
        puesto: { type: [string, 'null'] }
        papeles:
          type: array
          description: 'Its other licenses and its papers, in Spanish, as in `Tarjeta de salud: vence el 30/06/2027`.'
          items: { type: string }
    ImportPage:
      type: object
      required: [importaciones, siguiente]
      properties:
        importaciones:
          type: array
          items: { $ref: '#/components/schemas/Import' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    ImportOutcome:
      type: string
      description: A new person or their further license; a change to an account; nothing to do; or a row to mend.
      enum: [importada, actualizada, omitida, rechazada]
    ImportRow:
      type: object
      required: [fila, resultado, nombre, correo, causas, mensajes, situacion, usuario_id, lectura]
      properties:
        fila: { type: integer, format: int32, description: 'Its number in the file, as Excel shows it.' }
        resultado: { $ref: '#/components/schemas/ImportOutcome' }
        nombre: { type: string }
        correo: { type: string }
        causas:
          {
            type: array,
            description: 'Why it is refused, what it changes or what is notable, in Spanish.',
            items: { type: string },
          }
        mensajes:
          { type: integer, format: int32, description: 'The invitation and the reminder that it sends.' }
        situacion:
          {
            type: [string, 'null'],
            description: 'An `ImportSituation`, or null for a row that counts nobody. More may be added.',
          }
        usuario_id:
          { type: [integer, 'null'], format: int32, description: The stored person whom the row is. }
        hoja:
          type: [integer, 'null']
          format: int32
          description: With `todasLasHojas`, the place of its sheet in `hojas`. The first is 0.
        pregunta:
          type: [integer, 'null']
          format: int32
          description: Set if the row is refused because it may be someone who is stored. Answer with `identidades`.
        lectura:
          description: Null once its person has been erased.
          oneOf: [{ $ref: '#/components/schemas/ImportReading' }, { type: 'null' }]
    ImportRowPage:
      type: object
      required: [filas, siguiente]
      properties:
        filas:
          type: array
          items: { $ref: '#/components/schemas/ImportRow' }
        siguiente: { $ref: '#/components/schemas/NextCursor' }
    # Events
    EventPerson:
      type: object
      description: The person just after the change. If they are erased before the event is delivered, the texts are null.
      required:
        [
          usuario_id,
          usuario_login,
          usuario_correo,
          usuario_nombre,
          usuario_apellido,
          usuario_celular,
          departamento_id,
          usuario_rol_id,
          deshabilitado,
        ]
      properties:
        usuario_id: { type: integer, format: int32 }
        usuario_login: { type: [string, 'null'] }
        usuario_correo: { type: [string, 'null'] }
        usuario_nombre: { type: [string, 'null'] }
        usuario_apellido: { type: [string, 'null'] }
        usuario_celular: { type: [string, 'null'] }
        departamento_id: { type: integer, format: int32 }
        usuario_rol_id: { type: integer, format: int32 }
        deshabilitado: { type: boolean }
        puesto_id: { type: [integer, 'null'], format: int32 }
        codigo_empleado: { type: [string, 'null'] }
    EventChange:
      allOf:
        - $ref: '#/components/schemas/EventPerson'
        - type: object
          required: [campos]
          properties:
            campos:
              {
                type: array,
                items: { type: string },
                description: 'The names of what changed, such as `usuario_celular` or `licencias`.',
              }
    EventLicense:
      allOf:
        - $ref: '#/components/schemas/EventPerson'
        - type: object
          required:
            [
              licencia_id,
              licencia_tipo,
              licencia_tipo_nombre,
              licencia_fecha_vencimiento,
              licencia_confirmada,
            ]
          properties:
            licencia_id: { type: integer, format: int32 }
            licencia_tipo: { type: integer, format: int32 }
            licencia_tipo_nombre: { type: string }
            licencia_fecha_vencimiento: { type: [string, 'null'], format: date }
            licencia_confirmada: { type: boolean }
            dias_restantes:
              {
                type: [integer, 'null'],
                format: int32,
                description: 'In `license.expiring`, `license.expired` and `license.overdue`.',
              }
    EventMail:
      allOf:
        - $ref: '#/components/schemas/EventPerson'
        - type: object
          required: [tipo, motivo]
          properties:
            tipo: { type: string, description: 'The kind of message, such as `reminder`.' }
            motivo: { type: [string, 'null'], description: 'Why it failed, in Spanish.' }
    EventReview:
      type: object
      required: [revision_id, tipo, usuario_id, codigo_empleado, departamento_id, licencia_id]
      properties:
        revision_id: { type: integer, format: int32 }
        tipo: { type: string }
        usuario_id: { type: [integer, 'null'], format: int32 }
        codigo_empleado: { type: [string, 'null'] }
        departamento_id: { type: integer, format: int32 }
        licencia_id: { type: [integer, 'null'], format: int32 }
        resultado:
          {
            type: string,
            description: 'In `review.closed`: `aceptada`, `rechazada`, `reemplazada` by a further change, or `retirada` when the claim was taken back.',
          }
    EventErased:
      type: object
      required: [usuario_id]
      properties:
        usuario_id: { type: integer, format: int32 }
        unido_a:
          { type: integer, format: int32, description: 'After a merge, the id that the person has now.' }
    UserEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventPerson' }
    UserUpdatedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventChange' }
    UserDeletedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventErased' }
    LicenseEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventLicense' }
    MailFailedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventMail' }
    ReviewEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventReview' }
    EventPaper:
      allOf:
        - $ref: '#/components/schemas/EventPerson'
        - type: object
          required: [papel_id, papel_tipo, papel_tipo_nombre, papel_fecha_vencimiento, por_revisar]
          properties:
            papel_id: { type: integer, format: int32 }
            papel_tipo: { type: integer, format: int32 }
            papel_tipo_nombre: { type: string }
            papel_fecha_vencimiento:
              {
                type: [string, 'null'],
                format: date,
                description: 'The latest, a claim included. In `paper.expiring` and `paper.expired`, the accepted one.',
              }
            por_revisar: { type: boolean, description: 'A claim about it waits for review.' }
            revision_id:
              {
                type: integer,
                format: int32,
                description: 'In `paper.review_opened` and `paper.review_closed`.',
              }
            resultado: { type: string, description: 'In `paper.review_closed`, as in `review.closed`.' }
    EventEligibility:
      allOf:
        - $ref: '#/components/schemas/EventPerson'
        - type: object
          required: [puede_conducir, motivo, fecha, impedimentos]
          properties:
            puede_conducir: { type: boolean }
            motivo: { type: [string, 'null'], description: 'As in `Eligibility`.' }
            fecha: { type: string, format: date }
            impedimentos:
              {
                type: array,
                items: { $ref: '#/components/schemas/Cause' },
                description: 'Empty too if the person is erased before the event is delivered.',
              }
    PaperEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventPaper' }
    EligibilityEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, description: "The event's name." }
        timestamp:
          {
            type: string,
            format: date-time,
            description: 'When it happened. Events may arrive out of order.',
          }
        data: { $ref: '#/components/schemas/EventEligibility' }
    TestEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string }
        timestamp: { type: string, format: date-time }
        data: { $ref: '#/components/schemas/DataRecord' }
    WebhookEvent:
      description: Any event. Its `type` chooses the schema. A later release may add types, so ignore one that you do not know.
      oneOf:
        - $ref: '#/components/schemas/UserEvent'
        - $ref: '#/components/schemas/UserUpdatedEvent'
        - $ref: '#/components/schemas/UserDeletedEvent'
        - $ref: '#/components/schemas/LicenseEvent'
        - $ref: '#/components/schemas/ReviewEvent'
        - $ref: '#/components/schemas/PaperEvent'
        - $ref: '#/components/schemas/EligibilityEvent'
        - $ref: '#/components/schemas/MailFailedEvent'
        - $ref: '#/components/schemas/TestEvent'
      discriminator:
        propertyName: type
        mapping:
          user.registered: '#/components/schemas/UserEvent'
          user.updated: '#/components/schemas/UserUpdatedEvent'
          user.disabled: '#/components/schemas/UserEvent'
          user.deleted: '#/components/schemas/UserDeletedEvent'
          license.expiring: '#/components/schemas/LicenseEvent'
          license.expired: '#/components/schemas/LicenseEvent'
          license.overdue: '#/components/schemas/LicenseEvent'
          license.renewed: '#/components/schemas/LicenseEvent'
          license.confirmed: '#/components/schemas/LicenseEvent'
          review.opened: '#/components/schemas/ReviewEvent'
          review.closed: '#/components/schemas/ReviewEvent'
          paper.updated: '#/components/schemas/PaperEvent'
          paper.renewed: '#/components/schemas/PaperEvent'
          paper.confirmed: '#/components/schemas/PaperEvent'
          paper.expiring: '#/components/schemas/PaperEvent'
          paper.expired: '#/components/schemas/PaperEvent'
          paper.review_opened: '#/components/schemas/PaperEvent'
          paper.review_closed: '#/components/schemas/PaperEvent'
          eligibility.changed: '#/components/schemas/EligibilityEvent'
          mail.failed: '#/components/schemas/MailFailedEvent'
          webhook.test: '#/components/schemas/TestEvent'
    HealthState:
      type: string
      enum: [up, down, unused]
    Liveness:
      type: object
      required: [status]
      properties:
        status: { $ref: '#/components/schemas/HealthState' }
    Readiness:
      type: object
      required: [status, postgres, mongodb, smtp]
      properties:
        status: { $ref: '#/components/schemas/HealthState' }
        postgres: { $ref: '#/components/schemas/HealthState' }
        mongodb: { $ref: '#/components/schemas/HealthState' }
        smtp: { $ref: '#/components/schemas/HealthState' }

  examples:
    driver:
      summary: A driver with a license
      value:
        usuarioLogin: axol
        usuarioCorreo: axol@example.com
        usuarioPassword: volcan-de-agua-77
        usuarioNombre: Ana
        usuarioApellido: Xol
        departamentoId: 5
        usuarioFechaNacimiento: '2000-01-15'
        usuarioCelular: '+502 5555 0142'
        usuarioDpi: '3012457890101'
        usuarioTipoDocumento: 1
        usuarioNit: 4567891-K
        usuarioRolId: 1
        poseeLicencia: true
        licenciaTipo: 3
        licenciaNumero: '3012457890101'
        licenciaPrimerAnio: 2019
        licenciaFechaVencimiento: '2030-01-15'
    requiredFieldsOnly:
      summary: Only the required fields
      value:
        usuarioLogin: jmuñoz
        usuarioCorreo: jmunoz@example.com
        usuarioPassword: semuc-champey-21
        usuarioNombre: José
        usuarioApellido: Muñoz
        departamentoId: 16
    badFields:
      summary: Two bad fields
      value:
        error: Datos inválidos
        details:
          - { field: usuarioCorreo, message: Invalid email format }
          - { field: usuarioPassword, message: Password must be at least 6 characters }
    session:
      value:
        token: header.claims.signature
        user:
          {
            usuario_id: 2,
            usuario_login: axol,
            usuario_correo: axol@example.com,
            usuario_nombre: Ana,
            usuario_apellido: Xol,
            departamento_id: 5,
            usuario_celular: '+502 5555 0142',
            profile: null,
          }
    loginSession:
      value:
        token: header.claims.signature
        user:
          {
            usuario_id: 2,
            usuario_login: axol,
            usuario_correo: axol@example.com,
            usuario_nombre: Ana,
            usuario_apellido: Xol,
            departamento_id: 5,
            usuario_celular: '+502 5555 0142',
            profile: null,
            access_id: 31,
          }
    account:
      value:
        usuario_id: 2
        usuario_login: axol
        usuario_correo: axol@example.com
        usuario_nombre: Ana
        usuario_apellido: Xol
        departamento_id: 5
        usuario_celular: '+502 5555 0142'
        profile: null
        usuario_fecha_nacimiento: '2000-01-15'
        usuario_dpi: '3012457890101'
        usuario_tipo_documento: 1
        usuario_nit: 4567891-K
        usuario_rol_id: 1
        licencia:
          {
            licencia_tipo: 3,
            licencia_numero: '3012457890101',
            licencia_primer_anio: 2019,
            licencia_fecha_vencimiento: '2030-01-15',
            version: 1,
          }
        version: 1
        codigo_empleado: null
        acepta_whatsapp: false
        correo_verificado: false
        correo_pendiente: null
        departamentos_supervisados: []
        resumen_semanal: true
        informe_mensual: true
        segundo_factor: false
    catalogs:
      summary: Shortened lists
      value:
        departamentos: [{ id: 1, nombre: Guatemala }, { id: 5, nombre: Escuintla }]
        tipos_licencia: [{ id: 3, nombre: C, descripcion: Automóviles }]
        tipos_documento: [{ id: 1, nombre: DPI }]
        roles:
          [
            { id: 0, nombre: Usuario, restringido: false },
            { id: 100, nombre: Administrador, restringido: true },
          ]
    reminders:
      value:
        recordatorios:
          - {
              licencia_fecha_vencimiento: '2030-01-15',
              etapa: 1,
              estado: enviado,
              programado_para: '2030-01-14T14:00:00.000Z',
              enviado_en: '2030-01-14T14:00:01.204Z',
            }
          - {
              licencia_fecha_vencimiento: '2030-01-15',
              etapa: 0,
              estado: planificado,
              programado_para: '2030-01-15T14:00:00.000Z',
              enviado_en: null,
            }
    settings:
      value:
        {
          organizacion: Transportes del Sur,
          password_longitud_minima: 6,
          zona_horaria: America/Guatemala,
          aplicacion_web: true,
          registro_abierto: true,
          dominios_registro: [],
          segundo_factor_obligatorio: false,
          eliminacion_propia: true,
          whatsapp: false,
        }
    heldLicense:
      value:
        {
          licencia_id: 1,
          licencia_tipo: 3,
          licencia_tipo_nombre: C,
          licencia_numero: '3012457890101',
          licencia_primer_anio: 2019,
          licencia_fecha_vencimiento: '2030-01-15',
          estado: por_vencer,
          dias_restantes: 5,
          licencia_confirmada: false,
          renovada_en: null,
          por_revisar: false,
          vencimiento_aceptado: '2030-01-15',
          estado_aceptado: por_vencer,
          foto_id: null,
          version: 1,
          proximo_recordatorio: '2030-01-14T14:00:00.000Z',
        }
    licenseList:
      value:
        {
          licencias:
            [
              {
                licencia_id: 1,
                licencia_tipo: 3,
                licencia_tipo_nombre: C,
                licencia_numero: '3012457890101',
                licencia_primer_anio: 2019,
                licencia_fecha_vencimiento: '2030-01-15',
                estado: por_vencer,
                dias_restantes: 5,
                licencia_confirmada: false,
                renovada_en: null,
                por_revisar: false,
                vencimiento_aceptado: '2030-01-15',
                estado_aceptado: por_vencer,
                foto_id: null,
                version: 1,
                proximo_recordatorio: '2030-01-14T14:00:00.000Z',
              },
            ],
        }
    renewal:
      value: { licencia_tipo_nombre: C, licencia_fecha_vencimiento: '2034-01-15' }
    linkedPapers:
      value:
        usuario_nombre: Ana
        usuario_apellido: Xol
        papeles:
          - papel_tipo: 101
            papel_tipo_nombre: Tarjeta de salud
            vence: true
            vigencia_meses: 6
            estado: falta
            texto: 'Tarjeta de salud: aún no se ha aceptado'
            impide: true
            vencimiento_aceptado: null
            por_revisar: true
            vencimiento_declarado: '2030-07-10'
            rechazo: null
    linkSubject:
      value:
        {
          usuario_nombre: Ana,
          usuario_apellido: Xol,
          tiene_password: true,
          licencia:
            {
              licencia_tipo_nombre: C,
              licencia_numero_final: '0101',
              vencimiento_aceptado: '2030-01-15',
              por_revisar: false,
              licencia_fecha_vencimiento: '2030-01-15',
              version: 1,
            },
        }
    invitationCount:
      value: { invitadas: 120, pendientes: 0 }
    licenseHistoryPage:
      value:
        {
          entradas:
            [
              {
                id: 12,
                licencia_id: 1,
                cambio: renovada,
                licencia_tipo: 3,
                licencia_tipo_nombre: C,
                licencia_numero: '3012457890101',
                licencia_fecha_vencimiento: '2034-01-15',
                licencia_primer_anio: 2019,
                foto_id: 1,
                registrada:
                  {
                    fecha: '2030-01-08T14:00:00.000Z',
                    actor_tipo: enlace,
                    actor_id: null,
                    actor_nombre_completo: null,
                    clave_api: null,
                  },
                estado: aceptada,
                aceptada:
                  {
                    fecha: '2030-01-08T14:00:00.000Z',
                    actor_tipo: supervisor,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
                motivo: null,
                detalle: null,
                vigente_desde: null,
                revision_id: null,
                deshace: null,
                deshecha: null,
                se_puede_deshacer: false,
              },
            ],
          siguiente: null,
        }
    standingPage:
      value:
        fecha: '2030-01-31'
        registro_desde: '2029-06-01'
        siguiente: null
        personas:
          - usuario_id: 2
            codigo_empleado: '00417'
            usuario_nombre: Juan
            usuario_apellido: Pérez Coy
            departamento_id: 5
            departamento_nombre: Escuintla
            puesto_id: 1
            puesto_nombre: Piloto de bus
            puede_conducir: false
            motivo: vencida
            estado: no_puede
            salvedades: []
            impedimentos:
              - causa: vencido
                texto: 'Licencia B: venció el 15/01/2030'
                papel_tipo: null
                papel_tipo_nombre: null
                licencia_tipos: [2]
                fecha: '2030-01-15'
                desde: '2030-01-16'
                por_revisar: false
                exigido: false
            advertencias: []
            licencias:
              - licencia_id: 1
                licencia_tipo: 2
                licencia_tipo_nombre: B
                licencia_fecha_vencimiento: '2030-01-15'
                estado: vencido
                por_revisar: false
            licencias_exigidas: []
            papeles: []
            deshabilitado: false
            a_su_cargo: true
    monthlyReport:
      value:
        mes: '2030-01'
        hasta: '2030-01-31'
        en_curso: false
        toda_la_empresa: true
        total: &monthFigures
          titular: 'Mejoró: en promedio podía conducir el 95.1% de los pilotos, frente al 90% en diciembre.'
          tendencia: mejora
          cambio_puntos: 5.1
          meses:
            - {
                mes: '2029-02',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-03',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-04',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-05',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-06',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-07',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-08',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-09',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-10',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-11',
                desde: null,
                dias_persona: null,
                dias_podian: null,
                porcentaje: null,
                personas: null,
                podian: null,
              }
            - {
                mes: '2029-12',
                desde: '2029-12-12',
                dias_persona: 400,
                dias_podian: 360,
                porcentaje: 90,
                personas: 20,
                podian: 18,
              }
            - {
                mes: '2030-01',
                desde: '2030-01-01',
                dias_persona: 620,
                dias_podian: 590,
                porcentaje: 95.1,
                personas: 20,
                podian: 20,
              }
          renovaciones_licencias: { a_tiempo: 1, tarde: 2 }
          renovaciones_papeles: null
          vencidos: { dias: 30, dias_sin_conducir: 30, personas: 2 }
          revisiones:
            { resueltas: 3, mediana_horas: 20, maxima_horas: 70, abiertas: 0, mas_antigua_horas: null }
          llamadas: { total: 4, sin_respuesta: 1, avisado: 1, promete: 2, numero_equivocado: 0 }
          por_vencer:
            desde: '2030-01-31'
            hasta: '2030-05-01'
            total: 2
            personas: 2
            tipos: [{ papel_tipo: null, nombre: Licencias, total: 2 }]
        departamentos: [{ departamento_id: 5, departamento_nombre: Escuintla, cifras: *monthFigures }]
    statement:
      value:
        usuario_id: 2
        fecha: '2030-01-31'
        puede_conducir: true
        organizacion: Transportes del Sur
        titulo: Constancia de licencia de conducir
        nombre: Juan Pérez Coy
        datos: [{ nombre: Nombre, valor: Juan Pérez Coy }, { nombre: Departamento ese día, valor: Escuintla }]
        dia: El 31 de enero de 2030
        titular: Licencia tipo A vencida; tipo M vigente
        tono: warn
        aclaraciones: ['Solo podía conducir lo que ampara la licencia tipo M.']
        licencias:
          - titulo: Licencia tipo A
            datos: [{ nombre: Vencimiento, valor: 15/01/2030 }, { nombre: Ese día, valor: Vencida }]
            archivos: [{ foto_id: 1, formato: jpeg }]
          - titulo: Licencia tipo M
            datos: [{ nombre: Vencimiento, valor: 15/01/2032 }, { nombre: Ese día, valor: Vigente }]
            archivos: []
        secciones:
          - { titulo: Llamadas hasta ese día, lineas: ['20/01/2030 · Promete renovar. La anotó Luis Caal.'] }
        adjuntos: [{ nombre: Tarjeta de salud, archivos: [{ foto_id: 2, formato: pdf }] }]
        pie: Refleja lo que la empresa tiene aceptado en su registro.
        identidad_por_revisar: false
        a_su_cargo: true
    eligibility:
      value:
        {
          puede_conducir: true,
          motivo: vigente,
          fecha: '2030-01-10',
          registro_desde: '2029-06-01',
          licencias:
            [
              {
                licencia_id: 1,
                licencia_tipo: 3,
                licencia_tipo_nombre: C,
                licencia_numero: '3012457890101',
                licencia_fecha_vencimiento: '2034-01-15',
                vigente: true,
                cuenta_desde: '2030-01-08',
                anotada_despues: false,
                foto_id: 1,
                aceptada:
                  {
                    fecha: '2030-01-08T14:00:00.000Z',
                    actor_tipo: supervisor,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
              },
            ],
          lapsos: [],
          impedimentos: [],
          licencias_exigidas: [],
          advertencias:
            [
              {
                causa: falta,
                texto: 'Tarjeta de salud: falta',
                papel_tipo: 101,
                papel_tipo_nombre: Tarjeta de salud,
                licencia_tipos: [],
                fecha: null,
                desde: '2030-01-02',
                por_revisar: false,
                exigido: true,
              },
            ],
          papeles:
            [
              {
                papel_tipo: 101,
                papel_tipo_nombre: Tarjeta de salud,
                papel_id: null,
                estado: falta,
                papel_fecha_vencimiento: null,
                cuenta_desde: null,
                aceptada: null,
                anotada_despues: false,
                exigido: true,
                bloquea: false,
                por_revisar: false,
                dispensado_hasta: null,
              },
            ],
          puesto_id: 1,
          puesto_nombre: Piloto de bus,
          departamento_id: 5,
        }
    paperType:
      value:
        {
          id: 101,
          nombre: Tarjeta de salud,
          vigencia_meses: 6,
          vence: true,
          dias_aviso: 30,
          avisar_persona: true,
          reservado: false,
          retirado: false,
        }
    job:
      value: { id: 1, nombre: Piloto de bus }
    requirement:
      value:
        {
          id: 1,
          papel_tipo: 101,
          licencia_tipos: [],
          nombre: Tarjeta de salud,
          puesto_id: 1,
          puesto_nombre: Piloto de bus,
          departamento_id: null,
          departamento_nombre: null,
          bloquea: true,
          desde: '2030-01-10',
          hasta: null,
        }
    paper:
      value:
        {
          papel_id: 7,
          papel_tipo: 101,
          papel_tipo_nombre: Tarjeta de salud,
          papel_numero: TS-20417,
          papel_fecha_vencimiento: '2030-07-10',
          vigente_desde: '2030-01-10',
          archivos: [{ foto_id: 3, formato: pdf }],
          papel_confirmado: false,
          reservado: false,
          por_revisar: false,
          revision_id: null,
          vencimiento_aceptado: '2030-07-10',
          estado_aceptado: vigente,
          version: 1,
        }
    hold:
      value:
        {
          id: 1,
          motivo: Accidente en investigación,
          desde: '2030-01-10',
          hasta: null,
          activa: true,
          registrada:
            {
              fecha: '2030-01-10T15:20:00.000Z',
              actor_tipo: administrador,
              actor_id: 1,
              actor_nombre_completo: Luis Caal,
              clave_api: null,
            },
          levantada: null,
        }
    waiver:
      value:
        {
          id: 2,
          papel_tipo: 101,
          papel_tipo_nombre: Tarjeta de salud,
          motivo: El centro de salud está cerrado,
          desde: '2030-01-10',
          hasta: '2030-02-10',
          activa: true,
          registrada:
            {
              fecha: '2030-01-10T15:20:00.000Z',
              actor_tipo: administrador,
              actor_id: 1,
              actor_nombre_completo: Luis Caal,
              clave_api: null,
            },
          levantada: null,
        }
    paperTypeList:
      value:
        {
          tipos_papel:
            [
              {
                id: 101,
                nombre: Tarjeta de salud,
                vigencia_meses: 6,
                vence: true,
                dias_aviso: 30,
                avisar_persona: true,
                reservado: false,
                retirado: false,
              },
            ],
        }
    jobList:
      value: { puestos: [{ id: 1, nombre: Piloto de bus }] }
    requirementList:
      value:
        {
          requisitos:
            [
              {
                id: 1,
                papel_tipo: 101,
                licencia_tipos: [],
                nombre: Tarjeta de salud,
                puesto_id: 1,
                puesto_nombre: Piloto de bus,
                departamento_id: null,
                departamento_nombre: null,
                bloquea: true,
                desde: '2030-01-10',
                hasta: null,
              },
            ],
        }
    paperList:
      value:
        {
          papeles:
            [
              {
                papel_id: 7,
                papel_tipo: 101,
                papel_tipo_nombre: Tarjeta de salud,
                papel_numero: TS-20417,
                papel_fecha_vencimiento: '2030-07-10',
                vigente_desde: '2030-01-10',
                archivos: [{ foto_id: 3, formato: pdf }],
                papel_confirmado: false,
                reservado: false,
                por_revisar: false,
                revision_id: null,
                vencimiento_aceptado: '2030-07-10',
                estado_aceptado: vigente,
                version: 1,
              },
            ],
        }
    holdList:
      value:
        {
          suspensiones:
            [
              {
                id: 1,
                motivo: Accidente en investigación,
                desde: '2030-01-10',
                hasta: null,
                activa: true,
                registrada:
                  {
                    fecha: '2030-01-10T15:20:00.000Z',
                    actor_tipo: administrador,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
                levantada: null,
              },
            ],
        }
    waiverList:
      value:
        {
          dispensas:
            [
              {
                id: 2,
                papel_tipo: 101,
                papel_tipo_nombre: Tarjeta de salud,
                motivo: El centro de salud está cerrado,
                desde: '2030-01-10',
                hasta: '2030-02-10',
                activa: true,
                registrada:
                  {
                    fecha: '2030-01-10T15:20:00.000Z',
                    actor_tipo: administrador,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
                levantada: null,
              },
            ],
        }
    requirementPreview:
      value: { fecha: '2030-01-10', personas: 48, sin_cumplir: 12, impedidas: 9 }
    paperHistoryPage:
      value:
        {
          entradas:
            [
              {
                id: 12,
                papel_id: 7,
                cambio: agregada,
                papel_tipo: 101,
                papel_tipo_nombre: Tarjeta de salud,
                papel_numero: TS-20417,
                papel_fecha_vencimiento: '2030-07-10',
                archivos: [],
                registrada:
                  {
                    fecha: '2030-01-10T15:20:00.000Z',
                    actor_tipo: administrador,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
                estado: aceptada,
                aceptada:
                  {
                    fecha: '2030-01-10T15:20:00.000Z',
                    actor_tipo: administrador,
                    actor_id: 1,
                    actor_nombre_completo: Luis Caal,
                    clave_api: null,
                  },
                motivo: null,
                detalle: null,
                vigente_desde: '2030-01-10',
                revision_id: null,
                deshace: null,
                deshecha: null,
                se_puede_deshacer: true,
              },
            ],
          siguiente: null,
        }
    reviewPage:
      value:
        {
          revisiones:
            [
              {
                revision_id: 7,
                tipo: renovacion,
                creada_en: '2030-01-08T14:00:00.000Z',
                usuario_id: 2,
                usuario_nombre: Ana,
                usuario_apellido: Xol,
                usuario_celular: '+502 5555 0142',
                codigo_empleado: '00417',
                departamento_id: 5,
                departamento_nombre: Escuintla,
                licencia_id: 1,
                aceptado:
                  {
                    licencia_tipo: 3,
                    licencia_tipo_nombre: C,
                    licencia_numero: '3012457890101',
                    licencia_fecha_vencimiento: '2030-01-15',
                  },
                declarado:
                  {
                    licencia_tipo: 3,
                    licencia_tipo_nombre: C,
                    licencia_numero: '3012457890101',
                    licencia_fecha_vencimiento: '2034-01-15',
                  },
                retirado: null,
                foto_id: 1,
                duplicado_de: null,
                licencia_vencida: false,
                vencimiento_anterior: null,
                observaciones: [],
              },
            ],
          siguiente: null,
        }
    userDetail:
      value:
        {
          usuario_id: 2,
          usuario_nombre: Ana,
          usuario_apellido: Xol,
          usuario_correo: axol@example.com,
          usuario_celular: '+502 5555 0142',
          departamento_id: 5,
          usuario_login: axol,
          profile: null,
          usuario_rol_id: 2,
          correo_verificado: true,
          deshabilitado: false,
          creado_en: '2029-06-01T15:20:00.000Z',
          departamentos_supervisados: [],
          version: 3,
          codigo_empleado: '00417',
          aceptado: true,
          usuario_fecha_nacimiento: '2000-01-15',
          usuario_dpi: '3012457890101',
          usuario_tipo_documento: 1,
          usuario_nit: null,
          tiene_password: true,
          identidad_aceptada: null,
          segundo_factor: false,
          invitado_en: null,
          correo_rechazado: null,
          acepta_whatsapp: false,
          consentimiento_whatsapp: null,
          licencias: [],
        }
    mailPage:
      value:
        {
          correos:
            [
              {
                id: 9,
                tipo: reminder,
                estado: enviado,
                programado_para: '2030-01-08T14:00:00.000Z',
                enviado_en: '2030-01-08T14:00:01.204Z',
                motivo: null,
                licencia_id: 1,
                etapa: 7,
              },
            ],
          siguiente: null,
        }
    licenseReportPage:
      value:
        {
          licencias:
            [
              {
                licencia_id: 1,
                licencia_tipo: 3,
                licencia_tipo_nombre: C,
                licencia_numero: '3012457890101',
                licencia_primer_anio: 2019,
                licencia_fecha_vencimiento: '2030-01-15',
                estado: por_vencer,
                dias_restantes: 5,
                licencia_confirmada: false,
                renovada_en: null,
                por_revisar: false,
                vencimiento_aceptado: '2030-01-15',
                estado_aceptado: por_vencer,
                foto_id: null,
                version: 1,
                proximo_recordatorio: '2030-01-14T14:00:00.000Z',
                usuario_id: 2,
                usuario_nombre: Ana,
                usuario_apellido: Xol,
                usuario_correo: axol@example.com,
                usuario_celular: '+502 5555 0142',
                departamento_id: 5,
                departamento_nombre: Escuintla,
                usuario_login: axol,
                deshabilitado: false,
                codigo_empleado: null,
                ultimo_recordatorio: null,
                recordatorio_fallido: false,
                recordatorio_motivo: null,
                tipo_aceptado_nombre: C,
                numero_aceptado: '3012457890101',
                retirada: false,
              },
            ],
          siguiente: null,
        }
    department:
      value: { id: 23, nombre: Bodega Zona 12 }
    departmentList:
      value: { departamentos: [{ id: 5, nombre: Escuintla, personas: 43, supervisores: [Carmen Sical] }] }
    licenseType:
      value: { id: 6, nombre: Montacargas, descripcion: Permiso interno }
    call:
      value:
        {
          llamada_id: 7,
          fecha: '2030-01-10T15:20:00.000Z',
          resultado: promete,
          nota: Tiene cita el lunes,
          volver_el: '2030-01-15',
          autor_id: 3,
          autor_nombre_completo: Carmen Sical,
          clave_api: null,
        }
    callPage:
      value:
        {
          llamadas:
            [
              {
                llamada_id: 7,
                fecha: '2030-01-10T15:20:00.000Z',
                resultado: promete,
                nota: Tiene cita el lunes,
                volver_el: '2030-01-15',
                autor_id: 3,
                autor_nombre_completo: Carmen Sical,
                clave_api: null,
              },
            ],
          siguiente: null,
        }
    workCounts:
      value:
        {
          hoy: '2030-01-10',
          al_dia: true,
          listas: [{ lista: no_pueden_conducir, titulo: No pueden conducir, total: 2 }],
          impedidos_por_llamar: 1,
          impedidos_por_revisar: 1,
          sin_licencia: 4,
        }
    workPage:
      value:
        {
          al_dia: true,
          personas:
            [
              {
                usuario_id: 2,
                usuario_nombre: Ana,
                usuario_apellido: Xol,
                usuario_celular: '+502 5555 0142',
                codigo_empleado: '00417',
                departamento_nombre: Escuintla,
                a_su_cargo: true,
                puede_conducir: false,
                impedimentos:
                  [
                    {
                      causa: falta,
                      texto: 'Tarjeta de salud: falta',
                      papel_tipo: 101,
                      papel_tipo_nombre: Tarjeta de salud,
                      licencia_tipos: [],
                      fecha: null,
                      desde: '2030-01-04',
                      por_revisar: false,
                      exigido: true,
                    },
                  ],
                advertencias: [],
                por_revisar: [],
                pedidos:
                  [
                    {
                      texto: "Necesitamos tener al día:\n- Tarjeta de salud: falta",
                      antes_del_enlace: 'Envíe aquí lo que tenga:',
                      licencia_id: null,
                    },
                  ],
                papeles_sin_aviso: [],
                sin_pendientes: false,
                canales: [correo],
                sin_canal: false,
                correo_rechazado: false,
                sin_whatsapp: false,
                celular_equivocado: null,
                aviso_en_archivo: false,
                ultimo_aviso: null,
                mensaje: null,
                ultima_llamada: null,
              },
            ],
          siguiente: null,
        }
    workPerson:
      value:
        {
          usuario_id: 2,
          usuario_nombre: Ana,
          usuario_apellido: Xol,
          usuario_celular: '+502 5555 0142',
          codigo_empleado: '00417',
          departamento_nombre: Escuintla,
          a_su_cargo: true,
          puede_conducir: true,
          impedimentos: [],
          advertencias: [],
          por_revisar: [],
          pedidos: [],
          papeles_sin_aviso: [],
          sin_pendientes: true,
          canales: [correo],
          sin_canal: false,
          correo_rechazado: false,
          sin_whatsapp: false,
          celular_equivocado: null,
          aviso_en_archivo: false,
          ultimo_aviso: null,
          mensaje: null,
          ultima_llamada: null,
        }
    todayCounts:
      value:
        {
          hoy: '2030-01-10',
          listas: [{ lista: vencidas, total: 2, vencidas: 2 }, { lista: por_revisar, total: 3, vencidas: 1 }],
          sin_licencia: 4,
        }
    todayPage:
      value:
        {
          personas:
            [
              {
                usuario_id: 2,
                usuario_nombre: Ana,
                usuario_apellido: Xol,
                usuario_celular: '+502 5555 0142',
                codigo_empleado: '00417',
                departamento_nombre: Escuintla,
                a_su_cargo: true,
                licencias:
                  [
                    {
                      licencia_id: 1,
                      licencia_tipo_nombre: C,
                      licencia_fecha_vencimiento: '2030-01-04',
                      estado: vencida,
                      dias_restantes: -6,
                    },
                  ],
                revisiones: [],
                sin_canal: false,
                correo_rechazado: false,
                sin_whatsapp: false,
                ultimo_aviso: { canal: correo, estado: enviado, fecha: '2030-01-04T14:00:02.000Z' },
                mensaje: null,
                ultima_llamada:
                  {
                    llamada_id: 7,
                    fecha: '2030-01-10T15:20:00.000Z',
                    resultado: promete,
                    nota: Tiene cita el lunes,
                    volver_el: '2030-01-15',
                    autor_id: 3,
                    autor_nombre_completo: Carmen Sical,
                    clave_api: null,
                  },
              },
            ],
          siguiente: null,
        }
    licenseSummary:
      value:
        {
          hoy: '2030-01-10',
          estados: { vencida: 1, por_vencer: 2, vigente: 40, sin_fecha: 0 },
          sin_confirmar: 6,
          renovadas_sin_confirmar: 1,
          sin_aceptar: 0,
          departamentos:
            [
              {
                departamento_id: 5,
                departamento_nombre: Escuintla,
                vencida: 1,
                por_vencer: 2,
                vigente: 40,
                sin_fecha: 0,
              },
            ],
          meses: [{ mes: 2030-01, total: 2 }],
          total_inalcanzables: 1,
          inalcanzables:
            [
              {
                usuario_id: 2,
                usuario_nombre: Ana,
                usuario_apellido: Xol,
                usuario_correo: axol@example.com,
                usuario_celular: '+502 5555 0142',
                departamento_id: 5,
                motivo: 550 5.1.1 No such mailbox,
              },
            ],
        }
    userPage:
      value:
        usuarios:
          - {
              usuario_id: 2,
              usuario_login: axol,
              usuario_correo: axol@example.com,
              usuario_nombre: Ana,
              usuario_apellido: Xol,
              departamento_id: 5,
              usuario_celular: null,
              profile: null,
              usuario_rol_id: 1,
              correo_verificado: true,
              deshabilitado: false,
              creado_en: '2029-06-01T15:20:00.000Z',
              departamentos_supervisados: [],
              version: 3,
              codigo_empleado: '00417',
              aceptado: true,
            }
        siguiente: '2'
    expiringPage:
      value:
        licencias:
          - usuario_id: 2
            usuario_login: axol
            usuario_nombre: Ana
            usuario_apellido: Xol
            usuario_correo: axol@example.com
            usuario_celular: '+502 5555 0142'
            departamento_id: 5
            deshabilitado: false
            licencia_tipo: 3
            licencia_tipo_nombre: C
            licencia_numero: '3012457890101'
            licencia_fecha_vencimiento: '2030-01-15'
            codigo_empleado: null
            dias_restantes: 5
            vencimiento_aceptado: '2030-01-15'
            estado_aceptado: por_vencer
            ultimo_recordatorio:
              {
                licencia_fecha_vencimiento: '2030-01-15',
                etapa: 7,
                estado: enviado,
                programado_para: '2030-01-08T14:00:00.000Z',
                enviado_en: '2030-01-08T14:00:01.204Z',
              }
        siguiente: null
    newImport:
      summary: Shortened lists
      value:
        importacion_id: 1
        nombre: pilotos.csv
        estado: revisando
        creado_en: '2029-06-01T15:20:00.000Z'
        caduca_en: '2029-06-02T15:20:00.000Z'
        invitar: true
        actualizar: false
        orden_fechas: automatico
        hojas: []
        hoja: null
        columnas: []
        campos: [{ campo: usuarioNombre, nombre: Nombres }]
        avisos: []
        problema: null
        filas: null
        filas_procesadas: 0
        importadas: 0
        actualizadas: 0
        omitidas: 0
        rechazadas: 0
        invitaciones: 0
        recordatorios: 0
        pasada: 0b0e3c52-7d0c-4f6e-9a55-2f1f6c1d8e41
        habilitar_regresos: false
        lista_prevalece: false
        deshabilitar_ausentes: false
        departamento_id: null
        equivalencias: []
        desconocidos: []
        en_espera: 0
        observadas: 0
        personas:
          { nuevas: 0, con_cambios: 0, sin_cambios: 0, bajas: 0, regresos: 0, ausentes: 0, sin_aceptar: 0 }
    reviewedImport:
      summary: Shortened lists
      value:
        importacion_id: 1
        nombre: pilotos.csv
        estado: revisada
        creado_en: '2029-06-01T15:20:00.000Z'
        caduca_en: '2029-06-02T15:20:00.000Z'
        invitar: true
        actualizar: false
        orden_fechas: automatico
        hojas: []
        hoja: null
        columnas: [{ indice: 0, encabezado: Nombres, ejemplo: Rosa, campo: usuarioNombre, candidatos: [] }]
        campos: [{ campo: usuarioNombre, nombre: Nombres }]
        avisos: [Cada persona entrará con su correo electrónico]
        problema: null
        filas: 2
        filas_procesadas: 2
        importadas: 1
        actualizadas: 0
        omitidas: 0
        rechazadas: 1
        invitaciones: 1
        recordatorios: 0
        pasada: 0b0e3c52-7d0c-4f6e-9a55-2f1f6c1d8e41
        habilitar_regresos: false
        lista_prevalece: false
        deshabilitar_ausentes: false
        departamento_id: null
        equivalencias: []
        desconocidos: []
        en_espera: 0
        observadas: 0
        personas:
          { nuevas: 1, con_cambios: 0, sin_cambios: 0, bajas: 0, regresos: 0, ausentes: 0, sin_aceptar: 0 }
    importPage:
      summary: No recent import
      value: { importaciones: [], siguiente: null }
    importRowPage:
      value:
        filas:
          - {
              fila: 2,
              resultado: importada,
              nombre: Rosa Tzul,
              correo: rtzul@example.com,
              causas: [],
              mensajes: 1,
              situacion: nueva,
              usuario_id: null,
              lectura:
                {
                  nombres: Rosa,
                  apellidos: Tzul,
                  codigo_empleado: null,
                  departamento: Izabal,
                  licencia_tipo: null,
                  licencia_fecha_vencimiento: null,
                },
            }
          - {
              fila: 3,
              resultado: rechazada,
              nombre: Mario Ical,
              correo: mical@example.com,
              causas: ['Departamento: no es una de las opciones'],
              mensajes: 0,
              situacion: null,
              usuario_id: null,
              lectura:
                {
                  nombres: Mario,
                  apellidos: Ical,
                  codigo_empleado: null,
                  departamento: null,
                  licencia_tipo: null,
                  licencia_fecha_vencimiento: null,
                },
            }
        siguiente: null
    auditPage:
      value:
        eventos:
          - {
              id: 32,
              fecha: '2029-06-02T16:00:00.000Z',
              evento: rol_asignado,
              usuario_id: 2,
              usuario_nombre_completo: Ana Xol,
              actor_id: 1,
              actor_nombre_completo: Luis Caal,
              clave_api: null,
              ip: 192.0.2.7,
              detalle: 1 -> 2,
              actor_tipo: administrador,
              antes: { usuario_rol_id: 1 },
              despues: { usuario_rol_id: 2 },
            }
        siguiente: null
