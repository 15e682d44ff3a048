import { limitExceeded } from '../model/limits.js';
import { memoise } from '../model/memo.js';
import { TryLater } from '../store/failures.js';
import type { Caller } from './caller.js';
import type { Repository } from './repository.js';

export class RateExceeded extends TryLater {}

const SECOND = 1000;

/** Starting afresh each second keeps no record of callers who have left. */
const currentSecond = memoise((_: Repository) => ({ start: -Infinity, requests: new Map<string, number>() }));

/** Counts a request against its token, and throws if that has had its share of this second in this process. */
export function countRequest(repository: Repository, { id }: Caller): void {
  const second = currentSecond(repository);
  const now = performance.now();
  if (now - second.start >= SECOND) {
    second.start = now;
    second.requests.clear();
  }
  const requests = (second.requests.get(id) ?? 0) + 1;
  second.requests.set(id, requests);
  if (requests > repository.limits.rate)
    throw new RateExceeded(`${limitExceeded('rate', repository.limits).message} Try again later.`);
}
