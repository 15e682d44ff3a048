import { WebSocket } from 'ws';
import { type Limits, limitExceeded } from '../model/limits.js';
import type { ProblemError } from '../model/problem.js';
import { requireBoundedJson } from './operations/parsing.js';

export const MESSAGE_TOO_BIG = 1009;

/** A WebSocket whose messages are held to the limits of an HTTP body before anything parses them. */
export function boundedSocket(limits: Limits): typeof WebSocket {
  return class extends WebSocket {
    override emit(event: string | symbol, ...args: unknown[]): boolean {
      // The socket has already closed with the cause, which graphql-ws would print as a fault of ours.
      if (event === 'error') return false;
      try {
        if (event === 'message') requireBoundedJson(String(args[0]), limits);
      } catch (error) {
        this.close(MESSAGE_TOO_BIG, (error as ProblemError).message);
        return false;
      }
      return super.emit(event, ...args);
    }

    override close(code?: number, reason?: string | Buffer): void {
      super.close(
        code,
        reason ?? (code === MESSAGE_TOO_BIG ? limitExceeded('documentBytes', limits).message : undefined),
      );
    }
  } as typeof WebSocket;
}
