import { type Model, SHAPES } from '../model.js';
import type { Path } from '../problem.js';
import { type Selector, selectorsIn } from '../schema/selectors.js';
import { quote, suggestion } from '../text.js';
import { type Finding, invalid } from './finding.js';

const KEYS = Object.keys({ ...SHAPES.elements.keys, ...SHAPES.dataProducts.keys });

/** The names under `has` that no component could have, each with its path and a complaint. */
export function* unknownNamesIn(selector: Selector | undefined, at: Path): Iterable<[Path, string]> {
  for (const [within, { has = [] }] of selectorsIn(selector, at)) {
    for (const [index, name] of has.entries()) {
      if (KEYS.includes(name) || /^properties\../s.test(name)) continue;
      const hint = suggestion(name, KEYS) || ` For a property, write ${quote(`properties.${name}`)}.`;
      yield [[...within, 'has', index], `asks for ${quote(name)}, which is no key of a component.${hint}`];
    }
  }
}

export function* knownSelectorKeys(touched: Model): Iterable<Finding> {
  for (const { id, every } of touched.predicates.values()) {
    for (const part of ['component', 'must'] as const)
      for (const fault of unknownNamesIn(every?.[part], ['every', part]))
        yield invalid('predicates', id, ...fault);
  }
  for (const { id, selector } of touched.views.values())
    for (const fault of unknownNamesIn(selector, ['selector'])) yield invalid('views', id, ...fault);
}
