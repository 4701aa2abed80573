const LISTS = ['vencidas', 'por_revisar', 'por_vencer', 'sin_fecha', 'otros', 'llamadas_hoy', 'en_espera'];

/** All that a manager's first screen shows. */
export const TODAY = ['/api/today', ...LISTS.map((list) => `/api/today/${list}?limit=500`)];

/** What is read before and after the upgrade, by the format that brought it. */
export const READS = {
  1: {
    own: ['/api/me', '/api/me/reminders'],
    aboutPerson: [],
    admin: [
      '/api/audit?limit=500',
      '/api/catalogs',
      '/api/users?limit=500',
      ...['munoz', 'ÑANDÚ', 'brien', '50%_'].map((text) => `/api/users?q=${encodeURIComponent(text)}`),
      '/api/licenses/expiring?days=500&includeExpired=true&limit=500',
      '/api/licenses/expiring?days=500&includeExpired=true&format=csv',
    ],
    paged: ['/api/audit?limit=3', '/api/users?limit=3', '/api/licenses/expiring?days=500&limit=3'],
  },
  2: {
    own: ['/api/me/licenses', '/api/me/sessions'],
    aboutPerson: ['/api/users/{id}', '/api/users/{id}/mail', '/api/users/{id}/history'],
    admin: [
      '/api/settings',
      '/api/mail/status',
      '/api/licenses/summary',
      '/api/licenses?limit=500&includeDisabled=true',
      '/api/licenses?renovada=true&licenciaConfirmada=false',
      '/api/licenses?format=csv',
    ],
    paged: ['/api/licenses?limit=3'],
  },
  3: {
    own: ['/api/me/channels'],
    // stories/proof.ts reads the rest about each person.
    aboutPerson: [],
    admin: [
      '/api/departments',
      '/api/imports',
      '/api/messages/undelivered',
      '/api/reviews?limit=500',
      ...TODAY,
    ],
    paged: ['/api/reviews?limit=3', '/api/today/vencidas?limit=3', '/api/today/por_revisar?limit=3'],
  },
};
