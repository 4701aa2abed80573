import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { dayOf } from '../../lib/format.js';
import { shownPhone } from '../../lib/phone.js';

/** Says why a person's phone is marked as wrong, and since when. */
export function WrongPhone({
  mark: { origen, desde, numero_nuevo },
}: {
  mark: Schemas['WrongPhone'];
}): VNode {
  const since = dayOf(desde, useSite().settings.zona_horaria);
  if (origen === 'cambio')
    return (
      <>
        <b class="bad">Cambió de número.</b> WhatsApp lo avisó el {since}
        {numero_nuevo && `, y dio el ${shownPhone(numero_nuevo)}`}.
      </>
    );
  return (
    <>
      <b class="bad">Celular equivocado.</b>{' '}
      {origen === 'mensaje' ? 'Así respondieron desde ese número' : 'Se anotó en una llamada'} el {since}.
    </>
  );
}
