import { DEFAULT_LIMITS } from '../../../dist/model/limits.js';
import { openRepository } from '../../../dist/services/repository.js';

/** The built repository, within this process. */
export const open = (url) =>
  openRepository({ url, create: true, limits: DEFAULT_LIMITS, warn: console.warn });
