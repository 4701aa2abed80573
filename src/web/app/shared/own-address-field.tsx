import type { VNode } from 'preact';
import { useSite } from '../../lib/context.js';
import { Field } from '../../ui/fields.js';

export function OwnAddressField({ label }: { label: string }): VNode {
  const domains = useSite()
    .settings.dominios_registro.map((domain) => `@${domain}`)
    .join(' o ');
  return (
    <Field
      name="usuarioCorreo"
      label={label}
      kind="email"
      autoComplete="email"
      hint={domains && `Debe terminar en ${domains}.`}
    />
  );
}
