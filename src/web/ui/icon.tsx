import type { VNode } from 'preact';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';

const PATHS = {
  card: 'M4 5h16a1 1 0 0 1 1 1v12a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1zM7 9h3v3H7zM14 10h3M14 14h3M7 15.5h3',
  home: 'M4 11l8-7 8 7v9h-5v-6H9v6H4z',
  list: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  person: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4 21c0-4 4-6 8-6s8 2 8 6',
  people: 'M9 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM2 20c0-4 3-6 7-6s7 2 7 6M16 5a3 3 0 0 1 0 6M19 15c2 1 3 2 3 5',
  mail: 'M3 5h18v14H3zM3 7l9 7 9-7',
  phone: 'M4 4h5l2 5-3 2q2 3 5 5l2-3 5 2v5C11 21 3 13 4 4z',
  chat: 'M3 21l2-5a8.5 8.5 0 1 1 3 3z',
  upload: 'M12 16V4M7 9l5-5 5 5M4 16v4h16v-4',
  download: 'M12 4v12M7 11l5 5 5-5M4 16v4h16v-4',
  history: 'M6 3h12v18H6zM9 8h6M9 12h6M9 16h3',
  leave: 'M10 4H4v16h6M10 12h11M17 8l4 4-4 4',
  menu: 'M4 6h16M4 12h16M4 18h16',
  camera: 'M3 8h4l2-3h6l2 3h4v12H3zM12 10.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7z',
  check: 'M4 13l5 5L20 7',
  print: 'M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z',
  depot: 'M3 21V9l9-5 9 5v12M8 21v-8h8v8M8 17h8',
  folder: 'M3 5h7l2 3h9v11H3z',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  good: `${RING}M8 12l3 3 5-6`,
  warn: `${RING}M12 7v5l3 2`,
  bad: 'M12 3l10 17H2zM12 10v4M12 17v0',
  plain: `${RING}M12 11v5M12 8v0`,
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
