// The command's messages advise with flags. This finds them, so that the page can put a control in the place of each.
import type { Flag, Slot } from "../jobs.ts";
import { FOR_ALL_FILES, type Settings, slotOf } from "./command-line.ts";

/** A control to go to. With a value, the remedy also sets it. */
export interface Remedy {
  /** The file that the control belongs to. Absent for an option of the whole job. */
  readonly slot?: Slot;
  /** Absent for the file's own menus, of its sheets and columns. */
  readonly flag?: Flag;
  readonly value?: string;
}

const MENTION =
  /(?:\b(pass|add|give|try) )?(?:(?<![\w-])--(?:(first|second) )?([a-z][a-z-]*[a-z])|FILE:NAME)/;
/** What follows a flag: a placeholder, or a value that is joined by "=" or is a number. */
const PLACEHOLDER = /^(?:[= ][A-Z]+\b| <[^>]*>)/;
const VALUE = /^(?:=([^\s;)]*[^\s;),.])| (\d+(?:[.,]\d+)*))/;
/** A further choice, as in "drop-rows (leaves 2 x 3), mean or zero". */
const FURTHER = /^((?: \([^)]*\))?(?:, or |, | or ))([a-z][a-z-]*)/;
const HOW_TO_NAME = /by writing '?FILE:\w+'?(?: or FILE:\w+)?(?: in a command, or \{[^}]*\} in code)?/g;

/** A message as words and remedies. `about` is the file that it speaks of, if it does not start with that file's name. */
export function withRemedies(message: string, settings: Settings, about?: Slot): (string | Remedy)[] {
  const subject = about ?? slotNamedIn(message, settings);
  const pieces: (string | Remedy)[] = [];
  let rest = message.replace(HOW_TO_NAME, "in FILE:NAME").replace(/option '(--[^']*)'/g, "$1");
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match.index + match[0].length);
    return match;
  };
  for (let mention = take(MENTION); mention; mention = take(MENTION)) {
    const [whole, verb, table, word] = mention;
    pieces.push(mention.input.slice(0, mention.index));
    const flag = settings.flags.find(({ name }) => word === name || word === `no-${name}`);
    if (word && !flag) {
      pieces.push(whole);
      continue;
    }
    if (verb) pieces.push(verb === "pass" || verb === "add" ? "choose " : `${verb} `);
    const remedy = { flag, slot: flag ? ownerOf(flag, table ?? subject, settings) : subject };
    if (flag?.kind === "switch" || flag?.kind === "either") {
      pieces.push({ ...remedy, value: word === flag.name ? "yes" : "no" });
    } else if (flag?.choices) {
      const { choices } = flag;
      const choice = (pattern: RegExp): RegExpExecArray | null =>
        choices.includes(pattern.exec(rest)?.[2] ?? "") ? take(pattern) : null;
      pieces.push({ ...remedy, value: choice(/^([= ])([a-z][a-z-]*)/)?.[2] });
      for (let next = choice(FURTHER); next; next = choice(FURTHER))
        pieces.push(next[1], { ...remedy, value: next[2] });
      take(PLACEHOLDER);
    } else {
      const value = flag && !take(PLACEHOLDER) && flag.kind === "text" ? take(VALUE) : null;
      pieces.push({ ...remedy, value: value?.[1] ?? value?.[2] });
    }
  }
  return [...pieces, rest];
}

function slotNamedIn(message: string, { files }: Settings): Slot | undefined {
  return Object.keys(files).find((slot) => {
    const name = files[slot]?.upload.name;
    return name && message.startsWith(name) && /[ :,]/.test(message[name.length]);
  });
}

function ownerOf(flag: Flag, subject: Slot | undefined, { job }: Settings): Slot | undefined {
  if (flag.kind === "file") return slotOf(job, flag);
  if (!flag.reading) return undefined;
  if (subject === "first" || subject === "second") return subject;
  if (FOR_ALL_FILES.includes(flag.name)) return undefined;
  return subject === "second-labels" ? "second" : "first";
}
