import type { Schemas } from '../../lib/api.js';

type Department = Schemas['CatalogEntry'];

/** What a new installation has, with the ids from 1. */
const GUATEMALA = [
  ...['Guatemala', 'El Progreso', 'Sacatepéquez', 'Chimaltenango', 'Escuintla', 'Santa Rosa', 'Sololá'],
  ...['Totonicapán', 'Quetzaltenango', 'Suchitepéquez', 'Retalhuleu', 'San Marcos', 'Huehuetenango'],
  ...[
    'Quiché',
    'Baja Verapaz',
    'Alta Verapaz',
    'Petén',
    'Izabal',
    'Zacapa',
    'Chiquimula',
    'Jalapa',
    'Jutiapa',
  ],
];

/** The id alone does not tell: a depot may be one of them renamed, or have the id of one that was removed. */
export const isInitial = ({ id, nombre }: Department): boolean => GUATEMALA[id - 1] === nombre;

export const areInitial = (departments: Department[]): boolean =>
  departments.length === GUATEMALA.length && departments.every(isInitial);
