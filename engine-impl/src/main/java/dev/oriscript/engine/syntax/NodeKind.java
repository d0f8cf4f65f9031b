package dev.oriscript.engine.syntax;

/**
 * The kinds of node, each with its child nodes in order. E, T and P stand for any expression, type
 * and pattern. Where a required child is missing, an empty {@link #ERROR} node stands in its place.
 * Tokens are mentioned only where they carry meaning. Both dialects give the same kinds.
 *
 * <p>Any declaration may start with {@link #ATTRIBUTE} nodes, and may hold a {@code pub} token.
 */
public enum NodeKind {
  /** FILE_ATTRIBUTE*, then declarations and statements in any order. */
  FILE,
  /** Text that could not be understood, or nothing. It is reported already. */
  ERROR,
  /** Stray tokens that recovery stepped over. {@link Node#nodes()} leaves these out. */
  SKIPPED,
  /** One word or tuple index, perhaps after {@code $}. {@link Node#name()} drops the sigil. */
  NAME,
  /** NAME+, joined by {@code .} or {@code ::}. */
  PATH,

  /** NAME ARGUMENTS?. */
  ATTRIBUTE,
  /** NAME ARGUMENTS?. */
  FILE_ATTRIBUTE,
  /** (PATH | LITERAL) (USE_ITEM* | ALIAS). */
  USE,
  /** NAME WITHOUT_DEF? ALIAS?, with a {@code ::} token for private access. */
  USE_ITEM,
  WITHOUT_DEF,
  /** NAME. */
  ALIAS,
  /** (PATH | LITERAL) EXTENSION_ITEM*. */
  EXTENSION_USE,
  /** NAME NAME. */
  EXTENSION_ITEM,
  /**
   * NAME GENERICS? TESTS? PARAMETERS RETURN_TYPE? USES? WHERE* GUARD? (PRE | POST)* BODY?. Also a
   * method, a test, and January's {@code $name (x: int) -> int = ...}.
   */
  FUNCTION,
  /** NAME*, the targets; none for {@code tests _}. */
  TESTS,
  /** PARAMETER*. */
  PARAMETERS,
  /** P ANNOTATION? DEFAULT?. {@code self} is a NAME_PATTERN. */
  PARAMETER,
  /** T, with a {@code ...} token when variadic. */
  ANNOTATION,
  /** E, or T for a type parameter or an associated type. */
  DEFAULT,
  /** T. */
  RETURN_TYPE,
  /** NAME+. */
  USES,
  /** E. */
  GUARD,
  /** E: {@code condition | "message"} is left as the BINARY it looks like. */
  PRE,
  /** E, normally a LAMBDA, whose body may be such a BINARY. */
  POST,
  /** E. */
  BODY,
  /** (TYPE_PARAMETER | CONST_PARAMETER)*. */
  GENERICS,
  /** NAME BOUNDS? DEFAULT?. */
  TYPE_PARAMETER,
  /** NAME ANNOTATION DEFAULT?, whose default is an E. */
  CONST_PARAMETER,
  /** NAMED_TYPE+: bounds, supertraits, or the traits derived in a type's header. */
  BOUNDS,
  /** (BOUND | TYPE_EQUALITY | CONST_BOUND)+. */
  WHERE,
  /** T BOUNDS. */
  BOUND,
  /** T T. Both sides start with a capital or are built-in types; the checker sorts out `N == M`. */
  TYPE_EQUALITY,
  /** E. */
  CONST_BOUND,
  /** NAME GENERICS? BOUNDS? WHERE* (STRUCT_BODY | SUM_BODY | T). `type A = B` has a T. */
  TYPE_DECLARATION,
  /** FIELD*. */
  STRUCT_BODY,
  /** VARIANT+. */
  SUM_BODY,
  /** NAME FIELD*. */
  VARIANT,
  /** NAME? T. Only a variant's fields may go unnamed. */
  FIELD,
  /** NAME GENERICS? BOUNDS? WHERE* (FUNCTION | ASSOCIATED_TYPE)*. */
  TRAIT,
  /** NAME BOUNDS? DEFAULT?, in a trait or an impl. */
  ASSOCIATED_TYPE,
  /** GENERICS? IMPL_TYPE IMPL_TRAIT? (in either order) WHERE* (FUNCTION | ASSOCIATED_TYPE)*. */
  IMPL,
  /** T. */
  IMPL_TYPE,
  /** T. */
  IMPL_TRAIT,
  /** NAME FUNCTION*. */
  DEF_IMPL,
  /** GENERICS? IMPL_TYPE WHERE* FUNCTION*. */
  EXTEND,
  /** NAME USES, where USES holds the members. */
  CAPSET,
  /** Tokens only: the checker says that it is not available. */
  EXTERN,

  /** PATH TYPE_ARGUMENTS?, also for {@code void}, {@code Self.Item} and {@code _}. */
  NAMED_TYPE,
  /** (T | CONST_ARGUMENT)*. A lone name is a NAMED_TYPE. */
  TYPE_ARGUMENTS,
  /** E. */
  CONST_ARGUMENT,
  /** T CONST_ARGUMENT?, the second being the capacity. */
  LIST_TYPE,
  /** T T. */
  MAP_TYPE,
  /** T*. One element is just that type. */
  TUPLE_TYPE,
  /** T* RETURN_TYPE USES?. In a function's own return type, a USES belongs to the function. */
  FUNCTION_TYPE,
  /** NAMED_TYPE+: {@code A + B}, or January's {@code dyn A}. */
  OBJECT_TYPE,
  /** BOUNDS WHERE?. */
  OPAQUE_TYPE,

