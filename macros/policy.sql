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
{{#if policy}}{{each_rule_of policy body}}
{{else}}{{each_rule_of (pick (var "dq_policies") (var "dq_policy") "policy") body}}
{{/if}}
{{/macro}}

{{! The loop: the policy's own rules in their order, and then outside_window if a date is set. }}
{{#macro "each_rule_of" "policy" "block"}}
{{refuse_unknown_limits policy~}}
{{#each (pick policy "rules" "policy key") as |name|}}
{{#if (ne name "outside_window")}}
        {{one_rule block name (lookup (lookup policy "limits") name)}}
{{/if}}
{{/each}}
{{#if (or (var "start_date") (var "end_date"))}}
        {{one_rule block "outside_window"}}
{{/if}}
{{/macro}}

{{! Renders the block for one rule, with its limit filled in. }}
{{#macro "one_rule" "block" "name" policy_limit=null}}
{{#with (pick (var "dq_rules") name "rule") as |rule|}}
{{render block
    name=name
    condition=(render (pick rule "condition" "rule key") limit=(limit_of rule name policy_limit))
    description=(render (or (lookup rule "description") "") limit=(limit_of rule name policy_limit))}}
{{/with}}
{{/macro}}

{{! The policy's limit, or else the rule's. Where a rule needs one and has none, "column not found" names the cause. }}
{{#macro "limit_of" "rule" "name" "policy_limit"}}
{{#if policy_limit includeZero=true}}{{policy_limit}}
{{else if (lookup rule "limit") includeZero=true}}{{rule.limit}}
{{else}}{{identifier (concat "a limit for the rule " name)}}
{{/if}}
{{/macro}}

{{! A limit under a mistyped name would be passed over, and its rule would run with another. }}
{{#macro "refuse_unknown_limits" "policy"}}
{{#each (lookup policy "limits") as |limit name|}}
{{#unless (lookup (var "dq_rules") name)}}
{{fail (concat 'no rule named "' name '" to set a limit for') (concat 'The rules of this policy are "' (join policy.rules '", "') '".')}}
{{/unless}}
{{/each}}
{{/macro}}
