import type { MetaData, Protocol } from './actions.ts';

const NTZ = 'timestampNtz';

/** What writer versions 2 to 6 each added, before protocols listed their features. */
const BY_WRITER_VERSION = [
  ['appendOnly', 'invariants'],
  ['checkConstraints'],
  ['changeDataFeed', 'generatedColumns'],
  ['columnMapping'],
  ['identityColumns'],
];

type Properties = Readonly<Record<string, string>>;

/** The features that ask nothing of us until a table makes use of them, each with the test for that. */
const IN_USE: Readonly<Record<string, (properties: Properties, schema: string, removes: boolean) => boolean>> = {
  [NTZ]: () => false,
  vacuumProtocolCheck: () => false,
  appendOnly: (properties, _, removes) => removes && isOn(properties['delta.appendOnly']),
  invariants: (_, schema) => /"delta\.invariants"|"(nullable|containsNull|valueContainsNull)":\s*false/.test(schema),
  checkConstraints: (properties) => Object.keys(properties).some((key) => key.startsWith('delta.constraints.')),
  changeDataFeed: (properties) => isOn(properties['delta.enableChangeDataFeed']),
  generatedColumns: (_, schema) => schema.includes('"delta.generationExpression"'),
  columnMapping: (properties) => (properties['delta.columnMapping.mode'] ?? 'none') !== 'none',
  identityColumns: (_, schema) => schema.includes('"delta.identity.'),
};

/** A feature that readers must have and we lack. */
export function unreadableFeature(protocol: Protocol, metaData: MetaData): string | undefined {
  if (protocol.minReaderVersion > 3) return `reader version ${protocol.minReaderVersion}`;
  return firstInUse(readerFeatures(protocol), metaData, false);
}

/** A feature that we lack and that a commit would have to obey. `removes` when the commit takes rows away. */
export function unwritableFeature(protocol: Protocol, metaData: MetaData, removes: boolean): string | undefined {
  if (protocol.minWriterVersion > 7) return `writer version ${protocol.minWriterVersion}`;
  // Some writers set a rule's property and leave the protocol as it was.
  const features = [...writerFeatures(protocol), ...BY_WRITER_VERSION.flat()];
  return unreadableFeature(protocol, metaData) ?? firstInUse(features, metaData, removes);
}

/** The protocol that a commit must set, if any. A feature is never taken away again. */
export function protocolFor(current: Protocol | undefined, needsNtz: boolean): Protocol | undefined {
  if (!needsNtz) return current ? undefined : { minReaderVersion: 1, minWriterVersion: 2 };
  if (current?.readerFeatures?.includes(NTZ)) return undefined;
  return {
    minReaderVersion: 3,
    minWriterVersion: 7,
    readerFeatures: [...(current ? readerFeatures(current) : []), NTZ],
    writerFeatures: [...(current ? writerFeatures(current) : []), NTZ],
  };
}

function firstInUse(features: readonly string[], metaData: MetaData, removes: boolean): string | undefined {
  const { configuration, schemaString } = metaData;
  return features.find(
    (name) => !Object.hasOwn(IN_USE, name) || IN_USE[name]?.(configuration ?? {}, schemaString, removes),
  );
}

function readerFeatures({ minReaderVersion, readerFeatures }: Protocol): readonly string[] {
  return minReaderVersion === 2 ? ['columnMapping'] : (readerFeatures ?? []);
}

function writerFeatures({ minWriterVersion, writerFeatures }: Protocol): readonly string[] {
  return minWriterVersion < 7 ? BY_WRITER_VERSION.slice(0, minWriterVersion - 1).flat() : (writerFeatures ?? []);
}

function isOn(value: string | undefined): boolean {
  return value?.toLowerCase() === 'true';
}
