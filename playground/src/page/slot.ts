import type { Choice } from "../command-line.ts";
import type { Input, Role } from "../jobs.ts";
import type { Message, Preview, Upload } from "../messages.ts";
import { element } from "./dom.ts";
import { showMessage } from "./remarks.ts";

/** The place for one file: where it is dropped, how to read it, and how it was read. */
export class Slot {
  readonly element: HTMLElement;
  private chosen?: Upload;
  private readonly role: Role;
  private readonly title: HTMLElement;
  private readonly hint = element("p", { class: "hint" });
  private readonly name = element("span");
  private readonly choose = element("button", { type: "button" }, "Choose a file");
  private readonly remove = element("button", { type: "button" }, "Remove");
  private readonly drop = element("div", { class: "drop" }, this.choose, this.name, this.remove);
  private readonly transpose = element("input", { type: "checkbox" });
  private readonly part = element("input", { spellcheck: "false" });
  private readonly column = element("input", { spellcheck: "false", placeholder: "its heading" });
  private readonly fields = {
    transpose: element("label", {}, this.transpose, "Swap rows and columns"),
    part: element("label", {}, "Sheet or variable", this.part),
    column: element("label", {}, "Or their column in the table", this.column),
  };
  private readonly reading = element("div");

  /** `onFiles` is given what was dropped or picked, and no file when the user removes theirs. */
  constructor(role: Role, onFiles: (files: File[]) => void) {
    this.role = role;
    this.title = element("h3", { id: `${role}-title` });
    const picker = element("input", { type: "file", multiple: "", hidden: "" });
    const details = element("div", { class: "details" }, ...Object.values(this.fields));
    const attributes = { id: role, class: "slot", role: "group", "aria-labelledby": this.title.id };
    this.element = element(
      "div",
      attributes,
      this.title,
      this.hint,
      this.drop,
      picker,
      details,
      this.reading,
    );

    this.choose.onclick = (): void => picker.click();
    picker.onchange = (): void => {
      if (picker.files?.length) onFiles(Array.from(picker.files));
      // Otherwise the same file, once mended, could not be picked again.
      picker.value = "";
    };
    this.remove.onclick = (): void => {
      onFiles([]);
      this.choose.focus();
    };
    this.element.ondragover = (): void => this.drop.classList.add("over");
    this.element.ondragleave = (): void => this.drop.classList.remove("over");
    this.element.ondrop = ({ dataTransfer }: DragEvent): void => {
      this.drop.classList.remove("over");
      if (dataTransfer?.files.length && !this.choose.matches(":disabled"))
        onFiles(Array.from(dataTransfer.files));
    };
    this.fill(undefined);
  }

  get upload(): Upload | undefined {
    return this.chosen;
  }

  get choice(): Choice {
    const [part, column] = [this.part, this.column].map(({ value }) => value.trim());
    return { file: this.chosen?.name, part, column, transpose: this.transpose.checked };
  }

  /** Takes the job's words for this role, or hides if the job has no use for it. */
  describe(input: Input | undefined): void {
    this.element.hidden = input === undefined;
    this.title.textContent = `${input?.title ?? ""}${input?.optional ? " (optional)" : ""}`;
    this.hint.textContent = input?.hint ?? "";
  }

  /** Takes a new file, and forgets how the last one was read. */
  fill(upload: Upload | undefined): void {
    this.chosen = upload;
    this.name.textContent = upload?.name ?? "or drop it here";
    this.drop.classList.toggle("filled", upload !== undefined);
    this.remove.hidden = !upload;
    this.transpose.checked = false;
    this.part.value = "";
    this.column.value = "";
    this.fields.transpose.hidden = !upload || !["first", "second"].includes(this.role);
    this.fields.part.hidden = !upload || /\.(csv|tsv|txt)(\.gz)?$/i.test(upload.name);
    this.fields.column.hidden = upload !== undefined || !this.role.endsWith("Labels");
    this.showReading(undefined, []);
  }

  showReading(preview: Preview | undefined, messages: readonly Message[]): void {
    this.reading.replaceChildren(...(preview ? [showPreview(preview)] : []), ...messages.map(showMessage));
  }

  focus(): void {
    this.choose.focus();
  }
}

function showPreview({ name, shape, header, rows }: Preview): HTMLElement {
  const [height, width] = shape.map((length) => length.toLocaleString("en-US"));
  const table = element(
    "table",
    {},
    element("caption", {}, `Read as ${height} rows by ${width} columns`),
    element("tr", {}, element("td"), ...header.map((heading) => element("th", { scope: "col" }, heading))),
    ...rows.map(([first, ...cells]) =>
      element(
        "tr",
        {},
        element("th", { scope: "row" }, first),
        ...cells.map((cell) => element("td", {}, cell)),
      ),
    ),
  );
  return element(
    "div",
    { class: "preview", tabindex: "0", role: "group", "aria-label": `The start of ${name}` },
    table,
  );
}
