// What the two threads of a server ask of each other.
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import type { GraphQLFormattedError } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Limits } from '../../model/limits.js';
import type { Caller } from '../../services/caller.js';
import type { SignOnSettings } from '../../services/sign-on/settings.js';
import type { Outcomes } from '../../store/audit/appender.js';

export interface FrontSettings {
  url: string;
  keyFile: string | undefined;
  limits: Limits;
  logLevel: string | undefined;
  adminSecret: string | undefined;
  signOn: SignOnSettings | undefined;
  host: string;
  port: number;
}

export interface FrontThread {
  /** Gives the port, or the system's error. */
  listen(settings: FrontSettings): Promise<number | { code?: string; message: string }>;
  /** Finishes the requests under way. */
  close(): Promise<void>;
}

/** A request whose token has been checked and counted. */
export interface HandedRequest {
  caller: Caller;
  method: 'GET' | 'POST' | 'HEAD';
  url: string;
  headers: IncomingHttpHeaders;
  body: Uint8Array | undefined;
}

export interface HandedAnswer {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Uint8Array;
  /** The operation's first field, for the metrics. */
  field: string | undefined;
}

/** One result of an operation on a WebSocket as JSON, or the errors that end it, or just its end. */
export interface HandedResult {
  body?: Uint8Array;
  errors?: GraphQLFormattedError[];
}

export interface ThreadMetrics {
  /** Of the model, the webhooks and the process, as Prometheus text. */
  text: string;
  outcomes: Outcomes;
  queueDepth: number;
}

export interface MainThread {
  answer(request: HandedRequest): Promise<HandedAnswer>;
  /** Holds a large message of a WebSocket to the limits, and gives it back: with its id, if it starts an operation. */
  inspect(message: { body: Uint8Array }): Promise<{ body: Uint8Array; id?: string }>;
  /** Starts an operation, which is given as its payload or as the whole message, and gives it a number. */
  open(
    operation: { caller: Caller } & ({ payload: SubscribePayload } | { body: Uint8Array }),
  ): Promise<number>;
  next(operation: number): Promise<HandedResult>;
  end(operation: number): Promise<void>;
  metrics(): Promise<ThreadMetrics>;
}
