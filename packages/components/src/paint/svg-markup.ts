type Attributes = Record<string, string | number | undefined>;

// eslint-disable-next-line no-control-regex
const FORBIDDEN_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export function escapeXml(text: string): string {
  return text
    .replace(FORBIDDEN_IN_XML, '')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A hundredth of a pixel is finer than any screen or printer shows. */
export function roundPixel(value: number): number {
  return Math.round(value * 100) / 100;
}

/** An element as text. Attribute values are escaped here; `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let markup = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    markup += ` ${key}="${typeof value === 'number' ? roundPixel(value) : escapeXml(value)}"`;
  }
  return content === '' ? `${markup}/>` : `${markup}>${content}</${name}>`;
}
