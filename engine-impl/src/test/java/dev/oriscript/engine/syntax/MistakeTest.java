package dev.oriscript.engine.syntax;

import static dev.oriscript.engine.syntax.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.oriscript.engine.source.Problem;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakeTest {
  static Stream<Arguments> mendable() {
    return Stream.of(
        arguments("f(a b)", "expected `,` in this call, but found `b`", "f(a, b)"),
        arguments("f(a,, b)", "unexpected `,` in this call", "f(a, b)"),
        arguments("f(g(1", "expected `)` in this call", "f(g(1))"),
        arguments("(1 + 2))", "closes nothing", "(1 + 2)"),
        arguments("[1, 2)", "expected `]` in this list, but found `)`", "[1, 2]"),
        arguments("{ let a = 1⏎a }", "expected `;`", "{ let a = 1;⏎a }"),
        arguments("if a = 1 then 2", "expected `==`", "if a == 1 then 2"),
        arguments("if a than 2", "expected `then`", "if a then 2"),
        arguments("if a then 1; else 2", "unexpected `;`", "if a then 1 else 2"),
        arguments("lte x = 1", "expected `let`", "let x = 1"),
        arguments("@f () -> int { 1 }", "expected `=` in this function", "@f () -> int = { 1 }"),
        arguments("@f () -> int⏎  1", "expected `=`", "@f () -> int =⏎  1"),
        arguments("`a {b`", "expected `}` in this template", "`a {b}`"),
        arguments("len(.of: xs)", "takes no dot", "len(of: xs)"),
        arguments("{ return x; }", "no `return`", "{ x }"),
        arguments("let n = a >= 1 ? -1 : 2", "no `? :`", "let n = if a >= 1 then -1 else 2"),
        arguments("a and b", "no `and`", "a && b"),
        arguments("a⏎  or b", "no `or`", "a⏎  || b"),
        arguments("not a", "no `not`", "!a"),
        arguments("a gt 1", "no `gt`", "a > 1"),
        arguments("a !== b", "no `!==`", "a != b"),
        arguments("a <> b", "no `<>`", "a != b"),
        arguments("a ?: b", "no `?:`", "a ?? b"),
        arguments("#order.total", "takes no `#`", "order.total"),
        arguments("a == 'text'", "exactly one character", "a == \"text\""),
        arguments("if (a) { 1 } else { 2 }", "needs `then`", "if (a) then { 1 } else { 2 }"),
        arguments("while a > MAX { b }", "needs `do`", "while a > MAX do { b }"),
        arguments("a === b", "no `===`", "a == b"),
        arguments("function add(a, b) { a + b }", "with `@`", "@add (a, b) = { a + b }"),
        arguments("function f(a: int): int { a }", "with `@`", "@f (a: int) -> int = { a }"),
        arguments("fn f(a: int) -> int { a }", "with `@`", "@f (a: int) -> int = { a }"),
        arguments("fun f(a: int): int = a", "with `@`", "@f (a: int) -> int = a"),
        arguments("xs.map(function (x) { x })", "no `function`", "xs.map((x) -> { x })"),
        arguments("let a = \"b”", "no closing", "let a = \"b\""),
        arguments("\u001B[1;32ma + b", "colour code", "a + b"),
        arguments("a\u200C + b", "invisible character", "a + b"),
        arguments("var x = 1", "no `var`", "let x = 1"),
        arguments("const x = 1", "no `const`", "let x = 1"),
        arguments("int x = 1", "declared with `let`", "let x = 1"),
        arguments("f(x => x)", "no `=>`", "f(x -> x)"),
        arguments("order.total => 5", "no `=>`", "order.total >= 5"),
        arguments("x++;", "no `++`", "x += 1;"),
        arguments("a * .5", "digit before its point", "a * 0.5"),
        arguments("f(“a”)", "curly quotes", "f(\"a\")"),
        arguments("a\u00A0+ b", "no-break space", "a + b"),
        arguments("a – b", "U+2013", "a - b"),
        arguments("a\u200B + b", "invisible character", "a + b"),
        arguments("a + \u0001b", "control character", "a + b"));
  }

  @ParameterizedTest
  @MethodSource("mendable")
  void offersAFixThatParses(String script, String message, String mended) {
    Problem problem = onlyProblem(script);
    assertThat(problem.message()).contains(message);
    assertThat(Trees.fixed(problem)).isEqualTo(mended.replace('⏎', '\n'));
    assertThat(parse(mended).problems()).isEmpty();
  }

  static Stream<Arguments> advised() {
    return Stream.of(
        arguments("1 +", "add a value after `+`"),
        arguments("price count", "add an operator after `price`"),
        arguments("let if = 1", "reserved word"),
        arguments("function add(a, b) { a + b }", "@add ("),
        arguments("xs.map(function (x) { x })", "(a, b) -> a + b"),
        arguments("for (let i = 0; i < 3; i++) { f(i); }", "for i in 0..n do"),
        arguments("switch (x) { case 1: y; }", "match"),
        arguments("new Order(1)", "struct"),
        arguments("x in [1, 2]", "contains"),
        arguments("[x for x in xs]", "yield"),
        arguments("`{a ? b : c}`", "if condition then"),
        arguments("/* note */ 1", "//"),
        arguments("@f () = {⏎  @g () = 1;⏎  2⏎}", "top level"),
        arguments("caf\uFFFD + 1", "UTF-8"),
        arguments("f(\"abc);⏎g(1)", "same line"),
        arguments("`a {b}⏎1", "backtick"));
  }

  @ParameterizedTest
  @MethodSource("advised")
  void saysWhatToTry(String script, String help) {
    assertThat(onlyProblem(script).help()).contains(help);
  }

  @ParameterizedTest
  @ValueSource(strings = {"größe", "цена", "名前", "मूल्य", "𠮷田", "نام\u200Cها"})
  void takesANameInAnyAlphabet(String name) {
    assertThat(parse(name).problems()).isEmpty();
    assertThat(Trees.expression(name).name()).isEqualTo(name);
  }

  @Test
  void findsTheOpenBracketByIndentation() {
    Problem problem =
        onlyProblem(
            """
            @f () -> int = {
                if a then {
                    g();
                h();
                1
            }

            @g () = 1
            """);
    assertThat(problem.span().line()).isEqualTo(3);
    assertThat(problem.related().get(0).span().line()).isEqualTo(2);
  }

  @Test
  void reportsFiveMistakesOnceEachAndKeepsEveryStatement() {
    SyntaxTree tree =
        parse(
            """
            @f () -> int = {
                let a = 1
                let b = order.
                let c = f(1;
                let d = * 2;
                let e 3;
                a
            }
            """);
    assertThat(tree.problems())
        .extracting(problem -> problem.span().line())
        .containsExactly(2, 3, 4, 5, 6);
    assertThat(tree.root().node(0).last().node(0).nodes()).hasSize(6);
  }

  @Test
  void readsOnAfterAnExternBlockThatIsNeverClosed() {
    assertThat(parse("extern \"c\" { @f ()⏎@g () = 1⏎use a { b ;⏎@h () = 2").problems())
        .extracting(problem -> problem.span().line())
        .containsExactly(1, 3);
  }

  @Test
  void keepsTheShapeOfUnfinishedCode() {
    assertThat(Trees.expression("f(order.").last().toString())
        .isEqualTo("(arguments (argument (postfix (reference order) (member (error)))))");
    assertThat(Trees.expression("if x").toString()).isEqualTo("(if (reference x) (error))");
  }

  @Test
  void showsSkippedTokensOnlyAmongTheFullChildren() {
    Node list = Trees.expression("[1,, 2]");
    assertThat(list.nodes()).hasSize(2);
    assertThat(list.toString()).isEqualTo("(list 1 (skipped \",\") 2)");
  }

  private static Problem onlyProblem(String script) {
    SyntaxTree tree = parse(script);
    assertThat(TreePrinter.source(tree.root())).isEqualTo(tree.source().text());
    assertThat(tree.problems()).hasSize(1);
    return tree.problems().get(0);
  }
}
