import { Boxplot, Histogram, Plot, RemoteLine, type View } from 'graticule/components';
import { useRemoteBoxStats, useRemoteHistogram } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';
import { simulatedArchive } from './simulated-archive';

const table = simulatedArchive();

export default function ArchiveExample(): ReactElement {
  const [view, setView] = useState<View>({});
  const { data: counts } = useRemoteHistogram(table, 'gyro', { bins: 80, xRange: view.x });
  const { data: box } = useRemoteBoxStats(table, 'gyro', { xRange: view.x });

  return (
    <>
      <Plot height={240} view={view} onViewChange={setView}>
        <RemoteLine table={table} y="gyro" strokeWidth={1} />
      </Plot>
      <Histogram data={counts} height={170} xAxis={{ label: 'gyro in view', unit: 'deg/s' }} />
      <Boxplot data={box} height={110} orientation="horizontal" />
      <p>{box?.count ?? '…'} values in view</p>
    </>
  );
}
