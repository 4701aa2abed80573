// The other journeys begin in an office with licenses alone. This is the one that `npm run demo` starts.
import assert from 'node:assert/strict';
import { startDemo } from '../../../scripts/demo/demo.js';
import type { Schemas } from '../../../src/contract/types.js';
import { withCleanup } from '../../support/scratch.js';
import { check } from '../../support/check.js';
import { openOffice } from './office.js';

const distinct = (values: string[]): string[] => [...new Set(values)].sort();

export async function checkDemoPapers(): Promise<void> {
  await check('the demo has papers in every state, and most of its drivers may drive', () =>
    withCleanup(async (cleanup) => {
      const { url, visitors } = await startDemo(cleanup, {}, { hasPapers: true });
      const office = await openOffice(url, visitors);
      const { usuarios } = await office.call<Schemas['UserPage']>('GET', '/users?limit=500');
      const answers: Schemas['Eligibility'][] = [];
      for (const { usuario_id: id } of usuarios.filter((user) => user.puesto_id))
        answers.push(await office.call('GET', `/users/${id}/eligibility`));

      assert.ok(answers.filter((one) => one.puede_conducir).length > 0.65 * answers.length);
      assert.deepEqual(distinct(answers.flatMap((one) => one.papeles.map(({ estado }) => estado))), [
        'falta',
        'por_vencer',
        'sin_fecha',
        'vencido',
        'vigente',
      ]);
      const causes = answers.flatMap((one) => [...one.impedimentos, ...one.advertencias]);
      for (const wanted of ['suspension', 'dispensa'])
        assert.ok(
          causes.some(({ causa }) => causa === wanted),
          wanted,
        );
      const { revisiones } = await office.call<Schemas['ReviewPage']>('GET', '/reviews?papeles=true');
      const files = revisiones.flatMap(({ papel_id, archivos = [] }) =>
        papel_id ? archivos.map(({ formato }) => formato).join() : [],
      );
      assert.deepEqual(files, ['png,png', 'pdf']);
    }),
  );
}
