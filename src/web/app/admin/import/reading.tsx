import type { VNode } from 'preact';
import type { Schemas } from '../../../lib/api.js';
import { useSite } from '../../../lib/context.js';
import { Choice, type Options } from '../../../ui/filters.js';
import { Notice } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { Columns } from './columns.js';
import { type Draft, hasChangedSheets } from './draft.js';
import { optionsOf } from './questions.js';

const DATE_ORDERS: Options = [
  ['automatico', 'Según las demás'],
  ['dia_mes', '3 de abril'],
  ['mes_dia', '4 de marzo'],
];

/** The name of the sheet that is read, or an empty text if all of them are. */
const sheetOf = ({ upload, sent }: Draft): string =>
  (sent.todasLasHojas ?? upload.todas_las_hojas) ? '' : (sent.hoja ?? upload.hoja ?? '');

export function UnreadSheets(draft: Draft): VNode | null {
  const { length } = draft.upload.hojas;
  const sheet = sheetOf(draft);
  if (length < 2 || !sheet) return null;
  return (
    <Notice tone="plain">
      El libro tiene {length} hojas, y solo se lee «{sheet}».{' '}
      <button type="button" class="link" onClick={() => draft.change({ todasLasHojas: true })}>
        Leer todas las hojas
      </button>
    </Notice>
  );
}

export function Reading(draft: Draft): VNode {
  const { upload, sent, change } = draft;
  const { departamentos } = useSite().catalogs;
  const { departamentoId = upload.departamento_id } = sent;
  return (
    <Card
      title="Cómo se lee el archivo"
      intro="Revise qué dato hay en cada columna. Lo que elija se recuerda al importar."
    >
      {!hasChangedSheets(draft) && <Columns {...draft} />}
      <div class="columns divided">
        {upload.hojas.length > 1 && (
          <Choice
            label="Hoja"
            options={[['', 'Todas las hojas'], ...upload.hojas.map((name): Options[0] => [name, name])]}
            value={sheetOf(draft)}
            onChange={(name) => change({ todasLasHojas: !name, ...(name && { hoja: name }) })}
          />
        )}
        <Choice
          label="Departamento, si falta"
          options={[['', 'Ninguno'], ...optionsOf(departamentos)]}
          value={String(departamentoId ?? '')}
          onChange={(id) => change({ departamentoId: id ? Number(id) : null })}
        />
        <Choice
          label="03/04/2030 significa"
          options={DATE_ORDERS}
          value={sent.ordenFechas ?? upload.orden_fechas}
          onChange={(order) => change({ ordenFechas: order as Schemas['DateOrder'] })}
        />
      </div>
    </Card>
  );
}
