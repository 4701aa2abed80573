// What backs a license's data: a photo, and a manager's word.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Checkbox } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { PhotoField, readPhoto } from '../../ui/photo-field.js';

/** Her tick is for the license as she saw it, so it goes when its `version` changes. */
export function Proof({ forOther, version }: { forOther?: boolean; version?: number }): VNode {
  return (
    <>
      <PhotoField
        hint={
          forOther ? 'Queda en el registro como prueba.' : 'Con ella su encargado la revisa sin llamarle.'
        }
      />
      {forOther && (
        <Checkbox key={version} name="licenciaConfirmada">
          Vi la licencia y los datos coinciden
        </Checkbox>
      )}
    </>
  );
}

/** An unticked box says nothing, so a confirmation lasts while the license stays the same. */
export const readProof = async (
  values: Values,
): Promise<Pick<Schemas['ManagedLicenseRequest'], 'foto' | 'licenciaConfirmada'>> => ({
  ...(await readPhoto(values)),
  ...(values.checked('licenciaConfirmada') && { licenciaConfirmada: true }),
});
