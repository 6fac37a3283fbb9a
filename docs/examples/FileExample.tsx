import { Line, Plot } from 'graticule/components';
import { useSource } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

const sample = new File(
  ['Cooling, simulated\ntime;T\nmin;°C\n0;90,0\n5;62,5\n10;45,8\n20;29,5\n'],
  'cooling.csv',
);

export default function FileExample(): ReactElement {
  const [file, setFile] = useState<File | undefined>(sample);
  const { data: source, error } = useSource(file);

  return (
    <div style={{ width: '100%' }}>
      <label>
        Try a file of your own:{' '}
        <input type="file" onChange={({ target }) => setFile(target.files?.[0])} />
      </label>
      {error && <p role="alert">{error.message}</p>}
      <Plot height={260} title={source?.header[0]}>
        {source && <Line x={source.column('1')} y={source.column(source.fields[1].name)} />}
      </Plot>
    </div>
  );
}
