package org.vaadin.addons.deepgrid.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each side declares the wire format in its own language; this holds the two together. */
class WireShapeTest {
  /** Where the sides differ on purpose: the server writes these generically, or shares a type. */
  private static final Pattern ENVELOPE =
      Pattern.compile(
          "Message\\.states\\?.*|Message\\.commands\\?\\[]\\[name=0].*|Calls\\.itemClick\\.type:.*");

  private final Set<String> lines = new TreeSet<>();

  @Test
  void bothSidesDeclareTheSameMembersWithTheSameTypes() throws Exception {
    describeMembers("Message", Message.class);
    describeMembers("RowExtras", RowExtras.class);
    describeMembers("RichCell", Cell.class);
    for (Class<?> kind : List.of(State.class, Command.class, Call.class)) {
      for (Field constant : constantsOf(kind)) {
        String name = (String) kind.getMethod("name").invoke(constant.get(null));
        describe(
            kind.getSimpleName() + "s." + name, argument(constant.getAnnotatedType(), 0), true);
      }
    }
    lines.removeIf(ENVELOPE.asMatchPredicate());

    assertThat(lines)
        .contains("States.columns[].frozen?: 'end' | 'start'", "RowExtras.node?[level=0]: number")
        .containsExactlyInAnyOrderElementsOf(elementsLines());
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallReadsEachMemberThatItDeclares(Field constant) throws Exception {
    Call<?> call = (Call<?>) constant.get(null);
    for (int flagged = 0; flagged < 16; flagged++) {
      Object payload = new Sample(flagged).of(rawType(argument(constant.getAnnotatedType(), 0)));
      assertThat(call.reader().read(Payload.parse(Json.write(payload)))).isEqualTo(payload);
    }
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallHasAHandler(Field constant) throws Exception {
    Pattern handler = Pattern.compile("\\.on(Read|Change)\\(\\s*" + qualified(constant) + ",");
    int handlers = 0;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        handlers += handler.matcher(Files.readString(file)).find() ? 1 : 0;
      }
    }
    assertThat(handlers).isOne();
  }

  @Test
  void aRowIsItsKeyItsRunsItsExtrasAndItsCells() {
    var extras = new RowExtras();
    List<Cell> cells = List.of(Cell.ofText("a"), Cell.ofFailure());
    assertThat(Json.write(new WireRow(7, 2, extras, cells)))
        .isEqualTo("[7,2,0,\"a\",{\"failed\":true}]");

    extras.node = new RowExtras.Nesting(1, 2, 3, 0);
    assertThat(Json.write(new WireRow(7, 2, extras, List.of())))
        .isEqualTo("[7,2,{\"node\":[1,2,3,0]}]");
  }

  static List<Field> calls() {
    return constantsOf(Call.class);
  }

  private static List<Field> constantsOf(Class<?> kind) {
    return Stream.of(
            kind, RowDragWire.class, RowEditWire.class, RangeWire.class, GroupingWire.class)
        .flatMap(holder -> Stream.of(holder.getFields()))
        .filter(field -> field.getType() == kind)
        .toList();
  }

  private static String qualified(Field constant) {
    return constant.getDeclaringClass().getSimpleName() + "\\." + constant.getName();
  }

  private static List<String> elementsLines() throws Exception {
    Process node =
        new ProcessBuilder("node", "../frontend/test/wire-shape.mjs")
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor()).as(output).isZero();
    return output.lines().filter(ENVELOPE.asMatchPredicate().negate()).toList();
  }

  /** Adds lines in the form of wire-shape.mjs. A struct's null field is left out, not sent. */
  private void describe(String path, AnnotatedType annotated, boolean sendsNull) {
    Set<String> names = new TreeSet<>(namesOf(path, annotated));
    if (sendsNull && annotated.isAnnotationPresent(Nullable.class)) {
      names.add("null");
    }
    lines.add(path + ": " + String.join(" | ", names));
  }

  private List<String> namesOf(String path, AnnotatedType annotated) {
    Class<?> type = rawType(annotated);
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(each -> Json.write(each).replace('"', '\''))
          .toList();
    } else if (type == List.class) {
      describe(path + "[]", argument(annotated, 0), true);
      return List.of("array");
    } else if (type == Map.class) {
      String key = namesOf(path, argument(annotated, 0)).get(0);
      describe(path + "{" + key + "}", argument(annotated, 1), true);
      return List.of("map");
    }
    return switch (type.getSimpleName()) {
      case "int", "Integer", "double", "Double" -> List.of("number");
      case "boolean", "Boolean" -> List.of("boolean");
      case "String" -> List.of("string");
      case "Void" -> List.of("null");
      case "Raw" -> List.of("json");
      case "WireRow" -> List.of("row");
      default -> List.of(describeMembers(path, type));
    };
  }

  private String describeMembers(String path, Class<?> type) {
    boolean tuple = Struct.Tuple.class.isAssignableFrom(type);
    assertThat(tuple || Struct.class.isAssignableFrom(type)).as("%s is a struct", type).isTrue();
    List<Field> fields = Structs.fieldsOf(type);
    for (Field field : fields) {
      boolean optional =
          field.isAnnotationPresent(Struct.Flag.class)
              || field.getAnnotatedType().isAnnotationPresent(Nullable.class);
      String member =
          tuple
              ? "[" + field.getName() + "=" + fields.indexOf(field) + "]"
              : "." + field.getName() + (optional ? "?" : "");
      describe(path + member, field.getAnnotatedType(), false);
    }
    return tuple ? "tuple" : "object";
  }

  private static AnnotatedType argument(AnnotatedType type, int index) {
    return ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments()[index];
  }

  private static Class<?> rawType(AnnotatedType annotated) {
    return (Class<?>)
        (annotated.getType() instanceof ParameterizedType generic
            ? generic.getRawType()
            : annotated.getType());
  }

  /** A payload with rising numbers and one flag set, so that no two members can be swapped. */
  private static final class Sample {
    private final int flagged;
    private int count;

    Sample(int flagged) {
      this.flagged = flagged;
    }

    Object of(Class<?> type) throws ReflectiveOperationException {
      if (type.isRecord()) {
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
          Class<?> kind = component.getType();
          values.add(
              kind == List.class
                  ? List.of(of(rawType(argument(component.getAnnotatedType(), 0))))
                  : of(kind));
        }
        return type.getConstructors()[0].newInstance(values.toArray());
      }
      count++;
      return switch (type.getSimpleName()) {
        case "int", "Integer" -> count;
        case "double", "Double" -> count + 0.5;
        case "boolean" -> count == flagged;
        case "String" -> "text " + count;
        default -> type.getEnumConstants()[0];
      };
    }
  }
}
