import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TestProject } from 'vitest/node';
import { ROOT } from '../lib/workspace.js';
import { addConsumer, emptyProject, install, pack } from './projects';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, which is removed after the tests. */
    scratch: string;
    rootTarball: string;
    /** Users' projects that have the consumer app and the root package, from its tarball or from git. */
    projects: { react18: string; react19: string; git: string };
  }
}

const TESTING = [
  '@testing-library/dom@10.4.2',
  '@testing-library/react@16.3.3',
  'global-jsdom@26.0.0',
  'jsdom@26.1.0',
];
const NEXT = [
  'next@16.5.0',
  'typescript@6.0.3',
  '@types/node@20.19.43',
  '@types/react@19.3.4',
  '@types/react-dom@19.3.0',
];
const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1'];
const REACT_19 = ['react@19.3.1', 'react-dom@19.3.1'];
const GIT_URL = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;

/** Packs and installs once for all the tests. Installs wait much on the registry, so they overlap. */
export default async function setUp(vitest: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), 'graticule-user-'));
  const remove = (): void => rmSync(scratch, { recursive: true });
  const tarball = pack(ROOT, scratch);

  async function project(
    name: string,
    graticule: string | Promise<string>,
    others: string[],
  ): Promise<string> {
    const folder = emptyProject(join(scratch, name));
    await install(folder, await graticule, ...others);
    addConsumer(folder);
    return folder;
  }

  const installs = [
    project('react-18', tarball, [...REACT_18, ...TESTING]),
    project('react-19', tarball, [...REACT_19, ...TESTING, ...NEXT]),
    project('git', GIT_URL, []),
  ];
  const outcomes = await Promise.allSettled(installs);
  if (outcomes.some(({ status }) => status === 'rejected')) remove();
  const [react18, react19, git] = await Promise.all(installs);

  vitest.provide('scratch', scratch);
  vitest.provide('rootTarball', await tarball);
  vitest.provide('projects', { react18, react19, git });
  return remove;
}
