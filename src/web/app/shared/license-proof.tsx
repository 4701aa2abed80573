// What backs a license's data: its pictures, and a manager's word.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Checkbox } from '../../ui/fields.js';
import { FilesField, readFiles } from '../../ui/files-field.js';
import type { Values } from '../../ui/form-values.js';
import { PhotoField, readPhoto } from '../../ui/photo-field.js';

/** The manager's tick vouches for the license as she saw it, so a new `version` clears it. */
export function Proof({ forOther, version }: { forOther?: boolean; version?: number }): VNode {
  return (
    <>
      <PhotoField
        hint={
          forOther ? 'Queda en el registro como prueba.' : 'Con ella su encargado la revisa sin llamarle.'
        }
      />
      <FilesField
        label="Reverso de la licencia"
        most={1}
        hint="Una foto o un PDF. Si cambia la fecha u otro dato, elija también el frente."
      />
      {forOther && (
        <Checkbox key={version} name="licenciaConfirmada">
          Vi la licencia y los datos coinciden
        </Checkbox>
      )}
    </>
  );
}

/** An unticked box is not sent, so an earlier confirmation lasts while the license stays the same. */
export const readProof = async (
  values: Values,
): Promise<Pick<Schemas['ManagedLicenseRequest'], 'foto' | 'archivos' | 'licenciaConfirmada'>> => ({
  ...(await readPhoto(values)),
  ...(await readFiles(values)),
  ...(values.checked('licenciaConfirmada') && { licenciaConfirmada: true }),
});
