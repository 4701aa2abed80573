// The kinds of message that only this channel has.

/** What a person wrote, and their request to stop. */
export const [REPLY, STOP] = ['reply', 'stop'];

/** Our answer to each. These are free text, which costs nothing, needs no consent and is outside the daily limit. */
export const [ANSWER, STOP_CONFIRMATION] = ['answer', 'stop-confirmation'];

export const isFreeText = (kind: string): boolean => kind === ANSWER || kind === STOP_CONFIRMATION;
