/** The two roles that the service itself depends on. */
export const DEFAULT_ROLE = 0;
export const ADMINISTRATOR = 100;
