import type { CSSResultOrNative } from 'lit';
import type { Declarations } from '../element/types.js';
import { realmOf } from '../observers/change.js';
import { isSame } from '../state/same.js';

/** An animated sigma makes a new rule on every frame, so the store is emptied when it grows past this. */
const MAX_STORED_SHEETS = 500;

/** A sheet belongs to one document. Within that, all elements with the same rule share it, and it is parsed once. */
const stores = /* @__PURE__ */ new WeakMap<Document, Map<unknown, CSSStyleSheet>>();

function storedSheet(document: Document, key: unknown, textOf: () => string): CSSStyleSheet {
  const store = stores.get(document) ?? new Map<unknown, CSSStyleSheet>();
  stores.set(document, store);
  const stored = store.get(key);
  if (stored) return stored;
  if (store.size >= MAX_STORED_SHEETS) store.clear();
  const sheet = new (realmOf(document).CSSStyleSheet)();
  sheet.replaceSync(textOf());
  store.set(key, sheet);
  return sheet;
}

function textOfStyle(style: CSSResultOrNative): string {
  return 'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join('');
}

/** One rule in a shadow root. It is written through the CSSOM, so a content security policy allows it and a value stays a value. */
export class Rule {
  readonly #root: ShadowRoot;
  readonly #selector: string;
  readonly #isImportant: (name: string) => boolean;
  #declarations: Declarations = {};
  #sheet: CSSStyleSheet | undefined;

  constructor(root: ShadowRoot, selector: string, isImportant: (name: string) => boolean) {
    this.#root = root;
    this.#selector = selector;
    this.#isImportant = isImportant;
  }

  /** The value of a property, as the browser writes it. */
  get(name: string): string {
    return (this.#sheet?.cssRules[0] as CSSStyleRule | undefined)?.style.getPropertyValue(name) ?? '';
  }

  set(declarations: Declarations): void {
    if (isSame(declarations, this.#declarations)) return;
    this.#declarations = declarations;
    const others = this.#root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#sheet = Object.keys(declarations).length ? this.#sheetFor(declarations) : undefined;
    this.#root.adoptedStyleSheets = this.#sheet ? [...others, this.#sheet] : others;
  }

  #sheetFor(declarations: Declarations): CSSStyleSheet {
    const document = this.#root.ownerDocument;
    return storedSheet(document, this.#selector + JSON.stringify(declarations), () => {
      const { style } = document.createElement('div');
      for (const [name, value] of Object.entries(declarations))
        style.setProperty(name, value, this.#isImportant(name) ? 'important' : '');
      return `${this.#selector}{${style.cssText}}`;
    });
  }
}

/** The rules that differ from one element to the next. They are in the shadow root, so the page's own win unless ours are important. */
export interface OwnRules {
  document: Document;
  sigma: Rule;
  host: Rule;
  /** For the host's backdrop filter. */
  frost: Rule;
  /** For the child, or the image that is made for `src`. */
  child: Rule;
}

/** A shadow root loses its sheets when it moves to another document, so call this again there. */
export function adoptSheets(root: ShadowRoot, styles: CSSResultOrNative[]): OwnRules {
  const document = root.ownerDocument;
  root.adoptedStyleSheets = styles.map((style) => storedSheet(document, style, () => textOfStyle(style)));
  return {
    document,
    sigma: new Rule(root, ':host', () => false),
    // A reset such as `* { margin: 0 }` would otherwise take the child's margins away again.
    host: new Rule(root, ':host', (name) => name.startsWith('margin')),
    frost: new Rule(root, ':host', () => true),
    child: new Rule(root, '::slotted(*), img', () => true),
  };
}
