import type { TextFile } from '../project/project.ts';

/**
 * The generic tests that every project has, written as a project would write its own.
 * A test with both forms is screened by its row condition in the shared scan, and counted by its query, as dbt counts it.
 */
export const BUILT_IN_TESTS: TextFile = {
  file: '(built-in tests)',
  text: `
{{#row_test "not_null"}}{{column_name}} is null{{/row_test}}

{{#test "unique"}}
select {{column_name}} as unique_field, count(*) as n_records
from {{model}}
where {{column_name}} is not null
group by {{column_name}}
having count(*) > 1
{{/test}}

{{#row_test "accepted_values" "values" quote=true}}
{{column_name}} is not null and not coalesce({{__among column_name values quote}}, false)
{{/row_test}}

{{#test "accepted_values" "values" quote=true}}
select {{column_name}} as value_field, count(*) as n_records
from {{model}}
where {{column_name}} is not null and not coalesce({{__among column_name values quote}}, false)
group by {{column_name}}
{{/test}}

{{#row_test "relationships" "to" "field"}}
{{column_name}} is not null and {{column_name}} not in (
    select parent.{{identifier field}} from {{to}} as parent where parent.{{identifier field}} is not null
)
{{/row_test}}

{{#row_test "accepted_range" min_value=null max_value=null inclusive=true}}
{{#if (and (eq min_value null) (eq max_value null))}}{{fail "accepted_range needs min_value or max_value"}}{{/if}}
{{#if (ne min_value null)}}{{#if inclusive}}{{__compare column_name "<" min_value}}{{else}}{{__compare column_name "<=" min_value}}{{/if}}{{else}}false{{/if}}
or {{#if (ne max_value null)}}{{#if inclusive}}{{__compare column_name ">" max_value}}{{else}}{{__compare column_name ">=" max_value}}{{/if}}{{else}}false{{/if}}
{{/row_test}}

{{#row_test "expression_is_true" "expression" column_name=null}}
not ({{#if column_name}}{{column_name}} {{/if}}{{expression}}
)
{{/row_test}}

{{#test "unique_combination_of_columns" "combination_of_columns" quote_columns=false}}
select {{join (list combination_of_columns) ", "}}, count(*) as n_records
from {{model}}
group by {{join (list combination_of_columns) ", "}}
having count(*) > 1
{{/test}}

{{#test "row_count" min_value=null max_value=null}}
{{#if (and (eq min_value null) (eq max_value null))}}{{fail "row_count needs min_value or max_value"}}{{/if}}
select count(*) as row_count
from {{model}}
having count(*) < {{literal min_value}} or count(*) > {{literal max_value}}
{{/test}}

{{#test "equal_rowcount" "compare_model"}}
select own.row_count, other.row_count as compare_row_count
from (select count(*) as row_count from {{model}}) as own
cross join (select count(*) as row_count from {{compare_model}}) as other
where own.row_count <> other.row_count
{{/test}}
`,
};
