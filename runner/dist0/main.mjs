import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  INTERRUPTED,
  Terminal,
  printPages
} from "./chunk-6XQAQ4V5.mjs";
import "./chunk-4LN2WHAN.mjs";
import {
  RESOURCE_TYPES
} from "./chunk-QQBUESVN.mjs";
import {
  formatImport
} from "./chunk-DZTXNBYP.mjs";
import {
  LiveLines,
  markOf,
  printRun,
  shortPath,
  total
} from "./chunk-A3VEAIM4.mjs";
import {
  formatProblem
} from "./chunk-GY5I6NMF.mjs";
import "./chunk-PTFBNLXA.mjs";
import {
  cellText,
  formatTable
} from "./chunk-FERPMPD5.mjs";
import {
  padded,
  paint,
  printable,
  widthOf
} from "./chunk-RTBULPRQ.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import {
  formatAge
} from "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  formatBytes,
  formatCount,
  formatSeconds,
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  importDbt,
  initProject
} from "./chunk-P4BKJKCE.mjs";
import "./chunk-QL664W76.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";
import {
  UsageError,
  codeOf
} from "./chunk-PHN4RM34.mjs";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group2 = getGroup(item);
          if (!result.has(group2)) result.set(group2, []);
        });
        visibleItems.forEach((item) => {
          const group2 = getGroup(item);
          if (!result.has(group2)) {
            result.set(group2, []);
          }
          result.get(group2).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group2) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group2, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group2) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group2, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path = __require("node:path");
    var fs = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown = parsed.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name) => new Command2(name);
    exports.createOption = (flags, description) => new Option2(flags, description);
    exports.createArgument = (name, description) => new Argument2(name, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// package.json
var package_default = {
  name: "taxi",
  version: "0.1.0",
  description: "A SQL-first lakehouse for New York's taxi trips, and the runner that builds it with DuckDB",
  license: "MIT",
  private: true,
  type: "module",
  engines: {
    node: ">=20.19"
  },
  bin: {
    taxi: "runner/dist/taxi.js"
  },
  exports: {
    ".": {
      types: "./runner/dist/index.d.mts",
      default: "./runner/dist/index.mjs"
    },
    "./package.json": "./package.json",
    "./runner/dist/taxi.js": "./runner/dist/taxi.js"
  },
  files: [
    "runner/dist",
    "runner/project/blank",
    "runner/python/run_model.py",
    "project.yml",
    "profiles.yml",
    "models",
    "macros",
    "seeds",
    "tests/data",
    "tests/models",
    ".schemas",
    ".vscode",
    "docs/*.md"
  ],
  scripts: {
    build: "node .scripts/build.mjs",
    prepare: "node .scripts/setup.mjs",
    start: "node .scripts/setup.mjs && node runner/dist/taxi.js run --target sample",
    test: "node .scripts/setup.mjs && vitest run --config tests/vitest.config.ts --project runner",
    "test:real": "node .scripts/setup.mjs && vitest run --config tests/vitest.config.ts --project real-data",
    "test:interop": "node .scripts/setup.mjs && vitest run --config tests/vitest.config.ts --project interop",
    spark: "node .scripts/setup.mjs && node .scripts/spark-cluster.mjs",
    lint: "oxlint --deny-warnings runner tests .scripts && prettier --check --log-level warn runner tests .scripts",
    format: "prettier --write --log-level warn runner tests .scripts",
    typecheck: "tsc && tsc -p runner/docs/web",
    schemas: "vitest run --config tests/vitest.config.ts tests/runner/project/schemas.test.ts --update",
    bench: "node .scripts/setup.mjs && tsx tests/bench/main.ts"
  },
  dependencies: {
    "@aws-sdk/client-s3": "^3.1194.0",
    "@aws-sdk/lib-storage": "^3.1193.0",
    "@duckdb/node-api": "2.0.0-r.1",
    "@duckdb/node-bindings": "2.0.0-r.1",
    "@grpc/grpc-js": "^1.14.7",
    "@lezer/python": "^1.1.21",
    "@smithy/core": "^3.43.3",
    "@uwdata/flechette": "^2.8.1",
    chokidar: "^6.0.1",
    commander: "^14.0.3",
    "csv-parse": "^7.0.3",
    "fastest-levenshtein": "^1.0.16",
    handlebars: "^4.7.10",
    "https-proxy-agent": "^9.1.0",
    kleur: "^4.1.5",
    "node-sqlite3-wasm": "^0.8.62",
    "p-limit": "^7.3.3",
    pg: "^8.23.1",
    "pg-connection-string": "^2.14.1",
    "pg-copy-streams": "^7.0.0",
    picomatch: "^4.0.7",
    proj4: "^2.23.0",
    protobufjs: "^7.6.6",
    "proxy-from-env": "^2.1.0",
    saxes: "^6.0.0",
    shpjs: "^6.2.0",
    "string-width": "^8.3.0",
    undici: "^7.30.5",
    valibot: "^1.6.0",
    yaml: "^2.9.1",
    yauzl: "^3.4.0"
  },
  devDependencies: {
    "@dagrejs/dagre": "^3.1.5",
    "@fontsource-variable/inter": "^5.3.2",
    "@observablehq/plot": "^0.6.19",
    "@types/d3-selection": "^3.0.14",
    "@types/d3-zoom": "^3.0.9",
    "@types/node": "^20.19.43",
    "@types/pg": "^8.23.1",
    "@types/pg-copy-streams": "^1.2.5",
    "@types/picomatch": "^4.0.3",
    "@types/yauzl": "^3.4.0",
    "@valibot/to-json-schema": "^1.8.1",
    ajv: "^8.20.0",
    "d3-selection": "^3.0.1",
    "d3-zoom": "^3.0.1",
    esbuild: "^0.28.2",
    "fast-check": "^4.11.1",
    "highlight.js": "^11.12.0",
    "markdown-it": "^15.0.3",
    oxlint: "^1.98.0",
    "playwright-core": "^1.66.1",
    preact: "^11.3.0",
    prettier: "^3.10.3",
    "proper-lockfile": "^4.1.2",
    publint: "^0.3.25",
    tsx: "^4.23.16",
    typescript: "^7.1.2",
    vitest: "^4.1.12"
  }
};

// runner/cli/flags.ts
function withSharedFlags(command) {
  return command.option("--project-dir <dir>", "the project (default: the nearest project.yml upward)").option("-t, --target <name>", "a target in profiles.yml (or set TAXI_TARGET)").option("--branch <name>", "work on this branch of the warehouse (or set TAXI_BRANCH)").option("--raw <dir>", "use this raw folder instead of the target's").option("--warehouse <dir>", "use this warehouse instead of the target's").option("--vars <yaml>", "set vars, as in '{name: value}'").option("--wait <seconds>", "wait this long for the warehouse's lock", wholeNumber(0)).option("--json", "print one JSON document on stdout, and all else on stderr").option("--debug", "show stack traces and the whole log");
}
function withSelection(command) {
  return command.option("-s, --select <selector...>", "[@][N+][method:]value[+N]; a space unites, a comma intersects").option("--exclude <selector...>", "leave these out");
}
function formulaGuardOption() {
  return new Option("--no-formula-guard", "in CSV, put no apostrophe before a text that a spreadsheet would run");
}
function withResourceType(command) {
  return command.addOption(new Option("--resource-type <type...>", "keep only these kinds").choices(RESOURCE_TYPES));
}
function wholeNumber(least) {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number, ${least} or more.`);
  };
}
function examples(...lines) {
  return `
Examples:
${lines.map((line) => `  ${line}`).join("\n")}`;
}

// runner/cli/handle.ts
var GROUPS = {
  source: "check the sources",
  branch: "list and drop branches of the warehouse",
  docs: "the site with lineage, tables, runs and dashboards"
};
function handle(command, handler) {
  command.action(async () => {
    const terminal = new Terminal(programOf(command).opts());
    const running = handler(terminal, command.opts(), ...command.processedArgs);
    process.exitCode = await running.catch((error) => terminal.fail(error)) ?? 0;
  });
}
function group(program2, name) {
  return program2.commands.find((each) => each.name() === name) ?? program2.command(name).description(GROUPS[name]);
}
function programOf(command) {
  return command.parent ? programOf(command.parent) : command;
}

// runner/cli/commands/catalog.ts
function catalog(program2) {
  const command = program2.command("catalog").description("write a DuckDB file with a view for each table, for notebooks and BI tools").option("--output <file>", "the file to write (default: lake.duckdb)").addHelpText("after", examples("taxi catalog --output lake.duckdb", "duckdb -readonly lake.duckdb"));
  handle(command, async (terminal, flags) => {
    const report = await terminal.project.catalog({ ...flags, ...terminal.call });
    terminal.answer(report, () => [
      `Wrote ${plural(report.views.length, "view")} to ${report.path}`,
      "Open it read-only. It shows each later run; make it again when models or their columns change."
    ]);
  });
}

// runner/cli/commands/branch.ts
function branchList(program2) {
  const command = group(program2, "branch").command("list").description("list the branches, and the tables that each has of its own").addHelpText("after", examples("taxi branch list"));
  handle(command, async (terminal) => {
    const branches = await terminal.project.branches(terminal.call);
    terminal.answer(branches, (screen) => formatBranches(screen, branches));
  });
}
function branchDrop(program2) {
  const command = group(program2, "branch").command("drop").description("delete a branch, and the files that it alone has").argument("<name>", "the branch").addHelpText("after", examples("taxi branch drop new-rule"));
  handle(command, async (terminal, _, name) => {
    const dropped = await terminal.project.dropBranch(name, terminal.call);
    terminal.answer(dropped, () => [
      `Dropped branch ${name}, and deleted ${plural(dropped.files, "file")}, ${formatBytes(dropped.bytes)}.`
    ]);
  });
}
function formatBranches(screen, branches) {
  if (branches.length === 0) return ["There is no branch. `taxi run --branch NAME` starts one."];
  const rows = branches.map(({ name, updated_at: updated, tables, bytes, behind }) => ({
    branch: name,
    updated,
    size: formatBytes(bytes),
    main: behind ? "has moved on" : "caught up",
    "own tables": listSome(tables) || "none"
  }));
  return formatTable(screen, rows);
}

// runner/cli/commands/ls.ts
function ls(program2) {
  const command = withResourceType(withSelection(program2.command("ls"))).description("list the models, seeds, sources and tests that a selection picks").alias("list").addHelpText(
    "after",
    examples("taxi ls --select +gold --resource-type model", "taxi ls --select result:error+ --json")
  );
  handle(command, async (terminal, flags) => {
    const nodes = await terminal.project.ls({ ...flags, ...terminal.call });
    terminal.answer(nodes, (screen) => formatNodes(screen, nodes));
  });
}
function selectorOf({ resource_type: type, layer, name }) {
  return type === "source" ? `source:${name}` : layer === void 0 ? name : `${layer}.${name}`;
}
function formatNodes(screen, nodes) {
  const selectors = nodes.map((node) => printable(selectorOf(node)));
  if (!screen.isTerminal) return selectors;
  const widest = selectors.reduce((most, selector) => Math.max(most, selector.length), 0);
  return nodes.map(
    (node, i) => `${selectors[i]?.padEnd(Math.min(48, widest))}  ${paint(screen, "dim", node.materialized ?? node.resource_type)}`
  );
}

// runner/cli/commands/compile.ts
function compile(program2) {
  const command = withResourceType(withSelection(program2.command("compile"))).description("check the project, and print the SQL of its models").option("--check", "find unknown columns, type errors and broken contracts, with no data").option("-o, --output <dir>", "write a file for each model instead").addHelpText(
    "after",
    examples("taxi compile --check", "taxi compile --select gold", "taxi compile --output compiled")
  );
  handle(command, async (terminal, flags) => {
    const nodes = await terminal.project.compile({ ...flags, ...terminal.call });
    if (flags.check && flags.output === void 0) return terminal.answer(nodes, () => ["No error found."]);
    terminal.answer(
      nodes,
      (screen) => flags.output === void 0 ? nodes.flatMap((node) => [paint(screen, "dim", headingOf(node)), node.sql, ""]) : [`Wrote ${plural(nodes.length, "file")} to ${flags.output}`]
    );
  });
}
function headingOf(node) {
  const upkeep = node.incremental === void 0 ? "" : `, kept up to date ${printable(node.incremental)}`;
  return `-- ${selectorOf(node)} (${node.path})${upkeep}`;
}

// runner/cli/commands/completion.ts
var SCRIPTS = {
  bash: `_taxi() {
  local line=\${COMP_LINE:0:COMP_POINT} words offer
  read -ra words <<<"$line"
  [[ $line == *[[:space:]] ]] && words+=('')
  # Bash replaces only what follows a : or an =.
  local last=\${words[\${#words[@]}-1]} kept
  kept=\${last%"\${last##*[:=]}"}
  COMPREPLY=()
  while IFS= read -r offer; do
    COMPREPLY+=("$(printf %q "\${offer#"$kept"}")")
  done < <("\${words[0]}" __complete -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _taxi taxi`,
  zsh: `#compdef taxi
_taxi() {
  local -a offers
  offers=(\${(f)"$($words[1] __complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#offers )); then compadd -a offers; else _files; fi
}
if [[ $funcstack[1] == _taxi ]]; then _taxi; else compdef _taxi taxi; fi`,
  fish: `function __taxi_offers
  set -l words (commandline -opc)
  set -l last (commandline -ct)
  $words[1] __complete -- $words[2..] "$last" 2>/dev/null; or __fish_complete_path "$last"
end
complete -c taxi -f -a '(__taxi_offers)'`
};
function completion(program2) {
  const command = program2.command("completion").description("print a script that completes commands, flags and the project's names").addArgument(new Argument("<shell>", "the shell").choices(Object.keys(SCRIPTS))).addHelpText(
    "after",
    examples("source <(taxi completion bash)", "source <(taxi completion zsh)", "taxi completion fish | source")
  );
  handle(
    command,
    async (_terminal, _flags, shell) => void process.stdout.write(`${SCRIPTS[shell]}
`)
  );
  const asked = program2.command("__complete", { hidden: true }).argument("[words...]");
  handle(asked, async (terminal, _flags, words) => {
    const offers = await (await import("./offers-BETXORCT.mjs")).offersFor(words, program2);
    terminal.print(offers);
    return offers.length > 0 ? 0 : 1;
  });
}

// runner/cli/diff-output.ts
var LONGEST_CELL = 80;
function formatVersionDiff(screen, diff2) {
  const { table, from, to } = diff2;
  const sections = [...columnSection(diff2, "Columns changed; rows are compared by the others"), ...rowSections(diff2)];
  return [
    `${paint(screen, "bold", printable(table))} \xB7 version ${from.version} \u2192 ${to.version} \xB7 ${formatCount(from.rows)} \u2192 ${plural(to.rows, "row")}`,
    ...sections.flatMap((section) => ["", ...asText(screen, section)]),
    ...diff2.rows_added + diff2.rows_removed === 0 ? ["No row differs."] : []
  ];
}
function formatBranchDiff(screen, diff2, model) {
  return [
    printable(headline(diff2, model)),
    ...diff2.tables.flatMap((table) => [
      "",
      `${paint(screen, "bold", printable(table.table))} \xB7 ${printable(describe(table))}`,
      ...sectionsOf(table).flatMap((section) => asText(screen, section, "  "))
    ])
  ];
}
function branchDiffMarkdown(diff2, model) {
  const overview = diff2.tables.map((table) => {
    const count = (rows) => table.not_compared === void 0 ? formatCount(rows) : "?";
    return {
      Model: table.table,
      Change: describe(table),
      Columns: table.schema.length,
      Added: count(table.rows_added),
      Removed: count(table.rows_removed),
      Changed: table.key ? count(table.rows_changed) : "no key"
    };
  });
  const details = diff2.tables.flatMap((table) => [
    "",
    `<details><summary>${table.table.replace(/[^\w.]/gu, (character) => `&#${character.codePointAt(0)};`)}</summary>`,
    ...sectionsOf(table).flatMap(({ title, lines = [], tables = [] }) => [
      "",
      `**${escape(title)}**`,
      ...lines.length > 0 ? ["", ...lines.map((line) => `- ${escape(line)}`)] : [],
      ...tables.flatMap(markdownTable)
    ]),
    "",
    "</details>"
  ]);
  return [
    `### ${escape(headline(diff2, model))}`,
    ...diff2.behind ? ["", "> Main has moved on since this branch was last run. This compares it with main as it was then."] : [],
    ...diff2.failed ? ["", "> This branch's last run failed, and what it did not publish is missing here."] : [],
    ...diff2.tables.some((table) => table.synthetic) ? ["", "This data is synthetic."] : [],
    ...markdownTable(overview),
    ...details
  ];
}
function headline({ branch, tables }, model) {
  if (tables.length === 0)
    return `Branch ${branch}: ${model === void 0 ? "nothing differs" : `${model} does not differ`} from main`;
  return `Branch ${branch}: ${model === void 0 ? plural(tables.length, "model differs", "models differ") : `${model} differs`} from main`;
}
function describe({ from, to, sql_changed: edited }) {
  const before = from && from.rows !== null ? `${formatCount(from.rows)} \u2192 ` : "";
  return [
    from ? from.kind !== to.kind && `${from.kind} \u2192 ${to.kind}` : `new ${to.kind}`,
    from && from.table !== to.table && `was ${from.table}`,
    edited && "view edited",
    to.rows !== null && `${before}${plural(to.rows, "row")}`
  ].filter(Boolean).join(" \xB7 ");
}
function sectionsOf(diff2) {
  if (diff2.not_compared !== void 0) return [{ title: `Not compared: ${diff2.not_compared}`, tint: "yellow" }];
  const examples2 = diff2.sample_changed.flatMap(({ key, changes }) => {
    const row = Object.values(key).map((value) => cellText(value)).join(", ");
    return changes.map(({ column, from, to }) => ({ key: row, column, main: cellText(from), branch: cellText(to) }));
  });
  const changed = {
    title: `${plural(diff2.rows_changed, "row")} changed, matched by ${diff2.key?.join(", ")}`,
    tint: "yellow",
    tables: [diff2.columns_changed.map(({ column, rows: rows2 }) => ({ column, "rows changed": rows2 })), examples2]
  };
  const rows = [...rowSections(diff2), ...diff2.rows_changed > 0 ? [changed] : []];
  const same = diff2.schema.length > 0 ? "No row differs in the columns that both have" : "No row differs";
  return [...columnSection(diff2, "Columns"), ...rows, ...rows.length === 0 && diff2.from ? [{ title: same }] : []];
}
function columnSection({ schema }, title) {
  const lines = schema.map(
    ({ column, from, to }) => from === null ? `+ ${column} ${to}` : to === null ? `- ${column} ${from}` : `~ ${column} ${from} \u2192 ${to}`
  );
  return lines.length > 0 ? [{ title, lines }] : [];
}
function rowSections(diff2) {
  const section = (tint, word, count, rows) => count === 0 ? [] : [{ title: `${plural(count, "row")} ${word}`, tint, tables: [rows] }];
  return [
    ...section("green", "added", diff2.rows_added, diff2.sample_added),
    ...section("red", "removed", diff2.rows_removed, diff2.sample_removed)
  ];
}
function asText(screen, { title, tint, lines = [], tables = [] }, margin = "") {
  const indent = `${margin}  `;
  return [
    margin + (tint ? paint(screen, tint, printable(title)) : printable(title)),
    ...lines.map((line) => indent + printable(line)),
    ...tables.filter((rows) => rows.length > 0).flatMap((rows, i) => [...i > 0 ? [""] : [], ...formatTable(screen, rows, { indent, width: screen.width })])
  ];
}
function markdownTable(rows) {
  const columns = Object.keys(rows[0] ?? {});
  if (columns.length === 0) return [];
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const cell = (text) => {
    const letters = [...text ?? ""];
    return text === null ? "*null*" : escape(letters.length > LONGEST_CELL ? `${letters.slice(0, LONGEST_CELL).join("")}\u2026` : text);
  };
  return [
    "",
    line(columns.map(escape)),
    line(columns.map(() => "---")),
    ...rows.map((row) => line(columns.map((name) => cell(cellText(row[name])))))
  ];
}
function escape(text) {
  return printable(text).replace(/[\\`*[\]|~#!$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|^[-+]/gu, "\\$&").replace(/[&<>]/g, (character) => `&${{ "&": "amp", "<": "lt" }[character] ?? "gt"};`).replace(/[@#]|:(?=\/\/)|www(?=\.)/gi, "$&&#8288;");
}

// runner/cli/commands/diff.ts
function diff(program2) {
  const format = new Option("--format <format>", "how to print a branch's differences");
  const command = program2.command("diff").description("compare a branch with main, or two versions of a table").argument("[model]", "model or layer.model (default on a branch: all that differ)").argument("[from]", "a version (default: the one before the last)", wholeNumber(0)).argument("[to]", "a version (default: the last)", wholeNumber(0)).option("--limit <n>", "how many added, removed and changed rows to show (default: 5)", wholeNumber(0)).addOption(format.choices(["text", "markdown"]).default("text")).addHelpText(
    "after",
    examples(
      "taxi diff --branch new-rule",
      "taxi diff --branch new-rule --format markdown",
      "taxi diff orders",
      "taxi diff orders 2 5"
    )
  );
  handle(
    command,
    async (terminal, { format: shown, ...flags }, model, from, to) => {
      const { isOnBranch } = await import("./names-IIZ7BIYM.mjs");
      if (model === void 0 || from === void 0 && await isOnBranch(terminal.where)) {
        const found2 = await terminal.project.diffBranch({ ...flags, model, ...terminal.call });
        return terminal.answer(
          found2,
          (screen) => shown === "markdown" ? branchDiffMarkdown(found2, model) : formatBranchDiff(screen, found2, model)
        );
      }
      if (shown === "markdown")
        throw new UsageError({
          message: "--format markdown is for a branch",
          hint: "Give --branch NAME, and no versions."
        });
      const found = await terminal.project.diff(model, { ...flags, from, to, ...terminal.call });
      terminal.answer(found, (screen) => formatVersionDiff(screen, found));
    }
  );
}

// runner/cli/commands/docs.ts
import { once } from "node:events";
function docsServe(program2) {
  const command = declare(program2, "serve", "serve the site, and refresh it as things change").option("--port <n>", "the port (default: 8080, or else any free one)", wholeNumber(0)).option("--host <address>", "the address to listen on", "127.0.0.1").addHelpText("after", examples("taxi docs serve", "taxi docs serve --port 9000"));
  handle(command, async (terminal, { host, port, rows }) => {
    const { withLiveSite } = await import("./live-docs-BZCESOT6.mjs");
    const { serveSite } = await import("./server-2KLTZVU7.mjs");
    await withLiveSite(terminal.where, { rows, ...terminal.call }, async (live) => {
      const { url, isPublic, close } = await serveSite(live, { host, port });
      if (isPublic) terminal.warn({ message: `anyone who can reach ${host} can read this site; it has no login` });
      terminal.answer({ url }, () => [`Serving the docs at ${url}`, "Ctrl-C stops."]);
      if (!terminal.signal.aborted) await once(terminal.signal, "abort");
      await close();
    });
  });
}
function docsGenerate(program2) {
  const command = declare(program2, "generate", "write the site as static files").option("-o, --output <dir>", "where to write it (default: the project's data/site)").addHelpText("after", examples("taxi docs generate --output public --no-rows"));
  handle(command, async (terminal, flags) => {
    const site = await terminal.project.generateDocs({ ...flags, ...terminal.call });
    terminal.answer(site, () => [`Wrote ${plural(site.files, "file")} to ${shortPath(site.folder)}`]);
  });
}
function declare(program2, name, description) {
  return group(program2, "docs").command(name).description(description).option("--no-rows", "leave out every value from a table: previews, ranges, failing rows and charts");
}

// runner/cli/commands/erase.ts
function erase(program2) {
  const command = program2.command("erase").description("take rows out of a kept source or a snapshot").argument("<table>", "source.table, or a snapshot").requiredOption("--where <sql>", "a condition that the rows meet").option("--dry-run", "count the rows, and change nothing").addHelpText("after", examples('taxi erase shop.orders --where "customer_id = 42" --dry-run'));
  handle(command, async (terminal, flags, table) => {
    const erased = await terminal.project.erase(table, { ...flags, ...terminal.call });
    terminal.answer(erased, () => formatErased(erased).map(printable));
  });
}
var ADVICE = {
  branch: "Build it again after main, or drop it.",
  "raw file": "Delete or correct it, or its rows may be loaded again.",
  snapshot: "Erase them there too.",
  "kept source": "Erase them there too.",
  orphan: "It has no model, so only `taxi vacuum --drop-orphans` clears it."
};
function formatErased({ table, dry_run: dryRun, rows, version, quarantined, copies }) {
  const bad = quarantined.erased > 0 ? ` and ${plural(quarantined.erased, "quarantined row")}` : "";
  const places = [...groupBy(copies, ({ kind, certain }) => `${kind} ${certain}`).values()].flatMap((some) => {
    const [names, [first]] = [
      listSome(
        some.map(({ name }) => name),
        20
      ),
      some
    ];
    if (!first) return [];
    const start = first.certain ? "Such rows are still in" : "The condition could not be tested in";
    return `${start} the ${first.kind} ${names}. ${ADVICE[first.kind]}`;
  });
  return [
    `${dryRun ? "Would erase" : "Erased"} ${plural(rows, "row")}${bad} from ${table}.${dryRun ? " Nothing was changed." : ""}`,
    ...places,
    ...quarantined.left > 0 ? [`The quarantine keeps ${plural(quarantined.left, "row")}, with no value that only the erased rows have.`] : [],
    ...version === null ? [] : ["To clear them from models and old versions, run `taxi build` and `taxi vacuum --keep 0`."]
  ];
}

// runner/cli/commands/fetch.ts
function fetch(program2) {
  const command = withSelection(
    program2.command("fetch").description("bring the sources' files and rows into the raw folder")
  ).option("--from <date>", "the first month or day (default: fetch.from in project.yml)").option("--to <date>", 'the last month or day, or "latest" (default: fetch.to in project.yml)').option("--via <name>", "take the download of this name in sources.yml, where a source has one").option("--columns <name...>", "ask an API for only these columns, and the required ones").option("--refresh", "look for a newer edition of files that are already there, and for all rows of a database").option("--base-url <url>", "download everything from this server instead").option("--threads <n>", "how many downloads run side by side", wholeNumber(1)).option("--dry-run", "show what would be downloaded").addHelpText(
    "after",
    examples(
      "taxi fetch",
      "taxi fetch --from 2024-01 --to 2024-03",
      "taxi fetch --to latest --select shop.orders --refresh",
      "taxi fetch --via api --from 2023-12-30 --to 2023-12-31 --columns price,tax"
    )
  );
  handle(command, async (terminal, flags) => {
    const report = await terminal.project.fetch({ ...flags, ...terminal.callWith(printFetch(terminal.screen)) });
    terminal.answer(report, () => formatFetchSummary(report));
    return report.status === "error" ? 1 : 0;
  });
}
var LOOKS = {
  downloaded: { mark: "success", words: "downloaded" },
  planned: { mark: "planned", words: "to download" },
  present: { mark: "reused", words: "already there" },
  unpublished: { mark: "skipped", words: "not published yet" },
  unavailable: { mark: "warn", words: "optional and not available" },
  error: { mark: "error", words: "failed" }
};
function printFetch(screen) {
  const live = new LiveLines(screen);
  let [target, width] = ["", 0];
  const start = (mark, file) => `${markOf(mark, screen)} ${padded(printable(file), width)}  `;
  const dim = (text) => paint(screen, "dim", printable(text));
  const describe2 = ({
    status,
    source,
    file,
    url,
    reason = "",
    rows,
    bytes = 0,
    seconds,
    error
  }) => {
    const head = start(LOOKS[status].mark, rows === void 0 ? file : source);
    if (error)
      return [
        head + printable(error.message),
        ...[url, error.hint ?? []].flat().map((line) => `    ${printable(line)}`)
      ];
    if (status !== "downloaded") return [head + dim(status === "planned" ? `${reason}: ${url}` : reason)];
    return [
      `${head}${formatBytes(bytes).padStart(8)}  ${formatSeconds(seconds).padStart(6)}   ${dim(reason)}`.trimEnd()
    ];
  };
  return (event) => {
    switch (event.type) {
      case "opened":
        target = event.target;
        return;
      case "fetching":
        width = event.files.reduce((widest, file) => Math.max(widest, widthOf(file)), 0);
        return live.print([
          paint(screen, "bold", `taxi fetch \xB7 target ${target} \xB7 ${plural(event.files.length, "file")}`)
        ]);
      case "sized": {
        const size = `${event.estimated ? "about " : ""}${formatBytes(event.bytes)}`;
        return live.print([`To download: ${size} in ${plural(event.files, "large file")}.`]);
      }
      case "started":
      case "ended":
        return live.follow(event);
      case "retrying":
        return live.print([
          start("warn", event.file) + dim(`${event.reason}; trying again in ${formatSeconds(event.seconds)}`)
        ]);
      case "warning":
        return live.print(formatProblem(screen, "warning", event.problem));
      case "fetched":
        return live.print(describe2(event.result));
    }
  };
}
function formatFetchSummary({ status, raw, seconds, results }) {
  const counts = Object.entries(LOOKS).flatMap(([each, { words }]) => {
    const some = results.filter((result) => result.status === each);
    const size = each === "downloaded" ? ` (${formatBytes(some.reduce((sum, { bytes = 0 }) => sum + bytes, 0))})` : "";
    return some.length > 0 ? [`${some.length} ${words}${size}`] : [];
  });
  const fresh = results.some((result) => result.status === "downloaded");
  const next = status === "error" ? " Fetch again to get the rest." : fresh ? " `taxi run` loads them." : "";
  return [
    "",
    `${status === "error" ? "Failed" : "Done"} in ${formatSeconds(seconds)}: ${counts.join(", ") || "these sources have nothing in that range"}.`,
    `Raw files are in ${printable(shortPath(raw))}.${next}`
  ];
}

// runner/cli/commands/history.ts
function history(program2) {
  const command = program2.command("history").description("list a table's versions").argument("<model>", "model or layer.model").addHelpText("after", examples("taxi history orders"));
  handle(command, async (terminal, _, model) => {
    const entries = await terminal.project.history(model, terminal.call);
    terminal.answer(entries, (screen) => formatHistory(screen, entries));
  });
}
function formatHistory(screen, entries) {
  const rows = entries.map((entry) => ({
    version: entry.version,
    time: entry.timestamp,
    rows: entry.rows,
    files: `+${entry.files_added} -${entry.files_removed}`,
    why: entry.readable ? entry.reason : `${entry.reason} (vacuumed)`
  }));
  return formatTable(screen, rows, { friendly: true });
}

// runner/cli/commands/import.ts
import { existsSync } from "node:fs";
var INSTEAD = {
  seed: "`taxi run` and `taxi build` load the seeds with the models. For one alone, type `taxi run --select <seed>`.",
  deps: "There are no packages to install. `taxi import dbt` brings along what a dbt project uses of them.",
  snapshot: "`taxi run` and `taxi build` take the snapshots with the models. For one alone, type `taxi run --select <snapshot>`."
};
function importHint() {
  if (!existsSync("dbt_project.yml") || existsSync("project.yml")) return void 0;
  return "This is a dbt project. To import it, type `dbt compile --full-refresh`, then `taxi import dbt . ../<new folder>`.";
}
function importFromDbt(program2) {
  const command = program2.command("import").description("start a project from the files of another tool").command("dbt").description("write a project that gives the rows of a dbt project, after `dbt compile --full-refresh`").argument("<dbt-dir>", "the dbt project, which is only read").argument("<new-dir>", "a new or empty folder").option("--manifest <file>", "dbt's manifest.json, if it is not in the project's target folder").option("--database <file>", "dbt's DuckDB file, instead of the one in its profiles.yml").addHelpText(
    "after",
    examples("taxi import dbt shop_dbt shop", "taxi import dbt . ../shop --database prod.duckdb")
  );
  handle(command, async (terminal, flags, from, to) => {
    const report = await importDbt(from, to, { ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatImport(screen, report));
    terminal.print(
      report.errors.flatMap((problem) => formatProblem(terminal.errors, "error", problem, to)),
      terminal.errors
    );
    return report.errors.length > 0 ? 1 : 0;
  });
}
function dbtCommands(program2) {
  program2.addHelpText("after", () => importHint()?.replace(/^/, "\n") ?? "");
  for (const [name, instead] of Object.entries(INSTEAD)) {
    const command = program2.command(name, { hidden: true }).allowUnknownOption().allowExcessArguments().helpOption(false);
    handle(command, async () => {
      const hint = [instead, importHint()].filter(Boolean).join("\n");
      throw new UsageError({ message: `\`${name}\` is a command of dbt's, and not needed here`, hint });
    });
  }
}

// runner/cli/commands/init.ts
function init(program2) {
  const command = program2.command("init").description("start a project, and overwrite nothing").argument("<dir>", "its folder").option("--blank", "the smallest useful project, instead of the full one").addHelpText("after", examples("taxi init lakehouse", "taxi init --blank shop"));
  handle(command, async (terminal, flags, folder) => {
    const { written, kept } = await initProject(folder, flags);
    terminal.answer({ folder, written, kept }, () => [
      `Wrote ${plural(written.length, "file")} to ${folder === "." ? "this folder" : folder}.${kept.length > 0 ? ` Kept your ${kept.join(", ")}.` : ""}`,
      "In that folder, `taxi build` builds and tests the project, and `taxi docs serve` shows it.",
      ...flags.blank ? ["For files of your own, put them in data/raw and run `taxi source add '*.csv' --name SOURCE.TABLE`."] : []
    ]);
  });
}

// runner/cli/commands/push.ts
function push(program2) {
  const command = withSelection(program2.command("push").description("copy published tables into PostgreSQL")).requiredOption("--database <name>", "one of the target's databases").option("--full-refresh", "send all rows, whatever was pushed before").option("--dry-run", "show what would be sent").addHelpText("after", examples("taxi push --database bi --select gold"));
  handle(command, async (terminal, flags) => {
    const report = await terminal.project.push({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatPushed(screen, report));
  });
}
function formatPushed(screen, { database, dry_run: dryRun, seconds, tables }) {
  const rows = tables.map(({ table, status, reason, rows: total2, rows_sent: sent, rows_deleted: deleted }) => ({
    table,
    rows: total2,
    sent,
    deleted,
    what: reason === void 0 ? status : `${status}: ${reason}`
  }));
  const changed = plural(tables.filter(({ status }) => status !== "unchanged").length, "table");
  const name = printable(database);
  return [
    ...formatTable(screen, rows, { friendly: true }),
    dryRun ? `Would change ${changed} in ${name}. Nothing was sent.` : `Changed ${changed} in ${name}, in ${formatSeconds(seconds)}.`
  ];
}

// runner/cli/commands/query.ts
function query(program2) {
  const command = program2.command("query").description("run SQL over the tables, named as model, layer.model or model@version").argument("[sql]", "DuckDB SQL; without it, a prompt opens or standard input is read").addOption(
    new Option("--format <format>", "how to print the rows").choices(["table", "csv", "json"]).default("table")
  ).addOption(new Option("--output <file>", "write the rows to a .parquet, .csv or .json file").conflicts("format")).addOption(formulaGuardOption()).option("--as-of <time>", "read every table as it was then: a time in UTC, or an age such as 30d").addHelpText(
    "after",
    examples(
      "taxi query",
      "taxi query 'show tables'",
      "taxi query 'select * from gold.orders' --output orders.parquet",
      "taxi query 'select count(*) from orders' --as-of 7d",
      "taxi query 'from orders@3 except from orders@2'"
    )
  );
  handle(command, async (terminal, { format, output, formulaGuard, ...flags }, given) => {
    const style = { format: terminal.json ? "json" : format, formulaGuard };
    if (given === void 0 && output === void 0 && process.stdin.isTTY)
      return (await import("./prompt-UTAHXGVT.mjs")).prompt(terminal, style, flags);
    const isPiped = given === "-" || given === void 0 && !process.stdin.isTTY;
    const sql = isPiped ? await (await import("node:stream/consumers")).text(process.stdin) : given ?? "";
    const options = { ...flags, ...terminal.call };
    if (output !== void 0) {
      const written = await terminal.project.queryToFile(sql, { ...options, output, formulaGuard });
      return terminal.answer(written, () => [`Wrote ${plural(written.rows, "row")} to ${output}`]);
    }
    const { queryPages } = await import("./query-4V4F423Q.mjs");
    await queryPages(terminal.where, sql, options, (pages) => printPages(pages, style, terminal));
  });
}

// runner/cli/commands/restore.ts
function restore(program2) {
  const command = program2.command("restore").description("publish an old version of a table again").argument("<model>", "model or layer.model").requiredOption("--version <n>", "the version to go back to", wholeNumber(0)).addHelpText("after", examples("taxi restore orders --version 3"));
  handle(command, async (terminal, flags, model) => {
    const restored = await terminal.project.restore(model, { ...flags, ...terminal.call });
    terminal.answer(restored, () => formatRestored(restored));
  });
}
function formatRestored({ table, restored, version, rows, rebuilt_because: because }) {
  return [
    `${printable(table)} is as it was at version ${restored}: ${plural(rows, "row")}, published as version ${version}.`,
    because === null ? "The next run will leave it as it is, and update what it feeds." : `The next run will rebuild it: ${printable(because)}.`
  ];
}

// runner/cli/commands/run.ts
var EXIT_CODES = { success: 0, error: 1, interrupted: INTERRUPTED };
function run(program2) {
  const verify = new Option("--verify", "compare the tables with a full rebuild, and write nothing");
  withWriting(declare2(program2, "run", "build the models that are out of date")).addOption(verify.conflicts(["dryRun", "fullRefresh"])).addHelpText(
    "after",
    examples(
      "taxi run",
      "taxi run --select gold+",
      "taxi run --raw ~/files --warehouse ~/tables",
      "taxi run --dry-run"
    )
  );
}
function test(program2) {
  declare2(program2, "test", "run the data tests and unit tests").addHelpText(
    "after",
    examples("taxi test", "taxi test --select silver", "taxi test --select test_type:unit")
  );
}
function build(program2) {
  withWriting(declare2(program2, "build", "build and test each model, and publish it only if it passes")).addHelpText(
    "after",
    examples("taxi build", "taxi build --select +gold --fail-fast")
  );
}
function declare2(program2, name, description) {
  const command = withSelection(program2.command(name).description(description)).option("-x, --fail-fast", "stop at the first failure").option("-q, --quiet", "print only what failed, was held back or warned").option("--warn-error", "make a failure of each warning").option("--threads <n>", "how many models or tests run side by side", wholeNumber(1));
  handle(
    command,
    (terminal, { watch, ...options }) => watch && name !== "test" ? runOnChanges(terminal, name, options) : runOnce(terminal, name, options)
  );
  return command;
}
function withWriting(command) {
  return command.option("-f, --full-refresh", "rebuild the selection whether or not it is out of date").option("--allow-removals", "drop the rows of raw files that are gone").option("--atomic", "publish nothing if anything fails").option("--dry-run", "show what is out of date and why, and write nothing").addOption(new Option("--watch", "run again whenever the project or a raw file changes").conflicts("json"));
}
function printer({ screen, debug, where }, command, options) {
  const { projectDir, target, branch, raw, warehouse, vars } = where;
  const flags = Object.entries({ "project-dir": projectDir, target, branch, raw, warehouse, vars }).flatMap(
    ([name, value]) => value === void 0 ? [] : [`--${name}`, String(value)]
  );
  return printRun(screen, { ...options, command, debug, flags });
}
async function runOnce(terminal, command, { quiet, ...options }) {
  const print = printer(terminal, command, { ...options, quiet });
  let told;
  const call = terminal.callWith((event) => {
    if (event.type === "report") told = event.report;
    print(event);
  });
  try {
    const report = await terminal.project[command]({ ...options, ...call });
    terminal.answer(report, () => []);
    return EXIT_CODES[report.status];
  } catch (error) {
    return terminal.fail(error, told);
  }
}
function runOnChanges(terminal, command, { quiet, ...options }) {
  const print = printer(terminal, command, { ...options, quiet });
  const show2 = (event) => {
    if (event.type === "changed") terminal.print(["", `Changed: ${listSome(event.paths.map(shortPath))}`]);
    else if (event.type === "copying") terminal.note(`Waiting for ${event.path} to be copied\u2026`);
    else if (event.type === "watching") terminal.print(["Watching for changes. Ctrl-C stops."]);
    else if (event.type === "failed") terminal.fail(event.error);
    else print(event);
  };
  return terminal.project.watch(command, { ...options, ...terminal.callWith(show2) });
}

// runner/cli/commands/show.ts
function show(program2) {
  const command = program2.command("show").description("show a model's first rows or a test's failing rows, as the project is now; publishes nothing").argument("[name]", "a model, seed, snapshot, source or test").addOption(new Option("-s, --select <name>").hideHelp()).option("--cte <name>", "stop at this CTE of the model").option("--inline <sql>", "run this template instead").option(
    "--limit <n>",
    "how many rows, or all (default: 10, or all of a test's)",
    (text) => text === "all" ? text : wholeNumber(0)(text)
  ).addOption(
    new Option("--format <format>", "how to print the rows").choices(["table", "csv", "json"]).default("table")
  ).addOption(formulaGuardOption()).addHelpText(
    "after",
    examples(
      "taxi show orders",
      "taxi show orders --cte paid",
      "taxi show unique_orders_id --format csv",
      `taxi show --inline 'select count(*) from {{ref "orders"}}'`
    )
  );
  handle(command, async (terminal, { format, formulaGuard, select, ...flags }, name = select) => {
    const live = new LiveLines(terminal.errors);
    const [unpublished, notes] = [[], []];
    const follow = (event) => {
      if (event.type === "started" || event.type === "ended") live.follow(event);
      else if (event.type === "warning") terminal.warn(event.problem);
      else if (event.type === "debug" && terminal.debug) terminal.note(event.text);
      else if (event.type === "finished" && event.results[0]?.status === "success") unpublished.push(event.label);
      else if (event.type === "limited")
        notes.push(`There are more than ${plural(event.rows, "row")}. --limit all gives them.`);
    };
    const { showPages } = await import("./show-NUU4NWQF.mjs");
    const screen = { ...terminal.screen, isTerminal: false };
    await showPages(
      terminal.where,
      { ...flags, name, ...terminal.callWith(follow) },
      (pages) => printPages(pages, { format: terminal.json ? "json" : format, formulaGuard }, terminal, screen)
    );
    if (unpublished.length > 0)
      notes.push(`This is with new rows of ${listSome(unpublished)}, which are not published.`);
    for (const note of notes) terminal.note(note);
  });
}

// runner/cli/commands/source-add.ts
function sourceAdd(program2) {
  const command = group(program2, "source").command("add").description("declare raw files or a database table as a source, with a first model and its tests").argument(
    "<glob...>",
    "the files, within the raw folder; quote it so that later files fit too. With --database, a table or a query"
  ).requiredOption("--name <source.table>", "what to call it").option("--read <key=value>", "a key of `read` that the files cannot show; may be repeated", addKey).option("--database <name>", "one of the target's databases").option("--cursor <column>", "with --database: fetch only the rows in which this column has grown").option("--overlap <span>", "with --cursor: how late a row may commit (default for a time: 5m)").option("--add-columns", "for a table that is declared: write the columns that it has gained into its YAML").option("--no-model", "write the declaration alone").option("--dry-run", "show the declaration, and write nothing").addHelpText(
    "after",
    examples(
      "taxi source add 'orders_*.csv' --name shop.orders",
      "taxi source add budget.xlsx --name plan.costs --read sheet=2024",
      "taxi source add public.orders --database shop --cursor updated_at --name shop.orders"
    )
  );
  handle(command, async (terminal, flags, globs) => {
    const added = await terminal.project.addSource(globs, { ...flags, ...terminal.call });
    terminal.answer(added, (screen) => formatAdded(screen, added, flags.dryRun === true));
    return added.errors.length > 0 ? 1 : 0;
  });
}
function addKey(text, read = {}) {
  const [, key, value = ""] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (key === void 0) throw new InvalidArgumentError("Expected a key and its value, as in sheet=Orders.");
  if (key === "null_values" || key === "left_out") return { ...read, [key]: [read[key] ?? [], value].flat() };
  if (key === "header_line") return { ...read, [key]: value === "" ? value : Number(value) };
  const isFlag = /^(trim|provenance|keep_empty_text)$/.test(key) && /^(true|false)$/.test(value);
  return { ...read, [key]: isFlag ? value === "true" : value === "\\t" ? "	" : value };
}
function formatAdded(screen, added, dryRun) {
  const { name, files, rows, yaml, written, checks, errors } = added;
  const tests = Object.entries(added.tests).map(([column, own]) => `${column} ${own.join(" and ")}`);
  const isFetched = files.length === 0;
  const wrote = [
    `${dryRun ? "Would write" : "Wrote"} ${written.join(", ")}.`,
    tests.length > 0 ? `Tests that the ${isFetched ? "primary key bears" : "files bear"} out: ${tests.join("; ")}.` : "",
    dryRun || errors.length > 0 ? "" : `${isFetched ? "`taxi fetch` brings its rows, and " : ""}\`taxi build\` loads it.`
  ];
  const has = isFetched ? "table has" : "files have";
  const isGainful = added.columns.length + added.grown.length > 0;
  const compared = [
    ...added.widen.map((column) => `Column ${column.name} now needs the type ${column.data_type}.`),
    ...added.grown.map((column) => `Column ${column.name} has gained fields, and with them is ${column.data_type}.`),
    added.columns.length > 0 ? `The ${has} gained the columns above.` : "",
    isGainful && written.length === 0 ? "To load what was gained, run this again with --add-columns." : "",
    written.length > 0 ? `${dryRun ? "Would add" : "Added"} what was gained to ${written.join(", ")}.` : `${name} is declared already${added.status === "unchanged" ? `, and ${isFetched ? "has" : "its files have"} gained nothing` : ""}. Nothing was written.`
  ];
  const sections = [
    [
      printable(
        `${name}: ${plural(rows, "row")}${isFetched ? "" : ` in ${plural(files.length, "file")} (${listSome(files)})`}`
      )
    ],
    yaml.split("\n").filter(Boolean).map((line) => `  ${printable(line)}`),
    checks.length > 0 ? ["To check:", ...checks.flatMap((check) => formatProblem(screen, "warning", check))] : [],
    errors.length > 0 ? ["A run would refuse this:", ...errors.flatMap((error) => formatProblem(screen, "error", error))] : [],
    (added.status === "added" ? wrote : compared).filter(Boolean).map(printable)
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, i) => i > 0 ? ["", ...lines] : lines);
}

// runner/cli/commands/source-freshness.ts
function sourceFreshness(program2) {
  const command = withSelection(group(program2, "source").command("freshness")).description("check how old each source is").addHelpText("after", examples("taxi source freshness", "taxi source freshness --select source:shop --json"));
  handle(command, async (terminal, flags) => {
    const report = await terminal.project.freshness({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatFreshness(screen, report.results, terminal.root));
    return report.results.some(({ status }) => status === "error") ? 1 : 0;
  });
}
function formatFreshness(screen, results, root) {
  const width = results.reduce((widest, { name }) => Math.max(widest, widthOf(name)), 0);
  return results.flatMap((result) => {
    const head = `${markOf(result.status, screen)} ${padded(printable(result.name), width)}`;
    if (result.errors)
      return [head, ...result.errors.flatMap((problem) => formatProblem(screen, "error", problem, root))];
    if (result.age_seconds === null) return [`${head}  no files`];
    const limits = ["warn_after", "error_after"].flatMap(
      (key) => result[key] ? [`${key} ${plural(result[key].count, result[key].period)}`] : []
    );
    return [
      `${head}  ${formatAge(result.age_seconds).padStart(6)} old   ${paint(screen, "dim", [`newest ${result.max_loaded_at}`, ...limits].join(" \xB7 "))}`
    ];
  });
}

// runner/cli/commands/vacuum.ts
function vacuum(program2) {
  const command = withSelection(program2.command("vacuum")).description("delete old versions and run reports").option("--keep <age>", "keep this much history, such as 7d or 0 (default: 30d)").option("--drop-orphans", "also delete tables whose model is gone, but never a snapshot or a kept source").option("--dry-run", "show what would be deleted").addHelpText(
    "after",
    examples(
      "taxi vacuum --dry-run",
      "taxi vacuum --keep 7d --drop-orphans",
      "taxi vacuum --keep 0 --select source:shop.customers+"
    )
  );
  handle(command, async (terminal, flags) => {
    const report = await terminal.project.vacuum({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatVacuumed(screen, report));
  });
}
function formatVacuumed(screen, { tables, runs, branches, dry_run: dryRun }) {
  const held = branches.map(
    ({ name, tables: own }) => printable(`Branch ${name} keeps rows of ${listSome(own)} that main does not have. Build it again, or drop it.`)
  );
  if (tables.length + runs === 0) return ["Nothing to delete.", ...held];
  const rows = tables.map(({ table, files: files2, bytes: bytes2, dropped, kept_for: keptFor, snapshot }) => ({
    table,
    files: files2,
    size: formatBytes(bytes2),
    what: snapshot ? `kept: a ${table.startsWith("snapshots.") ? "snapshot" : "kept source"}'s history` : dropped ? "the whole table" : keptFor ? `kept for branch ${listSome(keptFor)}` : "old versions and drafts"
  }));
  const [files, bytes] = [total(tables, (table) => table.files), total(tables, (table) => table.bytes)];
  const sum = `${plural(files, "file")}, ${formatBytes(bytes)}${runs > 0 ? `, and the reports of ${plural(runs, "run")}` : ""}`;
  return [
    ...rows.length > 0 ? formatTable(screen, rows, { friendly: true }) : [],
    dryRun ? `Would delete ${sum}. Nothing was deleted.` : `Deleted ${sum}.`,
    ...held
  ];
}

// runner/cli/program.ts
var COMMANDS = [
  run,
  test,
  build,
  sourceAdd,
  sourceFreshness,
  fetch,
  push,
  ls,
  compile,
  show,
  query,
  catalog,
  history,
  diff,
  branchList,
  branchDrop,
  restore,
  erase,
  vacuum,
  docsServe,
  docsGenerate,
  init,
  importFromDbt,
  completion,
  dbtCommands
];
function createProgram() {
  const program2 = withSharedFlags(new Command("taxi")).description("Builds a lakehouse of Parquet tables from SQL models.").configureHelp({ showGlobalOptions: true }).showHelpAfterError("Add --help for usage.").exitOverride().addHelpText(
    "after",
    examples("taxi run", "taxi test", "taxi run --select gold+", "taxi docs serve", "taxi --version")
  );
  for (const declare3 of COMMANDS) declare3(program2);
  return program2;
}

// runner/cli/main.ts
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
  });
}
if (["--version", "-V"].includes(process.argv[2] ?? "")) process.stdout.write(`${package_default.version}
`);
else {
  await createProgram().parseAsync().catch((error) => {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  });
}
