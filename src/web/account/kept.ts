// A phone may reload the page on its way back from the camera. What was typed is kept in the tab's history entry, which
// belongs to this link alone, so nothing has to name the link or its holder.

const all = (): Record<string, string> => (history.state as Record<string, string> | null) ?? {};

export const kept = (name: string): string => all()[name] ?? '';

export const keep = (name: string, typed: string): void =>
  history.replaceState({ ...all(), [name]: typed }, '');
