const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Gives `css` to the document or shadow root that `element` is in, once. It is adopted rather than
 * put in a `<style>`, which a strict Content-Security-Policy forbids.
 */
export function adoptStyles(element: HTMLElement, css: string): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const { ownerDocument } = element;
  if (!('adoptedStyleSheets' in root) || !ownerDocument.defaultView) return;
  const sheets = sheetsByDocument.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(ownerDocument, sheets);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new ownerDocument.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
