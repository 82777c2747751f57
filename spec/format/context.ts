import { type FormatContext, localeFor } from "../../lib/format/locale.js";
import { DEFAULT_SETTINGS } from "../../lib/model/settings.js";

export function contextFor(tag = "en-US"): FormatContext {
  return { locale: localeFor(tag), nullDate: DEFAULT_SETTINGS.nullDate, nullYear: DEFAULT_SETTINGS.nullYear };
}
