package org.penumbra.text.editing;

/** What each word of the language means, for hovers and proposals. */
final class Glossary {
  private Glossary() {}

  /** One sentence, or an empty string. */
  static String of(String word) {
    return switch (word) {
      case "hpn" -> "The version of the format";
      case "net" -> "The title of the net";
      case "log" -> "The event log, relative to this file, and how it is read";
      case "parameters" -> "The flags with which the net was discovered";
      case "transition" -> "A step that stands for an activity";
      case "silent" -> "A step that leaves no event";
      case "start" -> "The artificial first step of each case";
      case "end" -> "The artificial last step of each case";
      case "place" -> "A constraint: its outputs need the tokens of its inputs";
      case "sure" -> "A strong causal relation that no place expresses";
      case "unsure" -> "A suspected causal relation";
      case "positions" -> "The centres of the nodes in the diagram";
      case "baseline" -> "Fingerprints of what discovery gave, by which hand edits are told apart";
      case "label" -> "The activity, where it differs from the name";
      case "initial" -> "Tokens in the initial marking";
      case "final" -> "Tokens in the final marking";
      case "manual" -> "Made by hand, although discovery gave the same";
      case "longterm" -> "A dependency between activities that are not adjacent";
      case "seen" -> "How often the activity occurs in the log";
      case "fits" -> "Cases that fit / cases concerned";
      case "tokens" -> "Tokens that the log puts in / takes out";
      case "waits" -> "The median time that a token waits here";
      case "follows" -> "How often the target follows the source / the source the target";
      case "strength" -> "The causality measure, from 0 to 1";
      case "delay" -> "The approximate median time from source to target";
      case "mean" -> "The mean of the times";
      case "over" -> "How many times were measured";
      case "--min-freq" -> "How frequent an activity must be to be kept";
      case "--count" -> "Whether --min-freq counts events or cases";
      case "--strong" -> "The least strength of a strong causal relation";
      case "--weak" -> "The least strength of a weak causal relation";
      case "--weight" -> "The share of the split and join measure in the strength";
      case "--c" -> "Damps the strength of rare pairs";
      case "--replay" -> "The least score of a place";
      case "--reduce" -> "Drops places that the others imply";
      case "--long-term" -> "The least strength of a long-term dependency";
      case "--net-fitness" -> "The least share of cases that fit the whole net";
      case "--min-fitness" -> "The least alignment fitness that the choice of places keeps";
      default -> "";
    };
  }
}
