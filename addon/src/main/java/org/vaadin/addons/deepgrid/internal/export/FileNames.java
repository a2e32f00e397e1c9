package org.vaadin.addons.deepgrid.internal.export;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes any text safe as the name of a download. Flow puts a name into its header unescaped. */
public final class FileNames {
  private static final int MAX_BYTES = 200;

  /** Control and direction characters, and those that file systems refuse. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]");

  private static final Pattern LEADING_DOTS = Pattern.compile("^[.\\s]+");
  private static final Pattern NOT_PLAIN = Pattern.compile("[^\\w .()-]");

  private FileNames() {}

  /** Returns the name without what is unsafe, of bounded length, and ending in the extension. */
  public static String clean(String name, String extension) {
    String ending = "." + extension;
    String stem =
        name.toLowerCase(Locale.ROOT).endsWith(ending)
            ? name.substring(0, name.length() - ending.length())
            : name;
    stem = UNSAFE.matcher(stem.substring(0, Math.min(stem.length(), MAX_BYTES))).replaceAll("_");
    while (stem.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
    }
    stem = LEADING_DOTS.matcher(stem).replaceFirst("").strip();
    return (stem.isEmpty() ? "export" : stem) + ending;
  }

  /** Returns the Content-Disposition header of RFC 6266 for a clean name. */
  static String attachment(String name) {
    return "attachment; filename=\""
        + NOT_PLAIN.matcher(name).replaceAll("_")
        + "\"; filename*=UTF-8''"
        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
