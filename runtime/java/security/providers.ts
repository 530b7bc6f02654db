import { required } from "../io/bounds";
import { IllegalArgumentException } from "../lang/Throwable";
import { NoSuchAlgorithmException, NoSuchProviderException } from "./exceptions";

/** Those of OpenJDK 17 on Linux. Only the first has digests and random sources. */
const PROVIDERS = "SUN SunRsaSign SunEC SunJSSE SunJCE SunJGSS SunSASL XMLDSig SunPCSC JdkLDAP JdkSASL SunPKCS11";

/** What `find` gives for the algorithm, or the exception of a `getInstance`. */
export function serviceOf<T>(
  kind: "MessageDigest" | "SecureRandom",
  algorithm: string | null,
  provider: string | null | undefined,
  find: (algorithm: string) => T | undefined,
): T {
  const found = find(required(algorithm, "null algorithm name"));
  if (provider === undefined) {
    if (found) return found;
    throw new NoSuchAlgorithmException(`${algorithm} ${kind} not available`);
  }
  if (!provider) throw new IllegalArgumentException("missing provider");
  if (!PROVIDERS.split(" ").includes(provider)) throw new NoSuchProviderException(`no such provider: ${provider}`);
  if (found && provider === "SUN") return found;
  throw new NoSuchAlgorithmException(`no such algorithm: ${algorithm} for provider ${provider}`);
}
