import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Schemas } from './api.js';
import { todayIn } from './format.js';

export interface Site {
  settings: Schemas['Settings'];
  catalogs: Schemas['Catalogs'];
}

export const SiteContext = createContext<Site | null>(null);
export const MeContext = createContext<Schemas['Account'] | null>(null);

export const useSite = (): Site => useContext(SiteContext)!;
/** Works only on the screens behind the sign-in. */
export const useMe = (): Schemas['Account'] => useContext(MeContext)!;

export const useToday = (): string => todayIn(useSite().settings.zona_horaria);

export const isAdmin = (user: { usuario_rol_id: number }): boolean => user.usuario_rol_id === 100;

export const isManager = (me: Schemas['Account']): boolean =>
  isAdmin(me) || me.departamentos_supervisados.length > 0;

export const nameIn = (catalog: Schemas['CatalogEntry'][], id: number | null): string =>
  catalog.find((entry) => entry.id === id)?.nombre ?? String(id ?? '');

/** The catalog has no role for supervisors, who are plain users with departments to supervise. */
export const roleName = (
  person: { usuario_rol_id: number; departamentos_supervisados: number[] },
  catalogs: Schemas['Catalogs'],
): string =>
  person.departamentos_supervisados.length > 0 && !isAdmin(person)
    ? 'Supervisor'
    : nameIn(catalogs.roles, person.usuario_rol_id);

export const needsSecondFactor = (me: Schemas['Account'], settings: Schemas['Settings']): boolean =>
  settings.segundo_factor_obligatorio && isManager(me) && !me.segundo_factor;
