import type { SourceInput } from '@graticule/core';
import type { ReactElement } from 'react';
import { FileTrigger } from 'react-aria-components';
import { Button } from '../controls/Button';
import { TextField } from '../controls/TextField';
import { useIsHydrated } from '../controls/use-is-hydrated';

interface InputChooserProps {
  url: string;
  autoFocus: boolean;
  onUrlChange: (url: string) => void;
  onChoose: (input: SourceInput) => void;
}

export function InputChooser(props: InputChooserProps): ReactElement {
  const { url, autoFocus, onUrlChange, onChoose } = props;

  function chooseFiles(files: FileList | null): void {
    // The list is live, and is emptied when the picker is next opened.
    if (files && files.length > 0) onChoose(Array.from(files));
  }

  return (
    <>
      <div className="graticule-wizard-drop">
        <p>Drop a file or a dirfile’s folder here</p>
        {useIsHydrated() && (
          <div className="graticule-buttons">
            <FileTrigger onSelect={chooseFiles}>
              <Button variant="primary" autoFocus={autoFocus}>
                Choose a file…
              </Button>
            </FileTrigger>
            <FileTrigger acceptDirectory onSelect={chooseFiles}>
              <Button>Choose a folder…</Button>
            </FileTrigger>
          </div>
        )}
        <p className="graticule-hint">
          Text, dirfiles, NetCDF, HDF5, FITS, NumPy and pictures, gzipped or not
        </p>
      </div>
      <form
        className="graticule-wizard-row"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onChoose(url.trim());
        }}
      >
        <TextField
          label="URL"
          placeholder="https://… or wss://…"
          value={url}
          onChange={onUrlChange}
        />
        <Button type="submit" isDisabled={url.trim() === ''}>
          Open
        </Button>
      </form>
    </>
  );
}
