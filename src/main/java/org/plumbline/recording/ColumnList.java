package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;

/** The user's own word on what the columns hold: {@code time,ax,ay,az,-} or {@code ax=Ch1,ay=5}. */
final class ColumnList {
  private static final Meaning LEFT_OUT = new Meaning(Kind.UNUSED, Part.NONE, "", null);

  private ColumnList() {}

  static List<Heading> apply(Path file, String list, List<Heading> found) {
    String[] items = list.split(list.matches(".*[,;].*") ? "\\s*[,;]\\s*" : "\\s+", -1);
    boolean byName = list.contains("=");
    if (!byName && items.length > found.size()) {
      throw new InputException(
          "%s: has %d columns, and --columns names %d; name no more than it has"
              .formatted(file, found.size(), items.length));
    }
    List<Meaning> meanings = new ArrayList<>();
    for (String item : items) {
      meanings.add(meaning(item.replaceFirst("=.*", "")));
    }
    List<Kind> kinds = meanings.stream().map(Meaning::kind).toList();
    List<Heading> headings = new ArrayList<>(found);
    headings.replaceAll(
        heading ->
            byName && !kinds.contains(heading.meaning().kind())
                ? heading
                : heading.meaning(LEFT_OUT));
    for (int i = 0; i < items.length; i++) {
      int at = byName ? indexOf(file, items[i].replaceFirst("[^=]*=", ""), found) : i;
      Meaning said = meanings.get(i);
      Unit unit = said.unit() == null ? found.get(at).meaning().unit() : said.unit();
      headings.set(
          at, found.get(at).meaning(new Meaning(said.kind(), said.part(), said.words(), unit)));
    }
    return headings;
  }

  private static Meaning meaning(String name) {
    Meaning meaning =
        name.matches("[-_]?|skip|ignore") ? LEFT_OUT : Meaning.of(name, "", List.of("acc"));
    if (meaning.kind() == Kind.UNKNOWN) {
      throw new InputException(
          "--columns does not know "
              + Notes.quote(name)
              + "; use time, counter, ax ay az, gx gy gz, emg_NAME, cop_ap cop_ml, dap "
              + "dml, pitch roll,"
              + " fx fy fz mx my, tl tr bl br, label, or - to leave one out");
    }
    return meaning;
  }

  private static int indexOf(Path file, String title, List<Heading> found) {
    for (int i = 0; i < found.size(); i++) {
      if (!title.isEmpty() && Table.key(found.get(i).title()).equals(Table.key(title))) {
        return i;
      }
    }
    int number = title.matches("\\d{1,4}") ? Integer.parseInt(title) : 0;
    if (number < 1 || number > found.size()) {
      throw new InputException(
          file
              + ": has no column "
              + Notes.quote(title)
              + "; give --columns a title, or a number from 1");
    }
    return number - 1;
  }
}
