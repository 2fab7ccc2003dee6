package org.sojourn.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.sojourn.core.Finding;
import org.sojourn.core.Sojourn;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;

/** The tables with their rows, and the findings. What does not apply is left out. */
final class JsonReport {
  private JsonReport() {}

  static void write(Report report, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject()
        .name("version")
        .value(Sojourn.VERSION)
        .name("title")
        .value(report.title())
        .name("tables")
        .beginArray();
    for (Report.Part part : report.parts()) {
      for (Table table : part.result().tables()) {
        table(table, part.name(), json);
      }
    }
    json.endArray().name("findings").beginArray();
    for (Finding finding : report.findings()) {
      json.beginObject()
          .name("severity")
          .value(finding.isError() ? "error" : "warning")
          .name("message")
          .value(finding.message())
          .endObject();
    }
    json.endArray().endObject().flush();
    out.write("\n");
  }

  private static void table(Table table, String run, JsonWriter json) throws IOException {
    text("run", run, json.beginObject());
    json.name("title").value(table.title()).name("notes").beginArray();
    for (String note : table.notes()) {
      json.value(note);
    }
    json.endArray().name("rows").beginArray();
    for (Entry entry : table.entries()) {
      row(entry, run, json);
    }
    json.endArray().endObject();
  }

  private static void row(Entry entry, String run, JsonWriter json) throws IOException {
    json.beginObject();
    text("scenario", entry.scenario(), json);
    text("measure", entry.quantity().id(), json);
    text("subject", entry.subject().name(), json);
    number("time", entry.time(), json);
    if (entry.value() instanceof Value.Numeric numeric) {
      number("value", numeric.number(), json);
      number("lower", numeric.lower(), json);
      number("upper", numeric.upper(), json);
    } else {
      json.name("value").value(entry.value().display());
    }
    text("unit", entry.quantity().unit(), json);
    text("run", run, json);
    json.endObject();
  }

  private static void text(String name, String text, JsonWriter json) throws IOException {
    if (!text.isEmpty()) {
      json.name(name).value(text);
    }
  }

  /** JSON has no infinity, so that is written as text. */
  private static void number(String name, double number, JsonWriter json) throws IOException {
    if (Double.isFinite(number)) {
      json.name(name).jsonValue(Digits.exact(number));
    } else if (!Double.isNaN(number)) {
      json.name(name).value(Digits.exact(number));
    }
  }
}
