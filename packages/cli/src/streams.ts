import { fstatSync, writeFileSync } from "node:fs";
import { Writable } from "node:stream";
import { causeOf } from "./files.ts";
import type { Terminal } from "./run.ts";

/** The process's standard output and error. A failed write to either sets the exit status to 1. */
export function standardStreams(): Terminal {
  const [stdout, stderr] = [process.stdout, process.stderr].map(writingAll);
  for (const stream of [stdout, stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException): void => {
      // A reader that has seen enough (`coot ... | head`) is no failure.
      if (error.code === "EPIPE") return;
      process.exitCode = 1;
      if (stream === stdout) stderr.write(`error: cannot write to standard output: ${causeOf(error)}\n`);
    });
  }
  return { stdout, stderr };
}

/** Node's own stream to a file takes a short write, as on a disk that fills up, for a whole one. */
function writingAll(stream: NodeJS.WriteStream & { readonly fd: number }): NodeJS.WritableStream {
  if (!fstatSync(stream.fd).isFile()) return stream;
  return new Writable({
    write(chunk: Buffer, _: string, done: (error?: Error) => void): void {
      try {
        writeFileSync(stream.fd, chunk);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
  });
}
