// A phone may reload the page on its way back from the camera. The date is kept in the tab's history entry, which
// belongs to this link alone, so nothing has to name the link or its holder.

export const keptDate = (): string => (typeof history.state === 'string' ? history.state : '');

export const keepDate = (typed: string): void => history.replaceState(typed, '');
