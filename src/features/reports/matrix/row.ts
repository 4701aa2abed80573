import type { Schemas } from '../../../contract/types.js';
import { faultOfCard } from '../../../core/standing/cards.js';
import { stateOf } from '../../../core/standing/summary.js';
import { isInSight, type Judged, type View } from './judge-people.js';
import { reservationsOf } from './reservations.js';

function licensesOf(
  { record, standing }: Judged,
  { day, licenseDays, rules }: View,
): Schemas['LicenseStanding'][] {
  const claimed = new Set(
    record.openClaims.flatMap(({ isLicense, from, typeId }) => (isLicense && from <= day ? typeId : [])),
  );
  const held = standing.licencias.map((license) => ({
    licencia_id: license.licencia_id,
    licencia_tipo: license.licencia_tipo,
    licencia_tipo_nombre: license.licencia_tipo_nombre,
    licencia_fecha_vencimiento: license.licencia_fecha_vencimiento,
    estado:
      faultOfCard(
        { isValid: license.vigente, expiry: license.licencia_fecha_vencimiento },
        day,
        licenseDays,
      ) ?? 'vigente',
    por_revisar: claimed.has(license.licencia_tipo),
  }));
  const onlyClaimed = [...claimed]
    .filter((type) => !held.some(({ licencia_tipo }) => licencia_tipo === type))
    .map((type) => ({
      licencia_id: null,
      licencia_tipo: type,
      licencia_tipo_nombre: rules.licenseNames.get(type) ?? String(type),
      licencia_fecha_vencimiento: null,
      estado: 'falta',
      por_revisar: true,
    }));
  return [...held, ...onlyClaimed];
}

export function rowOf(judged: Judged, view: View): Schemas['StandingRow'] {
  const { person, standing } = judged;
  return {
    usuario_id: person.id,
    codigo_empleado: person.code,
    usuario_nombre: person.firstName,
    usuario_apellido: person.lastName,
    departamento_id: standing.departamento_id,
    departamento_nombre: view.departmentName(standing.departamento_id),
    puesto_id: standing.puesto_id,
    puesto_nombre: standing.puesto_nombre,
    puede_conducir: standing.puede_conducir,
    motivo: standing.motivo,
    estado: stateOf(standing),
    salvedades: reservationsOf(judged, view),
    impedimentos: standing.impedimentos,
    advertencias: standing.advertencias,
    licencias: licensesOf(judged, view),
    licencias_exigidas: standing.licencias_exigidas,
    papeles: standing.papeles,
    deshabilitado: person.isDisabled,
    a_su_cargo: isInSight(view, person),
  };
}
