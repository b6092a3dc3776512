import type { CSSResultOrNative } from 'lit';
import { isSame } from '../state/same.js';
import type { Declarations } from '../element/types.js';

type Realm = Window & typeof globalThis;

const sharedSheets = /* @__PURE__ */ new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

function sheetIn(document: Document, text: string): CSSStyleSheet {
  const sheet = new (document.defaultView as Realm).CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

function sharedSheet(document: Document, style: CSSResultOrNative): CSSStyleSheet {
  const sheets = sharedSheets.get(document) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  const text = 'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join('');
  const sheet = sheets.get(style) ?? sheetIn(document, text);
  sharedSheets.set(document, sheets.set(style, sheet));
  return sheet;
}

/** A sheet of one rule. It is written through the CSSOM, which a content security policy allows. */
export class Rule {
  readonly sheet: CSSStyleSheet;
  #declarations: Declarations = {};

  constructor(document: Document, selector: string) {
    this.sheet = sheetIn(document, `${selector}{}`);
  }

  get style(): CSSStyleDeclaration {
    return (this.sheet.cssRules[0] as CSSStyleRule).style;
  }

  set(declarations: Declarations, isImportant: (name: string) => boolean = () => false): void {
    if (isSame(declarations, this.#declarations)) return;
    this.#declarations = declarations;
    const { style, sheet } = this;
    style.cssText = '';
    for (const [name, value] of Object.entries(declarations))
      style.setProperty(name, value, isImportant(name) ? 'important' : '');
    // WebKit does not notice a change to a rule, only to a sheet.
    sheet.replaceSync(sheet.cssRules[0].cssText);
  }
}

/** The rules that differ from one element to the next. They are in the shadow root, so the page's own win. */
export interface OwnRules {
  document: Document;
  sigma: Rule;
  host: Rule;
  child: Rule;
}

/** A sheet belongs to one document, and is dropped when its element moves to another. So each gets its own. */
export function adoptSheets(root: ShadowRoot, styles: CSSResultOrNative[]): OwnRules {
  const document = root.ownerDocument;
  const [sigma, host, child] = [':host', ':host', '::slotted(*)'].map(
    (selector) => new Rule(document, selector),
  );
  root.adoptedStyleSheets = [
    ...styles.map((style) => sharedSheet(document, style)),
    sigma.sheet,
    host.sheet,
    child.sheet,
  ];
  return { document, sigma, host, child };
}
