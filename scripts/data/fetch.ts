// Fetches other people's files with git, and keeps those whose hashes are right.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { CONVERSIONS } from './decoders.js';
import { writeWhole } from './folder.js';

/** A row of data/sources.tsv. */
export interface Source {
  /** Its place in the data folder. */
  readonly file: string;
  readonly repository: string;
  readonly commit: string;
  /** Its place in the commit. A star and a slash before a name mean that name in any folder, with any extension. */
  readonly path: string;
  readonly conversion: keyof typeof CONVERSIONS;
  /** Of the text after its conversion. */
  readonly sha256: string;
}

type Git = (args: readonly string[], input?: string) => string;
type Tree = readonly { readonly id: string; readonly path: string }[];

const ANY_FOLDER = '*/';
/** Some of the repositories are large, so a fetch brings no history and no file that it does not name. */
const FETCH = ['fetch', '--quiet', '--no-tags', '--filter=blob:none', 'origin'];

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

function gitIn(folder: string): Git {
  // A repository that has gone makes GitHub ask for a password.
  const options = { encoding: 'utf8', maxBuffer: Infinity, env: { ...process.env, GIT_TERMINAL_PROMPT: '0' } } as const;
  return (args, input) => {
    const { error, status, stdout, stderr } = spawnSync('git', ['--git-dir', folder, ...args], { ...options, input });
    if (status !== 0) throw new Error(stderr?.trim() || `git did not run: ${error?.message}`);
    return stdout;
  };
}

function treeOf(git: Git, commit: string): Tree {
  git([...FETCH, '--depth=1', commit]);
  const entries = git(['ls-tree', '-r', '-z', commit]).matchAll(/blob (\w+)\t([^\0]+)/g);
  return [...entries].map(([, id = '', path = '']) => ({ id, path }));
}

function candidatesIn(tree: Tree, wanted: string): string[] {
  const fits = (path: string): boolean => path === wanted || ANY_FOLDER + posix.parse(path).name === wanted;
  return tree.flatMap(({ id, path }) => (fits(path) ? id : []));
}

/** Writes the candidate that has the right hash, or says what is wrong. */
function keep({ file, path, conversion, sha256 }: Source, candidates: readonly string[], folder: string): string[] {
  const texts = candidates.map((text) => CONVERSIONS[conversion](text));
  const right = texts.find((text) => hashOf(text) === sha256);
  if (texts.length === 0) return [`${file}: the commit has no ${path}`];
  if (right === undefined)
    return [`${file}: ${path} gives the SHA-256 ${texts.map(hashOf).join(' or ')}, not ${sha256}`];
  writeWhole(join(folder, file), right);
  return [];
}

function fetchCommit(url: string, commit: string, sources: readonly Source[], folder: string): string[] {
  const clone = mkdtempSync(join(tmpdir(), 'cortado-data-'));
  const git = gitIn(clone);
  try {
    git(['init', '--quiet', '--bare']);
    git(['remote', 'add', 'origin', url]);
    const tree = treeOf(git, commit);
    const ids = sources.flatMap(({ path }) => candidatesIn(tree, path));
    // Reading a missing file would make a request for each. This is git's own command for them, given all at once.
    if (ids.length > 0) git(['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH, '--stdin'], `${ids.join('\n')}\n`);
    const read = (id: string): string => git(['cat-file', 'blob', id]);
    return sources.flatMap((source) => keep(source, candidatesIn(tree, source.path).map(read), folder));
  } catch (error) {
    return [`${sources.map(({ file }) => file).join(', ')}: ${(error as Error).message}`];
  } finally {
    rmSync(clone, { recursive: true, force: true });
  }
}

function isPresent({ file, sha256 }: Source, folder: string): boolean {
  const path = join(folder, file);
  return existsSync(path) && hashOf(readFileSync(path, 'utf8')) === sha256;
}

/** Fetches each file that the folder lacks, or has with another hash. Returns what went wrong, a text for each fault. */
export function fetchInto(folder: string, sources: readonly Source[], host: string): string[] {
  const needed = sources.filter((source) => !isPresent(source, folder));
  const commits = new Map(needed.map(({ commit, repository }) => [commit, `${host.replace(/\/$/, '')}/${repository}`]));
  return [...commits].flatMap(([commit, url]) => {
    const origin = `${url} at ${commit.slice(0, 12)}`;
    const ofCommit = needed.filter((source) => source.commit === commit);
    console.error(`Fetching from ${origin}...`);
    return fetchCommit(url, commit, ofCommit, folder).map((fault) => `${origin}: ${fault}`);
  });
}
