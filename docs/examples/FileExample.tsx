import { ContourImage, Line, Plot } from 'graticule/components';
import type { Source } from 'graticule/core';
import { useSource } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

const sample = new File(
  ['Cooling, simulated\ntime;T\nmin;°C\n0;90,0\n5;62,5\n10;45,8\n20;29,5\n'],
  'cooling.csv',
);

/** The first matrix; or else the second vector against the first. The last vector is INDEX. */
function FirstLook({ source }: { source: Source }): ReactElement {
  if (source.fields.some(({ kind }) => kind === 'matrix')) {
    return <ContourImage data={source.matrix()} />;
  }
  const names = source.fields.filter(({ kind }) => kind === 'vector').map(({ name }) => name);
  const [x, y] = names.length > 2 ? names : ['INDEX', names[0]];
  return <Line x={source.column(x)} y={source.column(y)} />;
}

export default function FileExample(): ReactElement {
  const [file, setFile] = useState<File | undefined>(sample);
  const { data: source, error, followError } = useSource(file);
  const problem = error ?? followError;

  return (
    <div style={{ width: '100%' }}>
      <label>
        Try a file of your own:{' '}
        <input type="file" onChange={({ target }) => setFile(target.files?.[0])} />
      </label>
      {problem && <p role="alert">{problem.message}</p>}
      <Plot height={260} title={source?.format === 'text' ? source.header[0] : source?.name}>
        {source && <FirstLook source={source} />}
      </Plot>
    </div>
  );
}
