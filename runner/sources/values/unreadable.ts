/** Why a value cannot be read. `reason` follows the value; `{at}` in the hint stands for where options go in YAML. */
export class Unreadable {
  constructor(
    readonly reason: string,
    readonly hint: string,
    /** The part of a nested value that is at fault. */
    readonly part?: string,
  ) {}
}
