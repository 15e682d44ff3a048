import type { Place } from '../../model/problem.js';

export interface Text {
  text: string;
  language?: string;
}

export type Property = [key: string, value: string];

/** An element or a relationship as a file has it, whichever of the ArchiMate formats that is. */
export interface Concept {
  id?: string;
  /** As the file spells it. */
  type: string;
  names: Text[];
  documentation: Text[];
  properties: Property[];
  /** Only a relationship has ends. */
  ends?: { source: string; target: string };
  accessType?: string;
  strength?: string;
  directed?: string;
  junctionType?: string;
  place?: Place;
}

export interface Architecture {
  format: string;
  id?: string;
  name?: string;
  properties: Property[];
  /** Elements first. */
  concepts: Concept[];
  diagrams: number;
  /** A file of the set is absent, so its silence takes nothing away from an earlier import. */
  lacksRelationships?: boolean;
  lacksProperties?: boolean;
}

/** Properties for what ArchiMate says of a concept, and the model has no key for. */
export const TYPE_PROPERTY = 'archimate:type';
export const SPECIALIZATION_PROPERTY = 'archimate:specialization';
