// From what is picked or dropped to the files and folders that the command reads.
import type { Upload } from "../messages.ts";

/** A file, with its path if it came in a folder. */
export type Found = readonly [path: string, file: File];

/** A folder is one upload, and so are the files of a 10x sample. Other files are one each. */
export function uploadsOf(found: readonly Found[]): Upload[] {
  const paths = found.map(([path]) => path);
  const [folder] = paths[0].split("/");
  if (paths.every((path) => path.startsWith(`${folder}/`)))
    return [
      uploadOf(
        folder,
        found,
        paths.map((path) => path.slice(folder.length + 1)),
      ),
    ];
  if (found.length > 1 && paths.some((path) => /matrix[^/]*\.mtx(\.gz)?$/.test(path)))
    return [uploadOf("10x-folder", found, paths)];
  return found.map((one) => uploadOf(one[0], [one]));
}

function uploadOf(name: string, found: readonly Found[], paths?: readonly string[]): Upload {
  const stamp = found.map(([path, { size, lastModified }]) => `${path} ${size} ${lastModified}`).join("\n");
  // A name that starts with a dash would be taken for a flag.
  return { name: name.replace(/^-/, "./-"), stamp, files: found.map(([, file]) => file), paths };
}

export function pickedIn({ files }: HTMLInputElement): Found[] {
  return Array.from(files ?? [], (file) => [file.webkitRelativePath || file.name, file]);
}

export async function droppedIn({ items, files }: DataTransfer): Promise<Found[]> {
  const folders = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry?.isDirectory);
  if (folders.length === 0) return Array.from(files, (file) => [file.name, file]);
  return (await Promise.all(folders.map((folder) => filesUnder(folder as FileSystemEntry)))).flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<Found[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Found[][] = [];
  // A folder is listed in batches, and the last is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesUnder))));
  }
}
