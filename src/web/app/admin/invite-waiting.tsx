import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { DialogButton } from '../../ui/dialog.js';
import { Form } from '../../ui/form.js';
import { invitationFate } from './invitation-fate.js';
import { MailWarning } from './mail.js';

async function inviteAll(): Promise<number> {
  const { invitadas, pendientes } = await call(api.POST('/api/invitations'));
  return invitadas + (invitadas > 0 && pendientes > 0 ? await inviteAll() : 0);
}

export function InviteWaiting(): VNode {
  return (
    <DialogButton label="Invitar a quienes faltan" title="¿Invitar a quienes faltan?">
      <Form
        send={inviteAll}
        button="Sí, invitar"
        done={(invited) => (invited > 0 ? invitationFate(invited) : 'No faltaba nadie por invitar.')}
      >
        <p>
          Se escribirá a cada persona activa que tiene correo, no tiene contraseña y nunca fue invitada, de
          todos los departamentos. Los recordatorios llegan también sin invitación.
        </p>
        <MailWarning />
      </Form>
    </DialogButton>
  );
}
