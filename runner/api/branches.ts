import { UsageError } from '../base/errors.ts';
import { checkBranchName } from '../store/versions/branch.ts';
import { type DroppedBranch, listBranches, type ListedBranch, removeBranch } from '../read/branches.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, TEXT } from './call/rules.ts';

export function branches(where: Where, options: CallOptions = {}): Promise<ListedBranch[]> {
  return perform({ ...where, branch: 'main' }, options, {}, (call) =>
    call.withTarget(({ warehouse }) => listBranches(warehouse)),
  );
}

export function dropBranch(where: Where, name: string, options: CallOptions = {}): Promise<DroppedBranch> {
  return perform({ ...where, branch: 'main' }, options, {}, (call) => {
    checkArgument('name', name, TEXT);
    checkBranchName(name);
    if (name === 'main') throw new UsageError({ message: 'main is the warehouse itself, and cannot be dropped' });
    return call.withTarget(({ warehouse }) => removeBranch(warehouse, name));
  });
}
