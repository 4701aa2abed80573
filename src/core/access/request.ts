import type { KeyOperationId, ProtectedOperationId } from '../../../generated/types.js';
import type { Input, OperationId, Reply } from '../../contract/types.js';
import type { StoredUser } from '../users/queries.js';
import type { ApiKey } from './api-keys.js';

export interface Request<Id extends OperationId> extends Input<Id> {
  /** The token's owner, as read when the token was checked. */
  caller: Id extends KeyOperationId
    ? StoredUser | ApiKey
    : Id extends ProtectedOperationId
      ? StoredUser
      : undefined;
}

export type Handlers<Ids extends OperationId = OperationId> = {
  [Id in Ids]: (request: Request<Id>) => Promise<Reply<Id>>;
};
