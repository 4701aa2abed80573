import { useOffice } from './office.js';

/** Enough of a PDF for the server, which reads only a file's first bytes. */
export const pdf = (filler = 'a paper') => Buffer.from(`%PDF-1.7\n${filler}`).toString('base64');

/** What an administrator defines. Each kind and job is new, so that the tests of one file do not meet. */
export function paperDesk(office) {
  let made = 0;
  async function add(path, body, manager = office.admin) {
    const { status, body: added } = await manager.call('POST', path, body);
    expect([status, added.error, added.details]).toEqual([201, undefined, undefined]);
    return added;
  }
  const addKind = (fields) => add('/api/paper-types', { nombre: `Tarjeta ${++made}`, ...fields });
  const addJob = () => add('/api/jobs', { nombre: `Puesto ${++made}` });
  const require = (fields) => add('/api/requirements', fields);
  return {
    addKind,
    addJob,
    require,
    hold: (user, fields, manager) =>
      add(`/api/users/${user.id}/holds`, { motivo: 'Antidoping positivo', ...fields }, manager),
    waive: (user, kind, hasta) =>
      add(`/api/users/${user.id}/waivers`, { papelTipo: kind.id, motivo: 'Clínica cerrada', hasta }),
    enter: (user, kind, expiry, fields) =>
      add(`/api/users/${user.id}/papers`, { papelTipo: kind.id, papelFechaVencimiento: expiry, ...fields }),
    claim: (user, kind, expiry, fields) =>
      add('/api/me/papers', { papelTipo: kind.id, papelFechaVencimiento: expiry, ...fields }, user),

    /** A driver with a good license, whose job requires a new kind of paper that he lacks. */
    async driverWhoNeeds(kindFields, requirementFields, person) {
      const [kind, job] = [await addKind(kindFields), await addJob()];
      const driver = await office.driver('2035-01-01', person);
      await office.admin.call('PATCH', `/api/users/${driver.id}`, { puestoId: job.id });
      const requirement = await require({ papelTipo: kind.id, puestoId: job.id, ...requirementFields });
      return { driver, kind, job, requirement };
    },
  };
}

export function usePaperOffice(settings) {
  const office = useOffice(settings);
  return { office, desk: paperDesk(office) };
}
