import type { VNode } from 'preact';
import { useSite } from '../../lib/context.js';
import { PasswordField } from '../../ui/fields.js';

export function NewPasswordField({ label }: { label: string }): VNode {
  const hint = `Al menos ${useSite().settings.password_longitud_minima} caracteres.`;
  return <PasswordField name="usuarioPassword" label={label} hint={hint} isNew />;
}
