{{! These turn the vars dq_rules, dq_policies and dq_policy into SQL. With no `policy`, each takes the active one. }}

{{! True, and never null, for a row that breaks a rule. }}
{{#macro "breaks_a_rule" policy=null}}
case
        when false then true
{{#each_rule policy as |rule|}}
        when {{rule.condition}} then true
{{/each_rule}}
        else false
        end
{{/macro}}

{{! The names of the rules that a row breaks, in the policy's order. }}
{{#macro "broken_rules" policy=null}}
{{#list_without_nulls}}
{{#each_rule policy as |rule|}}
        case when {{rule.condition}} then {{literal rule.name}} end,
{{/each_rule}}
        cast(null as string)
{{/list_without_nulls}}
{{/macro}}

{{! A SQL condition: whether the active policy has a rule. }}
{{#macro "policy_has" "rule"}}
{{literal rule}} in ({{#each_rule as |own|}}{{literal own.name}},{{/each_rule}} '')
{{/macro}}

{{! Repeats its block for each rule of a policy. A rule has a name, a condition and a description. }}
{{#macro "each_rule" policy=null}}
{{#if policy}}{{render_rules body policy}}
{{else}}{{render_rules body (pick (var "dq_policies") (var "dq_policy") "policy")}}
{{/if}}
{{/macro}}

{{#macro "render_rules" "block" "policy"}}
{{#each (lookup policy "limits") as |limit name|}}{{must_exist (pick (var "dq_rules") name "rule")}}{{/each~}}
{{#each (pick policy "rules" "policy key") as |name|}}
{{#if (ne name "outside_window")}}
        {{render_rule block name (lookup (lookup policy "limits") name)}}
{{/if}}
{{/each}}
{{#if (or (var "start_date") (var "end_date"))}}
        {{render_rule block "outside_window"}}
{{/if}}
{{/macro}}

{{#macro "render_rule" "template" "name" policy_limit=null}}
{{#with (pick (var "dq_rules") name "rule") as |rule|}}
{{render template
    name=name
    condition=(render (pick rule "condition" "rule key") limit=(limit_of rule name policy_limit))
    description=(render (or (lookup rule "description") "") limit=(limit_of rule name policy_limit))}}
{{/with}}
{{/macro}}

{{! Most rules need no limit. For one that does and has none, the engine's "column not found" then names the cause. }}
{{#macro "limit_of" "rule" "name" "policy_limit"}}
{{#if policy_limit includeZero=true}}{{policy_limit}}
{{else if (lookup rule "limit") includeZero=true}}{{rule.limit}}
{{else}}{{identifier (concat "a limit for the rule " name)}}
{{/if}}
{{/macro}}

{{! Gives no SQL. Working out its argument is the check: a limit under a mistyped name would otherwise be passed over. }}
{{#macro "must_exist" "value"}}{{/macro}}
