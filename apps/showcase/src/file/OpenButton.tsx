import type { ReactElement } from 'react';
import { chosenInputs, type NamedInput } from './inputs';

interface OpenButtonProps {
  label: string;
  isForFolder?: boolean;
  onOpen: (inputs: NamedInput[]) => void;
}

export function OpenButton({ label, isForFolder = false, onOpen }: OpenButtonProps): ReactElement {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple
        // React's types lack the attribute.
        {...(isForFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          onOpen(chosenInputs(Array.from(target.files ?? [])));
          target.value = '';
        }}
      />
    </label>
  );
}
