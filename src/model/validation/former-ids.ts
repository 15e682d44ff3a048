import { RENAMEABLE_KINDS } from '../former-ids.js';
import { type Model, NOUNS } from '../model.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

/** Otherwise consent given for one thing would count for another. A former id is no reference, so all are read. */
export function* formerIdsNotCurrent(_: Model, model: Model, valid: Model): Iterable<Finding> {
  for (const kind of RENAMEABLE_KINDS.filter((each) => model[each] !== valid[each])) {
    for (const { id, formerIds = [] } of model[kind].values()) {
      for (const [index, former] of formerIds.entries()) {
        if (!model[kind].has(former)) continue;
        const clash =
          former === id
            ? 'which is its own id'
            : `which is the id of another ${NOUNS[kind]}. To rename that one, delete it in the same change`;
        yield invalid(kind, id, ['formerIds', index], `lists the former id ${quote(former)}, ${clash}.`);
      }
    }
  }
}
