import { KINDS, type Kind, NOUNS } from '../model/model.js';
import type { EntityKind } from './generated/schema.js';

/** The model writes `legal-obligation`, and GraphQL `LEGAL_OBLIGATION`. */
type Swapped<
  Text extends string,
  From extends string,
  To extends string,
> = Text extends `${infer Head}${From}${infer Tail}` ? `${Head}${To}${Swapped<Tail, From, To>}` : Text;
type EnumValue<Word> = Word extends string ? Uppercase<Swapped<Word, '-', '_'>> : Word;
type ModelWord<Value> = Value extends string ? Lowercase<Swapped<Value, '_', '-'>> : undefined;

export function toEnum<Word extends string | undefined>(word: Word): EnumValue<Word> {
  return word?.toUpperCase().replace(/[- ]/g, '_') as EnumValue<Word>;
}

export function fromEnum<Value extends string | null | undefined>(value: Value): ModelWord<Value> {
  return value?.toLowerCase().replaceAll('_', '-') as ModelWord<Value>;
}

export function toEntityKind(kind: Kind): EntityKind {
  return toEnum(NOUNS[kind]) as EntityKind;
}

export function fromEntityKind(value: EntityKind | null | undefined): Kind | undefined {
  return KINDS.find((kind) => toEntityKind(kind) === value);
}
