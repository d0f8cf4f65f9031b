package dev.oriscript.engine.syntax;

/** The codes of the problems that the lexer and the parser report. */
final class Codes {
  static final String UNCLOSED_TEXT = "E0001";
  static final String STRAY_CHARACTER = "E0002";
  static final String BAD_NUMBER = "E0003";
  static final String BAD_CHAR = "E0004";
  static final String BAD_ESCAPE = "E0005";
  static final String BAD_TEMPLATE = "E0006";
  static final String INEXACT_UNIT = "E0911";
  static final String UNEXPECTED = "E1001";
  static final String MISSING = "E1002";
  static final String UNCLOSED_BRACKET = "E1003";
  static final String FOREIGN_SYNTAX = "E1004";
  static final String DOTTED_NAME = "E1005";
  static final String TOO_MANY = "E1006";
  static final String NESTING = "E6100";

  private Codes() {}
}
