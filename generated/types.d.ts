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
         *     needed. An administrator's allows a restricted role, and passes the operator's limits on who may join.
         *
         *     The examples use the ids of the default catalogs. If one gets 400, take `departamentoId` and the other ids
         *     from `GET /api/catalogs`.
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
    "/api/departments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the departments, with their people
         * @description How many people each has, and who supervises it. `/api/catalogs` has the names alone, for anyone.
         */
        get: operations["listDepartments"];
        put?: never;
        /**
         * Add a department
         * @description Its id is above every id that the catalog has had, so an old record never points to it.
         */
        post: operations["addDepartment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/departments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Rename a department
         * @description It keeps its id, and with it all that refers to it.
         */
        put: operations["replaceDepartment"];
        post?: never;
        /**
         * Remove a department
         * @description Not while a person or an open review refers to it, and never the last one. Its supervisors stop supervising it.
         */
        delete: operations["removeDepartment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/license-types": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a type of license
         * @description Its id is above every id that the catalog has had, so an old record never points to it.
         */
        post: operations["addLicenseType"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/license-types/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Rename a type of license
         * @description It keeps its id, and with it all that refers to it.
         */
        put: operations["replaceLicenseType"];
        post?: never;
        /**
         * Remove a type of license
         * @description Not while a license or an open review refers to it. A license's history keeps its name.
         */
        delete: operations["removeLicenseType"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what a form needs to know
         * @description The operator's choices that a client shows or follows.
         */
        get: operations["getSettings"];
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
         * @description Trades a login or an address, and its password, for a token. Each attempt is recorded.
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
    "/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the keys that check tokens
         * @description With `JWT_ALGORITHM=ES256`, a token's `kid` names one of these. Read them again when a `kid` is new.
         *     A rotated key is listed ten minutes before it signs, unless the earlier ones were revoked.
         *     With HS256 the list is empty.
         */
        get: operations["getPublicKeys"];
        put?: never;
        post?: never;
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
         * @description Erases the person, their licenses, photos and messages. It cannot be undone. The managers get a review
         *     with only the department and the day.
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
        /**
         * Call off a change of address
         * @description The link that was mailed to the new address stops working. With no change waiting, it does nothing.
         */
        delete: operations["cancelEmailChange"];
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
    "/api/me/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count the recovery codes that are left
         * @description Each works once. Without a second factor there are none.
         */
        get: operations["getTotp"];
        put?: never;
        /**
         * Begin to set up a second factor
         * @description Gives a secret for an authenticator app. It asks nothing of a sign-in until a code confirms it. For 15
         *     minutes, the same session gets the same secret.
         */
        post: operations["startTotp"];
        /**
         * Turn the second factor off
         * @description Takes the password and a code of either kind.
         */
        delete: operations["disableTotp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/totp/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn the second factor on
         * @description Takes the app's code, and ends the caller's other sessions.
         */
        post: operations["confirmTotp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/totp/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace the recovery codes
         * @description Takes the password and a code of either kind. The earlier codes stop working.
         */
        post: operations["renewRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See where the caller is signed in
         * @description The caller's own session, and then the newest, up to 100.
         */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        /**
         * End every other session
         * @description The caller's own token goes on working.
         */
        delete: operations["endOtherSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/sessions/{sessionId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one session
         * @description Its token stops working at once.
         */
        delete: operations["endSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download all that is held about the caller
         * @description Everything but secrets and their hashes. The answer is streamed, so a failure partway breaks the connection.
         */
        get: operations["exportMe"];
        put?: never;
        post?: never;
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
         * @description Spends the token from a reset mail, which lasts one hour, or from an invitation, which lasts two weeks.
         *     It ends every earlier token and verifies the address. A refused password leaves the link usable.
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
         * Add, renew or correct the first license
         * @description Replaces it whole. A new expiry date stops the old reminders and gets its own.
         */
        put: operations["setLicense"];
        post?: never;
        /**
         * Remove the first license
         * @description Its reminders stop. Removing a license that is not there is no error.
         */
        delete: operations["deleteLicense"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/licenses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the licenses
         * @description Each with its days left and its next reminder.
         */
        get: operations["listMyLicenses"];
        put?: never;
        /**
         * Add a license
         * @description A person holds one of each type.
         */
        post: operations["addMyLicense"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/licenses/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Renew or correct a license
         * @description Replaces it whole. Another type, number or date clears a manager's confirmation and opens a review. A new
         *     expiry date stops the old reminders and gets its own.
         */
        put: operations["replaceMyLicense"];
        post?: never;
        /**
         * Remove a license
         * @description Its reminders stop.
         */
        delete: operations["removeMyLicense"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/channels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether messages can reach the caller
         * @description So that a screen does not promise a message that will not leave.
         */
        get: operations["getMyChannels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/rejections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's changes that were rejected
         * @description Newest first. A rejected card stays until that license changes again. A rejected removal, move or change of
         *     name stays until the next such change, and for 30 days at most.
         */
        get: operations["listMyRejections"];
        put?: never;
        post?: never;
        delete?: never;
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
         * List a license's reminders
         * @description Past reminders come first, oldest first, and then the planned ones. Follow-ups are planned once no
         *     reminder before the expiry is left.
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
    "/api/licenses/renewal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Renew a license from a reminder's link
         * @description Sets the new expiry date, with a photo of the card if one is sent, and opens a review. The link lasts until
         *     it is used, the license's date changes, the address changes, or a week has passed since the last follow-up was due. A
         *     refused date or photo leaves it usable. A body has 4 MiB here, which is room for 3 MB of files.
         */
        post: operations["renewLicense"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/links/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what a link is for
         * @description For a page to say, on opening, whose link it is or that it is dead. It spends nothing.
         */
        post: operations["checkLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/photos/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file of a license or a paper
         * @description For its holder and their managers or, if its kind is reserved, administrators. It comes as an attachment, as it
         *     was sent.
         */
        get: operations["getPhoto"];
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
         * @description Ordered by id, or by surname with `orden`.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Add a person
         * @description Creates the account without a password. If it has an address, and `invitar` is not false, mails a link to
         *     choose one, good for two weeks.
         */
        post: operations["inviteUser"];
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
        /**
         * Read a person
         * @description Their details and licenses, and whether mail reaches them.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        /**
         * Erase a person
         * @description Erases them, their licenses and their mail. It cannot be undone.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Correct a person, or change what they may do
         * @description A supervisor may send `usuarioNombre`, `usuarioApellido`, `usuarioCelular`, `aceptaWhatsapp`,
         *     `aceptado` and `nota` alone. A key may correct or disable a supervisor, and never enable or erase one. A new address
         *     takes effect at once, unverified: links sent to the old one end, and each license's present reminder
         *     goes to the new one. Disabling ends the user's tokens and pauses their mail. Every change is recorded.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/api/users/{id}/invitation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the invitation again
         * @description For a person who has no password yet. Otherwise nothing is sent.
         */
        post: operations["resendInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite those who were added without an invitation
         * @description Enabled people with an address and no password, who were never invited. One call takes up to 500, so call
         *     again while `pendientes` is above 0.
         */
        post: operations["inviteWaitingUsers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/access-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take an account back
         * @description Clears the password, the second factor, the sessions and the links, and invites the person again at their
         *     present address. If that address is wrong, correct it first. A login that copies a former address follows.
         */
        post: operations["resetUserAccess"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/merge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See what merging two records would keep
         * @description Changes nothing, and refuses what the merge would refuse.
         */
        get: operations["previewMerge"];
        put?: never;
        /**
         * Make one person of two records
         * @description The record that the office listed stays, whichever id is in the path, and gains the other's login, address,
         *     password and second factor. History, calls, files and holds are joined, and claims stay claims. The other id
         *     is gone, which `user.deleted` tells with `unido_a`. It cannot be undone.
         *
         *     `If-Match` takes the `version` of the preview, which grows with a change to either person, or to their papers,
         *     holds or waivers. A repeated request changes nothing, and gets the same answer.
         */
        post: operations["mergeUsers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End all of a user's sessions
         * @description Every token of theirs stops working at once.
         */
        delete: operations["endUserSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/licenses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's licenses
         * @description Each with its days left and its next reminder.
         */
        get: operations["listUserLicenses"];
        put?: never;
        /**
         * Record a person's license
         * @description A person holds one of each type.
         */
        post: operations["addUserLicense"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/licenses/{licenseId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Correct, renew or confirm a person's license
         * @description Replaces it whole. To confirm it, send what the card says with `licenciaConfirmada`; that also accepts its
         *     review. No one confirms their own. While a claim is open, a correction, or values that repeat the claimed
         *     date, change the claim and leave it open. Any other date is the office's own word, and replaces the claim.
         */
        put: operations["replaceUserLicense"];
        post?: never;
        /**
         * Remove a person's license
         * @description Its reminders stop.
         */
        delete: operations["removeUserLicense"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/licenses/{licenseId}/photo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Take a wrong photo off a license
         * @description The photo of the open claim, if it came with one, and otherwise that of the accepted card. It is then no proof
         *     of any day, and stays in the history. A license with no photo is no error.
         */
        delete: operations["removeLicensePhoto"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/licenses/{licenseId}/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a renewal link to pass on
         * @description The link that a reminder has, for a message of your own. The person needs no address. It can only claim a new
         *     date for this license, and lasts until the date, the address or the phone changes, or a week after the last
         *     follow-up. The audit record names who made it.
         */
        post: operations["createRenewalLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/papers-link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a papers link to pass on
         * @description The link that the message about papers has, for a message of your own. The person needs no address. It can only
         *     make claims, and lasts 30 days, or until the address or the phone changes. The audit record names who made it.
         */
        post: operations["createPapersLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/links/papers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See the papers that a link is for
         * @description Each kind that the person needs, holds or has claimed. A link may be forwarded, so it shows no number and no file.
         */
        post: operations["checkPapersLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/papers/claims": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a paper from a link
         * @description It is a claim, of one of the kinds that the link shows, and opens a review. The link stays usable. A kind that
         *     expires needs a date, by which the paper is still valid and expires within ten years, and no earlier than the
         *     accepted one. The accepted date needs `archivos`.
         */
        post: operations["sendLinkedPaper"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's messages on every channel
         * @description Newest first, with what they wrote by WhatsApp. A reminder that was sent is listed for as long as the person
         *     is, what they wrote for a year, and the rest for a week.
         */
        get: operations["listUserMessages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the mail to a person
         * @description Newest first. Mail other than reminders is listed for a week.
         */
        get: operations["listUserMail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/calls": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the calls to a person
         * @description Newest first, whoever noted them.
         */
        get: operations["listCalls"];
        put?: never;
        /**
         * Note a call
         * @description The latest call takes its person off the lists of `/api/today` for the rest of the day, or until
         *     `volverEl`. With `numero_equivocado` it marks their phone as wrong, and they stay on the lists unless it has a
         *     `volverEl`. The person can read the note in their export.
         */
        post: operations["noteCall"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/license-history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List every change to a person's licenses
         * @description Newest first. An entry outlives its license and the audit record, and goes only with the person.
         */
        get: operations["listLicenseHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/license-history/{entryId}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back an entry of the office
         * @description The record is then as if a manager, a key or an import had not made that entry, on past days too. The history
         *     keeps the entry and its undoing. Undoing an acceptance or a rejection opens the review again, under a new id.
         *     A message that has left is not called back.
         */
        post: operations["undoLicenseEntry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/eligibility": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Ask whether a person may drive
         * @description Only what the office has accepted counts, so an open claim neither grants nor takes away. A renewal counts
         *     from its `vigenteDesde`, or else from the day it was claimed or entered, and never covers the lapse before it.
         *     A correction replaces the mistake, on past days too. He needs a valid license, whatever the requirements of his
         *     job and department on that day ask, and no hold.
         */
        get: operations["getEligibility"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the changes to a person
         * @description Their audit events without the sign-ins, newest first. A supervisor is not shown `ip`.
         */
        get: operations["listUserHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/employees/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find a person by employee code
         * @description Exactly that code, in any letter case. `007` and `7` are two codes.
         */
        get: operations["getEmployee"];
        /**
         * Create or update a person by employee code
         * @description Safe to repeat, and to send twice at once. In an update, a field that is left out keeps its value, `invitar`
         *     is ignored, and the license is the one of its type.
         *
         *     Like an imported list, it changes only what it has changed. A value that this key sent last time changes
         *     nothing, so the office's later correction stays. Neither does the date of an earlier card, or a date or
         *     a number that only the driver has claimed. `sin_aplicar` names what was left. It never settles a driver's open claim: its new
         *     values become the accepted ones that the claim is set against. Plainly another name under a known code is
         *     refused with 409, as another person's code; change a name with `PATCH /api/users/{id}`.
         */
        put: operations["putEmployee"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/paper-types": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the kinds of paper
         * @description Retired ones too. Someone who manages nobody gets only those that he can send.
         */
        get: operations["listPaperTypes"];
        put?: never;
        /**
         * Add a kind of paper
         * @description It asks nothing of anyone until a requirement names it. Its ids are apart from those of license types.
         */
        post: operations["addPaperType"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/paper-types/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Change a kind of paper
         * @description Replaces it, and brings back one that was retired. `reservado` and `avisarPersona` stay as they are if left out.
         *     Stored papers keep their dates. `vence` cannot change once someone has held one, since that would change past days.
         */
        put: operations["replacePaperType"];
        post?: never;
        /**
         * Retire a kind of paper
         * @description From today its requirements end, it warns nobody and it takes no new papers. Its papers and their history
         *     stay. A kind that was never used is deleted.
         */
        delete: operations["retirePaperType"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the jobs
         * @description A job says which papers a person needs. Unlike a role, nobody chooses their own.
         */
        get: operations["listJobs"];
        put?: never;
        /**
         * Add a job
         * @description Give it to people as their `puestoId`.
         */
        post: operations["addJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Rename a job
         * @description It keeps its id, and with it all that refers to it.
         */
        put: operations["replaceJob"];
        post?: never;
        /**
         * Remove a job
         * @description Not while a person has it or a requirement names it. Past days keep it.
         */
        delete: operations["removeJob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/requirements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the requirements
         * @description Those that count today, those that are still to begin, and those that have ended.
         */
        get: operations["listRequirements"];
        put?: never;
        /**
         * Require a paper or a license
         * @description Of everyone, or of those with a job, in a department, or both. It never counts for a past day. Sending one
         *     that already stands adds nothing, and answers with that one.
         */
        post: operations["addRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/requirement-previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Count whom a requirement would bar
         * @description On its first day, by what is on record now. It stores nothing.
         */
        post: operations["previewRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/requirements/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End a requirement
         * @description It no longer counts from today, and still does for past days. To change one, add the new one and end the old.
         */
        delete: operations["endRequirement"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/papers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's papers
         * @description Without licenses, and without the kinds of which the office alone is told.
         */
        get: operations["listMyPapers"];
        put?: never;
        /**
         * Send a paper
         * @description It is a claim, and opens a review. For a kind that the caller holds it is a renewal, whose date may not be
         *     earlier than the accepted one.
         */
        post: operations["addMyPaper"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/papers/{paperId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Renew or mend one of the caller's papers
         * @description It is a claim, and replaces an earlier one.
         */
        put: operations["replaceMyPaper"];
        post?: never;
        /**
         * Remove one of the caller's papers
         * @description It is a claim. What the office has accepted counts until a manager agrees.
         */
        delete: operations["removeMyPaper"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/eligibility": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Ask whether the caller may drive
         * @description For today. A kind of which the office alone is told is left out, and bars him under the cause `oficina`.
         */
        get: operations["getMyEligibility"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/papers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's papers
         * @description Without licenses. For what is needed and missing, ask for eligibility.
         */
        get: operations["listUserPapers"];
        put?: never;
        /**
         * Record a person's paper
         * @description A person holds one of each kind. For a kind that is held, a later date is a renewal, and an earlier one is
         *     refused: correct the paper instead.
         */
        post: operations["addUserPaper"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/papers/{paperId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Correct, renew or confirm a person's paper
         * @description As for a license. A later date is a new card, and an earlier one mends the latest. The kind cannot change.
         */
        put: operations["replaceUserPaper"];
        post?: never;
        /**
         * Remove a person's paper
         * @description It ends today, and still counts for past days.
         */
        delete: operations["removeUserPaper"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/papers/{paperId}/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Take wrong files off a paper
         * @description Those of the open claim, if it came with any, and otherwise those of the accepted card. They stay in the
         *     history.
         */
        delete: operations["removePaperFiles"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/paper-history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List every change to a person's papers
         * @description Newest first, without licenses. An entry outlives its paper, and goes only with the person.
         */
        get: operations["listPaperHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/paper-history/{entryId}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back an entry about a paper
         * @description As for a license: the record is then as if the office had not made it, on past days too.
         */
        post: operations["undoPaperEntry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/holds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's holds
         * @description Past ones too. A key is not told the reason.
         */
        get: operations["listHolds"];
        put?: never;
        /**
         * Bar someone from driving
         * @description He stays on the list and keeps his reminders. No key, event or message carries the reason. Sending one that
         *     already stands adds nothing, and answers with that one.
         */
        post: operations["addHold"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/holds/{holdId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Lift a hold
         * @description It no longer counts from today, and still does for past days. Nobody lifts a hold on herself.
         */
        delete: operations["liftHold"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/waivers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's waivers
         * @description Past ones too. A key is not told the reason, nor is a supervisor for a reserved kind.
         */
        get: operations["listWaivers"];
        put?: never;
        /**
         * Excuse one paper for a while
         * @description From today, lacking it only warns. A license cannot be excused, and nobody excuses her own paper.
         */
        post: operations["addWaiver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/waivers/{waiverId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End a waiver early
         * @description It no longer counts from today, and still does for past days.
         */
        delete: operations["liftWaiver"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/employees/{code}/eligibility": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Ask by employee code whether a person may drive
         * @description The answer of `/api/users/{id}/eligibility`, in one call.
         */
        get: operations["getEmployeeEligibility"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what a manager has yet to look at
         * @description Oldest first, without those of disabled people. While a driver's move to another department is open, the
         *     supervisors of both departments see all his reviews.
         */
        get: operations["listReviews"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/reviews/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a claim
         * @description Accepting a license confirms it. The body may say when the card began, and mend what was claimed; a review
         *     that has no card refuses those fields. A further change replaces the review, so an id that you read earlier
         *     gives 404, and no one accepts what they have not seen.
         */
        post: operations["acceptReview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/reviews/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a claim
         * @description Restores what was accepted, with its reminders, and tells the driver. A license that he added is removed, one
         *     that the office added with a far date stays undated, and a possible duplicate is disabled. An erased account
         *     cannot come back, so its review only closes.
         */
        post: operations["rejectReview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/licenses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the licenses
         * @description By expiry, with the undated last. JSON comes in pages. CSV and the workbook hold every row; the CSV is
         *     written like that of `/api/licenses/expiring`. With `aceptado=true` their type, number, date and state are the
         *     accepted ones, and the claim is in the last columns.
         */
        get: operations["listLicenses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/licenses/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count the licenses
         * @description By state, department and coming month, with the people whom mail does not reach. Disabled people are
         *     left out.
         */
        get: operations["summarizeLicenses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/work": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count the day's work, by each person's standing
         * @description Exactly how many people each list of `/api/work/{list}` has. Disabled people are left out.
         */
        get: operations["countWork"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/work/{list}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the day's work, by each person's standing
         * @description The lists of the app's Hoy and of the digest. A person has one row, with every cause, in the first list that fits:
         *
         *     | list | who | order |
         *     |---|---|---|
         *     | `no_pueden_conducir` | Something bars them, whatever their calls and reviews. | The oldest cause first, and those set aside last |
         *     | `por_revisar` | A review is open, whatever their calls. | Erased accounts, then by the accepted expiry |
         *     | `llamadas_hoy` | Today's call has set them aside, or its matter is settled. | Those with something left first |
         *     | `en_espera` | A call has set them aside until its `volverEl`. | By that day |
         *     | `incompletos` | Something that does not bar them has expired or is missing. | The oldest cause first |
         *     | `por_vencer` | A license or another paper is due. | By expiry |
         *     | `otros` | Their phone is wrong, they wrote, their `volverEl` has come, or messages fail to reach them. | In that order |
         *
         *     A call sets its person aside for the day, or until its `volverEl`. That ends when they write, when a review
         *     opens, and on a later day on which something of theirs lapses. Those whose phone is wrong, and then those whom
         *     no channel reaches and no call has, go before the rest. Someone who holds no license, claims none and is
         *     required to hold none is in no list for that.
         */
        get: operations["listWork"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/work": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what is pending with one person
         * @description Their row of `/api/work/{list}`, even if they are in no list.
         */
        get: operations["getUserWork"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/today": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count the day's work
         * @description How many people each list of `/api/today/{list}` has. Disabled people are left out. These lists know of
         *     licenses alone; those of `/api/work` know of every paper and hold.
         */
        get: operations["countToday"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/today/{list}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the people to call today
         * @description A person has one row, with all that is wrong, in the first of these lists that fits:
         *
         *     | list | who | order |
         *     |---|---|---|
         *     | `en_espera` | The latest call has a `volverEl` that is still to come. | Expired first, then by that day |
         *     | `llamadas_hoy` | The latest call is today's, and has no `volverEl`. | Expired first |
         *     | `vencidas` | A license has expired. | Those not told first, then by expiry |
         *     | `por_revisar` | A review is open. | Erased accounts, those who moved away, then by the accepted expiry |
         *     | `por_vencer` | A license expires soon. | Those not told first, then by expiry |
         *     | `sin_fecha` | A license has no date. | By id |
         *     | `otros` | They wrote, their `volverEl` has come, or messages fail to reach them. | In that order |
         *
         *     Those whose phone is wrong come first in the last five, and are in `otros` for that alone. A call noted as
         *     `numero_equivocado` does not put them in `llamadas_hoy`. Someone is not told when no channel reaches them and no call has. A message from the person, or a new
         *     review, ends a wait.
         */
        get: operations["listToday"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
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
    "/api/standings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List who may drive on a day
         * @description One row a person, by surname, with the answer of `/api/users/{id}/eligibility`. A past day has those who were
         *     in the department and the job then, also if they have moved or left since. A day to come shows who will be
         *     barred if nothing is renewed. Whoever is not listed may not drive.
         *
         *     Follow `siguiente` until it is null: under a filter, a page may be short or empty and still have a next one.
         *     The workbook holds every row.
         */
        get: operations["listStandings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/standings/pack": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the proof of a day, for an auditor
         * @description A zip for the people that `/api/standings` lists under the same filters: its workbook, their statements ready
         *     to print, the accepted files of that day, and the SHA-256 sum of each. Making one is recorded. No key gets it,
         *     as no key gets a file.
         */
        get: operations["downloadPack"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a person's statement for a day
         * @description The page for an insurer or an auditor, in Spanish, as the app and the pack print it. Its words may change, so
         *     a program reads `/api/users/{id}/eligibility`. A supervisor also gets that of someone who was hers on the day.
         */
        get: operations["getStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/reports/monthly": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a month's figures
         * @description Says whether things are getting better, in total and in each department. A supervisor gets her departments alone.
         *
         *     A person **counts** on a day if he was on record and `/api/standings` has him as neither `de_baja` nor
         *     `no_es_piloto`. All that concerns him goes to the department that he had on that day. Days are judged by the
         *     record as it stands now, so a card that is entered late, with its true first day, changes a past month. What is
         *     unknown is null, never 0.
         *
         *     The time that it takes grows with the number of people.
         */
        get: operations["getMonthlyReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sheet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the whole sheet
         * @description One row a person, leavers included, with every field and paper as the office has accepted it. It holds no
         *     claim, so importing it as it is changes nothing and accepts nothing. The download is recorded.
         */
        get: operations["downloadSheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the recent imports
         * @description Newest first, whichever administrator uploaded them.
         */
        get: operations["listImports"];
        put?: never;
        /**
         * Upload a list of people
         * @description Takes a CSV file or an `.xlsx` workbook of up to 5 MB and 100,000 rows, and stores nobody yet. A worker
         *     reads it and makes a dry run: ask for the import until it is no longer `revisando`. A file that is not
         *     run is deleted a day after its last dry run.
         */
        post: operations["createImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/imports/{importId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an import's columns, counts and progress
         * @description The counts are those of the dry run until the import is run, and then the real ones.
         */
        get: operations["getImport"];
        put?: never;
        post?: never;
        /**
         * Abandon or stop an import
         * @description Deletes the file and the report. The people who were imported already stay.
         */
        delete: operations["deleteImport"];
        options?: never;
        head?: never;
        /**
         * Say which column is which, or change an option
         * @description Starts a new dry run.
         */
        patch: operations["updateImport"];
        trace?: never;
    };
    "/api/imports/{importId}/rows": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an import row by row
         * @description In the file's order. The rows of the dry run give way to the real ones once the import is run.
         */
        get: operations["listImportRows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/imports/{importId}/absent": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the people who are absent from an import's file
         * @description The enabled people of the departments that the file covers, whom no row points to. Never a manager. After a
         *     run with `deshabilitarAusentes`, those whom it disabled.
         */
        get: operations["listImportAbsent"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/imports/{importId}/refusals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the rows to mend
         * @description A workbook of the rows that were refused or wait for a new look, with their reasons and without passwords.
         *     Once mended, it can be uploaded as it is.
         */
        get: operations["downloadImportRefusals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/imports/{importId}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run an import
         * @description A worker stores the rows, and goes on after a restart. At the end the file is deleted, and the report
         *     stays for a week. Asking again starts nothing more. A row that would now do something else than the dry run
         *     said does nothing, and counts in `en_espera`.
         */
        post: operations["runImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/mail/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether messages are leaving
         * @description Mail's queue and condition, with the pause and its cause if there is one. `whatsapp` has the same for that channel.
         */
        get: operations["getMailStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/mail/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the mail that did not leave
         * @description Queues again what failed or was written to a file, if it still matters: each invitation, the latest reminder of
         *     a date that still stands, and the other mail of the last week. Each is written anew when it leaves. It is safe
         *     to repeat.
         */
        post: operations["retryMail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/messages/undelivered": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the messages that have not arrived
         * @description Newest first, on every channel. Those that failed in the last 7 days, and those that wait for a known reason.
         */
        get: operations["listUndeliveredMessages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/whatsapp/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Answer Meta's check of this address
         * @description Meta calls it once, when the operator subscribes the address.
         */
        get: operations["verifyWhatsappEvents"];
        put?: never;
        /**
         * Take Meta's statuses, and what people write
         * @description Events may repeat and come in any order. One that is unknown, or about another number, is ignored.
         */
        post: operations["receiveWhatsappEvents"];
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
export interface webhooks {
    "user.registered": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * user.registered
         * @description An account was created. By a registration, an invitation, an import or a command.
         */
        post: operations["onUserRegistered"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * user.updated
         * @description A person changed. Their details, address, role or supervision changed, they were enabled again, or a license was added, corrected or removed.
         */
        post: operations["onUserUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.disabled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * user.disabled
         * @description A person was disabled. They can no longer sign in, and get no reminders.
         */
        post: operations["onUserDisabled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.deleted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * user.deleted
         * @description A person was erased, or their record was merged into the one that `unido_a` names. Only the id is left.
         */
        post: operations["onUserDeleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "license.expiring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * license.expiring
         * @description A reminder is due. One for each reminder up to the day of expiry, with what a gateway needs to send it by WhatsApp or SMS.
         */
        post: operations["onLicenseExpiring"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "license.expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * license.expired
         * @description A license has lapsed. At the midnight that ends its last day, or when it is stored with a date that has passed.
         */
        post: operations["onLicenseExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "license.overdue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * license.overdue
         * @description A license is still expired. One for each weekly follow-up, whether or not a channel reaches the person.
         */
        post: operations["onLicenseOverdue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "license.renewed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * license.renewed
         * @description A license got a later date. Until a manager confirms it, it is only a claim.
         */
        post: operations["onLicenseRenewed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "license.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * license.confirmed
         * @description A manager saw the card. The license is as it is stored.
         */
        post: operations["onLicenseConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "review.opened": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * review.opened
         * @description A manager has something to look at, such as a renewal that a driver claims.
         */
        post: operations["onReviewOpened"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "review.closed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * review.closed
         * @description A review has ended, and `resultado` says how.
         */
        post: operations["onReviewClosed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.updated
         * @description A paper was added, corrected or removed, a claim about it was rejected, or an entry was undone.
         */
        post: operations["onPaperUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.renewed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.renewed
         * @description A paper got a later date. While `por_revisar` is true, it is only a claim.
         */
        post: operations["onPaperRenewed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.confirmed
         * @description A manager has seen a paper, or accepted a claim about it.
         */
        post: operations["onPaperConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.expiring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.expiring
         * @description An accepted paper has come within its kind's `diasAviso`.
         */
        post: operations["onPaperExpiring"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.expired
         * @description An accepted paper has expired.
         */
        post: operations["onPaperExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.review_opened": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.review_opened
         * @description A claim about a paper waits for a manager.
         */
        post: operations["onPaperReviewOpened"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "paper.review_closed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * paper.review_closed
         * @description It no longer does.
         */
        post: operations["onPaperReviewClosed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "eligibility.changed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * eligibility.changed
         * @description The answer to whether a person may drive today has turned, by a change or by the passing of a day. A new
         *     person has no earlier answer.
         */
        post: operations["onEligibilityChanged"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "mail.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * mail.failed
         * @description A message will not arrive. The service has given up on a message to this person.
         */
        post: operations["onMailFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "webhook.test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * webhook.test
         * @description The operator is testing. Sent by `registro webhooks test` alone, and not tried again.
         */
        post: operations["onWebhookTest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        /** @description Text with U+FFFD, or with a control character other than white space at its ends. */
        BadText: string;
        /** @description Blank text, or text with U+FFFD or with a control character other than white space at its ends. */
        BlankOrBadText: string;
        /** @description Text with U+FFFD or a control character, for a field that is not trimmed. */
        BadCharacter: string;
        /** @description A day before 1900, other than `0001-01-01`. */
        EarlyDay: string;
        /** @description Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks. */
        Login: string;
        /**
         * Format: email
         * @description Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.
         */
        Email: string;
        /** @description An address as in a registration. The empty text means that the person has none, and `null` that it was not sent. */
        OptionalEmail: string;
        /** @description The office's own code for the person. Unique, whatever its letter case. Leading zeros count. */
        EmployeeCode: string | null;
        /** @description Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes. */
        WhatsappAcceptance: boolean | null;
        /**
         * Format: byte
         * @description A picture of the card in base64, without line breaks. JPEG, PNG or WebP, of at most 2 MB (2,097,152 bytes).
         */
        Photo: string | null;
        /**
         * @description Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in
         *     all. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that
         *     has a photo is its back.
         */
        Files: string[] | null;
        /**
         * Format: int32
         * @description An id from `/api/paper-types`.
         */
        PaperTypeId: number;
        /**
         * Format: int32
         * @description An id from `/api/jobs`, or null for none. Only an administrator or a key sets it.
         */
        JobId: number | null;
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
         * Format: calendar-day
         * @description The day on which the card began to be valid: today or earlier, and within the ten years before its expiry. It may
         *     not be before the first day of an earlier renewal. A person cannot give it for their own license, and it is then ignored.
         */
        FirstDay: string | null;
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
        /** @description The departments that this user supervises, replaced whole. An empty list ends it. */
        SupervisedDepartments: components["schemas"]["DepartmentId"][] | null;
        /**
         * Profile
         * @description Any JSON object that the client wants to keep, up to 4,096 bytes and 5 levels deep. Replaced whole.
         */
        Profile: {
            [key: string]: unknown;
        } | null;
        /** @description The value after `token=` in the link's fragment. */
        LinkToken: string;
        /** @description The six digits of the app, or a recovery code. Spaces and dashes are ignored. */
        Code: string;
        /** @description Unique in its catalog, whatever its case and accents. */
        CatalogName: string;
        /**
         * @description Nobody answered, the person was told, they promise to renew, or the number is someone else's.
         * @enum {string}
         */
        CallOutcome: "sin_respuesta" | "avisado" | "promete" | "numero_equivocado";
        /** @enum {string} */
        TodayList: "vencidas" | "por_revisar" | "por_vencer" | "sin_fecha" | "otros" | "llamadas_hoy" | "en_espera";
        /** @enum {string} */
        WorkList: "no_pueden_conducir" | "por_revisar" | "incompletos" | "por_vencer" | "otros" | "llamadas_hoy" | "en_espera";
        /** @enum {string} */
        UserOrder: "id" | "apellido";
        /** @enum {string} */
        ReportFormat: "json" | "csv";
        /** @enum {string} */
        StandingsFormat: "json" | "xlsx";
        StandingPage: {
            /** Format: date */
            fecha: string;
            /**
             * Format: date
             * @description The first day on which anyone was on record. Nothing is known of an earlier one.
             */
            registro_desde: string;
            personas: components["schemas"]["StandingRow"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /** @description One person on one day. His name is the one that the office has accepted. */
        StandingRow: {
            /** Format: int32 */
            usuario_id: number;
            codigo_empleado: string | null;
            usuario_nombre: string;
            usuario_apellido: string;
            /**
             * Format: int32
             * @description His department on that day.
             */
            departamento_id: number;
            departamento_nombre: string;
            /**
             * Format: int32
             * @description His job on that day.
             */
            puesto_id: number | null;
            puesto_nombre: string | null;
            puede_conducir: boolean;
            motivo: components["schemas"]["EligibilityReason"];
            /** @description He may drive at `al_dia`, at `por_vencer` (something is due) and at `incompleto` (something has expired or is missing, and does not bar him). He may not at `no_puede`, at `de_baja`, and at `no_es_piloto` (he has no license, claims none and is asked for none). More may be added. */
            estado: string;
            /** @description What makes his yes less than a plain one, in Spanish, such as a waiver, an expired second license, or an entry that was made after that day. Empty if he may not drive. */
            salvedades: string[];
            impedimentos: components["schemas"]["Cause"][];
            advertencias: components["schemas"]["Cause"][];
            /** @description Each type that he held or had claimed. */
            licencias: components["schemas"]["LicenseStanding"][];
            licencias_exigidas: components["schemas"]["RequiredLicense"][];
            papeles: components["schemas"]["PaperStanding"][];
            /** @description He is disabled now, whatever he was on that day. */
            deshabilitado: boolean;
            /** @description The caller may open his page. False for someone who has since moved to a department that is not hers. */
            a_su_cargo: boolean;
        };
        LicenseStanding: {
            /**
             * Format: int32
             * @description Null if it is only claimed.
             */
            licencia_id: number | null;
            /** Format: int32 */
            licencia_tipo: number;
            licencia_tipo_nombre: string;
            /**
             * Format: date
             * @description The accepted one.
             */
            licencia_fecha_vencimiento: string | null;
            /** @description As the `estado` of a paper. */
            estado: string;
            por_revisar: boolean;
        };
        Statement: {
            /** Format: int32 */
            usuario_id: number;
            /** Format: date */
            fecha: string;
            puede_conducir: boolean;
            organizacion: string;
            titulo: string;
            /** @description His full name, as the office has accepted it. */
            nombre: string;
            datos: components["schemas"]["StatementFact"][];
            /** @description The words before the headline, which name the day. */
            dia: string;
            /** @description His standing for his job. It names each type of license unless the job says which he needs. */
            titular: string;
            /** @description `good`, `bad`, `warn` where his yes has `salvedades` in `/api/standings`, or `plain` where nothing is known. */
            tono: string;
            /** @description Sentences under the headline. */
            aclaraciones: string[];
            licencias: components["schemas"]["StatementLicense"][];
            secciones: components["schemas"]["StatementSection"][];
            /** @description The files of his other papers on that day, but for reserved ones. They are not printed. */
            adjuntos: components["schemas"]["StatementAttachment"][];
            pie: string;
            /** @description He has changed his name or DPI, and the statement has the former. */
            identidad_por_revisar: boolean;
            /** @description The caller may open his page and his files. */
            a_su_cargo: boolean;
        };
        StatementFact: {
            nombre: string;
            valor: string;
        };
        StatementLicense: {
            titulo: string;
            datos: components["schemas"]["StatementFact"][];
            archivos: components["schemas"]["StoredFile"][];
        };
        StatementAttachment: {
            /** @description The kind of paper. */
            nombre: string;
            archivos: components["schemas"]["StoredFile"][];
        };
        StatementSection: {
            titulo: string;
            lineas: string[];
        };
        /** @enum {string} */
        LicenseReportFormat: "json" | "csv" | "xlsx";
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
            /** @description When true, the four license fields follow `LicenseFields`. Otherwise they are dropped. */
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
        LicenseFields: {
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
        LicenseRequest: components["schemas"]["LicenseFields"] & {
            archivos?: components["schemas"]["Files"];
            foto?: components["schemas"]["Photo"];
        };
        ManagedLicenseRequest: components["schemas"]["LicenseRequest"] & {
            /** @description True once the manager has seen the card. Left out, it lasts while the type, number and date do. */
            licenciaConfirmada?: boolean | null;
            /** @description True when the values mend the latest card, or the open claim. A card's correction counts for its past days too, and is no renewal. */
            esCorreccion?: boolean | null;
            vigenteDesde?: components["schemas"]["FirstDay"];
        };
        PaperTypeRequest: {
            nombre: components["schemas"]["CatalogName"];
            /**
             * Format: int32
             * @description A paper that is sent with `vigenteDesde` and no expiry expires this many months later.
             */
            vigenciaMeses?: number | null;
            /** @description False if a paper with no date is good for ever. It then takes no `vigenciaMeses`. */
            vence?: boolean | null;
            /**
             * Format: int32
             * @description How many days before its expiry it counts as due. 30 if left out.
             */
            diasAviso?: number | null;
            /** @description False if the office alone is told, as for a drug test. The person then neither sees nor sends it. */
            avisarPersona?: boolean | null;
            /** @description True if supervisors and keys see its state and expiry, and never its number or files. Only an administrator then reviews it. */
            reservado?: boolean | null;
        };
        JobRequest: {
            nombre: components["schemas"]["CatalogName"];
        };
        /** @description It has either `papelTipo` or `licenciaTipos`. */
        RequirementRequest: {
            /**
             * Format: int32
             * @description An id from `/api/paper-types`.
             */
            papelTipo?: number | null;
            /** @description Any one of them is enough. */
            licenciaTipos?: number[] | null;
            /**
             * Format: int32
             * @description Only of those with this job.
             */
            puestoId?: number | null;
            /**
             * Format: int32
             * @description Only of those in this department.
             */
            departamentoId?: number | null;
            /** @description False if lacking it only warns. True if left out. */
            bloquea?: boolean | null;
            /**
             * Format: calendar-day
             * @description Its first day: today, or within two years.
             */
            desde?: string | null;
        };
        PaperRequest: {
            papelTipo: components["schemas"]["PaperTypeId"];
            /** @description Left out, it stays as it is. */
            papelNumero?: string | null;
            /**
             * Format: calendar-day
             * @description The day of issue. From the office, the card counts from then. From the person it only gives the expiry, and is shown to the reviewer.
             */
            vigenteDesde?: string | null;
            /**
             * Format: calendar-day
             * @description Left out, it follows from `vigenteDesde` if the kind has `vigenciaMeses`.
             */
            papelFechaVencimiento?: string | null;
            archivos?: components["schemas"]["Files"];
        };
        ManagedPaperRequest: components["schemas"]["PaperRequest"] & {
            /** @description True once the manager has seen it. With the claimed date, that accepts the claim. */
            papelConfirmado?: boolean | null;
            /** @description True when the values mend the latest card, or the open claim, and are no renewal. */
            esCorreccion?: boolean | null;
        };
        HoldRequest: {
            motivo: string;
            /**
             * Format: calendar-day
             * @description Its first day, from 31 days ago to a year ahead. Today if left out.
             */
            desde?: string | null;
            /**
             * Format: calendar-day
             * @description Its last day, within ten years. Without one, it lasts until it is lifted.
             */
            hasta?: string | null;
        };
        WaiverRequest: {
            papelTipo: components["schemas"]["PaperTypeId"];
            motivo: string;
            /**
             * Format: calendar-day
             * @description Its last day, from today to 60 days ahead.
             */
            hasta: string;
        };
        RenewalRequest: {
            token: components["schemas"]["LinkToken"];
            /**
             * Format: calendar-day
             * @description The new expiry, later than today and than the accepted one, and within ten years. With a photo, it may be the accepted one.
             */
            licenciaFechaVencimiento: string;
            archivos?: components["schemas"]["Files"];
            foto?: components["schemas"]["Photo"];
        };
        PapersLinkRequest: {
            token: components["schemas"]["LinkToken"];
        };
        LinkedPaperRequest: components["schemas"]["PapersLinkRequest"] & components["schemas"]["PaperRequest"];
        CheckLinkRequest: {
            token: components["schemas"]["LinkToken"];
            tipo: components["schemas"]["LinkKind"];
        };
        /**
         * @description An invitation's link is a `password-reset`.
         * @enum {string}
         */
        LinkKind: "verification" | "password-reset" | "renewal";
        /** @description A value that is left out is accepted as it was claimed. A body of `null` counts as none. */
        AcceptReviewRequest: {
            vigenteDesde?: components["schemas"]["FirstDay"];
            /** @description Left out, it stays as it is. */
            papelNumero?: string | null;
            /**
             * Format: calendar-day
             * @description For a paper. Left out, it follows from `vigenteDesde` where the claim gave no expiry of its own, and the kind has `vigenciaMeses`.
             */
            papelFechaVencimiento?: string | null;
            /**
             * Format: int32
             * @description An id from the catalog `tipos_licencia`.
             */
            licenciaTipo?: number | null;
            licenciaNumero?: string | null;
            /**
             * Format: calendar-day
             * @description Within ten years.
             */
            licenciaFechaVencimiento?: string | null;
        };
        UndoRequest: {
            /** @description Why, for the history. */
            motivo: string;
        };
        MergeRequest: {
            /**
             * Format: int32
             * @description The other record's `usuario_id`.
             */
            usuarioId: number;
        };
        RejectReviewRequest: {
            /** @description Why, for the driver to read. */
            motivo?: string | null;
        };
        LoginRequest: {
            /** @description The login or the address, in any letter case. */
            usuario_login: string;
            usuario_password: components["schemas"]["CurrentPassword"];
            /** @description With a second factor, the app's code or a recovery code. */
            usuario_codigo?: string | null;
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
            /** @description Whether a manager gets Monday's digest. */
            resumenSemanal?: boolean | null;
            /** @description Whether an administrator gets the month's report by mail. */
            informeMensual?: boolean | null;
            aceptaWhatsapp?: components["schemas"]["WhatsappAcceptance"];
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
        StartTotpRequest: {
            usuarioPassword: components["schemas"]["CurrentPassword"];
        };
        ConfirmTotpRequest: {
            codigo: components["schemas"]["Code"];
        };
        DisableTotpRequest: {
            usuarioPassword: components["schemas"]["CurrentPassword"];
            codigo: components["schemas"]["Code"];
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
            usuarioLogin?: components["schemas"]["Login"];
            usuarioCorreo?: components["schemas"]["OptionalEmail"];
            usuarioNombre?: components["schemas"]["PersonName"];
            usuarioApellido?: components["schemas"]["PersonName"];
            departamentoId?: components["schemas"]["DepartmentId"];
            usuarioFechaNacimiento?: components["schemas"]["BirthDate"];
            usuarioCelular?: components["schemas"]["FreeText"];
            usuarioDpi?: components["schemas"]["FreeText"];
            usuarioTipoDocumento?: components["schemas"]["DocumentTypeId"];
            usuarioNit?: components["schemas"]["FreeText"];
            usuarioRolId?: components["schemas"]["RoleId"];
            departamentosSupervisados?: components["schemas"]["SupervisedDepartments"];
            deshabilitado?: boolean | null;
            codigoEmpleado?: components["schemas"]["EmployeeCode"];
            puestoId?: components["schemas"]["JobId"];
            aceptaWhatsapp?: components["schemas"]["WhatsappAcceptance"];
            /** @description True to vouch for an account that the person made. Accepting one of their reviews does so too. */
            aceptado?: boolean | null;
            /** @description The managers' note on the person. Null or blank removes it. */
            nota?: string | null;
            /**
             * @description Sets the office's own fields by name, and leaves the others. A blank `valor` removes one. A person has as
             *     many at most as a request can send.
             */
            otrosDatos?: components["schemas"]["OwnField"][] | null;
            /** @description True to call off `baja_programada`. Disabling or enabling the person does so too. */
            anularBaja?: boolean | null;
            /** @description True to say that a phone which is marked as wrong is the person's after all. */
            celularConfirmado?: boolean | null;
        };
        /** @description A registration without its password. Without a login, the address is the login, or one is made up. */
        InviteUserRequest: {
            usuarioLogin?: components["schemas"]["Login"];
            usuarioCorreo?: components["schemas"]["OptionalEmail"];
            usuarioNombre: components["schemas"]["PersonName"];
            usuarioApellido: components["schemas"]["PersonName"];
            departamentoId: components["schemas"]["DepartmentId"];
            usuarioFechaNacimiento?: components["schemas"]["BirthDate"];
            usuarioCelular?: components["schemas"]["FreeText"];
            usuarioDpi?: components["schemas"]["FreeText"];
            usuarioTipoDocumento?: components["schemas"]["DocumentTypeId"];
            usuarioNit?: components["schemas"]["FreeText"];
            usuarioRolId?: components["schemas"]["RoleId"];
            departamentosSupervisados?: components["schemas"]["SupervisedDepartments"];
            puestoId?: components["schemas"]["JobId"];
            aceptaWhatsapp?: components["schemas"]["WhatsappAcceptance"];
            /** @description False to add the person without an invitation. */
            invitar?: boolean | null;
            codigoEmpleado?: components["schemas"]["EmployeeCode"];
            /** @description When true, the four license fields follow `LicenseFields`. Otherwise they are dropped. */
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
        CallRequest: {
            resultado: components["schemas"]["CallOutcome"];
            /** @description The number that was dialed, which `numero_equivocado` marks. Without it, that is the person's present one. */
            celular?: components["schemas"]["FreeText"];
            /** @description One line. */
            nota?: string | null;
            /**
             * Format: calendar-day
             * @description The day on which to call again, from today to 30 days ahead.
             */
            volverEl?: string | null;
        };
        DepartmentRequest: {
            nombre: components["schemas"]["CatalogName"];
        };
        LicenseTypeRequest: {
            nombre: components["schemas"]["CatalogName"];
            descripcion?: string | null;
        };
        /** @description The fields of `InviteUserRequest`, with the code in the path. */
        EmployeeRequest: {
            usuarioLogin?: components["schemas"]["Login"];
            usuarioCorreo?: components["schemas"]["OptionalEmail"];
            usuarioNombre: components["schemas"]["PersonName"];
            usuarioApellido: components["schemas"]["PersonName"];
            departamentoId: components["schemas"]["DepartmentId"];
            usuarioFechaNacimiento?: components["schemas"]["BirthDate"];
            usuarioCelular?: components["schemas"]["FreeText"];
            usuarioDpi?: components["schemas"]["FreeText"];
            usuarioTipoDocumento?: components["schemas"]["DocumentTypeId"];
            usuarioNit?: components["schemas"]["FreeText"];
            usuarioRolId?: components["schemas"]["RoleId"];
            departamentosSupervisados?: components["schemas"]["SupervisedDepartments"];
            puestoId?: components["schemas"]["JobId"];
            aceptaWhatsapp?: components["schemas"]["WhatsappAcceptance"];
            /** @description False to add the person without an invitation. */
            invitar?: boolean | null;
            deshabilitado?: boolean | null;
            /** @description When true, the four license fields follow `LicenseFields`. Otherwise they are dropped. */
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
        CreateImportRequest: {
            /** @description The file's name, to show. */
            nombre: string;
            /**
             * Format: byte
             * @description The file in base64, without line breaks. At most 5 MB (5,242,880 bytes) before encoding.
             */
            contenido: string;
            /** @description Mail each new person a link to choose a password. True if left out. */
            invitar?: boolean;
            /** @description Apply the list to those who have an account. False if left out. */
            actualizar?: boolean;
            /** @description Enable those who are disabled and are in the file again. Never a manager. Off at first. */
            habilitarRegresos?: boolean;
            /** @description With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first. */
            listaPrevalece?: boolean;
            /** @description Disable those whom the dry run lists as absent from the file. Off at first. */
            deshabilitarAusentes?: boolean;
            /**
             * Format: int32
             * @description The department of each new person whose row names none.
             */
            departamentoId?: number | null;
            /** @description Keep the columns that mean nothing else as the office's own fields. Off at first. */
            conservarColumnas?: boolean;
        };
        /** @description A field that is left out keeps its value. */
        UpdateImportRequest: {
            /** @description Replaces the earlier choices. A column that is not here goes by its heading. */
            columnas?: components["schemas"]["ColumnChoice"][];
            /** @description One of `hojas`. Another sheet drops the earlier choices of columns. */
            hoja?: string;
            ordenFechas?: components["schemas"]["DateOrder"];
            invitar?: boolean;
            actualizar?: boolean;
            /** @description Enable those who are disabled and are in the file again. Never a manager. Off at first. */
            habilitarRegresos?: boolean;
            /** @description With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first. */
            listaPrevalece?: boolean;
            /** @description Disable those whom the dry run lists as absent from the file. Off at first. */
            deshabilitarAusentes?: boolean;
            /**
             * Format: int32
             * @description The department of each new person whose row names none.
             */
            departamentoId?: number | null;
            /** @description Replaces the earlier ones. */
            equivalencias?: components["schemas"]["ImportAlias"][];
            /** @description Keep the columns that mean nothing else as the office's own fields. Off at first. */
            conservarColumnas?: boolean;
            /** @description Read every sheet that lists people. Where no column gives the department, the sheet's name does. */
            todasLasHojas?: boolean;
            /** @description Replaces the earlier ones. */
            puestos?: components["schemas"]["ImportJobAlias"][];
            /** @description The statuses, such as `Suspendido`, that are holds. Replaces the earlier ones. */
            suspensiones?: string[];
            /** @description A code that lacks only the leading zeros of a namesake's is that person's, who keeps the zeros. */
            cerosPerdidos?: boolean;
            /** @description Replaces the earlier ones. */
            identidades?: components["schemas"]["ImportIdentity"][];
        };
        /** @description Meta's own format, which is not repeated here. */
        WhatsappEvents: {
            [key: string]: unknown;
        };
        ColumnChoice: {
            /** Format: int32 */
            indice: number;
            campo: components["schemas"]["ColumnField"];
            /**
             * Format: int32
             * @description For one of `mas_campos` that has it. Without it, such a column goes by its heading.
             */
            tipo?: number | null;
        };
        /**
         * @description `ninguno` leaves the column out.
         * @enum {string}
         */
        ColumnField: "ninguno" | "usuarioNombre" | "segundoNombre" | "usuarioApellido" | "segundoApellido" | "usuarioCorreo" | "usuarioCelular" | "departamentoId" | "licenciaTipo" | "licenciaNumero" | "licenciaFechaVencimiento" | "licenciaPrimerAnio" | "poseeLicencia" | "usuarioFechaNacimiento" | "usuarioDpi" | "usuarioTipoDocumento" | "usuarioNit" | "activo" | "deshabilitado" | "estado" | "usuarioLogin" | "usuarioPassword" | "usuarioPasswordHash" | "usuarioRolId" | "codigoEmpleado" | "nombreCompleto" | "apellidosYNombres" | "tercerNombre" | "apellidoCasada" | "aceptaWhatsapp" | "puesto" | "nota" | "otroDato" | "papelVence" | "papelEmision" | "papelNumero" | "otraLicenciaVence" | "otraLicenciaNumero" | "otraLicenciaPrimerAnio";
        /**
         * @description How to read 03/04/2030. `automatico` goes by the file's other dates, and never guesses.
         * @enum {string}
         */
        DateOrder: "automatico" | "dia_mes" | "mes_dia";
        ErrorResponse: {
            /** @description What went wrong, in Spanish. */
            error: string;
            code?: components["schemas"]["ErrorCode"];
        };
        ValidationErrorResponse: {
            /** @description What went wrong, in Spanish. */
            error: string;
            code?: components["schemas"]["ErrorCode"];
            /** @description Present when `error` is `Datos inválidos`. */
            details?: components["schemas"]["FieldProblem"][];
        };
        UndoErrorResponse: {
            /** @description What went wrong, in Spanish. */
            error: string;
            code?: components["schemas"]["ErrorCode"];
            /** @description The ids of the later entries that rest on this one, in the order in which to undo them. */
            deshacer_antes?: number[];
        };
        FieldProblem: {
            /** @description The field or parameter, or `body` for the body as a whole. */
            field: string;
            /** @description The rule that it breaks, in English unless Spanish was asked for. */
            message: string;
            code?: components["schemas"]["ProblemCode"];
        };
        /** @description Sent with `Prefer` alone. A code keeps its meaning, and more may be added. */
        ErrorCode: string;
        /** @description Sent with `Prefer` alone. A code keeps its meaning, and more may be added. */
        ProblemCode: string;
        Settings: {
            /** @description The name that mail and pages show. */
            organizacion: string;
            /** Format: int32 */
            password_longitud_minima: number;
            /** @description The zone in which days are counted. */
            zona_horaria: string;
            /** @description Whether `/app` is served. */
            aplicacion_web: boolean;
            /** @description False where people join by invitation alone. */
            registro_abierto: boolean;
            /** @description The domains of the addresses that people may choose. Empty means any. */
            dominios_registro: string[];
            /** @description Whether managers need one to act on others. */
            segundo_factor_obligatorio: boolean;
            /** @description Whether the service sends reminders by WhatsApp. */
            whatsapp: boolean;
            /** @description Whether people may erase their own account. */
            eliminacion_propia: boolean;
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
            departamentos_supervisados: number[];
            /** @description Whether a manager gets Monday's digest. */
            resumen_semanal: boolean;
            /** @description Whether an administrator gets the month's report by mail. */
            informe_mensual: boolean;
            /** @description Whether a sign-in needs a code. */
            segundo_factor: boolean;
            version: components["schemas"]["Version"];
            /** Format: int32 */
            puesto_id?: number | null;
            codigo_empleado: string | null;
            acepta_whatsapp: boolean;
        };
        TotpStatus: {
            /** Format: int32 */
            codigos_restantes: number;
        };
        TotpOffer: {
            /** @description An `otpauth://` address, which holds the secret. */
            uri: string;
        };
        RecoveryCodes: {
            codigos_recuperacion: string[];
        };
        OpenSession: {
            id: string;
            /** @description Whether it is the caller's own. */
            actual: boolean;
            /**
             * Format: date-time
             * @description Null for a token from before sessions were recorded.
             */
            iniciada_en: string | null;
            /** Format: date-time */
            vence_en: string;
            /** @description `celular`, `tableta`, `computadora` or `otro`. */
            dispositivo: string;
            navegador: string | null;
            sistema: string | null;
            ip: string | null;
        };
        SessionList: {
            sesiones: components["schemas"]["OpenSession"][];
        };
        /** @description One stored row, with the names that other answers use. */
        DataRecord: {
            [key: string]: unknown;
        };
        PersonalData: {
            /** Format: date-time */
            generado_en: string;
            cuenta: components["schemas"]["DataRecord"];
            licencias: components["schemas"]["DataRecord"][];
            supervision: components["schemas"]["DataRecord"][];
            sesiones: components["schemas"]["DataRecord"][];
            correos: components["schemas"]["DataRecord"][];
            recordatorios: components["schemas"]["DataRecord"][];
            enlaces: components["schemas"]["DataRecord"][];
            eventos: components["schemas"]["DataRecord"][];
            acciones: components["schemas"]["DataRecord"][];
            webhooks: components["schemas"]["DataRecord"][];
            importaciones: components["schemas"]["DataRecord"][];
            historial_licencias: components["schemas"]["DataRecord"][];
            revisiones: components["schemas"]["DataRecord"][];
            fotos: components["schemas"]["DataRecord"][];
            historial_papeles?: components["schemas"]["DataRecord"][];
            revisiones_papeles?: components["schemas"]["DataRecord"][];
            suspensiones?: components["schemas"]["DataRecord"][];
            dispensas?: components["schemas"]["DataRecord"][];
            situacion?: components["schemas"]["DataRecord"][];
            puestos_anteriores?: components["schemas"]["DataRecord"][];
            bajas: components["schemas"]["DataRecord"][];
            llamadas: components["schemas"]["DataRecord"][];
            notas?: components["schemas"]["DataRecord"][];
            anotaciones?: components["schemas"]["DataRecord"][];
            listas: components["schemas"]["DataRecord"][];
        };
        PublicKey: {
            kty: string;
            crv: string;
            alg: string;
            use: string;
            kid: string;
            x: string;
            y: string;
        };
        PublicKeySet: {
            keys: components["schemas"]["PublicKey"][];
        };
        License: {
            /** Format: int32 */
            licencia_tipo: number;
            licencia_numero: string;
            /** Format: int32 */
            licencia_primer_anio: number | null;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            version: components["schemas"]["Version"];
        };
        /**
         * @description Expired, within the days of the first reminder (30 by default), further off, or undated.
         * @enum {string}
         */
        LicenseState: "vencida" | "por_vencer" | "vigente" | "sin_fecha";
        /**
         * @description The state of the card that the office has accepted, or `sin_aceptar` if it has accepted none.
         * @enum {string}
         */
        AcceptedState: "vencida" | "por_vencer" | "vigente" | "sin_fecha" | "sin_aceptar";
        HeldLicense: components["schemas"]["License"] & {
            /** Format: int32 */
            licencia_id: number;
            licencia_tipo_nombre: string;
            estado: components["schemas"]["LicenseState"];
            /**
             * Format: int32
             * @description Negative once it has expired.
             */
            dias_restantes: number | null;
            /** @description A manager has seen the card as it is here. */
            licencia_confirmada: boolean;
            /**
             * Format: date-time
             * @description When its date was last moved later.
             */
            renovada_en: string | null;
            /** Format: date-time */
            proximo_recordatorio: string | null;
            /** @description It is a claim that a manager has yet to check. */
            por_revisar: boolean;
            /** @description All its files. The first is `foto_id`. */
            archivos?: components["schemas"]["StoredFile"][];
            /** Format: int32 */
            foto_id: number | null;
            /**
             * Format: date
             * @description The expiry that the office has accepted, whatever is claimed.
             */
            vencimiento_aceptado: string | null;
            estado_aceptado: components["schemas"]["AcceptedState"];
        };
        LicenseList: {
            licencias: components["schemas"]["HeldLicense"][];
        };
        Renewal: {
            licencia_tipo_nombre: string;
            /** Format: date */
            licencia_fecha_vencimiento: string;
        };
        /**
         * Format: int32
         * @description Grows with each change. Send it in `If-Match`.
         */
        Version: number;
        /**
         * @description `persona`, `enlace` (their link), `supervisor`, `administrador`, `clave`, `importacion`, `comando`, or
         *     `visitante` for someone who did not prove who they were. Where an earlier release did not record it,
         *     `encargado` (a manager of either kind) or null. More may be added.
         */
        ActorKind: string | null;
        /** @description Who did something, and when. */
        Act: {
            /** Format: date-time */
            fecha: string;
            actor_tipo: components["schemas"]["ActorKind"];
            /**
             * Format: int32
             * @description The manager, if one did it.
             */
            actor_id: number | null;
            /** @description Null once the manager is erased. */
            actor_nombre_completo: string | null;
            clave_api: string | null;
        };
        /**
         * @description `usuario_celular` is known not to be the person's. Nothing is sent to it, and only mailed links work, until it is
         *     changed or a manager sends `celularConfirmado`.
         */
        WrongPhone: {
            /** Format: date-time */
            desde: string;
            /** @description A `llamada` that was noted so, a `mensaje` from that phone, or a `cambio` that WhatsApp reported. */
            origen: string;
            /** @description After a `cambio`, the number that WhatsApp gave. */
            numero_nuevo: string | null;
        };
        WhatsappConsent: {
            dicho: components["schemas"]["Act"];
            /** @description False while it is the word of a person whom the office has not accepted, and once it is taken back. */
            vale: boolean;
        };
        InvitationCount: {
            /** Format: int32 */
            invitadas: number;
            /** Format: int32 */
            pendientes: number;
        };
        LinkedPapers: {
            usuario_nombre: string;
            usuario_apellido: string;
            papeles: components["schemas"]["LinkedPaper"][];
        };
        LinkedPaper: {
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
            vence: boolean;
            /** Format: int32 */
            vigencia_meses: number | null;
            /** @description As in eligibility, by what the office has accepted. */
            estado: string;
            /** @description What is wrong with it, in one sentence. */
            texto: string | null;
            /** @description It bars him today. */
            impide: boolean;
            /** Format: date */
            vencimiento_aceptado: string | null;
            por_revisar: boolean;
            /**
             * Format: date
             * @description Of the claim that waits.
             */
            vencimiento_declarado: string | null;
            rechazo: components["schemas"]["LinkedRejection"] | null;
        };
        /** @description Of his latest claim, if nothing has followed it. */
        LinkedRejection: {
            /** Format: date-time */
            fecha: string;
            /** @description Null also where the kind is reserved. */
            motivo: string | null;
        };
        LinkedLicense: {
            licencia_tipo_nombre: string;
            /** @description Its last four characters. */
            licencia_numero_final: string;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            version: components["schemas"]["Version"];
            /**
             * Format: date
             * @description A new expiry must be later than this one.
             */
            vencimiento_aceptado: string | null;
            /** @description Its values are a claim that a manager has yet to check. */
            por_revisar: boolean;
        };
        LinkSubject: {
            usuario_nombre: string;
            usuario_apellido: string;
            /** @description For a renewal. */
            licencia: components["schemas"]["LinkedLicense"] | null;
            /** @description Whether the person can sign in. */
            tiene_password: boolean;
        };
        LicenseEntry: {
            /** Format: int64 */
            id: number;
            /** Format: int32 */
            licencia_id: number;
            /** @description `inicial` (what was stored when the history began), `agregada`, `renovada`, `corregida`, `confirmada`, `confirmacion_retirada`, `eliminada`, `aceptada` and `rechazada` for the end of a review, or `deshecha` for an undoing. More may be added. */
            cambio: string;
            /** Format: int32 */
            licencia_tipo: number;
            licencia_tipo_nombre: string;
            licencia_numero: string;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            /** Format: int32 */
            licencia_primer_anio: number | null;
            /** @description All its files. The first is `foto_id`. */
            archivos?: components["schemas"]["StoredFile"][];
            /** Format: int32 */
            foto_id: number | null;
            registrada: components["schemas"]["Act"];
            /** @description `aceptada`, `por_revisar`, `rechazada`, `sin_revisar` for a claim that was replaced or needed no review, or `deshecha` once it is undone. */
            estado: string;
            aceptada: components["schemas"]["Act"] | null;
            /** @description Why a claim was rejected, or an entry undone. */
            motivo: string | null;
            /** @description What `cambio` leaves unsaid: `foto` (a photo alone), `foto_quitada`, `primera_fecha` (a date for an undated license), `primer_anio`, `primer_dia` (the day on which the card began), `enmendada` (a manager mended the claim), `eliminacion` (the review was of a removal), `reabierta` (a claim that is back after its removal was rejected) or `union` (a merge ended the license of the record that went, since both held one). More may be added. */
            detalle: string | null;
            /**
             * Format: date
             * @description The first day of the card, if this entry gave one.
             */
            vigente_desde: string | null;
            /**
             * Format: int32
             * @description The review that this entry settled or replaced.
             */
            revision_id: number | null;
            /**
             * Format: int64
             * @description The entry that this one takes back, and whose values it repeats.
             */
            deshace: number | null;
            /** @description Who took this entry back. */
            deshecha: components["schemas"]["Act"] | null;
            /** @description It is an entry of the office, and stands. Later ones may have to be undone first. */
            se_puede_deshacer: boolean;
        };
        LicenseHistoryPage: {
            entradas: components["schemas"]["LicenseEntry"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        AcceptedLicense: {
            /** Format: int32 */
            licencia_id: number;
            /** Format: int32 */
            licencia_tipo: number;
            licencia_tipo_nombre: string;
            licencia_numero: string;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            /** @description Valid on the day. */
            vigente: boolean;
            /** Format: date */
            cuenta_desde: string;
            /** @description All its files. The first is `foto_id`. */
            archivos?: components["schemas"]["StoredFile"][];
            /** Format: int32 */
            foto_id: number | null;
            aceptada: components["schemas"]["Act"];
            /** @description It is valid on the day only because of what the office entered or accepted after that day. */
            anotada_despues: boolean;
        };
        /** @description Days on which an accepted license had expired. */
        Lapse: {
            /** Format: int32 */
            licencia_id: number;
            licencia_tipo_nombre: string;
            /** Format: date */
            desde: string;
            /**
             * Format: date
             * @description The last such day. Null while it lasts.
             */
            hasta: string | null;
        };
        /**
         * @description `vigente` alone lets them drive. `por_revisar`: only a claim that no one has checked speaks for that day.
         *     `de_baja`: they were disabled. `sin_registro`: the day is before their record begins.
         *     Other causes take the nearest value: a hold is `de_baja`, and a paper is as a license would be.
         * @enum {string}
         */
        EligibilityReason: "vigente" | "vencida" | "sin_licencia" | "sin_fecha" | "por_revisar" | "de_baja" | "sin_registro";
        Eligibility: {
            puede_conducir: boolean;
            motivo: components["schemas"]["EligibilityReason"];
            /** Format: date */
            fecha: string;
            /**
             * Format: date
             * @description The first day on record.
             */
            registro_desde: string;
            /** @description Those on record for that day. */
            licencias: components["schemas"]["AcceptedLicense"][];
            /** @description All that bars him. Empty when he may drive. */
            impedimentos: components["schemas"]["Cause"][];
            /** @description What is due, or is lacking and does not bar him. */
            advertencias: components["schemas"]["Cause"][];
            licencias_exigidas: components["schemas"]["RequiredLicense"][];
            papeles: components["schemas"]["PaperStanding"][];
            /**
             * Format: int32
             * @description His job on that day.
             */
            puesto_id: number | null;
            puesto_nombre: string | null;
            /**
             * Format: int32
             * @description His department on that day. His own move counts once it is accepted.
             */
            departamento_id: number;
            /** @description All on record up to today, oldest first. */
            lapsos: components["schemas"]["Lapse"][];
        };
        /** @description A requirement of licenses that applies to a person on a day. */
        RequiredLicense: {
            /** @description As in `Licencia A o B`. */
            nombre: string;
            licencia_tipos: number[];
            bloquea: boolean;
            /** @description He holds a valid license of one of these types. */
            cumple: boolean;
        };
        StoredFile: {
            /**
             * Format: int32
             * @description For `/api/photos/{id}`.
             */
            foto_id: number;
            /** @description `jpeg`, `png`, `webp` or `pdf`. */
            formato: string;
        };
        PaperType: {
            /** Format: int32 */
            id: number;
            nombre: string;
            /** Format: int32 */
            vigencia_meses: number | null;
            vence: boolean;
            /** Format: int32 */
            dias_aviso: number;
            avisar_persona: boolean;
            reservado: boolean;
            retirado: boolean;
        };
        PaperTypeList: {
            tipos_papel: components["schemas"]["PaperType"][];
        };
        JobList: {
            puestos: components["schemas"]["CatalogEntry"][];
        };
        Requirement: {
            /** Format: int32 */
            id: number;
            /** Format: int32 */
            papel_tipo: number | null;
            /** @description Empty for a paper. */
            licencia_tipos: number[];
            /** @description What is required, as in `Licencia A o B`. */
            nombre: string;
            /** Format: int32 */
            puesto_id: number | null;
            puesto_nombre: string | null;
            /** Format: int32 */
            departamento_id: number | null;
            departamento_nombre: string | null;
            bloquea: boolean;
            /** Format: date */
            desde: string;
            /**
             * Format: date
             * @description Its last day, once it has been ended.
             */
            hasta: string | null;
        };
        RequirementList: {
            requisitos: components["schemas"]["Requirement"][];
        };
        RequirementPreview: {
            /** Format: date */
            fecha: string;
            /**
             * Format: int32
             * @description The enabled people of whom it would be asked.
             */
            personas: number;
            /**
             * Format: int32
             * @description Of those, how many would not meet it.
             */
            sin_cumplir: number;
            /**
             * Format: int32
             * @description Of those, how many could drive without it, and could not with it.
             */
            impedidas: number;
        };
        /** @description The latest values, a claim included. Decide by `estado_aceptado`. */
        Paper: {
            /** Format: int32 */
            papel_id: number;
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
            /** @description Null also where the kind is reserved and the caller may not see it. */
            papel_numero: string | null;
            /** Format: date */
            papel_fecha_vencimiento: string | null;
            /**
             * Format: date
             * @description The day of issue, where one was given.
             */
            vigente_desde: string | null;
            /** @description Empty also where the kind is reserved and the caller may not see them. */
            archivos: components["schemas"]["StoredFile"][];
            papel_confirmado: boolean;
            reservado: boolean;
            /** @description The values above are a claim that a manager has yet to check. */
            por_revisar: boolean;
            /** Format: int32 */
            revision_id: number | null;
            /**
             * Format: date
             * @description The expiry that the office has accepted, whatever is claimed.
             */
            vencimiento_aceptado: string | null;
            estado_aceptado: components["schemas"]["AcceptedState"];
            version: components["schemas"]["Version"];
        };
        PaperList: {
            papeles: components["schemas"]["Paper"][];
        };
        /** @description Its fields mean what those of `LicenseEntry` do. */
        PaperEntry: {
            /** Format: int64 */
            id: number;
            /** Format: int32 */
            papel_id: number;
            cambio: string;
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
            /** @description Null also where the kind is reserved and the caller may not see it. */
            papel_numero: string | null;
            /** Format: date */
            papel_fecha_vencimiento: string | null;
            archivos: components["schemas"]["StoredFile"][];
            registrada: components["schemas"]["Act"];
            estado: string;
            aceptada: components["schemas"]["Act"] | null;
            /** @description Null also where the kind is reserved and the caller may not see it. */
            motivo: string | null;
            detalle: string | null;
            /** Format: date */
            vigente_desde: string | null;
            /** Format: int32 */
            revision_id: number | null;
            /** Format: int64 */
            deshace: number | null;
            deshecha: components["schemas"]["Act"] | null;
            se_puede_deshacer: boolean;
        };
        PaperHistoryPage: {
            entradas: components["schemas"]["PaperEntry"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        Hold: {
            /** Format: int32 */
            id: number;
            /** @description Null for a caller who may not see it. */
            motivo: string | null;
            /** Format: date */
            desde: string;
            /**
             * Format: date
             * @description Its last day, as it was set.
             */
            hasta: string | null;
            /** @description It counts today. */
            activa: boolean;
            registrada: components["schemas"]["Act"];
            /** @description Who ended it early. It does not count from that day on. */
            levantada: components["schemas"]["Act"] | null;
        };
        HoldList: {
            suspensiones: components["schemas"]["Hold"][];
        };
        Waiver: components["schemas"]["Hold"] & {
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
        };
        WaiverList: {
            dispensas: components["schemas"]["Waiver"][];
        };
        Cause: {
            /** @description `sin_registro`, `de_baja`, `suspension`, `falta`, `vencido`, `sin_fecha`, `por_vencer`, `dispensa` (a paper is lacking and excused), `anotacion` (the office has a list with words such as "vencida" in place of its date) or, to the person himself, `oficina`. More may be added. */
            causa: string;
            /** @description One sentence in Spanish, with no final period. */
            texto: string;
            /** Format: int32 */
            papel_tipo: number | null;
            papel_tipo_nombre: string | null;
            /** @description For a cause about a license: its type, or the types of which one is needed. */
            licencia_tipos: number[];
            /**
             * Format: date
             * @description The expiry, or the last day of the hold or the waiver.
             */
            fecha: string | null;
            /**
             * Format: date
             * @description Since when it has been so, where that is known.
             */
            desde: string | null;
            /** @description A claim about it waits for review. */
            por_revisar: boolean;
            /** @description A requirement asks for it or, for a license, his job has one that bars driving. */
            exigido: boolean;
        };
        /** @description One kind that a person needs, holds or has claimed, on a day. */
        PaperStanding: {
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
            /**
             * Format: int32
             * @description Null if no accepted card stands.
             */
            papel_id: number | null;
            /** @description `vigente`, `por_vencer`, `vencido`, `sin_fecha` or `falta`, by what the office has accepted. */
            estado: string;
            /** Format: date */
            papel_fecha_vencimiento: string | null;
            /** Format: date */
            cuenta_desde: string | null;
            aceptada: components["schemas"]["Act"] | null;
            /** @description It is valid on the day only because of what the office entered or accepted after that day. */
            anotada_despues: boolean;
            exigido: boolean;
            /** @description Lacking it bars him, unless it is excused. */
            bloquea: boolean;
            por_revisar: boolean;
            /** Format: date */
            dispensado_hasta: string | null;
        };
        /** @description A license's values, a paper's, a department's, or those that say who a person is. */
        ReviewValues: {
            /** Format: int32 */
            licencia_tipo?: number;
            licencia_tipo_nombre?: string;
            licencia_numero?: string;
            /** Format: date */
            licencia_fecha_vencimiento?: string | null;
            /** Format: int32 */
            papel_tipo?: number;
            papel_tipo_nombre?: string;
            papel_numero?: string | null;
            /** Format: date */
            papel_fecha_vencimiento?: string | null;
            /**
             * Format: date
             * @description The day of issue that was claimed for a paper.
             */
            vigente_desde?: string | null;
            /** Format: int32 */
            departamento_id?: number;
            departamento_nombre?: string;
            usuario_nombre?: string;
            usuario_apellido?: string;
            usuario_dpi?: string | null;
            /** Format: int32 */
            usuario_tipo_documento?: number | null;
            /** Format: date */
            usuario_fecha_nacimiento?: string | null;
        };
        Review: {
            /** Format: int32 */
            revision_id: number;
            /** @description `licencia_nueva`, `renovacion`, `licencia_cambiada`, `sin_fecha`, `licencia_eliminada`, `foto_nueva`, `fecha_lejana` (typed by the office), `cambio_departamento`, `cambio_identidad` (name, DPI or birth date), `cuenta_eliminada` or `posible_duplicado`. More may be added. */
            tipo: string;
            /**
             * Format: date-time
             * @description For an erased account, the start of its day.
             */
            creada_en: string;
            /**
             * Format: int32
             * @description Null for an erased account, like all that would name the person.
             */
            usuario_id: number | null;
            usuario_nombre: string | null;
            usuario_apellido: string | null;
            usuario_celular: string | null;
            codigo_empleado: string | null;
            /** Format: int32 */
            departamento_id: number;
            departamento_nombre: string;
            /** Format: int32 */
            licencia_id: number | null;
            /**
             * Format: int32
             * @description Only for a paper, whose `tipo` is `papel_nuevo`, `papel_cambiado` or `papel_eliminado` where that of a license would name it.
             */
            papel_id?: number;
            /** @description Only for a paper. If true, only an administrator sees its number and files, and settles it. */
            reservado?: boolean;
            /** @description What the office last accepted, if anything. */
            aceptado: components["schemas"]["ReviewValues"] | null;
            /** @description What is claimed. Null for a removal. */
            declarado: components["schemas"]["ReviewValues"] | null;
            /** @description For a removal, the license as it was just before. */
            retirado: components["schemas"]["ReviewValues"] | null;
            /** @description All its files. The first is `foto_id`. */
            archivos?: components["schemas"]["StoredFile"][];
            /** Format: int32 */
            foto_id: number | null;
            /**
             * Format: int32
             * @description The `usuario_id` of whoever had this DPI already.
             */
            duplicado_de: number | null;
            /** @description One of their licenses has expired, as accepted or as claimed. For an erased account, one had on that day. */
            licencia_vencida: boolean;
            /**
             * Format: date
             * @description If a list has entered a card since the claim was made, the expiry that was accepted until then. Accepting
             *     with no `vigenteDesde` covers the days from the claim on, and so any lapse after this date.
             */
            vencimiento_anterior: string | null;
            /** @description What deserves a second look, in Spanish, such as an expiry that is not the holder's birthday. */
            observaciones: string[];
        };
        Rejection: {
            /** @description As in `/api/reviews`. */
            tipo: string;
            /** Format: date-time */
            fecha: string;
            motivo: string | null;
            declarado: components["schemas"]["ReviewValues"];
        };
        RejectionList: {
            rechazos: components["schemas"]["Rejection"][];
        };
        Identity: {
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_dpi: string | null;
            /** Format: int32 */
            usuario_tipo_documento: number | null;
            /** Format: date */
            usuario_fecha_nacimiento: string | null;
        };
        ReviewPage: {
            revisiones: components["schemas"]["Review"][];
            siguiente: components["schemas"]["NextCursor"];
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
             * @description Its place in the schedule, in days before expiry; -1 is the notice of an expired license, and -7, -14 and so on are the follow-ups.
             */
            etapa: number;
            estado: components["schemas"]["ReminderState"];
            /** Format: date-time */
            programado_para: string;
            /** Format: date-time */
            enviado_en: string | null;
            en_archivo?: components["schemas"]["Filed"];
        };
        /** @description It was only written to a file, for want of a mail server. Its `estado` is then `fallido`. */
        Filed: boolean;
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
        DepartmentUse: components["schemas"]["CatalogEntry"] & {
            /**
             * Format: int32
             * @description Disabled people count too.
             */
            personas: number;
            /**
             * Format: int32
             * @description Of those, the disabled.
             */
            de_baja?: number;
            /** @description The full names of those who are enabled. */
            supervisores: string[];
        };
        DepartmentList: {
            departamentos: components["schemas"]["DepartmentUse"][];
        };
        /** @description Send it as `cursor` for the next page. Null on the last page. */
        NextCursor: string | null;
        /** @description One of the office's own fields, such as a plate, under its heading in the office's sheet. */
        OwnField: {
            nombre: string;
            valor: string;
        };
        /** @description What a list has in place of a paper's date, as in `Licencia A: EN TRÁMITE`, until a date is accepted or confirmed. */
        PaperRemarks: string[];
        Merge: {
            /**
             * Format: int32
             * @description The record that stays.
             */
            usuario_id: number;
            /**
             * Format: int32
             * @description The record that goes.
             */
            usuario_unido_id: number;
        };
        MergePreview: components["schemas"]["Merge"] & {
            version: components["schemas"]["Version"];
            datos: components["schemas"]["MergeLine"][];
            /** @description What deserves a second look, in Spanish. */
            advertencias: string[];
        };
        /** @description One field or paper, in Spanish, for people to read. */
        MergeLine: {
            nombre: string;
            /** @description What the person will have. */
            queda: string;
            /** @description What gives way to it, if anything. */
            se_descarta: string | null;
        };
        ManagedUser: components["schemas"]["User"] & {
            /** Format: int32 */
            usuario_rol_id: number;
            correo_verificado: boolean;
            deshabilitado: boolean;
            /** Format: date-time */
            creado_en: string;
            departamentos_supervisados: number[];
            version: components["schemas"]["Version"];
            /** Format: int32 */
            puesto_id?: number | null;
            codigo_empleado: string | null;
            /** @description The office added them, or a manager has vouched for them. */
            aceptado: boolean;
        };
        UserDetail: components["schemas"]["ManagedUser"] & {
            /** Format: date */
            usuario_fecha_nacimiento: string | null;
            usuario_dpi: string | null;
            /** Format: int32 */
            usuario_tipo_documento: number | null;
            usuario_nit: string | null;
            tiene_password: boolean;
            segundo_factor: boolean;
            /** Format: date-time */
            invitado_en: string | null;
            /** @description Why mail to their present address fails, if it does. */
            correo_rechazado: string | null;
            celular_equivocado?: components["schemas"]["WrongPhone"] | null;
            licencias: components["schemas"]["HeldLicense"][];
            acepta_whatsapp: boolean;
            /** @description Who last said so, or took it back. */
            consentimiento_whatsapp: components["schemas"]["WhatsappConsent"] | null;
            /** @description While the person's own change to these waits for review, what the office had accepted. */
            identidad_aceptada: components["schemas"]["Identity"] | null;
            nota?: string | null;
            otros_datos?: components["schemas"]["OwnField"][];
            anotaciones?: components["schemas"]["PaperRemarks"];
            /**
             * Format: date
             * @description The day on which a list has them disabled.
             */
            baja_programada?: string | null;
            /** @description In the answer to `PUT /api/employees/{code}`, the fields that differ from what is stored and were left. */
            sin_aplicar?: string[];
        };
        MailMessage: {
            /** Format: int64 */
            id: number;
            /** @description Such as `reminder`, `papers`, `invitation`, `verification`, `password-reset` or `digest`. */
            tipo: string;
            estado: components["schemas"]["ReminderState"];
            /** Format: date-time */
            programado_para: string;
            /** Format: date-time */
            enviado_en: string | null;
            en_archivo?: components["schemas"]["Filed"];
            /** @description Why it waits or failed. */
            motivo: string | null;
            /**
             * Format: int32
             * @description For a reminder.
             */
            licencia_id: number | null;
            /**
             * Format: int32
             * @description For a reminder.
             */
            etapa: number | null;
        };
        MailPage: {
            correos: components["schemas"]["MailMessage"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        MailPause: {
            /** Format: date-time */
            desde: string;
            /** Format: date-time */
            proximo_intento: string;
            /** @description Such as `connection`, `login` or `quota`. More may be added. */
            causa: string;
            /** @description The cause, in Spanish. */
            motivo: string;
            /** @description The server's own words. */
            detalle: string;
        };
        Message: {
            /** Format: int64 */
            id: number;
            /** @description `correo` or `whatsapp`. More may be added. */
            canal: string;
            /**
             * @description Such as `reminder`, `papers`, `claim-rejected` or `invitation`. What the person wrote is a `reply`, or a `stop` if it
             *     withdrew their consent, and what the service wrote back is an `answer` or a `stop-confirmation`. A `number-change` is
             *     WhatsApp's notice that they have another number.
             */
            tipo: string;
            /** @description `en_cola`, `enviado`, `fallido` or, by WhatsApp, `entregado`, `leido` or `recibido`. */
            estado: string;
            /**
             * Format: date-time
             * @description When it fell due, or was written.
             */
            fecha: string;
            /** Format: date-time */
            enviado_en: string | null;
            /** @description The mailbox or the number, once it has been tried. */
            direccion: string | null;
            /** @description Why it waits or failed. */
            motivo: string | null;
            en_archivo?: components["schemas"]["Filed"];
            /** @description `direccion` is a number that has since been marked as not the person's. */
            a_numero_equivocado?: boolean;
            /** @description What the person wrote. */
            texto: string | null;
            /**
             * Format: int32
             * @description For a reminder, like the next three.
             */
            licencia_id: number | null;
            licencia_tipo_nombre: string | null;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            /** Format: int32 */
            etapa: number | null;
        };
        MessagePage: {
            mensajes: components["schemas"]["Message"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        UndeliveredMessage: components["schemas"]["Message"] & {
            /** Format: int32 */
            usuario_id: number;
            usuario_nombre_completo: string;
        };
        UndeliveredPage: {
            mensajes: components["schemas"]["UndeliveredMessage"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        RenewalLink: {
            url: string;
        };
        MyChannels: {
            /** @description Whether new mail can be expected to leave. */
            correo_sale: boolean;
            /** @description Why not, in Spanish. */
            correo_motivo: string | null;
            /** @description The caller's address refuses mail. */
            correo_rechazado: boolean;
            /** @description The new address that awaits verification refuses mail. */
            pendiente_rechazado: boolean;
            /** @description The caller's number is not on WhatsApp. */
            sin_whatsapp: boolean;
            /** @description Why nothing would leave by WhatsApp even with the caller's consent, in Spanish. */
            whatsapp_motivo: string | null;
        };
        RetriedMail: {
            /**
             * Format: int32
             * @description How many were queued again.
             */
            en_cola: number;
        };
        MailStatus: components["schemas"]["ChannelStatus"] & {
            whatsapp: components["schemas"]["ChannelStatus"];
        };
        ChannelStatus: {
            /**
             * @description `normal`; `sin_envios`, with nothing sent in 7 days; `con_fallos`, when the latest was refused;
             *     `atrasado`, with a message over 15 minutes old;
             *     `limite`, WhatsApp's for the day; `plantilla`, when one template's messages wait; `pausado`;
             *     `rechazado`, when the latest were all refused;
             *     `sin_respuesta`, when the server hangs; `detenido`, when no worker takes what is due; `archivos`, when mail
             *     goes to files; or `apagado`. More may be added.
             */
            estado: string;
            /** @description The same, in Spanish. */
            resumen: string;
            /** @description Whether a new message can be expected to leave. */
            sale: boolean;
            /**
             * Format: date-time
             * @description When the last one left.
             */
            ultimo_envio: string | null;
            /** Format: int32 */
            en_cola: number;
            /**
             * Format: int32
             * @description In the last 24 hours.
             */
            enviados: number;
            /**
             * Format: int32
             * @description In the last 7 days.
             */
            fallidos: number;
            /**
             * Format: int32
             * @description Written to files for want of a server, and still worth sending. `POST /api/mail/retry` queues them.
             */
            en_archivo?: number;
            /**
             * Format: date-time
             * @description When the oldest waiting message was queued.
             */
            en_cola_desde: string | null;
            pausa: components["schemas"]["MailPause"] | null;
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
            codigo_empleado: string | null;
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
            /**
             * Format: date
             * @description The expiry that the office has accepted, whatever is claimed.
             */
            vencimiento_aceptado: string | null;
            estado_aceptado: components["schemas"]["AcceptedState"];
        };
        ExpiringLicensePage: {
            licencias: components["schemas"]["ExpiringLicense"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        ReportedLicense: components["schemas"]["HeldLicense"] & {
            /** Format: int32 */
            usuario_id: number;
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_correo: string;
            usuario_celular: string | null;
            /** Format: int32 */
            departamento_id: number;
            departamento_nombre: string;
            usuario_login: string;
            codigo_empleado: string | null;
            deshabilitado: boolean;
            /** @description The latest reminder of this expiry date, whether it was sent, waits or failed. */
            ultimo_recordatorio: components["schemas"]["Reminder"] | null;
            recordatorio_fallido: boolean;
            /** @description Why that reminder waits or failed. */
            recordatorio_motivo: string | null;
            tipo_aceptado_nombre: string | null;
            numero_aceptado: string | null;
            /** @description Its holder has removed it, and that waits for review. Only with `aceptado=true`. */
            retirada: boolean;
        };
        LicenseReportPage: {
            licencias: components["schemas"]["ReportedLicense"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        StateCounts: {
            /** Format: int32 */
            vencida: number;
            /** Format: int32 */
            por_vencer: number;
            /** Format: int32 */
            vigente: number;
            /** Format: int32 */
            sin_fecha: number;
        };
        DepartmentCounts: components["schemas"]["StateCounts"] & {
            /** Format: int32 */
            departamento_id: number;
            departamento_nombre: string;
        };
        MonthCount: {
            /** @description As `YYYY-MM`. */
            mes: string;
            /** Format: int32 */
            total: number;
        };
        UnreachablePerson: {
            /** Format: int32 */
            usuario_id: number;
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_correo: string;
            usuario_celular: string | null;
            /** Format: int32 */
            departamento_id: number;
            motivo: string;
        };
        LicenseSummary: {
            /** Format: date */
            hoy: string;
            estados: components["schemas"]["StateCounts"];
            /** Format: int32 */
            sin_confirmar: number;
            /** Format: int32 */
            renovadas_sin_confirmar: number;
            /** @description Those that have a license, by name. */
            departamentos: components["schemas"]["DepartmentCounts"][];
            /** @description What expires from today on, in this month and the next eleven. */
            meses: components["schemas"]["MonthCount"][];
            /** Format: int32 */
            total_inalcanzables: number;
            /** @description The first 100 people whose address refuses mail or whose number is not on WhatsApp, by nearest expiry. */
            inalcanzables: components["schemas"]["UnreachablePerson"][];
            /**
             * Format: int32
             * @description With `aceptado=true`, the licenses that are in no other count because the office has accepted no card. Otherwise 0.
             */
            sin_aceptar: number;
        };
        Call: {
            /** Format: int32 */
            llamada_id: number;
            /** Format: date-time */
            fecha: string;
            resultado: components["schemas"]["CallOutcome"];
            nota: string | null;
            /** Format: date */
            volver_el: string | null;
            /**
             * Format: int32
             * @description Null for a key, or once the author is erased.
             */
            autor_id: number | null;
            autor_nombre_completo: string | null;
            /** @description The name of the key that noted it. */
            clave_api: string | null;
        };
        CallPage: {
            llamadas: components["schemas"]["Call"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        WorkListCount: {
            /** @description As in the path of `/api/work/{list}`. More may be added. */
            lista: string;
            /** @description Its name in Spanish. */
            titulo: string;
            /** Format: int32 */
            total: number;
        };
        MonthlyReport: {
            mes: string;
            /**
             * Format: date
             * @description The last day that is counted: the month's last, or today.
             */
            hasta: string;
            /** @description The month has not ended. */
            en_curso: boolean;
            /** @description False for a supervisor, whose `total` is of her departments alone. */
            toda_la_empresa: boolean;
            total: components["schemas"]["MonthFigures"];
            /** @description By name, those in which anyone counted in the twelve months, or that had a review or a call in the last. */
            departamentos: components["schemas"]["DepartmentMonth"][];
        };
        DepartmentMonth: {
            /** Format: int32 */
            departamento_id: number;
            departamento_nombre: string;
            cifras: components["schemas"]["MonthFigures"];
        };
        /**
         * @description All but `meses` is about the month that was asked for, and is null if nobody counted in it. Reviews and calls are
         *     also of people who do not count, and are given whenever there were any.
         */
        MonthFigures: {
            /** @description Says in Spanish whether things are getting better. Its words may change. */
            titular: string;
            /** @description `mejora` or `empeora` where `cambio_puntos` is half a point or more, and otherwise `igual`. Null where that is null. */
            tendencia: string | null;
            /**
             * Format: double
             * @description The month's `porcentaje` less that of the month before. Null if either is unknown.
             */
            cambio_puntos: number | null;
            /** @description Twelve, of which the last is the one that was asked for. */
            meses: components["schemas"]["MonthShare"][];
            renovaciones_licencias: components["schemas"]["MonthRenewals"] | null;
            /** @description Null also if nobody who counted held or needed a paper other than a license. */
            renovaciones_papeles: components["schemas"]["MonthRenewals"] | null;
            vencidos: components["schemas"]["MonthLapses"] | null;
            revisiones: components["schemas"]["MonthReviews"] | null;
            llamadas: components["schemas"]["MonthCalls"] | null;
            por_vencer: components["schemas"]["MonthOutlook"] | null;
        };
        /** @description Who could drive in one month. If nobody counted on any of its days, all but `mes` is null. */
        MonthShare: {
            mes: string;
            /**
             * Format: date
             * @description The month's first day on which anyone counted. If it is not the 1st, nothing is known of the days before it.
             */
            desde: string | null;
            /**
             * Format: int32
             * @description One for each person and each day on which he counted.
             */
            dias_persona: number | null;
            /**
             * Format: int32
             * @description Those of them on which he could drive.
             */
            dias_podian: number | null;
            /**
             * Format: double
             * @description `dias_podian` over `dias_persona`, rounded down to a tenth, so that 100 means everyone on every day.
             */
            porcentaje: number | null;
            /**
             * Format: int32
             * @description Those who counted on the month's last day, or today.
             */
            personas: number | null;
            /**
             * Format: int32
             * @description Those of them who could drive on that day.
             */
            podian: number | null;
        };
        /**
         * @description A renewal is an accepted card that takes the place of one with an earlier expiry. It belongs to the day from which it
         *     counts, if its holder counted on that day and was on record the day before. A first card, a first date, a correction,
         *     an open or a rejected claim and an undone entry are none.
         */
        MonthRenewals: {
            /**
             * Format: int32
             * @description It began by the day after the earlier one expired.
             */
            a_tiempo: number;
            /**
             * Format: int32
             * @description It left at least one day lapsed.
             */
            tarde: number;
        };
        MonthLapses: {
            /**
             * Format: int32
             * @description The days of `dias_persona` on which he held an expired license or paper, however many, and even with a waiver. One that is missing or has no date has not expired.
             */
            dias: number;
            /**
             * Format: int32
             * @description Those of them on which something expired barred him.
             */
            dias_sin_conducir: number;
            /**
             * Format: int32
             * @description The people who had such a day. One who moved may be in two departments, and is once in the total.
             */
            personas: number;
        };
        /**
         * @description Of licenses and other papers. One waits from when its claim was sent until the office accepts it, rejects it or puts
         *     its own word in its place. One that the person replaced or took back is left out, and an undone answer is none.
         */
        MonthReviews: {
            /**
             * Format: int32
             * @description Those that were settled in the month.
             */
            resueltas: number;
            /**
             * Format: int32
             * @description Half of them waited no longer, in hours rounded up. Null if there were none.
             */
            mediana_horas: number | null;
            /**
             * Format: int32
             * @description The longest wait among them.
             */
            maxima_horas: number | null;
            /**
             * Format: int32
             * @description Those that still waited when the month ended, or wait now, but for those of people who had left.
             */
            abiertas: number;
            /**
             * Format: int32
             * @description How long the oldest of those had waited by then.
             */
            mas_antigua_horas: number | null;
        };
        /** @description The calls that were noted in the month, by outcome. */
        MonthCalls: {
            /** Format: int32 */
            total: number;
            /** Format: int32 */
            sin_respuesta: number;
            /** Format: int32 */
            avisado: number;
            /** Format: int32 */
            promete: number;
            /** Format: int32 */
            numero_equivocado: number;
        };
        /**
         * @description The accepted licenses and papers that stood on `desde`, of those who counted on that day, and that expire from that
         *     day through `hasta`. For a past month it includes those that have been renewed since.
         */
        MonthOutlook: {
            /**
             * Format: date
             * @description The report's `hasta`.
             */
            desde: string;
            /**
             * Format: date
             * @description 90 days later.
             */
            hasta: string;
            /** Format: int32 */
            total: number;
            /**
             * Format: int32
             * @description The people who hold them.
             */
            personas: number;
            /** @description Licenses first, and then the most numerous. A kind with none is left out. */
            tipos: components["schemas"]["MonthOutlookKind"][];
        };
        MonthOutlookKind: {
            /**
             * Format: int32
             * @description Null for licenses, of every type.
             */
            papel_tipo: number | null;
            nombre: string;
            /** Format: int32 */
            total: number;
        };
        WorkCounts: {
            /** Format: date */
            hoy: string;
            /** @description False while a new day or a new requirement is still being applied to these people, so that someone may be missing or in the wrong list. Ask again. */
            al_dia: boolean;
            /** @description Every list, the most urgent first. */
            listas: components["schemas"]["WorkListCount"][];
            /**
             * Format: int32
             * @description Those in `no_pueden_conducir` whom no call has set aside.
             */
            impedidos_por_llamar: number;
            /**
             * Format: int32
             * @description Those in `no_pueden_conducir` who have an open review.
             */
            impedidos_por_revisar: number;
            /**
             * Format: int32
             * @description The people who hold no license.
             */
            sin_licencia: number;
        };
        /** @description Something to tell the person. It names no paper of which the office alone is told, and no hold. */
        WorkRequest: {
            texto: string;
            /** @description The words that lead to a link, or null if it takes none. */
            antes_del_enlace: string | null;
            /**
             * Format: int32
             * @description The link is this license's or, if null, that of the person's papers.
             */
            licencia_id: number | null;
        };
        /** @description The fields that it shares with `TodayPerson` mean the same. */
        WorkPerson: {
            /**
             * Format: int32
             * @description Null for an account that its owner erased.
             */
            usuario_id: number | null;
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_celular: string | null;
            codigo_empleado: string | null;
            departamento_nombre: string;
            a_su_cargo: boolean;
            puede_conducir: boolean;
            /** @description As in their eligibility, save the lack of a license that nothing requires. */
            impedimentos: components["schemas"]["Cause"][];
            advertencias: components["schemas"]["Cause"][];
            /** @description Each open review in Spanish, with no final period. */
            por_revisar: string[];
            /** @description The kinds among those causes of which the person must not be told. */
            papeles_sin_aviso: number[];
            nota?: string | null;
            anotaciones?: components["schemas"]["PaperRemarks"];
            pedidos: components["schemas"]["WorkRequest"][];
            /** @description They have no cause, review or unanswered message, and nothing is wrong with their phone or address. */
            sin_pendientes: boolean;
            /** @description Those of `correo` and `whatsapp` that can carry a reminder to them. */
            canales: string[];
            sin_canal: boolean;
            correo_rechazado: boolean;
            sin_whatsapp: boolean;
            celular_equivocado: components["schemas"]["WrongPhone"] | null;
            aviso_en_archivo: boolean;
            /** @description A message about papers counts too, for 30 days. */
            ultimo_aviso: components["schemas"]["TodayNotice"] | null;
            mensaje: components["schemas"]["TodayMessage"] | null;
            ultima_llamada: components["schemas"]["Call"] | null;
        };
        WorkPage: {
            /** @description As in `/api/work`. */
            al_dia: boolean;
            personas: components["schemas"]["WorkPerson"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        TodayListCount: {
            lista: components["schemas"]["TodayList"];
            /**
             * Format: int32
             * @description Counting stops at 100.
             */
            total: number;
            /**
             * Format: int32
             * @description Of those counted, the people with an expired license, or whose accepted one has expired.
             */
            vencidas: number;
        };
        TodayCounts: {
            /** Format: date */
            hoy: string;
            /** @description Every list, the most urgent first. */
            listas: components["schemas"]["TodayListCount"][];
            /**
             * Format: int32
             * @description The people who hold no license. They are in no list for that.
             */
            sin_licencia: number;
        };
        TodayLicense: {
            /** Format: int32 */
            licencia_id: number;
            licencia_tipo_nombre: string;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            estado: components["schemas"]["LicenseState"];
            /**
             * Format: int32
             * @description Negative once it has expired.
             */
            dias_restantes: number | null;
        };
        TodayReview: {
            /** @description As in `/api/reviews`. */
            tipo: string;
            /** Format: date-time */
            fecha: string;
            licencia_tipo_nombre: string | null;
            /**
             * Format: date
             * @description The expiry that the change replaces. If the office has accepted none, the earliest that the person gave.
             */
            vencimiento_aceptado: string | null;
            /** Format: date */
            vencimiento_declarado: string | null;
            /** @description The account was erased with an expired license. */
            tenia_vencida: boolean;
        };
        TodayNotice: {
            /** @description `correo` or `whatsapp`. */
            canal: string;
            /** @description `enviado`, `entregado` or `leido`. */
            estado: string;
            /** Format: date-time */
            fecha: string;
        };
        TodayMessage: {
            texto: string;
            /** Format: date-time */
            fecha: string;
        };
        TodayPerson: {
            /**
             * Format: int32
             * @description Null for an account that its owner erased. Its names are empty.
             */
            usuario_id: number | null;
            usuario_nombre: string;
            usuario_apellido: string;
            usuario_celular: string | null;
            codigo_empleado: string | null;
            departamento_nombre: string;
            /** @description False for someone whose move out of the departments that were asked for waits for review. */
            a_su_cargo: boolean;
            /** @description Those that are not `vigente`, the most urgent first. */
            licencias: components["schemas"]["TodayLicense"][];
            revisiones: components["schemas"]["TodayReview"][];
            /** @description Neither mail nor WhatsApp can carry a reminder. */
            sin_canal: boolean;
            /** @description Their address refuses mail. Having no address is not this. */
            correo_rechazado: boolean;
            /** @description Their number is not on WhatsApp. */
            sin_whatsapp: boolean;
            celular_equivocado?: components["schemas"]["WrongPhone"] | null;
            /** @description Their latest reminder was only written to a file, for want of a mail server. */
            aviso_en_archivo?: boolean;
            /** @description The latest reminder that left for them, of a date that still stands, unless it went to a wrong number. */
            ultimo_aviso: components["schemas"]["TodayNotice"] | null;
            /** @description The latest thing that they wrote, unless a call has been noted since. */
            mensaje: components["schemas"]["TodayMessage"] | null;
            /** @description Whoever noted it. */
            ultima_llamada: components["schemas"]["Call"] | null;
        };
        TodayPage: {
            personas: components["schemas"]["TodayPerson"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        AuditEvent: {
            /** Format: int64 */
            id: number;
            /** Format: date-time */
            fecha: string;
            /**
             * @description `login`, `login_fallido`, `usuario_creado`, `usuario_invitado`, `usuario_modificado`, `rol_asignado`,
             *     `supervision_asignada`, `usuario_deshabilitado`, `usuario_habilitado`, `password_cambiado`,
             *     `password_restablecido`, `correo_cambiado`, `cuenta_eliminada`, `licencia_agregada`,
             *     `licencia_modificada`, `licencia_renovada`, `licencia_confirmada`, `confirmacion_retirada`,
             *     `licencia_eliminada`, `catalogos_importados`, `segundo_factor_activado`,
             *     `segundo_factor_desactivado`, `codigo_fallido`, `codigo_recuperacion_usado`, `sesion_cerrada`,
             *     `sesiones_cerradas`, `enlace_emitido`, `enlace_renovacion_emitido`, `enlace_papeles_emitido`,
             *     `datos_exportados`, `registro_rechazado`,
             *     `password_rechazado`, `usuario_registrado`, `usuario_aceptado`, `acceso_restablecido`, `lista_importada`,
             *     `hoja_descargada`, `paquete_descargado`, `registros_unidos`,
             *     `revision_aceptada`, `revision_rechazada`, `entrada_deshecha`, `codigos_recuperacion_renovados`, `clave_api_creada` or `clave_api_revocada`. More may be added.
             */
            evento: string;
            /**
             * Format: int32
             * @description Whom it concerns. Null for an unknown login.
             */
            usuario_id: number | null;
            /** @description Null once the account is erased. */
            usuario_nombre_completo: string | null;
            /**
             * Format: int32
             * @description The manager who did it, if one did.
             */
            actor_id: number | null;
            actor_nombre_completo: string | null;
            /** @description The name of the API key that did it, if one did. */
            clave_api: string | null;
            /** @description Null for a command, and once the account is erased. */
            ip: string | null;
            /**
             * @description A summary for people; programs read `antes` and `despues`. For a role or supervision, the old and the new ids (`1 -> 2`). For `usuario_modificado`, the fields
             *     (`usuario_nombre, usuario_celular`). For a license, its type and dates (`C: 2030-01-15 -> 2034-01-15`).
             */
            detalle: string | null;
            actor_tipo: components["schemas"]["ActorKind"];
            /** @description The values that changed, as they were. Null once the account is erased. */
            antes: components["schemas"]["DataRecord"] | null;
            /** @description The same values, as they became. For `revision_rechazada`, those that were refused, and the `motivo`. */
            despues: components["schemas"]["DataRecord"] | null;
        };
        AuditPage: {
            eventos: components["schemas"]["AuditEvent"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /**
         * @description In its dry run; held up by a `problema`; ready to run; running; done; or given up, with a `problema`.
         * @enum {string}
         */
        ImportState: "revisando" | "incompleta" | "revisada" | "importando" | "terminada" | "fallida";
        ImportColumn: {
            /**
             * Format: int32
             * @description The first is 0.
             */
            indice: number;
            encabezado: string;
            /** @description Its first value. Null for a password, and once the import has ended. */
            ejemplo: string | null;
            /** @description One of `campos` or `mas_campos`, or null if the column is not read. */
            campo: string | null;
            /** @description What it may be, when it is not read because its heading leaves doubt. */
            candidatos: string[];
            /**
             * Format: int32
             * @description As in `mas_campos`.
             */
            tipo?: number | null;
            /** @description It is read as someone chose, and not by its heading. */
            elegida?: boolean;
            /** @description For a column of dates that matches no kind of paper, the kind that it could become. */
            papel_sugerido?: components["schemas"]["ImportSuggestedPaper"] | null;
        };
        ImportSuggestedPaper: {
            nombre: string;
            /** @description Its dates are days of issue, so the kind needs `vigenciaMeses`. */
            es_emision: boolean;
        };
        ImportCount: {
            nombre: string;
            /** Format: int32 */
            filas: number;
        };
        /** @description Answers a row's `pregunta`. */
        ImportIdentity: {
            /** Format: int32 */
            pregunta: number;
            /** @description True if the row is that person, who then takes its code or birth date. False if it is someone new. */
            esLaMisma: boolean;
        };
        ImportField: {
            campo: string;
            /** @description In Spanish. */
            nombre: string;
            /**
             * Format: int32
             * @description A kind of paper, or a type of license.
             */
            tipo?: number;
        };
        Import: {
            /** Format: int32 */
            importacion_id: number;
            nombre: string;
            estado: components["schemas"]["ImportState"];
            /** Format: date-time */
            creado_en: string;
            /**
             * Format: date-time
             * @description When it will be deleted.
             */
            caduca_en: string;
            invitar: boolean;
            actualizar: boolean;
            orden_fechas: components["schemas"]["DateOrder"];
            /** @description A workbook's sheets. */
            hojas: string[];
            /** @description The sheet that is read. */
            hoja: string | null;
            /** @description Empty until a worker has read the file. While `revisando`, they may be those of the last dry run. */
            columnas: components["schemas"]["ImportColumn"][];
            /** @description What a column can be. */
            campos: components["schemas"]["ImportField"][];
            /** @description What was assumed in reading the file, in Spanish. */
            avisos: string[];
            /** @description Why it is `incompleta` or `fallida`, and the remedy, in Spanish. */
            problema: string | null;
            /**
             * Format: int32
             * @description How many rows the file has, once they are counted.
             */
            filas: number | null;
            /** Format: int32 */
            filas_procesadas: number;
            /** Format: int32 */
            importadas: number;
            /** Format: int32 */
            actualizadas: number;
            /** Format: int32 */
            omitidas: number;
            /** Format: int32 */
            rechazadas: number;
            /**
             * Format: int32
             * @description The invitations that it sends.
             */
            invitaciones: number;
            /**
             * Format: int32
             * @description The reminders that leave at once, of licenses that have expired or soon will.
             */
            recordatorios: number;
            /** @description New for each dry run and for the real one. */
            pasada: string;
            habilitar_regresos: boolean;
            lista_prevalece: boolean;
            deshabilitar_ausentes: boolean;
            /** Format: int32 */
            departamento_id: number | null;
            equivalencias: components["schemas"]["ImportAlias"][];
            /** @description The first 50 texts that name no department or type of license. Answer them with `equivalencias`. */
            desconocidos: components["schemas"]["ImportUnknownValue"][];
            /**
             * Format: int32
             * @description Of the `omitidas`, those that were not applied because something changed after the dry run.
             */
            en_espera: number;
            /**
             * Format: int32
             * @description The rows that are taken with a remark.
             */
            observadas: number;
            /** @description What else a column can be, such as the job, or the expiry of one kind of paper. */
            mas_campos?: components["schemas"]["ImportField"][];
            conservar_columnas?: boolean;
            todas_las_hojas?: boolean;
            ceros_perdidos?: boolean;
            /** @description It uses what was chosen for an earlier file with like headings. */
            recordado?: boolean;
            /** @description These rows were imported before a newer list of their departments. It lifts no hold without `listaPrevalece`. */
            parece_vieja?: boolean;
            /**
             * Format: int32
             * @description The rows that lift a hold.
             */
            suspensiones_levantadas?: number;
            /** @description The file has the mended rows of another, so nobody is absent from it. */
            es_parcial?: boolean;
            suspensiones?: string[];
            /** @description The first 50 statuses that are neither present nor gone. Those in `suspensiones` are holds. */
            estados?: components["schemas"]["ImportCount"][];
            /** @description The jobs that it adds to the catalog, unless `puestos` says which job each means. */
            puestos_nuevos?: components["schemas"]["ImportCount"][];
            puestos?: components["schemas"]["ImportJobAlias"][];
            identidades?: components["schemas"]["ImportIdentity"][];
            /**
             * Format: int32
             * @description Of the `rechazadas`, those that have a `pregunta`.
             */
            preguntas?: number;
            /**
             * Format: int32
             * @description Of those, the ones that `cerosPerdidos` would settle.
             */
            preguntas_de_ceros?: number;
            /** @description The changes to stored people by kind, in Spanish, whether or not `actualizar` applies them. */
            cambios?: components["schemas"]["ImportCount"][];
            /**
             * Format: int32
             * @description Of the people who are new or whose papers, job or department change, those who are due the message about
             *     their papers. Each gets one, within a week and not at once.
             */
            avisos_papeles?: number;
            /** @description Null for an import that started before people were counted. */
            personas: components["schemas"]["ImportPeople"] | null;
        };
        /** @description Says which department or type of license a text of the file means, in all its rows. */
        ImportAlias: {
            campo: components["schemas"]["ImportAliasField"];
            valor: string;
            /** Format: int32 */
            id: number;
        };
        /** @description Says which job a text of the file means. */
        ImportJobAlias: {
            valor: string;
            /** Format: int32 */
            id: number;
        };
        /** @enum {string} */
        ImportAliasField: "departamentoId" | "licenciaTipo";
        ImportUnknownValue: {
            campo: components["schemas"]["ImportAliasField"];
            valor: string;
            /** Format: int32 */
            filas: number;
        };
        /** @description How the file differs from the list, whether or not the options apply it. Each person counts once. */
        ImportPeople: {
            /** Format: int32 */
            nuevas: number;
            /** Format: int32 */
            con_cambios: number;
            /** Format: int32 */
            sin_cambios: number;
            /**
             * Format: int32
             * @description Marked as gone, or given a leaving date still to come.
             */
            bajas: number;
            /**
             * Format: int32
             * @description Disabled, and in the file again.
             */
            regresos: number;
            /** Format: int32 */
            ausentes: number;
            /**
             * Format: int32
             * @description They are never disabled.
             */
            encargados_ausentes?: number;
            /**
             * Format: int32
             * @description Accounts that the office has not accepted, which take nothing from a list.
             */
            sin_aceptar: number;
        };
        ImportAbsentPerson: {
            /** Format: int32 */
            usuario_id: number;
            nombre: string;
            codigo_empleado: string | null;
            departamento: string;
        };
        ImportAbsentPage: {
            ausentes: components["schemas"]["ImportAbsentPerson"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /**
         * @description How a row's person counts in `personas`, or that the row waits for a new look.
         * @enum {string}
         */
        ImportSituation: "nueva" | "cambio" | "igual" | "baja" | "regreso" | "sin_aceptar" | "en_espera";
        /** @description A row as it was read. A value that is missing or refused is null. */
        ImportReading: {
            nombres: string | null;
            apellidos: string | null;
            codigo_empleado: string | null;
            departamento: string | null;
            licencia_tipo: string | null;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            puesto?: string | null;
            /** @description Its other licenses and its papers, in Spanish, as in `Tarjeta de salud: vence el 30/06/2027`. */
            papeles?: string[];
        };
        ImportPage: {
            importaciones: components["schemas"]["Import"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /**
         * @description A new person or their further license; a change to an account; nothing to do; or a row to mend.
         * @enum {string}
         */
        ImportOutcome: "importada" | "actualizada" | "omitida" | "rechazada";
        ImportRow: {
            /**
             * Format: int32
             * @description Its number in the file, as Excel shows it.
             */
            fila: number;
            resultado: components["schemas"]["ImportOutcome"];
            nombre: string;
            correo: string;
            /** @description Why it is refused, what it changes or what is notable, in Spanish. */
            causas: string[];
            /**
             * Format: int32
             * @description The invitation and the reminder that it sends.
             */
            mensajes: number;
            /** @description An `ImportSituation`, or null for a row that counts nobody. More may be added. */
            situacion: string | null;
            /**
             * Format: int32
             * @description The stored person whom the row is.
             */
            usuario_id: number | null;
            /**
             * Format: int32
             * @description With `todasLasHojas`, the place of its sheet in `hojas`. The first is 0.
             */
            hoja?: number | null;
            /**
             * Format: int32
             * @description Set if the row is refused because it may be someone who is stored. Answer with `identidades`.
             */
            pregunta?: number | null;
            /** @description Null once its person has been erased. */
            lectura: components["schemas"]["ImportReading"] | null;
        };
        ImportRowPage: {
            filas: components["schemas"]["ImportRow"][];
            siguiente: components["schemas"]["NextCursor"];
        };
        /** @description The person just after the change. If they are erased before the event is delivered, the texts are null. */
        EventPerson: {
            /** Format: int32 */
            usuario_id: number;
            usuario_login: string | null;
            usuario_correo: string | null;
            usuario_nombre: string | null;
            usuario_apellido: string | null;
            usuario_celular: string | null;
            /** Format: int32 */
            departamento_id: number;
            /** Format: int32 */
            usuario_rol_id: number;
            deshabilitado: boolean;
            /** Format: int32 */
            puesto_id?: number | null;
            codigo_empleado?: string | null;
        };
        EventChange: components["schemas"]["EventPerson"] & {
            /** @description The names of what changed, such as `usuario_celular` or `licencias`. */
            campos: string[];
        };
        EventLicense: components["schemas"]["EventPerson"] & {
            /** Format: int32 */
            licencia_id: number;
            /** Format: int32 */
            licencia_tipo: number;
            licencia_tipo_nombre: string;
            /** Format: date */
            licencia_fecha_vencimiento: string | null;
            licencia_confirmada: boolean;
            /**
             * Format: int32
             * @description In `license.expiring`, `license.expired` and `license.overdue`.
             */
            dias_restantes?: number | null;
        };
        EventMail: components["schemas"]["EventPerson"] & {
            /** @description The kind of message, such as `reminder`. */
            tipo: string;
            /** @description Why it failed, in Spanish. */
            motivo: string | null;
        };
        EventReview: {
            /** Format: int32 */
            revision_id: number;
            tipo: string;
            /** Format: int32 */
            usuario_id: number | null;
            codigo_empleado: string | null;
            /** Format: int32 */
            departamento_id: number;
            /** Format: int32 */
            licencia_id: number | null;
            /** @description In `review.closed`: `aceptada`, `rechazada`, `reemplazada` by a further change, or `retirada` when the claim was taken back. */
            resultado?: string;
        };
        EventErased: {
            /** Format: int32 */
            usuario_id: number;
            /**
             * Format: int32
             * @description After a merge, the id that the person has now.
             */
            unido_a?: number;
        };
        UserEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "user.registered" | "user.disabled";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventPerson"];
        };
        UserUpdatedEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "user.updated";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventChange"];
        };
        UserDeletedEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "user.deleted";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventErased"];
        };
        LicenseEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "license.expiring" | "license.expired" | "license.overdue" | "license.renewed" | "license.confirmed";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventLicense"];
        };
        MailFailedEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "mail.failed";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventMail"];
        };
        ReviewEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "review.opened" | "review.closed";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventReview"];
        };
        EventPaper: components["schemas"]["EventPerson"] & {
            /** Format: int32 */
            papel_id: number;
            /** Format: int32 */
            papel_tipo: number;
            papel_tipo_nombre: string;
            /**
             * Format: date
             * @description The latest, a claim included. In `paper.expiring` and `paper.expired`, the accepted one.
             */
            papel_fecha_vencimiento: string | null;
            /** @description A claim about it waits for review. */
            por_revisar: boolean;
            /**
             * Format: int32
             * @description In `paper.review_opened` and `paper.review_closed`.
             */
            revision_id?: number;
            /** @description In `paper.review_closed`, as in `review.closed`. */
            resultado?: string;
        };
        EventEligibility: components["schemas"]["EventPerson"] & {
            puede_conducir: boolean;
            /** @description As in `Eligibility`. */
            motivo: string | null;
            /** Format: date */
            fecha: string;
            /** @description Empty too if the person is erased before the event is delivered. */
            impedimentos: components["schemas"]["Cause"][];
        };
        PaperEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "paper.updated" | "paper.renewed" | "paper.confirmed" | "paper.expiring" | "paper.expired" | "paper.review_opened" | "paper.review_closed";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventPaper"];
        };
        EligibilityEvent: {
            /**
             * @description The event's name. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            type: "eligibility.changed";
            /**
             * Format: date-time
             * @description When it happened. Events may arrive out of order.
             */
            timestamp: string;
            data: components["schemas"]["EventEligibility"];
        };
        TestEvent: {
            /**
             * @description discriminator enum property added by openapi-typescript
             * @enum {string}
             */
            type: "webhook.test";
            /** Format: date-time */
            timestamp: string;
            data: components["schemas"]["DataRecord"];
        };
        /** @description Any event. Its `type` chooses the schema. A later release may add types, so ignore one that you do not know. */
        WebhookEvent: components["schemas"]["UserEvent"] | components["schemas"]["UserUpdatedEvent"] | components["schemas"]["UserDeletedEvent"] | components["schemas"]["LicenseEvent"] | components["schemas"]["ReviewEvent"] | components["schemas"]["PaperEvent"] | components["schemas"]["EligibilityEvent"] | components["schemas"]["MailFailedEvent"] | components["schemas"]["TestEvent"];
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
        /** @description The caller's role or key does not allow this, or a manager has yet to turn on the second factor. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The caller may not change this person, or would confirm their own license. */
        ForbiddenLicenseChange: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description There is no such user, license, paper, hold or waiver, or it is not the caller's to see. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The `If-Match` header does not name the present `version`. Nothing was changed. */
        Stale: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The review is closed or replaced, or is not the caller's to see. */
        NoSuchReview: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The caller may not change this person, or the review is their own. */
        ForbiddenReview: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The person now has another license of the accepted type, or its type or department has left the catalog. */
        CannotRestore: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description There is no such user or entry, or it is not the caller's to see. */
        NoSuchEntry: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Later entries rest on this one, it is undone already or is not the office's, or what it replaced cannot come back. */
        CannotUndo: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["UndoErrorResponse"];
            };
        };
        /** @description There is no such photo, or it is not the caller's to see. */
        NoSuchPhoto: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The body is over what files of 5 MB need. */
        PhotoTooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The body is far over what a photo of 2 MB needs. */
        RenewalTooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The password is wrong, or the operator has set `SELF_ERASURE=off`. */
        ErasureRefused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The person has another license of this type. */
        TypeHeld: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The person holds this kind with a later date. */
        PaperHeld: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Another kind has this name, or `vence` would change for a kind that is in use. */
        PaperTypeConflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The caller may not do this to this person, or is that person. */
        ForbiddenForOneself: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Another account has this login, address or code, or no administrator who can sign in would be left. */
        UserConflict: {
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
        /** @description The catalog has no such id. */
        NoSuchCatalogEntry: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Another entry has this name, whatever its case and accents. */
        CatalogNameTaken: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The entry is in use, or is the last department. */
        CatalogEntryNeeded: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description No import has this id, or it has expired. */
        NoSuchImport: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The token is an API key, which has no account. */
        NotForKeys: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The password or the code is wrong. The token is still good. */
        WrongCode: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The second factor is already as asked. */
        TotpConflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The caller has no such session. */
        NoSuchSession: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description Any 2xx within 15 seconds ends the delivery. After another answer it is tried again, for three days. */
        EventTaken: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description Disables the endpoint. */
        EndpointGone: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The request stopped arriving, or came at under 1 KiB a second for too long. */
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
        /** @description The signature or the verify token is missing or wrong. */
        NotFromMeta: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The operator has not turned WhatsApp on. */
        WhatsappOff: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description The ids are the same, or merging would be unsafe. Only the preview says that it is done already. */
        CannotMerge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"];
            };
        };
        /** @description This would leave no administrator who can sign in. */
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
        /** @description Too much work is waiting already, or Postgres is restarting or cannot write. */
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
        /**
         * @description The import's `importacion_id`.
         * @example 1
         */
        ImportId: number;
        /**
         * @description The session's `id`.
         * @example 0b9f6c1e-7d52-4a38-9c41-5e2f8a7d3b60
         */
        SessionId: string;
        /** @description The same at every try. Use it to drop a repeat. */
        WebhookId: string;
        /** @description This try, in Unix seconds. */
        WebhookTimestamp: string;
        /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
        WebhookSignature: string;
        /** @description The most rows in a page. */
        Limit: number;
        /**
         * @description The user's `usuario_id`.
         * @example 2
         */
        UserId: number;
        /**
         * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
         *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
         *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
         */
        IfMatch: string;
        /**
         * @description The person's `codigo_empleado`, percent-encoded.
         * @example 00417
         */
        EmployeeCodeInPath: string;
        /**
         * @description The review's `revision_id`.
         * @example 1
         */
        ReviewId: number;
        /**
         * @description The license's `licencia_id`.
         * @example 1
         */
        LicenseId: number;
        /** @description The day, past or future. Today by default. */
        EligibilityDay: string;
        /** @description Only licenses of these types count, and any one is enough. Repeat it, or use commas. */
        EligibilityTypes: number[];
        /**
         * @description The entry's `id` in the history.
         * @example 12
         */
        EntryId: number;
        /**
         * @description The paper's `papel_id`.
         * @example 1
         */
        PaperId: number;
        /**
         * @description The hold's `id`.
         * @example 1
         */
        HoldId: number;
        /**
         * @description The waiver's `id`.
         * @example 1
         */
        WaiverId: number;
        /**
         * @description The requirement's `id`.
         * @example 1
         */
        RequirementId: number;
        /** @description Include those about papers other than licenses. */
        WithPapers: boolean;
        /**
         * @description The license's `licencia_id`.
         * @example 1
         */
        MyLicenseId: number;
        /**
         * @description The entry's `id` in `/api/catalogs`.
         * @example 5
         */
        CatalogId: number;
        /**
         * @description Words that must each occur in the login, address, names or employee code, whatever their case, accents
         *     and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
         *     however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
         *     more characters of an own field also find its person when they are the whole text.
         */
        Search: string;
        /** @description Only the people of this department. */
        Department: number;
        /** @description Only the people who had this job on the day. */
        Job: number;
        /** @description Values of a row's `estado`, with commas. */
        StandingStates: string;
        /** @description Only the people who needed, held or had claimed this kind of paper on the day. */
        PaperKind: number;
        /** @description Also list those who had already left by the day, as asking for the state `de_baja` does. */
        FormerPeople: boolean;
        /**
         * @description Order, filter and count by what the office has accepted, so that no claim changes the result. A license whose
         *     removal waits for review is then included, and so is someone whose move out of the department does.
         */
        ByAccepted: boolean;
        /** @description For CSV. Use `semicolon` where Excel opens the file as a single column. */
        Separator: components["schemas"]["CsvSeparator"];
        /** @description The previous page's `siguiente`. */
        DayCursor: string;
        /** @description The previous page's `siguiente`. */
        IdCursor: string;
    };
    requestBodies: never;
    headers: {
        /**
         * @description The person's `version` in quotes, for `If-Match`. It is not for caching: a license has a `version` of its
         *     own, and changes without this one.
         */
        ETag: string;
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
            /** @description Without an administrator's token, a restricted role was asked for, or registration is by invitation. */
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
            /** @description The `Idempotency-Key` was used with another body, or the password alone no longer opens the account. */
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
    listDepartments: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every department, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DepartmentList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addDepartment: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DepartmentRequest"];
            };
        };
        responses: {
            /** @description The new department. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceDepartment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DepartmentRequest"];
            };
        };
        responses: {
            /** @description The department as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeDepartment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            409: components["responses"]["CatalogEntryNeeded"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addLicenseType: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseTypeRequest"];
            };
        };
        responses: {
            /** @description The new type of license. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseType"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceLicenseType: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseTypeRequest"];
            };
        };
        responses: {
            /** @description The type of license as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseType"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeLicenseType: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            409: components["responses"]["CatalogEntryNeeded"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Settings"];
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
            /** @description The login is unknown, the password is wrong, or the account is disabled. Or the password is right, and the second factor's code is missing or wrong. */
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
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getPublicKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A JSON Web Key Set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublicKeySet"];
                };
            };
            408: components["responses"]["RequestTimeout"];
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
            /** @description The account, with its first license if it has one. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteMe: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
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
            403: components["responses"]["ErasureRefused"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["LastAdministrator"];
            412: components["responses"]["Stale"];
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
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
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
            403: components["responses"]["NotForKeys"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["Stale"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    changeEmail: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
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
            412: components["responses"]["Stale"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    cancelEmailChange: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No change is waiting. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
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
            403: components["responses"]["NotForKeys"];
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
    getTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The count. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TotpStatus"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    startTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StartTotpRequest"];
            };
        };
        responses: {
            /** @description Show `uri` as a QR code. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TotpOffer"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongPassword"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TotpConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    disableTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DisableTotpRequest"];
            };
        };
        responses: {
            /** @description It is off. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongCode"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TotpConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    confirmTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmTotpRequest"];
            };
        };
        responses: {
            /** @description It is on. These ten codes are shown only now, and each works once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongCode"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TotpConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    renewRecoveryCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DisableTotpRequest"];
            };
        };
        responses: {
            /** @description These ten codes are shown only now, and each works once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["WrongCode"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TotpConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listSessions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sessions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    endOtherSessions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They have ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    endSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The session's `id`.
                 * @example 0b9f6c1e-7d52-4a38-9c41-5e2f8a7d3b60
                 */
                sessionId: components["parameters"]["SessionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            404: components["responses"]["NoSuchSession"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    exportMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The data. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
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
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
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
            403: components["responses"]["NotForKeys"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            412: components["responses"]["Stale"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. The next one, if any, is now the first. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listMyLicenses: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The licenses, in the order in which they were added. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addMyLicense: {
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
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HeldLicense"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceMyLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                id: components["parameters"]["MyLicenseId"];
            };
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
                    "application/json": components["schemas"]["HeldLicense"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            412: components["responses"]["Stale"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeMyLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                id: components["parameters"]["MyLicenseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The license is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getMyChannels: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What is known now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MyChannels"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listMyRejections: {
        parameters: {
            query?: {
                /** @description Include those about papers other than licenses. */
                papeles?: components["parameters"]["WithPapers"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rejections that still stand. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RejectionList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listReminders: {
        parameters: {
            query?: {
                /** @description Which license. Without it, the first. */
                licenciaId?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reminders; an empty list when there is no such license. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReminderList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    renewLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RenewalRequest"];
            };
        };
        responses: {
            /** @description Renewed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Renewal"];
                };
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["Stale"];
            413: components["responses"]["RenewalTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    checkLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CheckLinkRequest"];
            };
        };
        responses: {
            /** @description The link works. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LinkSubject"];
                };
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getPhoto: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A `foto_id`.
                 * @example 1
                 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The picture. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                    "image/png": string;
                    "image/webp": string;
                    "application/pdf": string;
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchPhoto"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /**
                 * @description Words that must each occur in the login, address, names or employee code, whatever their case, accents
                 *     and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
                 *     however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
                 *     more characters of an own field also find its person when they are the whole text.
                 */
                q?: components["parameters"]["Search"];
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description Only those who are, or are not, disabled. */
                deshabilitado?: boolean;
                /** @description Only those who hold no license. */
                sinLicencia?: boolean;
                /** @description With `apellido`, by surname and then name, as a Spanish list is ordered. A search with `q` is always ordered by id. */
                orden?: components["schemas"]["UserOrder"];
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
    inviteUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InviteUserRequest"];
            };
        };
        responses: {
            /** @description The account exists, and its invitation, if any, is queued. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["UserConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The person. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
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
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LastAdministrator"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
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
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["UserConflict"];
            412: components["responses"]["Stale"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    resendInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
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
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    inviteWaitingUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The invitations are queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationCount"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    resetUserAccess: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No one can sign in to it. The invitation is queued, if there is an address. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LastAdministrator"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    previewMerge: {
        parameters: {
            query: {
                /**
                 * @description The other record's `usuario_id`.
                 * @example 3
                 */
                usuarioId: number;
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Which record stays, and what it would hold. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MergePreview"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["CannotMerge"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    mergeUsers: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MergeRequest"];
            };
        };
        responses: {
            /** @description They are one. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Merge"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CannotMerge"];
            412: components["responses"]["Stale"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    endUserSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They have ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUserLicenses: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The licenses, in the order in which they were added. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addUserLicense: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ManagedLicenseRequest"];
            };
        };
        responses: {
            /** @description The license as stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HeldLicense"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenLicenseChange"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceUserLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                licenseId: components["parameters"]["LicenseId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ManagedLicenseRequest"];
            };
        };
        responses: {
            /** @description The license as stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HeldLicense"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenLicenseChange"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            412: components["responses"]["Stale"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeUserLicense: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                licenseId: components["parameters"]["LicenseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The license is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeLicensePhoto: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                licenseId: components["parameters"]["LicenseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The photo is off. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    createRenewalLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The license's `licencia_id`.
                 * @example 1
                 */
                licenseId: components["parameters"]["LicenseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The link. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RenewalLink"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            /** @description The person is disabled, or their phone is marked as wrong, so the link would open nothing. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    createPapersLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The link. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RenewalLink"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            /** @description The person is disabled, or their phone is marked as wrong, so the link would open nothing. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    checkPapersLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PapersLinkRequest"];
            };
        };
        responses: {
            /** @description The person's papers, as they now stand. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LinkedPapers"];
                };
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    sendLinkedPaper: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkedPaperRequest"];
            };
        };
        responses: {
            /** @description The person's papers, as they now stand. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LinkedPapers"];
                };
            };
            400: components["responses"]["InvalidLinkInput"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["PaperHeld"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUserMessages: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of messages. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MessagePage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUserMail: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of messages. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listCalls: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of calls. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CallPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    noteCall: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CallRequest"];
            };
        };
        responses: {
            /** @description The call. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Call"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listLicenseHistory: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseHistoryPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    undoLicenseEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The entry's `id` in the history.
                 * @example 12
                 */
                entryId: components["parameters"]["EntryId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UndoRequest"];
            };
        };
        responses: {
            /** @description The entry is undone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NoSuchEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CannotUndo"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getEligibility: {
        parameters: {
            query?: {
                /** @description The day, past or future. Today by default. */
                fecha?: components["parameters"]["EligibilityDay"];
                /** @description Only licenses of these types count, and any one is enough. Repeat it, or use commas. */
                licenciaTipo?: components["parameters"]["EligibilityTypes"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The answer, with its grounds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Eligibility"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUserHistory: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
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
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getEmployee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The person's `codigo_empleado`, percent-encoded.
                 * @example 00417
                 */
                code: components["parameters"]["EmployeeCodeInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The person. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    putEmployee: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The person's `codigo_empleado`, percent-encoded.
                 * @example 00417
                 */
                code: components["parameters"]["EmployeeCodeInPath"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmployeeRequest"];
            };
        };
        responses: {
            /** @description The person was there, and is now as sent but for `sin_aplicar`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            /** @description The person is new. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDetail"];
                };
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["UserConflict"];
            412: components["responses"]["Stale"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listPaperTypes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The kinds, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperTypeList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addPaperType: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperTypeRequest"];
            };
        };
        responses: {
            /** @description The new kind. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperType"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replacePaperType: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperTypeRequest"];
            };
        };
        responses: {
            /** @description The kind as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperType"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["PaperTypeConflict"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    retirePaperType: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is retired, or gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listJobs: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The jobs, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JobList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addJob: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JobRequest"];
            };
        };
        responses: {
            /** @description The new job. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JobRequest"];
            };
        };
        responses: {
            /** @description The job as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CatalogNameTaken"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The entry's `id` in `/api/catalogs`.
                 * @example 5
                 */
                id: components["parameters"]["CatalogId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            409: components["responses"]["CatalogEntryNeeded"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listRequirements: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The requirements, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequirementList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addRequirement: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RequirementRequest"];
            };
        };
        responses: {
            /** @description The requirement. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Requirement"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    previewRequirement: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RequirementRequest"];
            };
        };
        responses: {
            /** @description The counts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequirementPreview"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    endRequirement: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The requirement's `id`.
                 * @example 1
                 */
                id: components["parameters"]["RequirementId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchCatalogEntry"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listMyPapers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The papers, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperList"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addMyPaper: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperRequest"];
            };
        };
        responses: {
            /** @description The paper as stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Paper"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["PaperHeld"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceMyPaper: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The paper's `papel_id`.
                 * @example 1
                 */
                paperId: components["parameters"]["PaperId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperRequest"];
            };
        };
        responses: {
            /** @description The paper as stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Paper"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["Stale"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeMyPaper: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The paper's `papel_id`.
                 * @example 1
                 */
                paperId: components["parameters"]["PaperId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The removal waits for review. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getMyEligibility: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The answer, with its grounds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Eligibility"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["NotForKeys"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUserPapers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The papers, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addUserPaper: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ManagedPaperRequest"];
            };
        };
        responses: {
            /** @description The paper as stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Paper"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["PaperHeld"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    replaceUserPaper: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The paper's `papel_id`.
                 * @example 1
                 */
                paperId: components["parameters"]["PaperId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ManagedPaperRequest"];
            };
        };
        responses: {
            /** @description The paper as stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Paper"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            412: components["responses"]["Stale"];
            413: components["responses"]["PhotoTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removeUserPaper: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The paper's `papel_id`.
                 * @example 1
                 */
                paperId: components["parameters"]["PaperId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The paper is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    removePaperFiles: {
        parameters: {
            query?: never;
            header?: {
                /**
                 * @description The `version` that you read, in quotes, as in `"3"`. If it is no longer the present one, nothing changes.
                 *     As in RFC 9110, a list matches if any of its tags does, `*` matches whatever exists, and neither `W/"3"` nor
                 *     `"03"` matches version 3. A number alone, without quotes, is taken too. Any other text gets 412.
                 */
                "If-Match"?: components["parameters"]["IfMatch"];
            };
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The paper's `papel_id`.
                 * @example 1
                 */
                paperId: components["parameters"]["PaperId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The files are off. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["Stale"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listPaperHistory: {
        parameters: {
            query?: {
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaperHistoryPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    undoPaperEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The entry's `id` in the history.
                 * @example 12
                 */
                entryId: components["parameters"]["EntryId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UndoRequest"];
            };
        };
        responses: {
            /** @description The entry is undone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NoSuchEntry"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CannotUndo"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listHolds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The holds, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HoldList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addHold: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HoldRequest"];
            };
        };
        responses: {
            /** @description The hold. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Hold"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenForOneself"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    liftHold: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The hold's `id`.
                 * @example 1
                 */
                holdId: components["parameters"]["HoldId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is lifted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenForOneself"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listWaivers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The waivers, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WaiverList"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    addWaiver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WaiverRequest"];
            };
        };
        responses: {
            /** @description The waiver. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Waiver"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenForOneself"];
            404: components["responses"]["NotFound"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    liftWaiver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
                /**
                 * @description The waiver's `id`.
                 * @example 1
                 */
                waiverId: components["parameters"]["WaiverId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenForOneself"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getEmployeeEligibility: {
        parameters: {
            query?: {
                /** @description The day, past or future. Today by default. */
                fecha?: components["parameters"]["EligibilityDay"];
                /** @description Only licenses of these types count, and any one is enough. Repeat it, or use commas. */
                licenciaTipo?: components["parameters"]["EligibilityTypes"];
            };
            header?: never;
            path: {
                /**
                 * @description The person's `codigo_empleado`, percent-encoded.
                 * @example 00417
                 */
                code: components["parameters"]["EmployeeCodeInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The answer, with its grounds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Eligibility"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listReviews: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description Only the reviews of this person. */
                usuarioId?: number;
                /** @description Include those about papers other than licenses. */
                papeles?: components["parameters"]["WithPapers"];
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
            /** @description One page of reviews. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReviewPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    acceptReview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The review's `revision_id`.
                 * @example 1
                 */
                id: components["parameters"]["ReviewId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AcceptReviewRequest"];
            };
        };
        responses: {
            /** @description The review is closed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidLicenseInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NoSuchReview"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["TypeHeld"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    rejectReview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The review's `revision_id`.
                 * @example 1
                 */
                id: components["parameters"]["ReviewId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RejectReviewRequest"];
            };
        };
        responses: {
            /** @description The review is closed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["ForbiddenReview"];
            404: components["responses"]["NoSuchReview"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["CannotRestore"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listLicenses: {
        parameters: {
            query?: {
                /** @description States, with commas, among `vencida`, `por_vencer`, `vigente` and `sin_fecha`. */
                estado?: string;
                /**
                 * @description Order, filter and count by what the office has accepted, so that no claim changes the result. A license whose
                 *     removal waits for review is then included, and so is someone whose move out of the department does.
                 */
                aceptado?: components["parameters"]["ByAccepted"];
                /** @description Values of `estado_aceptado`, with commas. It implies `aceptado=true`. */
                estadoAceptado?: string;
                /** @description Only those that have, or have no, open review. */
                porRevisar?: boolean;
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description Only this type of license. */
                licenciaTipo?: number;
                /**
                 * @description Words that must each occur in the login, address, names or employee code, whatever their case, accents
                 *     and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
                 *     however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
                 *     more characters of an own field also find its person when they are the whole text.
                 */
                q?: components["parameters"]["Search"];
                /** @description Only those that a manager has, or has not, confirmed. */
                licenciaConfirmada?: boolean;
                /** @description Only those whose date has, or has not, been moved later since they were added. */
                renovada?: boolean;
                /** @description Only those that expire in this month, as `YYYY-MM`. */
                mes?: string;
                /** @description Also list the licenses of disabled people. */
                includeDisabled?: boolean;
                /** @description Overrides the `Accept` header. */
                format?: components["schemas"]["LicenseReportFormat"];
                /** @description For CSV. Use `semicolon` where Excel opens the file as a single column. */
                separator?: components["parameters"]["Separator"];
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["DayCursor"];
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
                    "application/json": components["schemas"]["LicenseReportPage"];
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    summarizeLicenses: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /**
                 * @description Order, filter and count by what the office has accepted, so that no claim changes the result. A license whose
                 *     removal waits for review is then included, and so is someone whose move out of the department does.
                 */
                aceptado?: components["parameters"]["ByAccepted"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The counts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LicenseSummary"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    countWork: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The counts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkCounts"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listWork: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Which list.
                 * @example no_pueden_conducir
                 */
                list: components["schemas"]["WorkList"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of people. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getUserWork: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The row. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkPerson"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    countToday: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The counts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TodayCounts"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listToday: {
        parameters: {
            query?: {
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Which list.
                 * @example vencidas
                 */
                list: components["schemas"]["TodayList"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of people. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TodayPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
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
                separator?: components["parameters"]["Separator"];
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["DayCursor"];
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
    listStandings: {
        parameters: {
            query?: {
                /** @description The day, past or future. Today by default. */
                fecha?: components["parameters"]["EligibilityDay"];
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description Only the people who had this job on the day. */
                puestoId?: components["parameters"]["Job"];
                /** @description Values of a row's `estado`, with commas. */
                estado?: components["parameters"]["StandingStates"];
                /** @description Only the people who needed, held or had claimed this kind of paper on the day. */
                papelTipo?: components["parameters"]["PaperKind"];
                /**
                 * @description Words that must each occur in the login, address, names or employee code, whatever their case, accents
                 *     and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
                 *     however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
                 *     more characters of an own field also find its person when they are the whole text.
                 */
                q?: components["parameters"]["Search"];
                /** @description Also list those who had already left by the day, as asking for the state `de_baja` does. */
                includeDisabled?: components["parameters"]["FormerPeople"];
                /** @description Overrides the `Accept` header. */
                format?: components["schemas"]["StandingsFormat"];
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
            /** @description The people. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StandingPage"];
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    downloadPack: {
        parameters: {
            query?: {
                /** @description The day, past or future. Today by default. */
                fecha?: components["parameters"]["EligibilityDay"];
                /** @description Only the people of this department. */
                departamentoId?: components["parameters"]["Department"];
                /** @description Only the people who had this job on the day. */
                puestoId?: components["parameters"]["Job"];
                /** @description Values of a row's `estado`, with commas. */
                estado?: components["parameters"]["StandingStates"];
                /** @description Only the people who needed, held or had claimed this kind of paper on the day. */
                papelTipo?: components["parameters"]["PaperKind"];
                /**
                 * @description Words that must each occur in the login, address, names or employee code, whatever their case, accents
                 *     and punctuation. A word may also be four or more characters of a phone, a DPI or a license number,
                 *     however it is spaced, as in `maria 4123`, or of one of the office's own fields, such as a plate. Three or
                 *     more characters of an own field also find its person when they are the whole text.
                 */
                q?: components["parameters"]["Search"];
                /** @description Also list those who had already left by the day, as asking for the state `de_baja` does. */
                includeDisabled?: components["parameters"]["FormerPeople"];
                /**
                 * @description Adds the files of reserved papers, the reasons for holds and waivers, and the office's notes. For
                 *     administrators alone.
                 */
                incluirReservados?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The zip, as it is made. If that fails on the way, the connection is cut. */
            200: {
                headers: {
                    /** @description About how long it will be, to show progress by. */
                    "X-Expected-Bytes": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            /** @description It would hold more than 2,000 people, 60,000 files or 3 GB. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getStatement: {
        parameters: {
            query?: {
                /** @description The day, past or future. Today by default. */
                fecha?: components["parameters"]["EligibilityDay"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's `usuario_id`.
                 * @example 2
                 */
                id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The statement. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Statement"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getMonthlyReport: {
        parameters: {
            query?: {
                /** @description As `YYYY-MM`. The present month if it is left out. A later one gets 400. */
                mes?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The month. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MonthlyReport"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    downloadSheet: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The workbook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/octet-stream": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listImports: {
        parameters: {
            query?: {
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
            /** @description One page of imports. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    createImport: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateImportRequest"];
            };
        };
        responses: {
            /** @description The file is stored, and waits for its dry run. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            408: components["responses"]["RequestTimeout"];
            /** @description The body is over the size limit. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The import. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    deleteImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    updateImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateImportRequest"];
            };
        };
        responses: {
            /** @description The import, waiting for its dry run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            408: components["responses"]["RequestTimeout"];
            /** @description It has been run already. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            /** @description The body is over 64 KiB, which holds a choice for every column. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listImportRows: {
        parameters: {
            query?: {
                /** @description Only the rows with this outcome. */
                resultado?: components["schemas"]["ImportOutcome"];
                /** @description Only the rows with this `situacion`. */
                situacion?: components["schemas"]["ImportSituation"];
                /** @description Only the rows that are taken with a remark, or only the others. */
                observadas?: boolean;
                /** @description Only the rows that have a `pregunta`, or only the others. */
                conPregunta?: boolean;
                /** @description Only the rows that lift a hold, or only the others. */
                levantaSuspension?: boolean;
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of rows. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportRowPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listImportAbsent: {
        parameters: {
            query?: {
                /** @description The absent supervisors instead, whom no import disables. */
                encargados?: boolean;
                /** @description The most rows in a page. */
                limit?: components["parameters"]["Limit"];
                /** @description The previous page's `siguiente`. */
                cursor?: components["parameters"]["IdCursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of people. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportAbsentPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    downloadImportRefusals: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The workbook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    runImport: {
        parameters: {
            query?: {
                /** @description The `pasada` of the dry run that was approved. If there has been another since, the answer is 409. */
                pasada?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The import's `importacion_id`.
                 * @example 1
                 */
                importId: components["parameters"]["ImportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has started. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NoSuchImport"];
            /** @description The dry run has not ended, or has found a `problema`. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    getMailStatus: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state of the queue. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailStatus"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    retryMail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RetriedMail"];
                };
            };
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            /** @description Mail still goes to files. */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listUndeliveredMessages: {
        parameters: {
            query?: {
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
            /** @description One page of messages. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UndeliveredPage"];
                };
            };
            400: components["responses"]["InvalidInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    verifyWhatsappEvents: {
        parameters: {
            query?: {
                /** @description `subscribe`. */
                "hub.mode"?: string;
                /** @description The setting `WHATSAPP_VERIFY_TOKEN`. */
                "hub.verify_token"?: string;
                /** @description What to answer. */
                "hub.challenge"?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The challenge, bare. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            400: components["responses"]["InvalidInput"];
            403: components["responses"]["NotFromMeta"];
            404: components["responses"]["WhatsappOff"];
            408: components["responses"]["RequestTimeout"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    receiveWhatsappEvents: {
        parameters: {
            query?: never;
            header?: {
                /** @description `sha256=` and, in hex, the HMAC-SHA-256 of the bytes of the body under `WHATSAPP_APP_SECRET`. */
                "X-Hub-Signature-256"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WhatsappEvents"];
            };
        };
        responses: {
            /** @description The events are stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["InvalidInput"];
            403: components["responses"]["NotFromMeta"];
            404: components["responses"]["WhatsappOff"];
            408: components["responses"]["RequestTimeout"];
            /** @description The body is over 3 MiB. */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ErrorResponse"];
                };
            };
            415: components["responses"]["UnsupportedBody"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Overloaded"];
        };
    };
    listAuditEvents: {
        parameters: {
            query?: {
                /** @description Only the events about this user. */
                usuarioId?: number;
                /** @description Only what this manager did. */
                actorId?: number;
                /** @description Only the events of this kind. */
                evento?: string;
                /** @description Only the events of this day. */
                fecha?: string;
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
            /** @description Postgres does not answer, or cannot write, as when its disk is full. */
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
    onUserRegistered: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onUserUpdated: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserUpdatedEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onUserDisabled: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onUserDeleted: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserDeletedEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onLicenseExpiring: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onLicenseExpired: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onLicenseOverdue: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onLicenseRenewed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onLicenseConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LicenseEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onReviewOpened: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReviewEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onReviewClosed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReviewEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperUpdated: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperRenewed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperExpiring: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperExpired: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperReviewOpened: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onPaperReviewClosed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaperEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onEligibilityChanged: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EligibilityEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onMailFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailFailedEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
    onWebhookTest: {
        parameters: {
            query?: never;
            header: {
                /** @description The same at every try. Use it to drop a repeat. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description This try, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description As Standard Webhooks defines it. While a secret is being rotated there are two, with a space between. */
                "webhook-signature": components["parameters"]["WebhookSignature"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TestEvent"];
            };
        };
        responses: {
            204: components["responses"]["EventTaken"];
            410: components["responses"]["EndpointGone"];
        };
    };
}
export type ProtectedOperationId = "listDepartments" | "addDepartment" | "replaceDepartment" | "removeDepartment" | "addLicenseType" | "replaceLicenseType" | "removeLicenseType" | "logOut" | "getMe" | "updateMe" | "deleteMe" | "cancelEmailChange" | "changeEmail" | "resendVerification" | "changePassword" | "getTotp" | "startTotp" | "disableTotp" | "confirmTotp" | "renewRecoveryCodes" | "listSessions" | "endOtherSessions" | "endSession" | "exportMe" | "setLicense" | "deleteLicense" | "listMyLicenses" | "addMyLicense" | "replaceMyLicense" | "removeMyLicense" | "getMyChannels" | "listMyRejections" | "listReminders" | "getPhoto" | "listUsers" | "inviteUser" | "getUser" | "updateUser" | "deleteUser" | "resendInvitation" | "inviteWaitingUsers" | "resetUserAccess" | "previewMerge" | "mergeUsers" | "endUserSessions" | "listUserLicenses" | "addUserLicense" | "replaceUserLicense" | "removeUserLicense" | "removeLicensePhoto" | "createRenewalLink" | "createPapersLink" | "listUserMessages" | "listUserMail" | "listCalls" | "noteCall" | "listLicenseHistory" | "undoLicenseEntry" | "getEligibility" | "listUserHistory" | "getEmployee" | "putEmployee" | "listPaperTypes" | "addPaperType" | "replacePaperType" | "retirePaperType" | "listJobs" | "addJob" | "replaceJob" | "removeJob" | "listRequirements" | "addRequirement" | "previewRequirement" | "endRequirement" | "listMyPapers" | "addMyPaper" | "replaceMyPaper" | "removeMyPaper" | "getMyEligibility" | "listUserPapers" | "addUserPaper" | "replaceUserPaper" | "removeUserPaper" | "removePaperFiles" | "listPaperHistory" | "undoPaperEntry" | "listHolds" | "addHold" | "liftHold" | "listWaivers" | "addWaiver" | "liftWaiver" | "getEmployeeEligibility" | "listReviews" | "acceptReview" | "rejectReview" | "listLicenses" | "summarizeLicenses" | "countWork" | "listWork" | "getUserWork" | "countToday" | "listToday" | "listExpiringLicenses" | "listStandings" | "downloadPack" | "getStatement" | "getMonthlyReport" | "downloadSheet" | "createImport" | "listImports" | "getImport" | "updateImport" | "deleteImport" | "listImportRows" | "listImportAbsent" | "downloadImportRefusals" | "runImport" | "getMailStatus" | "retryMail" | "listUndeliveredMessages" | "listAuditEvents";
export type KeyOperationId = "listUsers" | "inviteUser" | "getUser" | "updateUser" | "deleteUser" | "resendInvitation" | "listUserLicenses" | "addUserLicense" | "replaceUserLicense" | "removeUserLicense" | "removeLicensePhoto" | "createRenewalLink" | "createPapersLink" | "listUserMessages" | "listUserMail" | "listCalls" | "noteCall" | "listLicenseHistory" | "undoLicenseEntry" | "getEligibility" | "listUserHistory" | "getEmployee" | "putEmployee" | "listPaperTypes" | "listJobs" | "listRequirements" | "listUserPapers" | "addUserPaper" | "replaceUserPaper" | "removeUserPaper" | "removePaperFiles" | "listPaperHistory" | "undoPaperEntry" | "listHolds" | "listWaivers" | "getEmployeeEligibility" | "listReviews" | "acceptReview" | "rejectReview" | "listLicenses" | "summarizeLicenses" | "countWork" | "listWork" | "getUserWork" | "countToday" | "listToday" | "listExpiringLicenses" | "listStandings" | "getMonthlyReport";
export interface DefaultedParameters {
    registerUser: never;
    getCatalogs: never;
    listDepartments: never;
    addDepartment: never;
    replaceDepartment: never;
    removeDepartment: never;
    addLicenseType: never;
    replaceLicenseType: never;
    removeLicenseType: never;
    getSettings: never;
    logIn: never;
    logOut: never;
    getPublicKeys: never;
    getMe: never;
    updateMe: never;
    deleteMe: never;
    cancelEmailChange: never;
    changeEmail: never;
    verifyEmail: never;
    resendVerification: never;
    changePassword: never;
    getTotp: never;
    startTotp: never;
    disableTotp: never;
    confirmTotp: never;
    renewRecoveryCodes: never;
    listSessions: never;
    endOtherSessions: never;
    endSession: never;
    exportMe: never;
    forgotPassword: never;
    resetPassword: never;
    setLicense: never;
    deleteLicense: never;
    listMyLicenses: never;
    addMyLicense: never;
    replaceMyLicense: never;
    removeMyLicense: never;
    getMyChannels: never;
    listMyRejections: "papeles";
    listReminders: never;
    renewLicense: never;
    checkLink: never;
    getPhoto: never;
    listUsers: "sinLicencia" | "limit";
    inviteUser: never;
    getUser: never;
    updateUser: never;
    deleteUser: never;
    resendInvitation: never;
    inviteWaitingUsers: never;
    resetUserAccess: never;
    previewMerge: never;
    mergeUsers: never;
    endUserSessions: never;
    listUserLicenses: never;
    addUserLicense: never;
    replaceUserLicense: never;
    removeUserLicense: never;
    removeLicensePhoto: never;
    createRenewalLink: never;
    createPapersLink: never;
    checkPapersLink: never;
    sendLinkedPaper: never;
    listUserMessages: "limit";
    listUserMail: "limit";
    listCalls: "limit";
    noteCall: never;
    listLicenseHistory: "limit";
    undoLicenseEntry: never;
    getEligibility: never;
    listUserHistory: "limit";
    getEmployee: never;
    putEmployee: never;
    listPaperTypes: never;
    addPaperType: never;
    replacePaperType: never;
    retirePaperType: never;
    listJobs: never;
    addJob: never;
    replaceJob: never;
    removeJob: never;
    listRequirements: never;
    addRequirement: never;
    previewRequirement: never;
    endRequirement: never;
    listMyPapers: never;
    addMyPaper: never;
    replaceMyPaper: never;
    removeMyPaper: never;
    getMyEligibility: never;
    listUserPapers: never;
    addUserPaper: never;
    replaceUserPaper: never;
    removeUserPaper: never;
    removePaperFiles: never;
    listPaperHistory: "limit";
    undoPaperEntry: never;
    listHolds: never;
    addHold: never;
    liftHold: never;
    listWaivers: never;
    addWaiver: never;
    liftWaiver: never;
    getEmployeeEligibility: never;
    listReviews: "papeles" | "limit";
    acceptReview: never;
    rejectReview: never;
    listLicenses: "aceptado" | "includeDisabled" | "limit";
    summarizeLicenses: "aceptado";
    countWork: never;
    listWork: "limit";
    getUserWork: never;
    countToday: never;
    listToday: "limit";
    listExpiringLicenses: "days" | "includeExpired" | "limit";
    listStandings: "includeDisabled" | "limit";
    downloadPack: "includeDisabled" | "incluirReservados";
    getStatement: never;
    getMonthlyReport: never;
    downloadSheet: never;
    createImport: never;
    listImports: "limit";
    getImport: never;
    updateImport: never;
    deleteImport: never;
    listImportRows: "limit";
    listImportAbsent: "encargados" | "limit";
    downloadImportRefusals: never;
    runImport: never;
    getMailStatus: never;
    retryMail: never;
    listUndeliveredMessages: "limit";
    verifyWhatsappEvents: never;
    receiveWhatsappEvents: never;
    listAuditEvents: "limit";
    getLiveness: never;
    getReadiness: never;
}
