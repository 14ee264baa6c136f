// The rows for any key of the schema, so that a new key needs no code here.

import { control, formChooser, textOf } from "./controls.js";
import { button, h, sign } from "./dom.js";
import { cell, idOf, remembered, row } from "./field.js";
import { caseTitle, floorTitle } from "./cases.js";
import { definition, formsOf, isTable, unlessEmpty } from "./schema.js";
import { sectionBox } from "./section.js";
import { state } from "./state.js";

const ENDS = ["Bottom", "Top"];
const SIDES = ["Along N", "Along B"];
const PAIRS = { Mx: ENDS, My: ENDS, wx: ENDS, wy: ENDS, pedestal: SIDES, pedestal_offset: SIDES };
const ONE_VALUE = { Mx: "both ends", My: "both ends", wx: "uniform", wy: "uniform" };
const TABLE_NAMES = {
  Frame: "from a frame",
  WallPressure: "wall pressure",
  AreaPressure: "on an area",
  Braces: "by flange",
};
const OF_A_CASE = ["pressure", "area", "reversible", "use", "reducible", "slope"];
const isByEnd = (field) => Object.hasOwn(ONE_VALUE, field.path.at(-1));

/** `single` draws the controls for a single value, where a text box would not do. */
export function rowOf(given, single = given.schema["x-section"] ? sectionBox : control) {
  const forms = formsOf(given.schema);
  const field = given.with({ isFlag: Boolean(forms.scalar?.types.has("boolean")) });
  if (forms.tables[0] === definition("Support")) return row(field, ...supports(field.whole()));
  if (field.schema["x-one-or-more"]) return row(field, ...list(field.whole(), forms.lists[0]));
  const options = optionsOf(field, forms);
  const current = optionFor(field, options);
  if (!current) return strayRow(field);
  const chooser = options.length > 1 && formChooser(field, options, current);
  if (current.schema?.maxItems === 2) return pairRow(field.whole(), current.schema, chooser);
  if (current.kind === "scalar") return row(field, [single(field, forms.scalar), chooser]);
  const isWhole = current.kind === "list" || state.form.whole.includes(field.path.at(-1));
  const draw = current.kind === "list" ? list : current.schema.properties ? table : namedValues;
  const [controls, within] = draw(isWhole ? field.whole() : field, current.schema, Boolean(chooser));
  return row(field, [chooser, controls], within);
}

function optionsOf(field, { scalar, lists, tables }) {
  const isSection = field.schema["x-section"];
  const isBare = typeof field.value === "string";
  const single = isByEnd(field)
    ? { kind: "scalar", name: ONE_VALUE[field.path.at(-1)], starts: oneValue(field.shown) }
    : { kind: "scalar", name: isSection ? "by name" : "value" };
  const options = scalar ? [single] : [];
  for (const schema of isSection ? [] : lists) {
    const name = isByEnd(field) ? "each end" : "list";
    const starts = schema.properties?.both && isTable(field.shown) ? [field.shown.both ?? ""].flat() : null;
    const blank = Array(schema.minItems ?? 1).fill(isBare ? field.value : "");
    options.push({ kind: "list", name, schema, starts: starts ?? blank });
  }
  for (const schema of tables) {
    const type = schema.properties?.type?.const;
    const name = type ?? TABLE_NAMES[schema.title] ?? "in detail";
    const starts = type ? { type } : spelledOut(field, schema);
    const isTyped = isTable(field.shown) && ("bottom" in field.shown || "top" in field.shown);
    if (!isByEnd(field) || isTyped || schema.title === "WallPressure")
      options.push({ kind: "table", name, schema, type, starts });
  }
  return options;
}

/** Where the ends differ, an empty value is an error until it is typed, so the load cannot vanish unnoticed. */
function oneValue(ends) {
  const [bottom, top] = Object.values(typeof ends === "object" ? ends : {});
  return bottom === top ? bottom || undefined : "";
}

/** The table for which a bare file name, a bare force or a list of braces stands. */
function spelledOut({ value, shown }, { properties, title }) {
  if (typeof value === "string" && value && properties?.file) return { file: value };
  if (typeof value === "string" && value && title === "Actions") return { P: value };
  if (typeof value === "string" && value && title === "FloorLoad") return { pressure: value };
  return shown && !isTable(shown) && properties?.both ? { both: shown } : {};
}

