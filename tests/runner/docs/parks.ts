import { Project, values } from '../support/project.ts';

export const HOSTILE = `'); drop table visits; -- <i id=stray>&park=1#%`;

export function square(x, y, side = 1) {
  const ring = [0, 1, 2, 3, 0].map((i) => [x + (i % 3 ? side : 0), y + (i < 2 ? 0 : side)]);
  return JSON.stringify({ type: 'Polygon', coordinates: [ring] });
}

const DASHBOARD = `
dashboards:
  - name: visits
    filters:
      - { name: days, type: date_range, column: came_at, sql: 'select came_at from {{ref "visits"}}' }
      - { name: months, type: month_range, column: came_at, sql: 'select came_at from {{ref "visits"}}' }
      - { name: ticket, type: select, sql: 'select distinct ticket from {{ref "visits"}} order by 1' }
      - { name: park, type: multiselect, sql: 'select id, name from {{ref "parks"}} order by id' }
      - { name: price, type: multiselect, sql: 'select distinct price from {{ref "visits"}} order by 1' }
    charts:
      - type: figures
        title: Total
        sql: select coalesce(sum(visitors), 0) as visitors from {{ref "visits"}} where {{filters}}
        values: visitors
      - type: map
        title: Parks
        width: half
        shapes: { sql: 'select id, outline, name from {{ref "parks"}}', missing: Ask the **ranger**. }
        sql: select park, sum(visitors) as visitors from {{ref "visits"}} where {{filters park=false}} group by park
        key: park
        color: visitors
        click: { park: park }
      - type: bar
        title: Tickets
        width: half
        sql: |
          select park, name, ticket, sum(visitors) as visitors
          from {{ref "visits"}} join {{ref "parks"}} on id = park
          where {{filters "days" "months"}} group by all order by all
        x: visitors
        y: name
        color: ticket
        click: { park: park, ticket: ticket }
      - type: figures
        title: Chosen
        sql: select count(*) as parks from {{ref "parks"}} where {{filters "park" park="id + 0"}}
        values: parks`;

/** Each visit has a power of two of visitors, so a total says which rows passed. */
export function parksProject() {
  return new Project({
    'models/parks.sql': values(
      'id, name, outline',
      `1, 'North', '${square(10, 52)}'`,
      `2, 'Middle', '${square(11, 51)}'`,
      `3, 'South', '${square(12, 50)}'`,
      `9, 'Nowhere', null`,
    ),
    'models/visits.sql': values(
      'came_at, park, ticket, price, visitors',
      `timestamp '2024-01-30 09:00:00', 1, 'adult', 10::decimal(4, 2), 1`,
      `'2024-01-31 00:00:00', 1, 'child', 2.5, 2`,
      `'2024-02-01 12:00:00', 2, 'adult', 10, 4`,
      `'2024-02-29 23:59:59', 3, 'child', 2.5, 8`,
      `'2024-03-01 00:00:00', 3, '${HOSTILE.replace("'", "''")}', 0, 16`,
      `'2024-03-01 08:00:00', 2, null, null, 32`,
      `'2024-03-01 09:00:00', 9, 'adult', 10, 64`,
    ),
    'models/dashboard.yml': DASHBOARD,
  });
}
