package org.sojourn.estimation.internal.log;

import java.util.List;
import java.util.Locale;
import org.sojourn.core.analysis.Option;

/** What a column of a log is for, with the option that names it and its usual names. */
enum Role {
  UNIT(
      "The column that tells ships or trips apart.",
      "unit,trip,trip id,voyage,ship,vessel,mmsi,imo,id,unit id,ship id,vessel id,ship name,vessel name,subject"),
  STATE(
      "The column of the states, or several as A,B,C.",
      "state,status,navigational status,nav status,mode,activity,from,from state,source"),
  TIME(
      "The column of the timestamps, or two as DATE,TIME.",
      "timestamp,datetime,date time,base date time,timestamp utc,time utc"),
  NEXT("The column of the state that followed.", "to,next,next state,to state,target"),
  DURATION(
      "The column of the lengths of the stays.",
      "duration,holding time,sojourn,sojourn time,hours,days,minutes,seconds,weeks,years"),
  START(
      "The column of the times at which stays start, or two as DATE,TIME.",
      "start,tstart,start time,begin,started,start date,since,entry"),
  END(
      "The column of the times at which stays end, or two as DATE,TIME.",
      "end,tstop,stop,end time,finish,ended,end date,until,exit"),
  STATUS("In the long form, the column that is 1 for the arc that was taken.", "status,event");

  private final Option<String> option;
  private final List<String> names;

  Role(String description, String names) {
    option = Option.text(name().toLowerCase(Locale.ROOT), Option.COLUMN, description);
    this.names = List.of(names.split(","));
  }

  Option<String> option() {
    return option;
  }

  List<String> names() {
    return names;
  }
}
