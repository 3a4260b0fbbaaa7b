// Times, periods and durations as text, much as pandas writes them to CSV.
import { type Field, Type } from "@uwdata/flechette";
import type { Cell } from "../grid/types.ts";
import { type Column, textOfDate } from "./columns.ts";

const DAY = 86_400_000;
/** Milliseconds in each of Arrow's units of time, from seconds to nanoseconds. */
const UNITS = [1000, 1, 1e-3, 1e-6];
/** Milliseconds in a period, by pandas' present and earlier names for its frequency. */
const PERIODS: Readonly<Record<string, number>> = {
  D: DAY,
  h: 3_600_000,
  H: 3_600_000,
  min: 60_000,
  T: 60_000,
  s: 1000,
  S: 1000,
};
const WEEKDAYS = "MON TUE WED THU FRI SAT SUN".split(" ");

/** The column with the meaning that its Arrow field gives it. Periods and durations are stored as integers. */
export function withTimes(column: Column, field: Field | undefined): Column {
  const spell = field && spellingOf(field);
  if (spell === undefined) return column;
  const values = Array.from<Cell, Cell>(column.values, (cell) =>
    cell === "" || Number.isNaN(cell) ? "" : spell(cell),
  );
  return { ...column, values, text: true };
}

/** The name under which pandas, or another program, gave a field a type of its own. */
export function extensionOf(field: Field | undefined): string | undefined {
  return field?.metadata?.get("ARROW:extension:name");
}

function spellingOf(field: Field): ((cell: Cell) => string) | undefined {
  const { type, metadata } = field;
  if (extensionOf(field) === "pandas.period") {
    const { freq } = JSON.parse(metadata?.get("ARROW:extension:metadata") ?? "{}");
    return (cell) => textOfPeriod(Number(cell), String(freq));
  }
  if (type.typeId === Type.Duration) return (cell) => textOfDuration(Number(cell) * UNITS[type.unit]);
  if (type.typeId !== Type.Timestamp || !type.timezone) return undefined;
  const offsetAt = offsetIn(type.timezone);
  return (cell) => {
    const time = Date.parse(String(cell).includes("T") ? `${cell}Z` : String(cell));
    return textOfDate(new Date(time + offsetAt(time)));
  };
}

/** How far a zone's clocks are ahead of UTC at a time. A zone is a name, or a fixed offset such as +01:00. */
function offsetIn(zone: string): (time: number) => number {
  const parse = (text: string): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
    return (sign === "-" ? -1000 : 1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  };
  if (/^[+-]/.test(zone)) return () => parse(zone);
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    return (time) => parse(format.format(time));
  } catch {
    // The times of a zone that this system does not know stay in UTC.
    return () => 0;
  }
}

/** "1 days", or "1 days 02:30:00". */
function textOfDuration(milliseconds: number): string {
  const days = Math.floor(milliseconds / DAY);
  const clock = textOfDate(new Date(Math.round(milliseconds - days * DAY))).slice(11);
  return `${days} days${clock && ` ${days < 0 ? "+" : ""}${clock}`}`;
}

/** pandas counts periods from the one that holds 1 January 1970. A frequency is like M, 3h, Q-DEC or W-SUN. */
function textOfPeriod(ordinal: number, frequency: string): string {
  const [unit, anchor] = frequency.replace(/^\d+/, "").split("-");
  const day = (days: number): string => textOfDate(new Date(days * DAY));
  if (unit === "Y" || unit === "A") return String(1970 + ordinal);
  if (unit === "Q") return `${1970 + Math.floor(ordinal / 4)}Q${(ordinal & 3) + 1}`;
  if (unit === "M") return textOfDate(new Date(Date.UTC(1970, ordinal))).slice(0, -3);
  if (unit === "W") {
    const last = 7 * ordinal - 3 + (((WEEKDAYS.indexOf(anchor ?? "SUN") + 1) % 7) - 1);
    return `${day(last - 6)}/${day(last)}`;
  }
  return Object.hasOwn(PERIODS, unit)
    ? textOfDate(new Date(ordinal * PERIODS[unit]))
    : `${ordinal} ${frequency}`;
}
