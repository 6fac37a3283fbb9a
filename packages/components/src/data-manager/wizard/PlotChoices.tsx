import type { Field } from '@graticule/core';
import { type ReactElement, useMemo } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { ComboBox } from '../controls/ComboBox';
import { NumberField } from '../controls/NumberField';
import { RadioGroup } from '../controls/RadioGroup';
import { type Changes, type Choices, INDEX } from './choices';
import type { Plan } from './plan';

const LAYOUTS = [
  { value: 'one', label: 'In one plot' },
  { value: 'each', label: 'One plot each' },
];

interface PlotChoicesProps {
  offered: readonly Field[];
  choices: Choices;
  plan: Plan;
  /** The sample rate while none is typed. */
  likelyRate: number;
  onChange: (changes: Changes) => void;
}

/** The choice of x, of the frames, and of what to make of the fields. */
export function PlotChoices(props: PlotChoicesProps): ReactElement {
  const { offered, choices, plan, likelyRate, onChange } = props;
  const { isFromEnd, hasSpectra, skip = 1 } = choices;
  const xOptions = useMemo(() => {
    const vectors = offered.filter(({ kind }) => kind === 'vector');
    const own = vectors.map(({ name, unit }) => ({ value: name, detail: unit }));
    return [{ value: INDEX, detail: 'frame number' }, ...own];
  }, [offered]);

  function edit<Key extends keyof Choices>(
    key: Key,
  ): { value: Choices[Key]; onChange: (value: Choices[Key]) => void } {
    return { value: choices[key], onChange: (value) => onChange({ [key]: value }) };
  }

  const plane = plan.images.some(({ frameCount }) => frameCount > 1) && (
    <NumberField
      label="Plane"
      description="From 0; −1 is the last"
      placeholder="default"
      integer
      {...edit('plane')}
    />
  );
  if (xOptions.length === 1) return <div className="graticule-wizard-choices">{plane}</div>;

  return (
    <div className="graticule-wizard-choices">
      <ComboBox
        label="x"
        isWide
        options={xOptions}
        value={choices.x}
        onChange={(x = INDEX) => onChange({ x })}
      />
      <NumberField
        label="Start at frame"
        placeholder="0"
        integer
        min={0}
        isDisabled={isFromEnd}
        {...edit('start')}
      />
      <NumberField
        label="Frame count"
        placeholder="all"
        integer
        min={1}
        isRequired={isFromEnd}
        {...edit('count')}
      />
      <NumberField label="Keep 1 frame in" placeholder="1" integer min={1} {...edit('skip')} />
      <div className="graticule-choices graticule-wide">
        <Checkbox label="Count from the end" {...edit('isFromEnd')} />
        <Checkbox
          label="Average the skipped (boxcar)"
          isDisabled={!(skip > 1)}
          {...edit('boxcar')}
        />
      </div>
      <div
        role="group"
        aria-label="Make"
        className="graticule-choices graticule-wide graticule-wizard-make"
      >
        <Checkbox label="Curves" {...edit('hasCurves')} />
        <Checkbox label="Spectra" {...edit('hasSpectra')} />
        <RadioGroup
          label="Layout"
          isLabelHidden
          options={LAYOUTS}
          value={choices.isOnePlot ? 'one' : 'each'}
          onChange={(layout) => onChange({ isOnePlot: layout === 'one' })}
        />
      </div>
      {hasSpectra && (
        <>
          <NumberField
            label="Sample rate"
            description="Frames a second"
            placeholder={String(likelyRate)}
            error={
              choices.sampleRate !== undefined && choices.sampleRate <= 0
                ? 'Enter more than 0.'
                : undefined
            }
            {...edit('sampleRate')}
          />
          <NumberField
            label="Segment length"
            description="Samples"
            placeholder="all"
            integer
            min={2}
            {...edit('segmentLength')}
          />
        </>
      )}
      {plane}
    </div>
  );
}
