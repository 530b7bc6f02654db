import { required } from "../io/bounds";
import { IllegalArgumentException } from "../lang/Throwable";
import { NoSuchAlgorithmException, NoSuchProviderException } from "./exceptions";

/** Those of OpenJDK 17 on Linux. `SUN` has the digests and random sources, and `SunJCE` the MACs. */
const PROVIDERS = "SUN SunRsaSign SunEC SunJSSE SunJCE SunJGSS SunSASL XMLDSig SunPCSC JdkLDAP JdkSASL SunPKCS11";

/** What `find` gives for the algorithm, or the exception of a `getInstance`. */
export function serviceOf<T>(
  kind: "MessageDigest" | "SecureRandom" | "Mac",
  algorithm: string | null,
  provider: string | null | undefined,
  find: (algorithm: string) => T | undefined,
): T {
  const found = find(required(algorithm, "null algorithm name"));
  if (provider === undefined) {
    if (found) return found;
    throw new NoSuchAlgorithmException(
      kind === "Mac" ? `Algorithm ${algorithm} not available` : `${algorithm} ${kind} not available`,
    );
  }
  if (!provider) throw new IllegalArgumentException("missing provider");
  if (!PROVIDERS.split(" ").includes(provider)) throw new NoSuchProviderException(`no such provider: ${provider}`);
  if (found && provider === (kind === "Mac" ? "SunJCE" : "SUN")) return found;
  throw new NoSuchAlgorithmException(`no such algorithm: ${algorithm} for provider ${provider}`);
}
