// Every look at the user's files goes through here, so that a cache can learn what a result rests on.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { explainFailure } from "./userError";

/** A question to the file system, its absolute path, and the digest of the answer. */
export type Observation = readonly [question: Question, path: string, digest: string];

const QUESTIONS = {
  bytes: (path: string): Buffer => readFileSync(path),
  names: (path: string): string[] => readdirSync(path).sort(),
  realPath: (path: string): string => realpathSync(path),
  kind(path: string): "file" | "folder" | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isDirectory() ? "folder" : stats?.isFile() ? "file" : undefined;
    } catch {
      return undefined;
    }
  },
};

type Question = keyof typeof QUESTIONS;
type Answer<Asked extends Question> = ReturnType<(typeof QUESTIONS)[Asked]>;

const FAILED = "failed";
let observed: Map<string, Observation> | undefined;

/** What a path leads to: nothing, for a link that is broken or leads to itself. */
export function kindOf(path: string): "file" | "folder" | undefined {
  return ask("kind", path);
}

export function readBytes(path: string): Buffer {
  return explainFailure("read", path, () => ask("bytes", path));
}

/** The names in a folder, sorted. */
export function listFolder(path: string): string[] {
  return explainFailure("read", path, () => ask("names", path));
}

/** Where an existing path leads through symbolic links. */
export function followLinks(path: string): string {
  return explainFailure("read", path, () => ask("realPath", path));
}

/** Does some work, and notes every answer that it got from the file system. */
export async function observing<T>(work: () => Promise<T>): Promise<{ result: T; observations: Observation[] }> {
  const notes = (observed = new Map<string, Observation>());
  try {
    return { result: await work(), observations: [...notes.values()] };
  } finally {
    observed = undefined;
  }
}

/** Whether the file system would give the same answer now. Contents are compared, never times. */
export function stillHolds([question, path, digest]: Observation): boolean {
  try {
    return digestOf(QUESTIONS[question](path)) === digest;
  } catch {
    return digest === FAILED;
  }
}

function ask<Asked extends Question>(question: Asked, path: string): Answer<Asked> {
  let digest = FAILED;
  try {
    const answer = QUESTIONS[question](path) as Answer<Asked>;
    if (observed) digest = digestOf(answer);
    return answer;
  } finally {
    // Two answers to one question are both kept, so that a file that changed meanwhile never holds.
    observed?.set(`${question} ${digest} ${resolve(path)}`, [question, resolve(path), digest]);
  }
}

function digestOf(answer: Answer<Question>): string {
  const content = Buffer.isBuffer(answer) ? answer : JSON.stringify(answer ?? null);
  return createHash("sha256").update(content).digest("base64");
}
