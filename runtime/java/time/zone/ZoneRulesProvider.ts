import { UnsupportedOperationException } from "../../lang/exceptions";
import { JavaObject } from "../../lang/Object";
import { HashSet } from "../../util/HashSet";
import { requireNonNull } from "../../util/Objects";
import type { Set } from "../../util/Set";
import type { NavigableMap } from "../../util/SortedMap";
import { unmodifiableSet } from "../../util/wrappers/factories";
import { ZoneRulesException } from "../exceptions";
import { intlName } from "./intlOffsets";
import { RegionHistory } from "./RegionHistory";
import { isRegionId, regionIds } from "./zoneIds";
import { ZoneRules } from "./ZoneRules";

/** The providers that the program has registered, and their zones. */
const providers: ZoneRulesProvider[] = [];
const providerOf = /* @__PURE__ */ new Map<string, ZoneRulesProvider>();
const regions = /* @__PURE__ */ new Map<string, ZoneRules>();

function unknown(id: string): never {
  throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
}

function rulesOfRegion(id: string): ZoneRules {
  // Not every engine has the old names.
  const history = new RegionHistory(intlName(id) ?? unknown(id));
  const isFixed = /^(Etc\/|(UTC|UCT|GMT0?|Greenwich|Universal|Zulu|SystemV\/[A-Z]+\d+)$)/.test(id);
  return isFixed ? history.offsetAt(0).getRules() : ZoneRules["~of"](history);
}

/** A source of zones. Those of the world come from `Intl`, and a program may add its own. */
export abstract class ZoneRulesProvider extends JavaObject {
  protected static override readonly "~name": string = "java.time.zone.ZoneRulesProvider";

  static "~has"(id: string): boolean {
    return isRegionId(id) || providerOf.has(id);
  }

  static getAvailableZoneIds(): Set<string> {
    const ids = new HashSet<string>();
    for (const id of [...regionIds(), ...providerOf.keys()]) ids.add(id);
    return unmodifiableSet(ids);
  }

  static getRules(zoneId: string | null, forCaching: boolean): ZoneRules | null {
    const id = requireNonNull(zoneId, "zoneId");
    if (!isRegionId(id)) return (providerOf.get(id) ?? unknown(id)).provideRules(id, forCaching);
    if (!regions.has(id)) regions.set(id, rulesOfRegion(id));
    return regions.get(id)!;
  }

  static getVersions(zoneId: string | null): NavigableMap<string, ZoneRules> {
    const id = requireNonNull(zoneId, "zoneId");
    if (isRegionId(id)) throw new UnsupportedOperationException("Intl does not tell the version of its zone rules");
    return (providerOf.get(id) ?? unknown(id)).provideVersions(id);
  }

  static registerProvider(provider: ZoneRulesProvider | null): void {
    for (const id of requireNonNull(provider, "provider").provideZoneIds()) {
      if (ZoneRulesProvider["~has"](requireNonNull(id, "zoneId"))) {
        const conflict = `${id}, currently loading from provider: ${provider}`;
        throw new ZoneRulesException(`Unable to register zone as one already registered with that ID: ${conflict}`);
      }
      providerOf.set(id, provider!);
    }
    providers.push(provider!);
  }

  static refresh(): boolean {
    return providers.map((provider) => provider.provideRefresh()).includes(true);
  }

  protected abstract provideZoneIds(): Set<string>;
  protected abstract provideRules(zoneId: string, forCaching: boolean): ZoneRules | null;
  protected abstract provideVersions(zoneId: string): NavigableMap<string, ZoneRules>;

  protected provideRefresh(): boolean {
    return false;
  }
}
