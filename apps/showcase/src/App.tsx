import { type ReactElement, useState } from 'react';
import type { LaunchFile } from '../server/launch';
import { FilePanel, type OpenFile } from './file/FilePanel';
import type { NamedInput } from './file/inputs';
import { OpenButton } from './file/OpenButton';
import { useFileDrop } from './file/use-file-drop';
import icon from './icon.svg';
import { MaunaLoa } from './mauna-loa/MaunaLoa';
import { Simulated } from './simulated/Simulated';

let nextId = 0;

function fromLaunch({ name, url, x, y }: LaunchFile): OpenFile {
  return { id: nextId++, name, input: url, x, y };
}

function fromDisk(named: NamedInput): OpenFile {
  return { id: nextId++, ...named, x: undefined, y: [] };
}

export function App({ launchFiles }: { launchFiles: LaunchFile[] }): ReactElement {
  const [files, setFiles] = useState(() => launchFiles.map(fromLaunch));
  const open = (added: NamedInput[]): void => setFiles([...added.map(fromDisk), ...files]);
  const isDragging = useFileDrop(open);

  return (
    <>
      <header className="masthead">
        <img src={icon} alt="" width={26} height={26} />
        <h1>Graticule</h1>
        <p>Drag to zoom · Shift-drag to pan · double-click to reset</p>
        <OpenButton label="Open or drop a data file" onOpen={open} />
        <OpenButton label="Open a dirfile" isForFolder onOpen={open} />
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
