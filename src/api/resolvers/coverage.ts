import { GAP_RULES } from '../../coverage/gaps/rules.js';
import type { Gap } from '../../coverage/gaps.js';
import { memoise } from '../../model/memo.js';
import { endOf } from '../../model/time.js';
import { LAYERS } from '../../model/vocabulary.js';
import type { ModelView } from '../../services/model-view.js';
import { folded, ORDERINGS, passes, searchFor, selected } from '../entity-lists.js';
import { fromEnum, toEnum } from '../enums.js';
import { belongs, requirementFilter } from '../filters.js';
import type { Resolvers } from '../generated/schema.js';
import { numberKey, type Ordering, pageOf } from '../paging.js';
import type { GapParent } from '../parents.js';
import { allLinked, allViewed, linked, mustExist, viewed } from '../viewed.js';

const KINDS_WORST_FIRST = Object.keys(GAP_RULES);

/** The order that coverage lists gaps in. */
const WORST_FIRST: Ordering<Gap> = {
  name: 'gap',
  keyOf: ({ waiver, kind, subjectId }) =>
    `${waiver ? 1 : 0}${numberKey(KINDS_WORST_FIRST.indexOf(kind))}${subjectId}`,
};

const gapsById = memoise((gaps: readonly Gap[]) => new Map(gaps.map((gap) => [gap.id, gap])));

async function findGap(view: ModelView, id: string): Promise<GapParent | undefined> {
  const gap = gapsById((await view.readCoverage()).gaps).get(id);
  return gap && viewed(view, gap);
}

export const coverageResolvers: Resolvers = {
  Coverage: {
    gaps({ view, gaps }, args, { repository }) {
      const matches = searchFor(args.search);
      const wanted = gaps.filter(
        (gap) =>
          belongs(gap, args) &&
          (args.kinds?.includes(gap.kind) ?? true) &&
          passes(fromEnum(args.severity), gap.severity) &&
          passes(args.waived, gap.waiver !== undefined) &&
          (matches?.(folded(`${gap.id}\n${gap.subjectName}\n${gap.message}`)) ?? true),
      );
      return pageOf(wanted, WORST_FIRST, args, repository.limits, (gap) => viewed(view, gap));
    },
    gap: ({ view }, { id }) => findGap(view, id),
    async matrix({ view, requirements }, args, { repository }) {
      const rows = selected(view.model.requirements, args, await requirementFilter(view, args));
      return pageOf(rows, ORDERINGS[args.orderBy], args, repository.limits, ({ id }) =>
        viewed(view, mustExist(requirements.get(id))),
      );
    },
    byDomain: ({ view, byDomain }) => allLinked(view, 'domains', [...byDomain.keys()]),
    byLayer: ({ view }) => LAYERS.map((layer) => ({ view, layer })),
    byRegulation: ({ view, byRegulation }) => allLinked(view, 'regulations', [...byRegulation.keys()]),
  },
  Score: { value: ({ score }) => score },
  LevelCounts: {
    unmapped: (counts) => counts.UNMAPPED,
    mapped: (counts) => counts.MAPPED,
    formalised: (counts) => counts.FORMALISED,
    verified: (counts) => counts.VERIFIED,
  },
  Gap: {
    severity: ({ severity }) => toEnum(severity),
    waiver: ({ view, waiver }) => waiver && viewed(view, waiver),
    domains: ({ view, domains }) => allLinked(view, 'domains', domains),
    layers: ({ layers }) => layers.map(toEnum),
    regulations: ({ view, regulations }) => allLinked(view, 'regulations', regulations),
  },
  Waiver: {
    gapId: ({ gap }) => gap,
    gap: ({ view, gap }) => findGap(view, gap),
    until: ({ until }) => endOf(until),
  },
  MatrixRow: {
    requirement: ({ view, id }) => linked(view, 'requirements', id),
    cells: ({ view, cells }) => allViewed(view, cells),
  },
  MatrixCell: {
    layer: ({ layer }) => toEnum(layer),
    components: ({ view, components }) => allLinked(view, 'components', components),
  },
};
