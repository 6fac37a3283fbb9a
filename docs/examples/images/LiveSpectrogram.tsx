import { Spectrogram, Spectrum } from 'graticule/components';
import { addNoise, Column, tabulate } from 'graticule/core';
import { type ReactElement, useEffect, useState } from 'react';

const RATE = 2000;

/** A simulated siren in noise. */
function record(column: Column, count: number): void {
  const start = column.offset + column.length;
  const times = tabulate(count, (row) => (start + row) / RATE);
  const siren = times.map((t) => Math.sin(2 * Math.PI * 500 * t + 900 * Math.sin(2 * t)));
  column.append(addNoise(siren, { sigma: 0.2, seed: start }));
}

function startRecording(): Column {
  const column = new Column([], { name: 'Microphone', unit: 'Pa', maxLength: 10 * RATE });
  record(column, 10 * RATE);
  return column;
}

export default function LiveSpectrogram(): ReactElement {
  const [sound] = useState(startRecording);
  useEffect(() => {
    const timer = setInterval(() => record(sound, RATE / 20), 50);
    return () => clearInterval(timer);
  }, [sound]);

  return (
    <>
      <Spectrogram data={sound} sampleRate={RATE} windowSize={128} palette="magma" height={260} />
      <Spectrum data={sound} sampleRate={RATE} segmentLength={512} height={180} />
    </>
  );
}
