import type { VNode } from 'preact';
import { Checkbox } from '../../../ui/fields.js';
import { Card } from '../../../ui/page.js';
import type { Draft } from './draft.js';

export function Choices({ upload, sent, change }: Draft): VNode {
  const stored = {
    invitar: upload.invitar,
    actualizar: upload.actualizar,
    listaPrevalece: upload.lista_prevalece,
    habilitarRegresos: upload.habilitar_regresos,
    deshabilitarAusentes: upload.deshabilitar_ausentes,
    conservarColumnas: upload.conservar_columnas ?? false,
  };
  const now = { ...stored, ...sent };
  const box = (option: keyof typeof stored, label: string): VNode => (
    <Checkbox shown={now[option]} onChange={(ticked) => change({ [option]: ticked })}>
      {label}
    </Checkbox>
  );
  return (
    <Card title="Qué hacer con la lista">
      <div>
        {box('invitar', 'Invitar por correo a cada persona nueva que lo tenga')}
        {box('actualizar', 'Aplicar los cambios y las bajas a quienes ya están')}
        {now.actualizar && (
          <div class="suboption">
            {box('listaPrevalece', 'La lista prevalece sobre lo corregido aquí')}
            <p class="detail">
              Si no lo marca, un dato que la lista repite de la vez anterior no cambia nada. Si es distinto
              del registro, su fila lo dice.
            </p>
          </div>
        )}
        {box('conservarColumnas', 'Guardar las demás columnas como datos propios de la oficina')}
        {box('habilitarRegresos', 'Habilitar a quienes regresan')}
        {!upload.es_parcial && box('deshabilitarAusentes', 'Deshabilitar a los ausentes del archivo')}
      </div>
    </Card>
  );
}
