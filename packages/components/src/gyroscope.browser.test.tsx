import { readTable } from '@graticule/core';
import { useSpectrum } from '@graticule/hooks';
import { expect, inject, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import fixture from '../../core/src/signal/spectrum.fixture.json';
import { expectClose } from '../../core/src/testing/expect';
import { Line } from './index';
import { mountPlot, renderAsAnApp } from './testing/mount';

renderAsAnApp();

const sharedData = inject('sharedData');

test.skipIf(!sharedData)(
  "a gzipped gyroscope file becomes a plot of SciPy's spectrum",
  async () => {
    const base64 = await commands.readFile(`${sharedData}/text/gyrodata.dat.gz`, 'base64');
    const table = await readTable(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const { options, frequency, values } = fixture.gyro;
    const onResult = vi.fn();
    function Spectrum() {
      const { data } = useSpectrum(table.column('2'), options);
      onResult(data);
      return <Line x={data?.frequency} y={data?.values} color="red" strokeWidth={4} />;
    }

    const onDraw = vi.fn();
    const plot = await mountPlot(<Spectrum />, { yAxis: { scale: 'log' }, onDraw });
    await expect.poll(() => onDraw.mock.calls.length).toBeGreaterThan(0);
    expectClose(onResult.mock.lastCall[0].values, values, 1e-10);
    for (const bin of [1, 20, 100, 200])
      expect(plot.colorAt(frequency[bin], values[bin])).toEqual([255, 0, 0, 255]);
  },
);
