import { type ReactElement, useState } from 'react';
import type { LaunchFile } from '../server/launch';
import { FilePanel, type OpenFile } from './file/FilePanel';
import { useFileDrop } from './file/use-file-drop';
import icon from './icon.svg';
import { MaunaLoa } from './mauna-loa/MaunaLoa';
import { Simulated } from './simulated/Simulated';

let nextId = 0;

function fromLaunch({ name, url, x, y }: LaunchFile): OpenFile {
  return { id: nextId++, name, input: url, x, y };
}

function fromDisk(file: File): OpenFile {
  return { id: nextId++, name: file.name, input: file, x: undefined, y: [] };
}

export function App({ launchFiles }: { launchFiles: LaunchFile[] }): ReactElement {
  const [files, setFiles] = useState(() => launchFiles.map(fromLaunch));
  const open = (added: File[]): void => setFiles([...added.map(fromDisk), ...files]);
  const isDragging = useFileDrop(open);

  return (
    <>
      <header className="masthead">
        <img src={icon} alt="" width={26} height={26} />
        <h1>Graticule</h1>
        <p>Drag to zoom · Shift-drag to pan · double-click to reset</p>
        <label className="button">
          Open or drop a data file
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              open(Array.from(target.files ?? []));
              target.value = '';
            }}
          />
        </label>
      </header>
      <main>
        {files.map((file) => (
          <FilePanel
            key={file.id}
            file={file}
            onClose={() => setFiles(files.filter((other) => other !== file))}
          />
        ))}
        <MaunaLoa />
        <Simulated />
      </main>
      {isDragging && (
        <div className="drop-target">Drop to plot. The file stays on this computer.</div>
      )}
    </>
  );
}
