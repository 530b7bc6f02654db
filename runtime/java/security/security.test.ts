import { createHash } from "node:crypto";
import {
  MessageDigest,
  Random,
  SecureRandom,
  ThreadLocalRandom,
  UnsupportedOperationException,
  UUID,
} from "../../index";

const algorithms =
  "MD5 SHA-1 SHA-224 SHA-256 SHA-384 SHA-512 SHA-512/224 SHA-512/256 SHA3-224 SHA3-256 SHA3-384 SHA3-512";

test.each(algorithms.split(" "))("%s agrees with Node at every length up to two blocks, fed in two parts", (name) => {
  const digest = MessageDigest.getInstance(name);
  const random = new Random(17n);
  for (let length = 0; length <= 300; length++) {
    const bytes = new Int8Array(length);
    const cut = random.nextInt(length + 1);
    random.nextBytes(bytes);
    digest.update(bytes, 0, cut);
    const expected = createHash(name.replace("SHA-", "SHA").replace("/", "-")).update(bytes).digest();
    expect(Buffer.from(digest.digest(bytes.subarray(cut)))).toEqual(expected);
  }
});

test("a SecureRandom fills long arrays, and a seed does not make it repeat", () => {
  const [first, second] = [1, 2].map(() => {
    const bytes = new Int8Array(70_000);
    new SecureRandom(Int8Array.of(1)).nextBytes(bytes);
    return bytes.subarray(-32);
  });
  expect(first).not.toEqual(second);
  expect(new SecureRandom().generateSeed(32)).not.toEqual(new Int8Array(32));
});

test.each([new SecureRandom(), new Random(), ThreadLocalRandom.current()])(
  "generator %# covers its range",
  (random) => {
    expect([...new Set(Array.from({ length: 500 }, () => random.nextInt(-1, 2)))].sort()).toEqual([-1, 0, 1]);
    expect(new Set(Array.from({ length: 500 }, () => Math.floor(random.nextDouble() * 2)))).toEqual(new Set([0, 1]));
  },
);

test("the ThreadLocalRandom cannot be seeded", () => {
  expect(() => ThreadLocalRandom.current().setSeed(1n)).toThrow(UnsupportedOperationException);
});

test("random UUIDs are of version 4, and differ", () => {
  const id = UUID.randomUUID();
  expect([id.version(), id.variant(), id.equals(UUID.randomUUID())]).toEqual([4, 2, false]);
});