function optionFor({ shown, inherited, schema }, options) {
  if (shown === undefined || typeof shown === "boolean") return options[0];
  const kind = isTable(shown) ? "table" : Array.isArray(shown) && !schema["x-section"] ? "list" : "scalar";
  const type = String(shown.type ?? inherited?.type)
    .toLowerCase()
    .replace(/[ _]/g, "-");
  return options.find((each) => each.kind === kind && (!each.type || each.type === type));
}

/** A key or a value that the schema does not know. It can be seen, and removed. */
function strayRow(field) {
  field.help = "The form cannot edit this as it is written. Remove it, or change it under Source.";
  const remove = field.value !== undefined && sign("×", `Remove ${field.label}`, () => field.set(undefined));
  return row(field, [h("input", { ...field.attributes, readonly: true, value: textOf(field.shown) }), remove]);
}

/** The fields of a table's keys, but for those that are empty and either the code's to refuse or another spelling. */
export function fieldsOf(field, schema) {
  const typed = [field.value, field.inherited].filter(isTable).flatMap(Object.keys);
  const fields = [...new Set([...Object.keys(schema.properties), ...typed])].map((key) => {
    const known = Object.hasOwn(schema.properties, key) ? schema.properties[key] : null;
    return field.child(key, known ?? {}, { isRequired: schema.required?.includes(key), isStray: !known });
  });
  const unwanted = [...(state.form.synonyms[schema.title] ?? []), ...(field.path[0] === "factored" ? OF_A_CASE : [])];
  const isWanted = (each) => !each.isForeign && !unwanted.includes(each.path.at(-1));
  return fields.filter((each) => !("const" in each.schema) && (each.shown !== undefined || isWanted(each)));
}

export const anyRow = (field) => (field.isStray ? strayRow(field) : rowOf(field));

function table(field, schema, hasChooser) {
  if (field.shown === undefined || field.shown === false) {
    return [button("Add", () => field.set({}), { id: field.id, "aria-label": `Add ${field.label}` })];
  }
  const isRemovable = !hasChooser && !field.extra && field.value !== undefined;
  const label = { id: field.id, "aria-label": `Remove ${field.label}` };
  const pruned = field.with({ store: (value, id) => field.set(field.inherited ? unlessEmpty(value) : value, id) });
  const neededFirst = fieldsOf(pruned, schema).toSorted((a, b) => Boolean(b.isRequired) - Boolean(a.isRequired));
  return [isRemovable && button("Remove", () => field.set(undefined), label), neededFirst.map(anyRow)];
}

/** Two boxes side by side. One that is blank is an error, unless both are. */
function pairRow(field, schema, chooser) {
  const values = Array.isArray(field.value) ? field.value : [];
  const names = PAIRS[field.path.at(-2) === "positions" ? "pedestal" : field.path.at(-1)];
  const mayGo = !chooser && !field.extra;
  const items = [0, 1].map((at) => {
    const store = (value, id) => {
      const pair = [values[0] ?? "", values[1] ?? ""].with(at, value ?? "");
      field.set(mayGo && pair.every((each) => each === "") ? undefined : pair, id);
    };
    const own = schema.prefixItems?.[at] ?? schema.items;
    const facts = { path: [...field.path, at], label: names?.[at] ?? `${at + 1}`, value: values[at], extra: null };
    return field.with({ ...facts, schema: own, help: field.description, store });
  });
  const cells = items.map((each) => cell(each, control(each, formsOf(each.schema).scalar)));
  const pair = h("div.pair", { id: field.id, role: "group", "aria-label": field.label, tabindex: -1 }, cells);
  return row(
    field,
    [pair, chooser],
    null,
    items.map((each) => each.takeProblems(true)),
  );
}

