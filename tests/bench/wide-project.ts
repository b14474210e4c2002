import { stringify } from 'yaml';

/** How a tool spells the three things that the generated models use. The ratio stays near 1, so no row is lost. */
interface Spelling {
  readonly macro: string;
  readonly ratio: string;
  readonly floor: string;
  ref(name: string): string;
}

export const HANDLEBARS: Spelling = {
  macro: '{{#macro "ratio" "a" "b"}}2 * {{a}} / nullif({{a}} + {{b}}, 0){{/macro}}\n',
  ratio: '{{ratio "own.amount" "other.amount"}}',
  floor: '{{var "floor" 0}}',
  ref: (name) => `{{ref "${name}"}}`,
};

export const JINJA: Spelling = {
  macro: '{% macro ratio(a, b) %}2 * {{ a }} / nullif({{ a }} + {{ b }}, 0){% endmacro %}\n',
  ratio: '{{ ratio("own.amount", "other.amount") }}',
  floor: '{{ var("floor", 0) }}',
  ref: (name) => `{{ ref("${name}") }}`,
};

export const TAXI_SETTINGS = { 'project.yml': 'name: bench\n', 'profiles.yml': 'outputs: { local: {} }\n' };

export const ROWS_PER_MODEL = 100;

const LAYERS = 20;

/** The files of `count` models in 20 layers. Each reads two of the layer before, and has a macro, a var and YAML. */
export function wideProject(count: number, { macro, ratio, floor, ref }: Spelling): Record<string, string> {
  const width = Math.ceil(count / LAYERS);
  const files: Record<string, string> = { 'macros/ratio.sql': macro };
  for (let first = 0; first < count; first += width) {
    const folder = `models/layer_${first / width}`;
    const names = Array.from({ length: Math.min(width, count - first) }, (_, i) => `model_${first + i}`);
    const above = (i: number): string => ref(`model_${first - width + (i % width)}`);
    for (const [i, name] of names.entries()) {
      files[`${folder}/${name}.sql`] =
        first === 0
          ? `select range as id, 1 + (range + ${i}) / 1000 as amount from range(${ROWS_PER_MODEL})\n`
          : `with own as (select * from ${above(i)}),\nother as (select * from ${above(i * 7 + 1)})\n\n` +
            `select own.id, ${ratio} as amount\nfrom own\nleft join other on other.id = own.id\n` +
            `where own.amount > ${floor}\n`;
    }
    const columns = [
      { name: 'id', description: 'The key.' },
      { name: 'amount', description: 'A measure.' },
    ];
    const models = names.map((name) => ({ name, description: `The table ${name}.`, columns }));
    files[`${folder}/models.yml`] = stringify({ models }, { aliasDuplicateObjects: false });
  }
  return files;
}
