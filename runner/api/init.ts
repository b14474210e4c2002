import { type Initialised, initProject } from '../project/init.ts';
import { typed } from './call/call.ts';
import { PACKAGE_ROOT } from '../base/package-root.ts';
import { checkArgument, checkOptions, FLAG, TEXT } from './call/rules.ts';

export interface InitOptions {
  /** The smallest useful project, instead of the full one. */
  readonly blank?: boolean;
}

export function init(folder: string, options: InitOptions): Initialised & { readonly folder: string } {
  checkArgument('folder', folder, TEXT);
  checkOptions(options, { blank: FLAG });
  try {
    return { folder, ...initProject(PACKAGE_ROOT, options.blank ? 'blank' : 'full', folder) };
  } catch (error) {
    throw typed(error);
  }
}
