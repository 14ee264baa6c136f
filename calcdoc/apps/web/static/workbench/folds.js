// Folds, which keep the rarer keys out of the way and within reach.

import { h } from "./dom.js";
import { remembered } from "./field.js";
import { anyRow } from "./rows.js";
import { hints } from "./state.js";

export const byKey = (fields) => new Map(fields.map((each) => [each.path.at(-1), each]));

/** The field, which is then no longer among those that are left to show. */
export function take(fields, key, facts = {}) {
  const field = fields.get(key);
  fields.delete(key);
  return field?.with(facts);
}

/** A design code adds its own keys to a fold by the fold's id. */
export const keysOf = (byId) =>
  Object.entries(byId).flatMap(([id, { keys }]) => `${keys} ${hints().folds[id] ?? ""}`.split(" "));

/** `byId` has each fold's title and keys. The fields that none lists go in the last. */
export function folds(fields, byId, lastTitle = "Other inputs") {
  const listed = Object.entries(byId).map(([id, each]) => {
    const within = keysOf({ [id]: each }).map((key) => take(fields, key));
    return fold(each.title, within.filter(Boolean), each.isCentral);
  });
  return [...listed, fold(lastTitle, [...fields.values()])];
}

/** A central fold starts open if it has a value. Any fold opens for a problem, and stays open once that is fixed. */
function fold(title, fields, isCentral = false) {
  if (!fields.length) return [];
  const [wasOpen, setOpen] = remembered(`fold ${title}`, isCentral && fields.some((each) => each.shown));
  const isOpen = wasOpen || fields.some((each) => each.hasProblem);
  if (isOpen && !wasOpen) queueMicrotask(() => setOpen(true));
  const given = fields.filter((each) => each.shown !== undefined && each.shown !== false);
  const summary = fields.length === 1 && given.length ? "given" : given.map((each) => each.label).join(" · ");
  return h(
    "details",
    { key: `fold ${title}`, open: isOpen },
    h(
      "summary",
      { onclick: (event) => (event.preventDefault(), setOpen(!isOpen)) },
      title,
      h("span.quiet", null, summary),
    ),
    isOpen && fields.map(anyRow),
  );
}
