import { unzipSync, zipSync } from "fflate";

const TOKENS = [
  ...',;\t "\n\r#.-e0<>/',
  "NA",
  "999999999",
  "\0\0\0\0",
  "\xff\xff\xff\x7f",
  "\xff\xff\xff\xff",
];

export function mutate(original, random) {
  let bytes = Buffer.from(original);
  for (let edits = 1 + random.integer(3); edits > 0; edits--) {
    const at = random.integer(bytes.length + 1);
    const token = Buffer.from(TOKENS[random.integer(TOKENS.length)], "latin1");
    const splice = (removed, added) =>
      Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
    bytes = [
      () => splice(1, Buffer.of(random.integer(256))),
      () => splice(1, Buffer.of(bytes[at] ^ (1 << random.integer(8)))),
      () => splice(token.length, token),
      () => splice(0, token),
      () => splice(1 + random.integer(8), Buffer.alloc(0)),
      () => splice(0, bytes.subarray(at, at + random.integer(32))),
      () => bytes.subarray(0, at),
    ][random.integer(7)]();
  }
  return bytes;
}

/** Changes one member and zips them again, so that the change gets past the checksum. */
export function mutateMember(zip, random) {
  const members = unzipSync(zip, { filter: ({ name }) => !/theme|docProps|Content_Types/.test(name) });
  const paths = Object.keys(members);
  const path = paths[random.integer(paths.length)];
  return zipSync({ ...members, [path]: mutate(members[path], random) }, { level: 0 });
}

/** Overwrites bytes at or beside ones that are not 0. A format made of offsets would refuse any shift at once. */
export function overwrite(original, random) {
  const bytes = Buffer.from(original);
  for (let edits = 1 + random.integer(4); edits > 0; edits--) {
    let at = random.integer(bytes.length);
    for (let tries = 0; tries < 50 && bytes[at] === 0; tries++) at = random.integer(bytes.length);
    at += random.integer(3);
    const value = [0, 0xff, random.integer(256), bytes[at] ^ (1 << random.integer(8))][random.integer(4)];
    bytes.fill(
      value,
      Math.min(at, bytes.length),
      Math.min(at + (random.integer(4) === 0 ? 4 : 1), bytes.length),
    );
  }
  return random.integer(20) === 0 ? bytes.subarray(0, random.integer(bytes.length)) : bytes;
}
