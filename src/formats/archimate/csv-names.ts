const PARTS = ['elements', 'relations', 'properties'] as const;

/** Archi exports a model as three CSV files. */
export type Part = (typeof PARTS)[number];

const NAME = /^(.*)(elements|relations|properties)([^/\\]*\.csv)$/is;

export function partNamedBy(name: string): Part | undefined {
  const word = NAME.exec(name)?.[2]?.toLowerCase();
  return PARTS.find((part) => part === word);
}

/** The names of all three files of the export that a file is named as a part of, or none. */
export function namesOfSet(name: string): string[] {
  const [, before, , after] = NAME.exec(name) ?? [];
  return before === undefined ? [] : PARTS.map((part) => `${before}${part}${after}`);
}
