/** `as(user)(method, path, body)` calls the service with that user's token. */
export const callsOf =
  (service) =>
  ({ token }) =>
  (method, path, body) =>
    service.call(method, path, { token, body });

export const card = (licenciaTipo, licenciaFechaVencimiento, more = {}) => ({
  licenciaTipo,
  licenciaNumero: '3012457890101',
  licenciaFechaVencimiento,
  ...more,
});

export const statusAndError = ({ status, body }) => [status, body.error];
