package org.sojourn.estimation.internal.log;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.core.analysis.Option;

/** What a column of a log is for, with the option that names it and its usual names. */
enum Role {
  UNIT(
      "The column that tells ships or trips apart.",
      "case:concept:name,unit,trip,trip id,voyage,ship,vessel,mmsi,imo,id,unit id,ship id,vessel id,ship name,vessel name,subject"),
  STATE(
      "The column of the states, or several as A,B,C.",
      "concept:name,state,status,navigational status,nav status,mode,activity,from,from state,source"),
  TIME(
      "The column of the timestamps, or two as DATE,TIME.",
      "time:timestamp,timestamp,datetime,date time,base date time,timestamp utc,time utc"),
  NEXT("The column of the state that followed.", "to,next,next state,to state,target"),
  DURATION(
      "The column of the holding times.",
      "duration,holding time,sojourn,sojourn time,hours,days,minutes,seconds,weeks,years"),
  START(
      "The column of the times at which a state is entered, or two as DATE,TIME.",
      "start,tstart,start time,begin,started,start date,since,entry"),
  END(
      "The column of the times at which a state is left, or two as DATE,TIME.",
      "end,tstop,stop,end time,finish,ended,end date,until,exit"),
  STATUS(
      "The column in which 1, yes or a word for failure means that the holding time ended, or in the long form that the arc was taken.",
      "status,event,event observed,observed,event indicator,failed,failure,failure observed,dead,died,death,ended,uncensored"),
  CENSORED(
      "The column in which 1 or yes means that the holding time had not ended.",
      "censored,right censored,is censored,suspended,survived,still running,ongoing"),
  COUNT(
      "The column that says how many holding times a row stands for.",
      "count,counts,frequency,freq,occurrences,number of stays"),
  ENTRY(
      "The column of the ages at which units came under observation; the duration is then the whole age.",
      "entry age,age at entry,left truncation,truncation age"),
  AFTER(
      "The column of the last ages at which holding times were seen not to have ended.",
      "after,left,lower,lower bound,lower limit,last ok,last good,last seen working,last seen ok,last passed"),
  BEFORE(
      "The column of the first ages at which holding times were seen to have ended; empty if they never were.",
      "before,right,upper,upper bound,upper limit,found failed,first failed,first seen failed,first bad"),
  DURATION_UNIT(
      "The column that gives the unit of time of each duration.", "time unit,duration unit"),
  BY("The column for each of whose values there is an estimate, and a scenario.", "");

  private final Option<String> option;
  private final List<String> names;

  Role(String description, String names) {
    option =
        Option.text(name().toLowerCase(Locale.ROOT).replace('_', '-'), Option.COLUMN, description);
    this.names = names.isEmpty() ? List.of() : List.of(names.split(","));
  }

  Option<String> option() {
    return option;
  }

  List<String> names() {
    return names;
  }

  /** Whether its column holds times, so that a unit of time may be a part of its heading. */
  boolean isOfTime() {
    return Set.of(TIME, DURATION, START, END, ENTRY, AFTER, BEFORE).contains(this);
  }

  int mostColumns() {
    return switch (this) {
      case UNIT, STATE, NEXT -> Integer.MAX_VALUE;
      case TIME, START, END -> 2;
      default -> 1;
    };
  }
}
