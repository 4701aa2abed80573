import type { VNode } from 'preact';
import { useMe } from '../../lib/context.js';
import { fullName } from '../../lib/format.js';
import { signOut } from '../../lib/session.js';
import { Page } from '../../ui/page.js';

export function WhoseSession(): VNode {
  const name = fullName(useMe());
  return (
    <Page title={`¿Es usted ${name}?`} intro="Su sesión está abierta en este dispositivo.">
      <div class="actions">
        <a class="button primary" href="#/">
          Sí, continuar
        </a>
        <button onClick={() => void signOut()}>No, entrar con otra cuenta</button>
      </div>
    </Page>
  );
}
