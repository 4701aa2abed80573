// The headings of the whole sheet that an import must read back exactly, whatever the office has named things.

/** What a column of one kind of paper, or of one type of license, can hold. */
export const PAPER_PARTS = { papelVence: 'vence', papelEmision: 'emisión', papelNumero: 'número' };
export const LICENSE_PARTS = {
  otraLicenciaVence: 'vence',
  otraLicenciaNumero: 'número',
  otraLicenciaPrimerAnio: 'primer año',
};

export const paperHeading = (kind: string, part: keyof typeof PAPER_PARTS): string =>
  `${kind}: ${PAPER_PARTS[part]}`;
export const licenseHeading = (type: string, part: keyof typeof LICENSE_PARTS): string =>
  `Licencia ${type}: ${LICENSE_PARTS[part]}`;

/** Ends the heading of one of the office's own fields, which may be named like one of ours. */
export const OWN_FIELD = ' (dato propio)';
/** Ends the heading of a column that is for reading, and that no import takes. */
export const NOT_IMPORTED = ' (no se importa)';

/** With this column, importing an old download does not undo later changes. */
export const VERSION = `Versión${NOT_IMPORTED}`;

/** In place of the expiry of a paper that is held without one. */
export const UNDATED = 'sin fecha';
