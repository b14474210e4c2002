import { characterOffset } from '../engine/duckdb/errors.ts';
import type { Query } from './parse.ts';
import { argumentsOf, functionName, isExpression, locate, qualifierOf, walk } from './tree.ts';

const TAKES_LAMBDA = /^((list_|array_)?(apply|filter|reduce)|(list|array)_transform)$/;

/** Where a query writes a lambda as `x -> …`. Anywhere but in a lambda's place, the arrow reads from JSON. */
export function findArrowLambdas({ node, sql }: Query): (number | undefined)[] {
  return [...walk(node)].filter(isExpression).flatMap((part) => {
    const given = TAKES_LAMBDA.test(functionName(part)) ? argumentsOf(part) : [];
    // In `items.apply(x -> …)` the list is no argument.
    const lambda = part.class === 'STAR' ? part.expr : given[qualifierOf(part).length > 0 ? 0 : 1];
    return lambda?.syntax_type === 'SINGLE_ARROW' ? [characterOffset(sql, locate(lambda))] : [];
  });
}
