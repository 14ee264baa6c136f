// What a load can be, in an engineer's words, and the keys that stand for each.

import { isTable } from "./schema.js";

// Each key that bends a member about its major axis, with the one that bends it about its minor axis.
const TWINS = { ey: "ex", wy: "wx", Hy: "Hx", Mx: "My", Vy: "Vx" };
const TURNED = { ...TWINS, ...Object.fromEntries(Object.entries(TWINS).map((pair) => pair.toReversed())) };

const either = (key) => (load) => [key, TWINS[key]].filter((each) => each in load);
export const isOnWall = (value) => isTable(value) && ("pressure" in value || "width" in value);

/** `find` gives the keys of a load that are of this kind. */
export const KINDS = [
  {
    title: "Axial force",
    effect: "vertical, on its axis",
    help: "Downward is positive, and uplift is negative.",
    starts: { P: "" },
    find: (load) => ("P" in load && !either("ey")(load).length ? ["P"] : []),
  },
  {
    title: "Eccentric load",
    effect: "vertical, like a beam's reaction",
    help: "A vertical force at a distance from the column's center, which bends it too.",
    starts: { P: "", ey: "" },
    find: (load) =>
      either("ey")(load).length ? [...("P" in load || !("pressure" in load) ? ["P"] : []), ...either("ey")(load)] : [],
    optional: ["at"],
  },
  {
    title: "Pressure on a floor or roof",
    effect: "vertical, over an area",
    help: "It acts downward and makes axial force. For wind on a wall, add a pressure on a wall.",
    starts: { pressure: "" },
    find: (load) => ("pressure" in load ? ["pressure"] : []),
    optional: ["area"],
  },
  {
    title: "Pressure on a wall",
    effect: "sideways, over a width",
    help: "It bends the column, and makes no axial force. Suction is negative.",
    starts: { wy: { pressure: "", width: "" } },
    find: (load) => either("wy")(load).filter((key) => isOnWall(load[key])),
    optional: ["from", "to"],
    isSideways: true,
  },
  {
    title: "Line load",
    effect: "sideways, along its length",
    help: "A positive load presses on the outer flange, toward the right of the diagram.",
    starts: { wy: "" },
    find: (load) => either("wy")(load).filter((key) => !isOnWall(load[key])),
    optional: ["from", "to"],
    isSideways: true,
  },
  {
    title: "Point load",
    effect: "sideways, at one height",
    help: "A positive load acts toward the right of the diagram.",
    starts: { Hy: "" },
    find: (load) => either("Hy")(load).filter((key) => !isTable(load[key])),
    optional: ["at"],
    isSideways: true,
  },
  {
    title: "Pressure on a sign or panel",
    effect: "sideways, over an area",
    help: "The pressure times the area is a point load. A positive one acts toward the right of the diagram.",
    starts: { Hy: { pressure: "", area: "" } },
    find: (load) => either("Hy")(load).filter((key) => isTable(load[key])),
    optional: ["at"],
    isSideways: true,
  },
  {
    title: "End moments",
    effect: "from a frame analysis",
    help: "Equal signs at the two ends mean single curvature.",
    starts: { Mx: ["", ""] },
    find: either("Mx"),
  },
  {
    title: "End shear",
    effect: "from a frame analysis",
    help: "It is checked, and goes to the base, but it makes no moment.",
    starts: { Vy: "" },
    find: either("Vy"),
  },
  {
    title: "Torque",
    effect: "about its own axis",
    help: "It twists the column over its whole length.",
    starts: { T: "" },
    find: (load) => ("T" in load ? ["T"] : []),
  },
];

/** The kinds of which a load is made, each with its `keys`. */
export const kindsOf = (load) =>
  KINDS.map((kind) => ({ ...kind, keys: kind.find(load) })).filter(({ keys }) => keys.length);

/** "x" or "y", if the load bends the member about just one axis. */
export function axisOf(load) {
  const [major, minor] = [Object.keys(TWINS), Object.values(TWINS)].map((keys) => keys.some((key) => key in load));
  return major !== minor && !isTable(load.sway) && (major ? "x" : "y");
}

export const turned = (load) =>
  Object.fromEntries(Object.entries(load).map(([key, each]) => [TURNED[key] ?? key, each]));
