import type { Caller } from '../services/caller.js';
import type { Repository } from '../services/repository.js';

export interface Context {
  repository: Repository;
  caller: Caller;
}
