export const encode = (text) => new TextEncoder().encode(text);

/** The bytes as a stream whose chunks take these sizes in turn. */
export function inChunks(bytes, sizes) {
  let at = 0;
  let turn = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      const size = sizes[turn++ % sizes.length];
      controller.enqueue(bytes.slice(at, (at += size)));
    },
  });
}

/** A table's columns as plain arrays, by name. */
export function contentsOf(table) {
  return Object.fromEntries(table.columns.map(({ name, values }) => [name, Array.from(values)]));
}
