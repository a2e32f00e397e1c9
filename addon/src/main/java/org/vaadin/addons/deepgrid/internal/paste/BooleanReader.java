package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.data.binder.Result;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Reads the value of a checkbox. */
final class BooleanReader implements ValueReader {
  /**
   * Spreadsheets write these in their own language, which need not be that of the page. No word is
   * true in one language and false in another.
   */
  private static final String TRUE_WORDS =
      "1 true yes wahr vrai verdadero vero verdadeiro waar sant sand sann tosi prawda pravda igaz"
          + " doğru истина істина";

  private static final String FALSE_WORDS =
      "0 false no falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanlış"
          + " ложь хибність";

  private final Target target;
  private final Map<String, Boolean> printed = new HashMap<>();
  private final Map<String, Boolean> words = new HashMap<>();

  BooleanReader(Target target) {
    this.target = target;
    for (String word : TRUE_WORDS.split(" ", -1)) {
      words.put(Target.folded(word), true);
    }
    for (String word : FALSE_WORDS.split(" ", -1)) {
      words.put(Target.folded(word), false);
    }
    Texts texts = target.column().core().texts();
    add(words, Target.folded(texts.get("filterYes")), Target.folded(texts.get("filterNo")));
    String yes = target.printed(true);
    String no = target.printed(false);
    if (yes != null && no != null) {
      add(printed, yes, no);
      add(words, Target.folded(yes), Target.folded(no));
    }
  }

  @Override
  public Result<@Nullable Object> read(String text) {
    Boolean value = printed.get(text);
    if (value == null) {
      value = words.get(Target.folded(text));
    }
    if (Target.isBlank(text) && !Boolean.TRUE.equals(value)) {
      return target.empty();
    }
    Texts texts = target.column().core().texts();
    return value != null
        ? Result.ok(value)
        : target.refuse("pasteNotYesOrNo", texts.get("filterYes"), texts.get("filterNo"));
  }

  @Override
  public Result<@Nullable Object> of(Object value) {
    boolean one = Values.same(value, 1);
    return one || Values.same(value, 0) ? Result.ok(one) : target.refuse("pasteWrongKind");
  }

  private static void add(Map<String, Boolean> meanings, String yes, String no) {
    if (!yes.equals(no)) {
      meanings.put(yes, true);
      meanings.put(no, false);
    }
  }
}
