import { Line, Plot } from 'graticule/components';
import { defineFormat } from 'graticule/core';
import { useSource } from 'graticule/hooks';
import type { ReactElement } from 'react';

/** The letters MCA1, and then a 32-bit count for each channel. */
const analyser = defineFormat({
  name: 'analyser',
  recognize: (head) => new TextDecoder().decode(head).startsWith('MCA1'),
  open: (file) => ({
    fields: [
      {
        name: 'counts',
        kind: 'vector',
        frameCount: Math.floor((file.size - 4) / 4),
        async read({ start, end, signal }) {
          const bytes = await file.read(4 + 4 * start, 4 + 4 * end, { signal });
          return new Uint32Array(bytes.slice().buffer);
        },
      },
    ],
  }),
});

const simulated = Uint32Array.from(
  { length: 512 },
  (_, channel) => 400 * Math.exp(-channel / 150) + 900 * Math.exp(-(((channel - 330) / 12) ** 2)),
);
const file = new File(['MCA1', simulated], 'spectrum.mca');

export default function FormatExample(): ReactElement {
  const { data: source } = useSource(file, { formats: [analyser] });
  return (
    <Plot height={240} xAxis={{ label: 'Channel' }}>
      {source && <Line y={source.column('counts')} />}
    </Plot>
  );
}
