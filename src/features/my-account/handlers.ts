import type { Handlers } from '../../core/access/request.js';
import type { ApiServices } from '../../core/services.js';
import { changeEmail, resendVerification, verifyEmail } from './address.js';
import { cancelEmailChange } from './cancel-email-change.js';
import { deleteMe } from './delete-me.js';
import { exportMe } from './export-me.js';
import { changePassword, forgotPassword, resetPassword } from './password.js';
import { updateMe } from './update-me.js';

type Ids =
  | 'getMe'
  | 'exportMe'
  | 'updateMe'
  | 'deleteMe'
  | 'cancelEmailChange'
  | 'changeEmail'
  | 'verifyEmail'
  | 'resendVerification'
  | 'changePassword'
  | 'forgotPassword'
  | 'resetPassword';

export function accountHandlers(services: ApiServices): Handlers<Ids> {
  return {
    getMe: ({ caller }) => Promise.resolve({ status: 200, body: caller.account }),
    exportMe: async (request) => ({ status: 200, json: await exportMe(services, request) }),
    updateMe: async (request) => ({ status: 200, body: await updateMe(services, request) }),
    deleteMe: (request) => deleteMe(services, request).then(() => ({ status: 204 })),
    changeEmail: (request) => changeEmail(services, request).then(() => ({ status: 202 })),
    cancelEmailChange: (request) => cancelEmailChange(services, request).then(() => ({ status: 204 })),
    verifyEmail: (request) => verifyEmail(services, request).then(() => ({ status: 204 })),
    resendVerification: (request) => resendVerification(services, request).then(() => ({ status: 202 })),
    changePassword: async (request) => ({ status: 200, body: await changePassword(services, request) }),
    forgotPassword: (request) => forgotPassword(services, request).then(() => ({ status: 202 })),
    resetPassword: (request) => resetPassword(services, request).then(() => ({ status: 204 })),
  };
}
