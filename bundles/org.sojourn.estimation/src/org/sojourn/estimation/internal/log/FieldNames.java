package org.sojourn.estimation.internal.log;

import java.util.List;
import org.sojourn.core.Names;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.Column;

/** Headings that give a column its role only in one kind of log, and only if no other has it. */
final class FieldNames {
  /** Life data may have these for a type of item, so they name the unit only in a history. */
  static final List<String> UNITS =
      names(
          "case id,machine,machine id,asset,asset id,equipment,equipment id,patient,patient id,ptnum");

  static final List<String> VISITS =
      names("inspection date,survey date,visit date,inspected,age,months,day,month,year,week");
  static final List<String> FINDINGS =
      names("condition,condition state,rating,grade,stage,finding");
  static final List<String> ARRIVALS =
      names(
          "arrival,arrival time,arrival date,arrived,ata,actual arrival,actual time of arrival,berthed,time in");
  static final List<String> DEPARTURES =
      names(
          "departure,departure time,departure date,departed,atd,actual departure,actual time of departure,sailed,unberthed,time out");
  static final List<String> STOPS =
      names("stopped,stopped at,failed at,down at,failure start,downtime start,outage start,from");
  static final List<String> RESTARTS =
      names(
          "restart,restarted,restarted at,restored,restored at,repaired,repaired at,up at,failure end,downtime end,outage end,to");

  private FieldNames() {}

  private static List<String> names(String text) {
    return List.of(text.split(","));
  }

  /** The state of a list of intervals that has no column of states, beside that of its gaps. */
  static String listed(String gapState, Column start) {
    Sheet.Row heading = new Sheet.Row(0, List.of(start.heading().name()));
    String gap = Names.essence(gapState);
    if (gap.matches("(in |at )?(port|berth|harbou?r)") || heading.find(DEPARTURES) >= 0) {
      return "sea";
    }
    if (gap.matches("(at )?sea|sailing|under ?way|voyage|passage") || heading.find(ARRIVALS) >= 0) {
      return "port";
    }
    return gap.matches("stopped|idle|off|down") ? "running" : gap.equals("up") ? "down" : "stopped";
  }
}
