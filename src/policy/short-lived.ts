// Once a caller has kept many objects that one literal made, V8 puts all that it makes in the old generation, for
// good, and a decision takes three times as long. `{}` and rest parameters are exempt, so results are made of those.

/** The caller must give it every key. */
export function shortLived<Shape extends object>(): Shape {
  return {} as Shape;
}

export function shortLivedList<Item>(...items: Item[]): Item[] {
  return items;
}

/** Adds to a list that nobody else holds. The first `push` would make room for 17 items, and most lists get one. */
export function appended<Item>(items: Item[] | undefined, item: Item): Item[] {
  if (items === undefined || items.length === 0) return shortLivedList(item);
  items.push(item);
  return items;
}
