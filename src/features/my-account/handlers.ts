import type { Handlers } from '../../contract/types.js';
import { changeEmail, resendVerification, verifyEmail } from './address.js';
import { deleteMe } from './delete-me.js';
import { logIn } from '../sign-in/log-in.js';
import type { Needs } from './needs.js';
import { changePassword, forgotPassword, resetPassword } from './password.js';
import { updateMe } from './update-me.js';
import { revokeToken } from '../sign-in/queries.js';

type Ids =
  | 'logIn'
  | 'logOut'
  | 'getMe'
  | 'updateMe'
  | 'deleteMe'
  | 'changeEmail'
  | 'verifyEmail'
  | 'resendVerification'
  | 'changePassword'
  | 'forgotPassword'
  | 'resetPassword';

export function accountHandlers(needs: Needs): Handlers<Ids> {
  return {
    logIn: async (request) => ({ status: 200, body: await logIn(needs, request) }),
    logOut: ({ claims }) => revokeToken(needs.db, claims).then(() => ({ status: 204 })),
    getMe: ({ account }) => Promise.resolve({ status: 200, body: account }),
    updateMe: async (request) => ({ status: 200, body: await updateMe(needs, request) }),
    deleteMe: (request) => deleteMe(needs, request).then(() => ({ status: 204 })),
    changeEmail: (request) => changeEmail(needs, request).then(() => ({ status: 202 })),
    verifyEmail: (request) => verifyEmail(needs, request).then(() => ({ status: 204 })),
    resendVerification: (request) => resendVerification(needs, request).then(() => ({ status: 202 })),
    changePassword: async (request) => ({ status: 200, body: await changePassword(needs, request) }),
    forgotPassword: (request) => forgotPassword(needs, request).then(() => ({ status: 202 })),
    resetPassword: (request) => resetPassword(needs, request).then(() => ({ status: 204 })),
  };
}
