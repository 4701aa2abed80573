import { contract } from '../../contract/document.js';
import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { organizationOf } from '../../platform/config/config.js';

export function settingsHandlers({ config }: Services): Handlers<'getSettings'> {
  const body = {
    organizacion: organizationOf(config),
    password_longitud_minima: Math.max(
      config.passwordMinLength,
      contract.components.schemas.NewPassword?.minLength ?? 0,
    ),
    zona_horaria: config.timeZone,
    aplicacion_web: config.webApp,
    whatsapp: config.whatsapp !== undefined,
    registro_abierto: config.openRegistration,
    eliminacion_propia: config.selfErasure,
    dominios_registro: config.registrationDomains,
    segundo_factor_obligatorio: config.managersNeedTotp,
  };
  return { getSettings: () => Promise.resolve({ status: 200, body }) };
}
