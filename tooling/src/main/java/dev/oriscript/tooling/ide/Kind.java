package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.types.Type;

/** What sort of thing a symbol, a suggestion or a coloured word is. */
public enum Kind {
  VARIABLE,
  PARAMETER,
  INPUT,
  CONSTANT,
  FUNCTION,
  METHOD,
  PATTERN,
  FIELD,
  VARIANT,
  TYPE,
  SUM_TYPE,
  TYPE_PARAMETER,
  TRAIT,
  IMPL,
  MODULE,
  FILE,
  FOLDER,
  KEYWORD,
  ATTRIBUTE,
  COMMENT,
  STRING,
  NUMBER;

  static Kind of(Referent referent) {
    return switch (referent.kind()) {
      case VARIABLE -> VARIABLE;
      case PARAMETER -> PARAMETER;
      case INPUT -> INPUT;
      case CONSTANT -> CONSTANT;
      case FUNCTION -> FUNCTION;
      case METHOD -> METHOD;
      case PATTERN -> PATTERN;
      case FIELD -> FIELD;
      case VARIANT -> VARIANT;
      case TYPE ->
          referent.type() instanceof Type.Named named && named.def().hasVariants()
              ? SUM_TYPE
              : TYPE;
      case TYPE_PARAMETER -> TYPE_PARAMETER;
      case TRAIT -> TRAIT;
      case MODULE -> MODULE;
    };
  }
}
