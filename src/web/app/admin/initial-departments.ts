import type { Schemas } from '../../lib/api.js';

type Department = Schemas['CatalogEntry'];

/** The departments of a new installation, in the order of their ids, which start at 1. */
// prettier-ignore
const GUATEMALA = [
  'Guatemala', 'El Progreso', 'Sacatepéquez', 'Chimaltenango', 'Escuintla', 'Santa Rosa', 'Sololá',
  'Totonicapán', 'Quetzaltenango', 'Suchitepéquez', 'Retalhuleu', 'San Marcos', 'Huehuetenango', 'Quiché',
  'Baja Verapaz', 'Alta Verapaz', 'Petén', 'Izabal', 'Zacapa', 'Chiquimula', 'Jalapa', 'Jutiapa',
];

/** The name is compared too, because a depot may be one of these renamed, or have the id of one that was removed. */
export const isInitial = ({ id, nombre }: Department): boolean => GUATEMALA[id - 1] === nombre;

export const areInitial = (departments: Department[]): boolean =>
  departments.length === GUATEMALA.length && departments.every(isInitial);
