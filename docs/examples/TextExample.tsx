import { Plot, Points } from 'graticule/components';
import { readTable, type Table } from 'graticule/core';
import { type ReactElement, useEffect, useState } from 'react';

const SAMPLE = `Hall probe, simulated
current;field
A;mT
0,5;12,4
1,0;overload
1,5;37,9
2,0;50,2`;

export default function TextExample(): ReactElement {
  const [text, setText] = useState(SAMPLE);
  const [table, setTable] = useState<Table>();
  const [problem, setProblem] = useState<string>();

  useEffect(() => {
    const stopper = new AbortController();
    readTable(text, { signal: stopper.signal }).then(
      (read) => {
        setTable(read);
        setProblem(read.warnings.at(0)?.message);
      },
      (error: unknown) => {
        if (!stopper.signal.aborted) setProblem(String(error));
      },
    );
    return () => stopper.abort();
  }, [text]);

  return (
    <div style={{ width: '100%' }}>
      <textarea
        aria-label="A table of text"
        rows={7}
        style={{ width: '100%' }}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <p role="status">{problem}</p>
      <Plot height={220}>
        {table && <Points x={table.column('1')} y={table.column(String(table.columns.length))} />}
      </Plot>
    </div>
  );
}
