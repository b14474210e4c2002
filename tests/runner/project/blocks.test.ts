import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';

const MACROS = `{{#macro "each_size" "sizes"}}
{{#each sizes as |size|}}{{render body size=size label=(concat "up to " size)}} {{/each}}
{{/macro}}
{{#macro "twice" "sizes"}}{{#each_size sizes as |one|}}{{render body size=one.size}} {{render body size=0}}{{/each_size}}{{/macro}}
{{#macro "plain"}}({{body}}){{/macro}}
`;

test('a macro hands values to its block, which may nest and end in a comment', async () => {
  const project = new Project({
    'macros/sizes.sql': MACROS,
    'models/bands.sql': `select case {{#each_size (list 1 5) as |band|}}
      when 3 <= {{band.size}} then {{literal band.label}} -- a band
      {{/each_size}} end as band,
      {{#twice (list 1 5) as |n|}}{{n.size}} +{{/twice}} {{#plain}}10{{/plain}} as total`,
  });
  await project.run();
  expect(await project.query('from bands')).toEqual([['up to 5', 16]]);
});

test('a fault in a block is put at its own line, and a body that gets no values is refused', async () => {
  const project = new Project({
    'macros/sizes.sql': MACROS,
    'models/a.sql': 'select\n{{#each_size (list 1) as |band|}}\n{{ref "nowhere"}}\n{{/each_size}}',
    'models/b.sql': 'select {{#plain as |value|}}1{{/plain}}',
  });
  expect(await project.problems()).toEqual([
    expect.stringMatching(/^models\/a.sql:3: no model named "nowhere"(?! \(in)/),
    expect.stringMatching(/^models\/b.sql:1: .*render body key=value/),
  ]);
});
