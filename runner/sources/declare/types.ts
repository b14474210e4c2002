/** The types that a column of a source or a seed can have, by the names users write and as Delta spells them. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  string: ['varchar', 'text', 'string'],
  boolean: ['boolean', 'bool'],
  byte: ['tinyint'],
  short: ['smallint'],
  integer: ['integer', 'int'],
  long: ['bigint', 'long'],
  float: ['float', 'real'],
  double: ['double', 'double precision'],
  date: ['date'],
  timestamp_ntz: ['timestamp', 'datetime', 'timestamp_ntz', 'timestamp without time zone'],
  timestamp: ['timestamptz', 'timestamp with time zone'],
};

export const TYPE_HINT = `Use one of: ${Object.values(SPELLINGS)
  .map(([name]) => name)
  .join(', ')}, decimal(digits, places).`;

/** The Delta type for a declared one, if it is one that files can be read as. */
export function parseType(declared: string): string | undefined {
  const name = declared.trim().toLowerCase();
  const decimal = /^(?:decimal|numeric)\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)$/.exec(name);
  if (decimal) {
    const [digits, places] = [Number(decimal[1]), Number(decimal[2] ?? 0)];
    return digits >= 1 && digits <= 38 && places <= digits ? `decimal(${digits},${places})` : undefined;
  }
  const bare = name.replace(/^varchar\s*\(\s*\d+\s*\)$/, 'varchar');
  return Object.keys(SPELLINGS).find((type) => SPELLINGS[type]?.includes(bare));
}

const INTEGER_DIGITS: Readonly<Record<string, number>> = { byte: 3, short: 5, integer: 10, long: 19 };

/** How many digits an integer or decimal type holds, and how many of them follow the point. */
export function digitsOf(type: string): { digits: number; places: number } | undefined {
  const decimal = /^decimal\((\d+),(\d+)\)$/.exec(type);
  if (decimal) return { digits: Number(decimal[1]), places: Number(decimal[2]) };
  const digits = INTEGER_DIGITS[type];
  return digits === undefined ? undefined : { digits, places: 0 };
}

export function isNumberType(type: string): boolean {
  return type === 'double' || type === 'float' || digitsOf(type) !== undefined;
}

export function isTimeType(type: string): boolean {
  return type === 'date' || type === 'timestamp_ntz' || type === 'timestamp';
}
