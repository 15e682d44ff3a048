// Once a caller has kept many objects that one literal made, V8 puts all that it makes in the old generation, for
// good, and a decision takes three times as long. Copies and rest parameters are exempt, so results are made so.

export function shortLived<Shape extends object>(shape: Shape): Shape {
  return { ...shape };
}

export function shortLivedList<Item>(...items: Item[]): Item[] {
  return items;
}
