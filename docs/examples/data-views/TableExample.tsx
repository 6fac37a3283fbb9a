import { DataTable } from 'graticule/components';
import { Column, tabulate } from 'graticule/core';
import { type ReactElement, useState } from 'react';

const COUNT = 2_000_000;

function simulate(): Column[] {
  const time = tabulate(COUNT, (row) => Date.UTC(2024, 0, 1) + 1000 * row);
  const level = tabulate(COUNT, (row) => 2 + Math.sin(row / 7000));
  const pump = level.map((metres) => (metres > 2 ? 1 : 0));
  return [
    new Column(time, { name: 'time', kind: 'time', copy: false }),
    new Column(level, { name: 'level', unit: 'm', copy: false }),
    new Column(pump, { name: 'pump', categories: ['off', 'on'], copy: false }),
  ];
}

export default function TableExample(): ReactElement {
  const [columns] = useState(simulate);
  return <DataTable columns={columns} aria-label="A simulated tide gauge" />;
}
