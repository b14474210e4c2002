import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  namesRead
} from "./chunk-6664K77L.mjs";
import {
  Expressions,
  Terms,
  allSteps,
  findField,
  resolveQuery,
  scansIn,
  termsOf
} from "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import {
  columnIn,
  dayColumnIn
} from "./chunk-LHD7SQPI.mjs";
import {
  findUnknown
} from "./chunk-IP5TP73I.mjs";
import {
  callsVolatile,
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  columnNamed,
  functionName,
  isExpression,
  operatorOn,
  selectOf,
  walk,
  withOperands
} from "./chunk-4AAVG2O4.mjs";
import "./chunk-W76ARMFR.mjs";
import {
  SOURCE_FILE
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import {
  isView,
  placeInSql
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-VZVBQCOQ.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import {
  collationOf,
  findColumn,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  SqlError,
  unlessSqlError
} from "./chunk-QL664W76.mjs";
import {
  groupBy,
  memoized
} from "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/sql/keys/crossings.ts
var OR_TABLE = "make the model a table";
function gatheringCrosses(kind, key) {
  const mixes = `mixes rows of different ${key} values`;
  const [message, remedy] = {
    window: [`this window ${mixes}`, `Add ${key} to its PARTITION BY`],
    group: [`this GROUP BY ${mixes}`, `Group by ${key} as well, outside any ROLLUP or CUBE`],
    aggregate: [`this aggregate ${mixes}`, `Group by ${key}`],
    distinct: [`this DISTINCT ${mixes}`, `Add ${key} to the columns that it compares`],
    limit: [`this LIMIT chooses among rows of different ${key} values`, `Rank the rows within each ${key} instead`],
    sample: [`this sample chooses among rows of different ${key} values`, "Filter on a hash of the row instead"]
  }[kind];
  return { message, hint: `${remedy}, or ${OR_TABLE}.` };
}
function joinCrosses(key) {
  return {
    message: `this join can pair rows of different ${key} values`,
    hint: `Join on ${key} as well, or take away one input's mapping so that it is always read whole.`
  };
}
function joinKeepsUnmapped(key) {
  return {
    message: `this join keeps or drops rows of an unmapped input by looking at every ${key}`,
    hint: `Start from the mapped input and LEFT JOIN the other to it, or ${OR_TABLE}.`
  };
}
function subqueryCrosses(key) {
  return {
    message: `this subquery reads rows of other ${key} values`,
    hint: `In its WHERE, require its ${key} to equal that of the outer row, or ${OR_TABLE}.`
  };
}
function setCrosses(type, key) {
  return {
    message: `this ${type} compares rows of different ${key} values`,
    hint: `Select ${key} on both sides, or ${OR_TABLE}.`
  };
}
function setAddsUnmapped(type, key) {
  return {
    message: `one side of this ${type} reads no mapped input, so its rows belong to no ${key}`,
    hint: `Map that side's input to ${key} too, or ${OR_TABLE}.`
  };
}
function cannotCheck(what, key) {
  return { message: `${what} may mix rows of different ${key} values`, hint: `Do without it, or ${OR_TABLE}.` };
}
function equalsLoosely(key) {
  return {
    message: `a collation, an interval or a signed zero lets this take rows of different ${key} values for equal`,
    hint: `Compare ${key} itself, as a value with no collation, or ${OR_TABLE}.`
  };
}
function outputIsNotKey(key) {
  return {
    message: `the column "${key}" is not the value that the inputs are mapped to`,
    hint: `Compute ${key} exactly as each input's mapping does, and keep it unchanged from there on.`
  };
}
function sharesNoKey(crossing) {
  return {
    ...crossing,
    message: `${crossing?.message}, and no other key keeps its rows apart`,
    hint: `Make the model a table. The steps before this one can be an incremental model of their own.`
  };
}
function keyIsHidden(key) {
  return {
    message: `its rows cannot be found again, for it leaves out their ${key} and may choose among equal rows`,
    hint: `Select ${key} too, or ${OR_TABLE}.`
  };
}
function keyIsLoose() {
  return {
    message: "its key has a collation, or types that make different values equal",
    hint: `Compare the key as one type with no collation, or ${OR_TABLE}.`
  };
}
function readsNothing() {
  return {
    message: "its rows come from no table or source whose changes can be followed",
    hint: "Make the model a table."
  };
}

// runner/sql/keys/proof.ts
function sideOf(fork, way) {
  return `${fork} ${way}`;
}
var Proof = class {
  constructor(query, name, claim, reasoner, lenient = false) {
    this.query = query;
    this.name = name;
    this.claim = claim;
    this.reasoner = reasoner;
    this.lenient = lenient;
  }
  query;
  name;
  claim;
  reasoner;
  lenient;
  crossing;
  /** Whether rows of one key affect each other anywhere. */
  gathers = false;
  /** Whether it relies on `Claim.sides`, so that rows of other keys come out too. */
  spills = false;
  /** What only a lenient proof lets pass. */
  excuse;
  /** The views that the present step is in, outermost first. */
  views = [];
  /** `required` are equalities that a later WHERE or ON imposes on this step's rows. */
  keyOf(step, outer, required = []) {
    if (this.crossing) return void 0;
    switch (step.kind) {
      case "scan": {
        const formula = this.claim.scans.get(step);
        return formula && [formula];
      }
      case "view": {
        this.views.push(step.input);
        const key = this.keyOf(step.step, outer);
        this.views.pop();
        return key;
      }
      case "select":
        return this.select(step, outer);
      case "join":
        return this.join(step, outer, required);
      case "set":
        return this.set(step, outer);
      case "unchecked":
        if (step.reads?.every((read) => !this.keyOf(read, outer))) return void 0;
        return this.refuse(cannotCheck(step.what, this.name), step.at);
    }
  }
  select(step, outer) {
    const key = step.from && this.keyOf(step.from, outer, step.equalities);
    this.subqueries(step.subqueries, key ? [...outer, key] : outer);
    if (!key) return void 0;
    const pinned = outer.some((other) => this.reasoner.equates(step.equalities, key, other));
    for (const { kind, by, bounded, at } of step.gatherings) {
      this.gathers = true;
      const safe = kind !== "sample" && (pinned || this.reasoner.keepsApart(by, key));
      if (!safe && bounded && this.lenient) this.excuse = "a window slides over all its rows";
      else if (!safe) return this.refuse(gatheringCrosses(kind, this.name), at);
    }
    this.gathers ||= pinned;
    return pinned ? void 0 : key;
  }
  subqueries(subqueries, outer) {
    for (const { step, matches, at } of subqueries) {
      const key = this.keyOf(step, outer);
      this.gathers ||= key !== void 0;
      if (key && !outer.some((other) => this.reasoner.equates(matches, key, other))) {
        this.refuse(subqueryCrosses(this.name), at);
      }
    }
  }
  join(step, outer, required) {
    const { type, picks, fork, at } = step;
    const plain = type === "inner" && !picks;
    const equalities = plain ? [...step.equalities, ...required] : step.equalities;
    const left = this.keyOf(step.left, outer, plain ? equalities : type === "left" ? required : []);
    const lateral = left && type !== "right" && type !== "full" ? [...outer, left] : outer;
    const right = this.keyOf(step.right, lateral, plain ? equalities : []);
    this.subqueries(step.subqueries, [...outer, ...[left, right].filter((key2) => key2 !== void 0)]);
    if (left && right) {
      if (!this.reasoner.equates(equalities, left, right)) return this.refuse(joinCrosses(this.name), at);
      this.gathers = true;
      const both = [...left, ...right];
      if (type === "inner") return both;
      if (type === "full") return [{ fork, ways: [both, left, right] }];
      if (type === "filter") return left;
      return type === "left" ? [...left, { fork, ways: [both, left, both] }] : [...right, { fork, ways: [both, both, right] }];
    }
    const keepsUnmapped = left ? type === "right" || type === "full" : picks || type !== "inner" && type !== "right";
    const key = left ?? right;
    if (!key || !keepsUnmapped) return key;
    if (!this.lenient || type === "inner" || type === "filter")
      return this.refuse(joinKeepsUnmapped(this.name), at);
    this.excuse = `its ${this.name} comes from the optional side of an outer join`;
    const none = [this.reasoner.terms.null];
    return [{ fork, ways: left ? [key, key, none] : [key, none, key] }];
  }
  set({ type, fork, columns, at, ...sides }, outer) {
    const found = [sides.left, sides.right].map((side) => this.keyOf(side, outer));
    if (!found.some(Boolean)) return void 0;
    const filters = type === "EXCEPT" || type === "INTERSECT";
    const [left, right] = [sides.left, sides.right].map((side, way) => {
      const fixed = !found[way] && !filters && scansIn(side).length === 0 && this.claim.sides?.get(sideOf(fork, way));
      this.spills ||= Boolean(fixed);
      return fixed ? [fixed] : found[way];
    });
    this.gathers ||= type !== "UNION ALL";
    if (!left || !right && !filters) return this.refuse(setAddsUnmapped(type, this.name), at);
    const key = right ? [{ fork, ways: [left, right] }] : left;
    const compared = right ? columns : columns.flatMap((column) => column.args[0] ?? []);
    if (type !== "UNION ALL" && !this.reasoner.keepsApart(compared, key)) {
      return this.refuse(setCrosses(type, this.name), at);
    }
    return filters ? left : key;
  }
  refuse(crossing, at) {
    const inside = this.views.at(-1);
    this.crossing ??= {
      ...crossing,
      offset: characterOffset((inside?.view ?? this.query).sql, at),
      view: inside?.relation
    };
    return void 0;
  }
};

// runner/sql/keys/formulas.ts
var FAMILIES = [
  /^(U?(TINY|SMALL|BIG)INT|U?INTEGER|HUGEINT|DECIMAL\(\d+,\d+\))$/,
  /^(DATE|TIMESTAMP(_S|_MS|_NS)?)$/,
  /^(VARCHAR$|ENUM\(.*\)$)/s
];
var MOST_WAYS = 500;
function sameFamily(a, b) {
  const [x, y] = [a, b].map((type) => type.replaceAll("TIMESTAMP WITH TIME ZONE", "TIMESTAMPTZ").replaceAll('"', ""));
  return x === y || FAMILIES.some((family) => family.test(a) && family.test(b));
}
var Formulas = class {
  constructor(session, terms, scans, allCollated) {
    this.session = session;
    this.terms = terms;
    this.allCollated = allCollated;
    for (const scan of scans) for (const { term } of scan.input.types ? scan.fields : []) this.owners.set(term, scan);
  }
  session;
  terms;
  allCollated;
  owners = /* @__PURE__ */ new Map();
  types = /* @__PURE__ */ new Map();
  trace(root) {
    const [scans, sides, rests] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
    const ways = new Set(isCoerced(root) ? [] : [root]);
    for (const term of ways) {
      const choice = partsOf(term).find((part) => part.kind === "choice");
      if (ways.size > MOST_WAYS) return { scans: /* @__PURE__ */ new Map(), sides, rest: "other" };
      if (choice) {
        for (const way of choice.args.keys()) {
          const picked = this.pick(term, choice.fork, way);
          sides.set(sideOf(choice.fork, way), picked);
          ways.add(picked);
        }
        continue;
      }
      const scan = this.scanOf(term);
      if (scan && !scans.has(scan)) scans.set(scan, term);
      else rests.add(term === this.terms.null ? "null" : "other");
    }
    return {
      scans,
      sides,
      rest: ways.size === 0 || rests.has("other") ? "other" : rests.has("null") ? "null" : "nothing"
    };
  }
  /** Whether these formulas, and a column of type `other`, are equal exactly when the query takes them for equal. */
  async areComparable(formulas, other) {
    const types = other === void 0 ? [] : [other];
    for (const [scan, term] of formulas) types.push(await this.typeOf(scan, term) ?? "COLLATE");
    const isCollated = (type) => type.includes("COLLATE") || this.allCollated && type.includes("VARCHAR");
    return types.every((type) => !isCollated(type) && sameFamily(type, types[0] ?? ""));
  }
  /** For each part of a key, the type that holds its values on all these sides, and those of `others`. */
  async commonTypes(sides, others = []) {
    const parts = others.map((type) => /* @__PURE__ */ new Set([type]));
    for (const [scan, terms] of sides.flatMap((side) => [...side]))
      for (const [i, term] of terms.entries()) (parts[i] ??= /* @__PURE__ */ new Set()).add(await this.typeOf(scan, term) ?? "");
    const list = parts.map((types) => `coalesce(${[...types].map((type) => `cast(null as ${type})`).join(", ")})`);
    return (await this.session.rows(`describe select ${list.join(", ")}`)).map((row) => String(row.column_type));
  }
  typeOf(scan, term) {
    return memoized(this.types, term, async () => {
      if (term.kind === "column") return term.type;
      if (partsOf(term).some((part) => /COLLATE/.test(part.kind === "column" ? part.type ?? "" : nameOf(part))))
        return void 0;
      const sql = await this.spell(term).catch(unlessSqlError);
      const query = `describe select try(${sql}) from ${quoteRelation(scan.input.relation)}`;
      const [row] = sql && await this.session.rows(query).catch(unlessSqlError) || [];
      return row && String(row.column_type);
    });
  }
  async spell(term) {
    const [only] = term.args;
    if (term.kind === "column") return quoteName(term.name);
    if (nameOf(term) === "cast DATE" && only?.kind === "column") return `cast(${quoteName(only.name)} as date)`;
    const expression = this.expressionOf(term);
    if (!expression) return void 0;
    const tree = quoteText(JSON.stringify(selectOf(expression)));
    const [row] = await this.session.rows(`select json_deserialize_sql(${tree}) as text`);
    return String(row?.text).replace(/^SELECT /, "");
  }
  expressionOf(term) {
    if (term.kind === "column") return columnNamed([term.name]);
    const operands = term.args.map((arg) => this.expressionOf(arg));
    if (!operands.every((operand) => operand !== void 0)) return void 0;
    const [name, path] = [nameOf(term), operands[0]?.column_names];
    if (name.startsWith("field ") && path) return columnNamed([...path, name.slice("field ".length)]);
    if (name === "coalesce") return operatorOn("OPERATOR_COALESCE", operands);
    const spelling = this.terms.spellingOf(term);
    return spelling && withOperands(spelling, operands);
  }
  /** The one scan whose columns a term is made of. */
  scanOf(term) {
    const leaves = partsOf(term).filter(({ kind }) => kind === "column" || kind === "opaque");
    const [scan, ...others] = new Set(leaves.map((leaf) => this.owners.get(leaf)));
    return others.length === 0 ? scan : void 0;
  }
  /** `term` for the rows that took one way through a fork, with a filled-in null taken out where that is plain. */
  pick(term, fork, way) {
    const none = this.terms.null;
    return this.terms.rewrite(term, (part) => {
      if (part.kind === "choice") return part.fork === fork ? part.args[way] ?? part : part;
      const known = part.args.filter((arg) => arg !== none);
      const isLess = nameOf(part) === "coalesce" ? known.length <= 1 : nameOf(part).startsWith("cast ") && known.length === 0;
      return isLess ? known[0] ?? none : part;
    });
  }
};
function partsOf(root) {
  const parts = /* @__PURE__ */ new Set([root]);
  for (const part of parts) for (const arg of part.kind === "opaque" ? [] : part.args) parts.add(arg);
  return [...parts];
}
function nameOf(term) {
  return term.kind === "call" ? term.name : "";
}
function isCoerced(root) {
  const valuesOf = (term) => term.kind === "choice" ? term.args.flatMap(valuesOf) : term.kind === "constant" && term.text === "null" ? [] : [term];
  const typeOf2 = (term) => term.kind === "column" ? term.type : nameOf(term).startsWith("cast ") ? nameOf(term).slice("cast ".length) : term;
  return partsOf(root).filter((part) => part.kind === "call" && part.name !== "coalesce").flatMap((call) => call.args.flatMap(partsOf)).some((part) => part.kind === "choice" && new Set(valuesOf(part).map(typeOf2)).size > 1);
}

// runner/sql/keys/explain.ts
function explain(step, candidates, search) {
  const attempts = (lenient) => [...new Set(candidates)].flatMap((term) => search.attempt(step, term, nameOf2([term]), lenient) ?? []);
  const excuse = attempts(true).find((proof) => proof.excuse && !proof.crossing)?.excuse;
  if (excuse) return excuse;
  const strictly = attempts(false);
  if (strictly.length === 0) return readsNothing();
  return strictly.every(({ crossing }) => crossing) ? sharesNoKey(strictly[0]?.crossing) : keyIsLoose();
}
function nameOf2(terms) {
  return terms.flatMap(partsOf).find((part) => part.kind === "column")?.name ?? "key";
}

// runner/sql/keys/reasoner.ts
var DATE = "cast DATE";
var KEEPS_DATE = /* @__PURE__ */ new Set([DATE, "cast TIMESTAMP"]);
var WITHIN_DAY = /^'((micro|milli)?second|minute|hour|day)s?'$/i;
var DAY_OR_LONGER = /^'(day|week|month|quarter|year)s?'$/i;
var PARTS_OF_DATE = /* @__PURE__ */ new Set(["year", "quarter", "month", "week", "day", "last_day"]);
var SHIFTS_DATE = /VARCHAR|JSON|ENUM|TIMESTAMP_NS|^INTERVAL$/;
var GIVES_TIME = /^(cast (DATE|TIMESTAMP|TIMESTAMP WITH TIME ZONE)$|(try_)?strptime|make_date|make_timestamp$|to_timestamp)/;
var EQUALS_LOOSELY = /COLLATE|INTERVAL/;
var EQUALS_EXACTLY = /^(DATE|TIMESTAMP|VARCHAR|BOOLEAN|\w*INT(EGER)?)$/;
var GIVES_EXACT = /^(try_)?cast (DATE|TIMESTAMP|BOOLEAN|\w*INT(EGER)?$)/;
var SHOWS_SIGN = /^((try_)?cast VARCHAR|concat|\|\||format|printf|signbit|atan2)/;
var KeyReasoner = class {
  constructor(terms, trust) {
    this.terms = terms;
    this.trust = trust;
  }
  terms;
  trust;
  /** Whether `term` is the key in every row. With `orNull`, it may instead be null. */
  isKey(term, key, orNull = false) {
    const value = this.simplify(term);
    if (orNull && value === this.terms.null) return true;
    if (value.kind === "call" && value.name === "coalesce") {
      const keyOrNull = value.args.every((arg) => this.isKey(arg, key, true));
      if (keyOrNull && (orNull || value.args.some((arg) => this.isKey(arg, key)))) return true;
    }
    return key.some(
      (known) => "ways" in known ? known.ways.every((way, i) => this.isKey(this.pick(value, known.fork, i), way, orNull)) : this.simplify(known) === value
    );
  }
  /** Whether rows that agree on all of `by` have the same key. */
  keepsApart(by, key) {
    if (by.length === 0 || this.trust === "none") return false;
    const given = new Set(by.flatMap((term) => [this.simplify(term), this.simplify(this.dateOf(term))]));
    const passes = (call, arg) => this.trust === "all" || !given.has(arg) || !equalsLoosely2(arg, call.name);
    const follows2 = (term) => given.has(term) || term.kind === "constant" || term.kind === "call" && term.args.every((arg) => follows2(arg) && passes(term, arg));
    return key.some((known) => !("ways" in known) && follows2(this.simplify(known))) || [...given].some((term) => this.isKey(term, key));
  }
  /** Whether two rows that meet these equalities have the same key. */
  equates(equalities, a, b) {
    if (this.trust === "none") return false;
    if (equalities.some(({ sides: [x, y] }) => this.shareFormula(x, y, a, b) || this.shareFormula(y, x, a, b)))
      return true;
    return equalities.some(
      ({ sides, strict }) => [sides, shiftsDate(sides[0]) || shiftsDate(sides[1]) ? [] : sides.map((side) => this.dateOf(side))].some(
        ([x, y]) => x && y && (this.isKey(x, a, strict) && this.isKey(y, b, strict) || this.isKey(y, a, strict) && this.isKey(x, b, strict))
      )
    );
  }
  /** Whether `a` is made of the column `x` as `b` is of `y`, so that rows of one day are of one month. */
  shareFormula(x, y, a, b) {
    if (x.kind !== "column" || y.kind !== "column" || x.type !== y.type || !EQUALS_EXACTLY.test(x.type ?? ""))
      return false;
    const formulas = (key) => key.flatMap((known) => "ways" in known ? [] : this.simplify(known));
    const overX = (term) => term.kind === "call" ? this.terms.call(
      term.name,
      term.args.map((arg) => arg === y ? x : arg)
    ) : term;
    return formulas(b).some((formula) => formulas(a).includes(this.terms.rewrite(formula, overX)));
  }
  /** `term` for the rows that took one way through a fork. */
  pick(term, fork, way) {
    return this.terms.rewrite(
      term,
      (part) => part.kind === "choice" && part.fork === fork ? part.args[way] ?? part : part
    );
  }
  /** Gives the usual spellings of one date a single form. */
  simplify(root) {
    return this.terms.rewrite(root, (term) => {
      if (term.kind !== "call") return term;
      const [first, second] = term.args;
      if (term.name === DATE && first) return this.dateOf(first);
      if (PARTS_OF_DATE.has(term.name) && first && !shiftsDate(first))
        return this.terms.call(term.name, [this.dateOf(first)]);
      if (first?.kind === "constant" && second && !shiftsDate(second) && truncates(term, DAY_OR_LONGER)) {
        return this.terms.call("date_trunc", [this.terms.constant(first.text.toLowerCase()), this.dateOf(second)]);
      }
      return term;
    });
  }
  dateOf(term) {
    if (term === this.terms.null) return term;
    const inner = term.args.at(-1);
    const same = term.kind === "call" && (KEEPS_DATE.has(term.name) || truncates(term, WITHIN_DAY));
    const kept = same && inner && (term.name === DATE || !shiftsDate(inner));
    return kept ? this.dateOf(inner) : this.terms.call(DATE, [term]);
  }
};
function comesFrom(root, types, settles) {
  const parts = /* @__PURE__ */ new Set([root]);
  for (const term of parts) {
    if (term.kind === "call" && settles.test(term.name)) continue;
    if (types.test(term.kind === "column" ? term.type ?? "" : term.kind === "call" ? term.name : "")) return true;
    for (const arg of term.args) parts.add(arg);
  }
  return false;
}
function shiftsDate(term) {
  return comesFrom(term, SHIFTS_DATE, GIVES_TIME);
}
function equalsLoosely2(term, call) {
  if (GIVES_EXACT.test(call)) return false;
  return comesFrom(term, EQUALS_LOOSELY, GIVES_EXACT) || SHOWS_SIGN.test(call) && comesFrom(term, /DOUBLE|FLOAT/, GIVES_EXACT);
}
function truncates(term, units) {
  const [unit] = term.args;
  const named = term.kind === "call" && (term.name === "date_trunc" || term.name === "datetrunc");
  return named && unit?.kind === "constant" && units.test(unit.text);
}

// runner/sql/keys/search.ts
var KeySearch = class {
  constructor(query, terms, formulas) {
    this.query = query;
    this.terms = terms;
    this.formulas = formulas;
    this.reasoner = new KeyReasoner(terms, "exact");
  }
  query;
  terms;
  formulas;
  reasoner;
  /** Maps the scans that `term` is made of. It adds those with an equal value where it must, or if `widely`, where it can. */
  prove(step, term, widely = false) {
    const own = this.claimOf(step, term);
    let best = this.check(step, own);
    if (own.scans.size === 0 || best && !widely) return best;
    const others = this.equalTo(step, own);
    const all = others.length > 0 ? this.check(step, others.reduce(merged, own)) : void 0;
    if (all) return all;
    for (const other of others) best = this.check(step, merged(best ?? own, other)) ?? best;
    return best;
  }
  /** The proof for `term` alone, to see what stops it. */
  attempt(step, term, name, lenient = false) {
    const own = this.claimOf(step, term);
    const proof = new Proof(this.query, name, this.equalTo(step, own).reduce(merged, own), this.reasoner, lenient);
    proof.keyOf(step, []);
    return own.scans.size > 0 ? proof : void 0;
  }
  check(step, claim) {
    const proof = new Proof(this.query, "", claim, this.reasoner);
    const key = claim.scans.size > 0 ? proof.keyOf(step, []) : void 0;
    return key && !proof.crossing ? { ...claim, key, gathers: proof.gathers, spills: proof.spills } : void 0;
  }
  claimOf(step, term) {
    const [{ scans, sides }, within] = [this.formulas.trace(term), scansIn(step)];
    return { scans: new Map([...scans].filter(([scan]) => within.includes(scan))), sides };
  }
  /** The same formula over the other side of each equality, and of each column of a set operation. */
  equalTo(step, claim) {
    const pairs = allSteps(step).flatMap(
      (each) => each.kind === "set" ? each.columns.map(({ args }) => args) : equalitiesOf(each).map(({ sides }) => sides)
    ).flatMap(([x, y]) => x && y ? [[x, y], [y, x]] : []).map(([x, y]) => ({ from: this.formulas.trace(x).scans, to: y }));
    const found = [];
    const known = new Map(claim.scans);
    for (const [scan, formula] of known) {
      for (const { from, to } of pairs) {
        const part = from.get(scan);
        const more = part && partsOf(formula).includes(part) ? this.claimOf(step, this.swap(formula, part, to)) : void 0;
        const fresh = [...more?.scans ?? []].filter(([other]) => !known.has(other));
        for (const [other, term] of fresh) known.set(other, term);
        if (fresh.length > 0) found.push({ scans: new Map(fresh), sides: more?.sides });
      }
    }
    return found;
  }
  swap(term, part, other) {
    if (term === part) return other;
    return term.kind === "call" ? this.terms.call(
      term.name,
      term.args.map((arg) => this.swap(arg, part, other))
    ) : term;
  }
};
function equalitiesOf(step) {
  return "equalities" in step ? [...step.equalities, ...step.subqueries.flatMap(({ matches }) => matches)] : [];
}
function merged(a, b) {
  return { scans: new Map([...b.scans, ...a.scans]), sides: new Map([...b.sides ?? [], ...a.sides ?? []]) };
}
function sideFrom(parts) {
  const scans = [...parts[0]?.scans.keys() ?? []];
  return new Map(scans.map((scan) => [scan, parts.flatMap((part) => part.scans.get(scan) ?? [])]));
}
function sameScans(a, b) {
  return a.scans.size === b.scans.size && [...a.scans.keys()].every((scan) => b.scans.has(scan));
}

// runner/sql/keys/links.ts
async function findLinks(root, keyed, search) {
  const reached = new Set(keyed);
  const links = [];
  const pair = async (step, x, y, strict) => {
    const outer = search.formulas.trace(x);
    const isKnown = outer.rest === "nothing" || outer.rest === "null" && strict;
    if (!isKnown || outer.scans.size === 0 || [...outer.scans.keys()].some((scan) => !reached.has(scan))) return [];
    const inner = search.prove(step, y);
    if (!inner || !search.reasoner.isKey(y, inner.key, strict)) return [];
    return await search.formulas.areComparable([...inner.scans, ...outer.scans]) ? [{ inner, outer }] : [];
  };
  const visit = async (step, equalities) => {
    const scans = scansIn(step);
    if (scans.every((scan) => reached.has(scan))) return;
    const pairs = [];
    for (const {
      sides: [x, y],
      strict
    } of scans.some((scan) => reached.has(scan)) ? [] : equalities)
      pairs.push(...await pair(step, x, y, strict), ...await pair(step, y, x, strict));
    const [first] = pairs;
    if (first) {
      const alike = pairs.filter(({ inner, outer }) => sameScans(inner, first.inner) && sameScans(outer, first.outer));
      links.push({
        inner: sideFrom(alike.map(({ inner }) => inner)),
        outer: sideFrom(alike.map(({ outer }) => outer))
      });
      for (const scan of first.inner.scans.keys()) reached.add(scan);
    }
    for (const [part, required] of below(step, equalities)) await visit(part, required);
  };
  for (let before = -1; before < links.length; ) {
    before = links.length;
    await visit(root, []);
  }
  return links;
}
function below(step, required) {
  if (step.kind === "scan" || step.kind === "unchecked") return [];
  if (step.kind === "view") return [[step.step, []]];
  if (step.kind === "set")
    return [
      [step.left, []],
      [step.right, []]
    ];
  const subqueries = step.subqueries.map(({ step: inner, matches }) => [inner, matches]);
  if (step.kind === "join") return [...sidesOf(step, required), ...subqueries];
  const equalities = step.gatherings.some(({ kind }) => kind === "sample") ? [] : step.equalities;
  return step.from ? [[step.from, equalities], ...subqueries] : subqueries;
}
function sidesOf({ type, picks, left, right, equalities }, required) {
  const all = [...equalities, ...required];
  const [ofLeft, ofRight] = {
    inner: [all, picks ? equalities : all],
    left: [required, equalities],
    filter: [required, equalities],
    right: picks ? [[], []] : [equalities, required],
    full: [[], []]
  }[type];
  return [
    [left, ofLeft ?? []],
    [right, ofRight ?? []]
  ];
}

// runner/sql/keys/output-order.ts
function orderOf(step, outputs) {
  if (step.kind === "view") return orderOf(step.step, outputs);
  if (step.kind !== "select") return void 0;
  if (!step.order) return step.from && step.gatherings.length === 0 ? orderOf(step.from, outputs) : void 0;
  const names = step.order.map(({ term }) => outputs.find((output) => output.term === term)?.name);
  const known = step.order.slice(0, [...names, void 0].indexOf(void 0));
  const isWhole = known.length === names.length || step.gatherings.some(
    ({ kind, by }) => kind === "distinct" && by.every((term) => known.some((each) => each.term === term))
  );
  return isWhole ? known.map(({ direction }, i) => quoteName(names[i] ?? "") + direction).join(", ") : void 0;
}

// runner/sql/keys/ties.ts
async function findTieChecks(steps, formulas) {
  const checks = [];
  for (const step of steps) {
    if (step.kind === "unchecked" || step.kind === "join" && step.picks) return void 0;
    for (const { kind, by, ties = [] } of step.kind === "select" ? step.gatherings : []) {
      if (kind === "sample") return void 0;
      for (const order of ties) {
        const scan = step.kind === "select" && onlyScan(step);
        if (!scan) return void 0;
        const values = [];
        for (const term of [...by, ...order].flatMap((each) => formulas.trace(each).scans.get(scan) ?? [])) {
          if (await formulas.areComparable([[scan, term]])) values.push(term);
        }
        checks.push(/* @__PURE__ */ new Map([[scan, values]]));
      }
    }
  }
  return checks;
}
function onlyScan(step) {
  if (step.kind === "view") return onlyScan(step.step);
  if (step.kind !== "select") return step.kind === "scan" ? step : void 0;
  const expands = step.expands || step.gatherings.filter(({ kind }) => kind === "group").length > 1;
  return step.from && !expands ? onlyScan(step.from) : void 0;
}

// runner/sql/keys/infer.ts
var MOST_PARTS = 12;
function inferKey(session, query, question) {
  return new Inference(session, query, question).run(question.partitionBy);
}
var Inference = class {
  step;
  scans;
  outputs;
  formulas;
  search;
  constructor(session, query, { inputs, columns, allCollated }) {
    const terms = new Terms();
    const { step, fields } = resolveQuery(query, inputs, terms);
    const open = fields.findIndex((field) => field.rest);
    const known = fields.slice(0, open === -1 ? void 0 : open);
    [this.step, this.scans] = [step, scansIn(step)];
    this.outputs = known.map(({ term }, i) => ({ term, name: "", type: "", ...columns[i] }));
    this.formulas = new Formulas(session, terms, this.scans, allCollated);
    this.search = new KeySearch(query, terms, this.formulas);
  }
  async run(partitionBy) {
    for (const output of partitionBy.flatMap((name) => this.outputs.filter((each) => each.name === name))) {
      const part = await this.partition(output, true) ?? await this.partition(output, false);
      if (part) return { ...await this.answer([part], []), isPartition: true };
    }
    const steps = allSteps(this.step);
    const [meeting, shown, read] = [
      steps.flatMap(meetsBy),
      termsOf(this.outputs),
      this.scans.flatMap(({ fields }) => termsOf(fields))
    ];
    const found = await this.partsAmong([...shown, ...meeting]);
    const parts = found.length > 0 ? found : await this.partsAmong(read);
    if (!parts[0]) return explain(this.step, [...meeting, ...shown, ...read], this.search);
    const ties = await findTieChecks(steps, this.formulas);
    const options = [];
    for (const group of groupBy(parts, (part) => String(parts.findIndex((other) => sameScans(part, other)))).values()) {
      const chosen = choose(group, ties !== void 0);
      if (chosen.length > 0) options.push(await this.answer(chosen, ties ?? []));
    }
    const [best] = options.map((option) => ({ option, rank: this.rankOf(option) })).toSorted((a, b) => a.rank.reduce((order, each, i) => order || each - (b.rank[i] ?? 0), 0));
    return best?.option ?? keyIsHidden(nameOf2([...parts[0].scans.values()]));
  }
  async partition(output, widely) {
    const part = this.search.prove(this.step, output.term, widely);
    if (!part || !this.search.reasoner.isKey(output.term, part.key)) return void 0;
    const fits = await this.formulas.areComparable(part.scans, output.type) && await this.isExact(part);
    return fits ? { ...part, output } : void 0;
  }
  async partsAmong(candidates) {
    const parts = [];
    for (const proven of [...new Set(candidates)].flatMap((term) => this.search.prove(this.step, term) ?? [])) {
      const alike = parts.filter((part) => sameScans(part, proven));
      if (alike.length >= MOST_PARTS || alike.some((part) => follows(proven, [part], true))) continue;
      const output = this.outputs.find(({ term }) => this.search.reasoner.isKey(term, proven.key));
      if (await this.formulas.areComparable(proven.scans, output?.type)) parts.push({ ...proven, output });
    }
    return parts;
  }
  /** Whether all scans of an input have the same formula, if any has one. */
  async isExact({ scans: keyed, spills }) {
    const ways = /* @__PURE__ */ new Set();
    const own = this.scans.filter(({ input }) => [...keyed.keys()].some((scan) => scan.input === input));
    for (const scan of own) {
      const term = keyed.get(scan);
      ways.add(JSON.stringify([scan.input.relation, term && await this.formulas.spell(term)]));
    }
    return !spills && ways.size === new Set(own.map(({ input }) => input)).size;
  }
  async answer(parts, ties) {
    const { step, scans, formulas } = this;
    const [key, shown] = [sideFrom(parts), parts.flatMap(({ output }) => output ?? [])];
    const columns = shown.length === parts.length ? shown : void 0;
    let isExact = true;
    for (const part of parts) isExact &&= await this.isExact(part);
    return {
      formulas,
      scans,
      key,
      columns: columns?.map(({ name }) => name),
      types: columns?.map(({ type }) => type),
      isPartition: false,
      isExact,
      gathers: parts.some((part) => part.gathers),
      links: await findLinks(step, key.keys(), this.search),
      ties: columns ? [] : ties,
      order: orderOf(step, this.outputs)
    };
  }
  /** Lower is better. Of two joined tables, the one with the times, or else the first, is most often the one that grows. */
  rankOf({ key, links, types = [], gathers }) {
    const reached = links.reduce((sum, { inner }) => sum + inner.size, key.size);
    const hasTime = types.some((type) => /^(DATE|TIME)/.test(type));
    const first = Math.min(...[...key.keys()].map((scan) => this.scans.indexOf(scan)));
    return [-reached, hasTime ? 0 : 1, gathers ? 0 : -types.length, first];
  }
};
function meetsBy(step) {
  if (step.kind === "select") return step.gatherings.flatMap(({ by }) => by);
  if (step.kind === "set") return step.type === "UNION ALL" ? [] : step.columns;
  return step.kind === "join" && step.type === "full" ? equalitiesOf(step).flatMap(({ sides }) => sides) : [];
}
function choose(parts, canHide) {
  const shown = parts.filter(({ output }) => output);
  const tellsMore = (part) => !part.output && (part.gathers || shown.length === 0) && !follows(part, shown);
  const some = canHide && parts.some(tellsMore) && !parts.some(({ spills }) => spills) ? parts : shown;
  return some.filter((part, i) => !follows(part, some.toSpliced(i, 1)));
}
function follows(part, others, exactly = false) {
  return [...part.scans].every(([scan, formula]) => {
    const given = others.map((other) => other.scans.get(scan));
    const isMade = (term) => given.includes(term) || !exactly && (term.kind === "constant" || term.kind === "call" && term.args.every(isMade));
    return isMade(formula);
  });
}

// runner/sql/keys/locality.ts
async function checkKeyLocality(session, query, spec) {
  const mappings = /* @__PURE__ */ new Map();
  const faults = [];
  for (const input of spec.inputs) {
    if (input.mapping === void 0) continue;
    const mapping = await parseMapping(session, input, input.mapping);
    if ("class" in mapping) mappings.set(input, mapping);
    else faults.push(mapping);
  }
  if (faults.length > 0 || mappings.size === 0) return faults;
  const terms = new Terms();
  const { step, fields } = resolveQuery(query, spec.inputs, terms);
  const formulaOf = ({ input, fields: columns }) => {
    const mapping = mappings.get(input);
    const around = {
      terms,
      functions: query.functions,
      inputs: [],
      ctes: /* @__PURE__ */ new Map(),
      resolve: (node) => resolveQuery({ ...query, node }, [], terms)
    };
    const scope = { sources: [], fields: columns };
    return mapping ? [new Expressions(around, scope, { gatherings: [], subqueries: [] }).term(mapping)] : [];
  };
  const claim = {
    scans: new Map(scansIn(step).flatMap((scan) => formulaOf(scan).map((term) => [scan, term])))
  };
  const proof = new Proof(query, spec.key, claim, new KeyReasoner(terms, spec.collated ? "none" : "exact"));
  const key = proof.keyOf(step, []);
  const output = findField(fields, spec.key);
  if (proof.crossing) {
    const trusting = new Proof(query, spec.key, claim, new KeyReasoner(terms, "all"));
    trusting.keyOf(step, []);
    return [trusting.crossing ?? { ...proof.crossing, ...equalsLoosely(spec.key) }];
  }
  return key && output && proof.reasoner.isKey(output.term, key) ? [] : [outputIsNotKey(spec.key)];
}
async function parseMapping(session, input, sql) {
  const fault = (what, hint) => ({
    message: `the mapping of ${input.relation.name} ${what}`,
    hint
  });
  const query = await parseQuery(session, `select (
${sql}
)`).catch(unlessSqlError);
  const [expression, another] = query?.node.type === "SELECT_NODE" ? query.node.select_list : [];
  if (!query || !expression || another) return fault(`is not a SQL expression: ${sql}`);
  const { aggregate, expanding } = query.functions;
  const columns = input.columns.map((name) => ({ name }));
  for (const part of [...walk(expression)].filter(isExpression)) {
    const called = functionName(part);
    if (/^(WINDOW|SUBQUERY|STAR|PARAMETER)$/.test(part.class) || findUnknown(part) || [aggregate, expanding].some((set) => set.has(called)) || callsVolatile(part, query.functions)) {
      return fault(`must follow from one row alone: ${sql}`);
    }
    const [name] = part.column_names ?? [];
    if (name !== void 0 && !findColumn(columns, name)) {
      return fault(`uses "${name}", which is not one of its columns`, didYouMean(name, input.columns));
    }
  }
  return expression;
}

// runner/plan/incremental/key-types.ts
async function checkKeyTypes(session, key, inputs) {
  const faults = [];
  let collated = collationOf(key.exact) !== void 0;
  for (const { relation, mapping } of inputs) {
    if (mapping === void 0) continue;
    try {
      for (const mapped of await session.describe(`select (
${mapping}
) as key from ${quoteRelation(relation)}`)) {
        const [own, wanted] = [typeName(mapped), typeName(key)];
        collated ||= collationOf(mapped.exact) !== void 0;
        if (sameFamily(own, wanted)) continue;
        faults.push({
          message: `the mapping of ${relation.name} gives ${own}, but "${key.name}" is ${wanted}`,
          hint: `Cast it to ${wanted}, in the mapping and in the SQL.`
        });
      }
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      faults.push({ message: `the mapping of ${relation.name} fails: ${error.message}`, hint: error.hint });
    }
  }
  return { faults, collated };
}

// runner/plan/incremental/spell-upkeep.ts
async function toUpkeep(inferred, inputs, names, graph) {
  const { formulas, scans, columns, gathers, order } = inferred;
  const nodes = scans.flatMap((scan) => [...inputs].find(([, input]) => input === scan.input)?.[0] ?? []);
  const hidden = nodes.filter(isView).flatMap((view) => graph.inputs(view));
  const spell = async (side) => {
    const spelled = [];
    for (const [scan, terms2] of side) {
      const texts = [];
      for (const term of terms2) texts.push(await formulas.spell(term) ?? "");
      spelled.push({ read: scans.indexOf(scan), formulas: texts });
    }
    return spelled;
  };
  const links = [];
  for (const { inner, outer } of inferred.links)
    links.push({
      inner: await spell(inner),
      outer: await spell(outer),
      types: await formulas.commonTypes([inner, outer])
    });
  const key = await spell(inferred.key);
  const types = await formulas.commonTypes([inferred.key], inferred.types);
  const keyNames = [...inferred.key.values()].flatMap(columnsIn).map((name2) => name2.toLowerCase());
  const tracing = {
    reads: [...nodes, ...hidden].map(({ id }) => id),
    key,
    types,
    links,
    names: names && [...names, ...keyNames]
  };
  const keyed = key.flatMap(({ read }) => nodes[read] ?? []);
  const isExact = inferred.isExact && !keyed.some((input) => hidden.includes(input));
  const [column] = columns ?? [];
  if (inferred.isPartition && isExact && column !== void 0 && keyed.every(({ type }) => type !== "source")) {
    const mappings = key.map(({ read, formulas: [formula = ""] }) => [tracing.reads[read], toMapping(formula)]);
    return { by: "partition", key: column, inputs: Object.fromEntries(mappings), tracing };
  }
  const ties = [];
  for (const side of inferred.ties) ties.push(...await spell(side));
  const [terms = []] = inferred.key.values();
  const parts = columns ?? columnsIn(terms);
  const name = gathers ? [...new Set(parts)].join(" and ") : void 0;
  return { by: "rows", tracing, columns, name, isExact, ties, order };
}
function columnsIn(terms) {
  return terms.flatMap(partsOf).flatMap((term) => term.kind === "column" ? term.name : []);
}
function toMapping(duckSql) {
  const [column, timed] = [columnIn(duckSql), dayColumnIn(duckSql)];
  const day = timed && `cast(${quoteName(timed, "spark")} as date)`;
  return { sql: column === void 0 ? day ?? "" : quoteName(column, "spark"), duckSql };
}

// runner/plan/incremental/find-upkeep.ts
var UNREADABLE = { message: "its SQL cannot be analysed", hint: "Make the model a table." };
async function findUpkeep(subject) {
  const { node, graph, session, columnsOf } = subject;
  const query = await parseQuery(session, node.duckSql.text);
  const [setting] = await session.rows(`select current_setting('default_collation') as collation`);
  const allCollated = !/^(|binary|c|posix)$/i.test(String(setting?.collation));
  const found = query ? await choose2({ ...subject, query, columns: await columnsOf(node), allCollated }) : [UNREADABLE];
  if (!Array.isArray(found)) return found;
  const views = graph.inputs(node).filter(isView);
  return found.map(({ message, hint, offset, view }) => ({
    message: `"${node.name}" cannot be incremental: ${view ? `in the view "${view.name}", ` : ""}${message}`,
    place: placeInSql((views.find(({ relation }) => relation === view) ?? node).duckSql, offset),
    hint
  }));
}
async function choose2(subject) {
  const { node, graph, session, columns } = subject;
  const { incremental } = node;
  const names = [...await namesRead(node, columns, graph, session) ?? []];
  const declared = (mappings) => ({
    reads: mappings.map(([id]) => id),
    key: mappings.map(([, formula], read) => ({ read, formulas: [formula] })),
    types: [],
    links: []
  });
  if (incremental?.by === "key") {
    const mappings = Object.entries(incremental.inputs).map(
      ([id, { duckSql }]) => [id, duckSql]
    );
    const crossings = await check(incremental.key, new Map(mappings), subject);
    return crossings.length > 0 ? crossings : { ...incremental, by: "partition", tracing: declared(mappings) };
  }
  const used = names.length > 0 ? names : void 0;
  if (incremental?.by === "file" && findColumn(columns, SOURCE_FILE)) {
    const mappings = [[incremental.source, SOURCE_FILE]];
    if ((await check(SOURCE_FILE, new Map(mappings), subject)).length === 0) {
      const looksUp = graph.inputs(node).some((input) => input.type !== "source" && !isView(input));
      const inferred = looksUp ? await infer([SOURCE_FILE], used, subject) : [];
      const tracing = "tracing" in inferred ? inferred.tracing : void 0;
      const isByFile = tracing?.key.every(
        ({ read, formulas }) => tracing.reads[read] === incremental.source && String(formulas) === quoteName(SOURCE_FILE)
      );
      return { ...incremental, tracing: isByFile && tracing || declared(mappings) };
    }
  }
  return infer(node.layout.partitionBy, used, subject);
}
async function infer(partitionBy, names, subject) {
  const { graph, session, query, columns, allCollated } = subject;
  const inputs = await describeInputs(subject, () => true);
  const found = await inferKey(session, query, {
    inputs: [...inputs.values()],
    columns: columns.map((column) => ({ name: column.name, type: typeOf(column, allCollated) })),
    partitionBy: partitionBy.flatMap((name) => findColumn(columns, name)?.name ?? []),
    allCollated
  });
  if (typeof found === "string") return { by: "rebuild", why: found };
  return "message" in found ? [found] : toUpkeep(found, inputs, names, graph);
}
async function check(name, mappings, subject) {
  const { graph, session, query, allCollated } = subject;
  const key = findColumn(subject.columns, name);
  if (!key) return [{ message: `it has no column "${name}"`, hint: "Select that column, or make the model a table." }];
  const isSliced = (view) => graph.inputs(view).some(({ id }) => mappings.has(id));
  const described = [...await describeInputs(subject, isSliced)];
  const closed = described.find(([node, { view }]) => isView(node) && isSliced(node) && !view);
  if (closed) return [{ ...UNREADABLE, view: closed[0].relation }];
  const inputs = described.map(([{ id }, input]) => ({ ...input, mapping: mappings.get(id) }));
  const { faults, collated } = await checkKeyTypes(session, key, inputs);
  const spec = { key: name, inputs, collated: collated || allCollated && key.type === "string" };
  const crossings = await checkKeyLocality(session, query, spec);
  return crossings.length > 0 ? crossings : [...faults];
}
async function describeInputs({ node, graph, session, columnsOf, allCollated }, looksThrough) {
  const inputs = /* @__PURE__ */ new Map();
  for (const input of graph.inputs(node)) {
    const { relation } = input;
    if (isView(input)) {
      const columns = (await session.rows(`describe ${quoteRelation(relation)}`)).map((row) => String(row.column_name));
      const view = looksThrough(input) ? await parseQuery(session, input.duckSql.text) : void 0;
      inputs.set(input, { relation, columns, view });
    } else {
      const columns = await columnsOf(input);
      const types = columns.map((column) => typeOf(column, allCollated));
      inputs.set(input, { relation, columns: columns.map(({ name }) => name), types });
    }
  }
  return inputs;
}
function typeOf(column, allCollated) {
  const type = typeof column.exact === "string" ? column.exact : typeName(column);
  return allCollated ? type.replaceAll("VARCHAR", "VARCHAR COLLATE") : type;
}
export {
  findUpkeep
};
