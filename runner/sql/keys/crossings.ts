import type { Relation } from '../../base/sql.ts';
import type { Gathering, SetOperation } from '../steps.ts';

/** The ways in which one partition can depend on another, in the user's words. */
export interface Crossing {
  readonly message: string;
  readonly hint?: string;
  /** A character position in the model's SQL, or in that of `view`. */
  readonly offset?: number;
  readonly view?: Relation;
}

const OR_TABLE = 'make the model a table';

export function gatheringCrosses(kind: Gathering['kind'], key: string): Crossing {
  const mixes = `mixes rows of different ${key} values`;
  const [message, remedy] = {
    window: [`this window ${mixes}`, `Add ${key} to its PARTITION BY`],
    group: [`this GROUP BY ${mixes}`, `Group by ${key} as well, outside any ROLLUP or CUBE`],
    aggregate: [`this aggregate ${mixes}`, `Group by ${key}`],
    distinct: [`this DISTINCT ${mixes}`, `Add ${key} to the columns that it compares`],
    limit: [`this LIMIT chooses among rows of different ${key} values`, `Rank the rows within each ${key} instead`],
    sample: [`this sample chooses among rows of different ${key} values`, 'Filter on a hash of the row instead'],
  }[kind] as [string, string];
  return { message, hint: `${remedy}, or ${OR_TABLE}.` };
}

export function joinCrosses(key: string): Crossing {
  return {
    message: `this join can pair rows of different ${key} values`,
    hint: `Join on ${key} as well, or take away one input's mapping so that it is always read whole.`,
  };
}

export function joinKeepsUnmapped(key: string): Crossing {
  return {
    message: `this join keeps or drops rows of an unmapped input by looking at every ${key}`,
    hint: `Start from the mapped input and LEFT JOIN the other to it, or ${OR_TABLE}.`,
  };
}

export function subqueryCrosses(key: string): Crossing {
  return {
    message: `this subquery reads rows of other ${key} values`,
    hint: `In its WHERE, require its ${key} to equal that of the outer row, or ${OR_TABLE}.`,
  };
}

export function setCrosses(type: SetOperation['type'], key: string): Crossing {
  return {
    message: `this ${type} compares rows of different ${key} values`,
    hint: `Select ${key} on both sides, or ${OR_TABLE}.`,
  };
}

export function setAddsUnmapped(type: SetOperation['type'], key: string): Crossing {
  return {
    message: `one side of this ${type} reads no mapped input, so its rows belong to no ${key}`,
    hint: `Map that side's input to ${key} too, or ${OR_TABLE}.`,
  };
}

export function cannotCheck(what: string, key: string): Crossing {
  return { message: `${what} may mix rows of different ${key} values`, hint: `Do without it, or ${OR_TABLE}.` };
}

export function equalsLoosely(key: string): Crossing {
  return {
    message: `a collation, an interval or a signed zero lets this take rows of different ${key} values for equal`,
    hint: `Compare ${key} itself, as a value with no collation, or ${OR_TABLE}.`,
  };
}

export function outputIsNotKey(key: string): Crossing {
  return {
    message: `the column "${key}" is not the value that the inputs are mapped to`,
    hint: `Compute ${key} exactly as each input's mapping does, and keep it unchanged from there on.`,
  };
}

/** `crossing` is what stops the first key that was tried. */
export function sharesNoKey(crossing: Crossing | undefined): Crossing {
  return {
    ...crossing,
    message: `${crossing?.message}, and no other key keeps its rows apart`,
    hint: `Make the model a table. The steps before this one can be an incremental model of their own.`,
  };
}

export function keyIsHidden(key: string): Crossing {
  return {
    message: `its rows cannot be found again, for it leaves out their ${key} and may choose among equal rows`,
    hint: `Select ${key} too, or ${OR_TABLE}.`,
  };
}

export function keyIsLoose(): Crossing {
  return {
    message: 'its key has a collation, or types that make different values equal',
    hint: `Compare the key as one type with no collation, or ${OR_TABLE}.`,
  };
}

export function readsNothing(): Crossing {
  return {
    message: 'its rows come from no table or source whose changes can be followed',
    hint: 'Make the model a table.',
  };
}
