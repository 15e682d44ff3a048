import type { Text } from './concept.js';

/** The language tag for "undetermined". */
const UNTAGGED = 'und';

type Wording = { name?: string; description?: string };

export const isLanguageTag = (tag: string): boolean => /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(tag);

const isEnglish = (tag: string): boolean => /^en(-|$)/i.test(tag);

/** The texts by language, the main one first: English, or else the untagged one, or else the file's first. */
export function byLanguage(texts: readonly Text[]): [language: string, text: string][] {
  const found = new Map<string, Set<string>>();
  for (const { text, language = '' } of texts) {
    const tag = language.trim().replaceAll('_', '-');
    const key = isLanguageTag(tag) ? tag : UNTAGGED;
    if (text !== '') found.set(key, (found.get(key) ?? new Set<string>()).add(text));
  }
  const rank = (tag: string): number => (isEnglish(tag) ? 0 : tag === UNTAGGED ? 1 : 2);
  return [...found].sort(([a], [b]) => rank(a) - rank(b)).map(([tag, parts]) => [tag, [...parts].join('\n')]);
}

/** The name and description, with `translations` unless English or untagged text is all there is. */
export function wordingOf(
  names: readonly Text[],
  documentation: readonly Text[],
): Wording & { translations?: Record<string, Wording> } {
  const main: Wording = {};
  const translations = new Map<string, Wording>();
  let isTranslated = false;
  for (const [key, texts] of [
    ['name', names],
    ['description', documentation],
  ] as const) {
    for (const [index, [language, text]] of byLanguage(texts).entries()) {
      if (index === 0) main[key] = text;
      if (index === 0 && language === UNTAGGED) continue;
      isTranslated ||= index > 0 || !isEnglish(language);
      translations.set(language, { ...translations.get(language), [key]: text });
    }
  }
  return isTranslated ? { ...main, translations: Object.fromEntries(translations) } : main;
}
