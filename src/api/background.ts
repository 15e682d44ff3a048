import type { FastifyInstance } from 'fastify';
import { keepDoing } from '../services/background.js';
import { keepCheckpointing } from '../services/checkpointing.js';
import { keepFeedFilled } from '../services/events/follower.js';
import { keepCounting } from '../services/observation/counting.js';
import type { Repository } from '../services/repository.js';
import { keepDelivering } from '../services/webhooks/delivery.js';

const TIDY_EVERY = 10_000;

/** Starts what a server does unasked, in the thread that holds the whole model. It ends when `app` closes. */
export function workInBackground(app: FastifyInstance, repository: Repository): void {
  app.addHook(
    'onClose',
    keepCounting(repository, (err) => app.log.error({ err }, 'The audit log cannot be counted')),
  );
  app.addHook(
    'onClose',
    keepFeedFilled(repository, (err) => app.log.error({ err }, 'Events cannot be recorded')),
  );
  app.addHook(
    'onClose',
    keepDoing(
      () => repository.store.staging.tidyDead(),
      TIDY_EVERY,
      (err) => app.log.error({ err }, 'What an interrupted write left cannot be tidied'),
    ),
  );
  app.addHook(
    'onClose',
    keepCheckpointing(repository, (err) => app.log.error({ err }, 'The write-ahead log cannot be copied')),
  );
  app.addHook('onClose', keepDelivering(repository, app.log));
}