/** One item may stand for a list, and is then left so. */
function list(field, schema) {
  const isListed = Array.isArray(field.value);
  const items = isListed ? field.value : field.value === undefined || field.value === false ? [] : [field.value];
  const staysListed = (only) => isListed || Array.isArray(only);
  const store = (values, id) =>
    field.set(!values.length ? undefined : values.length === 1 && !staysListed(values[0]) ? values[0] : values, id);
  const rows = items.map((value, at) => {
    const item = field.with({
      schema: schema.prefixItems?.[at] ?? schema.items ?? {},
      path: isListed ? [...field.path, at] : field.path,
      label: `${at + 1}`,
      value,
      help: field.description,
      isQuiet: true,
      store: (each, id) => store(items.with(at, each ?? ""), id),
      extra: sign("×", `Remove ${field.label} ${at + 1}`, () => store(items.toSpliced(at, 1))),
    });
    item.id = `${field.id}-${at}`;
    return rowOf(item);
  });
  const first = formsOf(schema.items ?? schema.prefixItems[0]);
  const single = !first.scalar || first.tables[0] === definition("Actions") ? {} : "";
  const blank = !first.scalar && first.lists[0]?.maxItems === 2 ? ["", ""] : single;
  const adder = button("Add", () => store([...items, blank]), { id: field.id, "aria-label": `Add ${field.label}` });
  return [adder, rows.length > 0 && rows];
}

/** A line of boxes for each support. A new list starts with a pin at the base, and one whose height is to be typed. */
function supports(field) {
  const items = field.value === undefined || field.value === false ? [] : [field.value].flat();
  const store = (values, id) => field.set(values.length ? values : undefined, id);
  const lines = items.map((value, at) => {
    const name = `${field.label} ${at + 1}`;
    const support = field.with({
      path: [...field.path, at],
      value: isTable(value) ? value : { at: value },
      store: (each, id) => store(items.with(at, each), id),
    });
    const keys = fieldsOf(support, definition("Support"));
    const boxes = keys.filter((each) => !each.isStray).map((each) => each.with({ spoken: `${each.label}, ${name}` }));
    const cells = boxes.map((each) => cell(each, control(each, formsOf(each.schema).scalar)));
    return h(
      "div.support",
      { key: support.id, role: "group", "aria-label": name },
      h("div.line", null, cells, sign("×", `Remove ${name}`, () => store(items.toSpliced(at, 1)))),
      boxes.map((each) => each.takeProblems(true)),
      keys.filter((each) => each.isStray).map(strayRow),
    );
  });
  const add = () => {
    const before = items.length ? items : [{ at: state.view.units === "SI" ? "0 m" : "0 ft" }];
    store([...before, {}], `${field.id}-${before.length}-added`);
    document.getElementById(idOf([...field.path, before.length, "at"]))?.focus();
  };
  const adder = button("Add a support", add, { id: field.id, "aria-label": `Add to ${field.label}` });
  return [adder, lines.length > 0 && lines];
}

/** A table whose keys the user names. A name stays in the form while its value is cleared and retyped. */
export function namesOf(field, always = []) {
  const [names] = remembered(`${field.id}-names`, new Set(always));
  [field.inherited, field.value]
    .filter(isTable)
    .flatMap(Object.keys)
    .forEach((name) => names.add(name));
  return names;
}

export function namedValue(field, schema, name, facts) {
  const each = Object.values(schema.patternProperties ?? {})[0] ?? schema.additionalProperties;
  const pruned = field.with({ store: (value, id) => field.set(unlessEmpty(value), id) });
  const own = each === true ? { type: ["string", "number", "boolean"] } : each;
  return pruned.child(name, own, { label: name, refused: field.refused, isQuiet: true, ...facts });
}

export function nameAdder(field, prompt) {
  const [names, setNames] = remembered(`${field.id}-names`);
  const add = (box) => {
    const name = box.value.trim();
    box.value = "";
    if (!name) return;
    setNames(names.add(name));
    const choice = document.querySelector(`[data-case="${CSS.escape(name)}"] .kinds button`);
    (document.getElementById(field.child(name, {}).id) ?? choice)?.focus();
  };
  return [
    h("input", {
      id: field.id,
      "aria-describedby": `${field.id}-hint`,
      placeholder: prompt,
      autocomplete: "off",
      onkeydown: (event) => event.key === "Enter" && add(event.target),
    }),
    button("Add", () => add(document.getElementById(field.id)), { "aria-label": `Add to ${field.label}` }),
  ];
}

function namedValues(field, schema) {
  const key = field.path.at(-1);
  const isOfCases = /loads?$/.test(key);
  const label = (name) =>
    !isOfCases ? name : field.path.length === 1 && key !== "leaning_load" ? floorTitle(name) : caseTitle(name);
  const rows = [...namesOf(field)].map((name) => rowOf(namedValue(field, schema, name, { label: label(name) })));
  return [nameAdder(field, isOfCases ? "another case, like S" : "name"), rows.length > 0 && rows];
}
