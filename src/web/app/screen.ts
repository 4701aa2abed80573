import type { VNode } from 'preact';
import type { IconName } from '../ui/icon.js';

export interface Screen {
  /** `:id` stands for a number. The first screen that a person has is also at `/`. */
  path: string;
  View: (props: { id: number }) => VNode;
  menu?: [label: string, icon: IconName];
}

export function findScreen(screens: Screen[], path: string): Screen | undefined {
  const pattern = path.replace(/\/\d+$/, '/:id');
  return path === '/' ? screens[0] : screens.find((screen) => screen.path === pattern);
}
