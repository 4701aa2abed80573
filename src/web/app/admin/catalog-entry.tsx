// What the lists that an administrator keeps have in common.
import type { ComponentChildren, VNode } from 'preact';
import { DialogButton } from '../../ui/dialog.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';

export const NAME_TAKEN = { catalog_name_taken: 'nombre' } as const;

export const ADD = (
  <>
    <Icon name="plus" /> Agregar
  </>
);

export const at = (id: number): { params: { path: { id: number } } } => ({ params: { path: { id } } });

interface EntryProps {
  name: string;
  detail?: string | null;
  form: VNode;
  /** Left out for an entry that is known to be in use. */
  remove?: () => Promise<unknown>;
  /** The text of the dialog that confirms the removal. */
  children: ComponentChildren;
}

export function Entry({ name, detail, form, remove, children }: EntryProps): VNode {
  return (
    <li aria-label={name}>
      <div>
        <b>{name}</b>
        <p class="detail">{detail}</p>
      </div>
      <div class="actions">
        {remove && (
          <DialogButton class="quiet danger" label="Quitar" title={`¿Quitar «${name}»?`}>
            <Form send={remove} button="Sí, quitar" danger done={`Se quitó «${name}».`}>
              <p>{children}</p>
            </Form>
          </DialogButton>
        )}
        <DialogButton class="quiet" label="Renombrar" title={`Renombrar «${name}»`}>
          {form}
        </DialogButton>
      </div>
    </li>
  );
}
