import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { modelConfigSchema, seedConfigSchema, snapshotConfigSchema } from './config.ts';
import { entrySchemas, propertiesSchema } from './properties.ts';
import { profilesSchema, projectSchema } from './settings.ts';

/** The files in `.schemas/`, for editors. They hold the validators' shapes, but not the checks that need code. */
export function jsonSchemas(): Record<string, JsonSchema> {
  const project = convert(projectSchema);
  const profiles = convert(profilesSchema);
  const { $schema, ...profile } = profiles;
  return {
    'project.schema.json': {
      ...project,
      properties: {
        ...project.properties,
        models: treeOf('models'),
        seeds: treeOf('seeds'),
        snapshots: treeOf('snapshots'),
      },
      definitions: {
        models: folderTree('models', modelConfigSchema),
        seeds: folderTree('seeds', seedConfigSchema),
        snapshots: folderTree('snapshots', snapshotConfigSchema),
      },
    },
    // dbt puts the profile's name above it.
    'profiles.schema.json': {
      $schema,
      anyOf: [profile, { type: 'object', minProperties: 1, maxProperties: 1, additionalProperties: profile }],
    },
    'properties.schema.json': convert(propertiesSchema((kind) => entrySchemas[kind])),
  };
}

function convert(schema: v.GenericSchema): JsonSchema {
  return toJsonSchema(schema, {
    typeMode: 'input',
    ignoreActions: ['check', 'to_lower_case', 'raw_check', 'partial_check'],
    // `mapping` marks unknown keys with a rest of `never`; editors explain `false` better.
    overrideSchema: ({ valibotSchema, jsonSchema }) => {
      // A database's table needs no `files` or `match`: it gets them before it is validated.
      const required = jsonSchema.required?.filter((key) => key !== 'files' && key !== 'match');
      return valibotSchema.type === 'object_with_rest'
        ? { ...jsonSchema, required, additionalProperties: false }
        : undefined;
    },
  });
}

function treeOf(name: string): JsonSchema {
  return { $ref: `#/definitions/${name}` };
}

/** Config keys, with or without `+`, beside the names of folders that hold more of the same. */
function folderTree(name: string, config: v.GenericSchema): JsonSchema {
  const keys = Object.entries(convert(config).properties ?? {});
  return {
    type: ['object', 'null'],
    properties: Object.fromEntries(
      keys.flatMap(([key, schema]) => [
        [`+${key}`, schema],
        [key, schema],
      ]),
    ),
    additionalProperties: treeOf(name),
  };
}
