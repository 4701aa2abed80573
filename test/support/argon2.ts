// Either cost holds until the test ends, when world.ts puts back its own.
import { ARGON2 } from '../../src/core/users/passwords.js';

const REAL = { ...ARGON2 };

/** The lowest cost runs the same code, in almost no time. It holds for the services of this process. */
export const cheapenArgon2 = () => void Object.assign(ARGON2, { memoryCost: 8, timeCost: 1 });

/** For a test of the cost itself, or of a race that needs a hash to take a while. */
export const useRealArgon2 = () => void Object.assign(ARGON2, REAL);
