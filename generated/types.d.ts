// Generated from openapi/register.yaml by `npm run generate`. Do not edit.
export interface paths {
    "/api/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account
         * @description Stores the user and, optionally, a driving license, and queues a verification mail. No token is
         *     needed. One is read only to let an administrator assign a restricted role.
         */
        post: operations["registerUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/catalogs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the catalogs
         * @description The ids that a registration may use, for a form's drop-downs.
         */
        get: operations["getCatalogs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in
         * @description Trades a login and its password for a token. Each attempt is recorded.
         */
        post: operations["logIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End this token
         * @description The account's other tokens keep working.
         */
        post: operations["logOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the account
         * @description The current data of the token's owner.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        /**
         * Erase the account
         * @description Erases the person, their license and their mail, sent or pending. It cannot be undone.
         */
        delete: operations["deleteMe"];
        options?: never;
        head?: never;
        /**
         * Change the profile
         * @description A field that is left out keeps its value. `null` or blank text empties a field that an account can
         *     do without. The login, the address and the role cannot be changed here.
         */
        patch: operations["updateMe"];
        trace?: never;
    };
    "/api/me/email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the address
         * @description Mails a link to the new address. The old one stays in use until that link is confirmed.
         */
        post: operations["changeEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/email/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm an address
         * @description Spends the token from a verification mail, which lasts 48 hours.
         */
        post: operations["verifyEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/email/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the verification mail again
         * @description It goes to the address that awaits verification. If none does, nothing is sent.
         */
        post: operations["resendVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the password
         * @description Ends every earlier token and reset link, and any pending change of address.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/password/forgot": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a reset link
         * @description The answer is the same whether or not an account has this address.
         */
        post: operations["forgotPassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/password/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password from a reset link
         * @description Spends the token from a reset mail, which lasts one hour, and ends every earlier token. A refused
         *     password leaves the link usable.
         */
        post: operations["resetPassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/license": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Add, renew or correct the license
         * @description Replaces the whole license. A new expiry date stops the old reminders and gets its own.
         */
        put: operations["setLicense"];
        post?: never;
        /**
         * Remove the license
         * @description Its reminders stop. Removing a license that is not there is no error.
         */
        delete: operations["deleteLicense"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/reminders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the license's reminders
         * @description Past reminders come first, oldest first, and then the planned ones.
         */
        get: operations["listReminders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search the users
         * @description Ordered by id.
         */
        get: operations["listUsers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a user's role, or disable them
         * @description Disabling ends the user's tokens and pauses their mail. The change is recorded.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/api/licenses/expiring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the licenses that expire soon
         * @description Soonest first, with each driver's last reminder. JSON comes in pages. CSV, chosen with `format=csv`
         *     or `Accept: text/csv`, holds every row and is made for Excel: it starts with a byte-order mark, text
         *     that looks like a number or a date ends in a tab, and text that looks like a formula starts with `'`.
         */
        get: operations["listExpiringLicenses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the record of sign-ins and changes
         * @description Newest first.
         */
        get: operations["listAuditEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Is the process running?
         * @description Touches no database.
         */
        get: operations["getLiveness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Can it register a user?
         * @description Only Postgres decides. MongoDB and SMTP are reported, since mail waits for them to return.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description Unique, whatever its letter case. */
        Login: string;
        /**
         * Format: email
         * @description Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.
         */
        Email: string;
        /**
         * Format: password
         * @description Every character counts, spaces too. The operator may ask for a longer minimum.
         */
        NewPassword: string;
        /**
         * Format: password
         * @description The account's password as it is now.
         */
        CurrentPassword: string;
        /** @description In any script, with any punctuation. */
        PersonName: string;
        /** @description Kept as typed, with no check digit or country rule. */
        FreeText: string | null;
        /**
         * Format: calendar-day
         * @description An ISO 8601 date or date-time; a real day, and not in the future.
         */
        BirthDate: string | null;
        /**
         * Format: calendar-day
         * @description An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.
         */
        ExpiryDate: string | null;
        /**
         * Format: int32
         * @description An id from the catalog `departamentos`.
         */
        DepartmentId: number;
        /**
         * Format: int32
         * @description An id from the catalog `tipos_documento`.
         */
        DocumentTypeId: number | null;
        /**
         * Format: int32
         * @description An id from the catalog `roles`. A new user without one gets 0.
         */
        RoleId: number | null;
        /**
         * Profile
         * @description Any JSON object that the client wants to keep, up to 4,096 bytes and 5 levels deep. Replaced whole.
         */
        Profile: {
            [key: string]: unknown;
        } | null;
        /** @description The value after `token=` in the link's fragment. */
        LinkToken: string;
        /** @enum {string} */
        ReportFormat: "json" | "csv";
        /** @enum {string} */
        CsvSeparator: "comma" | "semicolon";
        RegisterRequest: {
            usuarioLogin: components["schemas"]["Login"];
            usuarioCorreo: components["schemas"]["Email"];
            usuarioPassword: components["schemas"]["NewPassword"];
            usuarioNombre: components["schemas"]["PersonName"];
            usuarioApellido: components["schemas"]["PersonName"];
            departamentoId: components["schemas"]["DepartmentId"];
            usuarioFechaNacimiento?: components["schemas"]["BirthDate"];
            usuarioCelular?: components["schemas"]["FreeText"];
            usuarioDpi?: components["schemas"]["FreeText"];
            usuarioTipoDocumento?: components["schemas"]["DocumentTypeId"];
            usuarioNit?: components["schemas"]["FreeText"];
            usuarioRolId?: components["schemas"]["RoleId"];
            /** @description When true, the four license fields follow `LicenseRequest`. Otherwise they are dropped. */
            poseeLicencia?: boolean | null;
            /**
             * Format: int32
             * @description Required with a license. An id from the catalog `tipos_licencia`.
             */
            licenciaTipo?: number | null;
            /** @description Required with a license. */
            licenciaNumero?: string | null;
            /**
             * Format: int32
             * @description The year of the first license.
             */
            licenciaPrimerAnio?: number | null;
            /** @description The expiry, as an ISO 8601 date or date-time. */
            licenciaFechaVencimiento?: string | null;
        };
        LicenseRequest: {
            /**
             * Format: int32
             * @description An id from the catalog `tipos_licencia`.
             */
            licenciaTipo: number;
            /** @description Reminders show only its last four characters. */
            licenciaNumero: string;
            /**
             * Format: int32
             * @description The year of the first license.
             */
            licenciaPrimerAnio?: number | null;
            licenciaFechaVencimiento?: components["schemas"]["ExpiryDate"];
        };
        LoginRequest: {
            usuario_login: components["schemas"]["Login"];
            usuario_password: components["schemas"]["CurrentPassword"];
        };
        UpdateAccountRequest: {
            usuarioNombre?: components["schemas"]["PersonName"];
            usuarioApellido?: components["schemas"]["PersonName"];
            departamentoId?: components["schemas"]["DepartmentId"];
            usuarioFechaNacimiento?: components["schemas"]["BirthDate"];
            usuarioCelular?: components["schemas"]["FreeText"];
            usuarioDpi?: components["schemas"]["FreeText"];
            usuarioTipoDocumento?: components["schemas"]["DocumentTypeId"];
            usuarioNit?: components["schemas"]["FreeText"];
            profile?: components["schemas"]["Profile"];
        };
        DeleteAccountRequest: {
            usuarioPassword: components["schemas"]["CurrentPassword"];
        };
        ChangeEmailRequest: {
            usuarioCorreo: components["schemas"]["Email"];
            usuarioPassword: components["schemas"]["CurrentPassword"];
        };
        VerifyEmailRequest: {
            token: components["schemas"]["LinkToken"];
        };
        ChangePasswordRequest: {
            usuarioPasswordActual: components["schemas"]["CurrentPassword"];
            usuarioPassword: components["schemas"]["NewPassword"];
        };
        ForgotPasswordRequest: {
            usuarioCorreo: components["schemas"]["Email"];
        };
        ResetPasswordRequest: {
            token: components["schemas"]["LinkToken"];
            usuarioPassword: components["schemas"]["NewPassword"];
        };
        /** @description A field that is left out keeps its value. */
        UpdateUserRequest: {
            usuarioRolId?: components["schemas"]["RoleId"];
            deshabilitado?: boolean | null;
        };
        ErrorResponse: {
            /** @description What went wrong, in Spanish. */
            error: string;
        };
        ValidationErrorResponse: {
            /** @description What went wrong, in Spanish. */
            error: string;
            /** @description Present when `error` is `Datos inválidos`. */
            details?: components["schemas"]["FieldProblem"][];
        };
        FieldProblem: {
            /** @description The field or parameter, or `body` for the body as a whole. */
            field: string;
            /** @description The rule that it breaks, in English. */
            message: string;
        };
        User: {
            /** Format: int32 */
            usuario_id: number;
            usuario_login: string;
            usuario_correo: string;
            usuario_nombre: string;
            usuario_apellido: string;
            /** Format: int32 */
            departamento_id: number;
            usuario_celular: string | null;
            profile: components["schemas"]["Profile"];
        };
        Session: {
            /** @description A JWT whose claims include the keys of `user`, except `profile`. */
            token: string;
            user: components["schemas"]["User"];
        };
        LoginUser: components["schemas"]["User"] & {
            /**
             * Format: int64
             * @description The id of this sign-in in the audit record.
             */
            access_id: number;
        };
        LoginSession: {
            /** @description A JWT whose claims include the keys of `user`, except `profile`. */
            token: string;
            user: components["schemas"]["LoginUser"];
        };
        Account: components["schemas"]["User"] & {
            /** Format: date */
            usuario_fecha_nacimiento: string | null;
            usuario_dpi: string | null;
            /** Format: int32 */
            usuario_tipo_documento: number | null;
            usuario_nit: string | null;
            /** Format: int32 */
            usuario_rol_id: number;
            licencia: components["schemas"]["License"] | null;
            correo_verificado: boolean;
            /** @description A new address that awaits verification. */
            correo_pendiente: string | null;
        };
        License: {
            /** Format: int32 */
            licencia_tipo: number;
            licencia_numero: string;
            /** Format: int32 */
            licencia_primer_anio: number | null;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
        };
        /**
         * @description Planned, waiting for the mail server, sent, or given up on.
         * @enum {string}
         */
        ReminderState: "planificado" | "en_cola" | "enviado" | "fallido";
        Reminder: {
            /**
             * Format: date
             * @description The expiry that it warns of.
             */
            licencia_fecha_vencimiento: string;
            /**
             * Format: int32
             * @description Its place in the schedule, in days before expiry; -1 is the notice of an expired license.
             */
            etapa: number;
            estado: components["schemas"]["ReminderState"];
            /** Format: date-time */
            programado_para: string;
            /** Format: date-time */
            enviado_en: string | null;
        };
        ReminderList: {
            recordatorios: components["schemas"]["Reminder"][];
        };
        CatalogEntry: {
            /** Format: int32 */
            id: number;
            nombre: string;
        };
        LicenseType: {
            /** Format: int32 */
            id: number;
            nombre: string;
            descripcion?: string | null;
        };
        Role: components["schemas"]["CatalogEntry"] & {
            /** @description Only an administrator may assign it. */
            restringido: boolean;
        };
        /** @description Also the file format of `registro catalogs export` and `import`. */
        Catalogs: {
            departamentos: components["schemas"]["CatalogEntry"][];
            tipos_licencia: components["schemas"]["LicenseType"][];
            tipos_documento: components["schemas"]["CatalogEntry"][];
            roles: components["schemas"]["Role"][];
        };
        /** @description Send it as `cursor` for the next page. Null on the last page. */
        NextCursor: string | null;
        ManagedUser: components["schemas"]["User"] & {
            /** Format: int32 */
            usuario_rol_id: number;
            correo_verificado: boolean;
            deshabilitado: boolean;
            /** Format: date-time */
            creado_en: string;
        };
        UserPage: {
            usuarios: components["schemas"]["ManagedUser"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        ExpiringLicense: {
            /** Format: int32 */
            usuario_id: number;
            usuario_login: string;
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_correo: string;
            usuario_celular: string | null;
            /** Format: int32 */
            departamento_id: number;
            deshabilitado: boolean;
            /** Format: int32 */
            licencia_tipo: number;
            licencia_tipo_nombre: string;
            licencia_numero: string;
            /** Format: date */
            licencia_fecha_vencimiento: string;
            /**
             * Format: int32
             * @description Negative once it has expired.
             */
            dias_restantes: number;
            /** @description The latest reminder of this expiry date, whether it was sent, waits or failed. */
            ultimo_recordatorio: components["schemas"]["Reminder"] | null;
        };
        ExpiringLicensePage: {
            licencias: components["schemas"]["ExpiringLicense"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        AuditEvent: {
            /** Format: int64 */
            id: number;
            /** Format: date-time */
            fecha: string;
            /**
             * @description `login`, `login_fallido`, `rol_asignado`, `usuario_deshabilitado`, `usuario_habilitado`,
             *     `password_cambiado`, `password_restablecido`, `correo_cambiado`, `cuenta_eliminada` or
             *     `catalogos_importados`. More may be added.
             */
            evento: string;
            /**
             * Format: int32
             * @description Whom it concerns. Null for an unknown login.
             */
            usuario_id: number | null;
            /**
             * Format: int32
             * @description The administrator who did it, if one did.
             */
            actor_id: number | null;
            /** @description Null for a command, and once the account is erased. */
            ip: string | null;
            /** @description For `rol_asignado`, the old and the new role. */
            detalle: string | null;
        };
        AuditPage: {
            eventos: components["schemas"]["AuditEvent"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /** @enum {string} */
        HealthState: "up" | "down" | "unused";
        Liveness: {
            status: components["schemas"]["HealthState"];
        };
        Readiness: {
            status: components["schemas"]["HealthState"];
            postgres: components["schemas"]["HealthState"];
            mongodb: components["schemas"]["HealthState"];
            smtp: components["schemas"]["HealthState"];
        };
    };
    responses: {
        /** @description A field breaks a rule, or the body is no JSON object. */
        InvalidInput: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ValidationErrorResponse"];
            };
        };
        /**
         * @description Bad fields are reported first, all at once. When the rest is fine, a license type that is missing,
         *     not a positive integer or unknown is reported next, and then a missing or blank license number.
         */
        InvalidLicenseInput: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ValidationErrorResponse"];
            };
        };
        /** @description A field breaks a rule, or the link is unknown, spent or expired. */
        InvalidLinkInput: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ValidationErrorResponse"];
            };
        };
        /** @description The token is missing, forged, expired or ended. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The caller is not an administrator. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The password is not the account's current one. The token is still good. */
        WrongPassword: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The request took too long to arrive. */
        RequestTimeout: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Another account has this login or address. */
        AlreadyRegistered: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description This would leave no enabled administrator. */
        LastAdministrator: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The body is over the size limit. */
        BodyTooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The body is not declared as JSON, is compressed, or is in an unknown charset. */
        UnsupportedBody: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description A rate limit was reached. */
        TooManyRequests: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Something unexpected, such as a database that is down. */
        InternalError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Too much work is waiting already. */
        Overloaded: {
            headers: {
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
    };
    parameters: {
        /** @description The most rows in a page. */
        Limit: number;
        /** @description The previous page's `siguiente`. */
        IdCursor: string;
    };
    requestBodies: never;
    headers: {
        /** @description Seconds to wait before trying again. */
        RetryAfter: number;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    registerUser: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description A random value, such as a UUID. For 24 hours, a retry with the same key and body gets the 201
                 *     again, with a fresh token, as long as the password in it is still the account's password.
                 */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RegisterRequest"];
            };
        };
        responses: {
            /** @description The account exists, and the token works. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            /** @description A restricted role was asked for without an administrator's token. */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["AlreadyRegistered"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            /** @description The `Idempotency-Key` was used with another body, or the password has changed since. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            429: components["responses"]["TooManyRequests"];
            /** @description Something unexpected, such as a database that is down. */
            500: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            503: components["responses"]["Overloaded"];
        };
    };
    getCatalogs: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All four lists, each ordered by id. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Catalogs"];
                };
            };
            408: components["responses"]["RequestTimeout"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    logIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoginRequest"];
            };
        };
        responses: {
            /** @description Signed in. The token's claims hold `access_id` too. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LoginSession"];
                };
            };
            400: components["responses"]["InvalidInput"];
            /** @description The login is unknown, the password is wrong, or the account is disabled. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    logOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token no longer works. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account, with its license if it has one. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            401: components["responses"]["Unauthorized"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DeleteAccountRequest"];
            };
        };
        responses: {
            /** @description The account is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongPassword"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["LastAdministrator"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    updateMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateAccountRequest"];
            };
        };
        responses: {
            /** @description The account as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    changeEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeEmailRequest"];
            };
        };
        responses: {
            /** @description The verification mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongPassword"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["AlreadyRegistered"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    verifyEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VerifyEmailRequest"];
            };
        };
        responses: {
            /** @description The address is verified, and is the account's address. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["AlreadyRegistered"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    resendVerification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The mail is queued, if one is needed. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangePasswordRequest"];
            };
        };
        responses: {
            /** @description Changed. Use this token from now on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongPassword"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    forgotPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ForgotPasswordRequest"];
            };
        };
        responses: {
            /** @description If the address has an account, a mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    resetPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResetPasswordRequest"];
            };
        };
        responses: {
            /** @description The password is set. Sign in with it. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    setLicense: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseRequest"];
            };
        };
        responses: {
            /** @description The license as stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["License"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteLicense: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account has no license. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listReminders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reminders; an empty list when there is no license. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReminderList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description Words that must each occur in the login, address or names, whatever their case and accents. */
                q?: string;
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of users. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateUserRequest"];
            };
        };
        responses: {
            /** @description The user as they are now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ManagedUser"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            /** @description No user has this id. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["LastAdministrator"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listExpiringLicenses: {
        parameters: {
            query?: {
                /** @description How many days ahead to look. 0 is today alone. */
                days?: number;
                /** @description Also list the licenses that have expired already. */
                includeExpired?: boolean;
                /** @description Overrides the `Accept` header. */
                format?: components["schemas"]["ReportFormat"];
                /** @description For CSV. Use `semicolon` where Excel opens the file as a single column. */
                separator?: components["schemas"]["CsvSeparator"];
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The licenses. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExpiringLicensePage"];
                    "text/csv": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listAuditEvents: {
        parameters: {
            query?: {
                /** @description Only the events about this user. */
                usuarioId?: number;
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getLiveness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It runs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Liveness"];
                };
            };
            408: components["responses"]["RequestTimeout"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It can. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
                };
            };
            408: components["responses"]["RequestTimeout"];
            /** @description Postgres does not answer. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
                };
            };
        };
    };
}
export type ProtectedOperationId = "logOut" | "getMe" | "updateMe" | "deleteMe" | "changeEmail" | "resendVerification" | "changePassword" | "setLicense" | "deleteLicense" | "listReminders" | "listUsers" | "updateUser" | "listExpiringLicenses" | "listAuditEvents";
export interface DefaultedParameters {
    registerUser: never;
    getCatalogs: never;
    logIn: never;
    logOut: never;
    getMe: never;
    updateMe: never;
    deleteMe: never;
    changeEmail: never;
    verifyEmail: never;
    resendVerification: never;
    changePassword: never;
    forgotPassword: never;
    resetPassword: never;
    setLicense: never;
    deleteLicense: never;
    listReminders: never;
    listUsers: "limit";
    updateUser: never;
    listExpiringLicenses: "days" | "includeExpired" | "limit";
    listAuditEvents: "limit";
    getLiveness: never;
    getReadiness: never;
}
