import type { CSSResultOrNative } from 'lit';
import { isSame } from '../same.js';
import type { Declarations } from '../types.js';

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

/** A rule that is written through the CSSOM, which a content security policy allows and no value can break out of. */
export class Rule {
  readonly style: CSSStyleDeclaration;
  #declarations: Declarations = {};

  constructor(rule: CSSRule) {
    this.style = (rule as CSSStyleRule).style;
  }

  set(declarations: Declarations, isImportant: (name: string) => boolean = () => false): void {
    if (isSame(declarations, this.#declarations)) return;
    this.#declarations = declarations;
    this.style.cssText = '';
    for (const [name, value] of Object.entries(declarations)) this.style.setProperty(name, value, isImportant(name) ? 'important' : '');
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
  const own = sheetIn(document, ':host{}:host{}::slotted(*){}');
  root.adoptedStyleSheets = [...styles.map((style) => sharedSheet(document, style)), own];
  const [sigma, host, child] = [...own.cssRules].map((rule) => new Rule(rule));
  return { document, sigma, host, child };
}
