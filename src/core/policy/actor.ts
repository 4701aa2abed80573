export type ActorKind =
  | 'person'
  | 'link'
  | 'supervisor'
  | 'administrator'
  | 'key'
  | 'import'
  | 'command'
  /** Someone who has not proved who they are, as at a failed sign-in. */
  | 'visitor';

/** Who makes a change. */
export interface Actor {
  actorKind: ActorKind;
  /** The manager, or the administrator who uploaded the import. */
  actorId?: number;
  /** The key's name. */
  apiKey?: string;
  ip?: string;
  /** The change copies another system's record, which may be older than a driver's claim. */
  fromList?: boolean;
  /** The change carries out the rejection of a review. */
  rejecting?: boolean;
}

export const COMMAND: Actor = { actorKind: 'command' };

export const asPerson = (ip: string): Actor => ({ actorKind: 'person', ip });

export const asLink = (ip: string): Actor => ({ actorKind: 'link', ip });

/**
 * Whether the actor changes their own record. A manager who does so counts as a driver. An import is never the
 * uploader's own change, even for the row about her.
 */
export const isOwn = ({ actorKind, actorId }: Actor, userId: number): boolean =>
  actorKind === 'person' || actorKind === 'link' || (actorKind !== 'import' && actorId === userId);

export const isList = ({ actorKind, fromList }: Actor): boolean =>
  actorKind === 'import' || fromList === true;

/** Whether the actor sees the number and the files of a paper of this person whose kind is reserved. */
export const seesReserved = (by: Actor, userId: number): boolean =>
  by.actorKind === 'administrator' || isOwn(by, userId);
