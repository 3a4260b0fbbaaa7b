/** Markup that is safe to put in a page. Anything else that meets the `html` tag is escaped. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Part = Html | string | number | readonly Part[];

export function html(strings: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(strings.reduce((markup, string, index) => markup + render(parts[index - 1]) + string));
}

function render(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (typeof part === "object") return part.map(render).join("");
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A titled part of the report, with a line on how to read it, and figures side by side. */
export function section(title: string, guide: string, ...figures: readonly Html[]): Html {
  return wideSection(title, guide, html`<div class="figures">${figures}</div>`);
}

/** A `section` whose content lays itself out. */
export function wideSection(title: string, guide: string, content: Html): Html {
  return html`<section><h2>${title}</h2><p>${guide}</p>${content}</section>`;
}
