import type { BlockHash } from "./BlockHash";
import { Md2 } from "./md2";
import { Md5 } from "./md5";
import { Sha1 } from "./sha1";
import { Sha256, Sha512 } from "./sha2";
import { Sha3 } from "./sha3";

const hashes: Record<string, () => BlockHash> = {
  MD2: () => new Md2(),
  MD5: () => new Md5(),
  "SHA-1": () => new Sha1(),
  "SHA-224": () => new Sha256(224),
  "SHA-256": () => new Sha256(256),
  "SHA-384": () => new Sha512(384),
  "SHA-512": () => new Sha512(512),
  "SHA-512/224": () => new Sha512(224),
  "SHA-512/256": () => new Sha512(256),
  "SHA3-224": () => new Sha3(224),
  "SHA3-256": () => new Sha3(256),
  "SHA3-384": () => new Sha3(384),
  "SHA3-512": () => new Sha3(512),
};

/** The standard name and a new state of an algorithm. Case does not matter, nor the dash of SHA-1 and SHA-2. */
export function hashNamed(algorithm: string): [name: string, hash: BlockHash] | undefined {
  const name = algorithm
    .toUpperCase()
    .replace(/^SHA$/, "SHA1")
    .replace(/^SHA(?=\d+(\/|$))/, "SHA-");
  return Object.hasOwn(hashes, name) ? [name, hashes[name]()] : undefined;
}