  /** E, with or without its {@code ;}. Wraps every entry of a BLOCK, and statements of a FILE. */
  STATEMENT,
  /**
   * P ANNOTATION? E. Also a module constant in either spelling, with ATTRIBUTEs and {@code pub}.
   */
  LET,
  /** P ANNOTATION? E, for {@code let?}. */
  TRY_LET,
  /** E OPERATOR E. */
  ASSIGNMENT,
  /**
   * One operator, whose {@link Node#name()} is its spelling. Alone, it is the function in `op: +`.
   */
  OPERATOR,
  /** One literal, perhaps after a {@code -}; see {@link Literal}. */
  LITERAL,
  /** (TEMPLATE_TEXT | INTERPOLATION)*. */
  TEMPLATE,
  /** Text, which {@link Literal} decodes. */
  TEMPLATE_TEXT,
  /** E FORMAT?. */
  INTERPOLATION,
  /** The format specifier, whose {@link Node#name()} is its raw text after the colon. */
  FORMAT,
  /** NAME TYPE_ARGUMENTS?, also for {@code self} and {@code Self}. */
  REFERENCE,
  /** The {@code #} in an index. */
  LENGTH,
  /** E. */
  PARENTHESIZED,
  /** No E, or two and more. */
  TUPLE,
  /** (E | SPREAD)*. */
  LIST,
  /** (MAP_ENTRY | SPREAD)*. */
  MAP,
  /** (NAME | LITERAL | COMPUTED_KEY) E. */
  MAP_ENTRY,
  /** E. */
  COMPUTED_KEY,
  /** NAMED_TYPE (FIELD_VALUE | SPREAD)*. */
  STRUCT,
  /** NAME E?. */
  FIELD_VALUE,
  /** E. */
  SPREAD,
  /** STATEMENT*, in braces or in {@code run(...)}; see {@link Node#isTail()}. */
  BLOCK,
  /** LABEL BLOCK. */
  LABELED_BLOCK,
  /** BLOCK, also for {@code try(...)}. */
  TRY,
  /** BLOCK. */
  UNSAFE,
  /** NAME. */
  LABEL,
  /** (E E)+ E?: the conditions and branches of a whole {@code else if} chain. */
  IF,
  /** E ARM*. */
  MATCH,
  /** P GUARD? E, with {@code pattern.match(guard)} as a GUARD too. */
  ARM,
  /** LABEL? FOR_CLAUSE+ E, with a {@code do} or a {@code yield} token. */
  FOR,
  /** P E GUARD?. */
  FOR_CLAUSE,
  /** ARGUMENTS, where the value of {@code match:} is an ARM: {@code for(over: ...)}. */
  FOR_PATTERN,
  /** LABEL? E E. */
  WHILE,
  /** LABEL? E. */
  LOOP,
  /** LABEL? E?. */
  BREAK,
  /** LABEL? E?. */
  CONTINUE,
  /** PARAMETERS RETURN_TYPE? E. */
  LAMBDA,
  /** BINDING+ E. The pattern {@code with(acquire: ...)} is an ordinary call instead. */
  WITH,
  /** NAME (E | HANDLER). */
  BINDING,
  /** E FIELD_VALUE*: the state and the operations. */
  HANDLER,
  /** OPERATOR E. */
  UNARY,
  /** E (OPERATOR E)+, a flat run of one precedence, whichever way it groups; `|>` too. */
  BINARY,
  /** E OPERATOR E? RANGE_STEP?. */
  RANGE,
  /** E. */
  RANGE_STEP,
  /**
   * E, then a flat run of MEMBER, METHOD_CALL, ARGUMENTS, INDEX, PROPAGATE, CAST, TRY_CAST and
   * METHOD_MATCH. A pipe step such as {@code .trim()} starts with PIPED.
   */
  POSTFIX,
  /** Empty: the value that a pipe hands to a step that starts with a dot. */
  PIPED,
  /** NAME. */
  MEMBER,
  /** NAME TYPE_ARGUMENTS? ARGUMENTS. */
  METHOD_CALL,
  /** ARGUMENT*. */
  ARGUMENTS,
  /** NAME? (E | SPREAD)?. A NAME alone is the pun {@code name:}. */
  ARGUMENT,
  /** E. */
  INDEX,
  PROPAGATE,
  /** T. */
  CAST,
  /** T. */
  TRY_CAST,
  /** ARM*. */
  METHOD_MATCH,

  WILDCARD_PATTERN,
  /**
   * NAME: a binding, or a variant without fields. {@code let mut x} is the same as {@code let x}.
   */
  NAME_PATTERN,
  /** LITERAL. */
  LITERAL_PATTERN,
  /** (LITERAL | NAME) OPERATOR (LITERAL | NAME). */
  RANGE_PATTERN,
  /** PATH (P | FIELD_PATTERN)*: a name with parentheses, or a path of several names. */
  VARIANT_PATTERN,
  /** PATH? FIELD_PATTERN* REST_PATTERN?. */
  STRUCT_PATTERN,
  /** NAME P?. Without P it binds its own name. */
  FIELD_PATTERN,
  /** P*. One element is just that pattern. */
  TUPLE_PATTERN,
  /** (P | REST_PATTERN)*. */
  LIST_PATTERN,
  /** NAME?. */
  REST_PATTERN,
  /** P P+. */
  OR_PATTERN,
  /** NAME P. */
  AT_PATTERN
}
